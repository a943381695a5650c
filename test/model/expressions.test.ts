import {
  add,
  addDown,
  addUp,
  call,
  derivative,
  divide,
  divideDown,
  divideUp,
  eachSecondDerivative,
  evaluate,
  gradientInto,
  isConvex,
  maximum,
  multiply,
  power,
  propertiesOf,
  Ranges,
  subtract,
  Tape,
  variable,
} from "@irop/model";
import fc from "fast-check";
import Interval from "interval-arithmetic";
import * as mathjs from "mathjs";
import { expect, test } from "vitest";

import { forAll } from "../support/index.ts";

const NAMES = ["a", "b"];
const BINARY = { "+": add, "-": subtract, "*": multiply, "/": divide };
const tenths = (min, max) => fc.integer({ min, max }).map((value) => value / 10 + 0.013);

/** One random expression, both as our graph and as text for mathjs. */
const expressions = (functions, hasExtrema) =>
  fc.letrec((tie) => ({
    any: fc.oneof(
      { maxDepth: 3, withCrossShrink: true },
      fc.nat(1).map((index) => ({ expr: variable(index), text: NAMES[index] })),
      fc.tuple(tenths(-30, 30), tie("any")).map(([c, e]) => ({ expr: add(e.expr, c), text: `(${e.text} + (${c}))` })),
      {
        weight: 3,
        arbitrary: fc
          .tuple(fc.constantFrom(...Object.keys(BINARY)), tie("any"), tie("any"))
          .map(([op, l, r]) => ({ expr: BINARY[op](l.expr, r.expr), text: `(${l.text} ${op} ${r.text})` })),
      },
      {
        weight: 3,
        arbitrary: fc
          .tuple(fc.constantFrom(...functions), tie("any"))
          .map(([name, e]) => ({ expr: call(name, e.expr), text: `${name}(${e.text})` })),
      },
      fc
        .tuple(fc.constantFrom(2, 3, -2, 0.5, 1.5), tie("any"))
        .map(([p, e]) => ({ expr: power(e.expr, p), text: `(${e.text})^(${p})` })),
      {
        weight: Number(hasExtrema),
        arbitrary: fc
          .tuple(tie("any"), tie("any"))
          .map(([l, r]) => ({ expr: maximum([l.expr, r.expr]), text: `max(${l.text}, ${r.text})` })),
      },
    ),
  })).any;

const SMOOTH = ["exp", "log", "sin", "cos", "tan", "tanh"];
const math = mathjs.create(mathjs.all, { predictable: true, relTol: 1e-300, absTol: 1e-300 });
const point = fc.tuple(tenths(-30, 30), tenths(-30, 30));
const box = fc.tuple(point, point).map(([p, q]) => ({
  lower: Float64Array.from(p, (value, k) => Math.min(value, q[k])),
  upper: Float64Array.from(p, (value, k) => Math.max(value, q[k])),
}));
const within = ({ lower, upper }, shares) => shares.map((share, k) => lower[k] + share * (upper[k] - lower[k]));
const SHARES = [0, 0.21, 0.5, 0.83, 1].flatMap((s, _, all) => all.map((t) => [s, t]));

/** The value by mathjs, or NaN where some part is undefined or too large to compare. */
function reference(tree, [a, b]) {
  const parts = tree.filter((node) => !node.isSymbolNode);
  try {
    return parts.every((node) => Math.abs(node.evaluate({ a, b })) < 1e4) ? tree.evaluate({ a, b }) : Number.NaN;
  } catch {
    return Number.NaN;
  }
}

test("an enclosure holds every value in its box, and claimed shapes are true", async () => {
  const compared = { finite: 0, convex: 0, concave: 0 };
  await forAll(fc.tuple(expressions([...SMOOTH, "abs"], true), box), 400, async ([{ expr, text }, bounds]) => {
    const tape = new Tape();
    const root = tape.add(expr);
    const [lower, upper] = new Ranges(tape, bounds).forward().of(root);
    const tree = math.parse(text);
    const values = SHARES.map((shares) => reference(tree, within(bounds, shares)));
    for (const value of values.filter(Number.isFinite)) {
      const slack = 1e-9 * (1 + Math.abs(value));
      expect(lower <= value + slack && value - slack <= upper, `${text}: ${value} in [${lower}, ${upper}]`).toBe(true);
      if (upper - lower < Infinity) compared.finite += 1;
    }
    const curvature = propertiesOf(expr, bounds).curvature(() => true);
    const bulge = values[12] - (values[0] + values[24]) / 2;
    if (isConvex(curvature)) expect(bulge > 1e-7, `${text} is convex`).toBe(false);
    if (curvature === "concave") expect(bulge < -1e-7, `${text} is concave`).toBe(false);
    if (curvature in compared && Math.abs(bulge) > 1e-7) compared[curvature] += 1;
  });
  expect(compared.finite).toBeGreaterThan(4000);
  expect(compared.convex).toBeGreaterThan(10);
  expect(compared.concave).toBeGreaterThan(10);
});

test.each(["exp", "log", "sin", "cos", "tanh", "abs"])("%s encloses as interval-arithmetic does", (name) =>
  forAll(box, 100, async (bounds) => {
    fc.pre(name !== "log" || bounds.lower[0] > 0);
    const tape = new Tape();
    const root = tape.add(multiply(call(name, variable(0)), variable(1)));
    const ours = new Ranges(tape, bounds).forward().of(root);
    const [a, b] = [0, 1].map((k) => Interval(bounds.lower[k], bounds.upper[k]));
    const { lo, hi } = Interval.mul(Interval[name](a), b);
    expect(ours[0]).toBeCloseTo(lo, 9);
    expect(ours[1]).toBeCloseTo(hi, 9);
  }),
);

test("rounding goes outward", () => {
  // The exact sum of these two doubles lies strictly between 0.3 and the next double.
  expect(addDown(0.1, 0.2)).toBeLessThanOrEqual(0.3);
  expect(addUp(0.1, 0.2)).toBeGreaterThan(0.3);
  expect(addUp(1, 1e-30)).toBeGreaterThan(1);
  expect(divideDown(1, 3)).toBeLessThan(divideUp(1, 3));
});

test("first and second derivatives agree with mathjs", async () => {
  let compared = 0;
  await forAll(fc.tuple(expressions(SMOOTH, false), point), 200, async ([{ expr, text }, at]) => {
    const tree = math.parse(text);
    const first = math.derivative(tree, "a", { simplify: false });
    const slope = reference(first, at);
    const bend = reference(math.derivative(first, "a", { simplify: false }), at);
    if (![reference(tree, at), slope, bend].every(Number.isFinite)) return;
    const tape = new Tape();
    const [leaf, root] = [tape.leaf(0), tape.add(expr)];
    const values = tape.evaluate(Float64Array.from(at));
    const adjoints = new Float64Array(tape.size);
    gradientInto(tape, values, root, adjoints);
    expect(adjoints[leaf], text).toBeCloseTo(slope, 6);
    expect(evaluate(derivative(expr, 0), Float64Array.from(at)), text).toBeCloseTo(slope, 6);
    let ours = 0;
    adjoints.fill(0)[root] = 1;
    eachSecondDerivative(tape, values, adjoints, (one, other, value) => {
      if (one === leaf && other === leaf) ours += value;
    });
    expect(ours, text).toBeCloseTo(bend, 5);
    compared += 1;
  });
  expect(compared).toBeGreaterThan(80);
});
