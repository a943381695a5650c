/** Why there is no answer, in one sentence. The cure is among the result's warnings. */

import { listed } from "@irop/dsl";
import { budgetName, type Constraint, doubtOf, hasRole, type Model, mentions, variablesOf } from "@irop/model";

/** What, beside the rows themselves, restricts the variables that they hold. */
function restrictionsOn(conflict: readonly string[], given: Model): string {
  const { constraints, objectives, variables } = given;
  const names = new Set(conflict);
  const isUncertain = hasRole(variables, "uncertain");
  const rows = constraints.filter(({ name }) => names.has(name));
  // No bound is to blame where a decision taken in advance would have to follow the data.
  const isRigid = ({ equality, body }: Constraint): boolean =>
    equality === true && mentions(body, isUncertain) && !mentions(body, hasRole(variables, "recourse"));
  if (given.question === "robust" && conflict.length === 1 && rows.some(isRigid)) return "";
  const free = [...rows, ...objectives.filter((objective) => names.has(budgetName(objective)))].flatMap(({ body }) =>
    variablesOf(body, (index) => !isUncertain(index) && !given.fixed.has(index)),
  );
  const isBounded = free.some((index) => variables.lower[index] > -Infinity || variables.upper[index] < Infinity);
  const isWhole = free.some((index) => variables.integer[index] && !hasRole(variables, "auxiliary")(index));
  return `${isWhole ? " in integers" : ""}${isBounded ? " within the variables' bounds" : ""}`;
}

export function conflictInWords(conflict: readonly string[], model: Model): string {
  if (conflict.length === 0) return "No decision works: the variables' own bounds leave no value.";
  const names = listed(
    conflict.map((name) => `"${name}"`),
    "and",
    12,
  );
  const robustly = model.serviceLevel === undefined ? "in every scenario of the cover" : "at this service level";
  const isOnRows = doubtOf(model) || model.averages?.some(({ kind }) => kind !== "nominal");
  const where =
    model.question === "robust" ? robustly : isOnRows ? "even on the history as it is" : "even in the nominal scenario";
  return `No decision works ${where}: ${names} cannot hold${conflict.length > 1 ? " together" : ""}${restrictionsOn(conflict, model)}.`;
}
