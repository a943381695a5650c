import fc from "fast-check";
import { compare, evaluate, ModelBuilder, solve, verify } from "irop";
import { describe, expect, test } from "vitest";
import { expectNear, expectOptimal, folderWith, forAll, iropc, refusal } from "../support/index.ts";
import { dot, listOf } from "../support/methods.ts";

const TOP = 20;
const sum = (values) => values.reduce((total, value) => total + value, 0);

/** Two demands from 0 to 20, with scales of 1 and 2. */
const pastOf = ({ rows, times }, ranges = `, in [0, ${TOP}]`) => `set S = 1..${rows.length};
  param past[S, 1..2] = ${JSON.stringify(rows)}; param times[S] = [${times}];
  uncertain d[i in 1..2] nominal 10, scale i${ranges};
  history (s in S) weight times[s] { d[i] = past[s, i] for i in 1..2; }`;

const histories = fc.integer({ min: 2, max: 5 }).chain((count) =>
  fc.record({
    rows: fc.array(listOf(2, 0, TOP), { minLength: count, maxLength: count }),
    times: listOf(count, 1, 4),
  }),
);

const meanOf = ({ rows, times }, value) => dot(rows.map(value), times) / sum(times);

/** With whole weights, each row is so many equal ones. The tail is the highest quarter of four times as many. */
function highestQuarter({ rows, times }, value) {
  const values = rows.flatMap((row, s) => Array(4 * times[s]).fill(value(row))).sort((a, b) => b - a);
  return sum(values.slice(0, sum(times))) / sum(times);
}

const lossAt = (order) => (demand) => sum(demand.map((d, i) => Math.max(order[i] - d, 3 * (d - order[i]))));
const BY_MAXIMA = "var x[1..2] in [0, 20]; let loss = sum(max(x[i] - d[i], 3 * (d[i] - x[i])) for i in 1..2);";
const BY_RECOURSE = `var x[1..2] in [0, 20]; recourse over[1..2] >= 0; recourse short[1..2] >= 0;
  subject to meet[i in 1..2]: x[i] - over[i] + short[i] == d[i]; let loss = sum(over[i] + 3 * short[i] for i in 1..2);`;
const held = (order) => `fix x[1] = ${order[0]}; fix x[2] = ${order[1]};`;
const losses = fc.constantFrom(BY_MAXIMA, BY_RECOURSE);

async function costOf(text, cover, radius) {
  const { status, objectives } = await solve(text, { cover, find: `robust at ${radius}` });
  expect(status).toBe("optimal");
  return objectives.cost;
}

async function saidOf(text, options) {
  const { message, hint, line } = await refusal(text, options);
  expect(line).toBeGreaterThan(0);
  return `${message} ${hint}`;
}

const SMALL = {
  rows: [
    [4, 10],
    [8, 6],
    [12, 14],
    [16, 10],
  ],
  times: [1, 1, 1, 1],
};

