/** A merit or a chance in words that say how well it is known. */

import { type Model, nameOf, rangeOf, SHOWN } from "@irop/model";
import { fromAmount, type Probability, type Result } from "@irop/runtime";
import { meritText, NEAREST_TO_ONE, percent, shown } from "./numbers.ts";

/** Where no sample in N fails, the standard error is given as 1/N, and the chance of failure is below 3/N, 19 times in 20. */
const STANDARD_ERRORS = 3;

/** Whether a chance that is computed as 1 is that, or may hide a tail that is too thin for a double. */
function isCertain({ cover }: Result, model: Model): boolean {
  const isBox = cover?.kind === "box" || cover?.kind === "range" || cover?.norm === "inf" || cover?.radius === "inf";
  const isSolid = isBox || (model.coordinates.length === 1 && cover?.intervals?.[1] === undefined);
  return model.coordinates.every((index) => {
    const [name, [lower, upper]] = [nameOf(model.variables, index), rangeOf(model, index)];
    const isSpanned =
      fromAmount(cover?.lower?.[name] ?? "inf") <= lower && fromAmount(cover?.upper?.[name] ?? "-inf") >= upper;
    const hasNoTail = ["uniform", "triangular"].includes(model.laws.get(index)?.name ?? "");
    return hasNoTail || (isSolid && isSpanned);
  });
}

function chanceText({ value, standardError }: Probability, result: Result, model: Model, digits = 3): string {
  if (standardError === undefined)
    return value < 1 || isCertain(result, model) ? percent(value, digits) : `over ${percent(NEAREST_TO_ONE)}`;
  if (1 - value > standardError) return `about ${percent(value, digits)}`;
  const failure = Number((1 - value + STANDARD_ERRORS * standardError).toPrecision(1));
  return `likely above ${percent(Math.max(0, Math.min(1 - failure, NEAREST_TO_ONE)))}`;
}

export function chanceWithError(chance: Probability, result: Result, model: Model): string {
  const { value, standardError = 0 } = chance;
  const isTelling = standardError > SHOWN.standardError * value && 1 - value > standardError;
  return isTelling ? `${percent(value, 4)} ± ${percent(standardError, 1)}` : chanceText(chance, result, model, 4);
}

/** The result's merit, or another that was measured in the same way. */
export function measuredText(merit: Result["merit"], result: Result, model: Model, digits = 4): string {
  const { standardError } = result;
  if (typeof merit !== "number") return shown(merit);
  if (model.merit.kind === "probability" && model.cover.kind !== "scenarios")
    return chanceText({ value: merit, standardError }, result, model, digits - 1);
  return `${standardError === undefined ? "" : "about "}${meritText(merit, model, digits)}`;
}

/** A bound of 1 on a probability says nothing. */
export const tellingBound = ({ bound }: Result, { merit }: Model): Result["bound"] =>
  merit.kind === "probability" && bound !== null && fromAmount(bound) >= 1 ? null : bound;

const RARITIES = [
  [1e6, "million"],
  [1e9, "billion"],
  [1e12, "trillion"],
] as const;

/** A chance of failure, in the unit that suits its size. */
export function rarityText({ value, standardError }: Probability): string {
  const [about, digits] = standardError === undefined ? ["", 3] : ["about ", standardError > value / 200 ? 2 : 3];
  if (value >= 1e-3) return about + percent(value, digits);
  const [count, word] = RARITIES.find(([size]) => value * size >= 1) ?? RARITIES[2];
  return `${about}${shown(Number((value * count).toPrecision(digits)))} in a ${word}`;
}
