/**
 * Exporters write ranges, constants and objectives by way of extra columns. Left so, the wrong numbers would be
 * uncertain, and the radius would depend on who wrote the file. Each such column is taken out, and keeps a formula.
 */

import { listed } from "@irop/dsl";
import { add, constant, type Expr, type Sum, scale, substitute, subtract, variablesOf } from "@irop/model";
import { asSum, type FileRow, isEquality, rowsOfFile, withNonlinear } from "./file-rows.ts";
import type { SolverFile } from "./solver-file.ts";

const CONSTANT_NAME = /^(Constant|ONE_VAR_CONSTANT|constobj|#one)$/;
const SLACK_NAME = /^(Rg.|MPS_Rg.|~r_\d+$)/;

/** w·s + a·x = b, where the column s is in no other row. */
export interface Slack {
  readonly column: number;
  readonly weight: number;
}

/** An objective is c·z and a constant, and the row is w·z + a·x = b. */
export interface Definition {
  readonly row: number;
  readonly column: number;
  readonly price: number;
  readonly weight: number;
}

export interface Plain {
  readonly written: readonly FileRow[];
  /** The same rows without the extra columns. Their limits are as written, unless a slack widens them. */
  readonly rows: FileRow[];
  /** The columns that are no longer in any row, each in terms of the others, at the file's own numbers. */
  readonly derived: Map<number, Expr>;
  readonly notes: string[];
  /** The value of each column that is a constant. */
  readonly constants: Map<number, number>;
  /** By the row that is a range, and by the row of the objective. */
  readonly slacks: Map<number, Slack>;
  readonly definitions: Map<number, Definition>;
}

const without = (entries: Sum, column: number): Sum =>
  asSum(substitute(entries, (index) => (index === column ? 0 : undefined)));
const weightOf = ({ entries }: FileRow, column: number): number => entries.weights[entries.variables.indexOf(column)];

/** The row, as a copy that may be changed. */
function own({ rows, written }: Pick<Plain, "rows" | "written">, row: number): FileRow {
  if (rows[row] === written[row]) rows[row] = { ...rows[row] };
  return rows[row];
}

function drop(row: FileRow): void {
  [row.lower, row.upper] = [-Infinity, Infinity];
}

/** The rows that hold each of these columns. Columns that are integer, or in anything but plain rows, are left out. */
function usesOf(columns: readonly number[], rows: readonly FileRow[], file: SolverFile): Map<number, number[]> {
  const uses = new Map(
    columns
      .filter((column) => !file.integer[column] && !file.semicontinuous.has(column))
      .map((column): [number, number[]] => [column, []]),
  );
  for (const { members } of file.orderedSets) for (const { column } of members) uses.delete(column);
  for (const formula of file.defined.values()) for (const column of variablesOf(formula)) uses.delete(column);
  for (const [row, { entries, nonlinear }] of (uses.size === 0 ? [] : rows).entries()) {
    for (const column of entries.variables) uses.get(column)?.push(row);
    for (const column of nonlinear ? variablesOf(nonlinear) : []) uses.delete(column);
  }
  return uses;
}

const columnsNamed = (pattern: RegExp, { columnNames }: SolverFile): number[] =>
  [...columnNames.keys()].filter((column) => pattern.test(columnNames[column]));

/** A column that its bounds, or a row of its own, hold at one value. */
function foldConstants({ rows, written, derived, notes, constants }: Plain, file: SolverFile): void {
  for (const [column, positions] of usesOf(columnsNamed(CONSTANT_NAME, file), rows, file)) {
    const uses = positions.map((row) => own({ rows, written }, row));
    const fixing = uses.find(
      (row) => isEquality(row) && row.entries.variables.length === 1 && row.entries.constant === 0 && !row.nonlinear,
    );
    const [lower, upper] = [file.lower[column], file.upper[column]];
    const byRow = fixing ? fixing.lower / weightOf(fixing, column) : Number.NaN;
    const value = lower === upper ? lower : byRow;
    if (!(value >= lower && value <= upper && Number.isFinite(value))) continue;
    if (fixing && byRow === value) drop(fixing);
    for (const row of uses) {
      const offset = row.entries.constant + value * weightOf(row, column);
      row.entries = { ...without(row.entries, column), constant: offset };
    }
    constants.set(column, value);
    derived.set(column, constant(value));
    notes.push(`The fixed column "${file.columnNames[column]}" is read as a constant.`);
  }
}

/** a·x + w·s = b, with bounds on s, is a range on a·x. */
function restoreRanges({ rows, written, derived, notes, slacks }: Plain, file: SolverFile): void {
  const names: string[] = [];
  for (const [column, [at, ...others]] of usesOf(columnsNamed(SLACK_NAME, file), rows, file)) {
    const row = at === undefined ? undefined : own({ rows, written }, at);
    if (!row || others.length > 0 || row.lower !== row.upper || !(file.lower[column] <= file.upper[column])) continue;
    const [weight, rhs] = [weightOf(row, column), row.lower];
    const name = file.columnNames[column];
    const isNamedForRow = name[0] === "~" || name.endsWith(`Rg${row.name}`) || /Rg[Rc]?\d+$/.test(name);
    if (Math.abs(weight) !== 1 || !isNamedForRow || row.indicator) continue;
    const ends = [file.lower[column], file.upper[column]].map((end) => rhs - weight * end);
    [row.entries, row.lower, row.upper] = [without(row.entries, column), Math.min(...ends), Math.max(...ends)];
    derived.set(column, scale(subtract(rhs, withNonlinear(row, row.entries)), weight));
    slacks.set(at, { column, weight });
    names.push(`"${row.name}"`);
  }
  if (names.length > 0)
    notes.push(`An equality with a slack column of its own is read as a range: ${listed(names, "and", 3)}.`);
}

/** min c·z, with z free and w·z + a·x = b, is min c·(b − a·x) / w. */
function inlineObjective(
  at: number,
  { rows, written, derived, notes, definitions, slacks }: Plain,
  file: SolverFile,
): void {
  const objective = own({ rows, written }, at);
  const [column, ...more] = objective.entries.variables;
  if (more.length > 0 || objective.nonlinear || file.lower[column] !== -Infinity || file.upper[column] !== Infinity)
    return;
  const uses = usesOf([column], rows, file).get(column) ?? [];
  const [row, ...rivals] = uses.filter((use) => isEquality(rows[use]));
  const definition = rows[row];
  if (!definition || rivals.length > 0 || !Number.isFinite(definition.lower) || slacks.has(row)) return;
  const [price, weight] = [weightOf(objective, column), weightOf(definition, column)];
  const rest = without(definition.entries, column);
  objective.entries = asSum(add(scale(subtract(definition.lower, rest), price / weight), objective.entries.constant));
  objective.nonlinear = definition.nonlinear && scale(definition.nonlinear, -price / weight);
  definitions.set(at, { row, column, price, weight });
  // Where another row holds the column too, it stays, and so does its definition.
  if (uses.length === 2) {
    derived.set(column, scale(subtract(definition.lower, withNonlinear(definition, rest)), 1 / weight));
    drop(own({ rows, written }, row));
  }
  notes.push(
    `The objective is the column "${file.columnNames[column]}", so its costs are read from "${definition.name}", which defines it.`,
  );
}

export function withoutIdioms(file: SolverFile): Plain {
  const written = rowsOfFile(file);
  const plain: Plain = {
    written,
    rows: [...written],
    derived: new Map(file.defined),
    notes: [],
    constants: new Map(),
    slacks: new Map(),
    definitions: new Map(),
  };
  if (!file.isAlgebraic) {
    foldConstants(plain, file);
    restoreRanges(plain, file);
  }
  for (const { row } of file.objectives)
    if (plain.rows[row].entries.variables.length > 0) inlineObjective(row, plain, file);
  return plain;
}
