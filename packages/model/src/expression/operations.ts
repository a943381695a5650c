/** Constructors that fold constants and pull factors outward, so that equal parts look alike. */

import { ENTIRE } from "../arithmetic/interval.ts";
import { RESIDUE } from "../tolerances.ts";
import { atomOf } from "./atoms.ts";
import {
  type Call,
  type Constant,
  constant,
  type Expr,
  type FunctionName,
  memoised,
  ONE,
  operandsOf,
  summandsOf,
  ZERO,
} from "./expr.ts";
import { SumBuilder } from "./sum-builder.ts";

type Operand = Expr | number;

const lift = (operand: Operand): Expr => (typeof operand === "number" ? constant(operand) : operand);

export function total(operands: Iterable<Operand>): Expr {
  const sum = new SumBuilder();
  for (const operand of operands) sum.add(lift(operand));
  return sum.build();
}

export const add = (...operands: Operand[]): Expr => total(operands);

export const subtract = (left: Operand, right: Operand): Expr =>
  new SumBuilder().add(lift(left)).add(lift(right), -1).build();

export const scale = (expr: Expr, factor: number): Expr =>
  factor === 1 ? expr : new SumBuilder().add(expr, factor).build();

export const negate = (expr: Expr): Expr => scale(expr, -1);

/** expr as factor·core, where the core is no multiple of something simpler. */
export function factored(expr: Expr): [factor: number, core: Expr] {
  const single = expr.op === "sum" && expr.constant === 0 && expr.variables.length + expr.terms.length === 1;
  return single ? summandsOf(expr).summands[0] : [1, expr];
}

/** Structural equality, looked for only a few levels deep. */
function alike(a: Expr, b: Expr, depth = 3): boolean {
  if (a === b) return true;
  if (a.op === "variable" && b.op === "variable") return a.index === b.index;
  if (depth === 0) return false;
  if (a.op === "call" && b.op === "call") {
    return (
      a.name === b.name && a.parameter === b.parameter && a.law === b.law && alike(a.argument, b.argument, depth - 1)
    );
  }
  if (a.op !== "sum" || b.op !== "sum" || a.constant !== b.constant) return false;
  if (a.variables.length !== b.variables.length || a.terms.length !== b.terms.length) return false;
  return (
    a.variables.every(
      (index, k) => index === b.variables[k] && a.weights[k] === b.weights[k] && a.partners?.[k] === b.partners?.[k],
    ) && a.terms.every((term, k) => a.factors[k] === b.factors[k] && alike(term, b.terms[k], depth - 1))
  );
}

/** The k with expr = k·base, if there is one. */
function ratio(expr: Expr, base: Expr): number | undefined {
  if (alike(expr, base)) return 1;
  const [ofExpr, ofBase] = [summandsOf(expr), summandsOf(base)];
  if (ofExpr.summands.length !== ofBase.summands.length || ofExpr.summands.length === 0 || ofExpr.summands.length > 16)
    return undefined;
  const factors = ofExpr.summands.map(
    ([factor, term]) => factor / (ofBase.summands.find(([, other]) => alike(term, other))?.[0] ?? Number.NaN),
  );
  const [k] = factors;
  const isSameConstant =
    Math.abs(ofExpr.constant - k * ofBase.constant) <= RESIDUE.logarithm * Math.abs(ofExpr.constant);
  return factors.every((factor) => factor === k) && isSameConstant ? k : undefined;
}

/** x·log(k·x) as a function of one argument, whose convexity then shows. */
function entropyOf(x: Expr, log: Expr): Expr | undefined {
  if (log.op !== "call" || log.name !== "log") return undefined;
  const k = ratio(log.argument, x);
  return k === undefined ? undefined : scale(call("xlogx", log.argument), 1 / k);
}

