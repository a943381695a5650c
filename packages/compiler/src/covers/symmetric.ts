/** Makes a shape of a norm on z = (u − ū) / scale. */
import { call, type Expr, maximum, scale } from "@irop/model";
import { type ProblemBuilder, signOf } from "./cover.ts";
import type { Shape } from "./shape.ts";

/** The k-th size is weights[k]·sizes[k], and is never negative. */
export interface Sizes {
  readonly weights: readonly number[];
  readonly sizes: readonly Expr[];
}

/** A norm that depends on the sizes |z| alone, and on no order among them. */
export interface Norm {
  readonly isCube?: boolean;
  readonly isRound?: boolean;

  /** Whether the unit ball's vertices are the unit vectors and their opposites. */
  readonly isDiamond?: boolean;
  value(sizes: readonly number[]): number;
  dual(sizes: Sizes, builder: ProblemBuilder): Expr;

  logVolume(dimension: number): number;
}

/** The `harmful` numbers move only in their own direction. */
export function symmetricShape(norm: Norm, builder: ProblemBuilder, harmful?: ReadonlyMap<number, number>): Shape {
  const { model, variables } = builder;
  const { scale: unit } = model.variables;
  const reach = 1 / norm.value([1]);
  const diagonal = (coordinates: readonly number[], length: number): number[][] =>
    coordinates.map((index, i) => coordinates.map((_, j) => (i === j ? length * unit[index] : 0)));
  return {
    symmetric: true,
    isCube: norm.isCube === true,

    get logVolume() {
      return model.coordinates.reduce(
        (total, index) => total + Math.log(unit[index]),
        norm.logVolume(model.coordinates.length),
      );
    },

    corners: norm.isDiamond
      ? (coordinates) => [...diagonal(coordinates, reach), ...diagonal(coordinates, -reach)]
      : undefined,
    reach: (index) => [
      harmful?.get(index) === 1 ? 0 : -reach * unit[index],
      harmful?.get(index) === -1 ? 0 : reach * unit[index],
    ],
    gauge: (coordinates, offsets) => norm.value(offsets.map((offset, k) => Math.abs(offset) / unit[coordinates[k]])),
    support({ coordinates, weights, factors: written }) {
      const factors = written.map((factor, k) => {
        const direction = harmful?.get(coordinates[k]);
        return direction ? maximum([scale(factor, direction * Math.sign(weights[k])), 0]) : factor;
      });
      const signs = factors.map((factor) => signOf(factor, variables));
      const sizes = factors.map((factor, k) => (signs[k] === 0 && !norm.isRound ? call("abs", factor) : factor));
      return norm.dual(
        { sizes, weights: weights.map((weight, k) => Math.abs(weight) * unit[coordinates[k]] * (signs[k] || 1)) },
        builder,
      );
    },
  };
}
