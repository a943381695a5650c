import { LinearProgram, type Model, roomOf } from "@irop/compiler";
import type { Session } from "../session.ts";

/** Whether U has a direction d ≠ 0 with a·d ≤ 0 for every slope a. A polyhedron with one, and an interior, has infinite volume. */
export function recedes(
  slopes: readonly [position: number, slope: number][][],
  model: Model,
  session: Session,
): boolean {
  const isEndless = (index: number, sign: number): number => Number(roomOf(model, index, sign) === Infinity);
  if (model.coordinates.every((index) => !isEndless(index, -1) && !isEndless(index, 1))) return false;
  // A cone other than {0} reaches out along a generic cost, or along its opposite.
  return [1, -1].some((sign) => {
    const lp = new LinearProgram();
    for (const index of model.coordinates) {
      const column = lp.addColumn(0 - isEndless(index, -1), isEndless(index, 1));
      lp.cost[column] = sign * (2 + Math.sin(column + 1));
    }
    for (const row of slopes) lp.addRow(row, -Infinity, 0);
    const { x, value } = session.solveLinear(lp);
    const total = (row: [number, number][], each: (term: number) => number): number =>
      row.reduce((sum, [position, slope]) => sum + each(slope * (x as Float64Array)[position]), 0);
    return value < -1e-6 && slopes.every((row) => total(row, Number) <= 1e-14 * total(row, Math.abs));
  });
}
