import type { Trial } from "./radius-trial.ts";

/** A smaller radius cannot be told from 0: by a solver's tolerance, or at a large scale by rounding. */
export const resolutionAt = (scale: number): number => Math.max(1e-7 * Math.min(1, scale), 1e-11 * scale);
const MOST_DOUBTS = 10;

/** Chooses the radii to try: Newton's estimate while that makes progress, bisection when it does not, and at last a proof. */
export class Bracket {
  /** No decision has a greater radius. */
  high: number;
  private isHighTried: boolean;
  /** The greatest radius at which the relaxation was feasible, whether or not its point could be certified. */
  private reached = 0;
  private estimate: number | undefined;
  /** Trials that settled nothing, and trials in a row that did not narrow the bracket by much. */
  private doubts = 0;
  private stalls = 0;
  private wasInDoubt = false;
  private lastLow = 0;
  private lastWidth = Infinity;

  constructor(
    private readonly certified: () => number,
    full: number,
    private readonly scale: number,
    public gap: number,
    first: number,
  ) {
    this.high = full;
    this.isHighTried = full === Infinity;
    this.estimate = first;
  }

  get low(): number {
    return this.certified();
  }

  get isDone(): boolean {
    const { low, high } = this;
    return (
      low >= high ||
      high - low <= this.gap * low ||
      (low === 0 && high <= resolutionAt(this.scale)) ||
      this.doubts >= MOST_DOUBTS
    );
  }

  /** After a trial in doubt, every other one is solved another way. */
  get attempt(): number {
    return this.wasInDoubt && this.doubts % 2 === 0 ? this.doubts / 2 : 0;
  }

  next(): number {
    const { low, high, gap, scale, doubts, estimate, isHighTried } = this;
    const floor = Math.max(low, this.reached);
    // Just above the best radius, a trial either improves on it or proves it. Doubts widen the step.
    const proof =
      low > 0
        ? low * (1 + 0.8 * gap * 4 ** Math.max(0, doubts - 5))
        : resolutionAt(scale) * 10 ** Math.max(Math.min(doubts, 1) - 1, doubts - 4);
    let radius: number;
    if (estimate !== undefined && estimate < high * (1 + gap) && (this.stalls < 3 || estimate <= proof))
      radius = Math.min(estimate, 1e3 * Math.max(floor, scale));
    else if (!isHighTried || high === Infinity) radius = 30 * (floor || scale);
    else radius = floor === 0 ? high / 16 : high > 4 * floor ? Math.sqrt(floor * high) : (floor + high) / 2;
    return Math.min(
      Math.max(radius, proof),
      isHighTried ? Math.max(high * (1 - gap / 3), Math.min(high * (1 - 1e-12), (low + high) / 2)) : high,
    );
  }

  learn(radius: number, { verdict, estimate, refined }: Trial): void {
    const { low, gap } = this;

    this.estimate = estimate;
    this.wasInDoubt = false;
    if (verdict === "undecided" && estimate === undefined && low < radius / 2 && radius > resolutionAt(this.scale)) {
      // A trial that gave nothing is followed by an easier one, nearer to what is known.
      [this.estimate, this.doubts] = [Math.max(radius / 16, 2 * low), this.doubts + 1];
    } else if (verdict === "beyond") [this.high, this.isHighTried] = [radius, true];
    else {
      const isNear = estimate !== undefined && Math.abs(estimate - radius) < 0.2 * gap * radius;
      const isBehind = low < radius * (1 - gap / 4);
      const hasRoom =
        verdict === "within" &&
        estimate !== undefined &&
        estimate > radius * (1 + gap) &&
        radius < this.high * (1 - gap);
      if (isBehind && !refined && hasRoom) this.reached = radius;
      else if (isBehind && !refined) [this.doubts, this.wasInDoubt, this.reached] = [this.doubts + 1, true, 0];
      // The relaxation has settled, but its point is not certified: ask for a little less, which leaves the point some room.
      if (isBehind && (isNear || (this.wasInDoubt && verdict === "within")))
        this.estimate = radius * (1 - (gap / 3) * 3 ** Math.max(0, this.doubts - 1));
      // A surplus of exactly 0 may only mean that some weighted row can have no slack.
      if (
        !isBehind &&
        isNear &&
        radius > low * (1 - 1e-9) &&
        this.lastLow < radius * (1 - gap / 2) &&
        this.lastLow > radius * (1 - 2 * gap)
      )
        this.estimate = undefined;
    }
    if (this.reached >= this.high * (1 - gap)) this.reached = 0;
    const width = this.high - Math.max(low, this.reached);
    this.stalls =
      refined || this.stalls >= 3 || width === Infinity || width < 0.7 * this.lastWidth ? 0 : this.stalls + 1;
    [this.lastLow, this.lastWidth] = [low, width];
  }
}
