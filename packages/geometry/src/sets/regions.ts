/** The region that a claim names, from the model's own statement of its cover. */

import {
  byCover,
  type CoverSpec,
  type CoverTable,
  ENTIRE,
  type Group,
  type Model,
  NOMINAL,
  type Point,
  type Scenario,
  type ScenarioSet,
  wholeCoordinates,
} from "@irop/model";
import { imageRegion, whereRegion } from "./designed.ts";
import { factorRegion } from "./factors.ts";
import { ballRegion, cutCubeRegion, ellipsoidRegion } from "./norm-balls.ts";
import { productRegion } from "./product.ts";
import { boxInRange, finiteRegion, type LinearSolver, type Region } from "./region.ts";
import { scaledRegion, type UnitSet, unitSet } from "./scaled.ts";
import { type Slices, wholeChoices, withWholeRanges } from "./whole-scenarios.ts";
import { whereSlices } from "./whole-where.ts";

const FEW_POINTS = 500;
const CUBE: CoverSpec = { kind: "ball", norm: Infinity };

/** The members of a cover that a radius or a plan's design names. The others are named by their own sides, axes or rows. */
interface Family {
  atRadius?(radius: number): Region;
  atDesign?(plan: Point): Region;
}

function scaledFamily(_: CoverSpec, model: Model, solve: LinearSolver): Family {
  let unit: UnitSet | undefined;
  return {
    atRadius(radius) {
      unit ??= unitSet(model, solve);
      return scaledRegion(model, unit, radius);
    },
  };
}

const FAMILIES: CoverTable<Family, [Model, LinearSolver]> = {
  ball: ({ norm }, model) => ({ atRadius: (radius) => ballRegion(model, radius, norm) }),
  budgeted: ({ gamma }, model) => ({ atRadius: (radius) => cutCubeRegion(model, radius, gamma) }),
  groups: ({ groups }, model, solve) => ({ atRadius: (radius) => groupsRegion(model, groups, radius, solve) }),
  hull: (cover, model, solve) => ({ atRadius: (radius) => factorRegion(model, cover, radius, solve) }),
  fitted: (cover, model, solve) => ({ atRadius: (radius) => factorRegion(model, cover, radius, solve) }),
  ellipsoid: scaledFamily,
  scaled: scaledFamily,
  where: ({ constraints }, model, solve) => ({ atDesign: (plan) => whereRegion(model, constraints, plan, solve) }),
  image: (cover, model) => ({ atDesign: (plan) => imageRegion(model, cover, plan) }),
  box: () => ({}),
  any: () => ({}),
  scenarios: () => ({}),
};

function groupsRegion(model: Model, groups: readonly Group[], radius: number, solve: LinearSolver): Region {
  const parts = groups.map(({ cover, coordinates, share = 1 }) => ({
    coordinates,
    region: radiusRegion({ ...model, cover, coordinates }, share * radius, solve),
  }));
  return productRegion(parts, model.variables.start);
}

const nominalRegion = (model: Model): Region =>
  boxInRange(model, (index) => [model.variables.start[index], model.variables.start[index]]);

function radiusRegion(
  model: Model,
  radius: number,
  solve: LinearSolver,
  family = byCover(FAMILIES, model.cover, model, solve),
): Region {
  if (radius === 0) return nominalRegion(model);
  return family.atRadius?.(radius) ?? boxInRange(model, () => ENTIRE);
}

export class Regions {
  private readonly family: Family;
  private last: { radius: number; region: Region } | undefined;
  private readonly hasWholeNumbers: boolean;

  constructor(
    private readonly model: Model,
    private readonly solve: LinearSolver,
  ) {
    this.family = byCover(FAMILIES, model.cover, model, solve);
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
      return this.hasWholeNumbers
        ? this.ofWholeNumbers(set.radius)
        : radiusRegion(model, set.radius, this.solve, this.family);
    if (set.kind === "rows") {
      const rows = set.rows.map((row) => ({
        coordinates: model.coordinates,
        values: Array.from(model.history?.rows[row] ?? []),
      }));
      return finiteRegion([NOMINAL, ...rows], start);
    }
    if (set.kind === "box") return boxInRange(model, byCoordinate(set.sides));
    if (set.kind === "ellipsoid") {
      const [centre, axis] = [byCoordinate(set.centre), byCoordinate(set.axes)];
      // An ellipsoid with an endless axis is a cylinder, which its box holds.
      return set.axes.includes(Infinity)
        ? boxInRange(model, (index) => [centre(index) - axis(index), centre(index) + axis(index)])
        : ellipsoidRegion(model, centre, axis);
    }
    const points = set.kind === "design" && this.hasWholeNumbers ? this.wholePoints(plan) : undefined;
    if (points) return finiteRegion(points, start);
    if (set.kind === "design") return this.family.atDesign?.(plan) ?? whereRegion(model, [], plan, this.solve);
    return set.kind === "range" ? boxInRange(model, () => ENTIRE) : nominalRegion(model);
  }

  /** Where `of` gives a region that only encloses the set, because some numbers are whole: the parts of the set itself. */
  slicesOf(set: ScenarioSet, plan: Point): Slices | undefined {
    if (this.hasWholeNumbers && set.kind === "design")
      return this.wholePoints(plan) ? undefined : () => whereSlices(this.model, plan, this.solve);
    if (
      !this.hasWholeNumbers ||
      (set.kind !== "radius" && set.kind !== "range") ||
      this.of(set, this.model.variables.start).points
    )
      return undefined;
    const [model, radius] =
      set.kind === "radius" ? [this.model, set.radius] : [{ ...this.model, cover: CUBE }, Infinity];
    const ofGroups = (groups: readonly Group[]): Region => groupsRegion(this.model, groups, 1, this.solve);
    return function* (near) {
      for (const { whole, rest } of wholeChoices(model, radius, near)) yield { whole, region: ofGroups(rest) };
    };
  }

  /** Those of `cover where`, if they are few and no number is continuous. */
  private wholePoints(plan: Point): Scenario[] | undefined {
    const { model } = this;
    if (wholeCoordinates(model).length < model.coordinates.length) return undefined;
    const points: Scenario[] = [];
    for (const { whole } of whereSlices(model, plan, this.solve)) if (points.push(whole) > FEW_POINTS) return undefined;
    return points;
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
        : radiusRegion(withWholeRanges(model, radius), radius, this.solve),
    };
    return this.last.region;
  }
}
