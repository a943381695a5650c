/**
 * A basis that is carried to other costs or coefficients is dual infeasible. HiGHS mends that in a first phase, which forgets
 * the bounds and can wander for longer than a cold start. So the costs are shifted until the basis is dual feasible, the dual
 * simplex makes it primal feasible, and the primal simplex then restores the costs (cost modification; Koberstein and Suhl).
 */

import { reducedCosts } from "@irop/model";
import { AT_LOWER, AT_ZERO, BASIC, type Matrix } from "../backends/backend.ts";
import type { HeldProgram } from "./highs-held.ts";
import { STATUS, type Watch } from "./highs-instance.ts";
import { DUAL, PRIMAL } from "./highs-options.ts";

/** The nearest costs under which the multipliers are dual feasible. A wrong sign is mirrored, since a 0 would be degenerate. */
function shiftedCost(matrix: Matrix, statuses: Int32Array, duals: Float64Array): Float64Array {
  const { slopes } = reducedCosts(matrix, duals);
  return matrix.cost.map((cost, column) => {
    const [status, slope] = [statuses[column], slopes[column]];
    if (status === BASIC || status === AT_ZERO) return cost - slope;
    const isWrong = matrix.lower[column] < matrix.upper[column] && (status === AT_LOWER ? slope < 0 : slope > 0);
    return isWrong ? cost - 2 * slope : cost;
  });
}

/** The held program must have the basis, whose multipliers these were. Returns the model status. */
export function runShifted(
  held: HeldProgram,
  matrix: Matrix,
  statuses: Int32Array,
  duals: Float64Array,
  watch: Watch,
): number {
  const { instance } = held;
  const started = performance.now();
  instance.setCost(shiftedCost(matrix, statuses, duals));
  const status = instance.run(watch);
  // Neither infeasibility nor a stop has to do with the costs.
  if (status === STATUS.infeasible || status === STATUS.timeLimit || status === STATUS.interrupted) return status;
  instance.setCost(matrix.cost);
  held.setOptions({ simplex_strategy: status === STATUS.optimal ? PRIMAL : DUAL });
  return instance.run({ ...watch, seconds: Math.max(0, watch.seconds - (performance.now() - started) / 1000) });
}
