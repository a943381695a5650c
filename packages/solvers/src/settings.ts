import type { BackendName } from "./backends/backend.ts";

/** How to solve, as opposed to what. */
export interface Settings {
  /** `auto`, the default, picks by the class of the problem. */
  readonly backend?: BackendName | "auto";
  /** The path of a native HiGHS library, or `"embedded"`. By default a native one runs if one is found. */
  readonly highs?: string;
  /** The relative gap between merit and bound that counts as optimal. */
  readonly gap?: number;
  /** In seconds. */
  readonly timeLimit?: number;
  /** For everything that is sampled. */
  readonly seed?: number;
}

/** Without a time limit, a whole run ends after the first, and one spatial search after the second. */
export const DEFAULT_SECONDS = 50;
export const DEFAULT_BRANCHING_SECONDS = 20;
