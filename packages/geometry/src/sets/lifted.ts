/**
 * A lifted set gives each convex function f of some numbers a number of its own above it: f(z) ≤ u. A linear function that falls
 * with each u is greatest where u = f(z), and there it is concave in z.
 */

import {
  type Expr,
  evaluate,
  type Interval,
  inScenario,
  type Point,
  PROMISED_FLOOR,
  ROUNDING,
  SumBuilder,
  scale,
  substitute,
  subtract,
  summandsOf,
  variable,
  variablesOf,
} from "@irop/model";
import { concaveOnBox } from "./concave-on-box.ts";
import type { Support } from "./region.ts";

/** The support function, where every constraint is of that form. It gives nothing for slopes that it cannot take. */
export function liftedSupport(
  constraints: readonly Expr[],
  coordinates: readonly number[],
  ranges: readonly Interval[],
  nominal: Point,
): ((involved: readonly number[], slopes: readonly number[]) => Support | undefined) | undefined {
  const rangeOf = new Map(coordinates.map((index, k) => [index, ranges[k]]));
  const extent = (index: number): Interval => rangeOf.get(index) as Interval;
  const uses = new Map<number, number>();
  for (const body of constraints)
    for (const [, term] of summandsOf(body).summands)
      for (const index of variablesOf(term)) uses.set(index, (uses.get(index) ?? 0) + 1);
  const floors = new Map<number, Expr>();
  for (const body of constraints) {
    const [weight, lift] =
      summandsOf(body).summands.find(
        ([factor, term]) =>
          factor < 0 && term.op === "variable" && uses.get(term.index) === 1 && extent(term.index)[1] === Infinity,
      ) ?? [];
    if (lift?.op !== "variable" || weight === undefined) return undefined;
    floors.set(
      lift.index,
      scale(
        substitute(body, (index) => (index === lift.index ? 0 : undefined)),
        -1 / weight,
      ),
    );
  }
  return (involved, slopes) => {
    if (involved.some((index, k) => floors.has(index) && slopes[k] > 0)) return undefined;
    const rise = new SumBuilder();
    for (const [k, index] of involved.entries())
      rise.add(subtract(floors.get(index) ?? variable(index), nominal[index]), slopes[k]);
    const peak = concaveOnBox(rise.build(), extent, nominal);
    if (peak === undefined) return undefined;
    const point = inScenario(nominal, peak.scenario);
    for (const [index, floor] of floors) point[index] = Math.max(evaluate(floor, point), extent(index)[0]);
    const gain = involved.reduce((sum, index, k) => sum + slopes[k] * (point[index] - nominal[index]), 0);
    // Where the range of a u stops it above its function, the bound is not attained.
    const isAttained = gain >= peak.value - ROUNDING * Math.abs(peak.value) - PROMISED_FLOOR;
    const scenario = { coordinates, values: coordinates.map((index) => point[index]) };
    return isAttained ? { gain, bound: Math.max(gain, peak.bound), scenario } : undefined;
  };
}
