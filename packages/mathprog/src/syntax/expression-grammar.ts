import { fail, type Name, type Source, type Span } from "@irop/dsl";
import {
  EmbeddedActionsParser,
  type IParserErrorMessageProvider,
  type IToken,
  type TokenType,
  tokenMatcher,
} from "chevrotain";
import {
  ALL_TOKENS,
  And,
  Factor,
  Less,
  Membership,
  Not,
  Numeral,
  Or,
  Power,
  Relation,
  Sign,
  Text,
  token,
  Union,
  unquoted,
  Word,
} from "./tokens.ts";
import type { Braces, Item, Node } from "./tree.ts";

/** More would exhaust the stack, of the parser or of the evaluation. A sum may have any length. */
export const MOST_NESTING = 50;
const LONGEST_CHAIN = 1000;

const SYNONYMS: Record<string, string> = { "||": "or", "&&": "and", "**": "^", "==": "=", "!=": "<>" };
export const operatorOf = ({ image }: IToken): string => SYNONYMS[image] ?? image;

const expectations: IParserErrorMessageProvider = {
  buildMismatchTokenMessage: ({ expected }) => expected.LABEL ?? expected.name,
  buildNotAllInputParsedMessage: () => '";"',
  buildNoViableAltMessage: () => "a value",
  buildEarlyExitMessage: ({ customUserDescription }) => customUserDescription ?? "a value",
};

type Rule = () => Node;

function limitChain(length: number, span: Span): void {
  if (length > LONGEST_CHAIN) fail(span, `This has more than the limit of ${LONGEST_CHAIN} operators in a row.`);
}

/** From the loosest binding to the tightest. */
export class ExpressionGrammar extends EmbeddedActionsParser {
  protected source: Source = { name: "", text: "" };
  protected depth = 0;

  constructor() {
    super(ALL_TOKENS, { maxLookahead: 1, skipValidations: true, errorMessageProvider: expectations });
  }

  /** Chevrotain runs each rule once without input to record it; `build` is skipped then. */
  protected built<T>(first: IToken, build: (span: Span) => T): T {
    return this.ACTION(() => {
      const last = this.LA(0);
      return build({ source: this.source, start: first.startOffset, end: last.startOffset + last.image.length });
    });
  }

  private chain(operators: TokenType, operand: Rule): Node {
    const first = this.LA(1);
    let [left, length] = [this.SUBRULE(operand), 0];
    this.MANY(() => {
      const operator = operatorOf(this.CONSUME(operators));
      const right = this.SUBRULE2(operand);
      left = this.built(first, (span) => {
        limitChain(++length, span);
        return { kind: "binary", operator, left, right, span };
      });
    });
    return left;
  }

  private list(rule: Rule): Node[] {
    const nodes: Node[] = [];
    this.MANY_SEP({ SEP: token(","), DEF: () => nodes.push(this.SUBRULE9(rule)) });
    return nodes;
  }

  protected name = this.RULE("name", (): Name => {
    const word = this.CONSUME(Word);
    return this.built(word, (span) => ({ text: word.image, span }));
  });

  protected expression: Rule = this.RULE("expression", () => this.chain(Or, this.conjunction));
  private conjunction: Rule = this.RULE("conjunction", () => this.chain(And, this.negation));

  private negation: Rule = this.RULE("negation", (): Node => {
    const first = this.LA(1);
    let count = 0;
    this.MANY(() => this.CONSUME(Not) && count++);
    const operand = this.SUBRULE(this.comparison);
    const not = (inner: Node): Node => this.built(first, (span) => ({ kind: "not", operand: inner, span }));
    return count === 0 ? operand : not(count % 2 === 1 ? operand : not(operand));
  });

