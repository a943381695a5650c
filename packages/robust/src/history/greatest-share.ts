/** `cover scenarios`: the plan that survives the greatest share of a history. Any plan that works at ū is an answer, for the rows that it survives. */

import { type Reduced, type Reduction, reduce, scenarioProgram, scenarioRows, type Task } from "@irop/compiler";
import {
  affineGradient,
  type Bounds,
  CONVERGED,
  copyVariables,
  type History,
  hasRole,
  indicesWithRole,
  linearParts,
  type Point,
  SOLVER_TOLERANCE,
  SumBuilder,
  variablesOf,
  withValues,
  ZERO,
} from "@irop/model";
import { type Cuts, narrowByLp, type Oracle } from "@irop/optimise";
import { extended, type Problem, Relaxation, TapedProblem } from "@irop/relaxation";
import type { Session } from "@irop/solvers";
import { claimAt, prove } from "../oracles/proof.ts";
import type { Answer } from "../oracles/task-oracle.ts";
import { isLinearModel } from "../questions/model-class.ts";
import { solveFinite, solveProblem } from "../solve/methods.ts";
import { RESERVE } from "../solve/solve-task.ts";
import type { Solved, TaskOptions } from "../solve/task-search.ts";
import { boundByConflicts } from "./hitting-sets.ts";
import { Replay, shareOf } from "./replay.ts";

/** In entries of the program. A larger history is taken in batches, whose bounds add up. */
const MOST_ENTRIES = 60_000;
const REWEIGHTINGS = 8;
/** A row's weight is divided by this plus its shortfall, which favours the rows that are nearly survived. */
const NEARLY = 0.15;

export const SCENARIO_PROGRAM: Reduction = {
  name: "scenario-program",
  guarantee: "exact",
  reason:
    "Each row of the history has a binary variable, and its constraints are switched off by no more than they can gain on the nominal ones.",
};

class ShareOracle implements Oracle {
  best: Answer | undefined;
  readonly addsRows = false;

  constructor(
    private readonly reduced: Reduced,
    private readonly session: Session,
    private readonly onChange: () => void,
  ) {}

  examine(proposed: Point, meetsCertainRows: boolean): Cuts[] {
    const { reduced, session } = this;
    const { task, cover, problem } = reduced;
    if (!meetsCertainRows) return [];
    const plan = extended(proposed, problem);
    const { rows } = new Replay(task.model, task.ceilings, plan, session).survivors();
    const point = withValues(
      withValues(plan, cover.design, () => 0),
      rows.map((row) => cover.design[row]),
      () => 1,
    );
    const value = 0 - shareOf(task.model.history as History, rows);
    if (value >= (this.best?.value ?? Infinity)) return [];
    if (prove(task.model, claimAt(reduced, point), session.withGrace(1)).verdict === "proven")
      this.best = { point, value };
    this.onChange();
    return [];
  }
}

/** The bounds that the nominal rows put on the variables that an uncertain number multiplies. */
export function boundsAtNominal({ task, problem }: Reduced, session: Session): Bounds {
  const taped = new TapedProblem({ ...problem, objective: ZERO });
  const { tape } = taped;
  const ranges = taped.tightRanges();
  const isUncertain = hasRole(task.variables, "uncertain");
  const involved = scenarioRows(task).flatMap(({ body }) =>
    (affineGradient(body, isUncertain)?.factors ?? [body]).flatMap((factor) => variablesOf(factor)),
  );
  const isInvolved = new Set(involved);
  const leaves = tape.leaves.filter((leaf) => isInvolved.has(tape.datum[leaf]));
  if (!ranges.empty && leaves.length > 0)
    narrowByLp(new Relaxation(taped, ranges.copy(), { continuous: true }), leaves, Infinity, ranges, session);
  const bounds = { lower: problem.variables.lower.slice(), upper: problem.variables.upper.slice() };
  for (const leaf of ranges.empty ? [] : leaves)
    [bounds.lower[tape.datum[leaf]], bounds.upper[tape.datum[leaf]]] = ranges.of(leaf);
  return bounds;
}

function relaxed(problem: Problem, { design }: Reduced["cover"]): Problem {
  const variables = copyVariables(problem.variables);
  for (const index of design) variables.integer[index] = 0;
  return { ...problem, variables };
}

