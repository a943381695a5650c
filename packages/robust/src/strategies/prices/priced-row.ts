/**
 * A cost whose uncertain parts each come with one binary decision, on a budgeted set. By duality its worst case is the least, over
 * a price p ≥ 0, of allowance·p + Σ cap·max(gain − p, 0)·x, and the best p is 0 or one of the gains (Bertsimas and Sim).
 */

import type { Task } from "@irop/compiler";
import {
  affineGradient,
  atNominal,
  distanceToEnd,
  type Expr,
  factored,
  hasRole,
  isLinear,
  mentions,
  type Point,
  substitute,
  wholeCoordinates,
} from "@irop/model";
import { adjusts } from "../../solve/facts.ts";
import { Declined } from "../../solve/strategy.ts";

export interface Deviation {
  readonly decision: number;
  /** What the cost gains for each scale that the number moves the harmful way, and how many scales its range allows. */
  readonly gain: number;
  readonly reach: number;
}

export interface PricedRow {
  /** Its place among the rows of the task. */
  readonly source: number;
  /** At ū, and with no level. */
  readonly nominal: Expr;
  readonly deviations: readonly Deviation[];
  /** The total of the moves, for each unit of the radius. */
  readonly gamma: number;
}

export function pricedRowOf(task: Task): PricedRow | Declined {
  const { cover, rows, variables, model, level } = task;
  const gamma = cover.kind === "budgeted" ? cover.gamma : cover.kind === "ball" && cover.norm === 1 ? 1 : undefined;
  if (gamma === undefined || wholeCoordinates(model).length > 0) return new Declined("the cover is not a budgeted set");
  const isUncertain = hasRole(variables, "uncertain");
  const [source, ...others] = [...rows.keys()].filter((k) => mentions(rows[k].body, isUncertain));
  const isCost =
    source !== undefined && rows[source].objective !== undefined && (!task.objective || level !== undefined);
  if (!isCost || others.length > 0 || adjusts(task)) return new Declined("not only the cost is uncertain");
  const nominal = substitute(atNominal(variables)(rows[source].body), (index) => (index === level ? 0 : undefined));
  const gradient = affineGradient(rows[source].body, isUncertain);
  if (!gradient || !isLinear(nominal) || !rows.every(({ body }, k) => k === source || isLinear(body)))
    return new Declined("the model is not linear");
  const isBinary = (index: number): boolean =>
    variables.integer[index] === 1 && variables.lower[index] >= 0 && variables.upper[index] <= 1;
  const deviations = gradient.coordinates.flatMap((index, k): Deviation[] => {
    const [factor, core] = factored(gradient.factors[k]);
    if (core.op !== "variable" || !isBinary(core.index)) return [];
    const [slope, unit] = [factor * gradient.weights[k], model.variables.scale[index]];
    return [{ decision: core.index, gain: Math.abs(slope) * unit, reach: distanceToEnd(model, index, slope) / unit }];
  });
  return deviations.length < gradient.coordinates.length
    ? new Declined("some uncertain parameter does not multiply one binary decision")
    : { source, nominal, deviations, gamma };
}

/** The most that a plan's cost gains within a radius: the steepest moves are taken first. */
export function worstGain({ deviations, gamma }: PricedRow, plan: Point, radius: number): number {
  let [sum, left] = [0, gamma * radius];
  for (const { gain, reach } of deviations
    .filter(({ decision }) => plan[decision] === 1)
    .sort((a, b) => b.gain - a.gain)) {
    const size = Math.min(reach, radius, left);
    [sum, left] = [sum + gain * size, left - size];
  }
  return sum;
}
