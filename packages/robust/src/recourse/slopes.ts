/** The rows of a block to first order. */

import type { Block } from "@irop/geometry";
import { type Expr, gradientInto, isLinear, type LinearParts, linearParts, type Point, Tape } from "@irop/model";

/** The gradient in the coordinates of Σ multiplier·row. */
export function slopesOf({ rows, coordinates }: Block, multipliers: ArrayLike<number>, point: Point): number[] {
  const position = new Map(coordinates.map((index, k) => [index, k]));
  const slopes = coordinates.map(() => 0);
  for (const [row, { body }] of rows.entries()) {
    if (!multipliers[row]) continue;
    const { variables, weights } = linearisedAt(body, point);
    for (let k = 0; k < variables.length; k += 1)
      if (position.has(variables[k])) slopes[position.get(variables[k]) as number] -= multipliers[row] * weights[k];
  }
  return slopes;
}

/** The tangent of an expression at a point, with the constant that makes it equal there. */
export function linearisedAt(body: Expr, point: Point): LinearParts {
  if (isLinear(body)) return linearParts(body);
  const tape = new Tape();
  const root = tape.add(body);
  const values = tape.evaluate(point);
  const adjoints = new Float64Array(tape.size);
  gradientInto(tape, values, root, adjoints);
  const [variables, weights] = [tape.leaves.map((leaf) => tape.datum[leaf]), tape.leaves.map((leaf) => adjoints[leaf])];
  return {
    constant: variables.reduce((rest, index, k) => rest - weights[k] * point[index], values[root]),
    variables,
    weights,
  };
}
