import { fail } from "../diagnostic.ts";
import type {
  Declare,
  Each,
  HistoryRow,
  Indexed,
  IndexSet,
  Member,
  Nested,
  PerIndex,
  Target,
  UncertainAttributes,
  VariableAttributes,
} from "./arguments.ts";
import { limitArguments, refuseExtra } from "./arity.ts";
import { historyLines } from "./history-rows.ts";
import { Comparison, memberText, type Operand, Term } from "./term.ts";
import { attributesText, checkedName, conditionText, valueText } from "./text.ts";

const isSets = (value: unknown): value is readonly IndexSet[] =>
  Array.isArray(value) && value.length > 0 && typeof value[0]?.arity === "number";

/** Writes a model from code. It prints itself as `.irop`, and that text is what gets checked and solved. */
export class ModelBuilder {
  private readonly lines: string[] = [];
  private readonly names = new Set<string>();
  private readonly members = new Map<string, Member[][]>();
  private readonly uncertainSets = new Map<string, Member[][][]>();
  private readonly indicesInUse = new Set<string>();

  readonly param: Declare<Nested | Operand> = this.declarer("param", valueText);
  readonly variable: Declare<VariableAttributes> = this.declarer("var", attributesText);
  readonly design: Declare<VariableAttributes> = this.declarer("design", attributesText);
  readonly recourse: Declare<VariableAttributes> = this.declarer("recourse", attributesText);
  readonly uncertain: Declare<UncertainAttributes> = this.declarer("uncertain", attributesText);
  readonly let: Declare<Operand> = this.declarer("let", valueText);
  readonly fix: Declare<Operand> = this.declarer("fix", valueText);

  set(name: string, members: readonly (Member | readonly Member[])[]): IndexSet {
    const texts = members.map((member) =>
      typeof member === "object" ? `(${member.map(memberText).join(", ")})` : memberText(member),
    );
    this.names.add(name);
    this.members.set(
      name,
      members.map((member) => [member].flat()),
    );
    this.lines.push(`set ${checkedName(name)} = {${texts.join(", ")}};`);
    return { name, arity: typeof members[0] === "object" ? members[0].length : 1 };
  }

  /** The sum over sets, where a condition holds; or the sum of a list of terms. */
  sum(terms: readonly Operand[]): Term;
  sum(over: readonly IndexSet[], body: PerIndex<Operand>, where?: PerIndex<Comparison>): Term;
  sum(over: readonly IndexSet[] | readonly Operand[], body?: PerIndex<Operand>, where?: PerIndex<Comparison>): Term {
    if (body === undefined) refuseExtra("sum", 1, [over, body, where]);
    if (body === undefined) return Term.total(over as readonly Operand[]);
    return this.indexed(
      over as readonly IndexSet[],
      where,
      (indexing, at) => new Term(`sum(${Term.of(at(body))} for ${indexing})`),
    );
  }

  /** An entry by its name, for a param or a let that refers to its own other entries. */
  entry(name: string, ...subscripts: (Operand | string)[]): Term {
    return new Term(
      subscripts.length === 0 ? checkedName(name) : `${checkedName(name)}[${subscripts.map(memberText).join(", ")}]`,
    );
  }

  first(set: IndexSet): Term {
    return new Term(`first(${set.name})`);
  }

  last(set: IndexSet): Term {
    return new Term(`last(${set.name})`);
  }

  exists(over: readonly IndexSet[], condition: PerIndex<Comparison>, where?: PerIndex<Comparison>): Comparison {
    return this.indexed(over, where, (indexing, at) => new Comparison(`exists(${at(condition)} for ${indexing})`));
  }

  forall(over: readonly IndexSet[], condition: PerIndex<Comparison>, where?: PerIndex<Comparison>): Comparison {
    return this.indexed(over, where, (indexing, at) => new Comparison(`forall(${at(condition)} for ${indexing})`));
  }

  /** One of two values, by a condition on data. */
  if(condition: Comparison, yes: Operand, no: Operand): Term {
    return new Term(`(if ${condition} then ${Term.of(yes)} else ${Term.of(no)})`);
  }

  /** A formula with as many arguments as `body` takes. */
  function(name: string, body: (...parameters: Term[]) => Operand): (...operands: (Operand | string)[]) => Term {
    this.names.add(checkedName(name));
    const parameters = Array.from({ length: body.length }, () => this.freshIndex());
    try {
      this.add(
        `function ${name}(${parameters.join(", ")}) = ${Term.of(body(...parameters.map((own) => new Term(own))))};`,
      );
    } finally {
      for (const own of parameters) this.indicesInUse.delete(own);
    }
    return (...operands) => new Term(`${name}(${operands.map(memberText).join(", ")})`);
  }

