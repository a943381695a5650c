/**
 * If no eigenvalue of the Hessian in z exceeds μ ≥ 0, then f(z) ≤ f(y) + g·(z − y) + μ/2·‖z − y‖². On ‖z‖ ≤ 1 that is at most
 * f(y) − g·y + μ/2·(‖y‖² + 1) + ‖g − μ·y‖, which is f(y) itself at a local maximum on the sphere where the slope is at least μ.
 * So a function that bends less than the sphere has its proof in any dimension, with no branching.
 */

import {
  addDown,
  addUp,
  type Bounds,
  derivative,
  type Expr,
  evaluator,
  type Interval,
  largestTerm,
  magnitudes,
  memoised,
  operandsOf,
  type Point,
  propertiesOf,
  ROUNDING,
  times,
  variablesOf,
} from "@irop/model";
import type { Region } from "../sets/region.ts";

const MOST_DIMENSIONS = 80;

const isSmooth = (body: Expr): boolean =>
  memoised<boolean>(
    (expr, recur) => expr.op !== "max" && !(expr.op === "call" && expr.name === "abs") && operandsOf(expr).every(recur),
  )(body);

/** `at` is a point of the ellipsoid, and `bounds` enclose it. The bound is infinite where the argument does not apply. */
export function boundByCurvature(body: Expr, region: Region, at: Point, bounds: Bounds): number {
  const shape = region.ellipsoid?.(variablesOf(body));
  if (!shape || shape.coordinates.length > MOST_DIMENSIONS || !isSmooth(body)) return Infinity;
  const { coordinates, centre, axes } = shape;
  const partials = coordinates.map((index) => derivative(body, index));
  const seconds = partials.map((partial) => propertiesOf(partial, bounds));
  if (!seconds.every(({ defined }) => defined)) return Infinity;
  /** Aᵀ·v, for a vector of intervals. */
  const inAxes = (vector: readonly Interval[]): Interval[] =>
    axes.map((_, c) =>
      vector.reduce<Interval>(
        (sum, entry, k) => {
          const [lower, upper] = axes[k][c] === 0 ? [0, 0] : times(entry, [axes[k][c], axes[k][c]]);
          return [addDown(sum[0], lower), addUp(sum[1], upper)];
        },
        [0, 0],
      ),
    );
  const halfway = seconds.map(({ slope }) => inAxes(coordinates.map(slope)));
  const hessian = axes.map((_, c) => inAxes(halfway.map((row) => row[c])));
  // Gershgorin's discs.
  const discs = hessian.map((row, i) =>
    row.reduce((sum, entry, j) => addUp(sum, i === j ? entry[1] : magnitudes(entry)[1]), 0),
  );
  const bend = Math.max(0, ...discs);

  const valueAt = evaluator(at);
  const slopes = partials.map(valueAt);
  const g = axes.map((_, c) => slopes.reduce((sum, slope, k) => sum + slope * axes[k][c], 0));
  // The axes are a lower triangle.
  const y: number[] = [];
  for (const [k, row] of axes.entries())
    y.push(row[k] === 0 ? 0 : y.reduce((rest, own, c) => rest - row[c] * own, at[coordinates[k]] - centre[k]) / row[k]);
  const [value, steepness] = [valueAt(body), Math.hypot(...g)];
  const bound =
    value -
    g.reduce((sum, slope, c) => sum + slope * y[c], 0) +
    (bend / 2) * (Math.hypot(...y) ** 2 + 1) +
    Math.hypot(...g.map((slope, c) => slope - bend * y[c]));
  const rounded = bound + ROUNDING * (largestTerm(body, at) + steepness + bend);
  return Number.isNaN(rounded) ? Infinity : rounded;
}
