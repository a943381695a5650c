import { BlockCache, blocksOf, isJointlyConvex, PlanOnRegion, withMonotoneData } from "@irop/geometry";
import { evaluate, nameOf } from "@irop/model";
import fc from "fast-check";
import { expect, test } from "vitest";
import { forAll } from "../support/index.ts";
import { greatestOf, pointOf } from "../support/inner.ts";
import { subjectOf } from "./subject.ts";

const DATA = "var x; uncertain a nominal 2; uncertain b nominal 0;";

async function blocksIn(text, cover = "ball(inf)") {
  const own = await subjectOf(`${DATA} ${text} cover ${cover};`, { kind: "radius", radius: 1 }, { x: 3 });
  const { constraints, variables } = own.model;
  return { ...own, blocks: blocksOf(constraints, own.subject), name: (index) => nameOf(variables, index) };
}

test("two rows are in one block exactly when a chain of recourse links them", () => {
  const column = fc.integer({ min: 1, max: 8 });
  return forAll(fc.array(fc.tuple(column, column), { minLength: 2, maxLength: 7 }), 25, async (pairs) => {
    const rows = pairs.map(([i, j], k) => `subject to r${k}: q[${i}] + 2*q[${j}] >= a;`);
    const { blocks } = await blocksIn(`recourse q[1..8]; ${rows.join("")}`);
    const chains = pairs.map((_, first) => {
      const reached = new Set([first]);
      for (const k of reached)
        for (const [other, pair] of pairs.entries()) if (pair.some((i) => pairs[k].includes(i))) reached.add(other);
      return [...reached].map((k) => `r${k}`).sort();
    });
    const names = blocks.map(({ sources }) => sources.map(({ name }) => name).sort());
    expect(names.map(String).sort()).toEqual([...new Set(chains.map(String))].sort());
  });
});

test("recourse that an equality defines is solved out, and leaves its bounds behind", async () => {
  const { blocks, model, name } = await blocksIn(`recourse p in [0, 4]; recourse q;
    subject to 2*p == a*q + x*b; subject to p + q >= 1;`);
  const [{ rows, recourse, defined }] = blocks;
  expect([recourse.map(name), [...defined.keys()].map(name)]).toEqual([["q"], ["p"]]);
  const points = [1, 3].flatMap((a) => [-1, 1].flatMap((b) => [-2, 0.5, 3].map((q) => ({ a, b, q }))));
  for (const { a, b, q } of points) {
    const [point, p] = [pointOf(model.variables, { a, b, q }), (a * q + 3 * b) / 2];
    expect(evaluate([...defined.values()][0], point)).toBeCloseTo(p, 12);
    expect(greatestOf(rows, point)).toBeCloseTo(Math.max(-p, p - 4, 1 - p - q), 12);
  }
});

test("recourse that is solved out must still have a value", async () => {
  const { blocks, model } = await blocksIn("recourse p; subject to p == log(b);");
  const excessAt = (b) => greatestOf(blocks[0].rows, pointOf(model.variables, { b }));
  expect([excessAt(0.5) <= 0, excessAt(-0.5) <= 0]).toEqual([true, false]);
});

test.each([
  ["q >= a - b", { a: 3, b: -1 }],
  ["q >= a^2 + b^2", { a: 3 }],
  ["x*q <= a; subject to q >= exp(b)", { a: 1, b: 1 }],
  ["q >= a + b; subject to q <= 2*a", { b: 1 }],
  ["a*q >= b", { b: 1 }],
  ["q == a; subject to q >= b", { b: 1 }],
])("under %s, data is pinned only where one end is worst for every row", async (rows, ends) => {
  const text = `recourse q in [-9, 9]; subject to ${rows};`;
  const { blocks, subject, name } = await blocksIn(text);
  const { coordinates, values } = withMonotoneData(blocks[0], subject).pinned;
  expect(Object.fromEntries(coordinates.map((index, k) => [name(index), values[k]]))).toEqual(ends);

  // No corner of the box is in the disc, so only the directions are kept.
  const round = await blocksIn(text, "ball(2)");
  const { pinned, harmful } = withMonotoneData(round.blocks[0], round.subject);
  expect(pinned.coordinates).toEqual([]);
  expect([...harmful].map(([index, sign]) => [name(index), round.plan[index] + sign]).sort()).toEqual(
    Object.entries(ends),
  );
});

test.each([
  ["recourse q; subject to x*q == a + b;", true],
  ["recourse q; subject to (q - a)^2 + exp(b) <= 4;", true],
  ["recourse q; subject to 1/a <= q;", true],
  ["recourse q; subject to a*q >= 1;", false],
  ["recourse q; subject to q^2 >= a;", false],
  ["recourse q; subject to q^2 == a;", false],
  ["recourse q; subject to -log(b) <= q;", false],
  ["recourse q integer; subject to q >= a;", false],
])("%s is jointly convex: %s", async (text, isConvex) => {
  const { blocks, subject } = await blocksIn(text);
  expect(isJointlyConvex(blocks[0], subject)).toBe(isConvex);
});

test("blocks are kept for the same plan, and not for another", async () => {
  const { model, region, subject } = await blocksIn("recourse q; subject to q + a <= x;");
  const { constraints, variables } = model;
  const cache = new BlockCache();
  const blocksFor = (own) => cache.of(constraints, own, variables.count);
  expect(blocksFor(subject)).toBe(blocksFor(subject));
  const [{ rows }] = blocksFor(new PlanOnRegion(variables, pointOf(variables, { x: 7 }), region, () => false));
  expect(greatestOf(rows, pointOf(variables, { q: 1 }))).toBe(1 + 2 - 7);
});
