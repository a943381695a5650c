import { ModelBuilder, parse, solve } from "irop";
import { expect, test } from "vitest";
import { expectNear, expectOptimal } from "../support/index.ts";

const DATA = `set T = 1..5; set LATE = {t for t in T if t > 2}; set ARCS = {("a", "b"), ("b", "c")};
param w[t in T] = 2^t; param len[ARCS] = [3, 4];`;

test.each([
  ["-2^2", -4],
  ["2^3^2", 512],
  ["2^-1", 0.5],
  ["8 / 4 / 2 - 3 - 1", -3],
  ["card(LATE)", 3],
  ["sum(w[t] for t in LATE)", 56],
  ["prod(t for t in T if t != 3)", 40],
  ["max(w[t] for t in T) + min(3, 1, 2)", 33],
  ['sum(len[i, j] for (i, j) in ARCS if i == "b" or not j in {"b", "c"})', 4],
  ["sum(i * j for i in 1..3, j in i..3)", 25],
  ["sum(t for t in 3..2)", 0],
  ["if 2 in LATE then 1 else cos(pi)", -1],
  ["floor(2.5) + ceil(2.5) + mod(7, 4)", 8],
])("%s is %d", async (expression, value) => {
  const { x } = await solve(`${DATA} var x; minimize f: x; subject to c: x >= ${expression}; find nominal;`);
  expectNear(x.x, value, 1e-9);
});

test("a sum of 100,000 written terms is ordinary input", async () => {
  const terms = Array.from({ length: 100_000 }, () => "x").join(" + ");
  const { x } = await solve(`var x; maximize f: x; subject to c: ${terms} <= 1e5; find nominal;`);
  expectNear(x.x, 1);
});

test("the builder's model solves, and prints itself as the same model", async () => {
  const model = new ModelBuilder();
  const goods = model.set("P", ['a "b"; var y', "c"]);
  const margin = model.param("margin", [goods], [30, 50]);
  const forecast = model.param("forecast", [goods], [1, 2.2]);
  const make = model.variable("make", [goods], { lower: 0 });
  const hours = model.uncertain("hours", [goods], (p) => ({ nominal: forecast(p), scale: forecast(p) }));
  model.maximize(
    "profit",
    model.sum([goods], (p) => margin(p).times(make(p))),
  );
  model.subjectTo("machine", model.sum([goods], (p) => hours(p).times(make(p))).atMost(40));
  model.budget("3%").cover("ball(inf)");
  // Output falls by 1 / (1 + r).
  expectOptimal(await solve(model), 1 / 0.97 - 1);
  expectOptimal(await solve(String(model)), 1 / 0.97 - 1);
});

test("the builder brackets what needs it, and shares the text's checks", async () => {
  const model = new ModelBuilder();
  const [a, x] = [model.param("a", 3), model.variable("x")];
  const value = a.minus(a.minus(1)).dividedBy(a.times(-2)).plus(a.negated().toThe(2));
  model.minimize("f", x).subjectTo("c", x.atLeast(value)).find("nominal");
  expectNear((await solve(model)).x.x, 9 - 1 / 6);
  model.variable("x");
  expect(parse(String(model)).diagnostics[0].message).toMatch(/"x"/);
  expect(() => model.variable("y; var z")).toThrow(/cannot be a name/);
});
