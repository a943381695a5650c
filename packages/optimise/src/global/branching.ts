/** Chooses where to split a box: on the variable behind the envelopes that cost the bound most. */

import { clamp, FARTHEST, Op, type Ranges, ROUNDING, splitPoint, UNPRICED } from "@irop/model";
import type { Relaxation } from "@irop/relaxation";
import type { LinearSolution } from "@irop/solvers";

export interface Split {
  readonly node: number;
  /** The upper end of the left part, and the lower end of the right. */
  readonly ends: readonly [number, number];
}

/** Far below a solver's tolerance, since a big M magnifies what is left. */
const FRACTIONAL = ROUNDING;

function splitOf(relaxation: Relaxation, node: number, value: number): Split {
  const { taped, ranges } = relaxation;
  const [lower, upper] = ranges.of(node);
  const middle = splitPoint(lower, upper);
  const isPlain = middle === lower + (upper - lower) / 2 && Number.isFinite(value);
  const at = isPlain ? (middle + clamp(value, lower, upper)) / 2 : middle;
  if (taped.tape.op[node] !== Op.variable || !taped.isInteger(node)) return { node, ends: [at, at] };
  const whole = clamp(Math.floor(Math.abs(value - Math.round(value)) > FRACTIONAL ? value : at), lower, upper - 1);
  return { node, ends: [whole, whole + 1] };
}

export function fractionalSplit(relaxation: Relaxation, values: Float64Array): Split | undefined {
  const { taped } = relaxation;
  const distance = (leaf: number): number => Math.abs(values[leaf] - Math.round(values[leaf]));
  const leaves = taped.tape.leaves.filter((leaf) => taped.isInteger(leaf) && distance(leaf) > FRACTIONAL);
  const leaf = leaves.reduce((best, other) => (distance(other) > distance(best) ? other : best), leaves[0]);
  return leaf === undefined ? undefined : splitOf(relaxation, leaf, values[leaf]);
}

/** `root` gives the widths against which a box's are measured. */
export function spatialSplit(relaxation: Relaxation, solution: LinearSolution, root: Ranges): Split | undefined {
  const { taped, ranges } = relaxation;
  const { tape } = taped;
  const values = solution.x && relaxation.valuesAt(solution.x);
  const shareOf = (node: number): number => {
    const [lower, upper] = ranges.of(node);
    if (
      !(upper - lower > 100 * ROUNDING * Math.max(Math.abs(lower), Math.abs(upper))) ||
      Math.min(Math.abs(lower), Math.abs(upper)) > 1e3 * FARTHEST
    )
      return 0;
    const whole = root.upper[node] - root.lower[node];
    const share =
      upper - lower === Infinity
        ? 2
        : (upper - lower) / (whole < Infinity ? whole : 1 + Math.abs(lower) + Math.abs(upper));
    return share > 10 * ROUNDING ? share : 0;
  };
  const scores = new Map<number, number>();
  for (const { node, side, rows } of relaxation.loose) {
    const strayed = values ? side * (tape.nodeValue(node, values, values) - values[node]) : 1;
    const gap = Number.isFinite(strayed) ? Math.max(0, strayed) : 1;
    const weight = solution.duals?.subarray(...rows).reduce((sum, dual) => sum + Math.abs(dual), 0) ?? 1;
    const score = gap * (weight + UNPRICED) + ROUNDING / 100;
    for (let at = tape.start[node]; at < tape.start[node + 1]; at += 1) {
      const operand = tape.operands[at];
      // A long sum is split as a whole; splitting one of its many variables would barely narrow it.
      const isLongSum =
        tape.op[operand] === Op.sum &&
        tape.start[operand + 1] - tape.start[operand] > 3 &&
        relaxation.columnOf(operand) >= 0;
      for (const target of isLongSum ? [operand] : tape.reach(operand)) {
        if (isLongSum || tape.op[target] === Op.variable)
          scores.set(target, (scores.get(target) ?? 0) + score * shareOf(target));
      }
    }
  }
  let best: number | undefined;
  for (const [node, score] of scores) if (score > (best === undefined ? 0 : (scores.get(best) as number))) best = node;
  return best === undefined ? undefined : splitOf(relaxation, best, values?.[best] ?? Number.NaN);
}
