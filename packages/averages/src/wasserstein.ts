/**
 * In: the worst mean of f over a Wasserstein ball. Out: λ·r + Σ wₛ·vₛ, with f(x, u) − λ·‖u − uₛ‖ ≤ vₛ throughout the ranges (Mohajerin
 * Esfahani and Kuhn). For a piece that is affine in u with slope g, that row is f(x, uₛ) + γ⁺·(upper − uₛ) + γ⁻·(uₛ − lower) ≤ vₛ, with
 * γ ≥ 0 and the dual norm of g − γ⁺ + γ⁻ at most λ. It is exact, by duality.
 */

import type { Reduction } from "@irop/compiler";
import { ball } from "@irop/compiler";
import {
  add,
  affineGradient,
  type Constraint,
  call,
  type Expr,
  type Gradient,
  maximum,
  mentions,
  multiply,
  nameOf,
  negate,
  norm,
  rangeOf,
  SumBuilder,
  scale,
  subtract,
  total,
  variablesOf,
  ZERO,
} from "@irop/model";
import { type Copier, type Extension, nameAt } from "./extension.ts";
import type { WorstMean } from "./integrand.ts";

export const WASSERSTEIN: Reduction = {
  name: "wasserstein-dual",
  guarantee: "exact",
  reason:
    "A worst mean is the least price·radius + mean level, where in each row of the history the level bounds the averaged expression, less the price times the distance from that row, throughout the ranges. For a piece that is affine in the uncertain data this is finite: the price bounds the dual norm of its slope, less multipliers of the ranges.",
};

/** The multipliers of one number's ends, each in units of its scale. */
type EndMultipliers = readonly { readonly index: number; readonly end: number; readonly multiplier: Expr }[];

export class Transport {
  private readonly moved: { readonly copy: Copier; readonly sizes: Map<number, Expr> }[] = [];

  constructor(
    private readonly extension: Extension,
    private readonly p: number,

    private readonly radius: Expr,
  ) {}

  private boundDualNorm(slopes: readonly Expr[], price: Expr, name: string): void {
    const { extension } = this;
    const boundSize = (slope: Expr, most: Expr): Expr => {
      for (const side of [slope, negate(slope)]) extension.require(name, subtract(side, most));
      return most;
    };
    if (this.p === 1 || slopes.length === 1) for (const slope of slopes) boundSize(slope, price);
    else if (this.p === 2) extension.require(name, subtract(norm(slopes), price));
    else {
      const sizes = slopes.map((slope) => boundSize(slope, extension.decision(extension.fresh("slope"), 0)));
      extension.require(name, subtract(total(sizes), price));
    }
  }

  private multipliersFor({ coordinates, weights, factors }: Gradient, price: Expr, name: string): EndMultipliers {
    const { extension } = this;
    const all: EndMultipliers[number][] = [];
    const slopes = coordinates.map((index, k) => {
      const slope = new SumBuilder().add(factors[k], weights[k] * extension.variables.scale[index]);
      for (const [side, end] of rangeOf(extension.model, index).entries()) {
        if (!Number.isFinite(end)) continue;
        const multiplier = extension.decision(extension.fresh("range"), 0);
        all.push({ index, end, multiplier });
        slope.add(multiplier, side ? -1 : 1);
      }
      return slope.build();
    });
    if (slopes.length > 0) this.boundDualNorm(slopes, price, name);
    return all;
  }

  /** In the 1-norm the least multiplier of an end is the same for every row. */
  private boundAffine(piece: Expr, gradient: Gradient, levels: readonly Expr[], price: Expr, name: string): void {
    const { extension } = this;
    let ends: EndMultipliers | undefined;
    for (const [row, level] of levels.entries()) {
      if (!ends || (ends.length > 0 && this.p !== 1 && gradient.coordinates.length > 1))
        ends = this.multipliersFor(gradient, price, name);
      const sum = new SumBuilder().add(extension.at(row)(piece)).add(level, -1);
      for (const { index, end, multiplier } of ends)
        sum.add(multiplier, Math.abs(end - extension.valueAt(row, index)) / extension.variables.scale[index]);
      extension.require(name, sum.build());
    }
  }

  /** A row whose numbers move throughout their ranges. In the 1-norm a move is a rise less a fall, which makes its size linear. */
  private movedRow(row: number): Transport["moved"][number] {
    const { extension } = this;
    const sizes = new Map<number, Expr>();
    const numberOf = (index: number): Expr => {
      const [value, unit] = [extension.valueAt(row, index), extension.variables.scale[index]];
      if (this.p !== 1) {
        const copy = extension.movingCopy(index, row);
        sizes.set(index, scale(subtract(copy, value), 1 / unit));
        return copy;
      }
      const name = nameOf(extension.model.variables, index);
      const [fall, rise] = rangeOf(extension.model, index).map((end, side) =>
        end === value
          ? ZERO
          : extension.uncertain(nameAt(`${name}.${side ? "rise" : "fall"}`, row), [0, Math.abs(end - value)], 0, unit),
      );
      sizes.set(index, scale(add(rise, fall), 1 / unit));
      return add(value, subtract(rise, fall));
    };
    this.moved[row] ??= { copy: extension.moving(row, numberOf), sizes };
    return this.moved[row];
  }

  private distanceOf(moves: readonly Expr[]): Expr {
    if (this.p === 1 || moves.length === 0) return total(moves);
    if (moves.length === 1) return call("abs", moves[0]);
    return this.p === 2 ? norm(moves) : maximum(moves.flatMap((move) => [move, negate(move)]));
  }

  private boundThroughout(
    piece: Expr,
    linked: readonly Constraint[],
    levels: readonly Expr[],
    price: Expr,
    name: string,
  ): void {
    const { extension } = this;
    const bodies = [piece, ...linked.map(({ body }) => body)];
    const numbers = [...new Set(bodies.flatMap((body) => variablesOf(body, extension.isUncertain)))];
    for (const [row, level] of levels.entries()) {
      const { copy, sizes } = this.movedRow(row);
      extension.impose(linked, copy);
      const value = copy(piece);
      const distance = this.distanceOf(numbers.map((index) => sizes.get(index) as Expr));
      extension.require(name, subtract(value, add(multiply(price, distance), level)));
    }
  }

  worstMean: WorstMean = (summands, name) => {
    const { extension } = this;
    const price = extension.decision(extension.fresh("price"), 0);
    const mean = new SumBuilder().add(multiply(price, this.radius));
    for (const { pieces, linked } of summands) {
      const levels = Array.from(extension.weights, () => extension.decision(extension.fresh("level")));
      for (const [row, level] of levels.entries()) mean.add(level, extension.weights[row]);
      for (const piece of pieces) {
        const isAdjusted = mentions(piece, extension.isRecourse);
        const gradient = isAdjusted ? undefined : affineGradient(piece, extension.isUncertain);
        if (gradient) this.boundAffine(piece, gradient, levels, price, name);
        else this.boundThroughout(piece, isAdjusted ? linked : [], levels, price, name);
      }
    }
    return mean.build();
  };
}

/** At this radius every row can move to its farthest corner, so the ball holds every distribution on the ranges. */
export function greatestTransport(extension: Extension, p: number): number {
  const { model, weights, variables } = extension;
  const farthest = (row: number): number[] =>
    model.coordinates.map(
      (index) =>
        Math.max(...rangeOf(model, index).map((end) => Math.abs(end - extension.valueAt(row, index)))) /
        variables.scale[index],
    );
  return weights.reduce((sum, weight, row) => sum + weight * ball(p).value(farthest(row)), 0);
}
