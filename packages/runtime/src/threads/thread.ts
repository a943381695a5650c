/**
 * A solver call blocks its thread, so a run that must be stoppable gets a thread of its own. Asked to stop, it ends at its
 * next check; if it is stuck in a solver, the last certified answer that it sent is returned and the thread is ended.
 */

import { IropError } from "@irop/dsl";
import { DEFAULT_SECONDS, type Settings } from "@irop/solvers";
import { host } from "#host";
import type { SolverWorker } from "../host/host.ts";
import { refuseOverflow } from "../host/overflow.ts";
import type { Job, Reuse } from "../job.ts";
import { emptyResult, type Result } from "../result/result.ts";
import { packed } from "./packed.ts";
import { IN_NATIVE_CODE, type Reply, type Request, STOP } from "./protocol.ts";

export interface Supervision {
  readonly signal?: AbortSignal;
  readonly onInterim?: (result: Result) => void;
  readonly reuse?: Reuse;
}

const GRACE_MS = 600;
/** Idle threads keep their solvers loaded for a while, and never keep the process alive. */
const IDLE_MS = 10_000;
const MOST_IDLE = 2;
const idle = new Map<Thread, () => void>();

/** Killing a thread inside native code could take the process down. There it soon sees the flag, and comes out. */
function endOutsideNativeCode(worker: SolverWorker<Request, Reply>, flags: Int32Array): void {
  if (Atomics.load(flags, IN_NATIVE_CODE) === 0) worker.end();
  else host.whenIdleFor(GRACE_MS, () => endOutsideNativeCode(worker, flags));
}

export const INTERRUPTED = "The run was interrupted.";

/** The result of a run that did not end by itself: the best that it sent, if it sent any. */
export function cutShort(
  job: Job,
  best: Result | undefined,
  stopped: Result["stopped"],
  why: string,
  seconds: number,
): Result {
  const { backend = "auto" } = job.settings;
  const last =
    best ??
    emptyResult(
      "unknown",
      ["No decision was found, and none was ruled out."],
      backend === "auto" ? "highs" : backend,
      0,
      seconds,
    );
  return {
    ...last,
    ...((last.status === "feasible" || last.status === "unknown") && { stopped }),
    warnings: [...last.warnings, why],
    seconds,
  };
}

export class Thread {
  private worker: SolverWorker<Request, Reply> | undefined;

  private constructor(private readonly backend: Settings["backend"]) {
    this.start();
  }

  static take(backend: Settings["backend"]): Thread {
    const [[thread, cancelEnd] = []] = idle;
    cancelEnd?.();
    return thread && idle.delete(thread) ? thread : new Thread(backend);
  }

  release(): void {
    if (this.worker && idle.size < MOST_IDLE)
      idle.set(
        this,
        host.whenIdleFor(IDLE_MS, () => idle.delete(this) && this.worker?.end()),
      );
    else this.worker?.end();
  }

  private start(): SolverWorker<Request, Reply> {
    this.worker = host.startWorker(this.backend === "glpk" || this.backend === "jslp" ? this.backend : "highs");
    return this.worker;
  }

  run(job: Job, { signal, onInterim, reuse = "nothing" }: Supervision): Promise<Result> {
    const worker = this.worker?.isAlive ? this.worker : this.start();
    const flags = new Int32Array(host.sharedMemory(8));
    const started = performance.now();
    const { timeLimit = DEFAULT_SECONDS } = job.settings;
    let best: Result | undefined;
    const timers: ReturnType<typeof setTimeout>[] = [];
    return new Promise<Result>((resolve, reject) => {
      const settle = (outcome: () => void): void => {
        for (const timer of timers) clearTimeout(timer);
        signal?.removeEventListener("abort", interrupt);
        worker.listen(undefined);
        outcome();
      };
      const giveUp = (stopped: Result["stopped"], why: string): void => {
        Atomics.store(flags, STOP, 1);
        this.worker = undefined;
        settle(() => resolve(cutShort(job, best, stopped, why, (performance.now() - started) / 1000)));
        endOutsideNativeCode(worker, flags);
      };
      const interrupt = (): void => {
        Atomics.store(flags, STOP, 1);
        timers.push(setTimeout(giveUp, GRACE_MS, "signal", INTERRUPTED));
      };
      const crash = (error: Error): void => settle(() => reject(error));
      const receive = (reply: Reply): void => {
        if (reply.kind === "started") {
          timers.push(
            setTimeout(
              giveUp,
              Math.min(1000 * timeLimit + GRACE_MS, 2 ** 31 - 1),
              "time",
              `The run stopped at its time limit of ${timeLimit} s.`,
            ),
          );
        } else if (reply.kind === "refused") settle(() => reject(new IropError(reply.diagnostics)));
        else if (reply.kind === "crashed") settle(() => reject(new Error(reply.message)));
        else if (reply.kind === "done") settle(() => resolve(reply.result));
        else {
          best = reply.result;
          onInterim?.(best);
        }
      };
      worker.listen({ receive, crash });
      if (signal?.aborted) interrupt();
      else signal?.addEventListener("abort", interrupt, { once: true });
      try {
        const { model, ...rest } = job;
        worker.send({ job: rest, model: packed(model), reuse, flags });
      } catch (error) {
        crash(error as Error);
      }
    }).catch(refuseOverflow);
  }
}
