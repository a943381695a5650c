import { type Bounds, clamp, type Point, RESOLUTION } from "@irop/model";
import { extended, type Problem } from "@irop/relaxation";
import type { Session } from "@irop/solvers";
import { withEpigraphs } from "./epigraph.ts";
import { linearised, sequentialLinear } from "./sequential-linear.ts";
import { ScaledProblem, type SmoothOptions } from "./smooth-problem.ts";

/** Integers are held at the nearest integer. */
function around(problem: Problem, start: Point, bounds?: Bounds): Problem {
  const smooth = withEpigraphs(problem, extended(start, problem));
  const { lower, upper, integer, start: values } = smooth.variables;
  if (bounds) {
    lower.set(bounds.lower);
    upper.set(bounds.upper);
  }
  for (let index = 0; index < problem.variables.count; index += 1) {
    values[index] = clamp(integer[index] ? Math.round(values[index]) : values[index], lower[index], upper[index]);
    if (integer[index]) [lower[index], upper[index]] = [values[index], values[index]];
  }
  return smooth;
}

function solveScaled(problem: ScaledProblem, session: Session): Float64Array | undefined {
  if (problem.start.length === 0) return problem.start;
  const backend = session.solvers.smoothFor(problem.equality.length, problem.start.length);
  return backend ? session.solveSmooth(problem, backend) : sequentialLinear(problem, session);
}

/** A local optimum near the start, or the last point on the way to one. It proves nothing. */
export function solveLocally(
  problem: Problem,
  start: Point,
  session: Session,
  options: SmoothOptions & { bounds?: Bounds } = {},
): Point | undefined {
  const scaled = new ScaledProblem(around(problem, start, options.bounds), options);
  const x = solveScaled(scaled, session);
  return x?.every(Number.isFinite) ? scaled.pointAt(x).slice(0, problem.variables.count) : undefined;
}

/** The step and the price of breaking a row in that program. */
const [SMALL_STEP, PENALTY] = [1e-3, 1e5];

/** By how much the objective would fall for each unit taken off a row, from the problem linearised at the point. */
export function multipliersAt(problem: Problem, point: Point, session: Session): Float64Array | undefined {
  const scaled = new ScaledProblem(around(problem, point));
  const values = scaled.evaluate(scaled.start);
  const { duals } = session.solveLinear(
    linearised(
      scaled,
      scaled.start,
      values,
      scaled.start.map(() => SMALL_STEP),
      PENALTY,
    ),
  );
  if (duals === undefined) return undefined;
  const multipliers = new Float64Array(problem.rows.length);
  for (const [k, row] of scaled.rows.entries()) {
    // A dual at the price of breaking the row is one of many that would do, and says nothing.
    if (row < multipliers.length && Math.abs(duals[k]) > RESOLUTION && Math.abs(duals[k]) < PENALTY / 2)
      multipliers[row] = (-duals[k] * scaled.rowScales[k]) / scaled.objectiveScale;
  }
  return multipliers;
}
