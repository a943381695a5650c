/** (c + Σ wⱼ·|aⱼ|ᵖ)^(1/p) is a norm, and so convex, though a root of a convex function is not in general. */

import { LAST_BITS } from "../tolerances.ts";
import type { Ranges } from "./ranges.ts";
import { Op } from "./tape.ts";

export interface PNorm {
  readonly exponent: number;
  readonly constant: number;
  readonly weights: readonly number[];
  /** The nodes aⱼ. */
  readonly operands: readonly number[];
}

/** Whether a power undoes another, as 1/3 does 3. */
export const isRootOf = (root: number, exponent: number): boolean => Math.abs(root * exponent - 1) <= LAST_BITS;

export function pNormAt(ranges: Ranges, node: number): PNorm | undefined {
  const { tape } = ranges;
  const exponentAt = (at: number): number => tape.atoms.get(at)?.exponent ?? Number.NaN;
  const baseOf = (at: number): number => tape.operands[tape.start[at]];
  const root = exponentAt(node);
  if (!(root > 0 && root < 1)) return undefined;
  const sum = baseOf(node);
  if (tape.op[sum] !== Op.sum || tape.datum[sum] < 0) return undefined;
  const exponent = exponentAt(baseOf(sum));
  if (!isRootOf(root, exponent)) return undefined;
  const [weights, operands]: number[][] = [[], []];
  for (let at = tape.start[sum]; at < tape.start[sum + 1]; at += 1) {
    if (exponentAt(tape.operands[at]) !== exponent || !(tape.weights[at] > 0)) return undefined;
    const base = baseOf(tape.operands[at]);
    const isSize = tape.atoms.get(base)?.kink === true;
    if (!isSize && exponent % 2 !== 0 && !(ranges.lower[base] >= 0)) return undefined;
    weights.push(tape.weights[at]);
    operands.push(isSize ? baseOf(base) : base);
  }
  return { exponent, constant: tape.datum[sum], weights, operands };
}
