/** Problems that are convex in another form: geometric and fractional programs, and the chance of one normal constraint. */

import { meritTask, reduce } from "@irop/compiler";
import { evaluator } from "@irop/model";
import { solve, verify } from "irop";
import jStat from "jstat";
import { describe, expect, test } from "vitest";
import { TABLE } from "../../packages/robust/src/strategies/table.ts";
import { expectNear, expectOptimal, forAll } from "../support/index.ts";
import { pointOf } from "../support/inner.ts";
import { dot, listOf, methodsFor, recordUnder, subsetsOf, tableOf, tableWithout, taskOf } from "../support/methods.ts";

describe("a geometric program", () => {
  const box = (bounds, nominal = 8) => `var x[1..3] ${bounds}; uncertain v nominal ${nominal}, scale ${nominal};
    minimize f: x[1] * x[2] + x[2] * x[3] + x[1] * x[3]; subject to holds: v <= x[1] * x[2] * x[3];`;

  test.each([">= 0", "in [1e-6, 1e8]"])("the best box is a cube, with sides %s", async (bounds) => {
    // Its faces cost 3·v^(2/3), so 21% more buys 1.1³ times the volume.
    const result = await solve(`${box(bounds, 8e6)} budget 21%; cover ball(inf);`);
    expectOptimal(result, 0.331, 1e-5);
    expectNear(result.objectives.f.optimum, 12e4);
    expect(result.reductions.map(({ name }) => name)).toContain("geometric-program");
  });

  test.each([1e-7, 1e6])("its optimum is the same with lengths in units of %d", async (unit) => {
    // Faces of weights 1, 2 and 4 round a volume of 8 cost 3·(8·8²)^(1/3).
    const { status, objectives } =
      await solve(`var x[1..3] >= 0; minimize f: x[1] * x[2] + 2 * x[2] * x[3] + 4 * x[1] * x[3];
      subject to ${8 * unit ** 3} <= x[1] * x[2] * x[3]; find nominal;`);
    expect(status).toBe("optimal");
    expectNear(objectives.f.nominal / unit ** 2, 24);
  });

  test("its multipliers are those of the rows as they were written", async () => {
    const { binding } = await solve(`${box(">= 0")} budget 21%; cover ball(inf);`);
    // One more unit of volume is an eighth of the radius.
    expectNear(binding.find(({ constraint }) => constraint === "holds").multiplier, 1 / 8, 1e-3);
  });

  test("it agrees with branch and bound", () =>
    forAll(listOf(5, 1, 4), 4, async ([a, b, c, d, e]) => {
      const task = await taskOf(`var x in [0.1, 10]; var y in [0.1, 10]; uncertain u nominal 1, in [0.5, ${1 + e / 4}];
        minimize f: ${a} * x * y + ${b} / x + y^0.5; subject to u * ${c} / y + x^${d / 2} * y <= 12 * x; find robust;`);
      const [logarithmic, general] = [
        await recordUnder(TABLE, task),
        await recordUnder(tableWithout("geometric-program"), task),
      ];
      expect([logarithmic.reductions[0].name, logarithmic.state, general.state]).toEqual([
        "geometric-program",
        "closed",
        "closed",
      ]);
      expectNear(logarithmic.best.value, general.best.value, 2e-4);
    }));

  test.each([
    ["two terms on the greater side", `${box(">= 0")} subject to 1 <= x[1] + x[2];`],
    ["a decision that may be negative", box("in [-1, 9]")],
    ["a decision that may be 0", `var z >= 0; ${box(">= 0")} subject to z * x[1] <= 1;`],
    ["an integer", box("in [1, 9], integer")],
  ])("it declines %s", async (_, text) => {
    expect(await methodsFor(`${text} find nominal;`)).not.toContain("geometric-program");
  });
});

test("wide bounds do not cost the first plan of a model that is no geometric program", async () => {
  // Problem 104 of Hock and Schittkowski, whose bounds are 0.1 and 10.
  const task = await taskOf(`var x[1..8] in [1e-6, 1e8];
    minimize f: 0.4 * (x[1] / x[7])^0.67 + 0.4 * (x[2] / x[8])^0.67 - x[1] - x[2];
    subject to 0.0588 * x[5] * x[7] + 0.1 * x[1] <= 1; subject to 0.0588 * x[6] * x[8] + 0.1 * x[1] + 0.1 * x[2] <= 1;
    subject to 4 * x[k] / x[k + 2] + 2 * x[k]^-0.71 / x[k + 2] + 0.0588 * x[k]^-1.3 * x[k + 4] <= 1 for k in 3..4; find nominal;`);
  expectNear((await recordUnder(tableOf({ seed: TABLE.seed }), task)).best.value, 3.9511634396 - 10);
});

