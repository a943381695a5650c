/** Checks the bound of a stored result from its witness. The limits are worked out again, from the model's budgets. */

import {
  meritTask,
  planVariables,
  type Reduced,
  reduce,
  type Translation,
  translated,
  withoutFixed,
  writtenPlan,
} from "@irop/compiler";
import { refuseFile } from "@irop/formats";
import {
  beyondBound,
  type Claim,
  CONVERGED,
  costOfValue,
  evaluate,
  hasRadius,
  hasRole,
  type Model,
  NOMINAL,
  nameOf,
  type Objective,
  type Point,
  roundingOf,
  type Scenario,
  type ScenarioSet,
  SOLVER_TOLERANCE,
  withValues,
} from "@irop/model";
import { allowanceOf, ceilingOf, costCeilings, rowKeys, withCheckedCover } from "@irop/questions";
import { hasLaws, type MeasureKind, measureCover, memoOf, prove } from "@irop/robust";
import type { Session } from "@irop/solvers";
import { type BoundVerdict, checkNoPlan, checkRivalWins, checkWholeRange, rowsOfBound } from "@irop/verify";
import { withPlan } from "../result/plan.ts";
import { fromAmount, type Result, type Values, type Verification } from "../result/result.ts";

type Stored = Result & { readonly witness: NonNullable<Result["witness"]> };
type Outcome = Pick<Verification, "bound" | "boundReason">;

const refuted = (boundReason: string): Outcome => ({ bound: "refuted", boundReason });

class Recheck {
  private readonly model: Model;
  private readonly forth: Translation["forth"];
  private readonly indices = new Map<string, number>();

  constructor(
    written: Model,
    private readonly result: Stored,
    private readonly origin: string,
    private readonly session: Session,
  ) {
    const translation = translated(written);
    this.model = withCheckedCover(translation?.model ?? written, session);
    this.forth = translation?.forth ?? ((_, value) => value);
    for (let index = 0; index < written.variables.count; index += 1)
      this.indices.set(nameOf(written.variables, index), index);
  }

  private indexOf(name: string): number {
    return (
      this.indices.get(name) ??
      refuseFile(this.origin, `The witness of this result names ${name}, which ${this.model.name} does not have.`)
    );
  }

  private pointOf(values: Values): Point {
    const variables = planVariables(this.model);
    const given = new Map(Object.entries(values).map(([name, value]) => [this.indexOf(name), value]));
    const isChosen = (index: number): boolean =>
      index < this.model.variables.count && !hasRole(variables, "uncertain")(index);
    return variables.start
      .slice(0, variables.count)
      .map((value, index) => (isChosen(index) ? this.forth(index, given.get(index) ?? 0) : value));
  }

  private get scenarios(): Scenario[] {
    const { start } = this.model.variables;
    return this.result.witness.scenarios.map((errors) => {
      const coordinates = Object.keys(errors).map((name) => this.indexOf(name));
      return { coordinates, values: Object.values(errors).map((error, k) => start[coordinates[k]] + error) };
    });
  }

  /** The nominal optimum is no worse than any point that works, so the limit from one is no tighter than the true one. */
  private optimumOf({ name }: Objective): Point | undefined {
    const { optima = {} } = this.result.witness;
    if (!Object.hasOwn(optima, name)) return undefined;
    const [model, point] = [withoutFixed(this.model), this.pointOf(optima[name])];
    const { verdict } = prove(
      model,
      { ...writtenPlan(model, point), set: { kind: "nominal" }, ceilings: [] },
      this.session,
    );
    return verdict === "proven" ? point : undefined;
  }

  /** Those of the model's budgets; or, where it states none or `isAsStored`, the result's own. */
  private ceilings(isAsStored: boolean): Claim["ceilings"] {
    return this.model.objectives.map((objective) => {
      const limit = this.result.objectives[objective.name]?.limit;
      if (this.model.question === "feasibility") return undefined;
      if (objective.budget && !isAsStored) return ceilingOf(objective, this.optimumOf(objective));
      return typeof limit === "number" ? costOfValue(objective, limit) + roundingOf(limit) : undefined;
    });
  }

  private noPlan(set: ScenarioSet, ceilings: Claim["ceilings"]): string | undefined {
    const { model, scenarios } = this;
    const places = new Map(rowKeys(rowsOfBound(model, ceilings)).map((key, place) => [key, place]));
    const { rows } = this.result.witness;
    const stray = rows.find(
      ({ scenario = 0 }, k) => rows[k].scenario !== undefined && !(scenario >= 0 && scenario < scenarios.length),
    );
    if (stray)
      refuseFile(
        this.origin,
        `The witness of this result takes "${stray.constraint}" in scenario ${stray.scenario}, which it does not list.`,
      );
    const missing = rows.find(({ constraint }) => !places.has(constraint));
    if (missing)
      return `the witness needs "${missing.constraint}", which the model does not have, or whose nominal point does not work`;
    const terms = rows.map(({ constraint, scenario, multiplier }) => ({
      row: places.get(constraint) as number,
      scenario,
      multiplier,
    }));
    return reasonOf(checkNoPlan(model, set, ceilings, { scenarios, terms }, memoOf(model, this.session)));
  }

