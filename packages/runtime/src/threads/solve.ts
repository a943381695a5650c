/** One call of the library's `solve`, on a thread. */

import type { Job } from "../job.ts";
import type { Result } from "../result/result.ts";
import { guarded } from "./guarded.ts";
import { cutShort, INTERRUPTED, Thread } from "./thread.ts";
import { inTurn } from "./turns.ts";

export async function solveOnThread(
  job: Job,
  signal: AbortSignal | undefined,
  onProgress: (interim: Result) => unknown,
): Promise<Result> {
  const { call: onInterim, warnings } = guarded(onProgress);
  const result = await inTurn(signal, () => {
    const thread = Thread.take(job.settings.backend);
    return thread.run(job, { signal, onInterim }).finally(() => thread.release());
  });
  if (result === undefined) return cutShort(job, undefined, "signal", INTERRUPTED, 0);
  return { ...result, warnings: [...result.warnings, ...warnings] };
}
