/**
 * In: semi-continuous columns, special ordered sets and indicators. Out: binary switches and linear rows that say
 * exactly the same. Each big M is a bound that the file states, or that its rows imply.
 */

import { listed } from "@irop/dsl";
import { type FileRow, type Indicator, type OrderedSet, refuseFile, type SolverFile } from "@irop/formats";
import {
  add,
  addAuxiliary,
  type Bounds,
  type Expr,
  type Interval,
  intersect,
  magnitudes,
  minimum,
  propertiesOf,
  Ranges,
  scale,
  subtract,
  Tape,
  total,
  type Variables,
  variable,
  variablesOf,
  ZERO,
} from "@irop/model";
import type { Draft } from "./draft.ts";

interface Logic {
  readonly file: SolverFile;
  readonly draft: Draft;
  readonly bounds: Bounds;
}

/** Every plan meets the rows at their nominal numbers, so what those imply holds for every cover. */
function boundsFromRows(rows: readonly FileRow[], variables: Variables): Bounds {
  const tape = new Tape();
  const firm = rows.filter(({ indicator, objective }) => !indicator && !objective);
  const roots = firm.map(({ entries, quadratic = ZERO }) => tape.add(add(entries, quadratic)));
  const ranges = new Ranges(tape, variables);
  for (const [k, root] of roots.entries()) ranges.narrow(root, firm[k].lower, firm[k].upper);
  // With no plan at all, any bound is valid.
  const { empty } = ranges.propagate();
  const bounds = { lower: variables.lower.slice(), upper: variables.upper.slice() };
  for (const leaf of tape.leaves)
    [bounds.lower[tape.datum[leaf]], bounds.upper[tape.datum[leaf]]] = empty ? [0, 0] : ranges.of(leaf);
  return bounds;
}

function addSwitch(name: string, { variables }: Draft): Expr {
  const index = addAuxiliary(variables, name, 0, 1);
  variables.integer[index] = 1;
  return variable(index);
}

function requireAtMost(name: string, less: Expr, more: Expr | number, { constraints }: Draft): void {
  constraints.push({ name, body: subtract(less, more), equality: false });
}

/** lower·on ≤ x ≤ upper·on. */
function tie(name: string, column: number, [lower, upper]: Interval, on: Expr, draft: Draft): void {
  if (lower !== 0) requireAtMost(`${name}.lower`, scale(on, lower), variable(column), draft);
  if (upper !== 0) requireAtMost(`${name}.upper`, variable(column), scale(on, upper), draft);
}

function refuseUnbounded(subject: string, columns: readonly number[], { file, bounds }: Logic): never {
  const endless = columns.filter((column) => !Number.isFinite(bounds.upper[column] - bounds.lower[column]));
  const names = listed(
    endless.map((column) => `"${file.columnNames[column]}"`),
    "and",
    3,
  );
  return refuseFile(
    file.name,
    `${subject} needs finite bounds on ${names}, and the rows imply none.`,
    "State them in the file.",
  );
}

function addSemicontinuous(column: number, whenOn: Interval, { file, draft, bounds }: Logic): void {
  const name = file.columnNames[column];
  if (whenOn[0] <= 0 && whenOn[1] >= 0) return;
  const range = intersect(whenOn, [bounds.lower[column], bounds.upper[column]]);
  if (range[0] > range[1]) [draft.variables.lower[column], draft.variables.upper[column]] = [0, 0];
  else if (range.every(Number.isFinite)) tie(name, column, range, addSwitch(`${name}.on`, draft), draft);
  else {
    // With no big M, the choice is left to branching: min(|x|, least − |x|) ≤ 0.
    const size = scale(variable(column), Math.sign(whenOn[0]));
    requireAtMost(`${name}.semicontinuous`, minimum([size, subtract(magnitudes(whenOn)[0], size)]), 0, draft);
  }
}

/** One switch for each run of `type` neighbours, of which at most one is on. */
function addOrderedSet({ name, type, members }: OrderedSet, logic: Logic): void {
  const { file, draft, bounds } = logic;
  const sorted = members.toSorted((a, b) => a.weight - b.weight);
  if (sorted.length <= type) return;
  if (type > 1 && sorted.some(({ weight }, k) => weight === sorted[k - 1]?.weight))
    refuseFile(file.name, `Two members of the set "${name}" have the same weight, so it has no order.`);
  const switches = sorted.slice(type - 1).map((_, k) => addSwitch(`${name}.on${k + 1}`, draft));
  requireAtMost(name, total(switches), 1, draft);
  for (const [k, { column }] of sorted.entries()) {
    const range: Interval = [Math.min(0, bounds.lower[column]), Math.max(0, bounds.upper[column])];
    if (!range.every(Number.isFinite))
      refuseUnbounded(
        `The special ordered set "${name}"`,
        sorted.map((member) => member.column),
        logic,
      );
    tie(
      `${name}.${file.columnNames[column]}`,
      column,
      range,
      total(switches.slice(Math.max(0, k - type + 1), k + 1)),
      draft,
    );
  }
}

function addIndicator(
  { name, entries, quadratic = ZERO, lower, upper }: FileRow,
  { column, value }: Indicator,
  logic: Logic,
): void {
  const { file, draft, bounds } = logic;
  const { variables } = draft;
  if (!variables.integer[column] || variables.lower[column] < 0 || variables.upper[column] > 1)
    refuseFile(file.name, `The indicator of "${name}" is "${file.columnNames[column]}", which is not binary.`);
  const off = value === 1 ? subtract(1, variable(column)) : variable(column);
  const left = add(entries, quadratic);
  for (const excess of [
    ...(upper < Infinity ? [subtract(left, upper)] : []),
    ...(lower > -Infinity ? [subtract(lower, left)] : []),
  ]) {
    const [, most] = propertiesOf(excess, bounds).range;
    if (most === Infinity) refuseUnbounded(`The indicator constraint "${name}"`, variablesOf(excess), logic);
    requireAtMost(name, excess, scale(off, Math.max(0, most)), draft);
  }
}

/** The columns must be in the draft, with the bounds that hold when they are switched on. */
export function addLogic(file: SolverFile, rows: readonly FileRow[], draft: Draft): void {
  if (file.semicontinuous.size + file.orderedSets.length + file.indicators.size === 0) return;
  const { lower, upper, start } = draft.variables;
  const whenOn = [...file.semicontinuous].map((column): [number, Interval] => [column, [lower[column], upper[column]]]);
  for (const [column] of whenOn)
    [lower[column], upper[column], start[column]] = [Math.min(0, lower[column]), Math.max(0, upper[column]), 0];
  const logic = { file, draft, bounds: boundsFromRows(rows, draft.variables) };
  for (const [column, range] of whenOn) addSemicontinuous(column, range, logic);
  for (const set of file.orderedSets) addOrderedSet(set, logic);
  for (const row of rows) if (row.indicator) addIndicator(row, row.indicator, logic);
}
