import { fail, type Source, type Span } from "@irop/dsl";
import { type CustomPatternMatcherFunc, createToken, type IToken, Lexer, type TokenType } from "chevrotain";

const category = (name: string): TokenType => createToken({ name, pattern: Lexer.NA });

/** The operators of each level of precedence. */
export const [Or, And, Not, Relation, Membership, Union, Sign, Less, Factor, Power] = [
  ...["Or", "And", "Not", "Relation", "Membership", "Union", "Sign", "Less", "Factor", "Power"].map(category),
];

export const Word = createToken({ name: "Word", label: "a name", pattern: /[A-Za-z_][A-Za-z0-9_]*/ });
export const Numeral = createToken({ name: "Numeral", pattern: /(\d+(\.(?!\.)\d*)?|\.\d+)([eE][+-]?\d+)?/ });
export const Text = createToken({
  name: "Text",
  pattern: /'[^'\n]*(?:''[^'\n]*)*'|"[^"\n]*(?:""[^"\n]*)*"/,
  line_breaks: false,
});

const FIXED: [spelling: string, category?: TokenType][] = [
  ["or", Or],
  ["||", Or],
  ["and", And],
  ["&&", And],
  ["not", Not],
  ["in", Membership],
  ["within", Membership],
  ["union", Union],
  ["diff", Union],
  ["symdiff", Union],
  ["inter"],
  ["cross"],
  ["by"],
  ["if"],
  ["then"],
  ["else"],
  ["less", Less],
  ["div", Factor],
  ["mod", Factor],
  ["s.t."],
  ["<==>"],
  ["==>"],
  ["<=="],
  ["<<"],
  [">>"],
  ...["<=", ">=", "==", "<>", "!=", "<", ">", "="].map((spelling): [string, TokenType] => [spelling, Relation]),
  ["**", Power],
  ["^", Power],
  ["*", Factor],
  ["/", Factor],
  ["+", Sign],
  ["-", Sign],
  ["!", Not],
  ...[":=", "..", ...".,:;&~()[]{}"].map((spelling): [string] => [spelling]),
];

const BY_SPELLING = new Map(
  FIXED.map(([spelling, own], k) => [
    spelling,
    createToken({
      name: `Fixed${k}`,
      label: `"${spelling}"`,
      pattern: spelling,
      categories: own ?? [],
      ...(/^[a-z]+$/.test(spelling) && { longer_alt: Word }),
    }),
  ]),
);

export const token = (spelling: string): TokenType => BY_SPELLING.get(spelling) as TokenType;

const MODEL_END = /(?:data|end)(?:\s|#.*\n)*(?:;|$)/y;

const restOfFile: CustomPatternMatcherFunc = (text, offset, tokens) => {
  MODEL_END.lastIndex = offset;
  const startsStatement = [";", "}", undefined].includes(tokens.at(-1)?.image);
  return startsStatement && MODEL_END.test(text) ? [text.slice(offset)] : null;
};

/** From `data;` or `end;` on, the rules of the model section no longer hold. */
const Rest = createToken({ name: "Rest", pattern: restOfFile, line_breaks: true, start_chars_hint: ["d", "e"] });
const skipped = (name: string, pattern: RegExp): TokenType => createToken({ name, pattern, group: Lexer.SKIPPED });
const OpenComment = createToken({ name: "OpenComment", pattern: /\/\*[\s\S]*/ });

/** It is a fault only in a statement that is read. */
export const Stray = createToken({ name: "Stray", pattern: /[\s\S]/ });

const longestFirst = [...BY_SPELLING].sort(([a], [b]) => b.length - a.length).map(([, type]) => type);

export const ALL_TOKENS = [
  ...[skipped("Space", /\s+/), skipped("Comment", /#[^\n]*|\/\*[\s\S]*?\*\//), OpenComment, Rest, Numeral, Text],
  ...longestFirst,
  ...[Word, Stray, Or, And, Not, Relation, Membership, Union, Sign, Less, Factor, Power],
];

const lexer = new Lexer(ALL_TOKENS, { positionTracking: "onlyOffset", skipValidations: true });

export const spanOf = (source: Source, { startOffset, image }: IToken): Span => ({
  source,
  start: startOffset,
  end: startOffset + image.length,
});

export const unquoted = (image: string): string =>
  image
    .slice(1, -1)
    .replaceAll(image[0] + image[0], image[0])
    .normalize("NFC");

/** The tokens of the model section, and where a data section starts. */
export function tokenize(source: Source): { tokens: IToken[]; dataStart?: number } {
  const { tokens } = lexer.tokenize(source.text);
  const last = tokens.at(-1);
  if (last?.tokenType === OpenComment) fail(spanOf(source, last), "This comment is never closed.");
  if (last?.tokenType !== Rest) return { tokens };
  return { tokens: tokens.slice(0, -1), dataStart: last.image.startsWith("data") ? last.startOffset : undefined };
}
