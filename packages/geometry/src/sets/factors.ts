/** `cover hull` and `cover fitted`: the images u = ū + Σ vₖ·factorₖ of a simplex and of a ball in v, cut by U. */
import {
  type CoverSpec,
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
import { type LinearSolver, type Region, spread } from "./region.ts";
import { polytopeVertices } from "./vertices.ts";

export function factorRegion(
  model: Model,
  { kind, factors, first }: CoverSpec & { kind: "hull" | "fitted" },
  radius: number,
  solve: LinearSolver,
): Region {
  const { coordinates, variables } = model;
  const { start } = variables;
  const own = factors.map((_, k) => first + k);
  const inner = { ...model, coordinates: own };
  const plain =
    kind === "hull"
      ? budgetedRegion(inner, radius, 1)
      : ellipsoidRegion(
          inner,
          () => 0,
          () => radius,
        );
  const map = new Map<number, Expr>();
  const extents = new Map<number, Interval>();
  const cuts: Expr[] = [];
  for (const [j, index] of coordinates.entries()) {
    const value = factors
      .reduce((sum, factor, k) => sum.addMonomial(factor[j], first + k), new SumBuilder().addConstant(start[index]))
      .build();
    const [down, up] = [-1, 1].map(
      (sign) =>
        start[index] +
        sign *
          (plain.support?.(
            own,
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
  const extent = (index: number): Interval => extents.get(index) ?? plain.extent(index);
  if (cuts.length === 0) return { ...plain, extent, map };
  const limits = kind === "hull" ? [subtract(total(own.map(variable)), radius)] : plain.chart(own).constraints;
  const chart = { variables: own, ranges: own.map(extent), constraints: [...limits, ...cuts] };
  let convex: ConvexSet | undefined;
  return {
    kind: "convex",
    extent,
    map,

    chart: () => chart,
    support(involved, slopes) {
      convex ??= new ConvexSet(
        chart,
        own.map(() => 0),
        own.map(() => radius),
        solve,
      );
      const { at, gain, bound } = convex.maximise(spread(involved, slopes, own));
      return { gain, bound, scenario: { coordinates: own, values: at } };
    },
    vertices: () =>
      polytopeVertices([...chart.constraints, ...own.map((index) => negate(variable(index)))], own)?.map((values) => ({
        coordinates: own,
        values,
      })),
  };
}

/** The most that a linear function of u rises along any one factor; for an ellipsoid, in either direction. */
export function factorRise(
  { kind, factors }: CoverSpec & { kind: "hull" | "fitted" },
  slopes: readonly number[],
): number {
  const rises = factors.map((factor) => factor.reduce((sum, entry, j) => sum + entry * slopes[j], 0));
  return rises.reduce((most, rise) => Math.max(most, kind === "hull" ? rise : Math.abs(rise)), 0);
}
