import { type Expr, memoised, mentions, ONE, operandsOf, variable } from "../expression/expr.ts";
import { multiply } from "../expression/operations.ts";
import { SumBuilder } from "../expression/sum-builder.ts";

/** The partial derivative in `coordinates[k]` is weights[k]·factors[k]; no factor depends on a coordinate. */
export interface Gradient {
  readonly coordinates: number[];
  readonly weights: number[];
  readonly factors: Expr[];
}

function push(gradient: Gradient, coordinate: number, weight: number, factor: Expr): void {
  gradient.coordinates.push(coordinate);
  gradient.weights.push(weight);
  gradient.factors.push(factor);
}

function mergeRepeated(gradient: Gradient): Gradient {
  const { coordinates, weights, factors } = gradient;
  if (coordinates.every((coordinate, k) => k === 0 || coordinates[k - 1] < coordinate)) return gradient;
  const entries = new Map<number, number[]>();
  for (const [k, coordinate] of coordinates.entries()) {
    if (entries.has(coordinate)) entries.get(coordinate)?.push(k);
    else entries.set(coordinate, [k]);
  }
  const merged: Gradient = { coordinates: [], weights: [], factors: [] };
  for (const [coordinate, places] of [...entries].sort(([a], [b]) => a - b)) {
    if (places.length === 1) push(merged, coordinate, weights[places[0]], factors[places[0]]);
    else
      push(merged, coordinate, 1, places.reduce((sum, k) => sum.add(factors[k], weights[k]), new SumBuilder()).build());
  }
  return merged;
}

/** The gradient in the chosen variables, if the expression is affine in them whatever the others are. */
export function affineGradient(root: Expr, isCoordinate: (index: number) => boolean): Gradient | undefined {
  return memoised<Gradient | undefined>((expr, recur) => {
    const gradient: Gradient = { coordinates: [], weights: [], factors: [] };
    const include = (part: Expr, weight: number, other: Expr): boolean => {
      const inner = recur(part);
      for (const [k, coordinate] of inner?.coordinates.entries() ?? []) {
        const { weights, factors } = inner as Gradient;
        push(gradient, coordinate, weight * weights[k], multiply(factors[k], other));
      }
      return inner !== undefined;
    };
    if (expr.op === "variable" && isCoordinate(expr.index)) push(gradient, expr.index, 1, ONE);
    else if (expr.op === "sum") {
      for (let k = 0; k < expr.variables.length; k += 1) {
        const first = expr.variables[k];
        const second = expr.partners === undefined ? -1 : expr.partners[k];
        const secondMoves = second >= 0 && isCoordinate(second);
        if (isCoordinate(first)) {
          if (secondMoves) return undefined;
          push(gradient, first, expr.weights[k], second < 0 ? ONE : variable(second));
        } else if (secondMoves) push(gradient, second, expr.weights[k], variable(first));
      }
      if (!expr.terms.every((term, k) => include(term, expr.factors[k], ONE))) return undefined;
    } else if (expr.op === "product") {
      const [moving, still] = mentions(expr.right, isCoordinate) ? [expr.right, expr.left] : [expr.left, expr.right];
      if (mentions(still, isCoordinate) || !include(moving, 1, still)) return undefined;
    } else if (operandsOf(expr).some((operand) => recur(operand)?.coordinates.length !== 0)) return undefined;
    return mergeRepeated(gradient);
  })(root);
}

/** Whether the expression is affine in the chosen variables, whatever the others are. A long flat sum is not taken apart. */
export function isAffineIn(expr: Expr, isChosen: (index: number) => boolean): boolean {
  if (expr.op !== "sum" || expr.terms.length > 0) return affineGradient(expr, isChosen) !== undefined;
  return (
    expr.partners?.every((partner, k) => partner < 0 || !isChosen(partner) || !isChosen(expr.variables[k])) ?? true
  );
}
