/**
 * The numbers of a solver file that flags make uncertain. Each becomes an uncertain parameter whose scale is its own size;
 * or, together, each is multiplied by 1 + u.
 */

import { didYouMean, listed, plural } from "@irop/dsl";
import {
  type End,
  type FileRow,
  inShort,
  isEquality,
  matchesWildcards,
  type RowNumbers,
  refuseFile,
  withNonlinear,
} from "@irop/formats";
import {
  add,
  addFamily,
  type Expr,
  type FileFlags,
  type Sum,
  SumBuilder,
  scale,
  substitute,
  subtract,
  variable,
} from "@irop/model";
import type { FileDraft } from "./file-draft.ts";

const NUMBER_NOUNS = { cost: "cost", matrix: "matrix coefficient", rhs: "right-hand side" };
type Kind = keyof typeof NUMBER_NOUNS;
const KINDS = Object.keys(NUMBER_NOUNS) as Kind[];
/** In place of a column: the right-hand side, and the lower end of a range. */
const [RIGHT, LEFT] = [-1, -2];

const noCounts = (): Record<Kind, number> => ({ cost: 0, matrix: 0, rhs: 0 });

export class ChosenNumbers implements RowNumbers {
  /** The columns that follow from the others, once the rows are built. */
  readonly derived: Map<number, Expr>;
  private readonly rows: number[] = [];
  private readonly columns: number[] = [];
  private readonly values: number[] = [];
  private readonly inRows: boolean[];
  private readonly inColumns: boolean[];
  /** The index of the first uncertain parameter. */
  private readonly first: number;
  /** By kind: the nonzeros, those that move, and those that only an equality keeps certain. */
  private readonly counts = { all: noCounts(), moving: noCounts(), barred: noCounts() };

  constructor(
    private readonly source: FileDraft,
    private readonly flags: FileFlags,
  ) {
    const stranger = flags.uncertain?.find((kind) => !KINDS.includes(kind as Kind));
    if (stranger !== undefined)
      refuseFile(
        "--uncertain",
        `"${stranger}" is not a kind of data.`,
        didYouMean(stranger, KINDS) ?? "Choose from cost, matrix and rhs.",
      );
    this.derived = new Map(source.plain.derived);
    this.first = source.draft.variables.count;
    this.inRows = source.rows.chosenBy(flags.rows, "--rows");
    this.inColumns = source.columns.chosenBy(flags.columns, "--columns");
  }

  get size(): number {
    return this.values.length;
  }

  /** How many numbers would move, if their rows were not equalities. */
  get barred(): number {
    return KINDS.reduce((sum, kind) => sum + this.counts.barred[kind], 0);
  }

  /** The uncertain parameter that a nonzero becomes or follows, or −1. */
  private choose(kind: Kind, row: number, fileRow: FileRow, column: number, value: number): number {
    const { counts, flags } = this;
    const isKept =
      kind === "matrix" &&
      (flags.keep === "units" ? Math.abs(value) === 1 : flags.keep === "integers" && Number.isInteger(value));
    counts.all[kind] += 1;
    const isInRows = kind === "cost" || this.inRows[row];
    const isInColumns = column < 0 || this.inColumns[column];
    if (isKept || !isInRows || !isInColumns) return -1;
    const isBarred = isEquality(fileRow) && !flags.recourse?.length;
    counts[isBarred ? "barred" : "moving"][kind] += 1;
    if (isBarred) return -1;
    this.rows.push(row);
    this.columns.push(column);
    this.values.push(value);
    return flags.together ? this.first : this.first + this.size - 1;
  }

  left(row: number, fileRow: FileRow): Expr {
    const { slacks, definitions, derived, written, constants } = this.source.plain;
    const entries = this.entries(row, fileRow);
    const left = withNonlinear(fileRow, entries);
    const [slack, definition] = [slacks.get(row), definitions.get(row)];
    if (slack) this.derived.set(slack.column, scale(subtract(written[row].lower, left), slack.weight));
    if (definition === undefined) return left;
    const { column, price } = definition;
    const extraCost = subtract(entries, fileRow.entries);
    const formula = derived.get(column);
    if (formula) this.derived.set(column, add(formula, scale(extraCost, 1 / price)));
    if (formula || !this.flags.recourse?.length) return left;
    // The definition is still a row, whose numbers may move: the objective must follow its column.
    return add(
      substitute(written[row].entries, (index) => constants.get(index)),
      extraCost,
    );
  }

  bound(column: number, end: End): number {
    return this.source.file[end][column];
  }

  /** Each chosen coefficient a of x gives way to the product of a new uncertain parameter and x. */
  private entries(row: number, fileRow: FileRow): Expr {
    const { entries, objective } = fileRow;
    const kind = objective ? "cost" : "matrix";
    if (!this.flags.uncertain?.includes(kind)) return entries;
    const numbers = entries.variables.map((column, k) => this.choose(kind, row, fileRow, column, entries.weights[k]));
    if (numbers.every((number) => number < 0)) return entries;
    if (this.flags.together)
      return numbers
        .reduce(
          (sum, number, k) => (number < 0 ? sum : sum.addMonomial(entries.weights[k], number, entries.variables[k])),
          new SumBuilder().add(entries),
        )
        .build();
    return {
      ...entries,
      variables: numbers.map((number, k) => (number < 0 ? entries.variables[k] : number)),
      partners: numbers.map((number, k) => (number < 0 ? -1 : entries.variables[k])),
      weights: entries.weights.map((weight, k) => (numbers[k] < 0 ? weight : 1)),
    };
  }

