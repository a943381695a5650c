/** Cuts the model section into statements, reads those that make the model, and passes over the rest. */

import { didYouMean, fail, type Source } from "@irop/dsl";
import { EOF, type IRecognitionException, type IToken } from "chevrotain";
import { AMPL_COMMANDS, AMPL_LOGIC, AMPL_WORDS, refuseAmpl } from "./ampl.ts";
import { MOST_NESTING } from "./expression-grammar.ts";
import { StatementGrammar } from "./statement-grammar.ts";
import { Stray, spanOf, Text, tokenize, Word } from "./tokens.ts";
import type { Statement } from "./tree.ts";

const PASSED_OVER = ["display", "printf", "option"];
const STARTS = [
  "set",
  "param",
  "var",
  "minimize",
  "maximize",
  "subject",
  "check",
  "solve",
  "table",
  "for",
  ...PASSED_OVER,
];

let grammar: StatementGrammar | undefined;

class Parser {
  private at = 0;
  private isSolved = false;
  readonly warnings: string[] = [];

  constructor(
    private readonly source: Source,
    private readonly tokens: IToken[],
  ) {}

  all(): Statement[] {
    const statements: Statement[] = [];
    while (this.at < this.tokens.length && !this.isSolved) statements.push(...this.statement(0));
    return statements;
  }

