/** Local solvers stall at a kink. Where a row only gains from a smaller max(a, b) or |a|, a variable t ≥ a, b takes its place. */

import { signOf } from "@irop/compiler";
import {
  addAuxiliary,
  copyVariables,
  type Expr,
  evaluate,
  multiply,
  negate,
  type Point,
  SumBuilder,
  subtract,
  variable,
} from "@irop/model";
import type { FiniteRow, Problem } from "@irop/relaxation";

/** What an expression is the greatest of. */
function branchesOf(expr: Expr): readonly Expr[] | undefined {
  if (expr.op === "max") return expr.operands;
  return expr.op === "call" && expr.name === "abs" ? [expr.argument, negate(expr.argument)] : undefined;
}

/** The problem, with the point as its start. The old rows and variables keep their numbers. */
export function withEpigraphs(problem: Problem, point: Point): Problem {
  const variables = copyVariables(problem.variables);
  variables.start.set(point.subarray(0, variables.count));
  const added: FiniteRow[] = [];
  const known = new Map<Expr, Expr>();
  const smooth = (expr: Expr): Expr => {
    if (!known.has(expr)) known.set(expr, rewrite(expr));
    return known.get(expr) as Expr;
  };
  const rewrite = (expr: Expr): Expr => {
    if (expr.op === "sum") {
      const terms = expr.terms.map((term, k) => (expr.factors[k] > 0 ? smooth(term) : term));
      return terms.every((term, k) => term === expr.terms[k]) ? expr : new SumBuilder().add({ ...expr, terms }).build();
    }
    if (expr.op === "product") {
      if (expr.left.op === "variable" && signOf(expr.left, variables) > 0)
        return multiply(expr.left, smooth(expr.right));
      return expr.right.op === "variable" && signOf(expr.right, variables) > 0
        ? multiply(smooth(expr.left), expr.right)
        : expr;
    }
    const pieces = branchesOf(expr);
    if (pieces === undefined) return expr;
    const top = variable(
      addAuxiliary(variables, "epigraph", -Infinity, Infinity, evaluate(expr, variables.start) || 0),
    );
    for (const piece of pieces) added.push({ name: "epigraph", body: subtract(smooth(piece), top), equality: false });
    return top;
  };
  const rows = problem.rows.map((row) => (row.equality ? row : { ...row, body: smooth(row.body) }));
  const objective = smooth(problem.objective);
  return { variables, rows: [...rows, ...added], objective };
}
