/** Binds `history`, from a table or from data. */

import { type Expression, type ExpressionOf, fail, historyLine, type Span, type StatementOf } from "@irop/dsl";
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
import type { Scope } from "./scope.ts";
import type { TableReader } from "./tables.ts";
import type { Draft } from "./variables.ts";

const WEIGHT = /^weights?$/i;
const LIKE_WEIGHT = /^(weight|prob|likelihood|frequenc)/i;

/** Why a value cannot be one of this uncertain number, if it cannot. */
function valueFault(variables: Variables, index: number, value: number): string | undefined {
  const [name, lower, upper] = [() => nameOf(variables, index), variables.lower[index], variables.upper[index]];
  if (!Number.isFinite(value)) return `${name()} must be finite.`;
  if (variables.scale[index] === 0 && value !== variables.start[index])
    return `${name()} is ${formatNumber(value)} here, but a scale of 0 holds it at ${formatNumber(variables.start[index])}. Give it a positive scale.`;
  if (value < lower || value > upper)
    return `${formatNumber(value)} is outside the range [${formatNumber(lower)}, ${formatNumber(upper)}] of ${name()}.`;
  return variables.integer[index] && !Number.isInteger(value)
    ? `${name()} must be a whole number, but is ${formatNumber(value)}.`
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

export async function historyFromTable(
  file: string,
  span: Span | undefined,
  { variables, coordinates }: Draft,
  readTable: TableReader,
  meter: Meter,
): Promise<History> {
  const names = coordinates.map((index) => nameOf(variables, index));
  const table = await readTable(file, names, span, true);
  if (table.rows === 0) table.fail(-1, 0, "The header has no rows under it, so there is no history.");
  meter.charge("data", table.rows * names.length, span);
  const indices = new Map(indicesWithRole(variables, "uncertain").map((index) => [nameOf(variables, index), index]));
  const further = [...table.columns.keys()].slice(names.length);
  const others = further.filter((column) => !indices.has(table.columns[column]));
  const weight = others.find((column) => WEIGHT.test(table.columns[column]));
  const label = others.find((column) => column !== weight);
  const numberAt = (row: number, column: number, faultOf: (value: number) => string | undefined): number => {
    if (table.text(row, column) === "")
      table.fail(
        row,
        column,
        `The cell in column "${table.columns[column]}" is empty.`,
        "Fill it in, or remove the row.",
      );
    const value = table.number(row, column);
    const fault = faultOf(value);
    return fault ? table.fail(row, column, `In column "${table.columns[column]}": ${fault}`) : value;
  };
  const all = Array.from({ length: table.rows }, (_, row) => row);
  // A number that the model holds certain must not move in the table unnoticed.
  for (const column of further) {
    const index = indices.get(table.columns[column]);
    for (const row of index === undefined ? [] : all)
      if (table.text(row, column) !== "")
        numberAt(row, column, (value) => valueFault(variables, index as number, value));
  }
  const stray = others.find((column) => column !== weight && LIKE_WEIGHT.test(table.columns[column]));
  const cure =
    weight === undefined ? 'To weigh them by it, head it "weight".' : `Column "${table.columns[weight]}" does.`;
  const history = historyOf(
    all.map((row) => (label !== undefined && table.text(row, label)) || String(row + 1)),
    all.map((row) =>
      Float64Array.from(coordinates, (index, k) => numberAt(row, k, (value) => valueFault(variables, index, value))),
    ),
    all.map((row) => (weight === undefined ? 1 : numberAt(row, weight, weightFault))),
    table.columns[label ?? -1],
  );
  return stray === undefined
    ? history
    : { ...history, warning: `Column "${table.columns[stray]}" of ${file} does not weigh the rows. ${cure}` };
}

export function historyFromData(
  { indexing, weight, block, span }: StatementOf<"history">,
  outer: Scope,
  { variables, coordinates }: Draft,
): History {
  const loop = compileLoop(indexing, outer);
  const domain = loop.domain();
  if (domainSize(domain) === 0) fail(span, "These indices give no rows, so there is no history.");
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
