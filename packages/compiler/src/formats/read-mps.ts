/** Reads free and fixed MPS. Free is tried first; fixed columns matter only when names hold spaces. */
import { didYouMean, IropError, listed, type Source } from "@irop/dsl";
import type { Meter } from "../model/limits.ts";
import { asLimit, failInLine, LinearFile } from "./linear-file.ts";

const SECTIONS = [
  "NAME",
  "OBJSENSE",
  "OBJSENCE",
  "OBJNAME",
  "ROWS",
  "LAZYCONS",
  "COLUMNS",
  "RHS",
  "RANGES",
  "BOUNDS",
  "ENDATA",
];
const UNSUPPORTED = [
  "QUADOBJ",
  "QMATRIX",
  "QSECTION",
  "QCMATRIX",
  "CSECTION",
  "SOS",
  "SETS",
  "INDICATORS",
  "GENCONS",
  "PWLOBJ",
  "USERCUTS",
];
const FIXED_FIELDS = [
  [1, 3],
  [4, 12],
  [14, 22],
  [24, 36],
  [39, 47],
  [49, 61],
];
const FIXED_GAPS = [3, 12, 13, 22, 23, 36, 37, 38, 47, 48];

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)([eEdD][+-]?\d+)?$/;
const VALUED_BOUNDS = ["UP", "LO", "FX", "LI", "UI", "SC", "SI"];
const BARE_BOUNDS = ["FR", "MI", "PL", "BV"];
const OBJECTIVE = -1;
const IGNORED = -2;

/** Several times as fast as a regular expression, which is kept for lines that may hold other kinds of space. */
function wordsOf(line: string): string[] {
  const words: string[] = [];
  for (let at = 0, start = 0; at <= line.length; at += 1) {
    const code = at < line.length ? line.charCodeAt(at) : 32;
    if (code > 32 && code < 127) continue;
    if (code !== 32 && code !== 9) return line.match(/\S+/g) ?? [];
    if (at > start) words.push(line.slice(start, at));
    start = at + 1;
  }
  return words;
}

class MpsReader {
  private readonly file: LinearFile;
  private readonly rows = new Map<string, number>();
  private readonly types: string[] = [];
  private readonly rhs = new Map<number, number>();
  private readonly ranges = new Map<number, number>();
  /** The column that last had an entry in each row; the objective's is first. */
  private readonly lastColumn: number[] = [-1];
  private readonly setNames = new Map<string, string>();
  private readonly bounded = new Set<number>();
  private readonly hasLower = new Set<number>();
  private readonly notes = new Set<string>();
  private readonly spareObjectives: string[] = [];
  private section = "";
  private wantedObjective: string | undefined;
  private hasObjective = false;
  private inIntegers = false;
  private line = 0;
  private text = "";

  constructor(
    private readonly source: Source,
    private readonly meter: Meter,
    private readonly fixed: boolean,
  ) {
    this.file = new LinearFile(source.name);
    this.file.hasRepeats = false;
  }

  read(): LinearFile {
    const { text } = this.source;
    for (let start = 0; start < text.length && this.section !== "ENDATA"; ) {
      const lineBreak = text.indexOf("\n", start);
      const end = lineBreak < 0 ? text.length : lineBreak;
      this.text = text.slice(start, end);
      this.line += 1;
      start = end + 1;
      if (this.text[0] === "*" && /^\*\s*SENSE:\s*Max/i.test(this.text)) this.file.maximize = true;
      const words = this.text[0] === "*" ? [] : wordsOf(this.text);
      if (words.length > 0 && !this.readHeader(words)) this.readData(this.fixed ? this.fixedFields(words) : words);
    }
    if (this.section === "") this.fail("", "This is not an MPS file: it has no ROWS section.");
    if (this.section !== "ENDATA") this.fail("", "The file ends before ENDATA, so it seems to be cut short.");
    return this.finish();
  }

  private fail(word: string, message: string, hint?: string): never {
    return failInLine(this.source.name, Math.max(1, this.line), this.text, word, message, hint);
  }

  private fixedFields(words: string[]): string[] {
    if (this.section.startsWith("OBJ") || this.text.includes("'MARKER'")) return words;
    if (FIXED_GAPS.some((at) => (this.text[at] ?? " ") !== " "))
      this.fail(words[0], "This line does not keep to the columns of fixed MPS.");
    return FIXED_FIELDS.map(([from, to]) => this.text.slice(from, to).trim()).filter((field) => field !== "");
  }

  private readHeader(words: string[]): boolean {
    const indented = this.text.charCodeAt(0) <= 32;
    if (indented && words.length > 1 && this.section !== "") return false;
    const word = words[0].toUpperCase();
    if (UNSUPPORTED.includes(word) && (words.length <= 2 || word === "CSECTION")) {
      this.fail(words[0], `The ${word} section is not supported: only linear and mixed-integer models can be read.`);
    }
    const takesValue = word === "NAME" ? this.section === "" : word.startsWith("OBJ") && words.length === 2;
    if (!SECTIONS.includes(word) || (words.length > 1 && !takesValue)) {
      const isData =
        this.section.startsWith("OBJ") ||
        (this.section !== "" && this.section !== "NAME" && (indented || words.length > 1));
      return isData
        ? false
        : this.fail(
            words[0],
            `"${words[0].slice(0, 40)}" is not a section of an MPS file.`,
            didYouMean(word, SECTIONS),
          );
    }
    this.section = word;
    if (word !== "NAME" && words.length > 1) this.readData(words.slice(1));
    return true;
  }

