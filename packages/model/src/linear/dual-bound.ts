/** Bounds on a linear program that rest on its own numbers, and not on the solver that found the multipliers. */

import { ROUNDING } from "../tolerances.ts";
import { activeLimit, type LinearData, reducedCosts, repaired } from "./multipliers.ts";
import { propagatedBounds } from "./propagation.ts";

export interface DualBound {
  readonly bound: number;
  /** Its largest term. */
  readonly size: number;
}

type Box = Pick<LinearData, "lower" | "upper">;

function lagrangian(lp: LinearData, duals: ArrayLike<number>, x: ArrayLike<number>, box: Box): DualBound {
  const { slopes, sizes } = reducedCosts(lp, duals);
  let [bound, size] = [0, 0];
  const include = (term: number): void => {
    bound += term;
    size = Math.max(size, Math.abs(term));
  };
  for (let row = 0; row < lp.rowLower.length; row += 1) {
    const limit = activeLimit(lp, row, duals[row]);
    if (Number.isFinite(limit)) include(duals[row] * limit);
  }
  for (let column = 0; column < slopes.length; column += 1) {
    const slope = slopes[column];
    if (Math.abs(slope) <= ROUNDING * sizes[column]) include(-Math.abs(slope * x[column]));
    else include(slope * (slope > 0 ? box.lower[column] : box.upper[column]));
  }
  return { bound: Number.isNaN(bound) ? -Infinity : bound, size };
}

/**
 * The Lagrangian bound min (c − Aᵀy)·x + y·b over the bounds, which holds for any multipliers y (Neumaier and Shcherbina).
 *
 * A reduced cost counts as 0 only if it is what cancellation can leave in its own column's sum, and is then charged at the
 * solution `x`. Any other is charged at the column's bound. Where that is missing, the multipliers are repaired, or the
 * bound is derived from the rows, or some of each; failing that, nothing is proven.
 */
export function dualBound(lp: LinearData, duals: ArrayLike<number>, x: ArrayLike<number>): DualBound {
  const plain = lagrangian(lp, duals, x, lp);
  if (plain.bound > -Infinity) return plain;
  const mended = lagrangian(lp, repaired(lp, duals), x, lp);
  const box = propagatedBounds(lp);
  const derived = lagrangian(lp, duals, x, box);
  const better = mended.bound >= derived.bound ? mended : derived;
  return better.bound > -Infinity ? better : lagrangian(lp, repaired({ ...lp, ...box }, duals), x, box);
}

/** Farkas' lemma: the multipliers combine the rows into one that no point within the bounds can meet. */
export function provesInfeasible(lp: LinearData, multipliers: ArrayLike<number>, x: ArrayLike<number>): boolean {
  const { bound, size } = dualBound({ ...lp, cost: new Float64Array(lp.cost.length) }, multipliers, x);
  return bound > ROUNDING * size;
}
