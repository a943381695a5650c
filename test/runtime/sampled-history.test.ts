import { prepare } from "@irop/runtime";
import { compile, evaluate, ModelBuilder, solve, verify } from "irop";
import { expect, it } from "vitest";
import { sampleHistory } from "../../packages/robust/src/history/sample.ts";
import { expectNear, folderWith, iropc, refusal } from "../support/index.ts";

const COUNT = 4000;
const modelOf = async (text, seed) =>
  (await (await prepare({ name: "model", text: `${text} cover scenarios;` }, { given: new Map(), seed })).jobAt())
    .model;
const drawn = async (text, seed) => (await modelOf(`${text} history sample ${COUNT};`, seed)).history.rows;
const mean = (rows, of) => rows.reduce((sum, row, k) => sum + of(row, k), 0) / rows.length;
/** Within four standard errors, for terms with this deviation. */
const expectMean = (rows, of, truth, deviation) =>
  expect(Math.abs(mean(rows, of) - truth)).toBeLessThan((4 * deviation) / Math.sqrt(rows.length));

it("draws each number from its own law, independently of the others and of the last row", async () => {
  const rows = await drawn(
    "uncertain a ~ normal(10, 2), nominal 7; uncertain b ~ gamma(3, 2); uncertain c ~ uniform(0, 1);",
  );
  expect(rows).toHaveLength(COUNT);
  expectMean(rows, ([a]) => a, 10, 2);
  expectMean(rows, ([a]) => (a - 10) ** 2, 4, 4 * Math.SQRT2);
  expectMean(rows, ([, b]) => b, 6, Math.sqrt(12));
  expectMean(rows, ([a, b]) => (a - 10) * (b - 6), 0, 2 * Math.sqrt(12));
  expectMean(rows, ([, , c], k) => (c - 0.5) * (rows.at(k - 1)[2] - 0.5), 0, 1 / 12);
});

it("conditions on a range, and does not pile rows on its end", async () => {
  const rows = await drawn("uncertain a ~ normal(0, 1), >= 0;");
  expect(Math.min(...rows.map(([a]) => a))).toBeGreaterThan(0);
  expectMean(rows, ([a]) => a, Math.sqrt(2 / Math.PI), 0.61);
});

const joint = (rho, range = "") => `param m[1..2] = [0, 0]; param S[1..2, 1..2] = [[1, ${rho}], [${rho}, 1]];
  uncertain u[i in 1..2] ~ mvnormal(m, S)${range};`;

it("keeps the correlation of an mvnormal, within its ranges too", async () => {
  expectMean(await drawn(joint(0.8)), ([a, b]) => a * b, 0.8, 1.3);
  // In the positive quadrant, whose probability is 1/4 + asin(ρ)/2π, each mean is (1 + ρ) / (2·√(2π)) over that.
  const rows = await drawn(joint(-0.6, ", >= 0"));
  const truth = 0.4 / (2 * Math.sqrt(2 * Math.PI)) / (0.25 + Math.asin(-0.6) / (2 * Math.PI));
  for (const k of [0, 1]) expectMean(rows, (row) => row[k], truth, 0.5);
});

it("repeats with a seed, and shares no row with another seed or stream", async () => {
  const text = "uncertain a ~ uniform(0, 1); history sample 200;";
  const model = await modelOf(text, 3);
  expect((await modelOf(text, 3)).history.rows).toEqual(model.history.rows);
  const others = [(await modelOf(text, 4)).history, await sampleHistory(model, { count: 200, seed: 3, stream: 1 })];
  expect(new Set([model.history, ...others].flatMap(({ rows }) => rows.map(([a]) => a))).size).toBe(600);
});

const STOCK = `param n = 400; var stock; uncertain d ~ uniform(0, 100); minimize cost: stock;
  subject to meet: stock >= d; budget at 80; cover scenarios; history sample n;`;

it("solves on the rows of its seed, from a compiled model too", async () => {
  const { rows } = (await modelOf("uncertain d ~ uniform(0, 100); history sample 400;", 5)).history;
  const result = await solve(await compile(STOCK), { seed: 5 });
  expectNear(
    result.merit,
    mean(rows, ([d]) => Number(d <= 80)),
  );
  expect((await verify(STOCK, result, { seed: 5 })).verdict).toBe("proven");
  const fresh = await evaluate(STOCK, { fix: { x: { stock: 80 } }, seed: 6, data: { n: COUNT } });
  expectMean(fresh.scenarios, ({ served }) => Number(served), 0.8, 0.4);
});

it("takes --seed, and gives way to --history", () => {
  const cwd = folderWith({ "m.irop": STOCK, "h.csv": "d\n10\n90\n" });
  expect(iropc(["m.irop", "--seed", "5"], { cwd }).stdout).toMatch(/of 400 samples.*--seed\s+6/s);
  expect(JSON.parse(iropc(["m.irop", "--history", "h.csv", "--json"], { cwd }).stdout).merit).toBe(0.5);
});

it.each([
  ["uncertain a ~ normal(0, 1); uncertain b nominal 1;", "5", /b has none/],
  ["uncertain b nominal 1, integer;", "5", /b has none/],
  ["uncertain a ~ normal(0, 1);", "0", /at least 1, and this is 0/],
  ["uncertain a ~ normal(0, 1);", "2.5", /integer count of rows/],
  ["uncertain a ~ normal(0, 1);", "-5", /needs a number of rows/],
  ["uncertain a ~ normal(0, 1);", "", /needs a number of rows/],
  ["uncertain a ~ normal(0, 1);", "1e12", /limit of 10,000,000 history rows/],
  ["uncertain a ~ normal(0, 1);", "a", /A history/],
  ["uncertain a ~ normal(0, 1), nominal 9, >= 9;", "5", /range \[9, inf\] of a/],
  [joint(-0.99, ", nominal 2, >= 2"), "5", /ranges of the mvnormal of u\[1\]/],
])("refuses %s with a sample of %s", async (declarations, count, message) => {
  const fault = await refusal(`${declarations.replace("\n", "")} cover scenarios;\nhistory sample ${count};`);
  expect(fault).toMatchObject({ line: 2, message: expect.stringMatching(message) });
});

it.each([
  ['param sample = "h.csv"; history sample;', 2],
  ['param sample[1..1] = ["h.csv"]; history sample[1];', 2],
  ["param sample = 3; history sample sample;", 3],
  ["param prefer = 2; history sample (prefer + card({1, 2})); prefer cost;", 4],
])("leaves sample and prefer free as names: %s", async (text, rows) => {
  const { history } = await solve(`uncertain d ~ normal(0, 1); subject to d <= 1; cover ball(inf); ${text}`, {
    files: { "h.csv": "d\n1\n2\n" },
  });
  expect(history.rows).toBe(rows);
});

it("is written by the builder, as prefer is", () => {
  const model = new ModelBuilder();
  model.history({ sample: model.param("n", [], 50).times(2) }).prefer("margins");
  expect(String(model)).toContain("history sample n * 2;\nprefer margins;");
});
