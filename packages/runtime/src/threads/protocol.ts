import type { Diagnostic } from "@irop/dsl";
import type { Job, Reuse } from "../job.ts";
import type { Printed } from "../result/json.ts";
import type { Evaluation, Result } from "../result/result.ts";
import type { BudgetLimits, Limits } from "../work/limits.ts";
import type { PackedModel } from "./packed.ts";

/** To solve the job; to find the limits of its budgets; or to replay the plan that it holds on its history, under the limits of these objectives. */
export type Work =
  | { readonly kind: "solve"; readonly reuse: Reuse; readonly isPrinted?: boolean }
  | { readonly kind: "limits" }
  | { readonly kind: "replay"; readonly limits: Limits };

export interface Request {
  readonly job: Omit<Job, "model">;
  readonly model: PackedModel;
  readonly work: Work;
  /** Shared with the worker, which cannot take messages while it computes. */
  readonly flags: Int32Array;
}

export type Reply =
  | { readonly kind: "started" }
  /** A plan is known, though no result holds it yet. */
  | { readonly kind: "planned" }
  | { readonly kind: "interim"; readonly result: Result }
  | { readonly kind: "done"; readonly result: Result }
  | { readonly kind: "printed"; readonly printed: Printed }
  | { readonly kind: "limited"; readonly found: BudgetLimits | undefined }
  | { readonly kind: "replayed"; readonly evaluation: Evaluation }
  | { readonly kind: "refused"; readonly diagnostics: readonly Diagnostic[] }
  | { readonly kind: "crashed"; readonly message: string };
