/** Bounds that span many orders of magnitude say nothing of a variable's size. A local search in its logarithm needs none, and its plan gives the units. */

import { inLogarithms, type Task } from "@irop/compiler";
import { call, clamp, evaluate, indicesWithRole, scale } from "@irop/model";
import { bestLocalPoint, meets } from "@irop/optimise";
import { oracleOf } from "../../oracles/task-oracle.ts";
import { adjusts } from "../../solve/facts.ts";
import { isLinearModel } from "../../solve/model-class.ts";
import { type Strategy, unless, unlessGoal } from "../../solve/strategy.ts";

const WIDE_RATIO = 1e6;
const STARTS = 4;

const wideDecisions = ({ variables }: Task): number[] =>
  indicesWithRole(variables, "var").filter(
    (index) =>
      !variables.integer[index] &&
      variables.lower[index] > 0 &&
      variables.upper[index] >= WIDE_RATIO * variables.lower[index],
  );

export const logarithmicStart: Strategy = {
  name: "logarithmic-start",
  match: (task) =>
    unlessGoal("formula", task) ??
    unless(
      task.objective !== undefined && !isLinearModel(task.model) && !adjusts(task),
      "no local search has to find the first plan",
    ) ??
    unless(task.logarithms !== undefined || wideDecisions(task).length > 0, "no positive decision has wide bounds"),
  run(context, session) {
    const { task, incumbent, options } = context;
    if (options.start) return;
    const wide = [...(task.logarithms ?? wideDecisions(task))];
    const { problem, back } = inLogarithms(incumbent.reduced, new Set(wide));
    const { lower, upper, start } = problem.variables;
    for (const index of wide) if (start[index] === lower[index]) start[index] = clamp(0, lower[index], upper[index]);
    // The objective of a geometric program has one sign, so its logarithm has no units either.
    const sign = task.logarithms ? Math.sign(evaluate(problem.objective, start)) : 0;
    const objective = sign ? scale(call("log", scale(problem.objective, sign)), sign) : problem.objective;
    const found = bestLocalPoint({ ...problem, objective }, STARTS, session);
    const point = found && back(found);
    const { rows, variables } = incumbent.reduced.problem;
    if (point)
      oracleOf(context).examine(
        point,
        rows.every((row) => row.isRobust || meets(row, point, variables)),
      );
  },
};
