/** A result for a reader who knows no optimisation. None of the words of the trade may stand here. */

import { listed, plural } from "@irop/dsl";
import { averageSplitter, budgetName, DEFAULT_GAPS, doubtOf, indicesWithRole, type Model, traitsOf } from "@irop/model";
import { type CoverResult, fromAmount, type Result } from "@irop/runtime";
import { differenceInWords, failuresInWords, isFailureCount, reachOf } from "../words/cover-words.ts";
import { rarityText } from "../words/estimates.ts";
import { isHeld, shareInWords } from "../words/history-words.ts";
import { isRelative, percent, radiusText, shown } from "../words/numbers.ts";

export const UNGUARDED = "the plan with no safety margin";
const FEW_NAMES = 3;

/** As "95 times in 100", with as many zeros as it takes to show a failure. */
export function oftenInWords(share: number): string {
  const outOf = Math.min(1e12, 10 ** Math.max(2, Math.ceil(-Math.log10(1 - share)) + (share > 0.99 ? 1 : 0)));
  const times = Math.min(outOf - 1, Math.round(share * outOf));
  if (outOf > 1e4) return `all but ${plural(outOf - times, "time")} in ${outOf.toLocaleString("en")}`;
  return `${times.toLocaleString("en")} times in ${outOf.toLocaleString("en")}`;
}

/** A budget is called by its objective. */
export function requirementInWords(name: string, { objectives }: Model): string {
  const objective = objectives.find((one) => budgetName(one) === name);
  return objective ? `the limit on ${objective.name}` : `"${name}"`;
}

export function costInWords({ objectives, nominalPlan }: Result, model: Model): string[] {
  return model.objectives.flatMap(({ name, maximize, budget, body }) => {
    const { optimum, nominal, worst } = objectives[name];
    const isOnHistory = averageSplitter(model)(body).terms.some(({ kind }) => kind !== "nominal");
    if (nominal === null) return [];
    const noun = model.fileFlags ? (maximize ? "profit" : "cost") : name;
    const isMeasured =
      optimum !== null &&
      !(budget && "reference" in budget && budget.reference !== undefined) &&
      (nominalPlan !== undefined || model.fixed.size > 0);
    const change = isMeasured && optimum !== 0 ? (nominal - optimum) / Math.abs(optimum) : 0;
    const beside =
      Math.abs(change) > DEFAULT_GAPS.branching
        ? `, which is ${percent(Math.abs(change))} ${change > 0 ? "more" : "less"} than under ${UNGUARDED}`
        : "";
    const isWorse = typeof worst === "number" && shown(worst) !== shown(nominal);
    return [
      `${isOnHistory ? "If the future is like the past" : "If the forecasts hold"}, ${noun} is ${shown(nominal)}${beside}.${isWorse ? ` In the worst case that the plan allows for, it is ${shown(worst)}.` : ""}`,
    ];
  });
}

function exampleOf({ lower = {}, upper = {} }: CoverResult, { forecasts = {} }: Result): string {
  const name = [...Object.keys(forecasts), ...Object.keys(lower)].find(
    (one) => Object.hasOwn(lower, one) && lower[one] !== upper[one],
  );
  if (name === undefined) return "";
  const [from, to] = [lower[name], upper[name]];
  if (from === "-inf") return to === "inf" ? `${name} may have any value` : `${name} may be as high as ${shown(to, 4)}`;
  return to === "inf"
    ? `${name} may be as low as ${shown(from, 4)}`
    : `${name} may be anywhere from ${shown(from, 4)} to ${shown(to, 4)}`;
}

