import { Ranges } from "@irop/model";
import { Trials } from "@irop/optimise";
import { Relaxation, TapedProblem } from "@irop/relaxation";
import fc from "fast-check";
import { expect, test } from "vitest";
import { startFor } from "../../packages/optimise/src/global/cutting.ts";
import { expectNear, forAll } from "../support/index.ts";
import { indexOf, modelOf, sessionOnClock } from "../support/inner.ts";

const share = fc.integer({ min: 0, max: 1000 }).map((value) => value / 1000);
const pair = fc.tuple(share, share);

/** By how much the columns miss their bounds, or the rows that come after the problem's own. */
function missOf(relaxation, columns) {
  const { lp } = relaxation;
  let miss = Math.max(...columns.map((value, k) => Math.max(lp.lower[k] - value, value - lp.upper[k])));
  for (let row = relaxation.taped.roots.length; row < lp.rowCount; row += 1) {
    let [activity, size] = [0, 1];
    for (let at = lp.starts[row]; at < lp.starts[row + 1]; at += 1) {
      activity += lp.values[at] * columns[lp.indices[at]];
      size += Math.abs(lp.values[at] * columns[lp.indices[at]]);
    }
    miss = Math.max(miss, (lp.rowLower[row] - activity) / size, (activity - lp.rowUpper[row]) / size);
  }
  return miss;
}

const WITH_TANGENTS = ["x^2 - y^3", "y^0.7 + y^-2", "log(y) + sqrt(y)", "y * log(y)"];

test.each([
  ...WITH_TANGENTS,
  "x * y",
  "x / y",
  "x^3",
  "exp(x) * y",
  "sin(3 * x) + cos(x * y)",
  "abs(x - 1)",
  "max(x, y, 1) + min(x, -y)",
])("the envelopes and the cuts of %s keep every true point, and cut off false ones", async (term) => {
  const { variables, constraints } = await modelOf(
    `var x in [-3, 4]; var y in [0.05, 6]; var z; subject to c: ${term} == z; find nominal;`,
  );
  const taped = new TapedProblem({ variables, rows: [...constraints], objective: { op: "constant", value: 0 } });
  const cutOff = { envelopes: 0, cuts: 0 };
  await forAll(fc.tuple(pair, pair, pair, pair), 60, async ([xEnds, yEnds, cutAt, tryAt]) => {
    const bounds = { lower: variables.lower.slice(), upper: variables.upper.slice() };
    for (const [k, ends] of [xEnds, yEnds].entries()) {
      const at = (part) => variables.lower[k] + part * (variables.upper[k] - variables.lower[k]);
      [bounds.lower[k], bounds.upper[k]] = [at(Math.min(...ends)), at(Math.max(...ends))];
    }
    const inside = (parts) =>
      Float64Array.from([...parts.map((part, k) => bounds.lower[k] + part * (bounds.upper[k] - bounds.lower[k])), 0]);
    const ranges = new Ranges(taped.tape, bounds).forward();
    const cuts = new Relaxation(taped, ranges).tangentsAt(inside(cutAt));
    const [plain, cut] = [[], cuts].map((own) => new Relaxation(taped, ranges, { cuts: own }));
    expect(missOf(cut, startFor(cut, inside(tryAt)))).toBeLessThan(1e-9);
    // The terms at their values in another point of the box.
    const falsified = (relaxation) =>
      startFor(relaxation, inside(tryAt)).map((value, k) => (k < 2 ? inside(cutAt)[k] : value));
    const [before, after] = [plain, cut].map((relaxation) => missOf(relaxation, falsified(relaxation)));
    if (before > 1e-6) cutOff.envelopes += 1;
    if (after > Math.max(before, 0) + 1e-6) cutOff.cuts += 1;
  });
  expect(cutOff.envelopes).toBeGreaterThan(40);
  if (WITH_TANGENTS.includes(term)) expect(cutOff.cuts).toBeGreaterThan(2);
});

/** The model's rows and objective as they stand, and a session to solve their relaxations in. */
async function tapedOf(text) {
  const model = await modelOf(`${text} find nominal;`);
  const { variables, constraints, objectives } = model;
  const taped = new TapedProblem({ variables, rows: [...constraints], objective: objectives[0].body });
  return { taped, variables, ...(await sessionOnClock(model, 50)) };
}

test("a long norm that one solution has for nothing is charged in the next", async () => {
  const { taped, session } = await tapedOf(
    "set I = 1..2500; var x[I] >= 0; minimize f: sqrt(sum(x[i]^2 for i in I)); subject to c: sum(x[i] for i in I) == 1;",
  );
  const first = new Relaxation(taped, taped.plainRanges());
  const free = session.solveLinear(first.lp);
  expect(free.value).toBe(0);
  const second = new Relaxation(taped, taped.plainRanges(), { cuts: first.separate(free.x) });
  expectNear(session.solveLinear(second.lp).value, 1 / 50);
  // In later rounds the floor is left out.
  const cuts = first.separate(free.x).map((cut) => ({ ...cut, bundle: { ...cut.bundle, rounds: 9 } }));
  expect(new Relaxation(taped, taped.plainRanges(), { cuts }).lp.rowCount).toBe(second.lp.rowCount - 1);
});

test("a radius far beyond the answer is ruled out with no cuts, and one near it is cut", async () => {
  // The radius is 1/√3.2 = 0.56, and the first relaxation puts it at 0.60.
  const { taped, variables, session } = await tapedOf(
    `var x >= 0; var y >= 0; var r >= 0; minimize f: -r; subject to x + y == 2;
    subject to c: r * sqrt(x^2 + (2 * y)^2) <= 1;`,
  );
  const trials = () => new Trials(taped, indexOf(variables, "r"), session, { isLinear: true });
  const at = (radius) => trials().run(radius, Float64Array.of(1, 1, 0), 1, "relaxed");
  expect(at(5)).toMatchObject({ verdict: "beyond", refined: false });
  expect(at(0.7)).toMatchObject({ verdict: "beyond", refined: true });
});
