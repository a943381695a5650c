/**
 * Looks for a scenario that no recourse survives. Where the vertices are few it tries them all. Otherwise it climbs:
 * the duals in one scenario give a direction, and the cover's support function the worst scenario for that.
 */

import type { CombinedRow, Task } from "@irop/compiler";
import { listed } from "@irop/dsl";
import {
  type Block,
  contains,
  fewVertices,
  isChoiceOfWholes,
  isJointlyConvex,
  type PlanOnRegion,
  withMonotoneData,
} from "@irop/geometry";
import {
  CONVERGED,
  hasRole,
  isLinear,
  joined,
  largestTerm,
  linearParts,
  mentions,
  NOMINAL,
  PROMISED_SHARE,
  RECOURSE_EDGE,
  ROUNDING,
  type Scenario,
  SOLVER_TOLERANCE,
  SumBuilder,
  substitute,
} from "@irop/model";
import { seededRandom } from "@irop/optimise";
import type { FiniteRow } from "@irop/relaxation";
import type { Session } from "@irop/solvers";
import { keepByRoot, type Separation, type Separator, type Violation } from "../solve/separator.ts";
import { pressedDirections } from "./pressed.ts";
import { RecourseProblems } from "./problems.ts";
import type { Goal, Reply, Responder } from "./reply.ts";
import { responderFor } from "./responder.ts";
import { probeUnserved } from "./unserved.ts";

const FEW_VERTICES = 40;
const RANDOM_STARTS = 4;
const MOST_STEPS = 10;
const KEPT_DIRECTIONS = 4;
const SAMPLES = 24;

const adjustingRows = new WeakMap<Task["rows"], FiniteRow[]>();

export function rowsWithRecourse({ rows, variables }: Task): FiniteRow[] {
  const isRecourse = hasRole(variables, "recourse");
  if (!adjustingRows.has(rows))
    adjustingRows.set(
      rows,
      rows.flatMap(({ name, body, equality, objective }, source) =>
        mentions(body, isRecourse) ? [{ name, body, equality, objective, source }] : [],
      ),
    );
  return adjustingRows.get(rows) as FiniteRow[];
}

export interface Probe {
  readonly scenario: Scenario;
  readonly reply: Reply;
}

export class RecourseSeparator implements Separator {
  private readonly rows: FiniteRow[];

  /** For each block, the slopes that led to its last worst scenarios. */
  private readonly directions = new Map<number, Map<number, number>[]>();

  /** `copies` are the master's own copies of the recourse, whose values are good starts for a local search. */
  constructor(
    private readonly task: Task,

    private readonly copies: readonly ReadonlyMap<number, number>[] = [],
  ) {
    this.rows = rowsWithRecourse(task);
  }

