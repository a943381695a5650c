/** Reads the LP format of CPLEX, with the extensions of Gurobi. */

import { fail, listed, type Source } from "@irop/dsl";
import type { Meter } from "@irop/model";
import { differencesAmong, hyphenWarnings } from "./lp-hyphens.ts";
import { LpScanner } from "./lp-scanner.ts";
import { type LpSection, LpSections } from "./lp-sections.ts";
import { type OrderedSet, type QuadraticTerm, refuseFile, SolverFile } from "./solver-file.ts";

const NAME_ON_SAME_LINE = /[ \t]+[A-Za-z_]/y;
const WORD = /[^\s\\]+/y;
const OBJECTIVE_SETTINGS = { priority: "priority", weight: "weight", abstol: "absolute", reltol: "relative" } as const;
const SETTING = /(?:priority|weight|abstol|reltol)(?=\s*=)/iy;
const SET_TYPE = /S[12]\s*::/iy;
const SET_MEMBER = /([^\s\\]+?)\s*:\s*([+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)(?=\s|$)/y;
const SET_START = /(?:\S+?\s*:\s*)?S[12]\s*::/iy;
const XPRESS_COMMENT = /^[ \t]*\\.*\bXpress\b/im;
const INDICATOR = /\S+?\s*==?\s*[01](?:\.0*)?\s*<?->/y;

class LpReader {
  readonly file: SolverFile;
  /** The words with a hyphen that were taken as names, and the columns that stand alone in some section. */
  readonly hyphenated = new Set<string>();
  readonly declared = new Set<string>();
  private readonly scanner: LpScanner;
  private readonly sections: LpSections;
  private readonly rowNames = new Set<string>();
  /** The columns under "Integers", and those whose upper bound is stated, if only as infinite. */
  private readonly integers = new Set<number>();
  private readonly hasUpper = new Set<number>();

  constructor(
    source: Source,
    private readonly meter: Meter,
    private readonly differences: ReadonlySet<string>,
  ) {
    this.file = new SolverFile(source.name);
    this.scanner = new LpScanner(source);
    this.sections = new LpSections(this.scanner, (name) => this.file.columns.has(name));
  }

  read(): this {
    const { scanner, sections } = this;
    const sense = sections.peek()?.section;
    if (sense !== "max" && sense !== "min") scanner.failHere('An LP file starts with "Maximize" or "Minimize".');
    this.file.maximize = sections.enter() === "max";
    this.objectives();
    for (;;) {
      const section = sections.enter() ?? scanner.expected('a section such as "Subject To"');
      if (section === "end") break;
      while (!sections.peek() && !scanner.isAtEnd) this.entry(section);
    }
    if (!scanner.isAtEnd)
      scanner.failHere('The file goes on after "End".', 'Move "End" to the last line, or remove the rest.');
    this.boundIntegers();
    return this;
  }

  /** Under "Integers", the default upper bound is 1 for Xpress, and infinite for GLPK and CBC. */
  private boundIntegers(): void {
    const { file } = this;
    const open = [...this.integers].filter(
      (column) => !this.hasUpper.has(column) && file.upper[column] === Infinity && file.lower[column] <= 1,
    );
    if (open.length === 0) return;
    const isFromXpress = XPRESS_COMMENT.test(this.scanner.source.text);
    if (isFromXpress) for (const column of open) file.upper[column] = 1;
    const names = listed(
      open.map((column) => file.columnNames[column]),
      "and",
      3,
    );
    const reading = isFromXpress
      ? "is read as binary, since Xpress wrote this file"
      : "is read as a general integer, although Xpress would read it as binary";
    file.warnings.push(
      `A column under "Integers" with no upper bound ${reading}: ${names}. "Generals" and "Binaries" leave no doubt.`,
    );
  }

  private entry(section: LpSection): void {
    if (section === "rows" || section === "cuts") this.row(section === "cuts");
    else if (section === "bounds") this.bound();
    else if (section === "sos") this.orderedSet();
    else if (section === "general" || section === "integer" || section === "binary" || section === "semi")
      this.listedColumn(section);
    else if (section === "partial")
      this.scanner.failHere(
        "Xpress's semi-integer and partial integer sections are not supported.",
        'List a semi-integer column under both "Generals" and "Semi-Continuous".',
      );
    else if (section === "unsupported")
      this.scanner.failHere(
        "General constraints, piecewise-linear functions and scenarios are not supported.",
        "Write such a model as .irop.",
      );
    else
      this.scanner.failHere(
        "The file has a second objective section.",
        'Write several under "Minimize multi-objectives".',
      );
  }

  private objectives(): void {
    const { scanner, file } = this;
    const areSeveral = scanner.take(/multi-?objectives?\b/iy) !== undefined;
    do {
      const name = scanner.label() ?? (areSeveral ? `objective${file.objectives.length + 1}` : "objective");
      if (file.rowNames.includes(name)) fail(scanner.span, `The objective "${name}" is declared twice.`);
      const objective = file.addObjective(name);
      while (areSeveral && scanner.peek(SETTING)) {
        const setting = scanner.take(SETTING)?.toLowerCase() as keyof typeof OBJECTIVE_SETTINGS;
        scanner.relation();
        objective[OBJECTIVE_SETTINGS[setting]] = (scanner.sign() ?? 1) * this.coefficient();
      }
      objective.offset = this.terms(objective.row, true);
    } while (areSeveral && scanner.peekLabel());
  }

  private coefficient(): number {
    const value = this.scanner.number() ?? this.scanner.expected("a number");
    return Number.isFinite(value) ? value : fail(this.scanner.span, "A coefficient must be finite.");
  }

  private columnNamed(name: string): number {
    if (/^(nan|inf|infinity)$/i.test(name)) fail(this.scanner.span, `"${name}" is not a finite number.`);
    this.meter.admit("variables", this.file.columnNames.length, undefined, this.file.name);
    return this.file.column(name);
  }

  /** A column where it stands alone, so that a hyphen can only be part of its name. */
  private declaredColumn(): number {
    const { scanner } = this;
    const name = scanner.skip(scanner.peekName(true).length || scanner.expected("the name of a variable"));
    this.declared.add(name);
    return this.columnNamed(name);
  }

  private columnInExpression(): number {
    const { scanner } = this;
    const joined = scanner.peekName(true) || scanner.expected("the name of a variable");
    const plain = /[-:]/.test(joined) ? scanner.peekName(false) : joined;
    // In `a-2 b` the 2 is a coefficient, since two names cannot be neighbours.
    const isWhole =
      plain === joined ||
      !(this.differences.has(joined) || scanner.peek(NAME_ON_SAME_LINE, scanner.at + joined.length));
    if (isWhole && joined.includes("-", plain.length)) this.hyphenated.add(joined);
    return this.columnNamed(scanner.skip((isWhole ? joined : plain).length));
  }

  /** Whether a column comes next, where the next row or section could too. */
  private seesColumn(): boolean {
    const { scanner } = this;
    const name = scanner.peekName(true);
    if (name === "" || !scanner.opensLine) return name !== "";
    return !this.sections.peek() && !((scanner.peekLabel()?.[0].length ?? 0) > name.length);
  }

  /** Reads an expression into a row, and returns its constant. */
  private terms(row: number, isObjective = false): number {
    const { scanner, file } = this;
    let offset = 0;
    for (
      let sign = scanner.sign(), isFirst = true;
      sign !== undefined || isFirst;
      sign = scanner.sign(), isFirst = false
    ) {
      if (scanner.take(/\[/y)) this.quadraticTerms(row, sign ?? 1);
      else if (scanner.peek(/[\d.]/y) && !(isObjective && isFirst && scanner.peekLabel())) {
        const value = (sign ?? 1) * this.coefficient();
        if (scanner.take(/\*/y) || this.seesColumn()) file.addEntry(row, this.columnInExpression(), value);
        else offset += value;
      } else if (sign !== undefined || !isObjective || this.seesColumn()) {
        if (sign !== undefined || !scanner.peek(/[<>=≤≥]/y)) file.addEntry(row, this.columnInExpression(), sign ?? 1);
      }
      if (scanner.peek(/[*^]/y))
        scanner.failHere("A quadratic term must stand in square brackets.", "For example: [ 2 x ^ 2 + x * y ]");
    }
    this.meter.admit("coefficients", file.entryCount, undefined, file.name);
    return offset;
  }

  private quadraticTerms(row: number, outerSign: number): void {
    const { scanner } = this;
    const terms: QuadraticTerm[] = [];
    while (!scanner.take(/\]/y)) {
      const sign = scanner.sign() ?? (terms.length === 0 ? 1 : scanner.expected('a sign or "]"'));
      const value = sign * (scanner.peek(/[\d.]/y) ? this.coefficient() : 1);
      scanner.take(/\*/y);
      const first = this.columnInExpression();
      if (scanner.take(/\^\s*2(?:\.0*)?(?![\d.])/y)) terms.push([first, first, value]);
      else if (scanner.take(/\*/y)) terms.push([first, this.columnInExpression(), value]);
      else scanner.expected('"^ 2", or "*" and a second variable');
    }
    const divisor = scanner.take(/\//y) ? this.coefficient() || fail(scanner.span, "This divides by 0.") : 1;
    this.meter.charge("nonlinear", terms.length, undefined, this.file.name);
    for (const [first, second, value] of terms)
      this.file.addQuadratic(row, [first, second, (outerSign * value) / divisor]);
  }

  /** The limits that an optional `number relation` before, and an optional one after, put on what `middle` reads. */
  private limited(middle: () => number, apply: (side: number, value: number) => void): void {
    const { scanner } = this;
    const before = scanner.attempt(() => {
      const [value, side] = [scanner.limit(), scanner.relation()];
      return value === undefined || side === undefined ? undefined : { value, side };
    });
    const offset = middle();
    const side = scanner.relation() ?? (before ? undefined : scanner.expected("a sign, or <=, >= or ="));
    if (before) apply(-before.side, before.value - offset);
    if (side !== undefined) apply(side, (scanner.limit() ?? scanner.expected("a number")) - offset);
  }

  /** A user cut only speeds up a search at the nominal numbers, so it is given no limits. */
  private row(isCut: boolean): void {
    const { scanner, file } = this;
    const name = scanner.label() ?? `R${this.rowNames.size + 1}`;
    if (this.rowNames.has(name)) fail(scanner.span, `The row "${name}" is declared twice.`);
    this.rowNames.add(name);
    this.meter.admit("constraints", this.rowNames.size, undefined, file.name);
    const row = file.addRow(name);
    if (scanner.peek(INDICATOR)) {
      const column = this.declaredColumn();
      file.indicators.set(row, { column, value: (scanner.relation() ?? 0) + this.coefficient() });
      if (!scanner.take(/->/y)) scanner.failHere('An indicator that works both ways is not supported: only "->" is.');
    }
    this.limited(
      () => this.terms(row),
      (side, value) => {
        if (side >= 0 && !isCut) file.rowLower[row] = value;
        if (side <= 0 && !isCut) file.rowUpper[row] = value;
      },
    );
    if (!scanner.isAtEnd && !scanner.opensLine && !scanner.peekLabel())
      scanner.expected("the end of the line (only a number may stand on the right)");
  }

  private bound(): void {
    const { scanner, file } = this;
    let column = 0;
    if (scanner.peek(/\S+\s+free(?=\s|$)/iy)) {
      column = this.declaredColumn();
      scanner.take(WORD);
      [file.lower[column], file.upper[column]] = [-Infinity, Infinity];
      this.hasUpper.add(column);
      return;
    }
    this.limited(
      () => {
        column = this.declaredColumn();
        return 0;
      },
      (side, value) => {
        if (side >= 0) file.lower[column] = value;
        if (side <= 0) file.upper[column] = value;
        if (side <= 0) this.hasUpper.add(column);
      },
    );
  }

  private listedColumn(section: "general" | "integer" | "binary" | "semi"): void {
    const { file } = this;
    const column = this.declaredColumn();
    if (section === "integer") this.integers.add(column);
    if (section === "semi") file.semicontinuous.add(column);
    else file.integer[column] = true;
    if (section === "binary")
      [file.lower[column], file.upper[column]] = [Math.max(0, file.lower[column]), Math.min(1, file.upper[column])];
  }

  private orderedSet(): void {
    const { scanner, file } = this;
    if (!scanner.peek(SET_START)) scanner.expected('a set such as "s: S1:: x:1 y:2"');
    const name = scanner.peek(SET_TYPE)
      ? `sos${file.orderedSets.length + 1}`
      : scanner
          .take(/[^\s:]+\s*:/y)
          ?.slice(0, -1)
          .trim();
    const type = Number((scanner.take(SET_TYPE) ?? scanner.expected('"S1::" or "S2::"'))[1]);
    const set: OrderedSet = { name: name as string, type, members: [] };
    for (let match = scanner.peek(SET_MEMBER); match && !scanner.peek(SET_START); match = scanner.peek(SET_MEMBER)) {
      scanner.skip(match[0].length);
      this.declared.add(match[1]);
      set.members.push({ column: this.columnNamed(match[1]), weight: Number(match[2]) });
    }
    file.orderedSets.push(set);
  }
}

/** lp_solve's format shares the extension and little else: its objective is `max: …;`, and its comments are C's. */
export const isLpSolve = (text: string): boolean =>
  /^\s*(?:\/\*|\/\/|(?:max|min)(?:imi[sz]e|imum)?\s*:[^;]*;)/i.test(text.slice(0, 1 << 20));

export function readLp(source: Source, meter: Meter): SolverFile {
  if (isLpSolve(source.text)) {
    refuseFile(
      source.name,
      "This is the LP format of lp_solve, which is not supported: irop reads that of CPLEX and Gurobi.",
      "Convert it: lp_solve -parse model.lp -wfmps model.mps",
    );
  }
  const first = new LpReader(source, meter, new Set()).read();
  if (first.hyphenated.size === 0) return first.file;
  const differences = differencesAmong(first.hyphenated, first.declared, first.file, source.text);
  const { file, hyphenated, declared } =
    differences.size === 0 ? first : new LpReader(source, meter, differences).read();
  file.warnings.push(
    ...hyphenWarnings(
      [...hyphenated].filter((word) => !declared.has(word)),
      [...differences],
      source.text,
    ),
  );
  return file;
}
