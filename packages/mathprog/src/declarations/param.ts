/** A param. Every entry has a nominal value; under changes, it may also have a formula of uncertain parameters. */

import { fail, type Span, textOf } from "@irop/dsl";
import { changed, type ParameterChange } from "@irop/formats";
import { constant, type Expr, type Member } from "@irop/model";
import { RELATIONS } from "../compile/conditions.ts";
import { type Context, type Declared, ifMoved, type Scope } from "../compile/scope.ts";
import { requireArity } from "../compile/sets.ts";
import type { Suspension } from "../compile/suspension.ts";
import {
  asNumber,
  type Carrier,
  type Emit,
  exprOf,
  moves,
  type Scalar,
  scalarOf,
  type Term,
} from "../compile/terms.ts";
import type { Attribute, Node, NodeOf, StatementOf } from "../syntax/tree.ts";
import { compareMembers, written } from "../values/symbols.ts";
import { attributeIn, type Cache, checkAttributes, Entries, refuseNoData, refuseSuffix } from "./entries.ts";
import { Supplied } from "./supplied.ts";

type Changes = ReadonlyMap<number, readonly ParameterChange[]>;

/** `null` for an entry that stays at its nominal value. */
type Moved = Expr | null;

export class DeclaredParam implements Declared, Carrier {
  readonly entries: Entries;
  readonly supplied: Supplied<Member>;
  readonly name: string;
  readonly sources: ReadonlySet<Carrier>;
  readonly isSymbolic: boolean;
  /** Set by `:=`, which leaves no room for data. */
  readonly isAssigned: boolean;
  /** That of the data section. */
  fallback: Member | undefined;
  moves = false;
  /** Whether a changed entry of its own has been read. */
  isReached = false;
  readonly formula: Scalar | undefined;
  /** In MathProg, `= …` restricts the data. In AMPL, where there is no data, it gives the value. */
  private readonly equals: Scalar | undefined;
  private readonly tests: readonly (readonly [words: string, holds: (value: Member) => boolean])[];
  private readonly values: Cache<Member> = [];
  private changes: Changes | undefined;
  private readonly moved = new Map<Suspension, Cache<Moved>>();

  constructor(statement: StatementOf<"set" | "param" | "var">, context: Context) {
    const { attributes } = statement;
    checkAttributes(attributes, [
      "integer",
      "binary",
      "logical",
      "symbolic",
      "in",
      ":=",
      "default",
      ...RELATIONS.keys(),
    ]);
    this.entries = new Entries(statement, context, "data");
    [this.name, this.supplied] = [this.entries.name, new Supplied(this.entries)];
    const { scope } = this.entries;
    const [assigned, equals] = [
      attributeIn(attributes, ":=", "default"),
      attributes.find(({ word }) => word.text === "="),
    ];
    this.isSymbolic = attributes.some(({ word }) => word.text === "symbolic");
    this.isAssigned = assigned?.word.text === ":=";
    context.declared.set(this.name, this);
    const compiled = (node: Node | undefined): Scalar | undefined => node && scope.data(scope.term(node), "A param");
    [this.formula, this.equals] = [compiled(assigned?.value), assigned ? undefined : compiled(equals?.value)];
    this.sources = new Set((this.formula ?? this.equals)?.carriers.filter((carrier) => carrier !== this));
    this.tests = attributes.flatMap((attribute) => {
      const holds = testOf(attribute, scope.unwatched());
      return holds
        ? [[`${attribute.word.text} ${attribute.value ? textOf(attribute.value.span) : ""}`.trim(), holds] as const]
        : [];
    });
  }

  private readonly test = (value: Member, place: () => [string, Span]): void => {
    const isText = typeof value === "string" && !this.isSymbolic;
    const broken = isText ? undefined : this.tests.find(([, holds]) => !holds(value));
    if (!isText && !broken) return;
    const [name, span] = place();
    fail(span, `${name} is ${written(value)}, but must be ${broken?.[0] ?? "a number"}.`);
  };

