/** The logarithm of a volume of 0 has no bound that a relaxation could reach. It is 0 for every plan if the least width is. */

import { startingWidth } from "@irop/compiler";
import { addAuxiliary, copyVariables, type Expr, negate, ROUNDING, subtract, variable } from "@irop/model";
import { solveFinite } from "@irop/optimise";
import { oracleOf } from "../../oracles/task-oracle.ts";
import { reducedOf } from "../../solve/facts.ts";
import { Declined, type Strategy, unlessGoal } from "../../solve/strategy.ts";

export const zeroVolume: Strategy<readonly Expr[]> = {
  name: "zero-volume",
  match: (task) =>
    unlessGoal("formula", task) ??
    ((!task.objective && reducedOf(task).cover.goal?.factors) || new Declined("the merit is not a product of widths")),
  run(context, session, widths) {
    const {
      incumbent,
      task: { model },
    } = context;
    const { problem } = incumbent.reduced;
    const cuts = oracleOf(context).cuts.all;
    if (incumbent.answer?.value !== Infinity || !cuts.every(({ isValid }) => isValid)) return;
    const variables = copyVariables(problem.variables);
    const least = variable(addAuxiliary(variables, "least width", 0));
    const rows = [
      ...problem.rows,
      ...cuts.flatMap((cut) => cut.rows),
      ...widths.map((width) => ({ name: "width", body: subtract(least, width), equality: false })),
    ];
    const { bound } = solveFinite({ variables, rows, objective: negate(least) }, session, { gap: 0.5 });
    const narrowest = Math.min(...model.coordinates.map((index) => startingWidth(model, index)));
    if (bound >= -ROUNDING * narrowest) incumbent.tighten({ value: Infinity });
  },
};
