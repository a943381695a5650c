/**
 * In: averages over a history as it is. Out: a sum over its rows, each with its own copy of the recourse and of the constraints that
 * bind that. cvar is the least t + E[max(e − t, 0)] / (1 − level) over t (Rockafellar and Uryasev). It is exact.
 */

import type { Reduction } from "@irop/compiler";
import { underRules } from "@irop/compiler";
import { type Average, add, type Expr, SumBuilder, subtract, ZERO } from "@irop/model";
import type { Extension, Place } from "./extension.ts";

export const SAMPLE_AVERAGE: Reduction = {
  name: "sample-average",
  guarantee: "exact",
  reason:
    "Each average is written out over the rows of the history, or for nominal(…) at the nominal scenario, and each of those has its own copy of the recourse and of the constraints that bind it. cvar is the least, over a threshold, of the threshold plus the mean excess over it divided by 1 − level.",
};

/** `name` is that of the objective or the constraint. */
export function sampleAverage(extension: Extension, { kind, level, body: written }: Average, name: string): Expr {
  const body = underRules(extension.model, written);
  const linked = extension.linkedTo(body);
  const at = (place: Place): Expr => {
    extension.impose(linked, extension.at(place));
    return extension.at(place)(body);
  };
  if (kind === "nominal") return at("nominal");
  const sum = new SumBuilder();
  const threshold = kind === "cvar" ? extension.decision(extension.fresh("threshold")) : undefined;
  for (const [row, weight] of extension.weights.entries()) {
    if (threshold === undefined) {
      sum.add(at(row), weight);
      continue;
    }
    const excess = extension.decision(extension.fresh("excess"), 0);
    extension.require(name, subtract(at(row), add(threshold, excess)));
    sum.add(excess, weight / (1 - level));
  }
  return sum.add(threshold ?? ZERO).build();
}
