/** The greatest value over a region of a function of its coordinates alone, by the cheapest argument that applies. */

import {
  clamp,
  type Expr,
  evaluate,
  gradientInto,
  hasTrueSlopes,
  inScenario,
  isConvex,
  isLinear,
  joined,
  linearParts,
  NOMINAL,
  type Point,
  piecesOf,
  propertiesOf,
  ROUNDING,
  type Scenario,
  SOLVER_TOLERANCE,
  separableParts,
  variablesOf,
} from "@irop/model";
import { concaveOnBox } from "../sets/concave-on-box.ts";
import { type Region, valuesIn } from "../sets/region.ts";
import { fewVertices } from "../sets/vertices.ts";
import { boundByCurvature } from "./curvature.ts";
import { IntervalSearch, type StoppingRule } from "./interval-search.ts";
import { quadraticOnEllipsoid } from "./trust-region.ts";

export interface WorstCase {
  /** The greatest value found, which is infinite where the function is undefined; and where it was found. */
  readonly value: number;
  readonly scenario: Scenario;
  /** No scenario is worse. */
  readonly bound: number;
  /** Why the bound is not lower, if the proof did not finish. */
  readonly reason?: string;
}

const MOST_VERTICES = 4096;
const ASCENT_STEPS = 30;
/** Of a maximum of concave functions. */
export const MOST_PIECES = 256;
const CONCAVE_STEPS = 2000;

function linearWorst(body: Expr, support: NonNullable<Region["support"]>, nominal: Point): WorstCase {
  const { constant, variables, weights } = linearParts(body);
  const [coordinates, slopes] = [Array.from(variables), Array.from(weights)];
  const { gain, bound, scenario } = support(coordinates, slopes);
  // Summed in the scenario itself, the value has only the rounding of its terms there.
  const at = scenario.coordinates === coordinates ? undefined : inScenario(nominal, scenario);
  const value = slopes.reduce(
    (sum, slope, k) => sum + slope * (at ? at[coordinates[k]] : scenario.values[k]),
    constant,
  );
  return {
    value,
    scenario,
    bound: value + (bound > gain ? bound - gain : 0),
    reason: "the linear solver gave no bound on the cover",
  };
}

/**
 * Conditional gradient: step towards the point of the set that the slope favours. For a concave function the tangent plane
 * lies above it, so the least of those bounds, which is returned, is a proof in any dimension.
 */
export function ascend(search: IntervalSearch, region: Region, from: readonly number[], steps = ASCENT_STEPS): number {
  const { f, chart } = search;
  const adjoints = new Float64Array(f.tape.size);
  let point = from;
  let ceiling = Infinity;
  for (let step = 0; step < steps; step += 1) {
    const [here, value] = [point, search.record(point)];
    const values = f.evaluate(here);
    if (!hasTrueSlopes(f.tape, values, f.roots[0])) break;
    gradientInto(f.tape, values, f.roots[0], adjoints);
    const slopes = f.leaves.map((leaf) => adjoints[leaf]);
    const best = region.support?.(chart.variables, slopes);
    const target = best && valuesIn(best.scenario, chart.variables, here);
    if (!best || !target?.every(Number.isFinite)) break;
    const rise = slopes.reduce((sum, slope, k) => sum + slope * (target[k] - here[k]), 0);
    ceiling = Math.min(ceiling, value + rise + (best.bound - best.gain));
    if (!(rise > ROUNDING * Math.abs(value))) break;
    const towards = (share: number): number[] => here.map((start, k) => start + share * (target[k] - start));
    let share = clamp(rise / (2 * Math.max(0, value + rise - f.at(target))) || 0.5, 0, 1);
    while (share > SOLVER_TOLERANCE && !(f.at(towards(share)) > value)) share /= 2;
    if (share <= SOLVER_TOLERANCE) break;
    point = towards(share);
  }
  return ceiling;
}

export function searchOver(body: Expr, region: Region, nominal: Point): IntervalSearch {
  const chart = region.chart(variablesOf(body));
  return new IntervalSearch(
    body,
    chart,
    chart.variables.map((index, k) => clamp(nominal[index], ...chart.ranges[k])),
  );
}

