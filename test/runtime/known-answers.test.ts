/** Small models with answers in closed form, among them the faults that users of similar tools have met. */
import { solve } from "irop";
import { describe, expect, test } from "vitest";
import { expectNear, expectOptimal, refusal } from "../support/index.ts";

const PLANE = "uncertain u[1..2] nominal 0; subject to c: 3 * u[1] + 4 * u[2] <= 12;";
const FRAME = "uncertain u[1..2] nominal 0, in [-5, 5]; subject to c: u[1] + 2 * u[2] <= 4;";

const KNOWN = {
  covers: [
    ["ball(inf)", `${PLANE} cover ball(inf);`, 12 / 7],
    ["ball(2), above 1", `${PLANE} cover ball(2);`, 2.4],
    ["ball(1)", `${PLANE} cover ball(1);`, 3],
    ["budgeted", `${PLANE} cover budgeted(1.5);`, 12 / 5.5],
    [
      "an ellipsoid, below 1",
      `${PLANE} param S[1..2, 1..2] = [[40, 10], [10, 20]]; cover ellipsoid(S);`,
      12 / Math.sqrt(920),
    ],
    ["a scaled polytope", `${PLANE} cover scaled { u[1] >= -1; u[2] >= -1; u[1] + u[2] <= 1; }`, 12 / 5],
    [
      "a scaled convex set",
      `${PLANE} cover scaled { u[1]^4 + u[2]^4 <= 1; }`,
      12 / (3 ** (4 / 3) + 4 ** (4 / 3)) ** 0.75,
    ],
    ["the volume of a ball", `${PLANE} cover ball(2); merit volume;`, Math.PI * 2.4 ** 2],
    ["a free box", `${FRAME} cover box;`, 9 * 5],
    ["a free ellipsoid", `${FRAME} cover ellipsoid;`, 4 * Math.PI],
    [
      "a ball cut by the range",
      "uncertain a nominal 0, in [-1, 1]; uncertain b nominal 0; subject to c: a + b <= 4; cover ball(2);",
      Math.sqrt(10),
    ],
    [
      "the least ball that takes in the range",
      "uncertain u nominal 0, in [-1, 3]; subject to c: u <= 9; cover ball(inf);",
      3,
    ],
  ],
  "known traps": [
    [
      "a maximised objective",
      "var x in [0, 4]; uncertain p nominal 2; maximize f: p * x; budget 25%; cover ball(inf);",
      0.5,
    ],
    [
      "a negative optimum",
      "var x in [0, 4]; uncertain p nominal -2; minimize f: p * x; budget 25%; cover ball(inf);",
      0.5,
    ],
    [
      "a free variable",
      "var x; uncertain a nominal 1; minimize f: x; subject to c: a * x >= -10; budget 2; cover ball(1);",
      0.25,
    ],
    ["an uncertain bound", "uncertain d nominal 5; var x >= d; minimize f: x; budget 2; cover ball(2);", 2],
    [
      "a row that is switched off",
      "var x >= 0; var y >= 0; uncertain a nominal 1; uncertain d nominal 1; minimize f: x + 1.5 * y; subject to off: a * x <= x; subject to need: x + y >= d; budget 2; cover ball(inf);",
      1,
    ],
    [
      "a big M",
      "var x >= 0; var on binary; uncertain d nominal 1; minimize f: x + 10 * on; subject to c: x >= d; subject to m: x <= 1e9 * on; budget 1; cover ball(inf);",
      1,
    ],
    [
      "a residue of 1e-32",
      "var x in [0, 2]; uncertain u nominal 0; subject to c: u + 1e-32 * u * x <= x; cover ball(inf);",
      2,
    ],
    [
      "tiny numbers",
      "var x >= 0; uncertain d nominal 1e-6, scale 1e-6; minimize f: x; subject to c: x >= d; budget 10%; cover ball(2);",
      0.1,
    ],
    [
      "huge numbers",
      "var x >= 0; uncertain d nominal 1e12, scale 1e12; minimize f: x; subject to c: x >= d; budget 10%; cover ball(2);",
      0.1,
    ],
  ],
  "nonconvex models": [
    [
      "a spike that a grid would miss",
      "uncertain u nominal 0, in [-2, 2]; subject to c: 2 * exp(-1e8 * (u - 0.7123)^2) <= 1; cover ball(inf);",
      0.7123 - Math.sqrt(Math.LN2 / 1e8),
    ],
    ["the edge of a domain", "uncertain u nominal 4; subject to c: sqrt(u) <= 100; cover ball(inf);", 4],
    [
      "a domain behind a zero factor",
      "uncertain u nominal 4; subject to c: 0 * sqrt(u) + u <= 100; cover ball(inf);",
      4,
    ],
    [
      "a worst case inside the set",
      "var x in [0, 0.9]; uncertain u nominal 0; subject to c: sin(u) <= x; cover ball(inf);",
      Math.asin(0.9),
    ],
    [
      "two wells",
      "var x in [-2, 2], start -1; uncertain u nominal 0; subject to c: (x^2 - 1)^2 + u <= 1 + min(x, 1) / 2; cover ball(inf);",
      1.5,
    ],
    [
      "an integer",
      "var n in [1, 9], integer; uncertain u nominal 0; subject to c: (n - 3.4)^2 + exp(u) <= 3; cover ball(inf);",
      Math.log(2.84),
    ],
    ["a saddle", "uncertain u[1..2] nominal 0; subject to c: u[1] * u[2] <= 2; cover ball(2);", 2],
    [
      "a disc that moves",
      "uncertain u[1..2] nominal 0.9; design c[1..2] in [0, 4]; design r in [0, 4]; subject to legs[i in 1..2]: u[i] >= 0; subject to long: 3 * u[1] + 4 * u[2] <= 12; cover where { (u[1] - c[1])^2 + (u[2] - c[2])^2 <= r^2; } merit r;",
      1,
    ],
    [
      "an image",
      "uncertain u nominal 0; design d in [0, 5]; subject to c: u^3 - u <= 6; cover image (z in [0, 1]) { u = d * z; } merit d;",
      2,
    ],
  ],
  "other questions": [
    [
      "stability",
      "var x[1..2] >= 0; uncertain c[i in 1..2] nominal 2 * i; minimize f: c[1] * x[1] + c[2] * x[2]; subject to one: x[1] + x[2] == 1; cover ball(2); find stability;",
      Math.SQRT2,
    ],
    ["a fixed plan", "var x; uncertain u nominal 1; subject to c: u <= x; fix x = 1.25; cover ball(inf);", 0.25],
    [
      "recourse beyond any affine rule",
      "uncertain u[1..2] nominal 0; recourse q[1..2]; subject to up[i in 1..2]: q[i] >= u[i]; subject to down[i in 1..2]: q[i] >= -u[i]; subject to c: q[1] + q[2] <= 1; cover ball(1);",
      1,
    ],
    [
      "recourse with 40 numbers",
      "uncertain d[1..40] nominal 1; recourse q[1..40] in [0, 2]; subject to meet[i in 1..40]: q[i] == d[i]; subject to total: sum(q[i] for i in 1..40) <= 44; cover ball(2);",
      4 / Math.sqrt(40),
    ],
    [
      "recourse that is nonlinear in u",
      "uncertain u nominal 0; recourse q in [0, 0.5]; subject to c: q >= sin(u); cover ball(inf);",
      Math.PI / 6,
    ],
  ],
};

