/** Sums, products and powers, of numbers and of formulas. */

import { fail, listed, plural, type Span } from "@irop/dsl";
import { excessOf, quotient, slopedLine } from "@irop/formats";
import {
  constant,
  constantOf,
  type Expr,
  maximum,
  minimum,
  productOf,
  raise,
  type SumBuilder,
  total,
} from "@irop/model";
import { refuseUnknown } from "../syntax/ampl.ts";
import type { Item, NodeOf } from "../syntax/tree.ts";
import { compileLoop } from "./loops.ts";
import { partsOfTuple, type Scope } from "./scope.ts";
import { addTo, exprOf, moves, type Scalar, scalarOf } from "./terms.ts";

export function checked(value: number, span: Span): number {
  return Number.isNaN(value)
    ? fail(span, "This has no value: it is outside a function's domain, or divides by zero.")
    : value;
}

/** Only `Infinity` itself may be infinite. */
const finite = (value: number, span: Span): number =>
  Number.isFinite(value)
    ? value
    : fail(span, "This has no finite value: it is outside a function's domain, divides by zero or overflows.");

function addFormula(sum: SumBuilder, formula: Expr, factor: number, span: Span, { context }: Scope): void {
  if (formula.op === "constant") checked(formula.value, span);
  else context.meter.charge("nonlinear", 1, span);
  if (formula.op === "sum") context.meter.charge("coefficients", formula.weights.length + formula.terms.length, span);
  sum.add(formula, factor);
}

/** Refuses operands that move, for a function that no formula can follow. */
function onlyOfNumbers(
  name: string,
  operands: readonly Scalar[],
  value: (numbers: number[]) => number,
  span: Span,
): (parts: Expr[]) => Expr {
  if (operands.some(({ hasVariables }) => hasVariables)) fail(span, `irop does not read "${name}" of a variable.`);
  return (parts) => {
    if (parts.every(({ op }) => op === "constant")) return constant(finite(value(parts.map(constantOf)), span));
    const moving = operands.flatMap(({ carriers }) => carriers).filter((carrier) => carrier.moves);
    return fail(
      span,
      `This takes "${name}" of ${listed(moving.map((carrier) => `"${carrier.name}"`))}, which is uncertain, and irop cannot follow its jumps.`,
      "Leave it out here, or make the param that it defines uncertain instead.",
    );
  };
}

/** A function of its operands. Without a formula, they must not move. */
export function applied(
  name: string,
  span: Span,
  scope: Scope,
  operands: readonly Scalar[],
  value: (numbers: number[]) => number,
  formula?: (parts: Expr[]) => Expr,
): Scalar {
  for (const carrier of formula ? [] : operands.flatMap(({ carriers }) => carriers)) scope.context.rounded.add(carrier);
  const combine = formula ?? onlyOfNumbers(name, operands, value, span);
  const number = (): number => {
    const numbers = operands.map((operand) => operand.number());
    return (numbers.every(Number.isFinite) ? finite : checked)(value(numbers), span);
  };
  const scalar = scalarOf(span, operands, number, (sum, factor) =>
    addFormula(sum, combine(operands.map(exprOf)), factor, span, scope),
  );
  return scalar.hasVariables ? asFactors(scalar, scalar, scope) : scalar;
}

function asFactors(scalar: Scalar, { carriers }: Scalar, { context }: Scope): Scalar {
  for (const carrier of carriers) context.factors.add(carrier);
  return scalar;
}

export function compileSum({ operands, signs, span }: NodeOf<"sum">, scope: Scope): Scalar {
  const parts = operands.map((operand) => scope.scalar(operand));
  const number = (): number => {
    let value = 0;
    for (let k = 0; k < parts.length; k += 1) value += signs[k] * parts[k].number();
    return checked(value, span);
  };
  return scalarOf(span, parts, number, (sum, factor) => {
    for (let k = 0; k < parts.length; k += 1) addTo(sum, parts[k], signs[k] * factor);
  });
}

const coefficient = (value: number, span: Span): number =>
  Number.isFinite(value) ? value : fail(span, "This gives a variable a coefficient that is not finite.");

function product(left: Scalar, right: Scalar, span: Span, scope: Scope): Scalar {
  const scalar = scalarOf(
    span,
    [left, right],
    () => checked(left.number() * right.number(), span),
    (sum, factor) => {
      if (!moves(left)) right.emit(sum, coefficient(factor * left.number(), span));
      else if (!moves(right)) left.emit(sum, coefficient(factor * right.number(), span));
      else addFormula(sum, productOf([exprOf(left), exprOf(right)]), factor, span, scope);
    },
  );
  if (left.hasVariables) asFactors(scalar, right, scope);
  return right.hasVariables ? asFactors(scalar, left, scope) : scalar;
}

function ratio(above: Scalar, below: Scalar, span: Span, scope: Scope): Scalar {
  const divisor = (): number => below.number() || fail(span, "This divides by zero.");
  const scalar = scalarOf(
    span,
    [above, below],
    () => checked(above.number() / divisor(), span),
    (sum, factor) => {
      if (!moves(below)) above.emit(sum, coefficient(factor / divisor(), span));
      else addFormula(sum, quotient(exprOf(above), exprOf(below)), factor, span, scope);
    },
  );
  return scalar.hasVariables ? asFactors(scalar, below.hasVariables ? scalar : below, scope) : scalar;
}

