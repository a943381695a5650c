/** Maximises a merit that has no formula: that of `cover any`, or the probability of a cover with no closed form. The search is local. */

import type { Reduced, Task } from "@irop/compiler";
import { fail } from "@irop/dsl";
import {
  clamp,
  copyVariables,
  hasRole,
  isConvex,
  MEASURES,
  type Model,
  type Point,
  propertiesOf,
  RESOLUTION,
  WARM_UP_GAPS,
  withValues,
} from "@irop/model";
import { type Estimate, exchange, Master, seededRandom, solveLocally, type Units } from "@irop/optimise";
import { extended, type Problem, TapedProblem } from "@irop/relaxation";
import type { Session } from "@irop/solvers";
import { JointLaw } from "../../measure/joint-law.ts";
import { piecesObjective } from "../../measure/pieces.ts";
import { type MeasureKind, SetSampler } from "../../measure/set-sampler.ts";
import { movingSides } from "../../measure/survival.ts";
import { TaskOracle } from "../../oracles/task-oracle.ts";
import { goalKindOf } from "../../solve/facts.ts";
import type { Incumbent } from "../../solve/incumbent.ts";
import { isLinearModel } from "../../solve/model-class.ts";
import type { Context } from "../../solve/strategy.ts";
import { timeFor } from "../../solve/time.ts";

/** The smoothed edge is narrowed in these steps. */
const BLURS = [0.2, 0.06, 0.02];
const STARTS = { sampled: 2, pieces: 8 };
const MOST_EXCHANGES = 30;
const MOST_INTEGER_MOVES = 60;

/** At a nominal optimum the measure is small and flat. The answer to a like question that can be solved exactly is a better start. */
function warmStart(task: Task, { options, subsolve }: Context, session: Session): Point | undefined {
  const { model } = task;
  const variables = copyVariables(model.variables);
  const law = model.merit.kind === "probability" ? new JointLaw(model) : undefined;
  for (const [k, index] of model.coordinates.entries())
    variables.scale[index] = law?.spread(k) ?? variables.scale[index];
  const cover =
    task.cover.kind === "any" ? ({ kind: "ball", norm: isLinearModel(model) ? 2 : Infinity } as const) : model.cover;
  const like: Model = {
    ...model,

    variables,
    cover,
    merit: { kind: task.cover.kind === "any" ? "radius" : "volume" },
  };
  const simpler = { ...task, model: like, cover };
  if (goalKindOf(simpler) === "estimate") return undefined;
  const { answer } = subsolve(simpler, timeFor("warm start", session), { start: options.start, gaps: WARM_UP_GAPS });
  const point = task.cover.kind === "any" ? answer?.point.slice(0, task.variables.count) : answer?.point;
  return point?.every(Number.isFinite) ? point : undefined;
}

function randomStarts(
  problem: Problem,
  around: Point,
  count: number,
  isUncertain: (index: number) => boolean,
  session: Session,
): Point[] {
  const taped = new TapedProblem(problem);
  const ranges = taped.tightRanges();
  const random = seededRandom(session.settings.seed);
  const { lower, upper, count: size } = problem.variables;
  const isFree = (index: number): boolean => lower[index] < upper[index] && !isUncertain(index);
  const limits = new Map(taped.tape.leaves.map((leaf) => [taped.tape.datum[leaf], ranges.of(leaf)]));
  const pick = (index: number): number => {
    const [least, most] = (!ranges.empty && limits.get(index)) || [lower[index], upper[index]];
    return most - least < Infinity
      ? least + random() * (most - least)
      : clamp(around[index] + (2 * random() - 1) * (1 + Math.abs(around[index])), least, most);
  };
  return Array.from({ length: count }, () => withValues(around, [...Array(size).keys()].filter(isFree), pick));
}

/** The estimates to climb in turn from a point, ever sharper. `isConvexSet` says that the set of `cover any` is convex for every decision. */
function estimatesFor(
  { task, problem, cover }: Reduced,
  isConvexSet: boolean,
  seed: number | undefined,
): (point: Point) => (() => Estimate)[] {
  const { model } = task;
  const kind = model.merit.kind as MeasureKind;
  const isAny = task.cover.kind === "any";
  const bodies = isAny ? movingSides(task.rows, model) : (cover.membership ?? []);
  const isUncertain = hasRole(model.variables, "uncertain");
  const isConvexCover =
    task.cover.kind !== "where" ||
    bodies.every((body) => isConvex(propertiesOf(body, problem.variables).curvature(isUncertain)));
  if (model.coordinates.length <= 1) return () => [() => piecesObjective(bodies, model, kind)];
  const sampler = new SetSampler(bodies, model, kind, isAny ? isConvexSet : isConvexCover, seed);
  if (!sampler.isPossible) {
    fail(
      model.merit.span,
      "The volume of a set that may not be convex can only be estimated within a bounded range.",
      'Give every uncertain parameter a range, as in "in [0, 10]".',
    );
  }
  return (point) => (sampler.isRadial ? [0] : BLURS).map((blur) => () => sampler.objective(point, blur));
}

