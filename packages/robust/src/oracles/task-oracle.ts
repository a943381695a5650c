/**
 * The separation oracle of a task. Of each point it does three things: it turns violated scenarios into cuts; it weakens
 * the claim until no violation is left, by a smaller cover or a higher level; and it has the verifier check that claim.
 */

import type { Reduced, Task } from "@irop/compiler";
import { harmfulRegion, PlanOnRegion, type Slices } from "@irop/geometry";
import {
  DEFAULT_GAPS,
  evaluator,
  joined,
  type Point,
  ROUNDING,
  type Scenario,
  SOLVER_TOLERANCE,
  withValues,
} from "@irop/model";
import type { Bound, Candidate, Cuts, Gaps, Oracle } from "@irop/optimise";
import { extended } from "@irop/relaxation";
import type { Session } from "@irop/solvers";
import type { Failure, Proven } from "@irop/verify";
import { RecourseSeparator } from "../recourse/separator.ts";
import { adjusts, fact } from "../solve/facts.ts";
import type { Incumbent } from "../solve/incumbent.ts";
import { memoOf } from "../solve/memo.ts";
import { isLinearModel } from "../solve/model-class.ts";
import { type Separation, type Separator, type Violation, violationAtPole } from "../solve/separator.ts";
import type { Context } from "../solve/strategy.ts";
import { timeFor } from "../solve/time.ts";
import { planOn } from "./proof.ts";
import { Prover, type ProverOptions } from "./prover.ts";
import { RobustRows } from "./robust-rows.ts";
import { ScenarioCuts } from "./scenario-cuts.ts";

/** After this many repairs the cover is halved, and after twice as many it is given up. */
const MOST_REPAIRS = 12;

export class TaskOracle implements Oracle {
  readonly addsRows: boolean;
  readonly cuts: ScenarioCuts;
  readonly prover: Prover;
  private readonly reduced: Reduced;
  private readonly rows: RobustRows;
  private readonly separators: Separator[];

  constructor(
    private readonly incumbent: Incumbent,
    private readonly session: Session,
    options: ProverOptions = {},
  ) {
    const { reduced } = incumbent;
    this.reduced = reduced;
    this.rows = new RobustRows(reduced);
    this.cuts = new ScenarioCuts(reduced);
    this.prover = new Prover(incumbent, session, options);
    const adjusting = adjusts(reduced.task) ? [new RecourseSeparator(reduced.task, this.cuts.copies)] : [];
    this.separators = [this.rows, ...adjusting, ...(options.rivals ? [options.rivals] : [])];
    this.addsRows = reduced.open.length > 0 || options.rivals !== undefined;
  }

  get best(): Candidate | undefined {
    return this.incumbent.leader;
  }

  /** Whether `examine` finds the greatest radius of a plan, whatever radius it is asked about. */
  get isClosedForm(): boolean {
    return this.reduced.cover.radius !== undefined && this.separators.length === 1 && this.rows.areAllProportional;
  }

  examine(proposed: Point, meetsCertainRows: boolean): Cuts[] {
    const cuts: Cuts[] = [];
    let point: Point | undefined = extended(proposed, this.reduced.problem);
    let verdict: Failure | undefined;
    for (let round = 0, isRepaired = false; point && round <= 2 * MOST_REPAIRS; round += 1) {
      const subject = this.subjectAt(point);
      const found = this.separate(subject, verdict);
      const cutting = found.violations.filter(({ isInGap }) => round === 0 || verdict || isInGap);
      cuts.push(...cutting.flatMap((violation) => this.cuts.for(violation, subject)));
      if (verdict && found.violations.length === 0) {
        this.prover.keepUnproven(point, verdict);
        break;
      }
      isRepaired ||= found.violations.length > 0;
      point = meetsCertainRows ? this.repaired(point, found, round) : undefined;
      if (point === undefined || !this.prover.improves(point)) break;
      verdict = undefined;
      if (found.violations.some(({ isLevel }) => !isLevel)) continue;
      verdict = this.prover.submit(point, found.inconclusive, isRepaired && cuts.length > 0);
      if (verdict === undefined) break;
    }
    return cuts;
  }

