/** The repairs of an infeasible model, in words. */

import {
  atNominal,
  budgetName,
  type Constraint,
  constantOf,
  type Model,
  type Objective,
  WRITTEN_DIGITS,
} from "@irop/model";
import type { Result } from "@irop/runtime";
import { shown } from "./numbers.ts";

/** An amount that is rounded down would not do. */
function roundedUp(value: number, digits = 4): string {
  const unit = 10 ** (Math.floor(Math.log10(Math.abs(value))) - digits + 1);
  return shown(value === 0 ? 0 : Math.ceil((value - Math.abs(value) * WRITTEN_DIGITS) / unit) * unit, digits);
}

function budgetRepair(
  { name, maximize, budget }: Objective,
  amount: number,
  { objectives }: Result,
  isOnly: boolean,
): string {
  const { optimum, limit } = objectives[name];
  const subject = isOnly ? "" : ` on ${name}`;
  if (budget?.kind === "absolute") return `a budget${subject} of ${roundedUp(budget.amount + amount)}`;
  if (budget?.kind === "percent" && optimum)
    return `a budget${subject} of ${roundedUp(budget.amount + (100 * amount) / Math.abs(optimum), 3)}%`;
  const stated = limit ?? (budget?.kind === "at" ? budget.limit : undefined);
  if (stated === undefined) return `${roundedUp(amount)} more in the budget${subject}`;
  const eased = maximize ? -Number(roundedUp(amount - stated, 6)) : Number(roundedUp(stated + amount, 6));
  return `a budget${subject} at ${shown(eased)}`;
}

/** A row that holds something under a number offers that much, and one that holds it over a number asks for it. */
function constraintRepair(
  name: string,
  amount: number,
  row: Constraint | undefined,
  { repairSides = {} }: Result,
  model: Model,
): string {
  const size = roundedUp(amount);
  if (Object.hasOwn(repairSides, name)) {
    const isUpper = repairSides[name] === "upper";
    const limit = row?.equality ? "the right side" : `the ${repairSides[name]} limit`;
    return `${isUpper ? "raising" : "lowering"} ${limit} of ${name} by ${row?.equality ? shown(amount) : size}`;
  }
  const given = row && !row.equality && !row.side ? constantOf(atNominal(model.variables)(row.body)) : 0;
  return given === 0 ? `easing ${name} by ${size}` : `${size} ${given < 0 ? "more" : "less"} of ${name}`;
}

/** One phrase for each of the first few. */
export function repairPhrases(result: Result, model: Model, most: number): string[] {
  return Object.entries(result.repairs ?? {})
    .slice(0, most)
    .map(([name, amount]) => {
      const objective = model.objectives.find((one) => budgetName(one) === name);
      return objective
        ? budgetRepair(objective, amount, result, model.objectives.length === 1)
        : constraintRepair(
            name,
            amount,
            model.constraints.find((row) => row.name === name),
            result,
            model,
          );
    });
}
