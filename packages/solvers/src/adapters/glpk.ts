/** GLPK is GPL-3.0, so it stays an external dependency and is loaded only when it is chosen. */

import type { GLPK, LP } from "glpk.js/node";
import type { LinearBackend, Matrix, Outcome } from "../backends/backend.ts";

function toGlpk(glpk: GLPK, { cost, lower, upper, integer, rowLower, rowUpper, starts, indices, values }: Matrix): LP {
  const names = Array.from(cost, (_, column) => `c${column}`);
  // The wrapper takes ±MAX_VALUE for no bound, and gives a column [0, ∞) unless told otherwise.
  const limits = (lb: number, ub: number): { type: number; lb: number; ub: number } => {
    const [unlimitedAbove, limitedAbove] = lb > -Infinity ? [glpk.GLP_LO, glpk.GLP_DB] : [glpk.GLP_FR, glpk.GLP_UP];
    const unfixed = ub < Infinity ? limitedAbove : unlimitedAbove;
    const type = lb === ub ? glpk.GLP_FX : unfixed;
    return { type, lb: Math.max(lb, -Number.MAX_VALUE), ub: Math.min(ub, Number.MAX_VALUE) };
  };
  return {
    name: "irop",
    objective: {
      direction: glpk.GLP_MIN,
      name: "objective",
      vars: names.map((name, column) => ({ name, coef: cost[column] })),
    },
    subjectTo: Array.from(rowLower, (least, row) => ({
      name: `r${row}`,
      vars: Array.from(indices.subarray(starts[row], starts[row + 1]), (column, k) => ({
        name: names[column],
        coef: values[starts[row] + k],
      })),
      bnds: limits(least, rowUpper[row]),
    })),
    bounds: names.map((name, column) => ({ name, ...limits(lower[column], upper[column]) })),
    generals: integer && names.filter((_, column) => integer[column]),
  };
}

export async function load(loader: () => Promise<GLPK>): Promise<LinearBackend> {
  const glpk = await loader();
  return {
    name: "glpk",
    kind: "linear",
    attempts: 2,
    boundsIntegers: true,
    solve(matrix, { seconds, attempt = 0, gap = 0 }): Outcome {
      const lp = toGlpk(glpk, matrix);
      const started = performance.now();
      const options = { msglev: glpk.GLP_MSG_OFF, tmlim: Math.min(seconds, 1e6), mipgap: gap };
      // Presolve scales the problem, and a mixed-integer search cannot start without it; but it hides why there is no optimum.
      const { status, vars, dual, z } = glpk.solve(lp, {
        ...options,
        presol: matrix.integer !== undefined || attempt === 0,
      }).result;
      const x = Float64Array.from(matrix.cost, (_, column) => vars[`c${column}`]);
      const isLate = performance.now() - started > 990 * seconds;
      // A search that reaches its gap ends as merely feasible. Its bound is not given, but lies within the gap.
      const mayStopAtGap = matrix.integer !== undefined && gap > 0 && !isLate;
      if (status === glpk.GLP_OPT || (status === glpk.GLP_FEAS && mayStopAtGap)) {
        return {
          status: "optimal",
          x,
          ...(dual
            ? { duals: Float64Array.from(matrix.rowLower, (_, row) => dual[`r${row}`]) }
            : { bound: z - (status === glpk.GLP_OPT ? 0 : gap) * Math.abs(z) }),
        };
      }
      if (isLate) return { status: "stopped", x: status === glpk.GLP_FEAS ? x : undefined };
      const verdict =
        status === glpk.GLP_UNDEF
          ? glpk.solve({ ...lp, generals: [] }, { ...options, presol: false }).result.status
          : status;
      if (verdict === glpk.GLP_NOFEAS) return { status: "infeasible" };
      return { status: verdict === glpk.GLP_UNBND ? "unbounded" : "failed" };
    },
  };
}
