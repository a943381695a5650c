/** The check of a solver's claim that a linear program is unbounded. */
import { clamp, LAST_BITS, LinearProgram, SOLVER_TOLERANCE } from "@irop/model";

/** The directions in which the program's feasible set has no end, each column within [−1, 1]. */
export function recessionCone(lp: LinearProgram): LinearProgram {
  const cone = new LinearProgram(lp.size + 1);
  for (const [column, cost] of lp.cost.entries()) {
    cone.addColumn(lp.lower[column] > -Infinity ? 0 : -1, lp.upper[column] < Infinity ? 0 : 1);
    cone.cost[column] = cost;
  }
  for (let row = 0; row < lp.rowCount; row += 1)
    cone.addRow(
      lp.entries(row),
      lp.rowLower[row] > -Infinity ? 0 : -Infinity,
      lp.rowUpper[row] < Infinity ? 0 : Infinity,
    );
  return cone;
}

/** Whether the direction lowers the cost and keeps every row, each to the rounding of its own terms, however small they are.
 * A row that a ray misses by any share at all ends it somewhere. */
export function isImprovingRay(cone: LinearProgram, solution: Float64Array): boolean {
  const ray = solution.map((value, column) =>
    Math.abs(value) < LAST_BITS ? 0 : clamp(value, cone.lower[column], cone.upper[column]),
  );
  const along = (entries: readonly (readonly [number, number])[]): [value: number, size: number] =>
    entries.reduce<[number, number]>(
      ([sum, size], [column, value]) => [sum + value * ray[column], size + Math.abs(value * ray[column])],
      [0, 0],
    );
  const keeps = (row: number): boolean => {
    const [value, size] = along(cone.entries(row));
    return value >= cone.rowLower[row] - LAST_BITS * size && value <= cone.rowUpper[row] + LAST_BITS * size;
  };
  const [change, size] = along([...cone.cost.entries()]);
  return change < -SOLVER_TOLERANCE * size && cone.rowLower.every((_, row) => keeps(row));
}
