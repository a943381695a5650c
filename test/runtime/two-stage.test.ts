import { solve, verify } from "irop";
import { expect, test } from "vitest";
import { expectNear, expectOptimal, tickClockBy } from "../support/index.ts";

/** Every site can serve every town, so only the total counts: 16 towns of 10, and 20% more stock. */
const pooled = (
  cover,
  sites = 14,
  towns = 16,
) => `set S = 1..${sites}; set T = 1..${towns}; var stock[S] in [0, 20]; uncertain d[T] nominal 10;
  recourse f[S, T] >= 0; minimize cost: sum(stock[s] for s in S);
  subject to sum(f[s, t] for s in S) >= d[t] for t in T; subject to sum(f[s, t] for t in T) <= stock[s] for s in S;
  budget 20%; cover ${cover};`;

test.each([
  ["ball(inf)", 2],
  ["ball(1)", 32],
  ["budgeted(2)", 16],
])("pooled stock on %s", async (cover, radius) => expectOptimal(await solve(pooled(cover)), radius));

test("on a round cover a fitted rule proves what cuts cannot", async () => {
  // At a budget of 5% the total may rise by 4.5, which is 1.5·√9, and no demand can then fall below 0.
  tickClockBy(2);
  const model = pooled("ball(2)", 10, 9).replace("20%", "5%");
  const result = await solve(model);
  expect(result.certificate.method).toBe("proven");
  expectNear(result.merit, 1.5, 0.02);
  expect(result.bound).toBeGreaterThan(1.5 - 1e-6);
  expect((await verify(model, result)).verdict).toBe("proven");
});

test("a state that a nonlinear equality fixes is proven to exist", async () => {
  // y + y³ = u has one root, which is at most 2 up to u = 10.
  const result = await solve(
    "uncertain u nominal 3; recourse y in [-5, 2]; subject to c: y + y^3 == u; cover ball(inf);",
  );
  expect(result.certificate.method).toBe("proven");
  expectNear(result.merit, 7, 1e-3);
});

test("a log-mean is passed where it is 0/0", async () => {
  // The log-mean of u and 2 rises with u, and is 2/log(2) at u = 4.
  const model =
    "uncertain u nominal 2.5, in [1, 9]; subject to c: (u - 2)/(log(u) - log(2)) <= 2/log(2); cover ball(inf);";
  expectNear((await solve(model)).merit, 1.5, 1e-4);
});

test("another 0/0 is named, with its place", async () => {
  const { warnings } = await solve("uncertain u nominal 1; subject to c: sin(u)/u >= 0.1; cover ball(inf);");
  expect(warnings.join()).toMatch(/"c" has no value, at u = .*0\/0/);
});

test("a convex block gets its start from duality", async () => {
  // The largest disc in the triangle with legs 3 and 4 has radius 1.
  const model = `uncertain a nominal 1.1; uncertain b nominal 0.9; design p in [0, 4]; design q in [0, 4]; design r in [0.1, 4];
    subject to a >= 0; subject to b >= 0; subject to 3*a + 4*b <= 12;
    cover where { exp((a - p)^2 + (b - q)^2) <= exp(r^2); } merit r;`;
  tickClockBy(10);
  expectNear((await solve(model)).merit, 1, 1e-4);
});

test("among plans of equal worst case, the best at the nominal scenario is chosen", async () => {
  // At u = 1 every x costs 1; at u = 0, x = 1 costs least.
  const { x } = await solve(
    "var x in [0, 1]; uncertain u nominal 0, in [0, 1]; minimize f: 1 - x*(1 - u); find robust;",
  );
  expectNear(x.x, 1);
});

test("a pole far beyond the answer does not cost the bound", async () => {
  const model = `var time in [1, 1e4]; uncertain T nominal 350, scale 5; recourse X in [0, 1]; minimize f: time;
    subject to X == 1 - exp(-1e8 * exp(-8000 / T) * time); subject to X >= 0.9; budget 20%; cover ball(inf);`;
  // A fifth more time makes up for a rate that is 1.2 times as low.
  expectOptimal(await solve(model), (350 - 1 / (1 / 350 + Math.log(1.2) / 8000)) / 5);
});

test("on a round cover free slopes reach a plan that fitted ones do not", async () => {
  tickClockBy(0.1);
  const model = `set I = 1..16; var own[I] >= 0; var pool >= 0; recourse lent[I] >= 0; uncertain d[I] nominal 40, scale 5;
    minimize f: sum(own[i] for i in I) + pool; subject to need[i in I]: own[i] + lent[i] >= d[i];
    subject to sum(lent[i] for i in I) <= pool; budget 10%; cover ball(2);`;
  // With all staff in the pool, the 64 more cover a total error of 5·√16·r.
  expectOptimal(await solve(model), 3.2);
});

test("a state under a large exponential is proven: a diode behind a resistor", async () => {
  const model = `uncertain V nominal 5, scale 5; recourse drop in [0, 1]; recourse I in [0.004, 0.005]; cover ball(inf);
    subject to I == 1e-14 * (exp(drop / 0.02585) - 1); subject to V == 1000 * I + drop;`;
  expectOptimal(await solve(model), (5 - 4 - 0.02585 * Math.log(1 + 0.004 / 1e-14)) / 5);
});
