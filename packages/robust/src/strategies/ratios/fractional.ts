/** Fractional programs. A ratio is seldom convex, but the set on which it is below a level often is. */

import { reduce, type Task } from "@irop/compiler";
import { add, copyVariables, evaluate, negate, type Point, subtract, variable } from "@irop/model";
import { type Candidate, solveFinite } from "@irop/optimise";
import type { Problem } from "@irop/relaxation";
import { oracleOf } from "../../oracles/task-oracle.ts";
import { adjusts } from "../../solve/facts.ts";
import { isConvexInDecisions } from "../../solve/model-class.ts";
import { solveRestriction } from "../../solve/restriction.ts";
import { Declined, type Strategy, unless, unlessGoal } from "../../solve/strategy.ts";
import { clearableRows, cleared, type Ratio, ratioOf, withClearedRows } from "./ratio.ts";

const MOST_STEPS = 30;

function objectiveRatio({ objective, level, which, rows, variables }: Task): Ratio | undefined {
  const row = level === undefined ? undefined : rows.find((one) => one.objective === which);
  const body = row ? add(row.body, variable(level as number)) : objective;
  const ratio = body && ratioOf(body, variables);
  const isSuited = ({ numerator, divisor }: Ratio): boolean =>
    isConvexInDecisions(numerator, variables) &&
    [divisor, negate(divisor)].some((side) => isConvexInDecisions(side, variables));
  return ratio && !isConvexInDecisions(body, variables) && isSuited(ratio) ? ratio : undefined;
}

const unlessPlain = (task: Task): Declined | undefined =>
  unlessGoal("formula", task) ?? unless(!adjusts(task), "free recourse is left");

export const clearedDivisors: Strategy = {
  name: "cleared-divisors",
  match: (task) =>
    unlessPlain(task) ??
    unless(clearableRows(task).size > 0 && !objectiveRatio(task), "no constraint is a ratio that this makes convex"),
  run(context, session) {
    const { task, incumbent } = context;
    solveRestriction({ task: withClearedRows(task), backBound: (solved) => solved.provenBound }, context, session);
    const { multipliers } = incumbent.duals;
    for (const [row, { divisor }] of multipliers && incumbent.best ? clearableRows(task) : [])
      (multipliers as Float64Array)[row] *= evaluate(divisor, incumbent.best?.point as Point);
  },
};

/** The finite problem whose least value is below 0 exactly if some plan has a ratio below the level. */
function problemAt(level: number, ratio: Ratio, task: Task): Problem | undefined {
  const [plain, body] = [withClearedRows(task), cleared(ratio, level)];
  const rows = plain.rows.map((row) =>
    task.level !== undefined && row.objective === task.which
      ? { ...row, body: subtract(body, variable(task.level)) }
      : row,
  );
  const variables = copyVariables(task.variables);
  if (task.level !== undefined) variables.upper[task.level] = Infinity;
  const { problem, open } = reduce({
    ...plain,
    rows,
    variables,
    objective: task.level === undefined ? body : task.objective,
  });
  // No oracle looks at its points, so each row must hold as it stands.
  return open.length === 0 ? { ...problem, rows: problem.rows.map((row) => ({ ...row, isRobust: false })) } : undefined;
}

/** Each step asks for a plan just below the best, and the last shows that there is none (Dinkelbach). */
export const dinkelbach: Strategy<Ratio> = {
  name: "dinkelbach",
  match: (task) =>
    unlessPlain(task) ?? objectiveRatio(task) ?? new Declined("the objective is no ratio of convex or concave parts"),
  run(context, session, ratio) {
    const { task, incumbent, options } = context;
    const { convex, beside } = options.gaps;
    const widthAt = ({ value }: Candidate): number =>
      convex * Math.min(Math.abs(value - ratio.offset), beside?.(value) || Infinity);
    for (let step = 0; step < MOST_STEPS && !session.expired; step += 1) {
      const before = incumbent.best;
      const level = before ? before.value - widthAt(before) / 2 : ratio.offset;
      const problem = problemAt(level, ratio, task);
      if (problem === undefined) return;
      const { best, bound } = solveFinite(problem, session, { gap: convex, below: before && 0, start: before?.point });
      if (before && bound >= 0) return incumbent.tighten({ value: level, widthAt });
      if (best) oracleOf(context).examine(best.point.subarray(0, task.variables.count), true);
      if (incumbent.best === before) return;
    }
  },
};
