import type { Model } from "@irop/model";
import { mayHaveCones, smoothSizeOf } from "@irop/robust";
import { type LoadBackend, type Observer, type RunSettings, Session, Solvers } from "@irop/solvers";
import { loadBackend } from "./host/backends.ts";

/** Loads the solvers that a model may need, and starts the clock. */
export async function openSession(settings: RunSettings, model: Model, observer?: Observer): Promise<Session> {
  const load: LoadBackend = (name) => loadBackend(name, name === "highs" ? settings.highs : undefined);
  // Loading a native solver is a native call too.
  observer?.inNativeCode?.(true);
  const solvers = await Solvers.load(load, settings.backend, smoothSizeOf(model), mayHaveCones(model)).finally(() =>
    observer?.inNativeCode?.(false),
  );
  return Session.open(settings, solvers, observer);
}
