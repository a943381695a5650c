/** Gaussian elimination on dense rows that may depend on one another, which the factorisations of ml-matrix refuse. */

export function addMultiple(target: Float64Array, factor: number, source: Float64Array, from = 0): void {
  if (factor !== 0) for (let k = from; k < source.length; k += 1) target[k] += factor * source[k];
}

export const largestOf = (row: Float64Array): number => row.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

export const dividedBy = (row: Float64Array, divisor: number): Float64Array => row.map((value) => value / divisor);

export const pivotColumn = (row: Float64Array): number => row.map(Math.abs).indexOf(largestOf(row));

/** Clears one column of the rows. A copy of the pivot becomes exactly 0. */
export function eliminate(rows: Iterable<Float64Array>, pivot: Float64Array, column: number): void {
  for (const row of rows) {
    addMultiple(row, -row[column] / pivot[column], pivot);
    row[column] = 0;
  }
}
