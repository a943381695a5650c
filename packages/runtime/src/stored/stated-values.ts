/** What a result states beside its cover and its limits: the fixed decisions, each worst value, and the merit. */

import { leastShare, meritTask, reduce } from "@irop/compiler";
import { refuseFile } from "@irop/formats";
import {
  type Claim,
  CONVERGED,
  formatNumber,
  type History,
  indicesWithRole,
  largestTerm,
  type Model,
  NOMINAL,
  nameOf,
  type Point,
  roundingOf,
  type ScenarioSet,
  STATED_WITHIN,
  valueOfCost,
  variableCost,
  withValues,
} from "@irop/model";
import { extended } from "@irop/relaxation";
import { hasLaws, isOneNormalRow, type MeasureKind, measureCover, normalChance, shareOf, timeFor } from "@irop/robust";
import type { Session } from "@irop/solvers";
import type { Verdict } from "@irop/verify";
import type { StoredClaim } from "../result/claim.ts";
import { checkClaim } from "./witnesses.ts";

/** The verifier takes any plan, since the nominal optimum ignores `fix`. A result must keep to it. */
export function againstFixed({ fixed, variables }: Model, plan: Point): Verdict | undefined {
  const missOf = (index: number): number => Math.abs(plan[index] - (fixed.get(index) ?? plan[index]));
  const moved = indicesWithRole(variables, "var").find((index) => missOf(index) > 0);
  if (moved === undefined) return undefined;
  return {
    verdict: "refuted",
    constraint: `the fixed value of ${nameOf(variables, moved)}`,
    scenario: NOMINAL,
    violation: missOf(moved),
  };
}

/** A scenario in which an objective is clearly worse than the result says, if there is one. */
export function againstWorsts(
  model: Model,
  claim: Claim,
  worsts: Claim["ceilings"],
  session: Session,
): Verdict | undefined {
  for (const [which, worst] of worsts.entries()) {
    if (worst === undefined || !Number.isFinite(worst)) continue;
    const size = Math.max(Math.abs(worst), largestTerm(variableCost(model.objectives[which]), claim.plan) || 0);
    const ceiling = worst + STATED_WITHIN * size + roundingOf(valueOfCost(model.objectives[which], worst));
    if (!(ceiling < (claim.ceilings[which] ?? Infinity))) continue;
    const ceilings = claim.ceilings.with(which, ceiling);
    const verdict = checkClaim(model, { ...claim, ceilings, regret: undefined }, timeFor("recheck", session));
    if (verdict.verdict === "refuted") return { ...verdict, constraint: `the worst ${model.objectives[which].name}` };
  }
  return undefined;
}

/** The set that the merit stands for, where that is larger than the cover: by a radius, or by a share of the history. */
export function withMerit(
  set: ScenarioSet,
  { model, plan, merit = 0 }: StoredClaim,
  origin: string,
  session: Session,
): ScenarioSet {
  const exceeds = (value: number): boolean => merit > value * (1 + CONVERGED);
  if (set.kind === "rows" && exceeds(shareOf(model.history as History, set.rows)))
    refuseFile(
      origin,
      `This result's merit is ${formatNumber(merit)}, which is more than the share of the rows that it lists.`,
    );
  const { serviceLevel = 0 } = model;
  if (set.kind === "rows" && shareOf(model.history as History, set.rows) < leastShare(serviceLevel))
    refuseFile(
      origin,
      `The rows that this result lists hold less than the service level of ${formatNumber(serviceLevel)}.`,
    );
  if (set.kind !== "radius" || model.merit.kind !== "radius" || !exceeds(set.radius)) return set;
  // It may have been solved for another merit.
  const reduced = reduce(meritTask(model, []));
  const point = withValues(extended(plan, reduced.problem), reduced.cover.design, () => set.radius);
  const kinds: MeasureKind[] = hasLaws(model) ? ["volume", "probability"] : ["volume"];
  const isMeasure = (kind: MeasureKind): boolean =>
    Math.abs((measureCover(reduced, point, kind, session)?.value ?? merit) - merit) <= STATED_WITHIN * merit;
  return kinds.some(isMeasure) ? set : { ...set, radius: merit };
}

/** Whether all that the plan survives is a half-space, whose chance is a formula. That must bear out what the result states. */
export function hasStatedChance({ model, plan, ceilings, worsts, merit }: StoredClaim, origin: string): boolean {
  const task = meritTask(
    model,
    model.objectives.map((_, k) => ceilings[k] ?? worsts[k]),
  );
  const chance = model.merit.kind === "probability" && isOneNormalRow(task) ? normalChance(task, plan) : undefined;
  const stated = model.serviceLevel ?? merit ?? 0;
  if (chance !== undefined && stated > chance + CONVERGED)
    refuseFile(
      origin,
      `This result states a chance of ${formatNumber(stated)}, but its plan has ${formatNumber(chance)}.`,
    );
  return chance !== undefined;
}
