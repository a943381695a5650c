/** A result in plain words. The terminal, the report and the playground all use these. */

import { listed } from "@irop/dsl";
import { doubtOf, hasRadius, isAveraged, type Model, maximisesMerit, nameOf, wholeCoordinates } from "@irop/model";
import type { Amount, Binding, CoverResult, Result } from "@irop/runtime";
import { conflictInWords } from "./conflict-words.ts";
import { differenceInWords, reachOf, survivedInWords } from "./cover-words.ts";
import { chanceWithError, measuredText, tellingBound } from "./estimates.ts";
import { backTestLines, isHeld } from "./history-words.ts";
import { WITH_FLAGS } from "./next-steps.ts";
import { isRelative, meritName, meritText, shown } from "./numbers.ts";
import { capLines, spentOn } from "./spending.ts";

function price({ objectives }: Result, model: Model): string {
  if (isHeld(model)) return Object.values(objectives).some(({ limit }) => limit !== null) ? ", within the budget" : "";
  const parts = model.objectives.flatMap(({ name, maximize, budget }) => {
    const role = maximize ? "profit" : "cost";
    const noun = model.fileFlags ? role : name;
    if (budget === undefined || budget.kind === "none" || objectives[name].limit === null) return [];
    if (budget.kind === "at" || budget.reference !== undefined)
      return [`with ${noun} at ${maximize ? "least" : "most"} ${shown(objectives[name].limit)}`];
    const amount = spentOn(objectives[name], budget) ?? budget.amount;
    return [
      amount === 0
        ? `at no loss in ${noun}`
        : `for ${shown(amount)}${budget.kind === "percent" ? "%" : ""} ${maximize ? "less" : "more"} ${noun}`,
    ];
  });
  return parts.length === 0 ? "" : `, ${listed(parts)}`;
}

const hasExactLevel = ({ chance }: Result, model: Model): boolean =>
  model.serviceLevel !== undefined && Boolean(chance?.works) && chance?.works?.standardError === undefined;

export function headline(result: Result, model: Model): string {
  const { status, cover, conflict = [] } = result;
  if (status === "infeasible") return conflictInWords(conflict, model);
  if (cover === null)
    return result.stopped
      ? `${STOPS[result.stopped]} before it found a decision.`
      : "The search found no decision, and could not rule one out.";
  const sentence =
    result.stopped && status === "feasible"
      ? stoppedHeadline(result, model, STOPS[result.stopped])
      : finding(result, cover, model);
  return result.certificate?.method === "sampled" && !hasExactLevel(result, model)
    ? `This is sampled, not proven. ${sentence}`
    : sentence;
}

/** Whether a radius is the relative error that a number can have. A gamma below 1 lets none go that far. */
const isErrorSize = (model: Model): boolean => isRelative(model) && reachOf(model.cover) === 1;

const survivesRadius = (model: Model): string => `survives${isErrorSize(model) ? "" : " a radius of"}`;

const STOPS = { time: "The run stopped at its time limit", signal: "The run was interrupted" };

/** What is known from both sides. */
function stoppedHeadline(result: Result, model: Model, stop: string): string {
  const { merit, objectives, cover } = result;
  const [first] = model.objectives;
  const sentence = finding(result, cover as CoverResult, model);
  if (!maximisesMerit(model)) {
    const best = objectives[first?.name]?.bound;
    return `${stop}. ${sentence}${typeof best === "number" ? ` No plan does better than ${shown(best, 8)}.` : ""}`;
  }
  const verb = model.merit.kind === "radius" ? survivesRadius(model) : `has a ${meritName(model)} of`;
  const bound = tellingBound(result, model);
  const most = bound === null ? "" : `; no plan ${verb} more than ${meritText(bound, model, 5)}`;
  const isAssured =
    result.standardError === undefined &&
    result.certificate?.method === "proven" &&
    !(model.merit.kind === "probability" && merit === 1);
  return `${stop}: the best plan so far ${verb} ${isAssured ? "at least " : ""}${measuredText(merit, result, model)}${most}.${merit === 0 ? "" : ` ${sentence}`}`;
}

function finding(result: Result, cover: CoverResult, model: Model): string {
  const { status, objectives, merit } = result;
  const [first] = model.objectives;
  if (status === "unbounded") {
    return maximisesMerit(model)
      ? `There is no limit to the ${meritName(model)} of the covers that can be survived${price(result, model)}.`
      : `There is no limit to how good ${first?.name} can be.`;
  }
  const isOnRows = model.averages?.some(({ kind }) => kind !== "nominal");
  if (cover.kind === "wasserstein" && merit !== 0) {
    const bounded =
      first &&
      objectives[first.name].worst !== null &&
      `${first.name} is at ${first.maximize ? "least" : "most"} ${shown(objectives[first.name].worst)}`;
    const paid =
      first?.budget && "amount" in first.budget && first.budget.reference === undefined && maximisesMerit(model)
        ? price(result, model)
        : "";
    return `Even if the future ${differenceInWords(cover, model)}, ${bounded || "the plan works"}${paid}.`;
  }
  if (model.question === "nominal")
    return first
      ? `${isOnRows ? "On the history as it is," : "In the nominal scenario"} the best ${first.name} ${status === "optimal" ? "" : "found "}is ${shown(objectives[first.name].nominal, 8)}.`
      : "The plan works in the nominal scenario.";
  const survived = survivedInWords(cover, result, model);
  if (model.question === "robust")
    return `The plan survives ${survived}${first ? `, with ${first.name} ${shown(objectives[first.name].worst, 8)} ${isOnRows && isAveraged(model, first) && !doubtOf(model) ? "on the history as it is" : "at worst"}` : ""}.`;
  const isNothing = merit === 0 && model.merit.kind !== "expression";
  if (isNothing && status !== "optimal")
    return `No plan was shown to survive any error${price(result, model)}, though one may exist.`;
  if (model.question !== "stability")
    return isNothing
      ? `The plan ${model.cover.kind === "scenarios" ? "survives no row of the history" : "has no room for error"}: the ${meritName(model)} is 0${price(result, model)}.`
      : `The plan survives ${survived}${price(result, model)}.`;
  const { budget } = first;
  const standing =
    budget && "amount" in budget && budget.amount > 0
      ? `within ${shown(budget.amount)}${budget.kind === "percent" ? "%" : ""} of the best`
      : "the best";
  return isNothing
    ? `The least error can stop the plan from being ${standing}.`
    : `The plan stays ${standing} under ${survived}.`;
}

