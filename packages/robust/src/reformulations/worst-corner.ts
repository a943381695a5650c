/**
 * In: free recourse on a box, in rows that each number harms in one direction, whatever the values of the variables.
 * Out: the same recourse, chosen now. Recourse that works at the worst corner works throughout the box, so this is exact.
 */

import type { Reduction, Task } from "@irop/compiler";
import { type CoverSpec, hasRole, propertiesOf, type Requirement, rangeOf, variablesOf } from "@irop/model";
import { Declined, type Reformulation, unless, unlessAdjusting } from "../solve/strategy.ts";
import { recourseBlocks, withConstantRecourse } from "./constant-recourse.ts";

const WORST_CORNER: Reduction = {
  name: "worst-corner",
  guarantee: "exact",
  reason:
    "Each uncertain parameter harms the constraints with recourse in one direction only. So one corner of the cover is the worst, and its recourse serves every scenario.",
};

function isBox(cover: CoverSpec, dimension: number): boolean {
  if (cover.kind === "groups") return cover.groups.every((group) => isBox(group.cover, group.coordinates.length));
  if (cover.kind === "budgeted") return cover.gamma >= dimension;
  return cover.kind === "box" || (cover.kind === "ball" && (cover.norm === Infinity || dimension === 1));
}

/** A box with an endless side has no corner there, and its recourse may have to grow for ever. */
function hasCorners({ cover, model, design = [] }: Task): boolean {
  if (cover.kind === "all") return model.coordinates.every((index) => rangeOf(model, index).every(Number.isFinite));
  return cover.kind !== "nominal" && isBox(cover, model.coordinates.length) && design.every(Number.isFinite);
}

/** Whether rows that share recourse agree on the worse end of every number. */
function shareWorstCorner(rows: readonly Requirement[], { variables }: Task): boolean {
  const [rising, falling] = [new Set<number>(), new Set<number>()];
  for (const { body, equality } of rows) {
    const numbers = variablesOf(body, hasRole(variables, "uncertain"));
    if (numbers.length === 0) continue;
    const { defined, slope } = propertiesOf(body, variables);
    if (equality || !defined) return false;
    for (const number of numbers) {
      const [least, most] = slope(number);
      if (!(most <= 0)) rising.add(number);
      if (!(least >= 0)) falling.add(number);
      if (rising.has(number) && falling.has(number)) return false;
    }
  }
  return true;
}

export const worstCorner: Reformulation = {
  name: WORST_CORNER.name,
  apply(task) {
    const declined = unlessAdjusting(task) ?? unless(hasCorners(task), "the cover is not a bounded box");
    if (declined) return declined;
    return recourseBlocks(task).every((rows) => shareWorstCorner(rows, task))
      ? withConstantRecourse(task, WORST_CORNER)
      : new Declined("some number can harm in either direction");
  },
};
