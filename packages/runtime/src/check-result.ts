/** `iropc verify`: finds the witnesses that a stored result does not hold, and asks the verifier. It looks for no other plan. */

import { decisionsOf, meritTask, objectiveTask, reduce, type Translation, translated, withFixed } from "@irop/compiler";
import { refuseFile } from "@irop/formats";
import {
  type Claim,
  CONVERGED,
  costOfValue,
  DEFAULT_GAPS,
  formatNumber,
  type History,
  hasRecourse,
  hasRole,
  type Interval,
  indicesWithRole,
  largestTerm,
  loadDistributions,
  type Model,
  mentions,
  NOMINAL,
  nameOf,
  ownDecisions,
  type Point,
  roundingOf,
  type Scenario,
  type ScenarioSet,
  valueOfCost,
  variableCost,
  withValues,
  ZERO,
} from "@irop/model";
import { extended } from "@irop/relaxation";
import {
  allowanceOf,
  hasLaws,
  type MeasureKind,
  measureCover,
  planOn,
  prove,
  REFINING_GAPS,
  RecourseSeparator,
  Rivals,
  restrictionsFor,
  shareOf,
  solveFinite,
  solveTask,
  withCheckedCover,
} from "@irop/robust";
import type { Session } from "@irop/solvers";
import { allOf, PROVEN, type Verdict } from "@irop/verify";
import type { Job } from "./job.ts";
import { openSession } from "./open-session.ts";
import { scenarioOf } from "./result/build.ts";
import { claimOfResult, type StoredClaim } from "./result/claim.ts";
import { toAmount, type Verification } from "./result/result.ts";

/** The switches of a solver file's logic are in no result. Any values that meet their rows will do. */
export function withSwitches(model: Model, plan: Point, session: Session): Point {
  const isSwitch = hasRole(model.variables, "auxiliary");
  const rows = model.constraints.filter(({ body }) => mentions(body, isSwitch));
  if (rows.length === 0) return plan;
  const { best } = solveFinite(
    { variables: withFixed(model.variables, decisionsOf(model, plan)), rows, objective: ZERO },
    session,
    { gap: 1 },
  );
  return withValues(plan, indicesWithRole(model.variables, "auxiliary"), (index) => best?.point[index] ?? 0);
}

/** Whether some affine rule proves the claim. The task that finds it has it verified. */
function isProvenByRule(model: Model, { plan, set, ceilings }: Claim, session: Session): boolean {
  if (set.kind !== "radius" && set.kind !== "range") return false;
  const held = { ...meritTask(model, ceilings), variables: withFixed(model.variables, decisionsOf(model, plan)) };
  const task = objectiveTask(
    set.kind === "radius" ? { ...held, design: [set.radius] } : { ...held, cover: { kind: "all" } },
    undefined,
  );
  return restrictionsFor(task, planOn(model, model.variables, plan, set, session), session.share(0.5)).some(
    (restriction) => {
      const { answer } = solveTask(restriction(task), session.share(0.5), { gaps: REFINING_GAPS });
      return answer !== undefined && answer.doubt === undefined;
    },
  );
}

function check(model: Model, claim: Claim, session: Session): Verdict {
  const { plan, set, ceilings, regret } = claim;
  const rivals = regret === undefined ? undefined : new Rivals(model, plan, regret, session);
  if (!hasRecourse(model)) return prove(model, claim, session, { rivals });

  const worsts = new RecourseSeparator(meritTask(model, ceilings)).worstScenarios(
    planOn(model, model.variables, plan, set, session),
    session.share(0.2),
  );
  const suspects = worsts.filter(({ reply }) => reply.excess > 0).map(({ scenario }) => scenario);
  const verdict = prove(model, claim, session.share(0.5), { suspects });
  return verdict.verdict === "undecided" && isProvenByRule(model, claim, session) ? PROVEN : verdict;
}

/** The verifier takes any plan, since the nominal optimum ignores `fix`. A result must keep to it. */
function againstFixed({ fixed, variables }: Model, plan: Point): Verdict | undefined {
  const missOf = (index: number): number => Math.abs(plan[index] - (fixed.get(index) ?? plan[index]));
  const moved = ownDecisions(variables).find((index) => missOf(index) > 0);
  if (moved === undefined) return undefined;
  return {
    verdict: "refuted",
    constraint: `the fixed value of ${nameOf(variables, moved)}`,
    scenario: NOMINAL,
    violation: missOf(moved),
  };
}

