/** `find stability` in one scenario: how far a plan is behind the best decision there, beyond what its budget allows. */

import { meritTask, nominalTask, withFixed } from "@irop/compiler";
import {
  evaluate,
  inScenario,
  largestTerm,
  type Model,
  type Point,
  type Scenario,
  SOLVER_TOLERANCE,
  variableCost,
} from "@irop/model";
import { solveTask } from "@irop/robust";
import type { Session } from "@irop/solvers";
import { allowanceOf, nominalGaps } from "./budgets.ts";

/** 0 where the plan is within its budget, of which a percentage is taken from the nominal `optimum`. */
export function excessRegret(model: Model, plan: Point, optimum: number, scenario: Scenario, session: Session): number {
  const [objective] = model.objectives;
  const values = new Map(scenario.coordinates.map((index, k) => [index, scenario.values[k]]));
  const there = { ...model, variables: withFixed(model.variables, values), fixed: new Map() };
  const point = inScenario(plan.slice(0, model.variables.count), scenario);
  const best = solveTask(nominalTask(meritTask(there, []), 0), session, { gaps: nominalGaps(model, 0), start: point });
  const cost = variableCost(objective);
  const own = evaluate(cost, point);
  if (best.isEndless || !Number.isFinite(own)) return Infinity;
  const excess = own - (best.answer?.value ?? own) - allowanceOf(objective, optimum);
  return excess > SOLVER_TOLERANCE * largestTerm(cost, point) ? excess : 0;
}
