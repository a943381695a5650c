/** Shared libraries, through the optional package koffi. */

import { createRequire } from "node:module";
import type Koffi from "koffi";

export type Library = ReturnType<typeof Koffi.load>;

const causeOf = (error: unknown): string =>
  (error as Error).message
    .split("\n")
    .slice(0, 2)
    .join(" ")
    .replace(/\s*Require stack:$|\.$/, "");

/** The words of Linux, macOS and Windows for a library that is not there itself, as opposed to one that it needs. */
export const isAbsent = (name: string, cause: string): boolean =>
  cause.replace(`${name}: `, "").includes("library: cannot open shared object file: No such file") ||
  (cause.includes("(no such file") && !cause.includes("Library not loaded")) ||
  cause.includes("could not be found");

/** koffi gives native code 1 MB of stack, and solvers are written for the 8 MB of a main thread. */
const STACK_BYTES = 2 ** 24;

function loadKoffi(): typeof Koffi {
  const koffi: typeof Koffi = createRequire(import.meta.url)("koffi");
  try {
    koffi.config({ sync_stack_size: STACK_BYTES });
  } catch {
    // It is too late once this thread has loaded a library.
  }
  return koffi;
}

/** The first of the libraries that loads and suits. Else the cause, and whether that is more than their absence. */
export function openLibrary<Backend>(
  names: readonly string[],
  backendOn: (koffi: typeof Koffi, library: Library) => Backend,
): { backend: Backend } | { cause: string; isBroken: boolean; hasKoffi: boolean } {
  let koffi: typeof Koffi;
  try {
    koffi = loadKoffi();
  } catch (error) {
    return {
      cause: causeOf(error),
      isBroken: (error as NodeJS.ErrnoException).code !== "MODULE_NOT_FOUND",
      hasKoffi: false,
    };
  }
  const failures: { name: string; cause: string }[] = [];
  for (const name of names) {
    try {
      return { backend: backendOn(koffi, koffi.load(name)) };
    } catch (error) {
      failures.push({ name, cause: causeOf(error) });
    }
  }
  const broken = failures.find(({ name, cause }) => !isAbsent(name, cause));
  const { name, cause } = broken ?? failures[0];
  return { cause: `${name}: ${cause}`, isBroken: broken !== undefined, hasKoffi: true };
}
