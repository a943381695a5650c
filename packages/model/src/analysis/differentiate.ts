/** Exact first and second derivatives on a tape, from the values that `evaluate` gave. At a kink, a subgradient. */

import type { Atom } from "../expression/atoms.ts";
import { Op, type Tape } from "./tape.ts";

/** Stands in for the infinite slope of a root at 0, which no solver can take. A large value, as of exp, has a large slope by right. */
const steepestAt = (value: number): number => 1e10 * (Number.isFinite(value) ? Math.max(1, Math.abs(value)) : 1);
const tamed = (slope: number, value: number): number =>
  Number.isNaN(slope) ? 0 : Math.sign(slope) * Math.min(Math.abs(slope), steepestAt(value));

/** Whether the derivatives that a root has at these values are the true ones, with no stand-in among them. */
export function hasTrueSlopes(tape: Tape, values: Float64Array, root: number): boolean {
  return tape
    .reach(root)
    .every(
      (node) =>
        !(
          Math.abs(tape.atoms.get(node)?.slope(values[tape.operands[tape.start[node]]]) ?? 0) > steepestAt(values[node])
        ) && Number.isFinite(values[node]),
    );
}

/** Calls back with the partial derivative of a node in each of its operands. */
function eachPartial(
  tape: Tape,
  values: Float64Array,
  node: number,
  visit: (operand: number, partial: number) => void,
): void {
  const { operands, weights } = tape;
  const first = tape.start[node];
  const end = tape.start[node + 1];
  const op = tape.op[node];
  let chosen = false;
  for (let at = first; at < end; at += 1) {
    const value = values[operands[at]];
    let partial = weights[at];
    if (op === Op.product) partial = values[operands[at === first ? first + 1 : first]];
    else if (op === Op.call) partial = tamed((tape.atoms.get(node) as Atom).slope(value), values[node]);
    else if (op === Op.norm) partial = values[node] > 0 ? value / values[node] : 0;
    else if (op === Op.max) {
      partial = !chosen && value === values[node] ? 1 : 0;
      chosen ||= partial === 1;
    }
    visit(operands[at], partial);
  }
}

function pullBack(tape: Tape, values: Float64Array, node: number, adjoints: Float64Array): void {
  const adjoint = adjoints[node];
  if (adjoint === 0) return;
  eachPartial(tape, values, node, (operand, partial) => {
    adjoints[operand] += adjoint * partial;
  });
}

/** Leaves in `adjoints` the derivative of the root in each node that it reaches; other entries are untouched. */
export function gradientInto(tape: Tape, values: Float64Array, root: number, adjoints: Float64Array): void {
  const nodes = tape.reach(root);
  for (const node of nodes) adjoints[node] = 0;
  adjoints[root] = 1;
  for (let k = nodes.length - 1; k >= 0; k -= 1) pullBack(tape, values, nodes[k], adjoints);
}

/** The derivative of every node in one leaf. */
export function slopesIn(tape: Tape, values: Float64Array, leaf: number): Float64Array {
  const slopes = new Float64Array(tape.size);
  slopes[leaf] = 1;
  let slope = 0;
  const gather = (operand: number, partial: number): void => {
    if (slopes[operand] !== 0) slope += partial * slopes[operand];
  };
  for (let node = leaf + 1; node < tape.size; node += 1) {
    slope = 0;
    eachPartial(tape, values, node, gather);
    slopes[node] = slope;
  }
  return slopes;
}

/**
 * The Hessian of Σ adjoints[n]·n, as Σ over nodes of adjoint · ∂²node/∂a∂b · ∇a ∇bᵀ. It calls back with pairs of leaves
 * (first ≥ second), the same pairs in the same order at every point; a pair may come several times. It spends `adjoints`.
 */
export function eachSecondDerivative(
  tape: Tape,
  values: Float64Array,
  adjoints: Float64Array,
  visit: (first: number, second: number, value: number) => void,
): void {
  for (let node = tape.size - 1; node >= 0; node -= 1) pullBack(tape, values, node, adjoints);
  const scratch = new Float64Array(tape.size);
  type Sparse = [leaf: number, slope: number][];
  const gradient = (node: number): Sparse => {
    gradientInto(tape, values, node, scratch);
    return tape.reach(node).flatMap((leaf): Sparse => (tape.op[leaf] === Op.variable ? [[leaf, scratch[leaf]]] : []));
  };
  const outer = (left: Sparse, right: Sparse, weight: number): void => {
    for (const [first, a] of left)
      for (const [second, b] of right) if (first >= second) visit(first, second, weight * a * b);
  };
  for (let node = 0; node < tape.size; node += 1) {
    const op = tape.op[node];
    if (op !== Op.product && op !== Op.call && op !== Op.norm) continue;
    const operandNodes = [...tape.operands.subarray(tape.start[node], tape.start[node + 1])];
    const parts = operandNodes.map(gradient);
    if (op === Op.product) {
      outer(parts[0], parts[1], adjoints[node]);
      outer(parts[1], parts[0], adjoints[node]);
    } else if (op === Op.call) {
      outer(
        parts[0],
        parts[0],
        adjoints[node] * tamed((tape.atoms.get(node) as Atom).bend(values[operandNodes[0]]), values[node]),
      );
    } else {
      // The Hessian of a norm n is (Σ ∇a ∇aᵀ − ∇n ∇nᵀ) / n.
      const weight = adjoints[node] * tamed(1 / values[node], 0);
      for (const part of parts) outer(part, part, weight);
      const whole = gradient(node);
      outer(whole, whole, -weight);
    }
  }
}
