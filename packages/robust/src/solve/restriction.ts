/** A restriction of a task, with its way back. Each of its plans is one of the task's. */

import type { Reduced, Task } from "@irop/compiler";
import { type Point, withValues } from "@irop/model";
import type { Bound } from "@irop/optimise";
import { extended } from "@irop/relaxation";
import type { Session } from "@irop/solvers";
import type { Answer, Incumbent } from "./incumbent.ts";
import type { Context } from "./strategy.ts";

export interface Restriction {
  /** Its first variables are those of the task. */
  readonly task: Task;
  /** It passes on no bound, unless it can show that it did not bind. */
  backBound?(restricted: Incumbent): Bound | undefined;
}

/** A point of one task as one of another: the variables that they share, and the cover. */
export function carried(point: Point, from: Reduced, to: Reduced): Point {
  const shared = Math.min(from.task.variables.count, to.task.variables.count);
  const plan = extended(point.subarray(0, shared), to.problem);
  return withValues(plan, to.cover.design, (_, k) => point[from.cover.design[k]]);
}

/** A restriction is solved only for its own optimum, and is not restricted in turn. */
export function solveRestriction(
  { task, backBound }: Restriction,
  { incumbent, options, subsolve }: Context,
  session: Session,
  start = options.start,
): void {
  let last: Answer | undefined;
  const takePlan = ({ best, reduced }: Incumbent): void => {
    if (best && best !== last) incumbent.offer({ ...best, point: carried(best.point, reduced, incumbent.reduced) });
    last = best;
  };
  const phases = ["seed", "exact", "settle"] as const;
  const restricted = subsolve(task, session, {
    gaps: options.gaps,
    guess: options.guess,
    start,
    phases,
    onChange: takePlan,
  });
  if (restricted.isEndless && task.objective && incumbent.best) incumbent.diverge(restricted.state === "unbounded");
  const bound = backBound?.(restricted);
  if (bound) incumbent.tighten(bound, { multipliers: restricted.duals.multipliers });
}
