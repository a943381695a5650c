/** Whether a plan works in one scenario after another. */

import type { Task } from "@irop/compiler";
import { listed } from "@irop/dsl";
import { type Block, blocksOf } from "@irop/geometry";
import {
  type Expr,
  evaluate,
  evaluator,
  hasRole,
  inScenario,
  largestTerm,
  type Model,
  mentions,
  type Point,
  type Requirement,
  ROUNDING,
  type Row,
  type Scenario,
  SOLVER_TOLERANCE,
  sidedName,
  sidesOf,
} from "@irop/model";
import type { Session } from "@irop/solvers";
import { planOn } from "../oracles/proof.ts";
import { RecourseProblems } from "../recourse/problems.ts";
import type { Responder } from "../recourse/reply.ts";
import { responderFor } from "../recourse/responder.ts";

export class Survival {
  private readonly plain: Expr[];
  private readonly names: string[];
  private readonly sizes: number[];
  readonly blocks: { readonly block: Block; readonly responder: Responder }[];

  constructor(
    { model, rows, variables }: Task,
    private readonly plan: Point,
    session: Session,
  ) {
    const subject = planOn(model, variables, plan, { kind: "range" }, session);
    const adjusting = ({ body }: Row): boolean => mentions(body, subject.isRecourse);
    const problems = RecourseProblems.of(model, session);
    this.plain = movingSides(
      rows.filter((row) => !adjusting(row)),
      model,
    );
    this.names = rows
      .filter((row) => !adjusting(row))
      .flatMap((row) => movingSides([row], model).map(() => sidedName(row)));
    this.sizes = this.plain.map((body) => largestTerm(body, plan) || 1);
    this.blocks = blocksOf(rows.filter(adjusting), subject).map((block) => ({
      block,
      responder: responderFor(block, subject, problems.memoryOf(block, subject), session),
    }));
  }

  /** Positive where the plan fails. With `wantsMargin`, it falls further below 0 the safer the plan is. */
  excessAt(scenario: Scenario, wantsMargin = false): number {
    const point = inScenario(this.plan, scenario);
    let worst = this.plain.reduce(
      (most, body, k) => Math.max(most, evaluate(body, point) / this.sizes[k] - ROUNDING),
      -1,
    );
    for (const { responder } of worst <= 0 || wantsMargin ? this.blocks : [])
      worst = Math.max(
        worst,
        responder.respond(scenario, { kind: wantsMargin ? "margin" : "works" }).excess - SOLVER_TOLERANCE,
      );
    return worst < Infinity ? worst : 1;
  }

  /** What is broken most in a scenario in which the plan fails. With recourse, the rows that cannot hold together. */
  culpritAt(scenario: Scenario): string | undefined {
    const valueAt = evaluator(inScenario(this.plan, scenario));
    const excesses = this.plain
      .map((body, k) => valueAt(body) / this.sizes[k])
      .map((value) => (Number.isNaN(value) ? Infinity : value));
    const worst = excesses.reduce((most, value) => Math.max(most, value), 0);
    if (worst > 0) return this.names[excesses.indexOf(worst)];
    for (const { block, responder } of this.blocks) {
      const { excess, multipliers } = responder.respond(scenario, { kind: "works" });
      if (excess > SOLVER_TOLERANCE)
        return listed(
          block.rows.filter((_, k) => multipliers?.[k] !== 0).map(({ name }) => name),
          "and",
          2,
        );
    }
    return undefined;
  }
}

/** The sides of the rows that depend on uncertain data. */
export const movingSides = (rows: readonly Requirement[], { variables }: Model): Expr[] =>
  rows.filter(({ body }) => mentions(body, hasRole(variables, "uncertain"))).flatMap(sidesOf);

/** The most rows for which recourse is eliminated before a set is measured. */
export const MOST_LISTED_ROWS = 2000;
