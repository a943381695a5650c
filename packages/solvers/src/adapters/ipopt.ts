/** Ipopt's C interface through koffi. Both are optional. */

import process from "node:process";
import { diagnose, fail } from "@irop/dsl";
import { clamp, LOCAL_SOLVES } from "@irop/model";
import type Koffi from "koffi";
import { BrokenBackend, type Outcome, type SmoothBackend, type SmoothProblem } from "../backends/backend.ts";
import { type Library, openLibrary } from "./native-library.ts";
import { exclusively } from "./process-lock.ts";

const LIBRARIES = [
  "libipopt.so.1",
  "libipopt.so.3",
  "libipopt.so",
  "libipopt.dylib",
  "/opt/homebrew/lib/libipopt.dylib",
  "ipopt-3.dll",
];
const INSTALL =
  'On Debian or Ubuntu run "apt-get install coinor-libipopt1v5"; on macOS, "brew install ipopt". It also needs the optional npm package koffi.';

/** The arguments of each callback: int, double or pointer. The types have no names, as koffi's are shared by the whole process. */
const CALLBACKS = {
  objective: "ipipp",
  rows: "ipiipp",
  gradient: "ipipp",
  jacobian: "ipiiipppp",
  hessian: "ipidipiipppp",
  progress: "iiddddddddip",
};
const C_TYPES: Record<string, string> = { i: "int", d: "double", p: "void *" };
const TEXT_OPTIONS = { sb: "yes", option_file_name: "", mu_strategy: "adaptive" };
const NUMBER_OPTIONS = {
  tol: LOCAL_SOLVES.optimality,
  constr_viol_tol: LOCAL_SOLVES.feasibility,
  acceptable_tol: LOCAL_SOLVES.acceptableOptimality,
  acceptable_constr_viol_tol: LOCAL_SOLVES.acceptableFeasibility,
  bound_relax_factor: 0,
};
const STALLED_STEPS = 3;
/** By return code: solved, acceptable, locally infeasible, diverging. */
const STATUSES: Record<number, Outcome["status"]> = { 0: "optimal", 1: "optimal", 2: "infeasible", 4: "unbounded" };
/** Ipopt takes a bound this large for none. */
const NO_BOUND = 2e19;

function refuse(cause: string, isBroken: boolean): never {
  const message = `The ipopt back end could not be loaded: ${cause}.`;
  if (isBroken)
    throw new BrokenBackend([
      diagnose(undefined, message, `Mend it, or set IROP_IPOPT to another library or to none. ${INSTALL}`),
    ]);
  return fail(undefined, message, INSTALL);
}

export async function load(): Promise<SmoothBackend> {
  const named = process.env.IROP_IPOPT || undefined;
  if (named === "none") refuse("IROP_IPOPT is none", false);
  const opened = openLibrary(named === undefined ? LIBRARIES : [named], backendOn);
  return "backend" in opened
    ? opened.backend
    : refuse(opened.cause, opened.isBroken || (named !== undefined && opened.hasKoffi));
}

function functionsOf(koffi: typeof Koffi, library: Library) {
  const types = Object.values(CALLBACKS).map((letters) =>
    koffi.pointer(
      koffi.proto(
        "int",
        [...letters].map((letter) => C_TYPES[letter]),
      ),
    ),
  );
  const create = library.func("CreateIpoptProblem", "void *", [
    "int",
    "double *",
    "double *",
    "int",
    "double *",
    "double *",
    "int",
    "int",
    "int",
    ...types.slice(0, 5),
  ]);
  const setProgress = library.func("SetIntermediateCallback", "int", ["void *", types[5]]);
  const setText = library.func("int AddIpoptStrOption(void *problem, const char *name, const char *value)");
  const setNumber = library.func("int AddIpoptNumOption(void *problem, const char *name, double value)");
  const setInteger = library.func("int AddIpoptIntOption(void *problem, const char *name, int value)");
  const run = library.func(
    "int IpoptSolve(void *problem, _Inout_ double *x, void *rows, void *value, void *a, void *b, void *c, void *data)",
  );
  const free = library.func("void FreeIpoptProblem(void *problem)");
  return { types, create, setProgress, setText, setNumber, setInteger, run, free };
}