  limit(row: number, fileRow: FileRow, end: End): Expr | number {
    if (fileRow[end] === 0 || !this.flags.uncertain?.includes("rhs")) return fileRow[end];
    const side = end === "lower" && fileRow.upper < Infinity ? LEFT : RIGHT;
    const number = this.choose("rhs", row, fileRow, side, fileRow[end]);
    if (number < 0) return fileRow[end];
    return this.flags.together ? scale(add(1, variable(number)), fileRow[end]) : variable(number);
  }

  declare(): void {
    const { variables, coordinates } = this.source.draft;
    const { rowNames, columnNames } = this.source.file;
    const isShared = this.flags.together === true && this.size > 0;
    const [rows, columns] = [Int32Array.from(this.rows), Int32Array.from(this.columns)];
    addFamily(
      variables,
      isShared
        ? { kind: "listed", role: "uncertain", size: 1, names: [this.source.commonFactorName] }
        : { kind: "coefficients", role: "uncertain", size: this.size, rows, columns, rowNames, columnNames },
    );
    for (const [k, value] of (isShared ? [0] : this.values).entries()) {
      coordinates.push(this.first + k);
      variables.start[this.first + k] = value;
      variables.scale[this.first + k] = Math.abs(value) || 1;
    }
  }

  private counted(count: (kind: Kind) => number, adjective = ""): string {
    return listed(
      KINDS.filter((kind) => count(kind) > 0).map((kind) => plural(count(kind), adjective + NUMBER_NOUNS[kind])),
    );
  }

  /** The sentences on what moves, and on what of the same kinds does not. */
  get asked(): [moves: string, certain: string] {
    const { all, moving } = this.counts;
    const { rowNames } = this.source.file;
    const where = this.flags.rows
      ? `, in ${inShort(
          [...new Set(this.rows)].map((row) => rowNames[row]),
          rowNames,
        )}`
      : "";
    const how = this.flags.together ? "all by one factor 1 + u" : "each on its own";
    const others = this.counted((kind) => all[kind] - moving[kind], "other ");
    return [
      `Moves: ${this.counted((kind) => moving[kind])}${where}, ${how}.`,
      `Certain: ${others === "" ? "" : `${others}, and `}all numbers of other kinds.`,
    ];
  }

  get warnings(): string[] {
    const { file } = this.source;
    const firm = [
      ...(file.quadratic.size > 0 ? ["quadratic terms"] : []),
      ...(file.nonlinear.size > 0 ? ["nonlinear terms"] : []),
      ...(file.indicators.size > 0 ? ["indicator constraints"] : []),
    ];
    const barred = `Equality rows hold ${this.counted((kind) => this.counts.barred[kind])}, which stay${this.barred === 1 ? "s" : ""} certain. To reach them, name the columns that can adjust with --recourse.`;
    return [
      ...(firm.length > 0 ? [`The numbers of ${listed(firm)} stay certain.`] : []),
      ...this.idlePatterns(),
      ...(this.barred > 0 ? [barred] : []),
      ...this.hiddenPrices(),
    ];
  }

  /** An objective that only adds up columns which equalities define has its real prices in those rows. */
  private hiddenPrices(): string[] {
    if (!this.flags.uncertain?.includes("cost") || this.flags.uncertain.includes("matrix")) return [];
    const { rows } = this.source.plain;
    const priced = rows.filter(({ objective }) => objective).map(({ entries }) => entries);
    const columns = new Set(priced.flatMap(({ variables }) => [...variables]));
    if (columns.size === 0 || priced.some(({ weights }) => weights.some((weight) => Math.abs(weight) !== 1))) return [];
    const defines = ({ variables, weights }: Sum): number[] =>
      [...variables].filter((column, k) => columns.has(column) && Math.abs(weights[k]) === 1);
    const definitions = rows.filter(
      (row) => isEquality(row) && defines(row.entries).length === 1 && row.entries.variables.length > 1,
    );
    if (new Set(definitions.flatMap(({ entries }) => defines(entries))).size < columns.size) return [];
    const count = definitions.reduce((sum, { entries }) => sum + entries.variables.length - 1, 0);
    return [
      `The objective only adds up columns that equalities define, so the real prices are among the ${plural(count, "coefficient")} of ${inShort(definitions.map(({ name }) => name))}, which stay certain. ` +
        "To reach them, use --uncertain matrix with --rows, and name the columns that can adjust with --recourse.",
    ];
  }

  /** A warning for each pattern that matches names, but none with a chosen number. */
  private idlePatterns(): string[] {
    const idle = (flag: "rows" | "columns"): string[] => {
      const { names } = this.source[flag];
      const reached = this.flags[flag] ? [...new Set(this[flag])].filter((k) => k >= 0).map((k) => names[k]) : [];
      return (this.flags[flag] ?? [])
        .filter((pattern) => !reached.some((name) => matchesWildcards(name, pattern)))
        .map(
          (pattern) =>
            `The pattern "${pattern}" reaches no uncertain parameter: the ${flag} that it matches hold none of the chosen kind${flag === "rows" && !this.flags.recourse ? ", or are equalities" : ""}.`,
        );
    };
    return [...idle("rows"), ...idle("columns")];
  }
}
