/** Solves a mixed-integer program. A solver's integers are whole only to its tolerance, which a big M magnifies, so they are rounded and held. */

import { branchAndBound, CONVERGED, clamp, PROMISED_SHARE, ROUNDING, SOLVER_TOLERANCE } from "@irop/model";
import { type Controls, LEAST_SECONDS, type Matrix, type Statuses } from "../backends/backend.ts";
import { type Checked, firstThatSettles, nothingKnown } from "./attempts.ts";
import { withSmallerMs } from "./big-m.ts";
import { callSolver, costOf, infeasibility, type Solver, solveContinuous } from "./continuous.ts";

export type MixedOptions = Pick<Controls, "gap" | "start" | "isProof" | "onIncumbent">;

/** Branching here is for small programs, and for the few that a solver gets wrong. */
const MOST_NODES = 20_000;
const FEW_ENTRIES = 1000;
const WITHOUT_PRESOLVE = 2;

/** The best point with the integers of `x`. With no time left for that, `x` itself, rounded. */
function withIntegersOf(x: Float64Array, solver: Solver, matrix: Matrix): Checked {
  const rounded = x.map((value, column) => (matrix.integer?.[column] ? Math.round(value) : value));
  const held = (bounds: Float64Array): Float64Array =>
    bounds.map((bound, column) => (matrix.integer?.[column] ? rounded[column] : bound));
  const rest = solveContinuous(solver, {
    ...matrix,
    integer: undefined,
    lower: held(matrix.lower),
    upper: held(matrix.upper),
  });
  if (rest.x || !(infeasibility(matrix, rounded) <= PROMISED_SHARE)) return rest;
  return { ...rest, x: rounded, value: costOf(matrix, rounded) };
}

const slackOf = (value: number, gap: number): number => (gap + ROUNDING) * Math.abs(value) + SOLVER_TOLERANCE;

function bySolver(solver: Solver, matrix: Matrix, attempt: number, options: MixedOptions): Checked {
  const { status, x, bound: claimed = -Infinity } = callSolver(solver, matrix, { ...options, attempt });
  const bound = Number.isNaN(claimed) ? -Infinity : claimed;
  // Presolve is where a solver goes wrong most, and on a small program a second opinion is cheap.
  if (
    status === "infeasible" &&
    attempt === 0 &&
    matrix.values.length < FEW_ENTRIES &&
    solver.backend.attempts > WITHOUT_PRESOLVE
  )
    return bySolver(solver, matrix, WITHOUT_PRESOLVE, options);
  if (x === undefined) return status === "stopped" ? { ...nothingKnown(status), bound } : nothingKnown(status);
  const point = withIntegersOf(x, solver, matrix);
  // A bound above a point that has been checked shows a solver in trouble.
  const isSound = !(bound - point.value > slackOf(point.value, CONVERGED));
  const isClosed =
    isSound && point.value - bound <= slackOf(point.value, 1.01 * (options.gap ?? 0)) && point.x !== undefined;
  return {
    ...point,
    basis: undefined,
    status: point.x || status === "stopped" ? status : "failed",
    bound: isSound ? bound : -Infinity,
    isFinal: isClosed || status === "stopped",
  };
}

interface Node extends Pick<Matrix, "lower" | "upper"> {
  readonly bound: number;
  readonly depth: number;
  readonly basis?: Statuses;
}

/** Branch and bound on linear programs whose bounds are all checked. */
function byBranching(solver: Solver, matrix: Matrix, { gap = 0 }: MixedOptions): Checked {
  let best = nothingKnown("failed");
  let closed = Infinity;
  const isBeaten = (bound: number): boolean => bound >= best.value - slackOf(best.value, gap);
  const expand = (node: Node): Node[] => {
    const relaxed = solveContinuous(
      solver,
      { ...matrix, integer: undefined, lower: node.lower, upper: node.upper },
      { basis: node.basis },
    );
    const { x, basis } = relaxed;
    const bound = Math.max(node.bound, relaxed.bound);
    if (relaxed.status === "unbounded" && node.depth === 0) best = relaxed;
    const distances = x?.map((value, column) =>
      matrix.integer?.[column] && node.lower[column] < node.upper[column] ? Math.abs(value - Math.round(value)) : 0,
    );
    const farthest = distances?.reduce((most, distance) => Math.max(most, distance), 0) ?? 0;
    const point = x && farthest < CONVERGED ? withIntegersOf(x, solver, matrix) : undefined;
    if (point && point.value < best.value) best = point;
    if (x === undefined || distances === undefined || farthest === 0 || isBeaten(bound)) {
      closed = Math.min(closed, bound);
      return [];
    }
    const column = distances.indexOf(farthest);
    const below = clamp(Math.floor(x[column]), node.lower[column], node.upper[column] - 1);
    const child = { ...node, bound, depth: node.depth + 1, basis };
    return [
      { ...child, upper: node.upper.with(column, below) },
      { ...child, lower: node.lower.with(column, below + 1) },
    ];
  };
  const isOver = (): boolean => solver.controls().seconds <= LEAST_SECONDS || solver.controls().shouldStop?.() === true;
  const open = branchAndBound<Node>(
    [{ lower: matrix.lower, upper: matrix.upper, bound: -Infinity, depth: 0 }],
    expand,
    (least, count) => isBeaten(least.bound) || count > MOST_NODES || isOver(),
  );
  const bound = Math.min(closed, open?.bound ?? Infinity);
  const ended = (status: Checked["status"]): Checked => ({ ...best, basis: undefined, status, bound, isFinal: true });
  if (best.status === "unbounded") return ended("unbounded");
  if (bound === Infinity && !best.x) return ended("infeasible");
  return ended(isBeaten(bound) ? "optimal" : "stopped");
}

export function solveMixed(solver: Solver, given: Matrix, options: MixedOptions): Checked {
  const { backend } = solver;
  const { matrix, isWide } = withSmallerMs(given);
  // A solver drops an entry as faint as its tolerance, and would then prove a bound for another program.
  const matters = (value: number, column: number): boolean =>
    Math.abs(value) * Math.max(-matrix.lower[column], matrix.upper[column]) > SOLVER_TOLERANCE;
  const isFaint = matrix.values.some(
    (value, at) => Math.abs(value) <= SOLVER_TOLERANCE && matters(value, matrix.indices[at]),
  );
  if ((isFaint || isWide) && backend.boundsIntegers) {
    const pointOnly = (): Checked => ({
      ...bySolver(solver, matrix, 0, options),
      status: "failed",
      bound: -Infinity,
      isFinal: false,
    });
    return firstThatSettles([pointOnly, () => byBranching(solver, matrix, options)]);
  }
  const attempts = [0, 1, 2].slice(0, backend.boundsIntegers ? backend.attempts : 0);
  return firstThatSettles([
    ...attempts.map((attempt) => () => bySolver(solver, matrix, attempt, options)),
    () => byBranching(solver, matrix, options),
  ]);
}
