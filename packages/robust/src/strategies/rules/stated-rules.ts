/** Two restrictions of a model whose recourse follows rules with `affine`. */

import { statedRules, type Task, uncutRadius, withFixed, withoutRanges } from "@irop/compiler";
import { hasIntegers } from "@irop/model";
import type { Bound } from "@irop/optimise";
import { adjusts, fact, hasRoundCover, reducedOf } from "../../solve/facts.ts";
import type { Incumbent } from "../../solve/incumbent.ts";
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

/** The radius at which the cover first reaches an end of U. It is 0 where no radius is sought. */
function uncutRadiusOf(task: Task): number {
  const { radius } = reducedOf(task).cover;
  return radius && !task.objective ? uncutRadius(radius.shape, task.model) : 0;
}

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

/** Without U the problem is convex, and it is the true one for as long as the cover does not reach an end of U. */
export const uncutRanges: Strategy = {
  name: "uncut-ranges",
  match: (task) =>
    unlessRuled(task) ??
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
