/** A variable. An entry becomes a column when the model first refers to it. One that is set equal to something stands for that. */

import { fail } from "@irop/dsl";
import { asLimit, type End } from "@irop/formats";
import { constant, type Expr, type Member, maximum, minimum, ZERO } from "@irop/model";
import { type Context, type Declared, ifMoved, type Scope } from "../compile/scope.ts";
import {
  asNumber,
  type Carrier,
  type Emit,
  exprOf,
  moves,
  NO_CARRIERS,
  type Scalar,
  scalarOf,
  type Term,
} from "../compile/terms.ts";
import { refuseAmpl } from "../syntax/ampl.ts";
import type { Node, NodeOf, StatementOf } from "../syntax/tree.ts";
import { attributeIn, type Cache, checkAttributes, Entries, refuseSuffix } from "./entries.ts";
import { Supplied } from "./supplied.ts";

/** Numbers the columns in the order in which they are met. */
export interface Columns {
  count: number;
}

export class DeclaredVariable implements Declared, Carrier {
  readonly entries: Entries;
  /** Start values. */
  readonly supplied: Supplied<Member>;
  readonly name: string;
  readonly sources: ReadonlySet<Carrier>;
  moves = false;
  fallback: Member | undefined;
  /** By position. */
  columns: number[] = [];
  readonly isInteger: boolean;
  readonly definition: Scalar | undefined;
  readonly bounds: Readonly<Record<End, Scalar | undefined>>;
  private readonly isBinary: boolean;
  private readonly start: Scalar | undefined;
  private formulas: Cache<{ formula: Expr; hasMoved: boolean }> = [];

  constructor(
    statement: StatementOf<"set" | "param" | "var">,
    context: Context,
    private readonly numbering: Columns,
  ) {
    const { attributes } = statement;
    const within = attributes.find(({ word }) => word.text === "in");
    if (within) refuseAmpl(within.word.span, 'A variable "in" a set');
    checkAttributes(attributes, ["integer", "binary", "<=", ">=", "=", ":=", "default"]);
    this.entries = new Entries(statement, context, "variables");
    [this.name, this.supplied] = [this.entries.name, new Supplied(this.entries)];
    const { scope } = this.entries;
    const data = (node: Node | undefined, own: Scope, place: string): Scalar | undefined =>
      node && own.data(own.term(node), place);
    const [lower, upper] = [">=", "<="].map((word) => attributeIn(attributes, word, "="));
    const defining = lower?.word.text === "=" ? lower.value : undefined;
    this.isBinary = attributes.some(({ word }) => word.text === "binary");
    this.isInteger = this.isBinary || attributes.some(({ word }) => word.text === "integer");
    this.bounds = defining
      ? { lower: undefined, upper: undefined }
      : { lower: data(lower?.value, scope, "A bound"), upper: data(upper?.value, scope, "A bound") };
    this.start = data(attributeIn(attributes, ":=", "default")?.value, scope.unwatched(), "A start value");
    context.declared.set(this.name, this);
    this.definition = defining && scope.scalar(defining);
    this.sources = new Set(this.definition?.carriers.filter((carrier) => carrier !== this));
    // An integer that is fixed keeps its column, and with it the demand that its value be an integer.
    if (this.definition && this.isInteger) {
      scope.data(this.definition, "The value of an integer variable");
      [this.bounds, this.definition, this.sources] = [
        { lower: this.definition, upper: this.definition },
        undefined,
        new Set(),
      ];
    }
  }

  columnAt(position: number): number {
    this.columns[position] ??= this.numbering.count++;
    return this.columns[position];
  }

  at<T>(position: number, work: () => T): T {
    return this.entries.within(this.entries.keys.parts, position * this.entries.arity, work);
  }

  /** This and the next two are for the entry that the indices now name. */
  limit(end: End): number {
    const own = asLimit(this.bounds[end]?.number() ?? (end === "lower" ? -Infinity : Infinity));
    if (!this.isBinary) return own;
    return end === "lower" ? Math.max(0, own) : Math.min(1, own);
  }

  movedLimit(end: End): Expr | undefined {
    const bound = this.bounds[end];
    const moved =
      bound && moves(bound) && Number.isFinite(this.limit(end))
        ? ifMoved(this.entries.scope.context, () => exprOf(bound))
        : undefined;
    if (!moved || !this.isBinary) return moved || undefined;
    return end === "lower" ? maximum([0, moved]) : minimum([1, moved]);
  }

  startAt(position: number): number | undefined {
    this.supplied.check(
      (value, place) => typeof value === "number" || fail(place()[1], "A start value must be a number."),
    );
    const given = this.supplied.at(position) ?? this.fallback;
    return given === undefined ? this.start?.number() : asNumber(given, this.entries.span);
  }

  /** Its formulas are worked out anew, since what they are made of may have changed. */
  forget(): void {
    this.formulas = [];
    this.moves = [...this.sources].some((source) => source.moves);
  }

  private readonly workOut = (): { formula: Expr; hasMoved: boolean } => {
    let formula: Expr = ZERO;
    const hasMoved = ifMoved(this.entries.scope.context, () => {
      formula = exprOf(this.definition as Scalar);
      return true;
    });
    return { formula, hasMoved: hasMoved ?? false };
  };

  formulaAt(position: number): { formula: Expr; hasMoved: boolean } {
    return this.entries.valueAt(position, this.formulas, this.workOut);
  }

  refer(node: NodeOf<"reference">, scope: Scope): Term {
    refuseSuffix(node, ["lb", "ub"]);
    const [{ context }, { span, suffix }] = [scope, node];
    const position = this.entries.compilePosition(node, scope);
    if (suffix) {
      const end = suffix.text === "lb" ? "lower" : "upper";
      const bound = this.definition ?? this.bounds[end];
      const limit = (): number =>
        this.at(position(), () => (this.definition ? this.definition.number() : this.limit(end)));
      const moved = (): Expr =>
        this.at(position(), () => {
          const formula = this.definition ? exprOf(this.definition) : this.movedLimit(end);
          context.hasMoved ||= !this.definition && formula !== undefined;
          return formula ?? constant(this.limit(end));
        });
      return scalarOf(
        span,
        bound ? [scope.data(bound, "A bound")] : [],
        limit,
        (sum, factor) => void sum.add(moved(), factor),
      );
    }
    const emit: Emit = (sum, factor) => {
      const at = position();
      const column = this.columnAt(at);
      if (this.definition === undefined) {
        context.meter.charge("coefficients", 1, span);
        return void sum.addMonomial(factor, column);
      }
      const { formula, hasMoved } = this.formulaAt(at);
      if (formula.op === "sum")
        context.meter.charge("coefficients", formula.weights.length + formula.terms.length, span);
      context.hasMoved ||= hasMoved;
      sum.add(formula, factor);
    };
    const unknown = (): never => fail(span, `"${this.name}" is a variable, and has no value yet.`);
    return {
      ...scalarOf(span, [], unknown, emit),
      hasVariables: true,
      carriers: this.definition ? [this] : NO_CARRIERS,
    };
  }
}
