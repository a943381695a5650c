import { ROUNDING } from "../tolerances.ts";
import type { LinearData } from "./multipliers.ts";

/** After the least, passes go on only while they find bounds that were missing. */
const PASSES = { least: 3, most: 8 };

/** The bounds of a linear program, tightened to what its rows imply. They are rounded outward. */
export function propagatedBounds(lp: LinearData): { lower: Float64Array; upper: Float64Array } {
  const [lower, upper] = [Float64Array.from(lp.lower), Float64Array.from(lp.upper)];

  /** For sign·row ≤ limit: each term is at most the limit, less the least of the others. Says whether a missing bound was found. */
  const propagate = (row: number, sign: number, limit: number): boolean => {
    const leastOf = (at: number): number => {
      const weight = sign * lp.values[at];
      return weight && weight * (weight > 0 ? lower : upper)[lp.indices[at]];
    };
    let [slack, size, endless] = [limit, Math.abs(limit), 0];
    for (let at = lp.starts[row]; at < lp.starts[row + 1]; at += 1) {
      const least = leastOf(at);
      if (least === -Infinity) endless += 1;
      else [slack, size] = [slack - least, size + Math.abs(least)];
    }
    let isAdded = false;
    for (let at = lp.starts[row]; endless <= 1 && at < lp.starts[row + 1]; at += 1) {
      const [weight, least] = [sign * lp.values[at], leastOf(at)];
      const ends = weight > 0 ? upper : lower;
      if (weight === 0 || (endless === 1 && least > -Infinity)) continue;
      const column = lp.indices[at];
      const end = (slack + (endless === 1 ? 0 : least) + ROUNDING * size) / weight;
      isAdded ||= !Number.isFinite(ends[column]);
      ends[column] = weight > 0 ? Math.min(ends[column], end) : Math.max(ends[column], end);
    }
    return isAdded;
  };

  for (let pass = 0, isAdded = true; pass < (isAdded ? PASSES.most : PASSES.least); pass += 1) {
    isAdded = false;
    for (let row = 0; row < lp.rowLower.length; row += 1) {
      if (lp.rowUpper[row] < Infinity && propagate(row, 1, lp.rowUpper[row])) isAdded = true;
      if (lp.rowLower[row] > -Infinity && propagate(row, -1, -lp.rowLower[row])) isAdded = true;
    }
  }
  return { lower, upper };
}
