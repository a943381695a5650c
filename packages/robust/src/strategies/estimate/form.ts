/** What the methods for a merit with no formula say of a task. */

import type { Task } from "@irop/compiler";
import { hasRole, mentions } from "@irop/model";
import { reducedOf } from "../../solve/facts.ts";
import type { Form } from "../../solve/strategy.ts";

const SAMPLED_SET =
  "The merit of a decision is the measure of all that it survives. A local search maximises an estimate of it, and fresh samples give the figure reported.";

/** Whether the set of `cover any` is known only through recourse problems. */
export const hasUnlistedRows = ({ cover, rows, variables }: Task): boolean =>
  cover.kind === "any" && rows.some(({ body }) => mentions(body, hasRole(variables, "recourse")));

export const estimateForm = (task: Task, name: string, reason = SAMPLED_SET): Form => ({
  reductions: [{ name, guarantee: "conservative", reason }, ...reducedOf(task).reductions],
  obstacle: "The merit has no formula: it is measured for each decision during the solve.",
});
