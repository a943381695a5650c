/** Three ways to describe the rivals of a plan x̄, each as a joint problem whose body is positive where a rival wins. */

import { boxRegion, contains, type Region } from "@irop/geometry";
import {
  add,
  addAuxiliary,
  affineGradient,
  atNominal,
  CONVERGED,
  clamp,
  copyVariables,
  costOfDecisions,
  derivative,
  type Expr,
  evaluate,
  type Gradient,
  hasIntegers,
  hasRole,
  indicesWithRole,
  largestTerm,
  type Model,
  multiply,
  negate,
  type Point,
  PROMISED_SHARE,
  propertiesOf,
  ROUNDING,
  type Row,
  SOLVER_TOLERANCE,
  scale,
  substitute,
  subtract,
  total,
  variable,
  variablesOf,
  withValues,
  ZERO,
} from "@irop/model";
import { Units } from "@irop/optimise";
import type { FiniteRow } from "@irop/relaxation";
import type { Session } from "@irop/solvers";
import { linearisedAt } from "../recourse/slopes.ts";
import { type JointProblem, searchGlobally } from "./joint-search.ts";

export interface RivalSet {
  problemOn(region: Region): JointProblem;
  /** The regret against a rival that the problem has found, as a function of u. */
  regretAt(found: Point): Expr;
  decisionsAt(found: Point): Point;
}

/** The share of the promised tolerance that the search allows itself. */
const OWN_SHARE = PROMISED_SHARE / 5;

const heldAt = (expr: Expr, point: Point, { variables }: Model): Expr =>
  substitute(expr, (index) => (hasRole(variables, "uncertain")(index) ? undefined : point[index]));

/** The feasible points themselves. The tolerance is a share of how far the regret can move, so no certain cost widens it. */
export function amongPoints(
  model: Model,
  plan: Point,
  allowance: number,
  cost = costOfDecisions(model.objectives[0], model.variables),
): RivalSet {
  const { variables, constraints, coordinates } = model;
  const body = subtract(heldAt(cost, plan, model), add(cost, allowance));
  const units = new Units({ variables, rows: [...constraints], objective: ZERO }, plan);
  const typical = plan.map((value, index) =>
    hasRole(variables, "uncertain")(index)
      ? value
      : Math.abs(value) || Math.min(units.unitOf(index), Math.max(variables.upper[index], -variables.lower[index])),
  );
  const { variables: own, weights } = linearisedAt(cost, typical);
  const slopeOf = new Map(Array.from(own, (index, k) => [index, Math.abs(weights[k]) || 0]));
  return {
    problemOn(region) {
      const width = (index: number): number =>
        [region.extent(index)[1] - region.extent(index)[0], variables.scale[index]].find(Number.isFinite) as number;
      const swing = coordinates.reduce((most, index) => Math.max(most, (slopeOf.get(index) ?? 0) * width(index)), 0);
      return {
        variables,
        rows: constraints,
        body,
        tolerance: OWN_SHARE * Math.max(swing, allowance) + 100 * ROUNDING * largestTerm(cost, plan),
      };
    },
    regretAt: (found) => heldAt(body, found, model),
    decisionsAt: (found) => found,
  };
}

/**
 * For a linear program, rivals are the rays (y, t) with x = x̄ + y/t, scaled so that their nominal loss ε·t + c̄·y is at most 1
 * (Charnes and Cooper). That takes in unbounded directions, and keeps x̄ itself out of the search.
 */
