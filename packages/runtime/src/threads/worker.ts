/** The entry of a solver thread. */

import { IropError } from "@irop/dsl";
import { host } from "#host";
import { evaluatePlan } from "../evaluation/evaluate.ts";
import { loadBackend } from "../host/backends.ts";
import { passGate, STOP } from "../host/native-gate.ts";
import type { Job } from "../job.ts";
import { printed } from "../result/json.ts";
import { freshMemory, type Watcher } from "../solve-job.ts";
import { budgetLimits } from "../work/limits.ts";
import { runJob } from "../work/run.ts";
import { unpacked } from "./packed.ts";
import type { Reply, Request, Work } from "./protocol.ts";

let memory = freshMemory("nothing");

async function outcomeOf(job: Job, work: Work, watcher: Watcher): Promise<Reply> {
  if (work.kind === "solve") {
    const result = await runJob(job, watcher, memory);
    return work.isPrinted ? { kind: "printed", printed: printed(result) } : { kind: "done", result };
  }
  const observer = { ...watcher, atPause: () => undefined };
  watcher.started?.();
  if (work.kind === "limits") return { kind: "limited", found: await budgetLimits(job, observer) };
  const objectives = Object.fromEntries(Object.entries(work.limits).map(([name, limit]) => [name, { limit }]));
  // A replay of only some rows is worth nothing, so it takes no notice of a stop. If it is late, its thread is ended.
  const deaf = { ...observer, interrupted: () => false };
  return { kind: "replayed", evaluation: await evaluatePlan(job, { objectives }, undefined, deaf) };
}

async function answerRequest({ job, model, work, flags }: Request): Promise<void> {
  const reuse = work.kind === "solve" ? work.reuse : "nothing";
  memory = freshMemory(reuse, memory);
  const watcher: Watcher = {
    interrupted: () => Atomics.load(flags, STOP) === 1,
    inNativeCode: (inside) => passGate(flags, inside),
    started: () => reply({ kind: "started" }),
    planned: () => reply({ kind: "planned" }),
    keep: (result) => reply({ kind: "interim", result }),
  };
  try {
    reply(await outcomeOf({ ...job, model: unpacked(model) }, work, watcher));
  } catch (error) {
    reply(
      error instanceof IropError
        ? { kind: "refused", diagnostics: error.diagnostics }
        : { kind: "crashed", message: (error as Error).stack ?? String(error) },
    );
  }
  if (reuse === "nothing") memory = freshMemory(reuse);
}

// The solver loads while the other thread is still reading the model. A failure shows again when it is used.
// An unguarded native one waits for a job, and so for its gate.
const reply = host.serve<Request, Reply>(
  (solver) => host.isUnguarded?.(solver) || loadBackend(solver).catch(() => undefined),
  answerRequest,
);
