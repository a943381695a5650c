import { COVERS, DISTRIBUTIONS, FUNCTIONS, MERITS, PREFERENCES, QUESTIONS, TARGETS, type Token } from "@irop/dsl";
import type { Analysis, Declaration, Range } from "./analysis.ts";
import { nameStarts } from "./syntax-nodes.ts";
export interface Highlight extends Range {
  readonly kind: Declaration["kind"] | "keyword" | "function" | "number" | "string" | "comment";
}

/** What each piece of the text is, in its order. Marks are left out. */
export function highlightsOf(analysis: Analysis): Highlight[] {
  const { tokens, source, meanings, parts } = analysis;
  const names = nameStarts(parts);
  const kindOf = ({ kind, start, text }: Token): Highlight["kind"] | undefined => {
    if (kind === "number" || kind === "string" || kind === "mark") return kind === "mark" ? undefined : kind;
    if (meanings.has(start)) return meanings.get(start)?.kind;
    if (kind !== "word" && !names.has(start)) return "keyword";
    return VOCABULARY.has(text) ? "function" : undefined;
  };
  const commentsIn = (from: number, to: number): Highlight[] =>
    Array.from(source.text.slice(from, to).matchAll(/#.*/g), ({ 0: text, index }) => ({
      kind: "comment",
      start: from + index,
      end: from + index + text.length,
    }));
  return [
    ...tokens.flatMap((token, at): Highlight[] => {
      const kind = kindOf(token);
      return [
        ...commentsIn(tokens[at - 1]?.end ?? 0, token.start),
        ...(kind ? [{ kind, start: token.start, end: token.end }] : []),
      ];
    }),
    ...commentsIn(tokens.at(-1)?.end ?? 0, source.text.length),
  ];
}

const VOCABULARY = new Set([
  ...FUNCTIONS,
  ...DISTRIBUTIONS.keys(),
  ...COVERS.keys(),
  ...TARGETS.keys(),
  ...MERITS,
  ...PREFERENCES,
  ...QUESTIONS,
]);
