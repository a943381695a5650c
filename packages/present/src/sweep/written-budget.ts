/** A model's own budget, as a place on an axis of budgets. */

import { NAME_PATTERN } from "@irop/dsl";
import type { Model } from "@irop/model";
import type { Axis, Result } from "@irop/runtime";

export interface WrittenBudget {
  readonly amount: number;
  axisOver(amounts: readonly number[]): Axis;
}

const tidy = (value: number): number => Number(value.toPrecision(12));

/** That of the first objective which allows some loss. A limit counts as its distance from the optimum. */
export function writtenBudget({ objectives, question, fileFlags }: Model, result: Result): WrittenBudget | undefined {
  const isNamed = objectives.length > 1;
  if (["feasibility", "robust", "nominal"].includes(question) || (isNamed && (fileFlags || objectives[0].concession)))
    return undefined;
  for (const { name, budget, maximize } of objectives) {
    if (budget === undefined || budget.kind === "none" || (isNamed && NAME_PATTERN.exec(name)?.[0] !== name)) continue;
    const [optimum, sign, percent] = [
      result.objectives[name]?.optimum ?? Number.NaN,
      maximize ? -1 : 1,
      budget.kind === "percent",
    ];
    const amount = "amount" in budget ? budget.amount : tidy(sign * (budget.limit - optimum));
    const terms = (value: number): string =>
      "amount" in budget
        ? `${value}${percent ? "%" : ""}${budget.reference === undefined ? "" : ` from ${budget.reference}`}`
        : `at ${tidy(optimum + sign * value)}`;
    const statement = (value: number): string => `${isNamed ? `${name}: ` : ""}${terms(value)}`;
    // Where the nominal problem has no plan, no budget buys one.
    if (amount > 0 && amount < Infinity && (result.cover || Number.isFinite(optimum)))
      return {
        amount,
        axisOver: (amounts) => ({
          name: isNamed ? `budget of ${name}` : "budget",
          values: amounts.map(tidy),
          budget: { percent, statement },
        }),
      };
  }
  return undefined;
}
