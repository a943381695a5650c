import { EOF, type IRecognitionException, type IToken, tokenMatcher } from "chevrotain";
import { type Diagnostic, diagnose, didYouMean, IropError, MOST_DIAGNOSTICS } from "../diagnostic.ts";
import { type Source, type Span, spanning } from "../source.ts";
import type { Name, Statement } from "../syntax.ts";
import { RESERVED } from "../vocabulary.ts";
import { StatementGrammar } from "./statement-grammar.ts";
import { ATTRIBUTE_WORDS, keyword, marks, STATEMENT_WORDS, tokenize, Word } from "./tokens.ts";

export interface Parsed {
  readonly statements: Statement[];
  readonly diagnostics: Diagnostic[];
  /** Names that statements with a syntax error meant to declare; their uses are not reported again. */
  readonly unread: Name[];
  /** The whole text of each statement, with the statement if it could be read. */
  readonly parts: { readonly span: Span; readonly statement?: Statement }[];
}

let grammar: StatementGrammar | undefined;

const spanOf = (source: Source, token: IToken): Span => ({
  source,
  start: token.startOffset,
  end: token.startOffset + token.image.length,
});

const hasBlock = ({ tokenType }: IToken): boolean => [keyword("cover"), keyword("history")].includes(tokenType);

/** A statement ends at its `;`, or at the `}` of its block. */
function statementEnd(tokens: readonly IToken[], start: number): number {
  const isBlock = hasBlock(tokens[start]);
  let [open, brackets] = [0, 0];
  for (let at = start; at < tokens.length; at += 1) {
    const type = tokens[at].tokenType;
    brackets += Number(type === marks.OpenRound) - Number(type === marks.CloseRound);
    if (isBlock && type === marks.OpenCurly) open += 1;
    if (isBlock && type === marks.CloseCurly && --open === 0 && (brackets <= 0 || tokens[start].image === "cover")) {
      return tokens[at + 1]?.tokenType === marks.Semicolon ? at + 2 : at + 1;
    }
    if (type === marks.Semicolon && open <= 0) return at + 1;
  }
  return tokens.length;
}

function opensStatement(source: Source, token: IToken, previous: IToken): boolean {
  const between = source.text.slice(previous.startOffset, token.startOffset);
  if (between.endsWith("\n") && tokenMatcher(token, Word)) return true;
  return between.includes("\n") && STATEMENT_WORDS.some((word) => token.tokenType === keyword(word));
}

/** In a statement that cannot be read, a line such as `var x…` is taken to be the start of the next. */
function nextStart(source: Source, tokens: readonly IToken[]): number {
  const isInBlock = tokens.some(({ tokenType }) => tokenType === marks.OpenCurly) && hasBlock(tokens[0]);
  return tokens.findIndex(
    (token, at) =>
      at > 0 &&
      STATEMENT_WORDS.some((word) => token.tokenType === keyword(word) && !(isInBlock && word === "subject")) &&
      source.text.slice(tokens[at - 1].startOffset, token.startOffset).includes("\n") &&
      [Word, marks.Number, marks.Text].some((type) => at + 1 < tokens.length && tokenMatcher(tokens[at + 1], type)),
  );
}

function hintFor(expected: string, found: IToken, previous: IToken | undefined): string | undefined {
  if (expected === "a statement") {
    return (
      didYouMean(found.image, STATEMENT_WORDS) ?? "A statement starts with a word such as param, var or subject to."
    );
  }
  if (expected === "a name" && RESERVED.includes(found.image))
    return `"${found.image}" is reserved; choose another name.`;
  if (found.tokenType === marks.Assign) return previous?.image === ":" ? 'Write "=" alone.' : 'To compare, write "==".';
  if (found.tokenType === marks.Colon) return 'A value is given with "=" alone.';
  if (found.tokenType === marks.OpenCurly) return "Indices take square brackets, and sums read sum(x[i] for i in I).";
  if (found.tokenType === marks.Times && previous?.tokenType === marks.Times) return 'A power is written with "^".';
  if (found.tokenType === marks.Percent) return 'Only a budget takes "%". For a remainder, write mod(a, b).';
  if (!tokenMatcher(found, Word)) return undefined;
  const misspelt = didYouMean(found.image, ATTRIBUTE_WORDS);
  return misspelt ?? (previous?.tokenType === marks.Number ? 'To multiply, write "*".' : undefined);
}

function describe(source: Source, error: IRecognitionException, tokens: readonly IToken[]): [Diagnostic, number] {
  const found = error.token;
  const at = found.tokenType === EOF ? tokens.length : tokens.indexOf(found);
  const previous: IToken | undefined = tokens[at - 1];
  if (previous && (found.tokenType === EOF || opensStatement(source, found, previous))) {
    const message = `Expected ${error.message} after "${previous.image}".`;
    return [diagnose(spanOf(source, previous), message), at];
  }
  const message = `Expected ${error.message} here, but found "${found.image}".`;
  return [diagnose(spanOf(source, found), message, hintFor(error.message, found, previous)), tokens.length];
}

/** The statement or the faults that the tokens start with, and how many tokens that takes. */
function readOne(source: Source, tokens: IToken[]): [Statement | readonly Diagnostic[], number] {
  grammar ??= new StatementGrammar();
  try {
    const outcome = grammar.read(source, tokens);
    if ("kind" in outcome) return [outcome, tokens.length];
    const next = nextStart(source, tokens);
    if (next > 0) return readOne(source, tokens.slice(0, next));
    const [diagnostic, resumeAt] = describe(source, outcome, tokens);
    return [[diagnostic], resumeAt];
  } catch (error) {
    if (!(error instanceof IropError)) throw error;
    return [error.diagnostics, tokens.length];
  }
}

/** Reads every statement that it can, so that one run reports several errors. */
export function parseStatements(source: Source): Parsed {
  const { tokens, diagnostics } = tokenize(source);
  const parsed: Parsed = { statements: [], diagnostics, unread: [], parts: [] };
  // A stray character on the same line is the cause, and is reported already.
  const spoilt = new Set(diagnostics.map(({ line }) => line));
  for (let start = 0; start < tokens.length && diagnostics.length < MOST_DIAGNOSTICS; ) {
    if (tokens[start].tokenType === marks.Semicolon) {
      start += 1;
      continue;
    }
    const statementTokens = tokens.slice(start, statementEnd(tokens, start));
    const [outcome, taken] = readOne(source, statementTokens);
    const span = spanning(spanOf(source, statementTokens[0]), spanOf(source, statementTokens[taken - 1]));
    parsed.parts.push("kind" in outcome ? { span, statement: outcome } : { span });
    if ("kind" in outcome) parsed.statements.push(outcome);
    else {
      diagnostics.push(...outcome.filter(({ line }) => !spoilt.has(line)));
      if (statementTokens[1])
        parsed.unread.push({ text: statementTokens[1].image, span: spanOf(source, statementTokens[1]) });
    }
    start += taken;
  }
  return parsed;
}
