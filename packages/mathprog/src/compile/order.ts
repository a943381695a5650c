/** AMPL's functions of ordered sets. Every set keeps its members in the order in which they came. */

import { fail, type Span } from "@irop/dsl";
import type { Node } from "../syntax/tree.ts";
import { written } from "../values/symbols.ts";
import type { Builtin, Scope } from "./scope.ts";
import { requireArity } from "./sets.ts";
import { type Scalar, type SetTerm, steady } from "./terms.ts";

/** The set that is named, or else the one over which the index runs. */
function orderOf(named: Node | undefined, member: Node, scope: Scope): SetTerm {
  const own = member.kind === "reference" ? scope.dummies.get(member.name.text)?.set : undefined;
  const set = named
    ? scope.set(named)
    : (own ?? fail(member.span, "This is no index of one set, so name the set after it."));
  requireArity(set, 1);
  return set;
}

function memberAt(set: SetTerm, place: (size: number) => number, span: Span, { context }: Scope): Scalar {
  return steady(span, () => {
    const { parts, size } = set.tuples();
    const at = place(size);
    return Number.isInteger(at) && at >= 0 && at < size
      ? context.symbols.memberOf(parts[at])
      : fail(span, `This asks for member ${at + 1} of a set that has ${size}.`);
  });
}

function positionOf(member: Node, set: SetTerm, scope: Scope, mayBeAbsent = false): () => number {
  const code = scope.code(scope.term(member), "A member");
  return () => {
    const at = set.tuples().find([code()], 0);
    return at >= 0 || mayBeAbsent
      ? at
      : fail(member.span, `${written(scope.context.symbols.memberOf(code()))} is not in the set.`);
  };
}

const end = (place: (size: number) => number): Builtin => [
  1,
  1,
  ({ operands: [set], span }, scope) => memberAt(orderOf(set, set, scope), place, span, scope),
];

const ordinal = (mayBeAbsent: boolean): Builtin => [
  1,
  2,
  ({ operands: [member, set], span }, scope) => {
    const position = positionOf(member, orderOf(set, member, scope), scope, mayBeAbsent);
    return steady(span, () => position() + 1);
  },
];

const neighbour = (direction: number, wraps: boolean): Builtin => [
  1,
  3,
  ({ operands: [member, named, steps], span }, scope) => {
    const set = orderOf(named, member, scope);
    const position = positionOf(member, set, scope);
    const count = steps ? scope.nominal(scope.term(steps), "A number of steps").number : () => 1;
    const place = (size: number): number => {
      const at = position() + direction * count();
      return wraps || set.isCircular ? ((at % size) + size) % size : at;
    };
    return memberAt(set, place, span, scope);
  },
];

const nth: Builtin = [
  2,
  2,
  ({ operands: [place, set], span }, scope) => {
    const { number } = scope.nominal(scope.term(place), "A position");
    return memberAt(orderOf(set, set, scope), () => number() - 1, span, scope);
  },
];

export const ORDER_BUILTINS: ReadonlyMap<string, Builtin> = new Map([
  ["first", end(() => 0)],
  ["last", end((size) => size - 1)],
  ["ord", ordinal(false)],
  ["ord0", ordinal(true)],
  ["next", neighbour(1, false)],
  ["prev", neighbour(-1, false)],
  ["nextw", neighbour(1, true)],
  ["prevw", neighbour(-1, true)],
  ["member", nth],
]);
