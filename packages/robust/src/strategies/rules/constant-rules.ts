/** A restriction of a model whose recourse follows rules with `affine`. */

import { statedRules, type Task, withFixed } from "@irop/compiler";
import { hasIntegers } from "@irop/model";
import { adjusts, fact, hasRoundCover, uncutRadiusOf } from "../../solve/facts.ts";
import { isLinearModel } from "../../solve/model-class.ts";
import { solveRestriction } from "../../solve/restriction.ts";
import { type Declined, type Strategy, unless, unlessGoal } from "../../solve/strategy.ts";

/** Up to this many slopes, a linear model's rules are found too quickly to need the constant plan first. */
const FEW_SLOPES = 1000;

const unheldSlopes = fact(({ model, variables: { lower, upper } }: Task): number[] =>
  (statedRules(model)?.slopes ?? []).filter((index) => lower[index] < upper[index]),
);

const unlessRuled = (task: Task): Declined | undefined =>
  unlessGoal("formula", task) ??
  unless(unheldSlopes(task).length > 0 && task.cover.kind !== "nominal", "no rule has slopes to choose") ??
  unless(!adjusts(task), "free recourse is left");

/** Rules include the constant plan, so its answer is one for them too. */
export const constantRules: Strategy = {
  name: "constant-rules",
  match(task) {
    const { model } = task;
    const isQuick = (): boolean =>
      unheldSlopes(task).length <= FEW_SLOPES &&
      !hasIntegers(model) &&
      isLinearModel(model) &&
      !hasRoundCover(task) &&
      uncutRadiusOf(task) === Infinity;
    return unlessRuled(task) ?? unless(!isQuick(), "the rules themselves are one small linear program");
  },
  run(context, session) {
    const { task } = context;
    const variables = withFixed(task.variables, new Map(unheldSlopes(task).map((index) => [index, 0])));
    solveRestriction({ task: { ...task, variables } }, context, session);
  },
};
