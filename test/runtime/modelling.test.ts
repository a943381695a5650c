import fc from "fast-check";
import { evaluate, ModelBuilder, solve, verify } from "irop";
import { describe, expect, test } from "vitest";
import { expectNear, expectOptimal, folderWith, forAll, iropc, refusal } from "../support/index.ts";
import { dot, listOf, subsetsOf } from "../support/methods.ts";

/** The value of a formula of data. */
async function computed(formula, declarations = "") {
  return (await solve(`${declarations} let answer = ${formula}; report answer; var x in [0, 1]; find nominal;`))
    .reported.answer;
}

const DAYS = 'set DAYS = {"Mon", "Tue", "Wed"}; param load[DAYS] = [1, 10, 100];';
const units = fc.constantFrom(1, 1e-6, 1e6);

describe("data", () => {
  test.each([
    ["ord(first(DAYS), DAYS) + 10 * load[last(DAYS)]", 1001],
    ["sum(ord(d) * load[prevw(d)] for d in DAYS)", 132],
    ['sum(load[next(d)] for d in DAYS if d != "Wed") + load[nextw(prev("Wed", DAYS))] + load[nextw("Wed", DAYS)]', 211],
    ["card({n for n in 2..30 if not exists(mod(n, k) == 0 for k in 2..n - 1)})", 10],
    ["(if forall(k > 5 for k in 3..2) and not exists(k > 0 for k in 3..2) then 1 else 0)", 1],
    ["round(2.5) + 10 * round(-2.5) + 100 * round(0.49)", -27],
    ["asin(1) + acos(0) + 4 * atan(1)", 2 * Math.PI],
    [
      "piecewise(-1, [0, 2, 3], [0, 4, 5]) + piecewise(5, [0, 2, 3], [0, 4, 5]) + piecewise(1.5, [1, 2, 3], load)",
      -2 + 7 + 5.5,
    ],
  ])("%s", async (formula, value) => expectNear(await computed(formula, DAYS), value, 1e-12));

  test("entries refer to one another in any order, 100,000 deep", async () => {
    const falling = "param w[t in 1..100000] = if t == 100000 then 1 else w[t + 1] + 1;";
    expect(await computed("w[1]", falling)).toBe(100_000);
    const pascal = "param c[n in 0..20, k in 0..n] = if k == 0 or k == n then 1 else c[n - 1, k - 1] + c[n - 1, k];";
    expect(await computed("c[20, 10]", pascal)).toBe(184_756);
    const { objectives } = await solve(
      "var x >= 2; let b[t in 1..100000] = if t == 100000 then x else b[next(t)] + 1; minimize cost: b[1]; find nominal;",
    );
    expect(objectives.cost.nominal).toBe(100_001);
  });

  test("an entry that is given feeds those that follow from it", async () => {
    const text =
      "param w[t in 1..3] = if t == 1 then 1 else 2 * w[t - 1]; let top = w[3]; report top; var x; find nominal;";
    expect(iropc(["m.irop", "--set", "w[2]=5", "--json"], { cwd: folderWith({ "m.irop": text }) }).stdout).toMatch(
      /"top": ?10\b/,
    );
  });

  test("the words are not reserved", async () => {
    expect(
      await computed(
        "function + first + piecewise + around",
        "param function = 1; param first = 2; param piecewise = 3; param around = 4;",
      ),
    ).toBe(10);
  });
});

describe("functions", () => {
  test("each call has its own arguments, be they data, texts or variables", async () => {
    const text = `${DAYS} var x[DAYS] in [0, 200]; function gap(a, d) = abs(a - load[d]); function twice(a) = 2 * a;
      function other(d) = nextw(d, DAYS); minimize cost: sum(gap(twice(twice(x[d])), other(d)) for d in DAYS); find nominal;`;
    const { x } = await solve(text);
    for (const [k, value] of [10, 100, 1].entries()) expectNear(Object.values(x)[k], value / 4);
  });

  test.each([
    ["asin(u) <= 1", Math.sin(1)],
    ["acos(u) <= 2", -Math.cos(2)],
    ["atan(3 * u) <= 1", Math.tan(1) / 3],
    ["asin(u) * acos(u) <= 0.5", Math.sin(Math.PI / 4 - Math.sqrt(Math.PI ** 2 / 16 - 0.5))],
  ])("the radius of %s", async (row, radius) => {
    expectOptimal(await solve(`uncertain u nominal 0, in [-1, 1]; subject to ${row}; cover ball(inf);`), radius);
  });
});

