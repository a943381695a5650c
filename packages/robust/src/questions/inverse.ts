/** The inverse question: budgets first, then the search for the greatest merit, then the refinements and comparisons. */

import {
  hasMeritFormula,
  meritTask,
  objectiveTask,
  ownDecisionsOf,
  type Reduction,
  type Task,
  withFixed,
} from "@irop/compiler";
import {
  DEFAULT_GAPS,
  hasIntegers,
  hasRadius,
  hasRecourse,
  indicesWithRole,
  type Model,
  ownDecisions,
  type Point,
  RESOLUTION,
  ROUNDING,
  withCover,
  withValues,
} from "@irop/model";
import { meets } from "@irop/optimise";
import type { Session } from "@irop/solvers";
import type { Answer } from "../oracles/task-oracle.ts";
import { solveTask } from "../solve/solve-task.ts";
import { type Solved, type TaskOptions, TaskSearch } from "../solve/task-search.ts";
import { solveAnySet, withSurvived } from "./any-set.ts";
import { type Budgets, findBudgets } from "./budgets.ts";
import { described } from "./description.ts";
import { solveEstimated } from "./estimated.ts";
import type { Findings } from "./findings.ts";
import { gapsFor, type Inquiry, withoutAnswer } from "./inquiry.ts";
import { meritOf } from "./merit.ts";
import { isLinearModel } from "./model-class.ts";
import { refiningSeconds, withBestWorstCase, withOpenEnds, withUnboundedConfirmed } from "./refinements.ts";

type Found = Pick<Findings, "solved" | "reductions" | "survived">;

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
function startFor(task: Task, { plan }: Budgets, { session, memory }: Inquiry): Point | Solved {
  const { model, variables } = task;
  const point =
    plan && model.fixed.size > 0 ? withValues(plan, [...model.fixed.keys()], (index) => variables.start[index]) : plan;
  if (
    point &&
    task.rows.every((row) => (model.fixed.size === 0 && row.objective === undefined) || meets(row, point, variables))
  )
    return point;
  const near = memory.neighbour && borrowed(task, memory.neighbour.point);
  if (near) return near;
  const first = task.rows.find(({ objective }) => objective !== undefined)?.objective;
  const solve = (which: number | undefined, own: Session): Solved =>
    solveTask(objectiveTask({ ...task, cover: { kind: "nominal" } }, which), own, {
      gaps: { convex: 0.1, branching: 0.5 },
    });
  // An objective to follow helps a local solver into a tight budget.
  const guided = first === undefined || plan || isLinearModel(model) ? undefined : solve(first, session.share(0.3));
  const solved =
    guided && (guided.bound === Infinity || (guided.answer && !guided.unbounded)) ? guided : solve(undefined, session);
  return solved.answer?.point ?? solved;
}

const SAMPLING: Reduction = {
  name: "sampling",
  guarantee: "conservative",
  reason:
    "This merit has no closed form on this cover. A local search maximises an estimate of it, and fresh samples give the figure reported.",
};

function maximiseMerit(task: Task, session: Session, options: TaskOptions): Found {
  const { model } = task;
  if (model.coordinates.length === 0 && !hasRadius(model.cover) && model.merit.kind !== "expression") {
    const cover = { kind: "ball", norm: Infinity } as const;
    return { solved: solveTask({ ...task, model: withCover(model, cover), cover }, session, options) };
  }
  if (task.cover.kind === "any") return solveAnySet(task, session, options);
  return hasMeritFormula(task)
    ? { solved: solveTask(task, session, options) }
    : { solved: solveEstimated(task, true, session, options), reductions: [SAMPLING] };
}

/** How robust the nominal optimum is as it stands, if that is quick to find out. */
function comparePlan(
  task: Task,
  { plan }: Budgets,
  solved: Solved,
  start: Point,
  session: Session,
): Findings["nominalPlan"] {
  const { model } = task;
  if (plan === undefined || model.fixed.size > 0 || session.settings.brief) return undefined;
  if (!task.rows.every((row) => row.objective === undefined || meets(row, plan, task.variables)))
    return { point: plan };
  const { point } = solved.answer as Answer;
  if (solved.closed && ownDecisions(model.variables).every((index) => plan[index] === point[index]))
    return { point: plan, merit: meritOf(solved, session).merit?.value };
  if (solved.seed && start === plan && !model.ruled)
    return { point: plan, merit: meritOf({ ...solved, answer: solved.seed, bound: -Infinity }, session).merit?.value };
  const held = { ...task, variables: withFixed(task.variables, ownDecisionsOf(model, plan)) };
  const own = maximiseMerit(held, session.within(refiningSeconds(session, 1) / 3), {
    gaps: { convex: DEFAULT_GAPS.branching, branching: 10 * DEFAULT_GAPS.branching },
    start: plan,
  });
  // A search creeps towards a radius of 0, and its bound is there long before.
  if (
    model.merit.kind === "radius" &&
    own.solved?.answer &&
    own.solved.bound >= -RESOLUTION * Math.min(1, -(solved.answer as Answer).value)
  )
    return { point: plan, merit: 0 };
  return {
    point: plan,
    merit: own.survived?.value ?? (own.solved?.closed ? meritOf(own.solved, session).merit?.value : undefined),
  };
}

