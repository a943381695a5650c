/** A task whose recourse cannot be eliminated. Scenarios give the bound, and decision rules give plans that come with their proof. */
import {
  decisionsOf,
  meritTask,
  objectiveTask,
  type Reduction,
  type RulePattern,
  type Task,
  wideningPatterns,
  withFixed,
  withRules,
} from "@irop/compiler";
import type { PlanOnRegion } from "@irop/geometry";
import { type Expr, hasRole, isAffineIn, type Point, variablesOf } from "@irop/model";
import { extended } from "@irop/relaxation";
import type { Session } from "@irop/solvers";
import { isLinearModel } from "../questions/model-class.ts";
import { roundSlopes } from "../recourse/round-rules.ts";
import { rowsWithRecourse } from "../recourse/separator.ts";
import { RESERVE, solveTask } from "./solve-task.ts";
import { type Solved, type TaskOptions, TaskSearch } from "./task-search.ts";

const MOST_SLOPES = 20_000;
/** The share of the time that the exact method has to show what it can do. On a round cover it seldom gets a proof alone. */
const TRIAL_SHARE = { round: 0.15, other: 0.4 };

const GENERATION: Reduction = {
  name: "column-and-constraint-generation",
  guarantee: "relaxed",
  reason:
    "Each scenario that a plan fails joins the finite problem with its own copy of the recourse. That gives the bound, and the verifier the proof.",
};

export const isRound = ({ cover }: Task): boolean =>
  cover.kind === "ellipsoid" || cover.kind === "fitted" || (cover.kind === "ball" && cover.norm === 2);
/** Constant recourse, and then affine rules that follow ever more of the data. */
function rulePatterns(task: Task): RulePattern[] {
  const [rows, isRecourse] = [rowsWithRecourse(task), hasRole(task.variables, "recourse")];
  const recourse = [...new Set(rows.flatMap(({ body }) => variablesOf(body, isRecourse)))];
  const affine = rows.every(({ body }) => isAffineIn(body, isRecourse))
    ? wideningPatterns(rows, recourse, task.model.coordinates, MOST_SLOPES)
    : [];
  return [new Map(recourse.map((index) => [index, []])), ...affine];
}

/** A way to give the recourse rules. */
export type Restriction = (task: Task) => Task;

/** The restrictions that may prove a plan, cheapest first. On a round cover, slopes that are fitted to it serve alone. */
export function restrictionsFor(task: Task, subject: PlanOnRegion | undefined, session: Session): Restriction[] {
  const patterns = rulePatterns(task);
  const slopes =
    isRound(task) && subject && !subject.region.map ? roundSlopes(rowsWithRecourse(task), subject, session) : undefined;
  return slopes
    ? [(own) => withRules(own, patterns[0], slopes)]
    : patterns.map((pattern) => (own) => withRules(own, pattern));
}

/** A point of a task with rules: the plan's decisions, with rules that do not move, and that work at ū. */
function withNominalRules(restricted: Task, plan: Point, session: Session): Point | undefined {
  const { model, variables, ceilings, rules = new Map<number, Expr>() } = restricted;
  const held = {
    ...meritTask(model, ceilings),
    variables: withFixed(model.variables, decisionsOf(model, plan)),
    cover: { kind: "nominal" } as const,
  };
  const nominal = solveTask(objectiveTask(held, restricted.which), session.share(0.1), {
    gaps: { convex: 0.1, branching: 0.1 },
    start: plan,
  }).answer?.point;
  const point = nominal && extended(nominal.subarray(0, model.variables.count), { variables });
  for (const [index, rule] of point ? rules : [])
    (point as Point)[variablesOf(rule, (other) => other >= model.variables.count)[0]] = (point as Point)[index];
  return point;
}

class TwoStageSearch {
  private readonly exact: TaskSearch;
  private readonly working: Session;

  constructor(
    private readonly task: Task,
    session: Session,
    private readonly options: TaskOptions,
  ) {
    this.working = session.share(1 - (isLinearModel(task.model) ? RESERVE.plain : RESERVE.nonlinearRecourse));
    this.exact = new TaskSearch(task, session, { ...options, basis: undefined }, [GENERATION]);
  }

  /** An answer first: the start's own radius. Then the exact method, which is often quick; then rules; then the exact method again. */
  run(): Solved {
    const { exact, working, task } = this;
    exact.seed();
    this.tryExactly();
    this.restrict();
    if (!this.isOver && exact.current(true).ranOutOfTime) {
      const before = exact.oracle.candidate;
      exact.search(isRound(task) ? working.share(0.6) : working);
      if (isRound(task) && exact.oracle.candidate !== before) this.restrict();
    }
    // Fitted slopes suit the plan that they were fitted to. Free ones are slower, and can lead to another.
    const [, nearest] = isRound(task) && isLinearModel(task.model) && !this.isOver ? rulePatterns(task) : [];
    if (nearest) this.solveUnder((own) => withRules(own, nearest), 0.9);
    return exact.finish();
  }

  private get isOver(): boolean {
    return this.exact.isFinished || this.working.expired;
  }

  /** While the exact method finds better plans that can be proven, a restriction has nothing to add. */
  private tryExactly(): void {
    const { exact, working, task } = this;
    const { oracle } = exact;
    const [seeded, trial] = [oracle.proven, working.share(isRound(task) ? TRIAL_SHARE.round : TRIAL_SHARE.other)];
    const isFruitful = (): boolean => oracle.proven !== seeded && oracle.proven === oracle.candidate;
    exact.search(isLinearModel(task.model) ? working.until(() => trial.expired && !isFruitful()) : trial);
  }

  /** First for the most promising plan as it stands, and then with the decisions free. */
  private restrict(): void {
    if (this.isOver) return;
    const { exact, working, task } = this;
    const { candidate } = exact.oracle;
    const restrictions = restrictionsFor(
      task,
      candidate && exact.oracle.subjectAt(candidate.point),
      working.share(0.4),
    );
    for (const restriction of restrictions)
      if (candidate && !exact.hasProven(candidate.value)) this.solveUnder(restriction, 0.15, candidate.point);
    for (const [k, restriction] of restrictions.slice(0, 2).entries())
      this.solveUnder(restriction, k === 0 ? 0.2 : 0.6);
  }

  private solveUnder(restriction: Restriction, share: number, held?: Point): void {
    if (this.isOver) return;
    const { exact, working, task, options } = this;
    const variables = held ? withFixed(task.variables, decisionsOf(task.model, held)) : task.variables;
    const restricted = restriction({ ...task, variables });
    const from = held ?? exact.oracle.proven?.point ?? options.start;
    const start = from && withNominalRules(restricted, from, working);
    const onChange = (current: () => Solved): void => exact.adopt(current());
    if (start || task.objective)
      exact.adopt(
        solveTask(restricted, working.share(share), { gaps: options.gaps, start, onChange, isRestricted: true }),
      );
  }
}

export const solveTwoStage = (task: Task, session: Session, options: TaskOptions): Solved =>
  new TwoStageSearch(task, session, options).run();
