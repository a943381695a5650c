/**
 * The greatest radius where some uncertain parameters are whole. The cover then grows by jumps, and no formula in r describes it.
 * So each trial holds the radius, and asks for any plan that survives; a bisection over the radii at which it jumps does the rest.
 */

import { meritTask, objectiveTask, type Reduction, type Task } from "@irop/compiler";
import { groupsOf } from "@irop/geometry";
import {
  copyVariables,
  distanceToEnd,
  EMPTY,
  ENTIRE,
  type Group,
  hasRole,
  hull,
  type Interval,
  indicesWithRole,
  type Model,
  type Point,
  propertiesOf,
  RESOLUTION,
  ROUNDING,
  SOLVER_TOLERANCE,
  signOn,
  variablesOf,
  wholeCoordinates,
  withValues,
} from "@irop/model";
import type { Candidate } from "@irop/optimise";
import type { Session } from "@irop/solvers";
import { reducedOf } from "../solve/facts.ts";
import type { Incumbent } from "../solve/incumbent.ts";
import { carried } from "../solve/restriction.ts";
import { type Context, type SolveOptions, type Strategy, unlessGoal } from "../solve/strategy.ts";
import { timeFor } from "../solve/time.ts";

/** Beyond this much work the radii are too dense to list, and are taken as continuous. */
const MOST_STEPS = 2e6;
/** A radius that is survived so many units out is taken to have no end. */
const MOST_UNITS = 1e6;

