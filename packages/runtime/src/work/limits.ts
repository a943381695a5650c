/** The limits that a model's budgets put on its objectives, with no search for a plan. */

import { translated } from "@irop/compiler";
import { loadDistributions, needsExtensiveForm } from "@irop/model";
import { findBudgets, limitOf } from "@irop/questions";
import type { Observer } from "@irop/solvers";
import type { Job } from "../job.ts";
import { openSession } from "../open-session.ts";
import type { Values } from "../result/result.ts";

/** By objective: the worst value that its budget allows, if it has one. */
export type Limits = Values<number | null>;

export interface BudgetLimits {
  readonly limits: Limits;
  readonly warnings: readonly string[];
}

/** Gives nothing if the nominal problem gave no plan. */
export async function budgetLimits(job: Job, observer?: Observer): Promise<BudgetLimits | undefined> {
  const {
    settings,
    model: { objectives },
  } = job;
  const form = needsExtensiveForm(job.model)
    ? await (await import("../averages/solve.ts")).solvedForm(job, observer)
    : undefined;
  const { model: written, budgets } = form ?? { model: job.model };
  if (budgets)
    return {
      limits: Object.fromEntries(objectives.map(({ name }, k) => [name, budgets.limits[k] ?? null])),
      warnings: budgets.warnings,
    };
  const model = translated(written)?.model ?? written;
  if (model.laws.size > 0) await loadDistributions();
  const { failure, ceilings, warnings } = findBudgets(model, await openSession(settings, model, observer), new Map());
  if (failure) return undefined;
  const limits = model.objectives.map((objective, k) => {
    const ceiling = ceilings[k];
    return [objective.name, ceiling === undefined ? null : limitOf(objective, ceiling)];
  });
  return { limits: Object.fromEntries(limits), warnings };
}
