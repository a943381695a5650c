/** `cover scaled` and `cover ellipsoid(Σ)`: a fixed set Z, scaled about ū. */

import {
  add,
  choleskyFactor,
  clamp,
  distanceToEnd,
  ENTIRE,
  type Expr,
  type Interval,
  intersect,
  isConvex,
  type Model,
  power,
  propertiesOf,
  rangeOf,
  type Scenario,
  type SquareMatrix,
  SumBuilder,
  scale,
  sidesOf,
  substituter,
  subtract,
  total,
  variable,
  whiteningOf,
} from "@irop/model";
import { ConvexProduct } from "./convex-product.ts";
import type { Extreme } from "./convex-set.ts";
import { boundsWithin, boxInRange, boxRegion, coneRegion, type LinearSolver, type Region, spread } from "./region.ts";
import { polytopeVertices, withinRanges } from "./vertices.ts";

/** Z − ū. The constraints are on offsets, and know nothing of U. */
export interface UnitSet {
  readonly bodies: readonly Expr[];
  readonly convex: ConvexProduct;
  readonly reach: Map<number, Interval>;
  vertices?: number[][] | null;
}

export function unitSet(model: Model, solver: LinearSolver): UnitSet {
  const { cover, coordinates, variables } = model;
  const reach = new Map<number, Interval>();
  let bodies: Expr[] = [];
  if (cover.kind === "ellipsoid" && cover.matrix) {
    const whitened = whiteningOf(cover.matrix).map((row) =>
      row.reduce((sum, entry, k) => sum.addMonomial(entry, coordinates[k]), new SumBuilder()),
    );
    bodies = [subtract(total(whitened.map((sum) => power(sum.build(), 2))), 1)];
    for (const [k, row] of cover.matrix.entries()) reach.set(coordinates[k], [-Math.sqrt(row[k]), Math.sqrt(row[k])]);
  } else if (cover.kind === "scaled") {
    const inOffsets = substituter((index) => add(variable(index), variables.start[index]));
    bodies = cover.constraints.flatMap(sidesOf).map(inOffsets);
  }
  const chart = {
    variables: coordinates,
    ranges: coordinates.map((index) => reach.get(index) ?? ENTIRE),
    constraints: bodies,
  };
  const anywhere = boundsWithin(
    boxRegion(() => ENTIRE, variables.start),
    coordinates,
    variables,
  );
  // Tangents hold only a convex set, so for any other there is no solver, and no bound.
  const solve = bodies.every((body) => isConvex(propertiesOf(body, anywhere).curvature(() => true)))
    ? solver
    : () => ({});
  return {
    bodies,
    reach,
    convex: new ConvexProduct(
      chart,
      coordinates.map(() => 0),
      coordinates.map((index) => variables.scale[index]),
      solve,
    ),
  };
}

/** Over vᵀΣ⁻¹v ≤ 1, the greatest γ·v is √(γᵀΣγ), at v = Σγ / √(γᵀΣγ). */
function alongCovariance(sigma: SquareMatrix, slopes: readonly number[]): Extreme {
  const dot = (a: readonly number[]): number => a.reduce((sum, entry, k) => sum + entry * slopes[k], 0);
  const direction = sigma.map(dot);
  const length = Math.sqrt(Math.max(0, dot(direction)));
  return { at: direction.map((entry) => entry / length || 0), gain: length, bound: length };
}

/** (ū + r·Z) ∩ U. */
export function scaledRegion(model: Model, unit: UnitSet, radius: number): Region {
  const { coordinates, cover, variables } = model;
  const { start } = variables;
  const stretched = (offset: number): number => offset && offset * radius;
  const uncut = (index: number): Interval => {
    if (!unit.reach.has(index)) unit.reach.set(index, unit.convex.extent(index));
    const [down, up] = unit.reach.get(index) as Interval;
    return [start[index] + stretched(down), start[index] + stretched(up)];
  };
  if (coordinates.length === 1) return boxInRange(model, uncut);
  if (radius === Infinity)
    return coneRegion(model, boxInRange(model, uncut), (dense) => unit.convex.maximise(dense).bound);
  const extent = (index: number): Interval => intersect(uncut(index), rangeOf(model, index));
  const offsetRanges = coordinates.map(
    (index): Interval => [-distanceToEnd(model, index, -1) / radius, distanceToEnd(model, index, 1) / radius],
  );
  const isCut =
    offsetRanges.flat().some(Number.isFinite) &&
    coordinates.some((index) => uncut(index).some((end, side) => end !== extent(index)[side]));
  const scenarioAt = (offsets: readonly number[]): Scenario => ({
    coordinates,
    values: coordinates.map((index, k) => clamp(start[index] + radius * offsets[k], ...rangeOf(model, index))),
  });
  const sigma = cover.kind === "ellipsoid" && !isCut ? cover.matrix : undefined;
  const inOffsets = substituter((index) => scale(subtract(variable(index), start[index]), 1 / radius));
  return {
    kind: "convex",
    extent,
    chart(involved) {
      const parts = unit.convex.chartsOf(involved);
      const own = parts.flatMap((part) => part.variables);
      return {
        variables: own,
        ranges: own.map(extent),
        constraints: parts.flatMap((part) => part.constraints).map(inOffsets),
      };
    },
    support(involved, slopes) {
      const dense = spread(involved, slopes, coordinates);
      const { at, gain, bound } = sigma
        ? alongCovariance(sigma, dense)
        : unit.convex.maximise(dense, isCut ? offsetRanges : undefined);
      return { gain: radius * gain, bound: radius * bound, scenario: scenarioAt(at) };
    },
    ellipsoid: () =>
      sigma && {
        coordinates,
        centre: coordinates.map((index) => start[index]),
        axes: choleskyFactor(sigma).map((row) => row.map((entry) => entry * radius)),
      },
    vertices() {
      if (!isCut && unit.vertices === undefined) unit.vertices = polytopeVertices(unit.bodies, coordinates) ?? null;
      return (
        isCut
          ? polytopeVertices([...unit.bodies, ...withinRanges(coordinates, offsetRanges)], coordinates)
          : unit.vertices
      )?.map(scenarioAt);
    },
  };
}
