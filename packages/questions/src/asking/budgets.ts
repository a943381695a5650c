/** The nominal problem, and the limit that each budget puts on its objective. */

import { meritTask, nominalTask, withoutFixed } from "@irop/compiler";
import { fail } from "@irop/dsl";
import {
  above,
  type Budget,
  below,
  type Claim,
  costOfValue,
  DEFAULT_GAPS,
  evaluate,
  hasIntegers,
  hasRecourse,
  largestTerm,
  type Model,
  type Objective,
  type Point,
  ROUNDING,
  SOLVER_TOLERANCE,
  subtract,
  valueOfCost,
  variableCost,
} from "@irop/model";
import type { Gaps } from "@irop/optimise";
import { type Incumbent, isLinearModel, type SolveOptions, type Step, solveTask, timeFor } from "@irop/robust";
import type { Basis, Session } from "@irop/solvers";
import { statedStart } from "./given-start.ts";

export interface Budgets {
  /** For each objective: the value that its budget is measured from, and the most that its variable cost may be. */
  readonly optima: readonly (number | undefined)[];
  readonly ceilings: Claim["ceilings"];
  /** For each objective whose budget is measured from it, the point that attains the nominal optimum. */
  readonly points?: readonly (Point | undefined)[];
  readonly warnings: readonly string[];
  /** Whether every optimum that a ceiling rests on is known to within a small part of its budget. */
  readonly proven: boolean;
  readonly ranOutOfTime?: boolean;
  /** The nominal optimum of the first objective that was solved for. */
  readonly plan?: Point;
  readonly basis?: Basis;
  /** By constraint: what a unit of slack is worth to that objective. */
  readonly prices?: Float64Array;
  /** With one objective and no recourse: its ceiling, less the bound on the nominal optimum. */
  readonly budgetSlack?: number;
  /** Set when the nominal problem gave no point. */
  readonly failure?: Incumbent;
}

export const NO_BUDGETS: Budgets = { optima: [], ceilings: [], warnings: [], proven: true };

/** Incumbent nominal problems by objective, which a sweep over the budget keeps from point to point. */
export type NominalCache = Map<number, Incumbent>;

export const needsOptimum = (budget: Budget | undefined): boolean =>
  (budget?.kind === "absolute" || budget?.kind === "percent") && budget.reference === undefined;

export function allowanceOf({ budget }: Objective, optimum: number): number {
  if (budget?.kind !== "absolute" && budget?.kind !== "percent") return 0;
  return budget.kind === "absolute" ? budget.amount : (budget.amount / 100) * Math.abs(optimum);
}

/** An error in f* is an error in the budget, so the gap is measured against that. */
export function nominalGaps(model: Model, which: number): Gaps {
  const objective = model.objectives.at(which);
  const beside = (cost: number): number =>
    objective && needsOptimum(objective.budget) ? allowanceOf(objective, valueOfCost(objective, cost)) : Infinity;
  const { convex, branching } = DEFAULT_GAPS;
  return isLinearModel(model) ? { convex, branching: convex, beside } : { convex: 10 * convex, branching, beside };
}

/** An objective of lower priority is optimised with those before it held near their own optima. */
export function inOrderOfPriority(
  model: Model,
  last: number,
  solve: (model: Model, which: number) => Incumbent,
): Incumbent {
  let ranked = model;
  let isClosed = true;
  for (let which = model.objectives[0]?.concession ? 0 : last; ; which += 1) {
    const nominal = solve(ranked, which);
    // Its bound holds only for the ceilings that were set, and those rest on the optima before it.
    if (!isClosed && nominal.answer) nominal.withdrawBound();
    isClosed &&= nominal.meetsBound;
    const objective = model.objectives.at(which);
    if (which >= last || !objective?.concession || !nominal.answer || nominal.isEndless) return nominal;
    const { value } = nominal.answer;
    const ceiling =
      value +
      Math.max(objective.concession.absolute, objective.concession.relative * Math.abs(valueOfCost(objective, value)));
    ranked = {
      ...ranked,
      constraints: [
        ...ranked.constraints,
        { name: objective.name, body: subtract(variableCost(objective), ceiling), equality: false },
      ],
    };
  }
}

