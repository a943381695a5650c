import { type Bounds, Ranges, SHOWN, splitPoint, ZERO } from "@irop/model";
import type { Problem } from "./problem.ts";
import { TapedProblem } from "./taped-problem.ts";

const MOST_NODES = 300;
const FARTHEST_BOUND = 1e9;

/**
 * Tighter bounds from the constraints alone, by shaving: an end moves in for as long as
 * propagation refutes what lies beyond it. Budgets are left out, so the ends hold at any price.
 */
export function impliedBounds({ variables, rows }: Problem): Bounds {
  const bounds = { lower: variables.lower.slice(), upper: variables.upper.slice() };
  if (rows.length > MOST_NODES) return bounds;
  // A budget may have become several rows, of which only the first names its objective.
  const budgets = new Set(rows.flatMap(({ objective, source }) => (objective === undefined ? [] : (source ?? []))));
  const constraints = rows.filter(({ objective, source = -1 }) => objective === undefined && !budgets.has(source));
  const taped = new TapedProblem({ variables, rows: constraints, objective: ZERO });
  const { tape } = taped;
  for (const leaf of tape.size > MOST_NODES ? [] : tape.leaves) {
    const index = tape.datum[leaf];
    for (const [ends, direction] of [
      [bounds.lower, -1],
      [bounds.upper, 1],
    ] as const) {
      const refutes = (from: number): boolean => {
        const ranges = new Ranges(tape, bounds);
        ranges.narrow(leaf, direction > 0 ? from : -Infinity, direction > 0 ? Infinity : from);
        return taped.tighten(ranges).empty;
      };
      let [inside, outside] = [
        direction > 0 ? bounds.lower[index] : bounds.upper[index],
        direction * Math.min(FARTHEST_BOUND, direction * ends[index]),
      ];
      if (!refutes(outside)) continue;
      for (let step = 0; step < 120; step += 1) {
        const middle = splitPoint(Math.min(inside, outside), Math.max(inside, outside));
        if (refutes(middle)) outside = middle;
        else inside = middle;
      }
      ends[index] = Math.abs(outside) < SHOWN.zeroBound ? 0 : outside;
    }
  }
  return bounds;
}
