import { dualBound, LinearProgram, provesInfeasible } from "@irop/model";
import fc from "fast-check";
import { solve } from "irop";
import { expect, test } from "vitest";
import { forAll, tickClockBy } from "../support/index.ts";

function program(columns, rows) {
  const lp = new LinearProgram();
  for (const [cost, lower, upper] of columns) lp.cost[lp.addColumn(lower, upper)] = cost;
  for (const [weights, lower, upper] of rows) lp.addRow(weights.entries(), lower, upper);
  return lp;
}

test("a faint slope on a column with no bound proves nothing", () => {
  // x ≥ 1 − 1e-13·y can be met with x = 0.
  const lp = program(
    [
      [0, 0, 0],
      [0, 0, Infinity],
    ],
    [[[1, 1e-13], 1, Infinity]],
  );
  expect(provesInfeasible(lp, [1], [0, 0])).toBe(false);
  lp.addRow([[1, 1]], -Infinity, 1e6);
  expect(provesInfeasible(lp, [1, 0], [0, 0])).toBe(true);
});

test("multipliers that are a little off are repaired", () => {
  // min x + y over x + 2y ≥ 4 and 3x + y ≥ 7 is 3, with multipliers 0.4 and 0.2.
  const lp = program(
    [
      [1, -Infinity, Infinity],
      [1, 0, Infinity],
    ],
    [
      [[1, 2], 4, Infinity],
      [[3, 1], 7, Infinity],
    ],
  );
  const { bound } = dualBound(lp, [0.4 + 1e-9, 0.2 + 2e-9], [2, 1]);
  expect(bound).toBeLessThanOrEqual(3 + 1e-11);
  expect(bound).toBeGreaterThan(3 - 1e-7);
});

const NAMES = ["a", "b", "c", "d"];
const monomial = fc.array(fc.constantFrom(-1, 0, 0, 0.5, 1, 2), { minLength: 4, maxLength: 4 });
const designs = fc.record({
  plan: fc.array(fc.integer({ min: -4, max: 7 }), { minLength: 4, maxLength: 4 }),
  rows: fc.array(fc.tuple(monomial, monomial, monomial), { minLength: 2, maxLength: 4 }),
  below: fc.integer({ min: 1, max: 9 }),
  above: fc.constantFrom(1, 5, Infinity),
});

test("no bounds round a known plan give infeasible, or a bound that the plan beats", async () => {
  tickClockBy(100);
  let bounded = 0;
  await forAll(designs, 16, async ({ plan, rows, below, above }) => {
    const values = plan.map((power) => 3 * 10 ** power);
    /** The product of powers that has this value at the plan. */
    const term = (powers, value) => {
      const there = powers.reduce((product, power, k) => product * values[k] ** power, 1);
      return [value / there, ...powers.flatMap((power, k) => (power ? `${NAMES[k]}^(${power})` : []))].join(" * ");
    };
    const model = [
      ...NAMES.map((name, k) => `var ${name} in [${values[k] / 10 ** below}, ${values[k] * 10 ** above}];`),
      ...rows.map(
        ([first, second, third]) => `subject to ${term(first, 0.5)} + ${term(second, 0.4)} <= ${term(third, 1)};`,
      ),
      `minimize f: ${term([1, 0, 0, 0], 300)} + ${term([0, -1, 1, 0], 100)}; find nominal;`,
    ].join("\n");
    const result = await solve(model.replaceAll("Infinity", "inf"));
    expect(result.status).not.toBe("infeasible");
    expect(result.objectives.f.bound ?? 0).toBeLessThanOrEqual(400 * (1 + 1e-6));
    if (result.objectives.f.bound > 0) bounded += 1;
  });
  expect(bounded).toBeGreaterThan(8);
});

test("a bound is proven where one column needs a derived bound, and another a repaired multiplier", () => {
  // min y − x/1000 with x ≤ 1 and y ≥ 1. No multiplier touches x, and nothing bounds y from above.
  const lp = program(
    [
      [-1e-3, 0, Infinity],
      [1, -Infinity, Infinity],
    ],
    [
      [[1, 0], -Infinity, 1],
      [[0, 1], 1, Infinity],
    ],
  );
  expect(dualBound(lp, [0, 1 + 1e-9], [1, 1]).bound).toBeCloseTo(0.999, 8);
});
