/** The line through some points, whose end pieces go on. No form of it has terms that cancel, however steep a piece is. */

import {
  add,
  addAuxiliary,
  type Constraint,
  clamp,
  constant,
  type Expr,
  type Interval,
  maximum,
  minimum,
  ROUNDING,
  scale,
  subtract,
  type Variables,
  variable,
  ZERO,
} from "@irop/model";
import { addSwitch, standingFor, switched } from "./switches.ts";

export interface Polyline {
  readonly at: readonly number[];
  readonly values: readonly number[];
  /** Of the piece that starts at each point but the last. */
  readonly slopes: readonly number[];
}

/** Without the points at which it does not bend, but for their rounding. */
export function polylineThrough(points: readonly number[], heights: readonly number[]): Polyline {
  const slopeOf = (from: number, to: number): number => (heights[to] - heights[from]) / (points[to] - points[from]);
  const isStraight = (k: number): boolean =>
    Math.abs(slopeOf(k, k + 1) - slopeOf(k - 1, k)) <= ROUNDING * Math.abs(slopeOf(k, k + 1));
  const kept = [...points.keys()].filter((k) => k === 0 || k === points.length - 1 || !isStraight(k));
  return {
    at: kept.map((k) => points[k]),
    values: kept.map((k) => heights[k]),
    slopes: kept.slice(1).map((k, piece) => slopeOf(kept[piece], k)),
  };
}

export function valueOn({ at, values, slopes }: Polyline, x: number): number {
  const piece = clamp(
    at.findLastIndex((point) => point <= x),
    0,
    slopes.length - 1,
  );
  return slopes[piece] === 0 ? values[piece] : values[piece] + slopes[piece] * (x - at[piece]);
}

/** 1 if it is convex, −1 if concave, and otherwise 0. */
export function bendOf({ slopes }: Polyline): number {
  const [first = 1, ...others] = slopes.slice(1).map((slope, k) => Math.sign(slope - slopes[k]));
  return others.every((sign) => sign === first) ? first : 0;
}

/** How far x can go along a piece. */
const roomIn = ({ at, slopes }: Polyline, piece: number): Interval => [
  piece === 0 ? -Infinity : 0,
  piece === slopes.length - 1 ? Infinity : at[piece + 1] - at[piece],
];

/** How far it does go along each. */
const sharesOf = (line: Polyline, x: Expr): Expr[] =>
  line.slopes.map((_, piece) => {
    const [[least, most], past] = [roomIn(line, piece), subtract(x, line.at[piece])];
    const begun = least > -Infinity ? maximum([past, least]) : past;
    return most < Infinity ? minimum([begun, most]) : begun;
  });

const heightOf = ({ values, slopes }: Polyline, shares: readonly Expr[]): Expr =>
  add(values[0], ...shares.map((share, piece) => scale(share, slopes[piece])));

/** A convex line is the greatest of its pieces, and a concave one the least. */
export function formulaOf(line: Polyline, x: Expr): Expr {
  if (x.op === "constant") return constant(valueOn(line, x.value));
  const pieces = line.slopes.map((slope, k) => add(line.values[k], scale(subtract(x, line.at[k]), slope)));
  if (bendOf(line) === 0) return heightOf(line, sharesOf(line, x));
  return bendOf(line) > 0 ? maximum(pieces) : minimum(pieces);
}

/**
 * The incremental model: a variable for the share of each piece, and at each bend a switch that fills the piece before it, or else
 * empties the one after. `range` encloses x. The verifier reads none of its rows, and works the shares out from x.
 */
export function incrementalModel(
  line: Polyline,
  x: Expr,
  range: Interval,
  name: string,
  variables: Variables,
): { height: Expr; rows: Constraint[]; defined: [number, Expr][] } {
  const ranges = line.slopes.map((_, piece) => range.map((end) => clamp(end - line.at[piece], ...roomIn(line, piece))));
  const shares = ranges.map(([least, most], piece) =>
    variable(addAuxiliary(variables, `${name}.piece${piece + 1}`, least, most, clamp(0, least, most))),
  );
  const bodies = shares.slice(1).flatMap((share, before) => {
    const [isPast, [, length]] = [addSwitch(`${name}.past${before + 1}`, variables), roomIn(line, before)];
    return [
      switched(subtract(length, shares[before]), subtract(1, isPast), variables, variables),
      switched(share, isPast, variables, variables),
    ];
  });
  const row = (body: Expr, equality = false): Constraint =>
    standingFor({ name, equality, isDefinition: true }, body, ZERO);
  return {
    height: heightOf(line, shares),
    rows: [row(subtract(x, add(line.at[0], ...shares)), true), ...bodies.map((body) => row(body))],
    defined: sharesOf(line, x).map((formula, piece) => [shares[piece].index, formula]),
  };
}
