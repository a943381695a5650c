/** Reads free and fixed MPS. Free is tried first; fixed columns matter only when names hold spaces. */

import { didYouMean, IropError, listed, type Source } from "@irop/dsl";
import type { Meter } from "@irop/model";
import { MpsBounds } from "./mps-bounds.ts";
import { EXTENSIONS, MpsExtensions } from "./mps-extensions.ts";
import { isNumeral, MpsLines } from "./mps-lines.ts";
import { asLimit, type OrderedSet, refuseFile, SolverFile } from "./solver-file.ts";

const ROW_SECTIONS = ["ROWS", "LAZYCONS", "DELAYEDROWS", "USERCUTS", "MODELCUTS"];
const UNSUPPORTED = ["CSECTION", "SETS", "GENCONS", "PWLOBJ", "PWLNAM", "PWLCON", "SCENARIOS"];
const SECTIONS = [
  "NAME",
  "OBJSENSE",
  "OBJSENCE",
  "OBJSEN",
  "OBJNAME",
  ...ROW_SECTIONS,
  "COLUMNS",
  "RHS",
  "RANGES",
  "BOUNDS",
  ...EXTENSIONS,
  ...UNSUPPORTED,
  "ENDATA",
];
/** Headings that have a value on their line. Any other may have a label or a level there, which says nothing. */
const TAKE_VALUE = ["OBJSENSE", "OBJSENCE", "OBJSEN", "OBJNAME", "QSECTION", "QCMATRIX", "CSECTION"];
const IGNORED = -1;

class MpsReader {
  private readonly file: SolverFile;
  private readonly lines: MpsLines;
  private readonly bounds: MpsBounds;
  private readonly extensions: MpsExtensions;
  private readonly rows = new Map<string, number>();
  private readonly types: string[] = [];
  private readonly rhs = new Map<number, number>();
  private readonly ranges = new Map<number, number>();
  /** The column that last had an entry in each row. */
  private readonly lastColumn: number[] = [];
  private readonly setNames = new Map<string, string>();
  private readonly notes = new Set<string>();
  private readonly spareObjectives: string[] = [];
  private section = "";
  private wantedObjective: string | undefined;
  private hasSense = false;
  private hasEnded = false;
  private inIntegers = false;
  private markedSet: OrderedSet | undefined;

  constructor(
    source: Source,
    private readonly meter: Meter,
    private readonly fixed: boolean,
  ) {
    this.file = new SolverFile(source.name);
    this.file.hasRepeats = false;
    this.lines = new MpsLines(source);
    this.bounds = new MpsBounds(this.file, this.lines, (name) => this.isFirstSet(name));
    this.extensions = new MpsExtensions(this.file, this.lines, (name) => this.row(name));
  }

  read(): SolverFile {
    const { lines, file } = this;
    while (lines.next()) {
      if (lines.text[0] === "*" && !this.hasSense && /^\*\s*SENSE:\s*Max/i.test(lines.text))
        [file.maximize, file.senseFromComment] = [true, true];
      const words = lines.words(this.isDollarName);
      if (words.length === 0 || this.readHeading(words)) continue;
      const keepsColumns = this.fixed && !this.section.startsWith("OBJ") && !lines.text.includes("'MARKER'");
      this.readData(keepsColumns && this.section !== "ENDATA" ? lines.fixedFields() : words);
    }
    if (this.section === "") lines.fail("", "This is not an MPS file: it has no ROWS section.");
    if (this.section !== "ENDATA") lines.fail("", "The file ends before ENDATA, so it seems to be cut short.");
    return this.finish();
  }

  private readonly isDollarName = (word: string, position: number, words: readonly string[]): boolean => {
    if (ROW_SECTIONS.includes(this.section)) return position === 1;
    if (this.rows.has(word) || this.file.columns.has(word)) return word !== "$" || position < 3;
    // A new column, or the name of a set of numbers, is followed by a known name.
    return position < 2 && (this.rows.has(words[position + 1]) || this.file.columns.has(words[position + 1]));
  };

  /** Whether a line that starts like a heading is one, for a row, a column or a set of numbers may have that name. */
  private isHeading(word: string, words: readonly string[]): boolean {
    const { lines, section, rows, file } = this;
    if (words.length === 1) return true;
    if (word === "NAME") return section === "ENDATA" || (rows.size === 0 && !ROW_SECTIONS.includes(section));
    if (TAKE_VALUE.includes(word) && !lines.isIndented) return true;
    if (words.length > 2 || ((rows.has(words[0]) || file.columns.has(words[0])) && isNumeral(words[1]))) return false;
    if (TAKE_VALUE.includes(word) || word === "LAZYCONS") return true;
    // A line of data that has lost its number must stay an error.
    return word !== section && !(lines.isIndented && rows.has(words[1]));
  }