  /** Whether the stated bound is no less than the merit of the witness's radius. */
  private standsFor(radius: number): boolean {
    const { bound } = this.result;
    if (typeof bound !== "number" || bound === radius) return bound === radius;
    const reduced = reduce(meritTask(this.model, []));
    const point = withValues(
      reduced.problem.variables.start.slice(0, reduced.problem.variables.count),
      reduced.cover.design,
      () => radius,
    );
    const { merit } = this.model;
    if (merit.kind === "radius" || merit.kind === "expression")
      return bound >= radius || this.isMeasure(reduced, point, bound);
    return bound >= (measureCover(reduced, point, merit.kind, this.session)?.value ?? Infinity) * (1 - CONVERGED);
  }

  /** It may have been solved for another merit than the model's own. */
  private isMeasure(reduced: Reduced, point: Point, bound: number): boolean {
    const kinds: MeasureKind[] = hasLaws(this.model) ? ["volume", "probability"] : ["volume"];
    return kinds.some(
      (kind) => Math.abs((measureCover(reduced, point, kind, this.session)?.value ?? 0) - bound) <= CONVERGED * bound,
    );
  }

  /** Why the witness does not show the bound, if it does not. */
  fault(isAsStored: boolean): string | undefined {
    const { model, result, session } = this;
    const { radius, rival, rows } = result.witness;
    const plan = this.pointOf({ ...result.x, ...result.design });
    if (radius === undefined) {
      const [objective] = model.objectives;
      const bound = result.objectives[objective?.name]?.bound;
      if (typeof bound !== "number") return "the result has a witness, and no bound";
      const size = fromAmount(result.cover?.radius ?? 0);
      const set: ScenarioSet = result.cover?.kind === "range" ? { kind: "range" } : { kind: "radius", radius: size };
      return this.noPlan(set, costCeilings(model, costOfValue(objective, bound) - roundingOf(bound), plan));
    }
    if (!hasRadius(model.cover) || !this.standsFor(radius)) return "the bound is less than the witness shows";
    const [set, memo] = [{ kind: "radius", radius: beyondBound(radius) } as const, memoOf(model, session)];
    if (rival === undefined)
      return rows.length > 0
        ? this.noPlan(set, this.ceilings(isAsStored))
        : reasonOf(checkWholeRange(model, set.radius, memo));
    const [objective] = model.objectives;
    const optimum = objective && this.optimumOf(objective);
    if (!optimum || model.question !== "stability")
      return "the witness is one of find stability, with a nominal point that works";
    const claim = { plan, set, ceilings: [], regret: allowanceOf(objective, evaluate(objective.body, optimum)) };
    return reasonOf(checkRivalWins(model, claim, this.pointOf(rival), this.scenarios[0] ?? NOMINAL, memo));
  }
}

const reasonOf = (verdict: BoundVerdict): string | undefined => (verdict.isChecked ? undefined : verdict.reason);

/**
 * `model` has the result's own cover. A result may have been solved under flags that are not given again, and its bound is then
 * true of a narrower question. That is no fault of the result, and no check of this model's bound.
 */
export function recheckBound(
  model: Model,
  stored: Result,
  fixNominal: boolean,
  origin: string,
  session: Session,
): Outcome {
  if (!stored.witness) return {};
  const result = stored as Stored;
  const faultOf = (checked: Model, isAsStored = false): string | undefined =>
    new Recheck(checked, result, origin, session).fault(isAsStored);
  const held = result.witness.held && withPlan(model, result, origin);
  const fault = faultOf(held && fixNominal ? held : model);
  if (fault === undefined) return { bound: "checked" };
  const isBudgetGiven = model.objectives.some(({ budget }) => budget?.span?.source.name === "--budget");
  const narrower = held && model.fixed.size === 0 ? held : model;
  const isOtherQuestion = (narrower !== model || !isBudgetGiven) && hasOtherFlags(model, result, narrower !== model);
  if (!isOtherQuestion || faultOf(narrower, !isBudgetGiven) !== undefined) return refuted(fault);
  return {
    boundReason:
      "it holds for the result's own limit or held decisions, and not for the model's. Give the same --budget and --fix as when it was solved",
  };
}

/** Whether the result held decisions, or states a limit that the model's budget does not give at the result's own optimum. */
function hasOtherFlags({ objectives }: Model, result: Result, isHeld: boolean): boolean {
  const differs = (objective: Objective): boolean => {
    const { limit = null, optimum } = result.objectives[objective.name] ?? {};
    const { budget, maximize } = objective;
    if (limit === null || budget === undefined) return false;
    if (budget.kind === "none") return true;
    const from = budget.kind === "at" ? budget.limit : (budget.reference ?? optimum ?? Number.NaN);
    return !(
      Math.abs(from + (maximize ? -1 : 1) * allowanceOf(objective, from) - limit) <=
      SOLVER_TOLERANCE * Math.abs(limit)
    );
  };
  return isHeld || objectives.some(differs);
}