describe("piecewise", () => {
  const AT = [0, 3, 5, 9];
  const lineAt = (values, x) => {
    const k = Math.max(
      0,
      Math.min(
        2,
        AT.findLastIndex((point) => point <= x),
      ),
    );
    return values[k] + ((values[k + 1] - values[k]) * (x - AT[k])) / (AT[k + 1] - AT[k]);
  };

  test("of any shape agrees with enumeration, in odd units, and with or without bounds of its own", async () => {
    const cases = fc.tuple(listOf(4, 0, 20), listOf(4, 0, 20), fc.integer({ min: 1, max: 16 }), units, fc.boolean());
    await forAll(cases, 12, async ([first, second, need, unit, isBounded]) => {
      const text = `param at[k in 1..4] = ${unit} * (if k == 1 then 0 else if k == 2 then 3 else if k == 3 then 5 else 9);
        param cost[1..2, 1..4] = [[${first}], [${second}]]; var x[1..2] >= 0${isBounded ? `, <= ${10 * unit}` : ""};
        uncertain d nominal ${need * unit}, scale ${unit}; subject to x[1] + x[2] >= d; subject to x[i] <= ${10 * unit} for i in 1..2;
        minimize total: sum(piecewise(x[i], at, cost[i]) for i in 1..2); cover ball(inf); find robust at 1;`;
      // A vertex of the pieces is whole.
      const whole = [...Array(11).keys()];
      const best = Math.min(
        ...whole.flatMap((a) => whole.filter((b) => a + b > need).map((b) => lineAt(first, a) + lineAt(second, b))),
      );
      const result = await solve(text);
      expect(result.status).toBe("optimal");
      expectNear(1 + Math.abs(result.objectives.total.worst - best), 1, 2e-3);
      expect((await verify(text, result)).verdict).toBe("proven");
    });
  });

  test("of an uncertain parameter has its worst case at a point, or at an end", async () => {
    await forAll(fc.tuple(listOf(4, 0, 20), fc.integer({ min: 1, max: 6 })), 8, async ([values, radius]) => {
      const text = `uncertain u nominal 4; minimize cost: piecewise(u, [${AT}], [${values}]); cover ball(inf); find robust at ${radius};`;
      const places = [4 - radius, 4 + radius, ...AT.filter((point) => Math.abs(point - 4) <= radius)];
      expectNear(
        1 + Math.abs((await solve(text)).objectives.cost.worst - Math.max(...places.map((x) => lineAt(values, x)))),
        1,
        2e-3,
      );
    });
  });

  test("adds integers only where it is not convex, and no result names them", async () => {
    const text = (
      values,
    ) => `var x in [0, 9]; uncertain d nominal 4; uncertain price nominal 1, in [1, 1.5], scale 0.01; subject to need: x >= d;
      minimize cost: price * piecewise(x, [${AT}], [${values}]); budget 50%; cover ball(inf);`;
    const [convex, concave] = [await solve(text([0, 3, 7, 19])), await solve(text([0, 9, 13, 17]))];
    expect([convex, concave].map(({ reductions }) => reductions.some(({ name }) => name === "switches"))).toEqual([
      false,
      true,
    ]);
    expect(concave.binding.map(({ constraint }) => constraint).sort()).toEqual(["budget cost", "need"]);
    expect(Object.keys((await solve(text([0, 9, 13, 17]), { budget: "at 5" })).repairs).sort()).toEqual([
      "budget cost",
      "need",
    ]);
  });

  test.each(["", ", <= 1000"])("a steep piece widens no tolerance, with the bound %j", async (bound) => {
    const text = `var x >= 0${bound}; var z >= 0; uncertain d nominal 100, scale 10; subject to x + z >= d;
   minimize cost: piecewise(x, [0, 0.001, 1000], [0, 1e9, 1e9 + 1000]) + 2e7 * z; budget at 1e9 + 5000; cover ball(inf);`;
    const result = await solve(text, { find: "robust at 1" });
    expectNear(result.objectives.cost.worst, 1e9 + 110, 1e-6);
    const cheaper = { ...result, objectives: { cost: { ...result.objectives.cost, limit: 9.99e8 } } };
    expect((await verify(text, cheaper)).verdict).toBe("refuted");
  });

  test("stands beside an average, and in a replay", async () => {
    const text = `var x in [0, 9]; uncertain d nominal 4; history (s in 1..2) { d = 4 * s; } budget 0;
      minimize cost: piecewise(x, [${AT}], [0, 9, 13, 17]) + expected(9 * max(d - x, 0)); cover wasserstein(1); find robust at 0;`;
    expectNear((await solve(text)).objectives.cost.nominal, 16);
    expectNear((await evaluate(`${text} fix x = 4;`)).averages.objectives.cost, 11 + 18);
  });
});

