/** `iropc evaluate`: a given plan in each row of a history, with the best recourse there. */

import { meritTask, translated } from "@irop/compiler";
import { fail } from "@irop/dsl";
import {
  budgetName,
  type Claim,
  costOfValue,
  evaluate,
  indicesWithRole,
  loadDistributions,
  type Model,
  nameOf,
  needsExtensiveForm,
  type Point,
} from "@irop/model";
import {
  answer,
  excessRegret,
  findBudgets,
  type Memory,
  nominalOptimum,
  refuseUnboundedOptimum,
  withNominalPlan,
} from "@irop/questions";
import { shareOf } from "@irop/robust";
import type { Observer, Session } from "@irop/solvers";
import type { Job } from "../job.ts";
import { openSession } from "../open-session.ts";
import { type EvaluatedScenario, type Evaluation, type Result, toAmount } from "../result/result.ts";
import { RowJudge } from "../result/row-judge.ts";
import { freshMemory } from "../solve-job.ts";
import { withSwitches } from "../stored/witnesses.ts";

/** The limits of the model's own budgets; or where it has none, those that the stored result was solved for. */
function ceilingsFor(model: Model, stored: unknown, session: Session, memory: Memory): Claim["ceilings"] {
  const { failure, ceilings } = findBudgets(model, session, memory.nominal);
  if (failure)
    fail(
      undefined,
      "The nominal problem has no optimum, so the budget has no limit to test.",
      "Give the limit with --budget 'at …', or --budget none.",
    );
  return model.objectives.map((objective, k) => {
    const limit = (stored as Partial<Result> | undefined)?.objectives?.[objective.name]?.limit;
    return objective.budget === undefined && typeof limit === "number" ? costOfValue(objective, limit) : ceilings[k];
  });
}

function optimumOf(model: Model, session: Session, memory: Memory): number {
  const { answer: best, isEndless } = nominalOptimum(model, 0, session, memory.nominal);
  if (isEndless) refuseUnboundedOptimum(model.objectives[0]);
  if (!best)
    fail(
      undefined,
      "The nominal problem has no optimum to measure regret from.",
      `Run iropc ${model.name} to see why.`,
    );
  return evaluate(model.objectives[0].body, best.point);
}

function planOf({ model: written, fixNominal }: Job, session: Session, memory: Memory): Point {
  const model = fixNominal ? withNominalPlan(written, { session, memory }) : written;
  if (!("question" in model))
    fail(
      undefined,
      "The nominal problem has no optimum, so there is no such plan.",
      `Run iropc ${written.name} to see why.`,
    );
  const { variables } = meritTask(model, []);
  const isFree = (index: number): boolean => variables.lower[index] < variables.upper[index];
  const free = indicesWithRole(model.variables, "var").find(isFree);
  if (free !== undefined)
    fail(
      undefined,
      `There is no plan to replay: ${nameOf(variables, free)} is not fixed.`,
      "Give --fix plan.json, or --fix nominal.",
    );
  if (!indicesWithRole(variables, "var").some(isFree))
    return withSwitches(model, variables.start.slice(0, variables.count), session);
  // A plan that comes without rules gets the best that there are for it.
  const { incumbent } = answer(model, false, { session, memory, publish: () => undefined });
  return (
    incumbent?.answer?.point ??
    fail(undefined, "This plan comes with no rules, and none work for it even in the nominal scenario.")
  );
}

/** Is told how many rows are done. */
type Progress = (done: number, total: number) => void;

/** `ceilingsOf` is given the model with its far origins moved to 0. */
async function replayed(
  written: Job,
  ceilingsOf: (model: Model, session: Session, memory: Memory) => Claim["ceilings"],
  onRow?: Progress,
  observer?: Observer,
): Promise<Evaluation> {
  const job = { ...written, model: translated(written.model)?.model ?? written.model };
  const { model: given, settings } = job;
  const history =
    given.history ??
    fail(
      undefined,
      "There is no history to replay the plan on.",
      'Give --history FILE, or add a statement such as: history "weeks.csv";',
    );
  if (given.laws.size > 0) await loadDistributions();
  const [solving, memory] = [await openSession(settings, given, observer), freshMemory("nothing")];
  // The budget of `find stability` is on regret, and is no limit on the objective.
  const ceilings = given.question === "stability" ? [] : ceilingsOf(given, solving, memory);
  const session = solving.withGrace(Infinity);
  const plan = planOf(job, solving, memory);
  const judge = new RowJudge(given, ceilings, plan, session);
  const optimum = given.question === "stability" ? optimumOf(given, solving, memory) : undefined;
  const scenarios = history.labels.map((label, row): EvaluatedScenario => {
    const scenario = judge.replay.scenarioAt(row);
    const own = { label, ...judge.judge(scenario) };
    const regret = optimum === undefined ? 0 : excessRegret(given, plan, optimum, scenario, session);
    onRow?.(row + 1, history.rows.length);
    if (regret === 0) return own;
    return {
      ...own,
      works: false,
      violated: { ...own.violated, [budgetName(given.objectives[0])]: toAmount(regret) },
    };
  });
  const shareWith = (field: "works" | "served"): number =>
    shareOf(
      history,
      [...scenarios.keys()].filter((row) => scenarios[row][field]),
    );
  return { format: 1, rows: scenarios.length, survived: shareWith("works"), served: shareWith("served"), scenarios };
}

export async function evaluatePlan(
  job: Job,
  stored: unknown,
  onRow?: Progress,
  observer?: Observer,
): Promise<Evaluation> {
  const replay = (own: Job): Promise<Evaluation> =>
    replayed(own, (model, session, memory) => ceilingsFor(model, stored, session, memory), onRow, observer);
  if (!needsExtensiveForm(job.model)) return replay(job);
  return (await import("./averages.ts")).evaluateAveraged(job, stored, replay, observer);
}
