/** The half page with which a report opens. */

import { listed } from "@irop/dsl";
import { type Model, maximisesMerit } from "@irop/model";
import type { Result } from "@irop/runtime";
import { escaped } from "../plot/canvas.ts";
import { isHeld } from "../words/history-words.ts";
import { repairPhrases } from "../words/repair-words.ts";
import { decisionsTable } from "../words/tables.ts";
import { bareTable } from "./page.ts";
import {
  certaintyInWords,
  costInWords,
  reliabilityInWords,
  requirementInWords,
  weakestInWords,
} from "./plain-words.ts";
import { planLink } from "./workbook.ts";

const FEW_DECISIONS = 5;
const FEW_REPAIRS = 3;

export type BriefPart = readonly [question: string, sentences: readonly string[], extra?: string];

export const briefOf = (parts: readonly BriefPart[]): string =>
  `<dl class="brief">${parts
    .filter(([, sentences]) => sentences.length > 0)
    .map(
      ([question, sentences, extra = ""]) =>
        `<dt>${escaped(question)}</dt><dd>${escaped(sentences.join(" "))}${extra}</dd>`,
    )
    .join("")}</dl>`;

export async function planPart(
  plan: Pick<Result, "x" | "nominalPlan" | "rules" | "indices">,
  model: Model,
): Promise<BriefPart> {
  const count = Object.keys(plan.x).length;
  const adjusts = model.variables.families.some(({ role, size }) => role === "recourse" && size > 0)
    ? [`${count > 0 ? "The other" : "The"} quantities are set as the facts come in.`]
    : [];
  const table = decisionsTable(plan, FEW_DECISIONS, FEW_DECISIONS);
  if (table === undefined) return ["What to do", ["There is nothing to decide in advance.", ...adjusts]];
  const [header, ...rows] = table.rows;
  const which = plan.nominalPlan && table.title.includes("change") ? "change most" : "are largest";
  const lead = `${isHeld(model) ? "This is the plan as it was given" : "Use these values"}${rows.length < count ? `. Of its ${count.toLocaleString("en")} values, those shown ${which}` : ""}.`;
  const shownRows = [
    ["", "this plan", "with no safety margin"].slice(0, header.length),
    ...rows.map((row) => row.slice(0, 3)),
  ];
  return ["What to do", [lead, ...adjusts], bareTable(shownRows) + (await planLink(plan, model.name))];
}

function withoutPlan(result: Result, model: Model): BriefPart[] {
  if (result.status !== "infeasible")
    return [
      [
        "What to do",
        [
          "No plan was found, though one may exist. Do not act on this run.",
          ...(result.stopped ? ["Allow the search more time."] : []),
        ],
      ],
    ];
  const phrases = repairPhrases(result, model, result.repairsTogether ? 2 * FEW_REPAIRS : FEW_REPAIRS);
  const more =
    Object.keys(result.repairs ?? {}).length > phrases.length && result.repairsTogether
      ? ", with the others that are listed below"
      : "";
  const cure = result.repairsTogether
    ? `These changes together would be enough: ${listed(phrases)}${more}.`
    : `${phrases.length > 1 ? "Any one of these changes" : "This change"} would be enough: ${listed(phrases, "or")}.`;
  const names = (result.conflict ?? []).map((name) => requirementInWords(name, model));
  return [
    [
      "What to do",
      [
        `${isHeld(model) ? "This plan does not meet" : "No plan meets"} all the requirements as they stand.`,
        ...(phrases.length > 0 ? [cure] : []),
      ],
    ],
    [
      "What breaks first",
      names.length > 0
        ? [`${names.length > 1 ? "These cannot hold together" : "This cannot hold"}: ${listed(names, "and", 6)}.`]
        : [],
    ],
    ["How sure this is", ["It follows from the model and its data, so check those figures first."]],
  ];
}

export async function resultBrief(result: Result, model: Model): Promise<string> {
  const { cover, status } = result;
  if (cover === null) return briefOf(withoutPlan(result, model));
  if (status === "unbounded" && !maximisesMerit(model))
    return briefOf([
      [
        "What to do",
        [
          `Do not act on this run. In the model, ${model.objectives[0]?.name} can improve without limit, so a requirement is likely to be missing.`,
        ],
      ],
    ]);
  return briefOf([
    await planPart(result, model),
    ["What it costs", costInWords(result, model)],
    ["How often it works", reliabilityInWords(result, cover, model)],
    ["What breaks first", weakestInWords(result, model)],
    ["How sure this is", certaintyInWords(result, model)],
  ]);
}
