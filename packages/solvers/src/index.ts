export type {
  BackendName,
  Hessian,
  LinearBackend,
  SmoothBackend,
  SmoothProblem,
  SmoothValues,
} from "./backends/backend.ts";
export { AT_UPPER, BACKEND_NAMES, BASIC, LEAST_SECONDS } from "./backends/backend.ts";
export type { Loaders } from "./backends/registry.ts";
export { type LoadBackend, loadingOnce } from "./backends/registry.ts";
export type { ConicSolution } from "./linear/conic.ts";
export type { Basis, LinearOptions, LinearSolution } from "./linear/linear.ts";
export { isImprovingRay, recessionCone } from "./linear/rays.ts";
export type { Observer, RunSettings } from "./session.ts";
export { Session, secondsOf } from "./session.ts";
export type { Settings } from "./settings.ts";
export { DEFAULT_BRANCHING_SECONDS, DEFAULT_SECONDS } from "./settings.ts";
export { FEW_VARIABLES, Solvers } from "./solvers.ts";
