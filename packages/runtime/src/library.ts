/** The public library: what `import … from "irop"` gives. Everything here is promised to keep working. */

import { createSource, type Diagnostic, fail, ModelBuilder, readProgram } from "@irop/dsl";
import { indicesWithRole, isOwnRow, type Model, nameOf } from "@irop/model";
import type { Settings } from "@irop/solvers";
import type { Input } from "./input/load.ts";
import type { Job } from "./job.ts";
import { afterReading } from "./job.ts";
import {
  COMPARE_RULES,
  COMPILE_OPTIONS,
  type CompareOptions,
  type CompileOptions,
  checkOptions,
  type SolveOptions,
  type SweepOptions,
  settingsOf,
} from "./options.ts";
import { type Preparation, prepare } from "./prepare.ts";
import type { PlanComparison } from "./result/comparison.ts";
import type { Evaluation, Result, SweepPoint, Verification } from "./result/result.ts";
import { solveOnThread } from "./threads/solve.ts";
import { budgetAxis, gridOf, probeSweep, runSweep, valuesOf } from "./threads/sweep.ts";
import { inTurn } from "./threads/turns.ts";

export type {
  Comparison,
  Declare,
  Diagnostic,
  Each,
  HistoryRow,
  Indexed,
  IndexSet,
  Operand,
  PerIndex,
  Target,
  Term,
  UncertainAttributes,
  VariableAttributes,
} from "@irop/dsl";
export { IropError, ModelBuilder } from "@irop/dsl";
export type { CompareOptions, CompileOptions, Progress, SolveOptions, SweepOptions } from "./options.ts";
export type { ComparedPlan, CompareProgress, PlanComparison } from "./result/comparison.ts";
export type {
  Amount,
  Binding,
  CoverResult,
  EvaluatedScenario,
  Evaluation,
  ObjectiveResult,
  Probability,
  Result,
  Status,
  SweepPoint,
  Values,
  Verification,
} from "./result/result.ts";
export { tables } from "./result/tidy.ts";

/** The text of a model, a builder, or a `.irop`, MathProg, NL, MPS or LP file. */
export type ModelSource = string | ModelBuilder | { readonly file: string };

/** A model with its data bound, ready to be solved any number of times. */
export interface CompiledModel {
  readonly decisions: readonly string[];
  readonly uncertain: readonly string[];
  readonly constraints: readonly string[];
  readonly warnings: readonly string[];
}

export interface ParsedModel {
  /** Empty when the text is a valid model, as far as that can be told without its data. */
  readonly diagnostics: readonly Diagnostic[];
  readonly declarations: readonly {
    readonly kind: "set" | "param" | "let" | "var" | "uncertain" | "design" | "recourse";
    readonly name: string;
  }[];
}

const compiled = new WeakMap<object, { source: ModelSource; options: CompileOptions; job: Job }>();

