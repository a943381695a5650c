import { createToken, type IToken, Lexer, type TokenType, tokenMatcher } from "chevrotain";
import { type Diagnostic, diagnose, MOST_DIAGNOSTICS } from "../diagnostic.ts";
import type { Source } from "../source.ts";
import { NAME_PATTERN, RESERVED } from "../vocabulary.ts";

export const Word = createToken({ name: "Word", label: "a name", pattern: Lexer.NA });
export const Comparison = createToken({ name: "Comparison", label: "a comparison", pattern: Lexer.NA });
export const Sign = createToken({ name: "Sign", pattern: Lexer.NA });
export const Factor = createToken({ name: "Factor", pattern: Lexer.NA });

const stickyName = new RegExp(NAME_PATTERN.source, "uy");
const Identifier = createToken({
  name: "Identifier",
  categories: [Word],
  line_breaks: false,
  pattern: (text, offset) => {
    stickyName.lastIndex = offset;
    return stickyName.exec(text);
  },
});

function mark(name: string, text: string, pattern: RegExp | string = text, ...categories: TokenType[]): TokenType {
  return createToken({ name, label: `"${text}"`, pattern, categories });
}

/** In the order of matching. The second spellings are those that come with text pasted from a paper. */
export const marks = {
  Number: createToken({ name: "Number", label: "a number", pattern: /(\d+(\.(?!\.)\d*)?|\.\d+)([eE][+\-−]?\d+)?/ }),
  Text: createToken({ name: "Text", label: "a string", pattern: /"[^"\\\n]*(\\.[^"\\\n]*)*"|“[^”\n]*”/ }),
  Dots: mark("Dots", ".."),
  AtMost: mark("AtMost", "<=", /<=|≤|⩽|≦/, Comparison),
  AtLeast: mark("AtLeast", ">=", />=|≥|⩾|≧/, Comparison),
  Implies: mark("Implies", "==>", /==>|⇒|⟹/),
  Equal: mark("Equal", "==", "==", Comparison),
  Unequal: mark("Unequal", "!=", /!=|≠/, Comparison),
  Less: mark("Less", "<", "<", Comparison),
  Greater: mark("Greater", ">", ">", Comparison),
  Assign: mark("Assign", "="),
  Plus: mark("Plus", "+", "+", Sign),
  Minus: mark("Minus", "-", /[-−–‐‑]/, Sign),
  Times: mark("Times", "*", /[*×·⋅∗]/, Factor),
  Divide: mark("Divide", "/", "/", Factor),
  Caret: mark("Caret", "^"),
  Percent: mark("Percent", "%"),
  Tilde: mark("Tilde", "~", /[~∼]/),
  Comma: mark("Comma", ","),
  Colon: mark("Colon", ":"),
  Semicolon: mark("Semicolon", ";"),
  OpenRound: mark("OpenRound", "("),
  CloseRound: mark("CloseRound", ")"),
  OpenSquare: mark("OpenSquare", "["),
  CloseSquare: mark("CloseSquare", "]"),
  OpenCurly: mark("OpenCurly", "{"),
  CloseCurly: mark("CloseCurly", "}"),
};

export const STATEMENT_WORDS = [
  ...["set", "param", "var", "uncertain", "design", "recourse", "let", "function", "fix"],
  ...["minimize", "maximize", "subject", "budget", "cover", "merit", "prefer", "find"],
  ...["import", "adjust", "multiply", "shift", "history", "report"],
];
export const ATTRIBUTE_WORDS = ["nominal", "scale", "start", "default", "integer", "binary", "affine"];
const OTHER_WORDS = [
  "to",
  "from",
  "at",
  "none",
  "over",
  "by",
  "weight",
  "sample",
  "centred",
  "around",
  "union",
  "inter",
  "diff",
];
const SPELLINGS = new Map([
  ["minimise", "minimize"],
  ["maximise", "maximize"],
  ["centered", "centred"],
  ["∞", "inf"],
  ["∈", "in"],
]);

/** Every word that the grammar knows. Those that are not reserved are also names. */
const keywords = new Map(
  [...RESERVED, ...STATEMENT_WORDS, ...ATTRIBUTE_WORDS, ...OTHER_WORDS].map((word) => [
    word,
    mark(`word_${word}`, word, Lexer.NA, ...(RESERVED.includes(word) ? [] : [Word])),
  ]),
);

export function keyword(word: string): TokenType {
  return keywords.get(word) as TokenType;
}

const Blank = createToken({ name: "Blank", pattern: /[\s\u200B]+|#[^\n]*/, group: Lexer.SKIPPED, line_breaks: true });
const MathSign = createToken({ name: "MathSign", pattern: /[∞∈]/ });

export const ALL_TOKENS = [
  ...[Blank, ...Object.values(marks), MathSign, Identifier],
  ...[Word, Comparison, Sign, Factor, ...keywords.values()],
];

const lexer = new Lexer(ALL_TOKENS, { positionTracking: "onlyOffset", safeMode: true, skipValidations: true });

const STRAY_HINTS = new Map([
  ['"', "A string ends with a double quote on the same line."],
  ["'", 'Strings take double quotes: "like this".'],
]);

export function tokenize(source: Source): { tokens: IToken[]; diagnostics: Diagnostic[] } {
  const { tokens, errors } = lexer.tokenize(source.text);
  for (const token of tokens) {
    if (token.tokenType !== Identifier && token.tokenType !== MathSign) continue;
    const type = keywords.get(SPELLINGS.get(token.image) ?? token.image);
    if (type === undefined) continue;
    token.tokenType = type;
    token.tokenTypeIdx = type.tokenTypeIdx as number;
  }
  const diagnostics = errors.slice(0, MOST_DIAGNOSTICS).map(({ offset, length }) => {
    const character = String.fromCodePoint(source.text.codePointAt(offset) as number);
    const span = { source, start: offset, end: offset + length };
    if (source.text.startsWith("s.t.", offset - 1)) return diagnose(span, 'Write "subject to" in place of "s.t.".');
    const message =
      character === '"' ? "This string is never closed." : `The character "${character}" has no meaning here.`;
    return diagnose(span, message, STRAY_HINTS.get(character));
  });
  return { tokens, diagnostics };
}

/** A `word` is a name wherever it stands; a `keyword` may be one too, unless it is `reserved`. */
export interface Token {
  readonly kind: "word" | "keyword" | "reserved" | "number" | "string" | "mark";
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

function kindOf(token: IToken): Token["kind"] {
  const { tokenType } = token;
  if (tokenMatcher(token, Word)) return tokenType === Identifier ? "word" : "keyword";
  if (tokenType === marks.Number || tokenType === marks.Text) return tokenType === marks.Number ? "number" : "string";
  return RESERVED.some((word) => keyword(word) === tokenType) ? "reserved" : "mark";
}

/** What lies between the tokens is blank, a comment, or a character that has no meaning. */
export const tokensOf = (source: Source): Token[] =>
  tokenize(source).tokens.map((token) => ({
    kind: kindOf(token),
    text: token.image,
    start: token.startOffset,
    end: token.startOffset + token.image.length,
  }));
