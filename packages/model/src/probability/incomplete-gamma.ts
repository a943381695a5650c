/** The regularised incomplete gamma function. That of stdlib is wrong beyond x = 1000, where Temme's uniform expansion takes over. */

import erfc from "@stdlib/math-base-special-erfc";
import gammainc from "@stdlib/math-base-special-gammainc";

const LARGE = 1000;
/** Closer to η = 0 than this, the closed forms of the coefficients cancel, and their Taylor series serve. */
const NEAR_PEAK = 0.01;

/**
 * With μ = x/a − 1 and η²/2 = μ − ln(1 + μ): Q = erfc(η·√(a/2))/2 + exp(−a·η²/2)·(c₀ + c₁/a + …)/√(2πa).
 * The terms left out are below 1/(200·a²), and where a is small, so large an x leaves a tail that underflows.
 */
function uniformExpansion(x: number, shape: number, upper: boolean): number {
  const mu = (x - shape) / shape;
  const eta = Math.sign(mu) * Math.sqrt(2 * (mu - Math.log1p(mu)));
  const decay = Math.exp((-shape * eta * eta) / 2);
  if (!(decay > 0)) return Number(upper === x < shape);
  const [c0, c1] =
    Math.abs(eta) < NEAR_PEAK
      ? [-1 / 3 + eta / 12 - (2 * eta ** 2) / 135 + eta ** 3 / 864, -1 / 540 - eta / 288 + eta ** 2 / 378]
      : [1 / mu - 1 / eta, 1 / eta ** 3 - 1 / mu ** 3 - 1 / mu ** 2 - 1 / (12 * mu)];
  const correction = (decay * (c0 + c1 / shape)) / Math.sqrt(2 * Math.PI * shape);
  const sign = upper ? 1 : -1;
  return Math.max(0, erfc(sign * eta * Math.sqrt(shape / 2)) / 2 + sign * correction);
}

/** The probability below x, or above it, of a gamma distribution with scale 1. */
export const incompleteGamma = (x: number, shape: number, upper: boolean): number =>
  x > LARGE ? uniformExpansion(x, shape, upper) : gammainc(x, shape, true, upper);
