/**
 * The chance that some recourse works, which takes a solve in each sampled scenario. With linear recourse each failure also gives a
 * row that every working scenario meets. Those rows are cheap to sample, so solves need measure only what they miss (a control variate).
 */

import type { CombinedRow, Task } from "@irop/compiler";
import {
  evaluator,
  hasRole,
  inScenario,
  type Model,
  mentions,
  type Point,
  type Scenario,
  SOLVER_TOLERANCE,
} from "@irop/model";
import { seededRandom } from "@irop/optimise";
import type { Session } from "@irop/solvers";
import { combinationOf } from "../recourse/separator.ts";
import { isLinearModel } from "../solve/model-class.ts";
import { timeFor } from "../solve/time.ts";
import { JointLaw } from "./joint-law.ts";
import { quasiRandom } from "./quasi-random.ts";
import { type Measured, meanOfReplicates, SetSampler } from "./set-sampler.ts";
import { movingSides, Survival } from "./survival.ts";

/** Scenarios in each replicate, at full effort. */
const SOLVES = { linear: 256, nonlinear: 32, besideRows: 64 };
const PILOT_SCENARIOS = 600;
/** The effort on the rows, for each unit of that on the solves. */
const ROWS_EFFORT = 4;

export const scenarioAtOffsets = (offsets: Float64Array, { coordinates, variables }: Model): Scenario => ({
  coordinates,
  values: coordinates.map((index, k) => variables.start[index] + offsets[k]),
});

const isInRange = ({ coordinates, values }: Scenario, { variables: { lower, upper } }: Model): boolean =>
  coordinates.every((index, k) => values[k] >= lower[index] && values[k] <= upper[index]);

/** The share of the scenarios in U that pass a test. */
function shareThat(passes: (scenario: Scenario) => boolean, model: Model, count: number, session: Session): Measured {
  const [law, cube] = [new JointLaw(model), quasiRandom(model.coordinates.length)];
  let [tried, passed] = [0, 0];
  const replicate = (random: () => number): number => {
    const before = passed;
    for (const uniform of cube(count, random)) {
      const scenario = scenarioAtOffsets(law.draw(uniform), model);
      const isPassed = isInRange(scenario, model) && passes(scenario);
      // A recourse problem that was not solved for lack of time would count as a failure.
      if (session.expired) return Number.NaN;
      [tried, passed] = [tried + 1, passed + Number(isPassed)];
    }
    return (passed - before) / count;
  };
  const measured = meanOfReplicates(replicate, session.settings.seed, 1 / count);
  if (tried >= 2 * count) return measured;
  // Too few replicates to compare, so the error is the binomial one.
  const value = passed / tried;
  return { value, standardError: Math.sqrt((value * (1 - value) + 1 / tried) / tried) };
}

/** The combinations of rows that cancel the recourse, and that the plan breaks in this scenario. */
export const brokenCombinations = ({ blocks }: Survival, scenario: Scenario): CombinedRow[] =>
  blocks.flatMap(({ block, responder }) => {
    const reply = responder.respond(scenario, { kind: "works" });
    return (reply.excess > SOLVER_TOLERANCE && reply.excess < Infinity && combinationOf(block, reply)) || [];
  });

export function chanceWithRecourse(task: Task, plan: Point, effort: number, session: Session): Measured {
  const { model, variables } = task;
  const survival = new Survival(task, plan, session);
  const works = (scenario: Scenario): boolean => survival.excessAt(scenario) <= 0;
  const isLinearRecourse = survival.blocks.every(
    ({ block, responder }) => responder.isProportional && block.defined.size === 0,
  );
  if (!isLinearRecourse || !isLinearModel(model))
    return shareThat(works, model, Math.round(effort * SOLVES[isLinearModel(model) ? "linear" : "nonlinear"]), session);

  const bodies = movingSides(
    task.rows.filter(({ body }) => !mentions(body, hasRole(variables, "recourse"))),
    model,
  );
  const meetsRows = (scenario: Scenario): boolean =>
    bodies.map(evaluator(inScenario(plan, scenario))).every((value) => value <= 0);
  const [law, pilot] = [new JointLaw(model), timeFor("pilot sample", session)];
  for (const uniform of quasiRandom(model.coordinates.length)(
    Math.round(effort * PILOT_SCENARIOS),
    seededRandom(session.settings.seed, 4),
  )) {
    const scenario = scenarioAtOffsets(law.draw(uniform), model);
    if (!pilot.expired && meetsRows(scenario))
      bodies.push(...brokenCombinations(survival, scenario).map(({ body }) => body));
  }
  const missed = shareThat(
    (scenario) => meetsRows(scenario) && !works(scenario),
    model,
    Math.round(effort * SOLVES.besideRows),
    timeFor("solved sample", session),
  );
  const met = new SetSampler(bodies, model, "probability", true, session.settings.seed).measure(
    plan,
    ROWS_EFFORT * effort,
  );
  return {
    value: Math.max(0, met.value - missed.value),
    standardError: Math.hypot(met.standardError ?? 0, missed.standardError as number),
  };
}
