/** The finite problem as JSON, with the original names. An expression is a number, a name, or [operator, …operands]. */

import { type Expr, nameOf, negate, summandsOf } from "@irop/model";
import { type Export, usedVariables } from "./export.ts";

type Tree = number | string | Tree[];

const amount = (value: number): number | string => (Number.isFinite(value) ? value : value > 0 ? "inf" : "-inf");

export function* writeJson({ problem, objectiveName, maximize, notes }: Export): Generator<string> {
  const { variables, rows } = problem;
  const tree = (expr: Expr): Tree => {
    if (expr.op === "constant") return expr.value;
    if (expr.op === "variable") return nameOf(variables, expr.index);
    if (expr.op === "product") return ["*", tree(expr.left), tree(expr.right)];
    if (expr.op === "sum") {
      const terms = summandsOf(expr).summands.map(
        ([factor, term]): Tree => (factor === 1 ? tree(term) : ["*", factor, tree(term)]),
      );
      return ["+", ...terms, ...(expr.constant === 0 ? [] : [expr.constant])];
    }
    if (expr.op !== "call") return [expr.op, ...expr.operands.map(tree)];
    const argument = tree(expr.argument);
    if (expr.law) return ["+", ["cdf", argument, [expr.law.name, ...expr.law.parameters]], 0 - expr.parameter];
    if (expr.name === "logmean") return ["*", ["+", argument, -1], ["^", ["log", argument], -1]];
    if (expr.name === "power") return ["^", argument, expr.parameter];
    return expr.name === "xlogx" ? ["*", argument, ["log", argument]] : [expr.name, argument];
  };
  const objective = {
    name: objectiveName,
    sense: maximize ? "maximize" : "minimize",
    expression: tree(maximize ? negate(problem.objective) : problem.objective),
  };
  yield `{\n"format": 1,\n"notes": ${JSON.stringify(notes)},\n"objective": ${JSON.stringify(objective)},\n"variables": [`;
  for (const [k, index] of usedVariables(problem).entries()) {
    const entry = {
      name: nameOf(variables, index),
      lower: amount(variables.lower[index]),
      upper: amount(variables.upper[index]),
      integer: variables.integer[index] === 1,
    };
    yield `${k === 0 ? "" : ","}\n${JSON.stringify(entry)}`;
  }
  yield '\n],\n"constraints": [';
  for (const [k, { name, body, equality }] of rows.entries()) {
    yield `${k === 0 ? "" : ","}\n${JSON.stringify({ name, expression: tree(body), relation: equality ? "== 0" : "<= 0" })}`;
  }
  yield "\n]\n}\n";
}
