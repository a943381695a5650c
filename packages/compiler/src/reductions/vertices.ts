/** In: g(x, u) ≤ 0 on a polytope, with g convex in u. Out: g ≤ 0 at each vertex. */

import { plural } from "@irop/dsl";
import { cornersOf } from "@irop/geometry";
import { add, type Expr, isConvex, maximum, separableParts, substitute, total, variablesOf } from "@irop/model";
import { finiteEnds } from "./argmax.ts";
import type { RowContext, RowReduction } from "./reduction.ts";

/** With more, it is cheaper to let discretisation find the few vertices that matter. */
const MOST_DIMENSIONS = 5;

const atCorners = (body: Expr, coordinates: readonly number[], corners: readonly Expr[][]): Expr[] =>
  corners.map((corner) => substitute(body, (index) => corner[coordinates.indexOf(index)]));

/** Over a box, parts that share no coordinate take their worst vertices one by one: 2 + 2 rather than 2 × 2. */
function overBox(row: RowContext): Expr[] | undefined {
  const { parts, rest } = separableParts(row.body, row.isUncertain);
  const choices: Expr[][] = [];
  for (const { body, coordinates } of parts) {
    const ends = coordinates.length <= MOST_DIMENSIONS ? finiteEnds(row, coordinates) : undefined;
    if (ends === undefined) return undefined;
    choices.push(atCorners(body, coordinates, cornersOf(ends)));
  }
  return choices.length === 1
    ? choices[0].map((choice) => add(choice, rest))
    : [add(total(choices.map(maximum)), rest)];
}

export const vertices: RowReduction = {
  name: "vertices",
  principle: "A constraint that is convex in the uncertain data is worst at a vertex of the cover",
  apply(row) {
    const { name, body, cover, isUncertain } = row;
    const coordinates = variablesOf(body, isUncertain);
    const isBox = cover.ends?.(coordinates) !== undefined;
    const corners = isBox ? undefined : cover.corners?.(coordinates);
    if (!isBox && corners === undefined) return undefined;
    return row.prove((properties, given) => {
      if (!properties.defined || !isConvex(properties.curvature(isUncertain))) return undefined;
      const bodies = corners ? atCorners(body, coordinates, corners) : overBox(row);
      return bodies && { bodies, why: () => `${name}: ${given()}convex in ${plural(coordinates.length, "number")}` };
    });
  },
};
