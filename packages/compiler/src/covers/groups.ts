/** The product of the groups' sets. Its support is the sum of theirs, and its gauge the greatest. */
import { type Expr, type Group, placesByGroup, total } from "@irop/model";
import type { Shape } from "./shape.ts";

export function productShape(groups: readonly Group[], shapes: readonly Shape[]): Shape {
  const groupOf = new Map(groups.flatMap(({ coordinates }, group) => coordinates.map((index) => [index, group])));
  const each = <T>(
    coordinates: readonly number[],
    visit: (shape: Shape, pick: <V>(list: readonly V[]) => V[]) => T,
  ): T[] =>
    placesByGroup(coordinates, groupOf).map(([group, places]) =>
      visit(shapes[group], (list) => places.map((k) => list[k])),
    );
  return {
    symmetric: shapes.every(({ symmetric }) => symmetric),
    isCube: shapes.every(({ isCube }) => isCube),
    get logVolume() {
      return shapes.reduce((sum, { logVolume }) => sum + (logVolume as number), 0);
    },
    reach: (index) => shapes[groupOf.get(index) as number].reach(index),
    gauge: (coordinates, offsets) =>
      Math.max(0, ...each(coordinates, (shape, pick) => shape.gauge(pick(coordinates), pick(offsets)))),
    support: ({ coordinates, weights, factors }) =>
      total(
        each(
          coordinates,
          (shape, pick) =>
            shape.support?.({ coordinates: pick(coordinates), weights: pick(weights), factors: pick(factors) }) as Expr,
        ),
      ),
  };
}
