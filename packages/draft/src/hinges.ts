/** max(a, b) and |a| of decisions are lines with one bend. As such they get a switch where they are not convex. */

import {
  add,
  addAuxiliary,
  type Expr,
  hasRole,
  isLinear,
  memoised,
  mentions,
  SumBuilder,
  subtract,
  variable,
} from "@irop/model";
import type { Draft } from "./draft.ts";
import { formulaOf, type Polyline, polylineThrough } from "./polylines.ts";

const [HINGE, VEE] = [0, 1].map((left) => polylineThrough([-1, 0, 1], [left, 0, 1]));

/** Of decisions, a line stands as a variable until it is known whether it needs switches. */
export function piecewiseOf(line: Polyline, x: Expr, { variables, polylines }: Draft): Expr {
  const isDecided = !mentions(x, (index) => !hasRole(variables, "var")(index) && !polylines.has(index));
  if (!isDecided || x.op === "constant" || line.slopes.length === 1) return formulaOf(line, x);
  const index = addAuxiliary(variables, `piecewise${polylines.size + 1}`, 0, 0);
  polylines.set(index, { line, x });
  return variable(index);
}

/** Rewrites the terms of a sum, and leaves what lies inside other functions. */
export function withHinges(draft: Draft): (expr: Expr) => Expr {
  const isPlain = (x: Expr): boolean => isLinear(x) && !mentions(x, (index) => !hasRole(draft.variables, "var")(index));
  return memoised<Expr>((expr, recur) => {
    if (expr.op === "call" && expr.name === "abs" && isPlain(expr.argument))
      return piecewiseOf(VEE, expr.argument, draft);
    if (expr.op === "max" && expr.operands.length === 2 && expr.operands.every(isPlain))
      return add(expr.operands[1], piecewiseOf(HINGE, subtract(expr.operands[0], expr.operands[1]), draft));
    if (expr.op !== "sum" || expr.terms.length === 0) return expr;
    const sum = new SumBuilder().add({ ...expr, terms: [], factors: [] });
    for (const [k, term] of expr.terms.entries()) sum.add(recur(term), expr.factors[k]);
    return sum.build();
  });
}
