/** The functions of one argument. Each declares its own values, enclosures and curvature; no other code knows them. */

import {
  above,
  addDown,
  addUp,
  below,
  clamp,
  EMPTY,
  ENTIRE,
  flipped,
  hull,
  type Interval,
  intersect,
  magnitudes,
  reciprocal,
  signOn,
  times,
} from "../arithmetic/interval.ts";
import { distributionOf, type Law } from "../probability/distributions.ts";
import { DIFFERENCE_STEP, RESIDUE, SOLVER_TOLERANCE } from "../tolerances.ts";
import type { Call, FunctionName } from "./expr.ts";

export type Curvature = "affine" | "convex" | "concave" | "unknown";

export interface Atom {
  /** Set when the function is two straight pieces that meet at 0. */
  readonly kink?: true;
  /** Set for a power. */
  readonly exponent?: number;
  /** NaN where the function is undefined, poles included. */
  value(x: number): number;
  slope(x: number): number;
  bend(x: number): number;
  /** Whether the function is defined on all of the interval. */
  defined(x: Interval): boolean;
  /** Encloses the values on the part of the interval where it is defined. */
  range(x: Interval): Interval;
  /** Encloses all difference quotients there, so it is everything across a pole. */
  slopes(x: Interval): Interval;
  curvature(x: Interval): Curvature;
  /** Encloses the points of x whose value lies in y. */
  preimage(y: Interval, x: Interval): Interval;
}

/** The engine's functions are within one unit in the last place; four leave a margin. */
const ULPS = 4;

/** Encloses an increasing function. At 0, 1 and ±∞ a whole value is exact for every function here. */
function rising(f: (x: number) => number, [lower, upper]: Interval, ulps = ULPS): Interval {
  const isWhole = (y: number): boolean => Number.isInteger(y) || !Number.isFinite(y);
  const exact = (x: number, y: number): boolean =>
    (Math.abs(x) <= 1 || !Number.isFinite(x)) && isWhole(x) && isWhole(y);
  const [least, most] = [f(lower), f(upper)];
  return [exact(lower, least) ? least : below(least, ulps), exact(upper, most) ? most : above(most, ulps)];
}

const POSITIVE: Interval = [0, Infinity];
const UNIT: Interval = [-1, 1];
const always = (): boolean => true;
const anywhere = (_: Interval, x: Interval): Interval => x;
const bySign = (x: Interval): Curvature => (["concave", "unknown", "convex"] as const)[signOn(...x) + 1];
const mirrored = (sizes: Interval, x: Interval): Interval => hull(intersect(sizes, x), intersect(flipped(sizes), x));
const expRange = (x: Interval): Interval => intersect(rising(Math.exp, x), POSITIVE);
const logRange = (x: Interval): Interval => (x[1] <= 0 ? EMPTY : rising(Math.log, intersect(x, POSITIVE)));

/** Whether the interval may hold phase + k·period for a whole k. */
function meets([lower, upper]: Interval, phase: number, period: number): boolean {
  const rounding = RESIDUE.phase * (1 + Math.abs(lower) + Math.abs(upper));
  return !(Math.ceil((lower - phase) / period - rounding) > (upper - phase) / period + rounding);
}

function waveRange(f: (x: number) => number, crest: number, x: Interval): Interval {
  const [first, second] = [rising(f, [x[0], x[0]]), rising(f, [x[1], x[1]])];
  const lower = meets(x, crest + Math.PI, 2 * Math.PI) ? -1 : Math.min(first[0], second[0]);
  return intersect([lower, meets(x, crest, 2 * Math.PI) ? 1 : Math.max(first[1], second[1])], UNIT);
}

const sinRange = (x: Interval): Interval => waveRange(Math.sin, Math.PI / 2, x);
const cosRange = (x: Interval): Interval => waveRange(Math.cos, 0, x);
const tanDefined = (x: Interval): boolean => !meets(x, Math.PI / 2, Math.PI);
const tanRange = (x: Interval): Interval => (tanDefined(x) ? rising(Math.tan, x) : ENTIRE);
const tanhRange = (x: Interval): Interval => intersect(rising(Math.tanh, x), UNIT);
const squared = (x: Interval): Interval => times(magnitudes(x), magnitudes(x));
const onePlus = ([lower, upper]: Interval): Interval => [addDown(1, lower), addUp(1, upper)];
const xlogx = (x: number): number => (x > 0 ? x * Math.log(x) : Number.NaN);

