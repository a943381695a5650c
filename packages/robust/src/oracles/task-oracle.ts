/**
 * The separation oracle of a task. Of each point it does three things: it turns violated scenarios into cuts; it weakens
 * the claim until no violation is left, by a smaller cover or a higher level; and it has the verifier check that claim.
 */

import { type Reduced, rulesAt, type Task } from "@irop/compiler";
import type { PlanOnRegion, Slices } from "@irop/geometry";
import {
  CONVERGED,
  evaluate,
  evaluator,
  hasRecourse,
  hasRole,
  joined,
  mentions,
  type Point,
  PROMISED_FLOOR,
  ROUNDING,
  type Scenario,
  SOLVER_TOLERANCE,
  withValues,
} from "@irop/model";
import type { Cuts, Incumbent, Oracle } from "@irop/optimise";
import { extended } from "@irop/relaxation";
import type { Session } from "@irop/solvers";
import type { Verdict } from "@irop/verify";
import { RecourseSeparator } from "../recourse/separator.ts";
import type { Rivals } from "../stability/rivals.ts";
import { memoOf } from "./memo.ts";
import { claimAt, planOn, prove } from "./proof.ts";
import { RobustRows } from "./robust-rows.ts";
import { ScenarioCuts } from "./scenario-cuts.ts";
import { type Separation, type Separator, type Violation, violationAtPole } from "./violation.ts";

export interface Answer extends Incumbent {
  /** Why it is only sampled. Absent when the verifier has proven it. */
  readonly doubt?: string;
  /** Set when the verifier has not had the time to go through it, and so might yet refute it. */
  readonly isCutShort?: boolean;
}

export interface OracleOptions {
  /** The objective of a point, where it is not the finite problem's. */
  readonly valueAt?: (point: Point) => number;
  readonly rivals?: Rivals;
  /** A claim is weakened by this share before it is verified, for proofs that need some slack. */
  readonly room?: number;
  readonly onChange?: () => void;
}

/** After this many repairs the cover is halved, and after twice as many it is given up. */
const MOST_REPAIRS = 12;
/** Verifying the points that are only on the way to the answer may take this share of the time, once it takes any. */
const VERIFYING_SHARE = 0.25;
const NO_TIME_SECONDS = 0.3;
/** The shares by which an unproven answer is weakened in turn, in search of one that can be proven. */
const RETREATS = [SOLVER_TOLERANCE, 10 * CONVERGED, 1e-3, 0.03, 0.3, 0.7];

export class TaskOracle implements Oracle {
  /** The best answer, and the best that is proven. */
  best: Answer | undefined;
  proven: Answer | undefined;
  /** The best in which the verifier, at its full length, found no fault. */
  unrefuted: Answer | undefined;
  bound = -Infinity;
  hasMetPole = false;
  readonly addsRows: boolean;

  readonly cuts: ScenarioCuts;

  private readonly rows: RobustRows;
  private readonly separators: Separator[];
  /** The best point that no separator faults, and that there has not been time to verify. */
  private postponed: Incumbent | undefined;
  private secondsVerifying = 0;
  private wasCutShort = false;
  private readonly started: number;

  constructor(
    readonly reduced: Reduced,
    private readonly session: Session,
    private readonly options: OracleOptions = {},
  ) {
    const { task, open } = reduced;
    this.rows = new RobustRows(reduced);
    this.cuts = new ScenarioCuts(reduced);

    const adjusting = adjusts(task) ? [new RecourseSeparator(task, this.cuts.copies)] : [];
    this.separators = [this.rows, ...adjusting, ...(options.rivals ? [options.rivals] : [])];
    this.addsRows = open.length > 0 || options.rivals !== undefined;
    this.started = session.seconds;
  }

  /** Whether `examine` finds the greatest radius of a plan, whatever radius it is asked about. */
  get isClosedForm(): boolean {
    return this.reduced.cover.radius !== undefined && this.separators.length === 1 && this.rows.areAllProportional;
  }

  /** The most promising point, whether or not it has been verified. */
  get candidate(): Incumbent | undefined {
    return this.postponed && this.postponed.value < (this.best?.value ?? Infinity) ? this.postponed : this.best;
  }

