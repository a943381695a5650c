/** Solver threads in Node. It imports next to nothing, so that the command can start one before it loads the rest. */

import { Worker } from "node:worker_threads";
import type { BackendName } from "@irop/solvers";
import { sharedLock } from "@irop/solvers/adapters/process-lock";
import type { Listener, SolverWorker } from "./host.ts";
import { onceShut, openGates } from "./native-gate.ts";

export { shutAllGates } from "./native-gate.ts";

let spare: SolverWorker<unknown, unknown> | undefined;

/** Starts the next worker now, for a command that has yet to load its own code. That must shut all gates before it exits. */
export function startWorkerEarly(): void {
  const gate = new Int32Array(new SharedArrayBuffer(8));
  openGates.add(gate);
  spare = newWorker("highs", gate);
}

export function startWorker<Request, Reply>(solver: BackendName): SolverWorker<Request, Reply> {
  const worker = spare?.isAlive ? spare : newWorker(solver);
  spare = undefined;
  return worker;
}

function newWorker(solver: BackendName, gate?: Int32Array): SolverWorker<unknown, unknown> {
  sharedLock();
  // The build puts the worker's bundle beside every other chunk. The host's own flags may not suit a worker.
  const worker = new Worker(new URL("./worker.js", import.meta.url), { workerData: { solver, gate }, execArgv: [] });
  let listener: Listener<unknown> | undefined;
  let isAlive = true;
  worker
    .on("message", (reply) => listener?.receive(reply))
    .on("error", (error: NodeJS.ErrnoException) => {
      isAlive = false;
      listener?.crash(error.code === "ERR_WORKER_OUT_OF_MEMORY" ? new RangeError(error.message) : error);
    })
    .on("exit", (code) => {
      isAlive = false;
      if (gate) openGates.delete(gate);
      listener?.crash(new Error(`The solver's thread ended with code ${code}.`));
    })
    .unref();
  return {
    send: (request) => worker.postMessage(request),
    listen(next) {
      listener = next;
      if (next) worker.ref();
      else worker.unref();
    },
    get isAlive() {
      return isAlive;
    },
    end() {
      const terminate = (): void => void worker.terminate();
      if (gate) onceShut(gate, terminate);
      else terminate();
    },
  };
}
