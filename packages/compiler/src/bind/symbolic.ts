/** Compiles expressions with variables to closures that add straight into a sum, with no object for a linear term. */

import { piecewiseOf } from "@irop/draft";
import { AVERAGES, type Expression, type ExpressionOf, partsOf } from "@irop/dsl";
import {
  call,
  type Expr,
  type FunctionName,
  maximum,
  mentions,
  minimum,
  multiply,
  power,
  productOf,
  raise,
  SumBuilder,
  ZERO,
} from "@irop/model";
import { averageEmitter } from "./averages.ts";
import { compileCondition, compileLoop, compileMember, compileNumber, compilePosition, usesIndices } from "./data.ts";
import { compilePolyline } from "./piecewise.ts";
import type { Binding, Scope } from "./scope.ts";

/** Adds factor × the expression to the sum. */
export type Emitter = (sum: SumBuilder, factor: number) => void;

/** The meter is consulted once in this many terms. */
const BATCH = 4096;

/** A weight of 0 drops a term, unless some scenario would leave the term undefined. */
function addTerm(sum: SumBuilder, value: Expr, factor: number, scope: Scope): void {
  const kept = factor === 0 && value.op !== "constant" ? multiply(ZERO, value) : ZERO;
  if (mentions(kept, scope.isUncertain)) sum.add(kept);
  else sum.add(value, factor);
}

function compileReference(expression: ExpressionOf<"reference">, scope: Scope): Emitter {
  const binding = scope.globals.get(expression.name.text) as Binding & { kind: "variable" | "let" };
  const position = compilePosition(expression, binding.domain, scope);
  if (binding.kind === "let") {
    return (sum, factor) => {
      const at = position();
      binding.want?.(at, expression.span);
      const value = binding.values[at];
      if (value.op === "sum")
        scope.meter.charge("coefficients", value.variables.length + value.terms.length, expression.span);
      addTerm(sum, value, factor, scope);
    };
  }
  const { first, certain } = binding;
  let uncharged = 0;
  return (sum, factor) => {
    const at = position();
    if (certain?.has(at)) sum.addConstant(factor * (certain.get(at) as number));
    else sum.addMonomial(factor, first + at);
    uncharged = (uncharged + 1) % BATCH;
    if (uncharged === 0) scope.meter.charge("coefficients", BATCH, expression.span);
  };
}

function compileProduct({ operands, inverted, span }: ExpressionOf<"product">, scope: Scope): Emitter {
  const isData = operands.map((operand) => scope.isData(operand));
  const select = <T>(items: readonly T[], data: boolean): T[] => items.filter((_, k) => isData[k] === data);
  const coefficient = compileNumber(
    { kind: "product", operands: select(operands, true), inverted: select(inverted, true), span },
    scope,
  );
  const [moving, divides] = [select(operands, false), select(inverted, false)];
  const emit =
    moving.length === 1 && !divides[0]
      ? compileEmitter(moving[0], scope)
      : nonlinear({ span }, scope, moving, (parts) =>
          productOf(parts.map((part, k) => (divides[k] ? power(part, -1) : part))),
        );
  return (sum, factor) => {
    const weight = factor * coefficient();
    if (!Number.isFinite(weight)) scope.fail(span, "This gives a variable an infinite coefficient.");
    emit(sum, weight);
  };
}

function addChecked(
  sum: SumBuilder,
  value: Expr,
  factor: number,
  { span }: Pick<Expression, "span">,
  scope: Scope,
): void {
  if (value.op === "constant" && Number.isNaN(value.value))
    scope.fail(span, "This has no value: it is outside the function's domain, or divides by zero.");
  if (value.op !== "sum" || value.terms.length > 0) scope.meter.charge("nonlinear", 1, span);
  addTerm(sum, value, factor, scope);
}

