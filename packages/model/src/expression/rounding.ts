/** What is left when large numbers cancel is known only to their rounding, which must not decide whether a row holds. */

import { ROUNDING } from "../tolerances.ts";
import { constantOf, type Expr, type Row, ZERO } from "./expr.ts";
import { add } from "./operations.ts";

/** How far a number may lie from the one that was written. An integer is taken as exact. */
export const roundingOf = (value: number): number =>
  Number.isSafeInteger(value) ? 0 : Number.EPSILON * Math.abs(value);

/** A decimal is taken for the number that was meant only if chance would seldom put one so near. */
const UNLIKELY = 64;

/** The short decimal that lies within the error of the value, if there is one. */
export function decimalNear(value: number, error: number): number | undefined {
  if (Math.abs(value) <= error) return 0;
  const places = -Math.ceil(Math.log10(UNLIKELY * error));
  const digits = places + Math.floor(Math.log10(Math.abs(value))) + 1;
  if (!(digits >= 1)) return undefined;
  const decimal = digits > 17 ? value : Number(value.toPrecision(digits));
  return Math.abs(decimal - value) <= error ? decimal : undefined;
}

export const withConstant = (expr: Expr, value: number): Expr =>
  expr.op === "sum" ? { ...expr, constant: value } : add(expr.op === "constant" ? ZERO : expr, value);

/** A row whose constant is known only to that error: with the decimal that was meant, or else with the benefit of the doubt. */
export function withoutRounding<R extends Row>(row: R, error: number): R {
  const offset = constantOf(row.body);
  if (!(error > ROUNDING * Math.abs(offset)) || offset === 0) return row;
  const meant = decimalNear(offset, error) ?? (row.equality ? offset : offset - error);
  return { ...row, body: withConstant(row.body, meant) };
}