  /** For each block, the worst scenario found. With `wantsMargin`, that is so even if all are survived. */
  worstScenarios(
    subject: PlanOnRegion,
    session: Session,
    suspects: readonly Scenario[] = [],
    wantsMargin = false,
  ): (Probe & { block: Block; responder: Responder; goal: Goal })[] {
    const { task } = this;
    const problems = RecourseProblems.of(task.model, session);
    return problems.blocks.of(this.rows, subject, task.variables.count).flatMap((block) => {
      const memory = problems.memoryOf(block, subject);
      const latest = this.copies
        .filter((copy) => copy.has(block.recourse[0]) && (copy.get(block.recourse[0]) as number) < subject.plan.length)
        .slice(-6);
      memory.starts = latest.map((copy) => block.recourse.map((index) => subject.plan[copy.get(index) ?? index]));
      const responder = responderFor(block, subject, memory, session);
      const row = task.level === undefined ? -1 : block.rows.findIndex(({ objective }) => objective === task.which);
      const simple = withMonotoneData(block, subject);
      const vertices = fewVertices(subject.region, simple.coordinates, FEW_VERTICES, simple.harmful);
      const isComplete =
        vertices !== undefined &&
        (simple.coordinates.length === 0 || subject.region.points !== undefined || isJointlyConvex(simple, subject));

      let goal: Goal =
        row >= 0 ? { kind: "least", row } : { kind: isComplete && responder.isProportional ? "works" : "margin" };
      const probe = (scenario: Scenario): Probe => {
        const whole = joined(scenario, simple.pinned);
        const reply = responder.respond(whole, goal);
        if (goal.kind === "least") problems.remember(block, subject, whole, reply);
        return { scenario: whole, reply };
      };
      const given = suspects.filter((scenario) => scenario.values.every(Number.isFinite));
      const costly = isComplete ? new Map<number, number>() : costlyWay(block, responder);
      let probes = [...given, ...(vertices ?? [])].map(probe);
      // Where no vertex is known to be at its limit, they are asked again for their margins.
      if (
        wantsMargin &&
        goal.kind === "works" &&
        !probes.some(({ reply }) => reply.excess > -CONVERGED && reply.slopes?.some(Boolean))
      ) {
        goal = { kind: "margin" };
        probes = probes.map(({ scenario }) => probe(scenario));
      }
      if (!isComplete) probes.push(...this.explore(block, simple, subject, session, probes, probe, costly));
      if (!isComplete && responder.isProportional && !hasFailure(probes, goal)) {
        const directions = pressedDirections(simple, subject, responder, memory, session);
        if (directions.length > 0)
          probes.push(...this.explore(block, simple, subject, session, [], probe, costly, directions));
      }
      if (!hasFailure(probes, goal) && isChoiceOfWholes(simple, subject)) {
        const most = Math.max(...probes.map(({ reply }) => reply.excess));
        probeUnserved(
          simple,
          subject,
          goal,
          most,
          (scenario) => probes[probes.push(probe(scenario)) - 1].reply,
          session,
        );
      }
      const worst = worstAmong(probes, costly);
      if (worst?.reply.slopes) this.keepDirection(block, worst.reply.slopes);
      return worst ? [{ ...worst, block, responder, goal }] : [];
    });
  }

  separate(subject: PlanOnRegion, session: Session, suspects: readonly Scenario[]): Separation {
    let level: number | undefined;
    const violations = this.worstScenarios(subject, session, suspects).flatMap(
      ({ block, responder, goal, scenario, reply }): Violation[] => {
        const { excess } = reply;
        const isLevel = goal.kind === "least" && excess < Infinity;
        if (isLevel && excess > -Infinity) level = subject.plan[this.task.level as number] + excess;
        if (!(excess > toleranceOf(goal, block, responder, subject))) return [];
        const keep: Violation["keep"] = (path) => {
          if (responder.isProportional && excess < 1) return 1 - excess;
          if (failsAtNominal(responder)) return Number.NaN;
          return responder.isProportional ? 0 : survivedShare(path, block, responder, subject);
        };
        const rows = this.rowsFor(block, subject, reply, responder);
        const size = (responder.isProportional ? block.rows : []).reduce(
          (most, { body }) => Math.max(most, largestTerm(body, subject.plan) || 0),
          0,
        );
        const violation = { scenario, rows, size, isLevel, keep, isInGap: isChoiceOfWholes(block, subject) };
        return excess >= 1 && !isLevel && failsAtNominal(responder)
          ? [violation, { ...violation, scenario: NOMINAL }]
          : [violation];
      },
    );
    return { violations, level };
  }

  /** The block's own rows. Where they hold no free decision, one combination of them says all that the master needs. */
  private rowsFor(block: Block, subject: PlanOnRegion, reply: Reply, responder: Responder): FiniteRow[] {
    const { lower, upper } = this.task.variables;
    const written = [...block.sources];
    const isFree = (index: number): boolean =>
      !subject.isRecourse(index) &&
      !subject.isUncertain(index) &&
      lower[index] < upper[index] &&
      index !== this.task.level;
    const isCombined =
      responder.isProportional &&
      block.defined.size === 0 &&
      Number.isFinite(reply.excess) &&
      !written.some(({ body }) => mentions(body, isFree));
    const combination = isCombined ? combinationOf(block, reply) : undefined;
    return combination ? [combination] : written;
  }

