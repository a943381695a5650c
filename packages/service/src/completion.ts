/** The statement at the cursor is seldom whole, so this goes by its tokens. */

import {
  COVERS,
  DISTRIBUTIONS,
  FUNCTIONS,
  MERITS,
  PREFERENCES,
  QUESTIONS,
  RESERVED,
  STATEMENT_WORDS,
  TARGETS,
  type Token,
} from "@irop/dsl";
import { type Analysis, type Declaration, isInside, isWordLike } from "./analysis.ts";
import { signatureOf } from "./hover.ts";

export interface Completion {
  readonly label: string;
  readonly kind: Declaration["kind"] | "keyword" | "function";
  readonly detail?: string;
}

const keywords = (words: readonly string[]): Completion[] => words.map((label) => ({ label, kind: "keyword" }));

const AFTER: Record<string, readonly Completion[]> = {
  cover: [
    ...COVERS,
    ["centred box", { example: "cover centred box;" }] as const,
    ["ball(2) around history", { example: "cover ball(2) around history;" }] as const,
  ].map(([label, { example }]) => ({
    label,
    kind: "keyword",
    detail: example,
  })),
  find: keywords(QUESTIONS),
  subject: keywords(["to"]),
  multiply: keywords([...TARGETS.keys()]),
  shift: keywords([...TARGETS.keys()]),
  prefer: keywords(PREFERENCES),
};

const DECLARING_WORDS = ["set", "param", "var", "uncertain", "design", "recourse", "let", "function"];
const FURTHER_WORDS: Record<string, readonly string[]> = {
  set: ["union", "inter", "diff"],
  param: ["default"],
  var: ["integer", "binary", "start"],
  design: ["integer", "binary", "start"],
  recourse: ["integer", "binary", "start", "affine"],
  uncertain: ["nominal", "scale", "integer", "binary"],
  budget: ["at", "from", "none"],
  cover: ["over", "around history"],
  merit: MERITS,
  find: ["at", "over"],
  multiply: ["by"],
  shift: ["by"],
  history: ["sample", "weight"],
};

/** The names before `in`, alone or in a tuple, wherever in the statement they stand. */
function indicesAmong(tokens: readonly Token[]): string[] {
  return tokens.flatMap((token, at) => {
    if (at < 3 || (token.text !== "in" && token.text !== "∈")) return [];
    const from = tokens[at - 1].text === ")" ? tokens.slice(0, at).findLastIndex(({ text }) => text === "(") : at - 1;
    return tokens
      .slice(from, at)
      .filter(isWordLike)
      .map(({ text }) => text);
  });
}

/** `start` is that of the word which is being typed. */
export function completionsAt(analysis: Analysis, offset: number): { start: number; items: Completion[] } {
  const { tokens, source, parts } = analysis;
  const typed = tokens.find((token) => token.start < offset && offset <= token.end && token.kind !== "mark");
  const start = typed?.start ?? offset;
  const previous = tokens.findLast(({ end }) => end <= start);
  const between = source.text.slice(Math.max(previous?.end ?? 0, source.text.lastIndexOf("\n", start - 1)), start);
  if (typed?.kind === "string" || typed?.kind === "number" || /[#"]/.test(between)) return { start, items: [] };
  const part = previous && parts.find((candidate) => isInside(previous, candidate));
  if (!part || (part.end === previous.end && (part.statement || previous.text === ";")))
    return { start, items: keywords(STATEMENT_WORDS.map((word) => (word === "subject" ? "subject to" : word))) };
  const partTokens = analysis.tokensIn(part);
  const first = partTokens[0].text;
  if (previous === partTokens[0] && (Object.hasOwn(AFTER, first) || DECLARING_WORDS.includes(first)))
    return { start, items: [...(AFTER[first] ?? [])] };
  if (previous.text === "~")
    return {
      start,
      items: [...DISTRIBUTIONS].map(([label, operands]) => ({
        label,
        kind: "function",
        detail: `(${operands.join(", ")})`,
      })),
    };
  const named = [
    ...analysis.globals.filter((declaration) => declaration.end <= part.start),
    ...analysis.declarations.filter((own) => own.kind === "argument" && isInside(own, part)),
    ...analysis.declarations.filter(({ kind }) => kind === "objective" && first === "budget"),
  ];
  const indices = new Set(indicesAmong(partTokens).filter((name) => !named.some(({ text }) => text === name)));
  return {
    start,
    items: [
      ...[...indices].map((label): Completion => ({ label, kind: "index" })),
      ...named.map((declaration) => ({
        label: declaration.text,
        kind: declaration.kind,
        detail: signatureOf(analysis, declaration),
      })),
      ...FUNCTIONS.map((label): Completion => ({ label, kind: "function" })),
      ...keywords([...(Object.hasOwn(FURTHER_WORDS, first) ? FURTHER_WORDS[first] : []), ...RESERVED]),
    ],
  };
}
