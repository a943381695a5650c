import { loadDistributions } from "@irop/model";
import { solve } from "irop";
import { erf } from "mathjs";
import { expect, test } from "vitest";
import { SetSampler } from "../../packages/robust/src/measure/set-sampler.ts";
import { expectNear, expectOptimal } from "../support/index.ts";
import { modelOf } from "../support/inner.ts";

const normal = (z) => (1 + erf(z / Math.SQRT2)) / 2;

test.each([
  ["normal(1, 2)", 2, normal(0.5)],
  ["lognormal(0, 0.5)", 2, normal(2 * Math.LN2)],
  ["uniform(0, 3)", 2, 2 / 3],
  ["exponential(2)", 1, 1 - Math.exp(-2)],
  ["gamma(2, 3)", 9, 1 - 4 * Math.exp(-3)],
  ["beta(2, 2)", 0.75, 3 * 0.75 ** 2 - 2 * 0.75 ** 3],
  ["triangular(0, 4, 1)", 3, 11 / 12],
  ["weibull(2, 3)", 2.5, 1 - Math.exp(-(1.25 ** 3))],
])("%s has the right mass below %d", async (law, end, mass) => {
  const model = `uncertain u ~ ${law}; subject to c: u <= ${end}; merit probability;`;
  for (const cover of ["box", "any"]) expectOptimal(await solve(model, { cover }), mass);
});

test("a far tail keeps its digits, and an end is infinite where that is best", async () => {
  const result = await solve(
    "uncertain u nominal -10, ~ normal(0, 1); subject to c: u <= -9; cover any; merit probability;",
  );
  // Φ(−9), from tables of the normal distribution.
  expect(result.merit / 1.1285884e-19).toBeCloseTo(1, 4);
  expect(result.cover.intervals[0][0]).toBe("-inf");
});

test("a Gaussian ellipsoid has the chi-squared mass", async () => {
  const model = `param m[1..2] = [0, 0]; param S[1..2, 1..2] = [[2, 1], [1, 2]];
    uncertain u[1..2] ~ mvnormal(m, S); subject to c: u[1] + u[2] <= 3; cover ellipsoid(S); merit probability;`;
  expectOptimal(await solve(model), 1 - Math.exp(-9 / 6 / 2));
});

test("the pieces of a set in one dimension are exact", async () => {
  const result = await solve("uncertain u nominal 0, in [-1, 8]; subject to c: cos(u) >= 0.5; cover any;");
  const ends = result.cover.intervals.flat();
  expect(ends).toHaveLength(4);
  for (const [k, end] of [-1, Math.PI / 3, (5 * Math.PI) / 3, (7 * Math.PI) / 3].entries()) expectNear(ends[k], end);
});

test("the volume of a set in two dimensions is estimated", async () => {
  const result = await solve(
    "uncertain u[1..2] nominal 0, in [-2, 2]; subject to c: u[1]^2 + 4 * u[2]^2 <= 1; cover any;",
  );
  expect(Math.abs(result.merit - Math.PI / 2)).toBeLessThan(5 * result.standardError + 1e-6);
});

const ESTIMATED = [
  [
    "a slab",
    "uncertain u[1..4] ~ normal(0, 1); subject to c: -4 <= sum(u[i] for i in 1..4) <= 2;",
    normal(1) - normal(-2),
    true,
  ],
  [
    "a set that is not convex",
    "uncertain u[1..2] ~ uniform(0, 1); subject to c: u[1] * u[2] <= 0.5;",
    0.5 + Math.LN2 / 2,
    false,
  ],
];

test.each(ESTIMATED)("%s: two standard errors cover the truth 19 times in 20", async (_, text, truth, isConvex) => {
  const options = { cover: "any", merit: "probability", seed: 7 };
  const { merit, standardError, status } = await solve(text, options);
  expect([status, (await solve(text, options)).merit]).toEqual(["feasible", merit]);

  await loadDistributions();
  const model = await modelOf(`${text} cover any; merit probability;`);
  const bodies = model.constraints.map(({ body }) => body);
  const measure = (seed, effort) =>
    new SetSampler(bodies, model, "probability", isConvex, seed).measure(model.variables.start, effort);
  expect(measure(7, 1)).toEqual({ value: merit, standardError });
  // The same estimator, on a sixteenth of the samples.
  const estimates = Array.from({ length: 40 }, (_, seed) => measure(seed + 1, 1 / 16));
  const scores = estimates.map(({ value, standardError }) => Math.abs(value - truth) / standardError);
  expect(scores.filter((score) => score <= 2).length).toBeGreaterThanOrEqual(34);
  // Nor are they far too wide: a third of the scores should pass 1.
  expect(scores.filter((score) => score > 1).length).toBeGreaterThanOrEqual(5);
});

test("the chance that a decision works stands beside the probability of its cover", async () => {
  const { chance } = await solve("uncertain u ~ normal(0, 1); subject to c: u <= 1; cover ball(inf);");
  expectNear(chance.cover.value, 2 * normal(1) - 1);
  expect(Math.abs(chance.works.value - normal(1))).toBeLessThan(5 * (chance.works.standardError ?? 0) + 1e-6);
});

test("an endless strip has no finite volume", async () => {
  const result = await solve("uncertain u[1..2] nominal 0; subject to c: -1 <= u[1] - 3 * u[2] <= 1; cover any;");
  expect(result).toMatchObject({ status: "unbounded", merit: "inf" });
});
