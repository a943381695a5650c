/** Calls wait their turn for a thread. All at once, each would spend its time limit waiting for a core, and hold a solver's memory. */

import { host } from "#host";

/** Even with fewer cores, so that one long solve does not hold up the short ones. */
const LEAST_AT_ONCE = 4;

let running = 0;
const waiting = new Set<() => void>();

function waitForTurn(signal: AbortSignal | undefined): Promise<boolean> {
  if (signal?.aborted) return Promise.resolve(false);
  return new Promise((resolve) => {
    const leave = (hasTurn: boolean): void => {
      waiting.delete(start);
      signal?.removeEventListener("abort", giveUp);
      resolve(hasTurn);
    };
    const [start, giveUp] = [(): void => leave(true), (): void => leave(false)];
    waiting.add(start);
    signal?.addEventListener("abort", giveUp);
  });
}

/** Gives nothing if the signal comes before the turn does. */
export async function inTurn<T>(signal: AbortSignal | undefined, work: () => Promise<T>): Promise<T | undefined> {
  if (running < Math.max(LEAST_AT_ONCE, host.cores)) running += 1;
  else if (!(await waitForTurn(signal))) return undefined;
  try {
    return await work();
  } finally {
    const [next] = waiting;
    if (next) next();
    else running -= 1;
  }
}
