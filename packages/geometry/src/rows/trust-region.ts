import {
  affineGradient,
  type Expr,
  eigenpairs,
  evaluate,
  inScenario,
  lastWithin,
  type Point,
  quadraticForm,
  ROUNDING,
  type Scenario,
} from "@irop/model";
import type { Region } from "../sets/region.ts";

/**
 * The trust-region problem: max zᵀHz + bᵀz over ‖z‖ ≤ 1 equals min λ + Σ b̃ᵢ²/(4(λ − hᵢ)) over λ ≥ max(0, hᵢ),
 * in the eigenvectors of H, whether H is definite or not.
 */
export function quadraticOnEllipsoid(
  body: Expr,
  region: Region,
  coordinates: readonly number[],
  point: Point,
): { bound: number; scenario: Scenario } | undefined {
  const shape = region.ellipsoid?.(coordinates);
  const form = shape && quadraticForm(body);
  const linear = form && affineGradient(form.rest, () => true);
  if (!shape || !form || !linear) return undefined;
  const { axes, centre } = shape;
  const rowOf = (index: number): number => shape.coordinates.indexOf(index);
  const positions = form.variables.map(rowOf);
  const slopes = centre.map(() => 0);
  for (const [k, index] of linear.coordinates.entries())
    slopes[rowOf(index)] += linear.weights[k] * evaluate(linear.factors[k], point);
  for (const [i, row] of form.matrix.entries())
    slopes[positions[i]] += 2 * row.reduce((sum, entry, j) => sum + entry * centre[positions[j]], 0);
  const halfway = form.matrix.map((row) =>
    centre.map((_, c) => row.reduce((sum, entry, j) => sum + entry * axes[positions[j]][c], 0)),
  );
  const pairs = eigenpairs(
    centre.map((_, a) =>
      centre.map((_, c) => positions.reduce((sum, row, i) => sum + axes[row][a] * halfway[i][c], 0)),
    ),
  );
  const b = centre.map((_, c) => slopes.reduce((sum, slope, row) => sum + slope * axes[row][c], 0));
  const turned = pairs.map(({ vector }) => vector.reduce((sum, entry, c) => sum + entry * b[c], 0));

  const top = pairs.reduce((best, { value }, k) => (value > pairs[best].value ? k : best), 0);
  const floor = Math.max(0, pairs[top].value);
  const size = Math.hypot(...turned) + Math.max(...pairs.map(({ value }) => Math.abs(value)));
  const stepAt = (lift: number): number[] =>
    turned.map((entry, k) => entry / (2 * (floor - pairs[k].value + lift)) || 0);
  const lengthAt = (logLift: number): number => Math.hypot(...stepAt(size * Math.exp(-logLift)));
  const lift = size * Math.exp(-(lengthAt(32) <= 1 ? 32 : lastWithin(lengthAt, 0, 32, 1)));
  const z = stepAt(lift);
  // In the hard case the slope has no part along the top eigenvector, which takes up the length that is left.
  if (pairs[top].value > 0)
    z[top] = (z[top] < 0 ? -1 : 1) * Math.sqrt(Math.max(0, 1 - Math.hypot(...z) ** 2) + z[top] ** 2);
  const direction = centre.map((_, c) => pairs.reduce((sum, { vector }, k) => sum + vector[c] * z[k], 0));
  const values = centre.map((middle, row) => axes[row].reduce((sum, entry, c) => sum + entry * direction[c], middle));
  const atCentre = evaluate(body, inScenario(point, { coordinates: shape.coordinates, values: centre }));
  const bound = stepAt(lift).reduce((sum, step, k) => sum + (step * turned[k]) / 2, atCentre + floor + lift);
  return { bound: bound + ROUNDING * size, scenario: { coordinates: shape.coordinates, values } };
}
