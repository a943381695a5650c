export { withOtherBudgets } from "./bind/budgets.ts";
export { modelOfFile } from "./bind/file-model.ts";
export type { Given } from "./bind/given-data.ts";
export { Binder, instantiate } from "./bind/instantiate.ts";
export type { DataSources, SolverFileReader } from "./bind/params.ts";
export { type Binding, IMPORT, quoted } from "./bind/scope.ts";
export type { Table, TableReader, TableRequest } from "./bind/tables.ts";
export { ball, logUnitBall } from "./covers/ball.ts";
export { isCorrelated, likelyRange, outermostEnd, startingWidth } from "./covers/box.ts";
export { partsOfSet } from "./covers/conic-set.ts";
export type { Cover, ProblemBuilder } from "./covers/cover.ts";
export { type Path, signOf } from "./covers/cover.ts";
export { createCover, hasMeritFormula } from "./covers/index.ts";
export { uncutRadius } from "./covers/radius.ts";
export { brokenAtNominal, checkConvex, offsetsProblem, unranged } from "./covers/scaled.ts";
export type { Shape } from "./covers/shape.ts";
export { reduceAnySet, survivesConvexSet } from "./reductions/any-set.ts";
export { withVanishingCoefficients } from "./reductions/coefficient-matching.ts";
export { harmfulDirections, withoutRanges, withRules } from "./reductions/decision-rules.ts";
export { GEOMETRIC_PROGRAM, inLogarithms, positiveDecisions } from "./reductions/logarithms.ts";
export { type CombinedRow, eliminateRecourse } from "./reductions/recourse-elimination.ts";
export { nominalProblem, type Reduced, reduce } from "./reductions/reduce.ts";
export { wideningPatterns } from "./reductions/rule-patterns.ts";
export { leastShare, scenarioProgram, scenarioRows } from "./reductions/scenario-program.ts";
export { type Translation, translated } from "./reductions/translation.ts";
export { wolfeDual } from "./reductions/wolfe-dual.ts";
export {
  type GivenSlopes,
  planVariables,
  type RulePattern,
  rulesAt,
  statedRules,
  underRules,
  withRuleValues,
  writtenPlan,
} from "./task/rules.ts";
export {
  ceilingsAt,
  decisionsOf,
  meritTask,
  nominalTask,
  objectiveTask,
  type Reduction,
  type Task,
  withFixed,
  withoutFixed,
  withPlanHeld,
  worstCaseTask,
} from "./task/task.ts";
