import type { Backend, BackendName } from "./backend.ts";

/** A new solver is one adapter file and one line here. */
const ADAPTERS = {
  highs: () => import("./highs.ts"),
  glpk: () => import("./glpk.ts"),
  jslp: () => import("./jslp.ts"),
  nlopt: () => import("./nlopt.ts"),
  ipopt: () => import("./ipopt.ts"),
} satisfies Record<BackendName, () => Promise<{ load(): Promise<Backend> }>>;

type Loaded<Name extends BackendName> = Awaited<ReturnType<Awaited<ReturnType<(typeof ADAPTERS)[Name]>>["load"]>>;

const loaded = new Map<BackendName, Promise<Backend>>();

const start = async (name: BackendName): Promise<Backend> => (await ADAPTERS[name]()).load();

export async function loadBackend<Name extends BackendName>(name: Name): Promise<Loaded<Name>> {
  if (!loaded.has(name)) loaded.set(name, start(name));
  const backend = (await loaded.get(name)) as Backend;
  await backend.renew?.();
  return backend as Loaded<Name>;
}

/** After a crash inside a solver's own memory, the next problem gets a fresh copy. */
export function discardBackend(name: BackendName): void {
  loaded.delete(name);
}
