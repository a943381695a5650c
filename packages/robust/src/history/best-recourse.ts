/** The recourse that is best for one objective, in one scenario after another. */

import { type Block, blocksOf } from "@irop/geometry";
import {
  type Claim,
  evaluate,
  type Model,
  mentions,
  type Point,
  requirementsOf,
  type Scenario,
  SOLVER_TOLERANCE,
} from "@irop/model";
import type { Session } from "@irop/solvers";
import { RecourseProblems } from "../recourse/problems.ts";
import type { Goal, Responder } from "../recourse/reply.ts";
import { responderFor } from "../recourse/responder.ts";
import type { Replay } from "./replay.ts";

export interface Adjusted {
  /** The scenario with its recourse: the best, or else the nearest to working. */
  readonly point: Point;
  /** Whether it meets the constraints, and the other ceilings. */
  readonly exists: boolean;
  /** Whether other recourse makes the objective as good as one likes. */
  readonly isUnbounded: boolean;
}

export class BestRecourse {
  private readonly parts: { block: Block; responder: Responder; goal: Goal; lenient: Responder }[];

  /** For objective `which`, with the others held under their ceilings. With none, any recourse that works will do. */
  constructor(
    private readonly replay: Replay,
    given: Model,
    which: number | undefined,
    ceilings: Claim["ceilings"],
    session: Session,
  ) {
    const { model, subject } = replay;
    const rows = requirementsOf(
      model,
      model.objectives.map((_, k) => (k === which ? 0 : ceilings[k])),
    ).filter(({ body }) => mentions(body, subject.isRecourse));
    const problems = RecourseProblems.of(given, session);
    this.parts = blocksOf(rows, subject).map((block) => {
      const row = block.rows.findIndex(({ objective }) => objective !== undefined && objective === which);
      const memory = problems.memoryOf(block, subject);
      const unpriced = { ...block, rows: block.rows.filter((_, k) => k !== row) };
      const goal: Goal = row >= 0 ? { kind: "least", row } : { kind: "works" };
      return {
        block,
        goal,
        responder: responderFor(block, subject, { ...memory, basis: undefined }, session),
        lenient: responderFor(unpriced, subject, { ...memory, basis: undefined }, session),
      };
    });
  }

  in(scenario: Scenario): Adjusted {
    const point = this.replay.subject.pointAt(scenario);
    let [exists, isUnbounded] = [true, false];
    for (const { block, responder, goal, lenient } of this.parts) {
      const best = responder.respond(scenario, goal);
      const isEndless = goal.kind === "least" && best.excess === -Infinity;
      const isFound = goal.kind === "least" ? Number.isFinite(best.excess) : best.excess <= SOLVER_TOLERANCE;
      const { recourse } = isFound ? best : lenient.respond(scenario, { kind: "nearest" });
      for (const [k, index] of block.recourse.entries()) point[index] = recourse[k];
      for (const [index, value] of block.defined) point[index] = evaluate(value, point);
      exists &&= isFound || isEndless;
      isUnbounded ||= isEndless;
    }
    return { point, exists, isUnbounded };
  }
}
