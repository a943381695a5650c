/** A history in plain words. */

import { plural } from "@irop/dsl";
import { doubtOf, type History, indicesWithRole, type Model, traitsOf } from "@irop/model";
import type { Result } from "@irop/runtime";
import type { NextSteps } from "./next-steps.ts";
import { percent } from "./numbers.ts";

/** Whether the question is about one given plan. */
export const isHeld = ({ question, fixed, variables }: Model): boolean =>
  question === "stability" || (fixed.size > 0 && indicesWithRole(variables, "var").every((index) => fixed.has(index)));

/** "50 of 60 weeks", or a share where the rows have weights. */
export function shareInWords(share: number, { rows, weights, noun }: History, isShort = false): string {
  if (weights.some((weight) => weight !== weights[0]))
    return `${percent(share)}${isShort ? "" : ` of ${plural(rows.length, noun)}, by weight`}`;
  const count = Math.round(share * rows.length).toLocaleString("en");
  return isShort ? count : `${count} of ${plural(rows.length, noun)}`;
}

/** A row that only overspends is told apart from one in which a constraint fails. */
export function replayInWords(survived: number, served: number | null, history: History): string {
  if (served === null || served <= survived) return `The plan would have worked in ${shareInWords(survived, history)}`;
  return `The plan would have met every constraint in ${shareInWords(served, history)}, and also kept to the budget in ${shareInWords(survived, history, true)}`;
}

export function backTestLines({ history, x }: Result, model: Model, steps: NextSteps): string[] {
  if (!model.history || typeof history?.survived !== "number") return [];
  if (doubtOf(model))
    return [`The rows of the history chose the plan. To test on other rows, ${steps.unseenRows(model.history.seed)}.`];
  const isOverspent = (history.served ?? 0) > history.survived;
  const today =
    history.nominalPlan === undefined || Object.keys(x).length === 0
      ? ""
      : `; today's plan ${isOverspent ? "did both " : ""}in ${shareInWords(history.nominalPlan, model.history, true)}`;

  const isLearnt = traitsOf(model.cover).isLearnt && !isHeld(model);
  return [
    `${replayInWords(history.survived, history.served, model.history)}${today}.`,
    `${isLearnt ? "These rows chose the plan, so that share flatters it." : "A share that is measured on the rows that chose a plan, or its scales, flatters it."} To test on other rows, ${steps.unseenRows(model.history.seed)}.`,
  ];
}