describe("implications and choices", () => {
  test("least lots agree with enumeration, written either way, with bounds or none", async () => {
    const cases = fc.tuple(
      listOf(3, 1, 9),
      listOf(3, 2, 30),
      units,
      fc.constantFrom("", ", <= 1e15", "own"),
      fc.boolean(),
    );
    await forAll(cases, 12, async ([prices, lots, unit, bound, isImplied]) => {
      const rows = isImplied
        ? "var on[I] binary; subject to on[i] == 1 ==> x[i] >= lot[i] * unit for i in I; subject to on[i] == 0 ==> x[i] == 0 for i in I;"
        : "subject to x[i] <= 0 or x[i] >= lot[i] * unit for i in I;";
      const text = `set I = 1..3; param unit = ${unit}; param price[I] = [${prices}]; param lot[I] = [${lots}];
        var x[I] >= 0${bound === "own" ? ", <= 500 * unit" : bound}; ${rows} uncertain d nominal unit, scale unit;
        subject to sum(x[i] for i in I) >= d; minimize cost: sum(price[i] * x[i] for i in I) / unit; budget at 60; cover ball(inf);`;
      const supplies = subsetsOf(3).map((on) => {
        const least = lots.map((lot, k) => lot * on[k]);
        const left = 60 - dot(prices, least);
        return left < 0 || !on.includes(1) ? 0 : dot(least, on) + left / Math.min(...prices.filter((_, k) => on[k]));
      });
      const result = await solve(text);
      if (Math.max(...supplies) === 0) expect(result.status).toBe("infeasible");
      else expectOptimal(result, Math.max(...supplies) - 1);
    });
  });

  test("the side that holds may differ from scenario to scenario", async () => {
    const text =
      "var x in [0, 9]; uncertain u nominal 0; subject to u <= x or u >= 8 - x; minimize cost: x; cover ball(inf);";
    expectOptimal(await solve(text, { budget: "at 3" }), 3);
    expectNear((await solve(text, { find: "robust at 20" })).objectives.cost.worst, 4, 2e-4);
  });

  test("three sides, a conjunction, and a choice that is implied", async () => {
    const text = `var x in [0, 50]; var y in [0, 50]; var on binary; minimize cost: x + y + 12 * (1 - on); find nominal;
      subject to on == 1 ==> (x >= 4 and y >= 5) or x >= 11 or 20 <= y <= 30;`;
    expect((await solve(text)).x).toEqual({ x: 4, y: 5, on: 1 });
  });

  test("a premise may be uncertain, or recourse", async () => {
    const uncertain = `var x in [0, 30]; uncertain out[1..3] nominal 0, binary; subject to out[i] == 1 ==> x >= 10 * i for i in 1..3;
      minimize cost: x; cover ball(1); find robust at 1;`;
    expectNear((await solve(uncertain)).objectives.cost.worst, 30);
    const recourse = `recourse hire binary; recourse extra in [0, 7]; uncertain d nominal 10; subject to 12 + extra >= d;
      subject to hire == 0 ==> extra <= 0; minimize cost: 5 * hire + extra; budget at 8; cover ball(inf);`;
    expectOptimal(await solve(recourse), 5);
  });

  test("a big M allows for the rows of a history that another constraint does not survive", async () => {
    const text = `var on binary; var cap in [0, 10]; uncertain d nominal 5, in [0, 100]; history (s in 1..2) { d = 25 * s; }
   recourse buy in [0, 100]; subject to d <= cap; subject to on == 1 ==> buy >= d; minimize cost: expected(buy) + on; find nominal;`;
    expectNear(1 + (await solve(text)).objectives.cost.nominal, 1);
  });

  test("the verifier checks what was written, whatever the big M", async () => {
    const text =
      "var x in [0, 1e7]; var on binary; subject to shut: on == 0 ==> x <= 0; subject to lot: x <= 0 or x >= 60; find nominal;";
    const result = await solve(text);
    const verdictOn = async (x) => (await verify(text, { ...result, x })).constraint ?? "proven";
    expect([
      await verdictOn({ x: 0, on: 0 }),
      await verdictOn({ x: 60, on: 1 }),
      await verdictOn({ x: 1e-4, on: 0 }),
      await verdictOn({ x: 59.999, on: 1 }),
    ]).toEqual(["proven", "proven", "shut", "lot"]);
  });

  test("a file's indicators and ordered sets need no bounds", async () => {
    const cwd = folderWith({
      "a.lp":
        "Minimize\n obj: x + 5 y + 4 z\nSubject To\n need: x + y >= 10\n i1: z = 0 -> x <= 3\nBinaries\n z\nEnd\n",
      "b.lp":
        "Minimize\n obj: a + 3 b + c\nSubject To\n r1: a + b >= 4\n r2: b + c >= 5\nSOS\n s1: S1:: a:1 c:2\nEnd\n",
    });
    const optimumOf = async (name) =>
      (await solve({ file: `${cwd}/${name}` }, { find: "nominal" })).objectives.obj.nominal;
    expectNear(await optimumOf("a.lp"), 14);
    expectNear(await optimumOf("b.lp"), 13);
  });
});

