/** A plan that the user gave, with the best cover or worst case that it has as it stands. */

import { withPlanHeld } from "@irop/compiler";
import { goalKindOf, hasChoice } from "../../solve/facts.ts";
import { solveRestriction } from "../../solve/restriction.ts";
import { type Strategy, unless } from "../../solve/strategy.ts";

export const heldStart: Strategy = {
  name: "held-start",
  match: (task) =>
    unless(task.model.start !== undefined && hasChoice(task), "no plan is given to start from") ??
    unless(goalKindOf(task) === "formula" || goalKindOf(task) === "jumps", "its own method tries the start"),
  run(context, session) {
    const { start, keepsUpWithStart } = context.options;
    if (start && keepsUpWithStart) solveRestriction({ task: withPlanHeld(context.task, start) }, context, session);
  },
};