/** Whether the bracket on the optimum is small beside the budget. With no budget, it is enough that the search closed it. */
function isKnownWell({ answer, bound, meetsBound }: Incumbent, objective: Objective | undefined): boolean {
  const allowance =
    answer && objective && needsOptimum(objective.budget)
      ? allowanceOf(objective, valueOfCost(objective, answer.value))
      : 0;
  if (!answer || !objective || allowance === 0) return meetsBound;
  const precision = 100 * ROUNDING * largestTerm(variableCost(objective), answer.point);
  return answer.value - bound <= Math.max(1.01 * DEFAULT_GAPS.branching * allowance, meetsBound ? precision : 0);
}

/** The time for a nominal problem, or none where one has been solved. */
type NominalStep = Step | "known";

export function nominalOptimum(
  model: Model,
  which: number,
  session: Session,
  cache: NominalCache,
  { onChange, step = "nominal" }: Pick<SolveOptions, "onChange"> & { readonly step?: NominalStep } = {},
): Incumbent {
  const known = cache.get(which);
  if (known && (step === "known" || isKnownWell(known, model.objectives.at(which)))) return known;
  // A linear program that is cut short gives nothing, and nothing can be done without it.
  const time = (): Session =>
    timeFor(step === "known" || (isLinearModel(model) && !hasIntegers(model)) ? "nominal program" : step, session);
  const nominal = inOrderOfPriority(model, which, (ranked, k) =>
    solveTask(nominalTask(meritTask(withoutFixed(ranked), []), k), time(), {
      gaps: nominalGaps(model, k),
      onChange,
      start: known?.answer?.point ?? (model.start && statedStart(meritTask(model, []))),
    }),
  );
  if (nominal.answer) cache.set(which, nominal);
  return nominal;
}

/** Whether a plan is clearly better at ū than the unproven optimum that a budget rests on. If so, it takes that one's place. */
export function replacesOptimum(model: Model, plan: Point, cache: NominalCache, session: Session): boolean {
  const [objective, known] = [model.objectives[0], cache.get(0)];
  if (model.objectives.length !== 1 || !known?.answer || !needsOptimum(objective.budget)) return false;
  const { value } = known.answer;
  const enough =
    value - DEFAULT_GAPS.branching * (allowanceOf(objective, valueOfCost(objective, value)) || Math.abs(value));
  if (!(evaluate(variableCost(objective), plan) < enough)) return false;
  const { task } = known.reduced;
  const options = { gaps: nominalGaps(model, 0), start: plan, phases: ["seed"] } as const;
  const { best } = solveTask(task, timeFor("small proof", session), options);
  if (best) known.offer(best);
  return known.answer.value < enough;
}

/** The nominal optimum among the plans that keep to `fix`. */
export const heldOptimum = (model: Model, session: Session, cache: NominalCache): Incumbent =>
  model.fixed.size === 0
    ? nominalOptimum(model, 0, session, cache)
    : solveTask(nominalTask(meritTask(model, []), 0), session, { gaps: nominalGaps(model, 0) });

export const LOST_SENSE =
  "The file does not say whether to minimise or maximise, so it is minimised. If it was exported from a model that maximises, pass --sense max; --sense min confirms the minimum.";

export function refuseUnboundedOptimum({ name, budget, span, senseIsAssumed }: Objective): never {
  const message = `The objective "${name}" is unbounded at the nominal scenario, so there is no optimum to measure a budget from.`;
  const hint = 'Bound the decisions, or give the limit itself with "budget at".';
  return fail(budget?.span ?? span, message, senseIsAssumed ? `${LOST_SENSE} ${hint}` : hint);
}

export function zeroOptimumWarnings(objective: Objective, point: Point): string[] {
  const { name, budget, body } = objective;
  const isZero = Math.abs(evaluate(body, point)) <= ROUNDING * Math.max(largestTerm(body, point), ROUNDING);
  return isZero && budget?.kind === "percent" && budget.amount > 0
    ? [`The budget of "${name}" is ${budget.amount}% of an optimum of 0, which is 0. Give an absolute budget.`]
    : [];
}

