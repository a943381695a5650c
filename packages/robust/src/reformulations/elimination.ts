/** Linear recourse is eliminated by projection, while the rows stay few. */

import { eliminateRecourse } from "@irop/compiler";
import { hasRecourse } from "@irop/model";
import { MOST_LISTED_ROWS } from "../measure/survival.ts";
import { adjusts, goalKindOf } from "../solve/facts.ts";
import { Declined, type Reformulation } from "../solve/strategy.ts";

/** The longest group of rows that is tried. A search gains little by a large projection, where a sample or a file needs it. */
const MOST_ROWS = { search: 200, sample: MOST_LISTED_ROWS, export: 10 * MOST_LISTED_ROWS };

export const elimination: Reformulation = {
  name: "recourse-elimination",
  apply(task, purpose) {
    const isAny = task.cover.kind === "any";
    if (!(isAny ? hasRecourse(task.model) : adjusts(task))) return new Declined("there is no free recourse");
    const kind = goalKindOf(task);
    if (kind === "jumps" || kind === "share" || kind === "service in probability")
      return new Declined("each scenario has recourse of its own");
    const most = MOST_ROWS[purpose === "export" ? purpose : isAny ? "sample" : "search"];
    return eliminateRecourse(task, most) ?? new Declined("the recourse is not linear, or its projection is too large");
  },
};
