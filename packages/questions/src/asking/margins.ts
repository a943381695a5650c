/**
 * `prefer margins`: the greatest sorted margins. A common level is raised for the constraints that are not yet held, those
 * that block it are held there, and so on. A multiplier shows that a constraint blocks in every best plan.
 */

import { nominalTask, objectiveTask, type Task, withPlanHeld } from "@irop/compiler";
import {
  CONVERGED,
  copyVariables,
  DEFAULT_GAPS,
  evaluate,
  hasIntegers,
  hasRecourse,
  largestTerm,
  type Point,
  RESOLUTION,
  type Requirement,
  type Row,
  sidedName,
  wholeCoordinates,
} from "@irop/model";
import type { Gaps } from "@irop/optimise";
import { extended } from "@irop/relaxation";
import { type Answer, hasChoice, type Incumbent, solveTask, timeFor } from "@irop/robust";
import type { Session } from "@irop/solvers";
import { type MarginGroups, marginGroupsOf, radiusTask } from "../margins/groups.ts";
import { HeldRows } from "../margins/held-rows.ts";
import { marginsOf } from "../margins/measure.ts";
import type { Limit } from "./findings.ts";
import { findLimiting } from "./limiting.ts";
import { breakTie, onCoverOf } from "./refinements.ts";

const MOST_EXCHANGES = 50;
/** A later level need not be proven, and the last digits of an integer one take long. */
const LEVEL_GAPS: Gaps = { convex: DEFAULT_GAPS.convex / 10, branching: 10 * DEFAULT_GAPS.branching };

/** More of a budget than this share of its size is not just what integers leave. */
const LEFT_OVER = 0.01;

type Group = readonly Requirement[];

class Levels {
  private readonly held: HeldRows[] = [];
  private free: readonly Group[];
  /** The level of the free constraints under the plan. */
  private level = 0;
  private plan: Point;
  /** Whether the budget has blocked a level. Only what integers leave of it is then still to spend. */
  private isSpent = false;

  constructor(
    private readonly base: Task,
    private readonly rows: MarginGroups,
    private last: Incumbent,
    private readonly whole: Session,
  ) {
    this.free = rows.groups;
    this.plan = this.planOf(last);
  }

  /** Returns the last plan, and whether the time was enough for all that matters. */
  raise(): { plan: Point; isComplete: boolean } {
    let session = this.whole;
    while (this.holdBlocking()) {
      if (this.isSpent && session === this.whole && hasIntegers(this.base.model))
        session = timeFor("spare margins", session);
      const next = this.solve(this.held, this.free, undefined, timeFor("one margin level", session));
      if (!next) return { plan: this.plan, isComplete: session !== this.whole || !session.expired };
      [this.last, this.plan] = [next, this.planOf(next)];
    }
    // What no margin can use is not spent.
    const budget = this.rows.certain.find(({ objective }) => objective !== undefined);
    const cheapest =
      budget && this.free.length === 0 && !this.isSpent && this.solve(this.held, [], budget.objective, session);
    return { plan: cheapest ? this.planOf(cheapest) : this.plan, isComplete: true };
  }

  private get jumps(): boolean {
    return wholeCoordinates(this.base.model).length > 0;
  }

  private planOf({ answer }: Incumbent): Point {
    return (answer as Answer).point.slice(0, this.base.variables.count);
  }

  /** Holds the constraints that block the last level. Says whether any are left to raise. */
  private holdBlocking(): boolean {
    const { last, base, whole } = this;
    const radius = 0 - (last.answer as Answer).value;
    const isFull = radius >= (last.reduced.cover.radius?.full ?? Infinity);
    const { limits } = isFull
      ? { limits: [] }
      : findLimiting({ model: last.reduced.task.model, incumbent: last }, whole);
    const limitsOf = (group: Group): Limit[] =>
      limits.filter(({ name, side }) => group.some((row) => row.name === name && (!side || row.side === side)));
    // With whole scenarios, a limit is only the first that this plan fails, and any row may be the one that blocks.
    const tight = isFull || this.jumps ? this.free : this.free.filter((group) => limitsOf(group).length > 0);
    const priced = tight.filter((group) => limitsOf(group).some(({ multiplier }) => multiplier));
    this.level = radius;
    const blocking = new Set(priced.length > 0 ? priced : this.unraisable(tight, isFull));
    if (blocking.size === 0) return false;
    this.isSpent ||=
      limits.some(({ objective, multiplier }) => objective !== undefined && multiplier) ||
      (hasIntegers(base.model) && !this.isCapped(limits));
    this.held.push(new HeldRows(base, [...blocking].flat(), isFull ? Infinity : radius, whole));
    this.free = this.free.filter((group) => !blocking.has(group));
    return this.free.length > 0;
  }

