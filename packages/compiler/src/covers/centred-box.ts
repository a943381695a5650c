/** A box with ū at its centre, as for tolerances. Its design is the upper end of each coordinate, and the lower is the mirror image. */

import { addAuxiliary, constant, ENTIRE, nameOf, subtract, variable } from "@irop/model";
import type { Task } from "../task/task.ts";
import { boxCover, type Ends, likelyRange, outermostEnd, startingWidth, towardsCentre } from "./box.ts";
import type { Cover, ProblemBuilder } from "./cover.ts";

export function centredBox(builder: ProblemBuilder, task: Task): Cover {
  const held = task.design;
  const { model, variables } = builder;
  const {
    coordinates,
    variables: { start },
  } = model;
  const design = coordinates.map((index, k) => {
    const likely = model.merit.kind === "probability" ? likelyRange(model, index) : ENTIRE;
    const most = Math.min(outermostEnd(task, k), Math.max(likely[1], 2 * start[index] - likely[0]));
    const first = Math.min(most, start[index] + startingWidth(model, index));
    return addAuxiliary(variables, `${nameOf(variables, index)}.upper`, start[index], most, first);
  });
  const ends = coordinates.map((index, k): Ends => {
    const upper = held ? constant(held[k]) : variable(design[k]);
    return [held ? constant(2 * start[index] - held[k]) : subtract(2 * start[index], upper), upper];
  });
  return { ...boxCover(ends, builder, !held), design, shrink: towardsCentre(design, (k) => start[coordinates[k]]) };
}
