/** Expressions as sums of products of powers of positive variables, whose coefficients are anything that holds none of those. */

import { evaluator, type Point } from "../expression/evaluate.ts";
import { constant, type Expr, mentions, ONE, type Row, summandsOf } from "../expression/expr.ts";
import { add, call, maximum, multiply, negate, power } from "../expression/operations.ts";

const MOST_TERMS = 400;
const HIGHEST_POWER = 4;

export interface Term {
  readonly coefficient: Expr;
  readonly exponents: ReadonlyMap<number, number>;
  /** A further factor: the norm, or the greatest, of some sums. Either lets a positive factor inside. */
  readonly inner?: { readonly op: "norm" | "max"; readonly operands: readonly (readonly Term[])[] };
}

export function combined(first: Term["exponents"], second: Term["exponents"], factor = 1): Term["exponents"] {
  const sum = new Map(first);
  for (const [index, exponent] of second) sum.set(index, (sum.get(index) ?? 0) + factor * exponent);
  return new Map([...sum].filter(([, exponent]) => exponent !== 0));
}

function product(left: readonly Term[] | undefined, right: readonly Term[] | undefined): Term[] | undefined {
  if (!left || !right || left.length * right.length > MOST_TERMS) return undefined;
  if ([left, right].every((terms) => terms.some(({ inner }) => inner))) return undefined;
  return left.flatMap((a) =>
    right.map((b) => ({
      coefficient: multiply(a.coefficient, b.coefficient),
      exponents: combined(a.exponents, b.exponents),
      inner: a.inner ?? b.inner,
    })),
  );
}

/** Terms with the same powers are one. */
function gathered(terms: readonly Term[]): Term[] {
  const byPowers = new Map<string | Term, Term>();
  for (const term of terms) {
    const key = term.inner ? term : String([...term.exponents].sort(([a], [b]) => a - b));
    byPowers.set(key, { ...term, coefficient: add(term.coefficient, byPowers.get(key)?.coefficient ?? 0) });
  }
  return [...byPowers.values()].filter(({ coefficient }) => coefficient.op !== "constant" || coefficient.value !== 0);
}

export function termsOf(expr: Expr, isPositive: (index: number) => boolean): Term[] | undefined {
  const recur = (part: Expr): Term[] | undefined => termsOf(part, isPositive);
  const plain = (coefficient: Expr): Term[] => [{ coefficient, exponents: new Map() }];
  if (expr.op === "constant" || !mentions(expr, isPositive)) return plain(expr);
  if (expr.op === "variable") return [{ coefficient: ONE, exponents: new Map([[expr.index, 1]]) }];
  if (expr.op === "product") return product(recur(expr.left), recur(expr.right));
  if (expr.op === "sum") {
    if (expr.variables.length + expr.terms.length > MOST_TERMS) return undefined;
    const { constant: offset, summands } = summandsOf(expr);
    const parts = summands.map(([factor, term]) => product(plain(constant(factor)), recur(term)));
    return parts.includes(undefined)
      ? undefined
      : gathered([...plain(constant(offset)), ...(parts as Term[][]).flat()]);
  }
  if (expr.op !== "call") {
    const operands = expr.operands.map(recur);
    return operands.includes(undefined)
      ? undefined
      : [{ ...plain(ONE)[0], inner: { op: expr.op, operands: operands as Term[][] } }];
  }
  const base = expr.name === "power" || expr.name === "abs" ? recur(expr.argument) : undefined;
  if (base === undefined) return undefined;
  const [{ coefficient, exponents, inner }] = base;
  const isMonomial = base.length === 1 && !inner;
  if (expr.name === "abs") {
    if (isMonomial) return [{ coefficient: call("abs", coefficient), exponents }];
    return recur(maximum([expr.argument, negate(expr.argument)]));
  }
  const exponent = expr.parameter;
  if (isMonomial)
    return [{ coefficient: power(coefficient, exponent), exponents: combined(new Map(), exponents, exponent) }];
  const isWhole = Number.isInteger(exponent) && exponent > 0 && exponent <= HIGHEST_POWER;
  const expanded = isWhole ? new Array<Term[] | undefined>(exponent).fill(base).reduce(product) : undefined;
  return expanded && gathered(expanded);
}

/** A row as a posynomial that is at most, or equal to, one term. The signs are those at the point. */
export function sidesOfPosynomial(
  { body, equality }: Row,
  isPositive: (index: number) => boolean,
  point: Point,
): { lesser: Term[]; greater: Term } | undefined {
  const terms = termsOf(body, isPositive) ?? [];
  const valueAt = evaluator(point);
  const [greater, ...others] = terms.filter(({ coefficient }) => !(valueAt(coefficient) >= 0));
  if (!greater || others.length > 0 || greater.inner || Number.isNaN(valueAt(greater.coefficient))) return undefined;
  return equality && terms.length !== 2 ? undefined : { lesser: terms.filter((term) => term !== greater), greater };
}
