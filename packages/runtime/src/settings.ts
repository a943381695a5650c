import { didYouMean, fail, listed } from "@irop/dsl";
import { BACKEND_NAMES, type Settings } from "@irop/solvers";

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
