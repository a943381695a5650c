/** Tangents that are added where a solution of the relaxation strays from a convex node. They are kept as points, so they outlive the ranges. */

import { type Atom, CUTS, clamp } from "@irop/model";
import { chordSquares, line, normCeiling, operandsAt } from "./envelopes.ts";
import type { Lifting } from "./lifting.ts";

export interface Bundle {
  /** The value of each operand where the cut touches, and whether it has strayed from such a value before. */
  readonly direction: Float64Array;
  readonly hasStrayed: Uint8Array;
  /** Whether the norm is held above the mean of its operands too, since a solution has had them for nothing. */
  readonly hasFloor: boolean;
  /** How many times the norm has been cut. */
  readonly rounds: number;
}

export interface Cut {
  readonly key: number;
  readonly node: number;
  readonly side: number;
  /** The point of tangency; for a norm, an operand's share of it, or its level. */
  readonly at: number;
  /** Which operand of a norm. */
  readonly part?: number;
  /** For the operands of a norm that have no cuts of their own. It replaces any earlier one. */
  readonly bundle?: Bundle;
  /** For a norm that is cut whole: the slope in each operand. */
  readonly plane?: Float64Array;
  /** Set on a cut that keeps solutions from where none has been yet, and so is useful while it is idle. */
  readonly isFence?: boolean;
  readonly emphasis: number;
  /** For how many solutions in a row it has had slack. */
  idle: number;
}

const MOST_EMPHASIS = 1e4;
/** The greatest slope of a cut, and of one that is laid before any solution; and how much steeper than at its target. */
const [STEEPEST_CUT, STEEPEST_SEED, MOST_STEEPENING] = [1e8, 1e6, 1e4];

let lastKey = 0;

export function cutAt(node: number, side: number, at: number, size: number, part?: number): Cut {
  lastKey = (lastKey % 2 ** 29) + 1;
  return { key: -lastKey, node, side, at, part, emphasis: clamp(1 / Math.abs(size), 1, MOST_EMPHASIS), idle: 0 };
}

/** Near a pole or an overflow the tangent is too steep to use; one taken nearer to where f = w still cuts the solution off. */
function tangentPoint(atom: Atom, x: number, w: number, range: readonly [number, number]): number {
  const level = atom.preimage([w, w], range);
  const near = Math.abs(level[0] - x) < Math.abs(level[1] - x) ? level[0] : level[1];
  const isReached = level[0] <= level[1] && Number.isFinite(near) && near !== x;
  const target = isReached ? near : clamp(x + (x === range[1] ? -CUTS.offPole : CUTS.offPole), ...range);
  const steepest = Math.min(STEEPEST_CUT, MOST_STEEPENING * Math.max(1, Math.abs(atom.slope(target))));
  let at = x;
  for (let step = 0; step < 80 && !(Math.abs(atom.slope(at)) <= steepest && Number.isFinite(atom.value(at))); step += 1)
    at = (at + target) / 2;
  return at;
}

/** The cuts on one side of a node, as they stand in a program. */
export interface CutNode {
  /** The cuts that touch the node at these values of all nodes. */
  tangentsAt(values: Float64Array): Cut[];
  /** The cuts that take a solution of the program off the node. */
  separate(values: Float64Array, solution: ArrayLike<number>): Cut[];
}

/** What the rounding of a node's own value may leave. */
export const strays = (value: number, shortfall: number): boolean => !(shortfall <= CUTS.shortfall * Math.abs(value));

export function cutFunction(lifting: Lifting, node: number, side: number, cuts: readonly Cut[]): CutNode {
  const atom = lifting.tape.atoms.get(node) as Atom;
  const [operand] = operandsAt(lifting, node);
  const range = lifting.ranges.of(operand);
  for (const { key, at, emphasis } of cuts)
    if (clamp(at, ...range) === at) line(lifting, node, side, at, atom.value(at), atom.slope(at), key, emphasis);
  return {
    tangentsAt: (values) =>
      Number.isFinite(values[node]) && Math.abs(atom.slope(values[operand])) < STEEPEST_SEED
        ? [cutAt(node, side, values[operand], 1)]
        : [],
    separate(values) {
      const x = clamp(values[operand], ...range);
      if (!strays(atom.value(x), side * (atom.value(x) - values[node]))) return [];
      const at = tangentPoint(atom, x, values[node], range);
      return [cutAt(node, side, at, Math.max(Math.abs(atom.value(at)), Math.abs(atom.slope(at) * at)))];
    },
  };
}

/** w ≤ ‖a‖, which is not convex, by tangents of the root of the chords of the squares. */
export function cutNormFromAbove(lifting: Lifting, node: number, cuts: readonly Cut[]): CutNode {
  for (const { key, at } of cuts) normCeiling(lifting, node, at, key);
  return {
    tangentsAt: () => [],
    separate(values) {
      const level = Math.sqrt(Math.max(0, chordSquares(lifting, node, values)));
      return values[node] > level * (1 + CUTS.normExcess)
        ? [cutAt(node, -1, Math.max(level, values[node] / 8), 1)]
        : [];
    },
  };
}