  /** The sets and params that are declared after `solve`. */
  later(): Set<string> {
    const declares = (at: number): boolean =>
      /^[;}]$/.test(this.image(at - 2) ?? "") && /^(set|param)$/.test(this.image(at - 1) ?? "");
    return new Set(this.tokens.filter((_, at) => at > this.at && declares(at)).map(({ image }) => image));
  }

  private image(at: number): string | undefined {
    return this.tokens[at]?.image;
  }

  private fail(at: number, message: string, hint?: string): never {
    return fail(spanOf(this.source, this.tokens[Math.min(at, this.tokens.length - 1)]), message, hint);
  }

  /** Just past the braces that open here, if any do. */
  private pastBraces(start: number): number {
    let [at, open] = [start, 0];
    while (at < this.tokens.length && (open > 0 || (at === start && this.image(at) === "{"))) {
      open += Number(this.image(at) === "{") - Number(this.image(at) === "}");
      at += 1;
    }
    return at;
  }

  /** Moves past the next ";" that is not within <<…>>. */
  private take(skipped: number): IToken[] {
    const start = this.at + skipped;
    let open = 0;
    for (this.at = start; this.at < this.tokens.length; ) {
      const { image } = this.tokens[this.at++];
      if (image === "<<") open += 1;
      if (image === ";" && open-- === 0) break;
    }
    return this.tokens.slice(start, this.at);
  }

  private read<T>(tokens: IToken[], rule: (own: StatementGrammar) => T): T {
    grammar ??= new StatementGrammar();
    const outcome = grammar.read(this.source, tokens, rule);
    return "value" in outcome ? outcome.value : this.refuse(outcome.error, tokens);
  }

  private refuse({ token: found, message }: IRecognitionException, tokens: readonly IToken[]): never {
    const before = tokens.slice(0, tokens.indexOf(found));
    const logical = before.find(({ image }, k) => AMPL_LOGIC.has(image) && tokens[k + 1].image !== "[");
    const foreign =
      logical ??
      (/^(obj|coeff|from|to)$/.test(before.at(-2)?.image ?? "") && before.at(-1)?.tokenType === Word
        ? before.at(-2)
        : undefined);
    if (foreign) refuseAmpl(spanOf(this.source, foreign), `"${foreign.image}"`);
    if (found.image === ";" && message === '":"')
      refuseAmpl(spanOf(this.source, tokens[0]), "An objective or a constraint that its columns fill in");
    if (found.tokenType === EOF) this.fail(this.at - 1, `Expected ${message} after "${this.image(this.at - 1)}".`);
    const span = spanOf(this.source, found);
    if (AMPL_WORDS.has(found.image) || found.image === "by")
      refuseAmpl(span, found.image === "by" ? '"ordered by"' : `"${found.image}"`);
    if (["or", "and", "||", "&&"].includes(found.image))
      refuseAmpl(span, `A constraint with "${found.image}"`, 'To write "or", import the file into an irop model.');
    if (found.image === "union" || found.image === "inter")
      refuseAmpl(span, `An iterated "${found.image}"`, "Write it with setof.");
    if (found.image === "}" && message === '"then"') refuseAmpl(span, '"{if …}"', "Write {1..1: …}.");
    if (found.tokenType === Stray)
      fail(
        span,
        /['"]/.test(found.image)
          ? "This quote is not closed on its line."
          : `The character "${found.image}" has no meaning here.`,
      );
    return fail(span, `Expected ${message} here, but found "${found.image}".`);
  }

  private statement(depth: number): Statement[] {
    const { at, tokens } = this;
    if (at >= tokens.length) this.fail(at, `Expected a statement after "${this.image(at - 1)}".`);
    if (depth > MOST_NESTING) this.fail(at, `This is nested deeper than the limit of ${MOST_NESTING} levels.`);
    const [word, next] = [tokens[at].image, this.image(at + 1)];
    const afterHead = this.image(this.pastBraces(at + (tokens[at + 1]?.tokenType === Text ? 2 : 1)));
    if (word === "for") return this.loop(depth);
    if (word === "check") return [this.read(this.take(1), (own) => own.check())];
    if (word === ";" || PASSED_OVER.includes(word) || (word === "model" && next === ";")) return this.passOver();
    if (AMPL_COMMANDS.has(word) && afterHead !== ":")
      refuseAmpl(
        spanOf(this.source, tokens[at]),
        `The command "${word}"`,
        word === "data" ? "Name the file with --data." : undefined,
      );
    if (depth > 0) this.fail(at, 'Only "check", "display", "printf" and "for" can stand in a "for".');
    if (word === "set" || word === "param" || word === "var")
      return [this.read(this.take(1), (own) => own.declaration(word))];
    if (word === "minimize" || word === "maximize") return [this.read(this.take(1), (own) => own.objective(word))];
    if (word === "table") return this.table();
    this.isSolved = word === "solve";
    if (this.isSolved) return [];
    const keywords = word === "s.t." ? 1 : /^subj(ect)?$/.test(word) && next === "to" ? 2 : 0;
    if (keywords === 0 && afterHead !== ":")
      this.fail(
        at,
        `No statement starts with "${word}".`,
        didYouMean(word, STARTS) ?? "A statement starts with a word such as param, var or s.t.",
      );
    return [this.read(this.take(keywords), (own) => own.constraint())];
  }

  private passOver(): Statement[] {
    const { at } = this;
    const tokens = this.take(0);
    if (tokens.some(({ image }, k) => image === "relax_integrality" && Number(tokens[k + 1]?.image) > 0))
      this.warnings.push(
        "The option relax_integrality is passed over, as all options are, so the integer variables stay integer.",
      );
    // With its ";" left out, it would swallow the next statement.
    const swallowed = tokens.findIndex(({ image }, k) => {
      const next = tokens[k + 1];
      const isDeclaration =
        ["set", "param", "var", "minimize", "maximize", "subject", "subj"].includes(image) && next?.tokenType === Word;
      return k > 1 && (image === "s.t." || isDeclaration);
    });
    if (swallowed >= 0) this.fail(at + swallowed - 1, `Expected ";" after "${tokens[swallowed - 1].image}".`);
    return [];
  }

  private table(): Statement[] {
    const place = this.pastBraces(this.at + (this.tokens[this.at + 2]?.tokenType === Text ? 3 : 2));
    if (this.image(place) === "OUT") return this.passOver();
    if (this.image(place) !== "IN") this.fail(place, 'Expected "IN" or "OUT" here.');
    return [this.read(this.take(1), (own) => own.table())];
  }

  private loop(depth: number): Statement[] {
    const start = this.at + 1;
    this.at = Math.max(this.pastBraces(start), Math.min(start + 1, this.tokens.length));
    const domain = this.read(this.tokens.slice(start, this.at), (own) => own.domain());
    if (this.image(this.at) === ":") this.at += 1;
    const body: Statement[] = [];
    if (this.image(this.at) === "{") {
      for (this.at += 1; this.image(this.at) !== "}"; ) body.push(...this.statement(depth + 1));
      this.at += 1;
    } else body.push(...this.statement(depth + 1));
    return body.length > 0 ? [{ kind: "for", domain, body }] : [];
  }
}

export function parse(source: Source): {
  statements: Statement[];
  warnings: string[];
  later: ReadonlySet<string>;
  dataStart?: number;
} {
  const { tokens, dataStart } = tokenize(source);
  const parser = new Parser(source, tokens);
  return { statements: parser.all(), warnings: parser.warnings, later: parser.later(), dataStart };
}
