/**
 * The numbers of an imported file, as `multiply` and `shift` leave them. A change is made to the rows as they are
 * written; the exporter's extra columns are taken out afterwards.
 */

import { listed, plural } from "@irop/dsl";
import {
  type Definition,
  type End,
  type FileRow,
  inShort,
  isEquality,
  type RowNumbers,
  refuseFile,
  withNonlinear,
} from "@irop/formats";
import {
  add,
  constant,
  divide,
  type Expr,
  isLinear,
  linearParts,
  multiply,
  nameOf,
  negate,
  SumBuilder,
  scale,
  subtract,
  variable,
  variablesOf,
} from "@irop/model";
import { EntryIndex } from "./entry-index.ts";
import type { FileDraft } from "./file-draft.ts";

/** An amount that is added counts in the `unit`, if there is one. */
export type Change = (number: Expr, unit?: Expr) => Expr;
/** The changed entries of a row, by their columns. */
type Coefficients = Map<number, Expr>;
type Kind = "right-hand side" | "cost" | "matrix coefficient" | "lower bound" | "upper bound";

/** number·x, with no node for the product where the number is linear. */
function addProduct(sum: SumBuilder, number: Expr, column: number): void {
  if (!isLinear(number)) return void sum.add(multiply(number, variable(column)));
  const { constant: offset, variables, weights } = linearParts(number);
  sum.addMonomial(offset, column);
  for (let k = 0; k < variables.length; k += 1) sum.addMonomial(weights[k], variables[k], column);
}

const isNumber = (value: number): boolean => Number.isFinite(value) && value !== 0;

const ENDS = ["lower", "upper"] as const;

/** Changes the number under the key, unless it is absent or comes out as written. Returns whether it did. */
function changeAt(numbers: Map<number, Expr>, key: number, written: number, change: Change): boolean {
  if (!Number.isFinite(written)) return false;
  const changed = change(numbers.get(key) ?? constant(written));
  if (changed.op === "constant" && changed.value === written && !numbers.has(key)) return false;
  numbers.set(key, changed);
  return true;
}

export class ChangedNumbers implements RowNumbers {
  private readonly limits = { lower: new Map<number, Expr>(), upper: new Map<number, Expr>() };
  private readonly bounds = { lower: new Map<number, Expr>(), upper: new Map<number, Expr>() };
  private readonly coefficients = new Map<number, Coefficients>();
  /** The b of each equality that is read as a range. */
  private readonly anchors = new Map<number, Expr>();
  /** For each objective with a definition, the entries of that row as the objective sees them. */
  private readonly costs = new Map<number, Coefficients>();
  private readonly definingRows: ReadonlySet<number>;
  private index: EntryIndex | undefined;

  constructor(private readonly source: FileDraft) {
    const { definitions } = source.plain;
    this.definingRows = new Set([...definitions.values()].map(({ row }) => row));
    for (const objective of definitions.keys()) this.costs.set(objective, new Map());
  }

  /** Each returns how many numbers it changed. */
  changeLimits(rows: readonly number[], change: Change): number {
    const { written, slacks } = this.source.plain;
    let count = 0;
    for (const row of rows) {
      for (const end of ENDS) count += Number(changeAt(this.limits[end], row, this.stated(row)[end], change));
      if (slacks.has(row)) changeAt(this.anchors, row, written[row].lower, change);
    }
    return count;
  }

