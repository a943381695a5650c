/** The finite problem that a model reduces to, for `explain` and for export. */

import {
  decisionsOf,
  meritTask,
  nominalProblem,
  outermostEnd,
  type Reduced,
  type Reduction,
  type Task,
  worstCaseTask,
} from "@irop/compiler";
import { fail } from "@irop/dsl";
import type { Export } from "@irop/formats";
import { add, constantOf, copyVariables, type Model, maximisesMerit, minimised, needsExtensiveForm } from "@irop/model";
import { type Budgets, findBudgets, limitOf, nominalOptimum, withCheckedCover } from "@irop/questions";
import type { Problem } from "@irop/relaxation";
import { agendaOf, type Entry, reducedOf } from "@irop/robust";
import type { Session } from "@irop/solvers";
import type { Job } from "../job.ts";
import { openSession } from "../open-session.ts";

export interface FiniteForm {
  /** For each objective: the value that its budget is measured from, and the worst value allowed. */
  readonly budgets?: {
    readonly optima: Budgets["optima"];
    readonly limits: readonly (number | undefined)[];
    readonly warnings: readonly string[];
  };
  readonly reductions: readonly Reduction[];
  /** Each row of the table of methods, with the reason if it declines. */
  readonly methods?: readonly Entry[];
  /** The problem; with an obstacle, only the part that is finite. */
  readonly exported?: Export;
  /** Why there is no finite problem that is the same as the model. */
  readonly obstacle?: string;
}

function goalOf(
  { model, objective, cover }: Task,
  family?: Reduced["cover"],
): Pick<Export, "objectiveName" | "maximize"> {
  const [first] = model.objectives;
  if (objective) return { objectiveName: first?.name ?? "objective", maximize: first?.maximize ?? false };
  if (cover.kind === "scenarios" || family?.radius)
    return { objectiveName: family?.radius ? "radius" : "share", maximize: true };
  const name = model.merit.kind === "expression" ? "merit" : model.merit.kind;
  return { objectiveName: family?.goal?.factors ? `log_${name}` : name, maximize: true };
}

/** A search keeps the objective's constant apart, and a file must have it. */
function withConstant(problem: Problem, { model, which }: Task): Problem {
  const offset = which === undefined ? 0 : constantOf(minimised(model.objectives[which]));
  return offset === 0 ? problem : { ...problem, objective: add(problem.objective, offset) };
}

/** The search leaves out tails of negligible probability; the problem itself has no such ends. */
function withTails(problem: Problem, { task, cover }: Reduced): Problem {
  if (task.cover.kind !== "box" || cover.radius || task.objective) return problem;
  const variables = copyVariables(problem.variables);
  for (const [k, index] of cover.design.entries()) {
    const end = outermostEnd(task, k);
    variables.lower[index] = Math.min(variables.lower[index], end);
    variables.upper[index] = Math.max(variables.upper[index], end);
  }
  return { ...problem, variables };
}

function formOf(given: Task, session: Session | undefined): FiniteForm {
  const { task, form, entries: methods } = agendaOf(given);
  const { reductions } = form;
  if (!form.problemIn) return { reductions, methods, obstacle: form.obstacle };
  const { problem, obstacle } = form.problemIn(() => session as Session);
  const [{ model }, reduced] = [task, reducedOf(task)];
  const notes = [`The finite problem of ${model.name}, written by irop.`];
  if (reduced.cover.radius && !task.objective && model.merit.kind !== "radius")
    notes.push(`The ${model.merit.kind} grows with the radius, which is maximised in its place.`);
  const exported = { problem: withConstant(withTails(problem, reduced), task), notes, ...goalOf(task, reduced.cover) };
  return { reductions, methods, exported, obstacle };
}

export async function finiteForm(job: Job): Promise<FiniteForm> {
  if (!needsExtensiveForm(job.model)) return plainForm(job);
  const { model, reductions, budgets, fixNominal } = await (await import("../averages/solve.ts")).solvedForm(job);
  const form = await plainForm({ ...job, model, fixNominal });
  return { ...form, budgets: budgets ?? form.budgets, reductions: [...reductions, ...form.reductions] };
}

/** A solver is loaded only if a budget or a cover needs one. */
async function plainForm({ model: written, settings, fixNominal }: Job): Promise<FiniteForm> {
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
    model = {
      ...model,
      fixed: new Map([...decisionsOf(model.variables, answer?.point ?? unsolved()), ...model.fixed]),
    };
  }
  if (model.question === "nominal") {
    const task = worstCaseTask(model);
    return {
      reductions: [],
      exported: {
        problem: withConstant(nominalProblem(task), task),
        notes: [`The nominal problem of ${model.name}, written by irop.`],
        ...goalOf(task),
      },
    };
  }
  if (!session || !maximisesMerit(model)) return formOf(worstCaseTask(model), session);
  const { failure, optima, ceilings, warnings } = findBudgets(model, session, new Map());
  const limits = ceilings.map((ceiling, k) =>
    ceiling === undefined ? ceiling : limitOf(model.objectives[k], ceiling),
  );
  const task = failure ? unsolved() : meritTask(model, ceilings);
  return { ...formOf(task, session), budgets: { optima, limits, warnings } };
}
