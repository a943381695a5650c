/** A comparison in plain words. */

import { listed, plural } from "@irop/dsl";
import { SHOWN } from "@irop/model";
import type { ComparedPlan, CompareProgress, PairedTest } from "@irop/runtime";
import { shareInWords } from "../words/history-words.ts";
import { percent, shown } from "../words/numbers.ts";
import { type Compared, changeOf, replayedPlans } from "./compared.ts";

const ARTICLED: Record<string, string> = { nominal: "the nominal plan", "flat margin": "the flat margin" };
const called = (name: string): string => (Object.hasOwn(ARTICLED, name) ? ARTICLED[name] : name);

function priceOf(plan: ComparedPlan, { comparison, model }: Compared): string {
  const changes = model.objectives.flatMap(({ name }) => {
    const change = changeOf(plan, name, comparison) ?? 0;
    return Math.abs(change) > SHOWN.noise
      ? [`${percent(Math.abs(change))} ${change > 0 ? "more" : "less"} ${name}`]
      : [];
  });
  return changes.length > 0 ? `, for ${listed(changes)} than the nominal plan` : "";
}

export function verdictOf(compared: Compared): string {
  const { comparison, rows } = compared;
  const { best } = comparison;
  if (!best)
    return replayedPlans(comparison).length > 0 ? "No plan is within the limits." : "There is no plan to compare.";
  if (!best.served) return `No plan within the limits serves any of the ${plural(rows.rows.length, rows.noun)}.`;
  const share = shareInWords(best.served, { ...rows, noun: `unseen ${rows.noun}` });
  return `The best is ${called(best.name)}: it serves ${share}${priceOf(best, compared)}.`;
}

function standingInWords({ wins, losses, withinError }: PairedTest, noun: string): string {
  if (wins + losses === 0) return `serves the very same ${noun}s, so it is within sampling error`;
  const split = `it misses ${plural(losses, noun)} that the best serves, and serves ${wins || "none"} that the best misses`;
  return `${withinError ? "is within sampling error of it" : "is behind by more than sampling error"}: ${split}`;
}

/** The next plan, and the flat margin, which is what the user would do without irop. */
function rivalLines({ comparison: { plans, next }, rows }: Compared): string[] {
  const subjects = new Map([
    ...(next === null ? [] : [[next, `The next, ${called(next)},`] as const]),
    ...(next === "flat margin" ? [] : [["flat margin", "The flat margin"] as const]),
  ]);
  return [...subjects].flatMap(([name, subject]) => {
    const { againstBest, withinLimits, stopped } = plans[name];
    if (!againstBest) return [];
    const standing = withinLimits ? standingInWords(againstBest, rows.noun) : "is over a limit";
    return [`${subject} ${standing}.${stopped ? " Its solve was cut short." : ""}`];
  });
}

function mendLine({ comparison: { best }, rows }: Compared): string[] {
  const [failure] = best?.failures ?? [];
  if (!failure) return [];
  const amount = failure.most === 0 ? "" : `, by up to ${shown(failure.most, 4)}`;
  return [`Mend first: ${failure.constraint}, which fails in ${shareInWords(failure.share, rows)}${amount}.`];
}

function methodLine({ comparison: { test, rows: count, trainingRows, limits }, model, rows }: Compared): string {
  const where = {
    table: `the ${plural(count, rows.noun)} of the test table`,
    history: `the last ${plural(count, rows.noun)} of the history; the solves saw the first ${trainingRows}`,
    draws: `${plural(count, "fresh draw")} from the distributions`,
  };
  const bounds = model.objectives.flatMap(({ name, maximize }) =>
    limits[name] === null ? [] : [`${name} at ${maximize ? "least" : "most"} ${shown(limits[name])}`],
  );
  const limit = bounds.length > 0 ? ` Every cover was held to ${listed(bounds)}.` : "";
  return `The plans were replayed on ${where[test]}.${limit}`;
}

/** What follows the verdict. */
export const comparisonRemarks = (compared: Compared): string[] => [
  ...(compared.comparison.best?.served ? rivalLines(compared) : []),
  ...mendLine(compared),
  ...(replayedPlans(compared.comparison).length > 0 ? [methodLine(compared)] : []),
];

export const comparisonProgress = ({ plan, step, done, total }: CompareProgress, seconds: number): string =>
  `${seconds.toFixed(0)} s  plan ${done + 1} of ${total}: ${step} ${plan}…`;
