/**
 * The problem is in units near 1, but a relaxation adds columns for nonlinear terms and rows for cuts, which can be of any
 * size. Each is brought to the size that a solver's tolerances expect. Every factor is a power of two, and so exact.
 */

import { clamp, FARTHEST, type LinearProgram } from "@irop/model";
import type { Matrix } from "../backends/backend.ts";

export interface Scaled {
  readonly matrix: Matrix;
  /** A row, and the cost, are multiplied by their scale; a column is measured in its unit. */
  readonly rowScales: Float64Array;
  readonly costScale: number;
  readonly units: Float64Array;
}

/** A column whose bounds are both smaller than this is measured by them. */
const SMALL = 2 ** -7;
/** The largest entry of a row, of one that asks for emphasis, and the most by which a cost may exceed the typical one. */
const [STEEPEST, STEEPEST_CUT, DEAREST] = [2 ** 30, 2 ** 23, 2 ** 20];

const powerOfTwo = (value: number): number => 2 ** Math.round(Math.log2(value));

/** The factor that brings a range of sizes to where it straddles 1. */
function scaleFor(least: number, most: number): number {
  const factor = most === 0 ? 1 : 1 / clamp(1, least, most);
  return factor === 1 && most < STEEPEST ? 1 : powerOfTwo(Math.min(factor, STEEPEST / most));
}

function unitsOf(lp: LinearProgram): Float64Array {
  const units = new Float64Array(lp.columnCount).fill(1);
  for (const [column, unit] of lp.units) units[column] = powerOfTwo(unit);
  for (let column = 0; column < units.length; column += 1) {
    const size = Math.max(-lp.lower[column], lp.upper[column]);
    if (size > 0 && size < SMALL * units[column] && !lp.integer[column])
      units[column] = powerOfTwo(Math.max(size, FARTHEST ** -8));
  }
  return units;
}

/** The program as it stands. */
export function matrixOf(lp: LinearProgram): Matrix {
  const [cost, lower, upper, rowLower, rowUpper] = [lp.cost, lp.lower, lp.upper, lp.rowLower, lp.rowUpper].map(
    (list) => new Float64Array(list),
  );
  const integer = lp.integer.includes(1) ? new Int32Array(lp.integer) : undefined;
  return {
    cost,
    lower,
    upper,
    integer,
    rowLower,
    rowUpper,
    starts: new Int32Array(lp.starts),
    indices: lp.indices.subarray(0, lp.size),
    values: lp.values.slice(0, lp.size),
  };
}

export function scaled(lp: LinearProgram): Scaled {
  const matrix = matrixOf(lp);
  const { cost, lower, upper, rowLower, rowUpper, starts, indices, values } = matrix;
  const units = unitsOf(lp);
  const rowScales = new Float64Array(lp.rowCount);
  for (let row = 0; row < rowScales.length; row += 1) {
    let least = Infinity;
    let most = 0;
    for (let at = starts[row]; at < starts[row + 1]; at += 1) {
      values[at] *= units[indices[at]];
      least = Math.min(least, Math.abs(values[at]));
      most = Math.max(most, Math.abs(values[at]));
    }
    const plain = scaleFor(least, most);
    const factor =
      lp.emphasis[row] === 1 ? plain : Math.max(plain, powerOfTwo(Math.min(lp.emphasis[row], STEEPEST_CUT / most)));
    rowScales[row] = factor;
    if (factor === 1) continue;
    for (let at = starts[row]; at < starts[row + 1]; at += 1) values[at] *= factor;
    rowLower[row] *= factor;
    rowUpper[row] *= factor;
  }
  let dearest = 0;
  for (let column = 0; column < cost.length; column += 1) {
    cost[column] *= units[column];
    lower[column] /= units[column];
    upper[column] /= units[column];
    dearest = Math.max(dearest, Math.abs(cost[column]));
  }
  const costScale = scaleFor(dearest / DEAREST, dearest);
  for (let column = 0; costScale !== 1 && column < cost.length; column += 1) cost[column] *= costScale;
  return { matrix, rowScales, costScale, units };
}
