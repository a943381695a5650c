/** What each `find` asks, and what is worked out about its answer. */

export { answer, withNominalPlan } from "./asking/answer.ts";
export {
  allowanceOf,
  type Budgets,
  ceilingOf,
  findBudgets,
  LOST_SENSE,
  limitOf,
  needsOptimum,
  nominalOptimum,
  refuseUnboundedOptimum,
  zeroOptimumWarnings,
} from "./asking/budgets.ts";
export { costCeilings } from "./asking/checked-bound.ts";
export { withCheckedCover } from "./asking/checked-cover.ts";
export { answered, coveredSets, type Findings, type Limit } from "./asking/findings.ts";
export type { Memory } from "./asking/inquiry.ts";
export { findLimiting } from "./asking/limiting.ts";
export { meritOf } from "./asking/merit.ts";
export { REFINING_GAPS } from "./asking/refinements.ts";
export { excessRegret } from "./asking/regret.ts";
export { rowKeys } from "./bounds/scenario-lp.ts";
