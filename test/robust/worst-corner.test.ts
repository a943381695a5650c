import { meritTask } from "@irop/compiler";
import { DEFAULT_GAPS } from "@irop/model";
import fc from "fast-check";
import { solve } from "irop";
import { expect, test } from "vitest";
import { worstCorner } from "../../packages/robust/src/reformulations/worst-corner.ts";
import { solverFor } from "../../packages/robust/src/solve/solve.ts";
import { Declined } from "../../packages/robust/src/solve/strategy.ts";
import { TABLE } from "../../packages/robust/src/strategies/table.ts";
import { expectNear, expectOptimal, forAll } from "../support/index.ts";
import { modelOf, pointOf, sessionOnClock } from "../support/inner.ts";

const HEAD = "var cap in [0, 20]; uncertain load nominal 1, scale 1; uncertain price nominal 1, scale 2;";

test("a long horizon with an uncertain price has the radius of its corner", async () => {
  // With a capacity of 1 + r, the cost is (1 + r)·(100 + 300·(1 + 2r)), which is 1,050 at r = 1/2. Today's plan has no slack.
  const result = await solve(`${HEAD} recourse buy[1..300] in [0, cap];
    minimize cost: 100 * cap + sum(price * buy[h] for h in 1..300); subject to c[h in 1..300]: buy[h] >= load; budget 650;`);
  expectOptimal(result, 0.5);
  expect(result.reductions[0].name).toBe("worst-corner");
  expectNear(result.objectives.cost.nominal, 450);
  expect(result.nominalPlan.merit).toBe(0);
});

test("it agrees with column-and-constraint generation", () => {
  const weights = fc.array(fc.integer({ min: 1, max: 5 }), { minLength: 5, maxLength: 5 });
  return forAll(weights, 8, async ([a, b, c, d, e]) => {
    const model =
      await modelOf(`${HEAD} uncertain sun nominal 2, scale 1, in [0, 9]; recourse buy[1..2] >= 0; recourse moved in [0, 1];
      minimize cost: cap + price * buy[1] + ${a} * buy[2];
      subject to first: buy[1] + sun - moved >= ${b} * load; subject to second: buy[2] + 0.9 * moved + sun / ${c} >= ${d} * load;
      subject to line: buy[1] + buy[2] <= cap; budget none; cover ball(inf);`);
    const task = meritTask(model, [45 + 5 * e]);
    const start = pointOf(task.variables, { cap: 10, "buy[1]": 5, "buy[2]": 5 });
    const [corner, general] = await Promise.all(
      [[worstCorner], []].map(async (reformulations) =>
        solverFor({ ...TABLE, reformulations })(task, (await sessionOnClock(model, 50)).session, {
          gaps: DEFAULT_GAPS,
          start,
        }),
      ),
    );
    expect([corner.reductions[0].name, corner.state, general.state]).toEqual(["worst-corner", "closed", "closed"]);
    expect(corner.best.value / general.best.value).toBeCloseTo(1, 3);
  });
});

test.each([
  ["an equality", "subject to buy == load; cover ball(inf);"],
  ["a number that harms both ways", "subject to load <= buy <= load + 1; cover ball(inf);"],
  ["a price on recourse of either sign", "recourse trade; subject to price * trade + load <= buy; cover ball(inf);"],
  ["a round cover", "subject to load + price <= buy; cover ball(2);"],
  ["a tight budget of deviations", "subject to load + price <= buy; cover budgeted(1.5);"],
])("it declines %s", async (_, rest) => {
  const task = meritTask(await modelOf(`${HEAD} recourse buy in [0, cap]; ${rest}`), []);
  expect(worstCorner.apply(task, "solve")).toBeInstanceOf(Declined);
});
