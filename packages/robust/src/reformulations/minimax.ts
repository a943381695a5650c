/**
 * In: free recourse whose rows hold uncertain parameters in only one place, such as its prices. Out: the same recourse, chosen now.
 * That row is convex in the recourse and concave in u, on a compact convex cover, so min and max change places (Sion).
 */

import type { Reduction, Task } from "@irop/compiler";
import { hasRadius, hasRole, isAffineIn, mentions, type Requirement, rangeOf, wholeCoordinates } from "@irop/model";
import { type Reformulation, unless, unlessAdjusting } from "../solve/strategy.ts";
import { recourseBlocks, withConstantRecourse } from "./constant-recourse.ts";

export const MINIMAX: Reduction = {
  name: "minimax",
  guarantee: "exact",
  reason:
    "The uncertain parameters stand in only one of the constraints that share some recourse, and that one is linear in each. So the recourse gains nothing by waiting to see them.",
};

function isCompactAndConvex({ cover, model, design = [] }: Task): boolean {
  if (wholeCoordinates(model).length > 0) return false;
  if (cover.kind === "all") return model.coordinates.every((index) => rangeOf(model, index).every(Number.isFinite));
  return cover.kind !== "nominal" && hasRadius(cover) && design.every(Number.isFinite);
}

function hasSaddlePoint(rows: readonly Requirement[], { variables }: Task): boolean {
  const [isUncertain, isRecourse] = [hasRole(variables, "uncertain"), hasRole(variables, "recourse")];
  const moving = rows.filter(({ body }) => mentions(body, isUncertain));
  const isWhole = (index: number): boolean => isRecourse(index) && variables.integer[index] === 1;
  return (
    moving.length === 0 ||
    (moving.length === 1 &&
      !moving[0].equality &&
      isAffineIn(moving[0].body, isUncertain) &&
      rows.every(({ body }) => isAffineIn(body, isRecourse) && !mentions(body, isWhole)))
  );
}

export const minimax: Reformulation = {
  name: MINIMAX.name,
  apply: (task) =>
    unlessAdjusting(task) ??
    unless(isCompactAndConvex(task), "the cover is not compact and convex") ??
    unless(
      recourseBlocks(task).every((rows) => hasSaddlePoint(rows, task)),
      "the recourse has to answer more than one uncertain constraint, or is not linear",
    ) ??
    withConstantRecourse(task, MINIMAX),
};
