/** In: h(x, u) = 0 on a cover with an interior, with h a polynomial in u. Out: each of its coefficients is 0. */

import {
  add,
  constant,
  type Expr,
  hasRole,
  isAffineIn,
  mentions,
  multiply,
  ONE,
  type Row,
  summandsOf,
  type Variables,
  variable,
  variablesOf,
  ZERO,
} from "@irop/model";
import type { Cover } from "../covers/cover.ts";
import type { Task } from "../task/task.ts";

export const COEFFICIENT_MATCHING = {
  name: "coefficient-matching",
  principle:
    "An equality that is a polynomial in the uncertain data holds on a cover exactly when its coefficients vanish",
};

const MOST_MONOMIALS = 500;
const HIGHEST_POWER = 12;

/** Coefficients by monomial, in the offsets from ū. A key lists the coordinates of its monomial, in order. */
type Polynomial = Map<string, Expr>;

function gathered(entries: Iterable<readonly [string, Expr]>): Polynomial | undefined {
  const sum: Polynomial = new Map();
  for (const [key, coefficient] of entries) sum.set(key, add(sum.get(key) ?? 0, coefficient));
  return sum.size <= MOST_MONOMIALS ? sum : undefined;
}

function product(left: Polynomial | undefined, right: Polynomial | undefined): Polynomial | undefined {
  const keyOf = (a: string, b: string): string => `${a} ${b}`.split(" ").filter(Boolean).sort().join(" ");
  return (
    left &&
    right &&
    gathered(
      [...left].flatMap(([a, first]) =>
        [...right].map(([b, second]) => [keyOf(a, b), multiply(first, second)] as const),
      ),
    )
  );
}

function polynomialOf(expr: Expr, variables: Variables): Polynomial | undefined {
  const recur = (part: Expr): Polynomial | undefined => polynomialOf(part, variables);
  if (!mentions(expr, hasRole(variables, "uncertain"))) return new Map([["", expr]]);
  if (expr.op === "variable")
    return new Map([
      ["", constant(variables.start[expr.index])],
      [String(expr.index), ONE],
    ]);
  if (expr.op === "product") return product(recur(expr.left), recur(expr.right));
  if (expr.op === "sum") {
    const { constant: offset, summands } = summandsOf(expr);
    const parts = summands.map(([factor, term]) => product(new Map([["", constant(factor)]]), recur(term)));
    return parts.includes(undefined)
      ? undefined
      : gathered([["", constant(offset)], ...parts.flatMap((part) => [...(part as Polynomial)])]);
  }
  if (expr.op !== "call" || expr.name !== "power") return undefined;
  const { parameter: exponent, argument } = expr;
  const isWhole = Number.isInteger(exponent) && exponent > 0 && exponent <= HIGHEST_POWER;
  return isWhole ? new Array(exponent).fill(recur(argument)).reduce(product) : undefined;
}

/** The row at ū comes first. A radius that is sought multiplies the others, since at 0 they need not hold. */
export function matchedCoefficients(
  body: Expr,
  { cover: kind, variables, design }: Task,
  { radius }: Cover,
): Pick<Row, "body" | "equality">[] | undefined {
  const isUncertain = hasRole(variables, "uncertain");
  const hasInterior =
    (kind.kind === "all" || (radius?.shape.symmetric === true && design?.[0] !== 0)) &&
    variablesOf(body, isUncertain).every((index) => variables.lower[index] < variables.upper[index]);
  const polynomial = hasInterior && !isAffineIn(body, isUncertain) ? polynomialOf(body, variables) : undefined;
  const factor = radius && !design ? variable(radius.index) : ONE;
  const others = [...(polynomial ?? [])].flatMap(([key, coefficient]) => (key ? [multiply(factor, coefficient)] : []));
  return polynomial && [polynomial.get("") ?? ZERO, ...others].map((one) => ({ body: one, equality: true }));
}

/** On a cover that may be flat, vanishing coefficients are enough but need not be needed. So this is a restriction, if it applies. */
export function withVanishingCoefficients(task: Task): Task | undefined {
  const { variables } = task;
  const matched = task.rows.map((row) => {
    const isCandidate =
      row.equality &&
      mentions(row.body, hasRole(variables, "uncertain")) &&
      !mentions(row.body, hasRole(variables, "recourse"));
    const polynomial = isCandidate ? polynomialOf(row.body, variables) : undefined;
    return polynomial && [...polynomial.values()].map((body) => ({ ...row, body }));
  });
  return matched.some(Boolean) ? { ...task, rows: task.rows.flatMap((row, k) => matched[k] ?? row) } : undefined;
}
