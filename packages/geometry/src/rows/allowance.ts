/** What it means for a row to be met: in one scenario, and in all those of a region. */
import {
  allowedViolation,
  type Constraint,
  constantOf,
  type Expr,
  evaluate,
  factored,
  type Interval,
  magnitudes,
  mentions,
  type Point,
  PROMISED_FLOOR,
  PROMISED_SHARE,
  propertiesOf,
  rowSize,
  SumBuilder,
  sizeForRounding,
  summandsOf,
  variablesOf,
} from "@irop/model";
import { ChartFunction } from "../sets/box-bound.ts";

/** The part of a minimum, or of a maximum within it, that gives its value at a point. */
function decidingSide(body: Expr, point: Point): Expr {
  const [, core] = factored(body);
  if (core.op !== "max") return body;
  return decidingSide(
    core.operands.reduce((most, side) => (evaluate(side, point) > evaluate(most, point) ? side : most)),
    point,
  );
}

/** By how much a row is broken at a point, if that is more than is allowed. It is infinite where the row is undefined. */
export function violationAt(
  { body, equality, isChoice }: Pick<Constraint, "body" | "equality" | "isChoice">,
  point: Point,
  integer: Uint8Array,
): number | undefined {
  const value = evaluate(body, point);
  const violation = equality ? Math.abs(value) : value;
  if (Number.isFinite(value))
    return violation > 0 &&
      violation > allowedViolation(rowSize(isChoice ? decidingSide(body, point) : body, point, integer))
      ? violation
      : undefined;
  // The value may only have overflowed, so intervals decide. NaN means that they cannot.
  const { range, defined } = propertiesOf(body, { lower: point, upper: point });
  const [least, most] = equality ? magnitudes(range) : range;
  const isUnknown = least === -Infinity && most === Infinity;
  if (range[0] > range[1] || (!defined && Number.isNaN(value) && isUnknown)) return Infinity;
  if (defined && most <= 0) return undefined;
  return least > PROMISED_SHARE * Math.abs(constantOf(body)) + PROMISED_FLOOR ? least : Number.NaN;
}

/**
 * A size that `rowSize` has, or exceeds, in every scenario of the region and for any recourse.
 * `held` puts the plan in, and `range` encloses each variable that is left.
 */
export function leastRowSize(
  body: Expr,
  held: (expr: Expr) => Expr,
  range: (index: number) => Interval,
  integer: Uint8Array,
): number {
  const { constant, summands } = summandsOf(body);
  const gathered = new SumBuilder().addConstant(constant);
  let [written, size] = [Math.abs(constant), 0];
  for (const [factor, term] of summands) {
    const atPlan = held(term);
    const least = Math.abs(factor) * leastSize(atPlan, range) || 0;
    const isMonomial = term.op === "variable" || term.op === "product";
    if (isMonomial && !mentions(term, (index) => !integer[index])) gathered.add(atPlan, factor);
    else size = Math.max(size, least);
    written = Math.max(written, least);
  }
  return Math.min(written, Math.max(size, leastSize(gathered.build(), range) || 0, sizeForRounding(written)));
}

function leastSize(expr: Expr, range: (index: number) => Interval): number {
  const [factor, core] = factored(expr);
  if (core.op === "constant" || core.op === "variable")
    return Math.abs(factor) * (core.op === "constant" ? Math.abs(core.value) : magnitudes(range(core.index))[0]);
  const variables = variablesOf(expr);
  const f = new ChartFunction([expr], { variables });
  const ranges = f.rangesOn(variables.map(range)).forward();
  return ranges.empty ? 0 : magnitudes(ranges.of(f.roots[0]))[0];
}
