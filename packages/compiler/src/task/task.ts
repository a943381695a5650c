/** One optimisation over a model: rows that must hold on a cover, and either a merit or an objective to improve. */
import {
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
  ownDecisions,
  type Point,
  type Requirement,
  requirementsOf,
  subtract,
  type Variables,
  variable,
  variableCost,
  ZERO,
} from "@irop/model";

export type TaskCover = CoverSpec | { readonly kind: "all" } | { readonly kind: "nominal" };

export interface Task {
  /** With the ceilings, what an answer is verified against. A reduction changes the rows, and never these. */
  readonly model: Model;
  readonly ceilings: Claim["ceilings"];
  /** The model's, with the fixed ones pinned by their bounds, and then those of the reductions. */
  readonly variables: Variables;
  readonly rows: readonly Requirement[];
  readonly cover: TaskCover;
  /** To be minimised, and free of uncertain data. Without it, the merit is maximised. */
  readonly objective?: Expr;
  /** The objective of the model whose variable cost that is. */
  readonly which?: number;
  /** The variable that stands for the worst case of an uncertain objective. */
  readonly level?: number;
  /** With an objective, the values of the variables that shape the cover, in its own order. */
  readonly design?: readonly number[];
  /** Set when the cover is held only to learn whether it can be survived, so that a tolerance would buy merit. */
  readonly isTrial?: boolean;
  /** The recourse that has been replaced by rules, in terms of the uncertain data and the rules' own variables. */
  readonly rules?: ReadonlyMap<number, Expr>;
  /** Set when the cover is reduced as if U did not cut it, which is conservative. */
  readonly ignoresRanges?: boolean;
  /** For `find stability`: by how much another decision may be better. */
  readonly regret?: number;
}

export function withFixed(variables: Variables, fixed: ReadonlyMap<number, number>): Variables {
  if (fixed.size === 0) return variables;
  const copy = copyVariables(variables);
  for (const [index, value] of fixed) [copy.lower[index], copy.upper[index], copy.start[index]] = [value, value, value];
  return copy;
}

export const decisionsOf = ({ variables }: Model, point: Point): Map<number, number> =>
  new Map(indicesWithRole(variables, "var").map((index) => [index, point[index]]));

/** Without the coefficients of rules, of which a nominal optimum says nothing. */
export const ownDecisionsOf = ({ variables }: Model, point: Point): Map<number, number> =>
  new Map(ownDecisions(variables).map((index) => [index, point[index]]));

export function meritTask(model: Model, ceilings: Task["ceilings"]): Task {
  return {
    model,
    ceilings,
    variables: withFixed(model.variables, model.fixed),
    rows: requirementsOf(model, ceilings),
    cover: model.cover,
  };
}

/** The task of making one objective's worst case over a given cover as good as can be. With none, any point will do. */
export function objectiveTask(base: Task, which: number | undefined): Task {
  const chosen = which === undefined ? undefined : base.model.objectives.at(which);
  if (chosen === undefined) return { ...base, objective: ZERO, which: undefined, level: undefined };
  const cost = variableCost(chosen);
  if (base.cover.kind === "nominal") return { ...base, which, objective: atNominal(base.variables)(cost) };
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
  return {
    ...base,
    variables,
    rows: [...base.rows.filter(({ objective }) => objective !== which), row],
    objective: variable(level),
    which,
    level,
  };
}

/** The problem at ū, in which recourse is one more decision. */
export function nominalTask(model: Model, which: number | undefined, variables = model.variables): Task {
  return objectiveTask({ ...meritTask(model, []), variables, cover: { kind: "nominal" } }, which);
}

/** The task of `find nominal` and `find robust`. */
export function worstCaseTask(model: Model, which = 0): Task {
  const base = meritTask(model, []);
  if (model.question === "nominal") return nominalTask(model, which, base.variables);
  if (model.radius !== undefined) return objectiveTask({ ...base, design: [model.radius] }, which);
  if (!model.overCover) return objectiveTask({ ...base, cover: { kind: "all" } }, which);
  // Each row of a history has a switch, and all are held on.
  const switches = model.cover.kind === "scenarios" ? model.history?.rows.map(() => 1) : undefined;
  return objectiveTask({ ...base, design: switches ?? [] }, which);
}

/** The ceilings that a point claims: those of the task, and its level. */
export function ceilingsAt({ model, ceilings, which, level }: Task, point: Point): Task["ceilings"] {
  return level === undefined
    ? ceilings
    : model.objectives.map((_, k) => (k === which ? Math.min(point[level], ceilings[k] ?? Infinity) : ceilings[k]));
}
