import { wordsFor } from "./faults.ts";
import { TASKS, type TaskReply, type TaskRequest } from "./tasks.ts";

self.onmessage = async ({ data: { id, task, inputs } }: MessageEvent<TaskRequest>) => {
  try {
    const work = TASKS[task] as (...given: readonly unknown[]) => Promise<unknown>;
    self.postMessage({ id, value: await work(...inputs) } satisfies TaskReply);
  } catch (error) {
    self.postMessage({ id, fault: wordsFor(error) } satisfies TaskReply);
  }
};
