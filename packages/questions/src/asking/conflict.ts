/** Names a small set of rows that cannot hold together. */

import { meritTask, nominalTask, objectiveTask, type Task } from "@irop/compiler";
import { type Model, type Requirement, requirementsOf } from "@irop/model";
import { leastConflict } from "@irop/optimise";
import { solveTask, timeFor } from "@irop/robust";
import type { Session } from "@irop/solvers";
import { nominalProgram } from "./nominal-program.ts";

function isShownInfeasible(task: Task, session: Session): boolean {
  return !session.expired && solveTask(task, session, { gaps: { convex: 1, branching: 1 } }).state === "infeasible";
}

export const failsAtNominal = (model: Model, session: Session): boolean =>
  isShownInfeasible(nominalTask(meritTask(model, []), undefined), timeFor("conflict", session));

/** With more, the ray of one linear program names the suspects. It is seldom far from a least conflict. */
const MANY_ROWS = 100;

function inRay(task: Task, session: Session): ReadonlySet<string> | undefined {
  const program = nominalProgram(task);
  if (program === undefined) return undefined;
  program.lp.integer.fill(0);
  const { status, duals } = session.solveLinear(program.lp);
  return status === "infeasible" && duals ? program.namesIn(duals) : undefined;
}

/** The task must be infeasible, and `shown` may name the rows of a proof. A test that is not settled in time keeps its rows, so the answer is always a true conflict. */
export function findConflict(task: Task, whole: Session, shown?: ReadonlySet<string>): readonly Requirement[] {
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
  const all = requirementsOf(task.model, task.ceilings);
  const names = all.length > MANY_ROWS ? (shown ?? inRay(task, session)) : undefined;
  const suspects = names && all.filter(({ name }) => names.has(name));
  if (!suspects) return leastConflict(all, isInfeasible, session);
  return suspects.length > MANY_ROWS ? suspects : leastConflict(suspects, isInfeasible, session);
}
