/** A convex set as the product of parts that share no coordinate. Its support is the sum of theirs, and a ball's is a formula. */

import {
  CONVERGED,
  clamp,
  type Expr,
  type Interval,
  isLinear,
  type LinearParts,
  linearParts,
  linkedGroups,
  normBallOf,
  ROUNDING,
  variablesOf,
} from "@irop/model";
import { ChartFunction } from "./box-bound.ts";
import { ConvexSet, type Extreme } from "./convex-set.ts";
import type { Chart, LinearSolver } from "./region.ts";
import { spread } from "./region.ts";

/** The extent of a larger part is only enclosed, since each end of each coordinate would take a solve. */
export const MOST_MEASURED = 24;

type Maximiser = (slopes: readonly number[], ranges: readonly Interval[]) => Extreme | undefined;

const dot = (first: readonly number[], second: readonly number[]): number =>
  first.reduce((sum, entry, k) => sum + entry * second[k], 0);

/** The vector, less its parts along some orthonormal ones. */
const across = (vector: readonly number[], normals: readonly number[][]): number[] =>
  normals.reduce(
    (rest, normal) => {
      const along = dot(rest, normal);
      return rest.map((entry, k) => entry - along * normal[k]);
    },
    [...vector],
  );

/** In units of the widths. Nothing, unless each row is one side of an equality whose plane holds the centre. */
function normalsOf(
  rows: readonly Expr[],
  variables: readonly number[],
  centres: number[],
  widths: number[],
): number[][] | undefined {
  const sides = rows.map(linearParts).map(({ constant, variables: indices, weights }) => ({
    constant,
    slopes: spread(Array.from(indices), Array.from(weights), variables),
  }));
  const normals: number[][] = [];
  for (const { constant, slopes } of sides) {
    const own = slopes.map((slope, k) => slope * widths[k]);
    const hasOtherSide = sides.some(
      (other) => other.constant === -constant && other.slopes.every((slope, k) => slope === -slopes[k]),
    );
    const size = Math.sqrt(dot(own, own));
    if (!hasOtherSide || Math.abs(constant + dot(slopes, centres)) > ROUNDING * size) return undefined;
    const rest = across(across(own, normals), normals);
    const length = Math.sqrt(dot(rest, rest));
    if (length > CONVERGED * size) normals.push(rest.map((entry) => entry / length));
    else if (length > ROUNDING * size) return undefined;
  }
  return normals;
}

/**
 * Hölder's inequality and its case of equality, for ‖(v − centre) / widths‖ₚ ≤ 1. A 2-norm may lie in planes through its centre, and
 * then feels only the slopes along them. It gives nothing if the ranges cut that point off.
 */
function byHoelder({ variables, constraints }: Chart, inside: readonly number[]): Maximiser | undefined {
  const [curved, planes] = [constraints.filter((body) => !isLinear(body)), constraints.filter(isLinear)];
  const ball = curved.length === 1 ? normBallOf(curved[0]) : undefined;
  if (ball?.operands.length !== variables.length || !ball.operands.every(isLinear)) return undefined;
  const axes = new Map(ball.operands.map(linearParts).map((axis) => [axis.variables[0], axis]));
  if (axes.size < variables.length || [...axes.values()].some(({ weights }) => weights.length !== 1)) return undefined;
  const [centres, widths] = [[] as number[], [] as number[]];
  for (const index of variables) {
    const { constant, weights } = axes.get(index) as LinearParts;
    centres.push(-constant / weights[0]);
    widths.push(1 / Math.abs(weights[0]));
  }
  const dual = ball.exponent / (ball.exponent - 1);
  const normals =
    planes.length === 0 || ball.exponent === 2 ? normalsOf(planes, variables, centres, widths) : undefined;
  if (normals === undefined) return undefined;
  return (slopes, ranges) => {
    const own = slopes.map((slope, k) => slope * widths[k]);
    const felt = across(across(own, normals), normals);
    // What is left of a slope that is nearly normal to the planes is rounding, and points nowhere.
    if (dot(felt, felt) < CONVERGED ** 2 * dot(own, own)) return undefined;
    const sizes = felt.map(Math.abs);
    const largest = sizes.reduce((most, size) => Math.max(most, size), 0);
    const steepest = sizes.indexOf(largest);
    const length =
      dual === Infinity
        ? largest
        : largest * sizes.reduce((sum, size) => sum + (size / largest) ** dual, 0) ** (1 / dual);
    const shareOf = (k: number): number =>
      dual === Infinity ? Number(k === steepest) : (sizes[k] / length) ** (dual - 1);
    const at = centres.map((centre, k) => centre + Math.sign(felt[k]) * widths[k] * shareOf(k));
    const gain = slopes.reduce((sum, slope, k) => sum + slope * (centres[k] - inside[k]), length);
    return at.every((value, k) => value === clamp(value, ...ranges[k])) ? { at, gain, bound: gain } : undefined;
  };
}

