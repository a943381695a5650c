/**
 * Under the slopes K, a row a·q + b·u drifts by b + a·K. Of the K that keep some rows from drifting at all, this finds the one
 * with the least Σ weight·‖drift‖² for the others. The variables that those rows define are substituted first.
 */

import { ROUNDING, SOLVER_TOLERANCE } from "@irop/model";
import { addMultiple, dividedBy, eliminate, largestOf, pivotColumn } from "./elimination.ts";

/** A row's coefficients: on the recourse, and then on the uncertain parameters. */
export type DenseRow = Float64Array;

export class LeastSquaresRule {
  /** Each equality solved for one variable, which no other then holds. */
  private readonly pivots = new Map<number, DenseRow>();
  private readonly free: number[];
  /** The other rows, in the free variables and the uncertain parameters. */
  private readonly rows: DenseRow[];
  /** False when the equalities cannot all be kept. */
  readonly exists: boolean;

  constructor(
    private readonly count: number,
    equalities: readonly DenseRow[],
    others: readonly DenseRow[],
  ) {
    this.exists = equalities.every((row) => this.solveOut(row));
    this.free = Array.from({ length: count }, (_, k) => k).filter((k) => !this.pivots.has(k));
    this.rows = others
      .map((row) => this.reduced(row))
      .map((row) => Float64Array.from([...this.free.map((k) => row[k]), ...row.subarray(count)]));
  }

  private reduced(given: DenseRow): DenseRow {
    const row = given.slice();
    for (const [k, pivot] of this.pivots) addMultiple(row, -row[k], pivot);
    return row;
  }

  private solveOut(given: DenseRow): boolean {
    const row = this.reduced(given);
    const negligible = SOLVER_TOLERANCE * largestOf(given);
    if (largestOf(row.subarray(0, this.count)) <= negligible) return largestOf(row) <= negligible;
    const k = pivotColumn(row.subarray(0, this.count));
    const pivot = dividedBy(row, row[k]);
    eliminate(this.pivots.values(), pivot, k);
    this.pivots.set(k, pivot);
    return true;
  }

  /** The slopes of the free variables, each as a list by uncertain parameter. */
  fit(weights: ArrayLike<number>): Float64Array[] {
    return this.solve(this.rows, weights);
  }

  /** The same with a weight for each row and number, so that each number has normal equations of its own. */
  fitEach(weights: readonly Float64Array[]): Float64Array[] {
    const size = this.free.length;
    const own = this.rows.map((row) => row.slice(0, size + 1));
    const byNumber = Array.from(weights[0] ?? [], (_, j) => {
      for (const [i, row] of own.entries()) row[size] = this.rows[i][size + j];
      return this.solve(
        own,
        weights.map((row) => row[j]),
      );
    });
    return this.free.map((_, k) => Float64Array.from(byNumber, (slopes) => slopes[k][0]));
  }

  private solve(rows: readonly DenseRow[], weights: ArrayLike<number>): Float64Array[] {
    const size = this.free.length;
    const normal = this.free.map(() => new Float64Array(rows[0]?.length ?? size));
    for (const [i, row] of rows.entries())
      for (let k = 0; k < size; k += 1) addMultiple(normal[k], weights[i] * row[k], row, k);
    // The matrix is symmetric and semidefinite, so elimination needs only its upper half, and no pivoting.
    const floors = normal.map((row, k) => ROUNDING * row[k]);
    for (const [k, row] of normal.entries()) {
      if (!(row[k] > floors[k])) row.fill(0)[k] = 1;
      for (let below = k + 1; below < size; below += 1) addMultiple(normal[below], -row[below] / row[k], row, below);
    }
    const slopes = normal.map((row): Float64Array => row.slice(size));
    for (let k = size - 1; k >= 0; k -= 1) {
      for (let later = k + 1; later < size; later += 1) addMultiple(slopes[k], normal[k][later], slopes[later]);
      slopes[k] = dividedBy(slopes[k], -normal[k][k]);
    }
    return slopes;
  }

  drifts(slopes: readonly Float64Array[]): Float64Array[] {
    return this.rows.map((row) => {
      const drift = row.slice(slopes.length);
      for (const [k, slopesOfVariable] of slopes.entries()) addMultiple(drift, row[k], slopesOfVariable);
      return drift;
    });
  }

  /** The slopes of every variable, from those of the free ones. */
  completed(fit: readonly Float64Array[], width: number): Float64Array[] {
    const all = Array.from({ length: this.count }, () => new Float64Array(width));
    for (const [k, index] of this.free.entries()) all[index].set(fit[k]);
    for (const [k, pivot] of this.pivots) {
      addMultiple(all[k], -1, pivot.subarray(this.count));
      for (const index of this.free) addMultiple(all[k], -pivot[index], all[index]);
    }
    return all;
  }
}