describe("a ratio", () => {
  const sharpe = (mean, risk = "sqrt(sum(i^2 * w[i]^2 for i in 1..3))") => `param m[1..3] = [${mean}]; var w[1..3] >= 0;
    uncertain mu[i in 1..3] nominal m[i], scale i; maximize f: sum(mu[i] * w[i] for i in 1..3) / ${risk};
    subject to sum(w[i] for i in 1..3) == 1; cover ball(2);`;
  // Errors in proportion to the risks take the radius off the best ratio, which is ‖mean / risk‖.
  const bestOf = (mean) => Math.hypot(...mean.map((entry, k) => entry / (k + 1)));

  test("Dinkelbach's method alone finds and proves the best worst case", () =>
    forAll(listOf(3, 2, 9), 3, async (mean) => {
      const task = await taskOf(`${sharpe(mean)} find robust at 0.5;`);
      const record = await recordUnder(tableWithout("branch-and-bound"), task);
      expect(record.state).toBe("closed");
      expectNear(-record.best.value, bestOf(mean) - 0.5);
    }));

  test("held to a level, its divisor is multiplied out", async () => {
    const result = await solve(`${sharpe([3, 8, 36])} budget 50%;`);
    expectOptimal(result, 13 / 2, 1e-5);
    // A unit of the ratio buys one of the radius.
    expectNear(result.binding[0].multiplier, 1, 1e-3);
    expect(await methodsFor(`${sharpe([3, 8, 36])} budget 50%;`, [-6.5])).toContain("cleared-divisors");
  });

  test.each([
    ["a divisor of either sign", "(w[1] - w[2])"],
    ["an uncertain divisor", "(mu[1]^2 + w[1])"],
  ])("it declines %s", async (_, risk) => {
    expect(await methodsFor(`${sharpe([3, 8, 36], risk)} find robust at 0.5;`)).not.toContain("dinkelbach");
    expect(await methodsFor(`${sharpe([3, 8, 36], risk)} budget 50%;`, [-6.5])).not.toContain("cleared-divisors");
  });
});

describe("the chance of one normal constraint", () => {
  const phi = (z) => jStat.normal.cdf(z, 0, 1);
  const knapsack = (spread, law = "normal(10, s[j])", more = "") => `param s[1..5] = [${spread}]; var x[1..5] binary;
    uncertain c[j in 1..5] ~ ${law}; maximize f: sum(j * x[j] for j in 1..5);
    subject to sum(c[j] * x[j] for j in 1..5) <= 36; ${more} budget at 10; cover any; merit probability;`;

  test("the likeliest knapsack is that of an enumeration", () =>
    forAll(listOf(5, 1, 9), 4, async (spread) => {
      const chances = subsetsOf(5)
        .filter((x) => dot(x, [1, 2, 3, 4, 5]) >= 10)
        .map((x) => phi((36 - 10 * dot(x, x)) / Math.hypot(...spread.map((one, k) => one * x[k]))));
      expectOptimal(await solve(knapsack(spread)), Math.max(...chances), 1e-6);
    }));

  test("a stored result is checked by the same formula", async () => {
    const text = knapsack([1, 2, 3, 4, 5]);
    const result = await solve(text);
    expect((await verify(text, result)).verdict).toBe("proven");
    await expect(verify(text, { ...result, merit: result.merit + 0.01 })).rejects.toThrow(/states a chance/);
  });

  test("a service level is a quantile, with correlated numbers too", async () => {
    const result =
      await solve(`param S[1..2, 1..2] = [[4, 3], [3, 15]]; param m[1..2] = [10, 20]; uncertain d[1..2] ~ mvnormal(m, S);
      var x; minimize f: x; subject to d[1] + d[2] <= x; cover any; merit probability; find robust at 0.95;`);
    expect(result.status).toBe("optimal");
    expectNear(result.objectives.f.worst, 30 + 5 * 1.6448536, 1e-6);
    expectNear(result.chance.works.value, 0.95, 1e-6);
  });

  test.each([
    ["another law", "uniform(10 - s[j], 10 + s[j])", ""],
    ["a range that cuts the law", "normal(10, s[j]), >= 5", ""],
    ["a second constraint", undefined, "subject to c[1] * x[1] <= 12;"],
  ])("it declines %s", async (_, law, more) => {
    expect(await methodsFor(knapsack([1, 2, 3, 4, 5], law, more), [-10])).not.toContain("normal-quantile");
  });
});

test("an ellipse of any orientation that an inequality gives is followed from design to design", async () => {
  // The largest in a parallelogram of area 4 is a sheared circle of area π.
  const text = `uncertain y[1..2] nominal 0, in [-9, 9]; design a in [0.1, 3]; design b in [-2, 2]; design d in [0.1, 3];
    subject to -1 <= y[1] <= 1; subject to -1 <= y[2] - y[1] <= 1;
    cover where { (y[1] / a)^2 + ((y[2] - b * y[1] / a) / d)^2 <= 1; } merit pi * a * d;`;
  const { model } = await taskOf(text);
  const { cover, problem } = reduce(meritTask(model, []));
  const [from, to] = [
    { a: 1, b: 0, d: 1 },
    { a: 2, b: 1, d: 3 },
  ].map((design) => pointOf(problem.variables, design));
  const { at } = cover.followEdge({ coordinates: model.coordinates, values: [0.6, 0.8] }, from);
  expect([...at.values()].map(evaluator(to))).toEqual([expect.closeTo(1.2), expect.closeTo(0.6 + 2.4)]);
  expectOptimal(await solve(text), Math.PI);
});
