/** The greatest value of a function over a chart, by interval branch and bound with outward rounding. */

import {
  branchAndBound,
  CONVERGED,
  clamp,
  type Expr,
  FINEST_SPLIT,
  halves,
  type Interval,
  lastWithin,
  type Ranges,
} from "@irop/model";
import { ChartFunction, centreOf, lagrangianOf, upperOf } from "../sets/box-bound.ts";
import { projected } from "../sets/projection.ts";
import type { Chart } from "../sets/region.ts";

export interface StoppingRule {
  /** The search may stop once its bound is at most this, */
  readonly enough: number;
  /** or is this close to the value found, */
  readonly accuracy: number;
  /** or that value is above `enough` and within this share of the bound. */
  readonly share: number;
  /** It gives up after this many nodes of the tape times boxes. */
  readonly work: number;
  shouldStop(): boolean;
}

export interface Maximum {
  readonly value: number;
  readonly at: readonly number[];
  readonly bound: number;
  readonly reason?: string;
}

interface Box {
  readonly sides: readonly Interval[];
  /** Minus a bound on the function there. */
  readonly bound: number;
  /** The side to split next, or −1 when the box is too small. */
  readonly along: number;
  readonly hasPole: boolean;
}

/** Once a violation is known, only this many boxes go into finding a worse one. */
const REFINING_BOXES = 2000;
/** A side is not split beyond this place. */
const REMOTEST = 1e30;

export class IntervalSearch {
  value = -Infinity;
  where: readonly number[];
  readonly f: ChartFunction;
  private readonly limits: ChartFunction;
  private readonly anchor: readonly number[] | undefined;

  /** `inside` is a point of the set, if one is known. */
  constructor(
    body: Expr,
    readonly chart: Chart,
    inside: readonly number[],
  ) {
    this.f = new ChartFunction([body], chart);
    this.limits = new ChartFunction(chart.constraints, chart);
    this.where = inside;
    this.anchor = [centreOf(chart.ranges), inside].find((point) => this.limits.at(point) <= 0);
    this.probe(inside);
  }

  /** Counts a point that is known to be in the set. */
  record(point: readonly number[]): number {
    const plain = this.f.at(point);
    // A value that is not finite may have overflowed. Then the least that it can be counts.
    const value = Number.isFinite(plain) ? plain : this.f.leastAt(point);
    if (value > this.value) [this.value, this.where] = [value, point];
    return value;
  }

  /** Counts the point, or else the last point of the set on the way to it from the anchor. */
  probe(point: readonly number[]): void {
    const { anchor, limits } = this;
    if (!point.every(Number.isFinite)) return;
    if (limits.at(point) <= 0) this.record(point);
    else if (this.chart.isThin) {
      const near = projected(point, limits, this.chart.ranges);
      if (near) this.record(near);
    } else if (anchor) {
      const towards = (share: number): number[] => point.map((end, k) => anchor[k] + share * (end - anchor[k]));
      this.record(towards(lastWithin((share) => limits.at(towards(share)), 0, 1, 0)));
    }
  }

  run(stopping: StoppingRule): Maximum {
    let [unresolved, reason] = [-Infinity, "the interval proof did not finish"];
    const boxes = stopping.work / (this.f.tape.size + this.limits.tape.size * (1 + this.chart.ranges.length / 4) + 10);
    const expand = (box: Box): Box[] => {
      if (box.along >= 0) return halves(box.sides, box.along).flatMap((half) => this.examine(half, -box.bound) ?? []);
      unresolved = Math.max(unresolved, -box.bound);
      reason = this.giveUpOn(box);
      return [];
    };
    const isDone = (least: Box, count: number): boolean => {
      const gap = -least.bound - this.value;
      if (this.value === Infinity || -least.bound <= stopping.enough || gap <= stopping.accuracy) return true;
      if (
        this.value > stopping.enough &&
        stopping.share > 0 &&
        (gap <= stopping.share * this.value || count > REFINING_BOXES)
      )
        return true;
      return count > boxes || (count % 64 === 63 && stopping.shouldStop());
    };
    const open = branchAndBound([this.examine(this.chart.ranges, Infinity) ?? []].flat(), expand, isDone);
    const bound = Math.max(this.value, unresolved, -(open?.bound ?? Infinity));
    return { value: this.value, at: this.where, bound, reason: bound <= stopping.enough ? undefined : reason };
  }

