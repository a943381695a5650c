/** `iropc evaluate` for a model with averages: each row on its own, and then the averages over them. */

import { fail } from "@irop/dsl";
import { violationAt } from "@irop/geometry";
import {
  costOfValue,
  doubtOf,
  evaluate,
  type History,
  indicesWithRole,
  isAveraged,
  isFreeRecourse,
  type Model,
  mentions,
  type Objective,
  rangeSet,
  requirementsOf,
  subscripted,
  tailMean,
  withDefined,
  withValues,
} from "@irop/model";
import type { Observer } from "@irop/solvers";
import { asItIs, leastWithin } from "../averages/held-plan.ts";
import { rowByRow } from "../averages/row-by-row.ts";
import type { Job } from "../job.ts";
import { withPlan } from "../result/plan.ts";
import { orNull } from "../result/reported.ts";
import type { EvaluatedScenario, Evaluation, Result } from "../result/result.ts";
import { budgetLimits, type Limits } from "../work/limits.ts";
import { runJob } from "../work/run.ts";

/** Under this name each row reports what the averages are taken of. */
const TERMS = "@";

/** A stored limit stands, since it was measured on the history that chose the plan, and this may be another. */
async function limitsOf(job: Job, stored: unknown, observer: Observer | undefined): Promise<Limits> {
  const { objectives } = job.model;
  const storedLimit = ({ name, budget }: Objective): number | null | undefined =>
    budget?.span?.source.name === "--budget"
      ? undefined
      : (stored as Partial<Result> | undefined)?.objectives?.[name]?.limit;
  const isOwed = (objective: Objective): boolean =>
    (objective.budget?.kind ?? "none") !== "none" && typeof storedLimit(objective) !== "number";
  const found = objectives.some(isOwed)
    ? await budgetLimits({ ...job, fixNominal: false }, observer)
    : { limits: {} as Limits };
  if (!found)
    fail(
      undefined,
      "The model has no optimum on this history, so the budget has no limit to test.",
      "Give the limit with --budget 'at …', or --budget none.",
    );
  return Object.fromEntries(objectives.map((own) => [own.name, storedLimit(own) ?? found.limits[own.name] ?? null]));
}

async function withPlanHeld({ model, settings, fixNominal }: Job): Promise<Model> {
  const isFree = (index: number): boolean => !model.fixed.has(index);
  const lacksRules =
    [...(model.follows?.keys() ?? [])].some(isFree) && !indicesWithRole(model.variables, "var").some(isFree);
  if (!fixNominal && !lacksRules) return model;
  const atZero: Model = { ...model, ...(doubtOf(model) ? { question: "robust", radius: 0 } : { question: "nominal" }) };
  const result = await runJob({ model: atZero, settings: { ...settings, brief: true }, fixNominal: false });
  if (!result.cover || result.status === "unbounded")
    fail(
      undefined,
      "The model has no optimum on this history, so there is no such plan.",
      `Run iropc ${model.name} to see why.`,
    );
  return withPlan(model, result, "--fix");
}

/** Where recourse is averaged, only the rows that can be served count. */
function averagesOver(
  model: Model,
  rows: readonly EvaluatedScenario[],
  nominal: EvaluatedScenario | undefined,
  limits: Limits,
): Evaluation["averages"] {
  const point = withValues(model.variables.start, [...model.fixed.keys()], (index) => model.fixed.get(index) as number);
  withDefined(model, point);
  const { weights } = model.history as History;
  for (const [k, { index, kind, level, body }] of (model.averages ?? []).entries()) {
    const counts = ({ served }: EvaluatedScenario): boolean => served || !mentions(body, isFreeRecourse(model));
    const termIn = (row: EvaluatedScenario): number =>
      (counts(row) ? row.reported[subscripted(TERMS, [k + 1])] : null) ?? Number.NaN;
    const counted = rows.map((row, s) => (counts(row) ? weights[s] : 0));
    const whole = counted.reduce((sum, weight) => sum + weight, 0);
    const overRows = (): number =>
      whole > 0
        ? tailMean(
            level,
            rows.map(termIn),
            counted.map((weight) => weight / whole),
          )
        : Number.NaN;
    point[index] = kind === "nominal" ? termIn(nominal as EvaluatedScenario) : overRows();
  }
  const ceilings = model.objectives.map((own) =>
    limits[own.name] === null ? undefined : costOfValue(own, limits[own.name] as number),
  );
  const violated = requirementsOf(model, ceilings).flatMap((row) => {
    const violation = isAveraged(model, row) ? violationAt(row, point, model.variables.integer) : undefined;
    return violation !== undefined && Number.isFinite(violation) ? [[row.name, violation]] : [];
  });
  const objectives = model.objectives
    .filter((own) => isAveraged(model, own))
    .map(({ name, body }) => [name, orNull(evaluate(body, point))]);
  return { objectives: Object.fromEntries(objectives), violated: Object.fromEntries(violated) };
}