describe.each(Object.entries(KNOWN))("%s", (_, cases) => {
  test.each(cases)("%s", async (_, model, merit) => expectOptimal(await solve(model), merit));
});

describe.each(["glpk", "jslp"])("known traps on %s", (backend) => {
  test.each(KNOWN["known traps"])("%s", async (_, model, merit) =>
    expectOptimal(await solve(model, { backend }), merit),
  );
});

test("a radius of 0 is an answer, which names what blocks it and the remedy", async () => {
  const result = await solve("var x; uncertain u nominal 1; subject to balance: x == u; cover ball(2);");
  expect(result).toMatchObject({ status: "optimal", merit: 0, binding: [{ constraint: "balance" }] });
  expect(result.warnings.join()).toContain("recourse");
});

test("an unbounded merit is not infeasible, and is spelt out", async () => {
  const result = await solve("var x; uncertain u nominal 1; subject to c: u <= x; cover ball(2);");
  expect(result).toMatchObject({ status: "unbounded", merit: "inf" });
});

test.each([
  ["minimize f: x; subject to c: x >= 10 / u;", /"c" has no value in the nominal scenario: .* at u = 0/],
  ["minimize f: x * log(u); subject to c: x >= 1;", /"f" has no value .*log\(u\) is undefined at u = 0/],
  ["minimize f: x; subject to c: x <= exp(sqrt(u - 1));", /"c" has no value .* at u = 0/],
])("data with no value at the nominal scenario is named: %s", async (rest, cause) => {
  const { status, warnings } = await solve(`var x >= 0; uncertain u nominal 0, scale 1; ${rest} budget 1;`);
  expect(status).toBe("infeasible");
  expect(warnings.join("\n")).toMatch(cause);
});

test("an infeasible model with an unbounded objective is infeasible", async () => {
  const model =
    "var x; var y in [0, 1]; uncertain u nominal 2; minimize f: x; subject to c: y >= u; budget 1; cover box;";
  expect((await solve(model)).status).toBe("infeasible");
});

test("the set of the nominal scenario alone is no crash", async () => {
  const result = await solve("var x in [0, 1]; uncertain u nominal 1, in [1, 1]; subject to c: u <= x; cover box;");
  expect(JSON.stringify(result)).not.toMatch(/NaN/);
  expect([result.status, result.x.x]).toEqual(["optimal", 1]);
});

test("a pole is not covered", async () => {
  const result = await solve("uncertain u nominal 1; subject to c: -1 / u^2 <= 1; cover ball(inf);");
  expect(result.merit).toBeLessThan(1);
  expect(result.merit).toBeGreaterThan(0.99);
});

