import fc from "fast-check";
import { solve } from "irop";
import { expect, test } from "vitest";
import { expectNear, forAll } from "../support/index.ts";

const vector = (length, element) => fc.array(element, { minLength: length, maxLength: length });
const nonzero = fc.integer({ min: -5, max: 8 }).map((value) => (value <= 0 ? value - 1 : value));

/** max c·x with A x ≤ b in a box about 0, where x = 0 is feasible. A is uncertain, in proportion. */
const programs = fc.tuple(fc.integer({ min: 2, max: 4 }), fc.integer({ min: 2, max: 4 })).chain(([m, n]) =>
  fc.record({
    m: fc.constant(m),
    n: fc.constant(n),
    A: vector(m, vector(n, nonzero)),
    b: vector(m, fc.integer({ min: 1, max: 20 })),
    c: vector(n, nonzero),
  }),
);

const model = (objective = "maximize f: value", factor = "1") => `
param m; param n; param A[1..m, 1..n]; param b[1..m]; param c[1..n];
var x[1..n] in [-10, 10];
uncertain a[i in 1..m, j in 1..n] nominal A[i, j], scale abs(A[i, j]);
let value = sum(c[j] * x[j] for j in 1..n);
${objective};
subject to row[i in 1..m]: ${factor} * sum(a[i, j] * x[j] for j in 1..n) <= ${factor} * b[i];
budget 10%; cover ball(inf);`;

const DUAL_NORMS = {
  "ball(inf)": (terms) => terms.reduce((sum, term) => sum + Math.abs(term), 0),
  "ball(2)": (terms) => Math.hypot(...terms),
  "ball(1)": (terms) => Math.max(...terms.map(Math.abs)),
  "budgeted(2)": (terms) =>
    terms
      .map(Math.abs)
      .sort((a, b) => b - a)
      .slice(0, 2)
      .reduce((a, b) => a + b),
};
const covers = fc.constantFrom(...Object.keys(DUAL_NORMS));
const cases = fc.tuple(programs, covers);

async function radius(text, options) {
  const result = await solve(text, options);
  expect(result.status).toBe("optimal");
  return result.merit;
}

test("the three LP back ends agree", () =>
  forAll(cases, 40, async ([data, cover]) => {
    const expected = await radius(model(), { data, cover, backend: "highs" });
    for (const backend of ["glpk", "jslp"]) expectNear(await radius(model(), { data, cover, backend }), expected);
  }));

test("scenarios in the cover break nothing, and a cover 1% larger is out of reach", () =>
  forAll(fc.tuple(cases, vector(20, vector(4, fc.integer({ min: -9, max: 9 })))), 40, async ([[data, cover], ways]) => {
    const result = await solve(model(), { data, cover });
    const x = Object.values(result.x);
    const size = {
      "ball(inf)": DUAL_NORMS["ball(1)"],
      "ball(2)": DUAL_NORMS["ball(2)"],
      "ball(1)": DUAL_NORMS["ball(inf)"],
      "budgeted(2)": (z) => Math.max(DUAL_NORMS["ball(1)"](z), DUAL_NORMS["ball(inf)"](z) / 2),
    }[cover];
    for (const [i, row] of data.A.entries()) {
      const terms = row.map((a, j) => a * x[j]);
      const nominal = terms.reduce((a, b) => a + b);
      expect(nominal + result.merit * DUAL_NORMS[cover](terms)).toBeLessThanOrEqual(data.b[i] + 1e-6);
      for (const z of ways.map((way) => way.slice(0, data.n)).filter((way) => way.some(Boolean))) {
        const shift = terms.reduce((sum, term, j) => sum + term * z[j], 0) / size(z);
        expect(nominal + result.merit * shift).toBeLessThanOrEqual(data.b[i] + 1e-6);
      }
    }
    const { limit } = result.objectives.f;
    const worstAt = async (r) => (await solve(model(), { data, cover, find: `robust at ${r}` })).objectives.f.worst;
    expect(await worstAt(result.merit)).toBeGreaterThanOrEqual(limit - 1e-5 * Math.abs(limit));
    expect(await worstAt(1.01 * result.merit)).toBeLessThan(limit);
  }));

test("merit never falls as the budget grows", () =>
  forAll(cases, 25, async ([data, cover]) => {
    let last = 0;
    for (const budget of ["0%", "1%", "5%", "40%"]) {
      const merit = await radius(model(), { data, cover, budget });
      expect(merit).toBeGreaterThanOrEqual(last * (1 - 2e-6));
      last = merit;
    }
  }));

test("the radii of ball(inf), ball(2) and ball(1) rise in that order", () =>
  forAll(programs, 25, async (data) => {
    const [cube, sphere, diamond] = await Promise.all(
      ["inf", 2, 1].map((p) => radius(model(), { data, cover: `ball(${p})` })),
    );
    expect(cube).toBeLessThanOrEqual(sphere * (1 + 2e-6));
    expect(sphere).toBeLessThanOrEqual(diamond * (1 + 2e-6));
  }));

test("max f and min −f agree, and the scale of a row changes nothing", () =>
  forAll(cases, 25, async ([data, cover]) => {
    const expected = await radius(model(), { data, cover });
    const scaled = ["1e6", "1e-6"].map((factor) => model(undefined, `(if i == 1 then ${factor} else 1)`));
    for (const text of [model("minimize f: -value"), ...scaled])
      expectNear(await radius(text, { data, cover }), expected);
  }));

test("with binary decisions, the radius is the best of all plans, listed one by one", () =>
  forAll(cases, 30, async ([data, cover]) => {
    const plans = Array.from({ length: 2 ** data.n }, (_, bits) => data.c.map((_, j) => (bits >> j) & 1));
    const dot = (row, x) => row.reduce((sum, a, j) => sum + a * x[j], 0);
    const radiusOf = (x) =>
      Math.min(...data.A.map((row, i) => (data.b[i] - dot(row, x)) / DUAL_NORMS[cover](row.map((a, j) => a * x[j]))));
    const best = Math.max(...plans.filter((x) => radiusOf(x) >= 0).map((x) => dot(data.c, x)));
    fc.pre(best > 0);
    const expected = Math.max(...plans.filter((x) => dot(data.c, x) >= 0.55 * best).map(radiusOf));
    expectNear(await radius(model().replace("in [-10, 10]", "binary"), { data, cover, budget: "45%" }), expected, 1e-4);
  }));
