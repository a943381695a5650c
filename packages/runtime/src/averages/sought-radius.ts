/**
 * A Wasserstein radius where other numbers take their whole ranges. Radius 0 is then no nominal problem, so the budgets are measured
 * from a robust one, and the radius is a decision of another.
 */

import { type ExtensiveForm, extensiveForm, RADIUS } from "@irop/averages";
import { withoutFixed } from "@irop/compiler";
import {
  type Claim,
  clamp,
  costOfValue,
  DEFAULT_GAPS,
  evaluate,
  indicesWithRole,
  type Model,
  type Objective,
  rangeOf,
  roundingOf,
  SOLVER_TOLERANCE,
  variable,
  withCeilingsAsConstraints,
} from "@irop/model";
import {
  allowanceOf,
  ceilingOf,
  limitOf,
  needsOptimum,
  refuseUnboundedOptimum,
  zeroOptimumWarnings,
} from "@irop/questions";
import { dropUndefined } from "../result/build.ts";
import { withPlan } from "../result/plan.ts";
import { orNull } from "../result/reported.ts";
import type { Result } from "../result/result.ts";
import { restingOn } from "../result/status.ts";
import { pointNamed } from "./on-history.ts";
import type { Solves } from "./solves.ts";

/** The optima come first, since the answer rests on them. */
const OPTIMA_SHARE = 0.5;

export interface ZeroBudgets {
  readonly optima: readonly (number | undefined)[];
  readonly limits: readonly (number | undefined)[];
  readonly warnings: readonly string[];
  /** The solve for each budget that needs one. The last may have failed. */
  readonly results: readonly Result[];
}

const atZero = (model: Model): ExtensiveForm =>
  extensiveForm({ ...model, question: "robust", radius: 0, start: undefined });

/** An error in the optimum is an error in the budget, so the gap is measured against that. */
async function optimumAtZero(model: Model, objective: Objective, solves: Solves): Promise<Result> {
  const { name, budget } = objective;
  const { convex, branching } = DEFAULT_GAPS;
  const gap = clamp(budget?.kind === "percent" ? (branching * budget.amount) / 100 : convex, SOLVER_TOLERANCE, convex);
  const result = await solves.run({ ...model, objectives: [objective] }, { share: OPTIMA_SHARE, brief: true, gap });
  const { worst, bound } = result.objectives[name];
  if (typeof worst !== "number" || typeof bound !== "number") return result;
  const allowance = allowanceOf(objective, worst);
  const precision = SOLVER_TOLERANCE * Math.abs(costOfValue(objective, worst)) + roundingOf(worst);
  const isKnown = allowance === 0 || Math.abs(worst - bound) <= Math.max(branching * allowance, precision);
  return { ...result, status: restingOn(result.status, [isKnown ? "optimal" : "feasible"]) };
}

export async function budgetsAtZero(written: Model, solves: Solves): Promise<ZeroBudgets> {
  const { model } = atZero(withoutFixed(written));
  const found = {
    optima: [] as (number | undefined)[],
    limits: [] as (number | undefined)[],
    warnings: [] as string[],
    results: [] as Result[],
  };
  for (const objective of written.question === "feasibility" ? [] : model.objectives) {
    const { name, budget, body } = objective;
    const result = needsOptimum(budget) ? await optimumAtZero(model, objective, solves) : undefined;
    if (result) found.results.push(result);
    if (result && !result.cover) break;
    if (result?.status === "unbounded") refuseUnboundedOptimum(objective);
    const point = result && pointNamed(model, result.x);
    const ceiling = ceilingOf(objective, point);
    found.optima.push(point ? evaluate(body, point) : budget && "reference" in budget ? budget.reference : undefined);
    found.limits.push(ceiling === undefined ? ceiling : limitOf(objective, ceiling));
    if (point) found.warnings.push(...zeroOptimumWarnings(objective, point));
    if (result?.status === "feasible")
      found.warnings.push(
        `The optimum of "${name}" at radius 0 is not proven, so the budget is measured from the best value found.`,
      );
  }
  return found;
}

const ceilingsOf = ({ objectives }: Model, { limits }: ZeroBudgets): Claim["ceilings"] =>
  objectives.map((objective, k) => (limits[k] === undefined ? undefined : costOfValue(objective, limits[k])));

