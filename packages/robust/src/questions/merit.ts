import { NEGLECTED_TAIL, type Point, withValues } from "@irop/model";
import type { Session } from "@irop/solvers";
import { measureCover } from "../measure/cover-measure.ts";
import type { Measured, MeasureKind } from "../measure/set-sampler.ts";
import type { Solved } from "../solve/task-search.ts";

/** The merit of a solved task's answer, and a proven bound on any other's. */
export function meritOf(
  { reduced, answer, bound, unbounded }: Solved,
  session: Session,
): { merit?: Measured; bound?: number } {
  const { cover, task } = reduced;
  const { model } = task;
  if (answer === undefined || task.objective || task.cover.kind === "any") return {};
  const { kind } = model.merit;
  if (task.cover.kind === "scenarios") return { merit: { value: 0 - answer.value }, bound: Math.min(1, 0 - bound) };
  const measure = (point: Point): Measured | undefined => measureCover(reduced, point, kind as MeasureKind, session);
  if (cover.radius && kind !== "radius") {
    const { index, full } = cover.radius;
    const merit = measure(answer.point);
    const most =
      merit?.standardError === undefined
        ? measure(withValues(answer.point, [index], () => Math.min(full, 0 - bound)))
        : undefined;
    return {
      merit,
      bound: most?.standardError === undefined && !(unbounded && kind === "volume") ? most?.value : undefined,
    };
  }
  const isMeasure = kind === "volume" || kind === "probability";
  const merit =
    isMeasure || cover.goal === undefined ? measure(answer.point) : { value: cover.goal.meritOf(answer.value) };
  const ceiling = cover.goal && bound > -Infinity ? cover.goal.meritOf(bound) : undefined;
  if (kind !== "probability" || ceiling === undefined) return { merit, bound: ceiling };
  return { merit, bound: Math.min(1, ceiling * (1 + 2 * NEGLECTED_TAIL) ** model.coordinates.length) };
}