  private keepDirection(block: Block, slopes: readonly number[]): void {
    const direction = new Map(block.coordinates.map((index, k) => [index, slopes[k]]));
    this.directions.set(
      block.recourse[0],
      [direction, ...(this.directions.get(block.recourse[0]) ?? [])].slice(0, KEPT_DIRECTIONS),
    );
  }

  private explore(
    block: Block,
    simple: Block,
    { region, plan }: PlanOnRegion,
    session: Session,
    known: readonly Probe[],
    probe: (scenario: Scenario) => Probe,
    costly: ReadonlyMap<number, number>,
    starts?: readonly number[][],
  ): Probe[] {
    const { coordinates, harmful } = simple;
    const random = seededRandom(session.settings.seed, 1);
    const { support } = region;
    if (support === undefined) {
      const { variables, ranges } = region.chart(coordinates);
      const samples = Array.from({ length: 4 * SAMPLES }, () => ({
        coordinates: variables,
        values: ranges.map(([lower, upper]) => lower + random() * (upper - lower)),
      }));
      return samples
        .filter((scenario) => contains(region, scenario, plan))
        .slice(0, SAMPLES)
        .map(probe);
    }
    const seen = new Set<string>();
    const probes: Probe[] = [];
    const climb = (first: readonly number[]): void => {
      let [slopes, height] = [first, -Infinity];
      for (let step = 0; step < MOST_STEPS && !session.expired; step += 1) {
        const { scenario } = support(coordinates, slopes);
        const key = String(scenario.values.map((value) => value.toPrecision(9)));
        if (seen.has(key) || !scenario.values.every(Number.isFinite)) return;
        seen.add(key);
        const probed = probe(scenario);
        probes.push(probed);
        const { excess, slopes: next } = probed.reply;
        if (next === undefined || !(excess > height)) return;
        [slopes, height] = [
          coordinates.map(
            (index, k) => next[block.coordinates.indexOf(index)] || ROUNDING * (costly.get(index) || slopes[k]),
          ),
          excess,
        ];
      }
    };
    for (const start of starts ?? []) climb(start);
    if (starts) return probes;
    const led = known
      .toSorted((a, b) => b.reply.excess - a.reply.excess)
      .slice(0, 2)
      .flatMap(({ reply }) =>
        reply.slopes ? [new Map(block.coordinates.map((index, k) => [index, reply.slopes?.[k] ?? 0]))] : [],
      );
    for (const direction of [...led, ...(this.directions.get(block.recourse[0]) ?? [])])
      climb(coordinates.map((index) => direction.get(index) ?? 0));
    if (harmful.size > 0 && region.budgeted) climb(heaviestWay(simple));
    for (const sign of [1, -1]) climb(coordinates.map((index) => harmful.get(index) ?? sign));
    const width = (index: number): number => region.extent(index)[1] - region.extent(index)[0] || 1;
    for (let left = RANDOM_STARTS; left > 0; left -= 1)
      climb(coordinates.map((index) => (random() * (harmful.get(index) ?? Math.sign(random() - 0.5))) / width(index)));
    return probes;
  }
}

const hasFailure = (probes: readonly Probe[], goal: Goal): boolean =>
  probes.some(({ reply }) => (goal.kind === "least" ? reply.excess === Infinity : reply.excess > ROUNDING));

/** The excess that counts as none. */
function toleranceOf(goal: Goal, block: Block, responder: Responder, { plan }: PlanOnRegion): number {
  if (goal.kind === "least") return largestTerm(block.rows[goal.row].written.body, plan) * SOLVER_TOLERANCE;
  return responder.isProportional ? ROUNDING : SOLVER_TOLERANCE;
}

