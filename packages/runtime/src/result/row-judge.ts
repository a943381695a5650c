/** How a plan does in one row of a history: whether it works, its objectives, and what fails. */

import { boundRows, violationAt } from "@irop/geometry";
import {
  type Claim,
  evaluate,
  type Model,
  mentions,
  type Point,
  type Requirement,
  type Row,
  requirementsOf,
  type Scenario,
  valueOfCost,
} from "@irop/model";
import { type Adjusted, BestRecourse, conflictIn, Replay } from "@irop/robust";
import type { Session } from "@irop/solvers";
import { orNull, reportedAt } from "./reported.ts";

import { type Amount, type EvaluatedScenario, toAmount } from "./result.ts";

type Failure = [row: Requirement, amount: Amount];

export class RowJudge {
  private readonly rows: readonly Requirement[];
  /** By objective that has recourse: its best within the other budgets, and then, if there are any, without them. */
  private readonly finders: ReadonlyMap<number | undefined, readonly BestRecourse[]>;
  readonly replay: Replay;
  private readonly unbudgeted: Replay;

  constructor(
    model: Model,
    ceilings: Claim["ceilings"],
    plan: Point,
    private readonly session: Session,
  ) {
    const replay = new Replay(model, ceilings, plan, session);
    this.replay = replay;
    this.unbudgeted = ceilings.some((ceiling) => ceiling !== undefined) ? new Replay(model, [], plan, session) : replay;
    const adjusting = [...model.objectives.keys()].filter((k) => this.adjusts(model.objectives[k]));
    const findersFor = (which: number | undefined): BestRecourse[] => {
      const hasOthers = adjusting.some((k) => k !== which && ceilings[k] !== undefined);
      return (hasOthers ? [ceilings, []] : [[]]).map((own) => new BestRecourse(replay, model, which, own, session));
    };
    this.finders = new Map((adjusting.length > 0 ? adjusting : [undefined]).map((which) => [which, findersFor(which)]));
    this.rows = [
      ...replay.plain,
      ...requirementsOf(model, ceilings).filter((row) => this.adjusts(row)),
      ...boundRows(
        replay.checks.flatMap(({ block }) => [...block.defined.keys()]),
        model.variables,
      ),
    ];
  }

  private adjusts({ body }: Pick<Row, "body">): boolean {
    return mentions(body, this.replay.subject.isRecourse);
  }

  /** Each row is judged with the recourse that `adjustedFor` gives it. */
  private failures(adjustedFor: (row: Requirement) => Adjusted, isStrict: boolean): Failure[] {
    return this.rows.flatMap((row): Failure[] => {
      const { point, exists, isUnbounded } = adjustedFor(row);
      const isBudget = row.objective !== undefined;
      if (isBudget && (!exists || isUnbounded) && this.adjusts(row)) return [];
      // A solver leaves dust in the recourse, which only the promised floor forgives.
      const violation =
        isStrict || isBudget || !this.adjusts(row)
          ? this.replay.violationAt(row, point)
          : violationAt(row, point, this.replay.model.variables.integer);
      return violation === undefined ? [] : [[row, toAmount(violation || Infinity)]];
    });
  }

  /** The constraints that leave no recourse, whatever the budgets. */
  private conflictsIn(scenario: Scenario): Requirement[] {
    const { unbudgeted, session } = this;
    return unbudgeted
      .blocksWithoutRecourse(scenario)
      .flatMap((block) => conflictIn(block, scenario, unbudgeted, session));
  }

  judge(scenario: Scenario): Omit<EvaluatedScenario, "label"> {
    const { model } = this.replay;
    const best = new Map<number | undefined, Adjusted>();
    let isWithinBudgets = true;
    for (const [which, [budgeted, free]] of this.finders) {
      const adjusted = budgeted.in(scenario);
      isWithinBudgets &&= adjusted.exists;
      best.set(which, adjusted.exists || !free ? adjusted : free.in(scenario));
    }
    const [first] = best.values();
    const adjustedFor = ({ objective }: Pick<Requirement, "objective">): Adjusted => best.get(objective) ?? first;
    const plainly = this.failures(adjustedFor, false);
    const works = plainly.length === 0 && (isWithinBudgets || this.replay.works(scenario));
    // Budgets that can each be met, though not together, fail with the recourse of any one objective.
    const violated = works || plainly.length > 0 ? plainly : this.failures(() => first, true);
    const hasRecourse = [...best.values()].every(({ exists }) => exists);
    const breaksConstraint = plainly.some(([{ objective }]) => objective === undefined);
    const served = works || (!breaksConstraint && (hasRecourse || this.unbudgeted.works(scenario)));
    const amounts = new Map(violated.map(([{ name }, amount]) => [name, amount]));
    for (const { name } of served || hasRecourse ? [] : this.conflictsIn(scenario))
      amounts.set(name, amounts.get(name) ?? 0);
    const objectives = model.objectives.map((own, objective) => {
      const { point, exists, isUnbounded } = adjustedFor({ objective });
      if (!this.adjusts(own)) return [own.name, orNull(evaluate(own.body, point))];
      if (!exists && violated.length > 0) return [own.name, null];
      return [own.name, isUnbounded ? toAmount(valueOfCost(own, -Infinity)) : orNull(evaluate(own.body, point))];
    });
    return {
      works,
      served,
      objectives: Object.fromEntries(objectives),
      violated: Object.fromEntries(amounts),
      reported: reportedAt(model, first.point) ?? {},
    };
  }
}