  private readData(fields: string[]): void {
    if (this.section === "COLUMNS") this.readColumn(fields);
    else if (this.section === "ROWS" || this.section === "LAZYCONS") this.readRow(fields);
    else if (this.section === "RHS" || this.section === "RANGES") this.readVector(fields);
    else if (this.section === "BOUNDS") this.readBound(fields);
    else if (this.section === "OBJNAME") [this.wantedObjective] = fields;
    else if (/^(MAX|MIN)(IMI[SZ]E)?$/i.test(fields[0])) this.file.maximize = /^MAX/i.test(fields[0]);
    else this.fail(fields[0], "OBJSENSE must be MAX or MIN.");
  }

  private number(word: string, finite = true): number {
    // Number also reads 0x10, 0b1 and 0o7, which start with a 0 and give a whole number.
    const quick = Number(word);
    if (Number.isFinite(quick) && (word[0] !== "0" || !Number.isInteger(quick))) return quick;
    const value = NUMBER.test(word)
      ? Number(word) || Number(word.replace(/[dD]/, "e"))
      : /^[+-]?inf(inity)?$/i.test(word)
        ? word[0] === "-"
          ? -Infinity
          : Infinity
        : Number.NaN;
    if (Number.isNaN(value))
      this.fail(
        word,
        `"${word}" is not a number.`,
        word.includes(",") ? "MPS needs a decimal point, and no separators." : undefined,
      );
    if (finite && !Number.isFinite(value)) this.fail(word, "A coefficient must be finite.");
    return value;
  }

  private row(name: string): number {
    return (
      this.rows.get(name) ??
      this.fail(name, `The row "${name}" is not in the ROWS section.`, didYouMean(name, this.rows.keys()))
    );
  }

  private readRow(fields: string[]): void {
    const [type, name] = [fields[0].toUpperCase(), fields[1]];
    if (fields.length !== 2 || !["N", "L", "G", "E"].includes(type))
      this.fail(fields[0], "A row needs a type (N, L, G or E) and a name.");
    if (this.rows.has(name)) this.fail(name, `The row "${name}" is declared twice.`);
    if (type !== "N") {
      this.meter.admit("constraints", this.types.length + 1, undefined, this.source.name);
      this.rows.set(name, this.file.addRow(name, 0, 0));
      this.types.push(type);
      this.lastColumn.push(-1);
    } else if (!this.hasObjective && (this.wantedObjective ?? name) === name) {
      this.hasObjective = true;
      this.file.objectiveName = name;
      this.rows.set(name, OBJECTIVE);
    } else {
      this.rows.set(name, IGNORED);
      this.spareObjectives.push(name);
    }
  }

  private readColumn(fields: string[]): void {
    const { file } = this;
    if (fields.length >= 2 && fields[fields.length - 2][0] === "'" && /^'MARKER'$/i.test(fields[fields.length - 2])) {
      const marker = fields[fields.length - 1].toUpperCase().replaceAll("'", "");
      if (marker !== "INTORG" && marker !== "INTEND") this.fail(marker, "A marker must be 'INTORG' or 'INTEND'.");
      this.inIntegers = marker === "INTORG";
      return;
    }
    if (fields.length !== 3 && fields.length !== 5)
      this.fail(fields[0], "A COLUMNS line needs a column, then one or two pairs of row and value.");
    const isNew = fields[0] !== file.columnNames[file.columnNames.length - 1];
    const column = isNew ? file.column(fields[0]) : file.columnNames.length - 1;
    if (isNew) this.meter.admit("variables", column + 1, undefined, file.name);
    if (isNew) this.meter.admit("coefficients", file.entryCount, undefined, file.name);
    if (column !== file.columnNames.length - 1)
      this.fail(fields[0], `The entries of column "${fields[0]}" must stand together, but it came earlier too.`);
    if (this.inIntegers) file.integer[column] = true;
    for (let at = 1; at < fields.length; at += 2) {
      const row = this.row(fields[at]);
      const value = this.number(fields[at + 1]);
      if (row === IGNORED) continue;
      if (this.lastColumn[row + 1] === column)
        this.fail(fields[at], `Column "${fields[0]}" has two entries in row "${fields[at]}".`);
      this.lastColumn[row + 1] = column;
      if (value !== 0) file.addEntry(row, column, value);
    }
  }

  /** A file may hold several named sets of right-hand sides, ranges or bounds; solvers take the first. */
  private isFirstSet(name: string): boolean {
    const first = this.setNames.get(this.section) ?? name;
    this.setNames.set(this.section, first);
    if (first !== name)
      this.notes.add(`The file has several ${this.section} sets; only the first, "${first}", is used.`);
    return first === name;
  }

