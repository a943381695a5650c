/** One optimisation over a model: rows that must hold on a cover, and either a merit or an objective to improve. */

import {
  add,
  addAuxiliary,
  atNominal,
  type Claim,
  type CoverSpec,
  copyVariables,
  type Expr,
  hasRole,
  indicesWithRole,
  type Model,
  mentions,
  type Point,
  type Requirement,
  requirementsOf,
  subtract,
  type Variables,
  variable,
  variableCost,
  ZERO,
} from "@irop/model";
import { statedRules, underRules } from "./rules.ts";

/** One step from the user's problem to a finite one, and why it may be taken. */
export interface Reduction {
  readonly name: string;
  /** `exact` changes no answer; `relaxed` gives a bound, and the verifier the proof; `conservative` may lose merit. */
  readonly guarantee: "exact" | "conservative" | "relaxed";
  readonly reason: string;
}

export type TaskCover = CoverSpec | { readonly kind: "all" } | { readonly kind: "nominal" };

export interface Task {
  /** With the ceilings, what an answer is verified against. A reduction changes the rows, and never these. */
  readonly model: Model;
  readonly ceilings: Claim["ceilings"];
  /** Those of a plan, with the fixed ones pinned by their bounds, and then those of the reductions. */
  readonly variables: Variables;
  readonly rows: readonly Requirement[];
  readonly cover: TaskCover;
  /** The steps that have led to it. */
  readonly reductions: readonly Reduction[];
  /** To be minimised, and free of uncertain data. Without it, the merit is maximised. */
  readonly objective?: Expr;
  /** The objective of the model whose variable cost that is. */
  readonly which?: number;
  /** The variable that stands for the worst case of an uncertain objective. */
  readonly level?: number;
  /** With an objective, the values of the variables that shape the cover, in its own order. */
  readonly design?: readonly number[];
  /** With an objective and no design: the probability that the cover must have. */
  readonly serviceLevel?: number;
  /** Set when the cover is held only to learn whether it can be survived, so that a tolerance would buy merit. */
  readonly isTrial?: boolean;
  /** The free recourse that has given way to rules, whose formulas are a witness for the verifier. */
  readonly rules?: ReadonlyMap<number, Expr>;
  /** With rules: the numbers that harm in only one direction, 1 or −1. The rules need serve only that side of the cover. */
  readonly harmful?: ReadonlyMap<number, number>;
  /** Set when the cover is reduced as if U did not cut it, which is conservative. */
  readonly ignoresRanges?: boolean;
  /** The decisions whose logarithms the master problem has in their place. */
  readonly logarithms?: ReadonlySet<number>;
  /** For `find stability`: by how much another decision may be better. */
  readonly regret?: number;
}

export function withFixed(variables: Variables, fixed: ReadonlyMap<number, number>): Variables {
  if (fixed.size === 0) return variables;
  const copy = copyVariables(variables);
  for (const [index, value] of fixed) [copy.lower[index], copy.upper[index], copy.start[index]] = [value, value, value];
  return copy;
}

/** With a plan's variables, these take in the coefficients of its rules. */
export const decisionsOf = (variables: Variables, point: Point): Map<number, number> =>
  new Map(indicesWithRole(variables, "var").map((index) => [index, point[index]]));

/** The task with the decisions and the rules of a plan held. */
export const withPlanHeld = (task: Task, point: Point): Task => ({
  ...task,
  variables: withFixed(task.variables, decisionsOf(task.variables, point)),
});

/** The model with nothing held: the nominal optimum ignores `fix`. */
export function withoutFixed(model: Model): Model {
  if (model.fixed.size === 0) return model;
  const constraints = model.constraints.map((row) =>
    row.eased ? { ...row, body: add(row.body, row.eased), eased: 0 } : row,
  );
  return { ...model, constraints, fixed: new Map(), fixedSlopes: undefined };
}

