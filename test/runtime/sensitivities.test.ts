/** Gains and forecasts come from multipliers. Here they are set beside differences of radii, each from a solve of its own. */

import fc from "fast-check";
import { solve } from "irop";
import { expect, test } from "vitest";
import { forAll } from "../support/index.ts";

const STEP = 1e-3;
const ITEMS = [1, 2, 3];

const portfolio = (gains, spreads, cover, more = "") => `
  param w[1..3] = [1, 1, 1]; param ease = 0; param gain[1..3] = [${gains}]; param spread[1..3] = [${spreads}];
  var x[1..3] >= 0; uncertain r[i in 1..3] nominal gain[i], scale w[i] * spread[i]${more};
  subject to all: x[1] + x[2] + x[3] == 1; subject to floor: sum(r[i] * x[i] for i in 1..3) >= 4 - ease; cover ${cover};`;

async function blameByDifferences(model, names) {
  const logRadius = async (k, step) =>
    Math.log((await solve(model, { gap: 1e-9, data: { w: names.map((_, j) => Math.exp(j === k ? step : 0)) } })).merit);
  const shares = {};
  for (const [k, name] of names.entries())
    shares[name] = ((await logRadius(k, -STEP)) - (await logRadius(k, STEP))) / (2 * STEP);
  return shares;
}

async function expectBlame(model, names) {
  const { forecasts } = await solve(model);
  for (const [name, share] of Object.entries(await blameByDifferences(model, names)))
    expect(forecasts[name] ?? 0, name).toBeCloseTo(share, 2);
}

test.each(["ball(inf)", "ball(2)", "ball(1)", "budgeted(1.5)"])(
  "the blame is −∂ log r / ∂ log scale on %s",
  (cover) => {
    const three = (min, max) => fc.uniqueArray(fc.integer({ min, max }), { minLength: 3, maxLength: 3 });
    return forAll(fc.tuple(three(800, 1200), three(100, 300)), 3, ([gains, spreads]) =>
      expectBlame(
        portfolio(
          gains.map((gain) => gain / 100),
          spreads.map((spread) => spread / 100),
          cover,
        ),
        ITEMS.map((i) => `r[${i}]`),
      ),
    );
  },
);

test.each(["ball(inf)", "ball(2)", "budgeted(1.5)"])(
  "a number at the end of its range bears only what it takes from the others, on %s",
  (cover) =>
    expectBlame(
      `param w[1..2] = [1, 1]; uncertain a nominal 0, scale w[1], <= 1; uncertain b nominal 0, scale w[2]; subject to c: 3 * a + b <= 4.6; cover ${cover};`,
      ["a", "b"],
    ),
);

const PLANTS = (
  unit,
  rows,
) => `param w[1..2] = [1, 1]; var cap >= 0; uncertain demand nominal 10, scale 2 * w[1]; uncertain wind nominal 3, scale w[2];
  recourse gas[1..${rows}] >= 0; minimize cost: 2 * cap; budget at 24; cover ball(inf);
  subject to serve: ${unit} * (sum(gas[k] for k in 1..${rows}) + wind) == ${unit} * demand; subject to size: sum(gas[k] for k in 1..${rows}) <= cap + 1;`;

test.each([
  ["eliminated", PLANTS(1, 1)],
  ["in other units", PLANTS(1000, 1)],
  ["generated", PLANTS(1, 250)],
  ["at the worst corner", PLANTS(1, 250).replace("==", ">=")],
])("with recourse that is %s, gains and blame are those of the closed form", async (_, model) => {
  // 3r = (limit/2 + 1) − 7, so r = 2, at a demand of 14 and a wind of 1. The sizes are 24, 14 and 13.
  const { binding, forecasts } = await solve(model);
  const gains = Object.fromEntries(binding.map(({ constraint, gain }) => [constraint, gain]));
  expect(gains).toMatchObject({
    "budget cost": expect.closeTo(0.24 / 6, 5),
    serve: expect.closeTo(0.14 / 3, 5),
    size: expect.closeTo(0.13 / 3, 5),
  });
  expect(binding[0].constraint).toBe("serve");
  expect(forecasts).toEqual({ demand: expect.closeTo(2 / 3, 5), wind: expect.closeTo(1 / 3, 5) });
});

test("a gain is in the merit, and names the side of a chain", async () => {
  const model =
    "uncertain a nominal 5, scale 1; uncertain b nominal 0, scale 1; subject to c: 20 >= a + b >= 1; cover ball(inf);";
  // r = 2, and the terms are 3, −2 and 1. The area is 4r².
  const [[byRadius], [byVolume]] = await Promise.all(
    ["radius", "volume"].map(async (merit) => (await solve(model, { merit })).binding),
  );
  expect(byRadius).toMatchObject({ constraint: "c", side: "lower", gain: expect.closeTo(0.015, 6) });
  expect(byVolume.gain).toBeCloseTo(16 * 0.015, 3);
});

test("with whole decisions, a cap that the relaxation has too is named", async () => {
  const model = `var n integer, >= 0; var m integer, >= 0; uncertain calls nominal 20, scale 4; minimize cost: n + 2 * m; budget at 99;
    subject to answer: 8 * (n + m) >= calls; subject to desks: n + m <= 4; cover ball(inf);`;
  expect((await solve(model)).binding.map(({ constraint }) => constraint).sort()).toEqual(["answer", "desks"]);
});
