/** The margin of each constraint under one plan: the greatest radius at which the verifier proves that it holds alone. */

import { type Task, withPlanHeld } from "@irop/compiler";
import { CONVERGED, DEFAULT_GAPS, FARTHEST, type Point } from "@irop/model";
import { goalKindOf, prove, solveTask } from "@irop/robust";
import type { Session } from "@irop/solvers";
import { type MarginGroups, radiusTask } from "./groups.ts";

function marginOf(task: Task, plan: Point, least: number, session: Session): number | undefined {
  const { best, reduced, state } = solveTask(task, session, {
    gaps: DEFAULT_GAPS,
    start: plan,
    guess: 2 * least,
    // With nothing to choose, the seed draws the cover in to the very radius, where that has no jumps.
    phases: goalKindOf(task) === "jumps" ? undefined : ["seed", "settle"],
  });
  if (best === undefined || session.expired) return undefined;
  const radius = 0 - best.value;
  const mayBeEndless =
    state === "diverging" || radius >= Math.min(reduced.cover.radius?.full ?? Infinity, CONVERGED * FARTHEST);
  const isEndless =
    mayBeEndless &&
    prove(task.model, { ...best.certificate.claim, set: { kind: "range" } }, session).verdict === "proven";
  return isEndless ? Infinity : radius;
}

/** `least` is the radius that is proven for all of them. It stands for those that there is no time for, and `isComplete` says so. */
export function marginsOf(
  base: Task,
  { groups }: MarginGroups,
  plan: Point,
  least: number,
  session: Session,
): { margins: number[]; isComplete: boolean } {
  const { variables } = withPlanHeld(base, plan);
  const found = groups.map((rows) =>
    least === Infinity
      ? least
      : session.expired
        ? undefined
        : marginOf(radiusTask(base, variables, rows), plan, least, session),
  );
  return { margins: found.map((margin = least) => Math.max(margin, least)), isComplete: !found.includes(undefined) };
}
