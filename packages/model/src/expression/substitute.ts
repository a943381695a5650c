import { constant, type Expr, memoised, operandsOf, type Sum, variable } from "./expr.ts";
import { multiply, rebuilt } from "./operations.ts";
import { SumBuilder } from "./sum-builder.ts";

/** What to put for a variable, or undefined to keep it. */
export type Replacement = (index: number) => Expr | number | undefined;

const asExpr = (value: Expr | number | undefined, index: number): Expr =>
  typeof value === "number" ? constant(value) : (value ?? variable(index));

function substituteInSum(expr: Sum, replace: Replacement, recur: (expr: Expr) => Expr): Expr {
  const { variables, partners, weights } = expr;
  const terms = expr.terms.length === 0 ? expr.terms : expr.terms.map(recur);
  let untouched = terms === expr.terms || terms.every((term, k) => term === expr.terms[k]);
  for (let k = 0; untouched && k < variables.length; k += 1) {
    untouched =
      replace(variables[k]) === undefined &&
      (partners === undefined || partners[k] < 0 || replace(partners[k]) === undefined);
  }
  if (untouched) return expr;
  const sum = new SumBuilder().addConstant(expr.constant);
  for (let k = 0; k < variables.length; k += 1) {
    const partner = partners === undefined ? -1 : partners[k];
    const first = replace(variables[k]);
    const second = partner < 0 ? 1 : replace(partner);
    if (first === undefined && typeof second === "number") sum.addMonomial(weights[k] * second, variables[k]);
    else if (typeof first === "number" && second === undefined) sum.addMonomial(weights[k] * first, partner);
    else if (typeof first === "number" && typeof second === "number") sum.addConstant(weights[k] * first * second);
    else sum.add(multiply(asExpr(first, variables[k]), asExpr(second, partner)), weights[k]);
  }
  for (let k = 0; k < terms.length; k += 1) sum.add(terms[k], expr.factors[k]);
  return sum.build();
}

/** Replaces variables in many expressions. A part in which nothing changes is returned as it is. */
export function substituter(replace: Replacement): (expr: Expr) => Expr {
  return memoised<Expr>((expr, recur) => {
    if (expr.op === "constant") return expr;
    if (expr.op === "variable") {
      const value = replace(expr.index);
      return value === undefined ? expr : asExpr(value, expr.index);
    }
    if (expr.op === "sum") return substituteInSum(expr, replace, recur);
    const before = operandsOf(expr);
    const after = before.map(recur);
    return after.every((operand, k) => operand === before[k]) ? expr : rebuilt(expr, after);
  });
}

export const substitute = (expr: Expr, replace: Replacement): Expr => substituter(replace)(expr);
