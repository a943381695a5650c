/** One call of the library's `solve`, on a thread. */

import type { Job } from "../job.ts";
import type { Result } from "../result/result.ts";
import { cutShort, INTERRUPTED, Thread } from "./thread.ts";
import { inTurn } from "./turns.ts";

/** A callback that throws, or whose promise rejects, is called no more. The solve goes on, and a warning tells of it. */
export async function solveOnThread(
  job: Job,
  signal: AbortSignal | undefined,
  onProgress: (interim: Result) => unknown,
): Promise<Result> {
  let fault: string | undefined;
  const onInterim = async (interim: Result): Promise<void> => {
    try {
      if (fault === undefined) await onProgress(interim);
    } catch (error) {
      const cause = typeof error === "string" ? error : ((error as Error | undefined)?.message ?? "it gave no message");
      fault ??= `onProgress threw, and was not called again: ${cause}`;
    }
  };
  const result = await inTurn(signal, () => {
    const thread = Thread.take(job.settings.backend);
    return thread.run(job, { signal, onInterim }).finally(() => thread.release());
  });
  if (result === undefined) return cutShort(job, undefined, "signal", INTERRUPTED, 0);
  return fault === undefined ? result : { ...result, warnings: [...result.warnings, fault] };
}
