import TinyQueue from "tinyqueue";
import { type Interval, splitPoint } from "../arithmetic/interval.ts";

/**
 * Best-first branch and bound. `expand` settles a node, or returns the nodes that replace it. It goes on until
 * `isDone` is content with the least bound that is left, and returns the node that has it, if any is left.
 */
export function branchAndBound<Node extends { readonly bound: number; readonly depth?: number }>(
  roots: readonly Node[],
  expand: (node: Node) => readonly Node[],
  isDone: (least: Node, expanded: number) => boolean,
): Node | undefined {
  const queue = new TinyQueue<Node>([...roots], (a, b) =>
    a.bound === b.bound ? (b.depth ?? 0) - (a.depth ?? 0) : a.bound - b.bound,
  );
  for (let expanded = 0; queue.length > 0 && !isDone(queue.peek() as Node, expanded); expanded += 1)
    for (const child of expand(queue.pop() as Node)) queue.push(child);
  return queue.peek();
}

/** The two halves of a box, cut across one side. */
export function halves(box: readonly Interval[], along: number): Interval[][] {
  const middle = splitPoint(...box[along]);
  return [box.with(along, [box[along][0], middle]), box.with(along, [middle, box[along][1]])];
}
