export type { End, FileRow, RowNumbers } from "./read/file-rows.ts";
export { isEquality, withNonlinear } from "./read/file-rows.ts";
export { tiedColumns } from "./read/first-question.ts";
export { addBody, excessOf, quotient, slopedLine, UNARY_FORMULAS } from "./read/formulas.ts";
export type { Definition, Plain } from "./read/idioms.ts";
export { withoutIdioms } from "./read/idioms.ts";
export { isLpSolve, readLp } from "./read/lp.ts";
export { isSmpsPart, readMps } from "./read/mps.ts";
export { isBinaryNl, type NlNames, readNl, refuseBinaryNl } from "./read/nl.ts";
export { type Overview, overviewOf } from "./read/overview.ts";
export { fixedColumns, ParameterIndex } from "./read/parameters.ts";
export { byStem, inShort, matchesWildcards, NameIndex, stemOf } from "./read/patterns.ts";
export type { Indicator, OrderedSet } from "./read/solver-file.ts";
export {
  asLimit,
  changed,
  type MovedRow,
  onlyFirstObjective,
  type Parameter,
  type ParameterChange,
  type ParameterChanges,
  type ParameterEntries,
  type ParameterReach,
  type Regenerated,
  type RowGenerator,
  refuseFile,
  SolverFile,
} from "./read/solver-file.ts";
export { type Export, usedVariables } from "./write/export.ts";
export { type ExportFormat, writeProblem } from "./write/writers.ts";
