/**
 * The greatest radius of a problem that is convex once the radius is held: a safeguarded Newton search on the surplus.
 * The lower end of the bracket is always a certified point, and the upper end always a trial that was shown infeasible,
 * so a search that stalls can lose time but cannot claim an optimum.
 */
import { largestTerm, type Point, type TapedProblem } from "@irop/compiler";
import type { Basis } from "../backends/linear.ts";
import type { Session } from "../session.ts";
import { Trials } from "./radius-trial.ts";
import type { Gaps, Incumbent, Referee, SearchOutcome } from "./referee.ts";

/** A radius below this share of the problem's own scale cannot be told from 0 by a solver. */
export const RESOLUTION = 1e-7;
const MOST_TRIALS = 400;
const MOST_DOUBTS = 8;
const FARTHEST = 1e9;

export interface RadiusProblem {
  readonly taped: TapedProblem;
  readonly index: number;
  readonly full: number;
  /** Whether it is known to be convex at a held radius. */
  readonly isLinear: boolean;
  readonly budgetRows: readonly number[];
  readonly nominalBasis?: Basis;
  /** A guess, from a neighbouring problem. */
  readonly guess?: number;
  /** Asked once, when the radius keeps growing. */
  isUnbounded(): boolean;
}

class RadiusSearch {
  readonly trials: Trials;
  private readonly first: number;
  /** The radius at which some row's uncertain part is as large as its largest term, and at most 1. */
  readonly scale: number;
  diverged = false;
  private askedUnbounded = false;

  constructor(
    private readonly problem: RadiusProblem,
    private readonly referee: Referee,
    private readonly session: Session,
  ) {
    const { taped, index, budgetRows, nominalBasis } = problem;
    this.trials = new Trials(taped, index, budgetRows, session, nominalBasis);
    const point = this.best.point.slice();
    point[index] = 0;
    const rates = this.trials.rates(taped.tape.evaluate(point));
    this.scale = rates.reduce(
      (least, rate, row) =>
        rate > 0 ? Math.min(least, largestTerm(taped.problem.rows[row].body, point) / rate || 1) : least,
      Math.min(1, problem.full),
    );
    this.scale = Math.max(this.scale, 1e-12);
    // Where the budget's own row moves, its slack over its rate is a good first radius.
    const [budget] = budgetRows;
    this.first =
      (problem.guess ?? 0) > 0 && problem.guess !== Infinity
        ? (problem.guess as number)
        : rates[budget] > 0
          ? (-0.5 * taped.tape.evaluate(point)[taped.roots[budget]]) / rates[budget]
          : 0.01 * this.scale;
  }

  private get best(): Incumbent {
    return this.referee.best as Incumbent;
  }

  private get low(): number {
    return 0 - this.best.value;
  }

  get multipliers(): Float64Array | undefined {
    return this.trials.multipliers;
  }

  private isClosed(high: number, gap: number): boolean {
    return high - this.low <= gap * this.low || (this.low === 0 && high <= RESOLUTION * this.scale) || this.low >= high;
  }

  private growsForever(radius: number): boolean {
    if (radius > 1e3 * this.scale && this.problem.full === Infinity && !this.askedUnbounded) {
      this.askedUnbounded = true;
      this.diverged = this.problem.isUnbounded();
    }
    this.diverged ||= radius > FARTHEST * Math.max(1, this.scale) && this.problem.full === Infinity;
    return this.diverged;
  }

