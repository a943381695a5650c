/** By Hölder's inequality a norm lies above the plane d·a for each d of dual norm 1. */

import type { PNorm } from "@irop/model";
import { CUTS } from "@irop/model";
import { type Cut, type CutNode, cutAt, strays } from "./cuts.ts";
import { operandsAt } from "./envelopes.ts";
import { type Lifting, OPERAND_KEYS } from "./lifting.ts";

/** The last entry of `plane`, beyond those of the operands, is its constant. */
export const planeCut = (node: number, plane: Float64Array, size: number): Cut => ({
  ...cutAt(node, 1, 1, size),
  plane,
});

export function writePlanes(lifting: Lifting, node: number, operands: readonly number[], cuts: readonly Cut[]): void {
  for (const { plane = [], key, emphasis } of cuts) {
    // A solver would drop such an entry, and its multipliers would then not cancel. Without it the plane still lies below.
    const faint = CUTS.faintOperand * operands.reduce((most, _, part) => Math.max(most, Math.abs(plane[part])), 0);
    for (const [part, operand] of operands.entries())
      if (Math.abs(plane[part]) > faint) lifting.term(operand, -plane[part]);
    lifting.put(lifting.column(node), 1).end(plane[operands.length] ?? 0, Infinity, key, emphasis);
  }
}

/** No operand is larger than the norm, in which `scales` are their weights. Planes alone would leave an endless range unchecked. */
function boundOperands(
  lifting: Lifting,
  node: number,
  operands: readonly number[],
  scales: readonly number[],
  firstKey: number,
): void {
  for (const [part, operand] of operands.entries())
    for (const [side, end] of lifting.ranges.of(operand).entries())
      if (!Number.isFinite(end))
        lifting
          .put(lifting.column(node), 1)
          .term(operand, -Math.sign(end) * (scales[part] ?? 1))
          .end(0, Infinity, OPERAND_KEYS + 2 * (firstKey + part) + side);
}

/** A 2-norm that has nothing but planes, as those of an interior point's multipliers make the program small. */
export function cutByPlanes(lifting: Lifting, node: number, cuts: readonly Cut[]): CutNode {
  const operands = operandsAt(lifting, node);
  boundOperands(lifting, node, operands, [], lifting.tape.start[node]);
  writePlanes(lifting, node, operands, cuts);
  const lengthAt = (values: Float64Array): number => Math.sqrt(operands.reduce((sum, a) => sum + values[a] ** 2, 0));
  return byTangents(node, lengthAt, (values, length) => operands.map((a) => values[a] / length));
}

function byTangents(
  node: number,
  lengthAt: (values: Float64Array) => number,
  planeAt: (values: Float64Array, length: number) => number[],
): CutNode {
  const tangentsAt = (values: Float64Array): Cut[] => {
    const length = lengthAt(values);
    return length > 0 && length < Infinity ? [planeCut(node, Float64Array.from(planeAt(values, length)), length)] : [];
  };
  return {
    tangentsAt,
    separate: (values) => (strays(lengthAt(values), lengthAt(values) - values[node]) ? tangentsAt(values) : []),
  };
}

export function cutPNorm(lifting: Lifting, node: number, norm: PNorm, cuts: readonly Cut[]): CutNode {
  const { exponent, constant, weights, operands } = norm;
  const { tape } = lifting;
  const scales = weights.map((weight) => weight ** (1 / exponent));
  boundOperands(lifting, node, operands, scales, tape.start[tape.operands[tape.start[node]]]);
  writePlanes(lifting, node, operands, cuts);
  const lengthAt = (values: Float64Array): number =>
    operands.reduce((sum, a, part) => sum + weights[part] * Math.abs(values[a]) ** exponent, constant) **
    (1 / exponent);
  return byTangents(node, lengthAt, (values, length) => [
    ...operands.map((a, part) => weights[part] * Math.sign(values[a]) * Math.abs(values[a] / length) ** (exponent - 1)),
    constant / length ** (exponent - 1),
  ]);
}
