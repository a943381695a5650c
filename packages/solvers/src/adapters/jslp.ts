import { LINEAR_SOLVES } from "@irop/model";
import type { LinearBackend, Matrix, Outcome } from "../backends/backend.ts";

/** Its tableau is dense. */
const MOST_ENTRIES = 1_000_000;

interface Solution {
  readonly feasible: boolean;
  readonly bounded: boolean;
  readonly solutionSet: Record<string, number>;
}

/** Its variables are ≥ 0, so each column is measured from a bound, or split in two when it has none. */
function standardForm({ cost, lower, upper, integer, rowLower, rowUpper, starts, indices, values }: Matrix) {
  const origins = Array.from(lower, (least, column) => [least, upper[column]].find(Number.isFinite) ?? 0);
  const parts = Array.from(lower, (least, column) => {
    if (least > -Infinity) return [1];
    return upper[column] < Infinity ? [-1] : [1, -1];
  });
  const nameOf = (column: number, sign: number): string => `${sign > 0 ? "p" : "n"}${column}`;
  const variables: Record<string, Record<string, number>> = {};
  const constraints: Record<string, { min?: number; max?: number }> = {};
  const ints: Record<string, 1> = {};
  const put = (column: number, row: string, value: number): void => {
    for (const sign of parts[column]) {
      variables[nameOf(column, sign)] ??= {};
      variables[nameOf(column, sign)][row] = sign * value;
    }
  };
  for (const column of cost.keys()) {
    put(column, "cost", cost[column]);
    if (integer?.[column]) for (const sign of parts[column]) ints[nameOf(column, sign)] = 1;
    if (!Number.isFinite(upper[column] - lower[column])) continue;
    put(column, `b${column}`, 1);
    constraints[`b${column}`] = { max: upper[column] - lower[column] };
  }
  for (const row of rowLower.keys()) {
    let shift = 0;
    for (let at = starts[row]; at < starts[row + 1]; at += 1) {
      put(indices[at], `r${row}`, values[at]);
      shift += values[at] * origins[indices[at]];
    }
    constraints[`r${row}`] = {
      ...(rowLower[row] > -Infinity && { min: rowLower[row] - shift }),
      ...(rowUpper[row] < Infinity && { max: rowUpper[row] - shift }),
    };
  }
  const read = (found: Record<string, number>): Float64Array =>
    Float64Array.from(origins, (origin, column) =>
      parts[column].reduce((sum, sign) => sum + sign * (found[nameOf(column, sign)] ?? 0), origin),
    );
  return { model: { optimize: "cost", opType: "min" as const, variables, constraints, ints }, read };
}

export async function load(): Promise<LinearBackend> {
  const { default: solver } = await import("javascript-lp-solver");
  return {
    name: "jslp",
    kind: "linear",
    attempts: LINEAR_SOLVES.tableau.length,
    boundsIntegers: false,
    tooLarge: (rows, columns) => (rows * columns > MOST_ENTRIES ? "it keeps a dense tableau" : undefined),
    solve(matrix, { seconds, attempt = 0 }): Outcome {
      const { model, read } = standardForm(matrix);
      const started = performance.now();
      const options = { presolve: false, exitOnCycles: true, timeout: Math.min(seconds, 1e6) * 1000 };
      const solution = solver.Solve({ ...model, options }, LINEAR_SOLVES.tableau[attempt], true) as Solution;
      if (performance.now() - started > 990 * seconds) return { status: "stopped" };
      if (!solution.bounded) return { status: "unbounded" };
      if (!solution.feasible) return { status: "infeasible" };
      return { status: "optimal", x: read(solution.solutionSet) };
    },
  };
}
