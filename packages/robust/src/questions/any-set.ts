/** `cover any`: for a given decision the best cover is all that it survives, so only the decision is sought. */

import { eliminateRecourse, type Reduction, reduceAnySet, type Task } from "@irop/compiler";
import { fail } from "@irop/dsl";
import {
  affineGradient,
  constantOf,
  hasRecourse,
  hasRole,
  type Interval,
  indicesWithRole,
  type Model,
  mentions,
  type Point,
  type Requirement,
  type Scenario,
  SOLVER_TOLERANCE,
} from "@irop/model";
import { seededRandom } from "@irop/optimise";
import type { Session } from "@irop/solvers";
import { allOf } from "@irop/verify";
import { JointLaw } from "../measure/joint-law.ts";
import { measureOfPieces, survivedPieces } from "../measure/pieces.ts";
import { quasiRandom } from "../measure/quasi-random.ts";
import { recedes } from "../measure/recession.ts";
import { type Measured, type MeasureKind, meanOfReplicates, SetSampler } from "../measure/set-sampler.ts";
import { movingSides, Survival } from "../measure/survival.ts";
import { claimAt, prove } from "../oracles/proof.ts";
import type { Answer } from "../oracles/task-oracle.ts";
import { combinationOf } from "../recourse/separator.ts";
import { solveTask } from "../solve/solve-task.ts";
import type { Solved, TaskOptions } from "../solve/task-search.ts";
import { RESULT_SECONDS } from "./description.ts";
import { solveEstimated } from "./estimated.ts";
import type { Findings } from "./findings.ts";
import { isLinearModel } from "./model-class.ts";

const MOST_SAMPLING_ROUNDS = 6;
const SCENARIOS_PER_ROUND = 300;
export const MOST_LISTED_ROWS = 2000;

