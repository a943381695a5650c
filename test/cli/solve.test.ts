import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import Papa from "papaparse";
import { expect, test, vi } from "vitest";
import { ENDLESS } from "../support/endless.mjs";
import { COMMAND, example, expectNear, folderWith, iropc, isInstalled, skipsWithout } from "../support/index.ts";

const MODEL = `set P = {"=1+1", "b"}; var x[P]; uncertain u[P] nominal 1; minimize f: sum(x[p] for p in P);
  subject to c[p in P]: x[p] >= u[p]; budget 1; cover ball(inf);`;

test("the summary gives the answer, today's plan and the proof in words", () => {
  const { stdout } = iropc([example("blend.mps"), "--uncertain", "cost", "--budget", "1%"]);
  expect(stdout).toMatch(/^optimal: .*any error up to 1% in 3 coefficients, for 1% more cost/is);
  expect(stdout).toMatch(/Proven: no decision/);
});

test("a run that stops says so first, whatever it has found by then", () => {
  const { stdout } = iropc(["-", "--time-limit", "0.2"], { input: ENDLESS });
  expect(stdout).toMatch(/^(feasible|unknown): The run stopped at its time limit/);
});

test("exit codes tell an answer from none, and from bad input", () => {
  const run = (input, ...flags) => iropc(["-", ...flags], { input });
  expect(run(MODEL).status).toBe(0);
  expect(run(MODEL, "--budget", "at 1").status).toBe(1);
  expect(run(MODEL, "--gap", "wide").status).toBe(2);
  expect(run("var x >= y;")).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(/:1:10: error/) });
  expect(iropc(["absent.irop"]).status).toBe(2);
});

test("a saved result is held with --fix, and data comes from --data and --set", () => {
  const cwd = folderWith({
    "m.irop": `param e; param k; ${MODEL.replace("budget 1", "budget e * k")}`,
    "d.json": '{ "e": 2 }',
  });
  const run = (...flags) => JSON.parse(iropc(["m.irop", "--json", "--data", "d.json", ...flags], { cwd }).stdout);
  expectNear(run("--set", "k=3", "-o", "plan.json").merit, 3);
  expectNear(run("--set", "k=50", "--fix", "plan.json").merit, 3);
});

test("a name in the solution's CSV stays text", () => {
  const cwd = folderWith({ "m.mps": "NAME\nROWS\n N f\nCOLUMNS\n =1+1 f 1\nBOUNDS\n LO B =1+1 -2\nENDATA\n" });
  iropc(["m.mps", "--find", "nominal", "-o", "plan.csv"], { cwd });
  const [, [name, value]] = Papa.parse(readFileSync(join(cwd, "plan.csv"), "utf8")).data;
  expect([name, value]).toEqual(["'=1+1", "-2"]);
});

test("no input is written over, under any name", () => {
  const cwd = folderWith({ "m.irop": MODEL, "d.json": "{}" });
  symlinkSync("m.irop", join(cwd, "link.html"));
  for (const flags of [
    ["-o", "m.irop"],
    ["--data", "d.json", "-o", "./d.json"],
    ["--report", "link.html"],
  ]) {
    expect(iropc(["m.irop", ...flags], { cwd }).status).toBe(2);
  }
  expect(["m.irop", "d.json"].map((name) => readFileSync(join(cwd, name), "utf8"))).toEqual([MODEL, "{}"]);
});

test("explain derives the problem of Proposition 5.1", () => {
  const { stdout } = iropc(["explain", example("paper-bicriteria.irop")]);
  expect(stdout).toMatch(/closure.*convex.hull.*argmax/is);
  // With ε₁ = ε₂ = 1.
  const rows = [
    "P(u <= u.upper) - P(u <= u.lower)",
    "x * (u.upper - 1) + exp(u.upper) - 1 <= 0",
    "-x + u.upper <= -1",
    "2 * x - u.lower <= 5",
    "0 <= x",
    "0 <= u.upper <= 1",
  ];
  for (const row of rows) expect(stdout.split("The finite problem")[1]).toContain(row);
});

test("a closed pipe is a quiet end", async () => {
  const child = spawn(process.execPath, [COMMAND, "compile", "-", "--format", "lp"]);
  child.stdin.end("var x[1..200000] >= 1; minimize f: sum(x[i] for i in 1..200000); find nominal;");
  child.stdout.once("data", () => child.stdout.destroy());
  const errors = child.stderr.toArray();
  expect((await once(child, "exit"))[0]).toBe(0);
  expect(await errors).toEqual([]);
});

test.each([
  ["a huge set", "var x[1..1e12]; find nominal;"],
  ["a huge product of sets", "set I = 1..100000; var x[I, I]; find nominal;"],
  [
    "endless generator work",
    "set I = 1..100000; param s = sum(1 for i in I, j in I, k in I); var x >= s; find nominal;",
  ],
  [
    "too many coefficients",
    "set I = 1..30000; var x[I]; subject to c[i in I]: sum(x[j] for j in I) <= i; find nominal;",
  ],
  [
    "too many nonlinear terms",
    "set I = 1..3000; var x[I]; subject to c[i in I]: sum(exp(x[j] + i) for j in I) <= i; find nominal;",
  ],
  ["deep nesting", `param p = ${"(".repeat(50_000)}1${")".repeat(50_000)};`],
])("%s is refused, even under a heap of 512 MiB", (_, input) => {
  const { status, stderr } = iropc(["-"], { input, node: ["--max-old-space-size=512"] });
  expect(status).toBe(2);
  expect(stderr).toMatch(/limit/);
});

test("the limit on a file holds for its unzipped size", () => {
  const cwd = folderWith({ "m.mps.gz": gzipSync(Buffer.alloc(2e6, "*\n")) });
  const { status, stderr } = iropc(["m.mps.gz", "--find", "nominal", "--raise-limits", "0.001", "-o", "out.json"], {
    cwd,
  });
  expect([status, existsSync(join(cwd, "out.json"))]).toEqual([2, false]);
  expect(stderr).toMatch(/limit/);
});

test.skipIf(skipsWithout(isInstalled("script")))(
  "a terminal shows progress, and Ctrl-C returns the best answer so far",
  async () => {
    const cwd = folderWith({ "m.irop": ENDLESS });
    const child = spawn("script", ["-qec", `exec "${process.execPath}" "${COMMAND}" m.irop -o out.json`, "/dev/null"], {
      cwd,
    });
    let screen = "";
    child.stdout.on("data", (text) => {
      screen += text;
    });
    await vi.waitFor(() => expect(screen).toMatch(/radius.*bound.*gap/), { timeout: 60_000 });
    child.stdin.write("\x03");
    expect((await once(child, "exit"))[0]).toBe(0);
    const result = JSON.parse(readFileSync(join(cwd, "out.json"), "utf8"));
    expect([result.status, result.warnings.at(-1)]).toEqual(["feasible", "The run was interrupted."]);
  },
);
