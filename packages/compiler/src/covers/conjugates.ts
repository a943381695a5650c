/**
 * Fenchel duality. −c·f(y) is the least of c·f*(w/c) − w·y over multipliers w, so the worst case of a linear function less some
 * convex terms is that of a linear one: the greatest γ·v − Σ c·f(A·v + b) is the least Σ (c·f*(w/c) − w·b) + σ(γ − Σ Aᵀw).
 */

import {
  add,
  addAuxiliary,
  type ConicTerm,
  type Expr,
  evaluate,
  type Gradient,
  linearParts,
  negate,
  norm,
  type Point,
  power,
  SumBuilder,
  scale,
  subtract,
  total,
  variable,
  ZERO,
} from "@irop/model";
import type { ProblemBuilder } from "./cover.ts";

/** Takes off a convex function of operands that are linear in the coordinates. Given their multipliers, it returns its conjugate. */
export interface Penalty {
  readonly operands: readonly Expr[];
  conjugate(multipliers: readonly Expr[]): Expr;
}

export function requireOf({ rows }: ProblemBuilder, body: Expr, equality = false): void {
  rows.push({ name: `duality${rows.length + 1}`, body, equality });
}

export const newMultiplier = ({ variables }: ProblemBuilder, least = -Infinity): Expr =>
  variable(addAuxiliary(variables, `dual${variables.count}`, least));

/** The weight must not be negative. A `square` of several operands is the sum of their squares. */
export function penaltyOf({ kind, weight, operands }: ConicTerm, builder: ProblemBuilder): Penalty {
  const conjugate = (multipliers: readonly Expr[]): Expr => {
    if (kind === "square") {
      if (weight.op === "constant") return scale(total(multipliers.map((w) => power(w, 2))), 1 / (4 * weight.value));
      // ‖w‖² ≤ 4·c·t is a rotated cone.
      const top = newMultiplier(builder, 0);
      requireOf(builder, subtract(norm([...multipliers, subtract(weight, top)]), add(weight, top)));
      return top;
    }
    if (kind === "norm") requireOf(builder, subtract(norm(multipliers), weight));
    else if (kind === "abs")
      for (const w of [multipliers[0], negate(multipliers[0])]) requireOf(builder, subtract(w, weight));
    else {
      for (const w of multipliers) requireOf(builder, negate(w));
      requireOf(builder, subtract(total(multipliers), weight), true);
    }
    return ZERO;
  };
  return { operands, conjugate };
}

/**
 * The terms outside σ, and the gradient that is left for it, with offsets measured from `origin`. Where a coordinate is free, its
 * slope must vanish, which gives one multiplier by substitution or else a row.
 */
export function withPenalties(
  { coordinates, weights, factors }: Gradient,
  penalties: readonly Penalty[],
  origin: Point,
  isFree: (coordinate: number) => boolean,
  builder: ProblemBuilder,
): { value: Expr; rest: Gradient } {
  const slopes = new Map<number, SumBuilder>();
  const slopeOf = (index: number): SumBuilder => {
    if (!slopes.has(index)) slopes.set(index, new SumBuilder());
    return slopes.get(index) as SumBuilder;
  };
  for (const [k, index] of coordinates.entries()) slopeOf(index).add(factors[k], weights[k]);
  const solvedFor = new Map<number, { multipliers: Expr[]; part: number; slope: number }>();
  const all = penalties.map(({ operands }) => {
    const multipliers: Expr[] = [];
    for (const [part, { variables: indices, weights: own }] of operands.map(linearParts).entries()) {
      const first = indices[0];
      if (indices.length === 1 && isFree(first) && !solvedFor.has(first)) {
        solvedFor.set(first, { multipliers, part, slope: own[0] });
        slopeOf(first);
        continue;
      }
      multipliers[part] = newMultiplier(builder);
      for (let k = 0; k < indices.length; k += 1) slopeOf(indices[k]).add(multipliers[part], -own[k]);
    }
    return multipliers;
  });
  const rest: Gradient = { coordinates: [], weights: [], factors: [] };
  for (const [index, sum] of [...slopes].sort(([a], [b]) => a - b)) {
    const [slope, solved] = [sum.build(), solvedFor.get(index)];
    if (solved) solved.multipliers[solved.part] = scale(slope, 1 / solved.slope);
    else if (isFree(index)) requireOf(builder, slope, true);
    else {
      rest.coordinates.push(index);
      rest.weights.push(1);
      rest.factors.push(slope);
    }
  }
  const value = new SumBuilder();
  for (const [k, { operands, conjugate }] of penalties.entries()) {
    value.add(conjugate(all[k]));
    for (const [part, operand] of operands.entries()) value.add(all[k][part], -evaluate(operand, origin));
  }
  return { value: value.build(), rest };
}
