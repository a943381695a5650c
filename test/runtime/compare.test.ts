import { compare, IropError } from "irop";
import { describe, expect, test } from "vitest";
import { expectNear, folderWith } from "../support/index.ts";

const csv = (header, rows) => [header, ...rows.map((row) => row.join())].join("\n");
const weeks = (rows, first = 1) =>
  csv(
    "week,a,b",
    rows.map((row, k) => [first + k, ...row]),
  );

/** Two stocks that cost 1 each, and 220 to spend. The forecasts are both 100. */
const STOCKS = `var x >= 0; var y >= 0; minimize cost: x + y;
  subject to first: x >= a; subject to second: y >= b; budget 10%; cover ball(inf);`;
const MODEL = `uncertain a nominal 100; uncertain b nominal 100; ${STOCKS}`;
const WITH_HISTORY = `${MODEL} history "past.csv";`;

/** The errors have root mean squares of 12 and 4, and no correlation. */
const PAST = [
  [112, 104],
  [88, 104],
  [112, 96],
  [88, 96],
  [112, 96],
  [88, 104],
];
const LATER = [
  [114, 101],
  [100, 107],
];

const refusalOf = async (model, options) => {
  const error = await compare(model, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(IropError);
  return error.message;
};

describe("no test row reaches a solve", () => {
  const plansWith = async (held, options = {}) => {
    const { plans, ...rest } = await compare(WITH_HISTORY, {
      files: { "past.csv": weeks([...PAST, ...held]) },
      ...options,
    });
    return { ...rest, plans, solved: Object.entries(plans).map(([name, { x, merit }]) => [name, x, merit]) };
  };

  test("the last quarter of the history changes the shares, and no plan", async () => {
    const wild = [
      [100, 119],
      [90, 118],
    ];
    const [first, second] = [await plansWith(LATER), await plansWith(wild)];
    expect(Object.keys(first.plans)).toEqual([
      "nominal",
      "flat margin",
      "ball(inf)",
      "deviations",
      "fitted",
      "scenarios",
    ]);
    expect(second.solved).toEqual(first.solved);
    expect(first).toMatchObject({ rows: 2, trainingRows: 6, test: "history", limits: { cost: 220 }, warnings: [] });
    // 20 to spare, in the ratio 12 to 4.
    for (const name of ["deviations", "fitted"]) {
      expectNear(first.plans[name].x.x, 115);
      expectNear(first.plans[name].merit, 1.25);
    }
    expect([first.plans.fitted.served, second.plans.fitted.served]).toEqual([0.5, 0]);
  });

  test("rows of --test that are in the history too are kept from it", async () => {
    const files = { "past.csv": weeks([...PAST, ...LATER]), "test.csv": weeks(LATER, 7) };
    const { plans, trainingRows, warnings } = await compare(WITH_HISTORY, { files, test: "test.csv", cover: "fitted" });
    expectNear(plans.fitted.x.x, 115);
    expect([trainingRows, warnings]).toEqual([6, [expect.stringMatching(/^2 rows of test.csv are in the history/)]]);
    expect(await refusalOf(WITH_HISTORY, { files, test: "past.csv" })).toMatch(/^past.csv: error: .*every row/);
  });

  test("a plan without rules gets them from the history, and not from the test rows", async () => {
    const model = `uncertain a nominal 100; uncertain b nominal 100; var x; recourse y affine(a); minimize cost: x;
      subject to c: y >= b; subject to d: y <= x; budget none; cover scenarios; history "past.csv";`;
    const rulesWith = async (rows) => {
      const files = { "past.csv": weeks(PAST), "test.csv": weeks(rows, 7) };
      return (await compare(model, { files, test: "test.csv", cover: [], plan: { x: { x: 120 } } })).plans["plan 1"]
        .rules;
    };
    const rules = await rulesWith(LATER);
    expect(Object.keys(rules)).toEqual(["y"]);
    expect(await rulesWith([[300, 119]])).toEqual(rules);
  });

  const READS = 'set W = table("past.csv", "week"); param seen[W] = table("past.csv", "week", "a");';
  const MEAN = "param mean = sum(seen[w] for w in W) / card(W);";
  const from = (nominal) => `uncertain a nominal ${nominal}; uncertain b nominal 100; ${STOCKS}`;
  const BLOCK = "history (w in W) { a = seen[w]; b = 100 + w; }";
  test.each([
    ["its file", `${READS} ${MEAN} ${from("mean")} history "past.csv";`, {}, "seen and mean hold"],
    ["its data", `${READS} ${MEAN} ${from("mean")} ${BLOCK}`, {}, "seen and mean hold"],
    [
      "what its data is made from",
      `${READS} param up[w in W] = seen[w] + 1; ${MEAN} ${from("mean")} history (w in W) { a = up[w]; b = 100; }`,
      {},
      "seen and mean hold",
    ],
    ["the test table", `${READS} ${MEAN} ${from("mean")}`, { test: "past.csv" }, "seen and mean hold"],
    ["nothing but the history's own rows", `${READS} ${from(100)} ${BLOCK}`, {}, undefined],
    ["a history that is not tested on", `${READS} ${MEAN} ${from("mean")} ${BLOCK}`, { test: "test.csv" }, undefined],
  ])("a warning names the params that read %s", async (_, model, options, named) => {
    const files = { "past.csv": weeks([...PAST, ...LATER]), "test.csv": weeks([[1e2, 1e2]], 9) };
    const { warnings } = await compare(model, { files, cover: "ball(inf)", ...options });
    expect(warnings).toEqual(named ? [expect.stringMatching(`^Params see every row.*: ${named}`)] : []);
  });

  test("the warning knows a file by any of its names", async () => {
    const directory = folderWith({ "past.csv": weeks([...PAST, ...LATER]) });
    const options = { directory, history: `${directory}/./past.csv`, cover: "ball(inf)" };
    expect((await compare(`${READS} ${MEAN} ${from("mean")}`, options)).warnings).toEqual([
      expect.stringMatching(/^Params/),
    ]);
  });
});

describe("the figures", () => {
  const repeated = (...groups) => groups.flatMap(([count, row]) => Array.from({ length: count }, () => row));
  const onRows = (rows, options, model = MODEL) =>
    compare(model, { files: { "test.csv": weeks(rows) }, test: "test.csv", cover: "ball(inf)", ...options });
  const plan = (name, x, y) => ({ name, x: { x, y } });

  test("the interval is Wilson's", async () => {
    // 81 of 263 is the first example of Newcombe (1998), Statistics in Medicine 17.
    const { plans } = await onRows(repeated([81, [105, 100]], [182, [130, 100]]));
    expect(plans["flat margin"].served).toBe(81 / 263);
    expectNear(plans["flat margin"].low, 0.2553, 2e-4);
    expectNear(plans["flat margin"].high, 0.3662, 2e-4);
    expect(plans.nominal.low).toBe(0);
    expectNear(plans.nominal.high, 1.959964 ** 2 / (263 + 1.959964 ** 2));
  });

  test("sampling error is judged row by row, where the intervals overlap", async () => {
    const rows = (wins, losses) =>
      repeated([20, [100, 100]], [20, [130, 130]], [wins, [114, 100]], [losses, [100, 108]]);
    const clear = await onRows(rows(9, 1), { plan: plan("mine", 115, 105) });
    expect([clear.best.name, clear.next]).toEqual(["mine", "flat margin"]);
    expect(clear.plans["flat margin"].high).toBeGreaterThan(clear.best.low);
    expect(clear.plans["flat margin"].againstBest).toMatchObject({ wins: 1, losses: 9, withinError: false });
    expectNear(clear.plans["flat margin"].againstBest.pValue, (2 * (1 + 10)) / 2 ** 10);
    const close = (await onRows(rows(8, 2), { plan: plan("mine", 115, 105) })).plans["flat margin"].againstBest;
    expectNear(close.pValue, (2 * (1 + 10 + 45)) / 2 ** 10);
    expect(close.withinError).toBe(true);
  });

  test("the best is within the limit, and the cheaper on a tie", async () => {
    const rows = repeated([3, [104, 104]], [1, [114, 114]]);
    const { plans, best } = await onRows(rows, {
      flat: "15%",
      plan: [plan("dear", 109, 109), plan("cheap", 105, 105)],
    });
    expect(plans["flat 15%"]).toMatchObject({ served: 1, survived: 0, withinLimits: false });
    expectNear(plans["flat 15%"].x.x, 115);
    expect(best).toEqual({ name: "cheap", ...plans.cheap });
    expect(best.failures[0]).toEqual({ constraint: "first", rows: 1, share: 0.25, mean: 9, most: 9 });
  });

  test("a large constant in the cost hides no overspend", async () => {
    const model = MODEL.replace("x + y;", "1e9 + x + y;").replace("budget 10%", "budget 20");
    const { plans, best } = await onRows([[114, 114]], { plan: plan("dear", 115, 115) }, model);
    expect([plans.dear.served, plans.dear.withinLimits, best.served]).toEqual([1, false, 0]);
  });

  test("means are weighted and over the rows served, and may keep a limit that some rows pass", async () => {
    const model = `uncertain a nominal 100; uncertain b nominal 100; var x in [0, 120]; recourse y >= 0;
      maximize gain: 300 - y; subject to enough: y >= a; subject to room: y <= x; budget 5%; cover ball(inf);`;
    const files = { "test.csv": "week,a,b,weight\n1,100,1,3\n2,116,1,1\n3,150,1,4" };
    const { plans, limits } = await compare(model, { files, test: "test.csv", plan: { x: { x: 120 } } });
    expect(limits).toEqual({ gain: 190 });
    expect(plans["plan 1"]).toMatchObject({ served: 0.5, survived: 0.375, withinLimits: true });
    expect(plans["plan 1"].objectives.gain).toEqual({ nominal: 200, mean: 196, worst: 184 });
  });

  test("the flat margin is relative, whatever the scales, and a nominal value or a scale of 0 is certain", async () => {
    const model = `uncertain a nominal 150, scale 7; uncertain b nominal 50; uncertain c nominal 0; uncertain d nominal 9, scale 0;
      var x; var y; minimize cost: x + y; subject to first: x >= a + c; subject to second: y >= b + d - 9; budget 10%; cover ball(2);`;
    const { plans } = await compare(model, { files: { "t.csv": "a,b,c\n150,50,16" }, test: "t.csv" });
    expectNear(plans["flat margin"].merit, 0.1);
    expectNear(plans["flat margin"].x.x, 165);
    expect(plans["flat margin"].served).toBe(0);
  });

  test("the model's own cover is the flat margin only with relative scales", async () => {
    const stockOf = async (scale) => {
      const model = `uncertain a nominal 150, scale ${scale}; uncertain b nominal 50, scale 50; ${STOCKS}`;
      return (await onRows(LATER, { cover: [] }, model)).plans["ball(inf)"].x.x;
    };
    expectNear(await stockOf(150), 165);
    expectNear(await stockOf(50), 160);
  });

  test("without a history the plans meet fresh draws", async () => {
    const model = `uncertain a ~ normal(100, 15); uncertain b ~ normal(100, 5); ${STOCKS}`;
    const { plans, rows, test: source } = await compare(model, { timeLimit: 200 });
    expect([Object.keys(plans).slice(2), rows, source]).toEqual([["ball(inf)", "deviations", "any"], 2000, "draws"]);
    // Φ(10/15)·Φ(10/5), within three standard errors.
    expectNear(plans["flat margin"].served, 0.747507 * 0.97725, 0.04);
    expectNear(plans.nominal.served, 0.25, 0.12);
  });
});

describe("a comparison goes on, or says why not", () => {
  const files = { "past.csv": weeks([...PAST, ...LATER]) };

  test("past a cover that is refused, and a margin that no plan meets", async () => {
    const options = { files, cover: ["ellipsoid(Missing)", "deviations"], flat: "90%" };
    const { plans, warnings, best } = await compare(`${WITH_HISTORY} subject to cap: x <= 150;`, options);
    expect(plans["ellipsoid(Missing)"]).toMatchObject({
      status: "error",
      served: null,
      error: expect.stringContaining("Missing"),
    });
    expect(plans["flat 90%"]).toMatchObject({ status: "infeasible", served: null });
    expect(plans.deviations).toMatchObject({ status: "optimal", served: 0.5 });
    expect(best.served).toBe(0.5);
    expect(warnings).toContainEqual(expect.stringMatching(/^There is no plan for ellipsoid\(Missing\)/));
  });

  test("a signal gives the plans so far", async () => {
    const [stop, seen] = [new AbortController(), []];
    const onProgress = ({ plan, step, done, total }) => {
      seen.push(`${done}/${total} ${step} ${plan}`);
      if (plan === "flat margin" && step === "replaying") stop.abort();
    };
    const { plans, best, stopped } = await compare(WITH_HISTORY, { files, signal: stop.signal, onProgress });
    expect(seen.slice(-2)).toEqual(["1/6 solving flat margin", "1/6 replaying flat margin"]);
    expect([stopped, best.name, plans.fitted.status, plans.fitted.served]).toEqual([
      "signal",
      "flat margin",
      "unknown",
      null,
    ]);
  });

  test("one time limit ends all the plans", async () => {
    const { plans, stopped, best } = await compare(WITH_HISTORY, { files, timeLimit: 1e-6 });
    expect([stopped, best, plans.scenarios.stopped]).toEqual(["time", null, "time"]);
  });

  test.each([
    [MODEL, {}, /no scenarios to compare/],
    [MODEL, { files: { "t.csv": "week,a,b\n1,100,100\n2,100,lots" }, test: "t.csv" }, /^t.csv:3:3: error/],
    [WITH_HISTORY, { files, plan: { name: "mine", x: { x: 1 } } }, /^mine: error: .*no value for y/],
    [WITH_HISTORY, { files, plan: { x: { x: -1, y: 1 } } }, /^plan 1: error: .*\bx\b/],
    [WITH_HISTORY, { files, flat: 15 }, /margin of 1500%/],
    [WITH_HISTORY, { files, fix: "nominal" }, /cannot hold the decisions/],
    [WITH_HISTORY, { files, tests: "t.csv" }, /no option "tests"/],
  ])("bad input is refused: %#", async (model, options, message) => {
    expect(await refusalOf(model, options)).toMatch(message);
  });
});
