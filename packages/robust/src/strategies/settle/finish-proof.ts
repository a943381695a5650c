/** A plan whose proof ran out of its first share of time is worth more than a bound, so that proof comes before any further search. */

import { oracleOf } from "../../oracles/task-oracle.ts";
import { isLinearModel } from "../../solve/model-class.ts";
import { type Strategy, unless, unlessAdjusting } from "../../solve/strategy.ts";
import { timeFor } from "../../solve/time.ts";

export const finishProof: Strategy = {
  name: "finish-proof",
  match: (task) =>
    unlessAdjusting(task) ?? unless(!isLinearModel(task.model), "rules prove the plans of a linear model"),
  run: (context) => oracleOf(context).prover.finish(timeFor("finishing a proof", context.whole)),
};
