/** The volume or the probability of a cover: in closed form where there is one, by quadrature in few dimensions, and else from samples. */

import { isCorrelated, likelyRange, logUnitBall, type Reduced, type Shape } from "@irop/compiler";
import type { Region } from "@irop/geometry";
import {
  chiCdf,
  clamp,
  distanceToEnd,
  distributionOf,
  type Law,
  MEASURES,
  type Model,
  massBetween,
  type Point,
  rangeOf,
  SOLVER_TOLERANCE,
  subtract,
  variable,
} from "@irop/model";
import type { Session } from "@irop/solvers";
import { memoOf } from "../solve/memo.ts";
import { JointLaw } from "./joint-law.ts";
import { type Pair, planarProbability } from "./planar-probability.ts";
import { integrate } from "./quadrature.ts";
import { type Measured, type MeasureKind, SetSampler } from "./set-sampler.ts";

function ofBox(region: Region, model: Model, kind: MeasureKind): number | undefined {
  const { coordinates, laws } = model;
  const widths = coordinates.map((index) => region.extent(index)[1] - region.extent(index)[0]);
  if (widths.includes(0)) return 0;
  if (kind === "volume") return coordinates.length === 0 ? 0 : widths.reduce((volume, width) => volume * width, 1);
  if (isCorrelated(model) && coordinates.some((index) => region.extent(index).some(Number.isFinite))) return undefined;
  return coordinates.reduce(
    (mass, index) => mass * massBetween(distributionOf(laws.get(index) as Law), ...region.extent(index)),
    1,
  );
}

/** rⁿ·vol(Z), halved for each side on which U ends at ū, if U cuts it nowhere else. */
function ofScaledShape(shape: Shape, radius: number, model: Model): number | undefined {
  let logVolume = shape.logVolume;
  for (const index of model.coordinates) {
    for (const [side, direction] of [-1, 1].entries()) {
      const distance = distanceToEnd(model, index, direction);
      if (logVolume === undefined || distance >= radius * Math.abs(shape.reach(index)[side])) continue;
      logVolume = distance === 0 && shape.symmetric ? logVolume - Math.LN2 : undefined;
    }
  }
  return logVolume === undefined ? undefined : Math.exp(logVolume + model.coordinates.length * Math.log(radius));
}

/** An ellipsoid that is a level set of a normal density has a chi probability. */
function ofEllipsoid(region: Region, model: Model, kind: MeasureKind): number | undefined {
  const ellipsoid = region.ellipsoid?.(model.coordinates);
  if (ellipsoid === undefined) return undefined;
  const { axes, centre } = ellipsoid;
  if (kind === "volume")
    return Math.exp(axes.reduce((sum, row, k) => sum + Math.log(row[k]), logUnitBall(axes.length)));
  const law = new JointLaw(model);
  if (!law.isCentredNormal || centre.some((middle, k) => middle !== model.variables.start[model.coordinates[k]]))
    return undefined;
  // Both factors are triangular, so they are proportional exactly when the one whitens the other to a multiple of the identity.
  const whitened = axes.map((_, column) => law.whiten(axes.map((row) => row[column])));
  const [[length]] = whitened;
  const isRound = whitened.every((column, j) =>
    column.every((entry, i) => Math.abs(entry - (i === j ? length : 0)) <= SOLVER_TOLERANCE * length),
  );
  return isRound ? chiCdf(length, axes.length) : undefined;
}

/** The probability within the edge of a cover of two numbers. `units` are its proportions. */
function withinEdge(shape: Shape, radius: number, units: readonly number[], model: Model): number | undefined {
  const { coordinates, variables } = model;
  const law = new JointLaw(model);
  const edgeAt = (angle: number): Pair => {
    const direction = [Math.cos(angle) * units[0], Math.sin(angle) * units[1]];
    const length = Math.min(radius / shape.gauge(coordinates, direction), Number.MAX_SAFE_INTEGER);
    return [length * direction[0], length * direction[1]];
  };
  // Pressed into U, the edge of ū + r·Z encloses just the part that lies there.
  return planarProbability(edgeAt, (offsets) => {
    const [first, second] = law.uniformAt(
      coordinates.map((index, k) => clamp(variables.start[index] + offsets[k], ...rangeOf(model, index))),
    );
    return [first, second];
  });
}

