/** The page's end of a worker that runs tasks. */

import { Refusal } from "./faults.ts";
import type { TaskReply, TaskRequest, Tasks } from "./tasks.ts";

export class TaskRunner {
  private worker: Worker | undefined;
  private readonly waiting = new Map<number, (reply: Exclude<TaskReply, { progress: string }>) => void>();
  private count = 0;
  /** The last word of a task that is still running. */
  progress = "";

  get isBusy(): boolean {
    return this.waiting.size > 0;
  }

  do<Task extends keyof Tasks>(task: Task, ...inputs: Parameters<Tasks[Task]>): ReturnType<Tasks[Task]> {
    const id = this.count++;
    this.progress = "";
    this.worker ??= this.start();
    this.worker.postMessage({ id, task, inputs } satisfies TaskRequest);
    return new Promise((resolve, reject) =>
      this.waiting.set(id, (reply) =>
        "fault" in reply ? reject(new Refusal(reply.fault)) : resolve(reply.value as never),
      ),
    ) as ReturnType<Tasks[Task]>;
  }

  /** Asks each task to end with what it has. */
  finishEarly(): void {
    for (const id of this.waiting.keys()) this.worker?.postMessage({ id } satisfies TaskRequest);
  }

  /** Refuses whatever is not yet done. */
  clear(fault = "Stopped."): void {
    if (!this.isBusy) return;
    this.worker?.terminate();
    this.worker = undefined;
    for (const [id, take] of this.waiting) take({ id, fault });
    this.waiting.clear();
  }

  private start(): Worker {
    const worker = new Worker(new URL("./task-worker.js", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<TaskReply>) => {
      if ("progress" in data) this.progress = data.progress;
      else {
        this.waiting.get(data.id)?.(data);
        this.waiting.delete(data.id);
      }
    };
    worker.onerror = () => this.clear("The page's worker failed. Reload the page: your work is kept.");
    return worker;
  }
}
