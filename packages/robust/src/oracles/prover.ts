/** Takes the points that no separator faults to the verifier, and backs off from a claim that it cannot prove. */

import { type Reduced, rulesAt } from "@irop/compiler";
import {
  BACK_OFFS,
  evaluate,
  hasRole,
  LAST_BITS,
  type Point,
  PROMISED_FLOOR,
  ROUNDING,
  SOLVER_TOLERANCE,
  traitsOf,
  withValues,
} from "@irop/model";
import type { Session } from "@irop/solvers";
import type { Failure, Judgement } from "@irop/verify";
import { adjusts } from "../solve/facts.ts";
import { claimAt, type Incumbent } from "../solve/incumbent.ts";
import { isLinearModel } from "../solve/model-class.ts";
import type { RivalFinder } from "../solve/separator.ts";
import { timeFor } from "../solve/time.ts";
import { prove } from "./proof.ts";

/** Verifying the points that are only on the way to the answer may take this share of the time, once it takes any. */
const VERIFYING_SHARE = 0.25;
const NO_TIME_SECONDS = 0.3;

const AT_POLE = "The cover ends just short of a scenario towards which the recourse grows without limit.";

export interface ProverOptions {
  /** The objective of a point, where it is not the finite problem's. */
  readonly valueAt?: (point: Point) => number;
  readonly rivals?: RivalFinder;
  /** A claim is weakened by this share before it is verified, for proofs that need some slack. */
  readonly slack?: number;
}

export class Prover {
  hasMetPole = false;
  private secondsVerifying = 0;
  private wasCutShort = false;
  private readonly started: number;
  private readonly reduced: Reduced;

  constructor(
    private readonly incumbent: Incumbent,
    private readonly session: Session,
    private readonly options: ProverOptions,
  ) {
    this.started = session.seconds;
    this.reduced = incumbent.reduced;
  }

  /** On a polytope the verifier always comes to a verdict on a linear model, and it finds the vertices that a search misses. */
  private get isDecidable(): boolean {
    const { model } = this.reduced.task;
    return (
      isLinearModel(model) &&
      traitsOf(model.cover).isPolyhedral === true &&
      !model.variables.integer.some((isWhole, index) => isWhole && hasRole(model.variables, "recourse")(index))
    );
  }

  /** The logarithm of a volume of 0 is undefined; as an objective it is infinite. */
  valueOf(point: Point): number {
    const { problem, task } = this.reduced;
    const value = this.options.valueAt?.(point) ?? evaluate(problem.objective, point);
    return Number.isNaN(value) && !task.objective && task.model.merit.kind !== "expression" ? Infinity : value;
  }

  improves(point: Point): boolean {
    const [value, { leader }] = [this.valueOf(point), this.incumbent];
    // A radius in the last bits of the data is rounding, and no gain on 0.
    const noise =
      leader?.value === 0 && this.reduced.radius !== undefined && !this.reduced.task.objective ? LAST_BITS : 0;
    if (leader) return value < leader.value - noise;
    return value < Infinity || (value === Infinity && !this.reduced.task.objective);
  }

  withLevel(point: Point, level: number): Point | undefined {
    const { task } = this.reduced;
    const most = task.variables.upper[task.level as number];
    return level <= most + ROUNDING * Math.abs(most)
      ? withValues(point, [task.level as number], () => level)
      : undefined;
  }

  judge(point: Point, session: Session): Judgement {
    const { model, rules, variables } = this.reduced.task;
    const before = session.seconds;
    const evidence = { rule: rules && rulesAt(rules, variables, point), rivals: this.options.rivals };
    const judgement = prove(model, claimAt(this.reduced, point), session, evidence);
    this.secondsVerifying += session.seconds - before;
    this.wasCutShort = session.expired;
    if (judgement.verdict === "undecided" && judgement.pole) {
      // No sample hits a pole, so samples say nothing of this model.
      [this.hasMetPole, this.incumbent.remark] = [true, AT_POLE];
      this.incumbent.withdrawSampled();
    }
    return judgement;
  }

