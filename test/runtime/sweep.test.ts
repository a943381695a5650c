import { solve, sweep } from "irop";
import { expect, test } from "vitest";
import { example, expectNear } from "../support/index.ts";

test("a sweep in two dimensions agrees with single solves, and nothing changes past ε₁ = 3", async () => {
  const model = { file: example("paper-bicriteria.irop") };
  const points = await sweep(model, { vary: { e1: "0:5:11", e2: "0:5:6" } });
  expect(points).toHaveLength(66);
  for (const [k, { at, result }] of points.entries()) {
    expect(result.status).toBe("optimal");
    if (k % 5 === 0) expectNear(result.merit, (await solve(model, { data: at })).merit, 2e-4);
    // Proposition A.1. Row 6 has ε₁ = 3.
    if (at.e1 > 3) expectNear(result.merit, points[6 * 6 + (k % 6)].result.merit, 2e-4);
  }
});

const MODEL =
  "param s = 1; var x; uncertain u nominal 1, scale s; minimize f: x; subject to c: x >= u; budget 1; cover ball(inf);";

test("a point that fails has its reason, and the rest go on", async () => {
  const points = await sweep(MODEL, { vary: { s: [2, -1, 4] } });
  expect(points[1].error).toMatch(/scale/);
  expectNear(points[0].result.merit, 0.5);
  expectNear(points[2].result.merit, 0.25);
});

test("shards and threads give the same points as one run", async () => {
  const parts = await Promise.all(
    [1, 2, 3].map((part) => sweep(MODEL, { budgets: "0%:100%:11", shard: [part, 3], jobs: 2 })),
  );
  expect(parts.flat().map(({ at }) => at.budget)).toEqual([0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100]);
  for (const { at, result } of parts.flat()) expectNear(result.merit, at.budget / 100);
});
