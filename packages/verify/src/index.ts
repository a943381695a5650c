/** What the searches and the command may use of the verifier. */
export { PlanOnRegion } from "./plan-on-region.ts";
export { BlockCheck } from "./recourse/block-check.ts";
export {
  type Block,
  BlockCache,
  type BlockRow,
  blocksOf,
  boundRows,
  isJointlyConvex,
  withMonotoneData,
} from "./recourse/blocks.ts";
export { leastRowSize, violationAt } from "./rows/allowance.ts";
export { ChartFunction, centreOf, upperOf } from "./rows/box-bound.ts";
export { IntervalSearch } from "./rows/interval-search.ts";
export { ascend, searchOver, valuesIn, type WorstCase, worstCase } from "./rows/worst-case.ts";
export { boxRegion, type Chart, contains, physical, type Region } from "./sets/region.ts";
export { cornersOf, fewVertices } from "./sets/vertices.ts";
export { groupsOf, type Slices } from "./sets/whole-scenarios.ts";
export { allOf, PROVEN, type Verdict } from "./verdict.ts";
export { costOfDecisions, Memo, verifyClaim } from "./verify.ts";
export type { Adviser, PieceAdvice, Response, Rule, Tools, Witness } from "./witness.ts";