const failsAtNominal = (responder: Responder): boolean =>
  !(responder.respond(NOMINAL, { kind: "works" }).excess <= PROMISED_SHARE);

/** How far along a path from ū some recourse works. */
function survivedShare(
  path: (share: number) => Scenario,
  block: Block,
  responder: Responder,
  { variables }: PlanOnRegion,
): number {
  const excessAt = (at: Scenario): number => responder.respond(at, { kind: "margin" }).excess - RECOURSE_EDGE.excess;
  // With whole recourse the excess jumps. A jump at ū would draw the search into differences that no solver can tell.
  if (block.recourse.some((index) => variables.integer[index]) && excessAt(path(CONVERGED)) > 0) return 0;
  const share = keepByRoot(excessAt, 0, RECOURSE_EDGE.accuracy)(path);
  return share < SOLVER_TOLERANCE ? 0 : share;
}

/** By how much each number moves the linear rows, such as the capacity that a failure takes away. */
function heaviestWay({ rows, coordinates, harmful }: Block): number[] {
  const sizes = new Map<number, number>();
  for (const { variables, weights } of rows.filter(({ body }) => isLinear(body)).map(({ body }) => linearParts(body)))
    for (let k = 0; k < variables.length; k += 1)
      sizes.set(variables[k], (sizes.get(variables[k]) ?? 0) + Math.abs(weights[k]));
  return coordinates.map((index) => (harmful.get(index) ?? 0) * (sizes.get(index) ?? 0));
}

/** The slopes of the cost at ū. Of scenarios that fail alike, the dearest tells the master most. */
function costlyWay({ rows, coordinates }: Block, responder: Responder): Map<number, number> {
  const row = responder.isProportional ? rows.findIndex(({ objective }) => objective !== undefined) : -1;
  const slopes = row < 0 ? undefined : responder.respond(NOMINAL, { kind: "least", row }).slopes;
  return new Map(slopes?.map((slope, k) => [coordinates[k], slope]));
}

export function worstAmong(probes: readonly Probe[], costly: ReadonlyMap<number, number>): Probe | undefined {
  const known = probes.filter(({ reply }) => !Number.isNaN(reply.excess));
  const most = Math.max(...known.map(({ reply }) => reply.excess));
  const costOf = ({ scenario: { coordinates, values } }: Probe): number =>
    coordinates.reduce((sum, index, k) => sum + (costly.get(index) ?? 0) * values[k], 0);
  // A scenario that just works has an excess of 0, as does one that works with ease. Only the first has slopes.
  const isAtLimit = ({ reply }: Probe): number => Number(reply.slopes?.some(Boolean) ?? false);
  return known
    .filter(({ reply }) => reply.excess === most || most - reply.excess < ROUNDING * Math.max(1, Math.abs(most)))
    .sort((a, b) => costOf(b) - costOf(a) || isAtLimit(b) - isAtLimit(a))[0];
}

/** The rows added up with the multipliers of a reply. The recourse cancels, but for what is at a bound, and that stays there (Benders). */
export function combinationOf(
  { rows, recourse: indices }: Block,
  { multipliers, recourse }: Reply,
): CombinedRow | undefined {
  if (multipliers === undefined) return undefined;
  const largest = Array.from(multipliers).reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const used = [...rows.keys()].filter((row) => multipliers[row] !== 0);
  const values = new Map(indices.map((index, k) => [index, recourse[k]]));
  const sum = used.reduce(
    (total, row) => total.add(rows[row].written.body, -multipliers[row] / largest),
    new SumBuilder(),
  );
  const parts = used.map((row) => ({ row: rows[row].written, weight: -multipliers[row] / largest }));
  return {
    name: listed([...new Set(used.map((row) => rows[row].name))]),
    parts,
    equality: false,
    body: substitute(sum.build(), (index) => values.get(index)),
  };
}
