/**
 * In: rows that hold a sum of products of powers below one such product, in positive variables x. Out: the same rows in y = log x,
 * each divided by that product. Every term is then the exponential of a linear function, so the rows are convex (geometric programming).
 */

import {
  call,
  clamp,
  combined,
  copyVariables,
  type Expr,
  evaluate,
  hasRole,
  maximum,
  mentions,
  multiply,
  norm,
  type Point,
  power,
  productOf,
  SumBuilder,
  scale,
  sidesOfPosynomial,
  substituter,
  type Term,
  termsOf,
  total,
  variable,
  variablesOf,
  withValues,
  ZERO,
} from "@irop/model";
import type { FiniteRow } from "@irop/relaxation";
import type { Reduction, Task } from "../task/task.ts";
import type { Reduced } from "./reduce.ts";

export const GEOMETRIC_PROGRAM: Reduction = {
  name: "geometric-program",
  guarantee: "exact",
  reason:
    "The decisions are positive, and each constraint holds a sum of products of their powers below one such product. That is convex in their logarithms, where it is solved.",
};

/** The decisions, if the task is a geometric program in which none of them can be 0. */
export function positiveDecisions({ rows, objective = ZERO, variables, level }: Task): Set<number> | undefined {
  const { lower, upper, integer, start } = variables;
  const isFree = (index: number): boolean => lower[index] < upper[index] && !hasRole(variables, "uncertain")(index);
  const decisions = new Set([objective, ...rows.map(({ body }) => body)].flatMap((body) => variablesOf(body, isFree)));
  if ([...decisions].some((index) => integer[index] || (lower[index] < 0 && index !== level) || !(upper[index] > 0)))
    return undefined;
  const costs = termsOf(objective, isFree);
  const isCost = costs?.length === 1 || costs?.every(({ coefficient }) => evaluate(coefficient, start) >= 0);
  if (!costs || !isCost) return undefined;
  const known: { lesser: Term[]; greater: Term }[] = [];
  for (const row of rows.filter(({ body }) => mentions(body, isFree))) {
    const sides = sidesOfPosynomial(row, isFree, start);
    if (sides === undefined) return undefined;
    known.push(sides);
  }

  // A divisor is not 0, and nor is any factor of what is at least a positive term.

  const terms = [...costs, ...known.flatMap(({ lesser, greater }) => [...lesser, greater])];
  const positive = new Set(
    [...decisions].filter(
      (index) => lower[index] > 0 || terms.some(({ exponents }) => (exponents.get(index) ?? 0) < 0),
    ),
  );
  const isPositive = ({ coefficient, exponents, inner }: Term): boolean =>
    !inner && evaluate(coefficient, start) > 0 && [...exponents.keys()].every((index) => positive.has(index));
  for (let before = -1; positive.size > before; ) {
    before = positive.size;
    for (const { lesser, greater } of known)
      if (lesser.some(isPositive) && !lesser.some(({ inner }) => inner))
        for (const index of greater.exponents.keys()) positive.add(index);
  }
  return positive.size === decisions.size ? decisions : undefined;
}

export interface InLogarithms extends Pick<Reduced, "problem" | "back" | "forth"> {
  rowOf(row: FiniteRow): FiniteRow;
}

/** A row of another form, such as one that a reduction added, is only written in the new variables. A point `near` the answer gives the objective its unit. */
export function inLogarithms(
  { problem, back, forth }: Reduced,
  positive: ReadonlySet<number>,
  near?: Point,
): InLogarithms {
  const { lower, upper, start } = problem.variables;
  const isPositive = (index: number): boolean => positive.has(index);
  const logarithms = (point: Point): Point =>
    withValues(point, [...positive], (index) =>
      Math.log(point[index] > 0 ? point[index] : clamp(1, lower[index], upper[index])),
    );
  const variables = copyVariables(problem.variables);
  variables.start.set(logarithms(start));
  for (const index of positive)
    [variables.lower[index], variables.upper[index]] = [Math.log(Math.max(0, lower[index])), Math.log(upper[index])];

  const linear = (exponents: Term["exponents"], offset: number): Expr =>
    [...exponents]
      .reduce((sum, [index, exponent]) => sum.addMonomial(exponent, index), new SumBuilder().addConstant(offset))
      .build();
  /** The terms times exp(shift)·x^by. The size of each coefficient goes into its exponential, so that the row's terms are near 1. */
  const sumOf = (terms: readonly Term[], by: Term["exponents"] = new Map(), shift = 0): Expr =>
    total(
      terms.map(({ coefficient, exponents, inner }) => {
        const size = Math.abs(evaluate(coefficient, start)) || 1;
        const [powers, offset] = [combined(exponents, by), shift + Math.log(size)];
        const operands = inner?.operands.map((operand) => sumOf(operand, powers, offset)) ?? [];
        const core = inner ? (inner.op === "norm" ? norm : maximum)(operands) : call("exp", linear(powers, offset));
        return multiply(scale(coefficient, 1 / size), core);
      }),
    );
  const exponentials = substituter((index) => (isPositive(index) ? call("exp", variable(index)) : undefined));
  const written = (body: Expr, unit = 1): Expr => {
    const terms = termsOf(body, isPositive);
    return terms ? scale(sumOf(terms, new Map(), -Math.log(unit)), unit) : exponentials(body);
  };
  const rowOf = (row: FiniteRow): FiniteRow => {
    const sides = mentions(row.body, isPositive) ? sidesOfPosynomial(row, isPositive, start) : undefined;
    if (sides === undefined) return { ...row, body: written(row.body) };
    const { lesser, greater } = sides;
    const size = -evaluate(greater.coefficient, start);
    const by = combined(new Map(), greater.exponents, -1);
    const divisor = scale(
      productOf([...greater.exponents].map(([index, exponent]) => power(variable(index), exponent))),
      size,
    );
    const [{ coefficient = ZERO, exponents = by, inner = undefined } = {}] = lesser;
    const isLinearRow =
      lesser.length === 1 && !inner && coefficient.op === "constant" && greater.coefficient.op === "constant";
    const body = isLinearRow
      ? linear(combined(exponents, by), Math.log(coefficient.value / size))
      : sumOf([...lesser, greater], by, -Math.log(size));
    return { ...row, body, divisor };
  };
  return {
    problem: {
      variables,
      rows: problem.rows.map(rowOf),
      objective: written(problem.objective, (near && Math.abs(evaluate(problem.objective, near))) || 1),
    },
    rowOf,
    forth: (point) => logarithms(forth(point)),
    back: (point) =>
      back(withValues(point, [...positive], (index) => clamp(Math.exp(point[index]), lower[index], upper[index]))),
  };
}