/** The k, a and b with expr = k·(log a − log b), however that is written. */
function logRatioOf(expr: Expr): [k: number, a: Expr, b: Expr] | undefined {
  const { constant: offset, summands } = summandsOf(expr);
  const logs = summands.flatMap(([, term]) => (term.op === "call" && term.name === "log" ? [term.argument] : []));
  if (logs.length !== summands.length || logs.length === 0) return undefined;
  const [[k]] = summands;
  if (logs.length === 2) return offset === 0 && summands[1][0] === -k ? [k, logs[0], logs[1]] : undefined;
  if (logs.length > 2) return undefined;
  if (offset !== 0) return [k, logs[0], constant(Math.exp(-offset / k))];
  const [factor, core] = factored(logs[0]);
  const isReciprocal = (part: Expr): part is Call =>
    part.op === "call" && part.name === "power" && part.parameter === -1;
  if (isReciprocal(core)) return [k, constant(factor), core.argument];
  if (core.op === "product" && isReciprocal(core.right)) return [k, scale(core.left, factor), core.right.argument];
  return [k, logs[0], ONE];
}

/** Joins a − b and 1 / (log a − log b) among the factors into their logarithmic mean, which has a value where a = b. */
function withLogarithmicMeans(factors: readonly Expr[]): readonly Expr[] {
  for (const [at, written] of factors.entries()) {
    const [outer, core] = factored(written);
    const isReciprocal = core.op === "call" && core.name === "power" && core.parameter === -1;
    const [k, a, b] = (isReciprocal && logRatioOf(core.argument)) || [];
    if (k === undefined || a === undefined || b === undefined) continue;
    const multiples = factors.map((factor) => ratio(factor, subtract(a, b)));
    const partner = multiples.findIndex((multiple) => multiple !== undefined);
    if (partner < 0) continue;
    const mean = scale(multiply(b, call("logmean", divide(a, b))), (outer * (multiples[partner] as number)) / k);
    // Where both logarithms were written, both arguments must still be positive.
    const guard = summandsOf((core as Call).argument).summands.length === 2 ? multiply(ZERO, call("log", b)) : ZERO;
    return withLogarithmicMeans(factors.with(at, add(mean, guard)).toSpliced(partner, 1));
  }
  return factors;
}

function mayBeUndefined(root: Expr): boolean {
  return memoised<boolean>(
    (expr, recur) => (expr.op === "call" && !atomOf(expr).defined(ENTIRE)) || operandsOf(expr).some(recur),
  )(root);
}

export function multiply(left: Expr, right: Expr): Expr {
  if (left.op === "constant") {
    // A factor of 0 does not make an undefined term defined.
    if (left.value === 0 && mayBeUndefined(right)) return { op: "product", left, right };
    return Number.isNaN(left.value) ? left : scale(right, left.value);
  }
  if (right.op === "constant") return multiply(right, left);
  const [[leftFactor, a], [rightFactor, b]] = [factored(left), factored(right)];
  let core: Expr = { op: "product", left: a, right: b };
  if (alike(a, b)) core = power(a, 2);
  else core = entropyOf(a, b) ?? entropyOf(b, a) ?? core;
  return new SumBuilder().add(core, leftFactor * rightFactor).build();
}

export const divide = (left: Expr, right: Expr): Expr => multiply(left, power(right, -1));

export function applyCall(like: Omit<Call, "argument">, argument: Expr): Expr {
  const value = argument.op === "constant" ? atomOf(like).value(argument.value) : undefined;
  // A value that has overflowed or underflowed is left as a formula, which intervals can still enclose.
  const isLost = value === Infinity || value === -Infinity || (value === 0 && like.name === "exp");
  return value === undefined || (isLost && Number.isFinite((argument as Constant).value))
    ? { ...like, argument }
    : constant(value);
}

export function call(name: Exclude<FunctionName, "power" | "cdf">, argument: Expr): Expr {
  const [factor, core] = name === "abs" ? factored(argument) : [1, argument];
  return scale(applyCall({ op: "call", name, parameter: 0 }, core), Math.abs(factor));
}

