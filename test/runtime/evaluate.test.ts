import fc from "fast-check";
import { evaluate, solve } from "irop";
import { describe, expect, it } from "vitest";
import { expectNear, forAll } from "../support/index.ts";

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
