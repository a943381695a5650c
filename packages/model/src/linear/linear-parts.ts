import type { Expr } from "../expression/expr.ts";

export interface LinearParts {
  readonly constant: number;
  readonly variables: ArrayLike<number> & Iterable<number>;
  readonly weights: ArrayLike<number> & Iterable<number>;
}

/** The expression must be linear. */
export function linearParts(expr: Expr): LinearParts {
  if (expr.op === "sum") return expr;
  return expr.op === "variable"
    ? { constant: 0, variables: [expr.index], weights: [1] }
    : { constant: expr.op === "constant" ? expr.value : 0, variables: [], weights: [] };
}
