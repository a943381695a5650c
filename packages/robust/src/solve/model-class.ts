import { planVariables, underRules } from "@irop/compiler";
import { fail } from "@irop/dsl";
import {
  affineGradient,
  type Expr,
  hasRadius,
  hasRole,
  indicesWithRole,
  isAffineIn,
  isConvex,
  isLinear,
  type Model,
  minimised,
  propertiesOf,
  traitsOf,
  type Variables,
} from "@irop/model";
import type { BackendName } from "@irop/solvers";

/** Linear in the decisions for any data, and linear in the data for any decisions. A rule moves with both. */
function isBiaffine(body: Expr, { variables, follows }: Model): boolean {
  const isUncertain = hasRole(variables, "uncertain");
  const moves = (index: number): boolean =>
    isUncertain(index) || (Boolean(follows?.get(index)?.length) && !variables.integer[index]);
  return isLinear(body) || (isAffineIn(body, moves) && isAffineIn(body, (index) => !isUncertain(index)));
}

const linearity = new WeakMap<Model["constraints"], boolean>();

export function isLinearModel(model: Model): boolean {
  const { constraints, objectives } = model;
  if (!linearity.has(constraints))
    linearity.set(
      constraints,
      constraints.every(({ body }) => isBiaffine(body, model)),
    );
  return linearity.get(constraints) === true && objectives.every(({ body }) => isBiaffine(body, model));
}

/** About how many variables a nonlinear subproblem will have. There is none where cuts do all the work. */
export function smoothSizeOf(model: Model): number | undefined {
  const { coordinates, cover, question, laws } = model;
  const variables = planVariables(model);
  const isPolyhedral = cover.kind === "budgeted" || (cover.kind === "ball" && cover.norm !== 2);
  const needsNone =
    question === "nominal" ||
    (question === "robust" && (model.radius ?? model.serviceLevel) === undefined && !model.overCover) ||
    isPolyhedral ||
    (hasRadius(cover) && question !== "robust" && question !== "stability");
  if (isLinearModel(model) && needsNone && (laws.size === 0 || hasRadius(cover))) return undefined;
  const decisions = variables.count - indicesWithRole(variables, "uncertain").length;
  // Each scenario has its own copy of the recourse, and a free cover has variables for each uncertain parameter.
  return (
    decisions +
    4 * indicesWithRole(variables, "recourse").length +
    (hasRadius(cover) && question !== "stability" ? 1 : 2 * coordinates.length)
  );
}

export const mayHaveCones = (model: Model): boolean =>
  !isLinearModel(model) || (model.question !== "nominal" && !traitsOf(model.cover).isPolyhedral);

/** A linear solver takes what cuts can bring within its reach: rows that are affine in the data and convex in the decisions. */
export function refuseUnsuitedBackend(model: Model, backend: BackendName | "auto" | undefined): void {
  if ((backend !== "highs" && backend !== "glpk" && backend !== "jslp") || isLinearModel(model)) return;
  const variables = planVariables(model);
  const isUncertain = hasRole(variables, "uncertain");
  const rows = [
    ...model.constraints,
    ...model.objectives.map((objective) => ({ ...objective, body: minimised(objective), equality: false })),
  ];
  for (const { name, body: written, equality, span } of rows) {
    const body = underRules(model, written);
    const curvature = propertiesOf(body, variables).curvature((index) => !isUncertain(index));
    const isAffineInData = model.question === "nominal" || affineGradient(body, isUncertain) !== undefined;
    if (isAffineInData && (equality ? curvature === "affine" : isConvex(curvature))) continue;
    const fault = isAffineInData ? "neither linear nor convex in the decisions" : "not linear in the uncertain data";
    fail(span, `${backend} is a linear solver, and "${name}" is ${fault}.`, "Choose auto, nlopt or ipopt instead.");
  }
}

export const isConvexInDecisions = (body: Expr, variables: Variables): boolean =>
  isLinear(body) ||
  isConvex(propertiesOf(body, variables).curvature((index) => !hasRole(variables, "uncertain")(index)));
