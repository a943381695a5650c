import { fail, type Span } from "@irop/dsl";
import { CholeskyDecomposition, inverse, Matrix } from "ml-matrix";
import { RESIDUE, WRITTEN_DIGITS } from "../tolerances.ts";

export type SquareMatrix = readonly (readonly number[])[];

const symmetrised = (matrix: SquareMatrix): number[][] =>
  matrix.map((row, i) => row.map((entry, j) => (entry + matrix[j][i]) / 2));

/** The lower-triangular L with L·Lᵀ = matrix. */
export function choleskyFactor(matrix: SquareMatrix): number[][] {
  return matrix.length === 0
    ? []
    : new CholeskyDecomposition(new Matrix(symmetrised(matrix))).lowerTriangularMatrix.to2DArray();
}

export function inverted(matrix: SquareMatrix): number[][] {
  return matrix.length === 0 ? [] : inverse(new Matrix(matrix as number[][])).to2DArray();
}

export function submatrix(matrix: SquareMatrix, kept: readonly number[]): number[][] {
  return kept.map((i) => kept.map((j) => matrix[i][j]));
}

/** Reads a size × size matrix from its entries by rows, and refuses one that is not symmetric and positive definite. */
export function covarianceFrom(entries: Float64Array, size: number, name: string, span: Span): SquareMatrix {
  if (entries.length !== size * size) {
    fail(
      span,
      `"${name}" must be ${size} × ${size}, a row and a column for each uncertain number, but has ${entries.length} entries.`,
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
  const flat = choleskyFactor(matrix).findIndex(
    (row, k) => !(row[k] ** 2 > RESIDUE.pivot * matrix[k][k] && row[k] > 0),
  );
  if (flat >= 0) {
    const hint = "A covariance needs a positive diagonal, and no correlation of ±1 or beyond.";
    fail(span, `"${name}" is not positive definite: that shows at row ${flat + 1}.`, hint);
  }
  return symmetrised(matrix);
}
