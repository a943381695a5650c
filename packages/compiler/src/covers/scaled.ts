/** ū + r·(Z − ū) for a convex Z given by constraints. Its support is an LP dual or a conic one; any other Z is left to cuts. */

import { fail } from "@irop/dsl";
import { MOST_MEASURED } from "@irop/geometry";
import {
  add,
  addAuxiliary,
  type Constraint,
  type CoverSpec,
  copyVariables,
  ENTIRE,
  type Expr,
  evaluate,
  FARTHEST,
  FINEST_SPLIT,
  type Gradient,
  hasRole,
  holdsToRounding,
  isConvex,
  isLinear,
  type LinearProgram,
  largestTerm,
  type Model,
  negate,
  propertiesOf,
  ROUNDING,
  type Row,
  SumBuilder,
  sidesOf,
  substitute,
  type Variables,
  variable,
  variablesOf,
  withDefiniteFormsAsSquares,
  ZERO,
} from "@irop/model";
import { type Problem, Relaxation, TapedProblem } from "@irop/relaxation";
import { conicSupport, partsOfSet, productSupport, type Support } from "./conic-set.ts";
import type { ProblemBuilder } from "./cover.ts";
import type { Shape } from "./shape.ts";

/** The variables with U lifted, since Z is described without it. */
export function unranged(model: Model): Variables {
  const variables = copyVariables(model.variables);
  for (const index of model.coordinates) [variables.lower[index], variables.upper[index]] = ENTIRE;
  return variables;
}

/** Z − ū as a problem with no objective, in which each uncertain parameter stands for its own offset from ū. */
export function offsetsProblem(constraints: readonly Constraint[], model: Model): Problem {
  const variables = unranged(model);
  const { start } = model.variables;
  for (const index of model.coordinates) variables.start[index] = 0;
  const shifted = (body: Expr): Expr =>
    withDefiniteFormsAsSquares(substitute(body, (index) => add(variable(index), start[index])));
  return { variables, rows: constraints.map((row) => ({ ...row, body: shifted(row.body) })), objective: ZERO };
}

/** The first constraint that ū breaks. */
export function brokenAtNominal(
  constraints: readonly Constraint[],
  { variables: { start } }: Model,
): Constraint | undefined {
  return constraints.find((row) => !sidesOf(row).every((side) => holdsToRounding(side, start)));
}

export function checkConvex(constraints: readonly Constraint[], model: Model): void {
  const variables = unranged(model);
  for (const { body, equality, span } of constraints) {
    const curvature = propertiesOf(body, variables).curvature(hasRole(variables, "uncertain"));
    if (equality ? curvature === "affine" : isConvex(curvature)) continue;
    fail(
      span,
      "cover scaled needs a convex set, and this constraint cannot be shown to be convex.",
      "For other sets, use cover where.",
    );
  }
}

/** max γ·v over lower ≤ A·v ≤ upper equals min upper·y⁺ − lower·y⁻ over Aᵀ(y⁺ − y⁻) = γ and y ≥ 0. */
function dualSupport(
  lp: LinearProgram,
  { coordinates, weights, factors }: Gradient,
  { variables, rows }: ProblemBuilder,
): Expr {
  const value = new SumBuilder();
  const balances = lp.lower.map(() => new SumBuilder());
  const price = (lower: number, upper: number, entries: readonly [column: number, weight: number][]): void => {
    for (const [sign, limit] of [
      [1, upper],
      [-1, lower],
    ]) {
      if (!Number.isFinite(limit)) continue;
      const dual = addAuxiliary(variables, `dual${variables.count}`, 0);
      value.addMonomial(sign * limit, dual);
      for (const [column, weight] of entries) balances[column].addMonomial(sign * weight, dual);
    }
  };
  for (let row = 0; row < lp.rowCount; row += 1) price(lp.rowLower[row], lp.rowUpper[row], lp.entries(row));
  for (const column of lp.lower.keys()) price(lp.lower[column], lp.upper[column], [[column, 1]]);
  for (const [k, index] of coordinates.entries()) balances[lp.columnKeys.indexOf(index)].add(factors[k], -weights[k]);
  for (const balance of balances)
    rows.push({ name: `duality${rows.length + 1}`, body: balance.build(), equality: true });
  return value.build();
}

export function scaledShape({ constraints, reach }: CoverSpec & { kind: "scaled" }, builder: ProblemBuilder): Shape {
  const { model } = builder;
  const problem = offsetsProblem(constraints, model);
  const parts = partsOfSet(problem.rows);
  const supportOf = (rows: readonly Row[]): Support | undefined => {
    const isPlain = rows.length > 0 && rows.every(({ body }) => isLinear(body));
    const conic = isPlain ? undefined : conicSupport(rows, problem.variables.start, () => ENTIRE, builder);
    if (conic) return conic;
    const taped = new TapedProblem({ ...problem, rows: [...rows] });
    const lifted = new Relaxation(taped, taped.plainRanges());
    return lifted.polyhedral ? (gradient) => dualSupport(lifted.lp, gradient, builder) : undefined;
  };
  const coordinatesOf = (rows: readonly Row[]): number[] => [...new Set(rows.flatMap(({ body }) => variablesOf(body)))];
  const bodies = problem.rows.flatMap(({ body, equality }) => (equality ? [body, negate(body)] : [body]));
  const probe = new Float64Array(model.variables.count);
  return {
    symmetric: false,
    isCube: false,
    reach: (index) => reach?.get(index) ?? ENTIRE,
    enclosed: new Set(
      parts
        .map(coordinatesOf)
        .filter(({ length }) => length > MOST_MEASURED)
        .flat(),
    ),
    support: productSupport(parts, supportOf),
    gauge(coordinates, offsets) {
      const holdsAt = (radius: number): boolean => {
        probe.fill(0);
        for (const [k, index] of coordinates.entries()) probe[index] = offsets[k] / radius;
        return bodies.every((body) => evaluate(body, probe) <= ROUNDING * largestTerm(body, probe));
      };
      if (offsets.every((offset) => offset === 0)) return 0;
      let high = 1;
      while (high < FARTHEST ** 2 && !holdsAt(high)) high *= 16;
      if (high >= FARTHEST ** 2) return Infinity;
      while (high > FARTHEST ** -8 && holdsAt(high / 16)) high /= 16;
      let low = high / 16;
      while (high - low > FINEST_SPLIT * high) {
        if (holdsAt((low + high) / 2)) high = (low + high) / 2;
        else low = (low + high) / 2;
      }
      return high;
    },
  };
}
