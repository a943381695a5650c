/** `find stability`. */
import { meritTask, type Reduction, withPlanHeld } from "@irop/compiler";
import {
  budgetName,
  evaluate,
  formatNumber,
  largestTerm,
  type Model,
  SOLVER_TOLERANCE,
  variableCost,
} from "@irop/model";
import { type Incumbent, Rivals, solveTask } from "@irop/robust";
import {
  allowanceOf,
  heldOptimum,
  NO_BUDGETS,
  nominalOptimum,
  refuseUnboundedOptimum,
  zeroOptimumWarnings,
} from "./budgets.ts";
import { checkStabilityBound } from "./checked-bound.ts";
import type { Findings } from "./findings.ts";
import { gapsFor, type Inquiry, withoutAnswer } from "./inquiry.ts";

const RIVALS: Reduction = {
  name: "rivals",
  guarantee: "exact",
  reason:
    "The plan must stay within the budget of every feasible rival. Each rival is one constraint on the cover, and a global search shows that none is left.",
};

export function answerStability(model: Model, { session, memory, publish }: Inquiry): Findings {
  const [objective] = model.objectives;
  const best = nominalOptimum(model, 0, session, memory.nominal);
  const held = model.fixed.size === 0 ? best : heldOptimum(model, session, memory.nominal);
  if (!best.answer || !held.answer) return withoutAnswer(model, best.answer ? held : best, session);
  if (best.isEndless) refuseUnboundedOptimum(objective);
  const optimum = evaluate(objective.body, best.answer.point);
  const budgets = {
    ...NO_BUDGETS,
    optima: [optimum],
    points: [best.answer.point],
    warnings: zeroOptimumWarnings(objective, best.answer.point),
  };
  const regret = allowanceOf(objective, optimum);
  const plan = held.answer.point.slice(0, model.variables.count);
  const loss = held.answer.value - best.answer.value;
  if (loss > regret + SOLVER_TOLERANCE * largestTerm(variableCost(objective), plan)) {
    const warnings = [
      `Even at the nominal scenario the plan is ${formatNumber(loss)} behind the best, and the budget allows ${formatNumber(regret)}.`,
    ];
    return { model, budgets, warnings, conflict: [{ name: budgetName(objective), objective: 0 }] };
  }
  const rivals = new Rivals(model, plan, regret, session, best.meetsBound || held.answer.value - best.bound <= regret);
  const task = { ...withPlanHeld(meritTask(model, []), plan), rows: [], regret };
  const findingsOf = (incumbent: Incumbent): Findings => {
    if (rivals.isBlurred && incumbent.answer?.value !== 0) incumbent.withdrawBound();
    return { model, budgets, reductions: [RIVALS], incumbent, generated: rivals.rows };
  };
  const onChange = (incumbent: Incumbent): void => publish(() => findingsOf(incumbent));
  const incumbent = solveTask(task, session, { gaps: gapsFor(model, session), start: plan, rivals, onChange });
  return { ...findingsOf(incumbent), checked: checkStabilityBound(incumbent, rivals, session) };
}
