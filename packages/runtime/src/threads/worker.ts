/** The entry of a solver thread. */

import { IropError } from "@irop/dsl";
import { host } from "#host";
import { loadBackend } from "../host/backends.ts";
import { freshMemory, runJob, type Watcher } from "../run.ts";
import { unpacked } from "./packed.ts";
import { IN_NATIVE_CODE, type Reply, type Request, STOP } from "./protocol.ts";

let memory = freshMemory("nothing");

async function answerRequest({ job, model, reuse, flags }: Request): Promise<void> {
  memory = freshMemory(reuse, memory);
  const watcher: Watcher = {
    interrupted: () => Atomics.load(flags, STOP) === 1,
    inNativeCode: (inside) => void Atomics.store(flags, IN_NATIVE_CODE, Number(inside)),
    started: () => reply({ kind: "started" }),
    keep: (result) => reply({ kind: "interim", result }),
  };
  try {
    reply({ kind: "done", result: await runJob({ ...job, model: unpacked(model) }, watcher, memory) });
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
const reply = host.serve<Request, Reply>((solver) => loadBackend(solver).catch(() => undefined), answerRequest);
