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
