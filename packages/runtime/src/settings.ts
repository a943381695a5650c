import { didYouMean, fail, listed } from "@irop/dsl";
import { BACKEND_NAMES, type BackendName } from "./backends/backend.ts";

/** How to solve, as opposed to what. */
export interface Settings {
  /** `auto`, the default, picks by the class of the problem. */
  readonly backend?: BackendName | "auto";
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

/** Picks the settings out of a larger object, and checks them. */
export function settingsOf({ backend, gap, timeLimit, seed }: Settings): Settings {
  const names = ["auto", ...BACKEND_NAMES];
  if (backend !== undefined && !names.includes(backend)) {
    fail(
      undefined,
      `There is no back end "${backend}".`,
      didYouMean(String(backend), names) ?? `Choose from ${listed(names, "or")}.`,
    );
  }
  if (gap !== undefined && !(gap >= 0 && gap < 1))
    fail(undefined, `The gap must be at least 0 and below 1, not ${gap}.`);
  if (timeLimit !== undefined && !(timeLimit > 0))
    fail(undefined, `The time limit must be a positive number of seconds, not ${timeLimit}.`);
  if (seed !== undefined && !Number.isSafeInteger(seed))
    fail(undefined, `The seed must be a whole number, not ${seed}.`);
  // No solver tells finer differences apart.
  return { backend, gap: gap === undefined ? gap : Math.max(gap, 1e-9), timeLimit, seed };
}
