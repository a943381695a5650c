import type { Diagnostic } from "@irop/dsl";
import type { Job, Reuse } from "../job.ts";
import type { Result } from "../result/result.ts";
import type { PackedModel } from "./packed.ts";

export interface Request {
  readonly job: Omit<Job, "model">;
  readonly model: PackedModel;
  readonly reuse: Reuse;
  /** Shared with the worker, which cannot take messages while it computes. */
  readonly flags: Int32Array;
}

export const [STOP, IN_NATIVE_CODE] = [0, 1];

export type Reply =
  | { readonly kind: "started" }
  | { readonly kind: "interim" | "done"; readonly result: Result }
  | { readonly kind: "refused"; readonly diagnostics: readonly Diagnostic[] }
  | { readonly kind: "crashed"; readonly message: string };
