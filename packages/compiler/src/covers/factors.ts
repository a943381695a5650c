/** Z = {Σ vₖ·factorₖ} for v in a simplex or a ball. With γ·factorₖ as the k-th entry, its support is their maximum or their norm. */
import { type CoverSpec, type Model, maximum, norm, SumBuilder, ZERO } from "@irop/model";
import type { Shape } from "./shape.ts";

export function factorShape(
  { kind, factors, first }: CoverSpec & { kind: "hull" | "fitted" },
  { coordinates: all }: Model,
): Shape {
  const position = new Map(all.map((index, k) => [index, k]));
  const farthest = (entries: readonly number[]): number =>
    kind === "hull"
      ? entries.reduce((most, entry) => Math.max(most, entry), 0)
      : Math.sqrt(entries.reduce((sum, entry) => sum + entry ** 2, 0));
  return {
    symmetric: false,
    isCube: false,
    reach(index) {
      const entries = factors.map((factor) => factor[position.get(index) as number]);
      return [-farthest(entries.map((entry) => -entry)), farthest(entries)];
    },
    gauge: (_, offsets) => (offsets.some(Boolean) ? Infinity : 0),
    support({ coordinates, weights, factors: slopes }) {
      const places = coordinates.map((index) => position.get(index) as number);
      const entries = factors.map((factor) =>
        places.reduce((sum, j, k) => sum.add(slopes[k], weights[k] * factor[j]), new SumBuilder()).build(),
      );
      return kind === "hull" ? maximum([ZERO, ...entries]) : norm(entries);
    },
    imageOf({ coordinates, values }) {
      const offsets = all.map(() => 0);
      const ofFactors = values.map((value, k) => (coordinates[k] >= first ? value : 0));
      for (const [k, value] of ofFactors.entries())
        for (let j = 0; value !== 0 && j < all.length; j += 1) offsets[j] += value * factors[coordinates[k] - first][j];
      const gauge = kind === "hull" ? ofFactors.reduce((sum, value) => sum + value, 0) : farthest(ofFactors);
      return {
        coordinates: [...all, ...coordinates.filter((index) => index >= first)],
        offsets: [...offsets, ...ofFactors.filter((_, k) => coordinates[k] >= first)],
        gauge,
      };
    },
  };
}
