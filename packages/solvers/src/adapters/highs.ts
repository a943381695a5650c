import { LINEAR_SOLVES, PROMISED_SHARE, ROUNDING, SOLVER_TOLERANCE } from "@irop/model";
import type { Highs, default as loadHighs, Model, OptionValue } from "highs";
import type { Controls, LinearBackend, Matrix, Outcome } from "../backends/backend.ts";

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
const UNWATCHED_SECONDS = 0.9;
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
function optionsFor(matrix: Matrix, { attempt = 0, basis, gap = 0, isProof }: Controls): Record<string, OptionValue> {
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
    simplex_iteration_limit: 20 * (matrix.cost.length + matrix.rowLower.length) + 1000,
    primal_feasibility_tolerance: attempt === 4 ? PROMISED_SHARE : SOLVER_TOLERANCE,
    dual_feasibility_tolerance: attempt === 4 ? PROMISED_SHARE : SOLVER_TOLERANCE,
  };
}

function pass(
  model: Model,
  { cost, lower, upper, integer, rowLower, rowUpper, starts, indices, values }: Matrix,
): void {
  const size = { numCols: cost.length, numRows: rowLower.length };
  const matrix = { format: "csr" as const, ...size, starts, indices, values };
  model.passModel({
    ...size,
    colCost: cost,
    colLower: lower,
    colUpper: upper,
    rowLower,
    rowUpper,
    matrix,
    ...(integer && { integrality: integer }),
  });
}

function outcomeOf(highs: Highs, model: Model, matrix: Matrix, isPresolved: boolean): Outcome {
  const codes = highs.constants.modelStatus;
  const status = model.getModelStatus();
  if (status === codes.infeasible)
    return { status: "infeasible", duals: matrix.integer || isPresolved ? undefined : model.getDualRay()?.values };
  if (status === codes.unbounded) return { status: "unbounded" };
  const stopped = status === codes.timeLimit || status === codes.interrupted;
  if (status !== codes.optimal && !stopped) return { status: "failed" };
  if (matrix.integer) {
    const found = model.info.get("primal_solution_status") === highs.constants.solutionStatus.feasible;
    return {
      status: stopped ? "stopped" : "optimal",
      x: found ? model.getSolution().colValue : undefined,
      bound: Number(model.info.get("mip_dual_bound")),
    };
  }
  if (stopped) return { status: "stopped" };
  const { colValue, rowDual } = model.getSolution();
  const { colStatus, rowStatus } = model.getBasis();
  return { status: "optimal", x: colValue, duals: rowDual, basis: { columns: colStatus, rows: rowStatus } };
}

/** A callback at every simplex iteration would cost a fifth of the time, so a linear solve gets one only once it has proved slow. */
function run(
  highs: Highs,
  model: Model,
  { integer }: Matrix,
  { shouldStop, seconds, onIncumbent, onGap }: Controls,
): void {
  const { callbackType, modelStatus } = highs.constants;
  let isEnough = false;
  const interrupt = (event: { interrupt(): void }): undefined =>
    void ((isEnough || shouldStop?.()) && event.interrupt());
  const watch = (event: { data: { mip_gap?: number }; interrupt(): void }): undefined => {
    onGap?.(event.data.mip_gap ?? Infinity);
    interrupt(event);
  };
  const isStaged = shouldStop !== undefined && !integer && seconds > UNWATCHED_SECONDS;
  // The binding takes only finite numbers.
  const limit = Math.min(seconds, Number.MAX_VALUE);
  model.options.set("time_limit", isStaged ? UNWATCHED_SECONDS : limit);
  model.zeroAllClocks();
  const report = ({ data }: { data: { mip_solution?: Float64Array } }): undefined => {
    isEnough ||= data.mip_solution !== undefined && onIncumbent?.(data.mip_solution) === true;
  };
  model.run(
    integer && {
      ...((shouldStop || onIncumbent) && { [callbackType.mipInterrupt]: watch }),
      ...(onIncumbent && { [callbackType.mipImprovingSolution]: report }),
    },
  );
  if (!isStaged || model.getModelStatus() !== modelStatus.timeLimit || shouldStop()) return;
  model.options.set("time_limit", limit);
  model.run({ [callbackType.simplexInterrupt]: interrupt, [callbackType.ipmInterrupt]: interrupt });
}

interface Instance {
  readonly model: Model;
  /** The options that it has now. */
  readonly current: Record<string, OptionValue>;
}

function newInstance(highs: Highs): Instance {
  const model = highs.createModel();
  model.options.set(BASE_OPTIONS);
  return { model, current: {} };
}

const MOST_BYTES = 2 ** 31;
const OUT_OF_MEMORY =
  "HiGHS ran out of its 2 GiB of memory, which no setting can raise. Make the model smaller, or export it with iropc compile for a native solver.";

/** Within HiGHS a failed allocation is an abort with no reason. Its arrays grow by doubling, so that can come from half the limit on. */
const isFailedAllocation = (error: unknown, { memoryBytes }: Highs): boolean =>
  error instanceof Error &&
  (/Unable to allocate|malloc failed/.test(error.message) ||
    (error.name === "RuntimeError" && memoryBytes > MOST_BYTES / 2));

export async function load(loader: typeof loadHighs): Promise<LinearBackend> {
  const highs = await loader({
    print: () => undefined,
    printErr: () => undefined,
  });
  // An instance serves call after call, and lives as long as the module. A call from within a search needs another.
  const idle: Instance[] = [];
  const solve: LinearBackend["solve"] = (matrix, given) => {
    const controls = given.basis && isMostlyDefinitions(matrix) ? { ...given, basis: undefined } : given;
    const { model, current } = idle.pop() ?? newInstance(highs);
    for (const [name, value] of Object.entries(optionsFor(matrix, controls))) {
      if (current[name] !== value) model.options.set(name, value);
      current[name] = value;
    }
    pass(model, matrix);
    const { basis } = controls;
    if (basis && !matrix.integer) model.setBasis({ colStatus: basis.columns, rowStatus: basis.rows });
    if (controls.start && matrix.integer) model.setSolution({ colValue: controls.start });
    run(highs, model, matrix, controls);

    idle.push({ model, current });
    return outcomeOf(highs, model, matrix, current.presolve === "on" && basis === undefined);
  };
  let isOutOfMemory = false;
  return {
    name: "highs",
    kind: "linear",
    attempts: 5,
    boundsIntegers: true,
    fault: () => (isOutOfMemory ? OUT_OF_MEMORY : undefined),
    solve(matrix, controls) {
      try {
        return solve(matrix, controls);
      } catch (error) {
        if (!isFailedAllocation(error, highs)) throw error;
        isOutOfMemory = true;
        // What the call took is never given back. An error of this name has the module replaced for the next run.
        throw Object.assign(new Error(OUT_OF_MEMORY), { name: "RuntimeError" });
      }
    },
  };
}
