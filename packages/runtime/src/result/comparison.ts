/** What `compare` gives. */

import type { Amount, Result, Status, Values } from "./result.ts";

export interface ComparedObjective {
  /** Its value in the nominal scenario. */
  nominal: Amount | null;
  /** Over the rows that are served, so null where none is. */
  mean: Amount | null;
  worst: Amount | null;
}

/** A constraint or a budget that fails in some rows. */
export interface Failure {
  constraint: string;
  rows: number;
  /** The weight of those rows. */
  share: number;
  /** By how much it fails there. */
  mean: Amount;
  most: Amount;
}

/** Two plans, row by row. */
export interface PairedTest {
  /** The rows that only this plan serves, and those that only the other does. */
  wins: number;
  losses: number;
  /** The chance of so uneven a split between two plans that are equally good. */
  pValue: number;
  withinError: boolean;
}

/** The shares are null if there is no plan, or there was no time to replay it. */
export interface ComparedPlan extends Pick<Result, "stopped" | "merit" | "x" | "rules" | "warnings" | "seconds"> {
  /** That of its solve; `given` for the user's own plan; `error` for a cover that was refused. */
  status: Status | "given" | "error";
  error?: string;
  /** Whether it is a yardstick (the nominal plan or a flat margin), the plan of a cover, or the user's. */
  kind: "nominal" | "flat" | "cover" | "given";
  served: number | null;
  survived: number | null;
  /** The 95% interval of `served`. */
  low: number | null;
  high: number | null;
  objectives: Values<ComparedObjective>;
  /** Whether the mean of each objective is within its limit. Only such a plan can be the best. */
  withinLimits: boolean | null;
  /** The most frequent first. */
  failures: Failure[];
  againstBest?: PairedTest;
}

export interface PlanComparison {
  format: 1;
  /** The number of scenarios that each plan was replayed on. */
  rows: number;
  /** Where they come from: the table of `test`, the end of the history, or the distributions. */
  test: "table" | "history" | "draws";
  /** The number of rows of history that the solves saw. */
  trainingRows: number;
  /** By objective, the worst value that its budget allows. */
  limits: Values<number | null>;
  plans: Values<ComparedPlan>;
  best: (ComparedPlan & { name: string }) | null;
  /** The name of the second best. */
  next: string | null;
  /** Set if a signal or the time limit cut some plan short. */
  stopped?: "time" | "signal";
  warnings: string[];
  backend: string;
  seconds: number;
}

export interface CompareProgress {
  /** The plan that is being worked on, and how many of all are finished. */
  readonly plan: string;
  readonly step: "solving" | "replaying";
  readonly done: number;
  readonly total: number;
  readonly seconds: number;
}
