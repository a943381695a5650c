/** Reads the CPLEX LP format: an objective, constraints, bounds, and the lists of integer columns. */
import { fail, type Source } from "@irop/dsl";
import type { Meter } from "../model/limits.ts";
import { asLimit, LinearFile } from "./linear-file.ts";

interface Token {
  readonly kind: "section" | "number" | "relation" | "sign" | "colon" | "name" | "other" | "end";
  readonly text: string;
  readonly start: number;
}

const SECTIONS: readonly [name: string, pattern: string][] = [
  ["max", "max(?:imi[sz]e|imum)?"],
  ["min", "min(?:imi[sz]e|imum)?"],
  ["rows", "subject[ \\t]+to|such[ \\t]+that|s\\.t\\.|st\\.?|lazy[ \\t]+constraints"],
  ["bounds", "bounds?"],
  ["unsupported", "sos|user[ \\t]+cuts|general[ \\t]+constraints|pwlobj"],
  ["general", "gen(?:erals?)?|int(?:egers?)?"],
  ["binary", "bin(?:ary|aries)?"],
  ["semi", "semi-continuous|semis?"],
  ["end", "end"],
];
/** A section's word opens its line, and is not the name of a row or a term of one. */
const SECTION = new RegExp(
  `(?:${SECTIONS.map(([, pattern]) => `(${pattern})`).join("|")})(?=\\s|\\\\|$)(?![ \\t]*(?:[:<>=]|free\\b))`,
  "iy",
);
const BLANK = /(?:\s+|\\\*[^\n]*?\*\\|\\[^\n]*)/y;
const TOKEN =
  /((?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)|(<=|=<|>=|=>|==|[<>=≤≥])|([+−-])(?!>)|(:)|([^\s\d.+−\-<>=≤≥:*^[\]\\,][^\s+−\-<>=≤≥:*^\\]*)|(->|.)/suy;
const KINDS = ["number", "relation", "sign", "colon", "name", "other"] as const;
const INFINITY = /^inf(inity)?$/i;

function* tokensOf(text: string): Generator<Token, never> {
  let opensLine = true;
  for (let start = 0; start < text.length; ) {
    BLANK.lastIndex = start;
    const blank = BLANK.exec(text)?.[0];
    if (blank !== undefined) {
      opensLine ||= blank.includes("\n");
      start += blank.length;
      continue;
    }
    SECTION.lastIndex = start;
    TOKEN.lastIndex = start;
    const section = opensLine ? SECTION.exec(text) : null;
    const match = section ?? (TOKEN.exec(text) as RegExpExecArray);
    const group = match.findIndex((part, k) => k > 0 && part !== undefined) - 1;
    yield section
      ? { kind: "section", text: SECTIONS[group][0], start }
      : { kind: KINDS[group], text: match[0], start };
    start += match[0].length;
    opensLine = false;
  }
  for (;;) yield { kind: "end", text: "", start: text.trimEnd().length };
}

class LpReader {
  private readonly file: LinearFile;
  private readonly stream: Generator<Token, never>;
  private readonly ahead: Token[] = [];
  private readonly rowNames = new Set<string>();

  constructor(
    private readonly source: Source,
    private readonly meter: Meter,
  ) {
    this.file = new LinearFile(source.name);
    this.stream = tokensOf(source.text);
  }

  read(): LinearFile {
    const { file } = this;
    const sense = this.take();
    if (sense.kind !== "section" || (sense.text !== "max" && sense.text !== "min"))
      this.fail(sense, 'An LP file starts with "Maximize" or "Minimize".');
    file.maximize = sense.text === "max";
    file.objectiveName = this.label() ?? file.objectiveName;
    file.offset = this.terms(-1);
    for (let section = this.take(); section.text !== "end" || section.kind !== "section"; section = this.take()) {
      if (section.kind !== "section") this.unexpected(section, 'a section such as "Subject To"');
      if (["unsupported", "max", "min"].includes(section.text))
        this.fail(
          section,
          "This section is not supported: only linear and mixed-integer models with one objective can be read.",
        );
      while (this.peek().kind !== "section" && this.peek().kind !== "end") {
        if (section.text === "rows") this.row();
        else if (section.text === "bounds") this.bound();
        else this.listedColumn(section.text);
      }
    }
    return file;
  }

  private peek(distance = 0): Token {
    while (this.ahead.length <= distance) this.ahead.push(this.stream.next().value);
    return this.ahead[distance];
  }

  private take(): Token {
    this.peek();
    return this.ahead.shift() as Token;
  }

  private fail({ start, text }: Token, message: string, hint?: string): never {
    return fail({ source: this.source, start, end: start + text.length }, message, hint);
  }

  private unexpected(token: Token, wanted: string): never {
    if (token.kind === "end") this.fail(token, 'The file ends before "End", so it seems to be cut short.');
    if (["[", "^", "*", "->"].includes(token.text))
      this.fail(
        token,
        "Quadratic terms and indicators are not supported in an LP file.",
        "Write such a model as .irop.",
      );
    const hint = token.text.startsWith(",") ? "An LP file needs a decimal point, and no separators." : undefined;
    return this.fail(
      token,
      `Expected ${wanted} here, but found ${token.kind === "section" ? "a new section" : `"${token.text.slice(0, 40)}"`}.`,
      hint,
    );
  }

  private label(): string | undefined {
    if (this.peek(1).kind !== "colon" || this.peek().kind === "section") return undefined;
    const { text } = this.take();
    this.take();
    return text;
  }

  private sign(): number {
    let sign = 1;
    while (this.peek().kind === "sign") if (this.take().text !== "+") sign = -sign;
    return sign;
  }

  private seesNumber(distance = 0): boolean {
    const { kind, text } = this.peek(distance);
    return kind === "number" || (kind === "name" && INFINITY.test(text));
  }

  private limit(): number {
    const sign = this.sign();
    if (!this.seesNumber()) this.unexpected(this.peek(), "a number");
    const { kind, text } = this.take();
    return sign * (kind === "number" ? asLimit(Number(text)) : Infinity);
  }

  /** −1 for ≤, 0 for =, 1 for ≥. */
  private relation(): number {
    const token = this.take();
    if (token.kind !== "relation") this.unexpected(token, "a sign, or <=, >= or =");
    return /[<≤]/.test(token.text) ? -1 : /[>≥]/.test(token.text) ? 1 : 0;
  }

  private column(): number {
    const token = this.take();
    if (token.kind !== "name") this.unexpected(token, "the name of a variable");
    if (/^nan$/i.test(token.text) || INFINITY.test(token.text))
      this.fail(token, `"${token.text}" is not a finite number.`);
    this.meter.admit("variables", this.file.columnNames.length, undefined, this.file.name);
    return this.file.column(token.text);
  }

  /** Reads a linear expression into a row, and returns its constant. */
  private terms(row: number): number {
    let offset = 0;
    for (
      let first = true;
      this.peek().kind === "sign" || (first && ["number", "name"].includes(this.peek().kind));
      first = false
    ) {
      const sign = this.sign();
      const number = this.peek().kind === "number" ? this.take() : undefined;
      const value = sign * Number(number?.text ?? 1);
      if (number && !Number.isFinite(value)) this.fail(number, "A coefficient must be finite.");
      if (number && this.peek().text === "*" && this.peek(1).kind === "name") this.take();
      if (number && (this.peek().kind !== "name" || this.peek(1).kind === "colon")) offset += value;
      else this.file.addEntry(row, this.column(), value);
    }
    this.meter.admit("coefficients", this.file.entryCount, undefined, this.file.name);
    return offset;
  }

  /** The limits that an optional `number relation` before, and an optional one after, put on what `middle` reads. */
  private limited(middle: () => number, apply: (side: number, value: number) => void): void {
    const signed = this.peek().kind === "sign" ? 1 : 0;
    const before =
      this.seesNumber(signed) && this.peek(signed + 1).kind === "relation"
        ? [this.limit(), this.relation()]
        : undefined;
    const offset = middle();
    if (before) apply(-before[1], before[0] - offset);
    if (!before || this.peek().kind === "relation") apply(this.relation(), this.limit() - offset);
  }

  private row(): void {
    const { file } = this;
    const first = this.peek();
    const name = this.label() ?? `R${file.rowNames.length + 1}`;
    if (this.rowNames.has(name)) this.fail(first, `The row "${name}" is declared twice.`);
    this.rowNames.add(name);
    this.meter.admit("constraints", this.rowNames.size, undefined, file.name);
    const row = file.addRow(name, -Infinity, Infinity);
    this.limited(
      () => this.terms(row),
      (side, value) => {
        if (side >= 0) file.rowLower[row] = value;
        if (side <= 0) file.rowUpper[row] = value;
      },
    );
    const next = this.peek();
    const lineBreak = this.source.text.lastIndexOf("\n", next.start);
    const sharesLine = next.kind !== "end" && this.source.text.slice(lineBreak + 1, next.start).trim() !== "";
    if (sharesLine && this.peek(1).kind !== "colon")
      this.unexpected(next, "the end of the line (only a number may stand on the right)");
  }

  private bound(): void {
    const { file } = this;
    if (this.peek(1).text.toLowerCase() === "free") {
      const column = this.column();
      this.take();
      [file.lower[column], file.upper[column]] = [-Infinity, Infinity];
      return;
    }
    let column = 0;
    this.limited(
      () => {
        column = this.column();
        return 0;
      },
      (side, value) => {
        if (side >= 0) file.lower[column] = value;
        if (side <= 0) file.upper[column] = value;
      },
    );
  }

  private listedColumn(section: string): void {
    const { file } = this;
    const column = this.column();
    if (section === "semi") file.semicontinuous.add(column);
    else file.integer[column] = true;
    if (section === "binary")
      [file.lower[column], file.upper[column]] = [Math.max(0, file.lower[column]), Math.min(1, file.upper[column])];
  }
}

export const readLp = (source: Source, meter: Meter): LinearFile => new LpReader(source, meter).read();
