/** A model's own budget, as a place on an axis of budgets around it. */

import { NAME_PATTERN } from "@irop/dsl";
import type { Budget, Model, Objective } from "@irop/model";
import type { Axis, Result } from "@irop/runtime";

export interface WrittenBudget {
  readonly axis: Axis & Required<Pick<Axis, "budget">>;
  /** The position of the model's own amount among the values. */
  readonly place: number;
}

/** The axis runs to this many times the model's own amount. */
const REACH = 3;
/** What stands in for an amount of 0, as a share of the optimum. */
const USUAL_SHARE = 0.05;

const tidy = (value: number): number => Number(value.toPrecision(12));

/** The nearest of 1, 2 and 5 times a power of ten. */
function roundStep(step: number): number {
  const unit = 10 ** Math.floor(Math.log10(step));
  return tidy(unit * ([1, 2, 5].find((first) => step < 1.6 * first * unit) ?? 10));
}

/** Even steps through the amount, round ones where it allows. */
function stepsThrough(amount: number): number[] {
  const isRound = (step: number): boolean => /^(1|2|2\.5|5)e/.test(Number(step.toPrecision(10)).toExponential());
  const count = [5, 6, 7, 8, 4, 9].find((steps) => isRound(amount / steps)) ?? 5;
  return Array.from({ length: REACH * count + 1 }, (_, k) => tidy((amount * k) / count));
}

function aroundAmount(
  budget: Extract<Budget, { amount: number }>,
  optimum: number,
  label: string,
  name: string,
): WrittenBudget | undefined {
  const percent = budget.kind === "percent";
  const span = budget.amount || (percent ? 100 * USUAL_SHARE : roundStep(USUAL_SHARE * Math.abs(optimum)));
  if (!(span > 0 && span < Infinity)) return undefined;
  const statement = (value: number): string =>
    `${label}${value}${percent ? "%" : ""}${budget.reference === undefined ? "" : ` from ${budget.reference}`}`;
  const values = stepsThrough(span);
  return { axis: { name, values, budget: { percent, statement } }, place: values.indexOf(tidy(budget.amount)) };
}

/** The limits go in round steps from the one that is written, and stay on its side of the optimum. */
function aroundLimit(
  { name, maximize }: Objective,
  limit: number,
  optimum: number,
  label: string,
): WrittenBudget | undefined {
  const sign = maximize ? -1 : 1;
  const amount = sign * (limit - optimum);
  const span = amount || USUAL_SHARE * Math.abs(optimum);
  if (!(span > 0 && span < Infinity)) return undefined;
  const step = roundStep(span / 5);
  const place = Math.floor(tidy(amount / step));
  const values = Array.from({ length: Math.round((REACH * span) / step) + 1 }, (_, k) => amount + (k - place) * step);
  const at = (value: number): number => tidy(limit + sign * Number(((value - amount) / step).toFixed(6)) * step);
  const limits = { at, round: values.filter((_, k) => (k - place) % 4 === 0) };
  return {
    axis: {
      name: `limit on ${name}`,
      values,
      budget: { percent: false, limits, statement: (value) => `${label}at ${at(value)}` },
    },
    place,
  };
}

/** That of the first objective which has one. Where the nominal problem has no plan, no budget buys one. */
export function writtenBudget({ objectives, question, fileFlags }: Model, result: Result): WrittenBudget | undefined {
  const isNamed = objectives.length > 1;
  if (["feasibility", "robust", "nominal"].includes(question) || (isNamed && (fileFlags || objectives[0].concession)))
    return undefined;
  for (const objective of objectives) {
    const { name, budget } = objective;
    const optimum = result.objectives[name]?.optimum ?? Number.NaN;
    if (budget === undefined || budget.kind === "none" || (isNamed && NAME_PATTERN.exec(name)?.[0] !== name)) continue;
    const label = isNamed ? `${name}: ` : "";
    const written =
      budget.kind === "at"
        ? aroundLimit(objective, budget.limit, optimum, label)
        : aroundAmount(budget, optimum, label, isNamed ? `budget of ${name}` : "budget");
    if (written && (result.cover || Number.isFinite(optimum))) return written;
  }
  return undefined;
}