  /** Returns a proven upper end. With `held`, the integers keep their values in that point. */
  continuous(gap: number, held?: Point, from = this.first): number {
    const { trials, referee, session, scale } = this;
    let high = this.problem.full;
    let isHighTried = high === Infinity;
    let guide = held ?? this.best.point;
    let estimate: number | undefined = from;
    let [doubts, refusals, lastWidth] = [0, 0, Infinity];
    for (
      let count = 0;
      count < MOST_TRIALS && doubts < MOST_DOUBTS && !this.isClosed(high, gap) && !session.expired;
      count += 1
    ) {
      const { low } = this;
      // Just above the best radius, a trial either improves on it or proves it.
      const proof =
        low > 0
          ? low * (1 + 0.8 * gap * (doubts < 3 ? 1 : 4 ** (doubts - 2)))
          : scale * RESOLUTION * 10 ** Math.min(doubts - 1, 4);
      const ceiling = isHighTried ? high * (1 - gap / 3) : high;
      let radius: number;
      if (estimate !== undefined && estimate <= proof) radius = proof;
      else if (estimate !== undefined && estimate < high * (1 + gap) && refusals < 2)
        radius = Math.min(estimate, ceiling, 1e3 * Math.max(low, scale));
      else if (!isHighTried) radius = Math.min(high, 100 * Math.max(low, scale));
      else if (high === Infinity) radius = 30 * Math.max(low, scale);
      else radius = low === 0 ? high / 16 : high > 4 * low ? Math.sqrt(low * high) : (low + high) / 2;
      radius = Math.min(Math.max(radius, proof), isHighTried ? Math.max(ceiling, (low + high) / 2) : high);
      if (this.growsForever(radius)) break;

      const trial = trials.run(radius, guide, scale, held, doubts % 2 === 1 ? 1 + (doubts >> 1) : 0);
      const added = trial.point !== undefined && referee.consider(trial.point);
      if (trial.verdict === "beyond") [high, isHighTried] = [radius, true];
      // With no point, some row that is not elastic is what limits the radius.
      if (trial.point === undefined) trials.byBudget = false;
      else if (trial.verdict !== "beyond" || this.low === 0) guide = trial.point;
      if (!held) referee.report?.(-high);

      estimate = trial.estimate;
      const isStuck = trial.verdict !== "beyond" && !trial.refined && !added && this.low < radius * (1 - gap / 4);
      if (isStuck) doubts += 1;
      // The relaxation has settled, but its point is not certified: ask for a little less, which leaves the point some room.
      if (
        trial.verdict !== "beyond" &&
        estimate !== undefined &&
        Math.abs(estimate - radius) < 0.1 * gap * radius &&
        this.low < radius * (1 - gap / 2)
      ) {
        estimate = count % 2 === 0 || isStuck ? radius * (1 - (gap / 3) * 2 ** doubts) : radius * (1 + gap / 3);
      }
      // Newton's method must halve the bracket now and then, or bisection takes over for a step.
      const width = high - this.low;
      refusals =
        width > 0.7 * lastWidth && !trial.refined && !added && high < Infinity && refusals < 2 ? refusals + 1 : 0;
      lastWidth = width;
    }
    return high;
  }

  /** Each mixed-integer trial proposes integers, the continuous search makes the most of them, and the next trial asks for more. */
  mixed(gap: number): number {
    const { trials, referee, session, scale } = this;
    let high = this.problem.full;
    let doubts = 0;
    trials.byBudget = false;
    this.continuous(gap / 20, this.best.point);
    for (
      let count = 0;
      count < MOST_TRIALS && doubts < 4 && !this.isClosed(high, gap) && !session.expired && !this.diverged;
      count += 1
    ) {
      const { low } = this;
      const radius = Math.min(high, low > 0 ? low * (1 + 0.8 * gap * 8 ** doubts) : scale * RESOLUTION * 30 ** doubts);
      if (this.growsForever(radius)) break;
      const trial = trials.run(radius, this.best.point, scale);
      if (trial.verdict === "beyond") {
        high = radius;
        break;
      }
      if (trial.point === undefined) break;
      const added = referee.consider(trial.point);
      this.continuous(gap / 20, trial.point, 0);
      if (this.low <= low && !trial.refined && !added) doubts += 1;
    }
    // The multipliers must be those of the best integers.
    if (this.low < Infinity) trials.run(this.low, this.best.point, scale, this.best.point);
    return high;
  }
}

/** Returns nothing when the problem is not convex at a held radius. The referee must hold a point already. */
export function searchRadius(
  problem: RadiusProblem,
  referee: Referee,
  session: Session,
  gaps: Gaps,
): SearchOutcome | undefined {
  const { taped } = problem;
  const { lower, upper } = taped.problem.variables;
  const isMixed = taped.tape.leaves.some(
    (leaf) => taped.isInteger(leaf) && lower[taped.tape.datum[leaf]] < upper[taped.tape.datum[leaf]],
  );
  const search = new RadiusSearch(problem, referee, session);
  if (!problem.isLinear && !search.trials.isConvexAt(1e-3 * search.scale)) return undefined;
  const gap = isMixed ? gaps.branching : gaps.convex;
  const high = isMixed ? search.mixed(gap) : search.continuous(gap);
  return {
    bound: -high,
    gap,
    diverged: search.diverged,
    basis: search.trials.basis,
    multipliers: search.multipliers,
    resolution: RESOLUTION * search.scale,
  };
}