  private readHeading(words: string[]): boolean {
    const { lines, section } = this;
    if (lines.isIndented && words.length > 2 && this.rows.size > 0) return false;
    const word = words[0].toUpperCase();
    if (!SECTIONS.includes(word) || !this.isHeading(word, words)) {
      const isInTable = section !== "" && section !== "NAME" && (lines.isIndented || words.length > 1);
      const isData = isInTable || section.startsWith("OBJ") || section === "ENDATA";
      return isData
        ? false
        : lines.fail(
            words[0],
            `"${words[0].slice(0, 40)}" is not a section of an MPS file.`,
            didYouMean(word, SECTIONS),
          );
    }
    // Some files put their quadratic part after ENDATA, under a second NAME.
    if (this.hasEnded && !["NAME", "ENDATA", ...EXTENSIONS].includes(word))
      lines.fail(words[0], "The file goes on after ENDATA.", "Move ENDATA to the last line, or remove the rest.");
    this.hasEnded ||= word === "ENDATA";
    this.section = word;
    this.extensions.open(word, words.length > 1 && TAKE_VALUE.includes(word) ? words.slice(1).join(" ") : undefined);
    if (word.startsWith("OBJ") && words.length > 1) this.readData(words.slice(1));
    return true;
  }

  private readData(fields: string[]): void {
    const { section } = this;
    if (section === "COLUMNS") this.readColumn(fields);
    else if (ROW_SECTIONS.includes(section)) this.readRow(fields);
    else if (section === "RHS" || section === "RANGES") this.readVector(fields);
    else if (section === "BOUNDS") this.bounds.read(fields);
    else if (EXTENSIONS.includes(section)) this.extensions.read(fields);
    else if (UNSUPPORTED.includes(section))
      this.lines.fail(fields[0], `The ${section} section is not supported.`, "Write such a model as .irop.");
    else if (section === "ENDATA") this.notes.add("The text after ENDATA is ignored.");
    else if (section === "OBJNAME") [this.wantedObjective] = fields;
    else this.readSense(fields[0]);
  }

  private readSense(word: string): void {
    if (!/^(MAX|MIN)(IMI[SZ]E)?$/i.test(word)) this.lines.fail(word, "OBJSENSE must be MAX or MIN.");
    [this.file.maximize, this.file.senseFromComment, this.hasSense] = [/^MAX/i.test(word), false, true];
  }

  private row(name: string): number {
    return (
      this.rows.get(name) ??
      this.lines.fail(name, `The row "${name}" is not in the ROWS section.`, didYouMean(name, this.rows.keys()))
    );
  }

  private readRow(fields: string[]): void {
    const [written, name, settings] = [fields[0], fields[1], fields.slice(2)];
    const { file, lines } = this;
    const type = written.toUpperCase();
    const isRanked = type === "N" && settings.length === 4;
    if (name === undefined || (settings.length > 0 && !isRanked) || !["N", "L", "G", "E"].includes(type))
      lines.fail(written, "A row needs a type (N, L, G or E) and a name.");
    if (this.rows.has(name)) lines.fail(name, `The row "${name}" is declared twice.`);
    const isSpare =
      type === "N" && !isRanked && (file.objectives.length > 0 || (this.wantedObjective ?? name) !== name);
    if (isSpare) this.spareObjectives.push(name);
    // A user cut only speeds up a search at the nominal numbers.
    if (isSpare || this.section.endsWith("CUTS")) {
      this.rows.set(name, IGNORED);
      return;
    }
    this.meter.admit("constraints", this.types.length, undefined, file.name);
    this.rows.set(name, this.types.push(type) - 1);
    this.lastColumn.push(-1);
    const objective = type === "N" ? file.addObjective(name) : void file.addRow(name);
    if (objective && isRanked)
      [objective.priority, objective.weight, objective.absolute, objective.relative] = settings.map((word) =>
        lines.number(word),
      );
  }

  private readMarker(fields: string[]): void {
    const marker = fields[fields.length - 1].toUpperCase().replaceAll("'", "");
    if (marker === "INTORG" || marker === "INTEND") this.inIntegers = marker === "INTORG";
    else if (marker === "SOSEND") this.markedSet = undefined;
    else if (marker === "SOSORG") {
      this.markedSet = { name: fields.at(-3) ?? "sos", type: /^S2$/i.test(fields[0]) ? 2 : 1, members: [] };
      this.file.orderedSets.push(this.markedSet);
    } else this.lines.fail(marker, "A marker must be 'INTORG', 'INTEND', 'SOSORG' or 'SOSEND'.");
  }

