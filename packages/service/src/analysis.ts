/** A model's text, with what each name in it stands for. It is whole even where a statement is broken. */
import {
  createSource,
  type Diagnostic,
  type Meaning,
  type Name,
  readProgram,
  type Source,
  type Statement,
  type Token,
  tokensOf,
} from "@irop/dsl";

export interface Range {
  readonly start: number;
  readonly end: number;
}

export interface Fault extends Range {
  readonly severity: "error" | "warning" | "info";
  readonly message: string;
}

/** The whole text of one statement. It has no `statement` if it cannot be read. */
export interface Part extends Range {
  readonly statement?: Statement;
}

export interface Declaration extends Range {
  readonly text: string;
  readonly kind: Meaning["kind"] | "objective" | "constraint";
  /** In the order of the text, with the declaration itself. */
  readonly uses: Range[];
}

export const holds = ({ start, end }: Range, offset: number): boolean => start <= offset && offset <= end;
export const isInside = (inner: Range, outer: Range): boolean => outer.start <= inner.start && inner.end <= outer.end;
export const isWordLike = ({ kind }: Token): boolean => kind === "word" || kind === "keyword";

export const messageOf = ({ message, hint }: Diagnostic): string => (hint ? `${message}\n${hint}` : message);

export class Analysis {
  readonly source: Source;
  readonly tokens: readonly Token[];
  readonly parts: readonly Part[];
  readonly diagnostics: readonly Diagnostic[];
  readonly hasSyntaxErrors: boolean;
  readonly declarations: readonly Declaration[];
  /** By the start of each use. */
  readonly meanings = new Map<number, Declaration>();
  private readonly lineStarts: readonly number[];

  constructor(text: string, name = "model") {
    this.source = createSource(name, text);
    this.tokens = tokensOf(this.source);
    this.lineStarts = [0, ...Array.from(this.source.text.matchAll(/\n/g), ({ index }) => index + 1)];
    const program = readProgram(this.source, {}, (use, meaning) => this.note(use, meaning.name as Name, meaning.kind));
    this.parts = program.parts.map(({ span: { start, end }, statement }) => ({ start, end, statement }));
    this.diagnostics = program.diagnostics;
    this.hasSyntaxErrors = program.hasSyntaxErrors;
    this.noteLabels(program.statements);
    this.declarations = [...new Set(this.meanings.values())].sort((a, b) => a.start - b.start);
    for (const { uses } of this.declarations) uses.sort((a, b) => a.start - b.start);
  }

  private note({ span: use }: Name, { text, span: { start, end } }: Name, kind: Declaration["kind"]): void {
    if (!this.meanings.has(start)) this.meanings.set(start, { text, kind, start, end, uses: [{ start, end }] });
    const declaration = this.meanings.get(start) as Declaration;
    if (!this.meanings.has(use.start)) declaration.uses.push({ start: use.start, end: use.end });
    this.meanings.set(use.start, declaration);
  }

  /** Objectives and constraints have names of their own, and only a budget refers to one. */
  private noteLabels(statements: readonly Statement[]): void {
    const objectives = new Map<string, Name>();
    for (const statement of statements) {
      if ((statement.kind !== "objective" && statement.kind !== "constraint") || !statement.name) continue;
      this.note(statement.name, statement.name, statement.kind);
      if (statement.kind === "objective") objectives.set(statement.name.text, statement.name);
    }
    for (const statement of statements) {
      const use = statement.kind === "budget" ? statement.objective : undefined;
      if (use && objectives.has(use.text)) this.note(use, objectives.get(use.text) as Name, "objective");
    }
  }

  /** Those that the text alone shows. */
  get faults(): Fault[] {
    return this.diagnostics.map((diagnostic) => ({
      ...(this.rangeOf(diagnostic) as Range),
      severity: "error",
      message: messageOf(diagnostic),
    }));
  }

  /** There is none for a fault in another file. */
  rangeOf({ file, line, column = 1, length = 1 }: Diagnostic): Range | undefined {
    if (file !== this.source.name || line === undefined) return undefined;
    const start = this.lineStarts[line - 1] + column - 1;
    return { start, end: Math.min(start + length, this.source.text.length) };
  }

  textOf({ start, end }: Range): string {
    return this.source.text.slice(start, end);
  }

  partAt(offset: number): Part | undefined {
    return this.parts.findLast((part) => holds(part, offset));
  }

  tokensIn(range: Range): Token[] {
    return this.tokens.filter((token) => isInside(token, range));
  }

  get globals(): Declaration[] {
    return this.declarations.filter(
      ({ kind }) => !["index", "argument", "coordinate", "objective", "constraint"].includes(kind),
    );
  }

  /** The name at an offset, and what it stands for. In a broken statement, that is the declaration of the same spelling. */
  nameAt(offset: number): { range: Range; declaration: Declaration } | undefined {
    for (const declaration of this.declarations) {
      const range = declaration.uses.find((use) => holds(use, offset));
      if (range) return { range, declaration };
    }
    const token = this.tokens.find((candidate) => isWordLike(candidate) && holds(candidate, offset));
    const part = this.partAt(offset);
    if (!token || !part || part.statement || part.start === token.start) return undefined;
    const declaration = this.globals.find(({ text }) => text === token.text);
    return declaration && { range: token, declaration };
  }
}
