/** The plan that survives the greatest share of a history, by a mixed-integer program with a switch for each row. */

import { type Reduction, scenarioProgram, type Task } from "@irop/compiler";
import type { History } from "@irop/model";
import { Master, searchFinite, solveFinite } from "@irop/optimise";
import { shareOf } from "../../history/replay.ts";
import { reducedOf } from "../../solve/facts.ts";
import { type Form, type Strategy, unless, unlessGoal } from "../../solve/strategy.ts";
import { timeFor, timeForPart } from "../../solve/time.ts";
import { batchesOf, boundsAtNominal, firstProgramOf, NO_BIG_M, programFor, unlessOneBatch } from "./batches.ts";
import { boundShare, replayOracleOf, shareGapOf } from "./replay-oracle.ts";

const SCENARIO_PROGRAM: Reduction = {
  name: "scenario-program",
  guarantee: "exact",
  reason:
    "Each row of the history has a binary variable, and its constraints are switched off by no more than they can gain on the nominal ones.",
};

function form(task: Task): Form {
  const reduced = reducedOf(task);
  return {
    reductions: [...reduced.reductions.filter(({ guarantee }) => guarantee === "exact"), SCENARIO_PROGRAM],
    problemIn(session) {
      const { problem, isExact } = scenarioProgram(reduced, boundsAtNominal(reduced, session()), [
        ...reduced.cover.design.keys(),
      ]);

      return { problem, obstacle: isExact ? undefined : NO_BIG_M };
    },
  };
}

/** With a big M that is only a guess, the program proposes plans, and bounds nothing. */
export const wholeHistory: Strategy = {
  name: "scenario-program",
  match: unlessOneBatch,
  form,
  run(context, session) {
    const { problem, isExact } = firstProgramOf(context);
    const master = new Master(problem, replayOracleOf(context), {
      gaps: { ...context.options.gaps, branching: shareGapOf(context) },
    });
    master.admitTo(session);
    searchFinite(master, isExact ? session : timeFor("proposal", session));
    if (isExact) context.incumbent.tighten(master.provenBound);
  },
};

export const inBatches: Strategy = {
  name: "batches",
  match: (task) => unlessGoal("share", task) ?? unless(batchesOf(task).length > 1, "the history fits one program"),
  form,
  run(context, session) {
    const batches = batchesOf(context.task);
    context.incumbent.remark = `The history is too long for one program, so it was solved in ${batches.length} batches. The bound is the sum of theirs.`;
    let sum = -1;
    for (const [k, batch] of batches.entries()) {
      if (session.expired) return;
      const { problem, isExact } = k === 0 ? firstProgramOf(context) : programFor(context, batch);
      if (!isExact) continue;
      const ofBatch = timeForPart(batches.length - k, session);
      const { best, bound } = solveFinite(problem, ofBatch, { gap: 0.01 });
      context.incumbent.isCutShort = ofBatch.isNearlyOver;
      if (best) replayOracleOf(context).examine(best.point, true);
      sum += Math.max(0, bound + shareOf(context.task.model.history as History, batch));
      boundShare(context, sum);
    }
  },
};
