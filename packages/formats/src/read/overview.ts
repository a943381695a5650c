/** What a solver file holds, by the stems of its names, and a first question to ask of it. */

import { type FileRow, rhsOf } from "./file-rows.ts";
import { type FirstQuestion, firstParameter, firstQuestion } from "./first-question.ts";
import { withoutIdioms } from "./idioms.ts";
import { parametersOf } from "./parameters.ts";
import { byStem, patternFor } from "./patterns.ts";
import type { SolverFile } from "./solver-file.ts";

export interface RowGroup {
  readonly pattern: string;
  readonly count: number;
  /** Of `<=`, `>=`, `=`, `range`, `objective` and `free`. */
  readonly senses: string[];
  /** The median sizes of the nonzeros. */
  readonly coefficient: number | null;
  readonly rhs: number | null;
  readonly nonzeroRhs: number;
}

export interface ColumnGroup {
  readonly pattern: string;
  readonly count: number;
  readonly kinds: string[];
  readonly cost: number | null;
  readonly upper: number | null;
}

export interface ParameterGroup {
  readonly name: string;
  /** The nonzero entries that the model reads, and their median size. */
  readonly count: number;
  readonly typical: number | null;
  readonly touches: readonly string[];
}

export interface Overview {
  /** Those that some row or bound holds. */
  readonly parameters: ParameterGroup[];
  readonly rows: RowGroup[];
  readonly columns: ColumnGroup[];
  /** The flags of a first question. */
  readonly start: FirstQuestion;
}

const isSize = (value: number): boolean => value !== 0 && Number.isFinite(value);

function typical(values: readonly number[]): number | null {
  const sizes = new Float64Array(values.filter(isSize)).map(Math.abs).sort();
  return sizes.at(sizes.length >> 1) ?? null;
}

function weightsOf(rows: readonly FileRow[]): number[] {
  const all: number[] = [];
  for (const {
    entries: { weights },
  } of rows)
    for (let k = 0; k < weights.length; k += 1) all.push(weights[k]);
  return all;
}

function senseOf({ lower, upper, objective }: FileRow): string {
  if (objective) return "objective";
  if (lower === upper) return "=";
  if (lower === -Infinity) return upper === Infinity ? "free" : "<=";
  return upper === Infinity ? ">=" : "range";
}

export function overviewOf(file: SolverFile): Overview {
  const plain = withoutIdioms(file);
  const all = plain.written;
  const reaches = parametersOf(file, plain)
    .map((parameter) => ({ ...parameter.reach(), parameter }))
    .filter(({ touches, values }) => touches.length > 0 && values.length > 0);
  const groups = [...byStem(file.rowNames).values()].map((positions) => positions.map((row) => all[row]));
  const costs = new Map(
    file.objectives.flatMap(({ row }) =>
      Array.from(all[row].entries.variables, (column, k): [number, number] => [column, all[row].entries.weights[k]]),
    ),
  );
  const kindOf = (column: number): string =>
    !file.integer[column] ? "continuous" : file.lower[column] === 0 && file.upper[column] === 1 ? "binary" : "integer";
  return {
    parameters: reaches.map(({ parameter: { name }, values, touches }) => ({
      name,
      count: values.filter(isSize).length,
      typical: typical(values),
      touches,
    })),
    rows: groups.map((rows) => ({
      pattern: patternFor(rows.map(({ name }) => name)),
      count: rows.length,
      senses: [...new Set(rows.map(senseOf))],
      coefficient: typical(weightsOf(rows)),
      rhs: typical(rows.map(rhsOf)),
      nonzeroRhs: rows.map(rhsOf).filter(isSize).length,
    })),
    columns: [...byStem(file.columnNames).values()].map((columns) => ({
      pattern: patternFor(columns.map((column) => file.columnNames[column])),
      count: columns.length,
      kinds: [...new Set(columns.map(kindOf))],
      cost: typical(columns.map((column) => costs.get(column) ?? 0)),
      upper: typical(columns.map((column) => file.upper[column])),
    })),
    start: firstParameter(file, reaches, all) ?? firstQuestion(file, groups, all),
  };
}
