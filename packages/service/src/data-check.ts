/** Binds whatever part of a model can be bound, for the faults that only its data shows, and for the size of each name. */

import { Binder, type Binding, type DataSources, type Given, IMPORT, quoted } from "@irop/compiler";
import {
  type Diagnostic,
  type Expression,
  IropError,
  MOST_DIAGNOSTICS,
  plural,
  type Statement,
  tableArguments,
} from "@irop/dsl";
import { domainSize, entryName, type Meter, memberOf } from "@irop/model";
import { type FileOptions, sourcesFor, splitReference } from "@irop/runtime";
import { type Analysis, type Fault, messageOf, type Part } from "./analysis.ts";
import { nodesOf } from "./syntax-nodes.ts";

/** The share of the limits on size that is spent on each change of the text. */
const WHILE_TYPING = 0.05;
const FEW_MEMBERS = 6;
const FEW_ENTRIES = 500;

export interface DataCheck {
  readonly faults: readonly Fault[];
  /** In words, by the start of each declaration. */
  readonly sizes: ReadonlyMap<number, string>;
  /** The names of the files that the model reads. */
  readonly files: readonly string[];
  /** The first entries of each param that is a number, by the name that `--set` takes. */
  readonly numbers: ReadonlyMap<string, number>;
}

export interface DataOptions extends FileOptions {
  /** The model's own file. */
  readonly path?: string;
  readonly given?: ReadonlyMap<string, Given>;
}

function sizeOf(binding: Binding): string | undefined {
  if (!("domain" in binding)) return undefined;
  const count = domainSize(binding.domain);
  if (binding.domain.length > 0)
    return binding.kind === "set" ? plural(count, "set") : plural(count, "entry", "entries");
  if (binding.kind === "param") return `Its value is ${quoted(binding.texts.get(0) ?? binding.numbers[0])}`;
  if (binding.kind !== "set") return undefined;
  const [set] = binding.sets;
  const first = Array.from({ length: Math.min(set.size, FEW_MEMBERS) }, (_, k) =>
    memberOf(set, k).map(quoted).join(", "),
  );
  const shown = [
    ...first.map((member) => (set.arity > 1 ? `(${member})` : member)),
    ...(set.size > first.length ? ["…"] : []),
  ];
  return `${plural(set.size, "member")}${set.size > 0 ? `: ${shown.join(", ")}` : ""}`;
}

export function fileOf(statement: Statement | undefined): Expression | undefined {
  if (statement?.kind === "import" || statement?.kind === "history") return statement.file;
  return statement?.kind === "set" || statement?.kind === "param" ? tableArguments(statement.value)?.[0] : undefined;
}

/** The files whose names stand in the text itself. */
export const namedFiles = ({ parts }: Analysis): string[] =>
  parts
    .flatMap(({ statement }) => [fileOf(statement) ?? [], statement?.kind === "import" ? statement.data : []].flat())
    .flatMap((file) => (file.kind === "string" ? splitReference(file.value)[0] : []));

/** A set or a param that waits for `--data` is no fault in the text. */
const awaitsData = (statement: Statement, given: ReadonlyMap<string, Given>): boolean =>
  (statement.kind === "set" || (statement.kind === "param" && statement.attributes.length === 0)) &&
  !statement.value &&
  !given.has(statement.name.text);

class DataChecker {
  readonly faults: Fault[] = [];
  readonly sizes = new Map<number, string>();
  readonly numbers = new Map<string, number>();
  /** Statements that are broken or were not bound. What uses their names cannot be bound either. */
  private readonly unusable: Set<Part>;
  private readonly needs = new Map<Part | undefined, Set<Part | undefined>>();

  constructor(private readonly analysis: Analysis) {
    const { parts, declarations, faults } = analysis;
    // Past the most diagnostics that are given, nothing is known to be sound.
    const isKnown = faults.length < MOST_DIAGNOSTICS;
    this.unusable = new Set(
      parts.filter(
        (part) => !isKnown || !part.statement || faults.some(({ start }) => start >= part.start && start < part.end),
      ),
    );
    for (const declaration of declarations) {
      const home = analysis.partAt(declaration.start);
      for (const part of declaration.uses.map(({ start }) => analysis.partAt(start)))
        this.needs.set(part, (this.needs.get(part) ?? new Set()).add(home));
    }
  }

