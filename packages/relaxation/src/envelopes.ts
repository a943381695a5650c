/**
 * Linear rows that tie the column w of a nonlinear node f to its operands, valid on the ranges.
 * Side 1 is w ≥ f and side −1 is w ≤ f. A side is `exact` when these rows say it all, `convex` when tangents can close
 * the gap, and `loose` when only narrower ranges can.
 */

import { type Atom, CUTS, clamp, type Interval, magnitudes, Op, signOn, splitPoint } from "@irop/model";
import { type Lifting, NODE_KEYS, OPERAND_KEYS } from "./lifting.ts";

export type Fit = "exact" | "convex" | "loose";

const STEEPEST = 1e9;
const usable = (...numbers: number[]): boolean => numbers.every((value) => Math.abs(value) < STEEPEST);
const keyOf = (node: number, side: number, slot: number): number => NODE_KEYS + 8 * node + (side > 0 ? 0 : 4) + slot;

export function operandsAt({ tape }: Lifting, node: number): number[] {
  const operands: number[] = [];
  for (let at = tape.start[node]; at < tape.start[node + 1]; at += 1) operands.push(tape.operands[at]);
  return operands;
}

/** Closes side·(what has been written) ≥ side·limit. */
function close(lifting: Lifting, side: number, limit: number, key: number, emphasis = 1): void {
  lifting.end(side > 0 ? limit : -Infinity, side > 0 ? Infinity : limit, key, emphasis);
}

/** side·w ≥ side·(value + slope·(a − at)). A slope too small for a solver is dropped at its worst. */
export function line(
  lifting: Lifting,
  node: number,
  side: number,
  at: number,
  value: number,
  slope: number,
  key: number,
  emphasis = 1,
): void {
  const [operand] = operandsAt(lifting, node);
  const isFlat = slope !== 0 && Math.abs(slope) < CUTS.flatSlope * Math.min(1, Math.abs(value) || 1);
  const limit = value + (isFlat ? slope * (lifting.ranges.of(operand)[side * slope > 0 ? 0 : 1] - at) : -slope * at);
  if (!usable(slope) || !(Math.abs(limit) < 1e15)) return;
  close(lifting.put(lifting.column(node), 1).term(operand, isFlat ? 0 : -slope), side, limit, key, emphasis);
}

function callEnvelope(lifting: Lifting, node: number, side: number, isLarge: boolean): Fit {
  const atom = lifting.tape.atoms.get(node) as Atom;
  const [operand] = operandsAt(lifting, node);
  const range = lifting.ranges.of(operand);
  const [lower, upper] = range;
  const curvature = atom.curvature(range);
  const draw = (at: number, slope: number, slot: number): void =>
    line(lifting, node, side, at, atom.value(at), slope, keyOf(node, side, slot));
  if (curvature === (side > 0 ? "convex" : "concave")) {
    const middle = splitPoint(lower, upper);
    const points = atom.kink
      ? [-1, 1]
      : [lower > -Infinity ? lower : middle - 1, upper < Infinity ? upper : middle + 1, middle];
    // Many nodes make the program itself the cost, and the cuts that follow are better placed.
    for (const [slot, at] of points
      .slice(0, isLarge && Number.isFinite(atom.slope(lower) + atom.slope(upper)) ? 2 : 3)
      .entries()) {
      // A tangent next to a pole is too steep to be of use.
      if (!(Math.abs(atom.slope(at)) > 1e5 * Math.max(1, Math.abs(atom.slope(middle))))) draw(at, atom.slope(at), slot);
    }
    return atom.kink ? "exact" : "convex";
  }
  if (curvature !== "unknown" && Number.isFinite(upper - lower) && upper - lower > CUTS.narrowRange * Math.abs(upper)) {
    const [first, last] = [atom.value(lower), atom.value(upper)];
    if (Number.isFinite(last - first)) {
      draw(lower, (last - first) / (upper - lower), 0);
      return "loose";
    }
  }
  // By the mean value theorem, f stays between the lines from each end with the least and the greatest slope.
  const slopes = atom.slopes(range);
  draw(lower, slopes[side > 0 ? 0 : 1], 0);
  draw(upper, slopes[side > 0 ? 1 : 0], 1);
  return "loose";
}

/** McCormick: (a − a₀)(b − b₀) has a known sign for each corner (a₀, b₀) of the box. */
function productEnvelope(lifting: Lifting, node: number, side: number, isBinary: (node: number) => boolean): Fit {
  const [a, b] = operandsAt(lifting, node);
  const [aRange, bRange] = [lifting.ranges.of(a), lifting.ranges.of(b)];
  for (const end of [0, 1]) {
    const [aEnd, bEnd] = [aRange[end], bRange[side > 0 ? end : 1 - end]];
    if (!usable(aEnd, bEnd)) continue;
    close(
      lifting.put(lifting.column(node), 1).term(a, -bEnd).term(b, -aEnd),
      side,
      -aEnd * bEnd,
      keyOf(node, side, end),
    );
  }
  return (isBinary(a) || isBinary(b)) && usable(...aRange, ...bRange) ? "exact" : "loose";
}

/** The chord of max(t, 0) over an interval, as [slope, intercept]. */
function rampChord([lower, upper]: Interval): [number, number] {
  if (upper <= 0) return [0, 0];
  if (lower >= 0 || upper === Infinity) return [1, Math.max(0, -lower)];
  return lower === -Infinity ? [0, upper] : [upper / (upper - lower), (-upper * lower) / (upper - lower)];
}

