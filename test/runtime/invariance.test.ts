/** The same model in other units, from other origins, or with a fixed cost, has the same answer. */

import fc from "fast-check";
import { evaluate, solve } from "irop";
import { expect, test } from "vitest";
import { expectOptimal, forAll, tickClockBy } from "../support/index.ts";

const unit = fc.constantFrom(1, 1e-7, 3e-4, 1e3, 7e6);
const origin = fc.constantFrom(0, 0, -500, 20_000);
const disguise = fc.record({
  x: unit,
  u: unit,
  row: unit,
  cost: unit,
  xFrom: origin,
  uFrom: origin,
  fixed: fc.constantFrom(0, 1e9),
});

/** x lies in [0, 10] and u is near 1, once the disguise is taken off. The budget lets x reach 4. */
const written = (rest, { x, u, row, cost, xFrom, uFrom, fixed }) => `
  var raw in [${xFrom * x}, ${(xFrom + 10) * x}];
  uncertain given nominal ${(uFrom + 1) * u}, scale ${u};
  let x = raw / ${x} - ${xFrom};
  let u = given / ${u} - ${uFrom};
  param k = ${row};
  minimize f: ${cost} * (x + ${fixed});
  budget ${3 * cost};
  ${rest}`;

test.each([
  ["a linear row", "subject to c: k*u <= k*x; cover ball(2);", 3],
  ["an uncertain coefficient", "subject to c: k*u*x >= k; cover ball(inf);", 0.75],
  ["a convex row", "subject to c: k*u^2 <= k*x; cover ball(inf);", 1],
  ["a row that is neither convex nor monotone", "subject to c: k*(u - 5)^2 >= k*(4/x)^2; cover ball(inf);", 3],
  ["recourse", "recourse q in [0, x]; subject to c: k*q >= k*u; cover ball(1);", 3],
  ["an integer", "var n in [0, 9], integer; subject to d: n <= x; subject to c: k*u <= k*n; cover ball(1);", 3],
])("the radius of %s does not depend on how it is written", (_, rest, radius) =>
  forAll(disguise, 12, async (own) => expectOptimal(await solve(written(rest, own)), radius)),
);

// Each survives the errors e with e[1] + e[2] ≤ 4.5, in units of k.
const SUMS = {
  "no decision": "subject to t[1] + t[2] <= 2*base + 4.5*k;",
  recourse: "recourse y[1..2]; minimize f: y[1] + y[2]; subject to r[i in 1..2]: y[i] >= t[i]; budget 4.5*k;",
  rules: `var s; recourse y[1..2], affine(t[1], t[2]); minimize f: s; budget 4.5*k;
    subject to r[i in 1..2]: y[i] >= t[i]; subject to y[1] + y[2] <= s;`,
};
const placed = (k, from, attribute = "") =>
  `param k = ${k}; param base = ${from}; uncertain t[1..2] nominal base, scale k${attribute};`;

test.each(Object.keys(SUMS))("tiny terms or a far origin let no further scenario pass, with %s", async (kind) => {
  const history = `param e[1..4, 1..2] = [[1.1, 0.2], [2, 2.5], [2, 2.6], [4, 4]];
    history (w in 1..4) { t[i] = base + k * e[w, i] for i in 1..2; }`;
  for (const model of [placed(1e-9, 0), placed(1, 1e8)].map((data) => `${data} ${history} ${SUMS[kind]}`)) {
    const result = await solve(`${model} cover scenarios;`);
    expectOptimal(result, 0.5);
    const { scenarios } = await evaluate(model, { fix: result });
    expect(scenarios.map(({ works }) => works)).toEqual([true, true, false, false]);
    expect(scenarios.map(({ violated }) => Object.keys(violated).length > 0)).toEqual([false, false, true, true]);
  }
  expectOptimal(await solve(`${placed(1, 1.7e9, ", integer")} ${SUMS[kind]} cover ball(1);`), 4);
});

test("a row whose terms all vanish at the nominal scenario has its size further out", async () => {
  const model = "var s in [0, 100*k^2]; minimize f: s; subject to t[1]^2 + t[2]^2 <= s; budget 8*k^2; cover ball(inf);";
  expectOptimal(await solve(`${placed(1e-9, 0)} ${model}`), 2);
});

test.each([1e-9, 1e-5, 1e6])("nonlinear recourse has the same radius in units of %d", async (k) => {
  tickClockBy(1);
  const model = `var s in [0, 100*k^2]; recourse y in [0, 20*k]; minimize f: s; budget 8*k^2; cover ball(2);
    subject to y >= t[1] + t[2]; subject to y^2 <= s;`;
  expectOptimal(await solve(`${placed(k, 0)} ${model}`), 2);
});
