/** What the search left unverified is verified, with a weaker claim if need be. */

import { oracleOf } from "../../oracles/task-oracle.ts";
import { type Strategy, unlessGoal } from "../../solve/strategy.ts";

export const backOff: Strategy = {
  name: "back-off",
  match: (task) => unlessGoal("formula", task),
  run: (context, session) => oracleOf(context).prover.settle(session),
};