describe("on the history as it is", () => {
  test("radius 0 is the sample average, under every cover", async () => {
    const covers = fc.constantFrom("ball(2)", "ball(1) around history", "wasserstein(1)", "wasserstein(inf)");
    await forAll(fc.tuple(histories, listOf(2, 0, TOP), losses, covers), 12, async ([past, order, loss, cover]) => {
      const text = `${pastOf(past)} ${loss} ${held(order)} minimize cost: 7 + expected(loss) + 2 * cvar(0.75, loss + 1) + nominal(loss) / 2;`;
      const { nominal, worst } = await costOf(text, cover, 0);
      const value =
        9 + meanOf(past, lossAt(order)) + 2 * highestQuarter(past, lossAt(order)) + lossAt(order)([10, 10]) / 2;
      expectNear(nominal, value);
      expectNear(worst, value);
    });
  });

  test("two stages agree with the extensive form, with whole recourse too", async () => {
    await forAll(
      fc.tuple(histories, fc.constantFrom("", ", integer"), fc.integer({ min: 0, max: 3 })),
      8,
      async ([past, kind, most]) => {
        const averaged = `${pastOf(past)} var size >= 0; recourse own[1..2] >= 0; recourse vans[1..2] >= 0${kind};
        minimize cost: 3 * size + expected(sum(own[i] + 17 * vans[i] for i in 1..2));
        subject to own[1] + own[2] <= size; subject to own[i] + 3 * vans[i] >= d[i] for i in 1..2;
        subject to expected(vans[1] + vans[2]) <= ${most}; find nominal;`;
        const mean = (term) => `sum(times[s] * (${term}) for s in S, i in 1..2) / ${sum(past.times)}`;
        const extensive = `${pastOf(past)} var size >= 0; var own[S, 1..2] >= 0; var vans[S, 1..2] >= 0${kind};
        minimize cost: 3 * size + ${mean("own[s, i] + 17 * vans[s, i]")};
        subject to own[s, 1] + own[s, 2] <= size for s in S; subject to own[s, i] + 3 * vans[s, i] >= past[s, i] for s in S, i in 1..2;
        subject to ${mean("vans[s, i]")} <= ${most}; find nominal;`;
        const [own, other] = [await solve(averaged), await solve(extensive)];
        expect(Object.keys(own.x)).toEqual(["size"]);
        expectNear(own.objectives.cost.nominal, other.objectives.cost.nominal, 2e-4);
      },
    );
  });

  test("a budget on the mean buys a radius for the constraints", async () => {
    const text = `${pastOf(SMALL, "")} var size >= 0; recourse use >= 0; subject to use <= size; subject to use >= d[1];
      minimize cost: 2 * size + expected(use); budget 6; cover ball(inf);`;
    const result = await solve(text);
    expectOptimal(result, 16 + 3 - 10);
    expectNear(result.objectives.cost.optimum, 42);
    expectNear(result.nominalPlan.merit, 6);
    expect(result.certificate.bound).toBe("checked");
  });

  test("a rule keeps its coefficients, and its constraints, in every row", async () => {
    const text = `${pastOf(SMALL)} recourse buy >= 0, affine(d[1]); subject to buy >= d[1] - 8; minimize cost: expected(buy); find nominal;`;
    const result = await solve(text);
    expectNear(result.objectives.cost.nominal, 4);
    expectNear(result.rules.buy.slopes["d[1]"], 2 / 3);
    expect((await verify(text, result)).verdict).toBe("proven");
  });
});

describe("around the history", () => {
  test("each row moves to its worst corner, inside the ranges", async () => {
    const cases = fc.tuple(histories, listOf(2, 0, TOP), losses, fc.integer({ min: 1, max: 8 }));
    await forAll(cases, 8, async ([past, order, loss, radius]) => {
      const ends = (value, i) => [-1, 1].map((side) => Math.min(TOP, Math.max(0, value + side * radius * (i + 1))));
      const worstNear = ([a, b]) =>
        Math.max(...ends(a, 0).flatMap((p) => ends(b, 1).map((q) => lossAt(order)([p, q]))));
      const text = `${pastOf(past)} ${loss} ${held(order)} minimize cost: expected(loss) + cvar(0.75, loss);`;
      const { nominal, worst } = await costOf(text, "ball(inf) around history", radius);
      expectNear(worst, meanOf(past, worstNear) + highestQuarter(past, worstNear));
      expectNear(nominal, meanOf(past, lossAt(order)) + highestQuarter(past, lossAt(order)));
    });
  });

  test.each([
    ["ball(2)", Math.sqrt(5)],
    ["ball(1)", 2],
    ["budgeted(1.5)", 2.5],
  ])("a constraint holds near every row, under %s", async (ball, rise) => {
    const text = `${pastOf(SMALL, "")} var x; subject to serve: x >= d[1] + d[2]; minimize cost: x; budget 1; cover ${ball} around history;`;
    const result = await solve(text);
    expectOptimal(result, 1 / rise);
    expectNear(result.objectives.cost.optimum, 26);
    expect(result.binding.map(({ constraint }) => constraint).sort()).toEqual(["budget cost", "serve"]);
    expect(await verify(text, result)).toMatchObject({ verdict: "proven", bound: "checked" });
    expect(await verify(text, { ...result, cover: { ...result.cover, radius: 1.1 / rise } })).toMatchObject({
      verdict: "refuted",
      constraint: "serve",
    });
  });

  test("an objective with no average is at its worst near any row", async () => {
    const { worst, nominal } = await costOf(`${pastOf(SMALL)} minimize cost: 5 + d[1];`, "ball(2) around history", 1);
    expect([worst, nominal].map(Math.round)).toEqual([22, 15]);
  });
});

