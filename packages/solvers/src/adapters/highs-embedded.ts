/** HiGHS as WebAssembly. */

import type loadHighs from "highs";
import type { Highs, IndexSelection, Model } from "highs";
import type { LinearBackend, Matrix } from "../backends/backend.ts";
import { highsBackend } from "./highs.ts";
import { type Instance, STATUS, type Watch } from "./highs-instance.ts";

const UNWATCHED_SECONDS = 0.9;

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

/** A callback at every simplex iteration would cost a fifth of the time, so a linear solve gets one only once it has proved slow. */
function run(highs: Highs, model: Model, integer: boolean, { seconds, shouldStop, onIncumbent }: Watch): void {
  const { callbackType } = highs.constants;
  const watch = (event: { data: { mip_gap?: number }; interrupt(): void }): undefined =>
    void (shouldStop?.(event.data.mip_gap) && event.interrupt());
  const report = ({ data }: { data: { mip_solution?: Float64Array } }): undefined =>
    void (data.mip_solution && onIncumbent?.(data.mip_solution));
  const isStaged = shouldStop !== undefined && !integer && seconds > UNWATCHED_SECONDS;
  // The binding takes only finite numbers.
  const limit = Math.min(seconds, Number.MAX_VALUE);
  model.options.set("time_limit", isStaged ? UNWATCHED_SECONDS : limit);
  model.zeroAllClocks();
  model.run(
    integer
      ? {
          ...(shouldStop && { [callbackType.mipInterrupt]: watch }),
          ...(onIncumbent && { [callbackType.mipImprovingSolution]: report }),
        }
      : undefined,
  );
  if (!isStaged || model.getModelStatus() !== STATUS.timeLimit || shouldStop()) return;
  model.options.set("time_limit", limit);
  model.run({ [callbackType.simplexInterrupt]: watch, [callbackType.ipmInterrupt]: watch });
}

const allOf = ({ length }: Float64Array): IndexSelection => ({ kind: "range", from: 0, to: length - 1 });

function instanceOf(highs: Highs): Instance {
  const model = highs.createModel();
  let isMixed = false;
  return {
    setOption: (name, value) => void model.options.set(name, value),
    load(matrix) {
      isMixed = matrix.integer !== undefined;
      pass(model, matrix);
    },
    setCost: (cost) => void model.changeColsCost(allOf(cost), cost),
    setBounds: (lower, upper) => void model.changeColsBounds(allOf(lower), lower, upper),
    setRowBounds: (lower, upper) => void (lower.length > 0 && model.changeRowsBounds(allOf(lower), lower, upper)),
    setBasis: ({ columns, rows }) => void model.setBasis({ colStatus: columns, rowStatus: rows }),
    setStart: (x) => void model.setSolution({ colValue: x }),
    run(watch) {
      run(highs, model, isMixed, watch);
      return model.getModelStatus();
    },
    solution() {
      const { colValue, rowDual } = model.getSolution();
      return { x: colValue, duals: rowDual };
    },
    basis() {
      const { colStatus, rowStatus } = model.getBasis();
      return { columns: colStatus, rows: rowStatus };
    },
    dualRay: () => model.getDualRay()?.values,
    search: () => ({
      hasPoint: model.info.get("primal_solution_status") === highs.constants.solutionStatus.feasible,
      bound: Number(model.info.get("mip_dual_bound")),
    }),
  };
}

const MOST_BYTES = 2 ** 31;
const OUT_OF_MEMORY =
  "The embedded HiGHS ran out of its 2 GiB of memory. A native one has no such limit: conda install -c conda-forge highs.";

/** Within HiGHS a failed allocation is an abort with no reason. Its arrays grow by doubling, so that can come from half the limit on. */
const isFailedAllocation = (error: unknown, { memoryBytes }: Highs): boolean =>
  error instanceof Error &&
  (/Unable to allocate|malloc failed/.test(error.message) ||
    (error.name === "RuntimeError" && memoryBytes > MOST_BYTES / 2));

export async function load(loader: typeof loadHighs): Promise<LinearBackend> {
  const highs = await loader({ print: () => undefined, printErr: () => undefined });
  const { major, minor, patch } = highs.version;
  const backend = highsBackend({ build: "embedded", version: `${major}.${minor}.${patch}` }, () => instanceOf(highs));
  let isOutOfMemory = false;
  return {
    ...backend,
    isOutOfMemory: () => isOutOfMemory,
    fault: () => (isOutOfMemory ? OUT_OF_MEMORY : undefined),
    solve(matrix, controls) {
      try {
        return backend.solve(matrix, controls);
      } catch (error) {
        if (!isFailedAllocation(error, highs)) throw error;
        isOutOfMemory = true;
        // What the call took is never given back. An error of this name has the module replaced for the next run.
        throw Object.assign(new Error(OUT_OF_MEMORY), { name: "RuntimeError" });
      }
    },
  };
}
