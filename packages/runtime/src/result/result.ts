/** A number, with infinities spelt out so that it survives JSON. It is never NaN. */
export type Amount = number | "inf" | "-inf";

/** Values by name, such as `make[chair]` or `flow[a,b]`. */
export type Values<T = number> = Record<string, T>;

export type Status = "optimal" | "feasible" | "unbounded" | "infeasible" | "unknown";

export interface CoverResult {
  /** As the model names it; `range` is all of U, and `nominal` is ū alone. */
  kind:
    | "ball"
    | "budgeted"
    | "ellipsoid"
    | "scaled"
    | "box"
    | "where"
    | "image"
    | "any"
    | "groups"
    | "scenarios"
    | "hull"
    | "fitted"
    | "wasserstein"
    | "range"
    | "nominal";
  radius?: Amount;
  /** Set for a cover round each row of the history. */
  around?: "history";
  /** The p of `ball(p)` and `wasserstein(p)`, and the g of `budgeted(g)`. */
  norm?: Amount;
  gamma?: Amount;
  /** A box around the cover, which for a box is the cover itself. Left out for the radius covers of solver files. */
  lower?: Values<Amount>;
  upper?: Values<Amount>;
  /** The semi-axes of a free ellipsoid. */
  axes?: Values<Amount>;
  /** The pieces of `cover any` with one uncertain parameter. */
  intervals?: [Amount, Amount][];
  /** The labels of the rows of `cover scenarios`. */
  scenarios?: string[];
  /** For a cover in groups: each one's kind, and the declarations that it is over. */
  groups?: (Pick<CoverResult, "kind" | "norm" | "gamma"> & { over: string[] })[];
}

export interface ObjectiveResult {
  /** What the budget is measured from: the nominal optimum, or the value after `from`. */
  optimum: number | null;
  /** The worst value that the budget allows. */
  limit: number | null;
  /** The answer's value at ū, or with averages on the history as it is; and its worst over the cover. */
  nominal: number | null;
  worst: Amount | null;
  /** For `find robust` and `find nominal`: a value that no decision can better. */
  bound?: number | null;
  /** For `find robust`: the uncertain parameters that it depends on, where it is worst. */
  scenario?: Values<Amount>;
}

export interface Binding {
  constraint: string;
  /** The constraint's own uncertain parameters where it is tight. */
  scenario: Values<Amount>;
  /** What one more unit of slack would add to the radius, or to the merit of a cover that has none. */
  multiplier?: number;
  /** To first order, the merit gained if it is eased by 1% of its size. */
  gain?: number;
  /** For a chain. */
  side?: "lower" | "upper";
}

interface Witness {
  /** The bound, as a radius. */
  radius?: number;
  /** Set when some decisions were held. */
  held?: true;
  /** By objective, the point that attains its nominal optimum. Zeros are left out. */
  optima?: Values<Values>;
  /** Each as its errors from the nominal scenario. */
  scenarios: Values[];
  /** `scenario` is a place in that list. */
  rows: { constraint: string; scenario?: number; multiplier: number }[];
  /** For `find stability`: the decisions that win in the only scenario. */
  rival?: Values;
}

export interface Probability {
  value: number;
  standardError?: number;
}