  /** With no multipliers to tell, those that cannot rise alone. Where integers or nonconvex rows leave none such, the first. */
  private unraisable(tight: readonly Group[], isFull: boolean): readonly Group[] {
    if (isFull || tight.length <= 1 || (hasIntegers(this.base.model) && !this.jumps)) return tight;
    const isStuck = (group: Group): boolean => {
      const others = new HeldRows(
        this.base,
        this.free.filter((other) => other !== group).flat(),
        this.level,
        this.whole,
      );
      const value = this.solve([...this.held, others], [group], undefined, timeFor("one margin level", this.whole))
        ?.best?.value;
      return value !== undefined && -value <= this.level * (1 + DEFAULT_GAPS.branching) + RESOLUTION;
    };
    const stuck = tight.filter((group) => !this.whole.expired && isStuck(group));
    return stuck.length > 0 ? stuck : tight.slice(0, 1);
  }

  /** Whether a row or a bound other than the budget sets the level. */
  private isCapped(limits: readonly Limit[]): boolean {
    const budgets = this.base.rows.filter(({ objective }) => objective !== undefined);
    const slackOf = ({ body }: Row): number => -evaluate(body, this.plan) / (largestTerm(body, this.plan) || 1);
    return (
      limits.some(({ scenario, multiplier }) => multiplier && scenario.coordinates.length === 0) ||
      budgets.every((row) => slackOf(row) > LEFT_OVER)
    );
  }

  /** The next level; or with `which`, the best of that objective. The exchange method sees to held rows that are not finite. */
  private solve(
    held: readonly HeldRows[],
    free: readonly Group[],
    which: number | undefined,
    session: Session,
  ): Incumbent | undefined {
    const { base } = this;
    for (let round = 0; round < MOST_EXCHANGES && !session.expired; round += 1) {
      const variables = copyVariables(base.variables);
      const task = radiusTask(base, variables, [
        ...held.flatMap((rows) => rows.addTo(variables, base)),
        ...free.flat(),
        ...this.rows.certain,
      ]);
      const start = this.startOf(task, session);
      if (start === undefined) return undefined;
      const next = solveTask(which === undefined ? task : nominalTask(task, which), session, {
        gaps: LEVEL_GAPS,
        start,
        guess: this.level,
      });
      const { best, isEndless } = next;
      // A level that has no limit, and that no one plan attains, has only absurd plans near it.
      if (
        !best ||
        (isEndless && best.value > -Infinity) ||
        (which === undefined && -best.value < this.level * (1 - CONVERGED))
      )
        return undefined;
      if (held.filter((rows) => rows.cutOff(this.planOf(next))).length === 0) return next;
    }
    return undefined;
  }

  /** The plan, with values for the variables that the held rows have added. */
  private startOf(task: Task, session: Session): Point | undefined {
    const start = extended(this.plan, task);
    if (task.variables.count === this.plan.length && !hasRecourse(task.model)) return start;
    return solveTask(nominalTask(withPlanHeld(task, start), undefined), session, {
      gaps: LEVEL_GAPS,
      start,
    }).best?.point.slice(0, start.length);
  }
}

const OUT_OF_TIME = {
  levels: "The time ran out while the margins were being raised, so the later ones may not be the best.",
  measure: "The time ran out while the margins were being measured. Those that are given as the radius may be greater.",
};

/** Gives the record the plan of greatest sorted margins, which the verifier checks anew, and measures them. */
export function preferMargins(
  task: Task,
  incumbent: Incumbent,
  session: Session,
): { byName: Map<string, number>; warnings: string[] } {
  const { reduced } = incumbent;
  const rows = marginGroupsOf(task);
  const warnings: string[] = [];
  if (hasChoice(task) && !incumbent.isEndless) {
    const { plan, isComplete } = new Levels(task, rows, incumbent, timeFor("margin levels", session)).raise();
    // As a tie-break with nothing left to choose, it gets recourse and a proof by the usual means.
    const held = onCoverOf(withPlanHeld(task, plan), incumbent);
    const isTaken = held && breakTie(objectiveTask(held, undefined), incumbent, timeFor("each margin", session), plan);
    if (!isTaken)
      warnings.push("The plan with wider margins could not be proven, so this one has only the greatest radius.");
    if (!isComplete) warnings.push(OUT_OF_TIME.levels);
  }
  const { point } = incumbent.answer as Answer;
  const least = point[reduced.cover.design[0]];
  const { margins, isComplete } = marginsOf(
    task,
    rows,
    point.slice(0, task.variables.count),
    least,
    timeFor("each margin", session),
  );
  const byName = new Map<string, number>();
  for (const [k, group] of rows.groups.entries())
    for (const name of group.map(sidedName)) byName.set(name, Math.min(margins[k], byName.get(name) ?? Infinity));
  return { byName, warnings: isComplete ? warnings : [...warnings, OUT_OF_TIME.measure] };
}
