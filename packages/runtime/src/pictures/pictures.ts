/** The numbers behind the pictures of a result. */

import { meritTask } from "@irop/compiler";
import {
  CONVERGED,
  doubtOf,
  inScenario,
  isFreeRecourse,
  largestTerm,
  loadDistributions,
  mentions,
  nameOf,
  type Point,
  type Scenario,
  withValues,
  ZERO,
} from "@irop/model";
import { linearisedAt, numbersBehind, Replay, Survival } from "@irop/robust";
import type { Session } from "@irop/solvers";
import { rowByRow, withoutAveragedLimits } from "../averages/row-by-row.ts";
import type { Job } from "../job.ts";
import { openSession } from "../open-session.ts";
import { claimOfResult, type StoredClaim } from "../result/claim.ts";
import { storedValues } from "../result/plan.ts";
import { type Binding, fromAmount, type Result } from "../result/result.ts";
import { type Slice, sliceOf } from "./slice.ts";

export interface Pictures {
  readonly slice?: Slice;
  /** The uncertain parameters that limit the answer, the most first, each with its share. */
  readonly influences: readonly (readonly [name: string, share: number])[];
  /** For each row of the history, whether the plan works, and whether today's does. */
  readonly backTest?: { readonly plan: readonly boolean[]; readonly today?: readonly boolean[] };
}

export interface PictureRequest {
  /** The one or two uncertain parameters to slice along. By default they are the two that matter most, if there are at most `most` in all. */
  readonly chosen?: readonly number[];
  readonly most: number;
}

const SECONDS = 20;
const MOST_LIMITS = 500;
/** The first constraint to fail may hold one number only, and then the next gives the second axis. */
const MOST_FAILING = 3;

/** What each number adds to the limiting constraints in their worst scenarios, weighted by their multipliers. */
function influencesOn(
  { model, plan, ceilings }: StoredClaim,
  limits: readonly (readonly [Binding, Scenario])[],
  session: Session,
): [number, number][] {
  const task = meritTask(model, ceilings);
  const isRecourse = isFreeRecourse(model);
  const names = new Set(limits.map(([{ constraint }]) => constraint));
  const rows = task.rows.filter(({ name }) => names.has(name));
  const harm = new Map<number, number>();
  const blame = (scenario: Scenario, slopeOf: ReadonlyMap<number, number>, weight: number): void => {
    const parts = scenario.coordinates.map((index, k) =>
      Math.abs((slopeOf.get(index) ?? 0) * (scenario.values[k] - plan[index])),
    );
    for (const [k, index] of scenario.coordinates.entries())
      harm.set(index, (harm.get(index) ?? 0) + (weight * parts[k] || 0));
  };
  const [, adjusting] =
    limits.find(([{ constraint }]) =>
      rows.some(({ name, body }) => name === constraint && mentions(body, isRecourse)),
    ) ?? [];
  for (const { block, responder } of adjusting ? new Survival(task, plan, session).blocks : []) {
    const { slopes = [], excess } = responder.respond(adjusting as Scenario, { kind: "margin" });
    blame(
      adjusting as Scenario,
      new Map(block.coordinates.map((index, k) => [index, slopes[k]])),
      Number(excess > -0.01),
    );
  }
  const hasMultipliers = limits.some(([{ multiplier }]) => multiplier);
  for (const [{ constraint, multiplier = 0 }, scenario] of adjusting ? [] : limits) {
    const body = rows.find(({ name }) => name === constraint)?.body ?? ZERO;
    const { variables, weights } = linearisedAt(body, inScenario(plan, scenario));
    blame(
      scenario,
      new Map(Array.from(variables, (index, k) => [index, weights[k]])),
      hasMultipliers ? multiplier : 1 / (largestTerm(body, plan) || 1),
    );
  }
  const sum = [...harm.values()].reduce((running, part) => running + part, 0);
  return [...harm]
    .map(([index, part]): [number, number] => [index, part / sum])
    .filter(([, share]) => share > CONVERGED)
    .sort(([, a], [, b]) => Math.round(1e6 * (b - a)));
}

/** The numbers of the constraint that fails most, by their part in its most likely failure. */
function behindFailure({ model, plan, ceilings }: StoredClaim, { chance }: Result, session: Session): number[] {
  const names = Object.keys(chance?.fails ?? {}).slice(0, MOST_FAILING);
  return names.length === 0 ? [] : numbersBehind(names, meritTask(model, ceilings), plan, session);
}

export async function picturesOf(job: Job, given: Result, { chosen, most }: PictureRequest): Promise<Pictures> {
  // A cover that doubts the history is no one set round ū.
  if (doubtOf(job.model)) return { influences: Object.entries(given.forecasts ?? {}) };
  const { settings, model: stated } = job;
  const [written, result] = stated.averages?.length
    ? [rowByRow(stated), withoutAveragedLimits(given, stated)]
    : [stated, given];
  if (written.laws.size > 0) await loadDistributions();
  const session = await openSession({ ...settings, timeLimit: SECONDS }, written);
  const claim = claimOfResult(written, result, "result");
  const { model, plan, ceilings } = claim;
  const { coordinates, variables } = model;
  const byName = new Map(coordinates.map((index) => [nameOf(variables, index), index]));
  const limits = result.binding.slice(0, MOST_LIMITS).flatMap((limit): [Binding, Scenario][] => {
    const values = Object.values(limit.scenario).map(fromAmount);
    return values.length > 0 && values.every(Number.isFinite)
      ? [[limit, { coordinates: Object.keys(limit.scenario).map((name) => byName.get(name) as number), values }]]
      : [];
  });
  const blamed = Object.entries(result.forecasts ?? {}).map(([name, share]): [number, number] => [
    byName.get(name) as number,
    share,
  ]);
  const ranked = blamed.length > 0 ? blamed : influencesOn(claim, limits, session);
  const failing = behindFailure(claim, result, session);
  const leading = chosen?.[0] ?? failing[0] ?? ranked[0]?.[0];
  const [, critical] = limits.find(([, scenario]) => scenario.coordinates.includes(leading)) ?? limits[0] ?? [];
  const isWithIt = (index: number): number => Number(critical?.coordinates.includes(index) === true);
  const telling =
    coordinates.length <= 2
      ? coordinates
      : [
          ...new Set([
            ...failing,
            ...ranked.map(([index]) => index).sort((a, b) => isWithIt(b) - isWithIt(a)),
            ...coordinates.slice(0, 2),
          ]),
        ].slice(0, 2);
  const isSliced =
    result.cover?.kind !== "nominal" &&
    (chosen !== undefined || (coordinates.length > 0 && coordinates.length <= most));
  const worksFor = (point: Point): boolean[] | undefined => {
    const { rows, isComplete } = new Replay(model, ceilings, point, session).survivors();
    const works = new Set(rows);
    return isComplete ? model.history?.rows.map((_, row) => works.has(row)) : undefined;
  };
  const own = model.history && worksFor(plan);
  const today =
    own && result.nominalPlan && !model.follows?.size
      ? storedValues(model, "var", result.nominalPlan, "result")
      : undefined;
  return {
    backTest: own && {
      plan: own,
      today: today && worksFor(withValues(plan, [...today.keys()], (index) => today.get(index) as number)),
    },
    slice: isSliced ? sliceOf(claim, result, chosen ?? telling, critical, session) : undefined,
    influences: ranked.map(([index, share]) => [nameOf(variables, index), share]),
  };
}