export interface Landscape {
  readonly around: (point: Point) => (() => Estimate)[];
  /** How many random starts are worth a climb. */
  readonly restarts: number;
}

export function sampledLandscape(reduced: Reduced, isConvexSet: boolean, { settings }: Session): Landscape {
  const { model, cover } = reduced.task;
  const isConcave = cover.kind === "any" && isConvexSet && isLinearModel(model);
  const restarts = isConcave ? 0 : STARTS[model.coordinates.length > 1 ? "sampled" : "pieces"];
  return { around: estimatesFor(reduced, isConvexSet, settings.seed), restarts };
}

/** The values in the record are those of one estimate, which is drawn round the first point. */
export function climbEstimate(
  incumbent: Incumbent,
  { around: objectivesAround, restarts }: Landscape,
  context: Context,
  session: Session,
  from?: Point,
): void {
  const { task, problem, cover } = incumbent.reduced;
  const [{ model }, { options }] = [task, context];
  const warm = from ?? warmStart(task, context, session);

  const first = extended(warm ?? (options.start as Point).subarray(0, task.variables.count), problem);
  const yardstick = (objectivesAround(first).at(-1) as () => Estimate)();

  const valueAt = (point: Point): number => yardstick.value(point, new Float64Array(point.length));
  const oracle = new TaskOracle(incumbent, context.whole, { valueAt });
  const master = new Master(problem, oracle, { gaps: options.gaps, start: first });
  const { units } = master;
  const given = extended((options.start as Point).subarray(0, task.variables.count), problem);
  for (const point of [cover.shrink?.(given, 0) ?? given, first]) master.offer(units.pointInUnits(point));
  const { lower, upper, integer } = problem.variables;
  const free = yardstick.variables.filter((index) => lower[index] < upper[index]);
  if (free.length === 0) {
    incumbent.tighten({ value: incumbent.answer?.value ?? -Infinity });
    return;
  }

  const climb = (from: Point, estimates: readonly (() => Estimate)[]): Point => {
    let point = from;
    for (const estimate of estimates.map((make) => estimateInUnits(make(), units))) {
      const solve = (): Point => {
        point =
          solveLocally(master.problem, point, session, { estimate, margins: (row) => master.margin(row) }) ?? point;
        return point;
      };
      exchange(master, session, solve, (addedRows, round) => addedRows && round < MOST_EXCHANGES);
    }
    return point;
  };

  const isUncertain = hasRole(model.variables, "uncertain");
  const around = units.pointInUnits(first);
  let roughBest = Infinity;
  for (const start of [around, ...randomStarts(master.problem, around, restarts, isUncertain, session)]) {
    const [rough, ...sharper] = objectivesAround(units.restored(start));
    const top = climb(start, [rough]);
    const value = sharper.length > 0 ? valueAt(units.restored(top)) : 0;
    // Another start that ends no higher has most likely found the same top.
    if (start === around || value < roughBest - 10 * MEASURES.sampleNoise) climb(top, sharper);
    roughBest = Math.min(roughBest, value);
  }
  const hasContinuous = free.some((index) => !integer[index]);
  moveIntegers(master, task.variables.count, session, hasContinuous ? 1 : 20, (moved) =>
    hasContinuous ? climb(moved, [() => yardstick]) : master.offer(moved),
  );
}

function estimateInUnits({ variables, value, noise }: Estimate, units: Units): Estimate {
  return {
    variables,
    noise,
    value(point, gradient) {
      const own = value(units.restored(point), gradient);
      for (const index of variables) gradient[index] *= units.unitOf(index);
      return own;
    },
  };
}

/** Single steps, then exchanges of one integer for another, for as long as one of them helps. */
function moveIntegers(
  master: Master,
  count: number,
  session: Session,
  effort: number,
  attempt: (point: Point) => unknown,
): void {
  const { oracle } = master;
  const { lower, upper, integer } = master.problem.variables;
  const whole = [...Array(count).keys()].filter((index) => integer[index] && lower[index] < upper[index]);
  const moves = [
    ...whole.flatMap((index) => [
      [index, -1],
      [-1, index],
    ]),
    ...whole.flatMap((up) => whole.flatMap((down) => (up === down ? [] : [[up, down]]))),
  ];
  for (
    let tried = 0, at = 0;
    at < moves.length && master.best && oracle.best && !session.expired && tried < MOST_INTEGER_MOVES * effort;
    tried += 1
  ) {
    const [{ point }, { value }] = [master.best, oracle.best];
    attempt(
      withValues(
        point,
        moves[at].filter((index) => index >= 0),
        (index) => clamp(point[index] + (index === moves[at][0] ? 1 : -1), lower[index], upper[index]),
      ),
    );
    at = oracle.best.value < value - RESOLUTION ? 0 : at + 1;
  }
}
