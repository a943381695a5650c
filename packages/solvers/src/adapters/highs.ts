/** How HiGHS is driven, whether it is the embedded build or a native one. */

import type { Controls, HighsBuild, LinearBackend, Matrix, Outcome } from "../backends/backend.ts";
import { HeldProgram } from "./highs-held.ts";
import { type Instance, STATUS, type Watch } from "./highs-instance.ts";
import { optionsFor } from "./highs-options.ts";
import { runShifted } from "./highs-shifting.ts";

/** With no more rows, a first phase is over before a shift of the costs would repay its second run. */
const FEW_ROWS = 500;
const MANY_ROWS = 20_000;

/** A basis turns presolve off. Where most of many rows only define one column by another, presolve is worth more. */
function isMostlyDefinitions({ rowLower, rowUpper, starts }: Matrix): boolean {
  const count = rowLower.reduce(
    (sum, lower, row) => sum + Number(lower === rowUpper[row] && starts[row + 1] - starts[row] <= 2),
    0,
  );
  return rowLower.length > MANY_ROWS && count > rowLower.length / 2;
}

function outcomeOf(held: HeldProgram, status: number, { integer }: Matrix, isPresolved: boolean): Outcome {
  const { instance } = held;
  if (status === STATUS.infeasible)
    return { status: "infeasible", duals: integer || isPresolved ? undefined : instance.dualRay() };
  if (status === STATUS.unbounded) return { status: "unbounded" };
  const stopped = status === STATUS.timeLimit || status === STATUS.interrupted;
  if (status !== STATUS.optimal && !stopped) return { status: "failed" };
  if (integer) {
    const { hasPoint, bound } = instance.search();
    return { status: stopped ? "stopped" : "optimal", x: hasPoint ? instance.solution().x : undefined, bound };
  }
  if (stopped) return { status: "stopped" };
  return { status: "optimal", ...instance.solution(), basis: held.optimalBasis() };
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

function solveOn(held: HeldProgram, matrix: Matrix, controls: Controls): Outcome {
  const basis = controls.basis && !matrix.integer && !isMostlyDefinitions(matrix) ? controls.basis : undefined;
  const [options, watch] = [optionsFor(matrix, { ...controls, basis }), watchOf(matrix, controls)];
  held.setOptions(options);
  const staysDualFeasible = held.take(matrix, basis);
  if (matrix.integer && controls.start) held.instance.setStart(controls.start);
  const status =
    basis?.duals && !staysDualFeasible && matrix.rowLower.length > FEW_ROWS
      ? runShifted(held, matrix, basis.columns, basis.duals, watch)
      : held.instance.run(watch);
  return outcomeOf(held, status, matrix, options.presolve === "on" && basis === undefined);
}

export function highsBackend(build: HighsBuild, create: () => Instance): LinearBackend {
  // An instance serves call after call. A call from within a search needs another.
  const idle: HeldProgram[] = [];
  return {
    name: "highs",
    kind: "linear",
    build,
    isNative: build.build === "native",
    attempts: 5,
    boundsIntegers: true,
    solve(matrix, controls) {
      const held = idle.pop() ?? new HeldProgram(create());
      try {
        return solveOn(held, matrix, controls);
      } finally {
        idle.push(held);
      }
    },
    release() {
      for (const held of idle) held.release();
    },
  };
}
