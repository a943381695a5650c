/** How HiGHS is driven, whether it is the embedded build or a native one. */

import { LINEAR_SOLVES, PROMISED_SHARE, ROUNDING, SOLVER_TOLERANCE } from "@irop/model";
import type { Controls, HighsBuild, LinearBackend, Matrix, Outcome, Statuses } from "../backends/backend.ts";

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
const [DUAL, PRIMAL] = [1, 4];
const [AUTOMATIC, DEVEX] = [-1, 1];

const MANY_ROWS = 20_000;

/** A basis turns presolve off. Where most of many rows only define one column by another, presolve is worth more. */
function isMostlyDefinitions({ rowLower, rowUpper, starts }: Matrix): boolean {
  const count = rowLower.reduce(
    (sum, lower, row) => sum + Number(lower === rowUpper[row] && starts[row + 1] - starts[row] <= 2),
    0,
  );
  return rowLower.length > MANY_ROWS && count > rowLower.length / 2;
}

/** Warm dual simplex; then cold; then primal with other scaling; then interior point; then looser tolerances. */
function optionsFor(
  matrix: Matrix,
  { attempt = 0, basis, afterCuts, gap = 0, isProof }: Controls,
): Record<string, OptionValue> {
  const isWide = matrix.cost.length > WIDE * matrix.rowLower.length;
  const wantsPresolve = (matrix.values.length > FEW_ENTRIES && !isWide) || matrix.integer !== undefined;
  const wantsSubMips = !isProof && (matrix.integer?.reduce((count, isWhole) => count + isWhole, 0) ?? 0) > FEW_INTEGERS;
  return {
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

export type OptionValue = boolean | number | string;

/** The model statuses of HiGHS's C interface that irop tells apart. */
export const STATUS = { optimal: 7, infeasible: 8, unbounded: 10, timeLimit: 13, interrupted: 17 };

/** What a run is to ask and to tell. */
export interface Watch {
  readonly seconds: number;
  /** A mixed-integer search gives its gap. */
  readonly shouldStop?: (gap?: number) => boolean;
  readonly onIncumbent?: (x: Float64Array) => void;
}

/** One `Highs` object. */
export interface Instance {
  setOption(name: string, value: OptionValue): void;
  /** Takes a program, with a basis or a point to start from, and returns its model status. */
  run(matrix: Matrix, from: Pick<Controls, "basis" | "start">, watch: Watch): number;
  solution(): { x: Float64Array; duals: Float64Array };
  basis(): Statuses;
  dualRay(): Float64Array | undefined;
  search(): { hasPoint: boolean; bound: number };
  /** Called once the outcome has been read. */
  release?(): void;
}

function outcomeOf(instance: Instance, status: number, { integer }: Matrix, isPresolved: boolean): Outcome {
  if (status === STATUS.infeasible)
    return { status: "infeasible", duals: integer || isPresolved ? undefined : instance.dualRay() };
  if (status === STATUS.unbounded) return { status: "unbounded" };
  const stopped = status === STATUS.timeLimit || status === STATUS.interrupted;
  if (status !== STATUS.optimal && !stopped) return { status: "failed" };
  if (integer) {
    const { hasPoint, bound } = instance.search();
    return { status: stopped ? "stopped" : "optimal", x: hasPoint ? instance.solution().x : undefined, bound };
  }
  return stopped ? { status: "stopped" } : { status: "optimal", ...instance.solution(), basis: instance.basis() };
}

function watchOf({ integer }: Matrix, { seconds, shouldStop, onIncumbent, onGap }: Controls): Watch {
  if (!integer) return { seconds, shouldStop };
  let isEnough = false;
  const stops = (gap = Infinity): boolean => {
    onGap?.(gap);
    return isEnough || shouldStop?.() === true;
  };
  const report = (x: Float64Array): void => {
    isEnough ||= onIncumbent?.(x) === true;
  };
  return { seconds, shouldStop: (shouldStop || onIncumbent) && stops, onIncumbent: onIncumbent && report };
}

export function highsBackend(build: HighsBuild, create: () => Instance): LinearBackend {
  // An instance serves call after call, with the options that it has by then. A call from within a search needs another.
  const idle: { instance: Instance; current: Record<string, OptionValue> }[] = [];
  return {
    name: "highs",
    kind: "linear",
    build,
    isNative: build.build === "native",
    attempts: 5,
    boundsIntegers: true,
    solve(matrix, given) {
      const controls = given.basis && isMostlyDefinitions(matrix) ? { ...given, basis: undefined } : given;
      const { instance, current } = idle.pop() ?? { instance: create(), current: {} };
      for (const [name, value] of Object.entries({ ...BASE_OPTIONS, ...optionsFor(matrix, controls) })) {
        if (current[name] !== value) instance.setOption(name, value);
        current[name] = value;
      }
      const { basis, start } = controls;
      try {
        const status = instance.run(matrix, matrix.integer ? { start } : { basis }, watchOf(matrix, controls));
        idle.push({ instance, current });
        return outcomeOf(instance, status, matrix, current.presolve === "on" && basis === undefined);
      } finally {
        instance.release?.();
      }
    },
  };
}
