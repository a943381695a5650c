/** The point from which the search for the greatest merit starts. */

import { nominalTask, statedRules, type Task } from "@irop/compiler";
import { indicesWithRole, type Point, withValues } from "@irop/model";
import { meets } from "@irop/optimise";
import { type Incumbent, isLinearModel, solveTask, timeFor } from "@irop/robust";
import type { Session } from "@irop/solvers";
import type { Budgets } from "./budgets.ts";
import type { Inquiry } from "./inquiry.ts";

/** The decisions of a neighbouring problem, if they work at ū in this one. */
function borrowed({ variables, rows }: Task, neighbour: Point): Point | undefined {
  const { lower, upper, integer, start, count } = variables;
  const decisions = indicesWithRole(variables, "var");
  const isAllowed = (index: number): boolean =>
    neighbour[index] >= lower[index] &&
    neighbour[index] <= upper[index] &&
    (integer[index] ? Number.isInteger : Number.isFinite)(neighbour[index]);
  const point = withValues(start.slice(0, count), decisions, (index) => neighbour[index]);
  return decisions.every(isAllowed) && rows.every((row) => meets(row, point, variables)) ? point : undefined;
}

/** Decisions that meet every row at ū: the nominal optimum if it does, or a neighbour's, or else any. */
export function startOf(task: Task, { plan }: Budgets, { session, memory }: Inquiry): Point | Incumbent {
  const { model, variables } = task;
  const held = [...model.fixed.keys(), ...(model.fixedSlopes ? (statedRules(model)?.slopes ?? []) : [])];
  const point = plan && held.length > 0 ? withValues(plan, held, (index) => variables.start[index]) : plan;
  if (
    point &&
    task.rows.every((row) => (model.fixed.size === 0 && row.objective === undefined) || meets(row, point, variables))
  )
    return point;
  const near = memory.neighbour && borrowed(task, memory.neighbour.point);
  if (near) return near;
  const first = task.rows.find(({ objective }) => objective !== undefined)?.objective;
  const solve = (which: number | undefined, time: Session): Incumbent =>
    solveTask(nominalTask(task, which), time, { gaps: { convex: 0.1, branching: 0.5 } });
  // An objective to follow helps a local solver into a tight budget.
  const guided =
    first === undefined || plan || isLinearModel(model) ? undefined : solve(first, timeFor("guided start", session));
  const isSettled = guided && (guided.state === "infeasible" || (guided.answer && !guided.isEndless));
  const found = isSettled ? guided : solve(undefined, session);
  return found.answer?.point ?? found;
}
