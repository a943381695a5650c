/**
 * A solver call blocks its thread, so a run that must be stoppable gets a thread of its own. Asked to stop, it ends at its
 * next check; if it is stuck in a solver, the last certified answer that it sent is returned and the thread is ended.
 */

import { IropError } from "@irop/dsl";
import { DEFAULT_SECONDS, type Settings, secondsOf } from "@irop/solvers";
import { host } from "#host";
import type { SolverWorker } from "../host/host.ts";
import { onceShut, openGates, STOP } from "../host/native-gate.ts";
import { refuseOverflow } from "../host/overflow.ts";
import type { Job, Reuse } from "../job.ts";
import { type Printed, printed } from "../result/json.ts";
import { type Evaluation, emptyResult, type Result } from "../result/result.ts";
import type { BudgetLimits, Limits } from "../work/limits.ts";
import { packed } from "./packed.ts";
import type { Reply, Request, Work } from "./protocol.ts";

export interface Supervision {
  readonly signal?: AbortSignal;
  readonly onInterim?: (result: Result) => void;
  readonly reuse?: Reuse;
}

/** The worker's last reply, or why it was not waited for. */
type Ending =
  | Extract<Reply, { kind: "done" | "printed" | "limited" | "replayed" }>
  | { readonly kind: "signal" }
  | { readonly kind: "time" };

const GRACE_MS = 600;
/** A run that knows a plan is waited for so much longer, rather than end with no decision. */
const FIRST_ANSWER_MS = 5000;
/** Idle threads keep their solvers loaded for a while, and never keep the process alive. */
const IDLE_MS = 10_000;
const MOST_IDLE = 2;
const idle = new Map<Thread, () => void>();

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

  run(job: Job, supervision: Supervision): Promise<Result> {
    return this.solve(job, supervision, false) as Promise<Result>;
  }

  async print(job: Job, supervision: Supervision): Promise<Printed> {
    const outcome = await this.solve(job, supervision, true);
    return "json" in outcome ? outcome : printed(outcome);
  }

  private async solve(
    job: Job,
    { signal, onInterim, reuse = "nothing" }: Supervision,
    isPrinted: boolean,
  ): Promise<Result | Printed> {
    const started = performance.now();
    let best: Result | undefined;
    const end = await this.request(job, { kind: "solve", reuse, isPrinted }, signal, (interim) => {
      best = interim;
      onInterim?.(interim);
    });
    if (end.kind === "done") return end.result;
    if (end.kind === "printed") return end.printed;
    const { timeLimit = DEFAULT_SECONDS } = job.settings;
    const [stopped, why] =
      end.kind === "signal"
        ? (["signal", INTERRUPTED] as const)
        : (["time", `The run stopped at its time limit of ${timeLimit} s.`] as const);
    return cutShort(job, best, stopped, why, (performance.now() - started) / 1000);
  }

  async limits(job: Job, signal: AbortSignal | undefined): Promise<BudgetLimits | undefined> {
    const end = await this.request(job, { kind: "limits" }, signal);
    return end.kind === "limited" ? end.found : undefined;
  }

  /** Gives nothing if the signal or the time limit comes first. */
  async replay(job: Job, limits: Limits, signal: AbortSignal | undefined): Promise<Evaluation | undefined> {
    const end = await this.request(job, { kind: "replay", limits }, signal);
    return end.kind === "replayed" ? end.evaluation : undefined;
  }

  private request(
    job: Job,
    work: Work,
    signal: AbortSignal | undefined,
    onInterim?: (result: Result) => void,
  ): Promise<Ending> {
    const worker = this.worker?.isAlive ? this.worker : this.start();
    const flags = new Int32Array(host.sharedMemory(8));
    const timers: ReturnType<typeof setTimeout>[] = [];
    openGates.add(flags);
    return new Promise<Ending>((resolve, reject) => {
      const settle = (outcome: () => void): void => {
        for (const timer of timers) clearTimeout(timer);
        signal?.removeEventListener("abort", interrupt);
        worker.listen(undefined);
        if (this.worker === worker) openGates.delete(flags);
        outcome();
      };
      const giveUp = (kind: "signal" | "time"): void => {
        Atomics.store(flags, STOP, 1);
        this.worker = undefined;
        settle(() => resolve({ kind }));
        onceShut(flags, worker.end);
      };
      const interrupt = (): void => {
        Atomics.store(flags, STOP, 1);
        timers.push(setTimeout(giveUp, GRACE_MS, "signal"));
      };
      let [hasInterim, isOwed, isLate] = [false, false, false];
      const runOut = (): void => {
        isLate = true;
        if (isOwed) timers.push(setTimeout(giveUp, FIRST_ANSWER_MS, "time"));
        else giveUp("time");
      };

      const takeInterim = (result: Result): void => {
        [hasInterim, isOwed] = [true, false];
        onInterim?.(result);
        if (isLate) giveUp("time");
      };
      const crash = (error: Error): void => settle(() => reject(error));
      const receive = (reply: Reply): void => {
        if (reply.kind === "started")
          timers.push(setTimeout(runOut, Math.min(1000 * secondsOf(job.settings) + GRACE_MS, 2 ** 31 - 1)));
        else if (reply.kind === "planned") isOwed = !hasInterim;
        else if (reply.kind === "refused") settle(() => reject(new IropError(reply.diagnostics)));
        else if (reply.kind === "crashed") settle(() => reject(new Error(reply.message)));
        else if (reply.kind === "interim") takeInterim(reply.result);
        else settle(() => resolve(reply));
      };
      worker.listen({ receive, crash });
      if (signal?.aborted) interrupt();
      else signal?.addEventListener("abort", interrupt, { once: true });
      try {
        const { model, ...rest } = job;
        worker.send({ job: rest, model: packed(model), work, flags });
      } catch (error) {
        crash(error as Error);
      }
    }).catch(refuseOverflow);
  }
}
