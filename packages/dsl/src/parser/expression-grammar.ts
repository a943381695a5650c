import { EmbeddedActionsParser, type IParserErrorMessageProvider, type IToken, type TokenType } from "chevrotain";
import { fail } from "../diagnostic.ts";
import { type Source, type Span, spanning } from "../source.ts";
import {
  bareName,
  type Expression,
  type Index,
  type Indexing,
  type Name,
  type Relation,
  type SetOperator,
} from "../syntax.ts";
import { LazyLookahead } from "./lookahead.ts";
import { ALL_TOKENS, Comparison, Factor, keyword, marks, Sign, Word } from "./tokens.ts";

/** Deeper nesting than this would exhaust the stack of the parser or of a later pass. */
const MOST_NESTING = 100;

const RELATIONS = new Map<TokenType, Relation>([
  [marks.AtMost, "<="],
  [marks.AtLeast, ">="],
  [marks.Equal, "=="],
  [marks.Unequal, "!="],
  [marks.Less, "<"],
  [marks.Greater, ">"],
]);

/** Each message is only what was expected; `parse` words the sentence around it. */
const expectations: IParserErrorMessageProvider = {
  buildMismatchTokenMessage: ({ expected }) => expected.LABEL ?? expected.name,
  buildNotAllInputParsedMessage: () => "the end of the statement",
  buildNoViableAltMessage: ({ customUserDescription }) => customUserDescription ?? "a value",
  buildEarlyExitMessage: ({ customUserDescription }) => customUserDescription ?? "a value",
};

function unquote(image: string): string {
  return image.slice(1, -1).replace(/\\(.)/g, (whole, next) => (next === '"' || next === "\\" ? next : whole));
}

function indexOf(expression: Expression): Index {
  if (expression.kind !== "in") return { names: [], set: expression };
  const parts = expression.member.kind === "tuple" ? expression.member.operands : [expression.member];
  const names = parts.map(
    (part) => bareName(part) ?? fail(part.span, 'An index needs a plain name before "in".', "For example: i in I"),
  );
  return { names, set: expression.set };
}

/** Expressions, from the loosest binding to the tightest. */
export class ExpressionGrammar extends EmbeddedActionsParser {
  protected source: Source = { name: "", text: "" };
  protected depth = 0;

  constructor() {
    super(ALL_TOKENS, {
      maxLookahead: 1,
      lookaheadStrategy: new LazyLookahead({ maxLookahead: 1 }),
      skipValidations: true,
      errorMessageProvider: expectations,
    });
  }

  protected next(ahead = 1): IToken {
    return this.LA(ahead);
  }

  /** From the given token to the last one consumed. */
  protected since(first: IToken): Span {
    const last = this.LA(0);
    return { source: this.source, start: first.startOffset, end: last.startOffset + last.image.length };
  }

  /** Chevrotain runs each rule once without input to record it; `build` is skipped then. */
  protected built<T>(first: IToken, build: (span: Span) => T): T {
    return this.ACTION(() => build(this.since(first)));
  }

  private nested(parse: () => Expression): Expression {
    this.depth += 1;
    if (this.depth > MOST_NESTING + 1) {
      const message = `This expression is nested deeper than the limit of ${MOST_NESTING} levels.`;
      fail(this.since(this.LA(0)), message, "Give its inner parts names with let.");
    }
    const result = parse();
    this.depth -= 1;
    return result;
  }

  protected name = this.RULE("name", (): Name => {
    const token = this.CONSUME(Word);
    return this.built(token, (span) => ({ text: token.image.normalize("NFC"), span }));
  });

  protected expression = this.RULE("expression", () =>
    this.joined(
      "or",
      () => this.SUBRULE(this.conjunction),
      () => this.SUBRULE2(this.conjunction),
    ),
  );

  private conjunction = this.RULE("conjunction", () =>
    this.joined(
      "and",
      () => this.SUBRULE(this.negation),
      () => this.SUBRULE2(this.negation),
    ),
  );

  private joined(kind: "and" | "or", head: () => Expression, next: () => Expression): Expression {
    const first = this.next();
    const operands = [head()];
    this.MANY(() => {
      this.CONSUME(keyword(kind));
      operands.push(next());
    });
    return operands.length === 1 ? operands[0] : this.built(first, (span) => ({ kind, operands, span }));
  }

  private negation = this.RULE("negation", (): Expression => {
    const first = this.next();
    let negated = false;
    this.MANY(() => {
      this.CONSUME(keyword("not"));
      negated = !negated;
    });
    const operand = this.SUBRULE(this.comparison);
    return negated ? this.built(first, (span) => ({ kind: "not", operand, span })) : operand;
  });

