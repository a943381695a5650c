/** One task from start to finish: reduce it, seed the oracle, search, and settle on a verified answer. */

import { type Reduced, type Reduction, reduce, startingWidth, type Task, wolfeDual } from "@irop/compiler";
import {
  addAuxiliary,
  CONVERGED,
  constantOf,
  copyVariables,
  DEFAULT_GAPS,
  evaluate,
  FARTHEST,
  hasRole,
  isConvex,
  isLinear,
  mentions,
  minimised,
  negate,
  type Point,
  propertiesOf,
  type Requirement,
  ROLE_CODES,
  ROUNDING,
  type Row,
  subtract,
  variable,
  withValues,
  ZERO,
} from "@irop/model";
import { bestLocalPoint, type Cuts, type Gaps, meets } from "@irop/optimise";
import { extended, type Problem } from "@irop/relaxation";
import type { Basis, Session } from "@irop/solvers";
import { ScaledOracle } from "../oracles/scaled-oracle.ts";
import { type Answer, adjusts, TaskOracle } from "../oracles/task-oracle.ts";
import { isLinearModel } from "../questions/model-class.ts";
import type { Rivals } from "../stability/rivals.ts";
import { type SearchOutcome, solveFinite, solveProblem } from "./methods.ts";

export interface TaskOptions {
  readonly gaps: Gaps;
  /** Decisions that meet every row at ū. A task that maximises the merit needs them. */
  readonly start?: Point;
  readonly basis?: Basis;

  /** The multipliers that go with the nominal basis, by row of the task. */
  readonly prices?: Float64Array;
  /** With one objective: the most of its budget that any plan can leave in the nominal scenario. */
  readonly leeway?: number;
  /** A radius near the answer. */
  readonly guess?: number;
  readonly rivals?: Rivals;
  /** Set for a restriction of another task, which tries none of its own. */
  readonly isRestricted?: boolean;
  /** Called whenever the answer or the bound improves. */
  readonly onChange?: (current: () => Solved) => void;
}

const ONLY_SAMPLED =
  "A better plan passed every scenario that was tried, but could not be proven. The bound shows how much better it may be.";

const AT_POLE = "The cover ends just short of a scenario towards which the recourse grows without limit.";

export interface Solved {
  readonly reduced: Reduced;
  readonly answer?: Answer;
  /** On the finite problem's objective. +∞ proves that there is no point. */
  readonly bound: number;
  /** Whether the bound proves the answer best, within the gap. */
  readonly closed: boolean;
  readonly unbounded?: SearchOutcome["unbounded"];
  readonly ranOutOfTime?: boolean;
  /** By row of the task. */
  readonly multipliers?: Float64Array;
  readonly basis?: Basis;
  /** The start with the greatest radius that it survives, where that came at no cost. */
  readonly seed?: Answer;
  /** Rows that hold besides the task's, found during the search. */
  readonly generated?: readonly Requirement[];
  /** The best answer that is proven, where the one given is better but only sampled. */
  readonly proven?: Answer;
  /** Why a gap is left, where more time would not close it. */
  readonly whyOpen?: string;
  /** With whole numbers: the least radius that was shown to be out of reach. */
  readonly beyond?: number;
}

/** The start's own radius is looked for by steps of this factor. */
const GROWTH = 32;
const DUAL_STARTS = 8;
/** A sampled answer is given only if no proven one is within this share of it. */
const WORTH_THE_DOUBT = 0.1;

export class TaskSearch {
  readonly reduced: Reduced;
  readonly oracle: TaskOracle;
  private readonly gaps: Gaps;
  private seeded: Answer | undefined;
  private outcome: SearchOutcome | undefined;

  constructor(
    task: Task,
    private readonly session: Session,
    private readonly options: TaskOptions,
    before: readonly Reduction[] = [],
  ) {
    const reduced = reduce(task);
    this.reduced = { ...reduced, reductions: [...before, ...reduced.reductions] };
    // A proof piece by piece needs some slack at the worst scenario, and gets a part of the gap.
    const needsRoom = adjusts(task) && !isLinearModel(task.model);
    this.gaps = needsRoom ? { ...options.gaps, convex: options.gaps.branching } : options.gaps;
    const onChange = (): void => options.onChange?.(() => this.current(false));
    this.oracle = new TaskOracle(this.reduced, session, {
      rivals: options.rivals,
      room: needsRoom ? Math.min(this.gaps.branching, DEFAULT_GAPS.branching) / 4 : undefined,
      onChange,
    });
  }

