import { fail } from "../diagnostic.ts";
import { NAME_PATTERN, RESERVED } from "../vocabulary.ts";
import { type Comparison, type Operand, Term } from "./term.ts";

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
  /** For recourse: the uncertain numbers that its affine rule follows. `ModelBuilder.each` gives many at once. */
  readonly affine?: readonly (Term | Each)[];
}

/** An expression for each member of some sets. */
export interface Each {
  readonly each: string;
}

/** Numbers of an imported file, by the patterns of their rows and columns. */
export type Target =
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

/** Declares one value, or one for each member of the sets. */
export interface Declare<Value> {
  (name: string, value?: Value): Term;
  (name: string, over: readonly IndexSet[], value?: PerIndex<Value>): Indexed;
}

const WHOLE_NAME = new RegExp(`^${NAME_PATTERN.source}$`, "u");

function checkedName(name: string): string {
  if (WHOLE_NAME.test(name) && !RESERVED.includes(name)) return name;
  return fail(
    undefined,
    `${JSON.stringify(name)} cannot be a name.`,
    "Use letters, digits and _, and no reserved word.",
  );
}

function memberText(member: Operand | string): string {
  if (typeof member !== "string") return String(Term.of(member));
  if (/[\n\r]/.test(member)) fail(undefined, `The member ${JSON.stringify(member)} holds a line break.`);
  return `"${member.replace(/["\\]/g, "\\$&")}"`;
}

function valueText(value: Nested | Operand | undefined): string {
  const text = (part: Nested | Operand): string =>
    Array.isArray(part) ? `[${part.map(text).join(", ")}]` : String(Term.of(part as Operand));
  return value === undefined ? "" : ` = ${text(value)}`;
}

function attributesText(attributes: VariableAttributes & UncertainAttributes = {}): string {
  const { lower, upper, start, nominal, scale, integer, binary, distribution, affine } = attributes;
  const valued = Object.entries({ nominal, scale, ">=": lower, "<=": upper, start });
  const parts = valued.flatMap(([word, value]) => (value === undefined ? [] : [`${word} ${Term.of(value)}`]));
  if (integer) parts.push("integer");
  if (binary) parts.push("binary");
  if (affine)
    parts.push(
      ...(affine.length === 0 ? [""] : affine).map(
        (part) => `affine(${typeof part === "object" && "each" in part ? part.each : part})`,
      ),
    );
  if (distribution) {
    const [name, ...operands] = distribution;
    parts.push(`~ ${checkedName(name)}(${operands.map(Term.of).join(", ")})`);
  }
  return parts.length === 0 ? "" : ` ${parts.join(", ")}`;
}

const isSets = (value: unknown): value is readonly IndexSet[] =>
  Array.isArray(value) && value.length > 0 && typeof value[0]?.arity === "number";

