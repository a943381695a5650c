import fc from "fast-check";
import { evaluate, ModelBuilder, solve, verify } from "irop";
import { expect, test } from "vitest";
import { example, expectNear, expectOptimal, forAll, iropc, refusal } from "../support/index.ts";

const whole = (min, max) => fc.integer({ min, max });
const list = (length, min, max) => fc.array(whole(min, max), { minLength: length, maxLength: length });

test("constant recourse survives no more than a rule, nor a rule more than free recourse", () =>
  forAll(
    fc.tuple(
      list(3, 5, 12),
      whole(12, 20),
      whole(3, 9),
      fc.constantFrom("ball(inf)", "ball(1)", "ball(2)", "budgeted(2)"),
    ),
    12,
    async ([need, most, room, cover]) => {
      const radiusWith = async (rule) => {
        const result = await solve(`set T = 1..3; param need[T] = [${need}]; uncertain d[t in T] nominal need[t];
        recourse make[t in T] in [0, ${most}]${rule}; minimize f: sum(t*make[t] for t in T); budget 40%; cover ${cover};
        subject to store[t in T]: 0 <= sum(make[s] - d[s] for s in 1..t) <= ${room};`);
        expect([result.status, result.certificate.method]).toEqual(["optimal", "proven"]);
        return result.merit;
      };
      const radii = [];
      for (const rule of [", affine()", ", affine(d[s] for s in 1..t - 1)", ", affine(d)", ""])
        radii.push(await radiusWith(rule));
      for (const k of [1, 2, 3]) expect(radii[k - 1]).toBeLessThanOrEqual(radii[k] * (1 + 1e-5) + 1e-7);
    },
  ));

const FOLLOW =
  "uncertain a nominal 10; uncertain b nominal 0; recourse q in [4, 20], affine(a); subject to c: q + 1 == a; subject to d: b <= 9;";

test.each([
  ["cover ball(2);", 5],
  ["cover scaled { a >= 8; a <= 11; b >= 0; b <= 1; }", 2.5],
  ["subject to e: b >= -1; cover box;", 160],
  ["design w in [0, 99]; cover where { abs(a - 10) + abs(b) <= w; } merit w;", 5],
])("a rule matches an equality under %s", async (cover, merit) => {
  const result = await solve(`${FOLLOW} ${cover}`);
  expectNear(result.merit, merit, 2e-4);
  expect(result.certificate.method).toBe("proven");
  expectNear(result.rules.q.constant, -1);
  expectNear(result.rules.q.slopes.a, 1);
  expect(result.x).toEqual({});
});

test("a rule stands beside integers, free recourse and a range that cuts the cover", async () => {
  // With 2 machines the rule reaches 8, and the free recourse adds 1; below, the range ends first.
  const model = `var n in [0, 9], integer; uncertain d nominal 4, >= 3; recourse q >= 0, affine(d); recourse extra in [0, 1];
    minimize f: n; subject to q <= 4*n; subject to q + extra == d; budget at 2; cover ball(inf);`;
  expectOptimal(await solve(model), 5);
  expectOptimal(await solve(model.replace("recourse extra in [0, 1];", "param extra = 0;")), 4);
});

test("the verifier checks the rules that a result gives", async () => {
  const model = `${FOLLOW} cover ball(2);`;
  const result = await solve(model);
  const verdictWith = async (q) => (await verify(model, { ...result, rules: { q } })).verdict;
  expect(await verdictWith({ constant: -1, slopes: { a: 1 } })).toBe("proven");
  expect(await verdictWith({ constant: 0, slopes: { a: 0.9 } })).toBe("refuted");
  await expect(verdictWith({ constant: -1, slopes: { a: 1, b: 1 } })).rejects.toThrow(
    /follows b, which the model does not allow/,
  );
  expect((await verify(model, { ...result, cover: { ...result.cover, radius: 5.05 } })).constraint).toBe("q.lower");
  const replayed = await evaluate(`${model} set W = 1..2; history (w in W) { a = 20*w; b = 0; } report q;`, {
    fix: result,
  });
  expect(replayed.scenarios.map(({ works }) => works)).toEqual([true, false]);
  expectNear(replayed.scenarios[1].violated["q.upper"], 19);
});

