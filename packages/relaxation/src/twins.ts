/** Sums that differ only in sign and constant share their ranges. That is how λ − μ ≤ 0 keeps 1 / (μ − λ) to one side of its pole. */

import { addDown, addUp, flipped, Op, type Ranges, type Tape } from "@irop/model";

export type Twins = readonly (readonly [argument: number, root: number, isOpposite: boolean])[];

const MOST_TERMS = 8;

/** Pairs the arguments of functions, and the factors of products, with rows. */
export function twinsOf(tape: Tape, roots: readonly number[]): Twins {
  const keyOf = (node: number, sign: number): string | undefined => {
    const [first, end] = [tape.start[node], tape.start[node + 1]];
    if (tape.op[node] !== Op.sum || end - first > MOST_TERMS) return undefined;
    return String(
      Array.from(
        tape.operands.subarray(first, end),
        (operand, k) => `${operand} ${sign * tape.weights[first + k]}`,
      ).sort(),
    );
  };
  const curved = [...tape.op.keys()].filter((node) => tape.op[node] === Op.call || tape.op[node] === Op.product);
  const operands = new Set(
    curved.flatMap((node) => [...tape.operands.subarray(tape.start[node], tape.start[node + 1])]),
  );
  const sums = [...operands].filter((operand) => tape.op[operand] === Op.sum);
  const rows = new Map(sums.length === 0 ? [] : roots.map((root) => [keyOf(root, 1), root]));
  rows.delete(undefined);
  return sums.flatMap((argument) =>
    [1, -1].flatMap((sign): Twins => {
      const root = rows.get(keyOf(argument, sign));
      return root === undefined ? [] : [[argument, root, sign < 0]];
    }),
  );
}

export function narrowTwins(twins: Twins, ranges: Ranges): void {
  const { datum } = ranges.tape;
  for (const [argument, root, isOpposite] of twins) {
    const terms = [addDown(ranges.lower[root], -datum[root]), addUp(ranges.upper[root], -datum[root])] as const;
    const [lower, upper] = isOpposite ? flipped(terms) : terms;
    ranges.narrow(argument, addDown(lower, datum[argument]), addUp(upper, datum[argument]));
  }
}
