import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { expect, test, vi } from "vitest";
import { COMMAND, example, expectNear, folderWith, iropc } from "../support/index.ts";

const rowsOf = (text) => Papa.parse(text, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;

test("a budget sweep follows the closed form, and draws it", () => {
  const cwd = folderWith();
  const { stdout } = iropc(["sweep", example("paper-budget.irop"), "--budget", "0:3:7", "--plot", "curve.svg"], {
    cwd,
  });
  const rows = rowsOf(stdout);
  expect(Object.keys(rows[0]).slice(0, 4)).toEqual(["budget", "status", "merit", "bound"]);
  expect(rows).toHaveLength(7);
  for (const { budget, merit } of rows)
    expectNear(merit + 1, Math.min(1, (Math.sqrt(1 + 4 * budget) - 1) / 2) + 1, 1e-4);
  expect(readFileSync(join(cwd, "curve.svg"), "utf8")).toMatch(/<svg.*<path/s);
});

test("an interrupted sweep keeps its rows, and resumes", async () => {
  const cwd = folderWith();
  const args = ["sweep", example("paper-budget.irop"), "--vary", "eps=0:1.5:76", "--jobs", "1", "-o", "out.csv"];
  const saved = (name) => rowsOf(readFileSync(join(cwd, name), "utf8"));
  const child = spawn(process.execPath, [COMMAND, ...args], { cwd, stdio: "ignore" });
  await vi.waitFor(() => expect(saved("out.csv").length).toBeGreaterThan(2), {
    timeout: 60_000,
    interval: 5,
  });
  child.kill("SIGINT");
  expect((await once(child, "exit"))[0]).toBe(130);
  expect(iropc(args, { cwd })).toMatchObject({ status: 0, stderr: expect.stringContaining("Resuming") });
  const rows = saved("out.csv");
  expect(rows.map(({ eps }) => Math.round(50 * eps))).toEqual([...Array(76).keys()]);
  for (const { eps, merit } of rows) expectNear(merit + merit ** 2 + 1, eps + 1, 2e-4);
});
