/** The chance that each constraint fails, and the chance that a plan works where failures are too rare for plain samples. */

import { type CombinedRow, eliminateRecourse, type Task } from "@irop/compiler";
import {
  type Expr,
  hasRecourse,
  hasRole,
  isLinear,
  largestTerm,
  linearParts,
  MEASURES,
  type Model,
  mentions,
  type Point,
  PROMISED_SHARE,
  type Row,
  SOLVER_TOLERANCE,
  sidesOf,
  substituter,
  ZERO,
} from "@irop/model";
import type { Session } from "@irop/solvers";
import type { Reply } from "../recourse/reply.ts";
import { timeFor, timeForPart } from "../solve/time.ts";
import { designPoints, type FailureMode, modeOfRow } from "./design-points.ts";
import { cutRanges, exactFailure } from "./normal-chance.ts";
import type { Measured } from "./set-sampler.ts";
import { StandardSpace } from "./standard-space.ts";
import { MOST_LISTED_ROWS, Survival } from "./survival.ts";
import { type Located, type Tail, tailOf } from "./tail.ts";

/** With a smaller chance of failure, the samples of a whole set see too few. */
export const RARE = 2e-3;
/** So they do if the standard error is a greater share of it than this. */
const ROUGH = 0.02;

export interface Failures {
  /** The greatest first, with zeros left out. */
  readonly byName: ReadonlyMap<string, Measured>;
  readonly isComplete: boolean;
}

/** A side of a row with the plan put in, or a block of recourse, and the constraints that fail with it. */
interface Way {
  readonly names: readonly string[];
  readonly body?: Expr;
  locate(session: Session): Located;
}

function once(mode: () => FailureMode, plan: Point): Way["locate"] {
  let located: Located | undefined;
  return (session) => {
    const own = located?.mode ?? mode();
    located ??= { mode: own, points: designPoints(own, plan.slice(), session) };
    return located;
  };
}

function modeOfBlock({ block, responder }: Survival["blocks"][number], model: Model): FailureMode {
  const { coordinates } = block;
  const reply = (point: Point, kind: "margin" | "works"): Reply =>
    responder.respond({ coordinates, values: coordinates.map((index) => point[index]) }, { kind });
  return {
    space: new StandardSpace(model, coordinates),
    isSimple: false,
    excessAt: (point) => reply(point, "margin").excess - SOLVER_TOLERANCE,
    fails: (point) => !(reply(point, "works").excess <= SOLVER_TOLERANCE),
    slopesAt(point) {
      const { slopes } = reply(point, "margin");
      return (index) => slopes?.[coordinates.indexOf(index)] ?? 0;
    },
  };
}

function waysToFail(task: Task, plan: Point, session: Session): Way[] {
  const { model, variables } = task;
  const listed = (hasRecourse(model) && eliminateRecourse(task, MOST_LISTED_ROWS)) || task;
  const [isUncertain, isRecourse] = [hasRole(variables, "uncertain"), hasRole(variables, "recourse")];
  const written = new Set(task.rows.map(({ name }) => name));
  const namesOf = (rows: readonly Row[]): string[] =>
    [...new Set(rows.map(({ name }) => name))].filter((name) => written.has(name));
  const held = substituter((index) => (isUncertain(index) ? undefined : plan[index]));
  const plain = listed.rows.filter(({ body }) => mentions(body, isUncertain) && !mentions(body, isRecourse));
  const ofRows = plain.flatMap((row: CombinedRow) =>
    sidesOf(row).flatMap((side): Way[] => {
      const [body, size] = [held(side), largestTerm(side, plan)];
      const { variables: own, weights } = linearParts(isLinear(body) ? body : ZERO);
      const rise = Array.from(own).reduce((sum, index, k) => sum + Math.abs(weights[k]) * variables.scale[index], 0);
      // What a solver leaves of a slope of 0 would make a tight row fail every other time.
      if (isLinear(body) && rise <= PROMISED_SHARE * size) return [];
      return [
        {
          names: namesOf(row.parts?.map((part) => part.row) ?? [row]),
          body,
          locate: once(() => modeOfRow(body, model, size), plan),
        },
      ];
    }),
  );
  const blocks = listed.rows.some(({ body }) => mentions(body, isRecourse))
    ? new Survival(listed, plan, session).blocks
    : [];
  const ofBlocks = blocks
    .filter(({ block }) => block.coordinates.length > 0)
    .map((one) => ({ names: namesOf(one.block.sources), locate: once(() => modeOfBlock(one, model), plan) }));
  return [...ofRows, ...ofBlocks];
}

