export { affineGradient, type Gradient, isAffineIn } from "./analysis/affine.ts";
export { branchAndBound, halves } from "./analysis/branch-and-bound.ts";
export type { ConicSum, ConicTerm, NormBall } from "./analysis/conic-terms.ts";
export { conicSum, normBallOf, piecesOf } from "./analysis/conic-terms.ts";
export { eachSecondDerivative, gradientInto, hasTrueSlopes, slopesIn } from "./analysis/differentiate.ts";
export type { PNorm } from "./analysis/p-norm.ts";
export { pNormAt } from "./analysis/p-norm.ts";
export { combined, sidesOfPosynomial, type Term, termsOf } from "./analysis/posynomials.ts";
export { holdsToRounding, isConvex, type Properties, propertiesOf } from "./analysis/properties.ts";
export { eigenpairs, quadraticForm, withDefiniteFormsAsSquares } from "./analysis/quadratic.ts";
export { type Bounds, Ranges } from "./analysis/ranges.ts";
export { lastWithin } from "./analysis/root.ts";
export { linkedGroups, placesByGroup, separableParts } from "./analysis/separable.ts";
export { Op, Tape } from "./analysis/tape.ts";
export { withCapacity } from "./arithmetic/capacity.ts";
export {
  above,
  addDown,
  addUp,
  below,
  clamp,
  divideDown,
  divideUp,
  EMPTY,
  ENTIRE,
  flipped,
  hull,
  type Interval,
  intersect,
  magnitudes,
  multiplyDown,
  multiplyUp,
  productUpper,
  signOn,
  splitPoint,
  times,
} from "./arithmetic/interval.ts";
export { type Atom, atomOf } from "./expression/atoms.ts";
export { derivative } from "./expression/derivative.ts";
export { evaluate, evaluator, largestTerm, type Point, rowSize, sizeForRounding } from "./expression/evaluate.ts";
export {
  type Constant,
  constant,
  constantOf,
  type Expr,
  type FunctionName,
  isLinear,
  memoised,
  mentions,
  ONE,
  operandsOf,
  type Row,
  type Sum,
  summandsOf,
  type Variable,
  variable,
  variablesOf,
  ZERO,
} from "./expression/expr.ts";
export {
  add,
  applyCall,
  call,
  divide,
  factored,
  maximum,
  minimum,
  multiply,
  negate,
  norm,
  power,
  productOf,
  raise,
  rebuilt,
  scale,
  subtract,
  total,
} from "./expression/operations.ts";
export { formatNumber, type Namer, printExpr, printRow } from "./expression/print.ts";
export { decimalNear, roundingOf, withoutRounding } from "./expression/rounding.ts";
export { substitute, substituter } from "./expression/substitute.ts";
export { SumBuilder } from "./expression/sum-builder.ts";
export { dualBound, provesInfeasible } from "./linear/dual-bound.ts";
export { type LinearParts, linearParts } from "./linear/linear-parts.ts";
export { LinearProgram } from "./linear/linear-program.ts";
export { type LinearData, reducedCosts } from "./linear/multipliers.ts";
export { propagatedBounds } from "./linear/propagation.ts";
export {
  averageSplitter,
  doubtOf,
  isAveraged,
  needsExtensiveForm,
  tailMean,
  type WeightedAverage,
} from "./model/averages.ts";
export {
  asWritten,
  atScenario,
  type Claim,
  costOfDecisions,
  costOfValue,
  distanceToEnd,
  inScenario,
  joined,
  NOMINAL,
  type Requirement,
  rangeOf,
  requirementsOf,
  type Scenario,
  type ScenarioSet,
  sidedName,
  sidesOf,
  valueOfCost,
  variableCost,
  withCeilingsAsConstraints,
  withDefined,
  withValues,
} from "./model/claim.ts";
export {
  choleskyFactor,
  covarianceFrom,
  inverted,
  isSingular,
  type SquareMatrix,
  submatrix,
  whiteningOf,
} from "./model/covariance.ts";
export { byCover, type CoverOf, type CoverTable, coverWord, hasRadius, traitsOf } from "./model/covers.ts";
export { entryName } from "./model/entry-names.ts";
export { Meter, type Resource } from "./model/limits.ts";
export type { Average } from "./model/model.ts";
export {
  type Budget,
  budgetName,
  type Constraint,
  type CoverSpec,
  type FileFlags,
  type Group,
  type History,
  hasIntegers,
  hasRecourse,
  isFreeRecourse,
  isOwnRow,
  type JointNormal,
  type Merit,
  type Model,
  maximisesMerit,
  minimised,
  type Objective,
  type Reported,
  wholeCoordinates,
} from "./model/model.ts";
export {
  type Domain,
  domainArity,
  domainSize,
  type IndexSet,
  type Member,
  memberOf,
  partOf,
  positionIn,
  positionInDomain,
  rangeSet,
  SetBuilder,
  subscripted,
  subscriptsAt,
  suggestMember,
} from "./model/sets.ts";
export {
  addAuxiliary,
  addFamily,
  atNominal,
  copyVariables,
  emptyVariables,
  type Family,
  familyOf,
  fixFault,
  hasRole,
  indicesWithRole,
  nameOf,
  ROLE_CODES,
  shapesCover,
  type Variables,
} from "./model/variables.ts";
export {
  chiCdf,
  chiDensity,
  type Distribution,
  distributionOf,
  type Law,
  type LawName,
  lawFault,
  loadDistributions,
  massBetween,
  normalQuantile,
} from "./probability/distributions.ts";
export {
  allowedViolation,
  BACK_OFFS,
  belowBound,
  beyondBound,
  CANCELLED,
  CLEAR_OF_POLE,
  CLEARLY_PAST,
  CONIC_SOLVES,
  CONVERGED,
  CUTS,
  DEFAULT_GAPS,
  DIFFERENCE_STEP,
  DRAWN_EDGE,
  EDGE_DEPTH,
  FARTHEST,
  FINEST_SPLIT,
  FRESH_REACH,
  HELD_MARGIN_EASE,
  INSIDE_CORNER,
  LAST_BITS,
  LEAST_RISE,
  LINEAR_SOLVES,
  LOCAL_SOLVES,
  MEASURE_STEP,
  MEASURES,
  NEGLECTED_TAIL,
  PROMISED_FLOOR,
  PROMISED_SHARE,
  RECOURSE_EDGE,
  RESIDUE,
  RESOLUTION,
  ROOT_ACCURACY,
  ROUGH_RIVAL_GAP,
  ROUNDED_TOTAL,
  ROUNDING,
  SHOWN,
  SLOPE_COST,
  SOLVER_TOLERANCE,
  STATED_WITHIN,
  TIED_SLOPES,
  TIGHT_OF_RISE,
  UNDERFLOW,
  UNPRICED,
  WARM_UP_GAPS,
  WRITTEN_DIGITS,
} from "./tolerances.ts";
