/** The master problem that the exchange methods of one solve share, and what they report of it. */

import type { Reduced, Reduction, Task } from "@irop/compiler";
import { inLogarithms } from "@irop/compiler";
import { listed } from "@irop/dsl";
import { constantOf, evaluate, hasRole, mentions, minimised, ZERO } from "@irop/model";
import { isUnbounded, Master, multipliersAt } from "@irop/optimise";
import type { Problem } from "@irop/relaxation";
import { extended } from "@irop/relaxation";
import type { Session } from "@irop/solvers";
import { gapsOf, oracleOf } from "../../oracles/task-oracle.ts";
import { adjusts, fact, radiusDecision, reducedOf } from "../../solve/facts.ts";
import { isLinearModel } from "../../solve/model-class.ts";
import type { Context, Form } from "../../solve/strategy.ts";

const GENERATION: Reduction = {
  name: "column-and-constraint-generation",
  guarantee: "relaxed",
  reason:
    "Each scenario that a plan fails joins the finite problem with its own copy of the recourse. That gives the bound, and the verifier the proof.",
};

/** The variable that the master maximises, if that is a radius. */
export const searchedRadius = (task: Task): number | undefined =>
  task.objective ? radiusDecision(task) : reducedOf(task).radius;

/** With integers to branch on, linear recourse at ū is left out until the oracle asks for it: a worse scenario usually implies it. */
function firstProblem({ task, problem }: Reduced, hasCuts: boolean): Problem {
  if (!adjusts(task) || !hasCuts || !isLinearModel(task.model) || task.objective) return problem;
  const isRecourse = hasRole(problem.variables, "recourse");
  return {
    ...problem,
    rows: problem.rows.map((row) => (mentions(row.body, isRecourse) ? { ...row, body: ZERO } : row)),
  };
}

export const sharedMaster = fact((context: Context): Master => {
  const {
    task,
    incumbent: { reduced },
    options,
    whole,
  } = context;
  const { model, which } = task;
  const { design, goal } = reduced.cover;
  const oracle = oracleOf(context);
  const logarithmic = task.logarithms && inLogarithms(reduced, task.logarithms, task.objective && oracle.best?.point);
  const master = new Master(logarithmic?.problem ?? firstProblem(reduced, oracle.cuts.all.length > 0), oracle, {
    gaps: gapsOf(context),
    start: options.start && (logarithmic?.forth(extended(options.start, reduced.problem)) ?? options.start),
    cuts: oracle.cuts.all,
    maps: logarithmic ?? reduced,
    constant: which === undefined ? 0 : constantOf(minimised(model.objectives[which])),
    merit:
      task.objective && radiusDecision(task) === undefined
        ? undefined
        : { design, radius: searchedRadius(task), isLogarithm: goal?.factors !== undefined, kind: model.merit.kind },
  });
  master.admitTo(whole);
  return master;
});

/** In the user's units, and summed over the rows that came from each row of the task. */
function multipliersOf(master: Master, task: Task, session: Session): Float64Array | undefined {
  const { best, problem, units } = master;
  const isWanted = best && !task.objective && !master.isEndless && Number.isFinite(best.value) && !session.expired;
  const values =
    master.multipliers ?? (isWanted ? multipliersAt(problem, best.point, session)?.map(Math.abs) : undefined);
  if (values === undefined) return undefined;
  const sums = new Float64Array(task.rows.length);
  for (const [k, value] of values.entries()) {
    const { source, divisor } = problem.rows[k] ?? {};
    const unit = units.rowUnits[k] * (divisor && master.oracle.best ? evaluate(divisor, master.oracle.best.point) : 1);
    if (source !== undefined) sums[source] += (value * units.objectiveUnit) / unit;
  }
  return sums;
}

/** Runs a search on the master, which says whether it did anything, and tells the record what it found. */
export function onMaster(context: Context, session: Session, search: (master: Master) => boolean): void {
  const { incumbent, task } = context;
  const master = sharedMaster(context);
  master.takeBest();
  master.ranOutOfTime = false;
  const duals = search(master)
    ? { multipliers: multipliersOf(master, task, session), basis: master.basis, planes: () => master.pricedPlanes() }
    : undefined;
  incumbent.tighten(master.provenBound, duals);
  incumbent.isCutShort = master.ranOutOfTime;
  if (!master.isEndless) return;
  const isProven = isUnbounded(master, session);
  if (isProven || !oracleOf(context).prover.hasMetPole) incumbent.diverge(isProven);
  else incumbent.withdrawBound();
}

export function exchangeForm(task: Task): Form {
  const { problem, open, reductions } = reducedOf(task);
  if (adjusts(task))
    return {
      reductions: [GENERATION, ...reductions],
      obstacle:
        "The recourse cannot be eliminated in advance: its constraints, or its scenarios, are generated during the solve.",
    };
  const obstacle = (): string =>
    `${listed([...new Set(open.map((row) => `"${task.rows[row].name}"`))])} must hold in infinitely many scenarios, and no exact reduction applies.`;
  return { reductions, problemIn: () => ({ problem, obstacle: open.length > 0 ? obstacle() : undefined }) };
}