  tighten(bound: Bound): void {
    this.incumbent.tighten(bound);
  }

  subjectAt(point: Point): PlanOnRegion {
    const { task, cover, problem } = this.reduced;
    const subject = planOn(task.model, problem.variables, point, cover.setAt(point), this.session);
    const { variables, region, shouldStop } = subject;
    return task.harmful && region.isSolid
      ? new PlanOnRegion(variables, point, harmfulRegion(region, task.harmful, point), shouldStop)
      : subject;
  }

  private separate(subject: PlanOnRegion, verdict?: Failure): Separation {
    if (verdict?.verdict === "undecided" && verdict.pole) return { violations: [violationAtPole(verdict.pole)] };
    const suspect =
      verdict?.verdict === "refuted" ? (subject.region.map ? undefined : verdict.scenario) : verdict?.suspect;
    const found = this.separateOn(subject, suspect ? [suspect] : []);
    const { task, cover } = this.reduced;
    const fractional = found.violations.find(({ scenario }) => !subject.isWhole(scenario));
    const slices = fractional
      ? memoOf(task.model, this.session).regions.slicesOf(cover.setAt(subject.plan), subject.plan)
      : undefined;
    return slices ? this.separateWholly(subject, slices(fractional?.scenario)) : found;
  }

  /** One choice of the integers at a time, until one fails. A level needs them all. */
  private separateWholly(subject: PlanOnRegion, slices: ReturnType<Slices>): Separation {
    let worst: Separation = { violations: [] };
    for (const { whole, region } of slices) {
      if (this.session.expired)
        return { ...worst, inconclusive: "the integer values: there was no time to try them all" };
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
      inconclusive: all.find(({ inconclusive }) => inconclusive)?.inconclusive,
    };
  }

  /** The point with a claim that these violations leave standing, if there is one. */
  private repaired(point: Point, { violations, level }: Separation, round: number): Point | undefined {
    const { task, cover } = this.reduced;
    const broken = violations.filter(({ isLevel }) => !isLevel);
    if (task.objective) {
      if (broken.length > 0 || Math.abs(level ?? 0) === Infinity) return undefined;
      return level === undefined ? point : this.prover.withLevel(point, level);
    }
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

  /** The proof of a point's claim, if that stands as it is. */
  proofOf(point: Point): Proven | undefined {
    const { violations, inconclusive } = this.separate(this.subjectAt(point));
    if (violations.length > 0 || inconclusive) return undefined;
    const judgement = this.prover.judge(point, timeFor("proof", this.session));
    return judgement.verdict === "proven" ? judgement.proof : undefined;
  }

  survivesWithoutLimit(): boolean {
    const { cover, task, problem } = this.reduced;
    const { lower, upper } = problem.variables;
    const { best } = this;
    if (!best || !cover.shrink || task.objective || !(best.value < Infinity) || task.model.merit.kind === "expression")
      return false;
    for (const index of cover.design.filter((one) => upper[one] - lower[one] === Infinity)) {
      const point = withValues(best.point, [index], () => (upper[index] === Infinity ? Infinity : -Infinity));
      const judgement = this.prover.judge(point, timeFor("proof", this.session));
      if (
        judgement.verdict !== "proven" ||
        this.rows.separate(this.subjectAt(point), this.session).violations.length > 0
      )
        continue;
      this.incumbent.offer({ point, value: -Infinity, certificate: judgement.proof });
      return true;
    }
    return false;
  }
}

/** A proof piece by piece needs some slack at the worst scenario, and gets a part of the gap. */
const needsSlack = (task: Task): boolean => adjusts(task) && !isLinearModel(task.model);

export const gapsOf = ({ task, options: { gaps } }: Context): Gaps =>
  needsSlack(task) ? { ...gaps, convex: gaps.branching } : gaps;

/** The strategies of one solve share an oracle, and with it the scenarios that it has found. */
export const oracleOf = fact(({ task, incumbent, whole, options: { gaps, rivals } }: Context): TaskOracle => {
  const slack = needsSlack(task) ? Math.min(gaps.branching, DEFAULT_GAPS.branching) / 4 : undefined;
  return new TaskOracle(incumbent, whole, { rivals, slack });
});
