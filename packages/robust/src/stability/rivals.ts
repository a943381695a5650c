/**
 * The stability radius (Section 4.1): f(x̄, u) ≤ f(x, u) + ε for every u in W and every feasible x.
 * Each rival x is one row in u alone, and the rivals that matter are generated.
 */

import { type PlanOnRegion, physical, type Region } from "@irop/geometry";
import {
  budgetName,
  evaluate,
  hasIntegers,
  indicesWithRole,
  inScenario,
  largestTerm,
  type Model,
  type Point,
  type Requirement,
  ROUNDING,
  subtract,
} from "@irop/model";
import type { Session } from "@irop/solvers";
import { worstOf } from "../oracles/robust-rows.ts";
import { isLinearModel } from "../solve/model-class.ts";
import { keepByRoot, type RivalFinder, type Separation, type Violation } from "../solve/separator.ts";
import { alternate, searchGlobally } from "./joint-search.ts";
import { amongPoints, amongRays, amongSteps, type RivalSet } from "./rival-sets.ts";

/** A rival within this share of the plan is next to it. */
const NEAR = 0.03;

export class Rivals implements RivalFinder {
  /** The regret against each rival found so far. */
  readonly rows: Requirement[] = [];
  readonly decisions: Point[] = [];
  /** Against a rival next to the plan, the regret may grow as the square of the error, and the tolerance would buy merit. */
  isBlurred = false;
  private readonly set: RivalSet;
  private readonly mayBeFlat: boolean;

  /** `plan` must be feasible, and within the allowance of the best at ū. No search is complete unless that is proven. */
  constructor(
    private readonly model: Model,
    private readonly plan: Point,
    allowance: number,
    session: Session,
    private readonly isProvenAtNominal = true,
  ) {
    const isLinear = isLinearModel(model) && !hasIntegers(model);
    const steps = allowance === 0 && !isLinear ? amongSteps(model, plan, session) : undefined;
    this.set = steps ?? (isLinear ? amongRays : amongPoints)(model, plan, allowance);
    this.mayBeFlat = allowance === 0 && !isLinearModel(model) && steps === undefined;
  }

  private add(found: Point): void {
    const { model, plan } = this;
    const body = this.set.regretAt(found);
    this.decisions.push(this.set.decisionsAt(found).slice(0, plan.length));
    // A rival that ties at ū must not seem to win there by rounding.
    this.rows.push({
      name: budgetName(model.objectives[0]),
      body: subtract(body, Math.max(0, evaluate(body, plan))),
      equality: false,
    });
    const isNear = (index: number): boolean =>
      Math.abs(found[index] - plan[index]) <
      (model.variables.integer[index] ? 0.5 : NEAR * (1 + Math.abs(plan[index])));
    this.isBlurred ||= this.mayBeFlat && indicesWithRole(model.variables, "var").every(isNear);
  }

  /** The rivals that are known, and if none of them wins, those that a quick search finds. */
  separate(subject: PlanOnRegion, session: Session): Separation {
    const winners = (): Violation[] =>
      this.rows.flatMap((row) => {
        const { value, scenario } = worstOf(row.body, subject, session);
        const size = largestTerm(row.body, inScenario(this.plan, physical(scenario, subject.region, subject.plan)));
        const keep = keepByRoot(
          (at) => evaluate(row.body, inScenario(this.plan, at)),
          ROUNDING * largestTerm(row.body, this.plan),
        );
        return value <= ROUNDING * size && value < Infinity ? [] : [{ scenario, rows: [row], size, keep }];
      });
    const known = winners();
    if (known.length > 0 || this.isPoint(subject.region)) return { violations: known };
    for (const found of alternate(this.set.problemOn(subject.region), subject.region, session)) this.add(found);
    return { violations: winners() };
  }

  private isPoint(region: Region): boolean {
    return this.model.coordinates.every((index) => region.extent(index)[0] === region.extent(index)[1]);
  }

  findRival(region: Region, session: Session): { rival?: Point; isComplete: boolean } {
    if (this.isPoint(region)) return { isComplete: this.isProvenAtNominal };
    const { found, isComplete } = searchGlobally(this.set.problemOn(region), region, session);
    for (const point of found) this.add(point);
    return {
      rival: found.length > 0 ? this.set.decisionsAt(found[0]) : undefined,
      isComplete: isComplete && this.isProvenAtNominal,
    };
  }
}
