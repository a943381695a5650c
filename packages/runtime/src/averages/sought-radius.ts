/**
 * A Wasserstein radius where other numbers take their whole ranges. Radius 0 is then no nominal problem, so the budgets are measured
 * from a robust one, and the radius is a decision of another.
 */

import { type ExtensiveForm, extensiveForm, RADIUS, withoutFixed, withSoughtRadius } from "@irop/compiler";
import { costOfValue, evaluate, indicesWithRole, type Model } from "@irop/model";
import { ceilingOf, limitOf, needsOptimum, refuseUnboundedOptimum, zeroOptimumWarnings } from "@irop/questions";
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
    const request = { share: OPTIMA_SHARE, brief: true } as const;
    const result = needsOptimum(budget) ? await solves.run({ ...model, objectives: [objective] }, request) : undefined;
    if (result) found.results.push(result);
    if (result && !result.cover) break;
    if (result?.status === "unbounded") refuseUnboundedOptimum(objective);
    const point = result && pointNamed(model.variables, result.x);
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

export const withLimits = (form: ExtensiveForm, { limits }: ZeroBudgets): Model =>
  withSoughtRadius(
    form,
    form.model.objectives.map((objective, k) =>
      limits[k] === undefined ? undefined : costOfValue(objective, limits[k]),
    ),
  );

/** The result of a form as one of the inverse question. */
function asInverse(result: Result, { model }: ExtensiveForm, budgets: ZeroBudgets): Result {
  const { witness: _, ...rest } = result;
  const point = result.cover ? pointNamed(model.variables, result.x) : undefined;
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
  const radius = result.x[RADIUS] ?? 0;
  const bound = result.objectives.radius?.bound;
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
  "No radius above 0 was shown to work. If an averaged expression grows faster than the distance, or has no recourse far out, give the uncertain numbers ranges.";

/** The optimum at radius 0 is an answer, where it alone sets the budget. */
function optimumAsAnswer(written: Model, budgets: ZeroBudgets): Result | undefined {
  const [result] = budgets.results;
  if (!result?.cover || written.objectives.length > 1 || written.fixed.size > 0) return undefined;
  const certificate = result.certificate && {
    method: result.certificate.method,
    violation: result.certificate.violation,
  };
  return asInverse(
    { ...result, status: "feasible", objectives: {}, binding: [], certificate },
    atZero(written),
    budgets,
  );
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
  const failure = budgets.results.find(({ cover }) => !cover);
  if (failure) return asInverse(failure, form, budgets);
  const first = optimumAsAnswer(written, budgets);
  if (first) solves.keep(interim({ ...first, stopped: "time" }));
  const result = await solves.run(withLimits(form, budgets), {
    interim: (own) => interim(asInverse(own, form, budgets)),
  });
  if (result.cover || !first) return asInverse(result, form, budgets);
  return { ...first, stopped: result.stopped, warnings: [...first.warnings, ...(result.stopped ? [] : [NO_PRICE])] };
}