const AFFINE_RULES: Reduction = {
  name: "affine-rules",
  guarantee: "exact",
  reason:
    "Each recourse variable with affine(…) gives way to its rule: a nominal value and a slope for each number that it follows, all chosen now.",
};

const SWITCHES: Reduction = {
  name: "switches",
  guarantee: "exact",
  reason:
    "A choice between constraints, or a bend that is not convex, has a binary switch. Each big M comes from the bounds; where they give none, the switch multiplies the row, and the search branches on it. The verifier checks the constraint as it was written.",
};

export function meritTask(model: Model, ceilings: Task["ceilings"]): Task {
  const { cover, fixed, fixedSlopes = [] } = model;
  const written = requirementsOf(model, ceilings);
  const rules = statedRules(model);
  const reductions = model.constraints.some(({ exact }) => exact) ? [SWITCHES] : [];
  if (!rules)
    return { model, ceilings, cover, variables: withFixed(model.variables, fixed), rows: written, reductions };
  const slopes = fixedSlopes.map((value, k): [number, number] => [rules.slopes[k], value]);
  const rows = written.map((row) => ({ ...row, body: rules.applied(row.body) }));
  const count = model.constraints.length;
  return {
    model,
    ceilings,
    cover,
    variables: withFixed(rules.variables, new Map([...fixed, ...slopes])),
    rows: [...rows.slice(0, count), ...rules.bounds, ...rows.slice(count)],
    reductions: [...reductions, AFFINE_RULES],
  };
}

/** The task of making one objective's worst case over a given cover as good as can be. With none, any point will do. */
export function objectiveTask(base: Task, which: number | undefined): Task {
  const chosen = which === undefined ? undefined : base.model.objectives.at(which);
  if (chosen === undefined) return { ...base, objective: ZERO, which: undefined, level: undefined };
  if (base.cover.kind === "nominal")
    return { ...base, which, objective: atNominal(base.variables)(variableCost(chosen)) };
  const cost = underRules(base.model, variableCost(chosen));
  if (!mentions(cost, hasRole(base.variables, "uncertain")) && !mentions(cost, hasRole(base.variables, "recourse")))
    return { ...base, which, objective: cost };

  const variables = copyVariables(base.variables);
  const level = addAuxiliary(variables, `${chosen.name}.worst`, -Infinity, base.ceilings[which as number]);
  const row = {
    name: `worst ${chosen.name}`,
    body: subtract(cost, variable(level)),
    equality: false,
    objective: which,
  };
  const rows = [...base.rows.filter(({ objective }) => objective !== which), row];
  return { ...base, variables, rows, objective: variable(level), which, level };
}

/** The problem at ū, in which recourse is one more decision. */
export const nominalTask = (base: Task, which: number | undefined): Task =>
  objectiveTask({ ...base, cover: { kind: "nominal" } }, which);

/** The task of `find nominal` and `find robust`. */
export function worstCaseTask(model: Model, which = 0): Task {
  const base = meritTask(model, []);
  if (model.question === "nominal") return nominalTask(base, which);
  if (model.radius !== undefined) return objectiveTask({ ...base, design: [model.radius] }, which);
  const { serviceLevel } = model;
  if (serviceLevel !== undefined && serviceLevel < 1) return objectiveTask({ ...base, serviceLevel }, which);
  if (!model.overCover && serviceLevel === undefined) return objectiveTask({ ...base, cover: { kind: "all" } }, which);
  // Each row of a history has a switch, and all are held on.
  const switches = model.cover.kind === "scenarios" ? model.history?.rows.map(() => 1) : undefined;
  return objectiveTask({ ...base, design: switches ?? [] }, which);
}

/** The ceilings that a point claims: those of the task, and its level. */
export function ceilingsAt({ model, ceilings, which, level }: Task, point: Point): Task["ceilings"] {
  if (level === undefined) return ceilings;
  return model.objectives.map((_, k) => (k === which ? Math.min(point[level], ceilings[k] ?? Infinity) : ceilings[k]));
}
