/** `cover where` and `cover image`, at the design of a plan. */

import {
  type Constraint,
  type CoverOf,
  EMPTY,
  ENTIRE,
  type Expr,
  hasRole,
  hull,
  type Interval,
  intersect,
  isConvex,
  type Model,
  mentions,
  NOMINAL,
  type Point,
  propertiesOf,
  rangeOf,
  shapesCover,
  sidesOf,
  substituter,
  subtract,
} from "@irop/model";
import { ChartFunction } from "./box-bound.ts";
import { ConvexProduct } from "./convex-product.ts";
import { liftedSupport } from "./lifted.ts";
import { boundsWithin, contains, type LinearSolver, type Region, spread } from "./region.ts";
import { polytopeVertices, withinRanges } from "./vertices.ts";

function atDesign({ variables }: Model, plan: Point): (body: Expr) => Expr {
  const isDesign = shapesCover(variables);
  return substituter((index) => (isDesign(index) ? plan[index] : undefined));
}

export function imageRegion(model: Model, cover: CoverOf<"image">, plan: Point): Region {
  const { variables } = model;
  const held = atDesign(model, plan);
  const map = new Map([...cover.map].map(([index, value]) => [index, held(value)]));
  const reaches = [...map.values()].map((value) => propertiesOf(value, variables).range);
  const constraints = [...map].flatMap(([index, value], k) => [
    ...(reaches[k][0] < variables.lower[index] ? [subtract(variables.lower[index], value)] : []),
    ...(reaches[k][1] > variables.upper[index] ? [subtract(value, variables.upper[index])] : []),
  ]);
  const extent = (index: number): Interval =>
    intersect(reaches[[...map.keys()].indexOf(index)] ?? ENTIRE, rangeOf(model, index));
  return {
    kind: "general",
    map,
    extent,
    chart: () => ({ variables: cover.box, ranges: cover.box.map(extent), constraints }),
  };
}

export function whereRegion(model: Model, written: readonly Constraint[], plan: Point, solve: LinearSolver): Region {
  const { coordinates, variables } = model;
  const { start } = variables;
  const moves = hasRole(variables, "uncertain");
  const constraints = written
    .filter(({ body }) => mentions(body, moves))
    .flatMap(sidesOf)
    .map(atDesign(model, plan));
  const nominal = coordinates.map((index) => start[index]);
  const ofU = coordinates.map((index) => rangeOf(model, index));
  const narrowed = new ChartFunction(constraints, { variables: coordinates }).contract(ofU);
  const ranges = nominal.map((centre, k) => hull(narrowed?.[k] ?? EMPTY, [centre, centre]));
  const extent = (index: number): Interval => ranges[coordinates.indexOf(index)];
  const isThin = written.some(({ equality, body }) => equality && mentions(body, moves));
  const chart = { variables: coordinates, ranges, constraints, isThin };
  const region: Region = { kind: "general", extent, chart: () => chart };
  const bounds = boundsWithin(region, coordinates, variables);
  const isConvexSet = constraints.every((body) => isConvex(propertiesOf(body, bounds).curvature(moves)));
  if (!isConvexSet || coordinates.length === 1 || !contains(region, NOMINAL, start)) return region;
  let convex: ConvexProduct | undefined;
  const lifted = liftedSupport(constraints, coordinates, ofU, start);
  return {
    ...region,
    kind: "convex",
    support: (involved, slopes) => {
      const known = lifted?.(involved, slopes);
      if (known) return known;
      convex ??= new ConvexProduct(
        chart,
        nominal,
        coordinates.map((index) => variables.scale[index]),
        solve,
      );
      const { at, gain, bound } = convex.maximise(spread(involved, slopes, coordinates));
      return { gain, bound, scenario: { coordinates, values: at } };
    },
    vertices: () =>
      polytopeVertices([...constraints, ...withinRanges(coordinates, ofU)], coordinates)?.map((values) => ({
        coordinates,
        values,
      })),
  };
}