/** Iteratively reweighted relaxations (Candès, Wakin and Boyd), each of whose plans is an answer. */
function reweight(program: Problem, reduced: Reduced, oracle: ShareOracle, session: Session): void {
  const loose = relaxed(program, reduced.cover);
  const { variables, weights } = linearParts(program.objective);
  let { objective } = program;
  for (let left = REWEIGHTINGS; left > 0 && !session.expired; left -= 1) {
    const point = solveFinite({ ...loose, objective }, session, { gap: 0.01 }).best?.point;
    if (point === undefined) return;
    oracle.examine(point, true);
    objective = Array.from(variables)
      .reduce((sum, index, k) => sum.addMonomial(weights[k] / (NEARLY + 1 - point[index]), index), new SumBuilder())
      .build();
  }
}

export function maximiseShare(task: Task, session: Session, { gaps, start, onChange }: TaskOptions): Solved {
  const plain = reduce(task);
  const reduced = {
    ...plain,
    reductions: [...plain.reductions.filter(({ guarantee }) => guarantee === "exact"), SCENARIO_PROGRAM],
  };
  const history = task.model.history as History;
  const working = session.share(1 - RESERVE.plain);
  const gap = Math.min(gaps.branching, session.settings.gap ?? CONVERGED);
  let [bound, closed] = [-1, false];
  const current = (): Solved => {
    const answer = oracle.best;
    const left = (answer?.value ?? Infinity) - bound;
    const isClosed = closed || (answer !== undefined && left <= Math.max(SOLVER_TOLERANCE, -gap * answer.value));
    return {
      reduced,
      answer,
      // Only a solver's noise is rounded away: a gap that is allowed is still a gap.
      bound: left <= SOLVER_TOLERANCE ? (answer as Answer).value : bound,
      closed: isClosed,
      ranOutOfTime: !isClosed && working.remaining < 1,
    };
  };
  const oracle = new ShareOracle(reduced, session, () => onChange?.(current));
  if (start) oracle.examine(start, true);
  const isHeld = indicesWithRole(task.variables, "var").every(
    (index) => task.variables.lower[index] === task.variables.upper[index],
  );
  if (isHeld && oracle.best && isLinearModel(task.model) && !session.expired) bound = oracle.best.value;
  if (current().closed) return current();

  const bounds = boundsAtNominal(reduced, working.share(0.2));
  const entries = scenarioRows(task).reduce((sum, { body }) => sum + variablesOf(body).length + 1, 0);
  const count = Math.ceil((entries * history.rows.length) / MOST_ENTRIES);
  const batches = Array.from({ length: Math.max(1, count) }, (_, batch) =>
    [...history.rows.keys()].filter((row) => row % Math.max(1, count) === batch),
  );
  const first = scenarioProgram(reduced, bounds, batches[0]);
  reweight(first.problem, reduced, oracle, working.share(0.4));
  if (batches.length === 1) {
    const outcome = solveProblem(first.problem, oracle, first.isExact ? working : working.share(0.3), {
      gaps: { ...gaps, branching: gap },
      isLinear: isLinearModel(task.model),
    });
    if (first.isExact) [bound, closed] = [Math.max(bound, outcome.bound), outcome.closed];
    else if (!current().closed)
      boundByConflicts(reduced, oracle, gap, working, (found) => {
        bound = Math.max(bound, found);
        onChange?.(current);
      });
    return current();
  }
  for (const [k, batch] of batches.entries()) {
    const { problem, isExact } = working.expired
      ? { problem: first.problem, isExact: false }
      : k === 0
        ? first
        : scenarioProgram(reduced, bounds, batch);
    const own = isExact ? solveFinite(problem, working.share(1 / (batches.length - k)), { gap: 0.01 }) : undefined;
    if (own?.best) oracle.examine(own.best.point, true);
    bound += Math.max(0, (own?.bound ?? -Infinity) + shareOf(history, batch));
  }
  const whyOpen = `The history is too long for one program, so it was solved in ${batches.length} batches. The bound is the sum of theirs.`;
  return current().closed ? current() : { ...current(), whyOpen };
}
