/** A search that is cut short leaves a plan with the radius at which it was found. The plan may survive far more. */

import { withPlanHeld } from "@irop/compiler";
import { hasRadius } from "@irop/model";
import { oracleOf } from "../../oracles/task-oracle.ts";
import { goalKindOf, hasChoice } from "../../solve/facts.ts";
import { solveRestriction } from "../../solve/restriction.ts";
import { type Strategy, unless } from "../../solve/strategy.ts";

export const ownRadius: Strategy = {
  name: "own-radius",
  match: (task) =>
    unless(goalKindOf(task) === "formula" || goalKindOf(task) === "jumps", "no radius is proven") ??
    unless(!task.objective && hasRadius(task.model.cover) && hasChoice(task), "no plan is chosen for its radius"),
  run(context, session) {
    const { task, incumbent, options } = context;
    const { best, reduced, isCutShort } = incumbent;
    if (!best || !isCutShort || oracleOf(context).isClosedForm) return;
    const guess = 2 * best.point[reduced.cover.design[0]];
    solveRestriction(
      { task: withPlanHeld(task, best.point) },
      { ...context, options: { ...options, guess } },
      session,
      best.point,
    );
  },
};
