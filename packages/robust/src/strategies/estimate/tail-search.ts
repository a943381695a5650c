/**
 * Where failure is rare, the chance of working is flat, and samples cannot tell plans apart. This search lowers the logarithm of the
 * chance of failure instead: a sum of Φ(−β) over the design points, each scaled to what importance sampling finds at the start.
 */

import type { Task } from "@irop/compiler";
import { hasRole, largestTerm, MEASURES, type Point, variablesOf } from "@irop/model";
import type { Estimate } from "@irop/optimise";
import type { Session } from "@irop/solvers";
import {
  type DesignPoint,
  descend,
  designPoints,
  distinctPoints,
  type FailureMode,
  modeOfRow,
  startsFor,
} from "../../measure/design-points.ts";
import { RARE } from "../../measure/failures.ts";
import { normalDensity, normalTail } from "../../measure/standard-space.ts";
import { movingSides } from "../../measure/survival.ts";
import { tailOf } from "../../measure/tail.ts";
import { Incumbent } from "../../solve/incumbent.ts";
import { type Strategy, unless, unlessGoal } from "../../solve/strategy.ts";
import { climbEstimate } from "./climb.ts";
import { hasUnlistedRows } from "./form.ts";

/** A mode with a smaller share of the failures is too thinly sampled for a correction. */
const TELLING_SHARE = 0.01;

/** Φ(−β), and its rate in the row's value. On the edge g = 0, so ∂β/∂g is minus the inverse of g's rate along the direction. */
function chanceAt(
  mode: FailureMode,
  { direction, index }: DesignPoint,
  probe: Point,
): { chance: number; rate: number; slopeOf(index: number): number } {
  const slopeOf = mode.slopesAt(mode.space.place(probe, direction, index));
  const rise = mode.space
    .gradient(slopeOf, probe, direction, index)
    .reduce((sum, part, k) => sum + part * direction[k], 0);
  // A plan that fails at the median has a negative index, to first order.
  const signed = index > 0 ? index : -mode.excessAt(probe) / Math.abs(rise) || 0;
  return { chance: normalTail(signed), rate: normalDensity(signed) / Math.abs(rise) || 0, slopeOf };
}

/** Nothing, unless failure is rare at the point, and yet possible. */
function tailEstimate({ model, rows }: Task, around: Point, session: Session): Estimate | undefined {
  const bodies = movingSides(rows, model);
  const modes = bodies.map((body) => modeOfRow(body, model, largestTerm(body, around)));
  const located = modes.map((mode) => ({ mode, points: designPoints(mode, around.slice(), session) }));
  const firstOrder = located.map(({ points }) => points.reduce((sum, { index }) => sum + normalTail(index), 0));
  const total = firstOrder.reduce((sum, chance) => sum + chance, 0);
  if (!(total > MEASURES.offFace && total < 2 * RARE)) return undefined;
  const { parts } = tailOf(located, model, around, session) ?? {};
  const factors = firstOrder.map((chance, k) => (chance > TELLING_SHARE * total && parts?.[k] ? parts[k] / chance : 1));
  const starts = located.map(({ mode, points }) =>
    points.length > 0 ? points.map(({ direction }) => direction) : startsFor(mode, around.slice()).slice(0, 2),
  );
  const decisions = bodies.map((body) => variablesOf(body, (index) => !hasRole(model.variables, "uncertain")(index)));
  return {
    noise: MEASURES.sampleNoise,
    variables: [...new Set(decisions.flat())],
    value(point, gradient) {
      const probe = point.slice();
      let sum = MEASURES.offFace;
      for (const [k, mode] of modes.entries())
        for (const found of distinctPoints(starts[k].map((start) => descend(mode, probe, start)))) {
          const { chance, rate, slopeOf } = chanceAt(mode, found, probe);
          sum += factors[k] * chance;
          for (const index of decisions[k]) gradient[index] += factors[k] * rate * slopeOf(index) || 0;
        }
      for (let index = 0; index < gradient.length; index += 1) gradient[index] /= sum;
      return Math.log(sum);
    },
  };
}

export const tailSearch: Strategy = {
  name: "tail-search",
  match: (task) =>
    unlessGoal("estimate", task) ??
    unless(
      task.cover.kind === "any" && task.model.merit.kind === "probability",
      "the merit is not the chance of working",
    ) ??
    unless(!hasUnlistedRows(task), "the recourse cannot be eliminated"),
  run(context, session) {
    const { task, incumbent } = context;
    const { answer, reduced } = incumbent;
    const estimate = answer && tailEstimate(task, answer.point, session);
    if (!answer || !estimate) return;
    const own = new Incumbent(reduced);
    climbEstimate(own, { around: () => [() => estimate], restarts: 0 }, context, session, answer.point);
    if (own.answer && own.answer.value < estimate.value(answer.point, new Float64Array(answer.point.length)))
      incumbent.prefer({ ...own.answer, value: answer.value });
  },
};