/** Where each objective of `find robust` is worst, by the numbers that have moved there. */
function worstScenarioLines({ objectives }: Result, model: Model): string[] {
  return Object.entries(objectives).flatMap(([name, { scenario = {} }]) => {
    if (Object.keys(scenario).length === 0) return [];
    const moved = movedIn({ scenario }, model);
    return [`The worst ${name} comes ${moved ? `when ${scenarioText(moved, 8)}` : "in the nominal scenario"}.`];
  });
}

/** What stands beside the headline: today's plan, and the chance of success. */
export function comparisons(result: Result, model: Model, steps = WITH_FLAGS): string[] {
  const { nominalPlan, merit, chance, status, binding } = result;
  const lines = worstScenarioLines(result, model);
  const failures =
    wholeCoordinates(model).length > 0 && maximisesMerit(model) && hasRadius(model.cover) && binding.length === 1
      ? movedIn(binding[0], model)
      : undefined;
  if (failures) lines.push(`What limits it: "${binding[0].constraint}" fails when ${scenarioText(failures, 8)}.`);
  if (!failures) lines.push(...capLines(result, model, steps));
  const isComparable = status !== "unbounded" && model.cover.kind !== "scenarios" && Object.keys(result.x).length > 0;
  if (isComparable && nominalPlan && nominalPlan.merit !== null) {
    const verb =
      model.merit.kind === "radius"
        ? survivesRadius(model)
        : `${model.cover.kind === "any" ? "has" : "survives a cover with"} a ${meritName(model)} of`;
    lines.push(
      `Today's plan, the nominal optimum, ${verb} ${measuredText(nominalPlan.merit, result, model)}; this one ${measuredText(merit, result, model)}.`,
    );
  }
  if (chance?.works) {
    const inCover =
      chance.cover && model.cover.kind !== "any"
        ? `; the cover alone holds ${chanceWithError(chance.cover, result, model)}`
        : "";
    lines.push(`The chance that the plan works is ${chanceWithError(chance.works, result, model)}${inCover}.`);
  }
  return [...lines, ...backTestLines(result, model, steps)];
}

/** The scenario without the numbers that are nominal in it, if any are left. */
function movedIn(
  { scenario }: Pick<Binding, "scenario">,
  { coordinates, variables }: Model,
): Pick<Binding, "scenario"> | undefined {
  const nominal = new Map(coordinates.map((index) => [nameOf(variables, index), variables.start[index]]));
  const moved = Object.entries(scenario).filter(([name, value]) => value !== nominal.get(name));
  return moved.length > 0 ? { scenario: Object.fromEntries(moved) } : undefined;
}

const BOUNDS = {
  checked: "That bound is checked on the model as written.",
  trusted: "That bound is trusted: it rests on the reductions and the search.",
};

export function proofLines(result: Result, model: Model): string[] {
  const { status, certificate, merit, standardError } = result;
  const bound = tellingBound(result, model);
  if (certificate === null) return [];
  const scope = model.question === "nominal" ? "in the nominal scenario" : "in every scenario of the cover";
  const unproven = hasExactLevel(result, model)
    ? "The chance comes from a closed form. The verifier has checked only the nominal scenario."
    : `Sampled, not proven: ${certificate.reason}.`;
  const lines = [certificate.method === "proven" ? `Proven: every constraint holds ${scope}.` : unproven];
  const exact = (value: Amount | null): string => meritText(value, model, 8);
  if (standardError !== undefined)
    lines.push(
      `The ${meritName(model)} is an estimate: ${measuredText(merit, result, model, 6)}, with a standard error of ${meritText(standardError, model, 3)}.`,
    );
  if (status === "optimal")
    lines.push(
      bound === null
        ? "Proven: no decision does better."
        : `Proven: ${isHeld(model) ? "this plan has no" : "no decision has a"} ${meritName(model)} above ${exact(bound)}.`,
    );
  else if (status === "feasible")
    lines.push(
      `Not proven to be the best: a better decision may exist${bound === null ? "" : `, but none above ${exact(bound)}`}.`,
    );
  if (certificate.bound && (bound !== null || status === "optimal")) lines.push(BOUNDS[certificate.bound]);
  return lines;
}

export function scenarioText({ scenario }: Pick<Binding, "scenario">, most = 3): string {
  const entries = Object.entries(scenario);
  const text = entries
    .slice(0, most)
    .map(([name, value]) => `${name} = ${shown(value)}`)
    .join(", ");
  return entries.length > most ? `${text}, … (${entries.length - most} more)` : text;
}
