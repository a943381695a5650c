import { LAST_BITS, PROMISED_SHARE } from "../tolerances.ts";
import { atomOf } from "./atoms.ts";
import { type Expr, memoised, type Sum } from "./expr.ts";

/** A value for every variable, by its index. */
export type Point = Float64Array;

function monomial({ variables, partners, weights }: Sum, k: number, point: Point): number {
  const value = weights[k] * point[variables[k]];
  return partners === undefined || partners[k] < 0 ? value : value * point[partners[k]];
}

function flatValue(expr: Sum, point: Point): number {
  let value = expr.constant;
  for (let k = 0; k < expr.variables.length; k += 1) value += monomial(expr, k, point);
  return value;
}

/** Evaluates many expressions at one point. NaN means undefined there. */
export function evaluator(point: Point): (expr: Expr) => number {
  return memoised<number>((expr, valueAt) => {
    switch (expr.op) {
      case "constant":
        return expr.value;
      case "variable":
        return point[expr.index];
      case "sum": {
        let value = flatValue(expr, point);
        for (let k = 0; k < expr.terms.length; k += 1) value += expr.factors[k] * valueAt(expr.terms[k]);
        return value;
      }
      case "product":
        return valueAt(expr.left) * valueAt(expr.right);
      case "call":
        return atomOf(expr).value(valueAt(expr.argument));
      case "max":
        return expr.operands.reduce((most, operand) => Math.max(most, valueAt(operand)), -Infinity);
      case "norm":
        return Math.sqrt(expr.operands.reduce((squares, operand) => squares + valueAt(operand) ** 2, 0));
    }
  });
}

export function evaluate(expr: Expr, point: Point): number {
  if (expr.op === "variable") return point[expr.index];
  return expr.op === "sum" && expr.terms.length === 0 ? flatValue(expr, point) : evaluator(point)(expr);
}

/** The size of the largest term of the outermost sum: the yardstick of every tolerance. */
export function largestTerm(expr: Expr, point: Point): number {
  if (expr.op !== "sum") return Math.abs(evaluate(expr, point));
  let largest = Math.abs(expr.constant);
  for (let k = 0; k < expr.variables.length; k += 1) largest = Math.max(largest, Math.abs(monomial(expr, k, point)));
  if (expr.terms.length === 0) return largest;
  const valueAt = evaluator(point);
  for (let k = 0; k < expr.terms.length; k += 1)
    largest = Math.max(largest, Math.abs(expr.factors[k] * valueAt(expr.terms[k])));
  return largest;
}

/** The size below which a row's tolerance would be less than the rounding of its largest term. */
export const sizeForRounding = (largest: number): number => (LAST_BITS / 2 / PROMISED_SHARE) * largest;

/**
 * The largest term once the integer values are put in and gathered with the constant. They are exact, so a big M that
 * cancels widens no tolerance beyond its own rounding. A row of integer values alone is as large as its least weight.
 */
export function rowSize(expr: Expr, point: Point, integer: Uint8Array): number {
  const largest = largestTerm(expr, point);
  let hasInteger = false;
  for (let k = 0; expr.op === "sum" && k < expr.variables.length && !hasInteger; k += 1)
    hasInteger = integer[expr.variables[k]] !== 0;
  if (expr.op !== "sum" || !hasInteger) return largest;
  let [gathered, size, leastWeight] = [expr.constant, 0, Infinity];
  for (let k = 0; k < expr.variables.length; k += 1) {
    const partner = expr.partners?.[k] ?? -1;
    const isWhole = integer[expr.variables[k]] && (partner < 0 || integer[partner]);
    if (isWhole) gathered += monomial(expr, k, point);
    else size = Math.max(size, Math.abs(monomial(expr, k, point)));
    leastWeight = Math.min(leastWeight, isWhole ? Math.abs(expr.weights[k]) : 0);
  }
  const valueAt = evaluator(point);
  for (const [k, term] of expr.terms.entries()) size = Math.max(size, Math.abs(expr.factors[k] * valueAt(term)));
  if (expr.terms.length === 0) size = Math.max(size, leastWeight);
  return Math.min(largest, Math.max(size, Math.abs(gathered), sizeForRounding(largest)));
}
