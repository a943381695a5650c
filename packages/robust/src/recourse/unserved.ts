/** Whole recourse fails, or costs most, between the vertices: just beyond where one choice gives out. */

import { type Block, ChoiceCover, type PlanOnRegion } from "@irop/geometry";
import { CONVERGED, EDGE_DEPTH, largestTerm, type Scenario } from "@irop/model";
import type { Session } from "@irop/solvers";
import type { Goal, Reply } from "./reply.ts";

const MOST_RAISES = 40;

/** Tries scenarios until one has no recourse, or the level that they ask for serves them all. `known` is the excess so far. */
export function probeUnserved(
  block: Block,
  subject: PlanOnRegion,
  goal: Goal,
  known: number,
  probe: (scenario: Scenario) => Reply,
  session: Session,
): void {
  const levelRow = goal.kind === "least" ? block.rows[goal.row] : undefined;
  const cover = new ChoiceCover(block, subject, (lp) => session.solveLinear(lp));
  // A smaller violation is within the tolerance of the master's solver, which would not see the cut.
  const margins = new Map(block.rows.map((row) => [row, CONVERGED * largestTerm(row.written.body, subject.plan)]));
  let worst = known;
  for (let round = 0, raised = -Infinity; round < MOST_RAISES && worst > raised && worst < Infinity; round += 1) {
    raised = worst;
    const found = cover.search({
      choose(scenario) {
        const { excess, recourse } = probe(scenario);
        if (levelRow) worst = Math.max(worst, excess);
        return Array.from(recourse, Math.round);
      },
      allowance: (row) => (margins.get(row) as number) + (row === levelRow ? raised : 0),
      depthOf: (row) => (levelRow && row !== levelRow ? EDGE_DEPTH : 1),
    });
    if (typeof found === "boolean") return;
  }
}
