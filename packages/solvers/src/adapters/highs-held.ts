/** An instance of HiGHS with what it holds, so that it is told only what has changed. */

import type { Matrix, Statuses } from "../backends/backend.ts";
import type { Instance } from "./highs-instance.ts";
import type { Options } from "./highs-options.ts";

type Entries = Pick<Matrix, "starts" | "indices" | "values">;

function isSame(first: ArrayLike<number>, second: ArrayLike<number>): boolean {
  if (first.length !== second.length) return false;
  for (let k = 0; k < first.length; k += 1) if (first[k] !== second[k]) return false;
  return true;
}

export class HeldProgram {
  private readonly options: Options = {};
  /** Copies, since a caller may change its arrays. */
  private entries: Entries | undefined;
  private cost: ArrayLike<number> = [];
  private basis: Statuses | undefined;

  constructor(readonly instance: Instance) {}

  setOptions(options: Options): void {
    for (const name in options) {
      if (this.options[name] !== options[name]) this.instance.setOption(name, options[name]);
      this.options[name] = options[name];
    }
  }

  /**
   * A warm start on the same entries changes only costs and bounds. From the last optimal basis it also keeps the factors.
   * A cold start always loads afresh, so that it owes nothing to earlier calls. Says whether only bounds have changed.
   */
  take(matrix: Matrix, basis: Statuses | undefined): boolean {
    const { instance, entries, basis: last } = this;
    const { starts, indices, values } = matrix;
    const isKept =
      basis !== undefined &&
      entries !== undefined &&
      last?.columns.length === matrix.cost.length &&
      isSame(entries.starts, starts) &&
      isSame(entries.values, values) &&
      isSame(entries.indices, indices);
    const hasSameCost = isSame(this.cost, matrix.cost);
    [this.basis, this.cost] = [undefined, matrix.cost.slice()];
    if (isKept) {
      instance.setCost(matrix.cost);
      instance.setBounds(matrix.lower, matrix.upper);
      instance.setRowBounds(matrix.rowLower, matrix.rowUpper);
    } else {
      this.entries = matrix.integer
        ? undefined
        : { starts: starts.slice(), indices: indices.slice(), values: values.slice() };
      instance.load(matrix);
    }
    if (basis && !(isKept && isSame(last.columns, basis.columns) && isSame(last.rows, basis.rows)))
      instance.setBasis(basis);
    return isKept && hasSameCost;
  }

  optimalBasis(): Statuses {
    this.basis = this.instance.basis();
    return this.basis;
  }

  release(): void {
    [this.entries, this.cost, this.basis] = [undefined, [], undefined];
    this.instance.release?.();
  }
}