  examine(proposed: Point, meetsCertainRows: boolean): Cuts[] {
    const cuts: Cuts[] = [];
    let point: Point | undefined = extended(proposed, this.reduced.problem);
    let verdict: Exclude<Verdict, { verdict: "proven" }> | undefined;
    for (let round = 0, isRepaired = false; point && round <= 2 * MOST_REPAIRS; round += 1) {
      const subject = this.subjectAt(point);
      const found = this.separate(subject, verdict);
      if (round === 0 || verdict)
        cuts.push(...found.violations.flatMap((violation) => this.cuts.for(violation, subject)));
      if (verdict && found.violations.length === 0) {
        this.keepUnproven(point, verdict);
        break;
      }
      isRepaired ||= found.violations.length > 0;
      point = meetsCertainRows ? this.repaired(point, found, round) : undefined;
      if (point === undefined || !this.improves(point)) break;
      verdict = undefined;
      if (found.violations.some(({ isLevel }) => !isLevel)) continue;
      verdict = this.submit(point, found.doubt, isRepaired && cuts.length > 0);
      if (verdict === undefined) break;
    }
    return cuts;
  }

  noteBound(bound: number): void {
    this.bound = Math.max(this.bound, bound);
    this.options.onChange?.();
  }

  subjectAt(point: Point, session = this.session): PlanOnRegion {
    const { task, cover, problem } = this.reduced;
    return planOn(task.model, problem.variables, point, cover.setAt(point), session);
  }

  private separate(subject: PlanOnRegion, verdict?: Exclude<Verdict, { verdict: "proven" }>): Separation {
    if (verdict?.verdict === "undecided" && verdict.pole) {
      this.hasMetPole = true;
      return { violations: [violationAtPole(verdict.pole)] };
    }
    const suspect =
      verdict?.verdict === "refuted" ? (subject.region.map ? undefined : verdict.scenario) : verdict?.suspect;
    const found = this.separateOn(subject, suspect ? [suspect] : []);
    const { task, cover } = this.reduced;
    const fractional = found.violations.find(({ scenario }) => !subject.isWhole(scenario));
    const slices = fractional
      ? memoOf(task.model, this.session).regions.slicesOf(cover.setAt(subject.plan))
      : undefined;
    return slices ? this.separateWholly(subject, slices(fractional?.scenario)) : found;
  }

  /** One choice of the whole numbers at a time, until one fails. A level needs them all. */
  private separateWholly(subject: PlanOnRegion, slices: ReturnType<Slices>): Separation {
    let worst: Separation = { violations: [] };
    for (const { whole, region } of slices) {
      if (this.session.expired) return { ...worst, doubt: "the whole values: there was no time to try them all" };
      const own = this.separateOn(subject.within(whole, region), []);
      const violations = own.violations.map((violation) => ({
        ...violation,
        scenario: joined(whole, violation.scenario),
      }));
      if (violations.some(({ isLevel }) => !isLevel)) return { violations };
      if ((own.level ?? -Infinity) > (worst.level ?? -Infinity)) worst = { ...own, violations };
    }
    return worst;
  }

  private separateOn(subject: PlanOnRegion, suspects: readonly Scenario[]): Separation {
    const all = this.separators.map((separator) => separator.separate(subject, this.session, suspects));
    return {
      violations: all.flatMap(({ violations }) => violations),
      level: all.find(({ level }) => level !== undefined)?.level,
      doubt: all.find(({ doubt }) => doubt)?.doubt,
    };
  }

  /** The point with a claim that these violations leave standing, if there is one. */
  private repaired(point: Point, { violations, level }: Separation, round: number): Point | undefined {
    const { task, cover } = this.reduced;
    const broken = violations.filter(({ isLevel }) => !isLevel);
    if (task.objective)
      return broken.length > 0 || Math.abs(level ?? 0) === Infinity
        ? undefined
        : level === undefined
          ? point
          : this.withLevel(point, level);
    const drawnIn = broken.length === 0 ? point : this.drawnIn(point, broken, round);
    if (drawnIn === undefined || cover.radius === undefined || round > 0) return drawnIn;
    const { index, full } = cover.radius;
    const allowed = this.rows.greatestRadius(this.subjectAt(withValues(point, [index], () => 1)), point[index]);
    // Only closed forms are cheap enough to look beyond the proposed radius.
    if (Number.isNaN(allowed)) return undefined;
    // So great a radius may be limited only by the rounding in a flat shape.
    const endless = withValues(point, [index], () => Infinity);
    const isEndless =
      allowed * SOLVER_TOLERANCE > 1 && this.rows.greatestRadius(this.subjectAt(endless), 1) === Infinity;
    return withValues(point, [index], () =>
      Math.min(isEndless ? Infinity : allowed, this.isClosedForm ? full : drawnIn[index]),
    );
  }

