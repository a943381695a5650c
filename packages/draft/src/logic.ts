/**
 * In: semi-continuous columns, special ordered sets and indicators. Out: binary switches and linear rows that say
 * exactly the same. Each big M is a bound that the file states, or that its rows imply; with none, the search branches.
 */

import { type FileRow, type Indicator, type OrderedSet, refuseFile, type SolverFile } from "@irop/formats";
import {
  add,
  type Bounds,
  type Expr,
  type Interval,
  intersect,
  magnitudes,
  minimum,
  scale,
  subtract,
  total,
  type Variables,
  variable,
  ZERO,
} from "@irop/model";
import type { Draft } from "./draft.ts";
import { addSwitch, impliedByRows, standingFor, switched, timesSwitch } from "./switches.ts";

interface Logic {
  readonly file: SolverFile;
  readonly draft: Draft;
  readonly bounds: Bounds;
}

/** Every plan meets the rows at their nominal numbers, so what those imply holds for every cover. */
function boundsFromRows(rows: readonly FileRow[], variables: Variables): Bounds {
  const firm = rows.filter(({ indicator, objective }) => !indicator && !objective);
  return impliedByRows(
    firm.map(({ entries, nonlinear = ZERO, lower, upper }) => ({ body: add(entries, nonlinear), lower, upper })),
    variables,
  );
}

function requireAtMost(name: string, less: Expr, more: Expr | number, { constraints }: Draft): void {
  constraints.push({ name, body: subtract(less, more), equality: false });
}

/** lower·on ≤ x ≤ upper·on. */
function tie(name: string, column: number, [lower, upper]: Interval, on: Expr, draft: Draft): void {
  if (lower !== 0) requireAtMost(`${name}.lower`, scale(on, lower), variable(column), draft);
  if (upper !== 0) requireAtMost(`${name}.upper`, variable(column), scale(on, upper), draft);
}

function addSemicontinuous(column: number, whenOn: Interval, { file, draft, bounds }: Logic): void {
  const name = file.columnNames[column];
  if (whenOn[0] <= 0 && whenOn[1] >= 0) return;
  const range = intersect(whenOn, [bounds.lower[column], bounds.upper[column]]);
  if (range[0] > range[1]) [draft.variables.lower[column], draft.variables.upper[column]] = [0, 0];
  else if (range.every(Number.isFinite)) tie(name, column, range, addSwitch(`${name}.on`, draft.variables), draft);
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
  const switches = sorted.slice(type - 1).map((_, k) => addSwitch(`${name}.on${k + 1}`, draft.variables));
  requireAtMost(name, total(switches), 1, draft);
  for (const [k, { column }] of sorted.entries()) {
    const range: Interval = [Math.min(0, bounds.lower[column]), Math.max(0, bounds.upper[column])];
    const [own, on] = [`${name}.${file.columnNames[column]}`, total(switches.slice(Math.max(0, k - type + 1), k + 1))];
    for (const [side, end] of range.entries()) {
      const [body, unless] = [scale(variable(column), side ? 1 : -1), on];
      const row = { name: `${own}.${side ? "upper" : "lower"}`, equality: false };
      if (end !== 0)
        draft.constraints.push(
          standingFor(row, switched(body, unless, bounds, draft.variables, Math.abs(end)), timesSwitch(body, unless)),
        );
    }
  }
}

function addIndicator(
  { name, entries, nonlinear = ZERO, lower, upper }: FileRow,
  { column, value }: Indicator,
  logic: Logic,
): void {
  const { file, draft, bounds } = logic;
  const { variables } = draft;
  if (!variables.integer[column] || variables.lower[column] < 0 || variables.upper[column] > 1)
    refuseFile(file.name, `The indicator of "${name}" is "${file.columnNames[column]}", which is not binary.`);
  const off = value === 1 ? subtract(1, variable(column)) : variable(column);
  const left = add(entries, nonlinear);
  for (const excess of [
    ...(upper < Infinity ? [subtract(left, upper)] : []),
    ...(lower > -Infinity ? [subtract(lower, left)] : []),
  ]) {
    draft.constraints.push(
      standingFor({ name, equality: false }, switched(excess, off, bounds, variables), timesSwitch(excess, off)),
    );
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
