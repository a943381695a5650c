/** Keeps one copy of each solver. The host passes in how they are loaded. */

import type { Backend, BackendName, LinearBackend, SmoothBackend } from "./backend.ts";

/** A new solver is one adapter file, and one line here and in each host. */
export interface Loaders {
  highs(): Promise<LinearBackend>;
  glpk(): Promise<LinearBackend>;
  jslp(): Promise<LinearBackend>;
  nlopt(): Promise<SmoothBackend>;
  ipopt(): Promise<SmoothBackend>;
}

export type LoadBackend = <Name extends BackendName>(name: Name) => ReturnType<Loaders[Name]>;

const crashed = new WeakSet<Backend>();

/** After a crash inside a solver's own memory, the next problem gets a fresh copy. */
export function discardBackend(backend: Backend): void {
  crashed.add(backend);
}

export function loadingOnce(loaders: Loaders): LoadBackend {
  const loaded = new Map<BackendName, Promise<Backend>>();
  const load = async (name: BackendName): Promise<Backend> => {
    const loading = loaded.get(name) ?? loaders[name]();
    loaded.set(name, loading);
    const backend = await loading;
    if (!crashed.has(backend)) {
      await backend.renew?.();
      return backend;
    }
    if (loaded.get(name) === loading) loaded.delete(name);
    return load(name);
  };
  return load as LoadBackend;
}
