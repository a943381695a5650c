/**
 * The bound on the share where no big-M exists, as when the slopes of a rule have no bounds. It collects conflicts: sets of
 * rows of the history that no plan survives together. Every plan fails a row of each, so the lightest set that hits them all
 * bounds what is lost (the implicit hitting sets of Moreno-Centeno and Karp).
 */

import { scenarioProgram, withFixed } from "@irop/compiler";
import { type History, LinearProgram, ZERO } from "@irop/model";
import { leastConflict, solveFinite } from "@irop/optimise";
import type { Session } from "@irop/solvers";
import type { Context, Strategy } from "../../solve/strategy.ts";
import { timeFor } from "../../solve/time.ts";
import { firstProgramOf, unlessOneBatch } from "./batches.ts";
import { boundShare, replayOracleOf, shareGapOf } from "./replay-oracle.ts";

/** Finds plans and bounds until they meet, or nothing more is learnt. */
function boundByConflicts(context: Context, whole: Session): void {
  const { incumbent } = context;
  if (firstProgramOf(context).isExact) return;
  const [{ reduced }, oracle] = [incumbent, replayOracleOf(context)];
  const session = timeFor("collecting conflicts", whole);
  const { weights } = reduced.task.model.history as History;
  const { design } = reduced.cover;
  // With a row's switch held at 1, its M has no effect.
  const planFor = (rows: readonly number[]): ReturnType<typeof solveFinite> => {
    const { problem } = scenarioProgram(reduced, reduced.problem.variables, rows);
    const variables = withFixed(problem.variables, new Map(rows.map((row) => [design[row], 1])));
    return solveFinite({ ...problem, variables, objective: ZERO }, session, { gap: 1 });
  };
  const isConflict = (rows: readonly number[]): boolean => !session.expired && planFor(rows).bound === Infinity;

  const choice = new LinearProgram();
  for (const weight of weights) choice.cost[choice.addColumn(0, 1, true)] = -weight;
  const counts = new Int32Array(weights.length);
  /** Takes conflicts out of these rows until some plan survives the rest. Says whether there were any. */
  const learnFrom = (chosen: readonly number[]): boolean => {
    let rows = chosen.toSorted((a, b) => counts[b] - counts[a]);
    while (rows.length > 0 && !session.expired) {
      const { best, bound } = planFor(rows);
      if (best) oracle.examine(best.point, true);
      if (bound < Infinity) break;
      const conflict = leastConflict(rows, isConflict, session);
      choice.addRow(
        conflict.map((row) => [row, 1]),
        -Infinity,
        conflict.length - 1,
      );
      for (const row of conflict) counts[row] += 1;
      const dropped = conflict.reduce((most, row) =>
        counts[row] / weights[row] > counts[most] / weights[most] ? row : most,
      );
      rows = rows.filter((row) => row !== dropped);
    }
    return rows.length < chosen.length;
  };

  for (let chosen = [...weights.keys()]; learnFrom(chosen); ) {
    const { x, bound } = whole.solveLinear(choice, { gap: shareGapOf(context) / 4 });
    boundShare(context, bound);
    if (x === undefined || incumbent.state !== "open") return;
    chosen = [...weights.keys()].filter((row) => x[row] > 0.5);
  }
  incumbent.isCutShort = session.isNearlyOver;
}

export const hittingSets: Strategy = { name: "hitting-sets", match: unlessOneBatch, run: boundByConflicts };
