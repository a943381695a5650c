import fc from "fast-check";
import { evaluate, solve, verify } from "irop";
import { expect, test } from "vitest";
import { expectNear, forAll } from "../support/index.ts";

/** The standard normal quantiles of 0.9 and of its square root, from Abramowitz and Stegun's tables. */
const [Z90, Z_ROOT_90] = [1.2815516, 1.6322188];

const subsetsOf = (count) =>
  Array.from({ length: 2 ** count }, (_, bits) => [...Array(count).keys()].filter((k) => (bits >> k) & 1));

const KINDS = {
  stocks: [
    "minimize f: 3 * x + 2 * y; subject to c: x >= a; subject to d: y >= b;",
    (rows) => 3 * Math.max(...rows.map(([a]) => a)) + 2 * Math.max(...rows.map(([, b]) => b)),
  ],
  "an uncertain coefficient": [
    "minimize f: x + y; subject to c: a * x >= 60; subject to d: y >= b;",
    (rows) => 60 / Math.min(...rows.map(([a]) => a)) + Math.max(...rows.map(([, b]) => b)),
  ],
  "an uncertain cost": [
    "minimize f: b * x + y; subject to c: x >= a;",
    (rows) => Math.max(...rows.map(([a]) => a)) * Math.max(...rows.map(([, b]) => b)),
  ],
  recourse: [
    "recourse q in [0, 2]; minimize f: x + y; subject to c: x + q >= a + b;",
    (rows) => Math.max(...rows.map(([a, b]) => a + b)) - 2,
  ],
};

test.each(Object.keys(KINDS))("a share of weighted rows is the best of all subsets, with %s", (kind) => {
  const row = fc.tuple(
    fc.integer({ min: 5, max: 20 }),
    fc.integer({ min: 5, max: 20 }),
    fc.integer({ min: 1, max: 3 }),
  );
  const [rest, costOf] = KINDS[kind];
  return forAll(
    fc.tuple(fc.array(row, { minLength: 7, maxLength: 7 }), fc.constantFrom(0.5, 0.8, 1)),
    4,
    async ([rows, level]) => {
      const model = `param past[1..7, 1..3] = ${JSON.stringify(rows)}; var x >= 0; var y >= 0; uncertain a nominal 10; uncertain b nominal 10;
      history (s in 1..7) weight past[s, 3] { a = past[s, 1]; b = past[s, 2]; } ${rest} cover scenarios; find robust at ${level};`;
      const weightOf = (chosen) => chosen.reduce((sum, k) => sum + rows[k][2], 0);
      const enough = subsetsOf(7).filter((chosen) => weightOf(chosen) >= level * weightOf([...rows.keys()]) - 1e-9);
      const result = await solve(model);
      expect(result.status).toBe("optimal");
      expectNear(
        result.objectives.f.worst,
        Math.min(...enough.map((chosen) => costOf([[10, 10], ...chosen.map((k) => rows[k])]))),
        2e-4,
      );
      expect((await verify(model, result)).verdict).toBe("proven");
      expect((await evaluate(model, { fix: result })).survived).toBeGreaterThanOrEqual(level - 1e-9);
    },
  );
});

const TEN_ROWS =
  "var x in [0, 7.5]; uncertain a nominal 1; history (s in 1..10) { a = s; } minimize f: x; subject to c: x >= a; cover scenarios;";

test("a level that no plan reaches is infeasible, and a result that lists too few rows is refused", async () => {
  const { status, conflict, warnings } = await solve(TEN_ROWS, { find: "robust at 0.8" });
  expect([status, conflict]).toEqual(["infeasible", ["c"]]);
  expect(warnings.join()).toMatch(/Lower the service level/);
  const lower = await solve(TEN_ROWS, { find: "robust at 0.5" });
  await expect(verify(TEN_ROWS, lower, { find: "robust at 0.7" })).rejects.toThrow(/service level/);
});

test.each([
  ["robust at 95", /For 95%, write 0.95/],
  ["robust at -1", /share from 0 to 1/],
])("find %s is refused", (find, message) => expect(solve(TEN_ROWS, { find })).rejects.toThrow(message));

const NORMALS =
  "uncertain a ~ normal(10, 2); uncertain b ~ normal(10, 2); var x; var y; cover any; merit probability; find robust at 0.9;";

test.each([
  ["one row", "minimize f: x; subject to c: x >= a + b; subject to y == 0;", 20 + Z90 * Math.sqrt(8)],
  ["two rows alike", "minimize f: x + y; subject to c: x >= a; subject to d: y >= b;", 20 + 4 * Z_ROOT_90],
  ["an uncertain objective", "maximize f: a * x + b * y; subject to c: x + y == 1;", 10 - Z90 * Math.SQRT2],
  [
    "recourse",
    "recourse q in [0, 1]; minimize f: x; subject to c: x + q >= a + b; subject to y == 0;",
    19 + Z90 * Math.sqrt(8),
  ],
])("a probability gives the quantile, with %s", async (_, rest, expected) => {
  const { objectives, chance } = await solve(`${NORMALS} ${rest}`);
  expectNear(objectives.f.worst, expected, 5e-4);
  expect(chance.works).toEqual({ value: expect.closeTo(0.9, 3) });
});

test("one skewed number gives its quantile, with a proven interval", async () => {
  const { objectives, certificate } = await solve(
    "uncertain a ~ lognormal(0, 0.5); var x; minimize f: x; subject to c: x >= a; cover any; merit probability; find robust at 0.9;",
  );
  expectNear(objectives.f.worst, Math.exp(0.5 * Z90), 5e-4);
  expect(certificate.method).toBe("proven");
});

test("a probability out of reach is infeasible with one constraint, and else says what can be reached", async () => {
  const model = `${NORMALS} minimize f: x; subject to c: a <= x <= 10; subject to y == 0;`;
  expect((await solve(model)).status).toBe("infeasible");
  const { status, warnings } = await solve(`${model} subject to d: b <= 100;`);
  expect(status).toBe("unknown");
  expect(warnings.join()).toMatch(/probability above 0.5/);
});

test("the chance is exact for a chain and a row that share no number, and sampled where they do", async () => {
  const model =
    "uncertain a ~ normal(0, 1); uncertain b ~ normal(0, 1); uncertain e ~ normal(0, 1); subject to c: -5 <= 3 * a + 4 * b <= 10; cover ball(2);";
  // (Φ(2) − Φ(−1))·Φ(1).
  expect((await solve(`${model} subject to d: e <= 1;`)).chance.works).toEqual({
    value: expect.closeTo(0.8185946 * 0.8413447, 6),
  });
  expect((await solve(`${model} subject to d: e + a <= 1;`)).chance.works.standardError).toBeGreaterThan(0);
});

test("an objective that has no limit at a service level is said to have none", async () => {
  const { warnings } = await solve(`var x >= 0; uncertain a nominal 10; subject to x >= a; maximize k: x;
    history (w in 1..4) { a = 8 + w; } cover scenarios; find robust at 0.75;`);
  expect(warnings.join()).toMatch(/may have no limit/);
});
