/** Axis-parallel ellipsoids: the free one about ū, and any other whose centre and axes are formulas of a design. */

import {
  add,
  addAuxiliary,
  clamp,
  constant,
  distanceToEnd,
  divide,
  type Expr,
  evaluator,
  maximum,
  minimum,
  multiply,
  nameOf,
  norm,
  propertiesOf,
  rangeOf,
  scale,
  subtract,
  total,
  variable,
  variablesOf,
  withValues,
} from "@irop/model";
import { logUnitBall } from "./ball.ts";
import { likelyRange, productGoal, startingWidth } from "./box.ts";
import type { Cover, ProblemBuilder } from "./cover.ts";
import { outsideRange } from "./image.ts";

export interface Axis {
  readonly centre: Expr;
  readonly length: Expr;
}

/** `axes` are in the order of the model's coordinates. */
export function ellipsoidCover(
  axes: readonly Axis[],
  builder: ProblemBuilder,
  hasGoal: boolean,
  knownInside = false,
): Cover {
  const { model, variables } = builder;
  const byCoordinate = new Map(model.coordinates.map((index, k) => [index, axes[k]]));
  const axisOf = (index: number): Axis => byCoordinate.get(index) as Axis;
  const staysInRange = (index: number, expr: Expr): boolean =>
    propertiesOf(expr, variables).range.every((end) => clamp(end, ...rangeOf(model, index)) === end);
  const isInside =
    knownInside ||
    model.coordinates.every((index, k) =>
      [add, subtract].every((step) => staysInRange(index, step(axes[k].centre, axes[k].length))),
    );
  const isCentred = model.coordinates.every((index, k) => staysInRange(index, axes[k].centre));
  const hasVolume = hasGoal && isInside && model.merit.kind === "volume";
  return {
    design: [...new Set(axes.flatMap(({ centre, length }) => [...variablesOf(centre), ...variablesOf(length)]))],
    goal: hasVolume
      ? productGoal(
          axes.map(({ length }) => length),
          logUnitBall(axes.length),
        )
      : undefined,
    membership: [
      subtract(
        norm(model.coordinates.map((index, k) => divide(subtract(variable(index), axes[k].centre), axes[k].length))),
        1,
      ),
    ],
    support({ coordinates, weights, factors }) {
      if (!isInside) return undefined;
      const slopes = factors.map((factor, k) => scale(factor, weights[k]));
      const shifts = coordinates.map((index, k) =>
        multiply(subtract(axisOf(index).centre, model.variables.start[index]), slopes[k]),
      );
      return add(total(shifts), norm(coordinates.map((index, k) => multiply(axisOf(index).length, slopes[k]))));
    },
    follow({ coordinates, values }, point) {
      const valueAt = evaluator(point);
      const at = new Map(model.coordinates.map((index) => [index, axisOf(index).centre]));
      for (const [k, index] of coordinates.entries()) {
        const { centre, length } = axisOf(index);
        const moved = add(centre, scale(length, clamp((values[k] - valueAt(centre)) / valueAt(length) || 0, -1, 1)));
        const [lower, upper] = rangeOf(model, index);
        // Drawing a point back into U brings it no further from a centre that is in U.
        at.set(index, isInside || !isCentred ? moved : maximum([lower, minimum([upper, moved])]));
      }
      return { at, exempt: isInside || isCentred ? undefined : outsideRange(at, builder) };
    },
    setAt(point) {
      const valueAt = evaluator(point);
      const [centre, lengths] = [
        axes.map((axis) => valueAt(axis.centre)),
        axes.map(({ length }) => Math.max(0, valueAt(length))),
      ];
      const isInRange = model.coordinates.every((index, k) => clamp(centre[k], ...rangeOf(model, index)) === centre[k]);
      return isInRange ? { kind: "ellipsoid", centre, axes: lengths } : { kind: "design" };
    },
  };
}

/** The design lists the semi-axis of each coordinate. With `held`, they are those numbers. */
export function freeEllipsoid(builder: ProblemBuilder, held?: readonly number[]): Cover {
  const { model, variables } = builder;
  const { start } = model.variables;
  const design = model.coordinates.map((index, k) => {
    let most = Math.min(distanceToEnd(model, index, 1), distanceToEnd(model, index, -1));
    if (model.merit.kind === "probability")
      most = Math.min(most, 1e3 * (likelyRange(model, index)[1] - likelyRange(model, index)[0]));
    const name = `${nameOf(variables, index)}.axis`;
    return held
      ? addAuxiliary(variables, name, held[k], held[k], held[k])
      : addAuxiliary(variables, name, 0, most, Math.min(most, startingWidth(model, index)));
  });
  const axes = model.coordinates.map((index, k) => ({
    centre: constant(start[index]),
    length: held ? constant(held[k]) : variable(design[k]),
  }));
  return {
    ...ellipsoidCover(axes, builder, !held, true),
    design,
    shrink: (point, factor) => withValues(point, design, (index) => factor && factor * point[index]),
  };
}
