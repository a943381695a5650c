import type { Question, Span } from "@irop/dsl";
import type { Interval } from "../arithmetic/interval.ts";
import type { Expr, Row } from "../expression/expr.ts";
import { negate } from "../expression/operations.ts";
import type { Law } from "../probability/distributions.ts";

import type { Domain } from "./sets.ts";
import { ROLE_CODES, type Variables } from "./variables.ts";

export interface Constraint extends Row {
  /** For a link of a chain: which limit of the middle it is. */
  readonly side?: "lower" | "upper";
  /** What was taken off its body, to allow for the rounding of decisions that are held. */
  readonly eased?: number;
  /** Set for what is checked in the place of a big M. If that is a minimum, it is met or broken as its least side is. */
  readonly isChoice?: boolean;
  /** Set for a row that only defines an auxiliary variable. No result names it, and nothing eases it. */
  readonly isDefinition?: boolean;
  /** For a row with a big M: what the verifier checks in its place, for as long as its body is still `of`. */
  readonly exact?: { readonly of: Expr; readonly body: Expr };
  readonly span?: Span;
}

export type Budget = { readonly span?: Span } & (
  | { readonly kind: "none" }
  | { readonly kind: "at"; readonly limit: number }
  | { readonly kind: "absolute" | "percent"; readonly amount: number; readonly reference?: number }
);

export interface Objective {
  readonly name: string;
  readonly maximize: boolean;
  /** Whether it is minimised only because its MPS file does not say. */
  readonly senseIsAssumed?: boolean;
  /** As the user wrote it, whatever the sense. */
  readonly body: Expr;
  readonly budget?: Budget;
  /** Another value of it, such as its worst in the rows of a history, that its budget limits too. */
  readonly elsewhere?: Expr;
  /** Set when the objectives are in order of priority: how much of its optimum this one gives up to those after it. */
  readonly concession?: { readonly absolute: number; readonly relative: number };
  readonly span?: Span;
}

/** Some of the coordinates, with a cover of their own. */
export interface Group {
  readonly cover: CoverSpec;
  readonly coordinates: readonly number[];
  /** The declarations that they come from. */
  readonly names: readonly string[];
  /** Its radius as a share of the common one. */
  readonly share?: number;
}

export type CoverSpec = {
  readonly span?: Span;
  /** Set where a norm measures how far the rows of the history move: each of them, or on average. */
  readonly doubt?: "around" | "wasserstein";
} & (
  | { readonly kind: "ball"; readonly norm: number }
  | { readonly kind: "budgeted"; readonly gamma: number }
  | { readonly kind: "groups"; readonly groups: readonly Group[] }
  /** u = ū + Σ vₖ·factors[k], over the model's coordinates. The v are variables from `first` on: in a simplex, or in a ball. */
  | {
      readonly kind: "hull" | "fitted";
      readonly factors: readonly Float64Array[];
      readonly first: number;
      /** Set for `ellipsoid(Sigma)` with a singular matrix, whose factors these are. */
      readonly isStated?: boolean;
    }
  /** Over the model's coordinates, in their order. Without a matrix, the axes are free. */
  | { readonly kind: "ellipsoid"; readonly matrix?: readonly (readonly number[])[] }
  /** `reach` is how far the set extends from ū in each coordinate. It takes a solver, so the runtime fills it in. */
  | {
      readonly kind: "scaled";
      readonly constraints: readonly Constraint[];
      readonly reach?: ReadonlyMap<number, Interval>;
    }
  | { readonly kind: "where"; readonly constraints: readonly Constraint[] }
  /** `box` lists the variables of the fixed box, and `map` gives each coordinate from them and the design. */
  | { readonly kind: "image"; readonly box: readonly number[]; readonly map: ReadonlyMap<number, Expr> }
  | { readonly kind: "box"; readonly isCentred?: boolean }
  | { readonly kind: "any" | "scenarios" }
);

export type Merit = { readonly span?: Span } & (
  | { readonly kind: "radius" | "volume" | "probability" }
  | { readonly kind: "expression"; readonly body: Expr }
);

export interface JointNormal {
  readonly coordinates: readonly number[];
  readonly mean: readonly number[];
  readonly covariance: readonly (readonly number[])[];
}

/** Past scenarios. Each row has a value for each of the model's coordinates, and the weights add up to 1. */
export interface History {
  /** What the user may have meant otherwise in its table. */
  readonly warning?: string;
  /** Set where the rows are drawn from the distributions. */
  readonly seed?: number;
  /** What a row is called, such as "week". */
  readonly noun: string;
  readonly labels: readonly string[];
  readonly rows: readonly Float64Array[];
  readonly weights: Float64Array;
}

/** An average over the history. In an objective or a constraint it stands as a variable of its own. */
export interface Average {
  /** The variable that stands for it. */
  readonly index: number;
  readonly kind: "expected" | "nominal" | "cvar";
  /** That of `cvar`, and otherwise 0. */
  readonly level: number;
  readonly body: Expr;
  readonly span?: Span;
}

