import type { Expr, Namer, Properties } from "@irop/model";
import type { Cover, ProblemBuilder } from "../covers/cover.ts";

/** One side of a constraint that depends on uncertain data: body ≤ 0 for every u in W. */
export interface RowContext {
  readonly name: string;
  readonly body: Expr;
  readonly cover: Cover;
  readonly builder: ProblemBuilder;
  readonly isUncertain: (index: number) => boolean;
  readonly nameOf: Namer;
  readonly atNominal: (expr: Expr) => Expr;
  /** Tries an argument on the body's properties, under ever more of what is known about the decisions. */
  prove<T>(argue: (properties: Properties, given: () => string) => T | undefined): T | undefined;
}

/** Replaces "for every u in W" by finitely many rows that say the same. */
export interface RowReduction {
  readonly name: string;
  /** The general argument; each row adds why it applies there. */
  readonly principle: string;
  apply(row: RowContext): { bodies: Expr[]; why: () => string } | undefined;
}
