/** A cover of free shape can put ū on its edge. The least error on that side then lies outside it. */

import { listed } from "@irop/dsl";
import {
  DEFAULT_GAPS,
  distanceToEnd,
  evaluate,
  hasRole,
  type Interval,
  largestTerm,
  type Model,
  maximisesMerit,
  mentions,
  nameOf,
  type Point,
  PROMISED_FLOOR,
  type Row,
  variablesOf,
} from "@irop/model";
import { answered, coveredSets, type Findings } from "@irop/questions";

/** In a `where` cover: the numbers of the constraints that the design has made tight at ū. */
function onDesignedEdge({ cover, variables }: Model, point: Point): number[] {
  const isTight = ({ body, equality }: Row): boolean =>
    !equality &&
    mentions(body, hasRole(variables, "design")) &&
    evaluate(body, point) > -DEFAULT_GAPS.branching * largestTerm(body, point) - PROMISED_FLOOR;
  return (cover.kind === "where" ? cover.constraints.filter(isTight) : []).flatMap(({ body }) =>
    variablesOf(body, hasRole(variables, "uncertain")),
  );
}

/** An end that the range holds at ū is the user's own choice. */
function onEdgeOfBox(model: Model, sides: readonly Interval[]): number[] {
  const { start, scale } = model.variables;
  return model.coordinates.filter((index, k) => {
    const [below, above] = [start[index] - sides[k][0], sides[k][1] - start[index]];
    const near = DEFAULT_GAPS.branching * (below + above < Infinity ? below + above : scale[index]);
    return (
      (below >= 0 && below < near && distanceToEnd(model, index, -1) > near) ||
      (above >= 0 && above < near && distanceToEnd(model, index, 1) > near)
    );
  });
}

export function adviseOnEdge(findings: Findings, merit: number | undefined): string[] {
  const { model } = findings;
  if (!maximisesMerit(model) || !(merit && merit > 0)) return [];
  const inBoxes = coveredSets(findings).flatMap((set) => (set.kind === "box" ? onEdgeOfBox(model, set.sides) : []));
  const numbers = [...new Set([...inBoxes, ...onDesignedEdge(model, answered(findings).point)])];
  if (numbers.length === 0) return [];
  const names = listed(
    numbers.map((index) => nameOf(model.variables, index)),
    "and",
    5,
  );
  return [
    `The nominal ${numbers.length > 1 ? "values" : "value"} of ${names} ${numbers.length > 1 ? "lie" : "lies"} on the edge of the cover, so no error on that side is covered. For room on both sides, use "cover centred box".`,
  ];
}
