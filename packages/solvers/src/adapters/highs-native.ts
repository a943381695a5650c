/** A native HiGHS, through its C interface. */

import type Koffi from "koffi";
import type { LinearBackend, Matrix, Statuses } from "../backends/backend.ts";
import { highsBackend } from "./highs.ts";
import type { Instance, Watch } from "./highs-instance.ts";
import type { OptionValue } from "./highs-options.ts";
import type { Library } from "./native-library.ts";

/** The options that irop sets came with this version. */
const [MAJOR, LEAST_MINOR] = [1, 15];
const [ERROR, ROW_WISE, MINIMISE, FEASIBLE] = [-1, 2, 1, 2];
const CALLBACKS = { simplex: 1, interiorPoint: 2, improvingSolution: 4, search: 6 };

/** Why irop cannot use a build, if it cannot. */
export function unsuitability(version: string, integerBytes: number): string | undefined {
  const [major, minor] = version.split(".").map(Number);
  if (major !== MAJOR || minor < LEAST_MINOR)
    return `it is version ${version}, and irop needs ${MAJOR}.${LEAST_MINOR} or a later ${MAJOR}.x`;
  return integerBytes === 4 ? undefined : `it has ${8 * integerBytes}-bit integers, and irop needs 32-bit ones`;
}

function functionsOf(koffi: typeof Koffi, library: Library) {
  const of = (name: string, parameters = "", result = "int") =>
    library.func(`${result} Highs_${name}(void *highs${parameters && `, ${parameters}`})`);
  const pointers = (count: number): string => Array(count).fill("void *").join(", ");
  // The type has no name, as koffi's are shared by the whole process.
  const callback = koffi.pointer(koffi.proto("void", ["int", "void *", "void *", "void *", "void *"]));
  return {
    callback,
    create: library.func("void *Highs_create()"),
    setOption: of("setStringOptionValue", "const char *, const char *"),
    setNumber: of("setDoubleOptionValue", "const char *, double"),
    pass: of("passMip", `int, int, int, int, int, double, ${pointers(9)}`),
    setCost: of("changeColsCostByRange", "int, int, void *"),
    setBounds: of("changeColsBoundsByRange", `int, int, ${pointers(2)}`),
    setRowBounds: of("changeRowsBoundsByRange", `int, int, ${pointers(2)}`),
    setBasis: of("setBasis", pointers(2)),
    setSolution: of("setSolution", pointers(4)),
    setCallback: library.func("Highs_setCallback", "int", ["void *", callback, "void *"]),
    startCallback: of("startCallback", "int"),
    stopCallback: of("stopCallback", "int"),
    item: of("getCallbackDataOutItem", "const char *", "void *"),
    zeroClocks: of("zeroAllClocks"),
    run: of("run"),
    status: of("getModelStatus"),
    solution: of("getSolution", pointers(4)),
    basis: of("getBasis", pointers(2)),
    dualRay: of("getDualRay", pointers(2)),
    integerInfo: of("getIntInfoValue", "const char *, void *"),
    numberInfo: of("getDoubleInfoValue", "const char *, void *"),
    releaseMemory: of("releaseMemory"),
  };
}

function accepted(status: number): void {
  if (status === ERROR) throw new Error("HiGHS refuses the program.");
}

class NativeInstance implements Instance {
  private readonly highs: unknown;
  private size = { columns: 0, rows: 0 };
  private isMixed = false;
  private watch: Watch = { seconds: 0 };
  /** What a callback threw. It must not unwind through C++, so the solver is stopped first. */
  private thrown: { error: unknown } | undefined;
  private isFlagged = false;

  constructor(
    private readonly koffi: typeof Koffi,
    private readonly api: ReturnType<typeof functionsOf>,
  ) {
    this.highs = api.create();
    this.setOption("output_flag", false);
    // A callback from another thread would wait for this one for ever. A sweep has its own threads.
    this.setOption("threads", 1);
    api.setCallback(this.highs, koffi.register(this.onEvent, api.callback), null);
  }

