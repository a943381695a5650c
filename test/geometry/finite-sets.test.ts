/** Whole scenarios, rows of a history and vertices, each against plain enumeration. */

import { contains, everyVertex, extremeRays, valuesIn, worstCase } from "@irop/geometry";
import fc from "fast-check";
import { expect, test } from "vitest";
import { forAll } from "../support/index.ts";
import { AXES, dot, minus, sum, times, verticesOf } from "./reference.ts";
import { subjectOf } from "./subject.ts";

const from = (first, last) => Array.from({ length: last - first + 1 }, (_, k) => first + k);
const WHOLE = "uncertain m nominal 1, >= 0, integer; uncertain n nominal 0, scale 2, integer;";
const GRID = from(0, 9).flatMap((m) => from(-9, 9).map((n) => [m, n]));
const NORMS = [
  ["ball(inf)", (z) => Math.max(...z)],
  ["ball(1)", sum],
  ["ball(2)", (z) => Math.hypot(...z)],
  ["budgeted(1.5)", (z) => Math.max(...z, sum(z) / 1.5)],
];
const sizesOf = ([m, n, u = 0]) => [m - 1, n / 2, u].map(Math.abs);
const sorted = (points) => points.map(String).sort();

test.each(NORMS)("%s lists each of its whole scenarios once", async (cover, norm) => {
  for (const radius of [0.4, 1, 2.5]) {
    const { model, region } = await subjectOf(`${WHOLE} cover ${cover};`, { kind: "radius", radius });
    expect(sorted(region.points.map((point) => valuesIn(point, model.coordinates, [1, 0])))).toEqual(
      sorted(GRID.filter((point) => norm(sizesOf(point)) <= radius)),
    );
  }
});

test.each(NORMS)("the slices of %s leave a continuous number what the whole ones do not take", async (cover, norm) => {
  const set = { kind: "radius", radius: 2.2 };
  const { model, regions, region, plan } = await subjectOf(`${WHOLE} uncertain u nominal 0; cover ${cover};`, set);
  const [m, n, u] = model.coordinates;
  const slices = Array.from(regions.slicesOf(set)(), (slice) => ({
    whole: valuesIn(slice.whole, [m, n], [1, 0]),
    reach: slice.region.extent(u)[1],
  }));
  expect(sorted(slices.map(({ whole }) => whole))).toEqual(sorted(GRID.filter((point) => norm(sizesOf(point)) <= 2.2)));
  for (const { whole, reach } of slices) {
    expect(norm(sizesOf([...whole, reach]))).toBeLessThan(2.2 + 1e-9);
    expect(norm(sizesOf([...whole, reach + 1e-3]))).toBeGreaterThan(2.2);
    expect(contains(region, { coordinates: [m, n, u], values: [...whole, 0.999 * reach] }, plan)).toBe(true);
  }
});

test("the worst of some rows of a history is among them and the nominal scenario", async () => {
  const text = `uncertain u nominal 0; subject to (u - 1)^2 <= 0; subject to -u^2 <= 0; subject to log(u + 2) <= 0;
    param h[1..3] = [4, -9, -3]; history (w in 1..3) { u = h[w]; } cover scenarios;`;
  const { model, region, plan } = await subjectOf(text, { kind: "rows", rows: [0, 2] });
  const [far, near, undefinedAtOne] = model.constraints.map(({ body }) => worstCase(body, region, plan).bound);
  expect([far, Math.abs(near), undefinedAtOne]).toEqual([16, 0, Infinity]);
});

const small = fc.integer({ min: -4, max: 4 });
const distinct = (points) => [...new Set(sorted(points.map((point) => point.map((value) => Math.round(1e6 * value)))))];
const cubeOf = (caps) =>
  AXES.flatMap((axis, k) => [1, -1].map((sign, side) => [times(sign, axis), caps[2 * k + side]]));

test("the extreme rays of a polytope's cone are its vertices", () =>
  forAll(fc.array(fc.tuple(fc.tuple(small, small, small), fc.nat(6)), { maxLength: 5 }), 40, async (cuts) => {
    const faces = [...cubeOf([2, 2, 2, 2, 2, 2]), ...cuts];
    // normal·e − height·t + slack = 0, with t and the slacks at least 0.
    const rays = extremeRays([
      ...AXES.map((_, k) => ({ entries: faces.map(([normal], row) => [row, normal[k]]), isFree: true })),
      { entries: faces.map(([, height], row) => [row, -height]), isFree: false },
      ...faces.map((_, row) => ({ entries: [[row, 1]], isFree: false })),
    ]);
    const points = rays.map((ray) => AXES.map((_, k) => (ray.get(k) ?? 0) / ray.get(3)));
    expect(distinct(points)).toEqual(distinct(verticesOf(faces)));
    expect(points).toHaveLength(distinct(points).length);
  }));

test("settling branches of a budgeted set at once passes over no vertex that fails", async () => {
  const caps = fc.array(fc.constantFrom(0.25, 0.6, 1), { minLength: 6, maxLength: 6 });
  const cases = fc.tuple(caps, fc.constantFrom(0.5, 1, 1.3, 2), fc.tuple(small, small, small));
  const signs = [1, -1].flatMap((a) => [1, -1].flatMap((b) => [1, -1].map((c) => [a, b, c])));
  await forAll(cases, 60, async ([caps, allowance, centre]) => {
    const moves = caps.map((cap, k) => ({ position: k >> 1, direction: k % 2 ? -1 : 1, cap }));
    const distance = (z) => dot(minus(z, centre), minus(z, centre));
    const vertices = verticesOf([...cubeOf(caps), ...signs.map((normal) => [normal, allowance])]);
    const farthest = Math.max(...vertices.map(distance));
    const staysWithin = (limit) => {
      const passes = (z) => distance(z) <= limit;
      return everyVertex({ moves, allowance, scenarioAt: (z) => z }, 3, passes, passes);
    };
    expect([staysWithin(farthest + 1e-6), staysWithin(farthest - 1e-6)]).toEqual([true, false]);
  });
});