/** The operands whose 2-norm is the square root of the expression, if it is a sum of squares. */
function rootsOfSquares(expr: Expr): Expr[] | undefined {
  const { constant: offset, summands } = summandsOf(expr);
  const roots: Expr[] = offset > 0 ? [constant(Math.sqrt(offset))] : [];
  for (const [factor, term] of summands) {
    if (factor < 0 || term.op !== "call" || term.name !== "power" || term.parameter !== 2) return undefined;
    roots.push(scale(term.argument, Math.sqrt(factor)));
  }
  return offset < 0 ? undefined : roots;
}

/** A factor is taken out of a power only if that leaves it far from overflow and underflow. */
const LARGEST_FACTOR = 1e30;

export function power(base: Expr, exponent: number): Expr {
  if (exponent === 1) return base;
  if (exponent === 0) return ONE;
  const roots = exponent === 0.5 && base.op !== "constant" ? rootsOfSquares(base) : undefined;
  if (roots) return norm(roots);
  const [factor, core] = factored(base);
  const outer = factor ** exponent;
  if (factor !== 1 && Math.abs(outer) > 1 / LARGEST_FACTOR && Math.abs(outer) < LARGEST_FACTOR)
    return scale(power(core, exponent), outer);
  if (
    base.op === "call" &&
    base.name === "power" &&
    base.parameter > 0 &&
    [base.parameter, exponent].every(Number.isInteger)
  ) {
    return power(base.argument, base.parameter * exponent);
  }
  return applyCall({ op: "call", name: "power", parameter: exponent }, base);
}

/** With a variable exponent the base must be positive. */
export function raise(base: Expr, exponent: Expr): Expr {
  return exponent.op === "constant" ? power(base, exponent.value) : call("exp", multiply(exponent, call("log", base)));
}

export function maximum(operands: readonly Operand[]): Expr {
  let greatest = -Infinity;
  const rest: Expr[] = [];
  for (const operand of operands.map(lift).flatMap((one) => (one.op === "max" ? one.operands : [one]))) {
    if (operand.op === "constant") greatest = Math.max(greatest, operand.value);
    else rest.push(operand);
  }
  if (rest.length === 0 || !(greatest < Infinity)) return constant(greatest);
  if (greatest > -Infinity) rest.push(constant(greatest));
  return rest.length === 1 ? rest[0] : { op: "max", operands: rest };
}

export const minimum = (operands: readonly Operand[]): Expr =>
  negate(maximum(operands.map((one) => negate(lift(one)))));

export function norm(operands: readonly Expr[]): Expr {
  let fixed = 0;
  const rest: Expr[] = [];
  for (const operand of operands) {
    if (operand.op === "constant") fixed = Math.hypot(fixed, operand.value);
    else rest.push(operand);
  }
  if (rest.length === 0 || Number.isNaN(fixed)) return fixed === 0 ? ZERO : constant(fixed);
  if (fixed > 0) rest.push(constant(fixed));
  return rest.length === 1 ? call("abs", rest[0]) : { op: "norm", operands: rest };
}

/** Balanced, so that a long product is a shallow graph. */
export function productOf(written: readonly Expr[]): Expr {
  const factors = withLogarithmicMeans(written);
  if (factors.length <= 1) return factors[0] ?? ONE;
  const half = factors.length >> 1;
  return multiply(productOf(factors.slice(0, half)), productOf(factors.slice(half)));
}

/** The same operation on other operands. */
export function rebuilt(expr: Exclude<Expr, { op: "constant" | "variable" | "sum" }>, operands: readonly Expr[]): Expr {
  if (expr.op === "product") return multiply(operands[0], operands[1]);
  if (expr.op !== "call") return expr.op === "max" ? maximum(operands) : norm(operands);
  if (expr.name === "power") return power(operands[0], expr.parameter);
  return expr.name === "cdf" ? applyCall(expr, operands[0]) : call(expr.name, operands[0]);
}