  /** Has a point verified, now or later. Returns the verdict if that is against it. */
  submit(exact: Point, inconclusive: string | undefined, mayWait: boolean): Failure | undefined {
    const { incumbent, session } = this;
    const { slack = 0 } = this.options;
    const point = (slack && this.weakened(exact, slack)) || exact;
    const value = this.valueOf(point);
    const { leader, postponed } = incumbent;
    const isDear =
      this.secondsVerifying > Math.max(NO_TIME_SECONDS, VERIFYING_SHARE * (session.seconds - this.started));
    // Beside the slack that was given up, a gain this small is not worth a long proof.
    const isTrifling = (leader?.value ?? Infinity) - value < (slack / 10) * Math.abs(value);
    if (!this.improves(point) || (isDear && isTrifling)) return undefined;
    if (isDear && mayWait) {
      if (value < (postponed?.value ?? Infinity)) incumbent.postponed = { point, value };
    } else if (isDear && leader?.certificate.method === "sampled" && !this.isDecidable)
      incumbent.offer({ point, value, certificate: { ...leader.certificate, isCutShort: true } });
    else if (inconclusive) {
      this.wasCutShort = adjusts(this.reduced.task);
      this.keepUnproven(point, { verdict: "undecided", reason: inconclusive });
    } else return this.verify(point, timeFor(mayWait ? "early proof" : "proof", session));
    return undefined;
  }

  /** A point in which the separators see no fault. If the verifier does, or finds no recourse somewhere, the claim is cut back. */
  keepUnproven(point: Point, failure: Failure): void {
    const { incumbent, session } = this;
    if (failure.verdict === "refuted" || (failure.suspect && !this.wasCutShort))
      this.backOffFrom(point, session, BACK_OFFS);
    else if (this.hasMetPole && incumbent.best)
      this.advanceTo(point, timeFor("first back-off", session), BACK_OFFS.slice(3));
    // A search that was cut short has not even sampled the set.
    else if (!session.expired) {
      const isFirst = incumbent.leader?.certificate.method !== "sampled";
      const certificate = { method: "sampled", reason: failure.reason, isCutShort: this.wasCutShort } as const;
      incumbent.offer({ point, value: this.valueOf(point), certificate });
      if (isFirst && adjusts(this.reduced.task))
        this.advanceTo(point, timeFor("first back-off", session), BACK_OFFS.slice(3));
    }
  }

  finish(session: Session): void {
    const { leader } = this.incumbent;
    if (leader?.certificate.method === "sampled" && leader.certificate.isCutShort) this.verify(leader.point, session);
  }

  /** Verifies what was put off, and looks for a proven answer next to one that is only sampled. */
  settle(session: Session): void {
    const { postponed, leader } = this.incumbent;
    this.incumbent.postponed = undefined;
    if (postponed) this.backOffFrom(postponed.point, session, [0, ...BACK_OFFS.slice(2)]);
    if (leader?.certificate.method === "sampled") this.advanceTo(leader.point, session, BACK_OFFS.slice(1));
  }

  private verify(point: Point, session: Session): Failure | undefined {
    const judgement = this.judge(point, session);
    if (judgement.verdict !== "proven") return judgement;
    this.incumbent.offer({ point, value: this.valueOf(point), certificate: judgement.proof });
    return undefined;
  }

  /** The same plan with a claim that is less by that share. */
  private weakened(point: Point, share: number): Point | undefined {
    const { task, cover } = this.reduced;
    if (share === 0) return point;
    if (task.level === undefined) return task.objective ? undefined : cover.shrink?.(point, 1 - share);
    const level = point[task.level];
    return this.withLevel(point, level + share * (Math.abs(level) || PROMISED_FLOOR / SOLVER_TOLERANCE));
  }

  private beatsProven(point: Point | undefined): point is Point {
    return point !== undefined && this.valueOf(point) < (this.incumbent.best?.value ?? Infinity);
  }

  private backOffFrom(point: Point, session: Session, shares: readonly number[]): void {
    for (const share of shares) {
      const weaker = this.weakened(point, share);
      if (!this.beatsProven(weaker) || session.expired) return;
      this.verify(weaker, timeFor("proof", session));
    }
  }

  /** A proof with slack is quick, and one that fails is slow, so the weakest claim is tried first. */
  private advanceTo(point: Point, session: Session, shares: readonly number[]): void {
    for (const share of shares.toReversed()) {
      const weaker = this.weakened(point, share);
      if (this.beatsProven(weaker) && (session.expired || this.verify(weaker, timeFor("last proof", session)))) return;
    }
  }
}
