import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { evaluate, solve } from "irop";
import { describe, expect, it } from "vitest";
import { expectNear, folderWith, forAll, iropc } from "../support/index.ts";

const historyOf = (name, values) =>
  `param past[1..${values.length}] = [${values}]; history (w in 1..${values.length}) { ${name} = past[w]; }`;
const whole = (min, max) => fc.integer({ min, max });
const worksIn = ({ scenarios }) => scenarios.map(({ works }) => works);

describe("evaluate agrees with solve", () => {
  it("on two objectives that share recourse", () =>
    forAll(fc.tuple(whole(2, 9), whole(6, 9), whole(5, 8), whole(90, 130)), 6, async ([price, cap, wind, limit]) => {
      // Coal is the cheaper, and stops at its cap. The least coal takes all the wind that the cost allows.
      const cost = (d) => Math.min(d, cap) + price * Math.max(0, d - cap);
      const coal = (d) => d - Math.min(wind, (limit - d) / (price - 1));
      const edge = cap + wind;
      const rows = [10, edge, edge + 1, 8];
      const model = `uncertain d nominal 10; recourse coal >= 0; recourse wind in [0, ${wind}];
        minimize cost: coal + ${price} * wind; minimize co2: coal; subject to meet: coal + wind >= d;
        budget cost: at ${limit}; budget co2: at ${cap}; cover ball(inf); ${historyOf("d", rows)}`;
      const result = await solve(model);
      const replayed = await evaluate(model, { fix: result });
      expect(worksIn(replayed)).toEqual([true, true, false, true]);
      expect(replayed.survived).toBe(result.history.survived);
      expect(Object.keys(replayed.scenarios[2].violated)).toEqual(["budget co2"]);
      for (const [name, truth] of Object.entries({ cost, co2: coal }))
        for (const [row, field] of ["nominal", "worst"].entries()) {
          expectNear(result.objectives[name][field], truth(rows[row]), 1e-4);
          expectNear(replayed.scenarios[row].objectives[name], truth(rows[row]));
        }
    }));

  it("on regret", () =>
    forAll(
      fc.tuple(whole(0, 30), fc.array(whole(5, 22), { minLength: 3, maxLength: 6 })),
      6,
      async ([share, prices]) => {
        const model = `var a in [0, 1]; var b in [0, 1]; uncertain p nominal 10; minimize cost: p * a + 15 * b;
        subject to one: a + b == 1; cover ball(inf); budget ${share}%; find stability; ${historyOf("p", prices)}`;
        const excesses = prices.map((p) => p - 15 - share / 10);
        const result = await solve(model);
        const replayed = await evaluate(model, { fix: result });
        expect(worksIn(replayed)).toEqual(excesses.map((excess) => excess <= 0));
        expect(result.history.survived).toBe(replayed.survived);
        for (const [row, { violated }] of replayed.scenarios.entries())
          expectNear(violated["budget cost"] ?? 0, Math.max(0, excesses[row]));
      },
    ));
});

it.each([
  ["maximize f: y - d; budget at 100;", "inf"],
  ["minimize f: d - y; budget at -100;", "-inf"],
])("evaluate shows an objective with no limit: %s", async (objective, shown) => {
  const model = `uncertain d nominal 10; recourse y >= 0; ${objective} subject to c: y >= d; ${historyOf("d", [9, 11])}`;
  const { scenarios } = await evaluate(model, { fix: { x: {} } });
  expect(scenarios[0]).toMatchObject({ works: true, objectives: { f: shown }, violated: {} });
});

describe("served and survived", () => {
  // 10 are reserved at 1 each. Up to 4 more can be hired at 3, and the budget pays for 2 of them.
  const hiring = (kind, rest = "") => `var reserve in [10, 10]; uncertain load nominal 10; recourse hire >= 0 ${kind};
    recourse spare >= 0; minimize cost: reserve + 3 * hire;
    subject to serve: reserve + hire >= load; subject to quota: hire <= 4; subject to idle: spare + hire <= 50;
    budget at 16; cover ball(inf); ${historyOf("load", [9, 12, 13, 14, 17])} ${rest}`;

  it.each(["", ", integer"])("tell an overspend from an outage, with recourse%s", async (kind) => {
    const result = await solve(hiring(kind));
    expect(result.history).toMatchObject({ survived: 0.4, served: 0.8 });
    const { survived, served, scenarios } = await evaluate(hiring(kind), { fix: result });
    expect([survived, served]).toEqual([0.4, 0.8]);
    expect(scenarios.map((row) => row.served)).toEqual([true, true, true, true, false]);
    expect(scenarios.slice(2).map(({ violated }) => violated)).toEqual([
      { "budget cost": expect.closeTo(3) },
      { "budget cost": expect.closeTo(6) },
      { serve: expect.closeTo(3), quota: 0 },
    ]);
  });

  it("name the equality that ties nonlinear recourse", async () => {
    const model = `uncertain d nominal 1; recourse a in [1, 9]; recourse b in [1, 2];
      subject to tie: a^2 == b^2; subject to meet: a >= d; ${historyOf("d", [1, 3])}`;
    const { served, scenarios } = await evaluate(model, { fix: { x: {} } });
    expect(served).toBe(0.5);
    expect(scenarios[1].violated).toEqual({ meet: expect.closeTo(1, 4), tie: 0 });
  });

  it("count by weight, and with no recourse", async () => {
    const model = `var x in [12, 12]; uncertain d nominal 10; minimize cost: d * x; subject to meet: x >= d;
      budget at 125; cover ball(inf); history (w in 1..4) weight w { d = 9 + w; }`;
    const result = await solve(model);
    for (const shares of [result.history, await evaluate(model, { fix: result })])
      expect(shares).toMatchObject({ survived: expect.closeTo(0.1, 9), served: expect.closeTo(0.6, 9) });
  });

  it("are both in the summaries and the table", () => {
    const cwd = folderWith({ "m.irop": hiring("", "let served = hire; report served;") });
    const sentence = /met every constraint in 4 of 5 rows, and also kept to the budget in 2/;
    expect(iropc(["m.irop", "-o", "plan.json"], { cwd }).stdout).toMatch(sentence);
    const { stdout } = iropc(["evaluate", "m.irop", "--fix", "plan.json", "-o", "rows.csv"], { cwd });
    expect(stdout).toMatch(sentence);
    expect(stdout).toMatch(/What leaves no recourse for those\s+rows\s+quota +1\n/);
    const lines = readFileSync(join(cwd, "rows.csv"), "utf8").split("\n");
    expect([lines[0], lines[3]]).toEqual([
      "label,works,cost,violated,served,served (2)",
      "3,0,19,budget cost by 3,3,1",
    ]);
  });
});
