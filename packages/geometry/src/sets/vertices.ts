/** The vertices of polytopes. What is convex in u, and holds at each of them, holds throughout. */
import {
  type Expr,
  type Interval,
  isLinear,
  type LinearParts,
  linearParts,
  type Scenario,
  subtract,
  variable,
} from "@irop/model";
import { type Column, extremeRays } from "./extreme-rays.ts";
import type { Budgeted, Move, Region } from "./region.ts";

/** Every way to take one of each list. */
export function cornersOf<T>(choices: readonly (readonly T[])[]): T[][] {
  return choices.reduce<T[][]>(
    (corners, options) => options.flatMap((choice) => corners.map((corner) => [...corner, choice])),
    [[]],
  );
}

const MOST_FACETS = 200;

/** The vertices of {v : every body ≤ 0} are the rays with t > 0 of {G·v + h·t + s = 0, s ≥ 0, t ≥ 0}. */
export function polytopeVertices(bodies: readonly Expr[], variables: readonly number[]): number[][] | undefined {
  if (bodies.length > MOST_FACETS || !bodies.every(isLinear)) return undefined;
  const rows = bodies.map(linearParts);
  const weightIn = (row: LinearParts, index: number): number => row.weights[[...row.variables].indexOf(index)] ?? 0;
  const rays = extremeRays([
    ...variables.map((index): Column => ({ entries: rows.map((row, k) => [k, weightIn(row, index)]), isFree: true })),
    { entries: rows.map(({ constant }, k) => [k, constant]), isFree: false },
    ...rows.map((_, k): Column => ({ entries: [[k, 1]], isFree: false })),
  ]);
  if (!rays?.length || !rays.every((ray) => ray.has(variables.length))) return undefined;
  return rays.map((ray) => variables.map((_, k) => (ray.get(k) ?? 0) / (ray.get(variables.length) as number)));
}

/**
 * Whether every vertex of a budgeted set passes a test. A vertex takes some moves in full, and at most one in part. With
 * `passesOutside`, whole branches are settled at once: the vertices that go on from a point lie in the simplex whose
 * corners each spend all that is left on one move, and what passes at those corners passes between them.
 */
export function everyVertex(
  { moves, allowance, scenarioAt }: Budgeted,
  dimension: number,
  passes: (vertex: Scenario) => boolean,
  passesOutside?: (corner: Scenario) => boolean,
): boolean {
  const comesOutEven = moves.every(({ cap }) => cap === 1) && Number.isInteger(allowance);
  const visit = (z: readonly number[], open: readonly Move[], left: number, partial?: Move): boolean => {
    const moved = (move: Move, size: number): number[] => z.with(move.position, move.direction * size);
    const all = partial ? [...open, partial] : open;
    if (left <= 0 || all.length === 0) return passes(scenarioAt(z));
    if (open.length === 0 || all.every(({ cap }) => cap >= left))
      return passes(scenarioAt(z)) && all.every((move) => passes(scenarioAt(moved(move, Math.min(left, move.cap)))));
    const isLight = (move: Move): boolean => passesOutside?.(scenarioAt(moved(move, left))) ?? false;
    const heavy = partial && !isLight(partial) ? open : open.filter((move) => !isLight(move));
    let rest = open;
    for (const move of heavy) {
      rest = rest.filter((other) => other !== move);
      const others = rest.filter(({ position }) => position !== move.position);
      if (move.cap <= left && !visit(moved(move, move.cap), others, left - move.cap, partial)) return false;
      if (!comesOutEven && !partial && !visit(z, others, left, move)) return false;
    }
    return passes(scenarioAt(z)) && (!partial || passes(scenarioAt(moved(partial, Math.min(left, partial.cap)))));
  };
  return visit(new Array(dimension).fill(0), moves, allowance);
}

/** The budgeted set without the moves that can only help. */
export function harmfulPart(
  set: Budgeted,
  coordinates: readonly number[],
  harmful: ReadonlyMap<number, number>,
): Budgeted {
  return {
    ...set,
    moves: set.moves.filter(
      ({ position, direction }) => (harmful.get(coordinates[position]) ?? direction) === direction,
    ),
  };
}

/** Points of the region among which are all its vertices in these coordinates, if there are at most so many. */
export function fewVertices(
  region: Region,
  coordinates: readonly number[],
  most: number,
  harmful: ReadonlyMap<number, number> = new Map(),
): Scenario[] | undefined {
  if (region.points && coordinates.length > 0) return [...region.points];
  if (region.kind === "box" || coordinates.length === 0) {
    const ends = coordinates.map((index) => [...new Set(region.extent(index))]);
    const isFew = ends.reduce((count, { length }) => count * length, 1) <= most && ends.flat().every(Number.isFinite);
    return isFew ? cornersOf(ends).map((values) => ({ coordinates, values })) : undefined;
  }
  if (region.budgeted === undefined) {
    const all = region.vertices?.(coordinates, harmful);
    return all && all.length <= most ? all : undefined;
  }
  const found: Scenario[] = [];
  const set = harmfulPart(region.budgeted(coordinates), coordinates, harmful);
  return everyVertex(set, coordinates.length, (vertex) => found.push(vertex) <= most) ? found : undefined;
}

export function withinRanges(variables: readonly number[], ranges: readonly Interval[]): Expr[] {
  return variables.flatMap((index, k) => [
    ...(ranges[k][0] > -Infinity ? [subtract(ranges[k][0], variable(index))] : []),
    ...(ranges[k][1] < Infinity ? [subtract(variable(index), ranges[k][1])] : []),
  ]);
}
