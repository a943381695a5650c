/**
 * In: g ≤ 0 unless a switch is 1. Out: g ≤ M·switch, where M is the most that g can be within the bounds. Where those give no M, or one
 * that would drown the row's own numbers, it is the product (1 − switch)·g ≤ 0, on which the search branches. Both are exact.
 */

import {
  add,
  addAuxiliary,
  type Bounds,
  type Constraint,
  constantOf,
  type Expr,
  hasRole,
  isLinear,
  mentions,
  multiply,
  negate,
  propertiesOf,
  Ranges,
  SumBuilder,
  scale,
  subtract,
  summandsOf,
  Tape,
  type Variables,
  variable,
} from "@irop/model";

/** The digits that a big M may take from its row. */
const WIDEST = 1e8;

export function addSwitch(name: string, variables: Variables): Expr {
  const index = addAuxiliary(variables, name, 0, 1);
  variables.integer[index] = 1;
  return variable(index);
}

/** Term by term, so that the row keeps the size that its tolerance is measured by. */
export function timesSwitch(body: Expr, unless: Expr): Expr {
  const { constant: offset, summands } = summandsOf(body);
  const on = subtract(1, unless);
  const lone = summandsOf(on);
  // A product with 1 − z would cancel, and leave the tolerance of terms that are switched off.
  const times = (term: Expr): Expr =>
    lone.constant === 0 ? multiply(on, term) : { op: "product", left: on, right: term };
  return summands
    .reduce((sum, [factor, term]) => sum.add(times(term), factor), new SumBuilder().add(on, offset))
    .build();
}

function fitsRow(most: number, body: Expr): boolean {
  const { constant: offset, summands } = summandsOf(body);
  return most <= WIDEST * Math.max(Math.abs(offset), ...summands.map(([factor]) => Math.abs(factor)));
}

/** `most` is a known M. Uncertain parameters with no range need none: their terms alone are switched off by a product. */
export function switched(
  body: Expr,
  unless: Expr,
  bounds: Bounds,
  variables: Variables,
  most = greatest(body, bounds),
): Expr {
  const isUncertain = hasRole(variables, "uncertain");
  if (mentions(unless, isUncertain)) return timesSwitch(body, unless);
  if (fitsRow(most, body)) return subtract(body, scale(unless, Math.max(0, most)));
  const [data, rest] = [new SumBuilder(), new SumBuilder().addConstant(constantOf(body))];
  for (const [factor, term] of summandsOf(body).summands)
    (mentions(term, (index) => !isUncertain(index)) ? rest : data).add(term, factor);
  const decided = rest.build();
  const least = greatest(decided, bounds);
  if (!fitsRow(least, body) || mentions(unless, hasRole(variables, "recourse"))) return timesSwitch(body, unless);
  const moving = summandsOf(data.build()).summands.flatMap(([factor, term]) => [
    scale(term, factor),
    scale(expanded(unless, term), -factor),
  ]);
  return add(subtract(decided, scale(unless, Math.max(0, least))), ...moving);
}

const expanded = (sum: Expr, term: Expr): Expr =>
  add(
    scale(term, constantOf(sum)),
    ...summandsOf(sum).summands.map(([factor, own]) => scale(multiply(own, term), factor)),
  );

const greatest = (body: Expr, bounds: Bounds): number => propertiesOf(body, bounds).range[1];

/** The row for a solver, with what the verifier checks in its place. */
export const standingFor = (row: Omit<Constraint, "body">, body: Expr, exact: Expr): Constraint => ({
  ...row,
  body,
  exact: { of: body, body: exact },
});

export interface Implied extends Bounds {
  /** It also knows the limits of the rows' own sums, which are often far tighter than those of their terms. */
  greatest(body: Expr): number;
}

/** A linear body as size·sum + constant, where the sum has a first weight of ±1, and is known by its text. */
function directionOf(body: Expr): { key: string; size: number; offset: number } | undefined {
  if (body.op !== "sum" || !isLinear(body) || body.variables.length < 2) return undefined;
  const size = Math.abs(body.weights[0]);
  return { key: `${body.variables} ${body.weights.map((weight) => weight / size)}`, size, offset: body.constant };
}

/** The bounds that some rows imply. With no plan at all, the declared ones serve. */
export function impliedByRows(
  rows: readonly { body: Expr; lower: number; upper: number }[],
  declared: Variables,
): Implied {
  const tape = new Tape();
  const roots = rows.map(({ body }) => tape.add(body));
  const ranges = new Ranges(tape, declared);
  for (const [k, root] of roots.entries()) ranges.narrow(root, rows[k].lower, rows[k].upper);
  const { empty } = ranges.propagate();
  const bounds = { lower: declared.lower.slice(0, declared.count), upper: declared.upper.slice(0, declared.count) };
  for (const leaf of empty ? [] : tape.leaves)
    [bounds.lower[tape.datum[leaf]], bounds.upper[tape.datum[leaf]]] = ranges.of(leaf);
  let limits: Map<string, number> | undefined;
  const limitsOfSums = (): Map<string, number> => {
    const found = new Map<string, number>();
    for (const [body, most] of rows.flatMap(({ body: own, lower, upper }) => [
      [own, upper] as const,
      ...(lower > -Infinity ? [[negate(own), -lower] as const] : []),
    ])) {
      const sum = directionOf(body);
      if (sum) found.set(sum.key, Math.min(found.get(sum.key) ?? Infinity, (most - sum.offset) / sum.size));
    }
    return found;
  };
  return {
    ...bounds,
    greatest(body) {
      const sum = directionOf(body);
      limits ??= sum && limitsOfSums();
      return Math.min(
        greatest(body, bounds),
        sum ? sum.size * (limits?.get(sum.key) ?? Infinity) + sum.offset : Infinity,
      );
    },
  };
}
