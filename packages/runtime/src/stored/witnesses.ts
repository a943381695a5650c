/** Finds the witnesses that a stored result does not hold, and asks the verifier. It looks for no other plan. */

import {
  decisionsOf,
  meritTask,
  objectiveTask,
  planVariables,
  rulesAt,
  withFixed,
  withPlanHeld,
  writtenPlan,
} from "@irop/compiler";
import {
  type Claim,
  hasRecourse,
  hasRole,
  indicesWithRole,
  type Model,
  mentions,
  type Point,
  withValues,
  ZERO,
} from "@irop/model";
import { solveFinite } from "@irop/optimise";
import { REFINING_GAPS } from "@irop/questions";
import { everyRuleFamily, planOn, prove, RecourseSeparator, Rivals, solveTask, timeFor } from "@irop/robust";
import type { Session } from "@irop/solvers";
import { PROVEN, type Verdict } from "@irop/verify";

/** The switches of a solver file's logic are in no result. Any values that meet their rows will do. */
export function withSwitches(model: Model, plan: Point, session: Session): Point {
  const isSwitch = hasRole(model.variables, "auxiliary");
  const rows = model.constraints.filter(
    ({ body }) =>
      mentions(body, isSwitch) &&
      !mentions(body, hasRole(model.variables, "uncertain")) &&
      !mentions(body, hasRole(model.variables, "recourse")),
  );
  if (rows.length === 0) return plan;
  const { best } = solveFinite(
    { variables: withFixed(model.variables, decisionsOf(model.variables, plan)), rows, objective: ZERO },
    session,
    { gap: 1 },
  );
  return withValues(plan, indicesWithRole(model.variables, "auxiliary"), (index) => best?.point[index] ?? 0);
}

/** Whether some affine rule proves the claim. The rule of greatest radius is sought, since at the claimed one an optimal plan leaves a solver no room. */
function isProvenByRule(model: Model, claim: Claim, session: Session): boolean {
  const { plan, set, ceilings } = claim;
  if (set.kind !== "radius" && set.kind !== "range") return false;
  const held = withPlanHeld(meritTask({ ...model, merit: { kind: "radius" } }, ceilings), plan);
  const task = set.kind === "radius" ? held : objectiveTask({ ...held, cover: { kind: "all" } }, undefined);
  const families = everyRuleFamily(task, planOn(model, held.variables, plan, set, session), session);
  return families.some((family) => {
    const { best, reduced } = solveTask(family(task), timeFor("recheck", session), {
      gaps: REFINING_GAPS,
      guess: set.kind === "radius" ? set.radius : undefined,
    });
    const { rules, variables } = reduced.task;
    const rule = best && rules && rulesAt(rules, variables, best.point);
    if (!rule) return false;
    const written = { ...claim, ...writtenPlan(model, plan) };
    return prove(model, written, timeFor("proof by a rule", session), { rule }).verdict === "proven";
  });
}

export function checkClaim(model: Model, claim: Claim, session: Session): Verdict {
  const { plan, set, ceilings, regret } = claim;
  const rivals = regret === undefined ? undefined : new Rivals(model, plan, regret, session);
  const written = { ...claim, ...writtenPlan(model, plan) };
  if (!hasRecourse(model)) return prove(model, written, session, { rivals });

  const worsts = new RecourseSeparator(meritTask(model, ceilings)).worstScenarios(
    planOn(model, planVariables(model), plan, set, session),
    timeFor("looking for suspects", session),
  );
  const suspects = worsts.filter(({ reply }) => reply.excess > 0).map(({ scenario }) => scenario);
  const verdict = prove(model, written, timeFor("recheck", session), { suspects });
  return verdict.verdict === "undecided" && isProvenByRule(model, claim, session) ? PROVEN : verdict;
}
