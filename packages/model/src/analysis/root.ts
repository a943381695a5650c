import { ROOT_ACCURACY } from "../tolerances.ts";

/**
 * A point just before f passes the limit, between `low`, where f ≤ limit, and `high`, where it is above or undefined.
 * False position with the Illinois rule, and bisection whenever that is slow.
 */
export function lastWithin(
  f: (x: number) => number,
  from: number,
  to: number,
  limit: number,
  accuracy = ROOT_ACCURACY,
): number {
  let [low, high] = [from, to];
  let [under, over] = [f(low) - limit, f(high) - limit];
  let lastSide = 0;
  for (let step = 0; step < 120 && high - low > accuracy * Math.abs(high); step += 1) {
    const share = under / (under - over);
    const isSound = share > 0 && share < 1 && step % 4 !== 3;
    const nudge = (accuracy * Math.abs(high)) / 2;
    const x = isSound ? Math.min(Math.max(low + share * (high - low), low + nudge), high - nudge) : (low + high) / 2;
    const value = f(x) - limit;
    if (value <= 0) [low, under, over] = [x, value, lastSide < 0 ? over / 2 : over];
    else [high, over, under] = [x, value, lastSide > 0 ? under / 2 : under];
    lastSide = value <= 0 ? -1 : 1;
    if (value === 0 && isSound && !(f(Math.min(high, x + 2 * nudge)) <= limit)) break;
  }
  return low;
}
