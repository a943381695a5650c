/** With one uncertain parameter, whether a cover holds all that lies between its ends. */

import {
  CONVERGED,
  evaluate,
  hasRole,
  indicesWithRole,
  isAffineIn,
  isConvex,
  largestTerm,
  type Model,
  nameOf,
  propertiesOf,
  substituter,
  withValues,
} from "@irop/model";
import { fromAmount, type Result } from "@irop/runtime";

/** Only `where` and `image` can have holes, or ends that merely enclose them. False where that cannot be ruled out. */
export function fillsItsExtent(
  { design, cover: found }: Result,
  { cover, variables, coordinates: [only] }: Model,
): boolean {
  const shaping = new Set(indicesWithRole(variables, "design"));
  const held = substituter((index) =>
    shaping.has(index) && !(cover.kind === "image" && cover.box.includes(index))
      ? design[nameOf(variables, index)]
      : undefined,
  );
  if (cover.kind === "image")
    return [...cover.map.values()].every((body) => isAffineIn(held(body), (index) => cover.box.includes(index)));
  if (cover.kind !== "where") return true;
  const ends = [found?.lower, found?.upper].map((side) => fromAmount(side?.[nameOf(variables, only)] ?? 0));
  const isUncertain = hasRole(variables, "uncertain");
  return cover.constraints.every(({ body: written, equality }) => {
    const body = held(written);
    if (isAffineIn(body, isUncertain)) return true;
    const holdsAt = (end: number): boolean => {
      const point = withValues(variables.start, [only], () => end);
      return evaluate(body, point) <= CONVERGED * largestTerm(body, point);
    };
    return !equality && isConvex(propertiesOf(body, variables).curvature(isUncertain)) && ends.every(holdsAt);
  });
}
