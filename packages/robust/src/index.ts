export { rowKeys } from "./bounds/scenario-lp.ts";
export { type Adjusted, BestRecourse } from "./history/best-recourse.ts";
export { conflictIn } from "./history/conflicts.ts";
export { Replay, shareOf } from "./history/replay.ts";
export { sampleHistory } from "./history/sample.ts";
export { measureCover } from "./measure/cover-measure.ts";
export { hasLaws } from "./measure/joint-law.ts";
export { quasiRandom } from "./measure/quasi-random.ts";
export type { Measured, MeasureKind } from "./measure/set-sampler.ts";
export { Survival } from "./measure/survival.ts";
export { MOST_LISTED_ROWS } from "./measure/survived.ts";
export { planOn, prove } from "./oracles/proof.ts";
export { worstOf } from "./oracles/robust-rows.ts";
export { answer, withNominalPlan } from "./questions/answer.ts";
export {
  allowanceOf,
  type Budgets,
  ceilingOf,
  findBudgets,
  LOST_SENSE,
  limitOf,
  nominalOptimum,
  refuseUnboundedOptimum,
} from "./questions/budgets.ts";
export { costCeilings } from "./questions/checked-bound.ts";
export { withCheckedCover } from "./questions/checked-cover.ts";
export { answered, coveredSets, type Findings, type Limit } from "./questions/findings.ts";
export type { Memory } from "./questions/inquiry.ts";
export { findLimiting } from "./questions/limiting.ts";
export { meritOf } from "./questions/merit.ts";
export { REFINING_GAPS } from "./questions/refinements.ts";
export { excessRegret } from "./questions/regret.ts";
export { RecourseSeparator } from "./recourse/separator.ts";
export { linearisedAt } from "./recourse/slopes.ts";
export { reducedOf } from "./solve/facts.ts";
export { memoOf } from "./solve/memo.ts";
export { smoothSizeOf } from "./solve/model-class.ts";
export type { Entry } from "./solve/solve.ts";
export { timeFor } from "./solve/time.ts";
export { Rivals } from "./stability/rivals.ts";
export { ruleFamilies } from "./strategies/rules/recourse-rules.ts";
export { agendaOf, solveTask } from "./strategies/table.ts";
