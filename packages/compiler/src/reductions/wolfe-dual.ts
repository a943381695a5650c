/**
 * In:  g(x, u) ≤ 0 for all u with v(u, d) ≤ 0.
 * Out: L = g(x, y) − λ·v(y, d) ≤ 0 and ∂L/∂y = 0, for some y and λ ≥ 0 of the row's own (Diehl, Houska, Stein and Steuermann).
 * It is smooth, with no disjunction. Where g is concave and v convex in u, its points are robust by weak duality;
 * elsewhere they are only stationary. Either way they are proposals, and it gives no bound.
 */

import {
  addAuxiliary,
  constantOf,
  copyVariables,
  derivative,
  largestTerm,
  multiply,
  type Point,
  PROMISED_SHARE,
  type Row,
  SumBuilder,
  sidesOf,
  substituter,
  subtract,
  variable,
} from "@irop/model";
import type { Problem } from "@irop/relaxation";
import type { Reduced } from "./reduce.ts";

/** Each row has a copy of every uncertain parameter. */
const MOST_COPIES = 400;

export function wolfeDual({ task, problem, cover, open }: Reduced, start: Point): Problem | undefined {
  const { coordinates, variables: own } = task.model;
  const sides = open.flatMap((source) => sidesOf(task.rows[source]).map((body) => ({ ...task.rows[source], body })));
  if (!cover.membership || sides.length === 0 || sides.length * coordinates.length > MOST_COPIES) return undefined;
  const variables = copyVariables(problem.variables);
  variables.start.set(start);
  const ranges = coordinates.flatMap((index) =>
    [subtract(own.lower[index], variable(index)), subtract(variable(index), own.upper[index])].filter((end) =>
      Number.isFinite(constantOf(end)),
    ),
  );
  const rows = sides.flatMap(({ name, body }): Row[] => {
    const lagrangian = new SumBuilder().add(body).addConstant(PROMISED_SHARE * largestTerm(body, start));
    for (const [k, limit] of [...(cover.membership ?? []), ...ranges].entries()) {
      const first = k < (cover.membership?.length ?? 0) ? 1 : 0;
      lagrangian.add(multiply(variable(addAuxiliary(variables, "multiplier", 0, Infinity, first)), limit), -1);
    }
    const copies = new Map(
      coordinates.map((index) => [
        index,
        variable(addAuxiliary(variables, "worst case", own.lower[index], own.upper[index], own.start[index])),
      ]),
    );
    const [copied, sum] = [substituter((index) => copies.get(index)), lagrangian.build()];
    return [
      { name, body: copied(sum), equality: false },
      ...coordinates.map((index) => ({ name, body: copied(derivative(sum, index)), equality: true })),
    ];
  });
  return { ...problem, variables, rows: [...problem.rows.map((row) => ({ ...row, isRobust: false })), ...rows] };
}