  private readColumn(fields: string[]): void {
    const { file, lines } = this;
    if (fields.length >= 2 && fields[fields.length - 2][0] === "'" && /^'MARKER'$/i.test(fields[fields.length - 2])) {
      this.readMarker(fields);
      return;
    }
    const latest = file.columnNames[file.columnNames.length - 1];
    // A blank name repeats the last one.
    if (fields.length % 2 === 0 && latest !== undefined && this.rows.has(fields[0]) && !this.rows.has(fields[1]))
      fields.unshift(latest);
    if (fields.length !== 3 && fields.length !== 5)
      lines.fail(fields[0], "A COLUMNS line needs a column, then one or two pairs of row and value.");
    const column = fields[0] === latest ? file.columnNames.length - 1 : this.newColumn(fields[0]);
    for (let at = 1; at < fields.length; at += 2) {
      const row = this.row(fields[at]);
      const value = lines.number(fields[at + 1]);
      if (row === IGNORED) continue;
      if (this.lastColumn[row] === column)
        lines.fail(fields[at], `Column "${fields[0]}" has two entries in row "${fields[at]}".`);
      this.lastColumn[row] = column;
      if (value !== 0) file.addEntry(row, column, value);
    }
  }

  private newColumn(name: string): number {
    const { file } = this;
    const column = file.column(name);
    if (column !== file.columnNames.length - 1)
      this.lines.fail(name, `The entries of column "${name}" must stand together, but it came earlier too.`);
    this.meter.admit("variables", column + 1, undefined, file.name);
    this.meter.admit("coefficients", file.entryCount, undefined, file.name);
    file.integer[column] = this.inIntegers;
    this.markedSet?.members.push({ column, weight: column });
    return column;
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
    const { lines, section } = this;
    if (fields.length < 2 || fields.length > 5)
      lines.fail(fields[0], `A line of ${section} needs one or two pairs of row and value.`);
    const named = fields.length % 2;
    const pairs = [named, named + 2]
      .filter((at) => at < fields.length)
      .map((at) => [this.row(fields[at]), lines.number(fields[at + 1], false), at]);
    if (named && !this.isFirstSet(fields[0])) return;
    const values = section === "RHS" ? this.rhs : this.ranges;
    for (const [row, value, at] of pairs) {
      if (values.has(row) && row !== IGNORED)
        lines.fail(fields[at], `The row "${fields[at]}" has two values in ${section}.`);
      if (this.types[row] === "N" && !Number.isFinite(value))
        lines.fail(fields[at + 1], "The objective's constant must be finite.");
      values.set(row, value);
    }
  }

  private finish(): SolverFile {
    const { file } = this;
    if (this.wantedObjective && file.objectives.length === 0)
      this.lines.fail("", `OBJNAME names "${this.wantedObjective}", which is not an N row.`);
    if (file.objectives.length === 0) file.addObjective("objective");
    for (const objective of file.objectives) objective.offset = 0 - (this.rhs.get(objective.row) ?? 0);
    for (const [row, type] of this.types.entries()) {
      if (type === "N") continue;
      const rhs = asLimit(this.rhs.get(row) ?? 0);
      const range = asLimit(this.ranges.get(row) ?? (type === "E" ? 0 : Infinity));
      const direction = type === "L" || (type === "E" && range < 0) ? -1 : 1;
      const other = Number.isFinite(range) ? rhs + direction * Math.abs(range) : direction * Infinity;
      [file.rowLower[row], file.rowUpper[row]] = direction < 0 ? [other, rhs] : [rhs, other];
    }
    file.statesSense = this.hasSense || file.senseFromComment;
    this.bounds.finish();
    if (this.spareObjectives.length > 0)
      this.notes.add(
        `The objective is "${file.rowNames[file.objectives[0].row]}". The other N rows are ignored: ${listed(this.spareObjectives, "and", 3)}.`,
      );
    file.warnings.push(...this.notes);
    return file;
  }
}

/** Of the files of a stochastic program in SMPS, only the core has rows. */
export function isSmpsPart(name: string, text: string): boolean {
  const head = text.slice(0, 65_536);
  if (/^[ \t]*ROWS\b/im.test(head)) return false;
  const first = /^[ \t]*([^\s*]\S*)/m.exec(head)?.[1] ?? "";
  return (
    /\.(sto|stoch|tim|time|smps)(\.gz)?$/i.test(name) ||
    (/^(STOCH|TIME|NAME)$/i.test(first) && /^[ \t]*(STOCH|TIME|PERIODS|INDEP|BLOCKS|SCENARIOS)(\s|$)/im.test(head))
  );
}

export function readMps(source: Source, meter: Meter): SolverFile {
  if (isSmpsPart(source.name, source.text))
    refuseFile(
      source.name,
      "This is the stoch, time or index file of a model in SMPS, which is not supported.",
      "Its core file is MPS: give that one, and say which of its numbers are uncertain with --uncertain.",
    );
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