export interface Result {
  format: 1;
  status: Status;
  /** Why the run ended, where it did not end by itself. */
  stopped?: "time" | "signal";
  merit: Amount | null;
  /** Proven: no decision has more merit. */
  bound: Amount | null;
  /** Present when the merit is an estimate. */
  standardError?: number;
  x: Values;
  design: Values;
  cover: CoverResult | null;
  objectives: Values<ObjectiveResult>;
  /** `violation` is the most by which any constraint was found to be exceeded; `reason` says why a check is only sampled. */
  certificate: {
    method: "proven" | "sampled";
    violation: number;
    reason?: string;
    /** Whether the verifier has confirmed the bound, or it rests on the reductions and the search. */
    bound?: "checked" | "trusted";
  } | null;
  /** For a bound that is `checked`: what `verify` needs to check it again. */
  witness?: Witness;
  /** For a model with averages: the recourse in each row, and the thresholds, levels and prices, by which `verify` checks them. Zeros are left out. */
  auxiliary?: Values;
  /** The greatest `gain` first. */
  binding: Binding[];
  /** With `prefer margins`: the greatest radius at which each constraint holds on its own. */
  margins?: Values<Amount>;
  /** Each uncertain parameter's share of the blame, the greatest first. */
  forecasts?: Values;
  /** For `infeasible`: constraints that cannot hold together. */
  conflict?: string[];
  /** For `infeasible`: the least easing of each constraint or budget that would give an answer alone, the smallest share first. */
  repairs?: Values;
  /** Set when no single one would, and `repairs` is a least set that does so together. */
  repairsTogether?: true;
  /** For a repair of a chain or an equality: the limit that has to move outward. */
  repairSides?: Values<"lower" | "upper">;
  /** For `infeasible` with every decision held: what the plan breaks in the nominal scenario, and by how much. */
  violated?: Values<Amount>;
  /** The critical scenario, and the recourse there. */
  recourse?: { scenario: Values<Amount>; values: Values };
  /** For recourse with `affine`: each variable is constant + Σ slope·number. */
  rules?: Values<{ constant: number; slopes: Values }>;
  /** What `report` names, at the nominal scenario. */
  reported?: Values<number | null>;
  /** With a history: the shares of its weight that lie in the cover, that the decision survives, that it serves whatever the budgets, and that today's plan survives. */
  history?: {
    rows: number;
    covered: number | null;
    survived: number | null;
    served: number | null;
    nominalPlan?: number;
    /** That of a history which was sampled. */
    seed?: number;
  };
  /** The nominal optimum, with its own merit where that was quick to find. */
  nominalPlan?: { merit: Amount | null; x: Values };
  /** With distributions: the chance that the decision works, and the probability of its cover. */
  chance?: {
    works: Probability | null;
    cover: Probability | null;
    /** The chance that each constraint or budget fails, the greatest first. */
    fails?: Values<Probability>;
  };
  /** For each declaration: a heading for each subscript, and the members of its sets where its names alone do not tell them. */
  indices?: Values<{ headings: string[]; sets?: (string | number)[][][] }>;
  reductions: { name: string; guarantee: "exact" | "conservative" | "relaxed"; reason: string }[];
  warnings: string[];
  backend: string;
  /** Which HiGHS ran, if one did. */
  highs?: { build: "native" | "embedded"; version: string };
  solves: number;
  seconds: number;
}

/** What `verify` says of a result's claim. */
export type Verification = {
  /** Where the result has a witness. `boundReason` says why it is refuted, or why it could not be checked against this model. */
  bound?: "checked" | "refuted";
  boundReason?: string;
} & (
  | { format: 1; verdict: "proven" }
  | { format: 1; verdict: "refuted"; constraint: string; scenario: Values<Amount>; violation: Amount }
  | { format: 1; verdict: "undecided"; reason: string }
);

/** How a plan does in one row of a history. */
export interface EvaluatedScenario {
  label: string;
  works: boolean;
  /** Whether the constraints can be met, whatever the budgets. */
  served: boolean;
  /** Each with its best recourse, or by the rules. One that depends on recourse is null where none meets the constraints. */
  objectives: Values<Amount | null>;
  /** The constraints and budgets that fail, and by how much. With 0, those that leave them no recourse. */
  violated: Values<Amount>;
  reported: Values<number | null>;
}

export interface Evaluation {
  format: 1;
  rows: number;
  /** The share of the weight in which the plan works. */
  survived: number;
  /** The share in which the constraints can be met, whatever the budgets. */
  served: number;
  /** For a model with averages: the objectives that have any, taken over these rows, and the constraints and budgets on them that fail. */
  averages?: { objectives: Values<number | null>; violated: Values };
  scenarios: EvaluatedScenario[];
}

export const toAmount = (value: number): Amount =>
  value === Infinity ? "inf" : value === -Infinity ? "-inf" : value + 0;

export const fromAmount = (amount: Amount): number =>
  amount === "inf" ? Infinity : amount === "-inf" ? -Infinity : amount;

export function emptyResult(
  status: Status,
  warnings: string[],
  backend: string,
  solves: number,
  seconds: number,
): Result {
  const nothing = {
    merit: null,
    bound: null,
    x: {},
    design: {},
    cover: null,
    objectives: {},
    certificate: null,
    binding: [],
  };
  return { format: 1, status, ...nothing, reductions: [], warnings, backend, solves, seconds };
}

/** One point of a sweep. It has a result, or else an error. */
export interface SweepPoint {
  /** The value of each varied name. */
  readonly at: Record<string, number>;
  readonly result?: Result;
  readonly error?: string;
}