const scenarioOf = (offsets: Float64Array, { coordinates, variables }: Model): Scenario => ({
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
    const scenario = scenarioOf(law.draw(uniform), model);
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
): Findings["survived"] {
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
  const plain = projection?.task ?? task;
  const { model } = plain;
  const bodies = movingSides(plain.rows, model);
  if (model.coordinates.length === 1) {
    const { intervals, complete } = survivedPieces(bodies, model, point, kind);
    return { value: measureOfPieces(intervals, model, kind), intervals, complete };
  }
  const sampler = new SetSampler(
    bodies,
    model,
    kind,
    isLinearModel(model) || reduceAnySet(plain).convex,
    session.settings.seed,
  );
  const measured = sampler.measure(point, effort);
  const faces = kind === "volume" && measured.value > 0 ? sampler.faces : undefined;
  return faces && recedes(faces, model, session) ? { value: Infinity } : measured;
}

/** Adds the combinations that sampled scenarios violate, until the decision that is best for the rows meets no new one. */
function withSampledRows(task: Task, isConvex: boolean, session: Session, options: TaskOptions): Solved {
  const { model } = task;
  const law = new JointLaw(model);
  const random = seededRandom(session.settings.seed, 4);
  const others = task.rows.filter(({ body }) => !mentions(body, hasRole(task.variables, "recourse")));
  const rows = new Map<string, Requirement>();
  let solved: Solved | undefined;
  for (let round = 0; round < MOST_SAMPLING_ROUNDS && !(solved && session.expired); round += 1) {
    const { blocks } = new Survival(task, solved?.answer?.point ?? (options.start as Point), session);
    const before = rows.size;
    for (const uniform of quasiRandom(model.coordinates.length)(SCENARIOS_PER_ROUND, random)) {
      // Stretched, the sample reaches the rare scenarios in which the rows differ.
      const scenario = scenarioOf(
        law.draw(uniform).map((offset) => offset * (1 + (round % 2) / 2)),
        model,
      );
      for (const { block, responder } of blocks) {
        const reply = responder.respond(scenario, { kind: "works" });
        const row =
          reply.excess > SOLVER_TOLERANCE && reply.excess < Infinity ? combinationOf(block, reply) : undefined;
        if (row) rows.set(`${row.parts} ${constantOf(row.body).toPrecision(6)}`, row);
      }
    }
    if (solved && rows.size === before) break;
    solved = solveEstimated({ ...task, rows: [...rows.values(), ...others] }, isConvex, session, options);
  }
  return solved as Solved;
}

/** Each piece is a claim of its own. */
function withPiecesVerified(task: Task, solved: Solved, pieces: readonly Interval[], session: Session): Solved {
  const answer = solved.answer as Answer;
  const claim = claimAt(solved.reduced, answer.point);
  const verdict = allOf(pieces, (piece) =>
    prove(task.model, { ...claim, set: { kind: "box", sides: [piece] } }, session),
  );
  return verdict.verdict === "proven"
    ? solved
    : { ...solved, answer: { ...answer, doubt: "the pieces of the cover: the verifier could not confirm one" } };
}

export function solveAnySet(
  task: Task,
  session: Session,
  options: TaskOptions,
): Pick<Findings, "solved" | "reductions" | "survived"> {
  const { model, variables } = task;
  const kind = model.merit.kind as MeasureKind;
  const projection = hasRecourse(model) ? eliminateRecourse(task, MOST_LISTED_ROWS) : undefined;
  const isListed = !hasRecourse(model) || projection !== undefined;
  const isFixedRecourse = task.rows.every(({ body }) =>
    affineGradient(body, hasRole(variables, "recourse"))?.factors.every((factor) => factor.op === "constant"),
  );
  const hasChoice = indicesWithRole(variables, "var").some((index) => variables.lower[index] < variables.upper[index]);
  if (!isListed && kind === "volume")
    fail(
      model.merit.span,
      "cover any with merit volume is not supported with this much recourse.",
      "Use merit probability, or cover box.",
    );
  if (!isListed && !isFixedRecourse && hasChoice) {
    fail(
      model.cover.span,
      "cover any cannot choose decisions when recourse enters nonlinearly, or with uncertain coefficients.",
      "Fix the decisions to get their probability, or use a cover with a radius.",
    );
  }

  const plain = projection?.task ?? task;
  const lemmas = isListed ? reduceAnySet(plain) : { task: plain, reductions: [], convex: isLinearModel(model) };
  const reductions: Reduction[] = [...(projection ? [projection.reduction] : []), ...lemmas.reductions];
  if (lemmas.task.cover.kind === "box") return { reductions, solved: solveTask(lemmas.task, session, options) };

  const oneNumber =
    "With one uncertain number, interval arithmetic isolates the pieces that a decision survives. The decision is found by a local search from several starts.";
  const several =
    "The merit of a decision is the measure of all that it survives. A local search maximises an estimate of it, and fresh samples give the figure reported.";
  reductions.push({
    name: model.coordinates.length === 1 && isListed ? "pieces" : "sampling",
    guarantee: "conservative",
    reason: model.coordinates.length === 1 && isListed ? oneNumber : several,
  });
  const solved = isListed
    ? solveEstimated(plain, lemmas.convex, session.share(0.8), options)
    : hasChoice
      ? withSampledRows(task, lemmas.convex, session.share(0.6), options)
      : solveEstimated({ ...task, rows: [] }, true, session, options);
  return { reductions, ...(solved.answer && withSurvived(task, solved, session)) };
}

/** An answer with the measure of all that it survives, which is its merit. That gets a moment even when the time is up. */
export function withSurvived(
  task: Task,
  solved: Solved,
  whole: Session,
  effort = 1,
): Pick<Findings, "solved" | "survived"> {
  const { point } = solved.answer as Answer;
  const kind = task.model.merit.kind as MeasureKind;
  const survived = measureSurvived(task, point, kind, whole.withGrace(RESULT_SECONDS), effort);
  if (!survived?.intervals) return survived ? { survived, solved } : { solved: undefined };
  return { survived, solved: withPiecesVerified(task, solved, survived.intervals, whole.withGrace(RESULT_SECONDS)) };
}
