/** Boxes: the free one, whose every side is a variable, and any other whose ends are formulas of a design. */

import {
  addAuxiliary,
  applyCall,
  call,
  constant,
  distanceToEnd,
  distributionOf,
  type Expr,
  evaluator,
  type Gradient,
  type Interval,
  type Law,
  type Model,
  maximum,
  minimum,
  multiply,
  NEGLECTED_TAIL,
  nameOf,
  negate,
  rangeOf,
  SumBuilder,
  scale,
  subtract,
  total,
  variable,
  variablesOf,
  withValues,
} from "@irop/model";
import type { Task } from "../task/task.ts";
import { type Cover, type ProblemBuilder, signOf } from "./cover.ts";

export type Ends = readonly [lower: Expr, upper: Expr];

/** Each coordinate goes to the end that its slope favours. Towards an infinite end the slope must not rise at all. */
export function boxSupport(
  { coordinates, weights, factors }: Gradient,
  ends: readonly Ends[],
  builder: ProblemBuilder,
): Expr {
  const { model, variables, rows } = builder;
  const sum = new SumBuilder();
  for (const [k, index] of coordinates.entries()) {
    const slope = scale(factors[k], weights[k]);
    const sign = signOf(slope, variables);
    const gains = (sign === 0 ? [-1, 1] : [sign]).map((direction) => {
      const end = ends[k][direction > 0 ? 1 : 0];
      if (end.op !== "constant" || Number.isFinite(end.value))
        return multiply(subtract(end, model.variables.start[index]), slope);
      rows.push({ name: `no limit on ${nameOf(variables, index)}`, body: scale(slope, direction), equality: false });
      return constant(0);
    });
    sum.add(maximum(gains));
  }
  return sum.build();
}

/** A small width for a local search to start from, since the logarithm of a volume of 0 has no slope. */
export function startingWidth(model: Model, index: number): number {
  const { start, scale: unit, lower, upper } = model.variables;
  return 0.01 * Math.min(unit[index], Math.abs(start[index]) || Infinity, upper[index] - lower[index]);
}

/** The greatest product of positive factors is the least −Σ log, which is convex when they are concave. */
export function productGoal(factors: readonly Expr[], logConstant = 0): Cover["goal"] {
  if (factors.length === 1)
    return { objective: negate(factors[0]), meritOf: (value) => (0 - value) * Math.exp(logConstant) };
  return {
    objective: negate(total(factors.map((factor) => call("log", factor)))),
    factors,
    meritOf: (value) => Math.exp(logConstant - value),
  };
}

export const isCorrelated = ({ jointNormals }: Model): boolean =>
  jointNormals.some(({ covariance }) => covariance.some((row, i) => row.some((entry, j) => i !== j && entry !== 0)));

function boxGoal(ends: readonly Ends[], { model }: ProblemBuilder): Cover["goal"] {
  const { coordinates, merit, laws, variables } = model;
  if (merit.kind === "probability" && isCorrelated(model)) return undefined;
  const widths = ends.map(([lower, upper]) => subtract(upper, lower));
  if (merit.kind !== "probability") return productGoal(widths);
  const masses = coordinates.map((index, k) => {
    const law = laws.get(index) as Law;
    const parameter = distributionOf(law).cdf(variables.start[index]) > 0.9 ? 1 : 0;
    const [lower, upper] = ends[k].map((end) => applyCall({ op: "call", name: "cdf", parameter, law }, end));
    return subtract(upper, lower);
  });
  return productGoal(masses);
}

/** `ends` are in the order of the model's coordinates, and lie within U. */
export function boxCover(ends: readonly Ends[], builder: ProblemBuilder, hasGoal: boolean): Cover {
  const { model } = builder;
  const { start } = model.variables;
  const byCoordinate = new Map(model.coordinates.map((index, k) => [index, ends[k]]));
  const endsOf = (index: number): Ends => byCoordinate.get(index) as Ends;
  return {
    design: [...new Set(ends.flat().flatMap((end) => variablesOf(end)))],
    goal: hasGoal ? boxGoal(ends, builder) : undefined,
    get membership() {
      return model.coordinates.flatMap((index, k) => [
        subtract(ends[k][0], variable(index)),
        subtract(variable(index), ends[k][1]),
      ]);
    },
    ends: (coordinates) => coordinates.map(endsOf),
    support: (gradient) => boxSupport(gradient, gradient.coordinates.map(endsOf), builder),
    follow({ coordinates, values }, point) {
      const valueAt = evaluator(point);
      const paths = coordinates.map((index, k): [number, Expr] => {
        const [lower, upper] = endsOf(index);
        if (values[k] === start[index] && valueAt(lower) < values[k] === valueAt(upper) > values[k])
          return [index, constant(values[k])];
        // A scenario on a side moves with it; one inside stays until the side reaches it.
        if (values[k] >= valueAt(upper)) return [index, upper];
        if (values[k] <= valueAt(lower)) return [index, lower];
        return [index, values[k] > start[index] ? minimum([upper, values[k]]) : maximum([lower, values[k]])];
      });
      return { at: new Map(paths) };
    },
    setAt(point) {
      const valueAt = evaluator(point);
      const sides = model.coordinates.map(
        (index, k): Interval => [
          Math.min(start[index], valueAt(ends[k][0])),
          Math.max(start[index], valueAt(ends[k][1])),
        ],
      );
      return { kind: "box", sides };
    },
  };
}

