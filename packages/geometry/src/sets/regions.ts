/** The region that a claim names, from the model's own statement of its cover. */
import {
  add,
  type CoverSpec,
  choleskyFactor,
  clamp,
  EMPTY,
  ENTIRE,
  type Expr,
  type Group,
  hasRole,
  hull,
  type Interval,
  intersect,
  inverted,
  isConvex,
  type Model,
  mentions,
  NOMINAL,
  type Point,
  power,
  propertiesOf,
  ROUNDING,
  rangeOf,
  roomOf,
  type Scenario,
  type ScenarioSet,
  type SquareMatrix,
  SumBuilder,
  scale,
  sidesOf,
  substituter,
  subtract,
  total,
  variable,
  wholeCoordinates,
} from "@irop/model";
import { ChartFunction } from "./box-bound.ts";
import { ConvexSet } from "./convex-set.ts";
import { factorRegion, factorRise } from "./factors.ts";
import { budgetedRegion, ellipsoidRegion } from "./norm-balls.ts";
import { productRegion } from "./product.ts";
import { boundsWithin, boxRegion, contains, finiteRegion, type LinearSolver, type Region, spread } from "./region.ts";
import { polytopeVertices } from "./vertices.ts";
import { type Slices, wholeChoices, withWholeRanges } from "./whole-scenarios.ts";

/** Z − ū for `cover scaled` and `cover ellipsoid(Σ)`: the constraints are on offsets, and know nothing of U. */
interface UnitSet {
  readonly bodies: readonly Expr[];
  readonly convex: ConvexSet;
  readonly reach: Map<number, Interval>;
  vertices?: number[][] | null;
}

const FEW_POINTS = 500;
const CUBE: CoverSpec = { kind: "ball", norm: Infinity };

export class Regions {
  private unit: UnitSet | undefined;
  private last: { radius: number; region: Region } | undefined;
  private readonly hasWholeNumbers: boolean;

  constructor(
    private readonly model: Model,
    private readonly solve: LinearSolver,
  ) {
    this.hasWholeNumbers = wholeCoordinates(model).length > 0;
  }

  of(set: ScenarioSet, plan: Point): Region {
    const { model } = this;
    const { start } = model.variables;
    const byCoordinate = <T>(list: readonly T[]): ((index: number) => T) => {
      const known = new Map(model.coordinates.map((index, k) => [index, list[k]]));
      return (index) => known.get(index) as T;
    };
    if (set.kind === "radius")
      return this.hasWholeNumbers ? this.ofWholeNumbers(set.radius) : this.ofRadius(set.radius);
    if (set.kind === "rows") {
      const rows = set.rows.map((row) => ({
        coordinates: model.coordinates,
        values: Array.from(model.history?.rows[row] ?? []),
      }));
      return finiteRegion([NOMINAL, ...rows], start);
    }
    if (set.kind === "box") {
      const side = byCoordinate(set.sides);
      return this.box(side);
    }
    if (set.kind === "ellipsoid") {
      const [centre, axis] = [byCoordinate(set.centre), byCoordinate(set.axes)];
      // An ellipsoid with an endless axis is a cylinder, which its box holds.
      return set.axes.includes(Infinity)
        ? this.box((index) => [centre(index) - axis(index), centre(index) + axis(index)])
        : ellipsoidRegion(model, centre, axis);
    }
    if (set.kind === "design") return this.ofDesign(plan);
    return this.box((index) => (set.kind === "range" ? ENTIRE : [start[index], start[index]]));
  }

  /** Where `of` gives a region that only encloses the set, because some numbers are whole: the parts of the set itself. */
  slicesOf(set: ScenarioSet): Slices | undefined {
    if (
      !this.hasWholeNumbers ||
      (set.kind !== "radius" && set.kind !== "range") ||
      this.of(set, this.model.variables.start).points
    )
      return undefined;
    const [model, radius] =
      set.kind === "radius" ? [this.model, set.radius] : [{ ...this.model, cover: CUBE }, Infinity];
    const ofGroups = (groups: readonly Group[]): Region => this.ofGroups(groups, 1);
    return function* (near) {
      for (const { whole, rest } of wholeChoices(model, radius, near)) yield { whole, region: ofGroups(rest) };
    };
  }

