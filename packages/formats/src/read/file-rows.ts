/** A solver file row by row, with each column as the variable of its number. */
import { add, type Expr, power, type Sum, SumBuilder, variable } from "@irop/model";
import type { FileObjective, Indicator, QuadraticTerm, SolverFile } from "./solver-file.ts";

/** lower ≤ entries + nonlinear ≤ upper. An objective has no limits, and its constant is that of its entries. */
export interface FileRow {
  readonly name: string;
  entries: Sum;
  nonlinear?: Expr;
  lower: number;
  upper: number;
  /** Set where the limits are equal, but may move apart. */
  readonly isRange?: boolean;
  readonly indicator?: Indicator;
  readonly objective?: FileObjective;
}

export type End = "lower" | "upper";

/** The numbers of a file's rows, as they are to stand in the model. */
export interface RowNumbers {
  /** The entries and the nonlinear part. */
  left(row: number, fileRow: FileRow): Expr;
  limit(row: number, fileRow: FileRow, end: End): Expr | number;
  bound(column: number, end: End): Expr | number;
}

export const withNonlinear = ({ nonlinear }: FileRow, entries: Expr): Expr =>
  nonlinear ? add(entries, nonlinear) : entries;

const NO_TERMS: Sum = {
  op: "sum",
  constant: 0,
  variables: new Int32Array(0),
  partners: undefined,
  weights: new Float64Array(0),
  terms: [],
  factors: [],
};

/** A linear expression as a sum, even if it has one term or none. */
export function asSum(linear: Expr): Sum {
  if (linear.op === "constant") return { ...NO_TERMS, constant: linear.value };
  return linear.op === "variable"
    ? { ...NO_TERMS, variables: Int32Array.of(linear.index), weights: Float64Array.of(1) }
    : (linear as Sum);
}

function quadraticOf(terms: readonly QuadraticTerm[]): Expr {
  const squares = new Map<number, number>();
  const sum = new SumBuilder();
  for (const [first, second, value] of terms) {
    if (first === second) squares.set(first, (squares.get(first) ?? 0) + value);
    else sum.addMonomial(value, first, second);
  }
  for (const [column, value] of squares) sum.add(power(variable(column), 2), value);
  return sum.build();
}

export function rowsOfFile(file: SolverFile): FileRow[] {
  const { rowNames, entryCount, entryRows, entryColumns, entryValues } = file;
  const starts = new Int32Array(rowNames.length + 1);
  for (let entry = 0; entry < entryCount; entry += 1) starts[entryRows[entry] + 1] += 1;
  for (let k = 1; k < starts.length; k += 1) starts[k] += starts[k - 1];
  const next = starts.slice();
  const [columns, values] = [new Int32Array(entryCount), new Float64Array(entryCount)];
  for (let entry = 0; entry < entryCount; entry += 1) {
    const at = next[entryRows[entry]]++;
    columns[at] = entryColumns[entry];
    values[at] = entryValues[entry];
  }
  const objectives = new Map(file.objectives.map((objective) => [objective.row, objective]));
  return rowNames.map((name, row) => {
    const objective = objectives.get(row);
    const quadratic = file.quadratic.get(row);
    const entries: Sum = {
      op: "sum",
      constant: objective?.offset ?? 0,
      variables: columns.subarray(starts[row], starts[row + 1]),
      partners: undefined,
      weights: values.subarray(starts[row], starts[row + 1]),
      terms: NO_TERMS.terms,
      factors: NO_TERMS.factors,
    };
    return {
      name,
      entries: file.hasRepeats ? asSum(add(entries)) : entries,
      nonlinear: quadratic ? quadraticOf(quadratic) : file.nonlinear.get(row),
      isRange: file.closedRanges.has(row),
      lower: file.rowLower[row],
      upper: file.rowUpper[row],
      indicator: file.indicators.get(row),
      objective,
    };
  });
}

export const isEquality = ({ lower, upper, indicator, isRange }: FileRow): boolean =>
  lower === upper && indicator === undefined && !isRange;

export const rhsOf = ({ lower, upper }: FileRow): number => (upper < Infinity ? upper : lower);
