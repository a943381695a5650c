/** The one interface that every solver adapter meets. Adapters are synchronous once loaded. */

import { IropError } from "@irop/dsl";

/** An optional solver is installed, or was named, and does not load. Its mere absence is an ordinary `IropError`. */
export class BrokenBackend extends IropError {}

export const BACKEND_NAMES = ["highs", "glpk", "jslp", "nlopt", "ipopt"] as const;
export type BackendName = (typeof BACKEND_NAMES)[number];

/** Minimise cost·x with bounds on rows and columns; the rows are stored one after another. */
export interface Matrix {
  readonly cost: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** Absent when no column is integer. */
  readonly integer?: Int32Array;
  readonly rowLower: Float64Array;
  readonly rowUpper: Float64Array;
  readonly starts: Int32Array;
  readonly indices: Int32Array;
  readonly values: Float64Array;
}

export const [AT_LOWER, BASIC, AT_UPPER, AT_ZERO] = [0, 1, 2, 3];

/** One of those for each column and row. */
export interface Statuses {
  readonly columns: Int32Array;
  readonly rows: Int32Array;
  /** By row: the multipliers of the program in which the basis was optimal. */
  readonly duals?: Float64Array;
}

export interface SmoothValues {
  readonly objective: number;
  readonly gradient: Float64Array;
  readonly rows: Float64Array;
  /** In the order of the pattern. */
  readonly jacobian: Float64Array;
}

/** Minimise a smooth objective within bounds, with each row ≤ 0 or = 0. */
export interface SmoothProblem {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly start: Float64Array;
  readonly equality: readonly boolean[];
  /** The nonzeros of the Jacobian, row after row. */
  readonly pattern: { readonly rows: Int32Array; readonly columns: Int32Array };
  /** For an objective that samples give: a change that is too small to be worth more steps. */
  readonly noise?: number;
  evaluate(x: Float64Array): SmoothValues;
  /** The lower triangle of the Lagrangian's Hessian, where it is known and sparse enough to be worth it. */
  hessian(): Hessian | undefined;
}

export interface Hessian {
  readonly rows: Int32Array;
  readonly columns: Int32Array;
  evaluate(x: Float64Array, objectiveWeight: number, multipliers: Float64Array): Float64Array;
}

export interface Controls {
  readonly seconds: number;
  /** Polled by the solvers that can. Absent when nothing can stop the run. */
  readonly shouldStop?: () => boolean;
  /** 0 for the first try. Each later try should change the algorithm. */
  readonly attempt?: number;
  readonly basis?: Statuses;
  /** Set when that basis was optimal before a round of cuts. */
  readonly afterCuts?: boolean;
  /** The relative gap at which a mixed-integer search may stop. */
  readonly gap?: number;
  /** Set when no better point is expected, so that heuristics would only cost time. */
  readonly isProof?: boolean;
  /** For a mixed-integer search: a point to begin from, and who is told of each better one. That may call the solver, and stop the search by returning true. */
  readonly start?: Float64Array;
  readonly onIncumbent?: (x: Float64Array) => boolean;
  /** Told the relative gap of a mixed-integer search, each time before it asks whether to stop. */
  readonly onGap?: (gap: number) => void;
}

/** Why the solver stopped is separate from what it found. For a local solver, `optimal` is only its own opinion. */
export interface Outcome {
  readonly status: "optimal" | "infeasible" | "unbounded" | "stopped" | "failed";
  readonly x?: Float64Array;
  /** A lower bound from a mixed-integer search. */
  readonly bound?: number;
  /** How the objective changes with each row's active bound; for `infeasible`, multipliers that may show it. */
  readonly duals?: Float64Array;
  readonly basis?: Statuses;
}

export interface HighsBuild {
  readonly build: "native" | "embedded";
  readonly version: string;
}

interface Adapter<Kind, Problem> {
  /** Whether it is native code, within which a thread must not be ended. */
  readonly isNative?: boolean;
  readonly name: BackendName;
  readonly kind: Kind;
  /** How many different ways it has to try a problem. */
  readonly attempts: number;
  /** Why the problem is too large for it, if it is. */
  tooLarge?(rows: number, columns: number): string | undefined;
  /** Called between problems, for a package that wears out. */
  renew?(): Promise<void>;
  isWornOut?(): boolean;
  /** What went wrong inside it that the user should know of, if anything did. */
  fault?(): string | undefined;
  solve(problem: Problem, controls: Controls): Outcome;
}

export interface LinearBackend extends Adapter<"linear", Matrix> {
  /** Whether the bound of its mixed-integer search can be relied on. If not, it is only given linear programs. */
  readonly boundsIntegers: boolean;
  readonly build?: HighsBuild;
  /** Whether it has run out of memory, which `fault` then explains. */
  isOutOfMemory?(): boolean;
  /** Lets go of the last program, which it keeps in case the next differs only in costs and bounds. */
  release?(): void;
}
export type SmoothBackend = Adapter<"smooth", SmoothProblem>;
export type Backend = LinearBackend | SmoothBackend;

/** Minimise cost·x, where limits − A·x is 0 in the first rows, at least 0 in the next, and in second-order cones of these sizes in the rest. */
export interface ConeProgram extends Pick<Matrix, "cost" | "starts" | "indices" | "values"> {
  readonly limits: Float64Array;
  readonly equalities: number;
  readonly inequalities: number;
  readonly cones: readonly number[];
}

/** It answers only with an optimum. That is a proposal: no bound rests on it. */
export type ConicBackend = (
  program: ConeProgram,
  controls: Controls,
) => { x: Float64Array; duals: Float64Array } | undefined;

/** What a solver is given when the time is up: enough to return at once. */
export const LEAST_SECONDS = 0.001;
