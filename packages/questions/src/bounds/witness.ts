/**
 * Finds the witness that no plan survives a set, by the exchange method on the model as it was written. Where the search's own multipliers are not enough, it starts from the worst
 * scenarios of the best plan, which are most often enough. The reductions only suggest scenarios, so none can make a bound pass.
 */

import { type CombinedRow, meritTask, objectiveTask, type Task, writtenPlan } from "@irop/compiler";
import { type Block, PlanOnRegion } from "@irop/geometry";
import {
  CLEARLY_PAST,
  CONVERGED,
  type Expr,
  evaluate,
  hasRecourse,
  hasRole,
  inScenario,
  LAST_BITS,
  largestTerm,
  mentions,
  type Point,
  ROUNDING,
  type Scenario,
  SOLVER_TOLERANCE,
  sidesOf,
} from "@irop/model";
import { extended } from "@irop/relaxation";
import {
  adjusts,
  fact,
  type Incumbent,
  memoOf,
  planOn,
  prove,
  RecourseSeparator,
  reformulated,
  sharesOfFactors,
  worstOf,
} from "@irop/robust";
import type { Basis, Session } from "@irop/solvers";
import { type BoundVerdict, type BoundWitness, checkNoPlan } from "@irop/verify";
import { dualScenarios } from "./dual-scenarios.ts";
import { witnessFromMultipliers } from "./from-multipliers.ts";
import { type Impossibility, ScenarioLp } from "./scenario-lp.ts";

const MOST_ROUNDS = 200;

export type BoundCheck =
  | {
      readonly outcome: "checked";
      readonly verdict: BoundVerdict & { isChecked: true };
      readonly witness: BoundWitness;
    }
  /** `refuted`: some plan survives the set with slack to spare, or the model is clearly not the one that was searched. */
  | { readonly outcome: "refuted" | "undecided" };

class WitnessSearch {
  private readonly lp: ScenarioLp;
  /** The task with its set held, and its recourse out of the way where a reformulation can do that. */
  private readonly plain: Task;
  private readonly sources: Map<Expr, number>;

  constructor(
    private readonly goal: Impossibility,
    private readonly task: Task,
    private readonly start: Point,
    basis: Basis | undefined,
    private readonly session: Session,
  ) {
    const { set } = goal;
    const cover =
      set.kind === "radius"
        ? { design: [set.radius] }
        : { cover: { kind: set.kind === "range" ? "all" : "nominal" } as const };
    this.plain = reformulated(objectiveTask({ ...task, ...cover }, undefined));
    this.lp = new ScenarioLp(goal, task, basis, start, session);
    this.sources = new Map(task.rows.map(({ body }, source) => [body, source]));
  }

  run(): BoundCheck {
    const { goal, lp, session, plain, start } = this;
    if (goal.set.kind !== "nominal") this.addFor(plain, this.worstCases(plain, start, true), start);
    if (adjusts(plain)) this.separateRecourse(start, true);
    lp.addRest(start);
    for (let round = 0; round < MOST_ROUNDS && !session.expired; round += 1) {
      const { witness, plan, surplus } = lp.solve(start, session);
      const verdict = witness && checkNoPlan(goal.model, goal.set, goal.ceilings, witness, memoOf(goal.model, session));
      if (witness && verdict?.isChecked) return { outcome: "checked", verdict, witness };
      if (verdict?.isChecked === false && verdict.isFarOff) return { outcome: "refuted" };
      if (plan === undefined) break;
      const isCut = goal.set.kind !== "nominal" && this.separate(plan);
      // Where recourse gains nothing by waiting, the scenario that shows it may be no vertex.
      const isMixed =
        round === 0 && !adjusts(plain) && (isCut || plain.rules !== undefined) && this.addDualScenarios(start);
      const found = isCut || isMixed ? "cut" : this.verdictOn(plan);
      if (found !== "cut")
        return {
          outcome:
            found === "survives" && surplus > goal.surplus.refuting && !session.expired ? "refuted" : "undecided",
        };
    }
    return { outcome: "undecided" };
  }

  private subjectAt(task: Task, plan: Point): PlanOnRegion {
    return planOn(task.model, task.variables, plan, this.goal.set, this.session);
  }

  /** Of the rows with no free recourse. At the start every row gets one, but for combined rows, which are many. */
  private worstCases(task: Task, plan: Point, isStart = false): [number, Scenario][] {
    const subject = this.subjectAt(task, plan);
    const found: [number, Scenario][] = [];
    for (const [source, row] of task.rows.entries()) {
      if (!mentions(row.body, subject.isUncertain) || mentions(row.body, subject.isRecourse)) continue;
      for (const body of sidesOf(row)) {
        const { value, scenario } = worstOf(body, isStart ? this.nudged(subject) : subject, this.session);
        const isWanted = isStart && (row as CombinedRow).parts === undefined;
        if (isWanted || value > (isStart ? -CONVERGED : ROUNDING) * largestTerm(body, plan))
          found.push([source, scenario]);
      }
    }
    return found;
  }

  /** A decision at 0 feels no error, and the worst scenario would leave its numbers at ū. Just inside its bounds it tells the worse side. */
  private nudged = fact((subject: PlanOnRegion): PlanOnRegion => {
    const { lower, upper } = subject.variables;
    const inward = (value: number, index: number): number => {
      if (value !== 0 || subject.isUncertain(index) || lower[index] === upper[index]) return value;
      return LAST_BITS * (Number(lower[index] === 0) - Number(upper[index] === 0));
    };
    return new PlanOnRegion(subject.variables, subject.plan.map(inward), subject.region, subject.shouldStop);
  });

