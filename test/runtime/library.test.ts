import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { headline } from "@irop/present";
import * as irop from "irop";
import { expect, test } from "vitest";
import { loadBackend } from "../../packages/runtime/src/host/backends.ts";
import { ENDLESS } from "../support/endless.mjs";
import { expectOptimal, ROOT, tickClockBy } from "../support/index.ts";
import { modelOf } from "../support/inner.ts";

test("the public names are these", () => {
  expect(Object.keys(irop).sort()).toEqual([
    "IropError",
    "ModelBuilder",
    "compare",
    "compile",
    "evaluate",
    "parse",
    "solve",
    "sweep",
    "tables",
    "verify",
  ]);
});

test("a compiled model is solved again with other data", async () => {
  const text = "param e; var x; uncertain u nominal 1; minimize f: x; subject to c: x >= u; budget e; cover ball(2);";
  const model = await irop.compile(text, { data: { e: 2 } });
  expect([model.decisions, model.uncertain, model.constraints]).toEqual([["x"], ["u"], ["c"]]);
  expectOptimal(await irop.solve(model), 2);
  expectOptimal(await irop.solve(model, { data: { e: 3 } }), 3);
  expectOptimal(await irop.solve(model, { backend: "jslp" }), 2);
});

test("a signal ends a search with its best certified answer, which is not called optimal", async () => {
  const controller = new AbortController();
  const result = await irop.solve(ENDLESS, { signal: controller.signal, onProgress: () => controller.abort() });
  expect(controller.signal.aborted).toBe(true);
  expect(result).toMatchObject({ status: "feasible", certificate: { method: "proven" } });
  expect(result.merit).toBeGreaterThan(0);
});

test("so does the end of its time", async () => {
  tickClockBy(20);
  const result = await irop.solve(ENDLESS);
  expect(result).toMatchObject({ status: "feasible", stopped: "time", certificate: { method: "proven" } });
  expect(headline(result, await modelOf(ENDLESS))).toMatch(
    /^The run stopped at its time limit: the best plan so far survives a radius of at least/,
  );
});

test("a time limit is kept to, and named", async () => {
  const { stopped, warnings } = await irop.solve(ENDLESS, { timeLimit: 0.2 });
  expect([stopped, warnings.join()]).toEqual(["time", expect.stringContaining("time limit of 0.2 s")]);
});

test("five hundred solves keep their answers and their memory, and leave the host alone", async () => {
  const ipopt = await loadBackend("ipopt").then(
    () => ["ipopt"],
    () => [],
  );
  const script = join(ROOT, "test/support/service.mjs");
  // Ipopt takes far longer over each solve than the others, so it gets fewer.
  const turns = [...new Array(4).fill(["highs", "glpk", "jslp", "nlopt"]).flat(), ...ipopt];
  const run = spawnSync(process.execPath, ["--expose-gc", script, ...turns], { encoding: "utf8" });
  expect([run.status, run.stderr]).toEqual([0, ""]);
  const { worstError, megabytes, before, after } = JSON.parse(run.stdout);
  expect(worstError).toBeLessThan(1e-6);
  expect(after).toEqual(before);
  expect(megabytes[9].held - megabytes[3].held).toBeLessThan(5);
  expect(megabytes[9].resident).toBeLessThan(1.5 * megabytes[3].resident);
});

test.each([
  [{ timelimit: 3 }, /"timeLimit"/],
  [{ uncertain: "matrix" }, /array of strings/],
])("the options %j are refused", async (options, cause) => {
  await expect(irop.solve("var x; find nominal;", options)).rejects.toThrow(cause);
});
