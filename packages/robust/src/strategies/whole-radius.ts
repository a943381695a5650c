/**
 * The greatest radius where some uncertain numbers are whole. The cover then grows by jumps, and no formula in r describes it.
 * So each trial holds the radius, and asks for any plan that survives; a bisection over the radii at which it jumps does the rest.
 */

import { objectiveTask, type Reduced, type Reduction } from "@irop/compiler";
import { groupsOf } from "@irop/geometry";
import { distanceToEnd, type Group, type Model, RESOLUTION, ROUNDING, wholeCoordinates } from "@irop/model";
import type { Candidate } from "@irop/optimise";
import type { Session } from "@irop/solvers";
import { reducedOf } from "../solve/facts.ts";
import { carried } from "../solve/restriction.ts";
import { type Context, type Strategy, unlessGoal } from "../solve/strategy.ts";

/** Beyond this much work the radii are too dense to list, and are taken as continuous. */
const MOST_STEPS = 2e6;
/** A radius that is survived so many units out is taken to have no end. */
const MOST_UNITS = 1e6;

const BISECTION: Reduction = {
  name: "bisection",
  guarantee: "exact",
  reason:
    "The whole scenarios of a cover change only at certain radii. Each of those that is tried is held, and survived or shown out of reach.",
};

/** The radii up to a limit at which one group gains a scenario. It may leave out those that are not next to a mark. */
function jumpsOf(
  { cover, coordinates }: Group,
  model: Model,
  limit: number,
  marks: readonly number[],
): number[] | undefined {
  const norm = cover.kind === "ball" ? cover.norm : 1;
  const reachAt = (index: number): number => Math.max(distanceToEnd(model, index, 1), distanceToEnd(model, index, -1));
  // In a box each number jumps alone.
  if (cover.kind === "ball" && (norm === Infinity || coordinates.length === 1))
    return coordinates.flatMap((index) => {
      const unit = model.variables.scale[index];
      return marks.flatMap((mark) =>
        [0, 1, 2].map((step) => Math.min(Math.floor(mark * unit) + step, Math.floor(reachAt(index))) / unit),
      );
    });
  const radiusOf = ([largest, sum]: readonly number[]): number =>
    cover.kind === "budgeted" ? Math.max(largest, sum / cover.gamma) : sum ** (1 / norm);
  const states = new Map([["0.00000000000", [0, 0]]]);
  let steps = 0;
  for (const index of coordinates) {
    const [reach, unit] = [reachAt(index), model.variables.scale[index]];
    for (const [largest, sum] of [...states.values()]) {
      for (let offset = 1; offset <= reach; offset += 1) {
        const state = [Math.max(largest, offset / unit), sum + (offset / unit) ** norm];
        if (radiusOf(state) > limit) break;
        if (++steps > MOST_STEPS) return undefined;
        states.set(
          (cover.kind === "budgeted" ? state : [radiusOf(state)]).map((part) => part.toPrecision(12)).join(),
          state,
        );
      }
    }
  }
  return [...states.values()].map(radiusOf);
}

/** The radius to try next, between one that is survived and one that is not. There is none once they are neighbours. */
function nextRadius(model: Model, low: number, high: number, full: number, gap: number): number | undefined {
  const { coordinates, variables } = model;
  const groups = groupsOf(model);
  const step =
    Math.max(...groups.map(({ cover }) => (cover.kind === "budgeted" ? 1 / cover.gamma : 1)), 1) /
    Math.min(...coordinates.map((index) => variables.scale[index]));
  const wanted = high < Infinity ? (low + high) / 2 : 2 * low;
  const jumps =
    wholeCoordinates(model).length === coordinates.length
      ? groups.map((group) => jumpsOf(group, model, Math.max(wanted, low + step) * (1 + ROUNDING), [low, wanted]))
      : [undefined];
  if (jumps.includes(undefined))
    return low >= full || high - low <= Math.max(gap * low, RESOLUTION) ? undefined : Math.min(wanted || 1, full);
  const beyond = (jumps.flat() as number[])
    .filter((radius) => radius > low * (1 + ROUNDING) && radius < high * (1 - ROUNDING))
    .sort((a, b) => a - b);
  return beyond.findLast((radius) => radius <= wanted) ?? beyond[0];
}

function bisect({ task, incumbent, options, subsolve }: Context, session: Session): void {
  const [{ model }, { gaps }, { reduced }] = [task, options, incumbent];
  const { full } = reduced.cover.radius as NonNullable<Reduced["cover"]["radius"]>;
  const isPure = wholeCoordinates(model).length === model.coordinates.length;
  const farthest = MOST_UNITS / Math.min(...model.coordinates.map((index) => model.variables.scale[index]));
  let [low, high] = [0, Infinity];
  let radius: number | undefined = 0;
  while (radius !== undefined && low <= farthest && !session.expired) {
    const held = objectiveTask({ ...task, design: [radius], isTrial: true }, undefined);
    const trial = subsolve(held, session, { gaps, start: incumbent.best?.point ?? options.start });
    incumbent.isCutShort = trial.ranOutOfTime;
    if (trial.state === "infeasible" && radius > 0) high = radius;
    else if (trial.best) {
      low = radius;
      incumbent.offer({ ...trial.best, point: carried(trial.best.point, trial.reduced, reduced), value: 0 - low });
    } else return;
    radius = nextRadius(model, low, high, full, gaps.branching);
    // Between neighbouring jumps the cover is the same set.
    const isExact = radius === undefined && (high === Infinity || (isPure && high - low > gaps.branching * low));
    const widthAt = ({ value }: Candidate): number => Math.max(-gaps.branching * value, RESOLUTION);
    incumbent.tighten({ value: 0 - (isExact ? low : Math.min(high, full)), widthAt }, { beyond: high });
  }
  if (low > farthest) incumbent.diverge(false);
}

export const wholeRadius: Strategy = {
  name: "bisection",
  match: (task) => unlessGoal("jumps", task),
  form: (task) => ({
    reductions: [...reducedOf(task).reductions, BISECTION],
    obstacle:
      "The whole scenarios change by jumps as the radius grows, so each radius that is tried has a problem of its own.",
  }),
  run: bisect,
};
