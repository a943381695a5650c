/** Iteratively reweighted relaxations of the scenario program (Candès, Wakin and Boyd), each of whose plans is an answer. */

import { copyVariables, linearParts, SumBuilder } from "@irop/model";
import { solveFinite } from "@irop/optimise";
import { type Strategy, unlessGoal } from "../../solve/strategy.ts";
import { firstProgramOf } from "./batches.ts";
import { replayOracleOf } from "./replay-oracle.ts";

const ROUNDS = 8;
/** A row's weight is divided by this plus its shortfall, which favours the rows that are nearly survived. */
const NEARLY = 0.15;

export const reweighting: Strategy = {
  name: "reweighting",
  match: (task) => unlessGoal("share", task),
  run(context, session) {
    const { problem } = firstProgramOf(context);
    const variables = copyVariables(problem.variables);
    for (const index of context.incumbent.reduced.cover.design) variables.integer[index] = 0;
    const { variables: switches, weights } = linearParts(problem.objective);
    let { objective } = problem;
    for (let left = ROUNDS; left > 0 && !session.expired; left -= 1) {
      const point = solveFinite({ ...problem, variables, objective }, session, { gap: 0.01 }).best?.point;
      if (point === undefined) return;
      replayOracleOf(context).examine(point, true);
      const sum = new SumBuilder();
      for (let k = 0; k < switches.length; k += 1)
        sum.addMonomial(weights[k] / (NEARLY + 1 - point[switches[k]]), switches[k]);
      objective = sum.build();
    }
  },
};
