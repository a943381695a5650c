import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { solve, verify } from "irop";
import { describe, expect, test } from "vitest";
import { example, expectNear, expectOptimal, folderWith, forAll, iropc, refusal } from "../support/index.ts";
import { listOf } from "../support/methods.ts";

describe("a centred box", () => {
  test("shares a clearance equally, about any nominal size", async () => {
    await forAll(fc.tuple(listOf(3, 1, 6), fc.constantFrom(0, 50)), 4, async ([weights, size]) => {
      const text = `param w[1..3] = [${weights}]; uncertain part[1..3] nominal ${size}, in [${size - 1}, ${size + 1}];
        subject to fits: sum(w[i] * (part[i] - ${size}) for i in 1..3) <= 0.6; cover centered box; find feasibility;`;
      const result = await solve(text);
      expectOptimal(
        result,
        weights.reduce((volume, weight) => (volume * 0.4) / weight, 1),
      );
      expectNear(size - result.cover.lower["part[1]"], 0.2 / weights[0], 2e-2);
      expectNear(result.cover.upper["part[1]"] + result.cover.lower["part[1]"], 2 * size);
      expect([(await verify(text, result)).verdict, result.warnings]).toEqual(["proven", []]);
    });
  });

  test("stays inside the ranges, where a free box leaves the nominal value on its edge", async () => {
    const text =
      "uncertain a nominal 0, in [-3, 1]; uncertain b nominal 0, in [-0.1, 5]; subject to a + b <= 0.5; find feasibility;";
    expect((await solve(text, { cover: "box" })).warnings).toEqual([
      expect.stringMatching(/value of a lies on the edge.*centred box/),
    ]);
    expectOptimal(await solve(text, { cover: "centred box" }), 0.8 * 0.2);
  });

  test("has a probability, and reserves no word", async () => {
    const text =
      "param centred = 1.959964; uncertain u ~ normal(0, 1); subject to u <= centred; cover centred box; merit probability;";
    expectOptimal(await solve(text), 0.95);
    expect((await refusal(text, { cover: "centred ball(2)" })).hint).toContain("cover centred box");
  });
});

describe("the chance of failure", () => {
  const expectWithin = (actual, expected, share) => expectNear(actual / expected, 1, share);

  // Each is a closed form or a quadrature, by SciPy.
  test.each([
    ["uncertain u[1..2] ~ normal(0, 1); subject to c: u[1] * u[2] <= 18;", 1.3863e-9],
    ["uncertain u[1..6] ~ normal(0, 1); subject to c: sum(u[i]^2 for i in 1..6) <= 52;", 1.8648e-9],
    ["uncertain u[1..3] ~ uniform(0, 1); subject to c: sum(u[i] for i in 1..3) <= 2.997;", 0.003 ** 3 / 6],
    ["uncertain u[1..3] ~ exponential(1); subject to c: sum(u[i] for i in 1..3) <= 26;", 365 * Math.exp(-26)],
    [
      "uncertain u[1..2] ~ lognormal(0, 0.5); subject to c: exp(-3 * sqrt(2)) <= u[1] / u[2] <= exp(3 * sqrt(2));",
      1.9732e-9,
    ],
  ])("is good to a tenth near 1e-9: %s", async (text, chance) => {
    const result = await solve(`${text} cover any; merit probability;`);
    expectWithin(result.chance.fails.c.value, chance, 0.1);
    expectWithin(1 - result.chance.works.value, chance, 0.1);
  });

  test("is ranked, is exact for a linear form of normal numbers, and leaves out what cannot fail", async () => {
    const { chance } =
      await solve(`param m[1..2] = [0, 0]; param S[1..2, 1..2] = [[1, 0.5], [0.5, 2]]; uncertain u[1..2] ~ mvnormal(m, S);
      uncertain w ~ uniform(0, 1); subject to rare: -8 <= u[1] + u[2] <= 8; subject to often: w <= 0.9; subject to never: w <= 2;
      subject to curved: exp(u[1] + u[2]) <= exp(6); cover ball(2); find feasibility;`);
    expect(Object.keys(chance.fails)).toEqual(["often", "curved", "rare"]);
    expect(chance.fails.rare).toEqual({ value: expect.closeTo(6.334248e-5, 10) });
    expectWithin(chance.fails.curved.value, 1.349898e-3, 0.05);
  });

  test("is shared by the constraints that leave no recourse", async () => {
    const { chance } =
      await solve(`uncertain load[1..2] ~ normal(10, 1); recourse g[1..2] >= 0; subject to meet[i in 1..2]: g[i] >= load[i];
      subject to fuel: g[1] + g[2] <= 20 + 3 * sqrt(2); cover ball(2); find feasibility;`);
    for (const name of ["fuel", "meet[1]"]) expectWithin(chance.fails[name].value, 1.349898e-3, 0.05);
  });

  test("steers the search where no sample fails", async () => {
    // By SciPy, the least of Φ(2b − 42) + Φ(−b / 3) is 1.4793e-9, at b = 17.874.
    const { x, chance } =
      await solve(`var a; var b; uncertain p ~ lognormal(0, 1); uncertain q ~ normal(0, 3); minimize cost: a + 2 * b;
      subject to one: log(p) <= a; subject to two: q <= b; budget at 42; cover any; merit probability;`);
    expectNear(x.b, 17.874, 1e-3);
    expectWithin(1 - chance.works.value, 1.4793e-9, 0.1);
  });
});

test.each([
  "design t >= 0; uncertain u nominal 0; minimize cost: 1 / t; cover where { abs(u) <= t; } merit t; budget 1;",
  "var t >= 0; uncertain u ~ normal(5, t); find nominal;",
])("a tolerance that the plan chooses gets its rewrite: %s", async (text) => {
  expect((await refusal(text)).hint).toContain("size + tolerance * error");
});

test("a picture has its caption, the numbers and edges of what fails most, and no nominal point outside its slice", () => {
  const cwd = folderWith({ "plan.json": JSON.stringify({ x: { pitch: 2, face: 46, shaft: 22.7, gap: 0.185 } }) });
  const drawn = (...flags) => {
    iropc([example("gearbox.irop"), "--fix", "plan.json", "--budget", "none", "--plot", "p.svg", ...flags], { cwd });
    return readFileSync(join(cwd, "p.svg"), "utf8");
  };
  const svg = drawn();
  for (const words of [">strength<", ">torque<", ">pitting<", ">nominal<", "4 other uncertain"])
    expect(svg).toContain(words);
  expect(drawn("--cover", "ball(2)", "--merit", "radius", "--show", "tooth_error")).not.toContain(">nominal<");
});
