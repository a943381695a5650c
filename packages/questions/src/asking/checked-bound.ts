/** Has the verifier check that nothing is better than a bound, or that there is no plan at all. */

import type { CombinedRow, Task } from "@irop/compiler";
import {
  allowedViolation,
  belowBound,
  beyondBound,
  CLEARLY_PAST,
  type Claim,
  hasIntegers,
  hasRadius,
  isFreeRecourse,
  largestTerm,
  type Model,
  type Point,
  PROMISED_SHARE,
  RESOLUTION,
  ROUNDING,
  type Row,
  rangeOf,
  type ScenarioSet,
  variableCost,
  wholeCoordinates,
} from "@irop/model";
import { claimAt, type Incumbent, isLinearModel, memoOf, planOn, type Rivals, timeFor, worstOf } from "@irop/robust";
import type { Session } from "@irop/solvers";
import { checkRivalWins, checkWholeRange, rowsOfBound } from "@irop/verify";
import type { Impossibility } from "../bounds/scenario-lp.ts";
import { checkImpossible } from "../bounds/witness.ts";
import type { CheckedBound } from "./findings.ts";

const FAILED =
  "The bound failed its check: it does not follow from the model as it was written. So it is withdrawn, and the answer may not be the best. This is a fault in irop.";

/** The surplus is the share by which the radius can grow. */
function beyondRadius(model: Model, ceilings: Claim["ceilings"], radius: number): Impossibility {
  const surplus = { most: Math.max(1, 1 / radius), refuting: CLEARLY_PAST + (10 * RESOLUTION) / radius };
  return { model, ceilings, set: { kind: "radius", radius }, weightOf: (_, rise) => rise, surplus, isOnRadius: true };
}

/** The surplus is the share by which the objective can fall. */
function belowCost(model: Model, set: ScenarioSet, cost: number, plan: Point): Impossibility {
  const ceilings = costCeilings(model, cost, plan);
  const size =
    allowedViolation(Math.max(Math.abs(cost), largestTerm(variableCost(model.objectives[0]), plan))) / PROMISED_SHARE;
  const weightOf = (row: CombinedRow): number =>
    (row.parts ?? [{ row, weight: 1 }]).reduce(
      (sum, part) => sum + (part.row.objective === 0 ? part.weight * size : 0),
      0,
    );
  return { model, ceilings, set, weightOf, surplus: { most: 1, refuting: CLEARLY_PAST } };
}

/** Those under which no plan is left, if this is a bound on the first objective. */
export const costCeilings = ({ objectives }: Model, cost: number, plan: Point): Claim["ceilings"] =>
  objectives.map((objective, k) =>
    k === 0 ? belowBound(cost, largestTerm(variableCost(objective), plan)) : undefined,
  );

/** The set of a task that holds its cover, if the check can take it. */
function setOf({ cover, design, model }: Task): ScenarioSet | undefined {
  if (cover.kind === "nominal") return { kind: "nominal" };
  if (cover.kind === "all")
    return model.coordinates.every((index) => rangeOf(model, index).every(Number.isFinite))
      ? { kind: "range" }
      : undefined;
  return hasRadius(cover) && design ? { kind: "radius", radius: design[0] } : undefined;
}

const isCheckable = (model: Model): boolean =>
  isLinearModel(model) && wholeCoordinates(model).length === 0 && model.objectives[0]?.concession === undefined;

/** With its integer values held, if they are all decisions or follow a rule. */
function withIntegersHeld(model: Model, point: Point): Model | undefined {
  const whole = [...Array(model.variables.count).keys()].filter((index) => model.variables.integer[index]);
  if (whole.some(isFreeRecourse(model))) return undefined;
  return {
    ...model,
    fixed: new Map([...model.fixed, ...whole.map((index): [number, number] => [index, point[index]])]),
  };
}

/** Beside a radius of 0, a bound that is only rounding is 0 too. Any greater one is checked where it stands. */
const radiusBound = ({ best, bound }: Incumbent): number => (best?.value === 0 && -bound < ROUNDING ? 0 : 0 - bound);

