import { affineGradient, type Expr, hasRole, isConvex, type Model, minimised, propertiesOf } from "@irop/compiler";
import { fail } from "@irop/dsl";
import type { BackendName } from "../backends/backend.ts";

/** Linear in the decisions for any data, and linear in the data for any decisions. */
function isBiaffine(body: Expr, model: Model): boolean {
  if (body.op === "constant" || body.op === "variable") return true;
  const isUncertain = hasRole(model.variables, "uncertain");
  if (body.op !== "sum" || body.terms.length > 0)
    return [isUncertain, (index: number) => !isUncertain(index)].every((test) => affineGradient(body, test));
  return (
    body.partners?.every((partner, k) => partner < 0 || isUncertain(partner) !== isUncertain(body.variables[k])) ?? true
  );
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

export const hasIntegers = ({ variables }: Model): boolean => variables.integer.includes(1);
export const hasRecourse = ({ variables }: Model): boolean =>
  variables.families.some(({ role, size }) => role === "recourse" && size > 0);

/** A linear solver takes what cuts can bring within its reach: rows that are affine in the data and convex in the decisions. */
export function refuseUnsuitedBackend(model: Model, backend: BackendName | "auto" | undefined): void {
  if ((backend !== "highs" && backend !== "glpk" && backend !== "jslp") || isLinearModel(model)) return;
  const isUncertain = hasRole(model.variables, "uncertain");
  const rows = [
    ...model.constraints,
    ...model.objectives.map((objective) => ({ ...objective, body: minimised(objective), equality: false })),
  ];
  for (const { name, body, equality, span } of rows) {
    const curvature = propertiesOf(body, model.variables).curvature((index) => !isUncertain(index));
    const isAffineInData = model.question === "nominal" || affineGradient(body, isUncertain) !== undefined;
    if (isAffineInData && (equality ? curvature === "affine" : isConvex(curvature))) continue;
    const fault = isAffineInData ? "neither linear nor convex in the decisions" : "not linear in the uncertain data";
    fail(span, `${backend} is a linear solver, and "${name}" is ${fault}.`, "Use --backend auto, nlopt or ipopt.");
  }
}
