import { solve, verify } from "irop";
import { expect, test } from "vitest";
import { forAll } from "../support/index.ts";
import { linearModels } from "../support/linear-models.ts";

test.each(["inverse", "robust at 0.7", "nominal"])(
  "find %s on a linear model is checked, and its stored witness is too",
  (find) =>
    forAll(linearModels, find === "nominal" ? 5 : 25, async (model) => {
      const result = JSON.parse(JSON.stringify(await solve(model, { find })));
      expect([result.status, result.certificate.bound]).toEqual(["optimal", "checked"]);
      expect(await verify(model, result, { find })).toEqual({ format: 1, verdict: "proven", bound: "checked" });
    }),
);

// The optimum is 30, and each unit of radius costs 4, so the radius is 3/4.
const STOCK = `var x >= 0; var y >= 0; uncertain a nominal 10, scale 1; uncertain b nominal 10, scale 2; minimize cost: 2 * x + y;
  subject to c: x >= a; subject to d: y >= b; budget 10%; cover ball(inf);`;
const solved = await solve(STOCK);
const edited = (change) => {
  const copy = structuredClone(solved);
  change(copy, copy.witness);
  return copy;
};

test.each([
  ["a lower bound", (result) => (result.bound = 0.7)],
  ["a lower radius too", (result, witness) => (result.bound = witness.radius = 0.7)],
  ["a scenario outside the cover", (_, { scenarios }) => (scenarios[0] = { a: 5, b: 5 })],
  ["a row left out", (_, { rows }) => rows.pop()],
  ["multipliers of the wrong sign", (_, { rows }) => rows.map((row) => (row.multiplier *= -1))],
  ["no rows", (_, witness) => (witness.rows = [])],
  ["a nominal point that does not work", (_, { optima }) => (optima.cost.x = 9)],
  ["no nominal point", (_, witness) => (witness.optima = {})],
  ["a row of another model", (_, { rows }) => (rows[0].constraint = "other")],
])("a witness with %s is refuted, and the plan is still proven", async (_, change) => {
  expect(await verify(STOCK, edited(change))).toMatchObject({ verdict: "proven", bound: "refuted" });
});

test.each([
  [(_, witness) => (witness.rows = "all"), /"witness.rows" must be/],
  [(_, { rows }) => (rows[0].multiplier = null), /multiplier" must be a finite number/],
  [(_, { rows }) => (rows[0].scenario = 99), /scenario 99, which it does not list/],
  [(_, { scenarios }) => (scenarios[0] = { z: 1 }), /names z/],
])("a damaged witness is refused: %#", (change, message) =>
  expect(verify(STOCK, edited(change))).rejects.toThrow(message),
);

test("a result with no witness still verifies, and has no word on its bound", async () => {
  expect(
    await verify(
      STOCK,
      edited((result) => delete result.witness),
    ),
  ).toEqual({ format: 1, verdict: "proven" });
});

test("the limit is worked out again, and a result for a narrower question is not checked against this one", async () => {
  expect((await verify(STOCK, solved, { budget: "20%" })).bound).toBe("refuted");
  for (const options of [{ budget: "5%" }, { fix: { x: { x: 10.5, y: 11 } } }, { fix: "nominal" }]) {
    const result = await solve(STOCK, options);
    expect((await verify(STOCK, result, options)).bound).toBe("checked");
    expect(await verify(STOCK, result)).toEqual({
      format: 1,
      verdict: "proven",
      boundReason: expect.stringMatching(/same --budget/),
    });
  }
});

test.each([
  ["a volume", STOCK, { merit: "volume" }, "checked"],
  ["the whole range", STOCK.replaceAll("nominal 10,", "nominal 10, in [9.5, 10.5],"), {}, "checked"],
  ["a far origin", STOCK.replaceAll("nominal 10,", "nominal 1.7e9,").replace("10%", "3"), {}, "checked"],
  [
    "tiny entries",
    "var b >= 0; var r in [0, 5]; minimize f: 2e-11 * b + 30 * r; subject to c: b / 1e12 + r >= 20; find nominal;",
    {},
    "checked",
  ],
  [
    "stability",
    "var x[1..2] >= 0; uncertain p[i in 1..2] nominal i, scale 1; minimize f: p[1] * x[1] + p[2] * x[2]; subject to x[1] + x[2] == 1; cover ball(2); find stability;",
    {},
    "checked",
  ],
  ["whole decisions", STOCK.replace("x >= 0;", "x >= 0, integer;"), {}, "trusted"],
  ["a free box", STOCK.replaceAll("nominal 10,", "nominal 10, >= 5,"), { cover: "box" }, "trusted"],
  ["a curved row", STOCK.replace("x >= a", "x^2 >= 10 * a"), {}, "trusted"],
])("the bound with %s", async (_, model, options, kind) => {
  const result = await solve(model, options);
  expect([result.status, result.certificate.bound]).toEqual(["optimal", kind]);
  expect((await verify(model, result, options)).bound).toBe(kind === "checked" ? kind : undefined);
});

test.each([
  "var x >= 0; var y >= 0; uncertain a nominal 10; uncertain b nominal 20, scale 2; subject to x >= a; subject to y >= b; minimize f: x + y;",
  `param s[1..2] = [0.8, 0.8571428571428571]; uncertain u[i in 1..2] nominal 4, scale s[i], in [1, 7]; uncertain v nominal 4, scale 2.25;
    var p in [-5, 20]; var q in [0, 30]; var y; subject to 2*p + 5*q >= 19 + u[2]; subject to -11 <= u[2]*p - 4*y <= 22;
    subject to y + q >= v; subject to u[2] + q <= 6; minimize f: u[1]*p + 2*q + y;`,
])("with no budget and a tight row, the radius is exactly 0, and checked", async (model) => {
  const { status, merit, certificate } = await solve(`${model} budget 0; cover ball(inf);`);
  expect([status, merit, certificate.bound]).toEqual(["optimal", 0, "checked"]);
});

test("where the search for a worst scenario is only local, a sound bound is still checked", async () => {
  // Stock is moved between five stores once their demands are known.
  const { status, certificate } = await solve(`set I = 1..5;
    param east[I] = [8.05, 8.08, 5.15, 2.86, 0.54]; param north[I] = [3.83, 4.08, 0.45, 0.49, 9.99];
    uncertain need[I] nominal 0; var stock[I] in [0, 20]; recourse moved[I, I] >= 0;
    minimize cost: 20 * sum(stock[i] for i in I)
      + sum(sqrt((east[i] - east[j])^2 + (north[i] - north[j])^2) * moved[i, j] for i in I, j in I if i != j);
    subject to stock[i] + sum(moved[j, i] - moved[i, j] for j in I if j != i) >= need[i] for i in I;
    cover scaled { 0 <= need[i] <= 20 for i in I; sum(need[i] for i in I) <= 20 * sqrt(5); } find robust at 1;`);
  expect([status, certificate.bound]).toEqual(["optimal", "checked"]);
});