/** The share of the time that the budgets of a two-stage model get at first, if integers may make their proof long. */
const FIRST_SHARE = 0.25;

/** An answer first: a nominal optimum that is not yet proven sets the budget, and is taken up again if time is left. */
export function answerInverse(model: Model, inquiry: Inquiry): Findings {
  if (!hasRecourse(model) || !hasIntegers(model)) return withinBudgets(model, inquiry, 1);
  const first = withinBudgets(model, inquiry, FIRST_SHARE);
  if (!(first.solved?.answer ? first.budgets?.ranOutOfTime && first.solved.closed : first.solved?.ranOutOfTime))
    return first;
  if (!first.solved?.answer) return withinBudgets(model, inquiry, 1);
  const budgets = findBudgets(model, inquiry.session, inquiry.memory.nominal);
  const isSame = (ceiling: number | undefined, k: number): boolean =>
    ceiling === undefined || Math.abs(ceiling - (budgets.ceilings[k] ?? 0)) <= ROUNDING * Math.abs(ceiling);
  if (!budgets.proven) return first;
  if (first.budgets?.ceilings.every(isSame))
    return { ...first, budgets: { ...budgets, ceilings: first.budgets.ceilings } };
  const second = withinBudgets(model, { ...inquiry, publish: () => undefined }, 1);
  return second.solved?.answer && !second.solved.answer.doubt ? second : first;
}

/** The share of the usual samples that measure an answer on the way. */
const INTERIM_EFFORT = 1 / 8;

function withinBudgets(model: Model, inquiry: Inquiry, share: number): Findings {
  const { session, memory, publish } = inquiry;
  const gaps = gapsFor(model, session);
  // While the nominal problem is being solved, its best plan so far is an answer already.
  const provisional = (budgets: Budgets): Findings => {
    const task = meritTask(model, budgets.ceilings);
    const isQuick = model.fixed.size === 0 && hasRadius(model.cover) && !hasRecourse(model) && isLinearModel(model);
    return {
      model,
      budgets,
      solved: isQuick ? new TaskSearch(task, session, { gaps, start: budgets.plan }).seed().current(false) : undefined,
    };
  };
  const budgets = findBudgets(
    model,
    session.share(share),
    memory.nominal,
    hasIntegers(model) ? (current) => publish(() => provisional(current())) : undefined,
  );
  if (budgets.failure) return withoutAnswer(model, budgets.failure, session);
  const task = meritTask(model, budgets.ceilings);
  const start = startFor(task, budgets, inquiry);
  if (!(start instanceof Float64Array)) return withoutAnswer(model, start, session, budgets);
  const onChange = (current: () => Solved): void =>
    publish(() => {
      const solved = current();
      const needsMeasure = solved.answer && solved.reduced.task.cover.kind === "any";
      return {
        model,
        budgets,
        solved,
        ...(needsMeasure && withSurvived(task, solved, session.within(0), INTERIM_EFFORT)),
      };
    });
  const basis = memory.neighbour?.basis ?? (model.fixed.size === 0 ? budgets.basis : undefined);
  const found = {
    model,
    budgets,
    ...maximiseMerit(task, session, {
      gaps,
      start,
      basis,
      prices: budgets.prices,
      leeway: budgets.leeway,
      guess: memory.neighbour?.radius,
      onChange,
    }),
  };
  if (!found.solved?.answer) return found;
  publish(() => found);
  const { radius } = found.solved.reduced.cover;
  const { point } = found.solved.answer;
  memory.neighbour = { radius: radius && point[radius.index], basis: radius && found.solved.basis, point };
  const solved = withOpenEnds(
    withBestWorstCase(task, withUnboundedConfirmed(task, found.solved, session), session),
    session,
  );
  const findings = { ...found, solved };
  return {
    ...findings,
    ...described(task, findings, session),
    nominalPlan: comparePlan(task, budgets, solved, start, session),
  };
}