describe("uncertainty", () => {
  test("a covariance from a few factors gives a flat ellipsoid, and a normal law on it", async () => {
    const loadings = fc.array(listOf(2, -5, 5), { minLength: 4, maxLength: 4 });
    await forAll(fc.tuple(loadings, listOf(4, 1, 5), units), 8, async ([rows, weights, unit]) => {
      const spread = Math.hypot(
        ...[0, 1].map((f) =>
          dot(
            weights,
            rows.map((row) => row[f]),
          ),
        ),
      );
      fc.pre(spread > 0);
      const text = `set K = 1..4; param L[K, 1..2] = ${JSON.stringify(rows)}; param w[K] = [${weights}]; param mean[K] = [0, 0, 0, 0];
        param Sigma[i in K, j in K] = ${unit}^2 * sum(L[i, f] * L[j, f] for f in 1..2); uncertain u[K] ~ mvnormal(mean, Sigma);
        subject to sum(w[k] * u[k] for k in K) <= ${unit * spread}; cover ellipsoid(Sigma);`;
      const result = await solve(text);
      expectOptimal(result, 1);
      expectNear((await solve(text, { cover: "any", merit: "probability" })).merit, 0.841344746);
      expect([result.cover.kind, (await verify(text, result)).verdict]).toEqual(["ellipsoid", "proven"]);
    });
  });

  test("a number with no spread is certain", async () => {
    expectOptimal(
      await solve("uncertain a ~ normal(5, 0); uncertain b ~ normal(0, 1); subject to a + b <= 7; cover ball(inf);"),
      2,
    );
  });

  test("a set may shrink when the plan pays for it", async () => {
    await forAll(
      fc.tuple(fc.integer({ min: 1, max: 30 }), fc.constantFrom("abs(d[1]) + abs(d[2])", "max(abs(d[1]), abs(d[2]))")),
      6,
      async ([price, size]) => {
        const text = `var survey in [0, 1]; var stock; uncertain d[1..2] nominal 0, in [-50, 50]; minimize cost: stock + ${price} * survey;
        subject to stock >= d[1] + d[2]; cover where { ${size} <= 20 - 10 * survey; } find robust over cover;`;
        const count = size.startsWith("max") ? 2 : 1;
        const { status, objectives } = await solve(text);
        expect(status).toBe("optimal");
        expectNear(objectives.cost.worst, Math.min(20 * count, 10 * count + price), 2e-4);
      },
    );
  });

  test("an integer stops short of the edge, which a decision may move", async () => {
    const start = "var x binary; uncertain u nominal 0, integer, in [0, 10]; find robust over cover;";
    const worstOf = async (rest) => (await solve(`${start} ${rest}`)).objectives.cost.worst;
    expectNear(await worstOf("minimize cost: u + x; cover where { 2 * u <= 7; }"), 3);
    expectNear(await worstOf("minimize cost: u + 0.7 * x; cover where { 2 * u <= 6 - x; }"), 2.7);
    expectNear(await worstOf("minimize cost: x; subject to u <= 2; cover where { 2 * u <= 6 - x; }"), 1);
  });

  test("a set of integers agrees with enumeration", async () => {
    await forAll(
      fc.tuple(listOf(4, 1, 9), listOf(4, 1, 9), fc.integer({ min: 0, max: 20 }), fc.boolean()),
      8,
      async ([sizes, losses, room, isMixed]) => {
        const text = `param size[1..4] = [${sizes}]; param loss[1..4] = [${losses}]; uncertain out[1..4] nominal 0, binary;
        uncertain rest nominal 0, in [0, ${isMixed ? 30 : 0}]; var x; minimize cost: x; subject to x >= sum(loss[k] * out[k] for k in 1..4) + rest / 2;
        cover where { sum(size[k] * out[k] for k in 1..4) + rest <= ${room}; } find robust over cover;`;
        const fitting = subsetsOf(4).filter((out) => dot(sizes, out) <= room);
        const worst = Math.max(
          ...fitting.map((out) => dot(losses, out) + (isMixed ? (room - dot(sizes, out)) / 2 : 0)),
        );
        expectNear(1 + (await solve(text)).objectives.cost.worst, 1 + worst, 2e-4);
      },
    );
  });
});

