/** Lemma 2.7: a cover is bounded if U is, or if some constraint grows without limit in each direction in which U is not. */

import { copyVariables, nameOf, propertiesOf, rangeOf } from "@irop/model";
import type { Reduction, Task } from "../task/task.ts";

/** A row whose slope stays away from 0 far out in that direction. */
function growingRow(task: Task, coordinate: number, direction: number): string | undefined {
  const far = copyVariables(task.variables);
  const from = far.start[coordinate] + direction * 100 * far.scale[coordinate];
  [far.lower[coordinate], far.upper[coordinate]] = direction > 0 ? [from, Infinity] : [-Infinity, from];
  return task.rows.find(({ body }) => direction * propertiesOf(body, far).slope(coordinate)[direction > 0 ? 0 : 1] > 0)
    ?.name;
}

export function boundedness(task: Task): Reduction | undefined {
  const { model, variables } = task;
  const record = (cause: string): Reduction => ({
    name: "boundedness",
    guarantee: "exact",
    reason: `${cause}, so the cover is bounded (Lemma 2.7).`,
  });
  if (model.coordinates.every((index) => rangeOf(model, index).every(Number.isFinite)))
    return record("The range of the uncertain data is bounded");
  if (model.coordinates.length !== 1) return undefined;
  const [only] = model.coordinates;
  const causes = [-1, 1].map((direction) => {
    const way = direction > 0 ? "rises" : "falls";
    if (Number.isFinite(rangeOf(model, only)[direction > 0 ? 1 : 0]))
      return `the range ends as ${nameOf(variables, only)} ${way}`;
    const row = growingRow(task, only, direction);
    return row && `"${row}" grows without limit as ${nameOf(variables, only)} ${way}`;
  });
  return causes.includes(undefined) ? undefined : record(`For any decision ${causes.join(", and ")}`);
}
