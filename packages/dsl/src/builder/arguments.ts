/** What the builder takes. */

import type { Comparison, Operand, Term } from "./term.ts";

export type Member = string | number;
export type Nested = number | readonly Nested[];

/** A declared set. */
export interface IndexSet {
  readonly name: string;
  /** The number of parts of each member. */
  readonly arity: number;
}

/** A declared name with indices: call it with its subscripts. */
export type Indexed = (...subscripts: (Operand | string)[]) => Term;

/** A value, or a function that gives it from the indices, one argument for each part of each set. */
export type PerIndex<T> = T | ((...indices: Term[]) => T);

export interface VariableAttributes {
  readonly lower?: Operand;
  readonly upper?: Operand;
  readonly start?: Operand;
  readonly integer?: boolean;
  readonly binary?: boolean;
  /** For recourse: the uncertain parameters that its affine rule follows. `ModelBuilder.each` gives many at once. */
  readonly affine?: readonly (Term | Each)[];
}

/** An expression for each member of some sets. */
export interface Each {
  readonly each: string;
}

/** Numbers of an imported file, by the patterns of their rows and columns. */
export type Target =
  | { readonly param: string }
  | { readonly rhs: string }
  | { readonly coefficients: readonly [rows: string, columns: string] }
  | { readonly lower: string }
  | { readonly upper: string };

export interface UncertainAttributes {
  readonly integer?: boolean;
  readonly binary?: boolean;
  readonly nominal?: Operand;
  readonly scale?: Operand;
  readonly lower?: Operand;
  readonly upper?: Operand;
  /** The name and the arguments, such as `["normal", 0, 1]`. */
  readonly distribution?: readonly [string, ...Operand[]];
}

/** Declares one value, or one for each member of the sets for which a condition holds. */
export interface Declare<Value> {
  (name: string, value?: Value): Term;
  (name: string, over: readonly IndexSet[], value?: PerIndex<Value>, where?: PerIndex<Comparison>): Indexed;
}

/** One scenario: a value, a nested list or an object by member for each uncertain name, or a value for an entry such as `"demand[north]"`. */
export type HistoryRow = Readonly<Record<string, unknown>>;
