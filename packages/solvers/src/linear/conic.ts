/** Solves a linear program in which some rows are the entries of second-order cones. */

import { CONIC_SOLVES, LinearProgram } from "@irop/model";
import type { ConeProgram, ConicBackend, Controls } from "../backends/backend.ts";
import { matrixOf } from "./scaling.ts";

/** These rows, each less its lower limit: the first is at least the 2-norm of the others. */
export type Cone = readonly [first: number, end: number];

export interface ConicSolution {
  readonly x: Float64Array;
  /** By row, with the signs of a linear program's. Those of a cone lie in that cone. */
  readonly duals: Float64Array;
}

/** An interior point is drawn to the middle of a range, so a limit this far out is left off. */
const isNear = (limit: number): boolean => Math.abs(limit) < CONIC_SOLVES.farthest;

/** An interior point starts from numbers near 1, and stalls if the limits are far from that. The objective keeps its value. */
function inUnits(backend: ConicBackend, program: ConeProgram, controls: Controls): ConicSolution | undefined {
  const { cost, indices, values, limits } = program;
  const sizes = limits.filter((limit) => limit !== 0).map((limit) => Math.log(Math.abs(limit)));
  const unit = Math.exp(sizes.reduce((sum, size) => sum + size / sizes.length, 0));
  const largest = new Float64Array(cost.length);
  for (const [at, column] of indices.entries()) largest[column] = Math.max(largest[column], Math.abs(values[at]));
  const factorOf = (column: number): number => 1 / (largest[column] || 1);
  const solution = backend(
    {
      ...program,
      cost: cost.map((price, column) => price * unit * factorOf(column)),
      values: values.map((value, at) => value * factorOf(indices[at])),
      limits: limits.map((limit) => limit / unit),
    },
    controls,
  );
  return (
    solution && {
      x: solution.x.map((value, column) => value * unit * factorOf(column)),
      duals: solution.duals.map((dual) => dual / unit),
    }
  );
}

export function solveConic(
  backend: ConicBackend,
  controls: Controls,
  lp: LinearProgram,
  cones: readonly Cone[],
): ConicSolution | undefined {
  const slacks = new LinearProgram(lp.size + 2 * lp.columnCount + 1);
  const sources: [row: number, sign: number][] = [];
  const addRow = (row: number, sign: number, limit: number): void => {
    for (let at = lp.starts[row]; at < lp.starts[row + 1]; at += 1) slacks.push(lp.indices[at], sign * lp.values[at]);
    sources[slacks.endRow(-Infinity, sign * limit)] = [row, sign];
  };
  const isInCone = new Uint8Array(lp.rowCount);
  for (const [first, end] of cones) isInCone.fill(1, first, end);
  const linear = [...lp.rowLower.keys()].filter((row) => !isInCone[row] && lp.starts[row] < lp.starts[row + 1]);
  const isEquality = (row: number): boolean => lp.rowLower[row] === lp.rowUpper[row];

  for (const row of linear.filter(isEquality)) addRow(row, 1, lp.rowUpper[row]);
  const equalities = slacks.rowCount;
  for (const row of linear.filter((one) => !isEquality(one))) {
    if (isNear(lp.rowUpper[row])) addRow(row, 1, lp.rowUpper[row]);
    if (isNear(lp.rowLower[row])) addRow(row, -1, lp.rowLower[row]);
  }
  for (const column of lp.cost.keys()) {
    if (isNear(lp.upper[column])) slacks.addRow([[column, 1]], -Infinity, lp.upper[column]);
    if (isNear(lp.lower[column])) slacks.addRow([[column, -1]], -Infinity, -lp.lower[column]);
  }
  const inequalities = slacks.rowCount - equalities;
  for (const [first, end] of cones) for (let row = first; row < end; row += 1) addRow(row, -1, lp.rowLower[row]);

  const { starts, indices, values, rowUpper: limits } = matrixOf(slacks);
  const sizes = cones.map(([first, end]) => end - first);
  const program = {
    cost: Float64Array.from(lp.cost),
    starts,
    indices,
    values,
    limits,
    equalities,
    inequalities,
    cones: sizes,
  };
  const solution = inUnits(backend, program, controls);
  if (solution === undefined) return undefined;
  const duals = new Float64Array(lp.rowCount);
  for (const [at, source] of sources.entries()) if (source) duals[source[0]] -= source[1] * solution.duals[at];
  return { x: solution.x, duals };
}
