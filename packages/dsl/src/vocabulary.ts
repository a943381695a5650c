/** The words of the language that are not grammar, with what each takes. */

export const ELEMENTARY_FUNCTIONS = [
  "exp",
  "log",
  "sqrt",
  "abs",
  "sin",
  "cos",
  "tan",
  "tanh",
  "asin",
  "acos",
  "atan",
] as const;

/** Functions of data only, with their number of arguments. */
export const DATA_FUNCTIONS: ReadonlyMap<string, number> = new Map([
  ["floor", 1],
  ["ceil", 1],
  ["round", 1],
  ["mod", 2],
]);

export const AGGREGATES: readonly string[] = ["sum", "prod", "min", "max"];

/** Conditions over indices. */
export const QUANTIFIERS: readonly string[] = ["exists", "forall"];

/** The functions of order in a set, and whether each takes a member before the set. */
export const ORDER_FUNCTIONS: ReadonlyMap<string, boolean> = new Map([
  ...["first", "last"].map((name) => [name, false] as const),
  ...["ord", "next", "prev", "nextw", "prevw"].map((name) => [name, true] as const),
]);

/** The averages over a history, with their number of arguments. */
export const AVERAGES: ReadonlyMap<string, number> = new Map([
  ["expected", 1],
  ["nominal", 1],
  ["cvar", 2],
]);

export const FUNCTIONS: readonly string[] = [
  ...ELEMENTARY_FUNCTIONS,
  ...DATA_FUNCTIONS.keys(),
  ...AGGREGATES,
  ...AVERAGES.keys(),
  ...QUANTIFIERS,
  ...ORDER_FUNCTIONS.keys(),
  "piecewise",
  "card",
  "table",
  "column",
];

export const DISTRIBUTIONS: ReadonlyMap<string, readonly string[]> = new Map([
  ["normal", ["mean", "sd"]],
  ["lognormal", ["mu", "sigma"]],
  ["uniform", ["a", "b"]],
  ["exponential", ["rate"]],
  ["gamma", ["shape", "scale"]],
  ["beta", ["a", "b"]],
  ["triangular", ["a", "b", "mode"]],
  ["weibull", ["scale", "shape"]],
  ["mvnormal", ["mean", "Sigma"]],
]);

interface CoverForm {
  readonly operands: readonly [least: number, most: number];
  /** Set when it has a block of constraints: whether those may mention design variables. */
  readonly block?: "fixed" | "designed";
  /** Whether it can be one group's, given all its operands. */
  readonly isGroup?: boolean;
  readonly example: string;
}

const COVER_FORMS = {
  ball: { operands: [1, 1], isGroup: true, example: "cover ball(2);" },
  budgeted: { operands: [1, 1], isGroup: true, example: "cover budgeted(3);" },
  ellipsoid: { operands: [0, 1], isGroup: true, example: "cover ellipsoid(Sigma);" },
  scaled: { operands: [0, 0], block: "fixed", example: "cover scaled { abs(u) <= 1; }" },
  box: { operands: [0, 0], example: "cover box;" },
  where: { operands: [0, 0], block: "designed", example: "cover where { abs(u) <= d; }" },
  image: { operands: [1, Infinity], block: "designed", example: "cover image (z in [-1, 1]) { u = d * z; }" },
  any: { operands: [0, 0], example: "cover any;" },
  scenarios: { operands: [0, 0], example: "cover scenarios;" },
  hull: { operands: [0, 0], example: "cover hull;" },
  fitted: { operands: [0, 0], example: "cover fitted;" },
  wasserstein: { operands: [1, 1], example: "cover wasserstein(1);" },
} satisfies Record<string, CoverForm>;

export type CoverName = keyof typeof COVER_FORMS;
export const COVERS: ReadonlyMap<string, CoverForm> = new Map(Object.entries(COVER_FORMS));

type Named = "rows" | "columns" | "parameters";

/** The numbers of an imported file that `multiply` and `shift` reach, with the patterns that each takes. */
export const TARGETS: ReadonlyMap<string, readonly Named[]> = new Map<string, Named[]>([
  ["param", ["parameters"]],
  ["rhs", ["rows"]],
  ["coefficients", ["rows", "columns"]],
  ["lower", ["columns"]],
  ["upper", ["columns"]],
]);

/** The `{t}` in a pattern. */
export const PLACEHOLDER = /\{\s*([^{}\s]+)\s*\}/g;

export const MERITS: readonly string[] = ["radius", "volume", "probability"];
export const PREFERENCES: readonly string[] = ["cost", "margins"];

export const QUESTIONS = ["inverse", "resilience", "feasibility", "stability", "robust", "nominal"] as const;
export type Question = (typeof QUESTIONS)[number];

export const RESERVED: readonly string[] = ["in", "for", "if", "then", "else", "and", "or", "not", "inf", "pi"];

export const NAME_PATTERN = /[\p{L}_][\p{L}\p{M}\p{N}_]*/u;
