/** The reduced costs that multipliers leave in a linear program, and the repair of multipliers that leave a wrong one. */

import { RESIDUE, ROUNDING } from "../tolerances.ts";

/** The numbers of a linear program, however they are stored. */
export type LinearData = Readonly<
  Record<"cost" | "lower" | "upper" | "rowLower" | "rowUpper" | "starts" | "indices" | "values", ArrayLike<number>>
>;

/** The limit of a row that its multiplier prices. Where that is not finite, the multiplier counts as 0. */
export function activeLimit(lp: LinearData, row: number, dual: number): number {
  if (dual === 0) return Number.NaN;
  return dual > 0 ? lp.rowLower[row] : lp.rowUpper[row];
}

/** c − Aᵀy, and for each column the sum of the sizes of those terms. */
export function reducedCosts(lp: LinearData, duals: ArrayLike<number>): { slopes: Float64Array; sizes: Float64Array } {
  const slopes = new Float64Array(lp.cost);
  const sizes = slopes.map(Math.abs);
  for (let row = 0; row < lp.rowLower.length; row += 1) {
    if (!Number.isFinite(activeLimit(lp, row, duals[row]))) continue;
    for (let at = lp.starts[row]; at < lp.starts[row + 1]; at += 1) {
      const term = duals[row] * lp.values[at];
      slopes[lp.indices[at]] -= term;
      sizes[lp.indices[at]] += Math.abs(term);
    }
  }
  return { slopes, sizes };
}

/** Each entry of the matrix may be visited this often in a repair. */
const REPAIR_SWEEPS = 30;

/** The multipliers, without those that price no limit or that are lost in the rounding of the largest. */
function withoutNoise(lp: LinearData, duals: ArrayLike<number>): Float64Array {
  const kept = new Float64Array(duals).map((_, row) =>
    Number.isFinite(activeLimit(lp, row, duals[row])) ? duals[row] : 0,
  );
  const weights = kept.map((dual, row) => {
    let most = 0;
    for (let at = lp.starts[row]; dual !== 0 && at < lp.starts[row + 1]; at += 1)
      most = Math.max(most, Math.abs(dual * lp.values[at]));
    return most;
  });
  const noise = RESIDUE.multiplier * weights.reduce((most, weight) => Math.max(most, weight), 0);
  return kept.map((dual, row) => (weights[row] > noise ? dual : 0));
}

/** The entries of the rows that have a multiplier, column by column. */
function byColumn(lp: LinearData, duals: Float64Array): { starts: Int32Array; rows: Int32Array; values: Float64Array } {
  const starts = new Int32Array(lp.cost.length + 2);
  const eachEntry = (visit: (row: number, at: number) => void): void => {
    for (let row = 0; row < duals.length; row += 1)
      for (let at = lp.starts[row]; duals[row] !== 0 && at < lp.starts[row + 1]; at += 1) visit(row, at);
  };
  eachEntry((_, at) => starts[lp.indices[at] + 2]++);
  for (let column = 2; column < starts.length; column += 1) starts[column] += starts[column - 1];
  const count = starts[starts.length - 1];
  const [rows, values] = [new Int32Array(count), new Float64Array(count)];
  eachEntry((row, at) => {
    const place = starts[lp.indices[at] + 1]++;
    [rows[place], values[place]] = [row, lp.values[at]];
  });
  return { starts, rows, values };
}

/**
 * Multipliers near those given that leave no reduced cost towards a missing bound, if Kaczmarz's method finds them. Each
 * step cancels one column's reduced cost by the least relative change. It only proposes: the bound is worked out afresh.
 */
export function repaired(lp: LinearData, given: ArrayLike<number>): Float64Array {
  const duals = withoutNoise(lp, given);
  const { slopes, sizes } = reducedCosts(lp, duals);
  const { starts, rows, values } = byColumn(lp, duals);
  const isWrong = (column: number): boolean =>
    Math.abs(slopes[column]) > RESIDUE.reducedCost * sizes[column] &&
    !Number.isFinite(slopes[column] > 0 ? lp.lower[column] : lp.upper[column]);

  const waiting = new Set<number>();
  for (let column = 0; column < slopes.length; column += 1) if (isWrong(column)) waiting.add(column);
  let work = REPAIR_SWEEPS * lp.starts[duals.length];
  for (const column of waiting) {
    waiting.delete(column);
    if (work < 0) break;
    let [slope, squares] = [lp.cost[column], 0];
    for (let k = starts[column]; k < starts[column + 1]; k += 1) {
      slope -= values[k] * duals[rows[k]];
      squares += (values[k] * duals[rows[k]]) ** 2;
    }
    if (squares === 0 || !isWrong(column)) continue;
    for (let k = starts[column]; k < starts[column + 1]; k += 1) {
      const [row, before] = [rows[k], duals[rows[k]]];
      const factor = 1 + (slope * values[k] * before) / squares;
      duals[row] = factor > ROUNDING ? factor * before : 0;
      work -= lp.starts[row + 1] - lp.starts[row];
      for (let at = lp.starts[row]; at < lp.starts[row + 1]; at += 1) {
        const other = lp.indices[at];
        slopes[other] -= (duals[row] - before) * lp.values[at];
        sizes[other] += (Math.abs(duals[row]) - Math.abs(before)) * Math.abs(lp.values[at]);
        if (other !== column && isWrong(other)) waiting.add(other);
      }
    }
  }
  return duals;
}