  /** A few whole scenarios are listed. Otherwise the cover is relaxed, but for the ends of each range. */
  private ofWholeNumbers(radius: number): Region {
    const { model } = this;
    if (this.last?.radius === radius) return this.last.region;
    const points: Scenario[] = [];
    const isPure = wholeCoordinates(model).length === model.coordinates.length;
    for (const { whole } of isPure ? wholeChoices(model, radius) : []) if (points.push(whole) > FEW_POINTS) break;
    const isListed = isPure && points.length <= FEW_POINTS;
    this.last = {
      radius,
      region: isListed
        ? finiteRegion(points, model.variables.start)
        : new Regions(withWholeRanges(model, radius), this.solve).ofRadius(radius),
    };
    return this.last.region;
  }

  private ofGroups(groups: readonly Group[], radius: number): Region {
    const parts = groups.map(({ cover, coordinates, share = 1 }) => ({
      coordinates,
      region: new Regions({ ...this.model, cover, coordinates }, this.solve).ofRadius(share * radius),
    }));
    return productRegion(parts, this.model.variables.start);
  }

  private box(side: (index: number) => Interval): Region {
    return boxRegion((index) => intersect(side(index), rangeOf(this.model, index)), this.model.variables.start);
  }

  private ofRadius(radius: number): Region {
    const { model } = this;
    const { cover, coordinates } = model;
    const { start, scale: scales } = model.variables;
    if (radius === 0) return this.box((index) => [start[index], start[index]]);
    if (cover.kind === "groups") return this.ofGroups(cover.groups, radius);
    if (cover.kind === "hull" || cover.kind === "fitted")
      return radius < Infinity
        ? factorRegion(model, cover, radius, this.solve)
        : this.cone(
            this.box(() => ENTIRE),
            (dense) => factorRise(cover, dense),
          );
    if (cover.kind !== "ball" && cover.kind !== "budgeted") return this.ofUnitSet(radius);
    const allowance = cover.kind === "budgeted" ? cover.gamma : cover.norm === 1 ? 1 : Infinity;
    const isRound = cover.kind === "ball" && cover.norm === 2;
    if (coordinates.length > 1 && radius < Infinity) {
      if (isRound)
        return ellipsoidRegion(
          model,
          (index) => start[index],
          (index) => radius * scales[index],
        );
      if (allowance < coordinates.length) return budgetedRegion(model, radius, allowance);
    }
    const reach = radius * Math.min(1, allowance);
    return this.box((index) => [start[index] - reach * scales[index], start[index] + reach * scales[index]]);
  }

  /**
   * A flat shape never fills U, whatever its radius. It is enclosed in a box, but a linear function that does not rise on it at
   * radius 1, beyond rounding, does not at any radius.
   */
  private cone(box: Region, riseAtOne: (slopes: readonly number[]) => number): Region {
    const { coordinates, variables } = this.model;
    const support: Region["support"] = (own, slopes) => {
      const size = own.reduce(
        (sum, index, k) => sum + Math.abs(slopes[k]) * (Math.abs(variables.start[index]) + variables.scale[index]),
        0,
      );
      return riseAtOne(spread(own, slopes, coordinates)) <= ROUNDING * size
        ? { gain: 0, bound: 0, scenario: NOMINAL }
        : (box.support as NonNullable<Region["support"]>)(own, slopes);
    };
    return { kind: "convex", extent: box.extent, chart: box.chart, support };
  }

