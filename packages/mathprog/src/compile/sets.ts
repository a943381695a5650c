/** Set expressions. */

import { fail, plural, type Span } from "@irop/dsl";
import type { Braces, NodeOf } from "../syntax/tree.ts";
import { Tuples } from "../values/tuples.ts";
import { compileLoop } from "./loops.ts";
import { partsOfTuple, type Scope } from "./scope.ts";
import { type Progression, type SetTerm, setOf, type Term } from "./terms.ts";

export function requireArity(set: SetTerm, arity: number): void {
  if (set.arity !== arity && set.arity !== 0 && arity !== 0)
    fail(
      set.span,
      `The members of this set have ${plural(set.arity, "part")}, where ${arity} ${arity === 1 ? "is" : "are"} needed.`,
    );
}

export const MOST_PARTS = 20;

/** `fill` hands each tuple to `add`. */
function collected(
  span: Span,
  arity: number,
  { context }: Scope,
  fill: (add: (key: readonly number[], at: number) => void) => void,
): () => Tuples {
  if (arity > MOST_PARTS) fail(span, `The members of this set have more than the limit of ${MOST_PARTS} parts.`);
  return () => {
    const tuples = new Tuples(arity);
    fill((key, at) => {
      context.meter.admit("members", tuples.add(key, at) + 1, span, "This set");
      context.meter.charge("steps", 1, span);
    });
    return tuples;
  };
}

export function compileRange({ from, to, step, span }: NodeOf<"range">, scope: Scope): SetTerm {
  const [first, last, stride] = [from, to, step].map((node) =>
    node ? scope.nominal(scope.term(node), "A set").number : () => 1,
  );
  const { context } = scope;
  const progression = (): Progression => {
    const [start, end, by] = [first(), last(), stride()];
    if (by === 0 || !Number.isFinite(start + end + by))
      fail(span, "A range needs finite ends, and a step other than 0.");
    return { from: start, step: by, count: Math.max(0, Math.floor((end - start) / by) + 1) };
  };
  const tuples = collected(span, 1, scope, (add) => {
    const own = progression();
    context.meter.admit("members", own.count, span, "This set");
    for (let k = 0; k < own.count; k += 1) add([context.symbols.codeOf(own.from + k * own.step)], 0);
  });
  const has: SetTerm["has"] = (slots, at) => {
    const [member, own] = [context.symbols.memberOf(slots[at]), progression()];
    const k = typeof member === "number" ? Math.round((member - own.from) / own.step) : -1;
    return k >= 0 && k < own.count && own.from + k * own.step === member;
  };
  return { ...setOf(span, 1, tuples, has), progression };
}

/** `{i in I, j in J: …}`, `{I, J}`, or a list of members. */
export function compileBraces(node: Braces, scope: Scope): SetTerm {
  const { items, condition, span } = node;
  const { slots } = scope;
  const isNamed = items[0]?.kind === "binary" && items[0].operator === "in";
  const first = isNamed || items.length === 0 ? undefined : scope.term(items[0]);
  if (isNamed || first?.type === "set") {
    const { own, run, admits } = compileLoop(node, scope, first);
    const tuples = collected(span, own.length, scope, (add) =>
      run(() =>
        add(
          own.map((slot) => slots[slot]),
          0,
        ),
      ),
    );
    return setOf(span, own.length, tuples, (key, at) => {
      for (const [k, slot] of own.entries()) slots[slot] = key[at + k];
      return admits();
    });
  }
  if (condition) fail(condition.span, "A list of members takes no condition.");
  const members = items.map((item, k) => partsOfTuple(k === 0 ? (first as Term) : scope.term(item)));
  const arity = members[0]?.length ?? 0;
  const odd = members.findIndex(({ length }) => length !== arity);
  if (odd >= 0) fail(items[odd].span, `The first member has ${plural(arity, "part")}, and so must this one.`);
  const keys = members.map((parts) => scope.key(parts, "A set"));
  return setOf(
    span,
    arity,
    collected(span, arity, scope, (add) => {
      for (const { at, fill } of keys) {
        fill();
        add(slots, at);
      }
    }),
  );
}

export function compileSetof({ domain, body, span }: NodeOf<"iterated">, outer: Scope): SetTerm {
  const { scope, run } = compileLoop(domain, outer);
  const parts = partsOfTuple(scope.term(body));
  const { at, fill } = scope.key(parts, "A set");
  const addEach = (add: (key: readonly number[], start: number) => void): boolean =>
    run(() => {
      fill();
      add(scope.slots, at);
    });
  return setOf(span, parts.length, collected(span, parts.length, scope, addEach));
}

function crossed(left: SetTerm, right: SetTerm, span: Span, scope: Scope): SetTerm {
  const [before, after] = [left.arity || 1, right.arity || 1];
  const tuples = collected(span, before + after, scope, (add) => {
    const [a, b] = [left.tuples(), right.tuples()];
    scope.context.meter.admit("members", a.size * b.size, span, "This set");
    for (let i = 0; i < a.size; i += 1)
      for (let j = 0; j < b.size; j += 1)
        add([...a.parts.slice(i * before, (i + 1) * before), ...b.parts.slice(j * after, (j + 1) * after)], 0);
  });
  return setOf(span, before + after, tuples, (slots, at) => left.has(slots, at) && right.has(slots, at + before));
}

/** Whether a tuple is in the outcome, from whether it is in each operand. */
export const SET_OPERATORS = new Map<string, (inLeft: boolean, inRight: boolean) => boolean>([
  ["union", (a, b) => a || b],
  ["inter", (a, b) => a && b],
  ["diff", (a, b) => a && !b],
  ["symdiff", (a, b) => a !== b],
]);

export function compileSetOperation({ operator, span, ...operands }: NodeOf<"binary">, scope: Scope): SetTerm {
  const [left, right] = [scope.set(operands.left), scope.set(operands.right)];
  const keeps = SET_OPERATORS.get(operator);
  if (keeps === undefined) return crossed(left, right, span, scope);
  requireArity(right, left.arity);
  const arity = left.arity || right.arity;
  const tuples = collected(span, arity, scope, (add) => {
    const [a, b] = [left.tuples(), right.tuples()];
    scope.context.meter.charge("steps", a.size, span);
    for (let k = 0; k < a.size; k += 1) if (keeps(true, b.holds(a, k))) add(a.parts, k * arity);
    for (let k = 0; k < b.size && keeps(false, true); k += 1) if (!a.holds(b, k)) add(b.parts, k * arity);
  });
  return setOf(span, arity, tuples, (slots, at) => keeps(left.has(slots, at), right.has(slots, at)));
}

/** The position of the first of the tuples that the set lacks, or −1. */
export function firstOutside({ parts, size, arity }: Tuples, set: SetTerm, { context }: Scope): number {
  context.meter.charge("steps", size, set.span);
  for (let k = 0; k < size; k += 1) if (!set.has(parts, k * arity)) return k;
  return -1;
}
