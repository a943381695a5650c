/** Chooses the radii to try: Newton's estimate while that makes progress, bisection when it does not, and at last a proof. */

import { RESOLUTION, ROUNDING } from "@irop/model";
import { FIRST_REACH } from "../global/cutting.ts";
import type { Trial } from "./radius-trial.ts";

/** A smaller radius cannot be told from 0: by a solver's tolerance, or at a large scale by rounding. */
export const resolutionAt = (scale: number): number => Math.max(RESOLUTION * Math.min(1, scale), 10 * ROUNDING * scale);

const MOST_INCONCLUSIVE = 10;
const MOST_STALLS = 3;

/** What a trial showed, once the oracle has seen its point. */
type Outcome =
  /** No decision reaches the radius. */
  | "beyond"
  /** The incumbent reaches it now. */
  | "reached"
  /** Cuts were added, so the same radius may give another answer. */
  | "refined"
  /** The relaxation reaches it with slack to spare, though its point fell short. */
  | "promising"
  /** The solver gave nothing. */
  | "blank"
  /** The relaxation has settled, and its point fell short for no reason but the solver's accuracy. */
  | "inconclusive";

export class Bracket {
  private isHighTried: boolean;
  /** The greatest radius that was `promising`. */
  private promised = 0;
  private inconclusive = 0;
  /** Trials in a row that did not narrow the bracket by much. */
  private stalls = 0;
  private last: { outcome?: Outcome; low: number; width: number } = { low: 0, width: Infinity };

  /** `incumbent` gives the lower end. No decision has a radius above `high`. */
  constructor(
    private readonly incumbent: () => number,
    public high: number,
    private readonly scale: number,
    public gap: number,
    private estimate: number | undefined,
  ) {
    this.isHighTried = high === Infinity;
  }

  get low(): number {
    return this.incumbent();
  }

  get isDone(): boolean {
    const { low, high } = this;
    return (
      high - low <= this.gap * low ||
      low >= high ||
      (low === 0 && high <= resolutionAt(this.scale)) ||
      this.inconclusive >= MOST_INCONCLUSIVE
    );
  }

  get isInconclusive(): boolean {
    return this.last.outcome === "inconclusive";
  }

  next(): number {
    const { low, high, gap, estimate } = this;
    const proof = this.proofRadius();
    const trustsNewton =
      estimate !== undefined && estimate < high * (1 + gap) && (this.stalls < MOST_STALLS || estimate <= proof);
    const radius = trustsNewton
      ? Math.min(estimate, FIRST_REACH * Math.max(low, this.promised, this.scale))
      : this.bisection();
    const top = this.isHighTried ? Math.max(high * (1 - gap / 3), (low + high) / 2) : high;
    return Math.min(Math.max(radius, proof), top);
  }

  /** Just above the incumbent, a trial either improves on it or proves it. Inconclusive trials widen the step. */
  private proofRadius(): number {
    const { low, inconclusive } = this;
    return low > 0
      ? low * (1 + 0.8 * this.gap * 4 ** Math.max(0, inconclusive - 5))
      : resolutionAt(this.scale) * 10 ** Math.max(Math.min(inconclusive, 1) - 1, inconclusive - 4);
  }

  /** In the order of magnitude first. */
  private bisection(): number {
    const [floor, { high }] = [Math.max(this.low, this.promised), this];
    if (!this.isHighTried || high === Infinity) return 30 * (floor || this.scale);
    return floor === 0 ? high / 16 : high > 4 * floor ? Math.sqrt(floor * high) : (floor + high) / 2;
  }

  private outcomeOf(radius: number, { verdict, estimate, refined }: Trial): Outcome {
    const { low, high, gap } = this;
    if (verdict === "beyond") return "beyond";
    if (verdict === "undecided" && estimate === undefined && low < radius / 2 && radius > resolutionAt(this.scale))
      return "blank";
    if (low >= radius * (1 - gap / 4)) return "reached";
    if (refined) return "refined";
    return verdict === "within" && (estimate ?? 0) > radius * (1 + gap) && radius < high * (1 - gap)
      ? "promising"
      : "inconclusive";
  }

  learn(radius: number, trial: Trial): void {
    const outcome = this.outcomeOf(radius, trial);
    if (outcome === "beyond") [this.high, this.isHighTried] = [radius, true];
    if (outcome === "promising") this.promised = radius;
    if (outcome === "inconclusive" || this.promised >= this.high * (1 - this.gap)) this.promised = 0;
    if (outcome === "inconclusive" || outcome === "blank") this.inconclusive += 1;
    this.estimate = this.estimateAfter(outcome, radius, trial);
    const width = this.high - Math.max(this.low, this.promised);
    const isStalled = !trial.refined && this.stalls < MOST_STALLS && width < Infinity && width >= 0.7 * this.last.width;
    this.stalls = isStalled ? this.stalls + 1 : 0;
    this.last = { outcome, low: this.low, width };
  }

  private estimateAfter(outcome: Outcome, radius: number, { verdict, estimate }: Trial): number | undefined {
    const { gap, last } = this;
    const staysPut = estimate !== undefined && Math.abs(estimate - radius) < 0.2 * gap * radius;
    // Asking for a little less leaves the point some slack.
    const less = radius * (1 - (gap / 3) * 3 ** Math.max(0, this.inconclusive - 1));
    switch (outcome) {
      case "blank":
        return Math.max(radius / 16, 2 * this.low);
      case "refined":
        return staysPut ? less : estimate;
      case "inconclusive":
        return staysPut || verdict === "within" ? less : estimate;
      case "reached":
        // A surplus of exactly 0 at what was meant as a proof may only mean that some weighted row can have no slack.
        return staysPut && last.low < radius * (1 - gap / 2) && last.low > radius * (1 - 2 * gap)
          ? undefined
          : estimate;
      default:
        return estimate;
    }
  }
}