  /** The first answer: the start, with as much cover as it survives. */
  seed(): this {
    const { oracle, reduced, options } = this;
    const { task, cover, problem } = reduced;
    if (options.start === undefined) return this;
    const start = extended(options.start.subarray(0, task.variables.count), problem);
    const isCertain = ({ body }: Row): boolean =>
      task.cover.kind === "nominal" ||
      !mentions(
        body,
        (index) =>
          task.variables.role[index] === ROLE_CODES.uncertain || task.variables.role[index] === ROLE_CODES.recourse,
      );
    const own = [...(task.objective ? task.rows.filter(isCertain) : []), ...(cover.holdsNominal ?? [])];
    const examine = (point: Point): Cuts[] =>
      oracle.examine(
        point,
        own.every((row) => meets(row, point, problem.variables)),
      );
    if (cover.shrink && !task.objective) examine(cover.shrink(start, 0));
    if (!cover.shrink && !task.objective && !adjusts(task)) this.seedByDuality(start);
    if (!cover.radius || task.objective) examine(start);
    else if (oracle.isClosedForm) this.seeded = oracle.best;
    else {
      const { index, full } = cover.radius;
      const isSurvived = (radius: number): boolean =>
        examine(withValues(start, [index], () => radius)).length === 0 && (oracle.best?.point[index] ?? 0) > radius / 2;
      for (
        let radius = Math.min(options.guess || 1, full);
        !this.session.expired && isSurvived(radius) && radius < Math.min(full, CONVERGED * FARTHEST);
      )
        radius = Math.min(GROWTH * radius, full);
    }
    return this;
  }

  /** A cover that cannot be drawn in has no cheap first answer, and cuts close in on one only from outside. */
  private seedByDuality(start: Point): void {
    const { oracle, reduced, session } = this;
    const dual = wolfeDual(reduced, start);
    const point = dual && bestLocalPoint(dual, DUAL_STARTS, session.share(0.2));
    if (point) oracle.examine(point.slice(0, start.length), true);
  }

  search(session: Session): this {
    const { oracle, reduced, options, gaps } = this;
    const { task, cover, problem, open } = reduced;
    const { model } = task;
    const isHeldConvex = ({ body, equality }: Row): boolean => {
      const { lower, upper } = problem.variables;
      const curvature = isLinear(body)
        ? "affine"
        : propertiesOf(body, problem.variables).curvature(
            (index) => !hasRole(problem.variables, "uncertain")(index) && lower[index] < upper[index],
          );
      return equality ? curvature === "affine" : isConvex(curvature);
    };
    const isScaled = reduced.scaled.length > 0;
    const outcome = solveProblem(this.firstMaster(), isScaled ? new ScaledOracle(oracle) : oracle, session, {
      ...options,
      gaps,
      cuts: oracle.cuts.all,
      constant: task.which === undefined ? 0 : constantOf(minimised(model.objectives[task.which])),
      merit: task.objective
        ? undefined
        : {
            design: cover.design,
            radius: isScaled ? undefined : cover.radius?.index,
            isLogarithm: cover.goal?.factors !== undefined,
            kind: model.merit.kind,
          },
      mayHoldRadius: open.every((row) => isHeldConvex(task.rows[row])),
      isLinear: isLinearModel(model) && (open.length === 0 || adjusts(task)),
    });
    this.outcome = { ...outcome, bound: Math.max(outcome.bound, this.outcome?.bound ?? -Infinity) };
    return this;
  }

  /** With integers to branch on, linear recourse at ū is left out until the oracle asks for it: a worse scenario usually implies it. */
  private firstMaster(): Problem {
    const { task, problem } = this.reduced;
    const isRecourse = hasRole(problem.variables, "recourse");
    const isDear =
      adjusts(task) && this.oracle.cuts.all.length > 0 && isLinearModel(task.model) && task.objective === undefined;
    return isDear
      ? { ...problem, rows: problem.rows.map((row) => (mentions(row.body, isRecourse) ? { ...row, body: ZERO } : row)) }
      : problem;
  }

