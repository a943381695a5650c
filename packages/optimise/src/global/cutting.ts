/** What every search does with a relaxation: solve it, age its cuts, and use it to narrow ranges. */

import { FARTHEST, type LinearProgram, type Point, type Ranges, SOLVER_TOLERANCE } from "@irop/model";
import { type Cut, extended, type Relaxation } from "@irop/relaxation";
import { BASIC, type Basis, type LinearOptions, type LinearSolution, type Session } from "@irop/solvers";

/** A cut that has had slack this many times in a row is dropped, once there are many. */
const MOST_IDLE = 6;
const MANY_CUTS = 60;
const CUTS_PER_TERM = 12;

/** How far from the origin an unbounded relaxation is first searched. */
export const FIRST_REACH = 1e3;

/** A point as the columns of a relaxation. */
export function startFor(relaxation: Relaxation, point: Point): Float64Array {
  const { tape, problem } = relaxation.taped;
  const start = new Float64Array(relaxation.lp.columnCount);
  for (const [node, value] of tape.evaluate(extended(point, problem)).entries())
    if (relaxation.columnOf(node) >= 0) start[relaxation.columnOf(node)] = value || 0;
  return start;
}

/** One number for the node, the operand and the sign that a cut is on. */
const termOf = ({ node, part = -1, at, plane }: Cut): number =>
  plane ? -1 - node : node + 2 ** 26 * (2 * (part + 1) + Number(at > 0));

export function withoutIdleCuts(cuts: readonly Cut[], basis: Basis | undefined): Cut[] {
  if (basis === undefined || cuts.length < MANY_CUTS) return [...cuts];
  const tight = new Set(basis.rowKeys.filter((key, row) => key < 0 && basis.rows[row] !== BASIC));
  for (const cut of cuts) cut.idle = tight.has(cut.key) ? 0 : cut.idle + 1;
  // The last cut on each operand of a norm stays, or the operand would be free of charge again.
  const latest = new Map(cuts.map((cut) => [termOf(cut), cut]));
  const kept = new Set(latest.values());
  // Where norms are bundled the program is large, and its size costs more than a cut that must be made again.
  if (cuts.some(({ bundle }) => bundle))
    return cuts.filter(
      (cut) => (!cut.bundle && cut.idle <= (cut.isFence ? MOST_IDLE : MOST_IDLE / 3)) || kept.has(cut),
    );
  if (cuts.length < CUTS_PER_TERM * kept.size) return [...cuts];
  return cuts.filter((cut) => cut.idle <= MOST_IDLE || kept.has(cut));
}

/** An unbounded relaxation has no point to cut at, so it is solved again within `reach` of the origin. That gives no bound. */
export function solveWithin(
  lp: LinearProgram,
  reach: number,
  session: Session,
  options: LinearOptions,
): LinearSolution {
  const solution = session.solveLinear(lp, options);
  if (solution.status !== "unbounded") return solution;
  const [lower, upper] = [[...lp.lower], [...lp.upper]];
  let boxed = solution;
  for (
    let far = reach;
    boxed.x === undefined && far <= FIRST_REACH * FARTHEST && !session.expired;
    far *= FIRST_REACH
  ) {
    for (const column of lower.keys()) {
      if (lower[column] === -Infinity) lp.lower[column] = Math.min(0, upper[column]) - far;
      if (upper[column] === Infinity) lp.upper[column] = Math.max(0, lower[column]) + far;
    }
    boxed = session.solveLinear(lp, { gap: options.gap });
  }
  return { status: "unbounded", x: boxed.x, value: boxed.value, basis: boxed.basis, bound: -Infinity };
}

/** Minimises and maximises each node over the relaxation, among the points that beat the cutoff. It spends the relaxation. */
export function narrowByLp(
  relaxation: Relaxation,
  nodes: readonly number[],
  cutoff: number,
  ranges: Ranges,
  session: Session,
): void {
  const { lp } = relaxation;
  if (cutoff < Infinity) lp.addRow(lp.cost.entries(), -Infinity, cutoff - lp.offset);
  lp.offset = 0;
  let basis: Basis | undefined;
  for (const node of nodes) {
    const column = relaxation.columnOf(node);
    for (const direction of column < 0 ? [] : [1, -1]) {
      lp.cost.fill(0)[column] = direction;
      const solution = session.solveLinear(lp, { basis });
      basis = solution.basis ?? basis;
      if (solution.status !== "optimal") continue;
      const end = solution.bound - SOLVER_TOLERANCE * Math.abs(solution.bound);
      if (direction > 0) ranges.narrow(node, Math.min(end, ranges.upper[node]), Infinity);
      else ranges.narrow(node, -Infinity, Math.max(-end, ranges.lower[node]));
    }
  }
}
