import type { Model } from "@irop/model";
import type { RunSettings } from "@irop/solvers";

/** One solve, as plain data that can be sent to a worker. */
export interface Job {
  readonly model: Model;
  readonly settings: RunSettings;
  readonly fixNominal: boolean;
}

/** What a worker keeps from its last job: `nothing`; nothing yet, as the `first` of a series; a `start`; or the `nominal` optimum too. */
export type Reuse = "nothing" | "first" | "start" | "nominal";

/** So long goes to loading code, whatever the model. */
const FREE_SECONDS = 1;

/** A time limit that was asked for counts the reading too. `started` is when that began, in milliseconds. */
export function afterReading(job: Job, started: number): Job {
  const spent = (performance.now() - started) / 1000 - FREE_SECONDS;
  return job.settings.timeLimit !== undefined && spent > 0 ? { ...job, settings: { ...job.settings, spent } } : job;
}
