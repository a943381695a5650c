/** Proofs of recourse that need no list of vertices. Each claim is also pushed a little too far. */

import fc from "fast-check";
import { solve, verify } from "irop";
import { describe, expect, test } from "vitest";
import { worstAmong } from "../../packages/robust/src/recourse/separator.ts";
import { expectNear, expectOptimal, forAll } from "../support/index.ts";

/** The verdicts on a result, and on the same plan with a cover that is 1% larger. */
async function verdictsOn(text, result) {
  const wider = {
    ...result,
    witness: undefined,
    merit: 1.01 * result.merit,
    cover: { ...result.cover, radius: 1.01 * result.cover.radius },
  };
  return [(await verify(text, result)).verdict, (await verify(text, wider)).verdict];
}

test("one rule proves 27,405 vertices, and shows the search which of them fails", async () => {
  // Load j is beyond its reserve by j·r − 10·(j mod 2), so the worst four are not the steepest: 30, 28, 26 and 24.
  const text = `uncertain load[j in 1..30] nominal 100, scale j; recourse hire[1..30] >= 0;
    subject to 100 + 10 * (j - 2 * floor(j / 2)) + hire[j] >= load[j] for j in 1..30;
    subject to quota: sum(hire[j] for j in 1..30) <= 54; minimize f: sum(hire[j] * (1 + j / 100) for j in 1..30); budget at 1000; cover budgeted(4);`;
  const result = await solve(text);
  expectOptimal(result, 0.5);
  expect(await verdictsOn(text, result)).toEqual(["proven", "refuted"]);
});

test("the worst vertex of a ring is found behind the reserves that hide it from a climb", async () => {
  // By an enumeration with SciPy: an integer error at site 8, and half of one at site 7.
  const text = `set I = 1..10; param sc[I] = [3, 2, 3, 7, 1, 3, 6, 7, 6, 1]; param h[I] = [3, 1, 2, 3, 2, 1, 2, 2, 3, 1];
    param p[I] = [9, 9, 10, 8, 8, 11, 10, 11, 8, 7]; uncertain u[i in I] nominal 0, scale sc[i]; recourse y[I] >= 0; recourse t[I] in [0, 2];
    minimize f: sum(p[i] * y[i] + h[i] * t[i] for i in I) + 5; cover budgeted(1.5);
    subject to 1 + y[i] - t[i] + t[if i == 1 then 10 else i - 1] >= u[i] for i in I;`;
  expectNear((await solve(`${text} find robust at 1;`)).objectives.f.worst, 75);
  const result = await solve(`${text} budget at 70;`);
  expectOptimal(result, 0.9519230769);
  expect(result.certificate.bound).toBe("checked");
});

test("a rule that is anchored at the dearest corner proves a quadratic cost on a box of 14 numbers", async () => {
  // Two generators with costs g² and 2·g² meet a load L at the cost 2·L²/3.
  const text = `uncertain load[1..14] nominal 1, scale 1; recourse g[1..2] in [0, 30]; recourse flow[1..14];
    minimize f: g[1]^2 + 2 * g[2]^2; subject to flow[i] == load[i] for i in 1..14; subject to g[1] + g[2] == sum(flow[i] for i in 1..14);
    budget at ${(2 * 21 ** 2) / 3}; cover ball(inf);`;
  expectOptimal(await solve(text), 0.5);
});

describe("a network, whose angles the balances define", () => {
  // Buses in a line, with a generator at each end. Every load can be met while their total is within both capacities.
  const line = (
    count,
    capacity,
    cover,
  ) => `set B = 1..${count}; uncertain load[b in B] nominal 1, scale 1 + (b - 2 * floor(b / 2));
    recourse angle[B]; recourse g[1..2] in [0, ${capacity}]; let flow[l in 1..${count - 1}] = (3 + l / 10) * (angle[l] - angle[l + 1]);
    subject to bus[b in B]: (if b == 1 then g[1] else flow[b - 1]) + (if b == ${count} then g[2] else -flow[b]) == load[b];
    subject to rate[l in 1..${count - 1}]: -${capacity} <= flow[l] <= ${capacity}; subject to angle[1] == 0; cover ${cover}; find feasibility;`;

  test("gets one rule for its generators alone, on a box and on a budgeted set", async () => {
    const cases = fc.tuple(
      fc.integer({ min: 35, max: 38 }),
      fc.integer({ min: 45, max: 60 }),
      fc.constantFrom(3, undefined),
    );
    await forAll(cases, 3, async ([half, capacity, most]) => {
      const text = line(2 * half, capacity, most ? `budgeted(${most})` : "ball(inf)");
      const result = await solve(text);
      expectOptimal(result, (2 * capacity - 2 * half) / (most ? 2 * most : 3 * half));
      expect(await verdictsOn(text, result)).toEqual(["proven", "refuted"]);
    });
  });
});

