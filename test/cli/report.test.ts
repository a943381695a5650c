import { readFileSync } from "node:fs";
import { join } from "node:path";
import { solve } from "irop";
import { describe, expect, test } from "vitest";
import { resultBrief } from "../../packages/present/src/report/brief.ts";
import { oftenInWords } from "../../packages/present/src/report/plain-words.ts";
import { curveOf } from "../../packages/present/src/sweep/curve.ts";
import { Sheet } from "../../packages/present/src/sweep/sheet.ts";
import { writtenBudget } from "../../packages/present/src/sweep/written-budget.ts";
import { withFileRenamed, withStatement } from "../../packages/service/src/rewrite.ts";
import { folderWith, iropc } from "../support/index.ts";
import { modelOf } from "../support/inner.ts";

const STOCK =
  "var stock; uncertain demand nominal 100, scale 100; minimize cost: 4 * stock; subject to meet: stock >= demand; cover ball(inf);";

describe("the opening of a report", () => {
  test.each([
    [
      `${STOCK} budget 10%;`,
      {},
      /440, which is 10% more.*out by more than 10%.*is not known.*No other plan does better/,
    ],
    [`${STOCK} budget 10%;`, { status: "feasible", stopped: "time" }, /stopped early, so a better plan may exist/],
    [`${STOCK} budget 0;`, {}, /even a small error can upset it/],
    [`${STOCK} find nominal;`, {}, /no allowance for error/],
    [`${STOCK} subject to room: stock <= 90; budget 1;`, {}, /No plan meets.*10 more of room/],
    [
      `${STOCK.replace("nominal 100, scale 100", "~ normal(100, 10)")} budget 10%;`,
      {},
      /84 times in 100.*15\.9% of the time/,
    ],
  ])("says what is so, in plain words: %s", async (text, changes, words) => {
    const brief = await resultBrief({ ...(await solve(text)), ...changes }, await modelOf(text));
    const said = brief.replace(/<[^>]*>/g, " ");
    expect(said).toMatch(words);
    expect(said).not.toMatch(/radius|cover|nominal|optim|merit|feasible|scenario|constraint/i);
  });

  test("never rounds a chance up to a certainty", () => {
    expect([0.5, 0.996, 1 - 3e-7, 1].map(oftenInWords)).toEqual([
      "50 times in 100",
      "9,960 times in 10,000",
      "all but 30 times in 100,000,000",
      "all but 1 time in 1,000,000,000,000",
    ]);
  });

  test("names the data, and carries a workbook that irop reads back", async () => {
    const cwd = folderWith({
      "m.irop":
        'set G = {"007", "=1+1"}; param k = 1; var x[G] >= k; minimize cost: sum(x[g] for g in G); find nominal;',
    });
    iropc(["m.irop", "--set", "k=3", "--report", "r.html"], { cwd });
    const page = readFileSync(join(cwd, "r.html"), "utf8");
    expect(page).toContain("from the model m.irop, with k=3.");
    const files = { "plan.xlsx": Buffer.from(/base64,([^"]*)/.exec(page)[1], "base64") };
    const back =
      'set G = table("plan.xlsx", "G"); param v[G] = table("plan.xlsx", "G", "value"); var y[g in G] >= v[g]; minimize f: sum(y[g] for g in G); find nominal;';
    expect((await solve(back, { files })).x).toEqual({ "y[007]": 3, "y[=1+1]": 3 });
  });
});

test("a limit on a profit gets round steps that stay below the optimum", async () => {
  const text =
    "var x; uncertain u nominal 0; maximize profit: x; subject to x + u <= 1037; budget at 1000; cover ball(inf);";
  const { axis, place } = writtenBudget(await modelOf(text), await solve(text));
  expect(axis.values.slice(0, place + 2).map(axis.budget.statement)).toEqual(
    [1035, 1030, 1025, 1020, 1015, 1010, 1005, 1000, 995].map((limit) => `at ${limit}`),
  );
});

test("a curve has a knee only once it is whole", async () => {
  const sheet = new Sheet([{ name: "k", values: [0, 1, 2, 3] }], await modelOf(`${STOCK} budget 1;`));
  const result = await solve(`${STOCK} budget 1;`);
  const rows = (stopped) =>
    [0, 8, 9, 10].map((merit, k) =>
      sheet.rowOf({ at: { k }, result: { ...result, merit, stopped: k === 2 ? stopped : undefined } }),
    );
  expect([rows(), rows().slice(0, 3), rows("time")].map((own) => curveOf(sheet, own).knee?.x)).toEqual([
    1,
    undefined,
    undefined,
  ]);
});

test("a statement or a file's name is rewritten in place", () => {
  const text = 'param p = table("a.xlsx#One", "p"); # a.xlsx\nbudget f: 1; budget g: 2; # kept\n';
  expect(withStatement(text, "budget g: 5%;")).toBe(text.replace("g: 2", "g: 5%"));
  expect(withStatement(text, "prefer margins;")).toBe(`${text}prefer margins;\n`);
  expect(withFileRenamed(text, "a.xlsx", "b.csv")).toBe(text.replace('"a.xlsx#One"', '"b.csv"'));
});
