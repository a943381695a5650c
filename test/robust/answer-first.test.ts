/** What is left when time runs out. */

import { meritTask, nominalTask } from "@irop/compiler";
import { DEFAULT_GAPS } from "@irop/model";
import { solveTask } from "@irop/robust";
import { expect, test } from "vitest";
import { findBudgets, replacesOptimum } from "../../packages/questions/src/asking/budgets.ts";
import { oracleOf } from "../../packages/robust/src/oracles/task-oracle.ts";
import { TABLE } from "../../packages/robust/src/strategies/table.ts";
import { afterReading } from "../../packages/runtime/src/job.ts";
import { secondsOf } from "../../packages/solvers/src/session.ts";
import { expectNear } from "../support/index.ts";
import { modelOf, pointOf, sessionOnClock } from "../support/inner.ts";
import { recordUnder, tableOf, taskOf } from "../support/methods.ts";

test("a plan that was found at a small radius is returned with all that it survives", async () => {
  const task = await taskOf(
    "var x in [0, 99]; uncertain u nominal 0, scale 1; subject to exp(u) + sin(u) / 2 <= x; cover ball(inf);",
  );
  const stopped = {
    name: "stopped",
    match: () => undefined,
    run(context) {
      oracleOf(context).examine(
        pointOf(context.incumbent.reduced.problem.variables, { x: Math.exp(Math.PI), radius: 0.1 }),
        true,
      );
      context.incumbent.isCutShort = true;
    },
  };
  const once = { ...stopped, match: (one) => (one === task ? undefined : TABLE.exact[0].match(one)) };
  const record = await recordUnder({ ...tableOf({}), exact: [once], seed: TABLE.seed, settle: TABLE.settle }, task);
  expectNear(-record.best.value, Math.PI);
});

test("only a plan that is better at ū, and works there, moves the limit", async () => {
  // The local optimum at x = 8 costs 3, and x = 2 costs 1.
  const model = await modelOf(`var x in [2, 8]; var y >= 0; uncertain d nominal 0, scale 1;
    minimize f: min(x - 1, 11 - x) + y; subject to y >= d; budget 10%; cover ball(inf);`);
  const { session } = await sessionOnClock(model, 50);
  const task = nominalTask(meritTask(model, []), 0);
  const poor = solveTask(task, session, {
    gaps: DEFAULT_GAPS,
    start: pointOf(task.variables, { x: 8 }),
    phases: ["seed"],
  });
  const cache = new Map([[0, poor]]);
  expect(replacesOptimum(model, pointOf(task.variables, { x: 2, y: 2.3 }), cache, session)).toBe(false);
  expect(replacesOptimum(model, pointOf(task.variables, { x: 2, y: -1 }), cache, session)).toBe(false);
  expect(replacesOptimum(model, pointOf(task.variables, { x: 2 }), cache, session)).toBe(true);
  const { ceilings, proven, warnings } = findBudgets(model, session, cache, { step: "known" });
  expectNear(ceilings[0], 1.1);
  expect([proven, warnings.join()]).toEqual([false, expect.stringContaining("not proven")]);
});

test("a time limit counts a long reading, and the default does not", () => {
  const after = (settings) => secondsOf(afterReading({ settings }, performance.now() - 4000).settings);
  expect(after({ timeLimit: 10 })).toBeCloseTo(7, 0);
  expect(after({ timeLimit: 2 })).toBe(0);
  expect(after({})).toBe(50);
});