describe("whole recourse that is chosen among a few", () => {
  const routes = (limit) => `uncertain a nominal 0, scale 1; uncertain b nominal 0, scale 1; recourse pick[1..3] binary;
    let cost = pick[1] * (a + b) + pick[2] * (${limit} - a + b / 2) + pick[3] * (5 - b); subject to sum(pick[k] for k in 1..3) == 1; cover ball(inf);`;

  test("its worst case lies between the vertices, where a grid finds it", () =>
    forAll(fc.integer({ min: 0, max: 3 }), 2, async (limit) => {
      const grid = Array.from({ length: 241 }, (_, k) => k / 60 - 2);
      const worst = Math.max(
        ...grid.map((b) => Math.max(...grid.map((a) => Math.min(a + b, limit - a + b / 2, 5 - b)))),
      );
      const result = await solve(`${routes(limit)} minimize f: cost; find robust at 2;`);
      expect([result.status, result.certificate.method]).toEqual(["optimal", "proven"]);
      expectNear(result.objectives.f.worst, worst, 2e-4);
    }));

  test("the cover ends where the choices leave a gap", async () => {
    // The first two cost the same at a = −b/4, where that is 3b/4.
    const text = `${routes(0)} subject to cost <= 1.5;`;
    const result = await solve(text);
    expectOptimal(result, 2);
    expect(await verdictsOn(text, result)).toEqual(["proven", "refuted"]);
  });
});

test("states that equalities fix are followed through a chain", async () => {
  // x₁² = a and x₂² = x₁ + b, so x₂ reaches 3 at a = 4 + 5r and b = 2 + 4r with r = 1.
  const text = `uncertain a nominal 4, scale 5, >= 1; uncertain b nominal 2, scale 4, >= 0; recourse x[1..2] in [0.1, 9];
    subject to x[1]^2 == a; subject to x[2]^2 == x[1] + b; subject to x[2] <= 3; cover ball(inf);`;
  const result = await solve(text);
  expect(result.certificate.method).toBe("proven");
  expectNear(result.merit, 1, 2e-4);
});

describe("a row that bends less than its ball", () => {
  test("a product of twelve numbers is proven with no branching", async () => {
    // By symmetry the worst case has every error at r / √12.
    const text =
      "uncertain u[1..12] nominal 1, scale 0.1; subject to prod(u[i] for i in 1..12) <= 1.02^12; cover ball(2);";
    const result = await solve(text);
    expectOptimal(result, 0.2 * Math.sqrt(12), 1e-5);
    expect(await verdictsOn(text, result)).toEqual(["proven", "refuted"]);
  });

  test("a peak that the ascent does not climb is still found", async () => {
    // The slope at ū points along u[1], and the worst case lies along u[2], where u[1] adds u[1] / 10 − 102·u[1]².
    const text =
      "uncertain u[1..2] nominal 0, scale 1; subject to u[1] / 10 + u[2]^4 - 100 * u[1]^2 * u[2]^2 <= 1; cover ball(2);";
    expectOptimal(await solve(text), (1 - 1 / (400 * 102)) ** 0.25);
  });
});

test("of two scenarios that work, the one at the limit is the worst, even if rounding puts it lower", () => {
  const probe = (value, excess, slope) => ({
    scenario: { coordinates: [0], values: [value] },
    reply: { excess, slopes: [slope] },
  });
  const [easy, tight] = [probe(-1, 0, 0), probe(1, -1e-16, 2)];
  expect(worstAmong([easy, tight], new Map())).toBe(tight);
});
