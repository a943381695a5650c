/** `find nominal` and `find robust`. */

import { worstCaseTask } from "@irop/compiler";
import { evaluate, type Model } from "@irop/model";
import type { Answer } from "../oracles/task-oracle.ts";
import { solveTask } from "../solve/solve-task.ts";
import type { Solved } from "../solve/task-search.ts";
import { inOrderOfPriority, NO_BUDGETS } from "./budgets.ts";
import { failsAtNominal } from "./conflict.ts";
import { described } from "./description.ts";
import type { Findings } from "./findings.ts";
import { gapsFor, type Inquiry, withoutAnswer } from "./inquiry.ts";
import { withBestNominal } from "./refinements.ts";

export function answerWorstCase(model: Model, { session, publish }: Inquiry): Findings {
  const { objectives, question } = model;
  const isRanked = objectives[0]?.concession !== undefined;
  const warnings =
    objectives.length > 1 && !isRanked
      ? [`find ${question} optimises only the first objective, "${objectives[0].name}".`]
      : [];
  const costBounds: number[] = [];
  const solve = (own: Model, which: number): Solved => {
    const onChange = (current: () => Solved): void =>
      publish(() => ({
        model,
        warnings,
        solved: current(),
        costBounds: costBounds.toSpliced(which, 1, current().bound),
      }));
    const solved = solveTask(worstCaseTask(own, which), session, { gaps: gapsFor(model, session), onChange });
    costBounds[which] = solved.bound;
    return solved;
  };
  const first = inOrderOfPriority(model, isRanked ? objectives.length - 1 : 0, solve);
  if (!first.answer) {
    const failure = withoutAnswer(model, first, session);
    return { ...failure, failsAtNominal: failure.conflict && question === "robust" && failsAtNominal(model, session) };
  }
  const task = worstCaseTask(model);
  const solved = isRanked ? first : withBestNominal(task, first, session);
  const { point } = solved.answer as Answer;
  const isOptimum = question === "nominal" && model.fixed.size === 0 && solved.closed && objectives.length > 0;
  const budgets = {
    ...NO_BUDGETS,
    optima:
      isOptimum && !isRanked
        ? [evaluate(objectives[0].body, point)]
        : isOptimum
          ? objectives.map(({ body }) => evaluate(body, point))
          : [],
  };
  const findings = { model, warnings, solved, budgets, costBounds };
  return { ...findings, ...described(task, findings, session) };
}
