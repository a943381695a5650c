/** Keeps one copy of each solver. The host passes in how they are loaded. */

import type { Backend, BackendName, LinearBackend, SmoothBackend } from "./backend.ts";

/** A new solver is one adapter file, and one line here and in each host. */
export interface Loaders {
  highs(library?: string): Promise<LinearBackend>;
  glpk(): Promise<LinearBackend>;
  jslp(): Promise<LinearBackend>;
  nlopt(): Promise<SmoothBackend>;
  ipopt(): Promise<SmoothBackend>;
}

export type LoadBackend = <Name extends BackendName>(name: Name, library?: string) => ReturnType<Loaders[Name]>;

const crashed = new WeakSet<Backend>();

/** After a crash inside a solver's own memory, the next problem gets a fresh copy. */
export function discardBackend(backend: Backend): void {
  crashed.add(backend);
}

export function loadingOnce(loaders: Loaders): LoadBackend {
  const loaded = new Map<string, Promise<Backend>>();
  const load = async (name: BackendName, library?: string): Promise<Backend> => {
    const key = `${name} ${library ?? ""}`;
    const loading = loaded.get(key) ?? loaders[name](library);
    loaded.set(key, loading);
    const backend = await loading;
    if (!crashed.has(backend)) {
      await backend.renew?.();
      return backend;
    }
    if (loaded.get(key) === loading) loaded.delete(key);
    return load(name, library);
  };
  return load as LoadBackend;
}