  /** Adds the scenarios of a reformulated task to the rows that it was made from. Says whether any is new. */
  private addFor(from: Task, found: readonly (readonly [number, Scenario])[], plan: Point): boolean {
    const { lp } = this;
    const corners = new Map<number, Map<number, number>>();
    const added = found.map(([k, scenario]) => {
      const row: CombinedRow = from.rows[k];
      const source =
        from.rows === this.task.rows
          ? k
          : (row.parts?.map((part) => part.row) ?? [row])
              .map(({ body }) => this.sources.get(body))
              .find((one) => one !== undefined);
      if (source === undefined) return false;
      const group = lp.groupOf(source);
      if (!from.rules || !mentions(this.task.rows[source].body, hasRole(this.task.variables, "recourse")))
        return lp.add(source, scenario, plan);
      const corner = corners.get(group[0]) ?? new Map<number, number>();
      for (const [j, index] of scenario.coordinates.entries())
        if (scenario.values[j] !== plan[index]) corner.set(index, scenario.values[j]);
      corners.set(group[0], corner);
      return false;
    });
    // Rows that share constant recourse share one corner.
    for (const [source, corner] of corners)
      added.push(lp.add(source, { coordinates: [...corner.keys()], values: [...corner.values()] }, plan));
    return added.includes(true);
  }

  private separateRecourse(plan: Point, isStart = false): boolean {
    const { task, lp, session } = this;
    const worsts = new RecourseSeparator(task).worstScenarios(this.subjectAt(task, plan), session, [], isStart);
    const sourceOf = ({ sources }: Block): number =>
      sources.map(({ body }) => this.sources.get(body)).find((one) => one !== undefined) as number;
    return (
      worsts.filter(
        ({ block, scenario, reply }) =>
          (isStart || reply.excess > SOLVER_TOLERANCE) && lp.add(sourceOf(block), scenario, plan),
      ).length > 0
    );
  }

  private separate(plan: Point): boolean {
    const { task } = this;
    const isCut = this.addFor(task, this.worstCases(task, plan), plan);
    return (hasRecourse(task.model) && this.separateRecourse(plan)) || isCut;
  }

  /** On a plan that no separator faults. That of free recourse searches locally, so there the verifier decides. */
  private verdictOn(plan: Point): "survives" | "cut" | "unknown" {
    const { task, lp, session } = this;
    const { model, set, ceilings, isOnRadius } = this.goal;
    if (set.kind === "nominal" || !hasRecourse(model)) return "survives";
    // Just beyond the bound, the promised tolerance would let the best plan itself pass.
    const stretch = isOnRadius ? 1 + CLEARLY_PAST : 1;
    const wider = set.kind === "radius" ? { ...set, radius: stretch * set.radius } : set;
    const lower = ceilings.map((ceiling) =>
      ceiling && !isOnRadius ? ceiling - CLEARLY_PAST * Math.abs(ceiling) : ceiling,
    );
    const judgement = prove(model, { ...writtenPlan(model, plan), set: wider, ceilings: lower }, session);
    if (judgement.verdict !== "refuted") return judgement.verdict === "proven" ? "survives" : "unknown";
    const isRecourse = hasRole(task.variables, "recourse");
    const { coordinates, values } = judgement.scenario;
    const { start } = task.variables;
    const inSet = {
      coordinates,
      values: values.map((value, k) =>
        stretch === 1 ? value : start[coordinates[k]] + (value - start[coordinates[k]]) / stretch,
      ),
    };
    const added = task.rows.map(({ body }, source) => mentions(body, isRecourse) && lp.add(source, inSet, plan));
    return added.includes(true) ? "cut" : "unknown";
  }

  private addDualScenarios(plan: Point): boolean {
    const { goal, plain, session } = this;
    const { cover, variables } = plain.model;
    // A hull has few corners that matter, which the exchange finds.
    if (cover.kind === "hull" && goal.set.kind === "radius") return false;
    const subject = this.subjectAt(plain, plan);
    const riseOf = (body: Expr): number => worstOf(body, subject, session).value - evaluate(body, plan);
    const inRegion = (scenario: Scenario): Scenario => {
      if (cover.kind !== "fitted" || !subject.region.map) return scenario;
      const there = inScenario(plan, scenario);
      const error = Float64Array.from(plain.model.coordinates, (index) => there[index] - variables.start[index]);
      return {
        coordinates: cover.factors.map((_, k) => cover.first + k),
        values: sharesOfFactors(cover.factors)(error),
      };
    };
    return this.addFor(
      plain,
      dualScenarios(goal, plain, plan, riseOf, session).map(
        ([source, scenario]) => [source, inRegion(scenario)] as const,
      ),
      plan,
    );
  }
}

/** `searched` is the record of the search that gave the bound, if there was one. */
export function checkImpossible(goal: Impossibility, searched: Incumbent | undefined, session: Session): BoundCheck {
  const { model, set, ceilings } = goal;
  const task = meritTask(model, ceilings);
  const start = extended((searched?.best?.point ?? task.variables.start).subarray(0, task.variables.count), task);
  const { objective, level } = searched?.reduced.task ?? {};
  const hasSameRows = searched?.reduced.task.model === model && (set.kind === "nominal" || !hasRecourse(model));
  const planes = hasSameRows ? searched.duals.planes?.() : undefined;
  const witness =
    planes &&
    witnessFromMultipliers(goal, task, planes, objective !== undefined && level === undefined, start, session);
  const verdict = witness && checkNoPlan(model, set, ceilings, witness, memoOf(model, session));
  if (witness && verdict?.isChecked) return { outcome: "checked", verdict, witness };
  return new WitnessSearch(goal, task, start, searched?.duals.basis, session).run();
}