describe("a Wasserstein ball", () => {
  /** In the 1-norm a convex loss is worst with each number at an end, or left as it is. */
  async function overMovedRows(past, value, radius) {
    const targets = past.rows.map(([a, b]) => [0, a, TOP].flatMap((p) => [0, b, TOP].map((q) => [p, q])));
    const table = (entry) => JSON.stringify(targets.map((own, s) => own.map((target) => entry(target, past.rows[s]))));
    const { objectives } =
      await solve(`set S = 1..${past.rows.length}; param share[S] = [${past.times}]; var mass[S, 1..9] >= 0;
      param loss[S, 1..9] = ${table(value)}; param far[S, 1..9] = ${table(([p, q], [a, b]) => Math.abs(p - a) + Math.abs(q - b) / 2)};
      maximize mean: sum(loss[s, t] * mass[s, t] for s in S, t in 1..9); subject to sum(far[s, t] * mass[s, t] for s in S, t in 1..9) <= ${radius};
      subject to sum(mass[s, t] for t in 1..9) == share[s] / ${sum(past.times)} for s in S; find nominal;`);
    return objectives.mean.nominal;
  }

  test("agrees with a linear program over moved rows", async () => {
    await forAll(
      fc.tuple(histories, listOf(2, 0, TOP), losses, fc.integer({ min: 1, max: 30 })),
      10,
      async ([past, order, loss, radius]) => {
        const { worst } = await costOf(
          `${pastOf(past)} ${loss} ${held(order)} minimize cost: expected(loss);`,
          "wasserstein(1)",
          radius,
        );
        expectNear(worst, await overMovedRows(past, lossAt(order), radius));
      },
    );
  });

  test("and so does a curved loss", async () => {
    const { worst } = await costOf(`${pastOf(SMALL)} minimize cost: expected((d[1] - d[2])^2);`, "wasserstein(1)", 3);
    expectNear(worst, await overMovedRows(SMALL, ([p, q]) => (p - q) ** 2, 3));
  });

  test.each([
    [1, 4],
    [2, 5],
    ["inf", 7],
  ])("with no ranges, a linear loss rises by the dual of norm %s", async (p, slope) => {
    const text = `${pastOf(SMALL, "")} maximize gain: 1e9 - expected(3 * d[1] + 2 * d[2]) - cvar(0.5, 3 * d[1] + 2 * d[2]); budget 6; cover wasserstein(${p});`;
    const result = await solve(text);
    expectOptimal(result, 6 / (slope * (1 + 2)));
    expect(result.cover).toMatchObject({ kind: "wasserstein", norm: p });
    expect((await verify(text, result)).verdict).toBe("proven");
    expect((await verify(text, { ...result, merit: 1.01 * result.merit })).verdict).toBe("refuted");
  });

  test("the value grows with the radius, and splitting a row's weight changes nothing", async () => {
    const covers = fc.constantFrom("wasserstein(1)", "wasserstein(2)", "wasserstein(inf)", "ball(2) around history");
    await forAll(fc.tuple(histories, covers, fc.integer({ min: 1, max: 6 })), 6, async ([past, cover, radius]) => {
      const text = (own) => `${pastOf(own)} ${BY_MAXIMA} minimize cost: expected(loss) + cvar(0.5, loss);`;
      const split = {
        rows: [past.rows[0], ...past.rows],
        times: [past.times[0] / 4, ...past.times.with(0, 0.75 * past.times[0])],
      };
      const [{ worst }, less] = [await costOf(text(past), cover, radius), await costOf(text(past), cover, radius / 2)];
      expect(worst).toBeGreaterThan(less.worst * (1 - 1e-5));
      expectNear((await costOf(text(split), cover, radius)).worst, worst, 2e-5);
    });
  });

  const plant = (
    unit = 1,
  ) => `${pastOf(SMALL)} var size >= 0; recourse use >= 0; subject to room: use <= size; subject to use >= d[1];
    minimize cost: ${unit} * (2 * size + expected(3 * use)); cover wasserstein(1);`;

  test.each([1, 1e-6, 1e6])(
    "the other constraints hold throughout the ranges, at radius 0 too, in units of %s",
    async (unit) => {
      const result = await solve(plant(unit), { budget: "10%" });
      expectOptimal(result, 7 / 3);
      expectNear(result.x.size, TOP);
      expectNear(result.objectives.cost.optimum / unit, 70);
      expectNear(result.objectives.cost.nominal / unit, 70);
      expect((await verify(plant(unit), result, { budget: "10%" })).verdict).toBe("proven");
      expect((await verify(plant(unit), { ...result, x: { size: 19 } }, { budget: "10%" })).verdict).toBe("refuted");
    },
  );

  test("no budget buys radius 0, a large one buys every distribution, and one below the optimum nothing", async () => {
    expectOptimal(await solve(plant(), { budget: "0" }), 0);
    const all = await solve(plant(), { budget: "100%" });
    expectOptimal(
      all,
      meanOf(SMALL, ([a, b]) => Math.max(a, TOP - a) + Math.max(b, TOP - b) / 2),
    );
    expectNear(all.objectives.cost.worst, 100);
    expect(await solve(plant(), { budget: "at 60" })).toMatchObject({
      status: "infeasible",
      conflict: expect.arrayContaining(["budget cost"]),
    });
  });

  test("each constraint has a worst distribution of its own, and an objective with no budget its true worst", async () => {
    const text = `${pastOf(SMALL)} var x in [8, 9]; subject to expected(d[1]) <= x + 3; subject to expected(d[1]) >= x - 1;
      minimize cost: expected(d[2]); budget none; cover wasserstein(1);`;
    const result = await solve(text);
    expectOptimal(result, 2);
    expectNear(result.objectives.cost.worst, 14);
  });
});