/** This near to 1, the formulas of the logarithmic mean lose digits, and its series serves. */
const NEAR_ONE = 2 ** -10;

/** (t − 1) / log t, which is 1 at t = 1. It is the integral of tˢ over s from 0 to 1, so it rises and is concave. */
function logmean(t: number): number {
  if (t === 1 || t === Infinity) return t;
  return t > 0 ? (t - 1) / Math.log(t) : Number.NaN;
}

function logmeanSlope(t: number): number {
  const [d, log] = [t - 1, Math.log(t)];
  if (t === 0 || t === Infinity) return 1 / t;
  return Math.abs(d) < NEAR_ONE ? 1 / 2 - d / 6 + (d * d) / 8 - (19 * d ** 3) / 180 : (log - d / t) / log ** 2;
}

const asinSlope = (x: number): number => 1 / Math.sqrt((1 - x) * (1 + x));
const asinSlopes = (x: Interval): Interval => rising(asinSlope, magnitudes(intersect(x, UNIT)), 2 * ULPS);
const isWithinUnit = ([lower, upper]: Interval): boolean => lower >= -1 && upper <= 1;

/** The range of a function that is defined from −1 to 1. */
const onUnit =
  (range: (x: Interval) => Interval) =>
  (x: Interval): Interval =>
    x[0] > 1 || x[1] < -1 ? EMPTY : range(intersect(x, UNIT));