/** It has the sign of the divisor, and x mod 0 is x. */
function remainder([x, y]: number[]): number {
  const rest = y === 0 ? x : x % y;
  return rest * y < 0 ? rest + y : rest + 0;
}

export function compileArithmetic({ operator, span, ...operands }: NodeOf<"binary">, scope: Scope): Scalar {
  const [left, right] = [scope.scalar(operands.left), scope.scalar(operands.right)];
  const of = (value: (numbers: number[]) => number, formula?: (parts: Expr[]) => Expr): Scalar =>
    applied(operator, span, scope, [left, right], value, formula);
  if (operator === "*") return product(left, right, span, scope);
  if (operator === "/") return ratio(left, right, span, scope);
  if (operator === "^")
    return of(
      ([x, y]) => x ** y,
      ([x, y]) => raise(x, y),
    );
  if (operator === "less")
    return of(
      ([x, y]) => Math.max(0, x - y),
      ([x, y]) => excessOf(x, y),
    );
  return of(operator === "mod" ? remainder : ([x, y]) => Math.trunc(x / y));
}

const AGGREGATES = new Map<string, readonly [start: number, (a: number, b: number) => number, (parts: Expr[]) => Expr]>(
  [
    ["sum", [0, (a, b) => a + b, total]],
    ["prod", [1, (a, b) => a * b, productOf]],
    ["min", [Infinity, Math.min, minimum]],
    ["max", [-Infinity, Math.max, maximum]],
  ],
);

export function compileAggregate({ name, domain, body, span }: NodeOf<"iterated">, outer: Scope): Scalar {
  const [start, join, formula] =
    AGGREGATES.get(name.text) ??
    refuseUnknown(name, "iterated operator", [...AGGREGATES.keys(), "setof", "forall", "exists"]);
  const { scope, run } = compileLoop(domain, outer);
  const part = scope.scalar(body);
  const requireSome = (count: number): unknown =>
    count > 0 || Number.isFinite(start) || fail(span, `This ${name.text} is over no values.`);
  const number = (): number => {
    let [value, count] = [start, 0];
    run(() => {
      value = join(value, part.number());
      count += 1;
    });
    requireSome(count);
    return checked(value, span);
  };
  if (name.text === "sum")
    return scalarOf(span, [part], number, (sum, factor) => void run(() => part.emit(sum, factor)));
  return scalarOf(span, [part], number, (sum, factor) => {
    const parts: Expr[] = [];
    run(() => {
      scope.context.meter.charge("nonlinear", 1, span);
      parts.push(exprOf(part));
    });
    requireSome(parts.length);
    addFormula(sum, formula(parts), factor, span, scope);
  });
}

function compileItems(
  items: readonly Item[],
  outer: Scope,
): { scalars: Scalar[]; list<T>(read: (scalar: Scalar) => T): T[] } {
  const loops = items.map(({ domain }) => compileLoop(domain, outer));
  const scalars = items.map(({ value }, k) =>
    loops[k].scope.data(loops[k].scope.term(value), "A breakpoint or a slope"),
  );
  return {
    scalars,
    list<T>(read: (scalar: Scalar) => T) {
      const values: T[] = [];
      for (const [k, { run }] of loops.entries())
        run(() => {
          outer.context.meter.charge("nonlinear", 1, scalars[k].span);
          values.push(read(scalars[k]));
        });
      return values;
    },
  };
}

/** AMPL's `<<breakpoints; slopes>> x`, or `(x, zero)` for a line that is 0 elsewhere than at 0. */
export function compilePiecewise(node: NodeOf<"piecewise">, scope: Scope): Scalar {
  const { span } = node;
  const [breakpoints, slopes] = [compileItems(node.breakpoints, scope), compileItems(node.slopes, scope)];
  const operands = partsOfTuple(scope.term(node.operand)).map((term) => scope.as(term, "scalar"));
  if (operands.length > 2)
    fail(node.operand.span, "Expected a value here, or a value and the place at which the line is 0.");
  const line = (read: (scalar: Scalar) => Expr): Expr => {
    const [points, rises] = [breakpoints, slopes].map(({ list }) => list((scalar) => scalar.number()));
    if (rises.length !== points.length + 1)
      fail(
        span,
        `This has ${plural(points.length, "breakpoint")}, so it needs ${plural(points.length + 1, "slope")}, and not ${rises.length}.`,
      );
    if (points.some((point, k) => point < points[k - 1])) fail(span, "The breakpoints must be in rising order.");
    if (![...points, ...rises].every(Number.isFinite)) fail(span, "The breakpoints and the slopes must be finite.");
    const [x, zero] = operands.map(read);
    return slopedLine(breakpoints.list(read), slopes.list(read), x, zero);
  };
  const number = (): number => constantOf(line((part) => constant(part.number())));
  const scalar = scalarOf(span, [...breakpoints.scalars, ...slopes.scalars, ...operands], number, (sum, factor) =>
    addFormula(sum, line(exprOf), factor, span, scope),
  );
  return asFactors(scalar, scalar, scope);
}
