import type { Interval } from "../arithmetic/interval.ts";
import { CONVERGED, INTO_SUPPORT } from "../tolerances.ts";

export type LawName = "normal" | "lognormal" | "uniform" | "exponential" | "gamma" | "beta" | "triangular" | "weibull";

/** The distribution of one uncertain parameter. */
export interface Law {
  readonly name: LawName;
  readonly parameters: readonly number[];
  /** The name of the number. */
  readonly subject: string;
}

export interface Distribution {
  readonly support: Interval;
  readonly mean: number;
  /** The density is monotone on each side of `turn`: it peaks there, or else it dips. */
  readonly turn: number;
  readonly peaked: boolean;
  cdf(x: number): number;
  /** 1 − cdf, with all its digits. */
  tail(x: number): number;
  density(x: number): number;
  quantile(p: number): number;
}

let special: typeof import("./special-functions.ts");

/** Must have finished before any distribution is evaluated. */
export async function loadDistributions(): Promise<void> {
  special ??= await import("./special-functions.ts");
}

interface Definition {
  /** What the parameters must meet, in words and as a test. */
  readonly needs: string;
  valid(...parameters: number[]): boolean;
  support(...parameters: number[]): Interval;
  turn(...parameters: number[]): number;
  /** The probability below x, or above it, for x inside the support. */
  side(x: number, upper: boolean, ...parameters: number[]): number;
  /** Where that of jStat falls short. */
  quantile?(p: number, ...parameters: number[]): number;
}

const normalCdf = (z: number): number => special.erfc(-z / Math.SQRT2) / 2;
export const normalQuantile = (p: number): number => special.jStat.normal.inv(p, 0, 1);

/** P(‖ξ‖ ≤ r) for a standard normal ξ. */
export function chiCdf(r: number, dimension: number): number {
  return r === Infinity ? 1 : special.incompleteGamma((r * r) / 2, dimension / 2, false);
}

export function chiDensity(r: number, dimension: number): number {
  return r > 0 && r < Infinity ? r * special.jStat.gamma.pdf((r * r) / 2, dimension / 2, 1) : 0;
}

const normalSide = (z: number, upper: boolean): number => normalCdf(upper ? -z : z);
const decaySide = (rate: number, upper: boolean): number => (upper ? Math.exp(-rate) : -Math.expm1(-rate));
const halfLine = (): Interval => [0, Infinity];
const bothPositive = (a: number, b: number): boolean => a > 0 && b > 0;

/** Bisection from jStat's value, which is nearly always close enough as it is, but not for large shapes. */
function betaQuantile(p: number, a: number, b: number): number {
  let [lower, upper] = [0, 1];
  let x = special.jStat.beta.inv(p, a, b);
  while (lower < x && x < upper) {
    const miss = special.betainc(x, a, b, true, false) - p;
    if (Math.abs(miss) <= CONVERGED * p) break;
    [lower, upper] = miss < 0 ? [x, upper] : [lower, x];
    x = (lower + upper) / 2;
  }
  return x;
}

const DEFINITIONS: Record<LawName, Definition> = {
  normal: {
    needs: "sd > 0",
    valid: (_, sd) => sd > 0,
    support: () => [-Infinity, Infinity],
    turn: (mean) => mean,
    side: (x, upper, mean, sd) => normalSide((x - mean) / sd, upper),
  },
  lognormal: {
    needs: "sigma > 0",
    valid: (_, sigma) => sigma > 0,
    support: halfLine,
    turn: (mu, sigma) => Math.exp(mu - sigma * sigma),
    side: (x, upper, mu, sigma) => normalSide((Math.log(x) - mu) / sigma, upper),
  },
  uniform: {
    needs: "a < b",
    valid: (a, b) => a < b,
    support: (a, b) => [a, b],
    turn: (a) => a,
    side: (x, upper, a, b) => (upper ? b - x : x - a) / (b - a),
  },
  exponential: {
    needs: "rate > 0",
    valid: (rate) => rate > 0,
    support: halfLine,
    turn: () => 0,
    side: (x, upper, rate) => decaySide(rate * x, upper),
    quantile: (p, rate) => -Math.log1p(-p) / rate,
  },
  gamma: {
    needs: "shape > 0 and scale > 0",
    valid: bothPositive,
    support: halfLine,
    turn: (shape, scale) => Math.max(0, shape - 1) * scale,
    side: (x, upper, shape, scale) => special.incompleteGamma(x / scale, shape, upper),
  },
  beta: {
    needs: "a > 0 and b > 0",
    valid: bothPositive,
    support: () => [0, 1],
    turn: (a, b) => ((a - 1) * (b - 1) > 0 ? (a - 1) / (a + b - 2) : Number(a > b)),
    side: (x, upper, a, b) => special.betainc(x, a, b, true, upper),
    quantile: betaQuantile,
  },
  triangular: {
    needs: "a < b and a <= mode <= b",
    valid: (a, b, mode) => a < b && a <= mode && mode <= b,
    support: (a, b) => [a, b],
    turn: (_a, _b, mode) => mode,
    side(x, upper, a, b, mode) {
      const corner = x < mode ? (x - a) ** 2 / (mode - a) : (b - x) ** 2 / (b - mode);
      return x < mode === upper ? 1 - corner / (b - a) : corner / (b - a);
    },
  },
  weibull: {
    needs: "scale > 0 and shape > 0",
    valid: bothPositive,
    support: halfLine,
    turn: (scale, shape) => (shape > 1 ? scale * (1 - 1 / shape) ** (1 / shape) : 0),
    side: (x, upper, scale, shape) => decaySide((x / scale) ** shape, upper),
    quantile: (p, scale, shape) => scale * (-Math.log1p(-p)) ** (1 / shape),
  },
};

/** What is wrong with the parameters, if anything. */
export function lawFault({ name, parameters }: Law): string | undefined {
  if (!parameters.every(Number.isFinite)) return "finite parameters";
  return DEFINITIONS[name].valid(...parameters) ? undefined : DEFINITIONS[name].needs;
}

export function distributionOf({ name, parameters }: Law): Distribution {
  const family = special.jStat[name];
  const { side, quantile = family.inv, ...definition } = DEFINITIONS[name];
  const support = definition.support(...parameters);
  const [first, last] = support;
  const sided = (x: number, upper: boolean): number => {
    if (x <= first) return Number(upper);
    return x >= last ? Number(!upper) : side(x, upper, ...parameters);
  };
  return {
    support,
    mean: family.mean(...parameters),
    turn: definition.turn(...parameters),
    peaked: name !== "beta" || parameters.some((shape) => shape >= 1),
    cdf: (x) => sided(x, false),
    tail: (x) => sided(x, true),
    density(x) {
      if (x < first || x > last || !Number.isFinite(x)) return 0;
      const value = family.pdf(x, ...parameters);
      // At an end of the support the formula may be 0/0; the limit from inside is wanted.
      const inside = x === first ? x + INTO_SUPPORT.first : x * (1 - INTO_SUPPORT.last);
      return Number.isNaN(value) ? family.pdf(inside, ...parameters) || 0 : value;
    },
    quantile: (p) => quantile(p, ...parameters),
  };
}

/** The probability of an interval, from the tail that keeps more digits. */
export function massBetween({ cdf, tail }: Distribution, lower: number, upper: number): number {
  return Math.max(0, cdf(lower) > 0.5 ? tail(lower) - tail(upper) : cdf(upper) - cdf(lower));
}
