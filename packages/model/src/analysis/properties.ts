/** Range, monotonicity and curvature of one expression over a box, by the composition rules of convex analysis. */

import type { Interval } from "../arithmetic/interval.ts";
import type { Atom, Curvature } from "../expression/atoms.ts";
import { evaluate, largestTerm, type Point } from "../expression/evaluate.ts";
import { type Expr, isLinear, variable, variablesOf } from "../expression/expr.ts";
import { substitute } from "../expression/substitute.ts";
import { ROUNDING } from "../tolerances.ts";
import { pNormAt } from "./p-norm.ts";
import { withDefiniteFormsAsSquares } from "./quadratic.ts";
import { type Bounds, Ranges } from "./ranges.ts";
import { Op, Tape } from "./tape.ts";

export interface Properties {
  readonly range: Interval;
  /** Whether the expression is defined on the whole box. */
  readonly defined: boolean;
  /** Encloses the partial derivative in a variable. */
  slope(index: number): Interval;
  /** The curvature in the chosen variables, for every value of the others. */
  curvature(isChosen: (index: number) => boolean): Curvature;
}

/** Bit flags: the expression moves with the chosen variables; it may bend up; it may bend down. */
const MOVES = 1;
const UP = 2;
const DOWN = 4;
const BENDS: Record<Curvature, number> = { affine: 0, convex: UP, concave: DOWN, unknown: UP | DOWN };
const CURVATURES: readonly Curvature[] = ["affine", "convex", "concave", "unknown"];

function through(flags: number, [lower, upper]: Interval): number {
  const turned = (flags & UP ? DOWN : 0) | (flags & DOWN ? UP : 0);
  return (flags & MOVES) | (upper > 0 ? flags : 0) | (lower < 0 ? turned : 0);
}

function curvatureOf(ranges: Ranges, root: number, isChosen: (index: number) => boolean): Curvature {
  const { tape } = ranges;
  const flags = new Uint8Array(tape.size);
  for (let node = 0; node <= root; node += 1) {
    const op = tape.op[node];
    if (op === Op.variable && isChosen(tape.datum[node])) flags[node] = MOVES;
    let moving = 0;
    for (let at = tape.start[node]; at < tape.start[node + 1]; at += 1) {
      const inner = flags[tape.operands[at]];
      if (inner === 0) continue;
      moving += 1;
      flags[node] |= through(inner, op === Op.max ? [0, 1] : ranges.partialAt(node, at));
    }
    if (moving === 0) continue;
    const pNorm = op === Op.call ? pNormAt(ranges, node) : undefined;
    if (pNorm) {
      flags[node] = pNorm.operands.reduce((all, operand) => all | through(flags[operand], ranges.of(operand)), UP);
      continue;
    }
    if (op === Op.product && moving === 2) flags[node] |= UP | DOWN;
    if (op === Op.max || op === Op.norm) flags[node] |= UP;
    if (op === Op.call)
      flags[node] |= BENDS[(tape.atoms.get(node) as Atom).curvature(ranges.of(tape.operands[tape.start[node]]))];
  }
  return CURVATURES[flags[root] >> 1];
}

function enclose(expr: Expr, bounds: Bounds): { ranges: Ranges; root: number } {
  const tape = new Tape();
  const root = tape.add(expr);
  return { ranges: new Ranges(tape, bounds).forward(), root };
}

export function propertiesOf(expr: Expr, bounds: Bounds): Properties {
  const { ranges, root } = enclose(expr, bounds);
  let slopes: Bounds | undefined;
  return {
    range: ranges.of(root),
    defined: !ranges.partial && !ranges.empty,
    slope(index) {
      slopes ??= ranges.slopesOf(root);
      const leaf = ranges.tape.leaf(index);
      return [slopes.lower[leaf] ?? 0, slopes.upper[leaf] ?? 0];
    },
    curvature(isChosen) {
      if (ranges.empty) return "unknown";
      const direct = curvatureOf(ranges, root, isChosen);
      const squares = direct === "unknown" ? withDefiniteFormsAsSquares(expr) : expr;
      if (squares === expr) return direct;
      const other = enclose(squares, bounds);
      return curvatureOf(other.ranges, other.root, isChosen);
    },
  };
}

export const isConvex = (curvature: Curvature): boolean => curvature === "affine" || curvature === "convex";

/** Whether body ≤ 0 at a point, to the rounding of its terms and of the sums inside them. */
export function holdsToRounding(body: Expr, point: Point): boolean {
  const allowed = ROUNDING * largestTerm(body, point);
  const value = evaluate(body, point);
  if (!(value > allowed) || isLinear(body)) return value <= allowed;
  // A point may be as long as a large model, so only the body's own variables are widened.
  const own = variablesOf(body);
  const places = new Map(own.map((index, k) => [index, k]));
  const [lower, upper] = [-1, 1].map((side) =>
    Float64Array.from(own, (index) => point[index] + side * ROUNDING * Math.abs(point[index])),
  );
  return (
    propertiesOf(
      substitute(body, (index) => variable(places.get(index) as number)),
      { lower, upper },
    ).range[0] <= allowed
  );
}
