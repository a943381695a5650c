import { fail, type Span } from "@irop/dsl";
import { inverse, Matrix } from "ml-matrix";
import { RESIDUE, WRITTEN_DIGITS } from "../tolerances.ts";

export type SquareMatrix = readonly (readonly number[])[];

const symmetrised = (matrix: SquareMatrix): number[][] =>
  matrix.map((row, i) => row.map((entry, j) => (entry + matrix[j][i]) / 2));

/**
 * The lower-triangular L with L·Lᵀ = matrix, which may be semidefinite: a row that depends on those before it has a column of zeros.
 * The library's decomposition divides by that pivot.
 */
export function choleskyFactor(matrix: SquareMatrix): number[][] {
  const factor = symmetrised(matrix);
  for (const [j, own] of factor.entries()) {
    const less = (row: readonly number[]): number => {
      let rest = row[j];
      for (let k = 0; k < j; k += 1) rest -= row[k] * own[k];
      return rest;
    };
    const variance = less(own);
    own.fill(0, j);
    own[j] = variance > RESIDUE.pivot * matrix[j][j] && variance > 0 ? Math.sqrt(variance) : 0;
    for (const row of factor.slice(j + 1)) row[j] = own[j] === 0 ? 0 : less(row) / own[j];
  }
  return factor;
}

export const isSingular = (matrix: SquareMatrix): boolean => choleskyFactor(matrix).some((row, k) => row[k] === 0);

/** L⁻¹. A flat direction gets the least spread that can be told from none. */
export const whiteningOf = (matrix: SquareMatrix): number[][] =>
  inverted(choleskyFactor(matrix).map((row, k) => row.with(k, row[k] || Math.sqrt(RESIDUE.pivot * matrix[k][k]))));

export function inverted(matrix: SquareMatrix): number[][] {
  return matrix.length === 0 ? [] : inverse(new Matrix(matrix as number[][])).to2DArray();
}

export function submatrix(matrix: SquareMatrix, kept: readonly number[]): number[][] {
  return kept.map((i) => kept.map((j) => matrix[i][j]));
}

/** Reads a size × size matrix from its entries by rows, and refuses one that is not symmetric and positive semidefinite. */
export function covarianceFrom(entries: Float64Array, size: number, name: string, span: Span): SquareMatrix {
  if (entries.length !== size * size) {
    fail(
      span,
      `"${name}" must be ${size} × ${size}, a row and a column for each uncertain parameter, but has ${entries.length} entries.`,
    );
  }
  if (!entries.every(Number.isFinite)) fail(span, `Every entry of "${name}" must be a finite number.`);
  const matrix = Array.from({ length: size }, (_, i) => [...entries.subarray(i * size, (i + 1) * size)]);
  for (const [i, row] of matrix.entries()) {
    const j = row.findIndex(
      (entry, k) => Math.abs(entry - matrix[k][i]) > WRITTEN_DIGITS * Math.sqrt(Math.abs(row[i] * matrix[k][k])),
    );
    if (j >= 0) {
      fail(
        span,
        `"${name}" is not symmetric: row ${i + 1}, column ${j + 1} holds ${row[j]}, and row ${j + 1}, column ${i + 1} holds ${matrix[j][i]}.`,
      );
    }
  }
  const factor = choleskyFactor(matrix);
  // What a pivot of 0 leaves of its column is at most the root of what it leaves of the variance.
  const isMissed = (i: number, j: number): boolean =>
    factor[j][j] === 0 &&
    !(
      Math.abs(factor[i].reduce((rest, entry, k) => rest - entry * factor[j][k], matrix[i][j])) <=
      (i === j ? WRITTEN_DIGITS : Math.sqrt(RESIDUE.pivot)) * Math.sqrt(matrix[i][i] * matrix[j][j])
    );
  const faulty = matrix.findIndex((row, i) => row.some((_, j) => j <= i && isMissed(i, j)));
  if (faulty >= 0) {
    const hint =
      "A covariance has no negative variance in any direction, and no correlation beyond ±1. Rounding its entries can spoil that.";
    fail(span, `"${name}" is not positive semidefinite: that shows at row ${faulty + 1}.`, hint);
  }
  return symmetrised(matrix);
}