const ELEMENTARY: Record<Exclude<FunctionName, "power" | "cdf">, Atom> = {
  logmean: {
    value: logmean,
    slope: logmeanSlope,
    bend: (t) => (logmeanSlope(t * (1 + NEAR_ONE)) - logmeanSlope(t * (1 - NEAR_ONE))) / (2 * t * NEAR_ONE),
    defined: (x) => x[0] > 0,
    range: (x) => (x[1] <= 0 ? EMPTY : rising((t) => logmean(t) || 0, intersect(x, POSITIVE), 2 * ULPS)),
    slopes: (x) => [
      logmeanSlope(x[1]) * (1 - SOLVER_TOLERANCE),
      logmeanSlope(Math.max(x[0], 0)) * (1 + SOLVER_TOLERANCE),
    ],
    curvature: () => "concave",
    preimage: (_, x) => intersect(x, POSITIVE),
  },
  exp: {
    value: Math.exp,
    slope: Math.exp,
    bend: Math.exp,
    defined: always,
    range: expRange,
    slopes: expRange,
    curvature: () => "convex",
    preimage: (y, x) => intersect(logRange(y), x),
  },
  log: {
    value: (x) => (x > 0 ? Math.log(x) : Number.NaN),
    slope: (x) => 1 / x,
    bend: (x) => -1 / (x * x),
    defined: (x) => x[0] > 0,
    range: logRange,
    slopes: (x) => reciprocal(intersect(x, POSITIVE)),
    curvature: () => "concave",
    preimage: (y, x) => intersect(expRange(y), x),
  },
  xlogx: {
    value: xlogx,
    slope: (x) => 1 + Math.log(x),
    bend: (x) => 1 / x,
    defined: (x) => x[0] > 0,
    range([lower, upper]) {
      if (upper <= 0) return EMPTY;
      const ends = [xlogx(lower) || 0, xlogx(upper)];
      const least = lower < 0.36788 && upper > 0.36787 ? -1 / Math.E : Math.min(...ends);
      return [below(least, 2 * ULPS), above(Math.max(...ends), 2 * ULPS)];
    },
    slopes: (x) => onePlus(logRange(x)),
    curvature: () => "convex",
    preimage: (_, x) => intersect(x, POSITIVE),
  },
  abs: {
    kink: true,
    value: Math.abs,
    slope: Math.sign,
    bend: () => 0,
    defined: always,
    range: magnitudes,
    slopes: ([lower, upper]) => [lower >= 0 ? 1 : -1, upper <= 0 && lower < 0 ? -1 : 1],
    curvature: ([lower, upper]) => (lower >= 0 || upper <= 0 ? "affine" : "convex"),
    preimage: (y, x) => mirrored(intersect(y, POSITIVE), x),
  },
  sin: {
    value: Math.sin,
    slope: Math.cos,
    bend: (x) => -Math.sin(x),
    defined: always,
    range: sinRange,
    slopes: cosRange,
    curvature: (x) => bySign(flipped(sinRange(x))),
    preimage: anywhere,
  },
  cos: {
    value: Math.cos,
    slope: (x) => -Math.sin(x),
    bend: (x) => -Math.cos(x),
    defined: always,
    range: cosRange,
    slopes: (x) => flipped(sinRange(x)),
    curvature: (x) => bySign(flipped(cosRange(x))),
    preimage: anywhere,
  },
  tan: {
    value: Math.tan,
    slope: (x) => 1 + Math.tan(x) ** 2,
    bend: (x) => 2 * Math.tan(x) * (1 + Math.tan(x) ** 2),
    defined: tanDefined,
    range: tanRange,
    slopes: (x) => (tanDefined(x) ? onePlus(squared(tanRange(x))) : ENTIRE),
    curvature: (x) => bySign(tanRange(x)),
    preimage: (y, x) => (x[0] > -1.57 && x[1] < 1.57 ? intersect(rising(Math.atan, y), x) : x),
  },
  asin: {
    value: Math.asin,
    slope: asinSlope,
    bend: (x) => x * asinSlope(x) ** 3,
    defined: isWithinUnit,
    range: onUnit((x) => rising(Math.asin, x)),
    slopes: onUnit(asinSlopes),
    curvature: bySign,
    preimage: (y, x) => intersect(sinRange(intersect(y, [-2, 2])), x),
  },
  acos: {
    value: Math.acos,
    slope: (x) => -asinSlope(x),
    bend: (x) => -x * asinSlope(x) ** 3,
    defined: isWithinUnit,
    range: onUnit((x) => flipped(rising((t) => -Math.acos(t), x))),
    slopes: onUnit((x) => flipped(asinSlopes(x))),
    curvature: (x) => bySign(flipped(x)),
    preimage: (y, x) => intersect(cosRange(intersect(y, [0, 4])), x),
  },
  atan: {
    value: Math.atan,
    slope: (x) => 1 / (1 + x * x),
    bend: (x) => (-2 * x) / (1 + x * x) ** 2,
    defined: always,
    range: (x) => rising(Math.atan, x),
    slopes: (x) => reciprocal(onePlus(squared(x))),
    curvature: (x) => bySign(flipped(x)),
    preimage: (y, x) =>
      intersect(
        [
          Math.abs(y[0]) < 1.57 ? tanRange([y[0], y[0]])[0] : -Infinity,
          Math.abs(y[1]) < 1.57 ? tanRange([y[1], y[1]])[1] : Infinity,
        ],
        x,
      ),
  },
  tanh: {
    value: Math.tanh,
    slope: (x) => 1 - Math.tanh(x) ** 2,
    bend: (x) => -2 * Math.tanh(x) * (1 - Math.tanh(x) ** 2),
    defined: always,
    range: tanhRange,
    slopes: (x) => onePlus(flipped(squared(tanhRange(x)))),
    curvature: (x) => bySign(flipped(x)),
    preimage: (y, x) => intersect(rising(Math.atanh, intersect(y, UNIT)), x),
  },
};

/** Encloses x^p for x ≥ 0. An exponent that was itself rounded is off by up to |log x| units more. */
function sizePower(x: Interval, p: number, rounded = false): Interval {
  if (x[0] > x[1]) return EMPTY;
  if (p === 2) return times(x, x);
  const logs = x.map((end) => (end > 0 && end < Infinity ? Math.abs(Math.log(end) * p) : 0));
  const ends: Interval = p > 0 ? [Math.abs(x[0]), x[1]] : [x[1], Math.abs(x[0])];
  return intersect(
    rising((base) => base ** p, ends, ULPS + (rounded ? Math.max(...logs) : 0)),
    POSITIVE,
  );
}

/** Applies a map of sizes to the positive and the negative part of x, for an even or an odd power. */
function bySymmetry(x: Interval, odd: boolean, map: (sizes: Interval) => Interval): Interval {
  const right = x[1] > 0 || x[0] >= 0 ? map(intersect(x, POSITIVE)) : EMPTY;
  const left = x[0] < 0 ? map(intersect(flipped(x), POSITIVE)) : EMPTY;
  return hull(right, odd ? flipped(left) : left);
}

