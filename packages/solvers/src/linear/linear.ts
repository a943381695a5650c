/** Solves a linear program on any linear back end: scales it, carries a basis over, and brings the checked answer back. */

import { type LinearProgram, SOLVER_TOLERANCE } from "@irop/model";
import { AT_LOWER, AT_UPPER, AT_ZERO, BASIC, type Statuses } from "../backends/backend.ts";
import type { Checked } from "./attempts.ts";
import { type ContinuousOptions, type Solver, solveContinuous } from "./continuous.ts";
import { type MixedOptions, solveMixed } from "./mixed.ts";
import { type Scaled, scaled } from "./scaling.ts";

/** Statuses with the keys of their rows and columns. */
export interface Basis extends Statuses {
  readonly columnKeys: readonly number[];
  readonly rowKeys: readonly number[];
}

export interface LinearOptions extends Omit<ContinuousOptions, "basis">, MixedOptions {
  readonly basis?: Basis;
}

export interface LinearSolution extends Omit<Checked, "basis" | "isFinal"> {
  readonly basis?: Basis;
}

/** Where each key stood before, or −1. */
function placesOf(keys: readonly number[], oldKeys: readonly number[]): Int32Array {
  let byKey: Map<number, number> | undefined;
  const places = new Int32Array(keys.length);
  for (let k = 0; k < keys.length; k += 1) {
    if (oldKeys[k] !== keys[k] && byKey === undefined) {
      byKey = new Map();
      for (let at = k; at < oldKeys.length; at += 1) byKey.set(oldKeys[at], at);
    }
    places[k] = oldKeys[k] === keys[k] ? k : (byKey?.get(keys[k]) ?? -1);
  }
  return places;
}

function carried(
  places: Int32Array,
  old: Int32Array,
  lower: readonly number[],
  upper: readonly number[],
  fresh: number,
): Int32Array {
  const statuses = new Int32Array(places.length);
  for (let k = 0; k < places.length; k += 1) {
    const status = places[k] < 0 ? fresh : old[places[k]];
    const isUpper = upper[k] < Infinity && (status === AT_UPPER || lower[k] === -Infinity);
    if (status === BASIC) statuses[k] = BASIC;
    else if (isUpper) statuses[k] = AT_UPPER;
    else statuses[k] = lower[k] > -Infinity ? AT_LOWER : AT_ZERO;
  }
  return statuses;
}

/** A new row starts basic and a new column at a bound, which keeps the basis square. */
function carryBasis(lp: LinearProgram, basis: Basis, { rowScales, costScale }: Scaled): Statuses {
  const places = placesOf(lp.rowKeys, basis.rowKeys);
  const rows = carried(places, basis.rows, lp.rowLower, lp.rowUpper, BASIC);
  const { duals } = basis;
  return {
    columns: carried(placesOf(lp.columnKeys, basis.columnKeys), basis.columns, lp.lower, lp.upper, AT_LOWER),
    rows,
    duals: duals && rowScales.map((scale, row) => (rows[row] === BASIC ? 0 : (duals[places[row]] * costScale) / scale)),
  };
}

/** Settles what solvers disagree on: rows with no entries, and programs with no columns. */
function trivially(lp: LinearProgram): LinearSolution | undefined {
  const infeasible = { status: "infeasible", value: Infinity, bound: Infinity } as const;
  for (let row = 0; row < lp.rowCount; row += 1) {
    if (lp.starts[row] < lp.starts[row + 1]) continue;
    if (!(lp.rowLower[row] <= SOLVER_TOLERANCE && lp.rowUpper[row] >= -SOLVER_TOLERANCE))
      return { ...infeasible, duals: new Float64Array(lp.rowCount).fill(lp.rowLower[row] > 0 ? 1 : -1, row, row + 1) };
    [lp.rowLower[row], lp.rowUpper[row]] = [Math.min(0, lp.rowLower[row]), Math.max(0, lp.rowUpper[row])];
  }
  if (lp.lower.some((least, column) => least > lp.upper[column])) return infeasible;
  if (lp.columnCount > 0) return undefined;
  return {
    status: "optimal",
    x: new Float64Array(0),
    value: lp.offset,
    bound: lp.offset,
    duals: new Float64Array(lp.rowCount),
  };
}

export function solveLinear(solver: Solver, lp: LinearProgram, options: LinearOptions): LinearSolution {
  const trivial = trivially(lp);
  if (trivial) return trivial;
  const scaling = scaled(lp);
  const { matrix, rowScales, costScale, units } = scaling;
  const restored = (x: Float64Array): Float64Array => x.map((value, column) => value * units[column]);
  const { gap, start, isProof, onIncumbent } = options;
  const { status, x, nearest, value, bound, duals, basis } = matrix.integer
    ? solveMixed(solver, matrix, {
        gap,
        isProof,
        start: start?.map((initial, column) => initial / units[column]),
        onIncumbent: onIncumbent && ((found) => onIncumbent(restored(found))),
      })
    : solveContinuous(solver, matrix, { ...options, basis: options.basis && carryBasis(lp, options.basis, scaling) });
  const multipliers = duals?.map((dual, row) => (dual * rowScales[row]) / costScale);
  return {
    status,
    x: x && restored(x),
    nearest: nearest && restored(nearest),
    value: value / costScale + lp.offset,
    bound: bound / costScale + lp.offset,
    duals: multipliers,
    basis: basis && { ...basis, duals: multipliers, columnKeys: lp.columnKeys, rowKeys: lp.rowKeys },
  };
}