  private unitSet(): UnitSet {
    const { cover, coordinates, variables } = this.model;
    const reach = new Map<number, Interval>();
    let bodies: Expr[] = [];
    if (cover.kind === "ellipsoid" && cover.matrix) {
      const whitened = inverted(choleskyFactor(cover.matrix)).map((row) =>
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
      ? this.solve
      : () => ({});
    return {
      bodies,
      reach,
      convex: new ConvexSet(
        chart,
        coordinates.map(() => 0),
        coordinates.map((index) => variables.scale[index]),
        solve,
      ),
    };
  }

  /** (ū + r·Z) ∩ U.  */
  private ofUnitSet(radius: number): Region {
    const { model } = this;
    const { coordinates, cover, variables } = model;
    const { start } = variables;
    this.unit ??= this.unitSet();
    const { unit } = this;
    const stretched = (offset: number): number => offset && offset * radius;
    const uncut = (index: number): Interval => {
      const farthest = (sign: number): number =>
        sign * unit.convex.maximise(coordinates.map((other) => (other === index ? sign : 0))).bound;
      if (!unit.reach.has(index)) unit.reach.set(index, [farthest(-1), farthest(1)]);
      const [down, up] = unit.reach.get(index) as Interval;
      return [start[index] + stretched(down), start[index] + stretched(up)];
    };
    if (coordinates.length === 1) return this.box(uncut);
    if (radius === Infinity) return this.cone(this.box(uncut), (dense) => unit.convex.maximise(dense).bound);
    const extent = (index: number): Interval => intersect(uncut(index), rangeOf(model, index));
    const rooms = coordinates.map(
      (index): Interval => [-roomOf(model, index, -1) / radius, roomOf(model, index, 1) / radius],
    );
    const isCut =
      rooms.flat().some(Number.isFinite) &&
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
      chart: () => ({
        variables: coordinates,
        ranges: coordinates.map(extent),
        constraints: unit.bodies.map(inOffsets),
      }),
      support(own, slopes) {
        const dense = spread(own, slopes, coordinates);
        const { at, gain, bound } = sigma
          ? alongCovariance(sigma, dense)
          : unit.convex.maximise(dense, isCut ? rooms : undefined);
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
          isCut ? polytopeVertices([...unit.bodies, ...withinRanges(coordinates, rooms)], coordinates) : unit.vertices
        )?.map(scenarioAt);
      },
    };
  }

  private ofDesign(plan: Point): Region {
    const { model } = this;
    const { cover, coordinates, variables } = model;
    const { start } = variables;
    const isDesign = hasRole(variables, "design");
    const held = substituter((index) => (isDesign(index) ? plan[index] : undefined));
    if (cover.kind === "image") {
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
    const moves = hasRole(variables, "uncertain");
    const constraints = (cover.kind === "where" ? cover.constraints : [])
      .filter(({ body }) => mentions(body, moves))
      .flatMap(sidesOf)
      .map(held);
    const nominal = coordinates.map((index) => start[index]);
    const narrowed = new ChartFunction(constraints, { variables: coordinates }).contract(
      coordinates.map((index) => rangeOf(model, index)),
    );
    const ranges = nominal.map((centre, k) => hull(narrowed?.[k] ?? EMPTY, [centre, centre]));
    const extent = (index: number): Interval => ranges[coordinates.indexOf(index)];
    const chart = { variables: coordinates, ranges, constraints };
    const region: Region = { kind: "general", extent, chart: () => chart };
    const bounds = boundsWithin(region, coordinates, variables);
    const isConvexSet = constraints.every((body) => isConvex(propertiesOf(body, bounds).curvature(moves)));
    if (!isConvexSet || coordinates.length === 1 || !contains(region, NOMINAL, start)) return region;
    let convex: ConvexSet | undefined;
    return {
      ...region,
      kind: "convex",
      support: (own, slopes) => {
        convex ??= new ConvexSet(
          chart,
          nominal,
          coordinates.map((index) => variables.scale[index]),
          this.solve,
        );
        const { at, gain, bound } = convex.maximise(spread(own, slopes, coordinates));
        return { gain, bound, scenario: { coordinates, values: at } };
      },
      vertices: () =>
        polytopeVertices(
          [
            ...constraints,
            ...withinRanges(
              coordinates,
              coordinates.map((index) => rangeOf(model, index)),
            ),
          ],
          coordinates,
        )?.map((values) => ({ coordinates, values })),
    };
  }
}

/** Over vᵀΣ⁻¹v ≤ 1, the greatest γ·v is √(γᵀΣγ), at v = Σγ / √(γᵀΣγ). */
function alongCovariance(
  sigma: SquareMatrix,
  slopes: readonly number[],
): { at: number[]; gain: number; bound: number } {
  const dot = (a: readonly number[]): number => a.reduce((sum, entry, k) => sum + entry * slopes[k], 0);
  const direction = sigma.map(dot);
  const length = Math.sqrt(Math.max(0, dot(direction)));
  return { at: direction.map((entry) => entry / length || 0), gain: length, bound: length };
}

export function withinRanges(variables: readonly number[], ranges: readonly Interval[]): Expr[] {
  return variables.flatMap((index, k) => [
    ...(ranges[k][0] > -Infinity ? [subtract(ranges[k][0], variable(index))] : []),
    ...(ranges[k][1] < Infinity ? [subtract(variable(index), ranges[k][1])] : []),
  ]);
}
