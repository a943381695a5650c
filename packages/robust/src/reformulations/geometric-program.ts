/** A geometric program is convex in the logarithms of its decisions, however wide their bounds are. */

import { GEOMETRIC_PROGRAM, positiveDecisions } from "@irop/compiler";
import { hasRadius, isLinear, type Row, ZERO } from "@irop/model";
import { adjusts } from "../solve/facts.ts";
import { isConvexInDecisions, isLinearModel } from "../solve/model-class.ts";
import { Declined, type Reformulation, unless, unlessGoal } from "../solve/strategy.ts";

export const geometricProgram: Reformulation = {
  name: GEOMETRIC_PROGRAM.name,
  apply(task) {
    const { objective = ZERO, rows, variables, model } = task;
    const isConvexRow = ({ body, equality }: Row): boolean =>
      equality ? isLinear(body) : isConvexInDecisions(body, variables);
    const declined =
      unlessGoal("formula", task) ??
      unless(!isLinearModel(model), "the model is linear") ??
      unless(!adjusts(task), "free recourse is left") ??
      unless(task.objective !== undefined || hasRadius(model.cover), "the cover has a shape to choose");
    if (declined) return declined;
    const logarithms = positiveDecisions(task);
    if (!logarithms) return new Declined("it is no geometric program in positive decisions");
    if (rows.every(isConvexRow) && isConvexInDecisions(objective, variables))
      return new Declined("it is convex as it stands");
    return { ...task, logarithms, reductions: [...task.reductions, GEOMETRIC_PROGRAM] };
  },
};
