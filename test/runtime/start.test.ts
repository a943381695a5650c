import { solve } from "irop";
import { expect, test } from "vitest";
import { expectNear, tickClockBy } from "../support/index.ts";

const STOCK = "var x in [0, 9]; uncertain d nominal 2, scale 1; minimize cost: x; subject to c: x >= d; budget 3;";

test.each([
  ["breaks a row", { x: 1 }, /breaks "c" by 1\b/],
  ["costs too much", { x: 7 }, /breaks "budget cost" by 2\b/],
  ["lies outside its bounds", { x: 12 }, /x cannot be 12, which is outside its bounds/],
])("a start that %s is passed over with the reason", async (_, x, reason) => {
  const { merit, warnings } = await solve(STOCK, { start: { x } });
  expectNear(merit, 3);
  expect(warnings.join()).toMatch(reason);
});

test("a start with no recourse that works names the rows", async () => {
  const model = STOCK.replace("x >= d;", "x + q >= d; subject to e: q <= x / 2;").replace(
    "minimize",
    "recourse q; minimize",
  );
  expect((await solve(model, { start: { x: { x: 1 } } })).warnings.join()).toMatch(
    /no recourse was found that meets "c" and "e"/,
  );
});

test("a plan of another model is refused", () =>
  expect(solve(STOCK, { start: { x: { y: 1 } } })).rejects.toThrow(/has no decision y/));

// A needle at 7.3, which no local search finds, is worth 5 more.
const NEEDLE =
  "var x in [0, 1e4]; uncertain u nominal 0, scale 1, in [-1, 99]; subject to c: u <= 1 + 5 * exp(-1e6 * (x - 7.3)^2);";

test.each([
  ["ball(inf)", 6],
  ["box", 7],
  ["any", 7],
])("a search with next to no time is no worse than its start, under cover %s", async (cover, merit) => {
  tickClockBy(150);
  expectNear((await solve(`${NEEDLE} cover ${cover};`, { start: { x: { x: 7.3 } } })).merit, merit, 1e-4);
});
