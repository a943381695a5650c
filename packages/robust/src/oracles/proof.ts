/** Calls the verifier, with what the runtime can offer it. */

import { PlanOnRegion, type Rule } from "@irop/geometry";
import type { Claim, Model, Point, Scenario, ScenarioSet, Variables } from "@irop/model";
import type { Session } from "@irop/solvers";
import { type Judgement, type Tools, verifyClaim, type Witness } from "@irop/verify";
import { RecourseProblems } from "../recourse/problems.ts";
import { memoOf } from "../solve/memo.ts";
import type { RivalFinder } from "../solve/separator.ts";

export interface Evidence {
  readonly rule?: Rule;
  readonly suspects?: readonly Scenario[];

  readonly rivals?: RivalFinder;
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
): Judgement {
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
  return verifyClaim(model, claim, witness, tools, memoOf(model, session));
}
