import { solve, verify } from "irop";
import { expect, test } from "vitest";

/** With x = 3 the row holds up to u = 3, which is 2 from its nominal value. */
const MODEL = `var x >= 0; uncertain u nominal 1; minimize f: x; subject to enough: x >= u; budget at 3; cover ball(2);`;
const COVER = { kind: "ball", norm: 2, radius: 2 };
const STORED = { format: 1, x: { x: 3 }, cover: COVER, objectives: { f: { limit: 3 } } };

test.each([
  [{}],
  [{ format: undefined, design: null, rules: null, merit: null }],
  [{ design: [] }],
  [{ note: "a field of the user's" }],
])("a result opens with %j", async (change) => {
  expect((await verify(MODEL, { ...STORED, ...change })).verdict).toBe("proven");
});

test.each([
  [{ format: 2 }, '"format" must be 1, which is the format that this version of irop reads, not 2.'],
  [{ x: undefined }, 'it has no decisions under "x"'],
  [{ x: { x: "3" } }, '"x.x" must be a number, not "3".'],
  [{ cover: "ball" }, '"cover" must be an object, not "ball".'],
  [{ cover: { ...COVER, radius: -1 } }, '"cover.radius" must be a number that is not negative, or "inf", not -1.'],
  [{ cover: { ...COVER, radius: undefined } }, "no number for the radius"],
  [{ cover: { ...COVER, norm: 3 } }, '"cover.norm" must be 1, 2 or "inf", not 3.'],
  [{ cover: { kind: "any", intervals: [[0, 1], [2]] } }, '"cover.intervals.1" must be a pair of ends'],
  [{ objectives: { f: { limit: Number.NaN } } }, '"objectives.f.limit" must be a number, "inf" or "-inf", not NaN.'],
  [{ rules: { q: { slopes: {} } } }, '"rules.q.constant" must be a finite number, and is missing.'],
])("%j is refused by field and cause", async (change, message) => {
  await expect(verify(MODEL, { ...STORED, ...change })).rejects.toThrow(message);
});

test("a plan to hold is checked, and the rest of its result is not read", async () => {
  await expect(solve(MODEL, { fix: { x: { x: null } } })).rejects.toThrow('"x.x" must be a number, not null.');
  expect((await solve(MODEL, { fix: { x: { x: 2.5 }, cover: "ball" } })).merit).toBeCloseTo(1.5, 6);
});
