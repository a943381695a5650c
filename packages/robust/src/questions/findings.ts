import type { Reduction } from "@irop/compiler";
import type { Interval, Model, Point, Scenario } from "@irop/model";
import type { BackTest } from "../history/back-test.ts";
import type { Measured } from "../measure/set-sampler.ts";
import type { Solved } from "../solve/task-search.ts";
import type { Budgets } from "./budgets.ts";
import type { Limiting } from "./limiting.ts";

/** Everything that a run has found out, before it is put into the words and names of a result. */
export interface Findings {
  readonly model: Model;
  readonly budgets?: Budgets;
  readonly solved?: Solved;
  /** The steps before those of the task that was solved. */
  readonly reductions?: readonly Reduction[];
  readonly warnings?: readonly string[];
  /** Rows that cannot hold together. */
  readonly conflict?: readonly string[];
  /** For a conflict of `find robust`: whether it was shown that nothing works at ū either. */
  readonly failsAtNominal?: boolean;
  /** For `cover any` that is not one interval: the merit of the answer, and in one dimension its pieces. */
  readonly survived?: Measured & { readonly intervals?: readonly Interval[]; readonly complete?: boolean };
  /** For `find robust` and `find nominal`: a variable cost that no decision can better, for each objective that was optimised. */
  readonly costBounds?: readonly number[];
  readonly limiting?: Limiting;
  /** The variable costs of the objectives that depend on recourse, which need solves of their own. */
  readonly adjusted?: ReadonlyMap<
    number,
    { readonly nominal?: number; readonly worst?: number; readonly scenario?: Scenario }
  >;
  /** The answer with its best recourse at ū. */
  readonly atNominal?: Point;
  readonly nominalPlan?: { readonly point: Point; readonly merit?: number };
  readonly backTest?: BackTest;
  readonly chance?: { readonly works?: Measured; readonly cover?: Measured };
}
