/** The chance that a plan works, in closed form: its rows are linear in normal numbers, and independent of one another. */

import type { Task } from "@irop/compiler";
import {
  type Distribution,
  distributionOf,
  ENTIRE,
  type Expr,
  evaluate,
  hasRole,
  type Interval,
  intersect,
  isLinear,
  type Law,
  linearParts,
  linkedGroups,
  type Model,
  massBetween,
  mentions,
  NEGLECTED_TAIL,
  type Point,
  ROUNDING,
  rangeOf,
  substituter,
  subtract,
  variable,
} from "@irop/model";
import { times } from "./joint-law.ts";
import { movingSides } from "./survival.ts";

/** Σ slopes·(u − ū) ≤ upper. */
interface Slab {
  readonly slopes: ReadonlyMap<number, number>;
  readonly upper: number;
}

function slabOf(body: Expr, plan: Point): Slab {
  const { variables, weights } = linearParts(body);
  return {
    slopes: new Map(
      Array.from(variables, (index, k): [number, number] => [index, weights[k]]).filter(([, slope]) => slope !== 0),
    ),
    upper: -evaluate(body, plan),
  };
}

/** The interval that some rows leave for the first one's form, if they are all multiples of it, as the sides of a chain are. */
function intervalOf(slabs: readonly Slab[]): Interval | undefined {
  const [{ slopes: form }] = slabs;
  const [[first, unit]] = form;
  let interval = ENTIRE;
  for (const { slopes, upper } of slabs) {
    const factor = (slopes.get(first) ?? 0) / unit;
    const isParallel = ([index, slope]: [number, number]): boolean =>
      Math.abs(slope - factor * (form.get(index) ?? 0)) <= ROUNDING * Math.abs(slope);
    if (slopes.size !== form.size || ![...slopes].every(isParallel)) return undefined;
    interval = intersect(interval, factor > 0 ? [-Infinity, upper / factor] : [upper / factor, Infinity]);
  }
  return interval;
}

/** A range that cuts off a part of a law is one more row. */
export const cutRanges = (model: Model): Expr[] =>
  model.coordinates.flatMap((index) => {
    const [{ cdf, tail }, [lower, upper]] = [distributionOf(model.laws.get(index) as Law), rangeOf(model, index)];
    return [
      cdf(lower) > NEGLECTED_TAIL ? [subtract(lower, variable(index))] : [],
      tail(upper) > NEGLECTED_TAIL ? [subtract(variable(index), upper)] : [],
    ].flat();
  });

/** That of Σ slopes·(u − ū), for normal numbers. */
function normalForm(slopes: Slab["slopes"], { laws, jointNormals }: Model, plan: Point): Distribution {
  const isJoint = (index: number): boolean => jointNormals.some(({ coordinates }) => coordinates.includes(index));
  let [mean, variance] = [0, 0];
  for (const [index, slope] of slopes) {
    const [centre, deviation] = (laws.get(index) as Law).parameters;
    [mean, variance] = [
      mean + slope * (centre - plan[index]),
      variance + (isJoint(index) ? 0 : (slope * deviation) ** 2),
    ];
  }
  for (const joint of jointNormals) {
    const own = joint.coordinates.map((index) => slopes.get(index) ?? 0);
    variance += times(joint.covariance, own).reduce((sum, entry, k) => sum + entry * own[k], 0);
  }
  return distributionOf({ name: "normal", parameters: [mean, Math.sqrt(variance)], subject: "" });
}

/** The chance that one of these rows fails, if they bound one linear form, of normal numbers or of a single number. They hold no decisions. */
export function exactFailure(bodies: readonly Expr[], model: Model, plan: Point): number | undefined {
  const slabs = bodies.every(isLinear) ? bodies.map((body) => slabOf(body, plan)) : undefined;
  const interval = slabs && intervalOf(slabs);
  if (!slabs || !interval) return undefined;
  if (!(interval[0] <= interval[1])) return 1;
  const [{ slopes }] = slabs;
  if ([...slopes.keys()].every((index) => model.laws.get(index)?.name === "normal")) {
    const { cdf, tail } = normalForm(slopes, model, plan);
    return cdf(interval[0]) + tail(interval[1]);
  }
  if (slopes.size > 1) return undefined;
  const [[index, slope]] = slopes;
  const [{ cdf, tail }, ends] = [
    distributionOf(model.laws.get(index) as Law),
    interval.map((end) => plan[index] + end / slope),
  ];
  return cdf(Math.min(...ends)) + tail(Math.max(...ends));
}

export function normalChance({ model, rows, variables }: Task, plan: Point): number | undefined {
  const { coordinates, laws, jointNormals } = model;
  const [isUncertain, isRecourse] = [hasRole(variables, "uncertain"), hasRole(variables, "recourse")];
  if (rows.some(({ body }) => mentions(body, isRecourse))) return undefined;
  const held = substituter((index) => (isUncertain(index) ? undefined : plan[index]));
  const bodies = movingSides(rows, model).map(held);
  if (!bodies.every(isLinear) || !coordinates.every((index) => laws.get(index)?.name === "normal")) return undefined;

  const slabs = [...bodies, ...cutRanges(model)]
    .map((body) => slabOf(body, plan))
    .filter(({ slopes }) => slopes.size > 0);
  const blockOf = new Map(
    jointNormals.flatMap((joint) => joint.coordinates.map((index) => [index, joint.coordinates[0]])),
  );
  let chance = 1;
  for (const group of linkedGroups(slabs, ({ slopes }) =>
    [...slopes.keys()].map((index) => blockOf.get(index) ?? index),
  )) {
    const interval = intervalOf(group);
    if (interval === undefined) return undefined;
    chance *= massBetween(normalForm(group[0].slopes, model, plan), ...interval);
  }
  return chance;
}