  private withLevel(point: Point, level: number): Point | undefined {
    const { task } = this.reduced;
    const most = task.variables.upper[task.level as number];
    return level <= most + ROUNDING * Math.abs(most)
      ? withValues(point, [task.level as number], () => level)
      : undefined;
  }

  /** Draws the cover in until each scenario, carried along with it, no longer breaks its rows. */
  private drawnIn(point: Point, violations: readonly Violation[], round: number): Point | undefined {
    const { cover } = this.reduced;
    const { shrink } = cover;
    if (
      !shrink ||
      !cover.design.every((index) => Number.isFinite(point[index])) ||
      !violations.every(({ scenario }) => scenario.values.every(Number.isFinite))
    )
      return undefined;
    if (round >= MOST_REPAIRS) return shrink(point, round >= 2 * MOST_REPAIRS - 1 ? 0 : 0.5);
    const factor = violations.reduce((least, { scenario, keep }) => {
      const { at } = cover.follow(scenario, point);
      return Math.min(
        least,
        keep((share) => ({
          coordinates: [...at.keys()],
          values: [...at.values()].map(evaluator(shrink(point, share))),
        })),
      );
    }, 1);
    // The growing step ends a chase after a worst case that keeps moving.
    const step = round === 0 ? 0 : (ROUNDING / 10) * 8 ** round;
    return Number.isNaN(factor) ? undefined : shrink(point, factor < 10 * ROUNDING ? 0 : factor * (1 - step));
  }

  /** The same plan with a claim that is less by that share. */
  private weakened(point: Point, share: number): Point | undefined {
    const { task, cover } = this.reduced;
    if (task.level !== undefined)
      return this.withLevel(
        point,
        point[task.level] + share * (Math.abs(point[task.level]) || PROMISED_FLOOR / SOLVER_TOLERANCE),
      );
    return task.objective ? undefined : cover.shrink?.(point, 1 - share);
  }

  /** The logarithm of a volume of 0 is undefined; as an objective it is infinite. */
  valueOf(point: Point): number {
    const { problem, task } = this.reduced;
    const value = this.options.valueAt?.(point) ?? evaluate(problem.objective, point);
    return Number.isNaN(value) && !task.objective && this.reduced.task.model.merit.kind !== "expression"
      ? Infinity
      : value;
  }

  private improves(point: Point): boolean {
    const value = this.valueOf(point);
    return this.best === undefined
      ? value < Infinity || (value === Infinity && !this.reduced.task.objective)
      : value < this.best.value;
  }

  verdictOn(point: Point, session = this.session): Verdict {
    const { task } = this.reduced;
    const before = session.seconds;
    const verdict = prove(task.model, claimAt(this.reduced, point), session, {
      rule: rulesAt(task, point),

      rivals: this.options.rivals,
    });
    this.secondsVerifying += session.seconds - before;
    this.wasCutShort = session.expired;
    return verdict;
  }

  /** Has a point verified, now or later. Returns the verdict if that is against it. */
  private submit(
    exact: Point,
    doubt: string | undefined,
    mayWait: boolean,
  ): Exclude<Verdict, { verdict: "proven" }> | undefined {
    const point = (this.options.room && this.weakened(exact, this.options.room)) || exact;
    const value = this.valueOf(point);
    const isDear =
      this.secondsVerifying > Math.max(NO_TIME_SECONDS, VERIFYING_SHARE * (this.session.seconds - this.started));
    const gain = (this.best?.value ?? Infinity) - value;
    // Beside the room that was given up, a gain this small is not worth a long proof.
    if (!this.improves(point) || (isDear && gain < ((this.options.room ?? 0) / 10) * Math.abs(value))) return undefined;
    if (isDear && (mayWait || this.best?.doubt !== undefined)) {
      if (!mayWait) this.keep({ point, value, doubt: this.best?.doubt, isCutShort: true });
      else if (value < (this.postponed?.value ?? Infinity)) this.postponed = { point, value };
      return undefined;
    }
    this.wasCutShort = adjusts(this.reduced.task);
    const verdict: Verdict = doubt
      ? { verdict: "undecided", reason: doubt }
      : this.verdictOn(point, this.session.share(mayWait ? 0.1 : 0.4));
    if (verdict.verdict === "proven") this.keep({ point, value });
    else if (doubt) this.keepUnproven(point, verdict);
    return verdict.verdict === "proven" || doubt ? undefined : verdict;
  }

