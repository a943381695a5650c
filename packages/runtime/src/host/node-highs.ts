/** Which HiGHS runs: the one that is named, or else a native one that is found, or else the embedded one. */

import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { machine } from "node:os";
import { delimiter, isAbsolute, join } from "node:path";
import { fail } from "@irop/dsl";
import type { LinearBackend } from "@irop/solvers";

import { passGate } from "./native-gate.ts";

const EMBEDDED = "embedded";

/** They are looked for as files, so that a run with none does not load koffi. */
export function highsCandidates(env: NodeJS.ProcessEnv, platform: string): string[] {
  const folders = (list: string | undefined): string[] => list?.split(delimiter).filter(isAbsolute) ?? [];
  const conda = folders(env.CONDA_PREFIX);
  if (platform === "win32")
    return [...conda.map((prefix) => join(prefix, "Library/bin")), ...folders(env.PATH)].map((folder) =>
      join(folder, "highs.dll"),
    );
  const system =
    platform === "darwin"
      ? [...folders(env.DYLD_LIBRARY_PATH), "/opt/homebrew/lib", "/usr/local/lib"]
      : [
          ...folders(env.LD_LIBRARY_PATH),
          "/usr/local/lib",
          "/usr/local/lib64",
          `/usr/lib/${machine()}-linux-gnu`,
          "/usr/lib64",
          "/usr/lib",
        ];
  const name = platform === "darwin" ? "libhighs.dylib" : "libhighs.so.1";
  return [...conda.map((prefix) => join(prefix, "lib")), ...system].map((folder) => join(folder, name));
}

const loadEmbedded = async (): Promise<LinearBackend> =>
  (await import("@irop/solvers/adapters/highs-embedded")).load(createRequire(import.meta.url)("highs"));

/** The native libraries to try. With none, the embedded build runs. */
export function nativeHighs(named = process.env.IROP_HIGHS || undefined): { named?: string; paths: string[] } {
  if (named !== undefined) return { named, paths: named === EMBEDDED ? [] : [named] };
  return { paths: highsCandidates(process.env, process.platform).filter((path) => existsSync(path)) };
}

/** The gate is held only for the native call. Across a wait, a search could start and never let it go. */
export async function loadHighs(chosen: string | undefined, gate?: Int32Array): Promise<LinearBackend> {
  const { named, paths } = nativeHighs(chosen);
  if (paths.length === 0) return loadEmbedded();
  const [{ openLibrary }, { backendOn }] = await Promise.all([
    import("@irop/solvers/adapters/native-library"),
    import("@irop/solvers/adapters/highs-native"),
  ]);
  if (gate) passGate(gate, true);
  const opened = openLibrary(paths, backendOn);
  if (gate) passGate(gate, false);
  if ("backend" in opened) return opened.backend;
  const message = `The native HiGHS could not be used: ${opened.cause}.`;
  if (named !== undefined)
    fail(
      undefined,
      message,
      `Give the path of HiGHS's shared library, or "${EMBEDDED}". It also needs the optional npm package koffi.`,
    );
  const embedded = await loadEmbedded();
  return {
    ...embedded,
    fault: () => embedded.fault?.() ?? `${message} The embedded one ran; set IROP_HIGHS=${EMBEDDED} to choose that.`,
  };
}