/** In polar coordinates about ū: two dimensions for a probability, up to three for a volume. Nothing if it does not converge. */
function byQuadrature(
  shape: Shape,
  radius: number,
  region: Region,
  model: Model,
  kind: MeasureKind,
): number | undefined {
  const { coordinates, variables } = model;
  if (coordinates.length > (kind === "volume" ? 3 : 2)) return undefined;
  const ranges = coordinates.map((index) => (kind === "volume" ? rangeOf(model, index) : likelyRange(model, index)));
  const units = coordinates.map(
    (index, k) => Math.min(region.extent(index)[1], ranges[k][1]) - Math.max(region.extent(index)[0], ranges[k][0]),
  );
  if (!units.every((unit) => unit > 0 && unit < Infinity)) return units.some((unit) => unit <= 0) ? 0 : Infinity;
  if (kind === "probability")
    return coordinates.length === 2 ? withinEdge(shape, radius, units, model) : ofBox(region, model, kind);
  const alongRay = (unit: readonly number[]): number => {
    const direction = unit.map((value, k) => value * units[k]);
    const toEnds = direction.map((value, k) =>
      value === 0 ? Infinity : (ranges[k][value > 0 ? 1 : 0] - variables.start[coordinates[k]]) / value,
    );
    const length = Math.min(radius / shape.gauge(coordinates, direction), ...toEnds);
    return length ** unit.length / unit.length || 0;
  };
  const around = (f: (angle: number) => number, accuracy: number): number => integrate(f, 0, 2 * Math.PI, accuracy, 16);
  const slice = (height: number): number =>
    around(
      (angle) => alongRay([Math.sin(height) * Math.cos(angle), Math.sin(height) * Math.sin(angle), Math.cos(height)]),
      MEASURES.space,
    );
  const total =
    coordinates.length === 2
      ? around((angle) => alongRay([Math.cos(angle), Math.sin(angle)]), MEASURES.plane)
      : integrate((height) => Math.sin(height) * slice(height), 0, Math.PI, MEASURES.space, 8);
  return Number.isNaN(total) ? undefined : units.reduce((volume, unit) => volume * unit, total);
}

/** Returns nothing for a cover that cannot tell whether it holds a given scenario, as an image cannot. */
export function measureCover(
  { cover, task: { model } }: Reduced,
  point: Point,
  kind: MeasureKind,
  session: Session,
  effort = 1,
): Measured | undefined {
  const region = memoOf(model, session).regions.of(cover.setAt(point), point);
  const { radius } = cover;
  const exact =
    (region.kind === "box" ? ofBox(region, model, kind) : undefined) ??
    (radius && kind === "volume" ? ofScaledShape(radius.shape, point[radius.index], model) : undefined) ??
    ofEllipsoid(region, model, kind) ??
    (radius && byQuadrature(radius.shape, point[radius.index], region, model, kind));
  if (exact !== undefined) return { value: kind === "probability" ? Math.min(1, exact) : exact };
  const chart = region.chart(model.coordinates);
  if (region.map) return undefined;
  const sides = chart.variables.flatMap((index, k) => [
    subtract(chart.ranges[k][0], variable(index)),
    subtract(variable(index), chart.ranges[k][1]),
  ]);
  const bodies = [
    ...chart.constraints,
    ...(region.ellipsoid && radius ? [] : sides.filter((_, k) => Number.isFinite(chart.ranges[k >> 1][k % 2]))),
  ];
  const sampler = new SetSampler(bodies, model, kind, region.kind !== "general", session.settings.seed, chart.ranges);
  return sampler.isPossible ? sampler.measure(point, effort) : undefined;
}
