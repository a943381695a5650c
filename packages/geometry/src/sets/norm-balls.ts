/** Balls in z = (u − centre) / unit, cut by U. A linear function has its maximum over each in closed form. */
import {
  call,
  clamp,
  type Expr,
  type Interval,
  intersect,
  joined,
  type Model,
  power,
  rangeOf,
  scale,
  subtract,
  total,
  variable,
} from "@irop/model";
import { boxInRange, type Region, type Support } from "./region.ts";

/** Spends an allowance on the steepest slopes first. */
function greedy(slopes: readonly number[], caps: readonly number[], allowance: number): number[] {
  const sizes = slopes.map(() => 0);
  let left = allowance;
  for (const k of Int32Array.from(slopes.keys()).sort((a, b) => slopes[b] - slopes[a])) {
    if (!(left > 0 && slopes[k] > 0)) break;
    sizes[k] = Math.min(caps[k], left);
    left -= sizes[k];
  }
  return sizes;
}

/** z = min(cap, λ·slope), with λ raised until the length is 1. Coordinates reach their caps in the order of cap / slope. */
function waterFilled(slopes: readonly number[], caps: readonly number[]): number[] {
  const capped = [...slopes.keys()]
    .filter((k) => slopes[k] > 0 && caps[k] < 1)
    .sort((a, b) => caps[a] / slopes[a] - caps[b] / slopes[b]);
  const steepness = [slopes.reduce((squares, slope, k) => (caps[k] < 1 ? squares : squares + slope * slope), 0)];
  for (const k of capped.toReversed()) steepness.push(steepness[steepness.length - 1] + slopes[k] ** 2);
  let left = 1;
  for (const k of capped) {
    if (Math.sqrt(left / steepness[steepness.length - 1]) * slopes[k] <= caps[k]) break;
    left = Math.max(0, left - caps[k] ** 2);
    steepness.pop();
  }
  const free = steepness[steepness.length - 1];
  const level = free > 0 ? Math.sqrt(left / free) : Infinity;
  return slopes.map((slope, k) => (slope > 0 ? Math.min(caps[k], level * slope) : 0));
}

/** What the balls share: |z| ≤ `most` in each coordinate, and `best` gives the sizes |z| that maximise slopes ≥ 0 within caps. */
function ballParts(
  model: Model,
  centre: (index: number) => number,
  unit: (index: number) => number,
  most: number,
  best: (slopes: number[], caps: number[]) => number[],
) {
  const extent = (index: number): Interval =>
    intersect([centre(index) - most * unit(index), centre(index) + most * unit(index)], rangeOf(model, index));
  const cap = (index: number, direction: number): number =>
    unit(index) > 0
      ? Math.min(most, Math.abs(rangeOf(model, index)[direction > 0 ? 1 : 0] - centre(index)) / unit(index))
      : 0;
  const support = (coordinates: readonly number[], slopes: readonly number[]): Support => {
    const sizes = best(
      coordinates.map((index, k) => Math.abs(slopes[k]) * unit(index)),
      coordinates.map((index, k) => cap(index, slopes[k])),
    );
    const offsets = coordinates.map((index, k) => Math.sign(slopes[k]) * sizes[k] * unit(index));
    const values = coordinates.map((index, k) => clamp(centre(index) + offsets[k], ...rangeOf(model, index)));
    const gain = coordinates.reduce(
      (sum, index, k) => sum + slopes[k] * (offsets[k] + (centre(index) - model.variables.start[index])),
      0,
    );
    return { gain, bound: gain, scenario: { coordinates, values } };
  };
  const z = (coordinates: readonly number[]): Expr[] =>
    coordinates
      .filter((index) => unit(index) > 0)
      .map((index) => scale(subtract(variable(index), centre(index)), 1 / unit(index)));
  return { extent, cap, support, z };
}

/** |z| ≤ 1 and Σ|z| ≤ allowance, with z in units of r·scale: `ball(1)` and `budgeted`. */
export function budgetedRegion(model: Model, radius: number, allowance: number): Region {
  const { start, scale: scales } = model.variables;
  const unit = (index: number): number => radius * scales[index];
  const { extent, cap, support, z } = ballParts(
    model,
    (index) => start[index],
    unit,
    Math.min(1, allowance),
    (slopes, caps) => greedy(slopes, caps, allowance),
  );
  return {
    kind: "convex",
    isSolid: true,
    extent,
    support,
    chart: (variables) => ({
      variables,
      ranges: variables.map(extent),
      constraints:
        variables.length > Math.max(1, allowance)
          ? [subtract(total(z(variables).map((part) => call("abs", part))), allowance)]
          : [],
    }),
    budgeted: (coordinates) => ({
      allowance,
      moves: coordinates
        .flatMap((index, position) => [1, -1].map((direction) => ({ position, direction, cap: cap(index, direction) })))
        .filter((move) => move.cap > 0),
      scenarioAt: (sizes) => ({
        coordinates,
        values: coordinates.map((index, k) => start[index] + sizes[k] * unit(index)),
      }),
    }),
  };
}

/** ‖z‖₂ ≤ 1, for finite axes and a centre in U. */
export function ellipsoidRegion(
  model: Model,
  centre: (index: number) => number,
  axis: (index: number) => number,
): Region {
  const { extent, cap, support, z } = ballParts(model, centre, axis, 1, waterFilled);
  const isSolid = model.coordinates.every((index) => centre(index) === model.variables.start[index]);
  const atCentre = { coordinates: model.coordinates, values: isSolid ? [] : model.coordinates.map(centre) };
  const involved = (wanted: readonly number[]): readonly number[] => (isSolid ? wanted : model.coordinates);
  return {
    kind: "convex",
    isSolid,
    extent,
    support(coordinates, slopes) {
      const best = support(coordinates, slopes);
      return isSolid ? best : { ...best, scenario: joined(atCentre, best.scenario) };
    },
    chart(wanted) {
      const variables = involved(wanted);
      const squares = z(variables).map((part) => power(part, 2));
      return {
        variables,
        ranges: variables.map(extent),
        constraints: squares.length > 1 ? [subtract(total(squares), 1)] : [],
      };
    },
    ellipsoid(wanted) {
      const coordinates = involved(wanted);
      if (coordinates.some((index) => axis(index) > 0 && Math.min(cap(index, 1), cap(index, -1)) < 1)) return undefined;
      return {
        coordinates,
        centre: coordinates.map(centre),
        axes: coordinates.map((index) => coordinates.map((other) => (index === other ? axis(index) : 0))),
      };
    },
  };
}

/** `budgeted(allowance)`, which is a box where the allowance cuts no corner. */
export function cutCubeRegion(model: Model, radius: number, allowance: number): Region {
  const { start, scale: scales } = model.variables;
  const isCut = model.coordinates.length > Math.max(1, allowance) && radius < Infinity;
  if (isCut) return budgetedRegion(model, radius, allowance);
  const reach = radius * Math.min(1, allowance);
  return boxInRange(model, (index) => [start[index] - reach * scales[index], start[index] + reach * scales[index]]);
}

export function ballRegion(model: Model, radius: number, norm: number): Region {
  const { start, scale: scales } = model.variables;
  const isRound = norm === 2 && model.coordinates.length > 1 && radius < Infinity;
  if (isRound)
    return ellipsoidRegion(
      model,
      (index) => start[index],
      (index) => radius * scales[index],
    );
  return cutCubeRegion(model, radius, norm === 1 ? 1 : Infinity);
}