test.each([
  ["param p[t in 1..3] = p[4 - t] + 1;", /circle: p\[1\] → p\[3\] → p\[1\]/],
  ["let b[t in 1..9] = x + b[nextw(t)];", /b\[1\] → b\[2\] → b\[3\] → … → b\[9\] → b\[1\]/],
  ["let b[t in 1..2] = if t == 1 then x else if b[1] > 0 then 1 else 2;", /condition cannot use "b"/],
  ["param p[d in DAYS] = load[prev(d)];", /"Mon" is the first member.*prevw/],
  ['param p = ord("Sun", DAYS);', /not in the set/],
  ['param p = ord("Mon");', /needs the set/],
  ["param p = first(3..2);", /empty/],
  ["param p = exists(k > 1 for k in 1..2);", /not a condition/],
  ["minimize piecewise(x, [0, 5, 4], [1, 2, 3]);", /rising order, but 4 comes after 5/],
  ["minimize piecewise(x, [0, 5], load);", /2 points, but 3 values/],
  ["minimize piecewise(x, [0, x], [1, 2]);", /cannot use "x"/],
  ["function f(a) = f(a - 1);", /not itself/],
  ["function f(d) = load[d]; minimize f(x);", /argument d of f cannot use "x"/],
  ["function f(a) = a * x; param p = f(1);", /cannot use "f", which depends on a decision/],
  ["function f(a) = a; minimize f(1, 2);", /takes 1 argument/],
  ["function exp(a) = a;", /function of the language/],
  ["subject to x == 1 ==> x >= 5;", /binary variable must stand/],
  ["subject to x >= 1 ==> x >= 5;", /compared with 0 or 1/],
  ["subject to x <= 0 or log(x) >= 1;", /no value somewhere/],
  ["uncertain u nominal 0; cover where { u <= 1 or u >= 2; }", /cannot use "or"/],
  ["uncertain u nominal 0; cover where { abs(u) <= x; }", /find robust over cover/],
  ["uncertain u nominal 0, integer; cover where { u <= 3; } find robust over cover;", /no end/],
  [
    "param S[1..2, 1..2] = [[1, 2], [2, 1]]; uncertain u[1..2] nominal 0; cover ellipsoid(S);",
    /not positive semidefinite/,
  ],
  [
    "param S[1..2, 1..2] = [[0, 1], [1, 1]]; uncertain u[1..2] nominal 0; cover ellipsoid(S);",
    /not positive semidefinite/,
  ],
])("%s is refused, with its place", async (statements, said) => {
  const { message, hint, line } = await refusal(`${DAYS} var x in [0, 9]; ${statements}`);
  expect([`${message} ${hint}`, line]).toEqual([expect.stringMatching(said), 1]);
});

test("the builder writes them all, and the formatter leaves that as it is", async () => {
  const model = new ModelBuilder();
  const days = model.set("DAYS", ["Mon", "Tue"]);
  const [x, open] = [model.variable("x", [days], { lower: 0, upper: 9 }), model.variable("open", { binary: true })];
  const cost = model.function("cost", (amount) => amount.piecewise([0, 3, 9], [0, 9, 15]));
  model.subjectTo(
    "busy",
    open.equals(1).implies(
      x(model.last(days)).atLeast(
        model.if(
          model.exists([days], (d) => d.order("ord").above(1)),
          4,
          0,
        ),
      ),
    ),
  );
  model.subjectTo("either", [days], (d) =>
    x(d)
      .atMost(0)
      .or(x(d.order("nextw")).atLeast(2)),
  );
  model.minimize("total", model.sum([days], (d) => cost(x(d))).minus(open.times(20))).find("nominal");
  expectNear((await solve(model)).objectives.total.nominal, 10 + 6 - 20);
  const cwd = folderWith({ "m.irop": String(model) });
  expect(iropc(["format", "m.irop", "--check"], { cwd }).status).toBe(0);
});

test("the builder writes a recursion", async () => {
  const model = new ModelBuilder();
  const years = model.set("YEARS", [2030, 2035, 2040]);
  const worth = model.param("worth", [years], (t) =>
    model.if(t.equals(2030), 1, model.entry("worth", t.order("prev")).times(3)),
  );
  model.minimize("total", model.variable("x", { lower: worth(2040) })).find("nominal");
  expect((await solve(model)).x).toEqual({ x: 9 });
});
