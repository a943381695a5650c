/** The verdicts on a row with no recourse. */

import { type PlanOnRegion, physical, violationAt, worstCase } from "@irop/geometry";
import {
  type Expr,
  isLinear,
  PROMISED_FLOOR,
  type Row,
  rowSize,
  type Scenario,
  SOLVER_TOLERANCE,
  sidesOf,
} from "@irop/model";
import { allOf, PROVEN, type Verdict } from "./evidence/verdict.ts";

export function checkRowAt(subject: PlanOnRegion, row: Row, scenario: Scenario): Verdict {
  const where = physical(scenario, subject.region, subject.plan);
  const violation = violationAt(row, subject.pointAt(where), subject.variables.integer);
  if (violation === undefined) return PROVEN;
  if (Number.isNaN(violation)) return { verdict: "undecided", reason: `"${row.name}": its value overflows` };
  return { verdict: "refuted", constraint: row.name, scenario: where, violation };
}

function checkSide(subject: PlanOnRegion, row: Row, side: Expr): Verdict {
  const { region, plan, rules, variables } = subject;
  const body = subject.held(side);
  const hasClosedForm = isLinear(body) && region.support !== undefined;
  const worst = worstCase(body, region, plan, subject.stoppingAt(hasClosedForm ? 0 : subject.allowance(side)));
  if (worst.bound <= PROMISED_FLOOR || worst.bound <= subject.allowance(side)) return PROVEN;

  const there = checkRowAt(subject, row, worst.scenario);
  if (there.verdict === "refuted") return there;
  // A rule, like any recourse, may miss a row by the rounding in its own terms.
  const size = rules ? rowSize(side, subject.pointAt(physical(worst.scenario, region, plan)), variables.integer) : 0;
  if (there === PROVEN && size < Infinity && worst.bound <= SOLVER_TOLERANCE * size) return PROVEN;
  return { verdict: "undecided", reason: `"${row.name}": ${worst.reason ?? "the proof did not finish"}` };
}

/** In every scenario of the region. */
export function checkRow(subject: PlanOnRegion, row: Row): Verdict {
  const { points } = subject.region;
  if (points) return allOf(points, (scenario) => checkRowAt(subject, row, scenario));
  return allOf(sidesOf(row), (side) => checkSide(subject, row, side));
}
