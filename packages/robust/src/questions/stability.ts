/** `find stability`. */
import { decisionsOf, meritTask, nominalTask, type Reduction, withFixed } from "@irop/compiler";
import { evaluate, formatNumber, largestTerm, type Model, SOLVER_TOLERANCE, variableCost } from "@irop/model";
import { solveTask } from "../solve/solve-task.ts";
import type { Solved } from "../solve/task-search.ts";
import { Rivals } from "../stability/rivals.ts";
import {
  allowanceOf,
  NO_BUDGETS,
  nominalGaps,
  nominalOptimum,
  refuseUnboundedOptimum,
  zeroOptimumWarnings,
} from "./budgets.ts";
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
  const own =
    model.fixed.size === 0
      ? best
      : solveTask(nominalTask(model, 0, withFixed(model.variables, model.fixed)), session, {
          gaps: nominalGaps(model, 0),
        });
  if (!best.answer || !own.answer) return withoutAnswer(model, best.answer ? own : best, session);
  if (best.unbounded) refuseUnboundedOptimum(objective);
  const optimum = evaluate(objective.body, best.answer.point);
  const budgets = { ...NO_BUDGETS, optima: [optimum], warnings: zeroOptimumWarnings(objective, best.answer.point) };
  const regret = allowanceOf(objective, optimum);
  const plan = own.answer.point.slice(0, model.variables.count);
  const loss = own.answer.value - best.answer.value;
  if (loss > regret + SOLVER_TOLERANCE * largestTerm(variableCost(objective), plan)) {
    const warnings = [
      `Even at the nominal scenario the plan is ${formatNumber(loss)} behind the best, and the budget allows ${formatNumber(regret)}.`,
    ];
    return { model, budgets, warnings, conflict: [`budget ${objective.name}`] };
  }
  const rivals = new Rivals(model, plan, regret, session);
  const task = {
    ...meritTask(model, []),
    variables: withFixed(model.variables, decisionsOf(model, plan)),
    rows: [],
    regret,
  };
  // That no rival wins at ū itself rests on the nominal optimum.
  const doubt =
    best.closed || own.answer.value - best.bound <= regret
      ? undefined
      : "the rival decisions: the nominal optimum is not proven";
  const findingsOf = (solved: Solved): Findings => ({
    model,
    budgets,
    reductions: [RIVALS],
    solved: {
      ...solved,
      answer: solved.answer && { doubt, ...solved.answer },
      ...(rivals.isBlurred && solved.answer?.value !== 0 && { closed: false, bound: -Infinity }),
    },
  });
  const onChange = (current: () => Solved): void => publish(() => findingsOf(current()));
  return findingsOf(solveTask(task, session, { gaps: gapsFor(model, session), start: plan, rivals, onChange }));
}
