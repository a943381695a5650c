/** What data can be given to. */

import { didYouMean, fail, type Name, plural, type Span } from "@irop/dsl";
import type { Member } from "@irop/model";
import type { Context } from "../compile/scope.ts";
import { DeclaredParam } from "../declarations/param.ts";
import { DeclaredSet } from "../declarations/set.ts";
import { DeclaredVariable } from "../declarations/variable.ts";
import { writtenTuple } from "../values/symbols.ts";
import { Tuples } from "../values/tuples.ts";

export type Valued = DeclaredParam | DeclaredVariable;

function declaredAs<Kind>(
  { text, span }: Name,
  noun: string,
  is: (declared: unknown) => declared is Kind,
  { declared }: Context,
): Kind {
  const found = declared.get(text);
  if (is(found)) return found;
  return fail(
    span,
    found ? `"${text}" is not a ${noun}.` : `The model declares no ${noun} "${text}".`,
    found
      ? undefined
      : didYouMean(
          text,
          [...declared].filter(([, one]) => is(one)).map(([name]) => name),
        ),
  );
}

const refuseComputed = ({ text, span }: Name): never =>
  fail(span, `The model computes "${text}", so it takes no data.`);

export function setNamed(name: Name, context: Context): DeclaredSet {
  const set = declaredAs(name, "set", (one) => one instanceof DeclaredSet, context);
  return set.isComputed ? refuseComputed(name) : set;
}

/** A variable takes start values. */
export function valuedNamed(name: Name, context: Context): Valued {
  const valued = declaredAs(
    name,
    "param",
    (one) => one instanceof DeclaredParam || one instanceof DeclaredVariable,
    context,
  );
  return valued instanceof DeclaredParam && valued.isAssigned ? refuseComputed(name) : valued;
}

/** The set that gets the subscripts of a table. */
export function keySetNamed(name: Name, arity: number, context: Context): Tuples {
  const set = setNamed(name, context);
  if (set.entries.arity > 0) fail(name.span, `"${name.text}" has subscripts, so it cannot take those of a table.`);
  if (set.arity !== arity)
    fail(
      name.span,
      `The members of "${name.text}" have ${plural(set.arity, "part")}, but the table has ${plural(arity, "subscript")}.`,
    );
  const tuples = new Tuples(arity);
  set.supplied.put([], tuples, name.span);
  return tuples;
}

export function addMember(tuples: Tuples, key: readonly number[], span: Span, { symbols, meter }: Context): void {
  const { size } = tuples;
  if (tuples.add(key, 0) < size)
    fail(span, `The set lists ${writtenTuple(symbols.membersOf(key, 0, key.length))} twice.`);
  meter.charge("members", 1, span);
}

/** AMPL writes an absent limit as a word. */
export const valueFor = (target: Valued, member: Member): Member =>
  typeof member === "string" &&
  /^[+-]?Infinity$/.test(member) &&
  !(target instanceof DeclaredParam && target.isSymbolic)
    ? Number(member)
    : member;
