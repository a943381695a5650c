/** Expressions become closures, once. Each dummy index is a slot of its statement, which the closures read. */

import { fail, type Span } from "@irop/dsl";
import { constant, type Expr, type Member, SumBuilder } from "@irop/model";
import { memberIn, written } from "../values/symbols.ts";
import type { Tuples } from "../values/tuples.ts";

/** A param, or a variable that stands for a formula. */
export interface Carrier {
  readonly name: string;
  /** What its value is computed from. */
  readonly sources: ReadonlySet<Carrier>;
  /** Set while it, or one of its sources, is changed. */
  moves: boolean;
}

export const NO_CARRIERS: readonly Carrier[] = [];

/** A number, a text, or a formula of variables. */
export interface Scalar {
  readonly type: "scalar";
  readonly span: Span;
  readonly hasVariables: boolean;
  /** The params on whose values it depends, other than through a set, a subscript or a condition. */
  readonly carriers: readonly Carrier[];
  /** Set for a dummy index. */
  readonly slot?: number;
  /** These two give the nominal value. */
  member(): Member;
  number(): number;
  /** Adds factor × the value. It is called only if the value holds variables, or may move. */
  emit(sum: SumBuilder, factor: number): void;
}

export interface Condition {
  readonly type: "condition";
  readonly span: Span;
  holds(): boolean;
}

export interface Progression {
  readonly from: number;
  readonly step: number;
  readonly count: number;
}

export interface SetTerm {
  readonly type: "set";
  readonly span: Span;
  /** 0 for `{}`, which fits any. */
  readonly arity: number;
  readonly isCircular?: boolean;
  tuples(): Tuples;
  /** Whether it has the tuple that starts at `at`. It need not be listed for that. */
  has(slots: readonly number[], at: number): boolean;
  progression?(): Progression;
}

export interface Tuple {
  readonly type: "tuple";
  readonly span: Span;
  readonly parts: readonly Scalar[];
}

export type Term = Scalar | Condition | SetTerm | Tuple;

export type Emit = Scalar["emit"];

/** A scalar that depends on what its operands depend on. */
export function scalarOf(
  span: Span,
  operands: readonly Scalar[],
  number: () => number,
  emit: Emit,
  member: () => Member = number,
): Scalar {
  const carriers = operands.flatMap((operand) => operand.carriers);
  return {
    type: "scalar",
    span,
    hasVariables: operands.some(({ hasVariables }) => hasVariables),
    carriers: carriers.length === 0 ? NO_CARRIERS : [...new Set(carriers)],
    slot: undefined,
    member,
    number,
    emit,
  };
}

export function asNumber(member: Member, span: Span): number {
  if (typeof member === "number") return member;
  const value = memberIn(member);
  return typeof value === "number"
    ? value
    : fail(span, `This is the text ${written(member)}, where a number is needed.`);
}

/** One that never moves. */
export function steady(span: Span, member: () => Member): Scalar {
  const number = (): number => asNumber(member(), span);
  return scalarOf(span, [], number, (sum, factor) => void sum.addConstant(factor * number()), member);
}

export function moves({ hasVariables, carriers }: Scalar): boolean {
  if (hasVariables) return true;
  for (let k = 0; k < carriers.length; k += 1) if (carriers[k].moves) return true;
  return false;
}

export function addTo(sum: SumBuilder, scalar: Scalar, factor: number): void {
  if (moves(scalar)) scalar.emit(sum, factor);
  else sum.addConstant(factor * scalar.number());
}

export function exprOf(scalar: Scalar): Expr {
  if (!moves(scalar)) return constant(scalar.number());
  const sum = new SumBuilder();
  scalar.emit(sum, 1);
  return sum.build();
}

export const setOf = (
  span: Span,
  arity: number,
  tuples: () => Tuples,
  has: SetTerm["has"] = (slots, at) => tuples().find(slots, at) >= 0,
): SetTerm => ({
  type: "set",
  span,
  arity,
  tuples,
  has,
});
