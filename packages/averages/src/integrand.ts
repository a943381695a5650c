/** The averages of one objective or constraint as one mean, so that they share one worst distribution. */

import { underRules } from "@irop/compiler";
import {
  type Constraint,
  type Expr,
  isAffineIn,
  maximum,
  mentions,
  piecesOf,
  type Row,
  SumBuilder,
  separableParts,
  subtract,
  type WeightedAverage,
  ZERO,
} from "@irop/model";
import type { Extension } from "./extension.ts";

/** Beyond this many, a sum of maxima is left whole. */
const MOST_PIECES = 64;

/** One summand of the integrand, as the greatest of its pieces. */
export interface Summand {
  readonly pieces: readonly Expr[];
  /** The constraints that bind its recourse. */
  readonly linked: readonly Constraint[];
}

/** The worst mean of a sum of summands, in a row of this name. */
export type WorstMean = (summands: readonly Summand[], name: string) => Expr;

/**
 * Σ factor·average = outside + E[integrand]. A threshold of cvar may be chosen before the distribution, since the mean is convex in
 * the one and linear in the other. Where the numbers move independently, `isSeparable`, kinks that share none are taken one by one.
 */
export function integrandOf(
  extension: Extension,
  terms: readonly WeightedAverage[],
  isSeparable: boolean,
): { outside: Expr; summands: Summand[] } {
  const { model, isUncertain, isRecourse } = extension;
  const [outside, sum] = [new SumBuilder(), new SumBuilder()];
  for (const { kind, level, factor, body: written } of terms) {
    const body = underRules(model, written);
    if (kind === "expected") {
      sum.add(body, factor);
      continue;
    }
    const threshold = extension.decision(extension.fresh("threshold"));
    outside.add(threshold, factor);
    sum.add(maximum([subtract(body, threshold), 0]), factor / (1 - level));
  }
  const integrand = sum.build();
  const linked = extension.linkedTo(integrand);
  const moves = (index: number): boolean => isUncertain(index) || isRecourse(index);
  const { parts, rest } = separableParts(integrand, isUncertain);
  const isKinked = ({ body }: Pick<Row, "body">): boolean => !isAffineIn(body, isUncertain);
  const isSplit = isSeparable && !mentions(integrand, isRecourse) && parts.filter(isKinked).length > 1;
  const bodies = isSplit ? parts.map(({ body }) => body) : [integrand];
  return {
    outside: outside.add(isSplit ? rest : ZERO).build(),
    summands: bodies.map((body) => ({ pieces: piecesOf(body, moves, MOST_PIECES) ?? [body], linked })),
  };
}
