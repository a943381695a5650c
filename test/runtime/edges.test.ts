import { solve, verify } from "irop";
import { expect, test } from "vitest";
import { bisect, expectNear, tickClockBy } from "../support/index.ts";

test.each([
  ["where { sqrt(e[1]^2 + e[2]^2) <= 0.5 * storm; }", "over cover"],
  ["scaled { sqrt(e[1]^2 + e[2]^2) <= 0.5 * storm; 0 <= storm <= 2; }", "at 1"],
])("a cone with the nominal scenario at its tip is covered to its edge: %s", async (cover, question) => {
  const result = await solve(`var x >= 0; uncertain e[1..2] nominal 0; uncertain storm nominal 0, in [0, 2];
    maximize value: x; subject to (3 + e[1]) * x + e[2] <= 20 + storm; cover ${cover} find robust ${question};`);
  expect([result.status, result.certificate.method]).toEqual(["optimal", "proven"]);
  expectNear(
    result.x.x,
    bisect((x) => 3 * x + Math.hypot(x, 1) - 22, 0, 10),
  );
});

test("a nominal scenario on the edge of a set is in it, whatever the rounding of a sum", async () => {
  const result = await solve(`param mu[1..3] = [42.510660141077224, 51.60973480326474, 30.003431244520346];
    uncertain z[j in 1..3] nominal mu[j], in [30, 60]; uncertain v nominal 0, in [0, 4]; var x; minimize f: x;
    subject to z[1] + z[2] + z[3] - mu[1] - mu[2] - mu[3] <= x;
    cover where { (sum(z[j] - mu[j] for j in 1..3))^2 <= v; } find robust over cover;`);
  expectNear(result.x.x, 2);
});

test.each([1, 4, 30])("a radius does not reach across a pole of the recourse, at %d ms a step", async (step) => {
  tickClockBy(step);
  const model = "uncertain a nominal 0.7; recourse y; subject to (a - 0.0123) * y == 1; cover ball(inf);";
  const { merit, certificate } = await solve(model);
  expect(certificate.method).toBe("proven");
  expect(merit).toBeGreaterThan(step === 1 ? 0.68 : 0);
  expect(merit).toBeLessThanOrEqual(0.6877);
});

test.each(["fitted;", "hull;", "scaled { north + south == 100; 50 <= north <= 70; }"])(
  "a flat cover along which no row rises has no limit: %s",
  async (cover) => {
    const model = `var cap in [0, 200]; uncertain north nominal 60.1; uncertain south nominal 39.9; minimize cost: cap;
      subject to north + south <= cap; param N[1..3] = [55.3, 70.7, 62.9];
      history (w in 1..3) { north = N[w]; south = 100 - N[w]; } budget 5%; cover ${cover}`;
    const result = await solve(model);
    expect([result.status, result.merit]).toEqual(["unbounded", "inf"]);
    expect((await verify(model, result)).verdict).toBe("proven");
  },
);

const GROUPS = `var x; uncertain a[1..4] nominal 1; uncertain b nominal 1; minimize cost: x;
  subject to c: sum(a[i] for i in 1..4) + b <= x; budget 3; cover budgeted(2) over a and ball(inf) over b;`;

test.each([
  ["a raised gamma", (result) => Object.assign(result.cover.groups[0], { gamma: 4 }), "c"],
  ["a wider norm", (result) => Object.assign(result.cover.groups[0], { kind: "ball", norm: "inf" }), "c"],
  ["a raised merit", (result) => Object.assign(result, { merit: 1.5 }), "c"],
  ["a lowered worst case", (result) => Object.assign(result.objectives.cost, { worst: 7 }), "the worst cost"],
])("verify refutes %s", async (_, edit, constraint) => {
  const result = await solve(GROUPS);
  expect((await verify(GROUPS, result)).verdict).toBe("proven");
  edit(result);
  expect(await verify(GROUPS, result)).toMatchObject({ verdict: "refuted", constraint });
});

test.each([{}, { cost: { optimum: 5, limit: null } }])(
  "verify refuses a result that has lost its limit",
  async (objectives) => {
    const result = { ...(await solve(GROUPS)), x: { x: 500 }, objectives };
    await expect(verify(GROUPS, result)).rejects.toThrow('no limit for "cost"');
  },
);
