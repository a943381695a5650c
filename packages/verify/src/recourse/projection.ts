/**
 * For rows rest(u) + W·q, some q exists exactly when Σ λ·rest(u) ≤ 0 for each extreme λ ≥ 0 that cancels q (Farkas).
 * Those are rows with no recourse, so this gives a proof over any region.
 */

import { boundRows, boundsWithin, type Column, extremeRays, worstCase } from "@irop/geometry";
import {
  affineGradient,
  evaluate,
  type Gradient,
  isLinear,
  NOMINAL,
  propertiesOf,
  SumBuilder,
  substitute,
} from "@irop/model";
import { allOf, PROVEN, type Verdict } from "../evidence/verdict.ts";
import type { BlockCheck } from "./block-check.ts";

/** The extreme multipliers of each W, which does not depend on the claim; null where they are too many. */
export type Projections = Map<string, Map<number, number>[] | null>;

const MOST_ROWS = 400;

/** Returns nothing where the coefficients of the recourse are not numbers, or the projection is too large. */
export function byProjection(check: BlockCheck, known: Projections): Verdict | undefined {
  const { block, subject } = check;
  const { variables, isRecourse, region, plan } = subject;
  if (block.rows.length + block.recourse.length > MOST_ROWS || block.recourse.some((index) => variables.integer[index]))
    return undefined;
  const rows = [...block.rows, ...boundRows(block.recourse, variables)];
  const gradients = rows.map(({ body }) => affineGradient(body, isRecourse));
  if (!gradients.every((gradient) => gradient?.factors.every((factor) => factor.op === "constant"))) return undefined;
  const rests = rows.map(({ body }) => substitute(body, (index) => (isRecourse(index) ? 0 : undefined)));
  const bounds = boundsWithin(region, block.coordinates, variables);
  // A row that drops out of the projection would take its domain with it.
  if (!rests.every((rest) => isLinear(rest) || propertiesOf(rest, bounds).defined)) return undefined;
  const columns = (gradients as Gradient[]).map(
    ({ coordinates, weights, factors }, row): Column => ({
      entries: coordinates.map((index, k) => [block.recourse.indexOf(index), weights[k] * evaluate(factors[k], plan)]),
      isFree: rows[row].equality,
    }),
  );
  const key = JSON.stringify(columns);
  if (!known.has(key)) known.set(key, extremeRays(columns) ?? null);
  const rays = known.get(key);
  if (!rays) return undefined;

  let critical = { share: -Infinity, scenario: NOMINAL };
  const verdict = allOf(rays, (ray) => {
    const combined = [...ray].reduce((sum, [row, weight]) => sum.add(rests[row], weight), new SumBuilder()).build();
    const allowed = [...ray].reduce(
      (sum, [row, weight]) => sum + Math.abs(weight) * (row < block.rows.length ? check.allowance(rows[row]) : 0),
      0,
    );
    const { value, bound, scenario, reason } = worstCase(combined, region, plan, subject.stoppingAt(allowed));
    if (value / allowed > critical.share && scenario.values.every(Number.isFinite))
      critical = { share: value / allowed, scenario };
    if (bound <= allowed) return PROVEN;
    const there = value > 0 && scenario.values.every(Number.isFinite) ? check.at(scenario) : PROVEN;
    return there === PROVEN
      ? { verdict: "undecided", reason: `the constraints with recourse: ${reason ?? "the proof did not finish"}` }
      : there;
  });
  // The tightest scenario is solved again in the rows themselves, which shares nothing with the projection.
  const again = verdict === PROVEN && check.adviser ? check.at(critical.scenario) : verdict;
  return again.verdict === "refuted" ? again : verdict;
}