  protected comparison = this.RULE("comparison", (): Expression => {
    const first = this.next();
    const operands = [this.SUBRULE(this.union)];
    const relations: Relation[] = [];
    this.MANY(() => {
      relations.push(RELATIONS.get(this.CONSUME(Comparison).tokenType) as Relation);
      operands.push(this.SUBRULE(this.range));
    });
    const member: Expression =
      relations.length === 0
        ? operands[0]
        : this.built(first, (span) => ({ kind: "compare", operands, relations, span }));
    const membership = this.OPTION(() => {
      const negated = this.OPTION2(() => this.CONSUME(keyword("not")));
      this.CONSUME(keyword("in"));
      const set = this.SUBRULE2(this.union);
      return this.built(first, (span): Expression => {
        const operand: Expression = { kind: "in", member, set, span };
        return negated ? { kind: "not", operand, span } : operand;
      });
    });
    return membership ?? member;
  });

  protected word<Choice extends string>(choices: readonly Choice[]): Choice {
    return this.OR(choices.map((choice) => ({ ALT: () => this.CONSUME(keyword(choice)) && choice })));
  }

  private combined(choices: readonly SetOperator[], head: () => Expression, next: () => Expression): Expression {
    const first = this.next();
    const operands = [head()];
    const operators: SetOperator[] = [];
    this.MANY(() => {
      operators.push(this.word(choices));
      operands.push(next());
    });
    return operands.length === 1
      ? operands[0]
      : this.built(first, (span) => ({ kind: "sets", operands, operators, span }));
  }

  protected union = this.RULE(
    "union",
    (): Expression =>
      this.combined(
        ["union", "diff"],
        () => this.SUBRULE(this.intersection),
        () => this.SUBRULE2(this.intersection),
      ),
  );

  private intersection = this.RULE(
    "intersection",
    (): Expression =>
      this.combined(
        ["inter"],
        () => this.SUBRULE(this.range),
        () => this.SUBRULE2(this.range),
      ),
  );

  private range = this.RULE("range", (): Expression => {
    const from = this.SUBRULE(this.sum);
    const range = this.OPTION(() => {
      this.CONSUME(marks.Dots);
      const to = this.SUBRULE2(this.sum);
      return this.ACTION((): Expression => ({ kind: "range", from, to, span: spanning(from.span, to.span) }));
    });
    return range ?? from;
  });

  protected sum = this.RULE("sum", (): Expression => {
    const first = this.next();
    const operands = [this.SUBRULE(this.product)];
    const negated = [false];
    this.MANY(() => {
      negated.push(this.CONSUME(Sign).tokenType === marks.Minus);
      operands.push(this.SUBRULE2(this.product));
    });
    return operands.length === 1
      ? operands[0]
      : this.built(first, (span) => ({ kind: "sum", operands, negated, span }));
  });

  private product = this.RULE("product", (): Expression => {
    const first = this.next();
    const operands = [this.SUBRULE(this.signed)];
    const inverted = [false];
    this.MANY(() => {
      inverted.push(this.CONSUME(Factor).tokenType === marks.Divide);
      operands.push(this.SUBRULE2(this.signed));
    });
    if (operands.length === 1) return operands[0];
    return this.built(first, (span) => ({ kind: "product", operands, inverted, span }));
  });

  private signed = this.RULE("signed", (): Expression => {
    const first = this.next();
    let negated = false;
    this.MANY(() => {
      if (this.CONSUME(Sign).tokenType === marks.Minus) negated = !negated;
    });
    const operand = this.nested(() => this.SUBRULE(this.power));
    return negated
      ? this.built(first, (span) => ({ kind: "sum", operands: [operand], negated: [true], span }))
      : operand;
  });

  private power = this.RULE("power", (): Expression => {
    const first = this.next();
    const base = this.SUBRULE(this.primary);
    const raised = this.OPTION(() => {
      this.CONSUME(marks.Caret);
      const exponent = this.SUBRULE(this.signed);
      return this.built(first, (span): Expression => ({ kind: "power", base, exponent, span }));
    });
    return raised ?? base;
  });

  private literal(token: IToken, value: (image: string) => number | string): Expression {
    return this.built(token, (span) => {
      const read = value(token.image);
      return typeof read === "number" ? { kind: "number", value: read, span } : { kind: "string", value: read, span };
    });
  }

  private finiteNumber = (image: string): number => {
    const value = Number(image.replace("−", "-"));
    return Number.isFinite(value)
      ? value
      : fail(this.since(this.LA(0)), "This number is too large.", "Write inf for no limit.");
  };