  private readVector(fields: string[]): void {
    if (fields.length < 2 || fields.length > 5)
      this.fail(fields[0], `A line of ${this.section} needs one or two pairs of row and value.`);
    const named = fields.length % 2;
    const pairs = [named, named + 2]
      .filter((at) => at < fields.length)
      .map((at) => [this.row(fields[at]), this.number(fields[at + 1], false), at]);
    if (named && !this.isFirstSet(fields[0])) return;
    const values = this.section === "RHS" ? this.rhs : this.ranges;
    for (const [row, value, at] of pairs) {
      if (values.has(row) && row !== IGNORED)
        this.fail(fields[at], `The row "${fields[at]}" has two values in ${this.section}.`);
      if (row === OBJECTIVE && !Number.isFinite(value))
        this.fail(fields[at + 1], "The objective's constant must be finite.");
      values.set(row, value);
    }
  }

  private readBound(fields: string[]): void {
    const written = fields[0];
    const rest = fields.slice(1);
    const { file } = this;
    const type = written.toUpperCase();
    const valued = VALUED_BOUNDS.includes(type);
    if (!valued && !BARE_BOUNDS.includes(type))
      this.fail(
        written,
        `"${written}" is not a type of bound.`,
        `The types are ${listed([...VALUED_BOUNDS, ...BARE_BOUNDS], "and", 11)}.`,
      );
    if (rest.length < (valued ? 2 : 1) || rest.length > 3)
      this.fail(written, `A bound of type ${type} needs a column${valued ? " and a value" : ""}.`);
    const named =
      rest.length === 3 || (!valued && rest.length === 2 && (file.columns.has(rest[1]) || !file.columns.has(rest[0])))
        ? 1
        : 0;
    const name = rest[named];
    const column =
      file.columns.get(name) ??
      this.fail(name, `The column "${name}" is not in the COLUMNS section.`, didYouMean(name, file.columnNames));
    const value = valued ? asLimit(this.number(rest[named + 1], false)) : 0;
    if (named && !this.isFirstSet(rest[0])) return;
    this.bounded.add(column);
    if (["LO", "FX", "LI", "FR", "MI", "BV"].includes(type)) {
      file.lower[column] = type === "FR" || type === "MI" ? -Infinity : value;
      this.hasLower.add(column);
    }
    if (["UP", "FX", "UI", "SC", "SI"].includes(type)) file.upper[column] = value;
    if (["FR", "PL", "BV"].includes(type)) file.upper[column] = type === "BV" ? 1 : Infinity;
    if (["LI", "UI", "BV", "SI"].includes(type)) file.integer[column] = true;
    if (type === "SC" || type === "SI") file.semicontinuous.add(column);
  }

  private finish(): LinearFile {
    const { file } = this;
    if (this.wantedObjective && !this.hasObjective)
      this.fail("", `OBJNAME names "${this.wantedObjective}", which is not an N row.`);
    file.offset = 0 - (this.rhs.get(OBJECTIVE) ?? 0);
    for (const [row, type] of this.types.entries()) {
      const [rhs, range] = [
        asLimit(this.rhs.get(row) ?? 0),
        asLimit(this.ranges.get(row) ?? (type === "E" ? 0 : Infinity)),
      ];
      const reachesDown = type === "L" || (type === "E" && range < 0);
      const other = Number.isFinite(range)
        ? rhs + (reachesDown ? -1 : 1) * Math.abs(range)
        : reachesDown
          ? -Infinity
          : Infinity;
      [file.rowLower[row], file.rowUpper[row]] = reachesDown ? [other, rhs] : [rhs, other];
    }
    // Solvers differ on these two points, so the reading is stated.
    const negative = file.columnNames.filter((_, column) => file.upper[column] < 0 && !this.hasLower.has(column));
    for (const name of negative) file.lower[file.column(name)] = -Infinity;
    if (negative.length > 0)
      this.notes.add(
        `A negative upper bound with no lower one is read as unbounded below: ${listed(negative, "and", 3)}.`,
      );
    const binary = file.columnNames.filter((_, column) => file.integer[column] && !this.bounded.has(column));
    for (const name of binary) file.upper[file.column(name)] = 1;
    if (binary.length > 0)
      this.notes.add(
        `An integer column with no bound is read as binary, as CPLEX, Gurobi and HiGHS do: ${listed(binary, "and", 3)}.`,
      );
    if (this.spareObjectives.length > 0) {
      this.notes.add(
        `The objective is "${file.objectiveName}". The other N rows are ignored: ${listed(this.spareObjectives, "and", 3)}.`,
      );
    }
    file.warnings.push(...this.notes);
    return file;
  }
}

export function readMps(source: Source, meter: Meter): LinearFile {
  const faults: IropError[] = [];
  for (const fixed of [false, true]) {
    try {
      return new MpsReader(source, meter, fixed).read();
    } catch (error) {
      if (!(error instanceof IropError) || meter.exceeded) throw error;
      faults.push(error);
    }
  }
  // The reading that got further is the one that the file meant.
  const [free, fixed] = faults.map(({ diagnostics }) => diagnostics[0].line ?? 0);
  throw faults[fixed > free ? 1 : 0];
}
