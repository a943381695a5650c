/** The restrictions of a task that make rules easy to find. */

import {
  copyVariables,
  EMPTY,
  ENTIRE,
  hasRole,
  hull,
  type Interval,
  propertiesOf,
  signOn,
  variablesOf,
} from "@irop/model";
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

/** The numbers with which every row rises, or every row falls, whatever the variables are. */
export function harmfulDirections({ rows, variables }: Task): Map<number, number> {
  const slopes = new Map<number, Interval>();
  for (const { body, equality } of rows) {
    const numbers = variablesOf(body, hasRole(variables, "uncertain"));
    const properties = numbers.length > 0 && !equality ? propertiesOf(body, variables) : undefined;
    for (const number of numbers)
      slopes.set(number, hull(slopes.get(number) ?? EMPTY, properties?.defined ? properties.slope(number) : ENTIRE));
  }
  return new Map(
    [...slopes].flatMap(([number, slope]) => (signOn(...slope) === 0 ? [] : [[number, signOn(...slope)]])),
  );
}
