/** What the reformulations share that show free recourse to gain nothing by waiting. */

import { type Reduction, type Task, withRules } from "@irop/compiler";
import { hasRole, linkedGroups, type Requirement, variablesOf } from "@irop/model";

const recourseIn = ({ body }: Requirement, { variables }: Task): number[] =>
  variablesOf(body, hasRole(variables, "recourse"));

/** The rows with recourse, in groups that share none. */
export const recourseBlocks = (task: Task): Requirement[][] => linkedGroups(task.rows, (row) => recourseIn(row, task));

/** A constant rule is its own variable, so the rows stay as they are, and with them the nominal basis. */
export function withConstantRecourse(task: Task, reduction: Reduction): Task {
  const constant = new Map(task.rows.flatMap((row) => recourseIn(row, task)).map((index) => [index, []]));
  return { ...withRules(task, constant), rows: task.rows, reductions: [...task.reductions, reduction] };
}