  changeCoefficients(rows: readonly number[], columns: readonly number[], change: Change): number {
    const { written, slacks, definitions } = this.source.plain;
    this.index ??= new EntryIndex(written, this.source.file.columnNames.length);
    const { index } = this;
    let count = 0;
    const changeEntry = (known: Coefficients, column: number, value: number, unit?: Expr): void => {
      known.set(column, change(known.get(column) ?? constant(value), unit));
      count += 1;
    };
    index.forEach(rows, columns, (row, column, value) => {
      const { lower, upper, objective } = this.stated(row);
      if (slacks.get(row)?.column === column || (lower === -Infinity && upper === Infinity && !objective)) return;
      const known = this.coefficients.get(row) ?? new Map<number, Expr>();
      this.coefficients.set(row, known);
      changeEntry(known, column, value);
    });
    for (const [objective, definition] of definitions) {
      const costs = this.costs.get(objective) as Coefficients;
      const isDirect = index.includes(rows, definition.row);
      if (!isDirect && (!index.includes(rows, objective) || index.includes(columns, definition.column))) continue;
      // The objective has no entries of its own in these columns, so its costs are meant: each is −a·c/w.
      const unit = isDirect
        ? undefined
        : negate(divide(this.weightOf(definition), this.priceOf(objective, definition)));
      index.forEach([definition.row], columns, (_, column, value) => changeEntry(costs, column, value, unit));
    }
    return count;
  }

  changeBounds(end: End, columns: readonly number[], change: Change): number {
    const { file, plain } = this.source;
    return columns.filter(
      (column) => !plain.derived.has(column) && changeAt(this.bounds[end], column, file[end][column], change),
    ).length;
  }

  isChanged(row: number): boolean {
    return this.limits.lower.has(row) || this.limits.upper.has(row) || this.coefficients.has(row);
  }

  left(row: number, fileRow: FileRow): Expr {
    const { slacks, definitions } = this.source.plain;
    const definition = definitions.get(row);
    if (definition && (this.isChanged(row) || this.isRedefined(row, definition)))
      return add(
        multiply(this.priceOf(row, definition), this.definedBy(row, definition)),
        this.leftWithout(definition.column, row),
      );
    return this.coefficients.has(row)
      ? this.leftWithout(slacks.get(row)?.column, row)
      : withNonlinear(fileRow, fileRow.entries);
  }

  limit(row: number, fileRow: FileRow, end: End): Expr | number {
    return this.limits[end].get(row) ?? fileRow[end];
  }

  bound(column: number, end: End): Expr | number {
    const changed = this.bounds[end].get(column);
    return changed?.op === "constant" ? changed.value : (changed ?? this.source.file[end][column]);
  }

  /** The columns that are in no row, each in terms of the others. */
  derived(): Map<number, Expr> {
    const { written, rows, slacks, definitions } = this.source.plain;
    const derived = new Map(this.source.plain.derived);
    for (const [row, { column, weight }] of slacks)
      if (this.isChanged(row))
        derived.set(
          column,
          scale(subtract(this.anchors.get(row) ?? written[row].lower, this.left(row, rows[row])), weight),
        );
    for (const [objective, definition] of definitions)
      if (derived.has(definition.column) && this.isRedefined(objective, definition))
        derived.set(definition.column, this.definedBy(objective, definition));
    return derived;
  }

  /** The row with the limits that a change reaches: those of a range, and none where it only holds a constant. */
  private stated(row: number): FileRow {
    return this.source.plain[this.definingRows.has(row) ? "written" : "rows"][row];
  }

  private isRedefined(objective: number, { row }: Definition): boolean {
    return this.isChanged(row) || Boolean(this.costs.get(objective)?.size);
  }

  private priceOf(objective: number, { column, price }: Definition): Expr {
    return this.coefficients.get(objective)?.get(column) ?? constant(price);
  }

  private weightOf({ row, column, weight }: Definition): Expr {
    return this.coefficients.get(row)?.get(column) ?? constant(weight);
  }

  /** z = (b − a·x) / w. */
  private definedBy(objective: number, definition: Definition): Expr {
    const { file, plain } = this.source;
    const { row, column } = definition;
    const weight = this.weightOf(definition);
    if (weight.op === "constant" && weight.value === 0)
      refuseFile(
        file.name,
        `The objective is the column "${file.columnNames[column]}", and a change makes its entry in "${file.rowNames[row]}" 0, so that this row no longer defines it.`,
      );
    const rest = this.leftWithout(column, row, this.costs.get(objective));
    return divide(subtract(this.limit(row, plain.written[row], "upper"), rest), weight);
  }

