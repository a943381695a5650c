import { join } from "node:path";
import { compile, solve, sweep } from "irop";
import { expect, test, vi } from "vitest";
import { solveOnThread } from "../../packages/runtime/src/threads/solve.ts";
import { Thread } from "../../packages/runtime/src/threads/thread.ts";
import { inTurn } from "../../packages/runtime/src/threads/turns.ts";
import { expectNear, folderWith } from "../support/index.ts";

/** The radius is the budget. */
const MODEL =
  "param e = 1; var x >= 0; uncertain u nominal 1; minimize f: x; subject to c: x >= u; budget e; cover ball(2);";

test("64 solves at once each get their answer", async () => {
  const budgets = Array.from({ length: 64 }, (_, k) => k + 1);
  const results = await Promise.all(budgets.map((budget) => solve(MODEL, { budget: String(budget), timeLimit: 99 })));
  for (const [k, { merit }] of results.entries()) expectNear(merit, budgets[k]);
});

test("a call that waits for its turn can be aborted, and the others go on in order", async () => {
  let open = () => undefined;
  const gate = new Promise((resolve) => {
    open = resolve;
  });
  const started = [];
  const calls = Array.from({ length: 1000 }, (_, k) => inTurn(undefined, () => gate.then(() => started.push(k))));
  const controller = new AbortController();
  const late = solveOnThread({ settings: {} }, controller.signal, () => undefined);
  controller.abort();
  expect(await late).toMatchObject({ status: "unknown", stopped: "signal" });
  open();
  await Promise.all(calls);
  expect(started).toEqual([...calls.keys()]);
});

const throwing = () => {
  throw new Error("no screen");
};

test.each([throwing, async () => throwing()])("an onProgress that fails costs only a warning", async (onProgress) => {
  const answer = { status: "optimal", warnings: [] };
  const run = async (_, { onInterim }) => {
    onInterim(answer);
    await new Promise(setImmediate);
    return answer;
  };
  vi.spyOn(Thread, "take").mockReturnValueOnce({ run, release: () => undefined });
  expect(await solveOnThread({ settings: {} }, undefined, onProgress)).toEqual({
    status: "optimal",
    warnings: [expect.stringMatching(/onProgress.*no screen/)],
  });
});

test("an onPoint that throws stops every thread of its sweep", async () => {
  const onPoint = vi.fn(throwing);
  await expect(sweep(MODEL, { budgets: "1:50:50", jobs: 2, onPoint })).rejects.toThrow("no screen");
  expect(onPoint).toHaveBeenCalledOnce();
});

test("an undefined option does not lift the root", async () => {
  const outside = join(folderWith({ "p.csv": "name\nsecret\n" }), "p.csv");
  const root = folderWith({ "p.csv": "name\nopen\n" });
  const model = await compile(`param file; set P = table(file, "name"); ${MODEL}`, { root, data: { file: "p.csv" } });
  await expect(solve(model, { root: undefined, data: { file: outside } })).rejects.toThrow(/outside the folder/);
});
