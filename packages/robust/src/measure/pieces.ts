/** With one uncertain parameter, the scenarios that a decision survives are a union of intervals. Bisection with interval arithmetic isolates them. */

import { likelyRange } from "@irop/compiler";
import { ChartFunction, upperOf } from "@irop/geometry";
import {
  branchAndBound,
  distributionOf,
  type Expr,
  halves,
  hasRole,
  type Interval,
  type Law,
  largestTerm,
  MEASURES,
  type Model,
  massBetween,
  type Point,
  RESIDUE,
  RESOLUTION,
  ROOT_ACCURACY,
  rangeOf,
  splitPoint,
  substituter,
} from "@irop/model";
import type { Estimate } from "@irop/optimise";
import { SampledRow } from "./sampled-row.ts";
import type { MeasureKind } from "./set-sampler.ts";

const MOST_INTERVALS = 30_000;
/** No interval is split beyond this place. */
const REMOTEST = 1e15;
/** Rounding leaves slivers beside a true end, up to this many times as wide as the finest interval. */
const SLIVER = 1e3;

export interface Pieces {
  /** Every point of these is proven to be survived. */
  readonly intervals: Interval[];
  /** Whether what is left undecided is only the rounding at their ends. */
  readonly complete: boolean;
}

function unionOf(parts: readonly Interval[]): Interval[] {
  const intervals: Interval[] = [];
  for (const [from, to] of parts.toSorted((a, b) => a[0] - b[0] || a[1] - b[1])) {
    const last = intervals.at(-1);
    if (last && from <= last[1]) intervals[intervals.length - 1] = [last[0], Math.max(last[1], to)];
    else intervals.push([from, to]);
  }
  return intervals;
}

export function survivedPieces(
  bodies: readonly Expr[],
  model: Model,
  point: Point,
  kind: MeasureKind,
  accuracy = ROOT_ACCURACY,
): Pieces {
  const [only] = model.coordinates;
  const centre = model.variables.start[only];
  const held = substituter((index) => (hasRole(model.variables, "uncertain")(index) ? undefined : point[index]));
  const rows = new ChartFunction(bodies.map(held), { variables: [only] });
  const limits = bodies.map((body) => RESIDUE.enclosure * largestTerm(body, point));
  const verdict = (interval: Interval): boolean | undefined => {
    const ranges = rows.rangesOn([interval]).forward();
    if (ranges.empty || rows.roots.some((root, k) => ranges.lower[root] > limits[k])) return false;
    if (ranges.partial) return undefined;
    const open = rows.roots.filter((root, k) => ranges.upper[root] > limits[k]);
    if (open.length === 0) return true;
    const middle = [splitPoint(...interval)];
    const atMiddle = rows.rangesOn([[middle[0], middle[0]]]).forward();
    return (
      open.every(
        (root) =>
          upperOf(rows.expansion(root, ranges, atMiddle), [interval], middle) <= limits[rows.roots.indexOf(root)],
      ) || undefined
    );
  };

  const [lower, upper] = rangeOf(model, only);
  const [likelyLower, likelyUpper] = kind === "probability" ? likelyRange(model, only) : [-REMOTEST, REMOTEST];
  const unit = Math.min(model.variables.scale[only], upper - lower, likelyUpper - likelyLower);
  // The nearest to ū comes first.
  const nodeOf = (interval: Interval) => ({ interval, bound: Math.max(interval[0] - centre, centre - interval[1]) });
  const kept: Interval[] = [[centre, centre]];
  let complete = true;
  const expand = ({ interval }: { interval: Interval }) => {
    const [from, to] = interval;
    const holds = verdict(interval);
    if (holds) kept.push(interval);
    const isFar = to <= likelyLower || from >= likelyUpper;
    if (holds === undefined && isFar) complete &&= kind === "probability";
    const isWide = to - from > accuracy * Math.max(unit, Math.min(Math.abs(from), Math.abs(to)));
    return holds === undefined && !isFar && isWide ? halves([interval], 0).map(([half]) => nodeOf(half)) : [];
  };
  const open = branchAndBound(
    [nodeOf([lower, centre]), nodeOf([centre, upper])],
    expand,
    (_, count) => count >= MOST_INTERVALS,
  );
  const isSliver = ([from, to]: Interval): boolean =>
    to - from < SLIVER * accuracy * unit && !(from <= centre && centre <= to);
  return {
    intervals: unionOf(kept).filter((interval) => !isSliver(interval)),
    complete: complete && open === undefined,
  };
}

export function measureOfPieces(intervals: readonly Interval[], model: Model, kind: MeasureKind): number {
  const law = kind === "probability" ? distributionOf(model.laws.get(model.coordinates[0]) as Law) : undefined;
  return intervals.reduce((sum, [from, to]) => sum + (law ? massBetween(law, from, to) : to - from), 0);
}

/** −log of the exact measure. Each end that a row sets moves by −(∂g/∂x) / |∂g/∂u|. */
export function piecesObjective(bodies: readonly Expr[], model: Model, kind: MeasureKind): Estimate {
  const [only] = model.coordinates;
  const rows = bodies.map((body) => new SampledRow(body, model));
  const density = kind === "probability" ? distributionOf(model.laws.get(only) as Law).density : () => 1;
  return {
    variables: [...new Set(rows.flatMap((row) => row.decisions))],
    value(point, gradient) {
      const { intervals } = survivedPieces(bodies, model, point, kind, MEASURES.intervalEnd);
      const total = Math.min(measureOfPieces(intervals, model, kind), 1 / MEASURES.least) + MEASURES.least;
      const probe = point.slice();
      for (const row of rows) row.hold(point, probe);
      for (const [k, end] of intervals.flat().entries()) {
        if (rangeOf(model, only).includes(end)) continue;
        const t = end - model.variables.start[only];
        const step = (k % 2 === 0 ? -RESOLUTION : RESOLUTION) * (Math.abs(t) + model.variables.scale[only]);
        const row = rows.find((one) => one.at([1], t + step) > 0);
        row?.pull(
          [1],
          t,
          (density(end) * Math.abs(step)) / (total * (row.at([1], t + step) - row.at([1], t))),
          gradient,
        );
      }
      for (const row of rows) row.flush(gradient);
      return -Math.log(total);
    },
  };
}