export function failuresOf(task: Task, plan: Point, session: Session): Failures {
  const byName = new Map<string, Way[]>();
  for (const way of waysToFail(task, plan, session))
    for (const name of way.names) if (!byName.get(name)?.push(way)) byName.set(name, [way]);
  // Constraints that share recourse fail in the same ways.
  const known = new Map<Way, { ways: readonly Way[]; chance?: Measured }>();
  const chanceOf = (ways: readonly Way[], left: number): Measured | undefined => {
    const same = known.get(ways[0]);
    if (same?.ways.length === ways.length && same.ways.every((way, k) => way === ways[k])) return same.chance;
    const value = ways.every(({ body }) => body)
      ? exactFailure(
          ways.map(({ body }) => body as Expr),
          task.model,
          plan,
        )
      : undefined;
    const sampled = (): Tail | undefined =>
      session.expired
        ? undefined
        : tailOf(
            ways.map((way) => way.locate(session)),
            task.model,
            plan,
            session,
            timeForPart(left, session),
          );
    const chance = value === undefined ? sampled() : { value };
    known.set(ways[0], { ways, chance });
    return chance;
  };
  const all = [...byName].map(([name, ways], k) => [name, chanceOf(ways, byName.size - k)] as const);
  const measured = all.flatMap(([name, chance]): [string, Measured][] =>
    chance && chance.value > MEASURES.offFace ? [[name, chance]] : [],
  );
  return {
    byName: new Map(measured.sort(([, a], [, b]) => b.value - a.value)),
    isComplete: all.every(([, chance]) => chance),
  };
}

/** The chance that the plan works, as 1 less its tail where that is known better. A scenario outside the ranges counts as a failure. */
export function withTail(sampled: Measured, task: Task, plan: Point, whole: Session): Measured {
  const { value, standardError = 0 } = sampled;
  const isRough = 1 - value < RARE || standardError > ROUGH * (1 - value);
  if (!isRough || value < 1 / 2) return sampled;
  const [{ model }, session] = [task, timeFor("chances of failure", timeFor("result", whole))];
  const cuts = cutRanges(model).map((body) => once(() => modeOfRow(body, model, 0), plan));
  const modes = [...waysToFail(task, plan, session).map(({ locate }) => locate), ...cuts].map((locate) =>
    locate(session),
  );
  const tail = tailOf(modes, model, plan, session);
  // Plain samples that see far more failures have found a way that the design points miss.
  if (!tail?.value || tail.value < 1 - value - 4 * standardError) return sampled;
  const isNoBetter =
    standardError < (tail.standardError ?? 0) && Math.abs(1 - value - tail.value) < 3 * (tail.standardError ?? 0);
  return isNoBetter ? sampled : { value: 1 - tail.value, standardError: tail.standardError };
}

/** For each of these constraints in turn, its numbers by their part in its most likely failure. */
export function numbersBehind(names: readonly string[], task: Task, plan: Point, session: Session): number[] {
  const ways = waysToFail(task, plan, session);
  return names.flatMap((name) => {
    const [nearest] = ways
      .filter((way) => way.names.includes(name))
      .map((way) => way.locate(session))
      .flatMap(({ mode, points }) => points.map((point) => ({ ...point, coordinates: mode.space.coordinates })))
      .sort((a, b) => a.index - b.index);
    const { direction = [], coordinates = [] } = nearest ?? {};
    return [...coordinates.keys()]
      .filter((k) => direction[k] !== 0)
      .sort((a, b) => Math.abs(direction[b]) - Math.abs(direction[a]))
      .map((k) => coordinates[k]);
  });
}
