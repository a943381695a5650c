/**
 * A mixed-integer solver takes 1/M for 0 once it is near its tolerance, and then proves what is false. So a big M is cut
 * down to the most that the rest of its row can reach (Savelsbergh), which changes no whole solution.
 */

import { propagatedBounds, ROUNDING } from "@irop/model";
import type { Matrix } from "../backends/backend.ts";

/** The ratio within a row from which its largest entry is a big M. */
const WIDE = 1e7;

type Ends = Pick<Matrix, "lower" | "upper">;

function isWide({ starts, values }: Matrix, row: number): boolean {
  const sizes = values.subarray(starts[row], starts[row + 1]).map(Math.abs);
  return sizes.reduce((a, b) => Math.max(a, b), 0) >= WIDE * sizes.reduce((a, b) => Math.min(a, b), Infinity);
}

/** The most that each term of sign × the row can be. */
function peaksOf({ starts, indices, values }: Matrix, { lower, upper }: Ends, row: number, sign: number): Float64Array {
  return values.subarray(starts[row], starts[row + 1]).map((value, k) => {
    const column = indices[starts[row] + k];
    return sign * value * (sign * value > 0 ? upper[column] : lower[column]) || 0;
  });
}

/** For each term, the sum of the others. */
function othersOf(peaks: Float64Array): Float64Array {
  const endless = peaks.filter((peak) => peak === Infinity).length;
  const finite = peaks.reduce((sum, peak) => (peak < Infinity ? sum + peak : sum), 0);
  const noise = ROUNDING * peaks.reduce((sum, peak) => (peak < Infinity ? sum + Math.abs(peak) : sum), 0);
  return peaks.map((peak) =>
    endless > Number(peak === Infinity) ? Infinity : finite - (peak < Infinity ? peak : 0) + noise,
  );
}

const bigEntries = (matrix: Matrix, row: number): number[] => {
  const { starts, indices, values, integer } = matrix;
  const all = Array.from({ length: starts[row + 1] - starts[row] }, (_, k) => starts[row] + k);
  const least = all.reduce((size, at) => Math.min(size, Math.abs(values[at])), Infinity);
  return all.filter((at) => integer?.[indices[at]] && Math.abs(values[at]) >= WIDE * least);
};

/** The same program with smaller Ms, and whether one is left that a solver cannot be trusted with. */
export function withSmallerMs(given: Matrix): { matrix: Matrix; isWide: boolean } {
  const rows = [...given.rowLower.keys()].filter((row) => isWide(given, row) && bigEntries(given, row).length > 0);
  if (rows.length === 0) return { matrix: given, isWide: false };
  const implied = propagatedBounds(given);
  const tightened = (end: "lower" | "upper"): Float64Array =>
    implied[end].map((value, column) => (given.integer?.[column] ? given[end][column] : value));
  const ends = { lower: tightened("lower"), upper: tightened("upper") };
  const matrix = {
    ...given,
    ...ends,
    values: given.values.slice(),
    rowLower: given.rowLower.slice(),
    rowUpper: given.rowUpper.slice(),
  };
  for (const row of rows.filter((one) => given.rowUpper[one] - given.rowLower[one] === Infinity)) {
    const [sign, limits] = given.rowUpper[row] < Infinity ? [1, matrix.rowUpper] : [-1, matrix.rowLower];
    for (const at of bigEntries(given, row)) {
      const column = given.indices[at];
      if (given.lower[column] !== 0 || given.upper[column] !== 1) continue;
      const peaks = peaksOf(matrix, ends, row, sign).with(at - given.starts[row], 0);
      const [reach, weight, limit] = [
        othersOf(peaks)[at - given.starts[row]],
        sign * matrix.values[at],
        sign * limits[row],
      ];
      // The row cannot bind at one of the two values, and need only just not.
      if (weight < 0 && reach + weight < limit) matrix.values[at] = sign * Math.min(0, limit - reach);
      if (weight > 0 && reach < limit)
        [matrix.values[at], limits[row]] = [sign * Math.max(0, weight - limit + reach), sign * reach];
    }
  }
  return {
    matrix,
    isWide: rows.some((row) => bigEntries(matrix, row).some((at) => matrix.values[at] === given.values[at])),
  };
}
