/**
 * A first question to ask of a solver file. Names tell which rows and columns are of one kind; where they are only
 * numbered, the shape of the rows must tell.
 */

import { type FileFlags, variablesOf } from "@irop/model";
import { type FileRow, isEquality, rhsOf } from "./file-rows.ts";
import { byStem, exactPatterns, patternFor } from "./patterns.ts";
import type { Parameter, ParameterReach, SolverFile } from "./solver-file.ts";

export type FirstQuestion = Pick<FileFlags, "param" | "uncertain" | "rows" | "recourse" | "together">;
type Columns = readonly number[];

const MOST_STEMS = 6;
/** A command with more patterns than this for one flag is no way in. */
const MOST_PATTERNS = 24;

/** The keys of the first columns, and of those that a chain of equalities ties to them. */
function tiedKeys(first: Columns, equalities: readonly Columns[], keyOf: (column: number) => number): Set<number> {
  const rowsOf = new Map<number, Columns[]>();
  for (const row of equalities) {
    for (const column of row) if (!rowsOf.get(keyOf(column))?.push(row)) rowsOf.set(keyOf(column), [row]);
  }
  const [reached, seen] = [new Set(first.map(keyOf)), new Set<Columns>()];
  for (const key of reached) {
    for (const row of rowsOf.get(key) ?? []) {
      if (!seen.has(row)) for (const column of row) reached.add(keyOf(column));
      seen.add(row);
    }
  }
  return reached;
}

/**
 * The patterns of the first columns, and of those that equalities tie to them. They go by stems, unless a stem would
 * not set those columns apart from the rest, or from the capacities. There are none if it would take too many.
 */
export function tiedColumns(
  first: Columns,
  equalities: readonly Columns[],
  names: readonly string[],
  capacities: ReadonlySet<number> = new Set(),
): string[] {
  const groups = [...byStem(names).values()];
  const groupOf = new Int32Array(names.length);
  for (const [group, columns] of groups.entries()) for (const column of columns) groupOf[column] = group;
  const mixed = new Set([...capacities].map((column) => groupOf[column]));
  if (groups.length === 1 || first.some((column) => mixed.has(groupOf[column]))) {
    const rows = equalities.map((row) => row.filter((column) => !capacities.has(column)));
    const patterns = exactPatterns(
      names,
      tiedKeys(first, rows, (column) => column),
    );
    return patterns.length > MOST_PATTERNS ? [] : patterns;
  }
  const reached = [...tiedKeys(first, equalities, (column) => groupOf[column])];
  const inRows = new Uint8Array(names.length);
  for (const row of [first, ...equalities]) for (const column of row) inRows[column] = 1;
  return reached.length > MOST_STEMS
    ? ["*"]
    : reached.map((group) =>
        patternFor(groups[group].filter((column) => inRows[column]).map((column) => names[column])),
      );
}

/** The columns that make room for these ones, as c does in x − a·c ≤ b. */
function capacitiesOf(columns: ReadonlySet<number>, rows: readonly FileRow[]): Set<number> {
  const capacities = new Set<number>();
  for (const { entries, lower, upper } of rows) {
    if (Number.isFinite(lower) === Number.isFinite(upper)) continue;
    const consumes = (k: number): boolean => entries.weights[k] > 0 === Number.isFinite(upper);
    if (!entries.variables.some((column, k) => columns.has(column) && consumes(k))) continue;
    for (const [k, column] of entries.variables.entries())
      if (!consumes(k) && !columns.has(column)) capacities.add(column);
  }
  return capacities;
}

const ROLES = ["balance", "need", "limit", "bound"] as const;

/** A need is a row that doing nothing breaks, and a bound has one entry. */
function roleOf(row: FileRow): (typeof ROLES)[number] {
  if (row.entries.variables.length < 2) return "bound";
  if (isEquality(row)) return "balance";
  return row.lower > 0 || row.upper < 0 ? "need" : "limit";
}

const withData = (rows: readonly FileRow[]): FileRow[] =>
  rows.filter((row) => rhsOf(row) !== 0 && Number.isFinite(rhsOf(row)));
const variety = (rows: readonly FileRow[]): number => new Set(withData(rows).map(rhsOf)).size;