function inputOf(source: ModelSource): Input {
  if (typeof source === "string" && /^[^;\n#]*\.(irop|mps|lp|mod|nl|gz)$/i.test(source))
    fail(undefined, "A string is the text of a model, and this looks like a path.", "Pass { file: path }.");
  if (typeof source === "string" || source instanceof ModelBuilder) return { name: "model", text: String(source) };
  return typeof source?.file === "string"
    ? { name: source.file, path: source.file }
    : fail(undefined, "A model is a text, a ModelBuilder, { file: path }, or what compile returned.");
}

function preparationOf(options: SolveOptions): Preparation {
  const { data = {}, fix, start } = options;
  const given = new Map(Object.entries(data).map(([name, value]) => [name, { value, origin: "data" }]));
  const files = options.files && new Map(options.files instanceof Map ? options.files : Object.entries(options.files));
  return {
    ...options,
    given,
    files,
    fix: fix === "nominal" || fix === undefined ? fix : { value: fix, origin: "fix" },
    start: start && { value: start, origin: "start" },
  };
}

/** An option that is undefined was not given, so it lifts nothing, least of all a `root`. */
const withoutUndefined = <Options extends object>(options: Options): Options =>
  Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as Options;

/** The source of a compiled model, with its options under the new ones. */
function unfolded<Options extends CompileOptions>(
  model: ModelSource | CompiledModel,
  options: Options,
): [ModelSource, Options] {
  const earlier = typeof model === "object" ? compiled.get(model) : undefined;
  if (earlier === undefined) return [model as ModelSource, options];
  const data = { ...earlier.options.data, ...withoutUndefined(options.data ?? {}) };
  return [earlier.source, { ...earlier.options, ...withoutUndefined(options), data }];
}

/** Checks the text of a model without its data. It never throws on bad text. */
export function parse(text: string, name = "model"): ParsedModel {
  const { statements, diagnostics } = readProgram(createSource(name, text));
  const declarations = statements.flatMap((statement): ParsedModel["declarations"] => {
    if (statement.kind === "variable") return [{ kind: statement.role, name: statement.name.text }];
    return statement.kind === "set" || statement.kind === "param" || statement.kind === "let"
      ? [{ kind: statement.kind, name: statement.name.text }]
      : [];
  });
  return { diagnostics, declarations };
}

const namesOf = ({ variables }: Model, role: "var" | "uncertain"): string[] =>
  indicesWithRole(variables, role).map((index) => nameOf(variables, index));

/** Binds a model to its data. Bad input is thrown as an `IropError`. */
export async function compile(source: ModelSource, options: CompileOptions = {}): Promise<CompiledModel> {
  checkOptions(options);
  const job = await (await prepare(inputOf(source), preparationOf(options))).jobAt();
  const { model } = job;
  const handle: CompiledModel = {
    get decisions() {
      return namesOf(model, "var");
    },
    get uncertain() {
      return namesOf(model, "uncertain");
    },
    get constraints() {
      return [...new Set(model.constraints.map(({ name }) => name))].filter(isOwnRow(model));
    },
    warnings: model.warnings,
  };
  compiled.set(handle, {
    source: source instanceof ModelBuilder ? String(source) : source,
    options: { ...options },
    job,
  });
  return handle;
}

/** With a signal, a time limit or a progress callback the work is done on another thread; otherwise on this one. */
export async function solve(model: ModelSource | CompiledModel, options: SolveOptions = {}): Promise<Result> {
  checkOptions(options);
  const started = performance.now();
  const ready =
    typeof model === "object" && COMPILE_OPTIONS.every((name) => options[name] === undefined)
      ? compiled.get(model)?.job
      : undefined;
  const [source, merged] = unfolded(model, options);
  const drawnWith = ready?.model.history?.seed;
  const needsNewSample = drawnWith !== undefined && drawnWith !== (options.seed ?? drawnWith);
  const job =
    ready && !needsNewSample
      ? { ...ready, settings: settingsOf(options) }
      : await (await prepare(inputOf(source), preparationOf(merged))).jobAt();
  const { signal, onProgress, timeLimit } = options;
  if (!signal && !onProgress && timeLimit === undefined) return (await import("./work/run.ts")).runJob(job);
  return solveOnThread(afterReading(job, started), signal, ({ merit, bound, seconds }) =>
    onProgress?.({ merit, bound, seconds }),
  );
}

/** Checks the claim of a result against the model: that its decisions meet every constraint and limit throughout its cover. */
export async function verify(
  model: ModelSource | CompiledModel,
  result: Result,
  options: CompileOptions & Settings = {},
): Promise<Verification> {
  checkOptions(options);
  const [source, merged] = unfolded(model, options);
  const job = await (await prepare(inputOf(source), { ...preparationOf(merged), checksOnly: true })).jobAt();
  return (await import("./work/check-result.ts")).checkResult(job, result, "result");
}

/** Replays the plan that `fix` gives, or its rules, on each row of the history. */
export async function evaluate(
  model: ModelSource | CompiledModel,
  options: CompileOptions & Settings = {},
): Promise<Evaluation> {
  checkOptions(options);
  const [source, merged] = unfolded(model, options);
  const job = await (await prepare(inputOf(source), { ...preparationOf(merged), checksOnly: true })).jobAt();
  return (await import("./evaluation/evaluate.ts")).evaluatePlan(job, merged.fix);
}

/** Solves at every point of a grid of one or two dimensions. A point that fails has an `error`, and the rest go on. */
export async function sweep(model: ModelSource | CompiledModel, options: SweepOptions): Promise<SweepPoint[]> {
  checkOptions(options);
  const [source, merged] = unfolded(model, options);
  const { vary = {}, budgets, shard } = options;
  const axes = [
    ...Object.entries(vary).map(([name, values]) => ({ name, values: valuesOf(values, name) })),
    ...(budgets === undefined ? [] : [budgetAxis(budgets)]),
  ];
  const grid = gridOf(axes, shard);
  const { jobAt } = await prepare(inputOf(source), preparationOf(merged));
  await probeSweep({ axes, jobAt });
  return (await inTurn(options.signal, () => runSweep({ ...options, axes, grid, jobAt }))) ?? [];
}

/** Solves under several covers at one limit, and replays each plan, with the nominal one and a flat margin, on unseen scenarios. */
export async function compare(
  model: ModelSource | CompiledModel,
  options: CompareOptions = {},
): Promise<PlanComparison> {
  checkOptions(options, COMPARE_RULES);
  const { cover = [], flat = [], plan = [], test, signal, onProgress, ...shared } = options;
  const [source, merged] = unfolded<SolveOptions>(model, shared);
  const plans = [plan].flat().map((value, k) => ({ value, origin: value.name ?? `plan ${k + 1}` }));
  const request = { ...merged, covers: [cover].flat(), flats: [flat].flat(), plans, test };
  const prepared = await prepare(inputOf(source), preparationOf(merged));
  const { contestOf, runContest } = await import("./compare/compare.ts");
  return runContest(await contestOf(prepared, request), { signal, onProgress });
}
