/**
 * In: rows g(x, ū) + r·σ(c + A·k) ≤ 0, where the variables k, such as the slopes of rules, are free and in nothing else.
 * Out: g(x, ū) + σ(c·r + A·k′) ≤ 0 in k′ = r·k, which is convex in all its variables, since σ is homogeneous.
 * An equality holds on a cover with an interior exactly when it holds at ū and each of its coefficients is 0.
 */

import { plural } from "@irop/dsl";
import {
  add,
  affineGradient,
  atNominal,
  constantOf,
  type Expr,
  type Gradient,
  hasRole,
  isLinear,
  mentions,
  type Point,
  type Row,
  scale,
  subtract,
  variable,
  wholeCoordinates,
  withValues,
  ZERO,
} from "@irop/model";
import type { Cover, ProblemBuilder } from "../covers/cover.ts";
import { uncutRadius } from "../covers/radius.ts";
import type { Reduction, Task } from "../task/task.ts";

export interface ScaledSlopes {
  /** By row of the task: its finite form, with the row that stands for it first. */
  readonly rows: ReadonlyMap<number, readonly Pick<Row, "body" | "equality">[]>;
  /** From k′ back to k, and forth. With the radius held, they are the same. */
  readonly maps?: Record<"back" | "forth", (point: Point) => Point>;
  readonly reduction: Reduction;
}

export function scaledSlopes(
  task: Task,
  { radius }: Cover,
  { model, variables }: ProblemBuilder,
): ScaledSlopes | undefined {
  const { lower, upper, integer, count } = task.variables;
  const [isUncertain, isRecourse] = [hasRole(variables, "uncertain"), hasRole(variables, "recourse")];
  const held = task.design?.[0];
  const isFree = (index: number): boolean =>
    lower[index] === -Infinity && upper[index] === Infinity && !integer[index] && !isUncertain(index);
  const support = radius?.shape.support;
  if (
    !radius ||
    !support ||
    held === 0 ||
    wholeCoordinates(model).length > 0 ||
    !lower.subarray(0, count).some((_, index) => isFree(index))
  )
    return undefined;
  if (uncutRadius(radius.shape, model) < (held ?? Infinity)) return undefined;
  const gradients = new Map<number, Gradient>();
  const slopes = new Set<number>();
  for (const [source, { body }] of task.rows.entries()) {
    if (mentions(body, isRecourse)) return undefined;
    if (!mentions(body, isUncertain)) continue;
    const gradient = affineGradient(body, isUncertain);
    if (
      !gradient?.factors.every(
        (factor) => isLinear(factor) && !mentions(factor, (index) => !slopes.add(index) || !isFree(index)),
      )
    )
      return undefined;
    gradients.set(source, gradient);
  }
  const nominal = atNominal(variables);
  const bodies = task.rows.map(({ body }) => nominal(body));
  if (
    slopes.size === 0 ||
    [...bodies, task.objective ?? ZERO].some((body) => mentions(body, (index) => slopes.has(index)))
  )
    return undefined;

  const hasInterior = radius.shape.symmetric || task.cover.kind === "ellipsoid" || task.cover.kind === "groups";
  const inRadius = (factor: Expr): Expr =>
    held === undefined
      ? add(subtract(factor, constantOf(factor)), scale(variable(radius.index), constantOf(factor)))
      : factor;
  const finite = ([source, { coordinates, weights, factors: written }]: [number, Gradient]): [
    number,
    Pick<Row, "body" | "equality">[],
  ] => {
    const [factors, { equality }] = [written.map(inRadius), task.rows[source]];
    const side = (sign: number) => ({
      body: add(
        scale(bodies[source], sign),
        scale(support({ coordinates, weights: weights.map((weight) => sign * weight), factors }), held ?? 1),
      ),
      equality: false,
    });
    return [
      source,
      equality && hasInterior
        ? [bodies[source], ...factors].map((body) => ({ body, equality }))
        : (equality ? [1, -1] : [1]).map(side),
    ];
  };
  const reason = `The worst case of each constraint is the cover's support function at its gradient, and an equality holds by matching coefficients.${held === undefined ? ` ${plural(slopes.size, "slope")} of rules stand multiplied by the radius, which makes the problem convex.` : ""}`;
  const times = (point: Point, factor: number): Point =>
    withValues(point, [...slopes], (index) => (Number.isFinite(factor) ? factor * point[index] : 0));
  const maps = {
    back: (point: Point): Point => times(point, 1 / point[radius.index]),
    forth: (point: Point): Point => times(point, point[radius.index]),
  };
  return {
    rows: new Map([...gradients].map(finite)),
    maps: held === undefined ? maps : undefined,
    reduction: { name: "affine-counterpart", guarantee: "exact", reason },
  };
}
