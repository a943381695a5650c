import { ROUNDING } from "../tolerances.ts";
import type { LinearData } from "./multipliers.ts";

/** After the least, passes go on only while they find bounds that were missing. */
const PASSES = { least: 3, most: 8 };

/** The bounds of a linear program, tightened to what its rows imply. They are rounded outward. */
export function propagatedBounds(lp: LinearData): { lower: Float64Array; upper: Float64Array } {
  const [lower, upper] = [new Float64Array(lp.lower), new Float64Array(lp.upper)];

  const { starts, indices, values } = lp;
  /** For sign·row ≤ limit: each term is at most the limit, less the least of the others. Says whether a missing bound was found. */
  const propagate = (row: number, sign: number, limit: number): boolean => {
    const last = starts[row + 1];
    let slack = limit;
    let size = Math.abs(limit);
    let endless = 0;
    for (let at = starts[row]; endless <= 1 && at < last; at += 1) {
      const weight = sign * values[at];
      const least = weight && weight * (weight > 0 ? lower : upper)[indices[at]];
      if (least === -Infinity) endless += 1;
      else {
        slack -= least;
        size += Math.abs(least);
      }
    }
    let isAdded = false;
    for (let at = starts[row]; endless <= 1 && at < last; at += 1) {
      const weight = sign * values[at];
      const column = indices[at];
      const least = weight * (weight > 0 ? lower : upper)[column];
      if (weight === 0 || (endless === 1 && least > -Infinity)) continue;
      const ends = weight > 0 ? upper : lower;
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
