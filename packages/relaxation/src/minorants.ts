/**
 * The multipliers of a relaxation mix the cuts on each convex node into one plane beneath it. With those planes in place of the nodes,
 * each row is linear, and the same multipliers give the same bound.
 */

import { Op } from "@irop/model";
import type { Relaxation } from "./relaxation.ts";

type Plane = ReadonlyMap<number, number>;

/** For a row of the problem, the slopes of its plane, by variable. */
export function minorantsOf(relaxation: Relaxation, duals: ArrayLike<number>): (row: number) => Plane {
  const { lp, ties, taped } = relaxation;
  const columnOf = (node: number): number => relaxation.columnOf(node);
  const { starts, indices, values } = lp;
  const nodeOf = new Int32Array(lp.columnCount).fill(-1);
  for (const nodes of [ties.keys(), taped.tape.leaves])
    for (const node of nodes) if (columnOf(node) >= 0) nodeOf[columnOf(node)] = node;
  const pulls = new Float64Array(lp.cost);
  for (let row = 0; row < lp.rowCount; row += 1)
    for (let at = starts[row]; at < starts[row + 1]; at += 1) pulls[indices[at]] -= duals[row] * values[at];

  const planes = new Map<number, Plane>();
  const addRow = (plane: Map<number, number>, row: number, factor: number, except = -1): void => {
    for (let at = starts[row]; at < starts[row + 1]; at += 1) {
      const node = nodeOf[indices[at]];
      if (node < 0 || node === except) continue;
      const add = (slope: number, index: number): unknown =>
        plane.set(index, (plane.get(index) ?? 0) + factor * values[at] * slope);
      if (ties.has(node)) planeOf(node).forEach(add);
      else add(1, taped.tape.datum[node]);
    }
  };
  const planeOf = (node: number): Plane => {
    if (planes.has(node)) return planes.get(node) as Plane;
    const [[first, end], column, plane] = [
      ties.get(node) as readonly [number, number],
      columnOf(node),
      new Map<number, number>(),
    ];
    if (taped.tape.op[node] === Op.sum) addRow(plane, first, 1, node);
    else {
      // What the other rows ask of the column is met by its own rows, and by its bound.
      let pull = pulls[column];
      for (let row = first; row < end; row += 1)
        for (let at = starts[row]; at < starts[row + 1]; at += 1)
          if (indices[at] === column) pull += duals[row] * values[at];
      for (let row = first; row < end; row += 1)
        if (duals[row] !== 0 && pull !== 0) addRow(plane, row, -duals[row] / pull, node);
    }
    planes.set(node, plane);
    return plane;
  };
  return (row) => {
    const plane = new Map<number, number>();
    addRow(plane, row, 1);
    return plane;
  };
}
