/** `cover scenarios`: any plan that works at ū is an answer, for the rows of the history that it survives. */

import { CONVERGED, type History, SOLVER_TOLERANCE, withValues } from "@irop/model";
import type { Candidate, Oracle } from "@irop/optimise";
import { extended } from "@irop/relaxation";
import { Replay, shareOf } from "../../history/replay.ts";
import { prove } from "../../oracles/proof.ts";
import { fact, hasChoice } from "../../solve/facts.ts";
import { claimAt } from "../../solve/incumbent.ts";
import { isLinearModel } from "../../solve/model-class.ts";
import { type Context, type Strategy, unlessGoal } from "../../solve/strategy.ts";
import { timeFor } from "../../solve/time.ts";

export const replayOracleOf = fact(
  ({ task, incumbent, whole }: Context): Oracle => ({
    addsRows: false,
    get best() {
      return incumbent.best;
    },
    examine(proposed, meetsCertainRows) {
      if (!meetsCertainRows) return [];
      const { reduced } = incumbent;
      const { design } = reduced.cover;
      const plan = withValues(extended(proposed, reduced.problem), design, () => 0);
      const { rows } = new Replay(task.model, task.ceilings, plan, whole).survivors();
      const point = withValues(
        plan,
        rows.map((row) => design[row]),
        () => 1,
      );
      const value = 0 - shareOf(task.model.history as History, rows);
      if (value >= (incumbent.best?.value ?? Infinity)) return [];
      const judgement = prove(task.model, claimAt(reduced, point), timeFor("small proof", whole));
      if (judgement.verdict === "proven") incumbent.offer({ point, value, certificate: judgement.proof });
      return [];
    },
  }),
);

/** One row of a long history is a small share, so the default gap is a narrow one. */
export const shareGapOf = ({ options, whole }: Context): number =>
  Math.min(options.gaps.branching, whole.settings.gap ?? CONVERGED);

export function boundShare(context: Context, value: number): void {
  const widthAt = (best: Candidate): number => Math.max(SOLVER_TOLERANCE, -shareGapOf(context) * best.value);
  context.incumbent.tighten({ value, widthAt });
}

/** With nothing to choose in a linear model, the replay is exact, and so is the bound too. */
export const replayStart: Strategy = {
  name: "replay",
  match: (task) => unlessGoal("share", task),
  run(context) {
    const { task, incumbent, options, whole } = context;
    if (options.start) replayOracleOf(context).examine(options.start, true);
    const isExact = !hasChoice(task) && isLinearModel(task.model) && !whole.expired;
    boundShare(context, isExact && incumbent.best ? incumbent.best.value : -1);
  },
};