/** Writes a model from code. It prints itself as `.irop`, and that text is what gets checked and solved. */
export class ModelBuilder {
  private readonly lines: string[] = [];
  private readonly names = new Set<string>();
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
    this.lines.push(`set ${checkedName(name)} = {${texts.join(", ")}};`);
    return { name, arity: typeof members[0] === "object" ? members[0].length : 1 };
  }

  /** The sum over sets, where a condition holds; or the sum of a list of terms. */
  sum(terms: readonly Operand[]): Term;
  sum(over: readonly IndexSet[], body: PerIndex<Operand>, where?: PerIndex<Comparison>): Term;
  sum(over: readonly IndexSet[] | readonly Operand[], body?: PerIndex<Operand>, where?: PerIndex<Comparison>): Term {
    if (body === undefined) return Term.total(over as readonly Operand[]);
    return this.indexed(over as readonly IndexSet[], (indexing, at) => {
      const condition = where === undefined ? "" : ` if ${at(where)}`;
      return new Term(`sum(${Term.of(at(body))} for ${indexing}${condition})`);
    });
  }

  minimize(name: string, objective: Operand): this {
    return this.add(`minimize ${checkedName(name)}: ${Term.of(objective)};`);
  }

  maximize(name: string, objective: Operand): this {
    return this.add(`maximize ${checkedName(name)}: ${Term.of(objective)};`);
  }

  subjectTo(name: string, comparison: Comparison): this;
  subjectTo(name: string, over: readonly IndexSet[], comparison: PerIndex<Comparison>): this;
  subjectTo(name: string, second: Comparison | readonly IndexSet[], third?: PerIndex<Comparison>): this {
    const label = `subject to ${checkedName(name)}`;
    if (!isSets(second)) return this.add(`${label}: ${second};`);
    return this.add(this.indexed(second, (indexing, at) => `${label}[${indexing}]: ${at(third)};`));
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
    return this.indexed(over, (indexing, at) => ({
      each: `${at(body)} for ${indexing}${where === undefined ? "" : ` if ${at(where)}`}`,
    }));
  }

  import(file: string): this {
    return this.add(`import ${memberText(file)};`);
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
  multiply(target: PerIndex<Target>, factor: PerIndex<Operand>, over: readonly IndexSet[] = []): this {
    return this.change("multiply", target, factor, over);
  }

  shift(target: PerIndex<Target>, amount: PerIndex<Operand>, over: readonly IndexSet[] = []): this {
    return this.change("shift", target, amount, over);
  }

  /** From a table; drawn from the distributions; or a row for each member of the sets, whose lines are such as `demand(p).equals(sold(w, p))`. */
  history(file: string): this;
  history(drawn: { readonly sample: Operand }): this;
  history(over: readonly IndexSet[], lines: PerIndex<readonly (Comparison | Each)[]>, weight?: PerIndex<Operand>): this;
  history(
    first: string | { readonly sample: Operand } | readonly IndexSet[],
    lines: PerIndex<readonly (Comparison | Each)[]> = [],
    weight?: PerIndex<Operand>,
  ): this {
    if (typeof first === "string") return this.add(`history ${memberText(first)};`);
    if ("sample" in first) return this.add(`history sample ${Term.of(first.sample)};`);
    return this.add(
      this.indexed(first, (indexing, at) => {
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

  private change(word: string, target: PerIndex<Target>, value: PerIndex<Operand>, over: readonly IndexSet[]): this {
    return this.add(
      this.indexed(over, (indexing, at) => {
        const [[kind, patterns]] = Object.entries(at(target));
        return `${word} ${checkedName(kind)}(${[patterns].flat().map(memberText).join(", ")}) by ${Term.of(at(value))}${indexing && ` for ${indexing}`};`;
      }),
    );
  }

  private freshIndex(): string {
    for (let count = 0; ; count += 1) {
      const name = "ijk"[count] ?? `i${count}`;
      if (this.names.has(name) || this.indicesInUse.has(name)) continue;
      this.indicesInUse.add(name);
      return name;
    }
  }

  private indexed<T>(over: readonly IndexSet[], write: (indexing: string, at: <V>(value: PerIndex<V>) => V) => T): T {
    const groups = over.map(({ arity }) => Array.from({ length: arity }, () => this.freshIndex()));
    const patterns = groups.map(
      (names, at) => `${names.length > 1 ? `(${names.join(", ")})` : names[0]} in ${over[at].name}`,
    );
    const indices = groups.flat().map((name) => new Term(name));
    try {
      return write(patterns.join(", "), <V>(value: PerIndex<V>) =>
        value instanceof Function ? value(...indices) : value,
      );
    } finally {
      for (const name of groups.flat()) this.indicesInUse.delete(name);
    }
  }

  private declarer<Value>(word: string, tail: (value: Value | undefined) => string): Declare<Value> {
    const declare = (name: string, second?: Value | readonly IndexSet[], third?: PerIndex<Value>): Term | Indexed => {
      this.names.add(checkedName(name));
      if (!isSets(second)) {
        this.add(`${word} ${name}${tail(second)};`);
        return new Term(name);
      }
      this.add(this.indexed(second, (indexing, at) => `${word} ${name}[${indexing}]${tail(at(third))};`));
      return (...subscripts) =>
        new Term(subscripts.length === 0 ? name : `${name}[${subscripts.map(memberText).join(", ")}]`);
    };
    return declare as Declare<Value>;
  }
}
