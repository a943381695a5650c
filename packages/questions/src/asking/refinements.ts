/** What is done with an answer once its merit is settled. None of it can lower the merit, and each new plan is verified. */

import { meritTask, objectiveTask, outermostEnd, planVariables, type Task } from "@irop/compiler";
import {
  addAuxiliary,
  atNominal,
  copyVariables,
  DEFAULT_GAPS,
  type Expr,
  hasIntegers,
  indicesWithRole,
  mentions,
  type Point,
  SOLVER_TOLERANCE,
  substituter,
  variable,
  variableCost,
  withValues,
} from "@irop/model";
import type { Gaps } from "@irop/optimise";
import { extended } from "@irop/relaxation";
import { type Answer, adjusts, hasChoice, type Incumbent, solveTask, TaskOracle, timeFor } from "@irop/robust";
import type { Session } from "@irop/solvers";

export const REFINING_GAPS: Gaps = { convex: DEFAULT_GAPS.convex / 10, branching: DEFAULT_GAPS.branching };

/** The task with the cover of an answer held as it is. */
export function onCoverOf(task: Task, { reduced, answer }: Incumbent): Task | undefined {
  const design = reduced.cover.design.map((index) => answer?.point[index] ?? 0);
  const base = { ...task, model: reduced.task.model };
  if (reduced.task.cover.kind === "all" || (reduced.cover.radius && design[0] === Infinity))
    return { ...base, cover: { kind: "all" } };
  const isHoldable = design.every(Number.isFinite) || reduced.task.cover.kind === "box";
  return isHoldable && reduced.task.cover.kind !== "any" ? { ...base, cover: reduced.task.cover, design } : undefined;
}

/** The answer's point with the plan of another. */
function withPlanOf({ answer, reduced }: Incumbent, other: Answer): Point {
  const point = (answer as Answer).point.slice();
  point.set(other.point.subarray(0, planVariables(reduced.task.model).count));
  return point;
}

/** Takes the plan that is best for a task on the answer's own cover, and says whether the record has it. */
export function breakTie(tied: Task, incumbent: Incumbent, session: Session, from?: Point): boolean {
  const { point: before, value } = incumbent.answer as Answer;
  const start = extended((from ?? before).subarray(0, planVariables(tied.model).count), tied);
  const { answer, isEndless } = solveTask(tied, session, { gaps: REFINING_GAPS, start });
  if (!answer || isEndless) return false;
  const point = withPlanOf(incumbent, answer);
  incumbent.prefer({ point, value, certificate: answer.certificate });
  return incumbent.answer?.point === point;
}

/** A radius that keeps growing has no limit if some one decision survives all of U. */
export function confirmUnbounded(task: Task, incumbent: Incumbent, session: Session): void {
  const { radius } = incumbent.reduced.cover;
  if (incumbent.state !== "diverging" || !radius) return;
  const everywhere = objectiveTask({ ...task, model: incumbent.reduced.task.model, cover: { kind: "all" } }, undefined);
  const { best } = solveTask(everywhere, timeFor("tie-break", session), { gaps: REFINING_GAPS });
  if (best === undefined) return;
  incumbent.offer({
    ...best,
    point: withValues(withPlanOf(incumbent, best), [radius.index], () => Infinity),
    value: -Infinity,
  });
  if (incumbent.best?.value === -Infinity) incumbent.diverge(true);
}

/** Among decisions of equal merit, the one with the best worst case of the first objective that has a budget. */
export function preferBestWorstCase(task: Task, incumbent: Incumbent, session: Session): void {
  const {
    answer,
    reduced,
    duals: { multipliers },
  } = incumbent;
  const budget = task.rows.find(({ objective }) => objective !== undefined);
  const held = onCoverOf(task, incumbent);
  const isStopped = session.expired || (incumbent.ranOutOfTime && hasIntegers(task.model));
  if (!answer || !budget || !held || isStopped || incumbent.state === "diverging" || !hasChoice(task)) return;
  // A budget with a multiplier is spent in full: a plan that left some of it could buy more merit, short of the whole range.
  const isWhole = reduced.cover.radius && -answer.value >= reduced.cover.radius.full;
  const row = reduced.task.rows.findIndex(({ objective }) => objective === budget.objective);
  if ((multipliers?.[row] ?? 0) > 0 && answer.value !== 0 && !isWhole) return;
  breakTie(objectiveTask(held, budget.objective), incumbent, timeFor("tie-break", session));
}

/** Among robust plans of equal worst case, the one that is best at ū. Its recourse there is a copy of its own. */
export function preferBestNominal(task: Task, incumbent: Incumbent, session: Session): void {
  const { model, level, which = 0 } = task;
  const { answer } = incumbent;
  if (
    !answer ||
    level === undefined ||
    !incumbent.meetsBound ||
    session.expired ||
    session.settings.brief ||
    !hasChoice(task)
  )
    return;
  const ceilingsOf = (ceiling: number): Task["ceilings"] =>
    model.objectives.map((_, k) => (k === which ? ceiling : undefined));
  const worst = answer.point[level];
  // The solver gets its tolerance, and the verifier the claim as it stands.
  const base = {
    ...meritTask(model, ceilingsOf(worst + SOLVER_TOLERANCE * Math.abs(worst))),
    ceilings: ceilingsOf(worst),
  };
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
  breakTie(tied, incumbent, timeFor("tie-break", session));
}

/** The search keeps the sides of a box finite. Those that the decision can do without go out to the ends of U. */
export function openEnds(incumbent: Incumbent, session: Session): void {
  const { answer, reduced } = incumbent;
  const { task, cover } = reduced;
  const isOpen = task.model.merit.kind === "probability" || incumbent.state === "unbounded";
  if (!answer || task.cover.kind !== "box" || cover.radius || !isOpen || adjusts(task)) return;
  const oracle = new TaskOracle(incumbent, session);
  for (const [k, index] of cover.design.entries()) {
    const end = outermostEnd(task, k);
    const { point } = incumbent.answer as Answer;
    const wider = withValues(point, [index], () => end);
    const certificate = point[index] === end || session.expired ? undefined : oracle.proofOf(wider);
    if (certificate) incumbent.prefer({ point: wider, value: answer.value, certificate });
  }
}
