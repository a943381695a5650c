import { type Call, constant, type Expr, type FunctionName, memoised, ONE, summandsOf, ZERO } from "./expr.ts";
import { add, call, divide, multiply, negate, power, scale, subtract, total } from "./operations.ts";

const OUTER: Partial<Record<FunctionName, (expr: Call) => Expr>> = {
  exp: (expr) => expr,
  log: ({ argument }) => power(argument, -1),
  xlogx: ({ argument }) => add(call("log", argument), 1),
  logmean: (expr) => divide(subtract(1, divide(expr, expr.argument)), call("log", expr.argument)),
  abs: (expr) => divide(expr.argument, expr),
  sin: ({ argument }) => call("cos", argument),
  cos: ({ argument }) => negate(call("sin", argument)),
  tan: (expr) => add(power(expr, 2), 1),
  tanh: (expr) => subtract(1, power(expr, 2)),
  asin: ({ argument }) => power(subtract(1, power(argument, 2)), -0.5),
  acos: ({ argument }) => negate(power(subtract(1, power(argument, 2)), -0.5)),
  atan: ({ argument }) => power(add(power(argument, 2), 1), -1),
  power: ({ argument, parameter }) => scale(power(argument, parameter - 1), parameter),
};

/** The partial derivative as a formula; NaN where there is none to write, as for max. */
export function derivative(root: Expr, index: number): Expr {
  const isZero = (expr: Expr): boolean => expr.op === "constant" && expr.value === 0;
  return memoised<Expr>((expr, slope) => {
    switch (expr.op) {
      case "constant":
        return ZERO;
      case "variable":
        return expr.index === index ? ONE : ZERO;
      case "sum":
        return total(summandsOf(expr).summands.map(([factor, term]) => scale(slope(term), factor)));
      case "product":
        return total(
          [
            [expr.left, expr.right],
            [expr.right, expr.left],
          ].map(([one, other]) => (isZero(slope(one)) ? ZERO : multiply(slope(one), other))),
        );
      case "call":
        return isZero(slope(expr.argument))
          ? ZERO
          : multiply(OUTER[expr.name]?.(expr) ?? constant(Number.NaN), slope(expr.argument));
      case "max":
        return expr.operands.map(slope).every(isZero) ? ZERO : constant(Number.NaN);
      case "norm":
        return divide(total(expr.operands.map((operand) => multiply(operand, slope(operand)))), expr);
    }
  })(root);
}
