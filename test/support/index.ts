import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { IropError, solve } from "irop";
import { expect, onTestFinished } from "vitest";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const COMMAND = join(ROOT, "dist/iropc.js");
export const example = (name) => join(ROOT, "examples", name);

/** A folder that holds these files until the test ends. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "irop-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

export function iropc(args, { node = [], ...options } = {}) {
  const run = spawnSync(process.execPath, [...node, COMMAND, ...args], {
    encoding: "utf8",
    maxBuffer: 1e9,
    ...options,
  });
  expect(run.stderr).not.toMatch(/\n\s+at .*\.js:\d+|internal error/);
  return run;
}

/**
 * Until the test ends, each reading of this thread's clock is so much later than the last. A search then divides
 * and spends its time alike on every machine.
 */
export function tickClockBy(milliseconds) {
  let now = performance.now();
  performance.now = () => {
    now += milliseconds;
    return now;
  };
  onTestFinished(() => delete performance.now);
}

/** A test that needs a Debian package is skipped without it, except in CI. */
export const skipsWithout = (isPresent) => !isPresent && !process.env.CI;
export const isInstalled = (program) => spawnSync(program, ["--version"], { input: "" }).error === undefined;

export function expectNear(actual, expected, tolerance = 1e-5) {
  const message = `${actual} should be near ${expected}`;
  expect(actual, message).toBeTypeOf("number");
  expect(Math.abs(actual - expected), message).toBeLessThanOrEqual(tolerance * Math.abs(expected) + 1e-9);
}

/** The merit is proven, and is the true one; so the bound does not cut the truth off. */
export function expectOptimal(result, merit, tolerance = 2e-4) {
  expect([result.status, result.certificate?.method]).toEqual(["optimal", "proven"]);
  expectNear(result.merit, merit, tolerance);
  expect(result.bound).toBeGreaterThanOrEqual(merit * (1 - 1e-6) - 1e-9);
}

/** The first diagnostic of a model that must be refused. */
export async function refusal(model, options) {
  const error = await solve(model, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(IropError);
  return error.diagnostics[0];
}

export const forAll = (arbitrary, numRuns, check) =>
  fc.assert(fc.asyncProperty(arbitrary, check), { seed: 20240229, numRuns, endOnFailure: true });

/** The root of an increasing function. */
export function bisect(f, low, high) {
  for (let step = 0; step < 100; step += 1) {
    const middle = (low + high) / 2;
    [low, high] = f(middle) > 0 ? [low, middle] : [middle, high];
  }
  return low;
}

/** The path of a native HiGHS to test. All other tests use whichever irop finds. */
export const NATIVE_HIGHS = process.env.NATIVE_HIGHS || undefined;
