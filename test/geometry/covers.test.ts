/** The search and the verifier ask the same regions, so these are held against sampling, vertices and closed forms. */

import { contains, fewVertices, physical, valuesIn, worstCase } from "@irop/geometry";
import { total, variablesOf } from "@irop/model";
import { describe, expect, test } from "vitest";
import { expectNear } from "../support/index.ts";
import {
  COVERS,
  DIRECTIONS,
  declared,
  dot,
  ERRORS,
  minus,
  NOMINAL,
  RADIUS,
  RANGES,
  SCALES,
  SIGMA,
  setOf,
  sum,
  times,
} from "./reference.ts";
import { subjectOf } from "./subject.ts";

const linear = (slopes) => [`${slopes[0]}*a + ${slopes[1]}*b + ${slopes[2]}*c`, (...u) => dot(slopes, u)];
const SLOPES = [...DIRECTIONS.slice(0, 3), [0, -1, 0], [1, 0, 3]];

/** Convex, concave, an indefinite quadratic, and a separable row that is none of these. */
const CURVED = [
  ["(a - b)^2 + exp(c) + abs(a + c - 1)", (a, b, c) => (a - b) ** 2 + Math.exp(c) + Math.abs(a + c - 1)],
  ["3*a + 2*b - exp((a - c)/4)", (a, b, c) => 3 * a + 2 * b - Math.exp((a - c) / 4)],
  ["a*b - 2*c^2 + b*c + a", (a, b, c) => a * b - 2 * c ** 2 + b * c + a],
  ["sin(3*a) + cos(2*b)", (a, b) => Math.sin(3 * a) + Math.cos(2 * b)],
];
const ACCURACY = 1e-2;
const STOPPING = { enough: -Infinity, accuracy: ACCURACY, share: 0, work: 2e4, shouldStop: () => false };

async function setUp(name, range, rows = []) {
  const [statement, member] = COVERS[name];
  const [ranges] = RANGES[range];
  const constraints = rows.map(([text]) => `subject to ${text} <= 0;`).join("");
  const design = member.kind === "design" ? { s: RADIUS } : {};
  const { model, region, plan, subject } = await subjectOf(declared(ranges) + constraints + statement, member, design);
  return {
    coordinates: model.coordinates,
    region,
    plan,
    errorIn: (scenario) => minus(valuesIn(physical(scenario, region, plan), model.coordinates, NOMINAL), NOMINAL),
    worsts: model.constraints.map(({ body }) => worstCase(subject.held(body), region, plan, STOPPING)),
  };
}

const at = (e) => e.map((value, k) => NOMINAL[k] + value);
const greatest = (f, errors) => Math.max(...errors.map((e) => f(...at(e))));
const CASES = Object.keys(COVERS).flatMap((name) => Object.keys(RANGES).map((range) => [name, range]));

describe.each(CASES)("%s, %s", (name, range) => {
  const set = setOf(COVERS[name][2], RANGES[range][1]);

  test("a worst case is in the set, and no scenario passes its bound", async () => {
    const rows = [...SLOPES.map(linear), ...CURVED];
    const { errorIn, worsts } = await setUp(name, range, rows);
    for (const [k, [text, f]] of rows.entries()) {
      const { value, bound, scenario } = worsts[k];
      const error = errorIn(scenario);
      expect(set.excess(error), text).toBeLessThan(1e-7);
      expect(value, text).toBeCloseTo(f(...at(error)), 9);
      const nearby = DIRECTIONS.slice(0, 20).map((step) => set.edgeTowards(minus(error, times(0.02, step))));
      expect(bound, text).toBeGreaterThan(greatest(f, [...set.samples, ...nearby]) - 1e-9);
      expect(bound - value, text).toBeLessThanOrEqual(ACCURACY);
    }
  });

  test("the region has the same members, ends and vertices", async () => {
    const { coordinates, region, plan, errorIn } = await setUp(name, range);
    for (const [k, index] of coordinates.entries()) {
      const [lower, upper] = region.extent(index);
      const reached = set.edge.map((e) => at(e)[k]);
      expect(lower).toBeLessThan(Math.min(...reached) + 1e-9);
      expect(upper).toBeGreaterThan(Math.max(...reached) - 1e-9);
      expect(upper - lower).toBeLessThan(2 * (Math.max(...reached) - Math.min(...reached)));
    }
    // An image is charted in variables of its own.
    for (const e of region.map ? [] : set.edge.slice(0, 50)) {
      const holds = (factor) => contains(region, { coordinates, values: at(times(factor, e)) }, plan);
      expect([holds(0.999), holds(1.001)]).toEqual([true, false]);
    }
    if (!set.vertices || name === "image") return;
    const charted = region.map ? variablesOf(total([...region.map.values()])) : coordinates;
    const listed = fewVertices(region, charted, 500).map(errorIn);
    expect(Math.max(...listed.map(set.excess))).toBeLessThan(1e-9);
    expect(set.vertices.filter((vertex) => listed.every((e) => Math.hypot(...minus(e, vertex)) > 1e-9))).toEqual([]);
  });
});

const sizes = (slopes) => slopes.map((slope, k) => Math.abs(slope) * SCALES[k]).sort((a, b) => b - a);

test.each([
  ["ball(inf)", (slopes) => sum(sizes(slopes))],
  ["ball(1)", (slopes) => sizes(slopes)[0]],
  ["ball(2)", (slopes) => Math.hypot(...sizes(slopes))],
  ["budgeted(1.5)", (slopes) => dot(sizes(slopes), [1, 0.5, 0])],
  ["ellipsoid(Σ)", (slopes) => Math.sqrt(sum(SIGMA.map((row, k) => slopes[k] * dot(row, slopes))))],
  ["groups that make a cylinder", ([a, b, c]) => Math.hypot(a, 2 * b) + Math.abs(c) / 4],
  ["a scaled ball off its centre", (slopes) => slopes[0] / 2 + Math.hypot(...slopes)],
  ["hull", (slopes) => Math.max(0, ...ERRORS.map((e) => dot(e, slopes)))],
  ["fitted", (slopes) => Math.hypot(...ERRORS.map((e) => dot(e, slopes))) / 2],
])("a linear row rises on %s by the radius times the dual norm", async (name, dualNorm) => {
  const { worsts } = await setUp(name, "whole", SLOPES.map(linear));
  for (const [k, slopes] of SLOPES.entries())
    expectNear(worsts[k].bound - dot(slopes, NOMINAL), RADIUS * dualNorm(slopes), 1e-6);
});
