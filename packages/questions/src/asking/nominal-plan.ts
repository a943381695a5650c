/** How robust the nominal optimum is as it stands, if that is quick to find out. */

import { decisionsOf, type Task, withFixed } from "@irop/compiler";
import { DEFAULT_GAPS, indicesWithRole, type Model, type Point, RESOLUTION } from "@irop/model";
import { type Gaps, meets } from "@irop/optimise";
import { type Answer, type Incumbent, solveTask, timeFor } from "@irop/robust";
import type { Session } from "@irop/solvers";
import type { Budgets } from "./budgets.ts";
import type { Findings } from "./findings.ts";
import { meritOf, survivedBy } from "./merit.ts";

const COMPARING_GAPS: Gaps = { convex: DEFAULT_GAPS.branching, branching: 10 * DEFAULT_GAPS.branching };

function meritOfPlan(
  task: Task,
  plan: Point,
  incumbent: Incumbent,
  start: Point,
  session: Session,
): number | undefined {
  const { model } = task;
  const { point, value } = incumbent.answer as Answer;
  if (!task.rows.every((row) => row.objective === undefined || meets(row, plan, task.variables))) return undefined;
  if (incumbent.meetsBound && hasSameDecisions(model, plan, point)) return meritOf(incumbent, session).merit?.value;
  // The seed holds the start's rules too, which the plan would be free to choose.
  if (incumbent.seed && start === plan && !model.follows?.size && !model.only && !incumbent.reduced.task.rules)
    return meritOf(incumbent, session, incumbent.seed).merit?.value;
  if (session.expired) return undefined;
  const decisions = model.only
    ? new Map(model.only.map((index) => [index, plan[index]]))
    : decisionsOf(model.variables, plan);
  const held = { ...task, variables: withFixed(task.variables, decisions) };
  const time = timeFor("comparison", session);
  const alone = solveTask(held, time, { gaps: COMPARING_GAPS, start: plan });
  if (!alone.answer) return undefined;
  if (alone.reduced.task.cover.kind === "any") return survivedBy(held, alone, time)?.value;
  // A search creeps towards a radius of 0, and its bound is there long before.
  if (model.merit.kind === "radius" && alone.bound >= -RESOLUTION * Math.min(1, -value)) return 0;
  return alone.meetsBound ? meritOf(alone, session).merit?.value : undefined;
}

export const hasSameDecisions = ({ variables }: Model, first: Point, second: Point): boolean =>
  indicesWithRole(variables, "var").every((index) => first[index] === second[index]);

export function nominalPlanOf(
  task: Task,
  { plan }: Budgets,
  incumbent: Incumbent,
  start: Point,
  session: Session,
): Findings["nominalPlan"] {
  if (plan === undefined || task.model.fixed.size > 0 || session.settings.brief) return undefined;
  return { point: plan, merit: meritOfPlan(task, plan, incumbent, start, session) };
}
