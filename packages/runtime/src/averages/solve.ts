/** A model with averages, or a cover round its history: its extensive form is solved, and the result put back in its own terms. */

import { type ExtensiveForm, extensiveForm, RADIUS } from "@irop/averages";
import { fail } from "@irop/dsl";
import {
  doubtOf,
  entryName,
  hasRecourse,
  isAveraged,
  isFreeRecourse,
  type Model,
  maximisesMerit,
  mentions,
  type Objective,
} from "@irop/model";
import type { Memory } from "@irop/questions";
import type { Job } from "../job.ts";
import { dropUndefined } from "../result/build.ts";
import { type Amount, fromAmount, type Result, type Values } from "../result/result.ts";
import type { Watcher } from "../solve-job.ts";
import { asItIs, inOneScenario, leastWithin, withPlanOf } from "./held-plan.ts";
import { Solves } from "./solves.ts";
import { budgetsAtZero, seekRadius, withLimits, withOptimumHeld, type ZeroBudgets } from "./sought-radius.ts";
import { WrittenTerms } from "./written-terms.ts";

const hasLevels = (model: Model, objective: Objective): boolean =>
  doubtOf(model) !== undefined || isAveraged(model, objective);

/** What a result has promised of each objective, in the rows of the history. */
const limitsOf = (model: Model, { objectives }: Result): Values<Amount | null> =>
  Object.fromEntries(
    model.objectives.map((own) => [own.name, objectives[own.name][hasLevels(model, own) ? "worst" : "limit"]]),
  );

/** The recourse that a result shows, and what it reports, with the best recourse of those scenarios. */
async function withBestRecourse(written: Model, result: Result, solves: Solves): Promise<Result> {
  const [first] = written.objectives;
  if (!hasRecourse(written) || !first || !hasLevels(written, first)) return result;
  const held = withPlanOf(written, result);
  const bestIn = async (scenario?: Values<Amount>): Promise<Result | undefined> => {
    const isReal = Object.values(scenario ?? {}).every(Number.isFinite);
    const own = isReal && !solves.isOver ? await solves.run(inOneScenario(held, scenario), { brief: true }) : undefined;
    return own?.status === "optimal" || own?.status === "feasible" ? own : undefined;
  };
  const scenario = result.recourse?.scenario;
  const critical = await bestIn(scenario);
  const nominal = scenario && result.reported ? await bestIn() : critical;
  const reported = written.reported?.flatMap(({ name, domain, bodies }) =>
    bodies.map((body, k) => {
      const entry = entryName(name, domain, k);
      return [entry, (mentions(body, isFreeRecourse(written)) ? nominal : result)?.reported?.[entry] ?? null];
    }),
  );
  const recourse = critical?.recourse && {
    scenario: scenario ?? critical.recourse.scenario,
    values: critical.recourse.values,
  };
  const own = { ...result, recourse, reported: reported && Object.fromEntries(reported) };
  dropUndefined(own);
  return own;
}

/** An objective that nothing pushed down has only an upper bound in the levels, so they are lowered for the plan as it is. */
async function withTightLevels(
  written: Model,
  form: ExtensiveForm,
  result: Result,
  plan: Result,
  solves: Solves,
): Promise<Result> {
  const { objectives } = written;

  const isPushed = ({ name }: Objective, k: number): boolean =>
    k === 0 && form.radius === undefined && (!maximisesMerit(written) || result.objectives[name].limit !== null);
  const radius = doubtOf(written) && fromAmount(plan.cover?.radius ?? 0);
  const isLoose = objectives.some((objective, k) => hasLevels(written, objective) && !isPushed(objective, k));
  // At radius 0 a Wasserstein form has other levels than the one that was solved.
  if (!isLoose || solves.isOver || radius === Infinity || (radius === 0 && Object.hasOwn(result.x, RADIUS)))
    return result;
  const held = withPlanOf(written, plan);
  const own = radius === undefined ? asItIs(held) : extensiveForm({ ...held, question: "robust", radius }).model;
  const valued = await solves.run(leastWithin(own, limitsOf(written, result)), { brief: true });
  if (valued.status !== "optimal") return result;
  const worsts = objectives
    .filter((objective) => hasLevels(written, objective))
    .map(({ name }) => [name, { ...result.objectives[name], worst: valued.objectives[name].worst }]);
  return { ...result, x: valued.x, objectives: { ...result.objectives, ...Object.fromEntries(worsts) } };
}

interface Formed {
  readonly written: Model;
  readonly form: ExtensiveForm;
  readonly fixNominal: boolean;
  readonly failure?: Result;
}

/** Where the nominal problem of the form is not the problem at radius 0, `--fix nominal` needs a solve of its own. */
async function formed({ model, fixNominal }: Job, solves: Solves): Promise<Formed> {
  const form = extensiveForm(model);
  const needsSolve = fixNominal && doubtOf(model) === "wasserstein" && (form.radius ?? model.radius) !== undefined;
  const held = needsSolve ? await withOptimumHeld(model, solves) : undefined;
  return held && "question" in held
    ? { written: held, form: extensiveForm(held), fixNominal: false }
    : { written: model, form, fixNominal, failure: held };
}

/** The model that is solved in the place of a job's, and its budgets if it does not state them. */
export async function solvedForm(
  job: Job,
  watcher?: Watcher,
): Promise<Pick<Job, "model" | "fixNominal"> & Pick<ExtensiveForm, "reductions"> & { budgets?: ZeroBudgets }> {
  const solves = new Solves(job.settings, watcher);
  const { written, form, fixNominal, failure } = await formed(job, solves);
  const budgets = form.radius === undefined ? undefined : await budgetsAtZero(written, solves);
  if (failure || budgets?.results.some(({ cover }) => !cover))
    fail(
      undefined,
      "The problem at radius 0 has no optimum, which is needed here.",
      `Run iropc ${written.name} to see why.`,
    );
  return { model: budgets ? withLimits(form, budgets) : form.model, reductions: form.reductions, budgets, fixNominal };
}

export async function solveAveraged(job: Job, watcher?: Watcher, memory?: Memory): Promise<Result> {
  const solves = new Solves(job.settings, watcher);
  const { written, form, fixNominal, failure } = await formed(job, solves);
  const terms = new WrittenTerms(written, form);
  if (failure) return terms.of(failure);
  const interim = (result: Result): Result => terms.of(result);
  const found =
    form.radius === undefined
      ? await solves.run(form.model, { fixNominal, memory, interim })
      : await seekRadius(written, form, solves, interim);
  const plan = terms.of(found);
  if (!plan.cover) return solves.totalled(plan);
  solves.keep(plan);
  const result = await withTightLevels(written, form, found, plan, solves);
  const lacksRecourse = doubtOf(written) && Object.values(plan.objectives).some(({ nominal }) => nominal === null);
  const onHistory =
    lacksRecourse && !solves.isOver
      ? await solves.run(leastWithin(asItIs(withPlanOf(written, plan)), limitsOf(written, result)), { brief: true })
      : undefined;
  const valued = result === found && !onHistory ? plan : terms.of(result, onHistory?.cover ? onHistory : undefined);
  return solves.totalled(await withBestRecourse(written, valued, solves));
}
