import { fail } from "../diagnostic.ts";
import { limitArguments } from "./arity.ts";

export type Operand = Term | number;

/** A comparison of two terms, for a constraint or a condition. */
export class Comparison {
  /** @internal */
  constructor(private readonly text: string) {}

  /** For a condition, or for one side of an `or`. */
  and(other: Comparison): Comparison {
    return new Comparison(`(${this.text}) and (${other})`);
  }

  or(other: Comparison): Comparison {
    return new Comparison(`(${this.text}) or (${other})`);
  }

  /** The constraint that the other holds whenever this does, which compares a binary variable with 0 or 1. */
  implies(other: Comparison): Comparison {
    return new Comparison(`${this.text} ==> ${other}`);
  }

  toString(): string {
    return this.text;
  }
}

/** How tightly each form binds, to leave out the brackets that are not needed. */
const SUM = 1;
const PRODUCT = 2;
const ATOM = 4;

/** An expression of the language. Its text is its only state, so the builder and the parser cannot disagree. */
export class Term {
  /** @internal */
  constructor(
    private readonly text: string,
    private readonly binding = ATOM,
  ) {}

  /** @internal */
  static of(operand: Operand): Term {
    if (operand instanceof Term) return operand;
    if (typeof operand !== "number" || Number.isNaN(operand))
      fail(undefined, `${String(operand)} is not a number or a term.`);
    return new Term(String(operand).replace("Infinity", "inf"), operand < 0 ? PRODUCT : ATOM);
  }

  private atLeastAsTight(binding: number): string {
    return this.binding >= binding ? this.text : `(${this.text})`;
  }

  private joined(operator: string, other: Operand, binding: number): Term {
    return new Term(
      `${this.atLeastAsTight(binding)} ${operator} ${Term.of(other).atLeastAsTight(binding + 1)}`,
      binding,
    );
  }

  plus(other: Operand): Term {
    return this.joined("+", other, SUM);
  }

  minus(other: Operand): Term {
    return this.joined("-", other, SUM);
  }

  times(other: Operand): Term {
    return this.joined("*", other, PRODUCT);
  }

  dividedBy(other: Operand): Term {
    return this.joined("/", other, PRODUCT);
  }

  toThe(exponent: Operand): Term {
    return new Term(`${this.atLeastAsTight(ATOM)}^${Term.of(exponent).atLeastAsTight(ATOM)}`, ATOM - 1);
  }

  negated(): Term {
    return new Term(`-${this.atLeastAsTight(ATOM - 1)}`, PRODUCT);
  }

  /** Applies a function of one argument. */
  apply(
    name: "exp" | "log" | "sqrt" | "abs" | "sin" | "cos" | "tan" | "tanh" | "asin" | "acos" | "atan" | "round",
  ): Term {
    return new Term(`${name}(${this.text})`);
  }

  /** The line through some points. A list may be an indexed param without its last subscript. */
  piecewise(at: readonly Operand[] | Term, values: readonly Operand[] | Term): Term {
    const lists = [at, values].map((list) => (list instanceof Term ? list : `[${list.map(Term.of).join(", ")}]`));
    return new Term(`piecewise(${this.text}, ${lists.join(", ")})`);
  }

  /** The place of this member in a set, or its neighbour there. An index needs no set. */
  order(name: "ord" | "next" | "prev" | "nextw" | "prevw", set?: { readonly name: string }): Term {
    return new Term(`${name}(${this.text}${set ? `, ${set.name}` : ""})`);
  }

  /** The mean over the rows of the history. */
  expected(): Term {
    return new Term(`expected(${this.text})`);
  }

  /** The value in the nominal scenario. */
  nominal(): Term {
    return new Term(`nominal(${this.text})`);
  }

  /** The mean of the highest 1 − level over the rows of the history. */
  cvar(level: Operand): Term {
    return new Term(`cvar(${Term.of(level)}, ${this.text})`);
  }

  min(...others: Operand[]): Term {
    return new Term(`min(${[this, ...others].map(Term.of).join(", ")})`);
  }

  max(...others: Operand[]): Term {
    return new Term(`max(${[this, ...others].map(Term.of).join(", ")})`);
  }

  atMost(other: Operand): Comparison {
    return new Comparison(`${this.text} <= ${Term.of(other)}`);
  }

  atLeast(other: Operand): Comparison {
    return new Comparison(`${this.text} >= ${Term.of(other)}`);
  }

  below(other: Operand): Comparison {
    return new Comparison(`${this.text} < ${Term.of(other)}`);
  }

  above(other: Operand): Comparison {
    return new Comparison(`${this.text} > ${Term.of(other)}`);
  }

  differsFrom(other: Operand | string): Comparison {
    return new Comparison(`${this.text} != ${memberText(other)}`);
  }

  equals(other: Operand | string): Comparison {
    return new Comparison(`${this.text} == ${memberText(other)}`);
  }

  toString(): string {
    return this.text;
  }

  /** @internal */
  static total(operands: readonly Operand[]): Term {
    return operands.length === 0 ? new Term("0") : new Term(operands.map(Term.of).join(" + "), SUM);
  }
}

export function memberText(member: Operand | string): string {
  if (typeof member !== "string") return String(Term.of(member));
  if (/[\n\r]/.test(member)) fail(undefined, `The member ${JSON.stringify(member)} holds a line break.`);
  return `"${member.replace(/["\\]/g, "\\$&")}"`;
}

limitArguments(Comparison.prototype, { and: 1, or: 1, implies: 1 });
limitArguments(Term.prototype, {
  ...{
    plus: 1,
    minus: 1,
    times: 1,
    dividedBy: 1,
    toThe: 1,
    negated: 0,
    apply: 1,
    expected: 0,
    nominal: 0,
    cvar: 1,
    piecewise: 2,
    order: 2,
  },
  ...{ atMost: 1, atLeast: 1, below: 1, above: 1, differsFrom: 1, equals: 1 },
});
