/** The record of one solve. It alone holds the best answer and the bound, and says whether they meet. */

import { ceilingsAt, type Reduced, type Reduction, writtenPlan } from "@irop/compiler";
import type { Claim, Point, ScenarioSet } from "@irop/model";
import { type Bound, type Candidate, closesGap, isContradicted, NO_BOUND, type PricedPlane } from "@irop/optimise";
import type { Basis } from "@irop/solvers";
import { entails, type Proven } from "@irop/verify";
import { isLinearModel } from "./model-class.ts";

/** No scenario that was tried refutes the claim, and the verifier could not prove it. */
export interface Sampled {
  readonly method: "sampled";
  readonly reason: string;
  /** Set when the verifier has not had the time to go through it, and so might yet refute it. */
  readonly isCutShort?: boolean;
}

export interface Answer<Certificate = Proven | Sampled> extends Candidate {
  readonly certificate: Certificate;
}

/** What comes with a bound, where the method that gave it has it. */
export interface Duals {
  /** By row of the task. */
  readonly multipliers?: Float64Array;
  readonly basis?: Basis;
  /** By row of the finite problem. */
  planes?(): PricedPlane[];
  /** With integers: the least radius that was shown to be out of reach. */
  readonly beyond?: number;
}

/** `unbounded` is proven; `diverging` only kept improving as far as the search looked. */
export type State = "open" | "closed" | "infeasible" | "unbounded" | "diverging";

/** A sampled answer is given only if no proven one is within this share of it. */
const WORTH_SAMPLING = 0.1;
const ONLY_SAMPLED =
  "A better plan passed every scenario that was tried, but could not be proven. The bound shows how much better it may be.";

/** What a point of a task claims about the model as it was written. */
export function claimAt({ task, cover }: Reduced, point: Point): Claim {
  const { model, regret } = task;
  const setOf = (): ScenarioSet => {
    if (task.cover.kind === "where" || task.cover.kind === "image") return { kind: "design" };
    return task.cover.kind === "any" ? { kind: "radius", radius: 0 } : cover.setAt(point);
  };
  return { ...writtenPlan(model, point), set: setOf(), ceilings: ceilingsAt(task, point), regret };
}

/** The first wins a tie. */
const lesser = <First extends Candidate, Second extends Candidate>(
  first: First | undefined,
  second: Second | undefined,
): First | Second | undefined =>
  first === undefined || (second !== undefined && second.value < first.value) ? second : first;

export class Incumbent {
  /** The start with the greatest radius that it survives, where that came at no cost. */
  seed?: Answer;
  /** The best point that no separator faults, and that there has not been time to verify. */
  postponed?: Candidate;
  duals: Duals = {};
  /** Why a gap is left, where more time would not close it. */
  remark?: string;
  /** Whether the last search for a bound was cut short. */
  isCutShort = false;
  private proven?: Answer<Proven>;
  private sampled?: Answer<Sampled>;
  private unfinished?: Answer<Sampled>;
  private lower = NO_BOUND;
  private divergence?: "unbounded" | "diverging";

  constructor(
    readonly reduced: Reduced,
    /** The steps from the model to the finite problem, with those of the method. */
    readonly reductions: readonly Reduction[] = [],
    private readonly onChange?: (incumbent: Incumbent) => void,
  ) {}

  get best(): Answer<Proven> | undefined {
    return this.proven;
  }

  /** The best that a search has to beat, proven or not. */
  get leader(): Answer | undefined {
    return lesser(lesser(this.proven, this.sampled), this.unfinished);
  }

  /** The most promising point, whether or not it has been verified. */
  get candidate(): Candidate | undefined {
    return lesser(this.leader, this.postponed);
  }

  /** The one to give. Samples are weak evidence in a linear model, where a proof is within reach of any true claim. */
  get answer(): Answer | undefined {
    const { proven, sampled, reduced } = this;
    if (!proven || !sampled) return proven ?? sampled ?? this.unfinished;
    const isLogarithm = reduced.cover.goal?.factors !== undefined && !reduced.task.objective;
    const isFarBetter = proven.value - sampled.value > WORTH_SAMPLING * (isLogarithm ? 1 : Math.abs(sampled.value));
    return isFarBetter && (this.divergence || !isLinearModel(reduced.task.model)) ? sampled : proven;
  }

  /** On the finite problem's objective. +∞ proves that there is no point. */
  get bound(): number {
    return Math.min(this.lower.value, this.leader?.value ?? Infinity);
  }

  /** With the gap that its method allows. */
  get provenBound(): Bound {
    return { ...this.lower, value: this.bound };
  }

  get state(): State {
    if (this.divergence) return this.divergence;
    if (this.bound === Infinity && !this.leader) return "infeasible";
    return this.proven && this.isWithinGap(this.proven) ? "closed" : "open";
  }

  get isEndless(): boolean {
    return this.divergence !== undefined;
  }

  /** Whether the bound leaves nothing better than the answer, though that may be only sampled. */
  get meetsBound(): boolean {
    return this.answer !== undefined && this.isWithinGap(this.answer);
  }

  get ranOutOfTime(): boolean {
    return this.isCutShort && this.state === "open" && !this.meetsBound;
  }

  get whyOpen(): string | undefined {
    if (this.meetsBound) return undefined;
    return this.remark ?? (this.answer === this.leader ? undefined : ONLY_SAMPLED);
  }

  private isWithinGap(candidate: Candidate): boolean {
    return closesGap(this.provenBound, candidate);
  }

  /** A proof counts only for a point that claims no more than it proves. */
  private isBackedBy({ point }: Candidate, proof: Proven): boolean {
    return entails(proof, this.reduced.task.model, claimAt(this.reduced, point));
  }

  /** Keeps an answer that is the best of its kind. One that contradicts the bound withdraws it. */
  offer({ point, value, certificate }: Answer): void {
    if (certificate.method === "proven") {
      if (!this.isBackedBy({ point, value }, certificate)) return;
      this.proven = lesser(this.proven, { point, value, certificate });
    } else if (certificate.isCutShort) this.unfinished = lesser(this.unfinished, { point, value, certificate });
    else this.sampled = lesser(this.sampled, { point, value, certificate });
    if (isContradicted(this.lower, { point, value })) this.withdrawBound();
    this.onChange?.(this);
  }

  /** Puts another in the answer's place, as a tie-break does. A proven answer gives way only to one that is proven. */
  prefer({ point, value, certificate }: Answer): void {
    if (certificate.method === "proven") {
      if (!this.isBackedBy({ point, value }, certificate)) return;
      this.proven = { point, value, certificate };
    } else if (this.answer?.certificate.method === "proven") return;
    else this.sampled = { point, value, certificate };
    this.onChange?.(this);
  }

  tighten(bound: Bound, duals: Duals = this.duals): void {
    // A claim that the verifier had no time for is weaker evidence than a bound.
    if (this.unfinished && isContradicted(bound, this.unfinished)) this.unfinished = undefined;
    const { leader } = this;
    this.duals = duals;
    if (leader && isContradicted(bound, leader)) this.withdrawBound();
    // The later method knows better what gap the problem allows.
    else if (bound.value > -Infinity) this.lower = { ...bound, value: Math.max(bound.value, this.lower.value) };
    this.onChange?.(this);
  }

  withdrawSampled(): void {
    if (this.proven) [this.sampled, this.unfinished] = [undefined, undefined];
  }

  withdrawBound(reason = this.remark): void {
    [this.lower, this.remark] = [NO_BOUND, reason];
  }

  diverge(isProven: boolean): void {
    this.divergence = isProven ? "unbounded" : "diverging";
    this.withdrawBound();
  }
}
