/** Each row of the table alone, or after the seed that it needs, on a model with a closed form; and a near miss that it declines. */

import { meritTask } from "@irop/compiler";
import { DEFAULT_GAPS, loadDistributions } from "@irop/model";
import { expect, test } from "vitest";
import { reducedOf } from "../../packages/robust/src/solve/facts.ts";
import { Incumbent } from "../../packages/robust/src/solve/incumbent.ts";
import { Declined } from "../../packages/robust/src/solve/strategy.ts";
import { solveTask, TABLE } from "../../packages/robust/src/strategies/table.ts";
import { modelOf, pointOf, sessionOnClock } from "../support/inner.ts";

const { reformulations, ...phases } = TABLE;
const ROWS = new Map(
  ["probe", "improve", "seed", "restrict", "exact", "settle"].flatMap((phase) =>
    phases[phase].map((row) => [row.name, row]),
  ),
);
const taskOf = async (text) => meritTask(await modelOf(text), []);

/** The record after these rows have run, with no reformulation. `prepare` may put something into it first. */
async function recordAfter(names, text, start, prepare) {
  await loadDistributions();
  const task = await taskOf(text);
  const { session } = await sessionOnClock(task.model, 50);
  const incumbent = new Incumbent(reducedOf(task));
  const options = { gaps: DEFAULT_GAPS, start: pointOf(task.variables, start) };
  const context = { task, incumbent, options, whole: session, subsolve: solveTask };
  prepare?.(incumbent);
  for (const name of names) {
    const match = ROWS.get(name).match(task);
    expect(match).not.toBeInstanceOf(Declined);
    ROWS.get(name).run(context, session, match);
  }
  return incumbent;
}

const U = "uncertain u nominal 0, scale 1;";
const LINEAR = `var x in [0, 4]; ${U} subject to c: u <= x; cover ball(inf);`;
// The radius is (x − 1)/(x + 1).
const FRACTIONAL = `var x in [1, 3]; ${U} subject to c: (x + 1) * u <= x - 1; cover ball(inf);`;
const HUMP = `var x in [-2, 2]; ${U} subject to c: u <= 1 + x^3 - 3*x; cover ball(inf);`;
const WHERE = `design s in [0.1, 9]; ${U} subject to c: u <= 2; cover where { u^4 + u^2 <= s^2; } merit s;`;
const PAIR = "uncertain a nominal 0, scale 1; uncertain b nominal 0, scale 1;";
// The recourse must be a + b, so the radius is x over the dual norm of (1, 1).
const BALANCE = `var x in [0, 4]; ${PAIR} recourse q; subject to e: q == a + b; subject to c: q <= x; cover ball(inf);`;
const ROUND = BALANCE.replace("ball(inf)", "ball(2)");
// A constant rule survives 1, and q = 3u/4 survives 4.
const RULED = `uncertain u nominal 0, scale 1, in [-9, 9]; recourse q in [-3, 3], affine(u); subject to c: -1 <= q - u <= 1; cover ball(inf);`;
// The sum has a variance of 7.
const CORRELATED = `param S[1..2, 1..2] = [[2, 1], [1, 3]]; var x in [0, 4]; uncertain e[1..2] nominal 0, in [-9, 9];
  subject to c: e[1] + e[2] <= x; cover ellipsoid(S);`;
const WHOLE = "var x in [0, 4.5]; uncertain n nominal 0, scale 1, integer; subject to c: n <= x; cover ball(inf);";
const history = (rows) => `history (w in 1..${rows}) { u = w; } cover scenarios;`;
const SHARE = `${U} var x in [0, 6.5]; subject to c: u <= x; ${history(10)}`;
// A window of width 3 holds at most 4 integers, and must hold 0.
const NO_BIG_M = `${U} var x; var k; subject to c: -1.5 <= k * u + x <= 1.5; subject to d: k >= 1; ${history(10)}`;
const LONG = `${U} var x[1..600] in [0, 50.5 / 600]; subject to c: u <= sum(x[i] for i in 1..600); ${history(101)}`;
const PIECES =
  "var x in [0, 2]; uncertain u nominal 0, in [-9, 9]; subject to c: u^2 * (u - 5)^2 <= 36 * x / 2; cover any;";
const NORMAL = "uncertain a ~ normal(0, 1); uncertain b ~ normal(0, 1); merit probability; cover any;";
const UNLISTED = `var x in [-3, 3]; recourse q; ${NORMAL} subject to e: q == a + b; subject to c: x - 4 <= q <= x + 4;`;
const FLAT = `var x in [0, 1]; uncertain a nominal 0, in [-1, 1]; uncertain b nominal 0, in [-1, 1]; subject to c: a == 0; subject to d: b <= x; cover box;`;