/** In the order of `CALLBACKS`. */
function callbacksFor(
  koffi: typeof Koffi,
  problem: SmoothProblem,
  hessian: ReturnType<SmoothProblem["hessian"]>,
  isOver: () => boolean,
): ((...pointers: unknown[]) => number)[] {
  const doubles = (pointer: unknown, count: number): Float64Array =>
    new Float64Array(count === 0 ? new ArrayBuffer(0) : koffi.view(pointer, 8 * count));
  const write = (pointer: unknown, values: Float64Array | Int32Array): 1 => {
    if (values.length > 0)
      new Uint8Array(koffi.view(pointer, values.byteLength)).set(
        new Uint8Array(values.buffer, values.byteOffset, values.byteLength),
      );
    return 1;
  };
  const { pattern } = problem;
  const [n, m] = [problem.start.length, problem.equality.length];
  const at = (x: unknown) => problem.evaluate(doubles(x, n));
  return [
    (_n, x, _fresh, value) => write(value, Float64Array.of(at(x).objective)),
    (_n, x, _fresh, _m, values) => write(values, at(x).rows),
    (_n, x, _fresh, values) => write(values, at(x).gradient),
    (_n, x, _fresh, _m, _count, rows, columns, values) =>
      values ? write(values, at(x).jacobian) : write(rows, pattern.rows) && write(columns, pattern.columns),
    (_n, x, _fresh, weight, _m, multipliers, _again, _count, rows, columns, values) => {
      if (hessian === undefined) return 0;
      if (!values) return write(rows, hessian.rows) && write(columns, hessian.columns);
      return write(values, hessian.evaluate(doubles(x, n), weight as number, doubles(multipliers, m)));
    },
    () => Number(!isOver()),
  ];
}

function solveWith(
  koffi: typeof Koffi,
  ipopt: ReturnType<typeof functionsOf>,
  problem: SmoothProblem,
  isOver: () => boolean,
): Outcome {
  const { types, create, setProgress, setText, setNumber, setInteger, run, free } = ipopt;
  const { pattern, equality } = problem;
  const [n, m] = [problem.start.length, equality.length];
  const hessian = problem.hessian();
  const registered = callbacksFor(koffi, problem, hessian, isOver).map((callback, k) =>
    koffi.register(callback, types[k]),
  );
  const limits = (values: Float64Array): Float64Array => values.map((value) => clamp(value, -NO_BOUND, NO_BOUND));
  const rowLower = Float64Array.from(equality, (isEquality) => (isEquality ? 0 : -NO_BOUND));
  const [rowsFrom, rowsTo] = m === 0 ? [null, null] : [rowLower, new Float64Array(m)];
  const handle = create(
    n,
    limits(problem.lower),
    limits(problem.upper),
    m,
    rowsFrom,
    rowsTo,
    pattern.rows.length,
    hessian?.rows.length ?? 0,
    0,
    ...registered.slice(0, 5),
  );
  try {
    if (!handle) return { status: "failed" };
    for (const [name, value] of Object.entries(TEXT_OPTIONS)) setText(handle, name, value);
    for (const [name, value] of Object.entries(NUMBER_OPTIONS)) setNumber(handle, name, value);
    if (hessian === undefined) setText(handle, "hessian_approximation", "limited-memory");
    if (problem.noise) {
      for (const name of ["acceptable_obj_change_tol", "acceptable_compl_inf_tol"])
        setNumber(handle, name, problem.noise);
      setNumber(handle, "acceptable_tol", 1);
      setInteger(handle, "acceptable_iter", STALLED_STEPS);
    }
    setInteger(handle, "print_level", 0);
    setInteger(handle, "max_iter", hessian ? 300 : 80);
    setProgress(handle, registered[5]);
    const x = problem.start.slice();
    const code: number = run(handle, x, null, null, null, null, null, null);
    return { status: STATUSES[code] ?? "stopped", x };
  } finally {
    if (handle) free(handle);
    for (const callback of registered) koffi.unregister(callback);
  }
}

function backendOn(koffi: typeof Koffi, library: Library): SmoothBackend {
  const ipopt = functionsOf(koffi, library);
  return {
    name: "ipopt",
    isNative: true,
    kind: "smooth",
    attempts: 1,
    solve(problem, { seconds, shouldStop }): Outcome {
      const deadline = performance.now() + 1000 * seconds;
      const isOver = (): boolean => shouldStop?.() || performance.now() >= deadline;
      return exclusively(isOver, () => solveWith(koffi, ipopt, problem, isOver)) ?? { status: "stopped" };
    },
  };
}
