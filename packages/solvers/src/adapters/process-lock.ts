/** Ipopt's linear solver keeps its state in globals, and ends the process if two threads enter it. This lock is shared with every thread started later. */
import { getEnvironmentData, setEnvironmentData } from "node:worker_threads";

const KEY = "irop.native-lock";
const POLL_MS = 50;

export function sharedLock(): Int32Array {
  if (getEnvironmentData(KEY) === undefined) setEnvironmentData(KEY, new SharedArrayBuffer(4));
  return new Int32Array(getEnvironmentData(KEY) as SharedArrayBuffer);
}

/** Does the work while no other thread does, or returns undefined once the caller gives up waiting. */
export function exclusively<T>(givesUp: () => boolean, work: () => T): T | undefined {
  const lock = sharedLock();
  while (Atomics.compareExchange(lock, 0, 0, 1) !== 0) {
    if (givesUp()) return undefined;
    Atomics.wait(lock, 0, 1, POLL_MS);
  }
  try {
    return work();
  } finally {
    Atomics.store(lock, 0, 0);
    Atomics.notify(lock, 0, 1);
  }
}