/** The rows of the group that are likeliest to be demands. */
function demandsAmong(group: readonly FileRow[], all: readonly FileRow[]): { rows: FileRow[]; patterns: string[] } {
  const data = withData(group);
  const isOnlyGroup = group.length >= all.filter(({ objective }) => !objective).length;
  const senses = new Set(data.map(({ lower, upper }) => (lower === upper ? 0 : upper < Infinity ? 1 : -1)));
  const [rows] = ROLES.map((role) => data.filter((row) => roleOf(row) === role)).filter(({ length }) => length > 0);
  if (rows.length === data.length || (!isOnlyGroup && senses.size === 1))
    return { rows: [...group], patterns: [patternFor(group.map(({ name }) => name))] };
  const chosen = new Set(rows);
  const positions = new Set([...all.keys()].filter((row) => chosen.has(all[row])));
  return {
    rows,
    patterns: exactPatterns(
      all.map(({ name }) => name),
      positions,
    ),
  };
}

/** The columns that must adjust if the data of these rows moves; none is needed if no equality is among them. */
function recourseFor(
  file: SolverFile,
  rows: readonly FileRow[],
  equalities: readonly FileRow[],
  all: readonly FileRow[],
): string[] | undefined {
  const canAdjust = (column: number): boolean =>
    !file.integer[column] && !(file.isAlgebraic && file.lower[column] === file.upper[column]);
  const adjustable = ({ entries: { variables }, nonlinear }: FileRow): number[] => {
    const columns = nonlinear && file.isAlgebraic ? variablesOf(nonlinear, canAdjust) : [];
    for (let k = 0; k < variables.length; k += 1) if (canAdjust(variables[k])) columns.push(variables[k]);
    return columns;
  };
  const first = equalities.flatMap(adjustable);
  if (first.length === 0) return undefined;
  return tiedColumns(
    first,
    all.filter(isEquality).map(adjustable),
    file.columnNames,
    capacitiesOf(new Set(rows.flatMap(adjustable)), all),
  );
}

/** Demands are likeliest to be in doubt, and then prices: of each, the parameter with the most different values. */
export function firstParameter(
  file: SolverFile,
  reaches: readonly (ParameterReach & { readonly parameter: Parameter })[],
  all: readonly FileRow[],
): FirstQuestion | undefined {
  const ranked = reaches
    // In an MPS or LP file, a fixed column that multiplies nothing is seldom meant as a parameter.
    .filter(
      ({ values, isFactor, isRounded }) =>
        !isRounded && values.some((value) => value !== 0 && Number.isFinite(value)) && (file.isAlgebraic || isFactor),
    )
    .map(({ parameter, values, rows: positions, isFactor }) => {
      const rows = positions.map((row) => all[row]);
      // A fixed column stands on the left, so the limits of its rows do not tell.
      const isNeed = (row: FileRow): boolean =>
        !row.objective && (!file.generator || isEquality(row) || row.lower > 0 || row.upper < 0);
      const isDemand = !isFactor && (file.generator ? withData(rows) : rows).some(isNeed);
      const isPrice = rows.length > 0 && rows.every(({ objective }) => objective);
      const count = new Set(values.filter(Boolean)).size;
      return { parameter, rows, rank: [!parameter.isComputed, count > 1, isDemand, isPrice, count].map(Number) };
    })
    .sort((a, b) => b.rank.map((score, k) => score - a.rank[k]).find(Boolean) ?? 0);
  for (const { parameter, rows } of ranked) {
    const recourse = recourseFor(file, rows, rows.filter(isEquality), all);
    if (recourse?.length !== 0) return { param: [parameter.name], recourse, together: recourse && true };
  }
  return undefined;
}

/** The group with the most nonzero right-hand sides is likeliest to be data. Without one, the costs are. */
export function firstQuestion(
  file: SolverFile,
  groups: readonly (readonly FileRow[])[],
  all: readonly FileRow[],
): FirstQuestion {
  const varieties = groups.map(variety);
  const most = varieties.reduce((a, b) => Math.max(a, b), 0);
  if (most < 2) return { uncertain: ["cost", "rhs"] };
  const { rows, patterns } = demandsAmong(groups[varieties.indexOf(most)], all);
  const recourse = recourseFor(file, rows, withData(rows).filter(isEquality), all);
  if (patterns.length > MOST_PATTERNS || recourse?.length === 0) {
    const hasCosts = all.some(({ objective, entries }) => objective && entries.variables.length > 0);
    return { uncertain: [hasCosts ? "cost" : "rhs"] };
  }
  return { uncertain: ["rhs"], rows: patterns, recourse, together: recourse && true };
}
