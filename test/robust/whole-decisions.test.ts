/** The methods for many integer decisions, against enumeration. */

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Declined } from "../../packages/robust/src/solve/strategy.ts";
import { priceSearch } from "../../packages/robust/src/strategies/prices/price-search.ts";
import { pricedRowOf } from "../../packages/robust/src/strategies/prices/priced-row.ts";
import { TABLE } from "../../packages/robust/src/strategies/table.ts";
import { expectNear, forAll } from "../support/index.ts";
import { dot, listOf, methodsFor, recordUnder, subsetsOf, tableOf, taskOf } from "../support/methods.ts";

describe("the search over prices", () => {
  // Whatever the size.
  const PRICES = tableOf({ seed: TABLE.seed, exact: [{ ...priceSearch, match: pricedRowOf }] });
  const WEIGHTS = [3, 5, 2, 7, 4, 6];
  const covering = (
    cost,
    deviation,
    cover,
    kind = "binary",
  ) => `param m[1..6] = [${cost}]; param d[1..6] = [${deviation}];
    param w[1..6] = [${WEIGHTS}]; var x[1..6] ${kind}; uncertain c[e in 1..6] nominal m[e], scale d[e], <= m[e] + 1.5 * d[e];
    minimize f: sum(c[e] * x[e] for e in 1..6); subject to sum(w[e] * x[e] for e in 1..6) >= 13; cover ${cover};`;
  const leastWorst = (cost, deviation, gamma, radius) =>
    Math.min(
      ...subsetsOf(6)
        .filter((x) => dot(x, WEIGHTS) >= 13)
        .map((x) => {
          const [gains, cap] = [deviation.filter((_, k) => x[k]).sort((a, b) => b - a), Math.min(1.5, radius)];
          return gains.reduce(
            (sum, gain, k) => sum + gain * Math.max(0, Math.min(cap, gamma * radius - k * cap)),
            dot(x, cost),
          );
        }),
    );

  test.each([
    ["ball(1)", 1],
    ["budgeted(1.5)", 1.5],
  ])("on %s it finds the best worst case, and the radius of a limit", (cover, gamma) =>
    forAll(fc.tuple(listOf(6, 1, 30), listOf(6, 1, 30)), 4, async ([cost, deviation]) => {
      const text = covering(cost, deviation, cover);
      const robust = await recordUnder(PRICES, await taskOf(`${text} find robust at 2;`));
      expectNear(robust.best.value, leastWorst(cost, deviation, gamma, 2));

      const limit = leastWorst(cost, deviation, gamma, 1.2);
      const start = subsetsOf(6).find((x) => dot(x, WEIGHTS) >= 13 && dot(x, cost) <= limit);
      const names = Object.fromEntries(start.map((value, k) => [`x[${k + 1}]`, value]));
      const inverse = await recordUnder(PRICES, await taskOf(`${text} budget none;`, [limit]), names);
      expectNear(-inverse.best.value, 1.2, 1e-4);
      expect([robust.state, inverse.state]).toEqual(["closed", "closed"]);
    }),
  );

  test.each([
    ["a round cover", covering(WEIGHTS, WEIGHTS, "ball(2)")],
    ["decisions that are not binary", covering(WEIGHTS, WEIGHTS, "ball(1)", "in [0, 2], integer")],
    ["an uncertain constraint", `${covering(WEIGHTS, WEIGHTS, "ball(1)")} subject to c[1] * x[1] <= 9;`],
  ])("it declines %s", async (_, text) => {
    expect(pricedRowOf(await taskOf(`${text} find robust at 2;`))).toBeInstanceOf(Declined);
  });
});

describe("neighbourhood search", () => {
  const packing = (count) => `var put[1..${count}, 1..4] binary; uncertain size[j in 1..${count}] nominal j, scale j;
    subject to sum(put[j, b] for b in 1..4) == 1 for j in 1..${count};
    subject to sum(size[j] * put[j, b] for j in 1..${count}) <= 36 for b in 1..4; cover ball(inf);`;

  test("it improves a plan, and claims no bound", async () => {
    const start = Object.fromEntries(Array.from({ length: 8 }, (_, j) => [`put[${j + 1},1]`, 1]));
    const table = tableOf({ seed: TABLE.seed, polish: TABLE.polish.slice(0, 1) });
    const record = await recordUnder(table, await taskOf(packing(8)), start);
    // Sizes 1 to 8 make four bins of 9, which can grow fourfold. The start, all in one bin, cannot grow at all.
    expect(-record.best.value).toBeGreaterThanOrEqual(36 / 10 - 1 - 1e-9);
    expect(record.bound).toBe(-Infinity);
  });

  test("it declines a few integers", async () => {
    expect(await methodsFor(packing(3))).not.toContain("neighbourhood-search");
  });
});

test("failures that no money makes up for bound a whole radius before any branching", async () => {
  const task = await taskOf(`var hire[1..6] binary; uncertain out[1..6] nominal 0, binary; recourse buy[1..6] >= 0;
    subject to buy[s] <= 10 * s * hire[s] * (1 - out[s]) for s in 1..6; subject to sum(buy[s] for s in 1..6) >= 45; cover ball(1);`);
  const bounds = [];
  const bisection = TABLE.exact.find(({ name }) => name === "bisection");
  const watched = {
    ...bisection,
    run(context, session) {
      const subsolve = (trial, ...rest) =>
        bounds.push([trial.design[0], -context.incumbent.bound]) && context.subsolve(trial, ...rest);
      bisection.run({ ...context, subsolve }, session);
    },
  };
  const exact = TABLE.exact.map((row) => (row === bisection ? watched : row));
  const record = await recordUnder({ ...TABLE, exact }, task, { "hire[6]": 1, "buy[6]": 45 });
  // The three smallest give 60, and the two smallest 30.
  expect(bounds.find(([radius]) => radius === 1)).toEqual([1, 3]);
  expect([record.state, record.best.value]).toEqual(["closed", -3]);
});
