/** Scenarios close in on the slopes that an equality needs only from outside. Its coefficients give them at once. */

import { type Task, withVanishingCoefficients } from "@irop/compiler";
import { adjusts, reducedOf } from "../../solve/facts.ts";
import { solveRestriction } from "../../solve/restriction.ts";
import { Declined, type Strategy, unless, unlessGoal } from "../../solve/strategy.ts";

export const matchedEqualities: Strategy<Task> = {
  name: "matched-equalities",
  match: (task) =>
    unlessGoal("formula", task) ??
    unless(
      !adjusts(task) && reducedOf(task).open.some((row) => task.rows[row].equality),
      "no equality is left to scenarios",
    ) ??
    withVanishingCoefficients(task) ??
    new Declined("no equality is a polynomial in the uncertain data"),
  run: (context, session, task) => solveRestriction({ task }, context, session),
};
