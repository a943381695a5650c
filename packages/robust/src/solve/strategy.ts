/** What a method is: one row of the table, which says whether it applies to a task. */

import type { Reduction, Task } from "@irop/compiler";
import type { Point } from "@irop/model";
import type { Gaps } from "@irop/optimise";
import type { Problem } from "@irop/relaxation";
import type { Basis, Session } from "@irop/solvers";
import { adjusts, type GoalKind, goalKindOf } from "./facts.ts";
import type { Incumbent } from "./incumbent.ts";
import type { RivalFinder } from "./separator.ts";
import type { Phase } from "./time.ts";

export interface SolveOptions {
  readonly gaps: Gaps;
  /** Decisions that meet every row at ū. A task that maximises the merit needs them. */
  readonly start?: Point;
  /** Set when the start is a plan that the answer must not fall behind. */
  readonly keepsUpWithStart?: boolean;
  readonly basis?: Basis;
  /** The multipliers that go with the nominal basis, by row of the task. */
  readonly prices?: Float64Array;
  /** With one objective: the most of its budget that any plan can leave in the nominal scenario. */
  readonly budgetSlack?: number;
  /** A radius near the answer. */
  readonly guess?: number;
  readonly rivals?: RivalFinder;
  /** By default, all of them. */
  readonly phases?: readonly Phase[];
  /** Called whenever the answer or the bound improves. */
  readonly onChange?: (incumbent: Incumbent) => void;
}

export type Solve = (task: Task, session: Session, options: SolveOptions) => Incumbent;

/** What the strategies of one solve share. */
export interface Context {
  readonly task: Task;
  readonly incumbent: Incumbent;
  readonly options: SolveOptions;
  /** The time of the whole solve, on which the verifier draws. */
  readonly whole: Session;
  readonly subsolve: Solve;
}

export class Declined {
  constructor(readonly reason: string) {}
}

/** How an exact method makes a task finite, for a result, `explain` and `compile`. */
export interface Form {
  readonly reductions: readonly Reduction[];
  /** The finite problem, if there is one; with an obstacle, only the part that is finite. */
  problemIn?(session: () => Session): { problem: Problem; obstacle?: string };
  readonly obstacle?: string;
}

export interface Strategy<Match = unknown> {
  readonly name: string;
  match(task: Task): Match | Declined;
  run(context: Context, session: Session, match: Match): void;
  /** In a later phase it runs again for a new candidate. By default it does if it was cut short. */
  readonly followsCandidate?: boolean;
  form?(task: Task): Form;
}

/** From a task to one with the same points and the same optimum, so that answers and bounds come back as they are. */
export interface Reformulation {
  readonly name: string;
  /** An export may list far more rows than a solve would gain by. */
  apply(task: Task, purpose: "solve" | "export"): Task | Declined;
}

export type Table = { readonly reformulations: readonly Reformulation[] } & Readonly<
  Record<Phase, readonly Strategy[]>
>;

const GOALS: Record<GoalKind, string> = {
  formula: "the goal has a formula",
  jumps: "the cover grows by jumps",
  share: "the merit is a share of the history",
  estimate: "the merit can only be estimated",
  "normal chance": "the chance is that of one linear constraint in normal numbers",
  "service in rows": "the goal is a service level on the history",
  "service in probability": "the goal is a service level in probability",
};

/** Declines a task whose goal is of another kind. */
export const unlessGoal = (kind: GoalKind, task: Task): Declined | undefined =>
  goalKindOf(task) === kind ? undefined : new Declined(GOALS[goalKindOf(task)]);

export const unless = (holds: boolean, reason: string): Declined | undefined =>
  holds ? undefined : new Declined(reason);

export const unlessAdjusting = (task: Task): Declined | undefined =>
  unlessGoal("formula", task) ?? unless(adjusts(task), "no free recourse is left");

/** The same strategies, for fewer tasks. */
export const only = (declines: (task: Task) => Declined | undefined, strategies: readonly Strategy[]): Strategy[] =>
  strategies.map((strategy) => ({
    ...strategy,
    match(task) {
      const own = strategy.match(task);
      return own instanceof Declined ? own : (declines(task) ?? own);
    },
  }));