  /** A box that cannot be split. A pole in it, or an infinite value at its endless side, is the worst there is. */
  private giveUpOn({ sides, hasPole }: Box): string {
    const end = centreOf(sides).map((centre, k) => sides[k].find((one) => !Number.isFinite(one)) ?? centre);
    const isEndless = !end.every(Number.isFinite);
    if (hasPole || (isEndless && this.chart.constraints.length === 0 && this.f.at(end) === Infinity))
      [this.value, this.where] = [Infinity, end];
    return isEndless
      ? "it could not be followed to the end of an unbounded range"
      : "rounding hides whether it holds, or is defined, at the edge of a domain";
  }

  private examine(whole: readonly Interval[], ceiling: number): Box | undefined {
    const { f, limits } = this;
    const contracted = limits.contract(whole);
    if (contracted === undefined) return undefined;
    let sides = contracted;
    const limitRanges = limits.rangesOn(sides).forward();
    const open = limits.roots.filter((root) => limitRanges.partial || limitRanges.upper[root] > 0);
    const [root] = f.roots;
    for (;;) {
      const centre = centreOf(sides);
      const point = centre.map((value): Interval => [value, value]);
      const ranges = f.rangesOn(sides).forward();
      if (ranges.partial || ranges.empty) {
        return this.partlyDefined(sides, ranges, open.length === 0);
      }
      const expansion = f.expansion(root, ranges, f.rangesOn(point).forward());
      // Inside the set, a monotone function is greatest on one face of the box.
      const face: Interval[] = sides.map(([lower, upper], k): Interval => {
        const [least, most] = expansion.slopes[k];
        const rises = least >= 0 && upper < Infinity;
        const end = rises ? upper : lower;
        const isMonotone = open.length === 0 && (rises || most <= 0);
        return isMonotone && Number.isFinite(end) ? [end, end] : [lower, upper];
      });
      if (face.some(([lower, upper], k) => lower === upper && sides[k][0] < sides[k][1])) {
        sides = face;
        continue;
      }
      const atCentre = open.length > 0 && !limitRanges.partial ? limits.rangesOn(point).forward() : undefined;
      const best = atCentre
        ? lagrangianOf(
            expansion,
            open.map((other) => limits.expansion(other, limitRanges, atCentre)),
            sides,
            centre,
          )
        : expansion;
      const bound = Math.min(ceiling, ranges.upper[root], upperOf(best, sides, centre));
      if (bound > this.value) {
        this.probe(centre);
        if (open.length > 0)
          this.probe(sides.map((side, k) => side[expansion.slopes[k][0] + expansion.slopes[k][1] > 0 ? 1 : 0]));
      }
      // Across the edge of the set, what the bound loses is the spread of the slopes as well as their size.
      const weights = best.slopes.map(
        ([least, most], k) =>
          Math.max(-least, most) +
          (open.length > 0 ? 0.05 * Math.max(-expansion.slopes[k][0], expansion.slopes[k][1]) : 0),
      );
      return bound > this.value
        ? { sides, bound: -bound, along: this.widest(sides, weights, false), hasPole: false }
        : undefined;
    }
  }

  /** A box on which the function may be undefined has no bound. It is probed, and split further. */
  private partlyDefined(sides: readonly Interval[], ranges: Ranges, isInside: boolean): Box {
    for (const corner of [centreOf(sides), sides.map(([lower]) => lower), sides.map(([, upper]) => upper)])
      this.probe(corner);
    const hasPole =
      isInside &&
      ranges.upper.some((upper, node) => !Number.isFinite(upper - ranges.lower[node])) &&
      sides.flat().every((end) => Math.abs(end) < REMOTEST);
    return {
      sides,
      bound: -Infinity,
      along: this.widest(
        sides,
        sides.map(() => 1),
        true,
      ),
      hasPole,
    };
  }

  /** The side with the most width times weight, among those that can still be split. */
  private widest(sides: readonly Interval[], weights: readonly number[], relative: boolean): number {
    const isUseful = !relative && weights.every(Number.isFinite) && weights.some((weight) => weight > 0);
    const scores = sides.map(([lower, upper], k) => {
      const whole = this.chart.ranges[k][1] - this.chart.ranges[k][0];
      const share = (upper - lower) / (whole < Infinity ? whole : 1);
      const place = Math.abs(clamp(0, lower, upper));
      if (!(upper - lower > FINEST_SPLIT * place) || share < FINEST_SPLIT ** 2 || place > REMOTEST) return 0;
      return isUseful ? (upper - lower) * (weights[k] + CONVERGED * Math.max(...weights)) : share;
    });
    const most = Math.max(0, ...scores);
    return most > 0 ? scores.indexOf(most) : -1;
  }
}
