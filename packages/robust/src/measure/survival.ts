/** Whether a plan works in one scenario after another. */

import type { Task } from "@irop/compiler";
import { type Block, blocksOf } from "@irop/geometry";
import {
  type Expr,
  evaluate,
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
  sidesOf,
} from "@irop/model";
import type { Session } from "@irop/solvers";
import { planOn } from "../oracles/proof.ts";
import { RecourseProblems } from "../recourse/problems.ts";
import type { Responder } from "../recourse/reply.ts";
import { responderFor } from "../recourse/responder.ts";

export class Survival {
  private readonly plain: Expr[];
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
}

/** The sides of the rows that depend on uncertain data. */
export const movingSides = (rows: readonly Requirement[], { variables }: Model): Expr[] =>
  rows.filter(({ body }) => mentions(body, hasRole(variables, "uncertain"))).flatMap(sidesOf);
