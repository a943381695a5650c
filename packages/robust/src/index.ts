export type { Adjusted } from "./history/best-recourse.ts";
export { BestRecourse } from "./history/best-recourse.ts";
export { boundsAtNominal, SCENARIO_PROGRAM } from "./history/greatest-share.ts";
export { excessRegret } from "./history/regret.ts";
export { Replay, shareOf } from "./history/replay.ts";
export { measureCover } from "./measure/cover-measure.ts";
export { hasLaws } from "./measure/joint-law.ts";
export { quasiRandom } from "./measure/quasi-random.ts";
export type { Measured, MeasureKind } from "./measure/set-sampler.ts";
export { Survival } from "./measure/survival.ts";
export { memoOf } from "./oracles/memo.ts";
export { asWritten, planOn, prove } from "./oracles/proof.ts";
export { worstOf } from "./oracles/robust-rows.ts";
export type { Answer } from "./oracles/task-oracle.ts";
export { answer, withNominalPlan } from "./questions/answer.ts";
export { MOST_LISTED_ROWS } from "./questions/any-set.ts";
export type { Budgets } from "./questions/budgets.ts";
export {
  allowanceOf,
  findBudgets,
  LOST_SENSE,
  limitOf,
  nominalOptimum,
  refuseUnboundedOptimum,
} from "./questions/budgets.ts";
export { withCheckedCover } from "./questions/checked-cover.ts";
export { RESULT_SECONDS } from "./questions/description.ts";
export type { Findings } from "./questions/findings.ts";
export type { Memory } from "./questions/inquiry.ts";
export type { Limit } from "./questions/limiting.ts";
export { coveredSets, findLimiting } from "./questions/limiting.ts";
export { meritOf } from "./questions/merit.ts";
export { smoothSizeOf } from "./questions/model-class.ts";
export { REFINING_GAPS } from "./questions/refinements.ts";
export { RecourseSeparator } from "./recourse/separator.ts";
export { linearisedAt } from "./recourse/slopes.ts";
export { solveFinite } from "./solve/methods.ts";
export { solveTask } from "./solve/solve-task.ts";
export type { Solved } from "./solve/task-search.ts";
export { restrictionsFor } from "./solve/two-stage.ts";
export { Rivals } from "./stability/rivals.ts";
