/** The factors of a fitted ellipsoid are triangular, so the share of each in an error comes by substitution. */
export function sharesOfFactors(factors: readonly Float64Array[]): (error: Float64Array) => number[] {
  const ordered = factors
    .map((factor, place) => ({ factor, place, pivot: factor.findIndex(Boolean) }))
    .sort((a, b) => a.pivot - b.pivot);
  return (error) => {
    const shares = factors.map(() => 0);
    let left = error;
    for (const { factor, place, pivot } of ordered) {
      shares[place] = left[pivot] / factor[pivot];
      left = left.map((value, j) => value - shares[place] * factor[j]);
    }
    return shares;
  };
}