  private comparison: Rule = this.RULE("comparison", (): Node => {
    const first = this.LA(1);
    const left = this.SUBRULE(this.value);
    const compared = this.OPTION((): Node => {
      const isNegated = this.OPTION2(() => this.CONSUME(Not));
      const operator = operatorOf(
        this.OR([{ ALT: () => this.CONSUME(Membership) }, { ALT: () => this.CONSUME(Relation) }]),
      );
      const right = this.SUBRULE2(this.value);
      return this.built(first, (span) => {
        if (isNegated && !/in$/.test(operator)) fail(span, 'Only "in" or "within" can follow "not" here.');
        const operand: Node = { kind: "binary", operator, left, right, span };
        return isNegated ? { kind: "not", operand, span } : operand;
      });
    });
    return compared ?? left;
  });

  /** Anything but a condition. */
  protected value: Rule = this.RULE("value", () => this.chain(Union, this.intersection));
  private intersection: Rule = this.RULE("intersection", () => this.chain(token("inter"), this.product));
  private product: Rule = this.RULE("product", () => this.chain(token("cross"), this.range));

  private range: Rule = this.RULE("range", (): Node => {
    const first = this.LA(1);
    const from = this.SUBRULE(this.text);
    const range = this.OPTION((): Node => {
      this.CONSUME(token(".."));
      const to = this.SUBRULE2(this.text);
      const step = this.OPTION2(() => this.CONSUME(token("by")) && this.SUBRULE3(this.text));
      return this.built(first, (span) => ({ kind: "range", from, to, step, span }));
    });
    return range ?? from;
  });

  private text: Rule = this.RULE("text", () => this.chain(token("&"), this.sum));

  private sum: Rule = this.RULE("sum", (): Node => {
    const first = this.LA(1);
    let [operands, signs, length] = [[this.SUBRULE(this.term)], [1], 0];
    const whole = (span: Span): Node => (operands.length > 1 ? { kind: "sum", operands, signs, span } : operands[0]);
    this.MANY(() => {
      const { image } = this.OR([{ ALT: () => this.CONSUME(Sign) }, { ALT: () => this.CONSUME(Less) }]);
      const right = this.SUBRULE2(this.term);
      this.built(first, (span) => {
        if (image !== "less") return [operands.push(right), signs.push(image === "-" ? -1 : 1)];
        limitChain(++length, span);
        [operands, signs] = [[{ kind: "binary", operator: image, left: whole(span), right, span }], [1]];
        return undefined;
      });
    });
    return this.built(first, whole);
  });

  private term: Rule = this.RULE("term", () => this.chain(Factor, this.signed));

  /** Every way of nesting passes through this rule. */
  private signed: Rule = this.RULE("signed", (): Node => {
    const first = this.LA(1);
    if (++this.depth > MOST_NESTING)
      this.built(this.LA(0), (span) => fail(span, `This is nested deeper than the limit of ${MOST_NESTING} levels.`));
    let sign: number | undefined;
    this.MANY(() => {
      sign = (sign ?? 1) * (this.CONSUME(Sign).image === "-" ? -1 : 1);
    });
    const left = this.SUBRULE(this.primary);
    const right = this.OPTION(() => this.CONSUME(Power) && this.SUBRULE(this.signed));
    this.depth -= 1;
    return this.built(first, (span) => {
      const operand: Node = right ? { kind: "binary", operator: "^", left, right, span } : left;
      return sign === undefined ? operand : { kind: "sum", operands: [operand], signs: [sign], span };
    });
  });

  private primary: Rule = this.RULE("primary", () =>
    this.OR(
      [this.literal, this.named, this.bracketed, this.braces, this.choice, this.piecewise].map((rule, k) => ({
        ALT: () => this.subrule(k, rule),
      })),
    ),
  );

  private literal: Rule = this.RULE("literal", (): Node => {
    const written = this.OR([{ ALT: () => this.CONSUME(Numeral) }, { ALT: () => this.CONSUME(Text) }]);
    return this.built(written, (span) => {
      const value = tokenMatcher(written, Text) ? unquoted(written.image) : Number(written.image);
      return value === Infinity ? fail(span, "This number is too large.") : { kind: "literal", value, span };
    });
  });

