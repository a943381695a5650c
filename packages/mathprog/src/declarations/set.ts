import { fail, type Span, textOf } from "@irop/dsl";
import type { Context, Declared, Scope } from "../compile/scope.ts";
import { firstOutside, MOST_PARTS, requireArity } from "../compile/sets.ts";
import { type SetTerm, setOf, type Term } from "../compile/terms.ts";
import type { NodeOf, StatementOf } from "../syntax/tree.ts";
import { writtenTuple } from "../values/symbols.ts";
import type { Tuples } from "../values/tuples.ts";
import { attributeIn, type Cache, checkAttributes, Entries, refuseNoData, refuseSuffix } from "./entries.ts";
import { Supplied } from "./supplied.ts";

export class DeclaredSet implements Declared {
  readonly entries: Entries;
  readonly supplied: Supplied<Tuples>;
  readonly isComputed: boolean;
  /** The number of parts of a member. */
  arity: number;
  private readonly isCircular: boolean;
  private readonly formula: SetTerm | undefined;
  private readonly supersets: readonly SetTerm[];
  private readonly cache: Cache<Tuples> = [];

  constructor(statement: StatementOf<"set" | "param" | "var">, context: Context) {
    const { attributes } = statement;
    checkAttributes(attributes, ["dimen", "within", "in", ":=", "=", "default", "ordered", "circular"]);
    this.entries = new Entries(statement, context, "data");
    this.supplied = new Supplied(this.entries);
    const { scope } = this.entries;
    const [dimension, assigned] = [
      attributeIn(attributes, "dimen")?.value,
      attributeIn(attributes, ":=", "=", "default"),
    ];
    const stated = dimension?.kind === "literal" ? Number(dimension.value) : 0;
    if (dimension && !(Number.isInteger(stated) && stated >= 1 && stated <= MOST_PARTS))
      fail(dimension.span, `A dimension is an integer from 1 to ${MOST_PARTS}.`);
    this.isCircular = attributeIn(attributes, "ordered", "circular")?.word.text === "circular";
    this.isComputed = assigned !== undefined && assigned.word.text !== "default";
    this.supersets = attributes.flatMap(({ word, value }) =>
      value && /in$/.test(word.text) ? scope.unwatched().set(value) : [],
    );
    this.arity = stated || (this.supersets[0]?.arity ?? 0);
    context.declared.set(this.entries.name, this);
    this.formula = assigned?.value && scope.set(assigned.value);
    this.arity ||= this.formula?.arity || 1;
    for (const set of [...this.supersets, this.formula ?? []].flat()) requireArity(set, this.arity);
  }

  private readonly test = (tuples: Tuples, place: () => [string, Span]): void => {
    const { scope } = this.entries;
    for (const superset of this.supersets) {
      const position = firstOutside(tuples, superset, scope);
      if (position < 0) continue;
      const [[name, span], member] = [
        place(),
        scope.context.symbols.membersOf(tuples.parts, position * this.arity, this.arity),
      ];
      fail(span, `${name} holds ${writtenTuple(member)}, which is not within ${textOf(superset.span)}.`);
    }
  };

  private readonly workOut = (position: number): Tuples => {
    const { entries, supplied } = this;
    supplied.check(this.test);
    const given = supplied.at(position);
    if (given) return given;
    const tuples = this.formula?.tuples() ?? refuseNoData(entries, position);
    this.test(tuples, () => [entries.writtenAt(position), entries.span]);
    entries.scope.context.meter.charge("data", tuples.parts.length, entries.span);
    return tuples;
  };

  refer(node: NodeOf<"reference">, scope: Scope): Term {
    refuseSuffix(node);
    const position = this.entries.compilePosition(node, scope);
    // Within its own formula, a set with no "dimen" has single members.
    this.arity ||= 1;
    const lookUp = (): Tuples => this.entries.valueAt(position(), this.cache, this.workOut);
    let only: Tuples | undefined;
    const tuples = (): Tuples => {
      if (node.subscripts.length > 0) return lookUp();
      only ??= lookUp();
      return only;
    };
    return { ...setOf(node.span, this.arity, tuples), isCircular: this.isCircular };
  }
}
