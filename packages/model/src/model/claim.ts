/** What a result claims, in numbers: that a plan works throughout a set of scenarios. */

import type { Interval } from "../arithmetic/interval.ts";
import type { Point } from "../expression/evaluate.ts";
import { evaluate } from "../expression/evaluate.ts";
import { constantOf, type Expr, mentions, type Row, summandsOf } from "../expression/expr.ts";
import { negate, scale, subtract } from "../expression/operations.ts";
import { substituter } from "../expression/substitute.ts";
import { SumBuilder } from "../expression/sum-builder.ts";
import { budgetName, type Constraint, type Model, minimised, type Objective } from "./model.ts";
import { hasRole, type Variables } from "./variables.ts";

/** Values for some uncertain parameters; the others are at ū. */
export interface Scenario {
  readonly coordinates: readonly number[];
  readonly values: readonly number[];
}

export const NOMINAL: Scenario = { coordinates: [], values: [] };

/** One member of the model's family of covers. Lists are in the order of the model's coordinates. */
export type ScenarioSet =
  /** ū alone, where the recourse is that of the plan; all of U; and `where` or `image` at the plan's design. */
  | { readonly kind: "nominal" | "range" | "design" }
  | { readonly kind: "radius"; readonly radius: number }
  /** ū, and these rows of the history. */
  | { readonly kind: "rows"; readonly rows: readonly number[] }
  | { readonly kind: "box"; readonly sides: readonly Interval[] }
  | { readonly kind: "ellipsoid"; readonly centre: readonly number[]; readonly axes: readonly number[] };

export interface Claim {
  /** The decisions and the design, with ū for the uncertain parameters. */
  readonly plan: Point;
  readonly set: ScenarioSet;
  /** The most that each objective may be: as one to be minimised, and without its constant. */
  readonly ceilings: readonly (number | undefined)[];
  /** The rule of each recourse variable with `affine`, in the uncertain parameters alone. */
  readonly rules?: ReadonlyMap<number, Expr>;
  /** For `find stability`: by how much another decision may be better. */
  readonly regret?: number;
}

export interface Requirement extends Row, Pick<Constraint, "side"> {
  /** For a budget, the number of its objective. */
  readonly objective?: number;
}

/** An objective as one to be minimised, without its constant: a fixed cost must not widen any tolerance. */
export function variableCost(objective: Objective): Expr {
  const cost = minimised(objective);
  return constantOf(cost) === 0 ? cost : subtract(cost, constantOf(cost));
}

/** The objective's own value, given that of its variable cost. */
export const valueOfCost = ({ maximize, body }: Objective, cost: number): number =>
  constantOf(body) + (maximize ? 0 - cost : cost);
export const costOfValue = ({ maximize, body }: Objective, value: number): number =>
  (maximize ? -1 : 1) * (value - constantOf(body));

/** The constraints, and then one row for each objective that has a ceiling. */
export function requirementsOf({ constraints, objectives }: Model, ceilings: Claim["ceilings"]): Requirement[] {
  const budgets = objectives.flatMap((objective, k): Requirement[] => {
    const ceiling = ceilings[k];
    if (ceiling === undefined) return [];
    const { elsewhere, body, maximize } = objective;
    const costs = [
      variableCost(objective),
      ...(elsewhere ? [scale(subtract(elsewhere, constantOf(body)), maximize ? -1 : 1)] : []),
    ];
    return costs.map((cost) => ({
      name: budgetName(objective),
      body: subtract(cost, ceiling),
      equality: false,
      objective: k,
    }));
  });
  return [...constraints, ...budgets];
}

/** The inequalities that a row stands for. */
export const sidesOf = ({ body, equality }: Pick<Row, "body" | "equality">): Expr[] =>
  equality ? [body, negate(body)] : [body];

export function withValues(
  point: Point,
  indices: readonly number[],
  value: (index: number, k: number) => number,
): Point {
  const changed = point.slice();
  for (let k = 0; k < indices.length; k += 1) changed[indices[k]] = value(indices[k], k);
  return changed;
}

export const inScenario = (point: Point, { coordinates, values }: Scenario): Point =>
  withValues(point, coordinates, (_, k) => values[k]);

/** The scenarios joined, the later ones having the last word. */
export function joined(...scenarios: readonly Scenario[]): Scenario {
  const values = new Map(
    scenarios.flatMap((one) => one.coordinates.map((index, k): [number, number] => [index, one.values[k]])),
  );
  return { coordinates: [...values.keys()], values: [...values.values()] };
}

/** Puts a scenario's values in, and leaves every other variable. */
export function atScenario({ coordinates, values }: Scenario): (expr: Expr) => Expr {
  const known = new Map(coordinates.map((index, k) => [index, values[k]]));
  return substituter((index) => known.get(index));
}

export const rangeOf = ({ variables }: Model, coordinate: number): Interval => [
  variables.lower[coordinate],
  variables.upper[coordinate],
];

/** How far U reaches from ū: upward for a positive direction, else downward. */
export function distanceToEnd({ variables }: Model, coordinate: number, direction: number): number {
  const centre = variables.start[coordinate];
  return direction > 0 ? variables.upper[coordinate] - centre : centre - variables.lower[coordinate];
}

/** An objective without the terms that no decision changes. They cancel in a regret, and must not widen its tolerance. */
export function costOfDecisions(objective: Objective, variables: Variables): Expr {
  const isUncertain = hasRole(variables, "uncertain");
  const sum = new SumBuilder();
  for (const [factor, term] of summandsOf(variableCost(objective)).summands)
    if (mentions(term, (index) => !isUncertain(index))) sum.add(term, factor);
  return sum.build();
}

/** A name that tells the sides of a chain apart. */
export const sidedName = ({ name, side }: Pick<Requirement, "name" | "side">): string =>
  side ? `${name}.${side}` : name;

/** For a question that has no budgets. */
export function withCeilingsAsConstraints(model: Model, ceilings: Claim["ceilings"]): Model {
  const budgets = requirementsOf({ ...model, constraints: [] }, ceilings);
  return { ...model, constraints: [...model.constraints, ...budgets.map(({ objective: _, ...row }) => row)] };
}

/** A row as it was written, where a solver is given a big M in its place. */
export const asWritten = <Own extends Constraint>(row: Own): Own =>
  row.exact?.of === row.body ? { ...row, body: row.exact.body, isChoice: true } : row;

/** Fills in the auxiliary variables that follow from the decisions. */
export function withDefined({ defined }: Model, point: Point): Point {
  for (const [index, formula] of defined ?? []) point[index] = evaluate(formula, point);
  return point;
}