  private leftWithout(omitted: number | undefined, row: number, changed = this.coefficients.get(row)): Expr {
    const { written, constants } = this.source.plain;
    const { constant: offset, variables, weights } = written[row].entries;
    const sum = new SumBuilder().addConstant(offset);
    for (const [k, column] of variables.entries()) {
      if (column === omitted) continue;
      const [number, value] = [changed?.get(column) ?? constant(weights[k]), constants.get(column)];
      if (value === undefined) addProduct(sum, number, column);
      else sum.add(number, value);
    }
    return withNonlinear(written[row], sum.build());
  }

  /** The sentences on what moves, and on what of the same kinds does not. */
  asked(parameters: readonly string[]): [moves: string, certain: string] {
    const { file, plain, draft } = this.source;
    const tallies = new Map<Kind, { places: Set<string>; drivers: Set<string>; count: number; nonzeros: number }>();
    const note = (kind: Kind, place: string, number: Expr | undefined, written: number): void => {
      if (number === undefined || number.op === "constant") return;
      const tally = tallies.get(kind) ?? {
        places: new Set<string>(),
        drivers: new Set<string>(),
        count: 0,
        nonzeros: 0,
      };
      tally.places.add(place);
      for (const index of variablesOf(number)) tally.drivers.add(nameOf(draft.variables, index).split("[")[0]);
      tallies.set(kind, { ...tally, count: tally.count + 1, nonzeros: tally.nonzeros + Number(isNumber(written)) });
    };
    const ends = (fileRow: FileRow): End[] => (isEquality(fileRow) ? ["upper"] : ["lower", "upper"]);
    for (const row of new Set([...this.limits.upper.keys(), ...this.limits.lower.keys()].sort((a, b) => a - b)))
      for (const end of ends(this.stated(row)))
        note("right-hand side", file.rowNames[row], this.limits[end].get(row), plain.rows[row][end]);
    for (const [row, changed] of [...this.coefficients, ...this.costs]) {
      const { name, objective, lower, upper } = plain.rows[row];
      // The entries of a definition that is no longer a row are told as costs.
      if (!objective && lower === -Infinity && upper === Infinity) continue;
      for (const [column, number] of changed)
        note(objective ? "cost" : "matrix coefficient", name, number, Number(!plain.derived.has(column)));
    }
    for (const end of ENDS)
      for (const [column, bound] of this.bounds[end])
        note(`${end} bound`, file.columnNames[column], bound, file[end][column]);
    const total = (count: (fileRow: FileRow) => number): number =>
      plain.rows.reduce((sum, fileRow) => sum + count(fileRow), 0);
    const nonzeros: Record<Kind, () => number> = {
      "right-hand side": () => total((fileRow) => ends(fileRow).filter((end) => isNumber(fileRow[end])).length),
      cost: () => total((fileRow) => (fileRow.objective ? fileRow.entries.variables.length : 0)),
      "matrix coefficient": () => total((fileRow) => (fileRow.objective ? 0 : fileRow.entries.variables.length)),
      "lower bound": () => file.lower.filter(isNumber).length,
      "upper bound": () => file.upper.filter(isNumber).length,
    };
    const moves = [...tallies].map(
      ([kind, { places, drivers, count }]) =>
        `${plural(count, kind)} of ${inShort([...places], kind.endsWith("bound") ? file.columnNames : file.rowNames)}, with ${listed([...drivers])}`,
    );
    const others = [...tallies]
      .map(([kind, tally]): [Kind, number] => [kind, nonzeros[kind]() - tally.nonzeros])
      .filter(([, count]) => count > 0);
    return [
      `Moves: ${[...parameters, ...moves].join("; ") || "no number of the file"}.`,
      `Certain: ${others.length > 0 ? `${listed(others.map(([kind, count]) => plural(count, `other ${kind}`)))}, and ` : ""}all numbers of other kinds${parameters.length > 0 ? " that are not computed from those" : ""}.`,
    ];
  }
}
