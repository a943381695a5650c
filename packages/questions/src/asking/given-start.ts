/** The plan in use, which `--start` gives. */

import { decisionsOf, meritTask, nominalTask, type Task, withFixed } from "@irop/compiler";
import { listed } from "@irop/dsl";
import {
  evaluate,
  fixFault,
  formatNumber,
  hasRole,
  type Model,
  mentions,
  type Point,
  type Row,
  WARM_UP_GAPS,
  withValues,
} from "@irop/model";
import { meets } from "@irop/optimise";
import { solveTask, timeFor } from "@irop/robust";
import type { Session } from "@irop/solvers";
import { findConflict } from "./conflict.ts";

/** The plan of `--start` as a point of a task, with its recourse not yet chosen. Decisions that are held keep their values. */
export function statedStart({ model, variables }: Task): Point | undefined {
  if (model.start === undefined) return undefined;
  const slopes = model.start.slopes.map((value, k): [number, number] => [model.variables.count + k, value]);
  const values = new Map([...model.start.values, ...slopes].filter(([index]) => !model.fixed.has(index)));
  return withValues(
    variables.start.slice(0, variables.count),
    [...values.keys()],
    (index) => values.get(index) as number,
  );
}

/** A start may name only some of the decisions. */
const namedIn = ({ variables, start }: Model, point: Point): Map<number, number> =>
  new Map([...decisionsOf(variables, point)].filter(([index]) => start?.values.has(index)));

function whyNot(task: Task, point: Point, session: Session): string {
  const { variables, start } = task.model;
  const isOpen = (index: number): boolean =>
    hasRole(task.variables, "recourse")(index) ||
    (index < variables.count && hasRole(variables, "var")(index) && !start?.values.has(index));
  const isPlain = ({ body }: Row): boolean => !mentions(body, isOpen);
  const broken = task.rows.filter((row) => isPlain(row) && !meets(row, point, task.variables));
  const excess = ({ name, body }: Row): string => `"${name}" by ${formatNumber(Math.abs(evaluate(body, point)))}`;
  if (broken.length > 0) return `in the nominal scenario it breaks ${listed(broken.map(excess), "and", 4)}`;
  const fixed = new Map([...task.model.fixed, ...namedIn(task.model, point)]);
  const conflict = findConflict(nominalTask(meritTask({ ...task.model, fixed }, task.ceilings), undefined), session);
  return `in the nominal scenario no ${fixed.size < decisionsOf(variables, point).size ? "completion" : "recourse"} was found that meets ${listed([...new Set(conflict.map(({ name }) => `"${name}"`))], "and", 4)}`;
}

/** The plan of `--start` if it works at ū within the budget, and else a warning that says why not. */
export function givenStart(task: Task, session: Session): { point?: Point; warnings: string[] } {
  const stated = statedStart(task);
  if (stated === undefined) return { warnings: [] };
  const refusal = (cause: string): { warnings: string[] } => ({
    warnings: [`The plan to start from was passed over: ${cause}.`],
  });
  const named = namedIn(task.model, stated);
  for (const index of named.keys()) {
    const fault = fixFault(task.model.variables, index, stated[index]);
    if (fault) return refusal(fault.replace("cannot be fixed at", "cannot be").replace(/\.$/, ""));
  }
  // Rules that it does not come with are left to choose, and so are the decisions that it does not name.
  const isLeft = (index: number): boolean =>
    index < task.model.variables.count ? !task.model.start?.values.has(index) : !task.model.start?.slopes.length;
  const held = {
    ...task,
    variables: withFixed(
      task.variables,
      new Map([...decisionsOf(task.variables, stated)].filter(([index]) => !isLeft(index))),
    ),
  };
  const isPartial = named.size < decisionsOf(task.model.variables, stated).size;
  const { best } = solveTask(nominalTask(held, isPartial ? 0 : undefined), timeFor("guided start", session), {
    gaps: isPartial ? WARM_UP_GAPS : { convex: 1, branching: 1 },
    start: stated,
  });
  return best
    ? { point: best.point.slice(0, task.variables.count), warnings: [] }
    : refusal(whyNot(task, stated, session));
}
