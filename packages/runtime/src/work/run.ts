import { needsExtensiveForm } from "@irop/model";
import type { Memory } from "@irop/questions";
import type { Job } from "../job.ts";
import type { Result } from "../result/result.ts";
import { solveJob, type Watcher } from "../solve-job.ts";

/** Solves on the calling thread. */
export async function runJob(job: Job, watcher?: Watcher, memory?: Memory): Promise<Result> {
  if (!needsExtensiveForm(job.model)) return solveJob(job, watcher, memory);
  return (await import("../averages/solve.ts")).solveAveraged(job, watcher, memory);
}
