/** `find nominal` and `find robust`. */

import { ceilingsAt, meritTask, worstCaseTask } from "@irop/compiler";
import { evaluate, type Model } from "@irop/model";
import { type Incumbent, solveTask } from "@irop/robust";
import { inOrderOfPriority, NO_BUDGETS } from "./budgets.ts";
import { checkBound } from "./checked-bound.ts";
import { failsAtNominal } from "./conflict.ts";
import { described } from "./description.ts";
import type { Findings } from "./findings.ts";
import { givenStart } from "./given-start.ts";
import { gapsFor, type Inquiry, withoutAnswer } from "./inquiry.ts";
import { survivedBy } from "./merit.ts";
import { preferBestNominal } from "./refinements.ts";

export function answerWorstCase(model: Model, { session, publish }: Inquiry): Findings {
  const { objectives, question } = model;
  const isRanked = objectives[0]?.concession !== undefined;
  const warnings =
    objectives.length > 1 && !isRanked
      ? [`find ${question} optimises only the first objective, "${objectives[0].name}".`]
      : [];
  const costBounds: number[] = [];
  const given = givenStart(meritTask(model, []), session);
  warnings.push(...given.warnings);
  const solve = (ranked: Model, which: number): Incumbent => {
    const onChange = (incumbent: Incumbent): void =>
      publish(() => ({ model, warnings, incumbent, costBounds: costBounds.toSpliced(which, 1, incumbent.bound) }));
    const incumbent = solveTask(worstCaseTask(ranked, which), session, {
      gaps: gapsFor(model, session),
      start: given.point,
      keepsUpWithStart: true,
      onChange,
    });
    costBounds[which] = incumbent.bound;
    return incumbent;
  };
  const incumbent = inOrderOfPriority(model, isRanked ? objectives.length - 1 : 0, solve);
  if (!incumbent.answer) {
    const failure = withoutAnswer(model, incumbent, session);
    return {
      ...failure,
      warnings,
      failsAtNominal: failure.conflict && question === "robust" && failsAtNominal(model, session),
    };
  }
  const task = worstCaseTask(model);
  const checked = checkBound(incumbent, session);
  if (!isRanked) costBounds[0] = incumbent.bound;
  if (!isRanked && task.serviceLevel === undefined) preferBestNominal(task, incumbent, session);
  const { point } = incumbent.answer;
  const isOptimum = question === "nominal" && model.fixed.size === 0 && incumbent.meetsBound;
  const optimised = isOptimum ? objectives.slice(0, isRanked ? undefined : 1) : [];
  const budgets = { ...NO_BUDGETS, optima: optimised.map(({ body }) => evaluate(body, point)) };
  const survived =
    task.cover.kind === "any" ? survivedBy(meritTask(model, ceilingsAt(task, point)), incumbent, session) : undefined;
  const findings = { model, warnings, incumbent, budgets, costBounds, survived, checked };
  return { ...findings, ...described(task, findings, session) };
}
