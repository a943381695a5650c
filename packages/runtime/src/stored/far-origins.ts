/** A stored result is in the user's terms, and is checked in those in which it was solved. */

import { type Translation, translated } from "@irop/compiler";
import {
  costOfValue,
  type Interval,
  indicesWithRole,
  roundingOf,
  type ScenarioSet,
  valueOfCost,
  withValues,
} from "@irop/model";
import type { StoredClaim } from "../result/claim.ts";

/** The claim in the model that is measured from its far origins, if it has any. */
export function fromFarOrigins(claim: StoredClaim): StoredClaim & { origins?: Translation["origins"] } {
  const { model, plan, ceilings, worsts, sets } = claim;
  const chosen = [
    ...indicesWithRole(model.variables, "var"),
    ...indicesWithRole(model.variables, "design"),
    ...(model.follows?.keys() ?? []),
  ];
  const translation = translated(model, new Map(chosen.map((index) => [index, plan[index]])));
  if (translation === undefined) return claim;
  const { forth, roundingIn, origins } = translation;
  const ceilingForth = (ceiling: number | undefined, k: number): number | undefined => {
    if (ceiling === undefined) return ceiling;
    const value = valueOfCost(model.objectives[k], ceiling);
    const rounding = roundingOf(value) + roundingIn(model.objectives[k].body);
    return costOfValue(translation.model.objectives[k], value) + rounding;
  };
  const setForth = (set: ScenarioSet): ScenarioSet => {
    const moved = (value: number, k: number): number => forth(model.coordinates[k], value);
    if (set.kind === "ellipsoid") return { ...set, centre: set.centre.map(moved) };
    if (set.kind !== "box") return set;
    // Each end was rounded when it was stored, and may be taken inward by that much.
    const inward = (end: number, k: number): number => (origins.has(model.coordinates[k]) ? roundingOf(end) : 0);
    const sides = set.sides.map(([lower, upper], k): Interval => {
      const [from, to] = [moved(lower, k), moved(upper, k)];
      const step = Math.min(inward(lower, k), inward(upper, k), (to - from) / 2);
      return Number.isFinite(step) ? [from + step, to - step] : [from, to];
    });
    return { ...set, sides };
  };

  return {
    ...claim,
    model: translation.model,
    plan: withValues(
      withValues(plan, [...origins.keys()], (index) => translation.model.variables.start[index]),
      chosen,
      (index) => forth(index, plan[index]),
    ),
    ceilings: ceilings.map(ceilingForth),
    worsts: worsts.map(ceilingForth),
    sets: sets.map(setForth),
    origins,
  };
}
