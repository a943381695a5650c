import type { Name, Source } from "@irop/dsl";
import type { IRecognitionException, IToken } from "chevrotain";
import { ExpressionGrammar, operatorOf } from "./expression-grammar.ts";
import { Membership, Relation, Text, token, Word } from "./tokens.ts";
import type { Attribute, Braces, Head, Node, Statement, StatementOf } from "./tree.ts";

const TAKES_A_VALUE = ["default", "dimen"];

/** No word that starts a statement is reserved, so the caller takes it off, and chooses the rule. */
export class StatementGrammar extends ExpressionGrammar {
  constructor() {
    super();
    this.performSelfAnalysis();
  }

  read<T>(
    source: Source,
    tokens: IToken[],
    rule: (grammar: this) => T,
  ): { value: T } | { error: IRecognitionException } {
    [this.source, this.depth, this.input] = [source, 0, tokens];
    const value = rule(this);
    return this.errors.length > 0 ? { error: this.errors[0] } : { value };
  }

  private wordOf(written: IToken): Name {
    return this.built(written, (span) => ({ text: operatorOf(written), span }));
  }

  readonly domain = this.RULE("domain", (): Braces => this.SUBRULE(this.braces));

  private head = this.RULE("head", (): Head => {
    const name = this.SUBRULE(this.name);
    this.OPTION(() => this.CONSUME(Text));
    return { name, domain: this.OPTION2(() => this.SUBRULE(this.braces)) };
  });

  private attribute = this.RULE("attribute", (): Attribute => {
    const written = this.OR(
      [Word, Relation, Membership, token(":=")].map((type, k) => ({ ALT: () => this.consume(k, type) })),
    );
    const word = this.wordOf(written);
    const GATE = (): boolean => written.tokenType !== Word || TAKES_A_VALUE.includes(written.image);
    return {
      word,
      value: this.OR2([
        { GATE, ALT: () => this.SUBRULE(this.value) },
        { GATE: () => !GATE(), ALT: () => undefined },
      ]),
    };
  });

  readonly declaration = this.RULE("declaration", (kind: "set" | "param" | "var"): Statement => {
    const head = this.SUBRULE(this.head);
    const attributes: Attribute[] = [];
    this.MANY(() => {
      this.OPTION(() => this.CONSUME(token(",")));
      attributes.push(this.SUBRULE(this.attribute));
    });
    this.CONSUME(token(";"));
    return { ...head, kind, attributes };
  });

  readonly constraint = this.RULE("constraint", (): Statement => {
    const head = this.SUBRULE(this.head);
    this.CONSUME(token(":"));
    const [sides, relations]: [Node[], Name[]] = [[this.SUBRULE(this.value)], []];
    this.AT_LEAST_ONE({
      DEF: () => {
        this.OPTION(() => this.CONSUME(token(",")));
        relations.push(this.wordOf(this.CONSUME(Relation)));
        sides.push(this.SUBRULE2(this.value));
      },
      ERR_MSG: '"<=", ">=" or "="',
    });
    this.CONSUME(token(";"));
    return { ...head, kind: "constraint", sides, relations };
  });

  readonly objective = this.RULE("objective", (kind: "minimize" | "maximize"): Statement => {
    const head = this.SUBRULE(this.head);
    this.CONSUME(token(":"));
    const value = this.SUBRULE(this.value);
    this.CONSUME(token(";"));
    return { ...head, kind, value };
  });

  readonly check = this.RULE("check", (): Statement => {
    const domain = this.OPTION(() => this.SUBRULE(this.braces));
    this.OPTION2(() => this.CONSUME(token(":")));
    const condition = this.SUBRULE(this.expression);
    this.CONSUME(token(";"));
    return { kind: "check", domain, condition };
  });

  readonly table = this.RULE("table", (): Statement => {
    const { name } = this.SUBRULE(this.head);
    this.CONSUME(Word);
    const [operands, keys, fields]: [Node[], Name[], StatementOf<"table">["fields"][number][]] = [[], [], []];
    this.AT_LEAST_ONE(() => {
      operands.push(this.SUBRULE(this.value));
      this.OPTION(() => this.CONSUME(token(",")));
    });
    this.CONSUME(token(":"));
    const set = this.OPTION2(() => {
      const named = this.SUBRULE(this.name);
      this.CONSUME(token("<"));
      this.CONSUME(token("-"));
      return named;
    });
    this.CONSUME(token("["));
    this.AT_LEAST_ONE_SEP({
      SEP: token(","),
      DEF: () => keys.push(this.SUBRULE2(this.name)),
      ERR_MSG: "the name of a field",
    });
    this.CONSUME(token("]"));
    this.MANY(() => {
      this.CONSUME2(token(","));
      const param = this.SUBRULE3(this.name);
      fields.push({ param, field: this.OPTION3(() => this.CONSUME(token("~")) && this.SUBRULE4(this.name)) ?? param });
    });
    this.CONSUME(token(";"));
    return { kind: "table", name, operands, set, keys, fields };
  });
}
