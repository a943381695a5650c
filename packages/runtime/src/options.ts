/** The library's options. The type checker holds the rules below to these types, so neither can lack a name. */

import { didYouMean, fail, listed } from "@irop/dsl";
import { SOLVER_TOLERANCE } from "@irop/model";
import { BACKEND_NAMES, type Settings } from "@irop/solvers";
import type { LoadOptions } from "./input/load.ts";
import { isObject, isText, NUMBER, oneOf, type Rule, TEXT } from "./input/schema.ts";
import type { CompareProgress } from "./result/comparison.ts";
import type { Amount, Result, SweepPoint } from "./result/result.ts";

export interface CompileOptions extends Omit<LoadOptions, "files" | "looksOnly" | "checksOnly" | "seed"> {
  /** Values for sets and params, by name: numbers, texts, nested arrays, or objects keyed by member. A key such as `"price[soya]"` sets one entry. */
  readonly data?: Readonly<Record<string, unknown>>;
  /** Holds the decisions at the nominal optimum, or at those of an earlier result. */
  readonly fix?: "nominal" | Pick<Result, "x">;
  /** With `fix`: holds just the decisions that match a pattern, such as `"make[*,1]"`. */
  readonly only?: string | readonly string[];
  /** The plan in use. The search starts from it, and the answer is no worse. */
  readonly start?: Pick<Result, "x">;
  /** For MPS and LP input: which kinds of number are uncertain. */
  readonly uncertain?: readonly ("cost" | "matrix" | "rhs")[];
  /** The model may read only these files, each under the name that the model gives it. */
  readonly files?: Readonly<Record<string, string | Uint8Array>> | ReadonlyMap<string, string | Uint8Array>;
}

export interface Progress {
  readonly merit: Amount | null;
  readonly bound: Amount | null;
  readonly seconds: number;
}

export interface SolveOptions extends CompileOptions, Settings {
  /** Ends the run with the best certified answer so far. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

export interface SweepOptions extends Omit<SolveOptions, "onProgress"> {
  /** The params to vary, each over a list of values or over `"from:to:count"`. */
  readonly vary?: Readonly<Record<string, string | readonly number[]>>;
  /** The budgets to try, such as `"0%:5%:21"`. */
  readonly budgets?: string;
  /** The most threads to use. */
  readonly jobs?: number;
  /** `[2, 8]` is the second eighth of the points. */
  readonly shard?: readonly [part: number, of: number];
  readonly onPoint?: (point: SweepPoint) => void;
}

/** A plan to compare: a result, or other object with an `x`. Without a name it is `plan 1`, `plan 2` and so on. */
export type NamedPlan = Pick<Result, "x" | "rules"> & { readonly name?: string };

export interface CompareOptions extends Omit<SolveOptions, "cover" | "fix" | "onProgress"> {
  /** The covers to try. By default, the model's own and those that suit its data. */
  readonly cover?: string | readonly string[];
  /** Flat margins to try whatever they cost, as `"15%"` or `0.15`. */
  readonly flat?: string | number | readonly (string | number)[];
  readonly plan?: NamedPlan | readonly NamedPlan[];
  /** The path of a table of scenarios to replay the plans on. */
  readonly test?: string;
  readonly onProgress?: (progress: CompareProgress) => void;
}

const isTexts = (value: unknown): boolean => Array.isArray(value) && value.every(isText);
const TEXTS: Rule = ["an array of strings", isTexts];
const OBJECT: Rule = ["an object", isObject];
const FUNCTION: Rule = ["a function", (value) => typeof value === "function"];

