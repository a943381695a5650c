/** A plan and a region, with what a row is allowed there. */
import {
  allowedViolation,
  type Expr,
  evaluate,
  hasRole,
  type Interval,
  inScenario,
  NOMINAL,
  type Point,
  type Scenario,
  substituter,
  type Variables,
} from "@irop/model";
import { leastRowSize } from "./rows/allowance.ts";
import type { StoppingRule } from "./rows/interval-search.ts";
import type { Region } from "./sets/region.ts";

/** In nodes of the tape times boxes: about a second. */
const INTERVAL_WORK = 1_500_000;

/** The recourse as a function of the coordinates. */
export type Rule = ReadonlyMap<number, Expr>;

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
    readonly rules?: Rule,
    /** The uncertain parameters that are held at their values in the plan. */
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

  /** The same plan with some uncertain parameters settled, and the others in a region of their own. */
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

  /** The plan in a scenario of the uncertain parameters, with what its rules give there. */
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

  /** The stopping rule for showing that a function is at most `enough`. */
  stoppingAt(enough: number, work = INTERVAL_WORK): StoppingRule {
    return { enough, accuracy: enough / 8, share: 0.05, work, shouldStop: this.shouldStop };
  }
}
