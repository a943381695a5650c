/** The only source of `proven`. It reads the model as it was written, changes nothing, and searches for no better plan. */

import { PlanOnRegion, type Slices, violationAt } from "@irop/geometry";
import {
  add,
  budgetName,
  type Claim,
  costOfDecisions,
  type Expr,
  type Family,
  hasRole,
  indicesWithRole,
  isLinear,
  joined,
  type Model,
  mentions,
  NOMINAL,
  nameOf,
  type Point,
  type Row,
  substitute,
  subtract,
  withDefined,
} from "@irop/model";
import { allOf, PROVEN, type Verdict } from "./evidence/verdict.ts";
import type { Tools, Witness } from "./evidence/witness.ts";
import { Memo } from "./memo.ts";
import type { Judgement, Proven } from "./proven.ts";
import { checkRecourse } from "./recourse/check.ts";
import { checkRow, checkRowAt } from "./row-check.ts";

/** The plan's own values must be within their bounds, exactly, and whole where they must be. */
function checkValues({ variables }: Model, plan: Point, roles: readonly Family["role"][]): Verdict {
  const { lower, upper, integer } = variables;
  for (const index of roles.flatMap((role) => indicesWithRole(variables, role))) {
    const value = plan[index];
    const violation = Math.max(
      lower[index] - value,
      value - upper[index],
      integer[index] ? Math.abs(value - Math.round(value)) : 0,
    );
    if (!(violation <= 0 && Number.isFinite(value)))
      return {
        verdict: "refuted",
        constraint: `the values allowed for ${nameOf(variables, index)}`,
        scenario: NOMINAL,
        violation: violation || Infinity,
      };
  }
  return PROVEN;
}

/** Each variable with `affine` needs a rule that is affine, and follows nothing but what it may. */
function checkRules({ follows = new Map(), variables }: Model, rules: Claim["rules"] = new Map()): Verdict {
  const faulty = [...new Set([...follows.keys(), ...rules.keys()])].find((index) => {
    const [rule, allowed] = [rules.get(index), new Set(follows.get(index))];
    return !rule || !follows.has(index) || !isLinear(rule) || mentions(rule, (other) => !allowed.has(other));
  });
  return faulty === undefined
    ? PROVEN
    : {
        verdict: "refuted",
        constraint: `what the rule of ${nameOf(variables, faulty)} may follow`,
        scenario: NOMINAL,
        violation: Infinity,
      };
}

/** So many choices of the integers are quicker to try than the region round them is to cut into pieces. */
const FEW_SLICES = 3000;

function hasMoreThan(most: number, items: Iterable<unknown>): boolean {
  let count = 0;
  for (const _ of items) if (++count > most) return true;
  return false;
}

/** A proof for the whole region serves its whole scenarios. Any other verdict on it says nothing of them, so they are taken one by one. */
function inWholeScenarios(
  subject: PlanOnRegion,
  slices: Slices | undefined,
  check: (subject: PlanOnRegion, mayCut: boolean) => Verdict,
): Verdict {
  const verdict = check(subject, !slices || hasMoreThan(FEW_SLICES, slices()));
  if (!slices || verdict.verdict === "proven" || (verdict.verdict === "refuted" && subject.isWhole(verdict.scenario)))
    return verdict;
  let undecided = PROVEN;
  for (const { whole, region } of slices(verdict.verdict === "refuted" ? verdict.scenario : verdict.suspect)) {
    if (subject.shouldStop())
      return { verdict: "undecided", reason: "the integer values: there was no time to try them all" };
    const own = check(subject.within(whole, region), true);
    if (own.verdict === "refuted") return { ...own, scenario: joined(whole, own.scenario) };
    if (own.verdict === "undecided") undecided = { ...own, suspect: own.suspect && joined(whole, own.suspect) };
  }
  return undecided;
}

const OWN_ROLES = ["var", "design", "auxiliary"] as const;

/** f(plan, u) − f(rival, u) ≤ allowance, for every feasible rival. */
function checkRegret(model: Model, allowance: number, subject: PlanOnRegion, tools: Tools): Verdict {
  const { rival, isComplete = false } = tools.findRival?.(subject.region) ?? {};
  const undecided: Verdict = {
    verdict: "undecided",
    reason: "the rival decisions: the search for a better one did not finish",
  };
  if (rival === undefined) return isComplete ? PROVEN : undecided;

  const own = checkRow(subject, regretRow(model, subject.plan, rival, allowance));
  return isFeasible(model, rival) && own.verdict === "refuted" ? own : undecided;
}

export const isFeasible = (model: Model, rival: Point): boolean =>
  checkValues(model, rival, OWN_ROLES) === PROVEN &&
  model.constraints.every((row) => violationAt(row, rival, model.variables.integer) === undefined);

export function regretRow(
  { variables, objectives: [objective] }: Model,
  plan: Point,
  rival: Point,
  allowance: number,
): Row {
  const isUncertain = hasRole(variables, "uncertain");
  const costAt = (point: Point): Expr =>
    substitute(costOfDecisions(objective, variables), (index) => (isUncertain(index) ? undefined : point[index]));
  return {
    name: budgetName(objective),
    body: subtract(costAt(plan), add(costAt(rival), allowance)),
    equality: false,
  };
}

/** Whether the plan meets every constraint, and each objective its ceiling, throughout the set. */
export function verifyClaim(
  model: Model,
  claim: Claim,
  witness: Witness,
  tools: Tools,
  memo = new Memo(model, tools.solveLinear),
): Judgement {
  const { set, ceilings, regret, rules } = claim;
  const plan = model.defined ? withDefined(model, claim.plan.slice()) : claim.plan;
  const isNominal = set.kind === "nominal";
  const subject = new PlanOnRegion(model.variables, plan, memo.regions.of(set, plan), tools.shouldStop, rules);
  const [plain, adjusting] = memo.rowsUnder(ceilings, isNominal);
  const checkRows = (own: PlanOnRegion, mayCut: boolean): Verdict => {
    const moves = ({ body }: Row): boolean =>
      !isNominal && mentions(body, (index) => own.isUncertain(index) || rules?.has(index) === true);
    const steps = [
      () => allOf(plain, (row) => (moves(row) ? checkRow(own, row) : checkRowAt(own, row, NOMINAL))),
      () => checkRecourse(adjusting, own, witness, memo, mayCut),
    ];
    return allOf(steps, (step) => step());
  };
  const steps = [
    () => checkValues(model, plan, isNominal ? [...OWN_ROLES, "recourse"] : OWN_ROLES),
    () => checkRules(model, rules),
    () => inWholeScenarios(subject, memo.regions.slicesOf(set, plan), checkRows),
    () => (regret === undefined ? PROVEN : checkRegret(model, regret, subject, tools)),
  ];
  const verdict = allOf(steps, (step) => step());
  return verdict.verdict === "proven"
    ? { verdict: "proven", proof: { method: "proven", model, claim } as Proven }
    : verdict;
}