  /** Takes over the proven answer of a restriction of this task; and its bound, if the restriction is known not to bind. */
  adopt({ answer, reduced, bound, closed, multipliers }: Solved, isExact = false): void {
    const { task, problem, cover } = this.reduced;
    if (answer === undefined || answer.doubt) return;
    const point = withValues(
      extended(answer.point.subarray(0, task.variables.count), problem),
      cover.design,
      (_, k) => answer.point[reduced.cover.design[k]],
    );
    for (const [index, rule] of reduced.task.rules ?? []) point[index] = evaluate(rule, answer.point);
    this.oracle.keep({ point, value: answer.value });
    const byRow =
      multipliers && Array.from(multipliers, (value, source) => ({ row: { ...task.rows[source], source }, value }));
    if (isExact) this.outcome = { bound, closed, gap: this.gaps.convex, ranOutOfTime: !closed, multipliers: byRow };
  }

  /** Whether a proven answer is about as good as this. */
  hasProven(value: number): boolean {
    return (this.oracle.proven?.value ?? Infinity) <= value + this.gaps.branching * Math.abs(value);
  }

  /** Whether a proven answer is within the gap, or there is shown to be none. */
  get isFinished(): boolean {
    const { answer, closed, bound, unbounded } = this.current(false);
    return bound === Infinity || unbounded !== undefined || (closed && !answer?.doubt);
  }

  finish(): Solved {
    if (!this.isFinished) this.oracle.settle(this.session);
    return this.withZeroVolumeShown(this.current(true));
  }

  current(isFinal: boolean): Solved {
    const { reduced, oracle, outcome } = this;
    const { proven } = oracle;
    const best = oracle.unrefuted ?? oracle.best;
    const scale = (value: number): number =>
      reduced.cover.goal?.factors && !reduced.task.objective ? 1 : Math.abs(value);
    const isWorthIt = best && !(proven && proven.value - best.value <= WORTH_THE_DOUBT * scale(best.value));
    const trustsSamples = !isLinearModel(reduced.task.model) || outcome?.unbounded !== undefined;
    const answer = !proven || (isWorthIt && trustsSamples && (isFinal || proven.value === 0)) ? best : proven;
    const bound = Math.min(
      isFinal && outcome ? outcome.bound : Math.max(outcome?.bound ?? -Infinity, oracle.bound),
      answer?.value ?? Infinity,
    );
    const isWithinGap = answer && outcome && answer.value - bound <= outcome.gap * scale(answer.value);
    const closed =
      outcome?.unbounded === undefined &&
      ((outcome?.closed === true && answer === oracle.best) || isWithinGap === true);
    return {
      reduced,
      answer,
      bound,
      closed,
      unbounded: oracle.hasMetPole && outcome?.unbounded === "seen" ? undefined : outcome?.unbounded,
      ranOutOfTime: !closed && (outcome?.ranOutOfTime || this.session.expired),
      multipliers: outcome?.multipliers?.reduce(
        (sums, { row, value }) =>
          row?.source === undefined ? sums : sums.fill(sums[row.source] + value, row.source, row.source + 1),
        new Float64Array(reduced.task.rows.length),
      ),
      basis: outcome?.basis,
      seed: this.seeded,
      generated: this.options.rivals?.rows,
      proven: answer === proven ? undefined : proven,
      whyOpen: closed ? undefined : oracle.hasMetPole ? AT_POLE : answer !== oracle.best ? ONLY_SAMPLED : undefined,
    };
  }

  /** The logarithm of a volume of 0 has no bound that a relaxation could reach. It is 0 for every plan if the least width is. */
  private withZeroVolumeShown(solved: Solved): Solved {
    const { cover, problem, task } = this.reduced;
    const factors = cover.goal?.factors;
    if (
      task.objective ||
      !factors ||
      solved.answer?.value !== Infinity ||
      solved.closed ||
      !this.oracle.cuts.all.every(({ isValid }) => isValid)
    )
      return solved;
    const variables = copyVariables(problem.variables);
    const least = variable(addAuxiliary(variables, "least width", 0));
    const rows = [
      ...problem.rows,
      ...this.oracle.cuts.all.flatMap((cuts) => cuts.rows),
      ...factors.map((factor) => ({ name: "width", body: subtract(least, factor), equality: false })),
    ];
    const { bound } = solveFinite({ variables, rows, objective: negate(least) }, this.session, { gap: 0.5 });
    return bound >= -ROUNDING * Math.min(...task.model.coordinates.map((index) => startingWidth(task.model, index)))
      ? { ...solved, bound: Infinity, closed: true, ranOutOfTime: false }
      : solved;
  }
}