/** The most that a budget lets the variable cost be. One that is measured from the nominal optimum needs a point that attains it. */
export function ceilingOf(objective: Objective, optimum: Point | undefined): number | undefined {
  const { budget, body } = objective;
  if (budget === undefined || budget.kind === "none") return undefined;
  if (budget.kind === "at") return costOfValue(objective, budget.limit);
  if (budget.reference !== undefined)
    return costOfValue(objective, budget.reference) + allowanceOf(objective, budget.reference);
  return optimum && evaluate(variableCost(objective), optimum) + allowanceOf(objective, evaluate(body, optimum));
}

/** The budgets with that of one more objective, given its nominal problem if that was solved. */
function withBudgetOf(budgets: Budgets, model: Model, which: number, nominal: Incumbent | undefined): Budgets {
  const objective = model.objectives[which];
  const budget = objective.budget as Exclude<Budget, { kind: "none" }>;
  const answer = nominal?.isEndless ? undefined : nominal?.answer;
  const isFromOptimum = needsOptimum(budget);
  if (isFromOptimum && answer === undefined) refuseUnboundedOptimum(objective);
  const optimum = answer && evaluate(objective.body, answer.point);
  const reference = budget.kind === "at" ? optimum : (budget.reference ?? optimum);
  const ceiling = ceilingOf(objective, answer?.point) as number;
  const isProven = !isFromOptimum || isKnownWell(nominal as Incumbent, objective);
  const unproven = `The nominal optimum of "${objective.name}" is not proven, so the budget is measured from the best value found.`;
  const all = <T>(list: readonly T[], value: T): T[] => model.objectives.map((_, k) => (k === which ? value : list[k]));
  return {
    optima: all(budgets.optima, reference),
    ceilings: all(budgets.ceilings, ceiling),
    points: all(budgets.points ?? [], isFromOptimum ? answer?.point : undefined),
    budgetSlack:
      nominal && model.objectives.length === 1 && !hasRecourse(model) && !model.follows?.size
        ? ceiling - nominal.bound
        : undefined,
    warnings: [
      ...budgets.warnings,
      ...(isProven ? [] : [unproven]),
      ...(isFromOptimum && answer ? zeroOptimumWarnings(objective, answer.point) : []),
    ],
    proven: budgets.proven && isProven,
    ranOutOfTime: budgets.ranOutOfTime || (!isProven && nominal?.ranOutOfTime),
    plan: budgets.plan ?? answer?.point,
    basis: budgets.plan ? budgets.basis : nominal?.duals.basis,
    prices: budgets.plan ? budgets.prices : nominal?.duals.multipliers,
  };
}

/** `onPlan` is told of each better plan for the first objective, with the budgets that it would give. */
export function findBudgets(
  model: Model,
  session: Session,
  cache: NominalCache,
  { onPlan, step }: { onPlan?(budgets: () => Budgets): void; readonly step?: NominalStep } = {},
): Budgets {
  const { objectives } = model;
  // One linear solve is worth its cost even when no budget needs it: it gives the starting basis, and today's plan.
  const isCheap = objectives.length === 1 && isLinearModel(model) && !hasIntegers(model);
  let budgets = NO_BUDGETS;
  for (const [which, { budget }] of model.question === "feasibility" ? [] : objectives.entries()) {
    if (budget === undefined || budget.kind === "none") continue;
    const onChange = (current: Incumbent): void => {
      if (objectives.length === 1 && current.answer) onPlan?.(() => withBudgetOf(NO_BUDGETS, model, which, current));
    };
    const nominal =
      needsOptimum(budget) || isCheap ? nominalOptimum(model, which, session, cache, { onChange, step }) : undefined;
    if (nominal && !nominal.answer) return { ...budgets, failure: nominal };
    budgets = withBudgetOf(budgets, model, which, nominal);
  }
  return budgets;
}

/** The limit as the user sees it. Beside a large constant it is rounded outward, so that it never asks for more than the ceiling did. */
export function limitOf(objective: Objective, ceiling: number): number {
  if (objective.budget?.kind === "at") return objective.budget.limit;
  const limit = valueOfCost(objective, ceiling);
  return costOfValue(objective, limit) >= ceiling - SOLVER_TOLERANCE * Math.abs(ceiling)
    ? limit
    : objective.maximize
      ? below(limit)
      : above(limit);
}