  /** A point in which the separators see no fault. If the verifier does, the fault is theirs or rounding's, and the claim is cut back. */
  private keepUnproven(point: Point, verdict: Exclude<Verdict, { verdict: "proven" }>): void {
    if (verdict.verdict === "refuted") this.retreatFrom(point, this.session);
    // A search that was cut short has not even sampled the set.
    else if (!this.session.expired) {
      const isFirst = this.best?.doubt === undefined;
      this.keep({ point, value: this.valueOf(point), doubt: verdict.reason, isCutShort: this.wasCutShort });
      if (isFirst && adjusts(this.reduced.task)) this.advanceTo(point, this.session.share(0.2), RETREATS.slice(3));
    }
  }

  keep(answer: Answer): void {
    if (!answer.doubt && !(this.proven && this.proven.value <= answer.value)) this.proven = answer;
    if (!answer.isCutShort && !(this.unrefuted && this.unrefuted.value < answer.value)) this.unrefuted = answer;
    if (!this.best || answer.value < this.best.value || (answer.value === this.best.value && !answer.doubt))
      this.best = answer;
    this.options.onChange?.();
  }

  private retreatFrom(point: Point, session: Session, shares: readonly number[] = RETREATS): void {
    for (const share of shares) {
      const weaker = share === 0 ? point : this.weakened(point, share);
      const value = weaker ? this.valueOf(weaker) : Infinity;
      if (!weaker || value >= (this.proven?.value ?? Infinity) || session.expired) return;
      if (this.verdictOn(weaker, session.share(0.4)).verdict === "proven") this.keep({ point: weaker, value });
    }
  }

  /** Verifies what was put off, and looks for a proven answer next to one that is only sampled. */
  settle(session: Session): void {
    const { postponed, best } = this;
    this.postponed = undefined;
    if (postponed && postponed.value < (this.proven?.value ?? Infinity))
      this.retreatFrom(postponed.point, session, [0, ...RETREATS.slice(2)]);
    if (best?.doubt) this.advanceTo(best.point, session);
  }

  /** A proof with slack is quick, and one that fails is slow, so the weakest claim is tried first. */
  private advanceTo(point: Point, session: Session, shares = RETREATS.slice(1)): void {
    for (const share of shares.toReversed()) {
      const weaker = this.weakened(point, share);
      const value = weaker ? this.valueOf(weaker) : Infinity;
      if (!weaker || value >= (this.proven?.value ?? Infinity)) continue;
      if (session.expired || this.verdictOn(weaker, session.share(0.6)).verdict !== "proven") return;
      this.keep({ point: weaker, value });
    }
  }

  /** Whether a point's claim stands as it is. */
  holds(point: Point): boolean {
    const { violations, doubt } = this.separate(this.subjectAt(point));
    return violations.length === 0 && !doubt && this.verdictOn(point, this.session.share(0.3)).verdict === "proven";
  }

  survivesWithoutLimit(): boolean {
    const { cover, task, problem } = this.reduced;
    const { lower, upper } = problem.variables;
    const { best } = this;
    if (!best || !cover.shrink || task.objective || !(best.value < Infinity) || task.model.merit.kind === "expression")
      return false;
    for (const index of cover.design.filter((one) => upper[one] - lower[one] === Infinity)) {
      const point = withValues(best.point, [index], () => (upper[index] === Infinity ? Infinity : -Infinity));
      if (
        this.verdictOn(point, this.session.share(0.3)).verdict !== "proven" ||
        this.rows.separate(this.subjectAt(point), this.session).violations.length > 0
      )
        continue;
      this.keep({ point, value: -Infinity });
      return true;
    }
    return false;
  }
}

/** Whether the task still has recourse that depends on the scenario. */
export const adjusts = ({ cover, rows, variables, model }: Task): boolean =>
  hasRecourse(model) &&
  cover.kind !== "nominal" &&
  cover.kind !== "any" &&
  rows.some(({ body }) => mentions(body, hasRole(variables, "recourse")));
