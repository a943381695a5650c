import { type Diagnostic, diagnose, IropError, MOST_DIAGNOSTICS } from "../diagnostic.ts";
import { type Parsed, parseStatements } from "../parser/parse.ts";
import { createSource, type Source } from "../source.ts";
import type { Statement } from "../syntax.ts";
import type { NameListener } from "./expressions.ts";
import { checkStatements } from "./statements.ts";

/** The text of statements that replace the model's own, without their first word. */
export interface Overrides {
  /** `"2%"`, `"at 120"`, `"none"`; or one for each objective, such as `["f1: 1", "f2: 3%"]`. */
  readonly budget?: string | readonly string[];
  readonly cover?: string;
  readonly merit?: string;
  /** Among the plans of greatest merit: the cheapest, or the one with the widest margins. */
  readonly prefer?: "cost" | "margins";
  readonly find?: string;
}

const OVERRIDABLE = ["budget", "cover", "merit", "prefer", "find"] as const;

export function replaces(added: Statement, original: Statement): boolean {
  if (added.kind !== "budget" || original.kind !== "budget") return added.kind === original.kind;
  return !added.objective || !original.objective || added.objective.text === original.objective.text;
}

function parseOverride(kind: Statement["kind"], text: string, diagnostics: Diagnostic[]): Statement[] {
  const body = text
    .trim()
    .replace(new RegExp(`^${kind}\\s+`), "")
    .replace(/;$/, "");
  const parsed = parseStatements(createSource(`--${kind}`, `${kind} ${body};`));
  diagnostics.push(...parsed.diagnostics);
  const stray = parsed.statements.find((statement) => statement.kind !== kind);
  if (stray) diagnostics.push(diagnose(stray.span, `Only a ${kind} statement can stand here.`));
  return stray ? [] : parsed.statements;
}

/** Parses and checks a model, with its overrides in place. The diagnostics are in the order of the text. */
export function readProgram(
  source: Source,
  overrides: Overrides = {},
  onName?: NameListener,
): Pick<Parsed, "statements" | "diagnostics" | "parts"> & { hasSyntaxErrors: boolean } {
  const { statements: written, diagnostics, unread, parts } = parseStatements(source);
  const added = OVERRIDABLE.flatMap((kind) =>
    [overrides[kind] ?? []].flat().flatMap((text) => parseOverride(kind, String(text), diagnostics)),
  );
  const statements = [...written.filter((original) => !added.some((one) => replaces(one, original))), ...added];
  // What is left of a line with a syntax error is not worth a second message.
  const spoilt = new Set(diagnostics.map(({ file, line }) => `${file}:${line}`));
  diagnostics.push(
    ...checkStatements(statements, unread, onName).filter(({ file, line }) => !spoilt.has(`${file}:${line}`)),
  );
  const order = ({ file, line = 0 }: Diagnostic): number => (file === source.name ? line : Number.MAX_SAFE_INTEGER);
  diagnostics.sort((a, b) => order(a) - order(b));
  return { statements, diagnostics: diagnostics.slice(0, MOST_DIAGNOSTICS), parts, hasSyntaxErrors: spoilt.size > 0 };
}

/** As `readProgram`, but any diagnostic is thrown. */
export function requireProgram(source: Source, overrides?: Overrides): Statement[] {
  const { statements, diagnostics } = readProgram(source, overrides);
  if (diagnostics.length > 0) throw new IropError(diagnostics);
  return statements;
}
