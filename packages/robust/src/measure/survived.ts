/** The measure of all the scenarios that a decision survives, which is its merit under `cover any`. */

import { eliminateRecourse, survivesConvexSet, type Task } from "@irop/compiler";
import { hasRecourse, type Interval, type Point } from "@irop/model";
import type { Session } from "@irop/solvers";
import { isOneNormalRow } from "../solve/facts.ts";
import { isLinearModel } from "../solve/model-class.ts";
import { withTail } from "./failures.ts";
import { normalChance } from "./normal-chance.ts";
import { measureOfPieces, survivedPieces } from "./pieces.ts";
import { recedes } from "./recession.ts";
import { chanceWithRecourse } from "./recourse-chance.ts";
import { type Measured, type MeasureKind, SetSampler } from "./set-sampler.ts";
import { MOST_LISTED_ROWS, movingSides } from "./survival.ts";

export interface Survived extends Measured {
  /** For one uncertain parameter: the pieces. */
  readonly intervals?: readonly Interval[];
  /** Whether the whole set is known: all the pieces, or one half-space. */
  readonly complete?: boolean;
}

/** The measure of all that the decision survives. `effort` scales the number of samples. */
export function measureSurvived(
  task: Task,
  point: Point,
  kind: MeasureKind,
  session: Session,
  effort = 1,
): Survived | undefined {
  const projection = hasRecourse(task.model) ? eliminateRecourse(task, MOST_LISTED_ROWS) : undefined;
  if (hasRecourse(task.model) && !projection) {
    const measured = chanceWithRecourse(task, point, effort, session);
    return Number.isFinite(measured.standardError) ? withTail(measured, task, point, session) : undefined;
  }
  const plain = projection ?? task;
  const { model } = plain;
  const bodies = movingSides(plain.rows, model);
  if (model.coordinates.length === 1) {
    const { intervals, complete } = survivedPieces(bodies, model, point, kind);
    return { value: measureOfPieces(intervals, model, kind), intervals, complete };
  }
  const exact = kind === "probability" && isOneNormalRow(plain) ? normalChance(plain, point) : undefined;
  if (exact !== undefined) return { value: exact, complete: true };
  const sampler = new SetSampler(
    bodies,
    model,
    kind,
    isLinearModel(model) || survivesConvexSet(plain),
    session.settings.seed,
  );
  const measured = sampler.measure(point, effort);
  if (kind === "probability") return withTail(measured, task, point, session);
  const faces = measured.value > 0 ? sampler.faces : undefined;
  return faces && recedes(faces, model, session) ? { value: Infinity } : measured;
}

/** Exact where it has a closed form. */
export function chanceOfPlan(task: Task, point: Point, session: Session, effort = 1): Survived | undefined {
  const plain = (hasRecourse(task.model) && eliminateRecourse(task, MOST_LISTED_ROWS)) || task;
  const value = normalChance(plain, point);
  if (value === undefined) return measureSurvived(task, point, "probability", session, effort);
  return isOneNormalRow(plain) ? { value, complete: true } : { value };
}
