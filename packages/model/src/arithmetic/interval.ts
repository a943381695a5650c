/** Arithmetic with outward rounding. A result that is exact stays exact, so that 0 ≤ 0 can be proven. */
export type Interval = readonly [lower: number, upper: number];

export const ENTIRE: Interval = [-Infinity, Infinity];
export const EMPTY: Interval = [Infinity, -Infinity];

/** At least `ulps` floating-point numbers above x. */
export function above(x: number, ulps = 1): number {
  return x === -Infinity ? -Number.MAX_VALUE : x + (Math.abs(x) * ulps * Number.EPSILON + Number.MIN_VALUE);
}

export const below = (x: number, ulps = 1): number => -above(-x, ulps);

export function addUp(a: number, b: number): number {
  const sum = a + b;
  if (Number.isNaN(sum)) return Infinity;
  if (!Number.isFinite(sum)) return Number.isFinite(a) && Number.isFinite(b) ? above(sum) : sum;
  // Knuth's two-sum gives the rounding error exactly.
  const part = sum - a;
  return a - (sum - part) + (b - part) > 0 ? above(sum) : sum;
}

export const addDown = (a: number, b: number): number => -addUp(-a, -b);

/** Numbers of 24 bits multiply exactly. */
const isShort = (x: number): boolean => Math.fround(x) === x;

/** 0·∞ is 0 here: an infinite end is never reached. */
export function multiplyUp(a: number, b: number): number {
  if (a === 0 || b === 0) return 0;
  const product = a * b;
  if (Math.abs(a) === 1 || Math.abs(b) === 1 || (isShort(a) && isShort(b))) return product;
  return a > 0 === b > 0 ? above(product) : Math.min(0, above(product));
}

export const multiplyDown = (a: number, b: number): number => -multiplyUp(-a, b);

export function divideUp(a: number, b: number): number {
  const quotient = a / b;
  if (Number.isNaN(quotient)) return Infinity;
  if (a === 0 || !Number.isFinite(b) || b === 1 || b === -1) return quotient;
  return isShort(quotient) && isShort(b) && quotient * b === a ? quotient : above(quotient);
}

export const divideDown = (a: number, b: number): number => -divideUp(-a, b);

export function productLower(a: number, b: number, c: number, d: number): number {
  if (a >= 0 && c >= 0) return multiplyDown(a, c);
  return Math.min(multiplyDown(a, c), multiplyDown(a, d), multiplyDown(b, c), multiplyDown(b, d));
}

export function productUpper(a: number, b: number, c: number, d: number): number {
  if (a >= 0 && c >= 0) return multiplyUp(b, d);
  return Math.max(multiplyUp(a, c), multiplyUp(a, d), multiplyUp(b, c), multiplyUp(b, d));
}

export const times = ([a, b]: Interval, [c, d]: Interval): Interval => [
  productLower(a, b, c, d),
  productUpper(a, b, c, d),
];

export function reciprocal([lower, upper]: Interval): Interval {
  if (lower < 0 && upper > 0) return ENTIRE;
  return [upper === 0 ? -Infinity : divideDown(1, upper), lower === 0 ? Infinity : divideUp(1, lower)];
}

export const intersect = (a: Interval, b: Interval): Interval => [Math.max(a[0], b[0]), Math.min(a[1], b[1])];

export function hull(a: Interval, b: Interval): Interval {
  if (a[0] > a[1]) return b;
  return b[0] > b[1] ? a : [Math.min(a[0], b[0]), Math.max(a[1], b[1])];
}

export const flipped = ([lower, upper]: Interval): Interval => [-upper, -lower];

export function magnitudes([lower, upper]: Interval): Interval {
  const most = Math.max(Math.abs(lower), Math.abs(upper));
  if (lower > 0) return [lower, most];
  return [upper < 0 ? -upper : 0, most];
}

/** The sign that every number between these ends has, where 0 counts as either; or 0 if there is none. */
export function signOn(lower: number, upper: number): number {
  if (lower >= 0) return 1;
  return upper <= 0 ? -1 : 0;
}

export const clamp = (x: number, lower: number, upper: number): number => Math.min(Math.max(x, lower), upper);

/** A point inside, also when an end is infinite: then it steps outward by a growing factor. */
export function splitPoint(lower: number, upper: number): number {
  const wide = upper - lower > 1e6 * (1 + Math.min(Math.abs(lower), Math.abs(upper))) || (lower < -1e6 && upper > 1e6);
  if (!wide && Number.isFinite(upper - lower)) return lower + (upper - lower) / 2;
  if (lower < 0 && upper > 0) return 0;
  return lower >= 0 ? Math.min(4 * lower + 1, Number.MAX_VALUE) : Math.max(4 * upper - 1, -Number.MAX_VALUE);
}
