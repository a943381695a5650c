/** Solves a linear program on any linear back end: scales it, carries a basis over, checks the answer, and tries again another way. */
import type { LinearProgram } from "@irop/compiler";
import type { Controls, LinearBackend, Matrix, Outcome, Statuses } from "./backend.ts";
import { discardBackend } from "./registry.ts";

/** Statuses with the keys of their rows and columns. */
export interface Basis extends Statuses {
  readonly columnKeys: readonly number[];
  readonly rowKeys: readonly number[];
}

export interface LinearOptions {
  readonly basis?: Basis;
  readonly gap?: number;
  /** The first way to try; 1 is a cold start. */
  readonly attempt?: number;
  /** Tries one way only, for a caller that has a better fallback. */
  readonly once?: boolean;
  /** How long the first way may take, in seconds. Each later one gets more, and the last all that is left. */
  readonly patience?: number;
}

export interface LinearSolution {
  readonly status: Outcome["status"];
  readonly x?: Float64Array;
  readonly value: number;
  /** No point is better. Where there are duals it is recomputed from them, so it does not rest on the solver's word. */
  readonly bound: number;
  readonly duals?: Float64Array;
  readonly basis?: Basis;
}

export const [AT_LOWER, BASIC, AT_UPPER, AT_ZERO] = [0, 1, 2, 3];

/** A power of two, so that scaling is exact, which brings the sizes to where they straddle 1. */
function scaleFor(least: number, most: number): number {
  const factor = most === 0 ? 1 : most < 1 ? 1 / most : least > 1 ? 1 / least : 1;
  return 2 ** Math.round(Math.log2(Math.min(factor, 1e9 / (most || 1))));
}

function toMatrix(lp: LinearProgram): { matrix: Matrix; rowScales: Float64Array; costScale: number } {
  const [values, rowLower, rowUpper] = [
    lp.values.slice(0, lp.size),
    new Float64Array(lp.rowLower),
    new Float64Array(lp.rowUpper),
  ];
  const rowScales = new Float64Array(lp.rowCount);
  for (let row = 0; row < lp.rowCount; row += 1) {
    let least = Infinity;
    let most = 0;
    for (let at = lp.starts[row]; at < lp.starts[row + 1]; at += 1) {
      least = Math.min(least, Math.abs(values[at]));
      most = Math.max(most, Math.abs(values[at]));
    }
    const factor =
      scaleFor(least, most) *
      (lp.emphasis[row] === 1 ? 1 : 2 ** Math.round(Math.log2(Math.max(1, Math.min(lp.emphasis[row], 1e7 / most)))));
    rowScales[row] = factor;
    if (factor === 1) continue;
    for (let at = lp.starts[row]; at < lp.starts[row + 1]; at += 1) values[at] *= factor;
    rowLower[row] *= factor;
    rowUpper[row] *= factor;
  }
  const dearest = lp.cost.reduce((most, cost) => Math.max(most, Math.abs(cost)), 0);
  const costScale = scaleFor(dearest / 1e6, dearest);
  const matrix = {
    cost: new Float64Array(lp.cost).map((cost) => cost * costScale),
    lower: new Float64Array(lp.lower),
    upper: new Float64Array(lp.upper),
    integer: lp.integer.includes(1) ? new Int32Array(lp.integer) : undefined,
    starts: new Int32Array(lp.starts),
    indices: lp.indices.subarray(0, lp.size),
    values,
    rowLower,
    rowUpper,
  };
  return { matrix, rowScales, costScale };
}

function carried(
  keys: readonly number[],
  oldKeys: readonly number[],
  old: Int32Array,
  lower: readonly number[],
  upper: readonly number[],
  fresh: number,
): Int32Array {
  let byKey: Map<number, number> | undefined;
  const statuses = new Int32Array(keys.length);
  for (let k = 0; k < keys.length; k += 1) {
    if (oldKeys[k] !== keys[k]) byKey ??= new Map(oldKeys.map((key, at) => [key, old[at]]));
    const status = oldKeys[k] === keys[k] ? old[k] : (byKey?.get(keys[k]) ?? fresh);
    const isUpper = upper[k] < Infinity && (status === AT_UPPER || lower[k] === -Infinity);
    statuses[k] = status === BASIC ? BASIC : isUpper ? AT_UPPER : lower[k] > -Infinity ? AT_LOWER : AT_ZERO;
  }
  return statuses;
}

/** A new row starts basic and a new column at a bound, which keeps the basis square. */
const carryBasis = (lp: LinearProgram, basis: Basis): Statuses => ({
  columns: carried(lp.columnKeys, basis.columnKeys, basis.columns, lp.lower, lp.upper, AT_LOWER),
  rows: carried(lp.rowKeys, basis.rowKeys, basis.rows, lp.rowLower, lp.rowUpper, BASIC),
});

/**
 * The Lagrangian bound min (c − Aᵀy)·x + y·b over the bounds, which holds for any y (Neumaier and Shcherbina).
 * A reduced cost towards a missing bound must be mere rounding; it is then charged at the solution's own size.
 */
