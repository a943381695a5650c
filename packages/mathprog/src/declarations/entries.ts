/** The entries of one declaration that have been asked for. As in GLPK, its domain is never listed without need. */

import { fail, listed, plural, type Span } from "@irop/dsl";
import { type Member, type Resource, subscripted } from "@irop/model";
import { compileLoop, type Loop } from "../compile/loops.ts";
import { type Context, Scope } from "../compile/scope.ts";
import { refuseUnknown } from "../syntax/ampl.ts";
import type { Attribute, Head, NodeOf } from "../syntax/tree.ts";
import { written } from "../values/symbols.ts";
import { Tuples } from "../values/tuples.ts";

const UNDER_WAY = Symbol("under way");

/** By position. */
export type Cache<Value> = (Value | typeof UNDER_WAY | undefined)[];

export class Entries {
  readonly name: string;
  readonly span: Span;
  readonly loop: Loop;
  readonly scope: Scope;
  readonly keys: Tuples;
  /** Whether its statement has been evaluated, so that it has a part in the model. */
  isUsed = false;
  private isActive = false;

  constructor(
    { name, domain }: Head,
    context: Context,
    private readonly resource: Resource,
  ) {
    if (context.declared.has(name.text)) fail(name.span, `"${name.text}" is declared twice.`);
    [this.name, this.span] = [name.text, name.span];
    this.loop = compileLoop(domain, new Scope(context));
    this.scope = this.loop.scope;
    this.keys = new Tuples(this.loop.own.length);
  }

  get arity(): number {
    return this.keys.arity;
  }

  /** Does the work with the indices at these values. A recursion comes back to the same slots, so they are put aside. */
  within<T>(key: readonly number[], at: number, work: () => T): T {
    const [{ slots }, { own }] = [this.scope, this.loop];
    const saved = this.isActive ? slots.slice() : undefined;
    const codes = key === slots ? (saved ?? key) : key;
    for (let k = 0; k < own.length; k += 1) slots[own[k]] = codes[at + k];
    this.isActive = this.isUsed = true;
    try {
      return work();
    } finally {
      if (saved) for (let k = 0; k < saved.length; k += 1) slots[k] = saved[k];
      else this.isActive = false;
    }
  }

  /** Hands over each tuple of the domain. */
  forEach(work: (key: readonly number[]) => void): void {
    const [{ slots }, { own, run }] = [this.scope, this.loop];
    const key = own.map(() => 0);
    this.within(key, 0, () =>
      run(() => {
        for (let k = 0; k < own.length; k += 1) key[k] = slots[own[k]];
        work(key);
      }),
    );
  }

  /** For a tuple that is known to be in the domain. */
  enter(key: readonly number[], at: number): number {
    const { size } = this.keys;
    const position = this.keys.add(key, at);
    if (position === size) this.scope.context.meter.charge(this.resource, 1, this.span);
    return position;
  }

  requireInDomain(key: readonly number[], at: number, span: Span): void {
    if (!this.within(key, at, this.loop.admits))
      fail(span, `${this.written(key, at)} is outside the domain of "${this.name}".`);
  }

  positionOf(key: readonly number[], at: number, span: Span): number {
    const position = this.keys.find(key, at);
    if (position >= 0) return position;
    this.requireInDomain(key, at, span);
    return this.enter(key, at);
  }

  /** The subscripts of a reference. */
  compilePosition({ subscripts, span }: NodeOf<"reference">, scope: Scope): () => number {
    if (subscripts.length !== this.arity)
      fail(span, `"${this.name}" takes ${plural(this.arity, "subscript")}, and not ${subscripts.length}.`);
    const { at, fill } = scope.key(
      subscripts.map((subscript) => scope.term(subscript)),
      "A subscript",
    );
    const { slots } = scope;
    return () => {
      fill();
      return this.positionOf(slots, at, span);
    };
  }

  /** Works an entry out once. */
  valueAt<Value>(position: number, cache: Cache<Value>, formula: (position: number) => Value): Value {
    const known = cache[position];
    if (known === UNDER_WAY) fail(this.span, `${this.writtenAt(position)} is defined in terms of itself.`);
    if (known !== undefined) return known as Value;
    this.scope.context.demands.meet({
      begin: () => {
        cache[position] = UNDER_WAY;
      },
      work: () => {
        cache[position] = this.within(this.keys.parts, position * this.arity, () => formula(position));
      },
      abandon: () => {
        cache[position] = undefined;
      },
    });
    return cache[position] as Value;
  }

  /** As the model would write it. */
  written(key: readonly number[], at: number): string {
    return subscripted(this.name, this.scope.context.symbols.membersOf(key, at, this.arity).map(written));
  }

  writtenAt(position: number): string {
    return this.written(this.keys.parts, position * this.arity);
  }

  /** As irop writes its own. */
  nameOf(key: readonly number[], at: number): string {
    const {
      arity,
      scope: { context },
    } = this;
    if (arity === 0) return this.name;
    // Joined, it is one flat string, which takes a fraction of the memory of a concatenation.
    const parts: Member[] = [this.name];
    for (let k = 0; k < arity; k += 1) parts.push(k === 0 ? "[" : ",", context.symbols.memberOf(key[at + k]));
    parts.push("]");
    return parts.join("");
  }

  /** The names of the entries at these positions. Where two would get one name, as x[a,b,c] or x[1] and x['1'], their texts are quoted. */
  namesAt(positions: readonly number[]): string[] {
    const [{ parts, arity }, { symbols }] = [this.keys, this.scope.context];
    const names = positions.map((position) => this.nameOf(parts, position * arity));
    if (!symbols.mayClash) return names;
    const counts = new Map<string, number>();
    for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
    return names.map((name, k) => (counts.get(name) === 1 ? name : this.writtenAt(positions[k])));
  }
}

/** The value of an attribute that may stand once. */
export function attributeIn(attributes: readonly Attribute[], ...words: string[]): Attribute | undefined {
  const [first, second] = attributes.filter(({ word }) => words.includes(word.text));
  return second
    ? fail(second.word.span, `"${second.word.text}" does not go with the "${first.word.text}" before it.`)
    : first;
}

export function checkAttributes(attributes: readonly Attribute[], known: readonly string[]): void {
  const stranger = attributes.find(({ word }) => !known.includes(word.text));
  if (stranger) refuseUnknown(stranger.word, "attribute", known);
}

export function refuseSuffix({ suffix }: NodeOf<"reference">, known: readonly string[] = []): void {
  if (suffix && !known.includes(suffix.text))
    fail(
      suffix.span,
      known.length > 0
        ? `Before the model is solved, only ${listed(known.map((word) => `".${word}"`))} have a value.`
        : "Only a variable or a constraint takes a suffix.",
    );
}

export const refuseNoData = (entries: Entries, position: number): never =>
  fail(
    entries.span,
    `${entries.writtenAt(position)} has no value.`,
    "Give it one in a data section or a file of --data, or declare a default.",
  );