describe("the other commands", () => {
  const text = `${pastOf(SMALL)} ${BY_RECOURSE} let tail = cvar(0.75, loss); report tail; minimize cost: expected(loss); budget 25%; cover wasserstein(1);`;

  test("evaluate takes the averages over its rows, and holds no single row to their budget", async () => {
    const { survived, averages, scenarios } = await evaluate(`${text} ${held([4, 6])}`);
    expect(survived).toBe(1);
    expectNear(averages.objectives.cost, meanOf(SMALL, lossAt([4, 6])));
    expectNear(
      averages.violated["budget cost"],
      meanOf(SMALL, lossAt([4, 6])) - 1.25 * meanOf(SMALL, lossAt([12, 10])),
    );
    expect(scenarios.map(({ objectives }) => Math.round(objectives.cost))).toEqual(SMALL.rows.map(lossAt([4, 6])));
  });

  test("report gives an average's value on the history", async () => {
    expectNear((await solve(`${text} ${held([12, 10])}`)).reported.tail, highestQuarter(SMALL, lossAt([12, 10])));
  });

  test("compare tries a Wasserstein cover, and scores the average on the unseen rows", async () => {
    const cwd = folderWith({ "next.csv": "d[1],d[2]\n2,2\n18,10\n" });
    const model = `${pastOf(SMALL)} ${BY_MAXIMA} minimize cost: cvar(0.5, loss); budget 25%; cover ball(inf) around history;`;
    const { plans } = await compare(model, { test: `${cwd}/next.csv` });
    const { status, x, objectives, withinLimits } = plans["wasserstein(1)"];
    expect([status, withinLimits]).toEqual(["optimal", true]);
    expectNear(
      objectives.cost.mean,
      Math.max(
        ...[
          [2, 2],
          [18, 10],
        ].map(lossAt(Object.values(x))),
      ),
    );
  });

  test("the summary speaks of the history, a sweep follows the budget, and explain names the step", async () => {
    const cwd = folderWith({
      "m.irop": `${pastOf(SMALL).replace("scale i", "scale 1")} minimize cost: expected(d[1]); budget 41%; cover wasserstein(1);`,
    });
    const { stdout } = iropc(["m.irop", "--report", "m.html"], { cwd });
    expect(stdout.replaceAll("\n", " ")).toMatch(
      /Even if the future differs from your history by 4\.(1|099) units on average/,
    );
    const points = iropc(["sweep", "m.irop", "--budget", "10%,20%", "--json"], { cwd }).stdout;
    expect(points.match(/"merit": ?[\d.]+/g).map((own) => Math.round(own.split(":")[1]))).toEqual(
      expect.arrayContaining([1, 2]),
    );
    expect(iropc(["explain", "m.irop"], { cwd }).stdout).toContain("wasserstein-dual (exact)");
  });

  test("the builder writes averages", () => {
    const x = new ModelBuilder().variable("x");
    expect(String(x.expected().plus(x.cvar(0.9)).plus(x.nominal()))).toBe("expected(x) + cvar(0.9, x) + nominal(x)");
  });
});

