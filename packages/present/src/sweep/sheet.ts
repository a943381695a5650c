/** A sweep as a table. The CSV, the chart, the plots and the report all read this, so rows from an earlier run serve as well as new ones. */

import { hasRadius, type Model } from "@irop/model";
import { type Axis, fromAmount, type Result, type SweepPoint } from "@irop/runtime";
import { meritText, shown } from "../words/numbers.ts";
import { SweptNames } from "./swept-names.ts";

export type CsvCell = string | number | null | undefined;
export type SheetRow = readonly CsvCell[];

interface Column {
  /** Unique, whatever the user's names are. */
  readonly key: string;
  readonly title: string;
  /** Set where some points have no such decision or uncertain parameter. */
  readonly isPartial?: boolean;
  read(result: Result): CsvCell;
}

function columnsOf({ objectives, cover, history }: Model, names: SweptNames): Column[] {
  const column = (key: string, title: string, read: Column["read"]): Column => ({ key, title, read });
  const named = (name: string, column: Column): Column => ({ ...column, isPartial: !names.isEverywhere(name) });
  return [
    ...(["status", "merit", "bound"] as const).map((name) => column(name, name, (result) => result[name])),
    ...objectives.flatMap(({ name }) =>
      (["nominal", "worst"] as const).map((part) =>
        column(`${part} ${name}`, `${name}.${part}`, (result) => result.objectives[name]?.[part]),
      ),
    ),
    ...(history ? [column("survived", "history.survived", (result) => result.history?.survived)] : []),
    ...(hasRadius(cover) ? [column("radius", "radius", (result) => result.cover?.radius)] : []),
    ...names.listed.uncertain.flatMap((name) =>
      (["lower", "upper"] as const).map((end) =>
        named(
          name,
          column(`${end} ${name}`, `${name}.${end}`, (result) => result.cover?.[end]?.[name]),
        ),
      ),
    ),
    ...names.listed.design.map((name) =>
      named(
        name,
        column(`value ${name}`, name, (result) => result.design[name]),
      ),
    ),
    ...names.listed.decision.map((name) =>
      named(
        name,
        column(`value ${name}`, name, (result) => result.x[name]),
      ),
    ),
  ];
}

/** The result's own columns keep their titles. A param or a decision of such a name gets a prefix. */
function headerOf(axes: readonly Axis[], columns: readonly Column[]): string[] {
  const isDecision = ({ key }: Column): boolean => key.startsWith("value ");
  const taken = new Set([...columns.filter((column) => !isDecision(column)).map(({ title }) => title), "reason"]);
  const unique = (title: string, prefix: string): string => {
    if (taken.has(title)) return unique(`${prefix}.${title}`, prefix);
    taken.add(title);
    return title;
  };
  const places = axes.map(({ name }) => unique(name, "param"));
  taken.add("radius");
  return [
    ...places,
    ...columns.map((column) => (isDecision(column) ? unique(column.title, "x") : column.title)),
    "reason",
  ];
}

export class Sheet {
  readonly header: string[];
  private readonly columns: Column[];
  /** The rows whose solve was stopped before its end. */
  readonly cutShort = new WeakSet<SheetRow>();

  constructor(
    readonly axes: readonly Axis[],
    readonly model: Model,
    names = new SweptNames([]).add(model),
  ) {
    this.columns = columnsOf(model, names);
    this.header = headerOf(axes, this.columns);
  }

  /**
   * Where each of these columns stands under the header of an earlier run, or −1. That header may have a title with no prefix,
   * and may lack what only some points have. Gives nothing if it is of another sweep.
   */
  positionsIn(stored: readonly string[]): number[] | undefined {
    const plain = [...this.axes.map(({ name }) => name), ...this.columns.map(({ title }) => title), "reason"];
    const unused: (string | undefined)[] = [...stored];
    const positions = this.header.map((title, k) => {
      const at = unused.indexOf(unused.includes(title) ? title : plain[k]);
      if (at >= 0) unused[at] = undefined;
      return at;
    });
    const fits = (at: number, k: number): boolean =>
      k < this.axes.length ? at === k : at >= 0 || this.columns[k - this.axes.length]?.isPartial === true;
    return positions.every(fits) && unused.every((title) => title === undefined) ? positions : undefined;
  }

  rowOf({ at, result, error }: SweepPoint): SheetRow {
    const cells = this.columns.map(({ key, read }) => (result ? read(result) : key === "status" ? "error" : null));
    const conflict = result?.conflict && `These cannot hold together: ${result.conflict.join(", ")}`;
    const reason = error ?? conflict ?? (result?.status === "optimal" ? undefined : result?.warnings.at(-1));
    const row = [...this.axes.map(({ name }) => at[name]), ...cells, reason];
    if (result?.stopped) this.cutShort.add(row);
    return row;
  }

  has(key: string): boolean {
    return this.columns.some((column) => column.key === key);
  }

  cell(row: SheetRow, key: string): CsvCell {
    return this.has(key) ? row[this.axes.length + this.columns.findIndex((column) => column.key === key)] : undefined;
  }

  /** NaN for an empty cell. */
  number(row: SheetRow, key: string): number {
    const cell = this.cell(row, key);
    return cell === "inf" || cell === "-inf" ? fromAmount(cell) : Number.parseFloat(String(cell));
  }

  place(row: SheetRow): number[] {
    return this.axes.map((_, k) => Number(row[k]));
  }

  /** A row does not tell a certainty from an estimate in which no sample failed, or from a tail too thin for a double. */
  meritText(value: number | undefined): string {
    const { merit, cover } = this.model;
    const mayFail = merit.kind === "probability" && cover.kind !== "scenarios";
    return mayFail && value !== undefined && value >= 1 ? "about 1" : meritText(value, this.model);
  }

  axisText(axis: number, value: number): string {
    const { percent, limits } = this.axes[axis].budget ?? {};
    return limits ? shown(limits.at(value), 9) : `${Number(value.toPrecision(6))}${percent ? "%" : ""}`;
  }
}