  minimize(name: string, objective: Operand): this {
    return this.add(`minimize ${checkedName(name)}: ${Term.of(objective)};`);
  }

  maximize(name: string, objective: Operand): this {
    return this.add(`maximize ${checkedName(name)}: ${Term.of(objective)};`);
  }

  subjectTo(name: string, comparison: Comparison): this;
  subjectTo(
    name: string,
    over: readonly IndexSet[],
    comparison: PerIndex<Comparison>,
    where?: PerIndex<Comparison>,
  ): this;
  subjectTo(
    name: string,
    second: Comparison | readonly IndexSet[],
    third?: PerIndex<Comparison>,
    where?: PerIndex<Comparison>,
  ): this {
    const label = `subject to ${checkedName(name)}`;
    if (!isSets(second)) refuseExtra("subjectTo", 2, [name, second, third, where]);
    if (!isSets(second)) return this.add(`${label}: ${second};`);
    return this.add(this.indexed(second, where, (indexing, at) => `${label}[${indexing}]: ${at(third)};`));
  }

  /** `budget`, `cover`, `merit` and `find` take the text of their statement, such as `"2%"` or `"ball(2)"`. */
  budget(text: string | Operand): this {
    return this.add(`budget ${text};`);
  }

  cover(text: string, block?: readonly Comparison[]): this {
    return this.add(block ? `cover ${text} {\n${block.map((line) => `  ${line};\n`).join("")}}` : `cover ${text};`);
  }

  merit(text: string | Term): this {
    return this.add(`merit ${text};`);
  }

  prefer(preference: "cost" | "margins"): this {
    return this.add(`prefer ${preference};`);
  }

  find(text: string): this {
    return this.add(`find ${text};`);
  }

  /** A term for each member of the sets for which a condition holds. */
  each(over: readonly IndexSet[], body: PerIndex<Term | Comparison>, where?: PerIndex<Comparison>): Each {
    return this.indexed(over, where, (indexing, at) => ({ each: `${at(body)} for ${indexing}` }));
  }

  import(file: string, ...data: string[]): this {
    return this.add(`import ${[file, ...data].map(memberText).join(", ")};`);
  }

  adjust(...patterns: string[]): this {
    return this.add(`adjust ${patterns.map(memberText).join(", ")};`);
  }

  /** A column of the imported file. */
  column(name: string): Term {
    return new Term(`column(${memberText(name)})`);
  }

  fixColumn(pattern: string, value: Operand): this {
    return this.add(`fix ${this.column(pattern)} = ${Term.of(value)};`);
  }

  /** With sets, a pattern takes an index in braces: `` (t) => ({ rhs: `demand({${t}})` }) ``. */
  multiply(
    target: PerIndex<Target>,
    factor: PerIndex<Operand>,
    over: readonly IndexSet[] = [],
    where?: PerIndex<Comparison>,
  ): this {
    return this.change("multiply", target, factor, over, where);
  }

  shift(
    target: PerIndex<Target>,
    amount: PerIndex<Operand>,
    over: readonly IndexSet[] = [],
    where?: PerIndex<Comparison>,
  ): this {
    return this.change("shift", target, amount, over, where);
  }

  /** From a table; from rows in memory; drawn from the distributions; or a row for each member of the sets, whose lines are such as `demand(p).equals(sold(w, p))`. */
  history(file: string): this;
  history(rows: readonly HistoryRow[]): this;
  history(drawn: { readonly sample: Operand }): this;
  history(
    over: readonly IndexSet[],
    lines: PerIndex<readonly (Comparison | Each)[]>,
    weight?: PerIndex<Operand>,
    where?: PerIndex<Comparison>,
  ): this;
  history(
    first: string | { readonly sample: Operand } | readonly HistoryRow[] | readonly IndexSet[],
    lines?: PerIndex<readonly (Comparison | Each)[]>,
    weight?: PerIndex<Operand>,
    where?: PerIndex<Comparison>,
  ): this {
    if (!isSets(first) || lines === undefined) {
      refuseExtra("history", 1, [first, lines, weight, where]);
      if (typeof first === "string") return this.add(`history ${memberText(first)};`);
      if ("sample" in first) return this.add(`history sample ${Term.of(first.sample)};`);
      return this.add(
        historyLines(first as readonly HistoryRow[], this.uncertainSets, (wanted) => this.freshName(wanted)).join("\n"),
      );
    }
    return this.add(
      this.indexed(first, where, (indexing, at) => {
        const block = at(lines).map((line) => `  ${"each" in line ? line.each : line};\n`);
        return `history (${indexing})${weight === undefined ? "" : ` weight ${Term.of(at(weight))}`} {\n${block.join("")}}`;
      }),
    );
  }

