/** The numbers of a file, once some entries of its parameters have changed. */

import { fail, listed, plural } from "@irop/dsl";
import {
  changed,
  type Definition,
  type End,
  type FileRow,
  fixedColumns,
  type Parameter,
  type ParameterChanges,
  type Regenerated,
  type RowNumbers,
  refuseFile,
  withNonlinear,
} from "@irop/formats";
import {
  constant,
  divide,
  type Expr,
  hasRole,
  type Meter,
  mentions,
  negate,
  scale,
  substitute,
  substituter,
  subtract,
  variable,
} from "@irop/model";
import type { FileDraft } from "./file-draft.ts";

export class MovedParameters implements RowNumbers {
  private readonly regenerated: Regenerated | undefined;
  /** What stands for each fixed column. */
  private readonly columns = new Map<number, Expr>();
  private readonly inColumns = substituter((index) => this.columns.get(index));
  private readonly changedColumns = new Set<number>();

  /** `others` has the numbers as other changes leave them. */
  constructor(
    private readonly source: FileDraft,
    private readonly others: RowNumbers & { isChanged?(row: number): boolean },
    private readonly changes: ParameterChanges,
    meter: Meter,
  ) {
    const { file, plain } = source;
    if (file.generator) this.regenerated = changes.size > 0 ? file.generator.regenerate(changes, meter) : undefined;
    else if (file.isAlgebraic || changes.size > 0) this.replaceColumns();
    for (const [objective, { row }] of plain.definitions)
      if (this.regenerated?.rows.has(row) || this.regenerated?.rows.has(objective)) this.redefine(objective);
  }

  /** A fixed column is a number, so that a product with it is linear. */
  private replaceColumns(): void {
    const { source, others, columns } = this;
    const { file } = source;
    for (const column of fixedColumns(file, source.plain)) {
      const value = others.bound(column, "lower");
      if (typeof value === "number" && value === others.bound(column, "upper")) columns.set(column, constant(value));
    }
    for (const [parameter, entries] of this.changes) {
      const positions = parameter.entries().columns ?? [];
      for (const [position, changes] of entries) {
        const [column, name] = [positions[position], file.columnNames[positions[position]]];
        const value =
          columns.get(column) ??
          refuseFile(file.name, `"${name}" is changed as a parameter, so its bounds cannot be changed too.`);
        if (source.isInLogic(column))
          refuseFile(file.name, `"${name}" is in an SOS or indicator constraint, so it cannot move.`);
        columns.set(
          column,
          changed(() => value, changes),
        );
        this.changedColumns.add(column);
      }
    }
  }

  /** An objective that is the column z gets z's formula from the row that defines it, which is linear in z. */
  private redefine(objective: number): void {
    const { rows, defined } = this.regenerated as Regenerated;
    const { written, definitions, derived } = this.source.plain;
    const { row, column, weight } = definitions.get(objective) as Definition;
    const moved = rows.get(row);
    const excess = moved
      ? subtract(moved.body, moved.upper)
      : subtract(withNonlinear(written[row], written[row].entries), written[row].upper);
    const at = (expr: Expr, value: Expr | number): Expr =>
      substitute(expr, (index) => (index === column ? value : undefined));
    const isPlain = !mentions(subtract(excess, scale(variable(column), weight)), (index) => index === column);
    const formula = divide(negate(at(excess, 0)), isPlain ? constant(weight) : subtract(at(excess, 1), at(excess, 0)));
    const body = at(rows.get(objective)?.body ?? written[objective].entries, formula);
    rows.set(objective, { body, lower: -Infinity, upper: Infinity });
    if (derived.has(column)) defined.set(column, formula);
  }

  left(row: number, fileRow: FileRow): Expr {
    const moved = this.regenerated?.rows.get(row);
    if (moved === undefined) return this.resolved(this.others.left(row, fileRow));
    const definition = this.source.plain.definitions.get(row)?.row ?? row;
    if (this.others.isChanged?.(row) || this.others.isChanged?.(definition))
      fail(
        this.source.file.spans[row],
        `"${fileRow.name}" is changed through a parameter, and through its rhs or coefficients too.`,
        "Make both changes through parameters.",
      );
    return moved.body;
  }

  limit(row: number, fileRow: FileRow, end: End): Expr | number {
    return this.regenerated?.rows.get(row)?.[end] ?? this.others.limit(row, fileRow, end);
  }

  bound(column: number, end: End): Expr | number {
    const { file } = this.source;
    const [moved, other] = [this.regenerated?.[end].get(column), this.others.bound(column, end)];
    if (moved && other !== file[end][column])
      refuseFile(
        file.name,
        `The ${end} bound of "${file.columnNames[column]}" is changed through a parameter, and directly too.`,
        "Make both changes through parameters.",
      );
    return moved?.op === "constant" ? moved.value : (moved ?? other);
  }

  private resolved(expr: Expr): Expr {
    return this.columns.size === 0 ? expr : this.inColumns(expr);
  }

  /** The columns that are in no row, each in terms of the others. */
  derived(before: ReadonlyMap<number, Expr>): Map<number, Expr> {
    const derived = new Map([...before].map(([column, formula]) => [column, this.resolved(formula)]));
    for (const [column, formula] of this.regenerated?.defined ?? []) derived.set(column, formula);
    for (const column of this.changedColumns)
      if (!hasRole(this.source.draft.variables, "uncertain")(column))
        derived.set(column, this.columns.get(column) as Expr);
    return derived;
  }

  /** The changed parameters that no row and no bound holds. */
  get idle(): Parameter[] {
    return [...this.changes.keys()].filter((parameter) =>
      this.regenerated ? !this.regenerated.reached.has(parameter) : parameter.reach().rows.length === 0,
    );
  }

  get warnings(): string[] {
    return this.regenerated?.warnings ?? [];
  }

  /** Such as "4 entries of demand". */
  get described(): string {
    return listed(
      [...this.changes].map(([{ name, entries }, { size }]) =>
        entries().names.every((own) => own === name) ? name : `${plural(size, "entry", "entries")} of ${name}`,
      ),
    );
  }
}
