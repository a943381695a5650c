import { availableParallelism } from "node:os";
import { setFlagsFromString } from "node:v8";

/**
 * V8 optimises warm code on other threads. With few cores those take their time from the solver, and most code is never run
 * long enough to repay it. The flags are those of Node 20, and hold for the whole process, so only the command sets them.
 * Once they are set, V8 rejects every code cache, Node's own too.
 */
export function optimiseLater(): void {
  if (process.versions.v8.startsWith("11.") && availableParallelism() <= 4)
    setFlagsFromString("--interrupt-budget=500000 --wasm-tiering-budget=50000000");
}
