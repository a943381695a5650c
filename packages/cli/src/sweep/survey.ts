/** The columns are fixed before the first row is written, and must be the same for every shard. So the points are bound beforehand. */

import { IropError } from "@irop/dsl";
import type { Model } from "@irop/model";
import { jobAtPoint, type SweepPlan } from "@irop/runtime";
import { Analysis, type Declaration } from "@irop/service";

/** These statements add no variable, though the sets and params among them may be used by one that does. */
const ADDS_NO_VARIABLE = [
  "set",
  "param",
  "let",
  "constraint",
  "objective",
  "budget",
  "merit",
  "prefer",
  "find",
  "report",
];

/** Whether these params can have a say in which variables there are. Most cannot, and then one point tells for all. */
export function mayChangeNames(text: string, params: readonly string[]): boolean {
  const analysis = new Analysis(text);
  const { globals } = analysis;
  const moved = new Set<Declaration>(globals.filter((declaration) => params.includes(declaration.text)));
  for (const { uses } of moved) {
    for (const part of new Set(uses.map(({ start }) => analysis.partAt(start)))) {
      if (!part?.statement || !ADDS_NO_VARIABLE.includes(part.statement.kind)) return true;
      for (const mention of globals) if (mention.start >= part.start && mention.end <= part.end) moved.add(mention);
    }
  }
  return false;
}

/** One model for each value of the params, where it has one. A budget changes no name. */
export async function* modelsAt(
  plan: Pick<SweepPlan, "axes" | "jobAt">,
  places: readonly (readonly number[])[],
): AsyncGenerator<Model> {
  const bound = new Set<string>();
  for (const place of places) {
    const params = String(place.filter((_, k) => !plan.axes[k].budget));
    if (bound.has(params)) continue;
    try {
      yield (await jobAtPoint(plan, place)).model;
      bound.add(params);
    } catch (error) {
      // The point's own row will give the reason.
      if (!(error instanceof IropError)) throw error;
    }
  }
}