/** The entries of one name that `report` lists. */
export interface Reported {
  readonly name: string;
  readonly domain: Domain;
  readonly indexNames?: readonly string[];
  readonly bodies: readonly Expr[];
}

/** How a MathProg, NL, MPS or LP file is to be read. */
export interface FileFlags {
  /** The parameters whose nonzero entries are uncertain, as patterns: `"demand"`, or `"demand[north,*]"`. */
  readonly param?: readonly string[];
  /** Which numbers are uncertain: any of `"cost"`, `"matrix"` and `"rhs"`. */
  readonly uncertain?: readonly string[];
  /** Only those in rows, or in columns, whose names match one of these patterns. `*` and `?` are wildcards. */
  readonly rows?: readonly string[];
  readonly columns?: readonly string[];
  /** Keeps matrix entries certain that are ±1 (`"units"`) or integers (`"integers"`). */
  readonly keep?: "units" | "integers";
  /** The columns that become recourse. With them, equality rows may hold uncertain parameters. */
  readonly recourse?: readonly string[];
  /** Moves all the chosen numbers by one common factor. */
  readonly together?: boolean;
  readonly checksOnly?: boolean;
  /** Overrules the file. */
  readonly sense?: "min" | "max";
}

/** What text, builder and solver files all become. It is plain data, so it can be sent to a worker. */
export interface Model {
  readonly name: string;
  readonly variables: Variables;
  /** The uncertain parameters that can move, in ascending order. The others appear in no expression. */
  readonly coordinates: readonly number[];
  /** The law of each coordinate that has one; for those of an `mvnormal`, the marginal. */
  readonly laws: ReadonlyMap<number, Law>;
  readonly jointNormals: readonly JointNormal[];
  readonly constraints: readonly Constraint[];
  readonly objectives: readonly Objective[];
  readonly cover: CoverSpec;
  readonly merit: Merit;
  readonly question: Question;
  /** The radius of `find robust at`. */
  readonly radius?: number;
  /** Set by `find robust over cover`. */
  readonly overCover?: boolean;
  /** The probability of `find robust at`, for a cover that has no radius. */
  readonly serviceLevel?: number;
  /** Set by `prefer margins`. */
  readonly prefersMargins?: boolean;
  readonly fixed: ReadonlyMap<number, number>;
  /** The decisions that a plan is to hold, where that is not all of them. */
  readonly only?: readonly number[];
  /** The plan in use, from which the search starts: its decisions, and its rules as in `fixed` and `fixedSlopes`. */
  readonly start?: { readonly values: ReadonlyMap<number, number>; readonly slopes: readonly number[] };
  /** Set where flags choose the uncertain parameters of a file, so that the radius is relative. */
  readonly fileFlags?: FileFlags;
  /** Decisions that are in no row, and whose reported value follows from the others. */
  readonly derived?: ReadonlyMap<number, Expr>;
  /** Auxiliary variables that rows with switches hold at these values. */
  readonly defined?: ReadonlyMap<number, Expr>;
  /** For a model that comes from a solver file: what moves, what adjusts and what stays certain, in sentences. */
  readonly asked?: readonly string[];
  readonly history?: History;
  /** A model that has any is solved in its extensive form. */
  readonly averages?: readonly Average[];
  /** For `find robust`: the decision that the objective maximises, where the problem is convex once that is held. */
  readonly soughtRadius?: number;
  readonly reported?: readonly Reported[];
  /** The uncertain parameters that each recourse variable with `affine` may follow. */
  readonly follows?: ReadonlyMap<number, readonly number[]>;
  /** The slopes of the rules of a plan that is held, in that order. Their nominal values are in `fixed`. */
  readonly fixedSlopes?: readonly number[];
  readonly warnings: readonly string[];
}

export const maximisesMerit = ({ question }: Model): boolean => question !== "robust" && question !== "nominal";

/** What a result calls the row of this objective's budget. */
export const budgetName = ({ name }: Pick<Objective, "name">): string => `budget ${name}`;

export const minimised = ({ maximize, body }: Objective): Expr => (maximize ? negate(body) : body);

export const hasIntegers = ({ variables: { integer, role } }: Model): boolean =>
  integer.includes(1) && integer.some((isWhole, index) => isWhole === 1 && role[index] !== ROLE_CODES.uncertain);
/** The uncertain parameters that take only integer values. */
export const wholeCoordinates = ({ variables, coordinates }: Model): number[] =>
  coordinates.filter((index) => variables.integer[index] === 1);
/** Recourse that is chosen in each scenario, and follows no rule. */
export const isFreeRecourse =
  ({ variables, follows }: Model) =>
  (index: number): boolean =>
    variables.role[index] === ROLE_CODES.recourse && !follows?.has(index);

export const hasRecourse = (model: Model): boolean =>
  model.variables.families.some(({ first, size }) => size > 0 && isFreeRecourse(model)(first));

/** The test of a row's name for being one that a user can act on. */
export function isOwnRow({ constraints }: Model): (name: string) => boolean {
  const definitions = new Set(constraints.filter(({ isDefinition }) => isDefinition).map(({ name }) => name));
  return (name) => !definitions.has(name);
}