export function amongRays(model: Model, plan: Point, allowance: number): RivalSet {
  const variables = copyVariables(model.variables);
  const isUncertain = hasRole(variables, "uncertain");
  const t = addAuxiliary(variables, "t", 0);
  const linearPart = (expr: Expr): Expr =>
    subtract(
      expr,
      substitute(expr, (index) => (isUncertain(index) ? undefined : 0)),
    );
  const homogeneous = (body: Expr, equality: boolean): FiniteRow => {
    const slack = -evaluate(body, plan);
    const isTight = equality || slack <= SOLVER_TOLERANCE * largestTerm(body, plan);
    return { name: "cone", body: subtract(linearPart(body), scale(variable(t), isTight ? 0 : slack)), equality };
  };
  const change = linearPart(costOfDecisions(model.objectives[0], model.variables));
  const nominalChange = atNominal(variables)(change);
  const rows = [
    ...model.constraints.map(({ body, equality }) => homogeneous(body, equality)),
    { name: "loss", body: add(nominalChange, scale(variable(t), allowance), -1), equality: false },
  ];
  const decisions = [...indicesWithRole(variables, "var"), ...indicesWithRole(variables, "design")];
  for (const index of decisions) {
    const [lower, upper] = [variables.lower[index], variables.upper[index]];
    if (plan[index] > lower && lower > -Infinity) rows.push(homogeneous(subtract(lower, variable(index)), false));
    if (plan[index] < upper && upper < Infinity) rows.push(homogeneous(subtract(variable(index), upper), false));
    [variables.lower[index], variables.upper[index], variables.start[index]] = [
      plan[index] > lower ? -Infinity : 0,
      plan[index] < upper ? Infinity : 0,
      0,
    ];
  }
  const gain = subtract(nominalChange, change);
  const { coordinates, weights, factors } = affineGradient(gain, isUncertain) as Gradient;
  // A ray that gains 2 from one number alone wins, and still does when it is cut short there. So these rows lose no rival.
  const cutShort = (region: Region): FiniteRow[] =>
    coordinates.flatMap((index, k) =>
      [0, 1].flatMap((side) => {
        const reach = reachAlone(region, index, side, plan, variables.scale[index]);
        return reach === 0
          ? []
          : [{ name: "gain", body: add(scale(factors[k], weights[k] * reach), -2), equality: false }];
      }),
    );
  return {
    problemOn: (region) => ({
      variables,
      rows: [...rows, ...cutShort(region)],
      body: add(gain, -1),
      tolerance: PROMISED_SHARE,
    }),
    regretAt: (found) => heldAt(negate(add(change, scale(variable(t), allowance))), found, model),
    decisionsAt: (found) =>
      withValues(plan, decisions, (index) =>
        clamp(
          plan[index] + found[index] / (found[t] || CONVERGED * allowance || 1),
          model.variables.lower[index],
          model.variables.upper[index],
        ),
      ),
  };
}

/** An offset from ū in one number alone that stays in the region, towards one of its sides. */
function reachAlone(region: Region, index: number, side: number, nominal: Point, unit: number): number {
  const farthest = region.extent(index)[side] - nominal[index];
  let offset = Number.isFinite(farthest) ? farthest : Math.sign(farthest) * unit;
  if (region.isSolid || region.map) return region.map ? 0 : offset;
  for (let halvings = 0; halvings < 10; halvings += 1, offset /= 2)
    if (contains(region, { coordinates: [index], values: [nominal[index] + offset] }, nominal)) return offset;
  return 0;
}

/**
 * In a smooth convex problem x̄ is best exactly when no feasible step from it goes downhill. That regret grows in proportion to
 * the error, where the true one grows as its square, and would hide an error of 1e-4 within the tolerance.
 */
export function amongSteps(model: Model, plan: Point, session: Session): RivalSet | undefined {
  const variables = copyVariables(model.variables);
  const cost = costOfDecisions(model.objectives[0], model.variables);
  const isDecision = hasRole(variables, "var");
  const curvatureOf = (body: Expr): string => propertiesOf(body, variables).curvature(isDecision);
  const isConvexRow = ({ body, equality }: Row): boolean =>
    curvatureOf(body) === "affine" || (!equality && curvatureOf(body) === "convex");
  if (hasIntegers(model) || curvatureOf(cost) !== "convex" || !model.constraints.every(isConvexRow)) return undefined;
  const slopes = variablesOf(cost, isDecision).map((index): [number, Expr] => [
    index,
    heldAt(derivative(cost, index), plan, model),
  ]);
  if (!slopes.every(([, slope]) => propertiesOf(slope, variables).defined && Number.isFinite(evaluate(slope, plan))))
    return undefined;
  const units = new Units({ variables, rows: [...model.constraints], objective: cost }, plan);
  for (const index of indicesWithRole(variables, "var")) {
    const step = units.unitOf(index) + Math.abs(plan[index]);
    variables.lower[index] = Math.max(variables.lower[index], plan[index] - step);
    variables.upper[index] = Math.min(variables.upper[index], plan[index] + step);
  }
  const tangent = total(slopes.map(([index, slope]) => multiply(slope, variable(index))));
  const steps = amongPoints({ ...model, variables }, plan, 0, tangent);
  // A plan that a solver found may be too inexact for this test.
  const nominal = boxRegion((index) => [plan[index], plan[index]], plan);
  const problem = steps.problemOn(nominal);
  const { found, isComplete } = searchGlobally(
    { ...problem, tolerance: problem.tolerance + OWN_SHARE * largestTerm(cost, plan) },
    nominal,
    session,
  );
  return isComplete && found.length === 0 ? steps : undefined;
}
