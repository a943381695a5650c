/** A set of scenarios, with what is known of its geometry. */
import {
  type Bounds,
  clamp,
  type Expr,
  evaluator,
  holdsToRounding,
  hull,
  type Interval,
  inScenario,
  intersect,
  type LinearProgram,
  type Model,
  NOMINAL,
  type Point,
  ROUNDING,
  rangeOf,
  type Scenario,
  type Variables,
} from "@irop/model";

/** The points of a box that meet some constraints, each ≤ 0. */
export interface Chart {
  readonly variables: readonly number[];
  readonly ranges: readonly Interval[];
  readonly constraints: readonly Expr[];
  /** Set when some of them are the two sides of an equality, so that no point meets them by chance. */
  readonly isThin?: boolean;
}

/** slopes·(u − ū) in a scenario of the set, and a bound on it over the set. */
export interface Support {
  readonly gain: number;
  readonly bound: number;
  readonly scenario: Scenario;
}

/** One coordinate going one way, by at most `cap`. */
export interface Move {
  readonly position: number;
  readonly direction: number;
  readonly cap: number;
}

/** The points z that these moves reach with Σ|z| ≤ allowance. */
export interface Budgeted {
  readonly moves: readonly Move[];
  readonly allowance: number;
  scenarioAt(z: readonly number[]): Scenario;
}

export interface Region {
  readonly kind: "box" | "convex" | "general";
  /** Encloses one coordinate. */
  extent(coordinate: number): Interval;
  /** Enough of the set for a function of these coordinates. */
  chart(coordinates: readonly number[]): Chart;
  /** Absent where the set may not be convex. */
  support?(coordinates: readonly number[], slopes: readonly number[]): Support;
  /** Whether a scenario stays in the set when any one of its numbers goes back to ū. */
  readonly isSolid?: boolean;

  /** For a box cut by a limit on the sum of the errors. */
  budgeted?(coordinates: readonly number[]): Budgeted;
  /** For a finite set: all its scenarios. Its chart then only encloses it. */
  readonly points?: readonly Scenario[];
  /** For any other polytope, if they are few. */
  vertices?(coordinates: readonly number[], harmful: ReadonlyMap<number, number>): Scenario[] | undefined;
  /** For an ellipsoid that U does not cut: the coordinates that it returns are centre + axes·z with ‖z‖₂ ≤ 1, for a lower triangle of axes. */
  ellipsoid?(
    coordinates: readonly number[],
  ): { coordinates: readonly number[]; centre: number[]; axes: number[][] } | undefined;
  /** For an image: each uncertain parameter in terms of the variables of the chart, which are then the coordinates. */
  readonly map?: ReadonlyMap<number, Expr>;
}

/** A linear solver, whose answers are checked. `warm` is its own, and is handed back with a like program. */
export type LinearSolver = (
  lp: LinearProgram,
  warm?: unknown,
) => { x?: Float64Array; duals?: Float64Array; basis?: unknown };

export function boxRegion(extent: (coordinate: number) => Interval, nominal: Point): Region {
  return {
    kind: "box",
    extent,
    isSolid: true,
    chart: (coordinates) => ({ variables: coordinates, ranges: coordinates.map(extent), constraints: [] }),
    support(coordinates, slopes) {
      const values = new Array<number>(coordinates.length);
      let gain = 0;
      for (let k = 0; k < values.length; k += 1) {
        const index = coordinates[k];
        const ends = extent(index);
        values[k] = slopes[k] === 0 ? clamp(nominal[index], ends[0], ends[1]) : ends[slopes[k] > 0 ? 1 : 0];
        if (slopes[k] !== 0) gain += slopes[k] * (values[k] - nominal[index]);
      }
      return { gain, bound: gain, scenario: { coordinates, values } };
    },
  };
}

export function finiteRegion(points: readonly Scenario[], nominal: Point): Region {
  const ends = new Map<number, Interval>();
  for (const { coordinates, values } of points)
    for (const [k, index] of coordinates.entries())
      ends.set(index, hull(ends.get(index) ?? [nominal[index], nominal[index]], [values[k], values[k]]));
  const { extent, chart } = boxRegion((index) => ends.get(index) ?? [nominal[index], nominal[index]], nominal);
  return { kind: "general", extent, chart, points };
}