/** Only ū. No row is reduced over it, so nothing is built for each coordinate. */
export const NOMINAL_COVER: Cover = {
  design: [],
  follow: () => ({ at: new Map() }),
  setAt: () => ({ kind: "nominal" }),
};

/** All of U. */
export function wholeRange(builder: ProblemBuilder): Cover {
  const { model } = builder;

  const sides = model.coordinates.map((index): [Expr, Expr] => [
    constant(rangeOf(model, index)[0]),
    constant(rangeOf(model, index)[1]),
  ]);
  return { ...boxCover(sides, builder, false), setAt: () => ({ kind: "range" }) };
}

/** The part of U that holds all but a negligible share of the probability on each side of ū. */
export function likelyRange(model: Model, index: number): Interval {
  const { cdf, tail, support, quantile } = distributionOf(model.laws.get(index) as Law);
  const centre = model.variables.start[index];
  const end = (direction: number, beyond: (x: number) => number, limit: number): number => {
    if (Number.isFinite(limit)) return limit;
    let step = (quantile(0.75) - quantile(0.25)) / 8 || model.variables.scale[index];
    while (beyond(centre + direction * step) > NEGLECTED_TAIL * beyond(centre)) step *= 1.1;
    return centre + direction * step;
  };
  const [lower, upper] = rangeOf(model, index);
  return [Math.max(lower, end(-1, cdf, support[0])), Math.min(upper, end(1, tail, support[1]))];
}

/** The design lists the lower and the upper end of each coordinate in turn. With `held`, they are those numbers. */
export function freeBox(builder: ProblemBuilder, held?: readonly number[]): Cover {
  const { model, variables } = builder;
  const { start } = model.variables;
  const design = model.coordinates.flatMap((index, k) => {
    const [lower, upper] = model.merit.kind === "probability" ? likelyRange(model, index) : rangeOf(model, index);
    const step = startingWidth(model, index);
    const name = nameOf(variables, index);
    if (held)
      return [0, 1].map((side) =>
        addAuxiliary(
          variables,
          `${name}.${side ? "upper" : "lower"}`,
          held[2 * k + side],
          held[2 * k + side],
          held[2 * k + side],
        ),
      );
    return [
      addAuxiliary(variables, `${name}.lower`, lower, start[index], Math.max(lower, start[index] - step)),
      addAuxiliary(variables, `${name}.upper`, start[index], upper, Math.min(upper, start[index] + step)),
    ];
  });
  const end = (k: number): Expr => (held ? constant(held[k]) : variable(design[k]));
  const cover = boxCover(
    model.coordinates.map((_, k) => [end(2 * k), end(2 * k + 1)]),
    builder,
    !held,
  );
  return { ...cover, design, shrink: towardsCentre(design, (k) => start[model.coordinates[k >> 1]]) };
}

export const towardsCentre =
  (design: readonly number[], centre: (k: number) => number): Cover["shrink"] =>
  (point, factor) =>
    withValues(point, design, (index, k) =>
      factor === 1 ? point[index] : centre(k) + (factor && factor * (point[index] - centre(k))),
    );

/** The furthest that the k-th variable of a box's design can go. */
export function outermostEnd({ model, cover }: Task, k: number): number {
  if (!(cover.kind === "box" && cover.isCentred)) return rangeOf(model, model.coordinates[k >> 1])[k % 2];
  const index = model.coordinates[k];
  return model.variables.start[index] + Math.min(distanceToEnd(model, index, -1), distanceToEnd(model, index, 1));
}