test.each([
  ["empty", "u >= 1; u <= -1;"],
  ["unbounded", "u <= 1;"],
  ["without the nominal scenario", "u >= 1; u <= 2;"],
])("a scaled set that is %s is refused at its line", async (_, block) => {
  expect((await refusal(`uncertain u nominal 0; subject to c: u <= 5;\ncover scaled { ${block} }`)).line).toBe(2);
});

test("the answer is set beside today's plan, with the limiting constraints ranked", async () => {
  const model =
    "var x; var y; uncertain a nominal 1; uncertain b nominal 1; minimize f: x + 3 * y; subject to cheap: x >= a; subject to dear: y >= b; budget 1; cover ball(inf);";
  const result = await solve(model);
  expect(result.nominalPlan).toEqual({ merit: 0, x: { x: 1, y: 1 } });
  const rows = result.binding.filter(({ constraint }) => !constraint.startsWith("budget"));
  expect(rows.map(({ constraint }) => constraint)).toEqual(["dear", "cheap"]);
  expectNear(rows[0].multiplier, 0.75);
  expectNear(rows[0].scenario.b, 1.25);
  expect((await solve(model, { fix: "nominal" })).merit).toBe(0);
  expectNear((await solve(model, { fix: result })).merit, 0.25);
  expect((await refusal(model, { fix: { x: { z: 1 } } })).message).toMatch(/model/);
});

test("recourse comes with its critical scenario", async () => {
  const { recourse } = await solve(
    "uncertain d nominal 3; recourse q in [0, 5]; subject to meet: q == d; cover ball(inf);",
  );
  expectNear(recourse.scenario.d, 5);
  expectNear(recourse.values.q, 5);
});

test("a param can name the entry to fix", async () => {
  const model =
    "param n = 2; var x[1..2]; uncertain u nominal 1; subject to c[i in 1..2]: u <= x[i]; fix x[n] = 3; cover ball(inf);";
  expectOptimal(await solve(model), 2);
});

test("a start on the edge of a domain is left behind", async () => {
  const model =
    "var x in [-1, 2]; uncertain u nominal 0; subject to c: u * log(x) <= 3; subject to d: u <= 2; cover ball(2);";
  expectOptimal(await solve(model), 2);
});

test("a queue's stability constraint keeps its delay off the pole", async () => {
  const model =
    "var mu in [0, 11]; uncertain load nominal 8; subject to delay: 1 / (mu - load) <= 2; subject to stable: mu >= load; cover ball(2);";
  expectOptimal(await solve(model), 2.5);
});

test.each(["x^2 - 2 * a * x", "(x - a)^2"])(
  "the stability radius of %s is not bought with the tolerance",
  async (cost) => {
    // x = 1 is best exactly when a ≥ 1.
    expectOptimal(
      await solve(`var x in [0, 1]; uncertain a nominal 2; minimize f: ${cost}; cover ball(inf); find stability;`),
      1,
      1e-6,
    );
  },
);

test.each([
  ["a^2", 1e6],
  ["log(1 + abs(a))", Math.log(1001)],
])("a decision is robust to %s over a range, and none over all numbers", async (need, worst) => {
  const over = (range) =>
    solve(`var x; uncertain a nominal 1${range}; minimize f: x; subject to c: x >= ${need}; find robust;`);
  expectNear((await over(", in [-1000, 1000]")).x.x, worst);
  expect(["infeasible", "unknown"]).toContain((await over("")).status);
});

test("recourse does not step over a singular equality", async () => {
  const model =
    "uncertain a nominal 1, in [-2.3, 3]; recourse q in [-1e4, 1e4]; subject to c: a * q == 10; cover ball(2);";
  expectNear((await solve(model)).merit, 0.999);
});

test("a stability radius that the tolerance may have stretched is not called optimal", async () => {
  const stability = (cost) =>
    solve(`var x in [0, 1]; uncertain a nominal 2; minimize f: ${cost}; cover ball(inf); find stability;`);
  // The slope at x = 1 is 0.9 + 1.2 − 2a, so a rival next to it wins below a = 1.05.
  const { status, merit } = await stability("0.45 * x^2 + 0.4 * x^3 - 2 * a * x + max(0, x - 0.5) * 1e-9");
  expectNear(merit, 0.95, 1e-3);
  if (status === "optimal") expectNear(merit, 0.95, 1e-6);
  // Here the rival is the far end, x = 0, which wins below a = −1.
  expectOptimal(await stability("-x^2 - a * x"), 3);
});

test("a modulus with no range, whose pole lies at a radius of 1, does not mislead the search", async () => {
  const beam = `var h in [0.01, 0.5]; uncertain F nominal 1e4, scale 1e4; uncertain E nominal 2.1e11, scale 2.1e11;
    minimize mass: h; subject to 640 * F / (E * h^3) <= 0.005; budget 10%; cover ball(inf);`;
  // (1 + r) / (1 − r) = 1.1³
  expectOptimal(await solve(beam), 0.331 / 2.331);
});
