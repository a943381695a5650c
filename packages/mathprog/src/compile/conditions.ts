/** Logical expressions. They read every param at its nominal value. */

import type { NodeOf } from "../syntax/tree.ts";
import { compareMembers } from "../values/symbols.ts";
import { compileLoop } from "./loops.ts";
import { partsOfTuple, type Scope } from "./scope.ts";
import { firstOutside, requireArity } from "./sets.ts";

export const RELATIONS = new Map<string, (order: number) => boolean>([
  ["<", (order) => order < 0],
  ["<=", (order) => order <= 0],
  ["=", (order) => order === 0],
  [">=", (order) => order >= 0],
  [">", (order) => order > 0],
  ["<>", (order) => order !== 0],
]);

export const LOGICAL_OPERATORS = ["and", "or", "in", "within", ...RELATIONS.keys()];

export function compileLogic({ operator, left, right }: NodeOf<"binary">, scope: Scope): () => boolean {
  if (operator === "and" || operator === "or") {
    const [first, second] = [scope.condition(left), scope.condition(right)];
    return operator === "and" ? () => first() && second() : () => first() || second();
  }
  if (operator === "within") {
    const [inner, outer] = [scope.set(left), scope.set(right)];
    requireArity(outer, inner.arity);
    return () => firstOutside(inner.tuples(), outer, scope) < 0;
  }
  if (operator === "in") {
    const [parts, set] = [partsOfTuple(scope.term(left)), scope.set(right)];
    requireArity(set, parts.length);
    const { at, fill } = scope.key(parts, "A condition");
    return () => {
      fill();
      return set.has(scope.slots, at);
    };
  }
  const [a, b] = [left, right].map((side) => scope.nominal(scope.term(side), "A condition").member);
  const holds = RELATIONS.get(operator) as (order: number) => boolean;
  return () => holds(compareMembers(a(), b()));
}

export function compileQuantifier({ name, domain, body }: NodeOf<"iterated">, outer: Scope): () => boolean {
  const { scope, run } = compileLoop(domain, outer);
  const holds = scope.condition(body);
  return name.text === "exists" ? () => run(holds) : () => !run(() => !holds());
}
