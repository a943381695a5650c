/** The sections that solvers have added to MPS: quadratic terms, special ordered sets and indicators. */

import { didYouMean } from "@irop/dsl";
import { isNumeral, type MpsLines } from "./mps-lines.ts";
import type { SolverFile } from "./solver-file.ts";

/** What an entry q of each section adds as q·xᵢ·xⱼ, on the diagonal and off it. A triangle stands for both halves. */
const QUADRATIC: Record<string, { diagonal: number; other: number; isTriangle: boolean }> = {
  QUADOBJ: { diagonal: 0.5, other: 1, isTriangle: true },
  QSECTION: { diagonal: 0.5, other: 1, isTriangle: true },
  QMATRIX: { diagonal: 0.5, other: 0.5, isTriangle: false },
  QCMATRIX: { diagonal: 1, other: 1, isTriangle: false },
};
export const EXTENSIONS: readonly string[] = [...Object.keys(QUADRATIC), "SOS", "INDICATORS"];

export class MpsExtensions {
  private section = "";
  private row = 0;
  /** The entries of this section whose mirror image has not come yet. */
  private readonly unmatched = new Set<string>();
  /** How the latest set is laid out: the indent of its heading, and of its last member, with the set's name there. */
  private layout: { indent: number; isNamed: boolean; member?: { indent: number; setName: string } } | undefined;

  constructor(
    private readonly file: SolverFile,
    private readonly lines: MpsLines,
    private readonly rowNamed: (name: string) => number,
  ) {}

  /** Told of every section, since each ends the one before. */
  open(section: string, rowName: string | undefined): void {
    if (this.unmatched.size > 0 && !QUADRATIC[this.section].isTriangle)
      this.file.warnings.push(
        `${this.section} should list both halves of its matrix, and does not. It is read as it stands.`,
      );
    this.unmatched.clear();
    this.section = section;
    if (!Object.hasOwn(QUADRATIC, section)) return;
    if (rowName === undefined && section === "QCMATRIX") this.lines.fail("", "QCMATRIX needs the name of its row.");
    this.row =
      rowName === undefined
        ? (this.file.objectives[0] ?? this.file.addObjective("objective")).row
        : this.rowNamed(rowName);
  }

  read(fields: string[]): void {
    if (this.section === "SOS") this.readOrderedSet(fields);
    else if (this.section === "INDICATORS") this.readIndicator(fields);
    else this.readQuadratic(fields);
  }

  private column(name: string): number {
    const { file } = this;
    return (
      file.columns.get(name) ??
      this.lines.fail(name, `The column "${name}" is not in the COLUMNS section.`, didYouMean(name, file.columnNames))
    );
  }

  private readQuadratic(fields: string[]): void {
    const { lines, section, unmatched } = this;
    const { diagonal, other, isTriangle } = QUADRATIC[section];
    if (fields.length !== 3 && fields.length !== 5)
      lines.fail(fields[0], `A line of ${section} needs two columns and a value.`);
    for (let at = 1; at < fields.length; at += 2) {
      const [first, second, value] = [this.column(fields[0]), this.column(fields[at]), lines.number(fields[at + 1])];
      const isMirror = unmatched.delete(`${second} ${first}`);
      if (isMirror && isTriangle)
        lines.fail(
          fields[0],
          `${section} holds one half of a matrix, and this entry is in both, so it can be read in two ways.`,
          "If the whole matrix is listed, call the section QMATRIX.",
        );
      if (!isMirror && first !== second) unmatched.add(`${first} ${second}`);
      if (this.row >= 0)
        this.file.addQuadratic(this.row, [first, second, value * (first === second ? diagonal : other)]);
    }
  }

  /** A heading is a type, then perhaps SOS, a name and a priority. But a column or a set may be called S1 too. */
  private opensSet([type, second = "", ...rest]: string[]): boolean {
    const { file, lines, layout } = this;
    if (!/^S[12]$/i.test(type)) return false;
    if (layout === undefined || rest.length > 1) return true;
    if (rest.length === 0 && file.columns.has(type) && (second === "" || isNumeral(second))) return false;
    const column = rest.length === 1 ? second : /^(.+):[^:]+$/.exec(second)?.[1];
    if (column === undefined || !file.columns.has(column)) return true;
    const { member } = layout;
    if (member === undefined) return layout.isNamed && file.orderedSets.at(-1)?.name !== type;
    return member.setName !== type || (lines.indent === layout.indent && lines.indent !== member.indent);
  }

  private readOrderedSet(fields: string[]): void {
    const { file, lines } = this;
    const sets = file.orderedSets;
    if (this.opensSet(fields)) {
      const written = fields[1] === "SOS" ? fields[2] : fields[1];
      const name = written ?? `sos${sets.length + 1}`;
      this.layout = { indent: lines.indent, isNamed: written !== undefined };
      sets.push({ name, type: Number(fields[0][1]), members: [] });
      return;
    }
    const { members } = sets.at(-1) ?? lines.fail(fields[0], "A set must start with its type, S1 or S2.");
    if (this.layout)
      this.layout.member = {
        indent: lines.indent,
        setName: fields.length > 2 || fields[1]?.includes(":") ? fields[0] : "",
      };
    // A member is "column weight" or "column:weight", perhaps after the name of its set.
    const last = fields[fields.length - 1];
    const parts =
      file.columns.has(last) && fields.length === 1
        ? [last, `${members.length}`]
        : (/^(.+):([^:]+)$/.exec(last)?.slice(1) ?? fields.slice(-2));
    if (parts.length < 2) lines.fail(last, "A member of a set needs a column and a weight.");
    members.push({ column: this.column(parts[0]), weight: lines.number(parts[1]) });
  }

  private readIndicator(fields: string[]): void {
    const value = fields.length === 4 && fields[0].toUpperCase() === "IF" ? this.lines.number(fields[3]) : Number.NaN;
    if (value !== 0 && value !== 1)
      this.lines.fail(fields[0], "An indicator needs IF, a row, a binary column, and 0 or 1.");
    this.file.indicators.set(this.rowNamed(fields[1]), { column: this.column(fields[2]), value });
  }
}