  private readonly onEvent = (kind: number, _message: unknown, output: unknown, input: unknown): void => {
    const { koffi, api, watch } = this;
    let stops = true;
    try {
      if (kind === CALLBACKS.improvingSolution) {
        const x = new Float64Array(koffi.view(api.item(output, "mip_solution"), 8 * this.size.columns));
        watch.onIncumbent?.(x.slice());
      } else
        stops =
          watch.shouldStop?.(
            kind === CALLBACKS.search ? koffi.decode(api.item(output, "mip_gap"), "double") : undefined,
          ) === true;
    } catch (error) {
      this.thrown ??= { error };
    }
    // The first field of the input is the flag. HiGHS keeps it from one run to the next.
    if (kind !== CALLBACKS.improvingSolution && (stops || this.thrown || this.isFlagged)) {
      this.isFlagged = stops || this.thrown !== undefined;
      koffi.encode(input, "int", Number(this.isFlagged));
    }
  };

  setOption(name: string, value: OptionValue): void {
    if (this.api.setOption(this.highs, name, String(value)) === ERROR)
      throw new Error(`HiGHS refuses the option ${name} = ${value}.`);
  }

  load(matrix: Matrix): void {
    const { api, highs } = this;
    const { cost, lower, upper, rowLower, rowUpper, starts, indices, values, integer = null } = matrix;
    this.size = { columns: cost.length, rows: rowLower.length };
    this.isMixed = integer !== null;
    const passed = api.pass(
      highs,
      cost.length,
      rowLower.length,
      values.length,
      ROW_WISE,
      MINIMISE,
      0,
      cost,
      lower,
      upper,
      rowLower,
      rowUpper,
      starts,
      indices,
      values,
      integer,
    );
    accepted(passed);
  }

  setCost(cost: Float64Array): void {
    accepted(this.api.setCost(this.highs, 0, cost.length - 1, cost));
  }

  setBounds(lower: Float64Array, upper: Float64Array): void {
    accepted(this.api.setBounds(this.highs, 0, lower.length - 1, lower, upper));
  }

  setRowBounds(lower: Float64Array, upper: Float64Array): void {
    if (lower.length > 0) accepted(this.api.setRowBounds(this.highs, 0, lower.length - 1, lower, upper));
  }

  setBasis({ columns, rows }: Statuses): void {
    this.api.setBasis(this.highs, columns, rows);
  }

  setStart(x: Float64Array): void {
    this.api.setSolution(this.highs, x, null, null, null);
  }

  run(watch: Watch): number {
    const { api, highs } = this;
    [this.watch, this.thrown] = [watch, undefined];
    const kinds = [
      ...(!watch.shouldStop ? [] : this.isMixed ? [CALLBACKS.search] : [CALLBACKS.simplex, CALLBACKS.interiorPoint]),
      ...(watch.onIncumbent ? [CALLBACKS.improvingSolution] : []),
    ];
    api.setNumber(highs, "time_limit", watch.seconds);
    api.zeroClocks(highs);
    for (const kind of kinds) api.startCallback(highs, kind);
    api.run(highs);
    for (const kind of kinds) api.stopCallback(highs, kind);
    const { thrown } = this as NativeInstance;
    if (thrown) throw thrown.error;
    return api.status(highs);
  }

  solution(): { x: Float64Array; duals: Float64Array } {
    const [x, duals] = [new Float64Array(this.size.columns), new Float64Array(this.size.rows)];
    this.api.solution(this.highs, x, null, null, duals);
    return { x, duals };
  }

  basis(): Statuses {
    const [columns, rows] = [new Int32Array(this.size.columns), new Int32Array(this.size.rows)];
    this.api.basis(this.highs, columns, rows);
    return { columns, rows };
  }

  dualRay(): Float64Array | undefined {
    const [exists, ray] = [new Int32Array(1), new Float64Array(this.size.rows)];
    this.api.dualRay(this.highs, exists, ray);
    return exists[0] ? ray : undefined;
  }

  search(): { hasPoint: boolean; bound: number } {
    const [status, bound] = [new Int32Array(1), Float64Array.of(-Infinity)];
    this.api.integerInfo(this.highs, "primal_solution_status", status);
    this.api.numberInfo(this.highs, "mip_dual_bound", bound);
    return { hasPoint: status[0] === FEASIBLE, bound: bound[0] };
  }

  release(): void {
    this.watch = { seconds: 0 };
    this.api.releaseMemory(this.highs);
  }
}

export function backendOn(koffi: typeof Koffi, library: Library): LinearBackend {
  const version: string = library.func("const char *Highs_version()")();
  const reason = unsuitability(version, library.func("int Highs_getSizeofHighsInt(void *highs)")(null));
  if (reason) throw new Error(reason);
  const api = functionsOf(koffi, library);
  return highsBackend({ build: "native", version }, () => new NativeInstance(koffi, api));
}
