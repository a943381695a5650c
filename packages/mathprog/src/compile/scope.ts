import { fail, type Span } from "@irop/dsl";
import type { Meter } from "@irop/model";
import type { Node, NodeOf } from "../syntax/tree.ts";
import type { Symbols } from "../values/symbols.ts";
import type { Demands } from "./demands.ts";
import type { Suspension } from "./suspension.ts";
import type { Carrier, Scalar, SetTerm, Term } from "./terms.ts";

/** Something that the model declares, to which an expression can refer. */
export interface Declared {
  refer(node: NodeOf<"reference">, scope: Scope): Term;
}

/** What the statements of one model share. */
export interface Context {
  readonly symbols: Symbols;
  readonly declared: Map<string, Declared>;
  readonly demands: Demands;
  meter: Meter;
  compile(node: Node, scope: Scope): Term;
  /** Set whenever a changed entry is read, directly or not. */
  hasMoved: boolean;
  /** The params that multiply a variable somewhere. */
  readonly factors: Set<Carrier>;
  /** Those of which some function is taken that has no formula. */
  readonly rounded: Set<Carrier>;
  suspension: Suspension;
}

export interface Dummy {
  readonly slot: number;
  /** The set that it runs over, if it does so alone. */
  readonly set?: SetTerm;
}

const NOUNS = { scalar: "a single value", condition: "a condition", set: "a set", tuple: "a tuple" };

export class Scope {
  constructor(
    readonly context: Context,
    /** The codes of the statement's dummy indices, and room for the subscripts of its references. */
    readonly slots: number[] = [],
    /** The params that a set, a subscript or a condition of the statement reads, and where. */
    readonly pinned = new Map<Carrier, Span>(),
    readonly dummies = new Map<string, Dummy>(),
  ) {}

  inner(): Scope {
    return new Scope(this.context, this.slots, this.pinned, new Map(this.dummies));
  }

  /** The same, where what is read does not shape the model. */
  unwatched(): Scope {
    return new Scope(this.context, this.slots, new Map(), this.dummies);
  }

  reserve(count: number): number {
    for (let k = 0; k < count; k += 1) this.slots.push(0);
    return this.slots.length - count;
  }

  term(node: Node): Term {
    return this.context.compile(node, this);
  }

  as<Type extends Term["type"]>(term: Term, type: Type): Term & { type: Type } {
    return term.type === type
      ? (term as Term & { type: Type })
      : fail(term.span, `This is ${NOUNS[term.type]}, where ${NOUNS[type]} is needed.`);
  }

  scalar(node: Node): Scalar {
    return this.as(this.term(node), "scalar");
  }

  set(node: Node): SetTerm {
    return this.as(this.term(node), "set");
  }

  /** A value with no variables. */
  data(term: Term, place: string): Scalar {
    const scalar = this.as(term, "scalar");
    return scalar.hasVariables ? fail(term.span, `${place} cannot depend on a variable.`) : scalar;
  }

  /** A value that stays nominal, whatever moves. */
  nominal(term: Term, place: string): Scalar {
    const scalar = this.data(term, place);
    for (const carrier of scalar.carriers) if (!this.pinned.has(carrier)) this.pinned.set(carrier, scalar.span);
    return scalar;
  }

  condition(node: Node): () => boolean {
    const term = this.term(node);
    if (term.type !== "scalar") return this.as(term, "condition").holds;
    const { number } = this.nominal(term, "A condition");
    return () => number() !== 0;
  }

  code(term: Term, place: string): () => number {
    const { slot, member } = this.nominal(term, place);
    const {
      slots,
      context: { symbols },
    } = this;
    return slot === undefined ? () => symbols.codeOf(member()) : () => slots[slot];
  }

  /** `fill` puts the codes of the values into the slots from `at` on. */
  key(terms: readonly Term[], place: string): { at: number; fill(): void } {
    const [{ slots }, at] = [this, this.reserve(terms.length)];
    const codes = terms.map((term) => this.code(term, place));
    const from = terms.map((term) => (term as Scalar).slot ?? -1);
    return {
      at,
      fill() {
        for (let k = 0; k < from.length; k += 1) slots[at + k] = from[k] >= 0 ? slots[from[k]] : codes[k]();
      },
    };
  }
}

export const partsOfTuple = (term: Term): readonly Term[] => (term.type === "tuple" ? term.parts : [term]);

/** A built-in function, with the least and the most operands that it takes. */
export type Builtin = readonly [least: number, most: number, compile: (call: NodeOf<"call">, scope: Scope) => Scalar];

/** The outcome of the work, if that reads a changed entry. */
export function ifMoved<T>(context: Context, work: () => T): T | undefined {
  const before = context.hasMoved;
  context.hasMoved = false;
  try {
    const outcome = work();
    return context.hasMoved ? outcome : undefined;
  } finally {
    context.hasMoved = before;
  }
}