/** `find robust` for the greatest radius. */
export const withLimits = ({ model, radius }: ExtensiveForm, budgets: ZeroBudgets): Model => ({
  ...withCeilingsAsConstraints(model, ceilingsOf(model, budgets)),
  question: "robust",
  objectives: [{ name: "radius", maximize: true, body: variable(radius as number) }],
  soughtRadius: radius,
});

/** The result of a form as one of the inverse question. */
function asInverse(result: Result, { model }: ExtensiveForm, budgets: ZeroBudgets): Result {
  const { witness: _, ...rest } = result;
  const point = result.cover ? pointNamed(model, result.x) : undefined;
  const objectives = model.objectives.map(({ name, body }, k) => [
    name,
    {
      optimum: budgets.optima[k] ?? null,
      limit: budgets.limits[k] ?? null,
      nominal: null,
      worst: orNull(point && evaluate(body, point)),
    },
  ]);
  const status = restingOn(
    result.status,
    budgets.results.map((own) => own.status),
  );
  const stopped =
    result.stopped ?? (status === "feasible" ? budgets.results.find((own) => own.stopped)?.stopped : undefined);
  const bound = result.objectives.radius?.bound;
  // An optimum that is nowhere near its bound is the rounding of 0.
  const isZero = result.status === "optimal" && result.x[RADIUS] < (bound ?? 0) / 2;
  const radius = isZero ? 0 : (result.x[RADIUS] ?? 0);
  return {
    ...rest,
    status,
    stopped,
    merit: point ? (status === "unbounded" ? "inf" : radius) : null,
    bound: typeof bound === "number" && result.cover ? Math.max(bound, radius) : null,
    objectives: Object.fromEntries(objectives),
    warnings: [...result.warnings, ...budgets.warnings],
  };
}

const NO_PRICE =
  "No radius above 0 was shown to work. If an averaged expression grows faster than the distance, or has no recourse far out, give the uncertain parameters ranges.";

/** A plan within the limits at radius 0, or the result that says why there is none. */
async function answerAtZero(written: Model, budgets: ZeroBudgets, solves: Solves): Promise<Result> {
  const form = atZero(written);
  const failure = budgets.results.find(({ cover }) => !cover);
  const optimum = written.objectives.length === 1 && written.fixed.size === 0 ? budgets.results[0] : undefined;
  const within = withCeilingsAsConstraints(form.model, ceilingsOf(form.model, budgets));
  const result =
    failure ?? optimum ?? (await solves.run({ ...within, objectives: [] }, { share: OPTIMA_SHARE, brief: true }));
  const { certificate } = result;
  const answer: Partial<Result> | null = certificate && {
    status: "feasible",
    binding: [],
    certificate: { ...certificate, bound: undefined },
    warnings: [...written.warnings],
  };
  dropUndefined(answer?.certificate);
  return asInverse({ ...result, ...answer, objectives: {} }, form, budgets);
}

/** The model with its decisions held at the optimum at radius 0; or, if there is none, the result that says so. */
export async function withOptimumHeld(written: Model, solves: Solves): Promise<Model | Result> {
  const result = await solves.run(atZero(written).model, { share: OPTIMA_SHARE, brief: true });
  if (result.status === "unbounded") refuseUnboundedOptimum(written.objectives[0]);
  return result.cover
    ? withPlan({ ...written, only: written.only ?? indicesWithRole(written.variables, "var") }, result, "--fix")
    : result;
}

export async function seekRadius(
  written: Model,
  form: ExtensiveForm,
  solves: Solves,
  interim: (result: Result) => Result,
): Promise<Result> {
  const budgets = await budgetsAtZero(written, solves);
  const first = await answerAtZero(written, budgets, solves);
  if (!first.cover) return first;
  solves.keep(interim({ ...first, stopped: "time" }));
  const result = await solves.run(withLimits(form, budgets), {
    interim: (own) => interim(asInverse(own, form, budgets)),
  });
  if (result.cover) return asInverse(result, form, budgets);
  const isEndless = written.coordinates.some((index) => !rangeOf(written, index).every(Number.isFinite));
  return { ...first, stopped: result.stopped, warnings: [...first.warnings, ...(isEndless ? [NO_PRICE] : [])] };
}