  private primaryAlternatives = [
    { ALT: () => this.literal(this.CONSUME(marks.Number), this.finiteNumber) },
    { ALT: () => this.SUBRULE(this.named) },
    { ALT: () => this.literal(this.CONSUME(marks.Text), (image) => unquote(image).normalize("NFC")) },
    { ALT: () => this.literal(this.CONSUME(keyword("inf")), () => Infinity) },
    { ALT: () => this.literal(this.CONSUME(keyword("pi")), () => Math.PI) },
    { ALT: () => this.SUBRULE(this.bracketed) },
    { ALT: () => this.SUBRULE(this.list) },
    { ALT: () => this.SUBRULE(this.members) },
    { ALT: () => this.SUBRULE(this.conditional) },
  ];

  private primary = this.RULE("primary", (): Expression => this.OR(this.primaryAlternatives));

  private named = this.RULE("named", (): Expression => {
    const first = this.next();
    const name = this.SUBRULE(this.name);
    const call = this.OPTION(() => {
      this.CONSUME(marks.OpenRound);
      const operands = this.SUBRULE(this.expressions);
      const indexing = this.OPTION2(() => this.SUBRULE(this.generator));
      this.CONSUME(marks.CloseRound);
      return this.built(first, (span): Expression => {
        if (indexing === undefined) return { kind: "call", name, operands, span };
        return { kind: "aggregate", name, body: this.only(operands, span), indexing, span };
      });
    });
    const subscripts = this.OPTION3({ GATE: () => call === undefined, DEF: () => this.SUBRULE(this.list) });
    return this.built(
      first,
      (span) => call ?? { kind: "reference", name, subscripts: subscripts?.operands ?? [], span },
    );
  });

  private only(operands: readonly Expression[], span: Span): Expression {
    return operands.length === 1 ? operands[0] : fail(span, 'Exactly one expression must stand before "for".');
  }

  /** Separated by commas. There may be none, and a last comma is allowed. */
  protected expressions = this.RULE("expressions", (): Expression[] => {
    const operands: Expression[] = [];
    let separated = true;
    this.MANY({
      GATE: () => separated,
      DEF: () => {
        operands.push(this.SUBRULE(this.expression));
        separated = this.OPTION(() => this.CONSUME(marks.Comma)) !== undefined;
      },
    });
    return operands;
  });

  private bracketed = this.RULE("bracketed", (): Expression => {
    const first = this.CONSUME(marks.OpenRound);
    const operands = [this.SUBRULE(this.expression)];
    this.MANY(() => {
      this.CONSUME(marks.Comma);
      operands.push(this.SUBRULE2(this.expression));
    });
    this.CONSUME(marks.CloseRound);
    return this.built(first, (span) =>
      operands.length === 1 ? { ...operands[0], span } : { kind: "tuple", operands, span },
    );
  });

  protected list = this.RULE("list", (): Expression & { kind: "list" } => {
    const first = this.CONSUME(marks.OpenSquare);
    const operands = this.SUBRULE(this.expressions);
    this.CONSUME(marks.CloseSquare);
    return this.built(first, (span) => ({ kind: "list", operands, span }));
  });

  private members = this.RULE("members", (): Expression => {
    const first = this.CONSUME(marks.OpenCurly);
    const operands = this.SUBRULE(this.expressions);
    const indexing = this.OPTION(() => this.SUBRULE(this.generator));
    this.CONSUME(marks.CloseCurly);
    return this.built(first, (span) =>
      indexing
        ? { kind: "comprehension", body: this.only(operands, span), indexing, span }
        : { kind: "members", operands, span },
    );
  });

  private conditional = this.RULE("conditional", (): Expression => {
    const first = this.CONSUME(keyword("if"));
    const condition = this.SUBRULE(this.expression);
    this.CONSUME(keyword("then"));
    const yes = this.SUBRULE(this.union);
    this.CONSUME(keyword("else"));
    const no = this.SUBRULE2(this.union);
    return this.built(first, (span) => ({ kind: "if", condition, yes, no, span }));
  });

  protected generator = this.RULE("generator", (): Indexing => {
    this.CONSUME(keyword("for"));
    return this.SUBRULE(this.indexing);
  });

  protected indexing = this.RULE("indexing", (): Indexing => {
    const written: Expression[] = [];
    this.AT_LEAST_ONE_SEP({
      SEP: marks.Comma,
      DEF: () => written.push(this.SUBRULE(this.comparison)),
      ERR_MSG: 'an index, such as "i in I",',
    });
    const condition = this.OPTION(() => {
      this.CONSUME(keyword("if"));
      return this.SUBRULE(this.expression);
    });
    return this.ACTION(() => ({ indices: written.map(indexOf), condition }));
  });
}
