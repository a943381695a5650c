import { clamp, MEASURES } from "@irop/model";

function firstPrimes(count: number): number[] {
  const primes: number[] = [];
  for (let n = 2; primes.length < count; n += 1) if (primes.every((prime) => n % prime !== 0)) primes.push(n);
  return primes;
}

/**
 * Quasi-random points of the open unit cube: the Kronecker sequence k·√prime, shifted at random and folded.
 * Each point is uniform, so every shift gives an unbiased estimate, and the spread over shifts its standard error.
 */
export function quasiRandom(dimension: number): (count: number, random: () => number) => Float64Array[] {
  const strides = firstPrimes(dimension).map((prime) => Math.sqrt(prime) % 1);
  return (count, random) => {
    const shifts = strides.map(random);
    const points = new Float64Array(count * dimension);
    for (let at = 0; at < points.length; at += 1) {
      const position = (shifts[at % dimension] + Math.floor(at / dimension) * strides[at % dimension]) % 1;
      points[at] = clamp(1 - Math.abs(2 * position - 1), MEASURES.offFace, 1 - MEASURES.offFace);
    }
    return Array.from({ length: count }, (_, k) => points.subarray(k * dimension, (k + 1) * dimension));
  };
}