/** An operand that does not use every index is built once for each value of those that it does, and the graph shares it. */
function compileShared(operand: Expression, scope: Scope): () => Expr {
  const build = compileExpr(operand, scope);
  const slots = [...scope.indices].flatMap(([name, slot]) => (usesIndices(operand, new Set([name])) ? [slot] : []));
  const isVariable = operand.kind === "reference" && scope.bindingOf(operand.name.text)?.kind !== "let";
  if (slots.length === scope.indices.size || scope.hasArguments || isVariable || scope.isData(operand)) return build;
  const known = new Map<string, Expr>();
  return () => {
    const key = JSON.stringify(slots.map((slot) => scope.slots[slot]));
    if (!known.has(key)) known.set(key, build());
    return known.get(key) as Expr;
  };
}

function nonlinear(
  place: Pick<Expression, "span">,
  scope: Scope,
  operands: readonly Expression[],
  combine: (parts: Expr[]) => Expr,
): Emitter {
  const parts = operands.map((operand) => compileShared(operand, scope));
  return (sum, factor) => addChecked(sum, combine(parts.map((part) => part())), factor, place, scope);
}

const COMBINERS: Record<string, (parts: Expr[]) => Expr> = {
  min: minimum,
  max: maximum,
  prod: productOf,
  sqrt: ([argument]) => power(argument, 0.5),
};

function compileAggregate(expression: ExpressionOf<"aggregate">, scope: Scope): Emitter {
  const loop = compileLoop(expression.indexing, scope);
  if (expression.name.text === "sum") {
    const emit = compileEmitter(expression.body, loop.scope);
    return (sum, factor) => loop.run(() => emit(sum, factor));
  }
  const body = compileExpr(expression.body, loop.scope);
  return (sum, factor) => {
    const parts: Expr[] = [];
    loop.run(() => {
      scope.meter.charge("nonlinear", 1, expression.span);
      parts.push(body());
    });
    if (parts.length === 0 && expression.name.text !== "prod")
      scope.fail(expression.span, `This ${expression.name.text} is over no values.`);
    addChecked(sum, COMBINERS[expression.name.text](parts), factor, expression, scope);
  };
}

export function compileEmitter(expression: Expression, scope: Scope): Emitter {
  if (scope.isData(expression)) {
    const value = compileNumber(expression, scope);
    return (sum, factor) => sum.addConstant(factor * value());
  }
  switch (expression.kind) {
    case "reference":
      return compileReference(expression, scope);
    case "sum": {
      const parts = expression.operands.map((operand) => compileEmitter(operand, scope));
      return (sum, factor) => {
        for (let k = 0; k < parts.length; k += 1) parts[k](sum, expression.negated[k] ? -factor : factor);
      };
    }
    case "product":
      return compileProduct(expression, scope);
    case "aggregate":
      return compileAggregate(expression, scope);
    case "if": {
      const holds = compileCondition(expression.condition, scope);
      const [yes, no] = [expression.yes, expression.no].map((branch) => compileEmitter(branch, scope));
      return (sum, factor) => (holds() ? yes : no)(sum, factor);
    }
    case "call": {
      if (expression.name.text === "column") {
        const column = scope.compileColumn(expression.operands[0]);
        return (sum, factor) => sum.add(column(), factor);
      }
      const own = scope.functionCalled(expression);
      if (own) return own.compileEmitter(expression, scope);
      if (expression.name.text === "piecewise") {
        const line = compilePolyline(expression, scope, compileMember);
        return nonlinear(expression, scope, expression.operands.slice(0, 1), ([x]) =>
          piecewiseOf(line(), x, scope.draft),
        );
      }
      if (AVERAGES.has(expression.name.text))
        return averageEmitter(expression, scope, compileExpr(expression.operands.at(-1) as Expression, scope));
      const name = expression.name.text as Exclude<FunctionName, "power" | "cdf">;
      return nonlinear(
        expression,
        scope,
        expression.operands,
        COMBINERS[name] ?? (([argument]) => call(name, argument)),
      );
    }
    default:
      return nonlinear(expression, scope, partsOf(expression), ([base, exponent]) => raise(base, exponent));
  }
}

export function compileExpr(expression: Expression, scope: Scope): () => Expr {
  const emit = compileEmitter(expression, scope);
  return () => {
    const sum = new SumBuilder();
    emit(sum, 1);
    return sum.build();
  };
}
