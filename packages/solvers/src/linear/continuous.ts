/** Solves a linear program, and believes nothing: the point is put into the rows, and the bound is recomputed from multipliers. */

import { CONVERGED, clamp, dualBound, LINEAR_SOLVES, LinearProgram, provesInfeasible } from "@irop/model";
import type { Controls, LinearBackend, Matrix, Outcome } from "../backends/backend.ts";
import { discardBackend } from "../backends/registry.ts";
import { type Checked, firstThatSettles, nothingKnown } from "./attempts.ts";
import { matrixOf } from "./scaling.ts";

export interface Solver {
  readonly backend: LinearBackend;
  /** The time that is left now. */
  controls(): Controls;
}

export interface ContinuousOptions extends Pick<Controls, "basis" | "afterCuts"> {
  /** Takes what the first way gives, unless the solver breaks down in it. For a caller that has a better fallback. */
  readonly once?: boolean;
  /** The question is whether cost·x can be negative. A point that shows so needs no bound, and gets none. */
  readonly asksForSign?: boolean;
  /** How long the first way may take, in seconds. Each later one gets more, and the last all that is left. */
  readonly patience?: number;
}

/** Many times what a program of this size needs. A solver can stall on a tiny one, without counting iterations. */
const patienceFor = ({ values }: Matrix): number => 0.5 + values.length / 200;

export function callSolver({ backend, controls }: Solver, matrix: Matrix, overrides: Partial<Controls>): Outcome {
  try {
    return backend.solve(matrix, { ...controls(), ...overrides });
  } catch (error) {
    if (error instanceof Error && error.name === "RuntimeError") discardBackend(backend);
    return { status: "failed" };
  }
}

/** The most by which the point misses a row or a bound, as a share of the terms there. */
export function infeasibility(
  { lower, upper, rowLower, rowUpper, starts, indices, values }: Matrix,
  x: Float64Array,
): number {
  let most = x.reduce(
    (worst, value, column) =>
      Math.max(worst, Math.max(lower[column] - value, value - upper[column]) / (1 + Math.abs(value))),
    0,
  );
  for (let row = 0; row < rowLower.length; row += 1) {
    let activity = 0;
    let size = 1;
    for (let at = starts[row]; at < starts[row + 1]; at += 1) {
      activity += values[at] * x[indices[at]];
      size += Math.abs(values[at] * x[indices[at]]);
    }
    most = Math.max(most, Math.max(rowLower[row] - activity, activity - rowUpper[row]) / size);
  }
  return most;
}

export const costOf = ({ cost }: Matrix, x: Float64Array): number =>
  cost.reduce((sum, price, column) => sum + price * x[column], 0);

const entriesOf = ({ starts, indices, values }: Matrix, row: number): [number, number][] =>
  Array.from(indices.subarray(starts[row], starts[row + 1]), (column, k) => [column, values[starts[row] + k]]);

/** For a solver that gives no duals: max b·y over Aᵀy + z = c, with a part of y for each limit of a row and of z for each bound. */
function solveDual(solver: Solver, matrix: Matrix, attempt: number): Float64Array | undefined {
  const dual = new LinearProgram();
  const balances = Array.from(matrix.cost, (): [number, number][] => []);
  const parts = (
    lower: number,
    upper: number,
    entries: readonly [number, number][],
  ): [column: number, sign: number][] =>
    [
      [1, lower],
      [-1, upper],
    ].flatMap(([sign, limit]): [number, number][] => {
      if (!Number.isFinite(limit)) return [];
      const part = dual.addColumn(0, Infinity);
      dual.cost[part] = -sign * limit;
      for (const [column, value] of entries) balances[column].push([part, sign * value]);
      return [[part, sign]];
    });
  const ofRows = Array.from(matrix.rowLower, (lower, row) =>
    parts(lower, matrix.rowUpper[row], entriesOf(matrix, row)),
  );
  for (const [column, lower] of matrix.lower.entries()) parts(lower, matrix.upper[column], [[column, 1]]);
  for (const [column, balance] of balances.entries()) dual.addRow(balance, matrix.cost[column], matrix.cost[column]);
  const { x } = callSolver(solver, matrixOf(dual), { attempt });
  return (
    x && Float64Array.from(ofRows, (rowParts) => rowParts.reduce((sum, [column, sign]) => sum + sign * x[column], 0))
  );
}

