/** Models on which a careless tolerance, box or solver would claim too much. Each answer is derived beside its model. */

import { solve } from "irop";
import { expect, test } from "vitest";
import { expectNear, expectOptimal } from "../support/index.ts";

test.each([
  [
    "a gap far from the nominal scenario: u = 49997 is the first to fail",
    "uncertain u nominal 0; subject to c: (u - 50000)^2 >= 9; cover ball(inf);",
    49997,
  ],
  [
    "a row of tiny terms: 3e-13·u ≤ 9e-13",
    "uncertain u nominal 1; subject to c: 3e-13*u <= 9e-13; subject to d: 1e6*u <= 1e9; cover ball(1);",
    2,
  ],
  [
    "a large row beside it: x may be 2.5",
    "var x >= 0; var y >= 0; uncertain u nominal 2; minimize f: x; subject to c: u <= x; subject to d: 1e12*y + x <= 1e15; budget 0.5; cover ball(2);",
    0.5,
  ],
  [
    "a fixed cost: 5 units of 3 serve 14, and 2 more units 21",
    "var n in [0, 99], integer; uncertain u nominal 14; minimize f: 5e10 + n; subject to c: u <= 3*n; budget 2; cover ball(1);",
    7,
  ],
  [
    "the stability of a knapsack: item 1 (7) beats item 2 (4) until each is off by 3/2, which is 3/√2 in length",
    "set I = 1..2; param v[I] = [7, 4]; var x[I] binary; uncertain c[i in I] nominal v[i]; maximize f: sum(c[i]*x[i] for i in I); subject to w: 3*x[1] + 2*x[2] <= 4; budget 0; cover ball(2); find stability;",
    3 / Math.SQRT2,
  ],
  [
    "a best decision far away: x = 4e11",
    "var x >= 0; uncertain u nominal 0; minimize f: 1e-11*x; subject to c: u <= sqrt(1e-11*x); budget 4; cover ball(inf);",
    2,
  ],
  [
    "a big M: with the switch off nothing flows, and it costs more than the budget",
    "var on binary; var x >= 0; uncertain u nominal 0; minimize f: 10*on; subject to m: x <= 1e9*on; subject to c: u <= 1 + x; budget 5; cover ball(1);",
    1,
  ],
  [
    "a steep power, whose root is 0.1^(1/60)",
    "var x in [0, 1]; uncertain u nominal 0, in [0, 1]; minimize f: x; subject to c: x >= u^60; budget 0.1; cover box;",
    0.1 ** (1 / 60),
  ],
  [
    "recourse in other units: 2e-6·q covers up to 3",
    "uncertain u nominal 1; recourse q in [0, 1.5e6]; subject to c: 2e-6*q >= u; cover ball(2);",
    2,
  ],
])("%s", async (_, model, merit) => expectOptimal(await solve(model), merit));

test("a ray that only nearly improves is not unbounded", async () => {
  // y ≥ x and y ≤ (1 − 1e-8)·x + 1 meet at x = 1e8.
  const result = await solve(
    "var x >= 0; var y; maximize f: x; subject to y >= x; subject to y <= (1 - 1e-8)*x + 1; find nominal;",
  );
  expect(result.status).not.toBe("unbounded");
  expectNear(result.objectives.f.nominal, 1e8);
});

test("a feasible set that lies far out is not infeasible", async () => {
  const result = await solve("var x; minimize f: x; subject to log(x) >= 30; find nominal;");
  expect(result.status).toBe("optimal");
  expectNear(result.objectives.f.nominal, Math.exp(30));
});

test.each(["highs", "glpk", "jslp"])("%s proves a small integer model", async (backend) => {
  const model =
    "var a in [0, 9], integer; var b in [0, 9], integer; uncertain u nominal 0; minimize f: 4*a + 7*b; subject to c: u <= 3*a + 6*b; budget at 19; cover ball(1);";
  // Of all pairs within 19, (1, 2) and (3, 1) both give 15.
  expectOptimal(await solve(model, { backend }), 15);
});

test("a term that no decision changes does not widen a regret", async () => {
  // The regret of x = 0 is u², so a budget of 4 lasts to 2.
  const model = "var x; uncertain u nominal 0; minimize f: (x - u)^2 + 1e8*u; budget 4; cover ball(2); find stability;";
  expectOptimal(await solve(model), 2);
});

test("a curved set may touch the nominal scenario, or have no end", async () => {
  const data = "uncertain a nominal 0; uncertain b nominal 0;";
  // On the disc about (1, 0), −a + b peaks at r·(√2 − 1).
  expectOptimal(
    await solve(`${data} subject to c: b - a <= 1; cover scaled { (a - 1)^2 + b^2 <= 1; }`),
    1 + Math.SQRT2,
  );
  // Above the parabola, a − x·b peaks at 1/(4x), so the cost is least at x = 1/2.
  const result = await solve(
    `${data} var x in [0, 9]; minimize f: x + a - x*b; cover where { b >= a^2; } find robust over cover;`,
  );
  expect(result.certificate.method).toBe("proven");
  expectNear(result.objectives.f.worst, 1);
});

test("a long chain of growth keeps its scale", async () => {
  const model = `var x[1..12] >= 0; uncertain u nominal 1; maximize f: x[12]; subject to x[1] <= u;
    subject to x[i + 1] <= 100*x[i] for i in 1..11; budget 10%; cover ball(inf);`;
  expectOptimal(await solve(model), 0.1);
});

test("an M of 1e9 does not make a model infeasible", async () => {
  // The first plant alone costs 4·50 + 60, so 5% more buys 13/4 more units.
  const model = `set I = 1..3; param unit[I] = [4, 9, 7]; param fixed[I] = [60, 90, 160]; var x[I] >= 0; var y[I] binary;
    subject to x[i] <= 1e9*y[i] for i in I; subject to x[i] <= 80 for i in I; uncertain d nominal 50;
    minimize f: sum(unit[i]*x[i] + fixed[i]*y[i] for i in I); subject to sum(x[i] for i in I) >= d; budget 5%; cover ball(inf);`;
  expectOptimal(await solve(model), 13 / 4);
});
