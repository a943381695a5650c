/** Names a small set of rows that cannot hold together. */
import { nominalTask, objectiveTask, type Task, withFixed } from "@irop/compiler";
import { type Model, type Requirement, requirementsOf } from "@irop/model";
import { leastConflict } from "@irop/optimise";
import type { Session } from "@irop/solvers";
import { solveTask } from "../solve/solve-task.ts";

const SECONDS = 5;

function isShownInfeasible(task: Task, session: Session): boolean {
  if (session.expired) return false;
  const { bound, answer } = solveTask(task, session, { gaps: { convex: 1, branching: 1 } });
  return bound === Infinity && answer === undefined;
}

export const failsAtNominal = (model: Model, session: Session): boolean =>
  isShownInfeasible(nominalTask(model, undefined, withFixed(model.variables, model.fixed)), session.within(SECONDS));

/** The task must be infeasible. A test that is not settled in time keeps its rows, so the answer is always a true conflict. */
export function findConflict(task: Task, whole: Session): string[] {
  const session = whole.within(SECONDS);
  const isInfeasible = (rows: readonly Requirement[]): boolean => {
    const model = {
      ...task.model,
      ruled: undefined,
      constraints: rows.filter(({ objective }) => objective === undefined),
    };
    const ceilings = task.ceilings.map((ceiling, k) =>
      rows.some(({ objective }) => objective === k) ? ceiling : undefined,
    );
    return isShownInfeasible(objectiveTask({ ...task, model, ceilings, rows }, undefined), session);
  };
  return [
    ...new Set(leastConflict(requirementsOf(task.model, task.ceilings), isInfeasible, session).map(({ name }) => name)),
  ];
}
