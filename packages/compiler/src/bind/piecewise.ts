import { type Polyline, polylineThrough } from "@irop/draft";
import { type Expression, type ExpressionOf, partsOf, plural } from "@irop/dsl";
import { type Member, subscriptsAt } from "@irop/model";
import { type Param, quoted, type Scope } from "./scope.ts";

type Compiler<Value> = (expression: Expression, scope: Scope) => () => Value;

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
    return polylineThrough(at, values);
  };
}
