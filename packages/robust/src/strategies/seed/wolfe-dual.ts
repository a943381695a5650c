/** A cover that cannot be drawn in has no cheap first answer, and cuts close in on one only from outside. Its dual gives one from inside. */

import { wolfeDual } from "@irop/compiler";
import { bestLocalPoint } from "@irop/optimise";
import { extended } from "@irop/relaxation";
import { oracleOf } from "../../oracles/task-oracle.ts";
import { adjusts, reducedOf } from "../../solve/facts.ts";
import { type Strategy, unless, unlessGoal } from "../../solve/strategy.ts";

const STARTS = 8;

export const byWolfeDual: Strategy = {
  name: "wolfe-dual",
  match: (task) =>
    unlessGoal("formula", task) ??
    unless(!task.objective && !reducedOf(task).cover.shrink, "the cover is held, or can be drawn in") ??
    unless(!adjusts(task), "free recourse is left"),
  run(context, session) {
    const {
      task,
      incumbent: { reduced },
      options,
    } = context;
    const start = options.start && extended(options.start.subarray(0, task.variables.count), reduced.problem);
    const dual = start && wolfeDual(reduced, start);
    const point = dual && bestLocalPoint(dual, STARTS, session);
    if (point) oracleOf(context).examine(point.slice(0, start.length), true);
  },
};