function powerRange(x: Interval, p: number, rounded = false): Interval {
  if (p === 0) return [1, 1];
  if (p === 1) return x;
  if (!Number.isInteger(p)) return sizePower(intersect(x, POSITIVE), p, rounded);
  return bySymmetry(x, p % 2 !== 0, (sizes) => sizePower(sizes, p));
}

function powerAtom(p: number): Atom {
  const whole = Number.isInteger(p);
  const odd = whole && p % 2 !== 0;
  const crossesPole = (x: Interval): boolean => whole && p < 0 && x[0] < 0 && x[1] > 0;
  return {
    exponent: p,
    value: p === 2 ? (x) => x * x : (x) => (x === 0 && p < 0 ? Number.NaN : x ** p),
    slope: (x) => p * x ** (p - 1),
    bend: (x) => p * (p - 1) * x ** (p - 2),
    defined: ([lower, upper]) => (p > 0 ? whole || lower >= 0 : lower > 0 || (whole && upper < 0)),
    range: (x) => powerRange(x, p),
    slopes: (x) => (crossesPole(x) ? ENTIRE : times([p, p], powerRange(x, p - 1, !whole))),
    curvature(x) {
      if (crossesPole(x)) return "unknown";
      if (odd) return bySign(x);
      return p > 0 && p < 1 ? "concave" : "convex";
    },
    preimage(y, x) {
      const sizes = (values: Interval): Interval => sizePower(intersect(values, POSITIVE), 1 / p, true);
      if (!whole) return intersect(sizes(y), x);
      return odd ? hull(intersect(sizes(y), x), intersect(flipped(sizes(flipped(y))), x)) : mirrored(sizes(y), x);
    },
  };
}

/** Special functions are less exact than the elementary ones. */
const SPECIAL_ULPS = 4096;

/** F(x) − shift. With a shift of 1 this is minus the upper tail, which keeps its digits far to the right. */
function cdfAtom(law: Law, shift: number): Atom {
  const { cdf, tail, density, turn, peaked, support } = distributionOf(law);
  const value = shift === 0 ? cdf : (x: number): number => -tail(x);
  const range = ([lower, upper]: Interval): Interval =>
    intersect([below(value(lower), SPECIAL_ULPS), above(value(upper), SPECIAL_ULPS)], [-shift, 1 - shift]);
  const within = (x: Interval): boolean => x[0] >= support[0] && x[1] <= support[1];
  /** The last point, from `outside` towards `inside`, that is known to be outside. */
  const edge = (outside: number, inside: number, isOutside: (x: number) => boolean): number => {
    if (!Number.isFinite(inside - outside) || !isOutside(outside)) return outside;
    let [out, rest] = [outside, inside];
    for (let step = 0; step < 24; step += 1) {
      const middle = (out + rest) / 2;
      if (isOutside(middle)) out = middle;
      else rest = middle;
    }
    return out;
  };
  return {
    value,
    slope: density,
    bend(x) {
      const step = DIFFERENCE_STEP.share * (DIFFERENCE_STEP.floor + Math.abs(x));
      return within([x - step, x + step]) ? (density(x + step) - density(x - step)) / (2 * step) : 0;
    },
    defined: always,
    range,
    slopes(x) {
      const [lower, upper] = intersect(x, support);
      if (lower > upper) return [0, 0];
      const values = [lower, upper, clamp(turn, lower, upper)].map(density);
      return [within(x) ? Math.min(...values) * (1 - RESIDUE.density) : 0, Math.max(...values) * (1 + RESIDUE.density)];
    },
    curvature(x) {
      if (!within(x)) return "unknown";
      if (law.name === "uniform") return "affine";
      const [before, after] = peaked ? (["convex", "concave"] as const) : (["concave", "convex"] as const);
      if (x[1] <= turn) return before;
      return x[0] >= turn ? after : "unknown";
    },
    preimage: (y, x) => [
      edge(x[0], x[1], (at) => above(value(at), SPECIAL_ULPS) < y[0]),
      edge(x[1], x[0], (at) => below(value(at), SPECIAL_ULPS) > y[1]),
    ],
  };
}

const COMMON_POWERS = new Map([2, 3, 0.5, -1].map((exponent) => [exponent, powerAtom(exponent)]));

export function atomOf({ name, parameter, law }: Omit<Call, "argument">): Atom {
  if (name === "power") return COMMON_POWERS.get(parameter) ?? powerAtom(parameter);
  return name === "cdf" ? cdfAtom(law as Law, parameter) : ELEMENTARY[name];
}
