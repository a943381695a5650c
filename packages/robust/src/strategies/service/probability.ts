/**
 * The best worst case over any set of a given probability. That is the least ceiling on the objective under which some plan
 * works with that probability, so it is a root of the inverse problem's merit. The search is local, as that problem's is.
 */

import { meritTask, planVariables, type Reduction } from "@irop/compiler";
import {
  clamp,
  DEFAULT_GAPS,
  type Expr,
  evaluate,
  formatNumber,
  largestTerm,
  lastWithin,
  normalQuantile,
  type Point,
  ROUNDING,
  variableCost,
  withValues,
} from "@irop/model";
import { extended } from "@irop/relaxation";
import type { Session } from "@irop/solvers";
import { chanceOfPlan } from "../../measure/survived.ts";
import { prove } from "../../oracles/proof.ts";
import { claimAt } from "../../solve/incumbent.ts";
import { type Context, type Strategy, unlessGoal } from "../../solve/strategy.ts";
import { timeFor } from "../../solve/time.ts";
import { boundByNominal } from "./nominal-bound.ts";

/** The ceiling rises from the nominal optimum in steps that start at this share of the cost, and grow by this factor. */
const [FIRST_STEP, GROWTH, MOST_STEPS] = [0.05, 4, 12];

const CEILING_SEARCH: Reduction = {
  name: "ceiling-search",
  guarantee: "conservative",
  reason:
    "Under a ceiling on the objective, a local search finds the plan that works most often. The ceiling is moved until that is the service level.",
};

/** In standard deviations, in which a chance rises nearly in proportion to the ceiling. */
const reliabilityOf = (chance: number): number => normalQuantile(clamp(chance, ROUNDING, 1 - ROUNDING));

function searchCeiling(context: Context, session: Session): void {
  const { task, incumbent, options, subsolve } = context;
  const { model, which, level, serviceLevel = 0 } = task;
  const nominal = boundByNominal(context, session);
  if (nominal === undefined) return;
  const count = planVariables(model).count;
  let greatest = 0;

  const reaches = (plan: Point, ceiling: number): number => {
    const ceilings = model.objectives.map((_, k) => (k === which ? ceiling : undefined));
    const chance = chanceOfPlan(meritTask(model, ceilings), plan, context.whole)?.value ?? 0;
    greatest = Math.max(greatest, chance);
    if (chance < serviceLevel) return chance;
    const point = withValues(
      extended(plan.subarray(0, count), incumbent.reduced.problem),
      level === undefined ? [] : [level],
      () => ceiling,
    );
    const judgement = prove(model, claimAt(incumbent.reduced, point), timeFor("small proof", session));
    if (judgement.verdict === "proven")
      incumbent.offer({ point, value: evaluate(task.objective as Expr, point), certificate: judgement.proof });
    return chance;
  };
  const least = evaluate(task.objective as Expr, nominal);
  const shortfalls = new Map<number, number>();
  const shortfallAt = (extra: number): number => {
    if (!shortfalls.has(extra) && !session.expired) {
      const ceilings = model.objectives.map((_, k) => (k === which ? least + extra : undefined));
      const { answer } = subsolve(meritTask(model, ceilings), timeFor("one ceiling", session), {
        gaps: options.gaps,
        start: nominal,
      });
      shortfalls.set(
        extra,
        reliabilityOf(serviceLevel) - reliabilityOf(answer ? reaches(answer.point, least + extra) : 0),
      );
    }
    return shortfalls.get(extra) ?? Infinity;
  };

  if (options.start && level === undefined)
    reaches(options.start, evaluate(task.objective as Expr, extended(options.start, task)));
  if (reaches(nominal, least) >= serviceLevel) return;
  const size = which === undefined ? 0 : largestTerm(variableCost(model.objectives[which]), nominal);
  let [low, high] = [0, FIRST_STEP * (Math.max(Math.abs(least), size) || 1)];
  for (let step = 0; step < (which === undefined ? 0 : MOST_STEPS) && shortfallAt(high) > 0; step += 1)
    [low, high] = [high, GROWTH * high];
  if (shortfallAt(high) <= 0 && which !== undefined)
    lastWithin((extra) => -shortfallAt(extra), low, high, 0, DEFAULT_GAPS.branching);
  else if (!incumbent.answer)
    incumbent.remark = `No plan was found that works with a probability above ${formatNumber(greatest, 4)}.`;
}

export const ceilingSearch: Strategy = {
  name: CEILING_SEARCH.name,
  match: (task) => unlessGoal("service in probability", task),
  form: () => ({
    reductions: [CEILING_SEARCH],
    obstacle: "The probability has no formula: it is measured for each decision during the solve.",
  }),
  run: searchCeiling,
};
