/** A plan and a region, with the checks of single rows. */
import {
  allowedViolation,
  type Expr,
  evaluate,
  hasRole,
  type Interval,
  inScenario,
  isLinear,
  NOMINAL,
  type Point,
  PROMISED_FLOOR,
  type Row,
  rowSize,
  type Scenario,
  SOLVER_TOLERANCE,
  sidesOf,
  substituter,
  type Variables,
} from "@irop/model";
import { leastRowSize, violationAt } from "./rows/allowance.ts";
import type { Aim } from "./rows/interval-search.ts";
import { worstCase } from "./rows/worst-case.ts";
import { physical, type Region } from "./sets/region.ts";
import { allOf, PROVEN, type Verdict } from "./verdict.ts";
import type { Rule } from "./witness.ts";

/** In nodes of the tape times boxes: about a second. */
const INTERVAL_WORK = 1_500_000;

export class PlanOnRegion {
  /** Puts the plan in, and for an image its map, so that only coordinates and recourse are left. */
  readonly held: (expr: Expr) => Expr;
  readonly isRecourse: (index: number) => boolean;
  readonly isUncertain: (index: number) => boolean;

  constructor(
    readonly variables: Variables,
    readonly plan: Point,
    readonly region: Region,
    readonly shouldStop: () => boolean,
    private readonly rules?: Rule,
    /** The uncertain numbers that are held at their values in the plan. */
    private readonly settled?: ReadonlySet<number>,
  ) {
    const [isRecourse, isUncertain] = [hasRole(variables, "recourse"), hasRole(variables, "uncertain")];
    this.isRecourse = rules ? (index) => isRecourse(index) && !rules.has(index) : isRecourse;
    this.isUncertain = settled ? (index) => isUncertain(index) && !settled.has(index) : isUncertain;
    const replace = (index: number): Expr | number | undefined =>
      this.isUncertain(index) ? region.map?.get(index) : this.isRecourse(index) ? undefined : plan[index];
    const inRule = substituter(replace);
    this.held = rules
      ? substituter((index) => (rules.has(index) ? inRule(rules.get(index) as Expr) : replace(index)))
      : inRule;
  }

  /** Whether the plan's point is all that `held` puts in. */
  get isPlain(): boolean {
    return this.rules === undefined && this.settled === undefined;
  }

  /** The same plan with some uncertain numbers settled, and the others in a region of their own. */
  within(settled: Scenario, region: Region): PlanOnRegion {
    return new PlanOnRegion(
      this.variables,
      inScenario(this.plan, settled),
      region,
      this.shouldStop,
      this.rules,
      new Set(settled.coordinates),
    );
  }

  isWhole({ coordinates, values }: Scenario): boolean {
    return coordinates.every((index, k) => !this.variables.integer[index] || Number.isInteger(values[k]));
  }

  /** The plan in a scenario of the uncertain numbers, with what its rules give there. */
  pointAt(scenario: Scenario): Point {
    const point = scenario === NOMINAL && !this.rules ? this.plan : inScenario(this.plan, scenario);
    for (const [index, rule] of this.rules ?? []) point[index] = evaluate(rule, point);
    return point;
  }

  /** A violation that is allowed in every scenario of the region. */
  allowance(body: Expr): number {
    const { variables, region } = this;
    const range = (index: number): Interval =>
      this.isRecourse(index) ? [variables.lower[index], variables.upper[index]] : region.extent(index);
    return allowedViolation(leastRowSize(body, this.held, range, variables.integer));
  }

  /** The aim of showing that a function is at most `enough`. */
  aim(enough: number, work = INTERVAL_WORK): Aim {
    return { enough, accuracy: enough / 8, share: 0.05, work, shouldStop: this.shouldStop };
  }

  /** The verdict on a row with no recourse in one scenario. */
  checkAt(row: Row, scenario: Scenario): Verdict {
    const where = physical(scenario, this.region, this.plan);
    const violation = violationAt(row, this.pointAt(where), this.variables.integer);
    if (violation === undefined) return PROVEN;
    if (Number.isNaN(violation)) return { verdict: "undecided", reason: `"${row.name}": its value overflows` };
    return { verdict: "refuted", constraint: row.name, scenario: where, violation };
  }

  /** The verdict on a row with no recourse in every scenario. */
  check(row: Row): Verdict {
    if (this.region.points) return allOf(this.region.points, (scenario) => this.checkAt(row, scenario));
    return allOf(sidesOf(row), (side) => {
      const body = this.held(side);
      const worst = worstCase(
        body,
        this.region,
        this.plan,
        this.aim(isLinear(body) && this.region.support ? 0 : this.allowance(side)),
      );
      if (worst.bound <= PROMISED_FLOOR || worst.bound <= this.allowance(side)) return PROVEN;
      const there = this.checkAt(row, worst.scenario);
      // A rule, like any recourse, may miss a row by the rounding in its own terms.
      const where = physical(worst.scenario, this.region, this.plan);
      const size = this.rules ? rowSize(side, this.pointAt(where), this.variables.integer) : 0;
      if (there === PROVEN && size < Infinity && worst.bound <= SOLVER_TOLERANCE * size) return PROVEN;
      return there.verdict === "refuted"
        ? there
        : { verdict: "undecided", reason: `"${row.name}": ${worst.doubt ?? "the proof did not finish"}` };
    });
  }
}