function goalOf(model: Model, incumbent: Incumbent, point: Point): Impossibility | undefined {
  const {
    reduced: { task, cover },
    bound,
  } = incumbent;
  if (!task.objective)
    return cover.radius && hasRadius(model.cover)
      ? beyondRadius(model, task.ceilings, beyondBound(radiusBound(incumbent)))
      : undefined;
  const set = setOf(task);
  return set && task.which === 0 ? belowCost(model, set, bound, point) : undefined;
}

/** A bound that needs branching stays trusted, but with the integers held the same check catches most faults of a reduction. */
export function checkBound(incumbent: Incumbent, session: Session): CheckedBound | undefined {
  const { task, cover } = incumbent.reduced;
  const { best, state } = incumbent;
  if (!best || state !== "closed" || !isCheckable(task.model)) return undefined;
  const isWhole = hasFreeIntegers(task.model);
  const model = isWhole ? withIntegersHeld(task.model, best.point) : task.model;
  const goal = model && goalOf(model, incumbent, best.point);
  if (!goal) return undefined;
  const radius = task.objective ? undefined : radiusBound(incumbent);
  if (radius !== undefined && radius >= (cover.radius?.full ?? Infinity)) {
    const verdict = checkWholeRange(task.model, beyondBound(radius), memoOf(task.model, session));
    return verdict.isChecked ? { verdict, radius, witness: { scenarios: [], terms: [] }, ceilings: [] } : undefined;
  }
  const check = checkImpossible(
    goal,
    incumbent,
    timeFor(isWhole ? "guarding the bound" : "checking the bound", session),
  );
  if (check.outcome === "refuted") incumbent.withdrawBound(FAILED);
  const isChecked = check.outcome === "checked" && !isWhole;
  return isChecked ? { verdict: check.verdict, witness: check.witness, radius, ceilings: goal.ceilings } : undefined;
}

const hasFreeIntegers = ({ variables: { integer, lower, upper }, fixed }: Model): boolean =>
  integer.some((isWhole, index) => isWhole === 1 && lower[index] < upper[index] && !fixed.has(index));

/** Whether a search's word that a task has no plan stands. Where the check can take the task, it must pass. */
export function confirmsInfeasible(task: Task, session: Session): { readonly names?: ReadonlySet<string> } | undefined {
  const { model, ceilings, variables } = task;
  const set = setOf(task);
  if (!set || !isCheckable(model) || hasIntegers(model)) return {};
  const weightOf = ({ body, equality }: Row, rise: number): number =>
    equality || rise === 0 ? 0 : largestTerm(body, variables.start) || 1;
  const goal = { model, set, ceilings, weightOf, surplus: { most: 1, refuting: CLEARLY_PAST } };
  const check = checkImpossible(goal, undefined, timeFor("checking the bound", session));
  if (check.outcome !== "checked") return undefined;
  const rows = rowsOfBound(model, ceilings);
  return { names: new Set(check.witness.terms.map(({ row }) => rows[row].name)) };
}

/** For `find stability`: the rival that is furthest ahead just beyond the bound. */
export function checkStabilityBound(incumbent: Incumbent, rivals: Rivals, session: Session): CheckedBound | undefined {
  const { reduced, best, state, bound } = incumbent;
  const { model } = reduced.task;
  if (!best || state !== "closed" || !isCheckable(model) || hasIntegers(model) || !hasRadius(model.cover))
    return undefined;
  const [radius, memo] = [0 - bound, memoOf(model, session)];
  const claim = { ...claimAt(reduced, best.point), set: { kind: "radius", radius: beyondBound(radius) } as const };
  const whole = checkWholeRange(model, claim.set.radius, memo);
  if (whole.isChecked) return { verdict: whole, radius, witness: { scenarios: [], terms: [] }, ceilings: [] };
  const subject = planOn(model, model.variables, claim.plan, claim.set, session);
  for (const [k, rival] of [...rivals.decisions.entries()].reverse()) {
    const { scenario } = worstOf(rivals.rows[k].body, subject, session);
    const verdict = checkRivalWins(model, claim, rival, scenario, memo);
    if (verdict.isChecked)
      return { verdict, radius, rival, witness: { scenarios: [scenario], terms: [] }, ceilings: [] };
  }
  return undefined;
}