test("the builder writes rules and integers", async () => {
  const m = new ModelBuilder();
  const T = m.set("T", [1, 2]);
  const d = m.uncertain("d", [T], { nominal: 0, integer: true });
  const q = m.recourse("q", [T], (t) => ({
    upper: 2.5,
    affine: [
      m.each(
        [T],
        (s) => d(s),
        (s) => s.atMost(t),
      ),
    ],
  }));
  m.subjectTo("c", [T], (t) => q(t).equals(d(t))).cover("ball(inf)");
  expectOptimal(await solve(m), 2);
});

const subsets = (count) =>
  Array.from({ length: 2 ** count }, (_, bits) => Array.from({ length: count }, (_, k) => (bits >> k) & 1));
const dot = (a, b) => a.reduce((sum, value, k) => sum + value * b[k], 0);

test("the failures that can be survived agree with enumeration", () =>
  forAll(
    fc.tuple(list(5, 2, 9), list(5, 1, 9), whole(3, 8), whole(12, 30), fc.boolean()),
    12,
    async ([size, price, load, budget, adjusts]) => {
      const survived = (built) =>
        Math.min(
          ...subsets(5).map((out) =>
            dot(
              size,
              built.map((one, k) => one * (1 - out[k])),
            ) < load
              ? dot(out, out) - 1
              : 5,
          ),
        );
      const truth = Math.max(
        ...subsets(5)
          .filter((built) => dot(built, price) <= budget)
          .map(survived),
      );
      const supply = adjusts
        ? "recourse p[g in G] in [0, size[g]*b[g]*(1 - out[g])];"
        : "let p[g in G] = size[g]*b[g]*(1 - out[g]);";
      const result =
        await solve(`set G = 1..5; param size[G] = [${size}]; param price[G] = [${price}]; var b[G] binary; uncertain out[G] nominal 0, binary;
      ${supply} minimize f: sum(price[g]*b[g] for g in G); subject to load: sum(p[g] for g in G) >= ${load}; budget at ${budget}; cover ball(1);`);
      expect([result.status, result.merit]).toEqual(truth < 0 ? ["infeasible", null] : ["optimal", truth]);
    },
  ));

test("whole recourse agrees with enumeration", () =>
  forAll(fc.tuple(whole(2, 6), whole(7, 11), whole(1, 8)), 10, async ([small, large, slack]) => {
    // Each load serves demands up to slack/2 below it. The radius ends at the first gap on either side.
    const loads = subsets(4)
      .map((used) => dot(used, [small, small, large, large]))
      .sort((a, b) => a - b);
    let [low, high] = [large - slack / 2, large];
    for (const load of loads) if (load > high && load - slack / 2 <= high) high = load;
    for (const load of loads.toReversed()) if (load >= low) low = Math.min(low, load - slack / 2);
    const centre = large - slack / 4;
    const result =
      await solve(`uncertain d nominal ${centre}; recourse a in [0, 2], integer; recourse b in [0, 2], integer;
      subject to fit: 0 <= ${small}*a + ${large}*b - d <= ${slack / 2}; cover ball(inf);`);
    expectOptimal(result, Math.min(high - centre, centre - low));
  }));

