/** The family (ū + r·Z) ∩ U of a shape Z. */

import {
  add,
  addAuxiliary,
  constant,
  distanceToEnd,
  type Expr,
  type Gradient,
  indicesWithRole,
  isLinear,
  type Model,
  maximum,
  minimum,
  multiply,
  negate,
  SOLVER_TOLERANCE,
  SumBuilder,
  scale,
  subtract,
  variable,
  withValues,
} from "@irop/model";
import { boxSupport } from "./box.ts";
import { type Cover, type Path, type ProblemBuilder, signOf } from "./cover.ts";
import type { Shape } from "./shape.ts";

/** The corners of U are tried one by one for a shape that is not symmetric. */
const MOST_CORNER_DIMENSIONS = 16;

const stretched = (length: number, radius: number): number => (length === 0 || radius === 0 ? 0 : length * radius);

function fullRadius(shape: Shape, model: Model): number {
  const { coordinates } = model;
  const widest = (index: number): number => Math.max(distanceToEnd(model, index, 1), distanceToEnd(model, index, -1));
  // With a scale of 0 everywhere, no radius ever reaches the rest of U.
  const reachable = coordinates.length > 0 ? coordinates : indicesWithRole(model.variables, "uncertain");
  if (reachable.some((index) => widest(index) === Infinity || (coordinates.length === 0 && widest(index) > 0)))
    return Infinity;
  if (shape.symmetric) return shape.gauge(coordinates, coordinates.map(widest));
  if (coordinates.length > MOST_CORNER_DIMENSIONS) return Infinity;
  let radius = 0;
  for (let corner = 0; corner < 2 ** coordinates.length; corner += 1) {
    const offsets = coordinates.map((index, k) =>
      (corner >> k) & 1 ? distanceToEnd(model, index, 1) : -distanceToEnd(model, index, -1),
    );
    radius = Math.max(radius, shape.gauge(coordinates, offsets));
  }
  return radius;
}

/** The greatest radius at which U does not yet cut the cover. */
export function uncutRadius(shape: Shape, model: Model): number {
  const until = (index: number, side: number): number => {
    const distance = distanceToEnd(model, index, side ? 1 : -1);
    return distance === Infinity || shape.reach(index)[side] === 0
      ? Infinity
      : distance / Math.abs(shape.reach(index)[side]);
  };
  return model.coordinates.reduce((least, index) => Math.min(least, until(index, 0), until(index, 1)), Infinity);
}

/** The support of r·Z ∩ (U − ū) is the least r·σ_Z(γ − β) + σ_U(β) over β. Returns γ − β and σ_U(β). */
function splitForRange(gradient: Gradient, shape: Shape, builder: ProblemBuilder): [Gradient, Expr] {
  const { model, variables } = builder;
  const split = {
    coordinates: [...gradient.coordinates],
    weights: [...gradient.weights],
    factors: [...gradient.factors],
  };
  // A correlated coordinate can hold the others back even when the row does not use it.
  for (const index of shape.symmetric
    ? []
    : model.coordinates.filter((other) => !gradient.coordinates.includes(other))) {
    split.coordinates.push(index);
    split.weights.push(1);
    split.factors.push(constant(0));
  }
  const cost = new SumBuilder();
  for (const [k, index] of split.coordinates.entries()) {
    let entry = scale(split.factors[k], split.weights[k]);
    const sign = shape.symmetric ? signOf(entry, variables) : 0;
    for (const direction of sign === 0 ? [1, -1] : [sign]) {
      if (distanceToEnd(model, index, direction) === Infinity) continue;
      const share = variable(addAuxiliary(variables, `range${variables.count}`, 0));
      cost.add(share, distanceToEnd(model, index, direction));
      entry = subtract(entry, scale(share, direction));
      // A size that is convex in x stays so under max(·, 0), and would not under |·|.
      if (sign !== 0 && !isLinear(entry)) entry = maximum([scale(entry, sign), 0]);
      [split.weights[k], split.factors[k]] = [1, entry];
    }
  }
  return [split, cost.build()];
}

