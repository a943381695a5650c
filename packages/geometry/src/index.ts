export type { Rule } from "./plan-on-region.ts";
export { PlanOnRegion } from "./plan-on-region.ts";
export type { Block, BlockRow } from "./recourse/blocks.ts";
export {
  BlockCache,
  blocksOf,
  boundRows,
  hasManyVertices,
  isJointlyConvex,
  MANY_VERTICES,
  withMonotoneData,
} from "./recourse/blocks.ts";
export { ChoiceCover, isChoiceOfWholes } from "./recourse/choices.ts";
export { leastRowSize, violationAt } from "./rows/allowance.ts";
export { IntervalSearch } from "./rows/interval-search.ts";
export type { WorstCase } from "./rows/worst-case.ts";
export { ascend, MOST_PIECES, searchOver, worstCase } from "./rows/worst-case.ts";
export type { Expansion } from "./sets/box-bound.ts";
export { ChartFunction, centreOf, upperOf } from "./sets/box-bound.ts";
export { MOST_MEASURED } from "./sets/convex-product.ts";
export type { Column } from "./sets/extreme-rays.ts";
export { extremeRays } from "./sets/extreme-rays.ts";
export type { Chart, LinearSolver, Region } from "./sets/region.ts";
export { type Budgeted, boundsWithin, boxRegion, contains, harmfulRegion, physical, valuesIn } from "./sets/region.ts";
export { Regions } from "./sets/regions.ts";
export { cornersOf, everyVertex, fewVertices, harmfulPart } from "./sets/vertices.ts";
export type { Slices } from "./sets/whole-scenarios.ts";
export { groupsOf } from "./sets/whole-scenarios.ts";
