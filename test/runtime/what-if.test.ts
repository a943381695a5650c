import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ModelBuilder, solve, sweep, tables } from "irop";
import { describe, expect, test } from "vitest";
import { expectNear, expectOptimal, folderWith, iropc, refusal } from "../support/index.ts";

describe("one entry of a param", () => {
  const text = `set R = {"Soya 48", "a,b", "x=y"}; param price[R, 1..2] = [[1, 2], [3, 4], [5, 6]]; param landed[r in R] = 10 * price[r, 1] + price[r, 2];
    var x >= 1; minimize cost: x * sum(landed[r] for r in R); find nominal;`;
  const costWith = async (data) => (await solve(text, { data })).objectives.cost.nominal;

  test("is laid over the other sources, and what is computed from it follows", async () => {
    expect(await costWith({ "price[Soya 48,1]": 2 })).toBe(112);
    expect(await costWith({ 'price["a,b", 2]': 0, "price[a,b,1]": 0 })).toBe(68);
    expect(
      await costWith({
        "landed[x=y]": 0,
        price: [
          [0, 1],
          [0, 1],
          [9, 9],
        ],
      }),
    ).toBe(2);
    const points = await sweep(text, { vary: { "price[x=y,2]": [0, 10] } });
    expect(points.map(({ result }) => result.objectives.cost.nominal)).toEqual([96, 106]);
    const { stdout } = iropc(["m.irop", "--set", "price[x=y,2]=7", "--json"], { cwd: folderWith({ "m.irop": text }) });
    expect(JSON.parse(stdout).objectives.cost.nominal).toBe(103);
  });

  test.each([
    [{ "price[Soja 48,1]": 1 }, /Soya 48/],
    [{ "prize[Soya 48,1]": 1 }, /"price"/],
    [{ "price[Soya 48]": 1 }, /takes 2 subscripts/],
    [{ "price[Soya 48,1]": "cheap" }, /must be a number/],
    [{ "R[1]": 1 }, /given whole/],
  ])("is refused as %o", async (data, words) => {
    const { message, hint } = await refusal(text, { data });
    expect(`${message} ${hint}`).toMatch(words);
  });
});

describe("part of a plan", () => {
  const text = `set G = {"bolt", "nut"}; var make[G, 1..2] >= 0; uncertain need nominal 10; minimize cost: sum((3 - t) * make[g, t] for g in G, t in 1..2);
    subject to meet[g in G]: make[g, 1] + make[g, 2] >= need; budget 100%; cover ball(inf);`;
  const old = { x: { "make[bolt,1]": 4, "make[nut,1]": 1, "make[pin,1]": 7 } };

  test("is held by a pattern, from a plan or at the nominal optimum", async () => {
    // The first week costs 10 of the 40, and leaves 30 + 5 for both goods.
    expectOptimal(await solve(text, { fix: old, only: "make[*, 1]" }), 7.5);
    expect((await solve(text, { fix: "nominal", only: ["make[bolt,2]"] })).x["make[bolt,2]"]).toBe(10);
    expectOptimal(await solve(text, { fix: "nominal", only: ["make[bolt,2]"] }), 20 / 3);
  });

  test("is a start that gets completed", async () => {
    const result = await solve(text, { start: old });
    expectOptimal(result, 10);
    expect(result.warnings).toEqual([expect.stringContaining("make[pin,1], which the model does not have")]);
    const { warnings } = await solve(text, { start: { x: { "make[bolt,1]": 18 } } });
    expect(warnings.join()).toMatch(/passed over.*no completion/);
  });

  test.each([
    [{ fix: old, only: "mkae[*,1]" }, /nearest name is make/],
    [{ fix: old, only: "make" }, /no value for make\[bolt,2\]/],
    [{ only: "make" }, /Add --fix/],
  ])("is refused as %j", async (options, words) => {
    const { message, hint } = await refusal(text, options);
    expect(`${message} ${hint}`).toMatch(words);
  });
});

test("tables gives the rows that --tables writes, from a stored result too", async () => {
  const text = `set TOWN = {"St Ives, Cornwall", "007"}; set WEEK = 1..2; var ship[t in TOWN, w in WEEK] >= w; var spare_1 >= 3; var at[WEEK] >= 5;
    minimize cost: spare_1 + sum(at[w] + sum(ship[t, w] for t in TOWN) for w in WEEK); find nominal;`;
  const cwd = folderWith({ "m.irop": text });
  const all = tables(JSON.parse(iropc(["m.irop", "--tables", "out", "--json"], { cwd }).stdout));
  expect(all.ship.slice(1, 3)).toEqual([
    { TOWN: "St Ives, Cornwall", WEEK: 2, value: 2 },
    { TOWN: "007", WEEK: 1, value: 1 },
  ]);
  expect([all.spare_1, all.at]).toEqual([
    [{ value: 3 }],
    [
      { WEEK: 1, value: 5 },
      { WEEK: 2, value: 5 },
    ],
  ]);
  expect(readFileSync(join(cwd, "out/at.csv"), "utf8")).toMatch(/WEEK,value\s+1,5\s+2,5/);
});

describe("the builder", () => {
  test("takes a condition wherever it takes sets", async () => {
    const m = new ModelBuilder();
    const T = m.set("T", [1, 2, 3, 4]);
    const x = m.variable("x", [T], { lower: 0 }, (t) => t.above(1));
    m.fix("x", [T], 7, (t) => t.equals(2));
    m.subjectTo(
      "least",
      [T],
      (t) => x(t).atLeast(t),
      (t) => t.above(1).and(t.differsFrom(3)),
    );
    m.minimize(
      "cost",
      m.sum([T], x, (t) => t.atLeast(2)),
    ).find("nominal");
    expect((await solve(m)).x).toEqual({ "x[2]": 7, "x[3]": 0, "x[4]": 4 });
  });

  test("takes a history that is held in memory", async () => {
    const m = new ModelBuilder();
    const P = m.set("P", ["a", "b"]);
    const [demand, stock] = [m.uncertain("demand", [P], { nominal: 1 }), m.variable("stock")];
    m.history([
      { week: "w1", demand: [1, 2], weight: 1 },
      { week: "w2", demand: { a: 2, b: 2 }, weight: 2 },
      { week: "w3", "demand[a]": 9, "demand[b]": 1, weight: 1 },
    ]);
    m.minimize("cost", stock)
      .subjectTo("meet", m.sum([P], demand).atMost(stock))
      .budget("at 5")
      .cover("scenarios");
    const result = await solve(m);
    expectNear(result.merit, 0.75);
    expect(result.cover.scenarios).toEqual(["w1", "w2"]);
  });

  test("refuses what it would otherwise drop", () => {
    const m = new ModelBuilder();
    const [T, x] = [m.set("T", [1, 2]), m.variable("x")];
    expect(() => m.subjectTo("c", x.atMost(1), x.atLeast(0))).toThrow(/at most 2 arguments/);
    expect(() => m.subjectTo("c", [T], x.atMost(1), (t) => t > 1)).toThrow(/must be a comparison/);
    expect(() => m.variable("y", { lowr: 0 })).toThrow(/lower/);
    expect(() => x.plus(1, 2)).toThrow(/at most 1 argument/);
    expect(() => m.history([{ week: 1, sold: 2 }])).toThrow(/not uncertain/);
  });
});
