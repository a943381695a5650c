/** A result in plain words. The terminal, the report and the playground all use these. */

import { listed } from "@irop/dsl";
import { hasRadius, type Model, maximisesMerit, nameOf, ownDecisions, wholeCoordinates } from "@irop/model";
import type { Amount, Binding, CoverResult, Probability, Result } from "@irop/runtime";
import { survivedInWords } from "./cover-words.ts";
import { backTestLines } from "./history-words.ts";
import { isRelative, meritName, meritText, percent, shown } from "./numbers.ts";

/** Whether the question is about one given plan. */
export const isHeld = ({ question, fixed, variables }: Model): boolean =>
  question === "stability" || (fixed.size > 0 && ownDecisions(variables).every((index) => fixed.has(index)));

function price({ objectives }: Result, model: Model): string {
  if (isHeld(model)) return Object.values(objectives).some(({ limit }) => limit !== null) ? ", within the budget" : "";
  const parts = model.objectives.flatMap(({ name, maximize, budget }) => {
    const noun = model.fileFlags ? (maximize ? "profit" : "cost") : name;
    if (budget === undefined || budget.kind === "none" || objectives[name].limit === null) return [];
    if (budget.kind === "at" || budget.reference !== undefined)
      return [`with ${noun} at ${maximize ? "least" : "most"} ${shown(objectives[name].limit)}`];
    return [
      budget.amount === 0
        ? `at no loss in ${noun}`
        : `for ${shown(budget.amount)}${budget.kind === "percent" ? "%" : ""} ${maximize ? "less" : "more"} ${noun}`,
    ];
  });
  return parts.length === 0 ? "" : `, ${listed(parts)}`;
}

export function headline(result: Result, model: Model): string {
  const { status, cover, conflict = [] } = result;
  if (status === "infeasible") {
    const where = model.question === "robust" ? "in every scenario of the cover" : "even in the nominal scenario";
    const names = listed(
      conflict.map((name) => `"${name}"`),
      "and",
      12,
    );
    return `No decision works ${where}: ${conflict.length === 1 ? `${names} cannot hold` : `${names} cannot hold together`} within the variables' bounds.`;
  }
  if (cover === null)
    return result.stopped
      ? `${STOPS[result.stopped]} before it found a decision.`
      : "The search found no decision, and could not rule one out.";
  return result.stopped && status === "feasible"
    ? stoppedHeadline(result, model, STOPS[result.stopped])
    : finding(result, cover, model);
}

const STOPS = { time: "The run stopped at its time limit", signal: "The run was interrupted" };

/** What is known from both sides. */
function stoppedHeadline(result: Result, model: Model, stop: string): string {
  const { merit, bound, objectives, cover } = result;
  const [first] = model.objectives;
  const sentence = finding(result, cover as CoverResult, model);
  if (!maximisesMerit(model)) {
    const best = objectives[first?.name]?.bound;
    return `${stop}. ${sentence}${typeof best === "number" ? ` No plan does better than ${shown(best, 8)}.` : ""}`;
  }
  const verb =
    model.merit.kind === "radius"
      ? `survives${isRelative(model) ? "" : " a radius of"}`
      : `has a ${meritName(model)} of`;
  const most = bound === null ? "" : `; no plan ${verb} more than ${meritText(bound, model, 5)}`;
  return `${stop}: the best plan so far ${verb} at least ${meritText(merit, model)}${most}.${merit === 0 ? "" : ` ${sentence}`}`;
}

function finding(result: Result, cover: CoverResult, model: Model): string {
  const { status, objectives, merit } = result;
  const [first] = model.objectives;
  if (status === "unbounded") {
    return maximisesMerit(model)
      ? `There is no limit to the ${meritName(model)} of the covers that can be survived${price(result, model)}.`
      : `There is no limit to how good ${first?.name} can be.`;
  }
  if (model.question === "nominal")
    return first
      ? `In the nominal scenario the best ${first.name} ${status === "optimal" ? "" : "found "}is ${shown(objectives[first.name].nominal, 8)}.`
      : "The plan works in the nominal scenario.";
  const survived = survivedInWords(cover, result, model);
  if (model.question === "robust")
    return `The plan survives ${survived}${first ? `, with ${first.name} ${shown(objectives[first.name].worst, 8)} at worst` : ""}.`;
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

function probabilityText({ value, standardError }: Probability): string {
  return standardError !== undefined && standardError > 5e-5 * value
    ? `${percent(value, 4)} ± ${percent(standardError, 1)}`
    : percent(value, 4);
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
export function comparisons(result: Result, model: Model): string[] {
  const { nominalPlan, merit, chance, status, binding } = result;
  const lines = worstScenarioLines(result, model);
  const failures =
    wholeCoordinates(model).length > 0 && maximisesMerit(model) && hasRadius(model.cover) && binding.length === 1
      ? movedIn(binding[0], model)
      : undefined;
  if (failures) lines.push(`What limits it: "${binding[0].constraint}" fails when ${scenarioText(failures, 8)}.`);
  if (
    nominalPlan &&
    nominalPlan.merit !== null &&
    status !== "unbounded" &&
    model.cover.kind !== "scenarios" &&
    Object.keys(result.x).length > 0
  ) {
    const verb =
      model.merit.kind === "radius"
        ? `survives${isRelative(model) ? "" : " a radius of"}`
        : `${model.cover.kind === "any" ? "has" : "survives a cover with"} a ${meritName(model)} of`;
    lines.push(
      `Today's plan, the nominal optimum, ${verb} ${meritText(nominalPlan.merit, model)}; this one ${meritText(merit, model)}.`,
    );
  }
  if (chance?.works) {
    const inCover =
      chance.cover && model.cover.kind !== "any" ? `; the cover alone holds ${probabilityText(chance.cover)}` : "";
    lines.push(`The chance that the plan works is ${probabilityText(chance.works)}${inCover}.`);
  }
  return [...lines, ...backTestLines(result, model)];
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

export function proofLines({ status, certificate, bound, merit, standardError }: Result, model: Model): string[] {
  if (certificate === null) return [];
  const scope = model.question === "nominal" ? "in the nominal scenario" : "in every scenario of the cover";
  const lines = [
    certificate.method === "proven"
      ? `Proven: every constraint holds ${scope}.`
      : `Sampled, not proven: ${certificate.reason}.`,
  ];
  const exact = (value: Amount | null): string => meritText(value, model, 8);
  if (standardError !== undefined)
    lines.push(
      `The ${meritName(model)} is an estimate: ${shown(merit)}, with a standard error of ${shown(standardError, 2)}.`,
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