const CASES = [
  // The last name is the row under test. Then: the model, the start, the merit, whether it is bounded, and the near miss.
  [["start"], LINEAR, { x: 1 }, 1, false, WHOLE],
  [["start", "one-program"], LINEAR, { x: 1 }, 4, true, FRACTIONAL],
  [["start", "radius-search"], FRACTIONAL, { x: 2 }, 0.5, true, WHERE],
  [["start", "branch-and-bound"], HUMP, { x: 0 }, 3, true, SHARE],
  [["wolfe-dual"], WHERE, { s: 0.1 }, Math.sqrt(20), false, LINEAR],
  [["constant-rules"], RULED, {}, 1, false, LINEAR],
  [["uncut-ranges"], RULED, {}, 4, true, RULED.replace(", in [-9, 9]", "")],
  [["uncut-ranges"], CORRELATED, { x: 0 }, 4 / Math.sqrt(7), true, LINEAR],
  [["rules-with-plan"], BALANCE, { x: 0 }, 2, false, LINEAR],
  [["free-slopes"], ROUND, { x: 0 }, 4 / Math.SQRT2, false, BALANCE],
  [["bisection"], WHOLE, { x: 0 }, 4, true, LINEAR],
  [["replay"], SHARE, { x: 2 }, 0.2, false, LINEAR],
  [["replay", "reweighting"], SHARE, { x: 0 }, 0.6, false, LINEAR],
  [["replay", "scenario-program"], SHARE, { x: 0 }, 0.6, true, LONG],
  [["replay", "hitting-sets"], NO_BIG_M, { k: 1 }, 0.3, true, LONG],
];

test.each(CASES.map((row) => [row[0].at(-1), ...row]))(
  "%s",
  async (name, names, text, start, merit, isBounded, nearMiss) => {
    const { best, state } = await recordAfter(names, text, start);
    expect(-best.value / merit).toBeCloseTo(1, 3);
    expect(state).toBe(isBounded ? "closed" : "open");
    expect(ROWS.get(name).match(await taskOf(nearMiss))).toBeInstanceOf(Declined);
  },
);

test("batches bound a long history by the sum of their bounds", async () => {
  const { best, bound } = await recordAfter(["replay", "batches"], LONG, {});
  expect(-best.value).toBeGreaterThanOrEqual(49 / 101);
  expect(-bound).toBeCloseTo(50 / 101, 2);
  expect(ROWS.get("batches").match(await taskOf(SHARE))).toBeInstanceOf(Declined);
});

const postponing = (values, radius) => (incumbent) => {
  const point = pointOf(incumbent.reduced.problem.variables, values);
  point[incumbent.reduced.cover.radius.index] = radius;
  incumbent.postponed = { point, value: -radius };
};

test("rules-for-candidate proves a candidate's plan as it stands", async () => {
  const { best } = await recordAfter(["rules-for-candidate"], BALANCE, {}, postponing({ x: 3 }, 1.5));
  expect([best.point[0], best.value]).toEqual([3, expect.closeTo(-1.5, 5)]);
});

test("back-off weakens a claim that is too strong until it is proven", async () => {
  const { best } = await recordAfter(["back-off"], LINEAR, {}, postponing({ x: 3 }, 3.05));
  expect(-best.value).toBeCloseTo(0.97 * 3.05, 9);
});

test("zero-volume closes a box that must be flat", async () => {
  expect((await recordAfter(["start"], FLAT, { x: 1 })).state).toBe("open");
  expect((await recordAfter(["start", "zero-volume"], FLAT, { x: 1 })).state).toBe("closed");
});

test("local-search climbs to the widest pieces", async () => {
  // At x = 2, |u·(u − 5)| ≤ 6 holds on [−1, 2] and [3, 6].
  const { answer } = await recordAfter(["local-search"], PIECES, { x: 0.1 });
  expect(answer.point[0]).toBeCloseTo(2, 5);
  expect(ROWS.get("local-search").match(await taskOf(UNLISTED))).toBeInstanceOf(Declined);
});

test("sampled-rows centres a window that only the recourse problem shows", async () => {
  const { answer } = await recordAfter(["sampled-rows"], UNLISTED, { x: 3 });
  expect(Math.abs(answer.point[0])).toBeLessThan(0.1);
  expect(ROWS.get("sampled-rows").match(await taskOf(PIECES))).toBeInstanceOf(Declined);
});

test.each([
  [
    "certain-model",
    "var x in [0, 1]; uncertain u nominal 0, scale 0; subject to c: u <= x; cover box;",
    "ball",
    LINEAR,
  ],
  ["recourse-elimination", BALANCE, "ball", BALANCE.replace("q <= x", "q^3 <= x")],
  ["convex-set", PIECES.replace("* (u - 5)^2", ""), "box", LINEAR],
])("the reformulation %s", async (name, text, kind, nearMiss) => {
  const { apply } = reformulations.find((row) => row.name === name);
  expect(apply(await taskOf(text), "solve").cover.kind).toBe(kind);
  expect(apply(await taskOf(nearMiss), "solve")).toBeInstanceOf(Declined);
});
