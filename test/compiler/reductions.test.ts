import { eliminateRecourse, meritTask, reduce, rulesAt, wideningPatterns, withRules } from "@irop/compiler";
import { evaluate, nameOf, printRow } from "@irop/model";
import { Units } from "@irop/optimise";
import fc from "fast-check";
import { expect, test } from "vitest";
import { expectNear, forAll } from "../support/index.ts";
import { greatestOf, indexOf, modelOf, pointOf } from "../support/inner.ts";

const taskOf = async (text) => meritTask(await modelOf(text), []);
const between = (min, max) => fc.integer({ min: 100 * min, max: 100 * max }).map((value) => value / 100);
const TWO = "var x in [-2, 2]; var y in [-2, 2]; uncertain a nominal 1; uncertain b nominal 0, scale 2;";

// Each row comes with its worst case, worked out by hand.
test.each([
  ["support-function", "ball(inf)", "a*x + b*y", (x, y, r) => x + r * (Math.abs(x) + 2 * Math.abs(y))],
  ["support-function", "ball(2)", "a*x + b*y", (x, y, r) => x + r * Math.hypot(x, 2 * y)],
  ["support-function", "ball(1)", "a*x + b*y", (x, y, r) => x + r * Math.max(Math.abs(x), 2 * Math.abs(y))],
  ["argmax-elimination", "ball(inf)", "exp(a) + exp(-b) + x*y", (x, y, r) => Math.exp(1 + r) + Math.exp(2 * r) + x * y],
  [
    "vertices",
    "ball(inf)",
    "(a - x)^2 + (b - y)^2",
    (x, y, r) => (Math.abs(1 - x) + r) ** 2 + (Math.abs(y) + 2 * r) ** 2,
  ],
  ["vertices", "ball(1)", "(a + b - x)^2 + y", (x, y, r) => (Math.abs(1 - x) + 2 * r) ** 2 + y],
])("%s on %s turns %s into its worst case", async (name, cover, row, worst) => {
  const { problem, reductions, open } = reduce(await taskOf(`${TWO} subject to c: ${row} <= 0; cover ${cover};`));
  expect([reductions.map((step) => step.name), open]).toEqual([[name], []]);
  await forAll(fc.tuple(between(-2, 2), between(-2, 2), between(0, 3)), 50, async ([x, y, radius]) =>
    expectNear(greatestOf(problem.rows, pointOf(problem.variables, { x, y, radius })), worst(x, y, radius), 1e-12),
  );
});

test("a row that no reduction fits stays open, at the nominal scenario", async () => {
  const { problem, reductions, open } = reduce(await taskOf(`${TWO} subject to c: sin(a*x) + b <= y; cover ball(2);`));
  expect([open, reductions.map(({ guarantee }) => guarantee)]).toEqual([[0], ["relaxed"]]);
  expectNear(greatestOf(problem.rows, pointOf(problem.variables, { x: 2, y: 1, radius: 5 })), Math.sin(2) - 1);
});

const SUPPLY = `var x >= 0; uncertain d nominal 3; recourse p in [0, x]; recourse q in [0, 2];
  subject to meet: p + q == d; cover ball(inf);`;

test("elimination leaves just the scenarios that some recourse survives", async () => {
  const task = eliminateRecourse(await taskOf(SUPPLY));
  expect(task.rows.map((row) => printRow(row, (index) => nameOf(task.variables, index))).join()).not.toMatch(
    /\b[pq]\b/,
  );
  await forAll(fc.tuple(between(0, 5), between(-2, 9)), 200, async ([x, d]) => {
    expect(greatestOf(task.rows, pointOf(task.variables, { x, d })) <= 1e-12).toBe(d >= 0 && d <= x + 2 + 1e-12);
  });
});

test("rules stand in for the recourse, and its bounds become rows", async () => {
  const before = await taskOf(SUPPLY);
  const [p, q, d] = ["p", "q", "d"].map((name) => indexOf(before.variables, name));
  const after = withRules(before, wideningPatterns(before.rows, [p, q], [d], 10)[0]);
  const chosen = { x: 4, p: 2, "p.per.d": 0.75, q: 1, "q.per.d": 0.25 };
  const at = (demand) => pointOf(after.variables, { ...chosen, d: demand });
  expect([p, q].map((index) => evaluate(rulesAt(after.rules, after.variables, at(0)).get(index), at(5)))).toEqual([
    3.5, 1.5,
  ]);
  // p = 2 + 0.75·(d − 3) stays in [0, 4] from 1/3 to 17/3, and q in [0, 2] from −1 to 7.
  expect([0.3, 0.4, 5.6, 5.7].map((demand) => greatestOf(after.rows, at(demand)) <= 1e-12)).toEqual([
    false,
    true,
    true,
    false,
  ]);
});

test("units bring a problem near 1, and their inverse brings it back", async () => {
  const model = await modelOf(`var big in [0, 9e9]; var small in [0, 1e-8]; var far in [1e9, 1e9 + 10];
    subject to c: 1e-3*big + 1e14*small + 1e5*(far - 1e9)^2 <= 5e6; minimize f: 7e12 - big - 1e17*small; find nominal;`);
  const problem = { variables: model.variables, rows: [...model.constraints], objective: model.objectives[0].body };
  const units = new Units(problem);
  const { lower, upper } = units.problem.variables;
  for (const index of [0, 1, 2]) expect([lower[index], Math.abs(Math.log10(upper[index])) < 4.5]).toEqual([0, true]);
  await forAll(fc.tuple(between(0, 1), between(0, 1), between(0, 1)), 50, async ([a, b, c]) => {
    const point = pointOf(model.variables, { big: 9e9 * a, small: 1e-8 * b, far: 1e9 + 10 * c });
    const inner = units.pointInUnits(point);
    expect(units.restored(inner)).toEqual(point);
    expectNear(units.rowUnits[0] * greatestOf(units.problem.rows, inner), greatestOf(problem.rows, point), 1e-9);
    const objective = units.offset + units.objectiveUnit * evaluate(units.problem.objective, inner);
    expectNear(objective, evaluate(problem.objective, point), 1e-14);
  });
});
