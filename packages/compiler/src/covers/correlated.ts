/** (u − ū)ᵀ Σ⁻¹ (u − ū) ≤ r². With Σ = L·Lᵀ the set is ū + r·L·(unit ball), and its support is ‖Lᵀγ‖₂. */

import {
  choleskyFactor,
  type Expr,
  type Model,
  norm,
  type SquareMatrix,
  SumBuilder,
  submatrix,
  whiteningOf,
  ZERO,
} from "@irop/model";
import { logUnitBall } from "./ball.ts";
import type { Shape } from "./shape.ts";

const dot = (a: readonly number[], b: readonly number[]): number => a.reduce((sum, entry, k) => sum + entry * b[k], 0);

export function correlatedShape(sigma: SquareMatrix, model: Model): Shape {
  const all = model.coordinates;
  const position = new Map(all.map((index, k) => [index, k]));
  const positions = (coordinates: readonly number[]): number[] =>
    coordinates.map((index) => position.get(index) as number);
  const spread = (coordinates: readonly number[], values: readonly number[]): number[] => {
    const dense = all.map(() => 0);
    for (const [k, at] of positions(coordinates).entries()) dense[at] = values[k];
    return dense;
  };
  // The shadow of the ellipsoid on some coordinates has their part of Σ as its matrix.
  const axes = (coordinates: readonly number[]): number[][] => choleskyFactor(submatrix(sigma, positions(coordinates)));
  const factor = axes(all);
  const whitening = whiteningOf(sigma);
  return {
    symmetric: false,
    isCube: false,
    logVolume: factor.reduce((sum, row, k) => sum + Math.log(row[k]), logUnitBall(all.length)),
    reach(index) {
      const [k] = positions([index]);
      return [-Math.sqrt(sigma[k][k]), Math.sqrt(sigma[k][k])];
    },
    gauge(coordinates, offsets) {
      const dense = spread(coordinates, offsets);
      return Math.sqrt(whitening.reduce((squares, row) => squares + dot(row, dense) ** 2, 0));
    },
    support({ coordinates, weights, factors }) {
      const axisRows = axes(coordinates);
      const column = (j: number): Expr =>
        axisRows.reduce((sum, row, i) => sum.add(factors[i], row[j] * weights[i]), new SumBuilder()).build();
      return coordinates.length === 0 ? ZERO : norm(coordinates.map((_, j) => column(j)));
    },
  };
}
