/** Lemma 2.5: where f and g are convex in u, the convex hull of a cover is covered too. In one dimension, monotone will do. */

import { hasRole, isConvex, type Properties } from "@irop/model";
import type { Reduction, Task } from "../task/task.ts";
import { worstSide } from "./argmax.ts";
import type { SignFacts } from "./facts.ts";

export function convexHull({ rows, model: { coordinates }, variables }: Task, facts: SignFacts): Reduction | undefined {
  const isUncertain = hasRole(variables, "uncertain");
  let usedMonotonicity = false;
  const keepsHull = (properties: Properties, equality: boolean): true | undefined => {
    if (!properties.defined) return undefined;
    const curvature = properties.curvature(isUncertain);
    if (equality ? curvature === "affine" : isConvex(curvature)) return true;
    if (coordinates.length !== 1 || worstSide(properties, coordinates[0]) === undefined) return undefined;
    usedMonotonicity = true;
    return true;
  };
  if (!rows.every(({ body, equality }) => facts.prove(body, (properties) => keepsHull(properties, equality))))
    return undefined;
  const shape = usedMonotonicity ? "convex or monotone" : "convex";
  const reason = `Every constraint and objective is ${shape} in the uncertain data, so the cover may be taken convex (Lemma 2.5).`;
  return { name: "convex-hull", guarantee: "exact", reason };
}
