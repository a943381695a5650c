/** Names a small set of rows that cannot hold together. */
import { meritTask, nominalTask, objectiveTask, type Task } from "@irop/compiler";
import { type Model, type Requirement, requirementsOf } from "@irop/model";
import { leastConflict } from "@irop/optimise";
import { solveTask, timeFor } from "@irop/robust";
import type { Session } from "@irop/solvers";

function isShownInfeasible(task: Task, session: Session): boolean {
  return !session.expired && solveTask(task, session, { gaps: { convex: 1, branching: 1 } }).state === "infeasible";
}

export const failsAtNominal = (model: Model, session: Session): boolean =>
  isShownInfeasible(nominalTask(meritTask(model, []), undefined), timeFor("conflict", session));

/** The task must be infeasible. A test that is not settled in time keeps its rows, so the answer is always a true conflict. */
export function findConflict(task: Task, whole: Session): readonly Requirement[] {
  const session = timeFor("conflict", whole);
  const isInfeasible = (rows: readonly Requirement[]): boolean => {
    const model = { ...task.model, constraints: rows.filter(({ objective }) => objective === undefined) };
    const ceilings = task.ceilings.map((ceiling, k) =>
      rows.some(({ objective }) => objective === k) ? ceiling : undefined,
    );
    return isShownInfeasible(
      objectiveTask(
        { ...meritTask(model, ceilings), cover: task.cover, design: task.design, serviceLevel: task.serviceLevel },
        undefined,
      ),
      session,
    );
  };
  return leastConflict(requirementsOf(task.model, task.ceilings), isInfeasible, session);
}
