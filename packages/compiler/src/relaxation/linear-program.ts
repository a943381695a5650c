/** Minimise cost·x + offset, with bounds on rows and columns. Rows are stored one after another. */
export class LinearProgram {
  offset = 0;
  readonly cost: number[] = [];
  readonly lower: number[] = [];
  readonly upper: number[] = [];
  readonly integer: number[] = [];
  readonly rowLower: number[] = [];
  readonly rowUpper: number[] = [];
  readonly starts: number[] = [0];
  readonly indices: number[] = [];
  readonly values: number[] = [];
  /** How much more exactly than its coefficients suggest each row must be met. */
  readonly emphasis: number[] = [];
  /** A key names a row or a column across related programs, so that a basis can be carried from one to the next. */
  readonly columnKeys: number[] = [];
  readonly rowKeys: number[] = [];

  get columnCount(): number {
    return this.cost.length;
  }

  get rowCount(): number {
    return this.rowLower.length;
  }

  addColumn(lower: number, upper: number, integer = false, key = this.columnCount): number {
    this.lower.push(lower);
    this.upper.push(upper);
    this.integer.push(Number(integer));
    this.columnKeys.push(key);
    return this.cost.push(0) - 1;
  }

  /** Closes the row made of the entries pushed since the last one. */
  endRow(lower: number, upper: number, key = this.rowCount, emphasis = 1): number {
    this.starts.push(this.indices.length);
    this.rowUpper.push(upper);
    this.rowKeys.push(key);
    this.emphasis.push(emphasis);
    return this.rowLower.push(lower) - 1;
  }

  addRow(entries: Iterable<readonly [column: number, value: number]>, lower: number, upper: number): number {
    for (const [column, value] of entries) {
      if (value === 0) continue;
      this.indices.push(column);
      this.values.push(value);
    }
    return this.endRow(lower, upper);
  }

  entries(row: number): [column: number, value: number][] {
    const first = this.starts[row];
    return this.indices.slice(first, this.starts[row + 1]).map((column, k) => [column, this.values[first + k]]);
  }
}
