/** What an MPS or LP file holds, as it is written. */

import { IropError } from "@irop/dsl";
import { withCapacity } from "@irop/model";

/** A row that is optimised. Of several, those of higher priority come first, and those of equal priority are blended. */
export interface FileObjective {
  readonly row: number;
  priority: number;
  weight: number;
  /** How much of its optimum it may give up to those that follow. */
  absolute: number;
  relative: number;
  offset: number;
}

/** At most `type` of the columns are nonzero, and those are neighbours in the order of their weights. */
export interface OrderedSet {
  readonly name: string;
  readonly type: number;
  readonly members: { readonly column: number; readonly weight: number }[];
}

/** A row holds only where this binary column has this value. */
export interface Indicator {
  readonly column: number;
  readonly value: number;
}

export type QuadraticTerm = readonly [first: number, second: number, value: number];

export class SolverFile {
  maximize = false;
  /** MPS need not say whether to minimise or maximise. */
  statesSense = true;
  /** Whether nothing but a comment says that the file maximises. */
  senseFromComment = false;
  readonly objectives: FileObjective[] = [];
  readonly columnNames: string[] = [];
  readonly columns = new Map<string, number>();
  readonly lower: number[] = [];
  readonly upper: number[] = [];
  readonly integer: boolean[] = [];
  /** Objectives are rows too, with no limits. */
  readonly rowNames: string[] = [];
  readonly rowLower: number[] = [];
  readonly rowUpper: number[] = [];
  /** Whether a row may name a column twice, or hold a 0. */
  hasRepeats = true;
  /** The entries are triples, in any order. */
  entryCount = 0;
  entryRows = new Int32Array(1024);
  entryColumns = new Int32Array(1024);
  entryValues = new Float64Array(1024);
  readonly quadratic = new Map<number, QuadraticTerm[]>();
  /** Columns that are either 0 or within their bounds. */
  readonly semicontinuous = new Set<number>();
  readonly orderedSets: OrderedSet[] = [];
  readonly indicators = new Map<number, Indicator>();
  readonly warnings: string[] = [];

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

  addRow(name: string, lower = -Infinity, upper = Infinity): number {
    this.rowLower.push(lower);
    this.rowUpper.push(upper);
    return this.rowNames.push(name) - 1;
  }

  addObjective(name: string): FileObjective {
    const objective = { row: this.addRow(name), priority: 0, weight: 1, absolute: 0, relative: 0, offset: 0 };
    this.objectives.push(objective);
    return objective;
  }

  addEntry(row: number, column: number, value: number): void {
    const at = this.entryCount++;
    if (at === this.entryRows.length) {
      this.entryRows = withCapacity(this.entryRows, at + 1);
      this.entryColumns = withCapacity(this.entryColumns, at + 1);
      this.entryValues = withCapacity(this.entryValues, at + 1);
    }
    this.entryRows[at] = row;
    this.entryColumns[at] = column;
    this.entryValues[at] = value;
  }

  addQuadratic(row: number, term: QuadraticTerm): void {
    if (!this.quadratic.get(row)?.push(term)) this.quadratic.set(row, [term]);
  }
}

/** Solver files write infinity as 1e30 or more; CPLEX and HiGHS take 1e20 for it. */
export const asLimit = (value: number): number => (Math.abs(value) >= 1e20 ? Math.sign(value) * Infinity : value);

/** A fault of a whole file, or of a flag. */
export function refuseFile(file: string, message: string, hint?: string): never {
  throw new IropError([{ file, message, ...(hint === undefined ? {} : { hint }) }]);
}
