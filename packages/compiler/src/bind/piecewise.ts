/** The line through some points, whose end pieces go on. */

import { type Expression, type ExpressionOf, partsOf, plural } from "@irop/dsl";
import {
  add,
  addAuxiliary,
  clamp,
  type Expr,
  hasRole,
  type Member,
  maximum,
  mentions,
  minimum,
  ROUNDING,
  scale,
  subscriptsAt,
  subtract,
  variable,
} from "@irop/model";
import type { Draft } from "../draft/draft.ts";
import { type Param, quoted, type Scope } from "./scope.ts";

type Compiler<Value> = (expression: Expression, scope: Scope) => () => Value;

export interface Polyline {
  readonly at: readonly number[];
  readonly values: readonly number[];
  /** Of the piece that starts at each point but the last. */
  readonly slopes: readonly number[];
}

/** A list as it is written, or the entries of a param whose first subscripts are given. */
function compileList(list: Expression, scope: Scope, compileMember: Compiler<Member>): () => Member[] {
  const entries = partsOf(list).map((part) => compileMember(part, scope));
  if (list.kind !== "reference") return () => entries.map((entry) => entry());
  const param = scope.globals.get(list.name.text) as Param;
  const slices = new Map<string, number[]>();
  for (const position of param.numbers.keys()) {
    const key = subscriptsAt(param.domain, position).slice(0, entries.length).join("\u0000");
    if (!slices.get(key)?.push(position)) slices.set(key, [position]);
  }
  return () =>
    (slices.get(entries.map((entry) => entry()).join("\u0000")) ?? []).map((position) => {
      param.want?.(position, list.span);
      return param.texts.get(position) ?? param.numbers[position];
    });
}

export function compilePolyline(
  { operands: [, ...lists], span }: ExpressionOf<"call">,
  scope: Scope,
  compileMember: Compiler<Member>,
): () => Polyline {
  const compiled = lists.map((list) => compileList(list, scope, compileMember));
  return () => {
    const [at, values] = compiled.map((list, k) =>
      list().map((entry) =>
        typeof entry === "number" && Number.isFinite(entry)
          ? entry
          : scope.fail(lists[k].span, `A point of piecewise must be a finite number, not ${quoted(entry)}.`),
      ),
    );
    scope.meter.charge("steps", at.length, span);
    if (at.length !== values.length)
      scope.fail(span, `piecewise has ${plural(at.length, "point")}, but ${plural(values.length, "value")}.`);
    if (at.length < 2) scope.fail(span, `piecewise needs at least 2 points, and has ${at.length}.`);
    const late = at.findIndex((point, k) => k > 0 && point <= at[k - 1]);
    if (late > 0)
      scope.fail(
        lists[0].span,
        `The points of piecewise must be in rising order, but ${at[late]} comes after ${at[late - 1]}.`,
        at[late] === at[late - 1] ? 'For a jump, such as a fixed charge, use a binary variable and "==>".' : undefined,
      );
    return { at, values, slopes: at.slice(1).map((point, k) => (values[k + 1] - values[k]) / (point - at[k])) };
  };
}

export function valueOn({ at, values, slopes }: Polyline, x: number): number {
  const piece = clamp(
    at.findLastIndex((point) => point <= x),
    0,
    slopes.length - 1,
  );
  return slopes[piece] === 0 ? values[piece] : values[piece] + slopes[piece] * (x - at[piece]);
}

/**
 * The first piece, and a multiple of max(x − point, 0) for each bend. Of decisions, each of those is a variable until it is known
 * whether it needs a switch. Of anything else, a convex line is the greatest of its pieces, and a concave one the least.
 */
export function formulaOf({ at, values, slopes }: Polyline, x: Expr, { variables, hinges }: Draft): Expr {
  const piece = (k: number): Expr => add(values[k], scale(subtract(x, at[k]), slopes[k]));
  // Points on one straight line differ in slope by their rounding.
  const bends = [...slopes.keys()].filter(
    (k) => k > 0 && Math.abs(slopes[k] - slopes[k - 1]) > ROUNDING * Math.abs(slopes[k]),
  );
  const rises = bends.map((k) => slopes[k] - slopes[k - 1]);
  const isDecided = !mentions(x, (index) => !hasRole(variables, "var")(index) && !hinges.has(index));
  if (!isDecided && rises.every((rise) => rise > 0)) return maximum([0, ...bends].map(piece));
  if (!isDecided && rises.every((rise) => rise < 0)) return minimum([0, ...bends].map(piece));
  const hingeAt = (k: number): Expr => {
    const excess = subtract(x, at[k]);
    if (!isDecided || excess.op === "constant") return maximum([excess, 0]);
    const index = addAuxiliary(variables, `piecewise.bend${hinges.size + 1}`, 0);
    hinges.set(index, excess);
    return variable(index);
  };
  return add(piece(0), ...bends.map((k, bend) => scale(hingeAt(k), rises[bend])));
}