  report(...names: string[]): this {
    return this.add(`report ${names.map(checkedName).join(", ")};`);
  }

  /** The model as `.irop` text. */
  toString(): string {
    return `${this.lines.join("\n")}\n`;
  }

  private add(line: string): this {
    this.lines.push(line);
    return this;
  }

  private change(
    word: string,
    target: PerIndex<Target>,
    value: PerIndex<Operand>,
    over: readonly IndexSet[],
    where?: PerIndex<Comparison>,
  ): this {
    return this.add(
      this.indexed(over, where, (indexing, at) => {
        const [[kind, patterns], other] = Object.entries(at(target));
        if (other) fail(undefined, `${word} takes one kind of number, and is given "${kind}" and "${other[0]}".`);
        return `${word} ${checkedName(kind)}(${[patterns].flat().map(memberText).join(", ")}) by ${Term.of(at(value))}${indexing && ` for ${indexing}`};`;
      }),
    );
  }

  private freshName(wanted: string): string {
    let name = wanted;
    for (let count = 2; this.names.has(name); count += 1) name = `${wanted}${count}`;
    this.names.add(name);
    return name;
  }

  private freshIndex(): string {
    for (let count = 0; ; count += 1) {
      const name = "ijk"[count] ?? `i${count}`;
      if (this.names.has(name) || this.indicesInUse.has(name)) continue;
      this.indicesInUse.add(name);
      return name;
    }
  }

  private indexed<T>(
    over: readonly IndexSet[],
    where: PerIndex<Comparison> | undefined,
    write: (indexing: string, at: <V>(value: PerIndex<V>) => V) => T,
  ): T {
    const groups = over.map(({ arity }) => Array.from({ length: arity }, () => this.freshIndex()));
    const patterns = groups.map(
      (names, at) => `${names.length > 1 ? `(${names.join(", ")})` : names[0]} in ${over[at].name}`,
    );
    const indices = groups.flat().map((name) => new Term(name));
    const at = <V>(value: PerIndex<V>): V => (value instanceof Function ? value(...indices) : value);
    if (where !== undefined && over.length === 0) fail(undefined, "A condition needs sets to choose from.");
    try {
      return write(patterns.join(", ") + conditionText(where === undefined ? where : (at(where) ?? null)), at);
    } finally {
      for (const name of groups.flat()) this.indicesInUse.delete(name);
    }
  }

  private declarer<Value>(word: string, tail: (value: Value | undefined) => string): Declare<Value> {
    const declare = (
      name: string,
      second?: Value | readonly IndexSet[],
      third?: PerIndex<Value>,
      where?: PerIndex<Comparison>,
      ...extra: unknown[]
    ): Term | Indexed => {
      // An empty list of sets declares one value.
      if (Array.isArray(second) && second.length === 0 && third !== undefined)
        return declare(name, third as Value, where as undefined);
      refuseExtra(word === "var" ? "variable" : word, isSets(second) ? 4 : 2, [name, second, third, where, ...extra]);
      this.names.add(checkedName(name));
      if (word === "uncertain")
        this.uncertainSets.set(name, isSets(second) ? second.map((set) => this.members.get(set.name) ?? []) : []);
      if (!isSets(second)) {
        this.add(`${word} ${name}${tail(second)};`);
        return new Term(name);
      }
      this.add(this.indexed(second, where, (indexing, at) => `${word} ${name}[${indexing}]${tail(at(third))};`));
      return (...subscripts) => this.entry(name, ...subscripts);
    };
    return declare as Declare<Value>;
  }
}

limitArguments(ModelBuilder.prototype, {
  ...{ set: 2, sum: 3, each: 3, minimize: 2, maximize: 2, subjectTo: 4, history: 4 },
  ...{ first: 1, last: 1, exists: 3, forall: 3, if: 3, function: 2 },
  ...{ budget: 1, cover: 2, merit: 1, prefer: 1, find: 1 },
  ...{ import: 1, column: 1, fixColumn: 2, multiply: 4, shift: 4 },
});
