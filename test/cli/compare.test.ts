import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, iropc } from "../support/index.ts";

const FILES = {
  "m.irop": `uncertain a nominal 100; uncertain b nominal 100; var x >= 0; var y >= 0; minimize cost: x + y;
    subject to first: x >= a; subject to second: y >= b; budget 10%; cover ball(inf);`,
  "test.csv": "week,a,b\n1,114,100\n2,113,100\n3,100,100\n4,118,100\n",
  "=<i>.json": '{ "x": { "x": 115, "y": 103 } }',
};
const COMPARE = ["compare", "m.irop", "--test", "test.csv", "--plan", "=<i>.json"];

test("the summary, the table, the best plan and the report tell one story, in which names stay text", () => {
  const cwd = folderWith(FILES);
  const { status, stdout } = iropc([...COMPARE, "-o", "plans.csv", "--best", "best.json", "--report", "r.html"], {
    cwd,
  });
  const read = (name) => readFileSync(join(cwd, name), "utf8");
  const said = stdout.replace(/\s+/g, " ");
  expect(status).toBe(0);
  expect(said).toContain("The best is =<i>.json: it serves 3 of 4 unseen weeks, for 9% more cost");
  expect(said).toContain("The next, the nominal plan, is within sampling error of it: it misses 2 weeks");
  expect(said).toContain("Mend first: first, which fails in 1 of 4 weeks, by up to 3.");
  expect(read("plans.csv")).toMatch(/\n"'=<i>.json",1,given,,0.75,/);
  expect(read("r.html").match(/<figure>/g)).toHaveLength(1);
  expect(read("r.html")).toMatch(/=&lt;i&gt;.json, 75% \(best\).*Where each plan fails/s);
  expect(read("r.html")).not.toContain("<i>");
  const replayed = iropc(["evaluate", "m.irop", "--fix", "best.json", "--history", "test.csv", "--json"], { cwd });
  expect(JSON.parse(replayed.stdout).served).toBe(0.75);
});

test.each(["test.csv", "=<i>.json"])("the input %s is not overwritten", (name) => {
  const cwd = folderWith(FILES);
  const { status, stderr } = iropc([...COMPARE, "--best", name], { cwd });
  expect([status, readFileSync(join(cwd, name), "utf8")]).toEqual([2, FILES[name]]);
  expect(stderr).toContain("one of the inputs");
});

test("a model with no plan exits with 1", () => {
  const cwd = folderWith({ ...FILES, "m.irop": `${FILES["m.irop"]} subject to cap: x <= 50;` });
  const { status, stdout } = iropc(["compare", "m.irop", "--test", "test.csv", "--json"], { cwd });
  expect([status, JSON.parse(stdout).plans.nominal.status]).toEqual([1, "infeasible"]);
});
