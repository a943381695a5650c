/** The measure of all the scenarios that a decision survives, which is its merit under `cover any`. */

import { eliminateRecourse, survivesConvexSet, type Task } from "@irop/compiler";
import { hasRecourse, type Interval, type Model, type Point, type Scenario } from "@irop/model";
import type { Session } from "@irop/solvers";
import { isOneNormalRow } from "../solve/facts.ts";
import { isLinearModel } from "../solve/model-class.ts";
import { JointLaw } from "./joint-law.ts";
import { normalChance } from "./normal-chance.ts";
import { measureOfPieces, survivedPieces } from "./pieces.ts";
import { quasiRandom } from "./quasi-random.ts";
import { recedes } from "./recession.ts";
import { type Measured, type MeasureKind, meanOfReplicates, SetSampler } from "./set-sampler.ts";
import { movingSides, Survival } from "./survival.ts";

export const MOST_LISTED_ROWS = 2000;

export interface Survived extends Measured {
  /** For one uncertain number: the pieces. */
  readonly intervals?: readonly Interval[];
  /** Whether the whole set is known: all the pieces, or one half-space. */
  readonly complete?: boolean;
}

export const scenarioAtOffsets = (offsets: Float64Array, { coordinates, variables }: Model): Scenario => ({
  coordinates,
  values: coordinates.map((index, k) => variables.start[index] + offsets[k]),
});

/** Solves the recourse problem afresh in each sampled scenario. */
function chanceWithRecourse(task: Task, point: Point, count: number, session: Session): Measured {
  const { model, variables } = task;
  const law = new JointLaw(model);
  const cube = quasiRandom(model.coordinates.length);
  const survival = new Survival(task, point, session);
  const survives = (uniform: Float64Array): boolean => {
    const scenario = scenarioAtOffsets(law.draw(uniform), model);
    const isInRange = model.coordinates.every(
      (index, k) => scenario.values[k] >= variables.lower[index] && scenario.values[k] <= variables.upper[index],
    );
    return isInRange && survival.excessAt(scenario) <= 0;
  };
  let [tried, passed] = [0, 0];
  const replicate = (random: () => number): number => {
    const before = passed;
    for (const uniform of cube(count, random)) {
      const works = survives(uniform);
      // A recourse problem that was not solved for lack of time would count as a failure.
      if (session.expired) return Number.NaN;
      [tried, passed] = [tried + 1, passed + Number(works)];
    }
    return (passed - before) / count;
  };
  const measured = meanOfReplicates(replicate, session.settings.seed, 1 / count);
  if (tried >= 2 * count) return measured;
  // Too few replicates to compare, so the error is the binomial one.
  const value = passed / tried;
  return { value, standardError: Math.sqrt((value * (1 - value) + 1 / tried) / tried) };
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
    const measured = chanceWithRecourse(
      task,
      point,
      Math.round(effort * (isLinearModel(task.model) ? 256 : 32)),
      session,
    );
    return Number.isFinite(measured.standardError) ? measured : undefined;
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
  const faces = kind === "volume" && measured.value > 0 ? sampler.faces : undefined;
  return faces && recedes(faces, model, session) ? { value: Infinity } : measured;
}

/** Exact where it has a closed form. */
export function chanceOfPlan(task: Task, point: Point, session: Session, effort = 1): Survived | undefined {
  const plain = (hasRecourse(task.model) && eliminateRecourse(task, MOST_LISTED_ROWS)) || task;
  const value = normalChance(plain, point);
  if (value === undefined) return measureSurvived(task, point, "probability", session, effort);
  return isOneNormalRow(plain) ? { value, complete: true } : { value };
}
