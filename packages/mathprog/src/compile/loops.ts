/** Indexing expressions: loops over sets, and the test whether a tuple is in their range. */

import { fail, type Name, plural } from "@irop/dsl";
import { MOST_NESTING } from "../syntax/expression-grammar.ts";
import type { Braces, Node, NodeOf } from "../syntax/tree.ts";
import type { Scope } from "./scope.ts";
import type { SetTerm, Term } from "./terms.ts";

export interface Loop {
  /** With the dummy indices. */
  readonly scope: Scope;
  /** The slots of the free indices, which make the tuple. */
  readonly own: readonly number[];
  /** Stops early if the body returns true, and then returns true itself. */
  run(body: () => unknown): boolean;
  /** Whether the values that the free indices now have are among those that it takes. */
  admits(): boolean;
}

/** `(i, j + 1) in S`: its tuple is in the slots from `at` on, of which some places are bound. */
interface Entry {
  readonly set: SetTerm;
  readonly at: number;
  readonly bound: readonly number[];
  readonly codes: readonly (() => number)[];
}

const isBareName = (node: Node): node is NodeOf<"reference"> =>
  node.kind === "reference" && node.subscripts.length === 0 && !node.suffix;

/** `first` is the item as a term, where it has been compiled already. */
function entryOf(item: Node, scope: Scope, own: number[], first?: Term): Entry {
  const isNamed = item.kind === "binary" && item.operator === "in";
  const set = isNamed ? scope.set(item.right) : scope.as(first ?? scope.term(item), "set");
  const parts = !isNamed ? [] : item.left.kind === "tuple" ? item.left.operands : [item.left];
  const arity = set.arity || parts.length || 1;
  if (isNamed && parts.length !== arity)
    fail(item.left.span, `The members of this set have ${plural(arity, "part")}, and not ${parts.length}.`);
  const at = scope.reserve(arity);
  const [bound, codes, names]: [number[], (() => number)[], [Name, number][]] = [[], [], []];
  for (let place = 0; place < arity; place += 1) {
    const part: Node | undefined = parts[place];
    const isFree =
      !part || (isBareName(part) && !scope.dummies.has(part.name.text) && !scope.context.declared.has(part.name.text));
    if (isFree) own.push(at + place);
    else {
      bound.push(place);
      codes.push(scope.code(scope.term(part), "An index"));
    }
    if (isFree && part) names.push([(part as NodeOf<"reference">).name, at + place]);
  }
  if (bound.length === arity)
    fail(
      item.span,
      "This brings in no new index: its names are already in use.",
      'To test for a member, write it after the ":".',
    );
  for (const [name, slot] of names) {
    if (scope.dummies.has(name.text)) fail(name.span, `The index "${name.text}" comes twice.`);
    scope.dummies.set(name.text, { slot, set: arity === 1 ? set : undefined });
  }
  return { set, at, bound, codes };
}

type Run = Loop["run"];

function around({ set, at, bound, codes }: Entry, inner: Run, { slots, context }: Scope): Run {
  const { progression, span } = set;
  if (progression)
    return (body) => {
      const { from, step, count } = progression();
      context.meter.charge("steps", count, span);
      for (let k = 0; k < count; k += 1) {
        slots[at] = context.symbols.codeOf(from + k * step);
        if (inner(body)) return true;
      }
      return false;
    };
  return (body) => {
    const tuples = set.tuples();
    const { parts, arity } = tuples;
    const positions =
      bound.length > 0 && tuples.size > 0
        ? tuples.matching(
            bound,
            codes.map((code) => code()),
          )
        : undefined;
    const count = positions?.length ?? tuples.size;
    context.meter.charge("steps", count, span);
    for (let k = 0; k < count; k += 1) {
      const first = (positions ? positions[k] : k) * arity;
      for (let place = 0; place < arity; place += 1) slots[at + place] = parts[first + place];
      if (inner(body)) return true;
    }
    return false;
  };
}

export function compileLoop(domain: Braces | undefined, outer: Scope, first?: Term): Loop {
  const [scope, own] = [outer.inner(), [] as number[]];
  if (domain?.items.length === 0) fail(domain.span, "This domain is empty.");
  if (domain && domain.items.length > MOST_NESTING)
    fail(domain.span, `This has more than the limit of ${MOST_NESTING} sets.`);
  const entries = (domain?.items ?? []).map((item, k) => entryOf(item, scope, own, k === 0 ? first : undefined));
  const holds = domain?.condition && scope.condition(domain.condition);
  const { slots } = scope;
  const innermost: Run = holds ? (body) => holds() && body() === true : (body) => body() === true;
  return {
    scope,
    own,
    run: entries.reduceRight((inner, entry) => around(entry, inner, scope), innermost),
    admits() {
      for (const { set, at, bound, codes } of entries) {
        for (let k = 0; k < bound.length; k += 1) slots[at + bound[k]] = codes[k]();
        if (!set.has(slots, at)) return false;
      }
      return holds?.() ?? true;
    },
  };
}
