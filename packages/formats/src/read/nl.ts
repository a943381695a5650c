/** AMPL's NL format in text form, after Gay, "Writing .nl Files" (2005). */

import { plural, type Source } from "@irop/dsl";
import { type Expr, type Interval, type Meter, scale, total, variable } from "@irop/model";
import { addBody } from "./formulas.ts";
import { readExpression } from "./nl-expressions.ts";
import { NlLines } from "./nl-lines.ts";
import { asLimit, type OrderedSet, onlyFirstObjective, refuseFile, SolverFile } from "./solver-file.ts";

/** The files of names that lie beside it. */
export interface NlNames {
  readonly rows?: Source;
  readonly columns?: Source;
}

export const isBinaryNl = (bytes: Uint8Array): boolean =>
  /^[bzh]\d+[ \t\n]/.test(String.fromCharCode(...bytes.subarray(0, 8)));

export const refuseBinaryNl = (name: string): never =>
  refuseFile(
    name,
    "This is a binary NL file, and irop reads only the text form.",
    "In AMPL, write it with `write gplant;` in place of `write bplant;`, or with the flag -og. Pyomo and JuMP write text.",
  );

/** Without a file, they are called as the NL file calls them. */
function namesIn(source: Source | undefined, numbered: readonly string[], noun: string): readonly string[] {
  if (source === undefined) return numbered;
  const names =
    source.text.trim() === ""
      ? []
      : source.text
          .trimEnd()
          .split("\n")
          .map((line) => line.trim());
  if (names.length < numbered.length || (noun === "row" && names.length > numbered.length))
    refuseFile(
      source.name,
      `This file has ${plural(names.length, "name")}, but the NL file has ${plural(numbered.length, noun)}.`,
      "Write the files again, together.",
    );
  // AMPL quotes some subscripts. It also names the defined variables, after the others.
  const written = names.slice(0, numbered.length);
  const plain = written.map((name) => name.replace(/(?<=[[,])(['"])(.*?)\1(?=[\],])/g, "$2"));
  const distinct = [plain, written].find(
    (spelling) => new Set(spelling).size === written.length && !spelling.includes(""),
  );
  return distinct ?? refuseFile(source.name, "A name in this file is empty or repeated.");
}

const numbered = (letter: string, count: number): string[] => Array.from({ length: count }, (_, k) => letter + k);

class NlReader {
  private readonly file: SolverFile;
  private readonly lines: NlLines;
  private readonly leaves: (Expr | undefined)[];
  private readonly constraints: number;
  private readonly objectives: number;
  /** The header's counts of the linear entries, less those that have been read. */
  private readonly unread: { J: number; G: number };
  private readonly offsets = new Map<number, number>();
  private readonly suffixes = new Map<string, Map<number, number>>();
  private readonly seen = new Set<string>();
  /** The columns from the first up to the second are binary. */
  private binaries: Interval = [0, 0];

  constructor(
    source: Source,
    names: NlNames,
    private readonly meter: Meter,
  ) {
    const [file, lines] = [new SolverFile(source.name), new NlLines(source)];
    [this.file, this.lines] = [file, lines];
    file.isAlgebraic = true;
    if (lines.require().letter() !== "g") lines.fail('An NL file starts with "g".');
    const counts = (least: number): number[] =>
      Array.from({ length: Math.max(least, lines.require().words.length) }, (_, place) => lines.count(place));
    const [columns, constraints, objectives, , , logical = 0] = counts(3);
    if (logical > 0) lines.fail("irop does not read logical constraints.");
    meter.charge("variables", columns, lines.span);
    meter.charge("constraints", constraints + objectives, lines.span);
    [this.constraints, this.objectives] = [constraints, objectives];
    for (const name of namesIn(names.columns, numbered("v", columns), "column")) file.addColumn(name);
    for (const name of namesIn(names.rows, [...numbered("c", constraints), ...numbered("o", objectives)], "row"))
      file.addRow(name);
    if (names.columns === undefined)
      file.warnings.push("No .col file lies beside this NL file, so its variables are called v0, v1 and so on.");
    lines.require();
    lines.require();
    const nonlinear = counts(3);
    lines.require();
    this.markIntegers(nonlinear, counts(5));
    const [J, G] = counts(2);
    this.unread = { J, G };
    meter.charge("coefficients", J + G, lines.span);
    lines.require();
    const defined = counts(5).reduce((sum, count) => sum + count);
    this.leaves = Array.from({ length: columns + defined }, (_, k) => (k < columns ? variable(k) : undefined));
  }

  /** The variables come in groups by where they are nonlinear, and the integers are last in each. */
  private markIntegers(
    [inConstraints, inObjectives, inBoth]: number[],
    [binary, integer, ...nonlinear]: number[],
  ): void {
    const { file } = this;
    const ends = [inBoth, inConstraints, Math.max(inConstraints, inObjectives), file.integer.length];
    for (const [group, count] of [...nonlinear.slice(0, 3), binary + integer].entries()) {
      if (ends[group] - count < (ends[group - 1] ?? 0))
        this.lines.fail("The counts of variables in the header do not add up.");
      file.integer.fill(true, ends[group] - count, ends[group]);
    }
    this.binaries = [ends[3] - integer - binary, ends[3] - integer];
  }

  read(): SolverFile {
    const { file, lines } = this;
    while (lines.advance()) this.segment(lines.letter());
    const wanted = [
      ...numbered("C", this.constraints),
      ...numbered("O", this.objectives),
      ...(this.constraints > 0 ? ["r"] : []),
      ...(file.lower.length > 0 ? ["b"] : []),
    ];
    const missing =
      wanted.find((key) => !this.seen.has(key)) ?? (["J", "G"] as const).find((key) => this.unread[key] > 0);
    if (missing) lines.fail(`The NL file ends here, but lacks a segment "${missing}".`, "It may be cut short.");
    for (const [row, offset] of this.offsets) {
      file.rowLower[row] -= offset;
      file.rowUpper[row] -= offset;
    }
    for (let column = this.binaries[0]; column < this.binaries[1]; column += 1)
      [file.lower[column], file.upper[column]] = [Math.max(0, file.lower[column]), Math.min(1, file.upper[column])];
    if (this.objectives > 0)
      file.objectives.push({
        row: this.constraints,
        priority: 0,
        weight: 1,
        absolute: 0,
        relative: 0,
        offset: this.offsets.get(this.constraints) ?? 0,
      });
    if (this.objectives > 1) file.warnings.push(onlyFirstObjective(file.rowNames[this.constraints]));
    this.addOrderedSets();
    return file;
  }

  private segment(letter: string): void {
    const { file, lines } = this;
    const key = letter + ("COJGV".includes(letter) ? lines.number(0) : "");
    if (this.seen.has(key) && !"SF".includes(letter)) lines.fail(`The segment "${key}" comes twice.`);
    this.seen.add(key);
    const isObjective = letter === "O" || letter === "G";
    const row = (): number =>
      isObjective
        ? this.constraints + lines.index(0, this.objectives, "objective")
        : lines.index(0, this.constraints, "constraint");
    if (letter === "C" || letter === "O") {
      const at = row();
      if (key === "O0") file.maximize = lines.index(1, 2, "sense") === 1;
      this.offsets.set(at, addBody(file, at, readExpression(lines, this.leaves, this.meter)));
    } else if (letter === "J" || letter === "G") {
      const [at, count] = [row(), lines.count(1)];
      this.unread[letter] -= count;
      for (const [column, weight] of this.pairs(count, file.lower.length)) file.addEntry(at, column, weight);
    } else if (letter === "V") this.define();
    else if (letter === "r") this.limits(this.constraints, file.rowLower, file.rowUpper);
    else if (letter === "b") this.limits(file.lower.length, file.lower, file.upper);
    else if (letter === "x")
      for (const [column, value] of this.pairs(lines.count(0), file.lower.length)) file.start.set(column, value);
    else if (letter === "d" || letter === "k") this.passOver(lines.count(0));
    else if (letter === "S") this.suffix();
    else if (letter !== "F") lines.fail(`No segment of an NL file starts with "${letter}".`);
  }

  private passOver(count: number): void {
    for (let k = 0; k < count; k += 1) this.lines.require().limit(0);
  }

  private pairs(count: number, columns: number): [column: number, value: number][] {
    return Array.from({ length: count }, () => [
      this.lines.require().index(0, columns, "variable"),
      this.lines.number(1),
    ]);
  }

  private define(): void {
    const { lines, leaves } = this;
    const index = lines.index(0, leaves.length, "variable");
    if (leaves[index]) lines.fail(`Variable ${index} is not one that can be defined.`);
    const linear = this.pairs(lines.count(1), leaves.length).map(([column, weight]) =>
      scale(leaves[column] ?? lines.fail(`Variable ${column} is used before it is defined.`), weight),
    );
    leaves[index] = total([...linear, readExpression(lines, leaves, this.meter)]);
  }

  private limits(count: number, lower: number[], upper: number[]): void {
    const { lines } = this;
    for (let k = 0; k < count; k += 1) {
      if (lines.require().words[0] === "5") lines.fail("irop does not read complementarity constraints.");
      const kind = (["range", "upper", "lower", "free", "equal"] as const)[lines.index(0, 5, "kind of limit")];
      lower[k] = kind === "upper" || kind === "free" ? -Infinity : asLimit(lines.limit(1));
      upper[k] = kind === "lower" || kind === "free" ? Infinity : asLimit(lines.limit(kind === "range" ? 2 : 1));
    }
  }

  /** Only the suffixes of special ordered sets change the problem. */
  private suffix(): void {
    const { lines } = this;
    const [isOfColumns, count, name] = [lines.count(0) % 4 === 0, lines.count(1), lines.words[2]];
    if (isOfColumns && name === "sos")
      lines.fail(
        'irop does not read the suffix "sos", with which AMPL marks the pieces of <<…>>.',
        "Write the file with `option pl_linearize 0;`.",
      );
    if (isOfColumns && (name === "sosno" || name === "ref"))
      this.suffixes.set(name, new Map(this.pairs(count, this.file.lower.length)));
    else this.passOver(count);
  }

  /** A positive number marks a set of type 1, and a negative one a set of type 2. */
  private addOrderedSets(): void {
    const sets = new Map<number, OrderedSet>();
    for (const [column, number] of this.suffixes.get("sosno") ?? []) {
      if (number === 0) continue;
      if (!sets.has(number)) sets.set(number, { name: `sos${sets.size + 1}`, type: number > 0 ? 1 : 2, members: [] });
      sets.get(number)?.members.push({ column, weight: this.suffixes.get("ref")?.get(column) ?? 0 });
    }
    for (const set of sets.values()) this.file.orderedSets.push(set);
  }
}

export const readNl = (source: Source, names: NlNames, meter: Meter): SolverFile =>
  new NlReader(source, names, meter).read();
