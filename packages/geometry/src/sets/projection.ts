import { clamp, gradientInto, type Interval, LAST_BITS } from "@irop/model";
import type { ChartFunction } from "./box-bound.ts";

const MOST_STEPS = 60;

/** A point nearby that meets the limits to their last bits, by Newton steps on the most broken one (Kaczmarz). */
export function projected(
  from: readonly number[],
  limits: ChartFunction,
  ranges: readonly Interval[],
): number[] | undefined {
  const { tape, roots, leaves } = limits;
  const adjoints = new Float64Array(tape.size);
  let point = [...from];
  for (let step = 0; step < MOST_STEPS; step += 1) {
    const values = limits.evaluate(point);
    const worst = roots.reduce((most, root) => (values[root] <= values[most] ? most : root));
    gradientInto(tape, values, worst, adjoints.fill(0));
    const slopes = leaves.map((leaf) => adjoints[leaf]);
    const size = slopes.reduce((sum, slope, k) => sum + Math.abs(slope * point[k]), 0);
    if (values[worst] <= LAST_BITS * size) return point;
    const length = values[worst] / slopes.reduce((sum, slope) => sum + slope * slope, 0);
    if (!Number.isFinite(length)) return undefined;
    point = point.map((value, k) => clamp(value - length * slopes[k], ...ranges[k]));
  }
  return undefined;
}