/** What the plan is sure to survive, where that can be said in a sentence. */
function promiseInWords(result: Result, cover: CoverResult, model: Model): string[] {
  const verb = model.question === "stability" ? "stays the right choice" : "works";
  if (cover.kind === "nominal") return ["It works if the forecasts hold. It has no allowance for error."];
  if (cover.kind === "range") return ["It works for every value that the model allows the uncertain figures to take."];
  if (result.merit === 0 && model.merit.kind !== "expression")
    return [
      `It ${verb} if the forecasts hold, but ${result.status === "optimal" ? "even a small error can upset it" : "it was not shown to stand any error"}.`,
    ];
  if (result.status === "unbounded") return ["Some of the uncertain figures can be wrong by any amount."];
  if (cover.kind === "scenarios" || (cover.kind === "any" && cover.intervals?.length !== 1)) return [];
  const radius = cover.radius === undefined ? undefined : fromAmount(cover.radius);
  if (cover.kind === "wasserstein")
    return [`It keeps to its limits even if the future ${differenceInWords(cover, model)}.`];
  if (cover.around)
    return [
      `It works in every past case, and in those that differ from one by up to ${radiusText(radius ?? 0, model)}${isRelative(model) ? "" : " times the scale"}${cover.norm === "inf" ? " in each figure" : " in all"}.`,
    ];
  if (radius !== undefined && isFailureCount(model)) return [`It ${verb} through ${failuresInWords(radius, model)}.`];
  const isBox =
    cover.kind === "box" ||
    cover.kind === "any" ||
    cover.norm === "inf" ||
    (model.coordinates.length === 1 && traitsOf(model.cover).isNormBall);
  if (radius !== undefined && isRelative(model)) {
    const size = radiusText(radius * reachOf(model.cover), model);
    if (isBox) return [`It ${verb} as long as no uncertain figure is out by more than ${size}.`];
    const count = cover.kind === "budgeted" ? Math.max(1, Math.floor(fromAmount(cover.gamma ?? 1))) : 1;
    return [
      `It ${verb} if any ${count === 1 ? "one uncertain figure is" : `${count} uncertain figures are`} out by up to ${size}, or more of them by less.`,
    ];
  }
  const example = exampleOf(cover, result);
  if (isBox && example)
    return [
      model.coordinates.length === 1
        ? `It ${verb} within a range: ${example}.`
        : `It ${verb} as long as each uncertain figure stays in the range that is listed below. For example, ${example}.`,
    ];
  if (traitsOf(model.cover).isNormBall && example)
    return [
      `It ${verb} as long as the errors, taken together, stay small. With the other figures as forecast, ${example}.`,
    ];
  return [`It ${verb} throughout a set of cases that is described below.`];
}

export function reliabilityInWords(result: Result, cover: CoverResult, model: Model): string[] {
  const { history, chance } = result;
  const lines: string[] = [];
  if (model.history && typeof history?.survived === "number") {
    const past = {
      ...model.history,
      noun: `${history.seed === undefined ? "past" : "simulated"} ${model.history.noun === "row" ? "case" : model.history.noun}`,
    };
    const other =
      history.nominalPlan === undefined || Object.keys(result.x).length === 0
        ? ""
        : `, against ${shareInWords(history.nominalPlan, past, true)} for ${UNGUARDED}`;
    lines.push(`It would have worked in ${shareInWords(history.survived, past)}${other}.`);
    if ((history.served ?? 0) > history.survived)
      lines.push(
        `It would have met every need in ${shareInWords(history.served ?? 0, past, true)}, at times over the limit on cost.`,
      );
    if ((traitsOf(model.cover).isLearnt || doubtOf(model)) && !isHeld(model))
      lines.push("Those cases helped to choose the plan, so expect it to do a little less well in future.");
  }
  if (chance?.works)
    lines.push(
      `By the model's probabilities it works about ${oftenInWords(chance.works.value)}.`.replace("about all", "all"),
    );
  const promise = promiseInWords(result, cover, model);
  return lines.length > 0 || cover.kind === "nominal"
    ? [...lines, ...promise]
    : [...promise, "How often that will be is not known, since the model has no past data or probabilities."];
}

export function weakestInWords({ chance, binding, forecasts = {} }: Result, model: Model): string[] {
  const [[name, failure] = []] = Object.entries(chance?.fails ?? {});
  const names = [...new Set(binding.map(({ constraint }) => constraint))];
  // That the budget is spent goes without saying.
  const constraints = names.filter((own) => !model.objectives.some((objective) => budgetName(objective) === own));
  const limits = (constraints.length > 0 ? constraints : names).map((own) => requirementInWords(own, model));
  const [forecast] = model.coordinates.length > 1 ? Object.keys(forecasts) : [];
  const first =
    name && failure
      ? `The most frequent failure is that of ${requirementInWords(name, model)}: ${rarityText(failure)}${failure.value >= 1e-3 ? " of the time" : ""}.`
      : limits.length > 0 &&
        `The tightest ${limits.length > 1 ? "requirements are" : "requirement is"} ${listed(limits, "and", FEW_NAMES)}.`;
  return [
    first || "No single requirement stands out.",
    ...(forecast ? [`The forecast that matters most is that of ${forecast}.`] : []),
  ];
}

export function certaintyInWords(
  { status, stopped, certificate, warnings, standardError }: Result,
  model: Model,
): string[] {
  const isChoice = !isHeld(model) && indicesWithRole(model.variables, "var").length > 0;
  const best =
    status === "optimal"
      ? "No other plan does better on these terms."
      : `${stopped ? "The search was stopped early, so a" : "A"} better plan may exist.`;
  const checked =
    certificate?.method === "proven"
      ? "A separate check has confirmed that the plan works in the cases that it allows for."
      : standardError === undefined
        ? "The plan passed every case that was tried, which is no guarantee."
        : "The figures are estimates from simulated cases.";
  return [
    checked,
    ...(isChoice && status !== "unbounded" ? [best] : []),
    `All of it rests on the model and its data being right${warnings.length > 0 ? `, and ${warnings.length > 1 ? "some warnings stand" : "a warning stands"} below` : ""}.`,
  ];
}
