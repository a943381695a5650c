/** W(d) = {u ∈ U : v(u, d) ≤ 0}. In general a scenario gives a disjunction (Mitsos): survive it, or leave it outside W. */

import {
  add,
  addAuxiliary,
  atNominal,
  CONVERGED,
  type CoverSpec,
  conicSum,
  constant,
  distanceToEnd,
  type Expr,
  evaluate,
  hasRole,
  inScenario,
  isConvex,
  isLinear,
  largestTerm,
  linearParts,
  mentions,
  minimum,
  negate,
  type Point,
  propertiesOf,
  type Row,
  rangeOf,
  type Scenario,
  scale,
  shapesCover,
  substituter,
  subtract,
  type Variables,
  variable,
  variablesOf,
  WRITTEN_DIGITS,
  wholeCoordinates,
} from "@irop/model";
import { boxCover } from "./box.ts";
import { conicSupport, partsOfSet, productSupport, type Support } from "./conic-set.ts";
import type { Cover, Path, ProblemBuilder } from "./cover.ts";
import { ellipsoidCover } from "./ellipsoid.ts";
import { recogniseBox, recogniseEllipsoid } from "./recognise.ts";
import { shearedPaths } from "./sheared.ts";

/** How many times as far as the scenario the edge is followed. */
const LONGEST_STEP = 16;

/**
 * A convex W holds the segment from ū to its edge. So for every design there is a step t towards the scenario at which
 * the edge is reached, or else a limit on t; and the point there must be survived.
 */
function edgePath(
  { coordinates, values }: Scenario,
  point: Point,
  membership: readonly Expr[],
  { model, variables }: ProblemBuilder,
): Path | undefined {
  const offsets = coordinates.map((index, k) => values[k] - model.variables.start[index]);
  const distances = offsets.map((offset, k) =>
    offset === 0 ? Infinity : distanceToEnd(model, coordinates[k], offset) / Math.abs(offset),
  );
  const longest = Math.min(LONGEST_STEP, ...distances);
  const isOnEdge = membership.some(
    (body) =>
      evaluate(body, inScenario(point, { coordinates, values })) >
      -Math.sqrt(CONVERGED) * largestTerm(body, inScenario(point, { coordinates, values })),
  );
  if (!isOnEdge || offsets.every((offset) => offset === 0)) return undefined;
  const step = variable(addAuxiliary(variables, "step", 0, longest, 1));
  const at = new Map(
    coordinates.map((index, k) => [index, add(model.variables.start[index], scale(step, offsets[k]))]),
  );
  const depths = membership.map(substituter((index) => at.get(index)));
  return {
    at,
    rows: [{ name: "edge", body: minimum([...depths.map(negate), subtract(longest, step)]), equality: false }],
  };
}

/** Slater's condition: ū leaves slack in each constraint that is curved, or else the dual may overstate the worst case. */
function fixedSupport(constraints: readonly Row[], builder: ProblemBuilder): Support | undefined {
  const { model } = builder;
  const { start } = model.variables;
  const isStrict = ({ body }: Row): boolean => evaluate(body, start) < -CONVERGED * largestTerm(body, start);
  const isBounded = model.coordinates.every((index) => rangeOf(model, index).every(Number.isFinite));
  const isPolyhedral = ({ body }: Row): boolean =>
    conicSum(body, () => true)?.terms.every(({ kind }) => kind === "abs" || kind === "max") === true;
  if (!isBounded && !constraints.every((row) => isStrict(row) || isPolyhedral(row))) return undefined;
  return productSupport(partsOfSet(constraints), (rows) =>
    conicSupport(rows, start, (index) => rangeOf(model, index), builder),
  );
}

/** At least 0 wherever body > 0. A sum of integer values is then past the edge by a whole step. */
function beyondEdge(body: Expr, { integer }: Variables): Expr {
  if (!isLinear(body)) return body;
  const { constant: offset, variables, weights } = linearParts(body);
  const isWhole =
    variables.length > 0 && Array.from(variables).every((index, k) => integer[index] && Number.isInteger(weights[k]));
  // Rounding must not put a scenario that is just outside onto the edge.
  return isWhole
    ? subtract(body, offset + Math.floor(-offset - WRITTEN_DIGITS * Number(!Number.isInteger(offset))) + 1)
    : body;
}

export function whereCover(
  { constraints }: CoverSpec & { kind: "where" },
  builder: ProblemBuilder,
  hasGoal: boolean,
): Cover & { recognised?: string } {
  const { model, variables } = builder;

  const membership = constraints
    .filter(({ body }) => mentions(body, hasRole(variables, "uncertain")))
    .flatMap(({ body, equality }) => (equality ? [body, negate(body)] : [body]));
  const nominal = atNominal(model.variables);
  const common = {
    design: [...new Set(constraints.flatMap(({ body }) => variablesOf(body, shapesCover(variables))))],
    holdsNominal: constraints.map((row) => ({
      ...row,
      name: "the cover holds the nominal scenario",
      body: nominal(row.body),
    })),
    membership,
  };
  // A whole scenario cannot move with the edge of the set.
  const isWhole = wholeCoordinates(model).length > 0;
  const ends = !isWhole && recogniseBox(membership, builder);
  if (ends) return { ...boxCover(ends, builder, hasGoal), ...common, recognised: "a box" };
  const axes = !isWhole && recogniseEllipsoid(membership, builder);
  if (axes) return { ...ellipsoidCover(axes, builder, hasGoal), ...common, recognised: "an ellipsoid" };
  const isMoving = common.design.length > 0 && !isWhole;
  const isConvexBlock =
    isMoving &&
    membership.every((body) => isConvex(propertiesOf(body, variables).curvature(hasRole(variables, "uncertain"))));
  const sheared = isMoving ? shearedPaths(membership, builder) : undefined;
  return {
    ...common,
    support: common.design.length === 0 ? fixedSupport(constraints, builder) : undefined,
    follow(scenario) {
      const values = new Map(scenario.coordinates.map((index, k) => [index, scenario.values[k]]));
      const held = substituter((index) => values.get(index));
      const isFixed = common.design.every((index) => variables.lower[index] === variables.upper[index]);
      return {
        at: new Map([...values].map(([index, value]) => [index, constant(value)])),
        exempt: isFixed ? undefined : minimum(membership.map((body) => negate(beyondEdge(held(body), variables)))),
      };
    },
    followEdge:
      sheared ?? (isConvexBlock ? (scenario, point) => edgePath(scenario, point, membership, builder) : undefined),
    setAt: () => ({ kind: "design" }),
  };
}
