/** A merit with no formula, and rows that are all listed. */

import { survivesConvexSet } from "@irop/compiler";
import { type Strategy, unless, unlessGoal } from "../../solve/strategy.ts";
import { climbEstimate, sampledLandscape } from "./climb.ts";
import { estimateForm, hasUnlistedRows } from "./form.ts";

const SAMPLED_COVER =
  "This merit has no closed form on this cover. A local search maximises an estimate of it, and fresh samples give the figure reported.";
const PIECES =
  "With one uncertain parameter, interval arithmetic isolates the pieces that a decision survives. The decision is found by a local search from several starts.";

export const localSearch: Strategy = {
  name: "local-search",
  match: (task) => unlessGoal("estimate", task) ?? unless(!hasUnlistedRows(task), "the recourse cannot be eliminated"),
  form(task) {
    if (task.cover.kind !== "any") return estimateForm(task, "sampling", SAMPLED_COVER);
    return task.model.coordinates.length === 1 ? estimateForm(task, "pieces", PIECES) : estimateForm(task, "sampling");
  },
  run(context, session) {
    const { task, incumbent } = context;
    const isConvexSet = task.cover.kind !== "any" || survivesConvexSet(task);
    climbEstimate(incumbent, sampledLandscape(incumbent.reduced, isConvexSet, session), context, session);
  },
};