function maxEnvelope(lifting: Lifting, node: number, side: number): Fit {
  const { lower, upper } = lifting.ranges;
  const operands = operandsAt(lifting, node);
  if (side > 0) {
    for (const [k, operand] of operands.entries()) {
      if (lifting.fixed[operand] && lifting.values[operand] <= lifting.lp.lower[lifting.column(node)]) continue;
      close(
        lifting.put(lifting.column(node), 1).term(operand, -1),
        1,
        0,
        OPERAND_KEYS + 2 * (lifting.tape.start[node] + k),
      );
    }
    return "exact";
  }
  // max(a, b, …) ≤ a + Σ max(b − a, 0), about the operand that is surest to be large.
  const leader = operands.reduce((best, operand) => (lower[operand] > lower[best] ? operand : best));
  const chords = operands.map((other) =>
    other === leader ? [0, 0] : rampChord([lower[other] - upper[leader], upper[other] - lower[leader]]),
  );
  const limit = chords.reduce((sum, [, intercept]) => sum + intercept, 0);
  if (!usable(limit)) return "loose";
  lifting.put(lifting.column(node), 1).term(leader, -1);
  for (const [k, [slope]] of chords.entries()) lifting.term(operands[k], -slope).term(leader, slope);
  close(lifting, -1, limit, keyOf(node, side, 0));
  return limit === 0 && chords.every(([slope]) => slope === 0) ? "exact" : "loose";
}

/** Past this many operands, the first rows of a norm do not bound each one apart. */
const FEW_OPERANDS = 8;

/** ‖a‖₂ ≥ Σ|a| / √n, over the n operands whose signs are known. */
export function writeNormFloor(lifting: Lifting, node: number): void {
  const { lower, upper } = lifting.ranges;
  const signOf = (operand: number): number => signOn(lower[operand], upper[operand]);
  const signed = operandsAt(lifting, node).filter(signOf);
  lifting.put(lifting.column(node), 1);
  for (const operand of signed) lifting.term(operand, -signOf(operand) / Math.sqrt(signed.length));
  close(lifting, 1, 0, keyOf(node, 1, 0));
}

function normEnvelope(lifting: Lifting, node: number, side: number): Fit {
  const { ranges, tape } = lifting;
  const operands = operandsAt(lifting, node);
  const normColumn = lifting.column(node);
  const signOf = (operand: number): number => signOn(ranges.lower[operand], ranges.upper[operand]);
  if (side > 0) {
    for (const [k, operand] of operands.entries()) {
      const known = operands.length <= FEW_OPERANDS ? [signOf(operand)] : [];
      const signs = signOf(operand) === 0 ? [1, -1] : known;
      for (const sign of signs)
        close(
          lifting.put(normColumn, 1).term(operand, -sign),
          1,
          0,
          OPERAND_KEYS + 2 * (tape.start[node] + k) + (sign > 0 ? 0 : 1),
        );
    }
    writeNormFloor(lifting, node);
    return "convex";
  }
  // ‖a‖₂ ≤ Σ|a|, and |t| = 2·max(t, 0) − t.
  const chords = operands.map((operand) => rampChord(ranges.of(operand)));
  const limit = chords.reduce((sum, [, intercept]) => sum + 2 * intercept, 0);
  if (usable(limit)) {
    lifting.put(normColumn, 1);
    for (const [k, [slope]] of chords.entries()) lifting.term(operands[k], 1 - 2 * slope);
    close(lifting, -1, limit, keyOf(node, side, 0));
  }
  normCeiling(lifting, node, clamp(ranges.upper[node], 0, STEEPEST), keyOf(node, side, 1));
  return "loose";
}

/** Σ of the chords of a² over the ranges, at the given values: an upper bound on ‖a‖². */
export function chordSquares(lifting: Lifting, node: number, values: Float64Array): number {
  const { lower, upper } = lifting.ranges;
  return operandsAt(lifting, node).reduce((sum, a) => sum + (lower[a] + upper[a]) * values[a] - lower[a] * upper[a], 0);
}

/** w ≤ √S ≤ level/2 + S/(2·level), where S is the sum of the chords of the squares. */
export function normCeiling(lifting: Lifting, node: number, level: number, key: number): void {
  const { lower, upper } = lifting.ranges;
  const operands = operandsAt(lifting, node);
  if (!operands.every((a) => usable(magnitudes([lower[a], upper[a]])[1] / level))) return;
  lifting.put(lifting.column(node), 1);
  for (const a of operands) lifting.term(a, -(lower[a] + upper[a]) / (2 * level));
  close(
    lifting,
    -1,
    operands.reduce((sum, a) => sum - (lower[a] * upper[a]) / (2 * level), level / 2),
    key,
  );
}

export function envelope(
  lifting: Lifting,
  node: number,
  side: number,
  isBinary: (node: number) => boolean,
  isLarge: boolean,
): Fit {
  switch (lifting.tape.op[node]) {
    case Op.call:
      return callEnvelope(lifting, node, side, isLarge);
    case Op.product:
      return productEnvelope(lifting, node, side, isBinary);
    case Op.max:
      return maxEnvelope(lifting, node, side);
    default:
      return normEnvelope(lifting, node, side);
  }
}
