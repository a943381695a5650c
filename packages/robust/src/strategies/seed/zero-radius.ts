/** Where the radius is a decision, the search for it starts from any plan that works at 0. */

import { withFixed } from "@irop/compiler";
import { radiusDecision } from "../../solve/facts.ts";
import { solveRestriction } from "../../solve/restriction.ts";
import { type Strategy, unless } from "../../solve/strategy.ts";

export const zeroRadius: Strategy = {
  name: "zero-radius",
  match: (task) => unless(radiusDecision(task) !== undefined, "no decision is a radius"),
  run(context, session) {
    const { task } = context;
    const variables = withFixed(task.variables, new Map([[radiusDecision(task) as number, 0]]));
    solveRestriction({ task: { ...task, variables } }, context, session);
  },
};
