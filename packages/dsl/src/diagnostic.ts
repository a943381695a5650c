import { distance } from "fastest-levenshtein";
import type { Span } from "./source.ts";

/** One fault in the input: where it is, what is wrong, and what to try. */
export interface Diagnostic {
  readonly message: string;
  readonly hint?: string;
  readonly file?: string;
  /** Counted from 1, like `column`. */
  readonly line?: number;
  readonly column?: number;
  /** The text of the line, and how many of its characters are at fault. */
  readonly excerpt?: string;
  readonly length?: number;
}

/** Bad input or usage. The message is the diagnostics as the command prints them. */
export class IropError extends Error {
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map(formatDiagnostic).join("\n\n"));
    this.name = "IropError";
    this.diagnostics = diagnostics;
  }
}

/** More than this many errors in one run only bury the first. */
export const MOST_DIAGNOSTICS = 20;

export function diagnose(span: Span | undefined, message: string, hint?: string): Diagnostic {
  const advice = hint === undefined ? {} : { hint };
  if (span === undefined) return { message, ...advice };
  const { text, name } = span.source;
  if (text === "") return { message, ...advice, file: name };
  const lineStart = span.start === 0 ? 0 : text.lastIndexOf("\n", span.start - 1) + 1;
  const lineBreak = text.indexOf("\n", span.start);
  const lineEnd = lineBreak < 0 ? text.length : lineBreak;
  let line = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < lineStart; at = text.indexOf("\n", at + 1)) line += 1;
  return {
    message,
    ...advice,
    file: name,
    line,
    column: span.start - lineStart + 1,
    excerpt: text.slice(lineStart, lineEnd),
    length: Math.max(1, Math.min(span.end, lineEnd) - span.start),
  };
}

export function fail(span: Span | undefined, message: string, hint?: string): never {
  throw new IropError([diagnose(span, message, hint)]);
}

/** Control characters in users' text must not drive the terminal. */
export function printable(text: string): string {
  return text.replace(/\t/g, " ").replace(/\p{Cc}/gu, "\uFFFD");
}

const EXCERPT_WIDTH = 110;

function formatDiagnostic({ message, hint, file, line, column, excerpt, length = 1 }: Diagnostic): string {
  const place = [file, line, column].filter((part) => part !== undefined).join(":");
  const lines = [`${place === "" ? "" : `${place}: `}error: ${message}`];
  if (excerpt !== undefined && line !== undefined) {
    const offset = (column ?? 1) - 1;
    const from = offset > EXCERPT_WIDTH - 20 ? offset - EXCERPT_WIDTH / 2 : 0;
    const lead = from > 0 ? "…" : "";
    const shown = lead + excerpt.slice(from, from + EXCERPT_WIDTH) + (excerpt.length > from + EXCERPT_WIDTH ? "…" : "");
    const indent = offset - from + lead.length;
    const underline = " ".repeat(indent) + "^".repeat(Math.max(1, Math.min(length, shown.length - indent)));
    lines.push(`  ${line} | ${shown}`, `  ${" ".repeat(String(line).length)} | ${underline}`);
  }
  if (hint !== undefined) lines.push(`  hint: ${hint}`);
  return lines.map(printable).join("\n");
}

/** "Did you mean …?" for the nearest of the known words, if one is near enough to be a slip. */
export function didYouMean(word: string, known: Iterable<string>): string | undefined {
  let best: string | undefined;
  let bestDistance = word.length <= 1 ? 1 : Math.max(word.length <= 3 ? 2 : 3, Math.floor(word.length / 3) + 1);
  for (const candidate of known) {
    if (Math.abs(candidate.length - word.length) >= bestDistance) continue;
    const apart = distance(word.toLowerCase(), candidate.toLowerCase());
    if (apart < bestDistance) [best, bestDistance] = [candidate, apart];
  }
  return best === undefined ? undefined : `Did you mean "${best}"?`;
}

/** So many of the known words, the nearest first. */
export function nearest(word: string, known: Iterable<string>, count: number): string[] {
  return Array.from(known, (candidate) => ({ candidate, apart: distance(word.toLowerCase(), candidate.toLowerCase()) }))
    .sort((a, b) => a.apart - b.apart)
    .slice(0, count)
    .map(({ candidate }) => candidate);
}

export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  const digits = String(count).replace(/\B(?=(\d{3})+$)/g, ",");
  return `${digits} ${count === 1 ? noun : nouns}`;
}

/** "a, b and c", cut short when there are many. */
export function listed(words: readonly string[], conjunction = "and", most = 8): string {
  if (words.length > most) return `${words.slice(0, most).join(", ")} ${conjunction} ${words.length - most} more`;
  return words.length < 2 ? words.join("") : `${words.slice(0, -1).join(", ")} ${conjunction} ${words.at(-1)}`;
}
