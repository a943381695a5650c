/** Calls the verifier, with what the runtime can offer it. */

import { ceilingsAt, type Reduced, rulesAt } from "@irop/compiler";
import { PlanOnRegion, type Rule } from "@irop/geometry";
import {
  type Claim,
  type Expr,
  evaluate,
  type Model,
  type Point,
  type Scenario,
  type ScenarioSet,
  type Variables,
} from "@irop/model";
import type { Session } from "@irop/solvers";
import { type Tools, type Verdict, verifyClaim, type Witness } from "@irop/verify";
import { RecourseProblems } from "../recourse/problems.ts";
import type { Rivals } from "../stability/rivals.ts";
import { memoOf } from "./memo.ts";

export interface Evidence {
  readonly rule?: Rule;
  readonly suspects?: readonly Scenario[];

  readonly rivals?: Rivals;
}

export function planOn(
  model: Model,
  variables: Variables,
  plan: Point,
  set: ScenarioSet,
  session: Session,
): PlanOnRegion {
  return new PlanOnRegion(variables, plan, memoOf(model, session).regions.of(set, plan), () => session.expired);
}

export function prove(
  model: Model,
  claim: Claim,
  session: Session,
  { rule, suspects, rivals }: Evidence = {},
): Verdict {
  const recourse = RecourseProblems.of(model, session);
  const witness: Witness = {
    rule,
    suspects,
    adviser: (block, subject) => recourse.adviserFor(block, subject, session),
  };
  const tools: Tools = {
    solveLinear: (lp) => session.solveLinear(lp),
    shouldStop: () => session.expired,
    findRival: rivals && ((region) => rivals.findRival(region, session)),
  };
  const written = model.ruled?.written ?? model;
  return verifyClaim(written, asWritten(model, claim), witness, tools, memoOf(written, session));
}

/** The inverse of `withRulesAsDecisions`: the coefficients in a plan become rules again. */
export function asWritten({ ruled, variables }: Model, claim: Claim): Claim {
  if (ruled === undefined) return claim;
  const rules = rulesAt({ rules: ruled.rules, variables }, claim.plan) as Map<number, Expr>;
  const plan = claim.plan.slice(0, ruled.written.variables.count);
  for (const [index, rule] of ruled.rules) plan[index] = evaluate(rule, claim.plan);
  return { ...claim, plan, rules };
}

/** What a point of a task claims about the model as it was written. */
export function claimAt({ task, cover }: Reduced, point: Point): Claim {
  const { model, regret } = task;
  const plan = point.slice(0, model.variables.count);
  const isByDesign = task.cover.kind === "where" || task.cover.kind === "image";
  const set: ScenarioSet = isByDesign
    ? { kind: "design" }
    : task.cover.kind === "any"
      ? { kind: "radius", radius: 0 }
      : cover.setAt(point);
  return { plan, set, ceilings: ceilingsAt(task, point), regret };
}
