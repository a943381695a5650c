import { wordsFor } from "./faults.ts";
import { TASKS, type TaskReply, type TaskRequest, type Watch } from "./tasks.ts";

const running = new Map<number, AbortController>();
const reply = (message: TaskReply): void => self.postMessage(message);

self.onmessage = async ({ data: { id, task, inputs = [] } }: MessageEvent<TaskRequest>) => {
  if (task === undefined) return running.get(id)?.abort();
  const stop = new AbortController();
  running.set(id, stop);
  const watch: Watch = { signal: stop.signal, report: (progress) => reply({ id, progress }) };
  try {
    const work = TASKS[task] as (this: Watch, ...given: readonly unknown[]) => Promise<unknown>;
    reply({ id, value: await work.apply(watch, [...inputs]) });
  } catch (error) {
    reply({ id, fault: wordsFor(error) });
  }
  running.delete(id);
};
