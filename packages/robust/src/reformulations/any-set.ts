/** The paper's three lemmas, which make `cover any` an interval where they hold for one uncertain parameter. */

import { reduceAnySet } from "@irop/compiler";
import { hasRole, mentions } from "@irop/model";
import { Declined, type Reformulation } from "../solve/strategy.ts";

export const anySet: Reformulation = {
  name: "convex-set",
  apply(task) {
    const { cover, rows, variables } = task;
    if (cover.kind !== "any" || task.objective) return new Declined("no set of free shape is sought");
    if (rows.some(({ body }) => mentions(body, hasRole(variables, "recourse"))))
      return new Declined("free recourse is left");
    return reduceAnySet(task);
  },
};
