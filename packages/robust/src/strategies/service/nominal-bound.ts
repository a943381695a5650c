/** Every cover holds ū, so the nominal optimum bounds the objective at any service level. */

import { meritTask, nominalTask } from "@irop/compiler";
import { type Point, withValues } from "@irop/model";
import { extended } from "@irop/relaxation";
import type { Session } from "@irop/solvers";
import type { Context } from "../../solve/strategy.ts";
import { timeFor } from "../../solve/time.ts";

/** Returns that optimum as a point of the task. */
export function boundByNominal({ task, incumbent, options, subsolve }: Context, session: Session): Point | undefined {
  const atNominal = nominalTask(meritTask(task.model, task.ceilings), task.which);
  const { answer, bound, isEndless } = subsolve(atNominal, timeFor("nominal", session), {
    gaps: options.gaps,
    start: options.start,
  });
  incumbent.tighten({ value: bound, widthAt: ({ value }) => options.gaps.convex * Math.abs(value) });
  if (isEndless && task.model.merit.kind === "probability")
    incumbent.remark = "The objective has no limit in the nominal scenario, and may have none at this service level.";
  if (!answer || isEndless) return undefined;
  const point = extended(answer.point.subarray(0, atNominal.variables.count), task);
  return task.level === undefined ? point : withValues(point, [task.level], () => answer.value);
}