/** The bounds of the variables, with these coordinates kept to the region. */
export function boundsWithin(
  region: Region,
  coordinates: readonly number[],
  { lower, upper, count }: Variables,
): Bounds {
  const bounds = { lower: lower.slice(0, count), upper: upper.slice(0, count) };
  for (const index of coordinates) [bounds.lower[index], bounds.upper[index]] = region.extent(index);
  return bounds;
}

/** Membership allows for the rounding of each constraint's own terms, and for nothing outright. */
export function contains(region: Region, scenario: Scenario, nominal: Point): boolean {
  if (region.points) {
    const isAt = (listed: Scenario): boolean =>
      valuesIn(
        listed,
        scenario.coordinates,
        scenario.coordinates.map((index) => nominal[index]),
      ).every((value, k) => value === scenario.values[k]);
    return region.points.some(isAt);
  }
  const { variables, ranges, constraints } = region.chart(scenario.coordinates);
  const values =
    variables === scenario.coordinates
      ? undefined
      : new Map(scenario.coordinates.map((index, k) => [index, scenario.values[k]]));
  const isInRange = (index: number, k: number): boolean => {
    const value = values ? (values.get(index) ?? nominal[index]) : scenario.values[k];
    return value >= ranges[k][0] && value <= ranges[k][1];
  };
  // Only a set with constraints needs a whole point, which is as long as the model is large.
  const point = constraints.length > 0 ? inScenario(nominal, scenario) : nominal;
  return variables.every(isInRange) && constraints.every((body) => holdsToRounding(body, point));
}

/** The scenario in terms of the uncertain parameters. */
export function physical(scenario: Scenario, { map }: Region, nominal: Point): Scenario {
  return map
    ? { coordinates: [...map.keys()], values: [...map.values()].map(evaluator(inScenario(nominal, scenario))) }
    : scenario;
}

export const valuesIn = (
  { coordinates, values }: Scenario,
  variables: readonly number[],
  otherwise: readonly number[],
): number[] => variables.map((index, k) => values[coordinates.indexOf(index)] ?? otherwise[k]);

export function spread(
  indices: readonly number[],
  slopes: readonly number[],
  coordinates: readonly number[],
): number[] {
  const slopeOf = new Map(indices.map((index, k) => [index, slopes[k]]));
  return coordinates.map((index) => slopeOf.get(index) ?? 0);
}

/** The box with these sides, cut by U. */
export const boxInRange = (model: Model, side: (index: number) => Interval): Region =>
  boxRegion((index) => intersect(side(index), rangeOf(model, index)), model.variables.start);

/**
 * A flat shape never fills U, whatever its radius. It is enclosed in a box, but a linear function that does not rise on it at
 * radius 1, beyond rounding, does not at any radius.
 */
export function coneRegion(model: Model, box: Region, riseAtOne: (slopes: readonly number[]) => number): Region {
  const { coordinates, variables } = model;
  const support: Region["support"] = (involved, slopes) => {
    const size = involved.reduce(
      (sum, index, k) => sum + Math.abs(slopes[k]) * (Math.abs(variables.start[index]) + variables.scale[index]),
      0,
    );
    return riseAtOne(spread(involved, slopes, coordinates)) <= ROUNDING * size
      ? { gain: 0, bound: 0, scenario: NOMINAL }
      : (box.support as NonNullable<Region["support"]>)(involved, slopes);
  };
  return { kind: "convex", extent: box.extent, chart: box.chart, support };
}

/** The scenarios of a solid region in which none of these numbers goes the way that helps. */
export function harmfulRegion(region: Region, harmful: ReadonlyMap<number, number>, nominal: Point): Region {
  if (harmful.size === 0) return region;
  const halved = (index: number, [lower, upper]: Interval): Interval => [
    harmful.get(index) === 1 ? nominal[index] : lower,
    harmful.get(index) === -1 ? nominal[index] : upper,
  ];
  const { kind, extent, chart, support } = region;
  return {
    kind,
    isSolid: true,
    extent: (index) => halved(index, extent(index)),
    chart(coordinates) {
      const whole = chart(coordinates);
      return { ...whole, ranges: whole.variables.map((index, k) => halved(index, whole.ranges[k])) };
    },
    support:
      support &&
      ((coordinates, slopes) =>
        support(
          coordinates,
          slopes.map((slope, k) => (slope * (harmful.get(coordinates[k]) ?? 0) < 0 ? 0 : slope)),
        )),
  };
}
