/** What a plan spends of its budget, and what keeps it from spending the rest. */

import { listed } from "@irop/dsl";
import { budgetName, CONVERGED, hasRole, type Model, maximisesMerit, mentions } from "@irop/model";
import type { ObjectiveResult, Result } from "@irop/runtime";
import { isHeld } from "./history-words.ts";
import type { NextSteps } from "./next-steps.ts";

const DIGITS = 3;
/** With less of the budget left than this, it is what integers leave, and no cap. */
const WORTH_SPENDING = 0.05;
const MOST_CAPS = 3;

/** In the budget's own terms, where that is less than it allows. */
export function spentOn(
  { optimum, limit, worst }: ObjectiveResult,
  { amount }: { readonly amount: number },
): number | undefined {
  if (optimum === null || limit === null || typeof worst !== "number" || limit === optimum) return undefined;
  const share = (worst - optimum) / (limit - optimum);
  const spent = share > CONVERGED ? Number((share * amount).toPrecision(DIGITS)) : 0;
  return spent < Number(amount.toPrecision(DIGITS)) ? spent : undefined;
}

function isLeftOver({ optimum, limit, worst, nominal }: ObjectiveResult): boolean {
  if (limit === null || typeof worst !== "number") return false;
  const allowed = Math.abs(limit - (optimum ?? nominal ?? 0)) || Math.abs(limit);
  return Math.abs(limit - worst) > WORTH_SPENDING * allowed;
}

export function capLines(
  { objectives, binding, status, cover, margins }: Result,
  model: Model,
  steps: NextSteps,
): string[] {
  const budgets = Object.values(objectives).filter(({ limit }) => limit !== null);
  if (status !== "optimal" || cover?.radius === undefined || !maximisesMerit(model) || isHeld(model)) return [];
  if (budgets.length === 0 || (!margins && !budgets.every(isLeftOver))) return [];
  const isBudget = new Set(model.objectives.map(budgetName));
  const priced = binding.filter(({ multiplier }) => multiplier);
  const caps = (priced.length > 0 ? priced : binding).map(({ constraint }) => constraint);
  if (caps.length === 0 || caps.some((name) => isBudget.has(name))) return [];
  const cap = `What caps the radius: ${listed(
    [...new Set(caps)].map((name) => `"${name}"`),
    "and",
    MOST_CAPS,
  )}.`;

  const hasOthers =
    !margins &&
    model.constraints.some(
      ({ name, body }) => !caps.includes(name) && mentions(body, hasRole(model.variables, "uncertain")),
    );
  return [hasOthers ? `${cap} To spend the rest of the budget on the other constraints, ${steps.margins}.` : cap];
}