/** The claim in the model that is measured from its far origins, if it has any. */
function fromFarOrigins(claim: StoredClaim): StoredClaim & { origins?: Translation["origins"] } {
  const { model, plan, ceilings, worsts, sets } = claim;
  const chosen = [...indicesWithRole(model.variables, "var"), ...indicesWithRole(model.variables, "design")];
  const translation = translated(model, new Map(chosen.map((index) => [index, plan[index]])));
  if (translation === undefined) return claim;
  const { forth, roundingIn, origins } = translation;
  const ceilingForth = (ceiling: number | undefined, k: number): number | undefined => {
    if (ceiling === undefined) return ceiling;
    const value = valueOfCost(model.objectives[k], ceiling);
    const rounding = roundingOf(value) + roundingIn((model.ruled?.written ?? model).objectives[k].body);
    return costOfValue(translation.model.objectives[k], value) + rounding;
  };
  const setForth = (set: ScenarioSet): ScenarioSet => {
    const moved = (value: number, k: number): number => forth(model.coordinates[k], value);
    if (set.kind === "ellipsoid") return { ...set, centre: set.centre.map(moved) };
    if (set.kind !== "box") return set;
    // Each end was rounded when it was stored, and may be taken inward by that much.
    const inward = (end: number, k: number): number => (origins.has(model.coordinates[k]) ? roundingOf(end) : 0);
    const sides = set.sides.map(([lower, upper], k): Interval => {
      const [from, to] = [moved(lower, k), moved(upper, k)];
      const step = Math.min(inward(lower, k), inward(upper, k), (to - from) / 2);
      return Number.isFinite(step) ? [from + step, to - step] : [from, to];
    });
    return { ...set, sides };
  };
  const chosenSet = new Set(chosen);
  return {
    ...claim,
    model: translation.model,
    plan: plan.map((value, index) =>
      chosenSet.has(index) ? forth(index, value) : translation.model.variables.start[index],
    ),
    ceilings: ceilings.map(ceilingForth),
    worsts: worsts.map(ceilingForth),
    sets: sets.map(setForth),
    origins,
  };
}

/** A result's `worst` comes from a search, and is right only to that search's gap. */
const WORST_WITHIN = 10 * DEFAULT_GAPS.branching;

/** A scenario in which an objective is clearly worse than the result says, if there is one. */
function againstWorsts(model: Model, claim: Claim, worsts: Claim["ceilings"], session: Session): Verdict | undefined {
  for (const [which, worst] of worsts.entries()) {
    if (worst === undefined || !Number.isFinite(worst)) continue;
    const size = Math.max(Math.abs(worst), largestTerm(variableCost(model.objectives[which]), claim.plan) || 0);
    const ceiling = worst + WORST_WITHIN * size + roundingOf(valueOfCost(model.objectives[which], worst));
    if (!(ceiling < (claim.ceilings[which] ?? Infinity))) continue;
    const ceilings = claim.ceilings.with(which, ceiling);
    const verdict = check(model, { ...claim, ceilings, regret: undefined }, session.share(0.5));
    if (verdict.verdict === "refuted") return { ...verdict, constraint: `the worst ${model.objectives[which].name}` };
  }
  return undefined;
}

/** The set that the merit stands for, where that is larger than the cover: by a radius, or by a share of the history. */
function withMerit(
  set: ScenarioSet,
  { model, plan, merit = 0 }: StoredClaim,
  origin: string,
  session: Session,
): ScenarioSet {
  const exceeds = (value: number): boolean => merit > value * (1 + CONVERGED);
  if (set.kind === "rows" && exceeds(shareOf(model.history as History, set.rows)))
    refuseFile(
      origin,
      `This result's merit is ${formatNumber(merit)}, which is more than the share of the rows that it lists.`,
    );
  if (set.kind !== "radius" || model.merit.kind !== "radius" || !exceeds(set.radius)) return set;
  // It may have been solved for another merit.
  const reduced = reduce(meritTask(model, []));
  const point = withValues(extended(plan, reduced.problem), reduced.cover.design, () => set.radius);
  const kinds: MeasureKind[] = hasLaws(model) ? ["volume", "probability"] : ["volume"];
  const isMeasure = (kind: MeasureKind): boolean =>
    Math.abs((measureCover(reduced, point, kind, session)?.value ?? merit) - merit) <= WORST_WITHIN * merit;
  return kinds.some(isMeasure) ? set : { ...set, radius: merit };
}

export async function checkResult(
  { model: written, settings }: Job,
  stored: unknown,
  origin: string,
): Promise<Verification> {
  const stated = fromFarOrigins(claimOfResult(written, stored, origin));
  const { model: own, ceilings, worsts, sets, optimum = 0, origins } = stated;
  if (own.laws.size > 0 || (stated.merit ?? 0) > 0) await loadDistributions();
  const session = await openSession(settings, own);
  const model = withCheckedCover({ ...own, fixed: new Map() }, session);
  const plan = withSwitches(model, stated.plan, session);
  const regret = model.question === "stability" ? allowanceOf(model.objectives[0], optimum) : undefined;
  const checkSet = (set: ScenarioSet): Verdict => {
    const claim = { plan, set: withMerit(set, { ...stated, model }, origin, session), ceilings, regret };
    const verdict = check(model, claim, session);
    return verdict.verdict === "proven" ? (againstWorsts(model, claim, worsts, session) ?? verdict) : verdict;
  };
  const verdict =
    againstFixed(own, plan) ?? allOf(sets.length > 0 ? sets : [{ kind: "radius", radius: 0 } as const], checkSet);
  const inUsersTerms = ({ coordinates, values }: Scenario): Scenario => ({
    coordinates,
    values: values.map((value, k) => value + (origins?.get(coordinates[k]) ?? 0)),
  });
  if (verdict.verdict === "refuted")
    return {
      format: 1,
      verdict: "refuted",
      constraint: verdict.constraint,
      scenario: scenarioOf(model, inUsersTerms(verdict.scenario)),
      violation: toAmount(verdict.violation),
    };
  if (verdict.verdict === "undecided") return { format: 1, verdict: "undecided", reason: verdict.reason };
  return sets.length > 0
    ? { format: 1, verdict: "proven" }
    : {
        format: 1,
        verdict: "undecided",
        reason: "the cover is all that the decision survives, and the result does not list it",
      };
}
