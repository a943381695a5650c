/** A model with averages, or a cover round its history: its extensive form is solved, and the result put back in its own terms. */

import { type ExtensiveForm, extensiveForm, RADIUS, SERVING } from "@irop/compiler";
import { fail } from "@irop/dsl";
import {
  costOfValue,
  doubtOf,
  hasRole,
  isAveraged,
  type Model,
  maximisesMerit,
  mentions,
  type Objective,
  total,
  variableCost,
  withCeilingsAsConstraints,
} from "@irop/model";
import type { Memory } from "@irop/questions";
import type { Job } from "../job.ts";
import { withPlan } from "../result/plan.ts";
import { fromAmount, type Result } from "../result/result.ts";
import type { Watcher } from "../solve-job.ts";
import { Solves } from "./solves.ts";
import { budgetsAtZero, seekRadius, withLimits, withOptimumHeld, type ZeroBudgets } from "./sought-radius.ts";
import { WrittenTerms } from "./written-terms.ts";

/** The least sum of the objectives for a plan that is held, with none worse than it is in `before`. */
function withPlanValued(written: Model, plan: Result, radius: number | undefined, before?: Result): Model {
  const held = withPlan({ ...written, only: undefined, start: undefined, prefersMargins: undefined }, plan, "result");
  const { model } = extensiveForm({ ...held, question: radius === undefined ? "nominal" : "robust", radius });
  const isPlain = ({ body }: Objective): boolean => !mentions(body, hasRole(model.variables, "recourse"));
  const valued = model.objectives.filter((objective) => !before || isPlain(objective));
  const ceilings = model.objectives.map((objective) => {
    const worst = before?.objectives[objective.name].worst;
    return typeof worst === "number" && isPlain(objective) ? costOfValue(objective, worst) : undefined;
  });
  return {
    ...withCeilingsAsConstraints(model, ceilings),
    objectives: [{ name: SERVING, maximize: false, body: total(valued.map(variableCost)) }, ...model.objectives],
  };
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
  const hasLevels = (objective: Objective): boolean => doubtOf(written) !== undefined || isAveraged(written, objective);
  const isPushed = ({ name }: Objective, k: number): boolean =>
    k === 0 && form.radius === undefined && (!maximisesMerit(written) || result.objectives[name].limit !== null);
  const radius = doubtOf(written) && fromAmount(plan.cover?.radius ?? 0);
  const isLoose = objectives.some((objective, k) => hasLevels(objective) && !isPushed(objective, k));
  // At radius 0 a Wasserstein form has other levels than the one that was solved.
  if (!isLoose || solves.isOver || radius === Infinity || (radius === 0 && Object.hasOwn(result.x, RADIUS)))
    return result;
  const valued = await solves.run(withPlanValued(written, plan, radius, result), { brief: true });
  if (valued.status !== "optimal") return result;
  const worsts = objectives
    .filter(hasLevels)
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
      ? await solves.run(withPlanValued(written, plan, undefined), { brief: true })
      : undefined;
  return solves.totalled(
    result === found && !onHistory ? plan : terms.of(result, onHistory?.cover ? onHistory : undefined),
  );
}
