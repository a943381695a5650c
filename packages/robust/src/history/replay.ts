/** A plan, or its rules, in one scenario after another. It must pass the verifier's own checks, and not by their allowance. */

import { writtenPlan } from "@irop/compiler";
import { type Block, blocksOf, PlanOnRegion, violationAt } from "@irop/geometry";
import {
  type Claim,
  evaluate,
  type History,
  type Model,
  mentions,
  NOMINAL,
  type Point,
  PROMISED_SHARE,
  type Requirement,
  type Row,
  rowSize,
  type Scenario,
  withDefined,
} from "@irop/model";
import { forgivable } from "@irop/optimise";
import type { Session } from "@irop/solvers";
import { BlockCheck } from "@irop/verify";
import { RecourseProblems } from "../recourse/problems.ts";
import type { Responder } from "../recourse/reply.ts";
import { responderFor } from "../recourse/responder.ts";
import { memoOf } from "../solve/memo.ts";
import { isLinearModel } from "../solve/model-class.ts";

export class Replay {
  readonly model: Model;
  readonly subject: PlanOnRegion;
  readonly plain: readonly Requirement[];
  readonly checks: readonly BlockCheck[];
  private readonly nominal: Point;
  private readonly responders: readonly Responder[];

  constructor(given: Model, ceilings: Claim["ceilings"], point: Point, session: Session) {
    const { plan, rules } = writtenPlan(given, point);
    withDefined(given, plan);
    this.model = given;
    const memo = memoOf(this.model, session);
    const subject = new PlanOnRegion(
      this.model.variables,
      plan,
      memo.regions.of({ kind: "range" }, plan),
      () => session.expired,
      rules,
    );
    const [plain, adjusting] = memo.rowsUnder(ceilings, false);
    const problems = RecourseProblems.of(given, session);
    const moves = ({ body }: Row): boolean =>
      mentions(body, (index) => subject.isUncertain(index) || rules?.has(index) === true);
    this.subject = subject;
    this.plain = plain.filter(
      (row) => moves(row) || violationAt(row, plan, this.model.variables.integer) !== undefined,
    );
    this.nominal = subject.pointAt(NOMINAL);
    const blocks = blocksOf(adjusting, subject);
    this.checks = blocks.map((block) => new BlockCheck(block, subject, problems.adviserFor(block, subject, session)));
    this.responders = blocks.map((block) => responderFor(block, subject, problems.memoryOf(block, subject), session));
  }

  /** By how much a row is broken at a point, if by more than the promise allows, or than a scenario is forgiven. */
  violationAt(row: Row, point: Point): number | undefined {
    const { body, equality } = row;
    const { integer } = this.model.variables;
    const value = evaluate(body, point);
    const violation = equality ? Math.abs(value) : value;
    if (violation <= 0 && violation > -Infinity) return undefined;
    const nominal = mentions(body, this.subject.isRecourse)
      ? 0
      : (equality ? Math.sign(value) : 1) * evaluate(body, this.nominal);
    const isBeyond =
      violation > forgivable(violation, nominal, rowSize(body, point, integer), isLinearModel(this.model));
    return isBeyond ? violation : violationAt(row, point, integer);
  }

  scenarioAt(row: number): Scenario {
    return { coordinates: this.model.coordinates, values: Array.from((this.model.history as History).rows[row]) };
  }

  private hasRecourse(which: number, scenario: Scenario): boolean {
    const check = this.checks[which];
    if (check.block.coordinates.length === 0) return check.works(scenario);
    // The excess is a share of what the scenario adds to the rows.
    const reply = this.responders[which].respond(scenario, { kind: "works" });
    return !(reply.excess > PROMISED_SHARE) && check.works(scenario, reply);
  }

  works(scenario: Scenario): boolean {
    const point = this.subject.pointAt(scenario);
    return (
      this.plain.every((row) => this.violationAt(row, point) === undefined) &&
      this.checks.every((_, which) => this.hasRecourse(which, scenario))
    );
  }

  blocksWithoutRecourse(scenario: Scenario): Block[] {
    return this.checks.filter((_, which) => !this.hasRecourse(which, scenario)).map(({ block }) => block);
  }

  /** The rows of the history in which it works, with those `known` to. Those that there was no time for count as failed, and `isComplete` says so. */
  survivors(known: ReadonlySet<number> = new Set()): { rows: number[]; isComplete: boolean } {
    const { shouldStop } = this.subject;
    const rows = [...(this.model.history as History).rows.keys()].filter(
      (row) => known.has(row) || ((this.checks.length === 0 || !shouldStop()) && this.works(this.scenarioAt(row))),
    );
    return { rows, isComplete: this.checks.length === 0 || !shouldStop() };
  }
}

/** A share of the weight. Equal weights give a plain fraction, with none of the rounding of a sum. */
export function shareOf({ weights }: History, rows: readonly number[]): number {
  if (rows.length === weights.length || weights.every((weight) => weight === weights[0]))
    return rows.length / weights.length;
  return rows.reduce((sum, row) => sum + weights[row], 0);
}