test.each([
  ["minimize d[1] * x + expected(d[2]);", /cannot stand outside one.*inside expected/],
  ["minimize x * expected(d[1]);", /inside a function or a product/],
  ["minimize expected(abs(d[1] - expected(d[1])));", /inside another/],
  ["maximize cvar(0.9, d[1] * x);", /higher value is worse.*-cvar/],
  ["subject to cvar(0.9, d[1] * x) == 1;", /higher value is worse/],
  ["minimize cvar(95, d[1]);", /write 0.95/],
  ["minimize cvar(x, d[1]);", /level of cvar cannot use "x"/],
  ["minimize cvar(d[1]);", /takes 2 arguments/],
  ["param p = expected(d[1]);", /cannot use an average/],
  ["subject to x >= d[1]; cover wasserstein(1);", /doubts an average/],
  ["subject to x >= d[1]; cover box around history;", /ball or budgeted/],
  ["subject to x >= expected(d[1]); cover wasserstein(3);", /norm 1, 2 or inf/],
  ["subject to x >= d[1]; cover ball(2) around history; merit volume;", /only merit radius/],
])("%s is refused, with its place", async (statements, message) => {
  expect(await saidOf(`${pastOf(SMALL)} var x in [0, 30]; ${statements}`, { budget: "none" })).toMatch(message);
});

test("only nominal(…) does without a history", async () => {
  const start = "var x; uncertain u nominal 3; subject to x >= u; budget 1;";
  expect(await saidOf(`${start} minimize expected(u * x);`)).toMatch(/history/);
  expect(await saidOf(`${start} minimize x; cover ball(2) around history;`)).toMatch(/needs a history/);
  expectOptimal(await solve(`${start} minimize nominal(u * x); cover ball(inf);`), 1 / 3);
});

describe("recourse that several rows or objectives bind", () => {
  const start =
    "param past[1..4] = [2, 4, 6, 12]; uncertain d nominal 5, in [0, 20]; history (s in 1..4) { d = past[s]; }";
  const trading = (second, limit) =>
    `${start} recourse y in [0, 20]; minimize c: expected(y); minimize e: ${second}; budget c: at ${limit}; budget e: at 3;`;

  test.each(["ball(inf)", "wasserstein(1)", "ball(inf) around history"])(
    "a budget with no average holds in every row, under %s",
    async (cover) => {
      // Each row needs y ≥ d − 3, whose mean is 3.25.
      expect((await solve(trading("max(d - y, 0)", 3.2), { cover })).status).toBe("infeasible");
      const result = await solve(trading("max(d - y, 0)", 3.3), { cover });
      expect(result.status).toBe("optimal");
      expectNear(result.objectives.c.nominal, 3.25);
      expect((await verify(trading("max(d - y, 0)", 3.3), result)).verdict).toBe("proven");
    },
  );

  test("averages that share it keep to their limits on the history, in a result and in a replay", async () => {
    const text = `${trading("expected(max(d - y, 0))", 4)} cover wasserstein(1);`;
    const result = await solve(text);
    expectOptimal(result, 1);
    for (const { nominal, worst } of Object.values(result.objectives)) expect(nominal).toBeLessThan(worst + 1e-6);
    expect((await evaluate(text)).averages.violated).toEqual({});
  });

  test("a report has the best of it", async () => {
    const { reported, recourse } = await solve(
      `${start} recourse sold >= 0; subject to sold <= d; maximize expected(sold); find nominal; report sold;`,
    );
    expect([reported.sold, recourse.values.sold]).toEqual([5, 5]);
  });
});
