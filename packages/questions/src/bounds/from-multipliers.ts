/**
 * The witness that the search's own multipliers give, with no further solve. Where an uncertain parameter multiplies one decision, the
 * plane that stands in for its row shows the number's error. The others are taken where they are worst for the plan.
 */

import type { Task } from "@irop/compiler";
import type { PlanOnRegion } from "@irop/geometry";
import {
  affineGradient,
  atNominal,
  clamp,
  type Expr,
  evaluate,
  largestTerm,
  lastWithin,
  linearParts,
  mentions,
  type Point,
  ROUNDING,
  type Row,
  type Scenario,
  SOLVER_TOLERANCE,
} from "@irop/model";
import type { PricedPlane } from "@irop/optimise";
import { planOn, worstOf } from "@irop/robust";
import type { Session } from "@irop/solvers";
import type { BoundWitness } from "@irop/verify";
import { type Impossibility, movedIn, placesInBound } from "./scenario-lp.ts";

function scenarioOf(
  { body }: Row,
  { slopeOf }: PricedPlane,
  subject: PlanOnRegion,
  scratch: Point,
  session: Session,
): Scenario {
  const { plan, region, isUncertain, variables } = subject;
  const gradient = region.map ? undefined : affineGradient(body, isUncertain);
  const decisions = gradient?.factors.flatMap((factor) => (factor.op === "variable" ? factor.index : [])) ?? [];
  const isDiagonal =
    gradient?.factors.every(({ op }) => op === "variable" || op === "constant") &&
    new Set(decisions).size === decisions.length;
  if (!gradient || !isDiagonal || decisions.length === 0) return worstOf(body, subject, session).scenario;

  const { coordinates, weights, factors } = gradient;
  const nominal = linearParts(atNominal(variables)(body));
  const nominalSlopes = new Map(Array.from(nominal.variables, (index, k) => [index, nominal.weights[k]]));
  const isRead = (factor: Expr): factor is Expr & { op: "variable" } =>
    factor.op === "variable" && variables.lower[factor.index] < variables.upper[factor.index];
  const found = factors.every(isRead) ? undefined : worstOf(body, subject, session).scenario;
  const worst = new Map(found?.coordinates.map((index, k) => [index, found.values[k] - plan[index]]));
  const at = (share: number): Scenario => ({
    coordinates,
    values: coordinates.map((index, k) => {
      const factor = factors[k];
      const error = isRead(factor)
        ? (slopeOf(factor.index) - (nominalSlopes.get(factor.index) ?? 0)) / weights[k]
        : share * (worst.get(index) ?? 0);
      return clamp(plan[index] + error, ...region.extent(index));
    }),
  });
  // The others get what those leave of the set, which in a box is all of it.
  if (!found || region.kind === "box") return at(1);
  const { constraints } = region.chart(coordinates);
  const excessAt = (share: number): number => {
    for (const [k, value] of at(share).values.entries()) scratch[coordinates[k]] = value;
    const excess = constraints.reduce(
      (most, own) => Math.max(most, evaluate(own, scratch) - (ROUNDING / 2) * largestTerm(own, scratch)),
      -Infinity,
    );
    for (const index of coordinates) scratch[index] = plan[index];
    return excess;
  };
  return at(lastWithin(excessAt, 0, 2, 0, SOLVER_TOLERANCE));
}

/** `task` is that of the goal. The search's rows must be the same, one for one, but for a bound on its objective. */
export function witnessFromMultipliers(
  goal: Impossibility,
  task: Task,
  planes: readonly PricedPlane[],
  hasObjective: boolean,
  plan: Point,
  session: Session,
): BoundWitness {
  const subject = planOn(task.model, task.variables, plan, goal.set, session);
  const placeOf = placesInBound(goal, task);
  const scenarios: Scenario[] = [];
  const scratch = plan.slice();
  const terms = planes
    .filter(({ row }) => row < task.rows.length)
    .map((plane) => {
      const row = task.rows[plane.row];
      const moves = goal.set.kind !== "nominal" && mentions(row.body, subject.isUncertain);
      const scenario = moves
        ? scenarios.push(movedIn(scenarioOf(row, plane, subject, scratch, session), plan)) - 1
        : undefined;
      return { row: placeOf(plane.row), scenario, multiplier: plane.multiplier };
    });
  return { scenarios, terms: hasObjective ? [...terms, { row: placeOf(task.rows.length - 1), multiplier: 1 }] : terms };
}
