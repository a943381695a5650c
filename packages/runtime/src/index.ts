/** What the command uses. The public library is in library.ts. Whatever needs a solver is loaded on demand. */

export { givenFolder } from "./host/given-folder.ts";
export { asUtf8, causeOf, decodeText, type Reading, readBytes, unzipped } from "./input/files/bytes.ts";
export { readJsonObject } from "./input/files/json.ts";
export { formatOf } from "./input/format.ts";
export type { Input, LoadOptions } from "./input/load.ts";
export { type FileOptions, sourcesFor } from "./input/sources.ts";
export type { Job, Reuse } from "./job.ts";
export type { Pictures } from "./pictures/pictures.ts";
export type { Slice } from "./pictures/slice.ts";
export { type Prepared, prepare } from "./prepare.ts";
export type { ComparedPlan, CompareProgress, PairedTest, PlanComparison } from "./result/comparison.ts";
export { withPlan } from "./result/plan.ts";
export {
  type Amount,
  type Binding,
  type CoverResult,
  type Evaluation,
  fromAmount,
  type ObjectiveResult,
  type Probability,
  type Result,
  type SweepPoint,
  type Values,
  type Verification,
} from "./result/result.ts";
export {
  type Axis,
  budgetAxis,
  gridOf,
  isBudgetRange,
  jobAtPoint,
  probeSweep,
  runSweep,
  type SweepPlan,
  valuesOf,
} from "./threads/sweep.ts";
export { Thread } from "./threads/thread.ts";
export type { FiniteForm } from "./work/finite-form.ts";

export const checkResult: typeof import("./work/check-result.ts").checkResult = async (...inputs) =>
  (await import("./work/check-result.ts")).checkResult(...inputs);
export const finiteForm: typeof import("./work/finite-form.ts").finiteForm = async (job) =>
  (await import("./work/finite-form.ts")).finiteForm(job);
export const evaluatePlan: typeof import("./evaluation/evaluate.ts").evaluatePlan = async (...inputs) =>
  (await import("./evaluation/evaluate.ts")).evaluatePlan(...inputs);
export const contestOf: typeof import("./compare/compare.ts").contestOf = async (...inputs) =>
  (await import("./compare/compare.ts")).contestOf(...inputs);
export const runContest: typeof import("./compare/compare.ts").runContest = async (...inputs) =>
  (await import("./compare/compare.ts")).runContest(...inputs);
export const picturesOf: typeof import("./pictures/pictures.ts").picturesOf = async (...inputs) =>
  (await import("./pictures/pictures.ts")).picturesOf(...inputs);

export { host } from "#host";
export { isDataSection, readsAsIrop } from "./input/format.ts";
export { splitReference } from "./input/tables.ts";
export { afterReading } from "./job.ts";
export { jsonPieces, type Printed, printed } from "./result/json.ts";
export { withStart } from "./result/plan.ts";
export { indicesOf, RULE_HEADINGS, ruleRows, type Tidy, tables, tidyRows, tidyTablesOf } from "./result/tidy.ts";
