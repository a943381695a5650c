/** The restrictions of a task that make rules easy to find. */

import { copyVariables, ENTIRE } from "@irop/model";
import { type GivenSlopes, type RulePattern, rulesFor } from "../task/rules.ts";
import type { Task } from "../task/task.ts";

/** The cover as if U did not cut it, which is conservative. */
export function withoutRanges(task: Task): Task {
  const variables = copyVariables(task.variables);
  for (const index of task.model.coordinates) [variables.lower[index], variables.upper[index]] = ENTIRE;
  return { ...task, variables, ignoresRanges: true };
}

/** Free recourse gives way to rules. */
export function withRules(task: Task, pattern: RulePattern, given?: GivenSlopes): Task {
  const { variables, formulas, bounds, applied } = rulesFor(task.variables, pattern, "auxiliary", given);
  const rows = [...task.rows.map((row) => ({ ...row, body: applied(row.body) })), ...bounds];
  const restricted = { ...task, variables, rows, rules: formulas };
  // With its slopes given and no range, a row rises in proportion to the radius.
  return given ? withoutRanges(restricted) : restricted;
}
