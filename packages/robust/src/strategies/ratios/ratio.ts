/** A row that is a ratio held to a level: N / D + rest, where D is not negative, and the rest holds no decision but the level. */

import type { Task } from "@irop/compiler";
import {
  add,
  type Expr,
  hasRole,
  isLinear,
  mentions,
  power,
  productOf,
  propertiesOf,
  scale,
  summandsOf,
  total,
  type Variables,
  withDefiniteFormsAsSquares,
  ZERO,
} from "@irop/model";
import { fact } from "../../solve/facts.ts";
import { isConvexInDecisions } from "../../solve/model-class.ts";

export interface Ratio {
  readonly numerator: Expr;
  readonly divisor: Expr;
  /** The constant beside it. */
  readonly offset: number;
}

const factorsOf = (expr: Expr): Expr[] => (expr.op === "product" ? [expr.left, expr.right].flatMap(factorsOf) : [expr]);

/** The divisor must be certain, and the same in every term. */
export function ratioOf(body: Expr, variables: Variables): Ratio | undefined {
  const { constant: offset, summands } =
    isLinear(body) || (body.op === "sum" && body.partners) ? summandsOf(ZERO) : summandsOf(body);
  const isUncertain = hasRole(variables, "uncertain");
  const isReciprocal = (factor: Expr): boolean =>
    factor.op === "call" && factor.name === "power" && factor.parameter < 0 && !mentions(factor, isUncertain);
  const terms = summands.map(([weight, term]) => ({ weight, factors: factorsOf(term) }));
  const reciprocal = terms[0]?.factors.find(isReciprocal);
  if (reciprocal?.op !== "call") return undefined;
  const isIt = (factor: Expr): boolean =>
    factor.op === "call" &&
    isReciprocal(factor) &&
    factor.argument === reciprocal.argument &&
    factor.parameter === reciprocal.parameter;
  if (!terms.every(({ factors }) => factors.some(isIt))) return undefined;
  const divisor = withDefiniteFormsAsSquares(power(reciprocal.argument, -reciprocal.parameter));
  const numerator = total(
    terms.map(({ weight, factors }) => scale(productOf(factors.toSpliced(factors.findIndex(isIt), 1)), weight)),
  );
  return propertiesOf(divisor, variables).range[0] >= 0 ? { numerator, divisor, offset } : undefined;
}

/** The ratio and its offset, less a level, times the divisor. Where that is positive, it has the same sign. */
export const cleared = ({ numerator, divisor, offset }: Ratio, level = 0): Expr =>
  add(numerator, scale(divisor, offset - level));

/** The ratios, by row, that are convex only once their divisor is multiplied out. */
export const clearableRows = fact(({ rows, variables }: Task): Map<number, Ratio> => {
  const entries = rows.flatMap(({ body, equality }, row): [number, Ratio][] => {
    const ratio = equality ? undefined : ratioOf(body, variables);
    return ratio && !isConvexInDecisions(body, variables) && isConvexInDecisions(cleared(ratio), variables)
      ? [[row, ratio]]
      : [];
  });
  return new Map(entries);
});

/** It also has the points at which a divisor is 0, so it is a relaxation. The verifier turns those down. */
export const withClearedRows = (task: Task): Task => ({
  ...task,
  rows: task.rows.map((row, k) => {
    const ratio = clearableRows(task).get(k);
    return ratio ? { ...row, body: cleared(ratio) } : row;
  }),
});
