/** What is done with an answer once its merit is settled. None of it can lower the merit, and each new plan is verified. */

import { meritTask, objectiveTask, type Task } from "@irop/compiler";
import {
  addAuxiliary,
  atNominal,
  copyVariables,
  DEFAULT_GAPS,
  type Expr,
  hasIntegers,
  indicesWithRole,
  mentions,
  rangeOf,
  SOLVER_TOLERANCE,
  substituter,
  variable,
  variableCost,
  withValues,
} from "@irop/model";
import type { Gaps } from "@irop/optimise";
import { extended } from "@irop/relaxation";
import type { Session } from "@irop/solvers";
import { type Answer, adjusts, TaskOracle } from "../oracles/task-oracle.ts";
import { solveTask } from "../solve/solve-task.ts";
import type { Solved } from "../solve/task-search.ts";

export const REFINING_GAPS: Gaps = { convex: DEFAULT_GAPS.convex / 10, branching: DEFAULT_GAPS.branching };

/** Each refinement may take as long again as the run so far, within reason. */
export const refiningSeconds = (session: Session, least: number): number =>
  Math.min(10, Math.max(least, session.seconds));

/** The task with the cover of an answer held as it is. */
export function onCoverOf(task: Task, { reduced, answer }: Solved): Task | undefined {
  const design = reduced.cover.design.map((index) => answer?.point[index] ?? 0);
  const own = { ...task, model: reduced.task.model };
  if (reduced.task.cover.kind === "all" || (reduced.cover.radius && design[0] === Infinity))
    return { ...own, cover: { kind: "all" } };
  const isHoldable = design.every(Number.isFinite) || reduced.task.cover.kind === "box";
  return isHoldable && reduced.task.cover.kind !== "any" ? { ...own, cover: reduced.task.cover, design } : undefined;
}

/** The answer with the plan of another, which has been verified on the same cover. */
function withPlanOf(solved: Solved, other: Solved): Solved {
  const answer = solved.answer as Answer;
  if (!other.answer || other.unbounded || (other.answer.doubt && !answer.doubt)) return solved;
  const point = answer.point.slice();
  point.set(other.answer.point.subarray(0, solved.reduced.task.model.variables.count));
  return { ...solved, answer: { ...answer, point } };
}

/** A radius that keeps growing has no limit if some one decision survives all of U. */
export function withUnboundedConfirmed(task: Task, solved: Solved, session: Session): Solved {
  const { radius } = solved.reduced.cover;
  if (solved.unbounded !== "seen" || !radius || !solved.answer) return solved;
  const other = solveTask(
    objectiveTask({ ...task, cover: { kind: "all" } }, undefined),
    session.within(refiningSeconds(session, 1)),
    { gaps: REFINING_GAPS },
  );
  if (other.answer === undefined || other.answer.doubt) return solved;
  const { point } = withPlanOf(solved, other).answer as Answer;
  return {
    ...solved,
    unbounded: "proven",
    answer: { point: withValues(point, [radius.index], () => Infinity), value: -Infinity },
  };
}

const hasChoice = ({ variables }: Task): boolean =>
  indicesWithRole(variables, "var").some((index) => variables.lower[index] < variables.upper[index]);

/** Among decisions of equal merit, the one with the best worst case of the first objective that has a budget. */
export function withBestWorstCase(task: Task, solved: Solved, session: Session): Solved {
  const { answer, reduced, multipliers } = solved;
  const budget = task.rows.find(({ objective }) => objective !== undefined);
  const held = onCoverOf(task, solved);
  const isStopped = session.expired || (solved.ranOutOfTime && hasIntegers(task.model));
  if (!answer || !budget || !held || isStopped || solved.unbounded === "seen" || !hasChoice(task)) return solved;
  // A budget with a multiplier is spent in full: a plan that left some of it could buy more merit.
  if ((multipliers?.[reduced.task.rows.indexOf(budget)] ?? 0) > 0 && answer.value !== 0) return solved;
  const tied = objectiveTask(held, budget.objective);
  const start = extended(answer.point.subarray(0, task.variables.count), tied);
  return withPlanOf(
    solved,
    solveTask(tied, session.within(refiningSeconds(session, 1)), { gaps: REFINING_GAPS, start }),
  );
}

/** Among robust plans of equal worst case, the one that is best at ū. Its recourse there is a copy of its own. */
export function withBestNominal(task: Task, solved: Solved, session: Session): Solved {
  const { model, level, which = 0 } = task;
  const { answer } = solved;
  if (!answer || level === undefined || !solved.closed || session.expired || session.settings.brief || !hasChoice(task))
    return solved;
  const ceiling = answer.point[level] + SOLVER_TOLERANCE * Math.abs(answer.point[level]);
  const base = meritTask(
    model,
    model.objectives.map((_, k) => (k === which ? ceiling : undefined)),
  );
  const variables = copyVariables(base.variables);
  const copies = new Map(
    indicesWithRole(variables, "recourse").map((index) => [
      index,
      addAuxiliary(variables, "recourse", variables.lower[index], variables.upper[index], answer.point[index]),
    ]),
  );
  for (const [index, copy] of copies) variables.integer[copy] = variables.integer[index];
  const copied = substituter((index) => (copies.has(index) ? variable(copies.get(index) as number) : undefined));
  const nominal = (body: Expr): Expr => atNominal(variables)(copied(body));
  const rows = model.constraints
    .filter(({ body }) => mentions(body, (index) => copies.has(index)))
    .map((row) => ({ ...row, body: nominal(row.body) }));
  const tied = {
    ...base,
    variables,
    cover: task.cover,
    design: task.design,
    rows: [...base.rows, ...rows],
    objective: nominal(variableCost(model.objectives[which])),
  };
  const start = extended(answer.point.subarray(0, model.variables.count), tied);
  return withPlanOf(
    solved,
    solveTask(tied, session.within(refiningSeconds(session, 0.5)), { gaps: REFINING_GAPS, start }),
  );
}

/** The search keeps the sides of a box finite. Those that the decision can do without go out to the ends of U. */
export function withOpenEnds(solved: Solved, session: Session): Solved {
  const { answer, reduced } = solved;
  const { task, cover } = reduced;
  const isOpen = task.model.merit.kind === "probability" || solved.unbounded === "proven";
  if (!answer || task.cover.kind !== "box" || cover.radius || !isOpen || adjusts(task)) return solved;
  const oracle = new TaskOracle(reduced, session);
  let { point } = answer;
  for (const [k, index] of cover.design.entries()) {
    const end = rangeOf(task.model, task.model.coordinates[k >> 1])[k % 2];
    const wider = withValues(point, [index], () => end);
    if (point[index] !== end && !session.expired && oracle.holds(wider)) point = wider;
  }
  return { ...solved, answer: { ...answer, point } };
}
