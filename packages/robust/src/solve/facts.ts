/** What can be read off a task. Each fact is computed on first use, and kept for as long as the task is. */

import { hasMeritFormula, type Reduced, reduce, type Task, uncutRadius } from "@irop/compiler";
import {
  distributionOf,
  hasRadius,
  hasRecourse,
  hasRole,
  indicesWithRole,
  isAffineIn,
  mentions,
  NEGLECTED_TAIL,
  rangeOf,
  traitsOf,
  wholeCoordinates,
} from "@irop/model";

export function fact<Subject extends object, Value>(compute: (subject: Subject) => Value): (subject: Subject) => Value {
  const known = new WeakMap<Subject, Value>();
  return (subject) => {
    if (!known.has(subject)) known.set(subject, compute(subject));
    return known.get(subject) as Value;
  };
}

export const reducedOf: (task: Task) => Reduced = fact(reduce);

/** Whether it still has recourse that depends on the scenario. */
export const adjusts = fact(
  ({ cover, rows, variables, model }: Task): boolean =>
    hasRecourse(model) &&
    cover.kind !== "nominal" &&
    cover.kind !== "any" &&
    rows.some(({ body }) => mentions(body, hasRole(variables, "recourse"))),
);

/** Whether what a plan survives is a half-space, in normal numbers that have their mean at ū and that no range cuts. */
export const isOneNormalRow = fact(({ model, rows, variables }: Task): boolean => {
  const [isUncertain, isRecourse] = [hasRole(variables, "uncertain"), hasRole(variables, "recourse")];
  const isCentredNormal = (index: number): boolean => {
    const law = model.laws.get(index);
    if (law?.name !== "normal" || law.parameters[0] !== model.variables.start[index]) return false;
    const [{ cdf, tail }, [lower, upper]] = [distributionOf(law), rangeOf(model, index)];
    return cdf(lower) <= NEGLECTED_TAIL && tail(upper) <= NEGLECTED_TAIL;
  };
  if (model.coordinates.length < 2 || !model.coordinates.every(isCentredNormal)) return false;
  const [row, ...others] = rows.filter(({ body }) =>
    mentions(body, (index) => isUncertain(index) || isRecourse(index)),
  );
  return (
    row?.equality === false &&
    others.length === 0 &&
    !mentions(row.body, isRecourse) &&
    isAffineIn(row.body, isUncertain)
  );
});

/**
 * What is optimised: a formula, a radius that grows by jumps, a share of a history, a measure that can only be estimated,
 * or an objective at a service level, which is in rows of a history or in probability; or either of those
 * where the chance is that of one row which is linear in normal numbers.
 */
export type GoalKind =
  "formula" | "jumps" | "share" | "estimate" | "service in rows" | "service in probability" | "normal chance";

export const goalKindOf = fact((task: Task): GoalKind => {
  const { objective, model, cover, serviceLevel } = task;
  const isChance =
    serviceLevel === undefined ? !objective && model.merit.kind === "probability" : serviceLevel >= 1 / 2;
  if (cover.kind === "any" && isChance && isOneNormalRow(task)) return "normal chance";
  if (task.serviceLevel !== undefined) return cover.kind === "any" ? "service in probability" : "service in rows";
  if (objective) return "formula";
  if (hasRadius(model.cover) && wholeCoordinates(model).length > 0) return "jumps";
  if (cover.kind === "scenarios") return "share";
  return cover.kind === "any" || !hasMeritFormula(task) ? "estimate" : "formula";
});

export const hasChoice = fact(({ variables }: Task): boolean =>
  indicesWithRole(variables, "var").some((index) => variables.lower[index] < variables.upper[index]),
);

export const hasRoundCover = ({ cover }: Task): boolean =>
  cover.kind !== "all" && cover.kind !== "nominal" && traitsOf(cover).isRound === true;

/** The radius at which the cover first reaches an end of U. It is 0 where no radius is sought. */
export function uncutRadiusOf(task: Task): number {
  const { radius } = reducedOf(task).cover;
  return radius && !task.objective ? uncutRadius(radius.shape, task.model) : 0;
}

/** The radius that the objective maximises, where that is a decision which is still free. */
export function radiusDecision({ model: { soughtRadius }, which, cover, variables }: Task): number | undefined {
  const isSought = soughtRadius !== undefined && which === 0 && cover.kind === "all";
  return isSought && variables.lower[soughtRadius] < variables.upper[soughtRadius] ? soughtRadius : undefined;
}