/** With `held`, the radius is that number and no variable. */
export function radiusCover(shape: Shape, builder: ProblemBuilder, held?: number): Cover {
  const { model, variables } = builder;
  const { start } = model.variables;
  const full = fullRadius(shape, model);
  const index = addAuxiliary(variables, "radius", held ?? 0, held ?? full, held ?? 0);
  const radius: Expr = held === undefined ? variable(index) : constant(held);
  const isRanged = (coordinate: number): boolean =>
    distanceToEnd(model, coordinate, 1) < Infinity || distanceToEnd(model, coordinate, -1) < Infinity;
  const isInside = held !== undefined && held <= uncutRadius(shape, model);
  const isCut = (coordinates: readonly number[]): boolean =>
    !isInside && (shape.symmetric ? coordinates : model.coordinates).some(isRanged);

  /** ū + r·slope, stopped at the end of U, or at the radius `stop`. */
  const along = (
    coordinate: number,
    slope: number,
    stop = distanceToEnd(model, coordinate, slope) / Math.abs(slope),
  ): Expr => {
    if (slope === 0 || stop === 0) return constant(start[coordinate]);
    return add(start[coordinate], scale(stop >= full ? radius : minimum([radius, stop]), slope));
  };
  const ends = (coordinates: readonly number[]): [Expr, Expr][] | undefined => {
    const isInterval =
      coordinates.length === 1 && !shape.enclosed?.has(coordinates[0]) && (shape.symmetric || !isCut(coordinates));
    if (!shape.isCube && !isInterval) return undefined;
    return coordinates.map((coordinate) => [
      along(coordinate, shape.reach(coordinate)[0]),
      along(coordinate, shape.reach(coordinate)[1]),
    ]);
  };

  return {
    design: [index],
    radius: { index, full, shape },
    goal: { objective: negate(variable(index)), meritOf: (value) => 0 - value },
    ends,
    support(gradient) {
      const cut = isCut(gradient.coordinates);
      const box = cut || !shape.support ? ends(gradient.coordinates) : undefined;
      if (box) return boxSupport(gradient, box, builder);
      if (shape.support === undefined) return undefined;
      if (!cut) return multiply(radius, shape.support(gradient));
      const [rest, cost] = splitForRange(gradient, shape, builder);
      return add(multiply(radius, shape.support(rest)), cost);
    },
    corners: (coordinates) =>
      isCut(coordinates)
        ? undefined
        : shape.corners?.(coordinates).map((corner) => corner.map((slope, k) => along(coordinates[k], slope))),
    follow(scenario, point): Path {
      const image = shape.imageOf?.(scenario);
      const { coordinates } = image ?? scenario;
      const offsets = image?.offsets ?? scenario.values.map((value, k) => value - start[coordinates[k]]);
      const gauge = Math.min(
        image?.gauge ?? shape.gauge(coordinates, offsets),
        shape.symmetric ? Infinity : point[index],
      );
      const slopes = offsets.map((offset) => (gauge > 0 ? offset / gauge : 0));
      // A scenario on the edge of W moves out with it. One inside stays where it is, or a narrow peak would be lost.
      const distances = slopes.map((slope, k) =>
        slope === 0 ? Infinity : distanceToEnd(model, coordinates[k], slope) / Math.abs(slope),
      );
      const inside = gauge < point[index] * (1 - SOLVER_TOLERANCE) ? gauge : Infinity;
      const stopOf = (k: number): number => Math.min(inside, shape.symmetric ? distances[k] : Math.min(...distances));
      return { at: new Map(coordinates.map((coordinate, k) => [coordinate, along(coordinate, slopes[k], stopOf(k))])) };
    },
    setAt: (point) => ({ kind: "radius", radius: point[index] }),
    shrink: (point, factor) => withValues(point, [index], () => stretched(factor, point[index])),
  };
}