  /** A fault in a data file is shown where the model names that file. */
  report(diagnostic: Diagnostic, part: Part | undefined): void {
    const range = this.analysis.rangeOf(diagnostic);
    const { start, end } = range ?? fileOf(part?.statement)?.span ?? part ?? { start: 0, end: 0 };
    const place = range ? "" : [diagnostic.file, diagnostic.line].filter((piece) => piece !== undefined).join(":");
    this.faults.push({ start, end, severity: "error", message: `${place && `${place}: `}${messageOf(diagnostic)}` });
  }

  async run(sources: DataSources, meter: Meter): Promise<void> {
    const { analysis, unusable } = this;
    const parts = new Map(analysis.parts.flatMap((part) => (part.statement ? [[part.statement, part] as const] : [])));
    const binder = new Binder([...parts.keys()], sources, meter);
    const { globals } = binder.scope;
    for (const statement of binder.order) {
      const part = parts.get(statement) as Part;
      const isUnusable = [part, ...(this.needs.get(part) ?? [])].some((other) => unusable.has(other as Part));
      const lacksImport = !globals.has(IMPORT) && needsImport(statement);
      const isBlocked = isUnusable || lacksImport || awaitsData(statement, sources.given);
      const before = binder.draft.constraints.length;
      const faults = isBlocked ? [] : await binder.bind(statement);
      if (meter.exceeded) return;
      for (const fault of faults) this.report(fault, part);
      if (isBlocked || faults.length > 0) unusable.add(part);
      else if (statement.kind === "constraint" && statement.name)
        this.sizes.set(statement.name.span.start, plural(binder.draft.constraints.length - before, "row"));
      else if (
        statement.kind === "set" ||
        statement.kind === "param" ||
        statement.kind === "let" ||
        statement.kind === "variable"
      ) {
        const binding = globals.get(statement.name.text) as Binding;
        if (statement.kind === "param" && binding.kind === "param")
          for (const [k, value] of binding.numbers.subarray(0, FEW_ENTRIES).entries())
            if (!Number.isNaN(value)) this.numbers.set(entryName(statement.name.text, binding.domain, k), value);
        const size = sizeOf(binding);
        if (size) this.sizes.set(statement.name.span.start, size);
      }
    }
    if (unusable.size === 0 && parts.size > 0) await binder.finish(analysis.source.name);
  }
}

const isColumn = (node: Partial<Expression>): boolean => node.kind === "call" && node.name?.text === "column";
const needsImport = (statement: Statement): boolean =>
  ["adjust", "multiply", "shift", "fixColumn"].includes(statement.kind) || nodesOf(statement).some(isColumn);

export async function checkData(
  analysis: Analysis,
  { path, given = new Map(), ...options }: DataOptions,
): Promise<DataCheck> {
  const limited = { raiseLimits: WHILE_TYPING, ...options };
  const { reading, warnings, asked, ...readers } = sourcesFor(limited, path);
  const checker = new DataChecker(analysis);
  const { parts } = analysis;
  const last = parts.findLast(({ statement }) => statement?.kind === "history") ?? parts.at(-1);
  // A budget or a cover may still come from a flag.
  await checker.run({ ...readers, given, checksOnly: true }, reading.meter).catch((error) => {
    if (!(error instanceof IropError || error instanceof RangeError)) throw error;
    for (const diagnostic of error instanceof IropError && !reading.meter.exceeded ? error.diagnostics : [])
      checker.report(diagnostic, last);
  });
  const remark = (severity: Fault["severity"], message: string): Fault => ({
    start: analysis.tokens[0]?.start ?? 0,
    end: analysis.tokens[0]?.end ?? 0,
    severity,
    message,
  });

  return {
    faults: [
      ...checker.faults,
      ...[...warnings].map((message) => remark("warning", message)),
      ...(reading.meter.exceeded
        ? [remark("info", "The data is too large to check while typing. iropc check takes all of it.")]
        : []),
    ],
    sizes: checker.sizes,
    numbers: checker.numbers,
    files: [...new Set([...asked.values(), ...namedFiles(analysis)])],
  };
}