const BISECTION: Reduction = {
  name: "bisection",
  guarantee: "exact",
  reason:
    "The integer scenarios of a cover change only at certain radii. Each of those that is tried is held, and survived or shown out of reach.",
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
function nextRadius(
  model: Model,
  low: number,
  high: number,
  full: number,
  gap: number,
  most: number,
): number | undefined {
  const { coordinates, variables } = model;
  const groups = groupsOf(model);
  const step =
    Math.max(...groups.map(({ cover }) => (cover.kind === "budgeted" ? 1 / cover.gamma : 1)), 1) /
    Math.min(...coordinates.map((index) => variables.scale[index]));
  const wanted = high < Infinity ? Math.min((low + high) / 2, most || Math.min(1, high / 2)) : 2 * low;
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

function lastJumpBefore(radius: number, model: Model): number {
  if (radius === Infinity) return radius;
  const limit = radius * (1 - SOLVER_TOLERANCE);
  const jumps = groupsOf(model).map((group) => jumpsOf(group, model, limit, [limit]));
  return jumps.includes(undefined)
    ? radius
    : (jumps.flat() as number[]).reduce((last, jump) => (jump < limit ? Math.max(last, jump) : last), 0);
}

/** The task with no budget, and with fractions allowed in its decisions and its recourse. */
function atAnyCost({ model }: Task): Task {
  const variables = copyVariables(model.variables);
  for (const role of ["var", "recourse"] as const)
    for (const index of indicesWithRole(variables, role)) variables.integer[index] = 0;
  return meritTask({ ...model, variables }, []);
}

const hasWholeDecisions = ({ variables }: Task): boolean =>
  indicesWithRole(variables, "var").some(
    (index) => variables.integer[index] && variables.lower[index] < variables.upper[index],
  );

/** The start, with each whole decision that only eases the constraints at the end that eases them most. Its worst scenario is bad for all. */
function mostGenerous({ rows, variables }: Task, start: Point): Point {
  const slopes = new Map<number, Interval>();
  const isWholeDecision = (index: number): boolean =>
    variables.integer[index] === 1 && hasRole(variables, "var")(index);
  for (const { body, equality } of rows.filter(({ objective }) => objective === undefined)) {
    const held = variablesOf(body, isWholeDecision);
    const properties = held.length > 0 ? propertiesOf(body, variables) : undefined;
    for (const index of held)
      slopes.set(index, hull(slopes.get(index) ?? EMPTY, (!equality && properties?.slope(index)) || ENTIRE));
  }
  return withValues(start, [...slopes.keys()], (index) => {
    const end = [variables.upper[index], start[index], variables.lower[index]][
      1 + signOn(...(slopes.get(index) as Interval))
    ];
    return Number.isFinite(end) ? end : start[index];
  });
}

class Bisection {
  private low = 0;
  private high = Infinity;
  private readonly full: number;

  constructor(private readonly context: Context) {
    this.full = context.incumbent.reduced.cover.radius?.full as number;
  }

  run(session: Session): void {
    const { task, incumbent } = this.context;
    const farthest = MOST_UNITS / Math.min(...task.model.coordinates.map((index) => task.model.variables.scale[index]));
    let radius: number | undefined = 0;
    while (radius !== undefined && this.low <= farthest && !session.expired) {
      const trial = this.trialAt(radius, task, session);
      incumbent.isCutShort = trial.ranOutOfTime;
      if (trial.state === "infeasible" && radius > 0) this.high = radius;
      else if (trial.best) {
        this.low = radius;
        const point = carried(trial.best.point, trial.reduced, incumbent.reduced);
        incumbent.offer({ ...trial.best, point, value: 0 - radius });
      } else return;
      if (radius === 0 && hasWholeDecisions(task) && this.full < Infinity)
        this.boundByRelaxation(timeFor("relaxed radii", session));
      // With whole decisions a trial gets dearer with each jump, so the radius at most doubles.
      radius = this.after(this.low, hasWholeDecisions(task) ? 2 * this.low : Infinity);
      this.report(radius === undefined);
    }
    if (this.low > farthest) incumbent.diverge(false);
  }

  /** Where so much fails that no money helps, the most generous plan shows it in one scenario. */
  private boundByRelaxation(session: Session): void {
    const relaxed = atAnyCost(this.context.task);
    const start = mostGenerous(this.context.task, this.context.incumbent.best?.point as Point);
    let [reached, radius]: [number, number | undefined] = [0, this.full];
    while (radius !== undefined && !session.expired) {
      const trial = this.trialAt(radius, relaxed, timeFor("one relaxed radius", session), {
        start,
        phases: ["seed", "exact"],
      });
      if (trial.state === "infeasible") this.high = radius;
      else reached = radius;
      radius = this.after(reached);
    }
  }

  private after(low: number, most = Infinity): number | undefined {
    const { task, options } = this.context;
    return nextRadius(task.model, low, this.high, this.full, options.gaps.branching, most);
  }

  private trialAt(radius: number, task: Task, session: Session, own?: Partial<SolveOptions>): Incumbent {
    const { incumbent, options, subsolve } = this.context;
    const held = objectiveTask({ ...task, design: [radius], isTrial: true }, undefined);
    return subsolve(held, session, { gaps: options.gaps, start: incumbent.best?.point ?? options.start, ...own });
  }

  private report(areNeighbours: boolean): void {
    const { low, high, full } = this;
    const { task, incumbent, options } = this.context;
    const gap = options.gaps.branching;
    const isPure = wholeCoordinates(task.model).length === task.model.coordinates.length;
    // Between neighbouring jumps the cover is the same set.
    const isExact = areNeighbours && (high === Infinity || (isPure && high - low > gap * low));
    const widthAt = ({ value }: Candidate): number => Math.max(-gap * value, RESOLUTION);
    incumbent.tighten(
      { value: 0 - (isExact ? low : Math.min(isPure ? lastJumpBefore(high, task.model) : high, full)), widthAt },
      { beyond: high },
    );
  }
}

export const wholeRadius: Strategy = {
  name: "bisection",
  match: (task) => unlessGoal("jumps", task),
  form: (task) => ({
    reductions: [...reducedOf(task).reductions, BISECTION],
    obstacle:
      "The integer scenarios change by jumps as the radius grows, so each radius that is tried has a problem of its own.",
  }),
  run: (context, session) => new Bisection(context).run(session),
};
