/** Binds `history`, from a table, from the distributions or from data. */

import type { Draft } from "@irop/draft";
import {
  type Expression,
  type ExpressionOf,
  fail,
  historyLine,
  type Indexing,
  type Span,
  type StatementOf,
} from "@irop/dsl";
import {
  type Domain,
  domainSize,
  formatNumber,
  type History,
  indicesWithRole,
  type Meter,
  nameOf,
  subscriptsAt,
  type Variables,
} from "@irop/model";
import { compileLoop, compileNumber, compilePosition } from "./data.ts";
import { checkSummaries, checkUnits } from "./history-checks.ts";
import { LIKE_WEIGHT, WEIGHT, widened } from "./history-long.ts";
import type { Scope } from "./scope.ts";
import type { Figures } from "./summary-rows.ts";
import type { Table, TableReader } from "./tables.ts";

/** Why a value cannot be one of this uncertain parameter, if it cannot. */
function valueFault(variables: Variables, index: number, value: number): string | undefined {
  const [name, lower, upper] = [() => nameOf(variables, index), variables.lower[index], variables.upper[index]];
  if (!Number.isFinite(value)) return `${name()} must be finite.`;
  if (variables.scale[index] === 0 && value !== variables.start[index])
    return `${name()} is ${formatNumber(value)} here, but a scale of 0 holds it at ${formatNumber(variables.start[index])}. Give it a positive scale.`;
  if (value < lower || value > upper)
    return `${formatNumber(value)} is outside the range [${formatNumber(lower)}, ${formatNumber(upper)}] of ${name()}.`;
  return variables.integer[index] && !Number.isInteger(value)
    ? `${name()} must be an integer, but is ${formatNumber(value)}.`
    : undefined;
}

const weightFault = (weight: number): string | undefined =>
  weight > 0 && weight < Infinity
    ? undefined
    : `A weight must be positive and finite, but this one is ${formatNumber(weight)}.`;

/** A result names rows by their labels, so a repeated one gets the next number that gives no other row's label. */
function distinct(labels: string[]): string[] {
  const counts = new Map<string, number>();
  for (const label of labels) counts.set(label, 0);
  if (counts.size === labels.length) return labels;
  return labels.map((label) => {
    let count = (counts.get(label) as number) + 1;
    while (count > 1 && counts.has(`${label} (${count})`)) count += 1;
    counts.set(label, count);
    return count === 1 ? label : `${label} (${count})`;
  });
}

function historyOf(labels: string[], rows: Float64Array[], weights: readonly number[], heading = ""): History {
  // Weights are measured by a power of two near the largest, so that their sum cannot overflow.
  const unit = 2 ** Math.floor(Math.log2(weights.reduce((most, weight) => Math.max(most, weight), 0) / 2));
  const total = weights.reduce((sum, weight) => sum + weight / unit, 0);
  const noun =
    /^(hour|day|week|month|quarter|year|period|season|shift|run|trial|case|sample|scenario)s?$/i
      .exec(heading)?.[1]
      .toLowerCase() ?? "row";
  return {
    noun,
    labels: distinct(labels),
    rows,
    weights: Float64Array.from(weights, (weight) => weight / unit / total),
  };
}

const headingOf = (table: Table, column: number): string => table.heading?.(column) ?? table.columns[column];

function numberAt(table: Table, row: number, column: number): number {
  if (table.text(row, column) !== "") return table.number(row, column);
  const message = `The cell in column "${headingOf(table, column)}" is empty.`;
  return table.fail(row, column, message, "Fill it in, or remove the row.");
}

function refuseFault(table: Table, row: number, column: number, fault: string | undefined): void {
  if (fault) table.fail(row, column, `In column "${headingOf(table, column)}": ${fault}`);
}

/** A number that the model holds certain must not move in the table unnoticed. */
function checkCertain(
  table: Table,
  columns: readonly number[],
  certain: ReadonlyMap<string, number>,
  variables: Variables,
): void {
  for (const column of columns) {
    const index = certain.get(table.columns[column]);
    if (index === undefined) continue;
    for (let row = 0; row < table.rows; row += 1)
      if (table.text(row, column) !== "")
        refuseFault(table, row, column, valueFault(variables, index, table.number(row, column)));
  }
}