  /** What gives the entry its value, unless data does. */
  private formulaAt(position: number): Scalar | undefined {
    return (this.supplied.at(position) ?? this.fallback) === undefined ? (this.formula ?? this.equals) : undefined;
  }

  private readonly workOut = (position: number): Member => {
    const { entries, supplied } = this;
    supplied.check(this.test);
    const given = supplied.at(position);
    if (given !== undefined) return given;
    const formula = this.formula ?? this.equals;
    const value =
      this.fallback ?? (this.isSymbolic ? formula?.member() : formula?.number()) ?? refuseNoData(entries, position);
    if (this.tests.length > 0 || typeof value === "string")
      this.test(value, () => [entries.writtenAt(position), entries.span]);
    return value;
  };

  valueAt(position: number): Member {
    return this.entries.valueAt(position, this.values, this.workOut);
  }

  hasValueAt(position: number): boolean {
    return (this.supplied.at(position) ?? this.fallback ?? this.formula ?? this.equals) !== undefined;
  }

  /** The values that have been read. */
  get valuesInUse(): number[] {
    return this.values.filter((value) => typeof value === "number");
  }

  change(changes: Changes | undefined): void {
    [this.changes, this.isReached] = [changes, false];
    this.moved.clear();
    this.moves = changes !== undefined || [...this.sources].some((source) => source.moves);
  }

  private computed(position: number, suspension: Suspension): Moved {
    const [formula, { context }] = [this.formulaAt(position), this.entries.scope];
    if (formula === undefined || !moves(formula)) return null;
    const before = context.suspension;
    context.suspension = suspension;
    try {
      return ifMoved(context, () => exprOf(formula)) ?? null;
    } finally {
      context.suspension = before;
    }
  }

  private movedAt(position: number, suspension: Suspension): Moved {
    const cache = this.moved.get(suspension) ?? [];
    this.moved.set(suspension, cache);
    return this.entries.valueAt(position, cache, () => {
      this.entries.scope.context.meter.charge("nonlinear", Number(this.moved.size > 1), this.entries.span);
      const changes = this.changes?.get(position)?.filter((change) => suspension.applies(change)) ?? [];
      this.isReached ||= this.changes?.has(position) === true;
      if (changes.length === 0) return this.computed(position, suspension);

      const inner = changes.reduce((outer, change) => outer.with(change), suspension);
      return changed(() => this.computed(position, inner) ?? constant(this.valueAt(position) as number), changes);
    });
  }

  refer(node: NodeOf<"reference">, scope: Scope): Term {
    refuseSuffix(node);
    const [{ entries }, { context }, { span }] = [this, scope, node];
    const position = entries.compilePosition(node, scope);
    const member = (): Member => this.valueAt(position());
    const number = (): number => asNumber(this.valueAt(position()), span);
    const emit: Emit = (sum, factor) => {
      const at = position();
      const moved = this.movedAt(at, context.suspension);
      if (moved?.op === "sum") context.meter.charge("coefficients", moved.weights.length + moved.terms.length, span);
      context.hasMoved ||= moved !== null;
      sum.add(moved ?? constant(asNumber(this.valueAt(at), span)), factor);
    };
    return { ...scalarOf(span, [], number, emit, member), carriers: [this] };
  }
}

function testOf({ word, value }: Attribute, scope: Scope): ((value: Member) => boolean) | undefined {
  if (word.text === "integer") return Number.isInteger;
  if (word.text === "binary" || word.text === "logical") return (member) => member === 0 || member === 1;
  const relation = RELATIONS.get(word.text);
  if (value && relation) {
    const { member: limit } = scope.data(scope.term(value), "A param");
    return (member) => relation(compareMembers(member, limit()));
  }
  if (!value || word.text !== "in") return undefined;
  const set = scope.set(value);
  requireArity(set, 1);
  return (member) => set.has([scope.context.symbols.codeOf(member)], 0);
}