function dualBound(lp: LinearProgram, duals: Float64Array, x: Float64Array): number {
  const reduced = new Float64Array(lp.cost);
  const sizes = reduced.map(Math.abs);
  let bound = lp.offset;
  for (let row = 0; row < lp.rowCount; row += 1) {
    const limit = duals[row] > 0 ? lp.rowLower[row] : lp.rowUpper[row];
    if (duals[row] === 0 || !Number.isFinite(limit)) continue;
    bound += duals[row] * limit;
    for (let at = lp.starts[row]; at < lp.starts[row + 1]; at += 1) {
      reduced[lp.indices[at]] -= duals[row] * lp.values[at];
      sizes[lp.indices[at]] += Math.abs(duals[row] * lp.values[at]);
    }
  }
  const largest = sizes.reduce((most, size) => Math.max(most, size), 0);
  for (let column = 0; column < reduced.length; column += 1) {
    const cost = reduced[column];
    const limit = cost > 0 ? lp.lower[column] : lp.upper[column];
    const isRounding = Math.abs(cost) <= 1e-9 * sizes[column] + 1e-12 * largest;
    if (isRounding && !(Math.abs(limit - x[column]) <= 1 + Math.abs(x[column])))
      bound += cost * x[column] - Math.abs(cost) * (1 + Math.abs(x[column]));
    else if (cost !== 0) bound += cost * limit;
  }
  return bound;
}

/** Whether the point meets the rows as a solver should, which a solver's "optimal" does not always mean. */
function isFeasible({ rowLower, rowUpper, starts, indices, values }: Matrix, x: Float64Array): boolean {
  for (let row = 0; row < rowLower.length; row += 1) {
    let activity = 0;
    let size = 1;
    for (let at = starts[row]; at < starts[row + 1]; at += 1) {
      activity += values[at] * x[indices[at]];
      size += Math.abs(values[at] * x[indices[at]]);
    }
    if (!(Math.max(rowLower[row] - activity, activity - rowUpper[row]) <= 1e-5 * size)) return false;
  }
  return x.every(Number.isFinite);
}

const without = (status: Outcome["status"]): LinearSolution => ({
  status,
  value: Infinity,
  bound: status === "infeasible" ? Infinity : -Infinity,
});

/** Settles what solvers disagree on: rows with no entries, and programs with no columns. */
function trivially(lp: LinearProgram): LinearSolution | undefined {
  for (let row = 0; row < lp.rowCount; row += 1) {
    if (lp.starts[row] < lp.starts[row + 1]) continue;
    if (!(lp.rowLower[row] <= 1e-9 && lp.rowUpper[row] >= -1e-9)) return without("infeasible");
    [lp.rowLower[row], lp.rowUpper[row]] = [Math.min(0, lp.rowLower[row]), Math.max(0, lp.rowUpper[row])];
  }
  if (lp.lower.some((least, column) => least > lp.upper[column])) return without("infeasible");
  if (lp.columnCount > 0) return undefined;
  return {
    status: "optimal",
    x: new Float64Array(0),
    value: lp.offset,
    bound: lp.offset,
    duals: new Float64Array(lp.rowCount),
  };
}

function guarded(backend: LinearBackend, matrix: Matrix, controls: Controls): Outcome {
  try {
    return backend.solve(matrix, controls);
  } catch (error) {
    if (error instanceof Error && error.name === "RuntimeError") discardBackend(backend.name);
    return { status: "failed" };
  }
}

export function solveLinear(
  backend: LinearBackend,
  lp: LinearProgram,
  options: LinearOptions,
  controls: () => Controls,
): LinearSolution {
  const trivial = trivially(lp);
  if (trivial) return trivial;
  const { matrix, rowScales, costScale } = toMatrix(lp);
  let fallback = without("failed");
  for (let attempt = Math.min(options.attempt ?? 0, backend.attempts - 1); attempt < backend.attempts; attempt += 1) {
    const basis = attempt === 0 && options.basis && !matrix.integer ? carryBasis(lp, options.basis) : undefined;
    const limits = controls();
    const isLast = attempt + 1 === backend.attempts && !options.once;
    const seconds = Math.min(
      limits.seconds,
      isLast || matrix.integer ? Infinity : (options.patience ?? Infinity) * (1 + attempt),
    );
    const outcome = guarded(backend, matrix, { ...limits, seconds, attempt, basis, gap: options.gap });
    const { status, x } = outcome;
    const isStuck = status === "stopped" && seconds < limits.seconds && !limits.shouldStop?.();
    if (status === "failed" || isStuck || (x && !isFeasible(matrix, x))) {
      if (options.once) break;
      continue;
    }
    const searched =
      outcome.bound === undefined || Number.isNaN(outcome.bound) ? undefined : outcome.bound / costScale + lp.offset;
    if (x === undefined)
      return fallback.x ? fallback : { ...without(status), ...(searched !== undefined && { bound: searched }) };
    const value = lp.cost.reduce((sum, cost, column) => sum + cost * x[column], lp.offset);
    const duals = outcome.duals?.map((dual, row) => (dual * rowScales[row]) / costScale);
    const bound = Math.min(
      value,
      duals ? dualBound(lp, duals, x) : (searched ?? (status === "optimal" ? value : -Infinity)),
    );
    const solution = {
      status,
      x,
      value,
      bound,
      duals,
      basis: outcome.basis && { ...outcome.basis, columnKeys: lp.columnKeys, rowKeys: lp.rowKeys },
    };
    if (bound > -Infinity || status === "stopped" || fallback.x) return solution;
    fallback = solution;
  }
  return fallback;
}
