/** What the three lemmas say about `cover any`. For one uncertain parameter, a closed convex set is an interval. */

import { nameOf } from "@irop/model";
import type { Task } from "../task/task.ts";
import { boundedness } from "./boundedness.ts";
import { closure } from "./closure.ts";
import { convexHull } from "./convex-hull.ts";
import { SignFacts } from "./facts.ts";

/** Whether the scenarios that a decision survives are a convex set, for every decision. */
export const survivesConvexSet = (task: Task): boolean => convexHull(task, new SignFacts(task)) !== undefined;

export function reduceAnySet(task: Task): Task {
  const facts = new SignFacts(task);
  const hull = convexHull(task, facts);
  const lemmas = [closure(task, facts), hull, boundedness(task)].flatMap((step) => step ?? []);
  const reductions = [...task.reductions, ...lemmas];
  const { coordinates } = task.model;
  if (hull === undefined || coordinates.length > 1) return { ...task, reductions };
  const name = coordinates.length === 1 ? nameOf(task.variables, coordinates[0]) : "u";
  const reason = `A closed convex set of one number is an interval, so the cover is [${name}.lower, ${name}.upper].`;
  return {
    ...task,
    cover: { kind: "box" },
    reductions: [...reductions, { name: "interval", guarantee: "exact", reason }],
  };
}
