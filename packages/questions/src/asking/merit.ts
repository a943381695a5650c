import type { Task } from "@irop/compiler";
import { NEGLECTED_TAIL, type Point, SOLVER_TOLERANCE, withValues } from "@irop/model";
import {
  type Answer,
  chanceOfPlan,
  claimAt,
  type Incumbent,
  type Measured,
  type MeasureKind,
  measureCover,
  measureSurvived,
  prove,
  timeFor,
} from "@irop/robust";
import type { Session } from "@irop/solvers";
import type { Findings } from "./findings.ts";

/** The merit of an answer, and a proven bound on any other's. */
export function meritOf(
  incumbent: Incumbent,
  session: Session,
  answer = incumbent.answer,
): { merit?: Measured; bound?: number } {
  const { reduced, bound, isEndless } = incumbent;
  const { cover, task } = reduced;
  const { model } = task;
  if (answer === undefined || task.objective || task.cover.kind === "any") return {};
  const { kind } = model.merit;
  // Only a solver's noise is rounded away: a gap that is allowed is still a gap.
  if (task.cover.kind === "scenarios")
    return {
      merit: { value: 0 - answer.value },
      bound: Math.min(1, 0 - (answer.value - bound <= SOLVER_TOLERANCE ? answer.value : bound)),
    };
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
      bound: most?.standardError === undefined && !(isEndless && kind === "volume") ? most?.value : undefined,
    };
  }
  const isMeasure = kind === "volume" || kind === "probability";
  const merit =
    isMeasure || cover.goal === undefined ? measure(answer.point) : { value: cover.goal.meritOf(answer.value) };
  const ceiling = cover.goal && bound > -Infinity ? cover.goal.meritOf(bound) : undefined;
  if (kind !== "probability" || ceiling === undefined) return { merit, bound: ceiling };
  return { merit, bound: Math.min(1, ceiling * (1 + 2 * NEGLECTED_TAIL) ** model.coordinates.length) };
}

/** A measure stops growing once the cover holds all that counts, so one that has reached its bound bounds the search too. */
export function boundByMeasure({ model, incumbent, survived }: Findings, session: Session): void {
  if (!incumbent?.answer || incumbent.meetsBound) return;
  const isCertainty = survived?.complete && model.merit.kind === "probability";
  const { merit, bound } = isCertainty ? { merit: survived, bound: 1 } : meritOf(incumbent, session);
  if (merit && bound !== undefined && bound - merit.value <= SOLVER_TOLERANCE * Math.abs(merit.value))
    incumbent.tighten({ value: incumbent.answer.value });
}

/** The measure of all that the answer survives, with a proof for each piece. That gets a moment even when the time is up. */
export function survivedBy(
  task: Task,
  { reduced, answer }: Incumbent,
  whole: Session,
  effort = 1,
): Findings["survived"] {
  const { point } = answer as Answer;
  const measuring = timeFor("result", whole);
  // A service level was met by this very measure.
  const isLevel = reduced.task.serviceLevel !== undefined && task.model.coordinates.length > 1;
  const survived = isLevel
    ? chanceOfPlan(task, point, measuring, effort)
    : measureSurvived(task, point, task.model.merit.kind as MeasureKind, measuring, effort);
  if (!survived?.intervals) return survived;
  const [claim, session] = [claimAt(reduced, point), timeFor("result", whole)];
  const proofs = survived.intervals.flatMap((piece) => {
    const judgement = prove(task.model, { ...claim, set: { kind: "box", sides: [piece] } }, session);
    return judgement.verdict === "proven" ? [judgement.proof] : [];
  });
  return { ...survived, proofs };
}
