/** A sparse local method that needs only an LP solver: linearise, step within a trust region, and judge by an ℓ₁ penalty (Fletcher's SLP). */
import { clamp, FRESH_REACH, LinearProgram, LOCAL_SOLVES } from "@irop/model";
import type { Basis, LinearOptions, LinearSolution, SmoothProblem, SmoothValues } from "@irop/solvers";

interface LinearSolver {
  solveLinear(lp: LinearProgram, options?: LinearOptions): LinearSolution;
}

const MOST_STEPS = 150;
const MOST_PENALTY = 1e7;

/** The step as an LP. Each row may be broken at a price, so there is always a solution. */
export function linearised(
  problem: SmoothProblem,
  x: Float64Array,
  values: SmoothValues,
  reach: Float64Array,
  penalty: number,
): LinearProgram {
  const { lower, upper, equality, pattern } = problem;
  const lp = new LinearProgram();
  for (const column of x.keys()) {
    lp.addColumn(
      Math.max(lower[column] - x[column], -reach[column]),
      Math.min(upper[column] - x[column], reach[column]),
    );
    lp.cost[column] = values.gradient[column];
  }
  for (let row = 0, at = 0; row < equality.length; row += 1) {
    const entries: [number, number][] = [];
    for (; pattern.rows[at] === row; at += 1)
      if (Math.abs(values.jacobian[at]) > LOCAL_SOLVES.progress)
        entries.push([pattern.columns[at], values.jacobian[at]]);
    for (const sign of equality[row] ? [-1, 1] : [-1]) {
      entries.push([lp.addColumn(0, Infinity), sign]);
      lp.cost[lp.columnCount - 1] = penalty;
    }
    lp.addRow(entries, equality[row] ? -values.rows[row] : -Infinity, -values.rows[row]);
  }
  return lp;
}

export function sequentialLinear(problem: SmoothProblem, solver: LinearSolver): Float64Array {
  const broken = ({ rows }: SmoothValues): number =>
    rows.reduce((sum, value, row) => sum + (problem.equality[row] ? Math.abs(value) : Math.max(0, value)), 0);
  let x = problem.start;
  let values = problem.evaluate(x);
  let reach = x.map(() => 0.5);
  let lastStep = x.map(() => 0);
  let penalty = 10;
  let basis: Basis | undefined;
  for (let count = 0; count < MOST_STEPS; count += 1) {
    const solution = solver.solveLinear(linearised(problem, x, values, reach, penalty), { basis });
    if (solution.x === undefined) break;
    basis = solution.basis;
    const step = solution.x.slice(0, x.length);
    const predicted = penalty * broken(values) - solution.value;
    if (predicted <= LOCAL_SOLVES.progress * (1 + Math.abs(values.objective))) {
      if (broken(values) <= LOCAL_SOLVES.acceptableFeasibility || penalty >= MOST_PENALTY) break;
      penalty *= 10;
      reach = reach.map((length) => Math.max(length, FRESH_REACH));
      continue;
    }
    const next = x.map((value, column) => clamp(value + step[column], problem.lower[column], problem.upper[column]));
    const reached = problem.evaluate(next);
    const share = (values.objective - reached.objective + penalty * (broken(values) - broken(reached))) / predicted;
    if (!(share > 0.01)) {
      reach = reach.map((length) => length / 3);
      continue;
    }
    // A variable that turns back has overshot its optimum; one that keeps going at full stride may go faster.
    const previous = lastStep;
    reach = reach.map((length, column) => {
      if (step[column] * previous[column] < 0) return length / 2;
      return share > 0.5 && Math.abs(step[column]) >= 0.99 * length ? 1.5 * length : length;
    });
    if (solution.duals?.some((dual) => Math.abs(dual) >= 0.99 * penalty) && broken(reached) > 0.9 * broken(values))
      penalty = Math.min(MOST_PENALTY, 4 * penalty);
    [x, values, lastStep] = [next, reached, step];
  }
  return x;
}
