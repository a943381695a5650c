/** The rows of a block that cannot hold together, in a scenario where it has no recourse. */

import type { Block, PlanOnRegion } from "@irop/geometry";
import { type Model, PROMISED_SHARE, type Requirement, type Scenario } from "@irop/model";
import { leastConflict } from "@irop/optimise";
import type { Session } from "@irop/solvers";
import { RecourseProblems } from "../recourse/problems.ts";
import type { Goal, Reply } from "../recourse/reply.ts";
import { isLinearInRecourse, responderFor } from "../recourse/responder.ts";

export function conflictIn(
  block: Block,
  scenario: Scenario,
  { model, subject }: { readonly model: Model; readonly subject: PlanOnRegion },
  session: Session,
): readonly Requirement[] {
  // The nearest nonlinear recourse breaks all the inequalities that bind it alike, and they are named for that.
  if (!isLinearInRecourse(block, subject)) return block.sources.filter(({ equality }) => equality);
  const memory = RecourseProblems.of(model, session).memoryOf(block, subject);
  const respond = (rows: Block["rows"], goal: Goal): Reply =>
    responderFor({ ...block, rows }, subject, { ...memory, basis: undefined }, session).respond(scenario, goal);
  const isWhole = block.recourse.some((index) => model.variables.integer[index]);
  // The duals of the least violation are a Farkas certificate. Whole recourse has none, and needs a search.
  const multipliers = isWhole ? undefined : respond(block.rows, { kind: "nearest" }).multipliers;
  return multipliers
    ? block.rows.filter((_, row) => multipliers[row] !== 0)
    : leastConflict(block.rows, (rows) => respond(rows, { kind: "works" }).excess > PROMISED_SHARE, session);
}
