import { IropError } from "@irop/dsl";
import { withRoom } from "../expression/room.ts";

/** What an MPS or LP file holds. The entries are triples, in any order; row −1 is the objective. */
export class LinearFile {
  objectiveName = "objective";
  maximize = false;
  offset = 0;
  readonly columnNames: string[] = [];
  readonly lower: number[] = [];
  readonly upper: number[] = [];
  readonly integer: boolean[] = [];
  readonly rowNames: string[] = [];
  readonly rowLower: number[] = [];
  readonly rowUpper: number[] = [];
  /** Whether a row may name a column twice, or hold a 0. */
  hasRepeats = true;
  entryCount = 0;
  entryRows = new Int32Array(1024);
  entryColumns = new Int32Array(1024);
  entryValues = new Float64Array(1024);
  /** Columns that are either 0 or within their bounds. */
  readonly semicontinuous = new Set<number>();
  readonly warnings: string[] = [];
  readonly columns = new Map<string, number>();

  constructor(readonly name: string) {}

  /** The column of that name, which is added with the default bounds [0, ∞) if it is new. */
  column(name: string): number {
    let column = this.columns.get(name);
    if (column === undefined) {
      column = this.columnNames.push(name) - 1;
      this.columns.set(name, column);
      this.lower.push(0);
      this.upper.push(Infinity);
      this.integer.push(false);
    }
    return column;
  }

  addRow(name: string, lower: number, upper: number): number {
    this.rowLower.push(lower);
    this.rowUpper.push(upper);
    return this.rowNames.push(name) - 1;
  }

  addEntry(row: number, column: number, value: number): void {
    const at = this.entryCount++;
    if (at === this.entryRows.length) {
      this.entryRows = withRoom(this.entryRows, at + 1);
      this.entryColumns = withRoom(this.entryColumns, at + 1);
      this.entryValues = withRoom(this.entryValues, at + 1);
    }
    this.entryRows[at] = row;
    this.entryColumns[at] = column;
    this.entryValues[at] = value;
  }
}

/** Solver files write infinity as 1e30 or more; CPLEX and HiGHS take 1e20 for it. */
export const asLimit = (value: number): number => (Math.abs(value) >= 1e20 ? Math.sign(value) * Infinity : value);

/** A fault in one line of a solver file, with the word at fault underlined. */
export function failInLine(
  file: string,
  line: number,
  excerpt: string,
  word: string,
  message: string,
  hint?: string,
): never {
  const column = Math.max(0, excerpt.indexOf(word)) + 1;
  const advice = hint === undefined ? {} : { hint };
  throw new IropError([{ file, line, column, excerpt, length: Math.max(1, word.length), message, ...advice }]);
}
