/** The least easing of some constraints or budgets that lets a model be met. Each gets a slack, which is minimised. */

import { nominalProblem, type Task, worstCaseTask } from "@irop/compiler";
import {
  addFamily,
  type Claim,
  type Constraint,
  constantOf,
  copyVariables,
  DEFAULT_GAPS,
  type Expr,
  hasRole,
  indicesWithRole,
  isLinear,
  LinearProgram,
  largestTerm,
  linearParts,
  type Model,
  type Point,
  type Requirement,
  requirementsOf,
  SOLVER_TOLERANCE,
  SumBuilder,
  sidesOf,
  subtract,
  variable,
  withValues,
} from "@irop/model";
import { solveTask, timeFor } from "@irop/robust";
import type { Basis, Session } from "@irop/solvers";

export interface Easing {
  /** By name, in the row's own units. Those that need none are left out. */
  readonly amounts: ReadonlyMap<string, number>;
  readonly point: Point;
  readonly isLeast: boolean;
}

/** No easing of these rows will do. `conflict` names rows that still cannot hold together, where a ray shows them. */
export interface NoEasing {
  readonly amounts?: undefined;
  readonly conflict?: ReadonlySet<string>;
}

/** It returns nothing where the time did not tell. */
export type Easer = (names: readonly string[], session: Session) => Easing | NoEasing | undefined;

/** An equality that is eased may be missed on either side. */
export const easedRows = (
  rows: readonly Requirement[],
  easeOf: (name: string) => Expr | number | undefined,
): Constraint[] =>
  rows.flatMap(({ objective: _, ...row }) => {
    const ease = easeOf(row.name);
    return ease === undefined
      ? [row]
      : sidesOf(row).map((side) => ({ ...row, body: subtract(side, ease), equality: false }));
  });

interface Elastic {
  readonly task: Task;
  /** For each name, its variable, and its cost: the inverse of the row's size. */
  readonly slacks: ReadonlyMap<string, { readonly index: number; readonly cost: number }>;
}

function elasticTask(model: Model, ceilings: Claim["ceilings"], names: readonly string[]): Elastic {
  const [variables, rows] = [copyVariables(model.variables), requirementsOf(model, ceilings)];
  const first = addFamily(variables, {
    kind: "listed",
    role: "var",
    size: names.length,
    names: names.map((name) => `${name}.ease`),
  });
  variables.lower.fill(0, first, variables.count);
  const sizes = new Map(rows.map(({ name, body }) => [name, largestTerm(body, variables.start) || 1]));
  const slacks = new Map(names.map((name, k) => [name, { index: first + k, cost: 1 / (sizes.get(name) ?? 1) }]));
  const body = [...slacks.values()]
    .reduce((sum, { index, cost }) => sum.addMonomial(cost, index), new SumBuilder())
    .build();
  const constraints = easedRows(rows, (name) =>
    slacks.has(name) ? variable(slacks.get(name)?.index as number) : undefined,
  );
  const question = model.question === "robust" ? "robust" : "nominal";
  const objectives = [{ name: "easing", maximize: false, body }];
  return { slacks, task: worstCaseTask({ ...model, variables, constraints, objectives, question, start: undefined }) };
}

/** A slack that is a faint share of the largest is the solver's dust. */
function easingAt(point: Point, { slacks }: Elastic, isLeast: boolean): Easing {
  const most = [...slacks.values()].reduce((share, { index, cost }) => Math.max(share, cost * point[index]), 0);
  const used = [...slacks].filter(([, { index, cost }]) => cost * point[index] > SOLVER_TOLERANCE * most);
  return { amounts: new Map(used.map(([name, { index }]) => [name, point[index]])), point, isLeast };
}

/** A task at ū as a linear program with a column for each variable, if it is one. */
export function nominalProgram(
  task: Task,
): { lp: LinearProgram; rowsIn(ray: Float64Array): Requirement[] } | undefined {
  const { variables, rows } =
    task.cover.kind === "nominal" ? nominalProblem(task) : { variables: task.variables, rows: undefined };
  if (!rows?.every(({ body }) => isLinear(body) && Number.isFinite(constantOf(body)))) return undefined;
  const [lp, isUncertain] = [new LinearProgram(), hasRole(variables, "uncertain")];
  for (let index = 0; index < variables.count; index += 1)
    if (isUncertain(index)) lp.addColumn(0, 0);
    else lp.addColumn(variables.lower[index], variables.upper[index], variables.integer[index] === 1);
  for (const { body, equality } of rows) {
    const { constant, variables: columns, weights } = linearParts(body);
    for (let k = 0; k < columns.length; k += 1) lp.push(columns[k], weights[k]);
    lp.endRow(equality ? -constant : -Infinity, -constant);
  }
  return { lp, rowsIn: (ray) => task.rows.filter((_, row) => ray[row] !== 0) };
}

/** One warm program serves every choice among the candidates. */
function linearEaser(elastic: Elastic): Easer | undefined {
  const { lp, rowsIn } = nominalProgram(elastic.task) ?? {};
  if (!lp || !rowsIn) return undefined;
  const { variables } = elastic.task;
  let basis: Basis | undefined;
  return (names, session) => {
    const chosen = new Set(names);
    for (const [name, { index, cost }] of elastic.slacks)
      [lp.upper[index], lp.cost[index]] = chosen.has(name) ? [Infinity, cost] : [0, 0];
    const solution = session.solveLinear(lp, { basis, gap: DEFAULT_GAPS.convex });
    const { status, x, duals } = solution;
    basis = solution.basis ?? basis;
    if (status === "infeasible")
      return {
        conflict: duals && !lp.integer.includes(1) ? new Set(rowsIn(duals).map(({ name }) => name)) : undefined,
      };
    return (
      x &&
      easingAt(
        withValues(x, indicesWithRole(variables, "uncertain"), (index) => variables.start[index]),
        elastic,
        status === "optimal",
      )
    );
  };
}

export function easerFor(model: Model, ceilings: Claim["ceilings"], candidates: readonly string[]): Easer {
  return (
    linearEaser(elasticTask(model, ceilings, candidates)) ??
    ((names, session) => {
      const elastic = elasticTask(model, ceilings, names);
      const { answer, state, meetsBound } = solveTask(elastic.task, timeFor("one repair", session), {
        gaps: DEFAULT_GAPS,
      });
      return state === "infeasible" ? {} : answer && easingAt(answer.point, elastic, meetsBound);
    })
  );
}
