import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { writePoints } from "../../packages/cli/src/sweep/journal.ts";
import { mayChangeNames } from "../../packages/cli/src/sweep/survey.ts";
import { expectNear, folderWith, iropc } from "../support/index.ts";

/** The radius is 1 / merit, and each x is 1 more than that. */
const MODEL = `param merit = 1; set S = 1..merit; param e = 1; var x[S] >= 0; uncertain u nominal 1;
  minimize f: sum(x[i] for i in S); subject to c[i in S]: x[i] >= u; budget e; cover ball(2);`;

test("a sweep has the columns of every point, each with a title of its own, and resumes a file with fewer", () => {
  const stored =
    "merit,status,merit,bound,f.nominal,f.worst,radius,u.lower,u.upper,x[1],reason\n1,feasible,1,1,2,2,1,0,2,2,kept\n";
  const cwd = folderWith({ "m.irop": MODEL, "out.csv": stored });
  const { status } = iropc(["sweep", "m.irop", "--vary", "merit=1,2,3", "-o", "out.csv", "--resume"], { cwd });
  const text = readFileSync(join(cwd, "out.csv"), "utf8");
  expect([status, ...text.split("\n").slice(0, 2)]).toEqual([
    0,
    "param.merit,status,merit,bound,f.nominal,f.worst,radius,u.lower,u.upper,x[1],x[2],x[3],reason",
    "1,feasible,1,1,2,2,1,0,2,2,,,kept",
  ]);
  const [, second, third] = Papa.parse(text, { header: true, dynamicTyping: true }).data;
  expect(second["x[3]"]).toBeNull();
  expectNear(third.merit, 1 / 3);
  expectNear(third["x[3]"], 4 / 3);
});

test("points are bound beforehand only for a param that reaches a variable", () => {
  expect([mayChangeNames(MODEL, ["merit"]), mayChangeNames(MODEL, ["e"])]).toEqual([true, false]);
});

test("a part of a sweep is marked, and never replaces a JSON file", () => {
  const path = join(folderWith(), "out.json");
  const texts = () => [path, `${path}.unfinished`].map((own) => existsSync(own) && readFileSync(own, "utf8"));
  writePoints(path, "part", false);
  expect(texts()).toEqual(["part", "part"]);
  writeFileSync(path, "finished");
  writePoints(path, "another part", false);
  expect(texts()).toEqual(["finished", "another part"]);
  writePoints(path, "whole", true);
  expect(texts()).toEqual(["whole", false]);
});

test("a sweep never shows 100% for a plan that can fail", () => {
  const model = `var cap; uncertain a ~ normal(100, 1); uncertain b ~ normal(1, 0.01);
    minimize cost: cap; subject to a <= cap * b; cover any; merit probability;`;
  const cwd = folderWith({ "m.irop": model });
  iropc(["sweep", "m.irop", "--budget", "1,50", "--report", "r.html"], { cwd });
  const words = readFileSync(join(cwd, "r.html"), "utf8").replace(/<style.*?<\/style>|<svg.*?<\/svg>/gs, "");
  expect(words).toContain("to about 1 at a budget of 50");
  expect(words).not.toContain("100%");
});
