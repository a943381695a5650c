import fc from "fast-check";
import { evaluate, solve, verify } from "irop";
import { expect, test } from "vitest";
import { expectNear, expectOptimal, forAll } from "../support/index.ts";

/** Each model, for an origin t and a big M, with its merit and its decision x measured from t. */
const JOBS = {
  "a gap between two modes": (t) => [
    `uncertain d nominal ${t} + 7; recourse on binary; recourse y;
     subject to y <= ${t} + 10 + 50 * on; subject to y >= ${t} - 100 + 115 * on; subject to y == d; cover ball(inf);`,
    3,
  ],
  "a whole delay, and a departure with no bounds": (t) => [
    `var x; uncertain trip nominal 10, integer;
     subject to x + trip <= ${t} + 35; subject to x >= ${t} + 20; cover ball(inf);`,
    5,
    20,
  ],
  "the latest departure": (t) => [
    `var x >= 0; var arrive >= 0; uncertain trip nominal 10.1; maximize late: x;
     subject to x + trip <= arrive; subject to arrive <= ${t} + 35.3; budget 2.5; cover ball(2);`,
    2.5,
    22.7,
  ],
  "a history": (t) => [
    `param past[1..4] = [0, 1, 2, 9]; var x in [${t}, ${t} + 10]; uncertain u nominal ${t};
     history (w in 1..4) { u = ${t} + past[w]; } minimize cost: x - ${t}; subject to u <= x; budget at 2.5; cover scenarios;`,
    0.75,
    2,
  ],
  "a rule": (t) => [
    `var x >= ${t}; uncertain u nominal ${t} + 1; recourse y affine(u); minimize cost: x;
     subject to y >= u + 2; subject to y <= x; budget 4; cover ball(inf);`,
    4,
    7,
  ],
  "a big M in a history": (t, m) => [
    `param past[1..4] = [0, 1, 2, 9]; var x in [${t}, ${t} + 10]; var on binary; uncertain u nominal 0; subject to on >= 1;
     history (w in 1..4) { u = past[w]; } minimize cost: x - ${t}; subject to u <= x - ${t} + ${m} * (1 - on);
     budget at 2.5; cover scenarios;`,
    0.75,
    2,
  ],
  "a big M between two modes": (t, m) => [
    `uncertain d nominal ${t} + 7, in [${t} - 50, ${t} + 50]; recourse on binary;
     subject to d <= ${t} + 10 + ${m} * on; subject to d >= ${t} + 15 - ${m} * (1 - on); cover ball(inf);`,
    3,
  ],
};

test.each(Object.keys(JOBS))("neither the origin nor a big M changes the answer for %s", (name) =>
  forAll(fc.tuple(fc.constantFrom(0, 3e3, 1e6, 1e8, 1.7e12), fc.constantFrom(1e3, 1e7, 1e9)), 3, async ([t, m]) => {
    const [model, merit, x] = JOBS[name](t, m);
    const result = await solve(model);
    expectOptimal(result, merit, 5e-4);
    if (x !== undefined) expectNear(result.x.x - t, x, 5e-4);
    expect((await verify(model, result)).verdict).toBe("proven");
  }),
);

test("verify and evaluate grant no room for a far origin", async () => {
  const [model] = JOBS["a history"](1e9);
  const early = { ...(await solve(model)), x: { x: 1e9 } };
  expect(await verify(model, early)).toMatchObject({
    verdict: "refuted",
    scenario: { u: 1e9 + 1 },
    violation: expect.closeTo(1),
  });
  expect((await evaluate(model, { fix: early })).survived).toBe(0.25);
});

test("a stored plan that was rounded at a far origin still holds", async () => {
  const model = `var x; var y; uncertain u nominal 1 / 3; maximize late: x; subject to y == x + 1 / 7;
    subject to y + u <= 1.7e12 + 35; budget 2 / 3; cover ball(inf);`;
  const result = await solve(model);
  expectOptimal(result, 2 / 3);
  expect((await verify(model, result)).verdict).toBe("proven");
});

test.each([
  ["2e9 + 0.1 * n <= 2000000000.3", 3],
  ["2e9 + 0.1 * n == 2000000000.3", 3],
  ["1e10 + n / 3 <= 1e10 + 4 / 3", 4],
])("%s holds as it is written", async (row, n) => {
  const result = await solve(`var n in [0, 20], integer; maximize f: n; subject to ${row}; find nominal;`);
  expect([result.status, result.x.n]).toEqual(["optimal", n]);
});
