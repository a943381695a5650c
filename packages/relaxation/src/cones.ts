/** A norm or a square as a second-order cone, and the cuts that an interior point's solution gives for it. */

import { CONIC_SOLVES, Op, type Tape } from "@irop/model";
import { type Cut, cutAt } from "./cuts.ts";
import { operandsAt } from "./envelopes.ts";
import { type Lifting, NODE_KEYS } from "./lifting.ts";
import { planeCut } from "./planes.ts";

export interface NodeCone {
  readonly node: number;
  readonly rows: readonly [first: number, end: number];
}

export const isConic = (tape: Tape, node: number): boolean =>
  tape.op[node] === Op.norm || tape.atoms.get(node)?.exponent === 2;

/** w ≥ a² is ‖(2a, w − 1)‖ ≤ w + 1. */
export function writeCone(lifting: Lifting, node: number): NodeCone {
  const [column, first] = [lifting.column(node), lifting.lp.rowCount];
  const isSquare = lifting.tape.op[node] === Op.call;
  lifting.put(column, 1).end(isSquare ? -1 : 0, Infinity, NODE_KEYS);
  for (const operand of operandsAt(lifting, node)) lifting.term(operand, isSquare ? 2 : 1).end(0, Infinity, NODE_KEYS);
  if (isSquare) lifting.put(column, 1).end(1, Infinity, NODE_KEYS);
  return { node, rows: [first, lifting.lp.rowCount] };
}

/** A norm is cut along its multipliers, which say which way to go even at the apex. With these cuts a linear program has the cones' optimum. */
export function cutsFromCones(
  tape: Tape,
  cones: readonly NodeCone[],
  values: Float64Array,
  duals: Float64Array,
): Cut[] {
  const largest = cones.reduce((most, { rows: [first] }) => Math.max(most, duals[first]), 0);
  return cones.flatMap(({ node, rows: [first, end] }) => {
    if (tape.op[node] === Op.call) return [cutAt(node, 1, values[tape.operands[tape.start[node]]], 1)];
    const direction = duals.slice(first + 1, end);
    const length = Math.sqrt(direction.reduce((sum, entry) => sum + entry * entry, 0));
    if (!(length > CONIC_SOLVES.idleCone * largest)) return [];
    return [
      planeCut(
        node,
        direction.map((entry) => -entry / length),
        1,
      ),
    ];
  });
}
