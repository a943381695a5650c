/** `cover hull` and `cover fitted`: the images u = ū + Σ vₖ·factorₖ of a simplex and of a ball in v, cut by U. */
import {
  type CoverOf,
  ENTIRE,
  type Expr,
  type Interval,
  intersect,
  type Model,
  negate,
  ROUNDING,
  rangeOf,
  SumBuilder,
  subtract,
  total,
  variable,
} from "@irop/model";
import { ConvexSet } from "./convex-set.ts";
import { budgetedRegion, ellipsoidRegion } from "./norm-balls.ts";
import { boxInRange, coneRegion, type LinearSolver, type Region, spread } from "./region.ts";
import { polytopeVertices } from "./vertices.ts";

type Learnt = CoverOf<"hull" | "fitted">;

/** The most that a linear function of u rises along any one factor; for an ellipsoid, in either direction. */
function factorRise({ kind, factors }: Learnt, slopes: readonly number[]): number {
  const rises = factors.map((factor) => factor.reduce((sum, entry, j) => sum + entry * slopes[j], 0));
  return rises.reduce((most, rise) => Math.max(most, kind === "hull" ? rise : Math.abs(rise)), 0);
}

/** Each uncertain parameter in terms of v, its extent, and the rows by which U cuts the set. `plain` is the uncut set of v. */
function imageOf(
  model: Model,
  { factors, first }: Learnt,
  plain: Region,
): { map: Map<number, Expr>; extents: Map<number, Interval>; cuts: Expr[] } {
  const { start } = model.variables;
  const weights = factors.map((_, k) => first + k);
  const map = new Map<number, Expr>();
  const extents = new Map<number, Interval>();
  const cuts: Expr[] = [];
  for (const [j, index] of model.coordinates.entries()) {
    const value = factors
      .reduce((sum, factor, k) => sum.addMonomial(factor[j], first + k), new SumBuilder().addConstant(start[index]))
      .build();
    const [down, up] = [-1, 1].map(
      (sign) =>
        start[index] +
        sign *
          (plain.support?.(
            weights,
            factors.map((factor) => sign * factor[j]),
          ).bound as number),
    );
    const [lower, upper] = rangeOf(model, index);
    const noise = ROUNDING * (Math.abs(start[index]) + up - down);
    map.set(index, value);
    extents.set(index, intersect([down, up], [lower, upper]));
    cuts.push(
      ...(down < lower - noise ? [subtract(lower, value)] : []),
      ...(up > upper + noise ? [subtract(value, upper)] : []),
    );
  }
  return { map, extents, cuts };
}

export function factorRegion(model: Model, cover: Learnt, radius: number, solve: LinearSolver): Region {
  if (radius === Infinity)
    return coneRegion(
      model,
      boxInRange(model, () => ENTIRE),
      (slopes) => factorRise(cover, slopes),
    );
  const { kind, factors, first } = cover;
  const weights = factors.map((_, k) => first + k);
  const inner = { ...model, coordinates: weights };
  const plain =
    kind === "hull"
      ? budgetedRegion(inner, radius, 1)
      : ellipsoidRegion(
          inner,
          () => 0,
          () => radius,
        );
  const { map, extents, cuts } = imageOf(model, cover, plain);
  const extent = (index: number): Interval => extents.get(index) ?? plain.extent(index);
  if (cuts.length === 0) return { ...plain, extent, map };
  const limits = kind === "hull" ? [subtract(total(weights.map(variable)), radius)] : plain.chart(weights).constraints;
  const chart = { variables: weights, ranges: weights.map(extent), constraints: [...limits, ...cuts] };
  let convex: ConvexSet | undefined;
  return {
    kind: "convex",
    extent,
    map,
    chart: () => chart,
    support(involved, slopes) {
      convex ??= new ConvexSet(
        chart,
        weights.map(() => 0),
        weights.map(() => radius),
        solve,
      );
      const { at, gain, bound } = convex.maximise(spread(involved, slopes, weights));
      return { gain, bound, scenario: { coordinates: weights, values: at } };
    },
    vertices: () =>
      polytopeVertices([...chart.constraints, ...weights.map((index) => negate(variable(index)))], weights)?.map(
        (values) => ({
          coordinates: weights,
          values,
        }),
      ),
  };
}
