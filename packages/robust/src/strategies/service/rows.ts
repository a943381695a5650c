/** The best worst case over any rows of a history that hold the service level's share of the weight, and ū. */

import { leastShare, type Reduced, type Reduction, scenarioProgram, type Task } from "@irop/compiler";
import { CONVERGED, type History, type Point, subtract } from "@irop/model";
import { Master, type Oracle, searchFinite } from "@irop/optimise";
import { extended } from "@irop/relaxation";
import type { Session } from "@irop/solvers";
import { shareOf } from "../../history/replay.ts";
import { Survival } from "../../measure/survival.ts";
import { reducedOf } from "../../solve/facts.ts";
import { solveRestriction } from "../../solve/restriction.ts";
import { type Context, type Strategy, unless, unlessGoal } from "../../solve/strategy.ts";
import { timeFor } from "../../solve/time.ts";
import { batchesOf, boundsAtNominal, NO_BIG_M } from "../share/batches.ts";
import { boundByNominal } from "./nominal-bound.ts";

const MOST_SELECTIONS = 20;

const SERVICE_PROGRAM: Reduction = {
  name: "scenario-program",
  guarantee: "exact",
  reason:
    "Each row of the history has a binary variable, and those that are on must hold the service level. A row's constraints are switched off by no more than they can gain on the nominal ones.",
};

/** Offers the best plan for these rows. */
function solveFor(rows: readonly number[], context: Context, session: Session): void {
  const { task, incumbent } = context;
  const isChosen = new Set(rows);
  const design = incumbent.reduced.cover.design.map((_, row) => Number(isChosen.has(row)));
  solveRestriction({ task: { ...task, serviceLevel: undefined, design } }, context, session, incumbent.best?.point);
}

/** The rows in which a plan is safest, as many as reach the level. */
function safestRows(task: Task, plan: Point, session: Session): number[] {
  const { coordinates, history } = task.model;
  const { rows, weights } = history as History;
  const survival = new Survival(task, plan, session);
  const excess = rows.map((row) => survival.excessAt({ coordinates, values: Array.from(row) }, true));
  let share = 0;
  return [...rows.keys()]
    .sort((a, b) => excess[a] - excess[b])
    .filter((row) => {
      share += weights[row];
      return share - weights[row] < leastShare(task.serviceLevel as number);
    });
}

/** The rows that suit a plan, the plan that suits those rows, and so on, from the nominal optimum, which is also a bound. */
export const alternatingRows: Strategy = {
  name: "alternating-rows",
  match: (task) => unlessGoal("service in rows", task),
  form: (task) => ({
    reductions: [SERVICE_PROGRAM],
    problemIn(session) {
      const { problem, isExact } = programOf(reducedOf(task), Infinity, session());
      return { problem, obstacle: isExact ? undefined : NO_BIG_M };
    },
  }),
  run(context, session) {
    const { task, incumbent, options } = context;
    const nominal = boundByNominal(context, session);
    if (batchesOf(task).length > 1)
      incumbent.remark = "The history is too long for one program, so the rows were chosen by a local search.";
    const plans = [options.start && extended(options.start, task), nominal].filter((plan) => plan !== undefined);
    for (let round = 0; round < MOST_SELECTIONS && plans.length > 0 && !session.expired; round += 1) {
      const before = incumbent.best;
      solveFor(safestRows(task, plans.shift() as Point, session), context, session);
      if (incumbent.best && incumbent.best !== before) plans.push(incumbent.best.point);
    }
  },
};

/** No plan that is worse than the incumbent matters, and that bounds decisions which the rows alone do not. */
function programOf(reduced: Reduced, cutoff: number, session: Session): ReturnType<typeof scenarioProgram> {
  const { problem, cover } = reduced;
  const rows =
    cutoff < Infinity
      ? [...problem.rows, { name: "cutoff", body: subtract(problem.objective, cutoff), equality: false }]
      : problem.rows;
  return scenarioProgram(reduced, boundsAtNominal({ ...reduced, problem: { ...problem, rows } }, session), [
    ...cover.design.keys(),
  ]);
}

export const serviceProgram: Strategy = {
  name: "service-program",
  match: (task) =>
    unlessGoal("service in rows", task) ??
    unless(batchesOf(task).length === 1, "the history is too long for one program"),
  run(context, session) {
    const { task, incumbent, options } = context;
    const { design } = incumbent.reduced.cover;
    const cutoff = incumbent.best?.value ?? Infinity;
    const { problem, isExact } = programOf(
      incumbent.reduced,
      cutoff + CONVERGED * Math.abs(cutoff),
      timeFor("big-M bounds", session),
    );
    const tried = new Set<string>();
    // Only the choice of rows is taken from the program, whose big M blurs its plan.
    const oracle: Oracle = {
      addsRows: false,
      get best() {
        return incumbent.best;
      },
      examine(point) {
        const rows = [...design.keys()].filter((row) => point[design[row]] > 0.5);
        const isEnough = shareOf(task.model.history as History, rows) >= leastShare(task.serviceLevel as number);
        if (isEnough && !tried.has(String(rows))) solveFor(rows, context, context.whole);
        tried.add(String(rows));
        return [];
      },
    };
    const master = new Master(problem, oracle, { gaps: options.gaps });
    master.admitTo(session);
    searchFinite(master, session);
    if (isExact) incumbent.tighten(master.provenBound);
    else incumbent.remark = `${NO_BIG_M} Give the decisions bounds for a proof.`;
  },
};
