/** The least easing of some constraints or budgets that lets a model be met. Each gets a slack, which is minimised. */

import { type Task, worstCaseTask } from "@irop/compiler";
import {
  addFamily,
  CLEARLY_PAST,
  type Claim,
  type Constraint,
  copyVariables,
  DEFAULT_GAPS,
  type Expr,
  largestTerm,
  type Model,
  type Point,
  type Requirement,
  requirementsOf,
  SOLVER_TOLERANCE,
  SumBuilder,
  sidesOf,
  subtract,
  variable,
} from "@irop/model";
import { solveTask, timeFor } from "@irop/robust";
import type { Basis, LinearSolution, Session } from "@irop/solvers";
import { nominalProgram } from "./nominal-program.ts";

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

/** It returns nothing where the time did not tell. With `anyWillDo`, an easing shows only that the rows are not ruled out. */
export type Easer = (names: readonly string[], session: Session, anyWillDo?: boolean) => Easing | NoEasing | undefined;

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

/**
 * One warm program serves every choice among the candidates. A solve that ends infeasible leaves no basis, so without integers the
 * other candidates are first eased too, as little as can be. If that is not 0, the multipliers name a conflict.
 * After a choice that worked, the next most likely does too.
 */
function linearEaser(elastic: Elastic): Easer | undefined {
  const program = nominalProgram(elastic.task);
  if (program === undefined) return undefined;
  const { lp, columns, pointOf, namesIn } = program;
  const isMixed = lp.integer.includes(1);
  let basis: Basis | undefined;
  let hasLastWorked = false;
  return (names, session, anyWillDo) => {
    const chosen = new Set(names);
    const solve = (isFirst: boolean): LinearSolution => {
      for (const [name, { index, cost }] of elastic.slacks) {
        const column = columns.get(index);
        if (column !== undefined)
          [lp.upper[column], lp.cost[column]] = [
            isFirst || chosen.has(name) ? Infinity : 0,
            chosen.has(name) === isFirst ? 0 : cost,
          ];
      }
      const solution = session.solveLinear(lp, { basis, gap: DEFAULT_GAPS.convex });
      basis = solution.basis ?? basis;
      return solution;
    };
    const first =
      isMixed || chosen.size === elastic.slacks.size || (hasLastWorked && !anyWillDo) ? undefined : solve(true);
    const isRuledOut = first !== undefined && first.bound > CLEARLY_PAST;
    if (anyWillDo && !isRuledOut && first?.x) return easingAt(pointOf(first.x), elastic, false);
    const { status, x, duals } = isRuledOut ? first : solve(false);
    hasLastWorked = !isRuledOut && x !== undefined;
    if (isRuledOut || status === "infeasible") return { conflict: duals && !isMixed ? namesIn(duals) : undefined };
    return x && easingAt(pointOf(x), elastic, status === "optimal");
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
