import fc from "fast-check";
import { solve, verify } from "irop";
import { expect, test } from "vitest";
import { bisect, expectNear, expectOptimal, forAll } from "../support/index.ts";

const MARGINS = { prefer: "margins" };

function expectMargins({ margins }, expected) {
  expect(Object.keys(margins).sort()).toEqual(Object.keys(expected).sort());
  for (const [name, value] of Object.entries(expected))
    if (value === "inf") expect(margins[name], name).toBe("inf");
    else expect(margins[name] / value, name).toBeCloseTo(1, 3);
}

test("separate stocks fill up like water, and the merit is that of the cheapest plan", () => {
  const item = fc.record({
    spread: fc.integer({ min: 1, max: 9 }),
    cost: fc.integer({ min: 1, max: 5 }),
    cap: fc.integer({ min: 1, max: 8 }),
  });
  const cover = fc.constantFrom("ball(inf)", "ball(2)", "ball(1)", "budgeted(2)");
  return forAll(
    fc.tuple(fc.array(item, { minLength: 3, maxLength: 6 }), fc.integer({ min: 20, max: 400 }), cover),
    12,
    async ([items, budget, set]) => {
      const rows = items.map(
        ({ spread, cap }, k) =>
          `var x${k} in [0, ${100 + cap * spread}]; uncertain d${k} nominal 100, scale ${spread}, >= 0; subject to c${k}: x${k} >= d${k};`,
      );
      const model = `${rows.join("")} minimize cost: ${items.map(({ cost }, k) => `${cost} * x${k}`).join(" + ")}; budget ${budget}; cover ${set};`;
      const spentAt = (level) =>
        items.reduce((sum, { spread, cost, cap }) => sum + cost * spread * Math.min(level, cap), 0);
      const level = spentAt(9) <= budget ? 9 : bisect((at) => spentAt(at) - budget, 0, 9);
      const result = await solve(model, MARGINS);
      expectOptimal(result, Math.min(level, ...items.map(({ cap }) => cap)));
      expectMargins(result, Object.fromEntries(items.map(({ cap }, k) => [`c${k}`, Math.min(level, cap)])));
      expect((await verify(model, result)).verdict).toBe("proven");
    },
  );
});

// The first row caps the radius at 1.
const CAPPED =
  "var s in [0, 1]; uncertain a nominal 0, scale 1; uncertain b nominal 0, scale 1; subject to first: a <= s;";

test.each([
  [
    "the sides of a chain",
    "var x; subject to c: 0 <= x + b <= 6; subject to d: x <= 2; cover ball(inf);",
    { "c.lower": 2, "c.upper": 4 },
  ],
  [
    "a budget on an uncertain objective",
    "var x; minimize f: x + a; subject to c: b <= x; budget at 6; cover ball(inf);",
    { c: 3, "budget f": 3 },
  ],
  [
    "a row that holds on the whole range",
    "uncertain e nominal 0, in [-2, 2]; var x; minimize f: x; subject to c: e <= x; budget 9; cover ball(inf);",
    { c: "inf" },
  ],
  [
    "rows that share recourse",
    "var x; var y; recourse q in [0, 1]; minimize f: x + y; subject to c: a + b <= x + q; subject to e: q <= 5; subject to g: b <= y; budget at 8; cover ball(inf);",
    { c: 3, e: 3, g: 3 },
  ],
  [
    "a held two-norm",
    "var x >= 0; var y >= 0; var z; minimize f: x + y + z; subject to m: x + y == 2; subject to c: a * x + b * y <= 2 * sqrt(2); subject to g: b <= z; budget at 7; cover ball(2);",
    { c: 2, g: 5 },
  ],
  [
    "rules",
    "var z; recourse q in [-3, 3], affine(b); minimize f: z; subject to e: q == b; subject to g: a <= z; budget at 7; cover ball(inf);",
    { "q.lower": 3, "q.upper": 3, e: "inf", g: 7 },
  ],
])("margins with %s", async (_, rest, expected) => {
  const result = await solve(`${CAPPED} ${rest}`, MARGINS);
  expectOptimal(result, 1);
  expectMargins(result, { first: 1, ...expected });
});

test("a row that only scenarios describe keeps its margin while others rise", async () => {
  const model = `${CAPPED} var x in [0, 3]; var z; minimize f: x + z; subject to c: b + sin(3 * b) <= x; subject to g: a <= z; budget at 9; cover ball(inf);`;
  const root = bisect((at) => at + Math.sin(3 * at) - 3, 1.6, 2.7);
  expectMargins(await solve(model, MARGINS), { first: 1, c: root, g: 6 });
});

test("what no margin can use is not spent, and a plan that is held only has its margins measured", async () => {
  const model = `${CAPPED} var x in [0, 2]; var idle >= 0; minimize f: x + idle; subject to c: b <= x; budget at 50; cover ball(inf); prefer margins;`;
  expectNear((await solve(model)).objectives.f.worst, 2);
  expectMargins(await solve(model, { fix: { x: { s: 0.5, x: 1.5, idle: 0 } } }), { first: 0.5, c: 1.5 });
  expect((await solve(model, { prefer: "cost" })).margins).toBeUndefined();
});

test("a margin of 0 does not keep the others at 0", async () => {
  const model = `${CAPPED} var x; minimize f: x; subject to c: b <= x; subject to z: a <= 0; budget at 4; cover ball(inf);`;
  const { merit, margins } = await solve(model, MARGINS);
  expect([merit, margins.z]).toEqual([0, 0]);
  expectNear(margins.c, 4);
});

test("it needs a cover with a radius", () =>
  expect(solve(`${CAPPED} cover box;`, MARGINS)).rejects.toThrow(/prefer margins needs a cover with a radius/));

test("whole decisions spend the budget on the least margins", async () => {
  const rest =
    "var x integer; var y integer; minimize f: x + y; subject to c: 2 * a <= x; subject to g: b <= y; budget at 9; cover ball(inf);";
  expectMargins(await solve(`${CAPPED} ${rest}`, MARGINS), { first: 1, c: 3, g: 3 });
});

const besideCap = (row, kind = "") => `var x >= 0; var y >= 0; uncertain a nominal 10, scale 1${kind};
  uncertain b nominal 20, scale 2; uncertain c nominal 5, scale 1; subject to A: x >= ${row}; subject to B: y >= b;
  subject to cap: c <= 6; minimize cost: x + y; cover ball(inf);`;

test("beside a curved row, a cap that holds no decision takes all the blame, and the rest rise", async () => {
  // At a margin of 4 the two rows cost 14²/10 + 28.
  const model = `${besideCap("a^2/10")} budget 17.6;`;
  const { binding } = await solve(model);
  expect(binding.filter(({ gain }) => gain > 0).map(({ constraint }) => constraint)).toEqual(["cap"]);
  expectMargins(await solve(model, MARGINS), { A: 4, B: 4, cap: 1 });
});

test("with whole uncertain parameters the rows that do not block rise too", async () => {
  const { margins } = await solve(`${besideCap("a", ", integer")} budget 12;`, MARGINS);
  expectNear(margins.B, 4, 1e-3);
  expect(margins.A).toBeGreaterThan(4 - 1e-3);
});
