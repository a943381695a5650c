/** The finite problem that a model reduces to, for `explain` and for export. */

import {
  eliminateRecourse,
  hasMeritFormula,
  meritTask,
  nominalProblem,
  nominalTask,
  ownDecisionsOf,
  type Reduction,
  reduce,
  reduceAnySet,
  scenarioProgram,
  type Task,
  withFixed,
  worstCaseTask,
} from "@irop/compiler";
import { fail, listed } from "@irop/dsl";
import type { Export } from "@irop/formats";
import {
  add,
  constantOf,
  hasRadius,
  hasRecourse,
  type Model,
  maximisesMerit,
  minimised,
  wholeCoordinates,
} from "@irop/model";
import type { Problem } from "@irop/relaxation";
import {
  type Budgets,
  boundsAtNominal,
  findBudgets,
  limitOf,
  MOST_LISTED_ROWS,
  nominalOptimum,
  SCENARIO_PROGRAM,
  withCheckedCover,
} from "@irop/robust";
import type { Session } from "@irop/solvers";
import type { Job } from "./job.ts";
import { openSession } from "./open-session.ts";

export interface FiniteForm {
  /** For each objective: the value that its budget is measured from, and the worst value allowed. */
  readonly budgets?: {
    readonly optima: Budgets["optima"];
    readonly limits: readonly (number | undefined)[];
    readonly warnings: readonly string[];
  };
  readonly reductions: readonly Reduction[];
  /** The problem; with an obstacle, only the part that is finite. */
  readonly exported?: Export;
  /** Why there is no finite problem that is the same as the model. */
  readonly obstacle?: string;
}

function goalOf(
  { model, objective }: Task,
  isRadius: boolean,
  isLogarithm: boolean,
): Pick<Export, "objectiveName" | "maximize"> {
  if (objective)
    return {
      objectiveName: model.objectives[0]?.name ?? "objective",
      maximize: model.objectives[0]?.maximize ?? false,
    };
  const name = model.merit.kind === "expression" ? "merit" : model.merit.kind;
  return { objectiveName: isRadius ? "radius" : isLogarithm ? `log_${name}` : name, maximize: true };
}

/** A search keeps the objective's constant apart, and a file must have it. */
function withConstant(problem: Problem, { model, which }: Task): Problem {
  const offset = which === undefined ? 0 : constantOf(minimised(model.objectives[which]));
  return offset === 0 ? problem : { ...problem, objective: add(problem.objective, offset) };
}

function scenarioForm(task: Task, budgets: FiniteForm["budgets"], session: Session): FiniteForm {
  const reduced = reduce(task);
  const { problem, isExact } = scenarioProgram(reduced, boundsAtNominal(reduced, session), [
    ...reduced.cover.design.keys(),
  ]);
  return {
    budgets,
    reductions: [...reduced.reductions.filter(({ guarantee }) => guarantee === "exact"), SCENARIO_PROGRAM],
    exported: {
      problem,
      notes: [`The finite problem of ${task.model.name}, written by irop.`],
      objectiveName: "share",
      maximize: true,
    },
    obstacle: isExact
      ? undefined
      : "A decision that an uncertain number multiplies has no bound, so no big M is known to be large enough.",
  };
}

function formOf(written: Task, budgets?: FiniteForm["budgets"]): FiniteForm {
  const { model } = written;
  const projection = hasRecourse(model) ? eliminateRecourse(written, 10 * MOST_LISTED_ROWS) : undefined;
  const steps = projection ? [projection.reduction] : [];
  if (hasRecourse(model) && !projection) {
    return {
      budgets,
      reductions: steps,
      obstacle:
        "The recourse cannot be eliminated in advance: its constraints, or its scenarios, are generated during the solve.",
    };
  }
  if (!written.objective && hasRadius(model.cover) && wholeCoordinates(model).length > 0)
    return {
      budgets,
      reductions: steps,
      obstacle:
        "The whole scenarios change by jumps as the radius grows, so each radius that is tried has a problem of its own.",
    };
  const plain = projection?.task ?? written;
  const { task, reductions: lemmas } =
    plain.cover.kind === "any" ? reduceAnySet(plain) : { task: plain, reductions: [] };
  if (task.cover.kind === "any" || (!task.objective && !hasMeritFormula(task))) {
    return {
      budgets,
      reductions: [...steps, ...lemmas],
      obstacle: "The merit has no formula: it is measured for each decision during the solve.",
    };
  }
  const { problem, cover, open, reductions } = reduce(task);
  // The search leaves out tails of negligible probability; the problem itself has no such ends.
  for (const [k, index] of task.cover.kind === "box" && !cover.radius && !task.objective
    ? cover.design.entries()
    : []) {
    const ends = k % 2 === 0 ? "lower" : "upper";
    problem.variables[ends][index] = model.variables[ends][model.coordinates[k >> 1]];
  }
  const names = [...new Set(open.map((row) => `"${task.rows[row].name}"`))];
  const notes = [`The finite problem of ${model.name}, written by irop.`];
  if (cover.radius && !task.objective && model.merit.kind !== "radius")
    notes.push(`The ${model.merit.kind} grows with the radius, which is maximised in its place.`);
  return {
    budgets,
    reductions: [...steps, ...lemmas, ...reductions],
    exported: {
      problem: withConstant(problem, task),
      notes,
      ...goalOf(task, cover.radius !== undefined, cover.goal?.factors !== undefined),
    },
    obstacle:
      open.length > 0
        ? `${listed(names)} must hold in infinitely many scenarios, and no exact reduction applies.`
        : undefined,
  };
}

/** A solver is loaded only if a budget or a cover needs one. */
export async function finiteForm({ model: written, settings, fixNominal }: Job): Promise<FiniteForm> {
  if (written.question === "stability")
    return {
      reductions: [],
      obstacle: "The plan is compared with every feasible rival, and those are generated during the solve.",
    };
  const needsSolver =
    fixNominal || maximisesMerit(written) || (written.cover.kind === "scaled" && written.question !== "nominal");
  const session = needsSolver ? await openSession(settings, written) : undefined;
  let model: Model = session ? withCheckedCover(written, session) : written;
  const unsolved = (): never =>
    fail(
      undefined,
      "The nominal problem has no optimum, and the finite problem needs it.",
      `Run iropc ${model.name} to see why.`,
    );
  if (session && fixNominal) {
    const { answer } = nominalOptimum(model, 0, session, new Map());
    model = { ...model, fixed: new Map([...ownDecisionsOf(model, answer?.point ?? unsolved()), ...model.fixed]) };
  }
  if (model.question === "nominal") {
    const task = nominalTask(model, 0, withFixed(model.variables, model.fixed));
    return {
      reductions: [],
      exported: {
        problem: withConstant(nominalProblem(task), task),
        notes: [`The nominal problem of ${model.name}, written by irop.`],
        ...goalOf(task, false, false),
      },
    };
  }
  if (!session || !maximisesMerit(model)) return formOf(worstCaseTask(model));
  const { failure, optima, ceilings, warnings } = findBudgets(model, session, new Map());
  const limits = ceilings.map((ceiling, k) =>
    ceiling === undefined ? ceiling : limitOf(model.objectives[k], ceiling),
  );
  const [task, budgets] = [failure ? unsolved() : meritTask(model, ceilings), { optima, limits, warnings }];
  return model.cover.kind === "scenarios" ? scenarioForm(task, budgets, session) : formOf(task, budgets);
}