/** The program in which each row may be broken, at a price of 1. It always has an optimum, whose duals are Farkas multipliers. */
function elastic(matrix: Matrix): Matrix {
  const lp = new LinearProgram(matrix.values.length + 2 * matrix.rowLower.length + 1);
  for (const [column, lower] of matrix.lower.entries()) lp.addColumn(lower, matrix.upper[column]);
  for (const [row, lower] of matrix.rowLower.entries()) {
    const signs = [...(lower > -Infinity ? [1] : []), ...(matrix.rowUpper[row] < Infinity ? [-1] : [])];
    lp.addRow(
      [...entriesOf(matrix, row), ...signs.map((sign): [number, number] => [lp.addColumn(0, Infinity), sign])],
      lower,
      matrix.rowUpper[row],
    );
  }
  lp.cost.fill(1, matrix.cost.length);
  return matrixOf(lp);
}

function checkInfeasible(solver: Solver, matrix: Matrix, ray: Float64Array | undefined, attempt: number): Checked {
  const origin = matrix.lower.map((lower, column) => clamp(0, lower, matrix.upper[column]));
  const shown =
    ray && [ray, ray.map((value) => -value)].find((multipliers) => provesInfeasible(matrix, multipliers, origin));
  if (shown) return { ...nothingKnown("infeasible"), duals: shown };
  const loose = elastic(matrix);
  const { x, duals = solveDual(solver, loose, attempt) } = callSolver(solver, loose, { attempt });
  const nearest = x?.subarray(0, matrix.cost.length);
  if (nearest && duals && provesInfeasible(matrix, duals, nearest))
    return { ...nothingKnown("infeasible"), duals, nearest };
  return { ...nothingKnown("failed"), nearest };
}

function solveOneWay(
  solver: Solver,
  matrix: Matrix,
  attempt: number,
  { basis, afterCuts, once, asksForSign, patience = patienceFor(matrix) }: ContinuousOptions,
): Checked {
  const left = solver.controls().seconds;
  const seconds = attempt + 1 === solver.backend.attempts && !once ? left : Math.min(left, patience * (1 + attempt));
  const outcome = callSolver(solver, matrix, { seconds, attempt, afterCuts, basis: attempt === 0 ? basis : undefined });
  const isImpatient = outcome.status === "stopped" && seconds < left && !solver.controls().shouldStop?.();
  const found = isImpatient ? nothingKnown("failed") : checked(outcome, solver, matrix, attempt, asksForSign);
  return once && outcome.status !== "failed" ? { ...found, isFinal: true } : found;
}

function checked(outcome: Outcome, solver: Solver, matrix: Matrix, attempt: number, asksForSign = false): Checked {
  const { status, x } = outcome;
  if (status === "infeasible") return checkInfeasible(solver, matrix, outcome.duals, attempt);
  if (status === "stopped") return nothingKnown(status);
  const miss = x ? infeasibility(matrix, x) : 0;
  if (x === undefined || !(miss <= LINEAR_SOLVES.repairable)) return nothingKnown(x ? "failed" : status);
  const duals = outcome.duals ?? solveDual(solver, matrix, attempt);
  const value = costOf(matrix, x);
  const isAnswered = asksForSign && value < 0;
  const { bound, size } = duals && !isAnswered ? dualBound(matrix, duals, x) : { bound: -Infinity, size: 0 };
  const isClosed = isAnswered || (bound > -Infinity && value - bound <= CONVERGED * Math.max(1, size));
  const isFinal = isClosed && miss <= LINEAR_SOLVES.settled;
  return { status, x, value, bound: Math.min(bound, value), duals, basis: outcome.basis, isFinal };
}

export function solveContinuous(solver: Solver, matrix: Matrix, options: ContinuousOptions = {}): Checked {
  const attempts = Math.min(options.once ? 2 : Infinity, solver.backend.attempts);
  return firstThatSettles(
    Array.from({ length: attempts }, (_, attempt) => () => solveOneWay(solver, matrix, attempt, options)),
  );
}
