/** The options of HiGHS for each kind of program and each attempt. */

import { LINEAR_SOLVES, PROMISED_SHARE, ROUNDING, SOLVER_TOLERANCE } from "@irop/model";
import type { Controls, Matrix } from "../backends/backend.ts";

export type OptionValue = boolean | number | string;
export type Options = Record<string, OptionValue>;

const BASE_OPTIONS = {
  output_flag: false,

  // By default a bound or a cost of 1e20 is infinite.
  infinite_bound: 1e300,
  infinite_cost: 1e300,
  mip_abs_gap: LINEAR_SOLVES.absoluteGap,
  mip_heuristic_run_feasibility_jump: false,
};

/** Presolve costs more than it saves on a small program, and on one with far more columns than rows. */
const WIDE = 4;
const FEW_ENTRIES = 400;
/** With so few, a heuristic that solves a smaller mixed-integer program costs more than the whole tree. */
const FEW_INTEGERS = 50;
export const [DUAL, PRIMAL] = [1, 4];
const [AUTOMATIC, DEVEX] = [-1, 1];

/** Warm dual simplex; then cold; then primal with other scaling; then interior point; then looser tolerances. */
export function optionsFor(matrix: Matrix, { attempt = 0, basis, afterCuts, gap = 0, isProof }: Controls): Options {
  const isWide = matrix.cost.length > WIDE * matrix.rowLower.length;
  const wantsPresolve = (matrix.values.length > FEW_ENTRIES && !isWide) || matrix.integer !== undefined;
  const wantsSubMips = !isProof && (matrix.integer?.reduce((count, isWhole) => count + isWhole, 0) ?? 0) > FEW_INTEGERS;
  return {
    ...BASE_OPTIONS,
    mip_rel_gap: gap,
    mip_heuristic_run_rins: wantsSubMips,
    mip_heuristic_run_rens: wantsSubMips,
    mip_heuristic_run_root_reduced_cost: wantsSubMips,
    mip_feasibility_tolerance: attempt === 0 ? PROMISED_SHARE : SOLVER_TOLERANCE,
    // Its mixed-integer search also uses this as its zero, and with less than the default it proves false bounds.
    small_matrix_value: matrix.integer ? SOLVER_TOLERANCE : ROUNDING,
    presolve: attempt === 2 || (attempt === 0 && !wantsPresolve) ? "off" : "on",
    solver: attempt === 3 && !matrix.integer ? "ipm" : "choose",
    simplex_strategy: attempt === 2 ? PRIMAL : DUAL,
    // A warm primal run only restores shifted costs, and is a few steps from its end.
    primal_simplex_bound_perturbation_multiplier: basis ? 0 : 1,
    simplex_scale_strategy: attempt === 2 ? 4 : 2,
    // Exact steepest-edge weights for a given basis cost a solve with it for every row.
    simplex_dual_edge_weight_strategy: basis ? DEVEX : AUTOMATIC,
    // After a round of cuts, perturbed costs make the solve half as long again. Elsewhere they are needed: a degenerate program stalls without them.
    dual_simplex_cost_perturbation_multiplier: basis && afterCuts ? 0 : 1,
    simplex_iteration_limit: 20 * (matrix.cost.length + matrix.rowLower.length) + 1000,
    primal_feasibility_tolerance: attempt === 4 ? PROMISED_SHARE : SOLVER_TOLERANCE,
    dual_feasibility_tolerance: attempt === 4 ? PROMISED_SHARE : SOLVER_TOLERANCE,
  };
}
