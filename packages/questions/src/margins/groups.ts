/** The constraints that have a margin. Those that share free recourse count as one. */

import { meritTask, type Task } from "@irop/compiler";
import { hasRole, linkedGroups, mentions, type Requirement, type Row, type Variables, variablesOf } from "@irop/model";

export interface MarginGroups {
  readonly groups: readonly (readonly Requirement[])[];
  /** The rows that no scenario changes. */
  readonly certain: readonly Requirement[];
}

export function marginGroupsOf({ rows, variables }: Task): MarginGroups {
  const recourseOf = ({ body }: Row): number[] => variablesOf(body, hasRole(variables, "recourse"));
  const linked = linkedGroups(
    rows.filter((row) => recourseOf(row).length > 0),
    recourseOf,
  );
  const all = [...rows.filter((row) => recourseOf(row).length === 0).map((row) => [row]), ...linked];
  const moves = (group: readonly Row[]): boolean =>
    group.some(({ body }) => mentions(body, hasRole(variables, "uncertain")));
  return { groups: all.filter(moves), certain: all.filter((group) => !moves(group)).flat() };
}

/** The task of the greatest radius for just these rows, with the rules of the task written into them. */
export function radiusTask({ model }: Task, variables: Variables, rows: readonly Requirement[]): Task {
  const plain = {
    variables,
    constraints: rows,
    merit: { kind: "radius" },
    fixed: new Map(),
    follows: undefined,
    start: undefined,
  } as const;
  return meritTask({ ...model, ...plain }, []);
}
