export type {
  Declare,
  Each,
  HistoryRow,
  Indexed,
  IndexSet,
  PerIndex,
  Target,
  UncertainAttributes,
  VariableAttributes,
} from "./builder/arguments.ts";
export { ModelBuilder } from "./builder/model-builder.ts";
export type { Comparison, Operand, Term } from "./builder/term.ts";
export { alternativesOf } from "./check/constraints.ts";
export { tableArguments } from "./check/declarations.ts";
export type { Meaning } from "./check/expressions.ts";
export type { Overrides } from "./check/program.ts";
export { readProgram, replaces, requireProgram } from "./check/program.ts";
export { historyLine, imageCoordinate } from "./check/statements.ts";
export type { Diagnostic } from "./diagnostic.ts";
export {
  diagnose,
  didYouMean,
  fail,
  IropError,
  listed,
  MOST_DIAGNOSTICS,
  nearest,
  plural,
  printable,
} from "./diagnostic.ts";
export { ATTRIBUTE_WORDS, STATEMENT_WORDS, type Token, tokensOf } from "./parser/tokens.ts";
export type { Source, Span } from "./source.ts";
export { createSource, textOf } from "./source.ts";
export type {
  Attribute,
  Constraint,
  CoverGroup,
  Expression,
  ExpressionOf,
  Index,
  Indexing,
  Name,
  Relation,
  Role,
  SetOperator,
  Statement,
  StatementOf,
} from "./syntax.ts";
export { bareName, endsInBlock, indexNamesOf, partsOf, refersTo, withSingleMembers } from "./syntax.ts";
export type { CoverName, Question } from "./vocabulary.ts";
export {
  AVERAGES,
  COVERS,
  DISTRIBUTIONS,
  FUNCTIONS,
  MERITS,
  NAME_PATTERN,
  ORDER_FUNCTIONS,
  PLACEHOLDER,
  PREFERENCES,
  QUESTIONS,
  RESERVED,
  TARGETS,
} from "./vocabulary.ts";
