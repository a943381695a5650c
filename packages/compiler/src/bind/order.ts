/** `first`, `last`, `ord`, `next`, `prev`, `nextw` and `prevw`. */

import { bareName, type Expression, type ExpressionOf, fail, ORDER_FUNCTIONS } from "@irop/dsl";
import { type IndexSet, type Member, partOf, positionIn, suggestMember } from "@irop/model";
import { quoted, type Scope } from "./scope.ts";

interface Compilers {
  member(expression: Expression, scope: Scope): () => Member;
  set(expression: Expression, scope: Scope): () => IndexSet;
}

/** The set that is named, or else that which the member comes from. */
function compileOrdered(
  { name, operands, span }: ExpressionOf<"call">,
  scope: Scope,
  compile: Compilers,
): () => IndexSet {
  const [named, [member]] = [operands.at(ORDER_FUNCTIONS.get(name.text) ? 1 : 0), operands];
  if (named) return compile.set(named, scope);
  if (member.kind === "call") return compileOrdered(member, scope, compile);
  const slot = scope.indices.get(bareName(member)?.text ?? "");
  return (
    scope.setsOf.get(slot ?? -1) ??
    fail(
      span,
      `${name.text} needs the set here, since this index is one part of a tuple.`,
      `For example: ${name.text}(t, T)`,
    )
  );
}

export function compileOrder(call: ExpressionOf<"call">, scope: Scope, compile: Compilers): () => Member {
  const {
    name: { text: word },
    operands,
    span,
  } = call;
  const ordered = compileOrdered(call, scope, compile);
  const memberOf = ORDER_FUNCTIONS.get(word) ? compile.member(operands[0], scope) : undefined;
  return () => {
    const set = ordered();
    if (set.arity !== 1 && set.size > 0) scope.fail(span, `${word} needs a set of plain members, not of tuples.`);
    if (memberOf === undefined)
      return set.size > 0
        ? partOf(set, word === "first" ? 0 : set.size - 1)
        : scope.fail(span, `This set is empty, so it has no ${word} member.`);
    const member = memberOf();
    const position = positionIn(set, [member]);
    if (position < 0)
      scope.fail(
        span,
        `${quoted(member)} is not in the set, so it has no place in its order.`,
        suggestMember([set], [member]),
      );
    if (word === "ord") return position + 1;
    const step = word.startsWith("next") ? 1 : -1;
    const neighbour = (position + step + set.size) % set.size;
    if (neighbour !== position + step && !word.endsWith("w"))
      scope.fail(
        span,
        `${quoted(member)} is the ${step > 0 ? "last" : "first"} member, so it has no ${word}.`,
        `To wrap round, write ${word}w; or leave this member out with "if".`,
      );
    return partOf(set, neighbour);
  };
}