test.each([
  [
    "a parabola that only fractions break",
    "uncertain n nominal 0, integer; subject to c: (n - 1.5)^2 >= 0.2; subject to d: n <= 4.5; cover ball(inf);",
    4,
  ],
  [
    "the least radius of the same set",
    "uncertain n[1..2] nominal 0, integer; subject to c: n[1] + n[2] <= 2.5; cover ball(2);",
    2,
  ],
  ["a million integer values", "uncertain n nominal 0, integer; subject to c: n <= 1000000.5; cover ball(inf);", 1e6],
  [
    "units that must be switched to meet a total",
    `uncertain d[1..2] nominal 30, scale 10; recourse on[1..2] binary; recourse g[i in 1..2] in [20*on[i], 50*on[i]];
     subject to meet: g[1] + g[2] == d[1] + d[2]; cover ball(1);`,
    4,
  ],
  ["a scale", "uncertain n nominal 10, scale 4, integer; subject to c: n <= 13.9; cover ball(1);", 0.75],
  ["all of the range", "uncertain b[1..3] nominal 0, binary; subject to c: b[1] + b[2] <= 2; cover ball(1);", 3],
  [
    "more scenarios than can be listed",
    "set I = 1..40; uncertain b[I] nominal 0, binary; subject to c: sum(i*b[i] for i in I) <= 160; cover ball(1);",
    4,
  ],
  [
    "continuous numbers beside them",
    "uncertain b nominal 0, binary; uncertain u nominal 0; subject to c: 2*b + u <= 2.5; cover ball(1);",
    1.5,
  ],
  [
    "groups",
    "uncertain b[1..3] nominal 0, binary; uncertain u nominal 0; subject to c: b[1] + b[2] + b[3] + u <= 2.5; cover ball(1) over b and ball(2) over u;",
    1.5,
  ],
  [
    "continuous groups with recourse",
    "uncertain a[1..2] nominal 0; uncertain p nominal 0; recourse q in [0, 9]; subject to c: q >= a[1] + a[2] + 2*p; cover ball(1) over a and ball(inf) over p;",
    3,
  ],
])("the radius with %s, and no more, is verified", async (_, model, radius) => {
  const result = await solve(model);
  expectOptimal(result, radius);
  expect((await verify(model, result)).verdict).toBe("proven");
  const wider = await verify(model, { ...result, cover: { ...result.cover, radius: radius + 1 } });
  expect(wider.verdict).toBe(_ === "all of the range" ? "proven" : "refuted");
});

test("find robust takes only the whole scenarios", async () => {
  const model =
    "var x; uncertain n nominal 0, in [0, 3], integer; minimize f: x - (n - 1.5)^2; subject to x >= 0; cover ball(1);";
  for (const find of ["robust", "robust at 2.5"]) expectNear((await solve(model, { find })).objectives.f.worst, -0.25);
});

test("the summary names the failures, and shows rules", () => {
  expect(iropc([example("outages.irop")]).stdout).toMatch(
    /survives any 2 of 8 failures.*"supply" fails when out\[A\] = 1/s,
  );
  expect(iropc([example("inventory.irop")]).stdout).toMatch(/Rules\n.*\(orders\[\d+\] − \d+\)/s);
});

test.each([
  ["var x; uncertain u nominal 0; recourse q affine(x);", /"x" is not uncertain/],
  ["uncertain u nominal 0; recourse q integer, affine(u);", /cannot be integer/],
  ["uncertain u nominal 0; var q affine(u);", /"var" takes no affine rule/],
  ["uncertain u nominal 0.5, integer;", /0.5 of u is not an integer/],
  [
    "uncertain u nominal 0; uncertain v nominal 0; uncertain w nominal 0; cover ball(1) over u and ball(2) over v;",
    /"w" is in no group/,
  ],
  ["uncertain u nominal 0; cover ball(1) over u and ball(2) over u;", /"u" is in a group already/],
  ["uncertain u nominal 0, binary; cover box;", /merit volume has no meaning/],
])("%s is refused, with its place", async (model, message) =>
  expect(await refusal(model)).toMatchObject({ line: 1, message: expect.stringMatching(message) }),
);

test("the new words are still names", async () =>
  expectOptimal(
    await solve(
      "set union = 1..2; param weight[union] = [1, 2]; param by = 3; var history in [0, by]; var shift; var column[union]; uncertain affine nominal 0; let report = weight[2]*affine; subject to diff: report <= history; fix column[1] = 0; cover ball(1);",
    ),
    1.5,
  ));

test("whole recourse that has no slack in today's plan is searched on a round cover too", async () => {
  // Twelve trucks of 20 carry any two loads up to 120, and no two that are both above it, or one above 120 and one above 100.
  const model = `uncertain d[1..2] nominal 100, scale 1; var fleet >= 0; recourse trucks[1..2] >= 0, integer;
    minimize f: fleet; subject to load[i in 1..2]: 20 * trucks[i] >= d[i]; subject to trucks[1] + trucks[2] <= fleet;`;
  expectOptimal(await solve(`${model} budget 2; cover ball(2);`), 20);
});

test("whole recourse is proven up to a corner at which several thresholds meet", async () => {
  // Three hires fall short once both loads pass 14.
  const model = `uncertain d[1..2] nominal 10, scale 1; recourse hired[1..2] in [0, 5], integer; cover ball(1);
    subject to load[i in 1..2]: 10 + 4 * hired[i] >= d[i]; subject to hired[1] + hired[2] <= 3;`;
  expectOptimal(await solve(model), 8);
});
