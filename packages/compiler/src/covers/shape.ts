import type { Expr, Gradient, Interval, Scenario } from "@irop/model";

/** A compact convex set Z that holds 0, in the units of u. A cover with a radius is (ū + r·Z) ∩ U. */
export interface Shape {
  /** Whether Z is unchanged by each flip of a sign. Then a row need only consider its own coordinates. */
  readonly symmetric: boolean;
  readonly isCube: boolean;

  /** Where it has a closed form. */
  readonly logVolume?: number;

  reach(coordinate: number): Interval;
  /** The coordinates whose reach may be overstated. */
  readonly enclosed?: ReadonlySet<number>;
  /** The least r with offsets ∈ r·Z. */
  gauge(coordinates: readonly number[], offsets: readonly number[]): number;
  /** The support function of Z at the gradient, if it has a finite form. */
  readonly support?: (gradient: Gradient) => Expr;

  /** Where the region's scenarios are in variables of its own: their offsets, in u and in those, and a radius that holds them. */
  imageOf?(scenario: Scenario): { coordinates: number[]; offsets: number[]; gauge: number };

  corners?(coordinates: readonly number[]): number[][];
}
