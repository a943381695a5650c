/** What the command uses. The public library is in library.ts. Whatever needs a solver is loaded on demand. */

export type { FiniteForm } from "./finite-form.ts";
export { asUtf8, causeOf, decodeText, type Reading, readBytes, unzipped } from "./input/bytes.ts";
export { type GivenFiles, givenFile, givenFolder } from "./input/given-folder.ts";
export { readJsonObject } from "./input/json.ts";
export type { Input, LoadOptions } from "./input/load.ts";
export { withPlan } from "./input/plan.ts";
export { type FileOptions, formatOf, meterFor, sourcesFor } from "./input/sources.ts";
export type { Pictures } from "./pictures/pictures.ts";
export type { Slice } from "./pictures/slice.ts";
export { type Preparation, type Prepared, prepare } from "./prepare.ts";
export {
  type Amount,
  type Binding,
  type CoverResult,
  type Evaluation,
  fromAmount,
  type ObjectiveResult,
  type Probability,
  type Result,
  type Values,
  type Verification,
} from "./result/result.ts";
export type { Job } from "./run.ts";
export {
  type Axis,
  budgetAxis,
  gridOf,
  isBudgetRange,
  jobAtPoint,
  probeSweep,
  runSweep,
  type SweepPlan,
  type SweepPoint,
  valuesOf,
} from "./sweep.ts";
export { Thread } from "./threads/thread.ts";

export const checkResult: typeof import("./check-result.ts").checkResult = async (...inputs) =>
  (await import("./check-result.ts")).checkResult(...inputs);
export const finiteForm: typeof import("./finite-form.ts").finiteForm = async (job) =>
  (await import("./finite-form.ts")).finiteForm(job);
export const evaluatePlan: typeof import("./evaluation/evaluate.ts").evaluatePlan = async (...inputs) =>
  (await import("./evaluation/evaluate.ts")).evaluatePlan(...inputs);
export const picturesOf: typeof import("./pictures/pictures.ts").picturesOf = async (...inputs) =>
  (await import("./pictures/pictures.ts")).picturesOf(...inputs);

export { host } from "#host";
export { splitReference } from "./input/tables.ts";

export type { Reuse } from "./threads/protocol.ts";
