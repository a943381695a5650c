/**
 * Where the best plan has many worst scenarios, or a round cover a whole face of plans near it, the one that shows the bound is a
 * mixture: "primal worst equals dual best" (Beck and Ben-Tal). It is read off the robust counterpart, in which each slope of a row
 * is made a variable of its own, so that the multiplier of its definition is the row's multiplier times that number's error.
 */

import { type Cover, createCover, type ProblemBuilder, partsOfSet, type Task } from "@irop/compiler";
import {
  add,
  addAuxiliary,
  affineGradient,
  atNominal,
  copyVariables,
  type Expr,
  evaluator,
  type Gradient,
  hasRole,
  type Model,
  mentions,
  negate,
  type Point,
  PROMISED_SHARE,
  type Row,
  type Scenario,
  scale,
  sidesOf,
  subtract,
  variable,
  variablesOf,
  ZERO,
} from "@irop/model";
import { solveInterior, suitsInteriorPoint, Units, withoutIdleCuts } from "@irop/optimise";
import { type Problem, Relaxation, TapedProblem } from "@irop/relaxation";
import { fact } from "@irop/robust";
import type { LinearSolution, Session } from "@irop/solvers";
import { type Impossibility, SURPLUS_PRICE } from "./scenario-lp.ts";

const MOST_ROUNDS = 100;

type Surplus = Pick<Impossibility, "weightOf" | "surplus">;

interface Side {
  readonly source: number;
  /** The row of the counterpart; the definitions of its slopes follow it, one for each coordinate. */
  readonly first: number;
  readonly coordinates: readonly number[];
}

/** The numbers that a set's constraints link with these. */
function linkedWith(coordinates: readonly number[], model: Model): readonly number[] {
  const { cover } = model;
  if (cover.kind !== "scaled") return model.coordinates;
  const own = new Set(coordinates);
  return linkedCoordinates(cover).flatMap((part) => (part.some((index) => own.has(index)) ? part : []));
}

const linkedCoordinates = fact(({ constraints }: { readonly constraints: readonly Row[] }): number[][] =>
  partsOfSet(constraints).map((rows) => [...new Set(rows.flatMap(({ body }) => variablesOf(body)))]),
);

/** In a set that is not symmetric, the numbers that a row lacks must move too for the scenario to lie in it. */
function inAllThatMoves(gradient: Gradient, { radius }: Cover, model: Model): Gradient {
  const moving = radius?.shape.symmetric === false ? linkedWith(gradient.coordinates, model) : [];
  const others = moving.filter((index) => !gradient.coordinates.includes(index));
  return {
    coordinates: [...gradient.coordinates, ...others],
    weights: [...gradient.weights, ...others.map(() => 1)],
    factors: [...gradient.factors, ...others.map(() => ZERO)],
  };
}

/** It maximises the surplus. `plan` gives the weights, and the first tangents. */
function counterpartOf(
  goal: Surplus,
  task: Task,
  plan: Point,
  riseOf: (body: Expr) => number,
): { problem: Problem; sides: Side[] } {
  const variables = copyVariables(task.variables);
  variables.start.set(plan.subarray(0, variables.count));
  const builder: ProblemBuilder = { model: task.model, variables, rows: [] };
  const cover = createCover(task, builder);
  const surplus = addAuxiliary(variables, "surplus", -Infinity, goal.surplus.most);
  const [isUncertain, nominal, valueAt] = [hasRole(variables, "uncertain"), atNominal(variables), evaluator(plan)];
  const [rows, sides]: [Row[], Side[]] = [[], []];
  for (const [source, row] of task.rows.entries()) {
    const moves = mentions(row.body, isUncertain);
    if (!moves) rows.push({ ...row, body: add(row.body, scale(variable(surplus), goal.weightOf(row, 0))) });
    for (const body of moves ? sidesOf(row) : []) {
      const { coordinates, weights, factors } = inAllThatMoves(
        affineGradient(body, isUncertain) as Gradient,
        cover,
        task.model,
      );
      // In units of its scale, a slope is of the size of the row's terms.
      const slopes = coordinates.map((index, k) => scale(factors[k], weights[k] * variables.scale[index]));
      const copies = slopes.map((slope) =>
        variable(addAuxiliary(variables, "slope", -Infinity, Infinity, valueAt(slope))),
      );
      const support =
        cover.support?.({
          coordinates,
          weights: coordinates.map((index) => 1 / variables.scale[index]),
          factors: copies,
        }) ?? ZERO;
      sides.push({ source, first: rows.length, coordinates });
      rows.push({
        name: row.name,
        body: add(nominal(body), support, scale(variable(surplus), goal.weightOf(row, riseOf(body)))),
        equality: false,
      });
      for (const [k, slope] of slopes.entries())
        rows.push({ name: "slope", body: subtract(slope, copies[k]), equality: true });
    }
  }
  return { problem: { variables, rows: [...rows, ...builder.rows], objective: negate(variable(surplus)) }, sides };
}

/** The multipliers, in the rows' own units, once the cuts show that there is no surplus or can do no more. */
function multipliersOf(problem: Problem, session: Session): Float64Array | undefined {
  const units = new Units(problem, problem.variables.start.slice(0, problem.variables.count));
  const taped = new TapedProblem(units.problem);
  const ranges = taped.plainRanges();
  const inOwnUnits = (duals: Float64Array | undefined): Float64Array | undefined =>
    duals?.map((dual, row) => dual / (units.rowUnits[row] ?? 1));
  const interior = suitsInteriorPoint(taped, session) ? solveInterior(taped, ranges, session) : undefined;
  if (interior) return inOwnUnits(interior.duals);
  let cuts = new Relaxation(taped, ranges).tangentsAt(
    units.pointInUnits(problem.variables.start.slice(0, problem.variables.count)),
  );
  let last: LinearSolution | undefined;
  for (let round = 0; round < MOST_ROUNDS && !session.expired; round += 1) {
    const relaxation = new Relaxation(taped, ranges, { cuts, continuous: true });
    const { lp } = relaxation;
    for (const [column, cost] of lp.cost.entries()) lp.cost[column] = cost * units.objectiveUnit * SURPLUS_PRICE;
    last = session.solveLinear(lp, { basis: last?.basis });
    const fresh = last.x && last.value < (SURPLUS_PRICE * PROMISED_SHARE) / 2 ? relaxation.separate(last.x) : [];
    if (fresh.length === 0) break;
    cuts = [...withoutIdleCuts(cuts, last.basis), ...fresh];
  }
  return inOwnUnits(last?.duals);
}

/** By row of the task, which must hold its cover and have no free recourse. They are in the uncertain parameters themselves. */
export function dualScenarios(
  goal: Surplus,
  task: Task,
  plan: Point,
  riseOf: (body: Expr) => number,
  session: Session,
): [source: number, scenario: Scenario][] {
  const { problem, sides } = counterpartOf(goal, task, plan, riseOf);
  const duals = multipliersOf(problem, session);
  const { start, scale: scales } = task.variables;
  return sides.flatMap(({ source, first, coordinates }) => {
    if (!duals?.[first]) return [];
    const values = coordinates.map((index, k) => start[index] + (scales[index] * duals[first + 1 + k]) / duals[first]);
    return [[source, { coordinates, values }] as [number, Scenario]];
  });
}
