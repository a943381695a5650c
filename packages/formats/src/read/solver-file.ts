/** What an MPS, LP or NL file holds, as it is written; or what a MathProg model generates. */

import { IropError, type Span } from "@irop/dsl";
import { type Expr, type Meter, withCapacity } from "@irop/model";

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

/** A `param` of MathProg; or the fixed columns of a file that share a name, apart from their subscripts. */
export interface Parameter {
  readonly name: string;
  /** Whether it is worked out from other parameters. */
  readonly isComputed: boolean;
  entries(): ParameterEntries;
  reach(): ParameterReach;
}

export interface ParameterEntries {
  readonly names: readonly string[];
  readonly values: readonly number[];
  readonly columns?: readonly number[];
}

export interface ParameterReach {
  /** The values of the entries that are in use. */
  readonly values: readonly number[];
  /** The declarations that hold it, and their rows. */
  readonly touches: readonly string[];
  readonly rows: readonly number[];
  /** Whether it multiplies a column anywhere. */
  readonly isFactor: boolean;
  /** Whether it is rounded somewhere, so that it cannot move. */
  readonly isRounded?: boolean;
}

/** One change may be made to several entries. It then reaches each once, even if one is computed from another. */
export type ParameterChange = (value: () => Expr) => Expr;

/** The changes to some entries of each parameter, by their positions, in the order in which they apply. */
export type ParameterChanges = ReadonlyMap<Parameter, ReadonlyMap<number, readonly ParameterChange[]>>;

export const changed = (value: () => Expr, changes: readonly ParameterChange[]): Expr =>
  changes.reduce<() => Expr>((before, change) => () => change(before), value)();

/** lower ≤ body ≤ upper, where the body has the constant. */
export interface MovedRow {
  readonly body: Expr;
  readonly lower: Expr | number;
  readonly upper: Expr | number;
}

/** The parts of a model that changed entries reach. */
export interface Regenerated {
  readonly rows: Map<number, MovedRow>;
  readonly lower: Map<number, Expr>;
  readonly upper: Map<number, Expr>;
  readonly defined: Map<number, Expr>;
  /** The changed parameters of which some entry is read. */
  readonly reached: Set<Parameter>;
  readonly warnings: string[];
}

/** The model from which a file's rows were generated. */
export interface RowGenerator {
  readonly parameters: readonly Parameter[];
  regenerate(changes: ParameterChanges, meter: Meter): Regenerated;
}

export class SolverFile {
  /** Set for MathProg and NL, whose columns are all the modeller's own. */
  isAlgebraic = false;
  generator: RowGenerator | undefined;
  maximize = false;
  /** MPS need not say whether to minimise or maximise. */
  statesSense = true;
  /** Whether nothing but a comment says that the file maximises. */
  senseFromComment = false;
  readonly objectives: FileObjective[] = [];
  readonly columnNames: string[] = [];
  private readonly byName = new Map<string, number>();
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
  /** By row: what it holds beside its entries. */
  readonly nonlinear = new Map<number, Expr>();
  /** The rows whose two limits are equal, but are written apart. */
  readonly closedRanges = new Set<number>();
  /** By row, where a statement declares it. */
  readonly spans: Span[] = [];
  readonly start = new Map<number, number>();
  /** Columns that stand for a formula of the others, and are in no row. */
  readonly defined = new Map<number, Expr>();
  /** Columns that are either 0 or within their bounds. */
  readonly semicontinuous = new Set<number>();
  readonly orderedSets: OrderedSet[] = [];
  readonly indicators = new Map<number, Indicator>();
  readonly warnings: string[] = [];

  constructor(readonly name: string) {}

  /** By name. A model that makes its own columns seldom needs this. */
  get columns(): ReadonlyMap<string, number> {
    const { byName, columnNames } = this;
    for (let column = byName.size; column < columnNames.length; column += 1) byName.set(columnNames[column], column);
    return byName;
  }

  /** The column of that name, which is added if it is new. */
  column(name: string): number {
    return this.columns.get(name) ?? this.addColumn(name);
  }

  /** With the default bounds [0, ∞). */
  addColumn(name: string): number {
    this.lower.push(0);
    this.upper.push(Infinity);
    this.integer.push(false);
    return this.columnNames.push(name) - 1;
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

export const onlyFirstObjective = (name: string): string =>
  `The model has several objectives. As in glpsol and AMPL, only the first is optimised: "${name}".`;