  private named: Rule = this.RULE("named", (): Node => {
    const first = this.LA(1);
    const name = this.SUBRULE(this.name);
    const call = (): Node => {
      const operands = this.SUBRULE(this.operands);
      return this.built(first, (span) => ({ kind: "call", name, operands, span }));
    };
    const iterated = (): Node => {
      const domain = this.SUBRULE(this.braces);
      const body = this.OR2([
        { GATE: () => name.text === "forall" || name.text === "exists", ALT: () => this.SUBRULE(this.conjunction) },
        { GATE: () => name.text === "setof", ALT: () => this.SUBRULE(this.text) },
        { ALT: () => this.SUBRULE(this.term) },
      ]);
      return this.built(first, (span) => ({ kind: "iterated", name, domain, body, span }));
    };
    const reference = (): Node => {
      const subscripts =
        this.OPTION(() => {
          this.CONSUME(token("["));
          const nodes = this.list(this.value);
          this.CONSUME(token("]"));
          return nodes;
        }) ?? [];
      const suffix = this.OPTION2(() => this.CONSUME(token(".")) && this.SUBRULE2(this.name));
      return this.built(first, (span) => ({ kind: "reference", name, subscripts, suffix, span }));
    };

    return this.OR([{ ALT: call }, { ALT: iterated }, { ALT: reference }]);
  });

  private operands = this.RULE("operands", (): Node[] => {
    this.CONSUME(token("("));
    const nodes = this.list(this.expression);
    this.CONSUME(token(")"));
    return nodes;
  });

  private bracketed: Rule = this.RULE("bracketed", (): Node => {
    const first = this.LA(1);
    const operands = this.SUBRULE(this.operands);
    return this.built(first, (span) => {
      if (operands.length === 0) fail(span, "These brackets are empty.");
      return operands.length === 1 ? operands[0] : { kind: "tuple", operands, span };
    });
  });

  protected braces = this.RULE("braces", (): Braces => {
    const first = this.CONSUME(token("{"));
    const items = this.list(this.expression);
    const condition = this.OPTION(() => this.CONSUME(token(":")) && this.SUBRULE(this.expression));
    this.CONSUME(token("}"));
    return this.built(first, (span) => ({ kind: "braces", items, condition, span }));
  });

  private branch = this.RULE("branch", (): { first: IToken; condition: Node; yes: Node } => {
    const first = this.CONSUME(token("if"));
    const condition = this.SUBRULE(this.expression);
    this.CONSUME(token("then"));
    return { first, condition, yes: this.SUBRULE(this.value) };
  });

  /** A run of `else if` does not count as nesting. */
  private choice: Rule = this.RULE("choice", (): Node => {
    const branches = [this.SUBRULE(this.branch)];
    this.MANY({
      GATE: () => this.LA(2).image === "if",
      DEF: () => this.CONSUME(token("else")) && branches.push(this.SUBRULE2(this.branch)),
    });
    let no = this.OPTION(() => this.CONSUME2(token("else")) && this.SUBRULE(this.value));
    for (const { first, condition, yes } of branches.toReversed())
      no = this.built(first, (span) => {
        limitChain(branches.length, span);
        return { kind: "if", condition, yes, no, span };
      });
    return no as Node;
  });

  private items = this.RULE("items", (): Item[] => {
    const items: Item[] = [];
    this.MANY_SEP({
      SEP: token(","),
      DEF: () => items.push({ domain: this.OPTION(() => this.SUBRULE(this.braces)), value: this.SUBRULE(this.sum) }),
    });
    return items;
  });

  private piecewise: Rule = this.RULE("piecewise", (): Node => {
    const first = this.CONSUME(token("<<"));
    const breakpoints = this.SUBRULE(this.items);
    this.CONSUME(token(";"));
    const slopes = this.SUBRULE2(this.items);
    this.CONSUME(token(">>"));
    const operand = this.OR([{ ALT: () => this.SUBRULE(this.named) }, { ALT: () => this.SUBRULE(this.bracketed) }]);
    return this.built(first, (span) => ({ kind: "piecewise", breakpoints, slopes, operand, span }));
  });
}
