/** The half page with which the report of a comparison opens. */

import { listed } from "@irop/dsl";
import { DEFAULT_GAPS } from "@irop/model";
import { indicesOf } from "@irop/runtime";
import { briefOf, planPart } from "../report/brief.ts";
import { requirementInWords, UNGUARDED } from "../report/plain-words.ts";
import { shareInWords } from "../words/history-words.ts";
import { percent, shown } from "../words/numbers.ts";
import { type Compared, changeOf } from "./compared.ts";

export async function comparisonBrief({ comparison, model, rows }: Compared): Promise<string> {
  const { best, plans, next } = comparison;
  if (!best?.served)
    return briefOf([
      [
        "What to do",
        ["None of the plans that were tried works in the test cases within the limit on cost. Do not act on this run."],
      ],
    ]);
  const cases = { ...rows, noun: `test ${rows.noun === "row" ? "case" : rows.noun}` };
  const costs = model.objectives.map(({ name }) => {
    const change = changeOf(best, name, comparison) ?? 0;
    const beside =
      Math.abs(change) > DEFAULT_GAPS.branching
        ? `, which is ${percent(Math.abs(change))} ${change > 0 ? "more" : "less"} than under ${UNGUARDED}`
        : "";
    return `If the forecasts hold, ${name} is ${shown(best.objectives[name].nominal)}${beside}.`;
  });
  const rivals = [
    ["flat margin", "a plan with the same margin on every figure"],
    ["nominal", UNGUARDED],
  ].flatMap(([name, words]) => {
    const { served } = plans[name];
    return served === null || name === best.name ? [] : [`${shareInWords(served, cases, true)} for ${words}`];
  });
  const [failure] = best.failures;
  const standing = next === null ? undefined : plans[next].againstBest;
  const nominalPlan =
    plans.nominal.served === null || best.name === "nominal" ? undefined : { x: plans.nominal.x, merit: null };
  return briefOf([
    await planPart({ x: best.x, rules: best.rules, nominalPlan, indices: indicesOf(model) }, model),
    ["What it costs", costs],
    [
      "How often it works",
      [
        `It worked in ${shareInWords(best.served, cases)} that played no part in making it${rivals.length > 0 ? `, against ${listed(rivals)}` : ""}.`,
      ],
    ],
    [
      "What breaks first",
      [
        failure
          ? `The most frequent failure is that of ${requirementInWords(failure.constraint, model)}, in ${shareInWords(failure.share, cases)}.`
          : "Nothing failed in the test cases.",
      ],
    ],
    [
      "How sure this is",
      [
        `If the future is like those cases, it will likely work ${percent(best.low ?? 0, 2)} to ${percent(best.high ?? 1, 2)} of the time.`,
        ...(standing
          ? [
              standing.withinError
                ? "Its lead over the next best plan could be chance."
                : "Its lead over the next best plan is too large to be chance.",
            ]
          : []),
        ...(comparison.stopped ? ["Some of the searches were stopped early."] : []),
      ],
    ],
  ]);
}