/** A bound by a closed form, by the vertices for a convex function, by a tangent plane for a concave one, or by the curvature of any other. */
function boundByShape(body: Expr, region: Region, nominal: Point, search: IntervalSearch): number {
  const { variables, ranges } = search.chart;
  const inside = search.where;
  const exact = quadraticOnEllipsoid(body, region, variablesOf(body), nominal);
  if (exact) {
    search.record(valuesIn(exact.scenario, variables, inside));
    return exact.bound;
  }
  const bounds = { lower: nominal.slice(), upper: nominal.slice() };
  for (const [k, index] of variables.entries()) [bounds.lower[index], bounds.upper[index]] = ranges[k];
  const properties = propertiesOf(body, bounds);
  const curvature = properties.defined ? properties.curvature(() => true) : "unknown";
  const vertices = isConvex(curvature) ? fewVertices(region, variables, MOST_VERTICES) : undefined;
  if (vertices)
    return vertices
      .map((vertex) => valuesIn(vertex, variables, inside))
      .reduce((most, at) => Math.max(most, search.record(at), search.f.at(at)), -Infinity);
  const ceiling = ascend(search, region, inside, curvature === "concave" ? CONCAVE_STEPS : ASCENT_STEPS);
  if (curvature === "concave") return ceiling;
  const top = inScenario(nominal, { coordinates: variables, values: search.where });
  return properties.defined && search.value < Infinity ? boundByCurvature(body, region, top, bounds) : Infinity;
}

function nonlinearWorst(body: Expr, region: Region, nominal: Point, stopping: StoppingRule): WorstCase {
  const search = searchOver(body, region, nominal);
  const { variables } = search.chart;
  const ceiling = region.support && variables.length > 1 ? boundByShape(body, region, nominal, search) : Infinity;
  const isSettled = ceiling <= stopping.enough || ceiling - search.value <= stopping.accuracy;
  const { bound, reason } = isSettled ? { bound: ceiling, reason: undefined } : search.run(stopping);
  return {
    value: search.value,
    bound: Math.max(Math.min(bound, Number.isNaN(ceiling) ? bound : ceiling), search.value),
    reason,
    scenario: { coordinates: variables, values: search.where },
  };
}

function worstOfConcavePieces(body: Expr, { extent }: Region, nominal: Point): WorstCase | undefined {
  const worsts: WorstCase[] = [];
  for (const piece of piecesOf(body, () => true, MOST_PIECES) ?? []) {
    // A sum of maxima alone is convex, which its vertices settle more cheaply than its pieces.
    const worst = worsts.length === 0 && isLinear(piece) ? undefined : concaveOnBox(piece, extent, nominal);
    if (worst === undefined) return undefined;
    worsts.push(worst);
  }
  const [worst] = worsts.sort((a, b) => b.value - a.value);
  return worst && { ...worst, bound: Math.max(...worsts.map(({ bound }) => bound)) };
}

function worstPoint(body: Expr, points: readonly Scenario[], nominal: Point): WorstCase {
  const point = nominal.slice();
  let worst = { value: -Infinity, scenario: NOMINAL };
  for (const scenario of points) {
    const { coordinates, values } = scenario;
    for (const [k, index] of coordinates.entries()) point[index] = values[k];
    const value = evaluate(body, point);
    if (!(value <= worst.value)) worst = { value: Number.isNaN(value) ? Infinity : value, scenario };
    for (const index of coordinates) point[index] = nominal[index];
  }
  return { ...worst, bound: worst.value };
}

/** `nominal` holds ū. Over a box, parts that share no coordinate are solved one by one. */
export function worstCase(body: Expr, region: Region, nominal: Point, stopping: StoppingRule): WorstCase {
  if (body.op === "constant") {
    const value = Number.isNaN(body.value) ? Infinity : body.value;
    return { value, bound: value, scenario: NOMINAL };
  }
  if (region.points) return worstPoint(body, region.points, nominal);
  if (region.support && isLinear(body)) return linearWorst(body, region.support, nominal);
  const coordinates = variablesOf(body);
  const ends = region.kind === "box" ? coordinates.map(region.extent) : [];
  const only =
    ends.length > 0 && ends.every(([lower, upper]) => lower === upper)
      ? worstPoint(body, [{ coordinates, values: ends.map(([end]) => end) }], nominal)
      : undefined;
  if (only && Number.isFinite(only.value)) return only;
  const concave = region.kind === "box" ? worstOfConcavePieces(body, region, nominal) : undefined;
  if (concave && (concave.bound <= stopping.enough || concave.bound - concave.value <= stopping.accuracy))
    return concave;
  const { parts, rest } = region.kind === "box" ? separableParts(body, () => true) : { parts: [], rest: body };
  if (parts.length < 2 || rest.op !== "constant") return nonlinearWorst(body, region, nominal, stopping);
  const exactly = { ...stopping, enough: -Infinity, share: 0, accuracy: stopping.accuracy / parts.length };
  const worsts = parts.map((part) => worstCase(part.body, region, nominal, exactly));
  const sum = (pick: (worst: WorstCase) => number): number =>
    worsts.reduce((running, worst) => running + pick(worst), rest.value);
  return {
    value: sum(({ value }) => value),
    bound: sum(({ bound }) => bound),
    reason: worsts.find(({ value, bound }) => bound - value > exactly.accuracy)?.reason,
    scenario: joined(...worsts.map(({ scenario }) => scenario)),
  };
}