/** Averages that share recourse may all be met by some other choice of it than each row's best. */
async function withSharedRecourse(
  job: Job,
  rows: readonly EvaluatedScenario[],
  limits: Limits,
): Promise<Evaluation["averages"]> {
  const { model, settings } = job;
  const past = model.history as History;
  const kept = [...rows.keys()].filter((row) => rows[row].served && past.weights[row] > 0);
  if (kept.length === 0) return undefined;
  const whole = kept.reduce((sum, row) => sum + past.weights[row], 0);
  const history = {
    ...past,
    labels: kept.map((row) => past.labels[row]),
    rows: kept.map((row) => past.rows[row]),
    weights: Float64Array.from(kept, (row) => past.weights[row] / whole),
  };
  const averaged = model.objectives.filter((own) => isAveraged(model, own));
  const form = leastWithin(
    asItIs({ ...model, history, objectives: averaged.map((own) => ({ ...own, budget: undefined })) }),
    limits,
  );
  const { cover, objectives } = await runJob({
    model: form,
    settings: { ...settings, brief: true },
    fixNominal: false,
  });
  return cover
    ? { objectives: Object.fromEntries(averaged.map(({ name }) => [name, objectives[name].nominal])), violated: {} }
    : undefined;
}

export async function evaluateAveraged(
  job: Job,
  stored: unknown,
  replay: (job: Job) => Promise<Evaluation>,
  observer?: Observer,
): Promise<Evaluation> {
  const [model, limits] = [await withPlanHeld(job), await limitsOf(job, stored, observer)];
  const { averages = [], coordinates, variables } = model;
  const plain = rowByRow(model);
  const objectives = plain.objectives.map((objective, k): Objective => {
    const limit = isAveraged(model, model.objectives[k]) ? null : limits[objective.name];
    return { ...objective, budget: limit === null ? { kind: "none" } : { kind: "at", limit } };
  });
  const terms = { name: TERMS, domain: [rangeSet(1, averages.length)], bodies: averages.map(({ body }) => body) };
  const over = (history: History | undefined): Promise<Evaluation> =>
    replay({
      ...job,
      fixNominal: false,
      model: { ...plain, objectives, history, reported: [...(plain.reported ?? []), terms] },
    });
  const evaluation = await over(model.history);
  if (averages.length === 0) return evaluation;
  const rows = [Float64Array.from(coordinates, (index) => variables.start[index])];
  const nominal = averages.some(({ kind }) => kind === "nominal")
    ? await over({ noun: "row", labels: [""], rows, weights: Float64Array.of(1) })
    : undefined;
  const scenarios = evaluation.scenarios.map((row) => ({
    ...row,
    reported: Object.fromEntries(Object.entries(row.reported).filter(([name]) => !name.startsWith(TERMS))),
  }));
  const byRow = averagesOver(model, evaluation.scenarios, nominal?.scenarios[0], limits);
  const mayBeMet =
    Object.keys(byRow?.violated ?? {}).length > 0 &&
    averages.filter(({ body }) => mentions(body, isFreeRecourse(model))).length > 1;
  const shared = mayBeMet ? await withSharedRecourse({ ...job, model }, scenarios, limits) : undefined;
  return { ...evaluation, averages: shared ?? byRow, scenarios };
}
