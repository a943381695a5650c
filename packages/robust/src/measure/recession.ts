import { CONVERGED, distanceToEnd, LinearProgram, type Model } from "@irop/model";
import { isImprovingRay, type Session } from "@irop/solvers";

/** Whether U has a direction d ≠ 0 with a·d ≤ 0 for every slope a. A polyhedron with one, and an interior, has infinite volume. */
export function recedes(
  slopes: readonly [position: number, slope: number][][],
  model: Model,
  session: Session,
): boolean {
  const isEndless = (index: number, sign: number): number => Number(distanceToEnd(model, index, sign) === Infinity);
  if (model.coordinates.every((index) => !isEndless(index, -1) && !isEndless(index, 1))) return false;
  // A cone other than {0} reaches out along a generic cost, or along its opposite.
  return [1, -1].some((sign) => {
    const cone = new LinearProgram();
    for (const index of model.coordinates) {
      const column = cone.addColumn(0 - isEndless(index, -1), isEndless(index, 1));
      cone.cost[column] = sign * (2 + Math.sin(column + 1));
    }
    for (const row of slopes) cone.addRow(row, -Infinity, 0);
    const { x, value } = session.solveLinear(cone);
    return x !== undefined && value < -CONVERGED && isImprovingRay(cone, x);
  });
}
