/** The first answer: the start, with as much cover as it survives. */

import type { Reduced } from "@irop/compiler";
import { CONVERGED, FARTHEST, hasRole, mentions, type Point, type Row, withValues } from "@irop/model";
import { type Cuts, meets } from "@irop/optimise";
import { extended } from "@irop/relaxation";
import { oracleOf } from "../../oracles/task-oracle.ts";
import { type Strategy, unlessGoal } from "../../solve/strategy.ts";

/** The start's own radius is looked for by steps of this factor. */
const GROWTH = 32;

/** The rows that no separator looks at, and that a start may break. */
function certainRows({ task, cover }: Reduced): Row[] {
  const moves = (index: number): boolean =>
    hasRole(task.variables, "uncertain")(index) || hasRole(task.variables, "recourse")(index);
  const isCertain = ({ body }: Row): boolean => task.cover.kind === "nominal" || !mentions(body, moves);
  return [...(task.objective ? task.rows.filter(isCertain) : []), ...(cover.holdsNominal ?? [])];
}

export const fromStart: Strategy = {
  name: "start",
  match: (task) => unlessGoal("formula", task),
  run(context, session) {
    const { task, incumbent, options } = context;
    if (options.start === undefined) return;
    const { cover, problem } = incumbent.reduced;
    const start = extended(options.start.subarray(0, task.variables.count), problem);
    const [oracle, rows] = [oracleOf(context), certainRows(incumbent.reduced)];
    const examine = (point: Point): Cuts[] =>
      oracle.examine(
        point,
        rows.every((row) => meets(row, point, problem.variables)),
      );

    if (cover.shrink && !task.objective) examine(cover.shrink(start, 0));
    if (!cover.radius || task.objective) examine(start);
    else if (oracle.isClosedForm) incumbent.seed = incumbent.leader;
    else {
      const { index, full } = cover.radius;
      const isSurvived = (radius: number): boolean =>
        examine(withValues(start, [index], () => radius)).length === 0 && (oracle.best?.point[index] ?? 0) > radius / 2;
      let radius = Math.min(options.guess || 1, full);
      while (!session.expired && isSurvived(radius) && radius < Math.min(full, CONVERGED * FARTHEST))
        radius = Math.min(GROWTH * radius, full);
    }
  },
};
