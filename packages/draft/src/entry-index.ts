/** Finds the entries in some rows and columns, by whichever of the two holds fewer. */
import type { FileRow } from "@irop/formats";

/** Positions of rows or of columns. A list that comes again as the same object is measured only once. */
type Positions = readonly number[];
type Visit = (row: number, column: number, value: number) => void;

export class EntryIndex {
  /** For each column, the row of each entry and its place in that row, in turn. */
  private readonly byColumn: number[][];
  private readonly sets = new WeakMap<Positions, ReadonlySet<number>>();
  private readonly sizes = new WeakMap<Positions, number>();

  constructor(
    private readonly rows: readonly FileRow[],
    columnCount: number,
  ) {
    this.byColumn = Array.from({ length: columnCount }, () => []);
    for (const [row, { entries }] of rows.entries())
      for (let k = 0; k < entries.variables.length; k += 1) this.byColumn[entries.variables[k]].push(row, k);
  }

  includes(positions: Positions, position: number): boolean {
    if (positions.length === 1) return positions[0] === position;
    const set = this.sets.get(positions) ?? new Set(positions);
    this.sets.set(positions, set);
    return set.has(position);
  }

  forEach(rows: Positions, columns: Positions, visit: Visit): void {
    const inRows = this.sizeOf(rows, (row) => this.rows[row].entries.variables.length);
    const inColumns = this.sizeOf(columns, (column) => this.byColumn[column].length / 2);
    if (inRows <= inColumns) {
      for (const row of rows) {
        const { variables, weights } = this.rows[row].entries;
        for (const [k, column] of variables.entries())
          if (this.includes(columns, column)) visit(row, column, weights[k]);
      }
      return;
    }
    for (const column of columns) {
      const places = this.byColumn[column];
      for (let at = 0; at < places.length; at += 2)
        if (this.includes(rows, places[at]))
          visit(places[at], column, this.rows[places[at]].entries.weights[places[at + 1]]);
    }
  }

  private sizeOf(positions: Positions, entriesAt: (position: number) => number): number {
    const size = this.sizes.get(positions) ?? positions.reduce((sum, position) => sum + entriesAt(position), 0);
    this.sizes.set(positions, size);
    return size;
  }
}
