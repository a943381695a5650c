/** `cover any` with recourse that cannot be eliminated: the combinations of rows that cancel it are found from sampled scenarios. */

import { type CombinedRow, reduce, type Task } from "@irop/compiler";
import { fail } from "@irop/dsl";
import { affineGradient, hasRole, mentions, type Point, printExpr, type Requirement } from "@irop/model";
import { seededRandom } from "@irop/optimise";
import type { Session } from "@irop/solvers";
import { JointLaw } from "../../measure/joint-law.ts";
import { quasiRandom } from "../../measure/quasi-random.ts";
import { brokenCombinations, scenarioAtOffsets } from "../../measure/recourse-chance.ts";
import { Survival } from "../../measure/survival.ts";
import { hasChoice } from "../../solve/facts.ts";
import { Incumbent } from "../../solve/incumbent.ts";
import { isLinearModel } from "../../solve/model-class.ts";
import { type Strategy, unless, unlessGoal } from "../../solve/strategy.ts";
import { climbEstimate, sampledLandscape } from "./climb.ts";
import { estimateForm, hasUnlistedRows } from "./form.ts";

const MOST_ROUNDS = 6;
const SCENARIOS_PER_ROUND = 300;

function refuseUnsupported(task: Task): void {
  const { model, variables } = task;
  if (model.merit.kind === "volume")
    fail(
      model.merit.span,
      "cover any with merit volume is not supported with this much recourse.",
      "Use merit probability, or cover box.",
    );
  const isFixedRecourse = task.rows.every(({ body }) =>
    affineGradient(body, hasRole(variables, "recourse"))?.factors.every((factor) => factor.op === "constant"),
  );
  if (!isFixedRecourse && hasChoice(task))
    fail(
      model.cover.span,
      "cover any cannot choose decisions when recourse enters nonlinearly, or with uncertain coefficients.",
      "Fix the decisions to get their probability, or use a cover with a radius.",
    );
}

/** Stretched, the sample reaches the rare scenarios in which the rows differ. */
function violatedCombinations(
  task: Task,
  plan: Point,
  stretch: number,
  random: () => number,
  session: Session,
): CombinedRow[] {
  const { model } = task;
  const [law, survival] = [new JointLaw(model), new Survival(task, plan, session)];
  return quasiRandom(model.coordinates.length)(SCENARIOS_PER_ROUND, random).flatMap((uniform) => {
    const scenario = scenarioAtOffsets(
      law.draw(uniform).map((offset) => offset * stretch),
      model,
    );
    return brokenCombinations(survival, scenario);
  });
}

/** Adds combinations until the decision that is best for them meets no new one. Each round's estimate outdates the last. */
export const sampledRows: Strategy = {
  name: "sampled-rows",
  match: (task) => unlessGoal("estimate", task) ?? unless(hasUnlistedRows(task), "every row is listed"),
  form: (task) => estimateForm(task, "sampling"),
  run(context, session) {
    const { task, incumbent, options } = context;
    refuseUnsupported(task);
    const climbOn = (rows: readonly Requirement[], isConvexSet: boolean): void => {
      const takeOver = ({ answer }: Incumbent): void => answer && incumbent.prefer(answer);
      const reduced = reduce({ ...task, rows });
      climbEstimate(
        new Incumbent(reduced, [], takeOver),
        sampledLandscape(reduced, isConvexSet, session),
        context,
        session,
        incumbent.answer?.point,
      );
    };
    if (!hasChoice(task)) {
      climbOn([], true);
      incumbent.tighten({ value: incumbent.answer?.value ?? -Infinity });
      return;
    }
    const random = seededRandom(session.settings.seed, 4);
    const others = task.rows.filter(({ body }) => !mentions(body, hasRole(task.variables, "recourse")));
    const found = new Map<string, Requirement>();
    for (let round = 0; round < MOST_ROUNDS && !(round > 0 && session.expired); round += 1) {
      const [before, plan] = [found.size, incumbent.answer?.point ?? (options.start as Point)];
      for (const row of violatedCombinations(task, plan, 1 + (round % 2) / 2, random, session))
        found.set(printExpr(row.body, String), row);
      if (round > 0 && found.size === before) return;
      climbOn([...found.values(), ...others], isLinearModel(task.model));
    }
  },
};