const COMPILE_RULES = {
  data: OBJECT,
  budget: ["a string or an array of them", (value) => isText(value) || isTexts(value) || typeof value === "number"],
  cover: TEXT,
  merit: TEXT,
  prefer: oneOf("cost", "margins"),
  find: TEXT,
  start: ["a result", isObject],
  only: ["a string or an array of them", (value) => isText(value) || isTexts(value)],
  fix: ['"nominal" or a result', (value) => value === "nominal" || isObject(value)],
  param: TEXTS,
  dataFiles: TEXTS,
  uncertain: TEXTS,
  rows: TEXTS,
  columns: TEXTS,
  keep: oneOf("units", "integers"),
  recourse: TEXTS,
  together: ["true or false", (value) => typeof value === "boolean"],
  sense: oneOf("min", "max"),
  history: TEXT,
  format: oneOf("irop", "mps", "lp", "mod", "nl"),
  directory: TEXT,
  root: TEXT,
  files: [
    "an object or a Map of texts and Uint8Arrays",
    (value) =>
      isObject(value) &&
      (value instanceof Map ? [...value.values()] : Object.values(value as object)).every(
        (file) => isText(file) || file instanceof Uint8Array,
      ),
  ],
  encoding: TEXT,
  decimal: oneOf("point", "comma"),
  raiseLimits: NUMBER,
} satisfies Record<keyof CompileOptions, Rule>;

export const COMPILE_OPTIONS = Object.keys(COMPILE_RULES) as (keyof CompileOptions)[];

const RULES = new Map<string, Rule>(
  Object.entries({
    ...COMPILE_RULES,
    backend: TEXT,
    highs: TEXT,
    gap: NUMBER,
    timeLimit: NUMBER,
    seed: NUMBER,
    signal: ["an AbortSignal", (value) => value instanceof AbortSignal],
    onProgress: FUNCTION,
    vary: OBJECT,
    budgets: TEXT,
    jobs: NUMBER,
    shard: ["a pair such as [2, 8]", (value) => Array.isArray(value) && value.length === 2],
    onPoint: FUNCTION,
  } satisfies Record<keyof (SolveOptions & SweepOptions), Rule>),
);

const oneOrMany = (description: string, holds: (value: unknown) => boolean): Rule => [
  `${description}, or an array of them`,
  (value) => [value].flat().every(holds),
];

export const COMPARE_RULES = new Map<string, Rule>([
  ...RULES,
  ...Object.entries({
    cover: oneOrMany("a string", isText),
    flat: oneOrMany('a share such as "15%" or 0.15', (value) => isText(value) || typeof value === "number"),
    plan: oneOrMany("a result", (value) => isObject(value) && isText((value as NamedPlan).name ?? "")),
    test: TEXT,
  } satisfies Record<Exclude<keyof CompareOptions, keyof SolveOptions> | "cover", Rule>),
]);

/** For a caller who has no type checker. A misspelt option must not be passed over in silence. */
export function checkOptions(options: unknown, rules = RULES): void {
  if (!isObject(options)) fail(undefined, "The options must be an object.");
  for (const [name, value] of Object.entries(options as object)) {
    const [description, holds] =
      rules.get(name) ?? fail(undefined, `There is no option "${name}".`, didYouMean(name, rules.keys()));
    if (value !== undefined && !holds(value)) fail(undefined, `The option "${name}" must be ${description}.`);
  }
}

/** Picks the settings out of a larger object, and checks them. */
export function settingsOf({ backend, highs, gap, timeLimit, seed }: Settings): Settings {
  const names = ["auto", ...BACKEND_NAMES];
  if (backend !== undefined && !names.includes(backend)) {
    fail(
      undefined,
      `There is no back end "${backend}".`,
      didYouMean(String(backend), names) ?? `Choose from ${listed(names, "or")}.`,
    );
  }
  if (gap !== undefined && !(gap >= 0 && gap < 1))
    fail(undefined, `The gap must be at least 0 and below 1, not ${gap}.`);
  if (timeLimit !== undefined && !(timeLimit > 0))
    fail(undefined, `The time limit must be a positive number of seconds, not ${timeLimit}.`);
  if (seed !== undefined && !Number.isSafeInteger(seed)) fail(undefined, `The seed must be an integer, not ${seed}.`);
  // No solver tells finer differences apart.
  return { backend, highs, gap: gap === undefined ? gap : Math.max(gap, SOLVER_TOLERANCE), timeLimit, seed };
}