interface Part {
  readonly chart: Chart;
  readonly places: readonly number[];
  maximise(slopes: readonly number[], ranges: readonly Interval[]): Extreme;
  enclosure(): readonly Interval[] | undefined;
}

function partOf(chart: Chart, places: number[], inside: number[], typical: number[], solve: LinearSolver): Part {
  const formula = byHoelder(chart, inside);
  let [set, narrowed]: [ConvexSet?, Interval[]?] = [];
  return {
    chart,
    places,
    maximise(slopes, ranges) {
      const known = formula?.(slopes, ranges);
      if (known) return known;
      set ??= new ConvexSet(chart, inside, typical, solve);
      return set.maximise(slopes, ranges);
    },
    enclosure() {
      if (formula || places.length <= MOST_MEASURED) return undefined;
      narrowed ??= new ChartFunction(chart.constraints, chart).contract(chart.ranges);
      return narrowed;
    },
  };
}

export class ConvexProduct {
  private readonly parts: Part[];
  private readonly partAt: Part[] = [];
  private readonly placeOf: Map<number, number>;

  /** As for a `ConvexSet`. */
  constructor(
    private readonly chart: Chart,
    private readonly inside: readonly number[],
    typical: readonly number[],
    solve: LinearSolver,
  ) {
    const { variables, ranges } = chart;
    this.placeOf = new Map(variables.map((index, k) => [index, k]));
    const groups = linkedGroups(chart.constraints, (body) => variablesOf(body));
    const placesIn = (bodies: readonly Expr[]): number[] =>
      [...new Set(bodies.flatMap((body) => variablesOf(body)))].map((index) => this.placeOf.get(index) as number);
    const create = (constraints: readonly Expr[], places: number[]): Part => {
      const pick = <T>(list: readonly T[]): T[] => places.map((k) => list[k]);
      const own = { variables: pick(variables), ranges: pick(ranges), constraints };
      const part = partOf(own, places, pick(inside), pick(typical), solve);
      for (const k of places) this.partAt[k] = part;
      return part;
    };
    this.parts = groups.map((bodies) =>
      create(
        bodies,
        placesIn(bodies).sort((a, b) => a - b),
      ),
    );
    const free = [...variables.keys()].filter((k) => this.partAt[k] === undefined);
    if (free.length > 0) this.parts.push(create([], free));
  }

  maximise(slopes: readonly number[], ranges: readonly Interval[] = this.chart.ranges): Extreme {
    const whole = { at: [...this.inside], gain: 0, bound: 0 };
    for (const { places, maximise } of this.parts) {
      if (places.every((k) => slopes[k] === 0)) continue;
      const { at, gain, bound } = maximise(
        places.map((k) => slopes[k]),
        places.map((k) => ranges[k]),
      );
      for (const [j, k] of places.entries()) whole.at[k] = at[j];
      [whole.gain, whole.bound] = [whole.gain + gain, whole.bound + bound];
    }
    return whole;
  }

  /** Encloses one coordinate, and is exact in a part that is small, or a ball. */
  extent(index: number): Interval {
    const place = this.placeOf.get(index) as number;
    const { places, chart, maximise, enclosure } = this.partAt[place];
    const endTowards = (sign: number): number => {
      const enclosed = enclosure()?.[places.indexOf(place)][Number(sign > 0)];
      if (Number.isFinite(enclosed)) return enclosed as number;
      const slopes = places.map((k) => (k === place ? sign : 0));
      return this.inside[place] + sign * maximise(slopes, chart.ranges).bound;
    };
    return [endTowards(-1), endTowards(1)];
  }

  /** The parts that hold any of these coordinates. */
  chartsOf(coordinates: readonly number[]): Chart[] {
    const involved = new Set(coordinates.map((index) => this.partAt[this.placeOf.get(index) as number]));
    return this.parts.filter((part) => involved.has(part)).map(({ chart }) => chart);
  }
}
