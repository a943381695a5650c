/**
 * A thread that is ended within a native call aborts the process. So each job has a gate, which counts the calls under way,
 * and which is shut before its thread ends. Its flags are shared with the thread.
 */

export const [STOP, GATE] = [0, 1];
const SHUT = -(2 ** 30);
const GATE_POLL_MS = 20;

/** Those of the jobs that may still make a call. */
export const openGates = new Set<Int32Array>();

/** Within the thread. At a shut gate it waits for its end. */
export function passGate(flags: Int32Array, isEntering: boolean): void {
  if (Atomics.add(flags, GATE, isEntering ? 1 : -1) < 0) Atomics.wait(flags, GATE, Atomics.load(flags, GATE));
}

/** Asks the job to stop, and shuts its gate unless a call is under way. */
function shutGate(flags: Int32Array): boolean {
  Atomics.store(flags, STOP, 1);
  const isShut = Atomics.compareExchange(flags, GATE, 0, SHUT) <= 0;
  if (isShut) openGates.delete(flags);
  return isShut;
}

/** In native code the thread soon sees that it is to stop, and comes out. Until then the timer keeps the process alive. */
export function onceShut(flags: Int32Array, end: () => void): void {
  if (shutGate(flags)) end();
  else setTimeout(onceShut, GATE_POLL_MS, flags, end);
}

/** For a process that is about to end. */
export function shutAllGates(): void {
  for (const flags of openGates) while (!shutGate(flags)) Atomics.wait(flags, STOP, 1, GATE_POLL_MS);
}
