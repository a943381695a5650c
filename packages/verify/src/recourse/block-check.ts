/** The checks of a block in one scenario: that some recourse works there, or that none can. */

import { type Block, type BlockRow, ChartFunction, type PlanOnRegion, physical } from "@irop/geometry";
import {
  allowedViolation,
  branchAndBound,
  clamp,
  evaluate,
  halves,
  type Interval,
  inScenario,
  isLinear,
  joined,
  LinearProgram,
  linearParts,
  type Point,
  PROMISED_FLOOR,
  provesInfeasible,
  type Row,
  rowSize,
  type Scenario,
  SOLVER_TOLERANCE,
  sidesOf,
  substituter,
  subtract,
} from "@irop/model";
import { PROVEN, type Verdict } from "../evidence/verdict.ts";
import type { Adviser, Response } from "../evidence/witness.ts";

const REFUTING_BOXES = 20_000;

export class BlockCheck {
  private readonly probe: Point;
  private readonly allowances = new Map<BlockRow, number>();

  constructor(
    readonly block: Block,
    readonly subject: PlanOnRegion,
    readonly adviser: Adviser | undefined,
  ) {
    this.probe = inScenario(subject.plan, block.pinned);
  }

  /** What a row is allowed in every scenario, and besides that the rounding in a witness whose terms have this size. */
  allowance(row: BlockRow, size = 0): number {
    if (!this.allowances.has(row)) this.allowances.set(row, this.subject.allowance(row.written.body));
    return Math.max(this.allowances.get(row) as number, SOLVER_TOLERANCE * size);
  }

  sizeAt({ body }: BlockRow, point: Point): number {
    return rowSize(body, point, this.subject.variables.integer);
  }

  /** The point of a scenario and a response, which is put within its bounds. It is reused by the next call. */
  private pointAt(scenario: Scenario, response?: Response): Point {
    const { probe, block, subject } = this;
    const { lower, upper, integer } = subject.variables;
    for (const index of block.coordinates) probe[index] = subject.plan[index];
    for (const { coordinates, values } of [scenario, block.pinned])
      for (const [k, index] of coordinates.entries()) probe[index] = values[k];
    for (const [k, index] of block.recourse.entries()) {
      const value = response?.recourse[k] ?? 0;
      probe[index] = clamp(integer[index] ? Math.round(value) : value, lower[index], upper[index]);
    }
    return probe;
  }

  /** The first row that the response breaks. */
  private brokenBy(
    scenario: Scenario,
    response: Response | undefined,
  ): { row: BlockRow; violation: number } | undefined {
    const point = this.pointAt(scenario, response);
    for (const row of this.block.rows) {
      const value = evaluate(row.body, point);
      const violation = row.equality ? Math.abs(value) : value;
      if (violation <= PROMISED_FLOOR) continue;
      if (!(violation <= this.allowance(row, this.sizeAt(row, point)) && violation < Infinity))
        return { row, violation: violation || Infinity };
    }
    return undefined;
  }

  works(scenario: Scenario, response = this.adviser?.respond(scenario)): boolean {
    return this.brokenBy(scenario, response) === undefined;
  }

  /** The verdict in a scenario of the region. */
  at(scenario: Scenario): Verdict {
    const response = this.adviser?.respond(scenario);
    const broken = this.brokenBy(scenario, response);
    if (broken === undefined) return PROVEN;
    const { block, subject } = this;
    const suspect = joined(scenario, block.pinned);
    const point = this.pointAt(scenario, response);
    const held = substituter((index) => (subject.isRecourse(index) ? undefined : point[index]));
    // Each row is loosened by all that it is allowed, so that what is shown is more than rounding.
    const rows = block.rows.map(({ body, equality }) => ({
      body: held(body),
      equality,
      slack: allowedViolation(rowSize(body, point, subject.variables.integer) || 0),
    }));
    const isShown =
      (response?.multipliers && this.farkas(rows, response.multipliers, point)) || this.intervalsExclude(rows);
    if (!isShown)
      return {
        verdict: "undecided",
        reason: "the constraints with recourse: none was found that works in one scenario",
        suspect,
      };
    return {
      verdict: "refuted",
      constraint: broken.row.name,
      violation: broken.violation,
      scenario: physical(suspect, subject.region, subject.plan),
    };
  }

  private farkas(rows: readonly Loosened[], multipliers: ArrayLike<number>, point: Point): boolean {
    if (!rows.every(({ body }) => isLinear(body))) return false;
    const { lower, upper } = this.subject.variables;
    const lp = new LinearProgram();
    const columns = new Map(this.block.recourse.map((index) => [index, lp.addColumn(lower[index], upper[index])]));
    for (const { body, equality, slack } of rows) {
      const { constant, variables, weights } = linearParts(body);
      lp.addRow(
        Array.from(variables, (index, k) => [columns.get(index) as number, weights[k]]),
        equality ? -slack - constant : -Infinity,
        slack - constant,
      );
    }
    return provesInfeasible(
      lp,
      multipliers,
      this.block.recourse.map((index) => point[index]),
    );
  }

  /** Bisection over the recourse, until intervals have ruled out every part. */
  private intervalsExclude(rows: readonly Loosened[]): boolean {
    const { recourse } = this.block;
    const { variables, shouldStop } = this.subject;
    const f = new ChartFunction(
      rows.flatMap((row) => sidesOf(row).map((side) => subtract(side, row.slack))),
      { variables: recourse },
    );
    const most = REFUTING_BOXES / (1 + f.tape.size / 20);
    const whole = (box: readonly Interval[]): Interval[] =>
      box.map(([low, high], k) => (variables.integer[recourse[k]] ? [Math.ceil(low), Math.floor(high)] : [low, high]));
    const expand = ({ sides, bound }: { sides: readonly Interval[]; bound: number }) => {
      const box = f.contract(whole(sides));
      if (box === undefined) return [];
      const widths = box.map(([low, high]) => (high - low) / (1 + Math.abs(clamp(0, low, high))));
      return (box.length === 0 ? [box] : halves(box, widths.indexOf(Math.max(...widths)))).map((half) => ({
        sides: half,
        bound: bound + 1,
      }));
    };
    const root = {
      sides: recourse.map((index): Interval => [variables.lower[index], variables.upper[index]]),
      bound: 0,
    };
    return branchAndBound([root], expand, (_, count) => count > most || shouldStop()) === undefined;
  }
}

interface Loosened extends Pick<Row, "body" | "equality"> {
  readonly slack: number;
}
