/**
 * The cover as if U did not cut it, which is the true one for as long as it does not reach an end of U. Without U, rules are found by
 * one convex problem, and a correlated cover needs no variables for every pair of a row and a range.
 */

import { withoutRanges } from "@irop/compiler";
import type { Bound } from "@irop/optimise";
import { adjusts, reducedOf, uncutRadiusOf } from "../solve/facts.ts";
import type { Incumbent } from "../solve/incumbent.ts";
import { solveRestriction } from "../solve/restriction.ts";
import { type Strategy, unless, unlessGoal } from "../solve/strategy.ts";

export const uncutRanges: Strategy = {
  name: "uncut-ranges",
  match: (task) =>
    unlessGoal("formula", task) ??
    unless(!adjusts(task), "free recourse is left") ??
    unless(
      Boolean(task.model.follows?.size) || reducedOf(task).cover.radius?.shape.symmetric === false,
      "the ranges cost little",
    ) ??
    unless(
      !task.ignoresRanges && uncutRadiusOf(task) > 0 && uncutRadiusOf(task) < Infinity,
      "no range cuts the cover as it grows",
    ),
  run(context, session) {
    const { task, options } = context;
    const backBound = ({ best, bound, state }: Incumbent): Bound | undefined => {
      if (!best || !(bound > -uncutRadiusOf(task))) return undefined;
      return {
        value: bound,
        widthAt: ({ value }) => (state === "closed" ? best.value - bound : -options.gaps.convex * value),
      };
    };
    solveRestriction({ task: withoutRanges(task), backBound }, context, session);
  },
};
