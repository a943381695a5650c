/** A cover as the search sees it: a family W(d) of sets, in formulas of the variables d that shape it. */

import {
  type Expr,
  type Gradient,
  type Model,
  type Point,
  propertiesOf,
  type Row,
  type Scenario,
  type ScenarioSet,
  signOn,
  type Variables,
} from "@irop/model";
import type { Shape } from "./shape.ts";

/** A scenario that moves with the design and stays in W, unless `exempt` ≤ 0. */
export interface Path {
  readonly at: ReadonlyMap<number, Expr>;
  readonly exempt?: Expr;
  /** What the path's own variables must meet. */
  readonly rows?: readonly Row[];
}

export interface Goal {
  readonly objective: Expr;
  /** Set when the objective is minus the logarithm of their product. */
  readonly factors?: readonly Expr[];
  meritOf(value: number): number;
}

export interface Cover {
  /** The variables that shape W. */
  readonly design: readonly number[];
  /** When W grows with one variable: that variable, and the least value at which W is all of U. */
  readonly radius?: { readonly index: number; readonly full: number; readonly shape: Shape };
  /** What to minimise, and the merit that a value of it means. Absent when the merit can only be estimated. */
  readonly goal?: Goal;
  /** What the design must meet for W to hold ū. */
  readonly holdsNominal?: readonly Row[];
  /** W as constraints on u and the design, apart from U. */
  readonly membership?: readonly Expr[];
  /** The greatest gradient·(u − ū) over W, as a formula. It may add variables and rows, as a dual does. */
  support?(gradient: Gradient): Expr | undefined;
  /** The ends of each coordinate, if W is a box in these coordinates. */
  ends?(coordinates: readonly number[]): (readonly [Expr, Expr])[] | undefined;
  /** The vertices of W in these coordinates, if it is a polytope other than a box. */
  corners?(coordinates: readonly number[]): Expr[][] | undefined;
  /** Carries a scenario of the cover at `point` to every other design. */
  follow(scenario: Scenario, point: Point): Path;
  /** The same for the point of W's edge that lies in the scenario's direction, where `follow` cannot move it. */
  followEdge?(scenario: Scenario, point: Point): Path | undefined;
  setAt(point: Point): ScenarioSet;
  /** The point with W drawn in towards ū by a factor from 0 to 1. */
  shrink?(point: Point, factor: number): Point;
}

/** The finite problem under construction. */
export interface ProblemBuilder {
  readonly model: Model;
  readonly variables: Variables;
  /** Rows that belong to no constraint of the model. */
  readonly rows: Row[];
}

/** 1 if the expression is never negative, −1 if never positive, else 0. */
export function signOf(expr: Expr, variables: Variables): number {
  if (expr.op === "constant") return expr.value >= 0 ? 1 : -1;
  if (expr.op === "variable") return signOn(variables.lower[expr.index], variables.upper[expr.index]);
  return signOn(...propertiesOf(expr, variables).range);
}
