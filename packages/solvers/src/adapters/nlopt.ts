/** SLSQP from nlopt-js: quick on small problems, and dense. */

import { LOCAL_SOLVES } from "@irop/model";
import type { Outcome, SmoothBackend, SmoothProblem } from "../backends/backend.ts";

type Gradient = Float64Array | null;
type Rows = (x: Float64Array, jacobian: Gradient, values: Float64Array) => void;

interface Optimiser {
  setLowerBounds(bounds: number[]): void;
  setUpperBounds(bounds: number[]): void;
  setMinObjective(objective: (x: Float64Array, gradient: Gradient) => number, tolerance: number): void;
  addInequalityMConstraint(rows: Rows, tolerances: number[]): void;
  addEqualityMConstraint(rows: Rows, tolerances: number[]): void;
  setMaxtime(seconds: number): void;
  setMaxeval(count: number): void;
  optimize(start: number[]): { success: boolean };
}

interface Nlopt {
  readonly ready: Promise<void>;
  readonly Algorithm: { readonly LD_SLSQP: unknown };
  readonly Optimize: new (algorithm: unknown, size: number) => Optimiser;
  readonly GC: { flush(): void };
}

const MOST_COLUMNS = 120;
const MOST_ENTRIES = 40_000;
/** The package never frees its callbacks and vectors, and fails once its memory has to grow. A fresh copy starts clean. */
const CALLS_PER_COPY = 2000;

/** Runs the package's script, with these names in its scope. */
type RunScript = (scope: Record<string, unknown>) => void;

async function freshCopy(run: RunScript): Promise<Nlopt> {
  const holder = { exports: {} as Nlopt };
  run({
    module: holder,
    exports: holder.exports,
    console: { log: () => undefined, warn: () => undefined, error: () => undefined },
  });
  await holder.exports.ready;
  return holder.exports;
}

/** The package keeps every callback for good, so the callbacks are fixed and only this changes. */
let active: { problem: SmoothProblem; last: Float64Array } | undefined;

function objective(x: Float64Array, gradient: Gradient): number {
  const { problem, last } = active as NonNullable<typeof active>;
  const values = problem.evaluate(x);
  if (x.every(Number.isFinite)) last.set(x);
  gradient?.set(values.gradient);
  return values.objective;
}

const rowsOfKind =
  (wanted: boolean): Rows =>
  (x, jacobian, values) => {
    const { problem } = active as NonNullable<typeof active>;
    const { equality, pattern } = problem;
    const evaluated = problem.evaluate(x);
    jacobian?.fill(0);
    for (let row = 0, position = 0, at = 0; row < equality.length; row += 1) {
      for (; pattern.rows[at] === row; at += 1) {
        if (jacobian && equality[row] === wanted)
          jacobian[position * x.length + pattern.columns[at]] = evaluated.jacobian[at];
      }
      if (equality[row] === wanted) values[position++] = evaluated.rows[row];
    }
  };
const [inequalities, equalities] = [rowsOfKind(false), rowsOfKind(true)];

export async function load(run: RunScript): Promise<SmoothBackend> {
  let nlopt = await freshCopy(run);
  let calls = 0;
  let hasFailed = false;
  return {
    name: "nlopt",
    kind: "smooth",
    attempts: 1,
    tooLarge: (rows, columns) =>
      columns > MOST_COLUMNS || rows * columns > MOST_ENTRIES ? "SLSQP works with dense matrices" : undefined,
    isWornOut: () => hasFailed,
    async renew() {
      if (calls < CALLS_PER_COPY && !hasFailed) return;
      [calls, hasFailed] = [0, false];
      nlopt = await freshCopy(run);
    },
    solve(problem, { seconds }): Outcome {
      calls += 1;
      const last = problem.start.slice();
      active = { problem, last };
      try {
        const optimiser = new nlopt.Optimize(nlopt.Algorithm.LD_SLSQP, last.length);
        const tolerances = (wanted: boolean): number[] =>
          problem.equality.filter((equality) => equality === wanted).map(() => LOCAL_SOLVES.feasibility);
        optimiser.setLowerBounds([...problem.lower]);
        optimiser.setUpperBounds([...problem.upper]);
        optimiser.setMinObjective(objective, LOCAL_SOLVES.progress);
        if (tolerances(false).length > 0) optimiser.addInequalityMConstraint(inequalities, tolerances(false));
        if (tolerances(true).length > 0) optimiser.addEqualityMConstraint(equalities, tolerances(true));
        optimiser.setMaxtime(Math.min(seconds, 1e6));
        optimiser.setMaxeval(100 + 10 * last.length);
        // The last iterate is returned whatever the verdict: "limited by rounding" usually means converged.
        return { status: optimiser.optimize([...last]).success ? "optimal" : "stopped", x: last };
      } catch (error) {
        hasFailed = error instanceof TypeError;
        return { status: "failed", x: last };
      } finally {
        active = undefined;
        nlopt.GC.flush();
      }
    },
  };
}