/** `indexings` are those of the declarations of uncertain parameters that have subscripts, by name. */
export async function historyFromTable(
  file: string,
  span: Span | undefined,
  draft: Draft,
  readTable: TableReader,
  meter: Meter,
  indexings: ReadonlyMap<string, Indexing>,
): Promise<History> {
  const { variables, coordinates } = draft;
  const names = coordinates.map((index) => nameOf(variables, index));
  const moving = new Set(coordinates);
  const certain = new Map(
    indicesWithRole(variables, "uncertain")
      .filter((index) => !moving.has(index))
      .map((index) => [nameOf(variables, index), index]),
  );
  const request = {
    columns: names,
    optional: [...certain.keys()],
    isHistory: true,
    declarations: [...indexings.keys()],
  };
  const written = await readTable(file, request, span);
  if (written.rows === 0) written.fail(-1, 0, "The header has no rows under it, so there is no history.");
  const { table, warnings } = written.isLong
    ? widened(written, draft, indexings.get(written.columns[0]) as Indexing)
    : { table: written, warnings: [] };
  meter.charge("data", table.rows * names.length, span);
  const further = [...table.columns.keys()].slice(names.length);
  const others = further.filter((column) => !certain.has(table.columns[column]));
  const weight = others.find((column) => WEIGHT.test(table.columns[column]));
  const [label, sublabel] = others.filter((column) => column !== weight);
  const all = Array.from({ length: table.rows }, (_, row) => row);
  const labels = all.map((row) => (label === undefined ? "" : table.label(row, label)));
  const values = new Float64Array(table.rows * names.length);
  for (const row of all)
    for (const column of names.keys()) values[row * names.length + column] = numberAt(table, row, column);
  const figures: Figures = {
    rows: table.rows,
    columns: names.length,
    label: (row) => (sublabel === undefined ? labels[row] : `${labels[row]} ${table.label(row, sublabel)}`.trim()),
    value: (row, column) => values[row * names.length + column],
  };
  checkSummaries(table, figures, label ?? 0);
  for (const row of all)
    for (const [column, index] of coordinates.entries())
      refuseFault(table, row, column, valueFault(variables, index, figures.value(row, column)));
  checkUnits(
    table,
    figures,
    coordinates.map((index) => variables.start[index]),
  );
  checkCertain(table, further, certain, variables);
  const weights = all.map((row) => (weight === undefined ? 1 : numberAt(table, row, weight)));
  for (const row of all) refuseFault(table, row, weight ?? 0, weightFault(weights[row]));
  const stray = others.find((column) => column !== weight && LIKE_WEIGHT.test(table.columns[column]));
  const cure =
    weight === undefined ? 'To weigh them by it, head it "weight".' : `Column "${table.columns[weight]}" does.`;
  const history = historyOf(
    labels.map((text, row) => text || String(row + 1)),
    all.map((row) => values.subarray(row * names.length, (row + 1) * names.length)),
    weights,
    table.columns[label ?? -1],
  );
  const remarks = [
    ...warnings.map((warning) => `In ${file}, ${warning}`),
    ...(stray === undefined ? [] : [`Column "${table.columns[stray]}" of ${file} does not weigh the rows. ${cure}`]),
  ];
  return remarks.length > 0 ? { ...history, warning: remarks.join(" ") } : history;
}

/** Draws rows from the distributions. The random numbers and their seed are the caller's. */
export type HistorySampler = (draft: Draft, count: number, span: Span) => Promise<History>;

export function historyFromLaws(
  size: Expression,
  scope: Scope,
  draft: Draft,
  sample: HistorySampler,
): Promise<History> {
  const count = compileNumber(size, scope)();
  if (!Number.isInteger(count) || count < 1)
    fail(size.span, `A sample needs an integer count of rows, at least 1, and this is ${formatNumber(count)}.`);
  scope.meter.admit("historyRows", count, size.span);
  scope.meter.charge("data", count * draft.coordinates.length, size.span);
  return sample(draft, count, size.span);
}

export function historyFromData(
  { indexing, weight, block, span }: StatementOf<"history">,
  outer: Scope,
  { variables, coordinates }: Draft,
): History {
  const loop = compileLoop(indexing, outer);
  const domain = loop.domain();
  if (domainSize(domain) === 0) fail(span, "These indices give no rows, so there is no history.");
  outer.meter.admit("historyRows", domainSize(domain), span);
  outer.meter.charge("data", domainSize(domain) * coordinates.length, span);
  const position = new Map(coordinates.map((index, k) => [index, k]));
  const lines = block.map((line) => {
    const [target, value] = historyLine(line) as [ExpressionOf<"reference">, Expression];
    const { scope, run } = compileLoop(line.indexing, loop.scope);
    const binding = scope.globals.get(target.name.text) as { domain: Domain; first: number };
    const [at, number] = [compilePosition(target, binding.domain, scope), compileNumber(value, scope)];
    return (row: Float64Array): void =>
      run(() => {
        const index = binding.first + at();
        const k = position.get(index);
        const isRepeated = k !== undefined && !Number.isNaN(row[k]);
        const given = number();
        if (k !== undefined) row[k] = given;
        const fault = isRepeated
          ? `The history gives ${nameOf(variables, index)} twice.`
          : valueFault(variables, index, given);
        if (fault) scope.fail(line.span, fault);
      });
  });
  const share = weight ? compileNumber(weight, loop.scope) : () => 1;
  const [rows, weights]: [Float64Array[], number[]] = [[], []];
  loop.run(() => {
    const row = new Float64Array(coordinates.length).fill(Number.NaN);
    for (const fill of lines) fill(row);
    const missing = row.findIndex(Number.isNaN);
    if (missing >= 0) loop.scope.fail(span, `The history does not give ${nameOf(variables, coordinates[missing])}.`);
    const fault = weightFault(share());
    if (fault) loop.scope.fail(weight?.span ?? span, fault);
    rows.push(row);
    weights.push(share());
  });
  return historyOf(
    rows.map((_, k) => subscriptsAt(domain, k).join(",")),
    rows,
    weights,
  );
}
