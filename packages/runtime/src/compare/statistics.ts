/** Sampling error. The distributions must have been loaded. */

import { distributionOf, normalQuantile } from "@irop/model";
import type { PairedTest } from "../result/comparison.ts";

const SIGNIFICANCE = 0.05;

export const sumOf = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);

/** Kish's (Σw)² / Σw²: so many rows of equal weight would tell as much. */
function effectiveSize(weights: readonly number[]): number {
  const total = sumOf(weights);
  return 1 / sumOf(weights.map((weight) => (weight / total) ** 2));
}

/** Wilson's score interval: the p with |share − p| ≤ z·√(p(1 − p)/n). */
export function wilsonInterval(share: number, weights: readonly number[]): [low: number, high: number] {
  const spread = normalQuantile(1 - SIGNIFICANCE / 2) ** 2 / effectiveSize(weights);
  // The product of the two roots is share² / (1 + spread), which gives an end at 0 exactly.
  const lowerEnd = (p: number): number => p ** 2 / (p + spread / 2 + Math.sqrt(spread * (p * (1 - p) + spread / 4)));
  return [lowerEnd(share), 1 - lowerEnd(1 - share)];
}

/**
 * McNemar's exact test. If two plans are equally good, each row that only one of them serves is a toss of a fair coin.
 * The tail P(at least k of n) is the beta distribution's I_½(k, n − k + 1), which also takes the fractions that weights give.
 */
export function pairedTest(own: readonly boolean[], other: readonly boolean[], weights: readonly number[]): PairedTest {
  const won = weights.filter((_, row) => own[row] && !other[row]);
  const lost = weights.filter((_, row) => other[row] && !own[row]);
  const counts = { wins: won.length, losses: lost.length };
  const discordant = [...won, ...lost];
  if (discordant.length === 0) return { ...counts, pValue: 1, withinError: true };
  const size = effectiveSize(discordant);
  const greater = (size * Math.max(sumOf(won), sumOf(lost))) / sumOf(discordant);
  const tail = distributionOf({ name: "beta", parameters: [greater, size - greater + 1], subject: "" }).cdf(0.5);
  const pValue = Math.min(1, 2 * tail);
  return { ...counts, pValue, withinError: pValue > SIGNIFICANCE };
}
