import fc from "fast-check";
import { solve } from "irop";
import { expect, test } from "vitest";
import { expectOptimal, forAll, iropc } from "../support/index.ts";

const sum = (values) => values.reduce((a, b) => a + b, 0);
const upTo = (count) => Array.from({ length: count }, (_, k) => k + 1);

test("many rows with a two-norm each", async () => {
  // Each row spreads over its columns as 1 / scale², and then loses r / √Σ scale⁻² of its supply.
  const model = `set R = 1..170; set C = 1..6; var x[R, C] >= 0; uncertain u[R, c in C] nominal 1, scale c;
    minimize f: sum(r * x[r, c] for r in R, c in C); subject to k[r in R]: sum(u[r, c] * x[r, c] for c in C) >= 1;
    budget 10%; cover ball(2);`;
  expectOptimal(await solve(model), (1 - 1 / 1.1) * Math.sqrt(sum(upTo(6).map((c) => c ** -2))), 2e-6);
});

test("one two-norm over many assets", async () => {
  // By Cauchy and Schwarz, over the assets whose mean is above the floor.
  const model = `set S = 1..1100; var x[S] >= 0; uncertain gain[s in S] nominal s / 1100, scale 1 + s / 550;
    maximize f: sum(gain[s] * x[s] for s in S); subject to sum(x[s] for s in S) == 1; budget at 0.9; cover ball(2);`;
  const radius = Math.sqrt(sum(upTo(1100).map((s) => (Math.max(0, s / 1100 - 0.9) / (1 + s / 550)) ** 2)));
  expectOptimal(await solve(model), radius, 2e-6);
});

const ITEMS = fc.array(fc.tuple(fc.integer({ min: -3, max: 30 }), fc.integer({ min: 1, max: 20 })), {
  minLength: 8,
  maxLength: 8,
});

test.each([0, 1])("a choice of items agrees with enumeration, with a scale of %i on the yields", (doubt) =>
  forAll(fc.tuple(ITEMS, fc.integer({ min: 1, max: 15 })), 20, async ([items, budget]) => {
    const [costs, yields] = [items.map(([cost]) => cost || 1), items.map(([, own]) => own)];
    const need = sum(yields) / 2.1;
    const plans = upTo(2 ** 8 - 1)
      .map((bits) => (values) => sum(values.filter((_, k) => bits & (1 << k))))
      .filter((total) => total(yields) >= need);
    const limit = Math.min(...plans.map((total) => total(costs))) + budget;
    const radii = plans.map((total) =>
      Math.min((limit - total(costs)) / total(costs.map(Math.abs)), doubt ? 1 - need / total(yields) : Infinity),
    );
    const model = `set I = 1..8; param c[I] = [${costs}]; param y[I] = [${yields}]; var x[I] binary;
      uncertain cost[i in I] nominal c[i], scale abs(c[i]); uncertain gives[i in I] nominal y[i], scale ${doubt} * y[i];
      minimize f: sum(cost[i] * x[i] for i in I); subject to sum(gives[i] * x[i] for i in I) >= ${need};
      budget ${budget}; cover ball(inf);`;
    expectOptimal(await solve(model), Math.max(...radii));
  }),
);

test("a radius that stands in every row is searched from the nominal basis", async () => {
  const model = `set I = 1..300; var x[I] >= 0; uncertain d[i in I] nominal i, scale 1; minimize f: sum(x[i] for i in I);
    subject to c[i in I]: x[i] >= d[i]; budget 60; cover ball(inf);`;
  expectOptimal(await solve(model), 60 / 300);
  expect(iropc(["explain", "-"], { input: model }).stdout).toMatch(
    /Not one-program: the radius would be a dense column/,
  );
});

test("a solve that the heap cannot hold is refused before it starts", () => {
  const input =
    "set I = 1..200000; var x; uncertain d[I] nominal 1; subject to c: sum(d[i] for i in I) <= x; minimize x; budget 1%;";
  const { status, stderr } = iropc(["-"], { input, node: ["--max-old-space-size=128"] });
  expect([status, stderr]).toEqual([
    2,
    expect.stringContaining("A solve with 200,000 uncertain parameters and 1 constraint needs more memory"),
  ]);
});
