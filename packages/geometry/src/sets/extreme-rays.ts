/**
 * The extreme rays of {y : Σ yᵢ·columnᵢ = 0, and yᵢ ≥ 0 unless it is free}, by the double description method. A double is a
 * fraction, so the arithmetic is exact, and no tolerance decides which rays there are.
 */

export interface Column {
  readonly entries: readonly (readonly [equation: number, value: number])[];
  readonly isFree: boolean;
}

type Sparse = Map<number, bigint>;

interface Generator {
  /** Its weight on each column, and what it leaves in each equation. */
  readonly weights: Sparse;
  readonly left: Sparse;
  /** The columns that are not free and that it uses, as bits. With none, its opposite is in the cone too. */
  readonly support: Uint32Array;
  readonly isLine: boolean;
}

/** In comparisons of supports: a few tenths of a second. */
const MOST_WORK = 3e7;
const WORK_PER_ENTRY = 40;
const MOST_RAYS = 5000;

function wholeNumbers(values: readonly number[]): { numbers: bigint[]; factor: bigint } {
  const fractions = values.map((value) => {
    let [scaled, bits] = [value, 0];
    for (; !Number.isInteger(scaled); bits += 1) scaled *= 2;
    return { top: BigInt(scaled), bits };
  });
  const most = Math.max(0, ...fractions.map(({ bits }) => bits));
  return { numbers: fractions.map(({ top, bits }) => top << BigInt(most - bits)), factor: 1n << BigInt(most) };
}

const sizeOf = (value: bigint): bigint => (value < 0n ? -value : value);

function divisor(first: bigint, second: bigint): bigint {
  let [a, b] = [sizeOf(first), sizeOf(second)];
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

/** A positive multiple of `kept`, plus the multiple of `other` that clears the equation. */
function cleared(kept: Generator, other: Generator, equation: number): Generator {
  const [ofKept, ofOther] = [kept.left.get(equation) as bigint, other.left.get(equation) as bigint];
  const [first, second] = [sizeOf(ofOther), ofOther > 0n ? -ofKept : ofKept];
  const [weights, left] = (["weights", "left"] as const).map((part) => {
    const sum: Sparse = new Map([...kept[part]].map(([key, value]) => [key, first * value]));
    for (const [key, value] of other[part])
      if (sum.set(key, (sum.get(key) ?? 0n) + second * value).get(key) === 0n) sum.delete(key);
    return sum;
  });
  const common = [...weights.values(), ...left.values()].reduce(
    (most, value) => (most === 1n ? most : divisor(value, most)),
    0n,
  );
  for (const part of common > 1n ? [weights, left] : []) for (const [key, value] of part) part.set(key, value / common);
  return { weights, left, support: kept.support.map((word, k) => word | other.support[k]), isLine: kept.isLine };
}

function bitsIn(word: number): number {
  let count = 0;
  for (let rest = word; rest !== 0; rest &= rest - 1) count += 1;
  return count;
}

/** The equation that a line can clear, or else the one that makes the fewest new rays. */
function nextEquation(generators: readonly Generator[]): number | undefined {
  const counts = new Map<number, [number, number]>();
  for (const { left, isLine } of generators) {
    for (const [equation, value] of left) {
      if (isLine) return equation;
      if (!counts.has(equation)) counts.set(equation, [0, 0]);
      (counts.get(equation) as number[])[value > 0n ? 0 : 1] += 1;
    }
  }
  const growth = ([, [up, down]]: [number, [number, number]]): number => (up - 1) * (down - 1);
  return [...counts].sort((a, b) => growth(a) - growth(b))[0]?.[0];
}

const KEPT_BITS = 500n;

function asDoubles({ weights }: Generator): Map<number, number> {
  const largest = [...weights.values()].reduce((most, value) => (sizeOf(value) > most ? sizeOf(value) : most), 0n);

  return new Map(
    [...weights].map(([column, value]) => [column, Number((value << KEPT_BITS) / largest) / 2 ** Number(KEPT_BITS)]),
  );
}

/** Each ray as its weights by column, the largest being ±1. A line counts as two rays. Returns nothing if there are too many. */
export function extremeRays(columns: readonly Column[]): Map<number, number>[] | undefined {
  if (!columns.every(({ entries }) => entries.every(([, value]) => Number.isFinite(value)))) return undefined;
  const words = Math.ceil(columns.length / 32);
  let generators = columns.map(({ entries, isFree }, column): Generator => {
    const { numbers, factor } = wholeNumbers(entries.map(([, value]) => value));
    const support = new Uint32Array(words).fill(isFree ? 0 : 1 << (column % 32), column >> 5, (column >> 5) + 1);
    return {
      weights: new Map([[column, factor]]),
      left: new Map(entries.flatMap(([equation, value], k) => (value === 0 ? [] : [[equation, numbers[k]]]))),
      support,
      isLine: isFree,
    };
  });
  let [work, rank] = [0, 0];
  const combined = (kept: Generator, other: Generator, equation: number): Generator => {
    const made = cleared(kept, other, equation);
    for (const value of made.weights.values()) work += WORK_PER_ENTRY * (1 + (value.toString(32).length / 16) ** 2);
    work += WORK_PER_ENTRY * made.left.size;
    return made;
  };
  for (let next = nextEquation(generators); next !== undefined; next = nextEquation(generators)) {
    const [equation, before] = [next, generators];
    const line = before.find(({ isLine, left }) => isLine && left.has(equation));
    generators = before.filter(({ left }) => !left.has(equation));
    const [rising, falling] = [1n, -1n].map((sign) =>
      before.filter(({ left }) => sign * (left.get(equation) ?? 0n) > 0n),
    );
    if (line)
      generators.push(
        ...[...rising, ...falling].filter((one) => one !== line).map((one) => combined(one, line, equation)),
      );
    else rank += 1;
    if (!line && work + words * rising.length * falling.length > MOST_WORK) return undefined;
    for (const first of line ? [] : rising) {
      for (const second of falling) {
        // The sum is extreme exactly when no third ray uses only their columns, which needs them to be few.
        const both = first.support.map((word, k) => word | second.support[k]);
        work += words;
        if (both.reduce((count, word) => count + bitsIn(word), 0) > rank + 1) continue;
        const third = before.findIndex(
          (one) =>
            !one.isLine && one !== first && one !== second && one.support.every((word, k) => (word & ~both[k]) === 0),
        );
        work += third < 0 ? before.length : third;
        if (third < 0) generators.push(combined(first, second, equation));
      }
      if (work > MOST_WORK || generators.length > MOST_RAYS) return undefined;
    }
    if (work > MOST_WORK) return undefined;
  }
  return generators.flatMap((generator) => {
    const ray = asDoubles(generator);
    return generator.isLine ? [ray, new Map([...ray].map(([column, weight]) => [column, -weight]))] : [ray];
  });
}
