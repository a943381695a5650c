import { loadingOnce } from "@irop/solvers";
import { host } from "#host";

export const loadBackend = loadingOnce({
  ...host.solvers,
  jslp: async () => (await import("@irop/solvers/adapters/jslp")).load(),
});
