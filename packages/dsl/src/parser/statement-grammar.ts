import { EOF, type IRecognitionException, type IToken, type TokenType, tokenMatcher } from "chevrotain";
import { fail } from "../diagnostic.ts";
import { type Source, spanning } from "../source.ts";
import {
  type Attribute,
  type Constraint,
  type CoverGroup,
  type Expression,
  endsInBlock,
  type Indexing,
  type Name,
  type Role,
  type Statement,
} from "../syntax.ts";
import { ExpressionGrammar } from "./expression-grammar.ts";
import { Factor, keyword, marks, Word } from "./tokens.ts";

const SCALAR: Indexing = { indices: [] };
const ROLES: readonly Role[] = ["var", "uncertain", "design", "recourse"];
const VALUED_ATTRIBUTES = ["nominal", "scale", "start", "default"] as const;

export class StatementGrammar extends ExpressionGrammar {
  constructor() {
    super();
    this.performSelfAnalysis();
    this.depth = 0;
  }

  /** Reads the tokens of one statement. */
  read(source: Source, tokens: IToken[]): Statement | IRecognitionException {
    this.source = source;
    this.depth = 0;
    this.input = tokens;
    const statement = this.statement();
    const [error] = this.errors;
    this.input = [];
    return error ?? statement;
  }

  private sees(type: TokenType, ahead = 1): boolean {
    return tokenMatcher(this.next(ahead), type);
  }

  /** Whether `name:`, `name[…]:` or `[…]:` comes next, which no fixed lookahead can tell from an expression. */
  private seesLabel(): boolean {
    let ahead = this.sees(Word) ? 2 : 1;
    for (let open = 0; open > 0 || this.sees(marks.OpenSquare, ahead); ahead += 1) {
      if (this.sees(EOF, ahead)) return false;
      if (this.sees(marks.OpenSquare, ahead)) open += 1;
      if (this.sees(marks.CloseSquare, ahead)) open -= 1;
    }
    return this.sees(marks.Colon, ahead);
  }

  private statement = this.RULE("statement", (): Statement => {
    const statement: Statement = this.OR({
      ERR_MSG: "a statement",
      DEF: [
        { ALT: () => this.SUBRULE(this.setStatement) },
        { ALT: () => this.SUBRULE(this.param) },
        { ALT: () => this.SUBRULE(this.variable) },
        { ALT: () => this.SUBRULE(this.definition) },
        { ALT: () => this.SUBRULE(this.formula) },
        { ALT: () => this.SUBRULE(this.objective) },
        { ALT: () => this.SUBRULE(this.subjectTo) },
        { ALT: () => this.SUBRULE(this.budget) },
        { ALT: () => this.SUBRULE(this.cover) },
        { ALT: () => this.SUBRULE(this.merit) },
        { ALT: () => this.SUBRULE(this.prefer) },
        { ALT: () => this.SUBRULE(this.find) },
        { ALT: () => this.SUBRULE(this.importStatement) },
        { ALT: () => this.SUBRULE(this.adjust) },
        { ALT: () => this.SUBRULE(this.change) },
        { ALT: () => this.SUBRULE(this.history) },
        { ALT: () => this.SUBRULE(this.report) },
      ],
    });
    const closed = this.ACTION(() => endsInBlock(statement));
    if (closed !== true || this.sees(marks.Semicolon)) this.CONSUME(marks.Semicolon);
    return statement;
  });

  private domain = this.RULE("domain", (): Indexing => {
    const indexing = this.OPTION(() => {
      this.CONSUME(marks.OpenSquare);
      const inner = this.SUBRULE(this.indexing);
      this.CONSUME(marks.CloseSquare);
      return inner;
    });
    return indexing ?? SCALAR;
  });

  private assigned = this.RULE("assigned", (): Expression => {
    this.CONSUME(marks.Assign);
    return this.SUBRULE(this.expression);
  });

  private setStatement = this.RULE("setStatement", (): Statement => {
    const first = this.CONSUME(keyword("set"));
    const name = this.SUBRULE(this.name);
    const indexing = this.SUBRULE(this.domain);
    const value = this.OPTION(() => this.SUBRULE(this.assigned));
    return this.built(first, (span) => ({ kind: "set", name, indexing, value, span }));
  });

  private param = this.RULE("param", (): Statement => {
    const first = this.CONSUME(keyword("param"));
    const name = this.SUBRULE(this.name);
    const indexing = this.SUBRULE(this.domain);
    const within = this.OPTION1({
      GATE: () => !this.sees(marks.OpenSquare, 2),
      DEF: () => this.CONSUME(keyword("in")) && this.SUBRULE(this.union),
    });
    const value = this.OPTION(() => this.SUBRULE(this.assigned));
    const attributes = this.SUBRULE(this.attributes);
    return this.built(first, (span) => ({ kind: "param", name, indexing, within, value, attributes, span }));
  });

  private variable = this.RULE("variable", (): Statement => {
    const first = this.next();
    const role = this.word(ROLES);
    const name = this.SUBRULE(this.name);
    const indexing = this.SUBRULE(this.domain);
    const attributes = this.SUBRULE(this.attributes);
    return this.built(first, (span) => ({ kind: "variable", role, name, indexing, attributes, span }));
  });

  private attributes = this.RULE("attributes", (): Attribute[] => {
    const groups: Attribute[][] = [];
    this.MANY(() => {
      this.OPTION(() => this.CONSUME(marks.Comma));
      groups.push(this.SUBRULE(this.attribute));
    });
    return groups.flat();
  });

  private attribute = this.RULE("attribute", (): Attribute[] => {
    const first = this.next();
    const valued = (
      kind: (Attribute & { value: Expression })["kind"] & ("lower" | "upper" | (typeof VALUED_ATTRIBUTES)[number]),
      value: Expression,
    ) => this.built(first, (span): Attribute[] => [{ kind, value, span }]);
    return this.OR2({
      ERR_MSG: "an attribute",
      DEF: [
        { ALT: () => this.CONSUME(marks.AtLeast) && valued("lower", this.SUBRULE(this.sum)) },
        { ALT: () => this.CONSUME(marks.AtMost) && valued("upper", this.SUBRULE2(this.sum)) },
        { ALT: () => valued(this.word(VALUED_ATTRIBUTES), this.SUBRULE3(this.sum)) },
        { ALT: () => this.CONSUME(keyword("integer")) && this.built(first, (span) => [{ kind: "integer", span }]) },
        { ALT: () => this.CONSUME(keyword("binary")) && this.built(first, (span) => [{ kind: "binary", span }]) },
        { ALT: () => this.SUBRULE(this.interval) },
        { ALT: () => this.SUBRULE(this.distribution) },
        { ALT: () => this.SUBRULE(this.affine) },
      ],
    });
  });

  private interval = this.RULE("interval", (): Attribute[] => {
    const first = this.CONSUME(keyword("in"));
    const ends = this.SUBRULE(this.list);
    return this.built(first, (span) => {
      if (ends.operands.length !== 2) fail(ends.span, "A range has two ends.", "For example: in [0, 10]");
      return [
        { kind: "lower", value: ends.operands[0], span },
        { kind: "upper", value: ends.operands[1], span },
      ];
    });
  });

  private distribution = this.RULE("distribution", (): Attribute[] => {
    const first = this.CONSUME(marks.Tilde);
    const name = this.SUBRULE(this.name);
    const operands = this.SUBRULE(this.operands);
    return this.built(first, (span) => [{ kind: "distribution", name, operands, span }]);
  });

  private affine = this.RULE("affine", (): Attribute[] => {
    const first = this.CONSUME(keyword("affine"));
    this.CONSUME(marks.OpenRound);
    const operands = this.SUBRULE(this.expressions);
    const indexing = this.SUBRULE(this.repeated);
    this.CONSUME(marks.CloseRound);
    return this.built(first, (span) => [{ kind: "affine", operands, indexing, span }]);
  });

  private repeated = this.RULE("repeated", (): Indexing => this.OPTION(() => this.SUBRULE(this.generator)) ?? SCALAR);

  private names = this.RULE("names", (): Name[] => {
    const names: Name[] = [];
    this.AT_LEAST_ONE_SEP({ SEP: marks.Comma, DEF: () => names.push(this.SUBRULE(this.name)), ERR_MSG: "a name" });
    return names;
  });

  private operands = this.RULE("operands", (): Expression[] => {
    this.CONSUME(marks.OpenRound);
    const operands = this.SUBRULE(this.expressions);
    this.CONSUME(marks.CloseRound);
    return operands;
  });

  private formula = this.RULE("formula", (): Statement => {
    const first = this.CONSUME(keyword("function"));
    const name = this.SUBRULE(this.name);
    this.CONSUME(marks.OpenRound);
    const parameters = this.SUBRULE(this.names);
    this.CONSUME(marks.CloseRound);
    const value = this.SUBRULE(this.assigned);
    return this.built(first, (span) => ({ kind: "function", name, parameters, value, span }));
  });

  private definition = this.RULE("definition", (): Statement => {
    const first = this.next();
    const kind = this.word(["let", "fix"] as const);
    const name = this.SUBRULE(this.name);
    const isColumn = (): boolean => kind === "fix" && name.text === "column";
    const patterns = this.OPTION({ GATE: isColumn, DEF: () => this.SUBRULE(this.operands) });
    const indexing = this.SUBRULE(this.domain);
    const value = this.SUBRULE(this.assigned);
    const repeated = this.OPTION1({ GATE: () => patterns !== undefined, DEF: () => this.SUBRULE(this.generator) });
    return this.built(first, (span) => {
      if (patterns === undefined) return { kind, name, indexing, value, span };
      if (patterns.length !== 1 || indexing !== SCALAR)
        fail(span, "column takes one name.", 'For example: fix column("cap(wind)") = 60;');
      return { kind: "fixColumn", pattern: patterns[0], value, indexing: repeated ?? SCALAR, span };
    });
  });

  private optionalLabel(): Name | undefined {
    return this.OPTION({
      GATE: () => this.sees(marks.Colon, 2),
      DEF: () => {
        const name = this.SUBRULE(this.name);
        this.CONSUME(marks.Colon);
        return name;
      },
    });
  }

  private objective = this.RULE("objective", (): Statement => {
    const first = this.next();
    const maximize = this.word(["minimize", "maximize"]) === "maximize";
    const name = this.optionalLabel();
    const value = this.SUBRULE(this.sum);
    return this.built(first, (span) => ({ kind: "objective", name, maximize, value, span }));
  });

  private subjectTo = this.RULE("subjectTo", (): Constraint => {
    this.CONSUME(keyword("subject"));
    this.CONSUME(keyword("to"));
    return this.SUBRULE(this.constraint, { ARGS: [false] });
  });

  /** In a cover's block, `=` is allowed too: `image` defines each u with it. */
  private constraint = this.RULE("constraint", (inBlock: boolean): Constraint => {
    const first = this.next();
    const label = this.OPTION({
      GATE: () => this.seesLabel(),
      DEF: () => {
        const name = this.OPTION2(() => this.SUBRULE(this.name));
        const indexing = this.SUBRULE(this.domain);
        this.CONSUME(marks.Colon);
        return { name, indexing };
      },
    });
    const written = this.SUBRULE(this.expression);
    const implied = this.OPTION5(() => this.CONSUME(marks.Implies) && this.SUBRULE2(this.expression));
    const left = implied ?? written;
    const right = this.OPTION3({ GATE: () => inBlock, DEF: () => this.SUBRULE(this.assigned) });
    const trailing = this.OPTION4({
      GATE: () => !label?.indexing.indices.length,
      DEF: () => this.SUBRULE(this.generator),
    });
    return this.built(first, (span) => ({
      kind: "constraint",
      name: label?.name,
      indexing: trailing ?? label?.indexing ?? SCALAR,
      ...(implied && { premise: written }),
      comparison: right
        ? { kind: "compare", operands: [left, right], relations: ["=="], span: spanning(left.span, right.span) }
        : left,
      span,
    }));
  });

  /** `at` and `none` may also be the names of params. */
  private seesBudgetWord(word: string): boolean {
    const follows = [marks.Semicolon, marks.Percent, marks.OpenSquare, marks.Caret, Factor, keyword("from")];
    if (!this.sees(keyword(word))) return false;
    return word === "none" ? this.sees(marks.Semicolon, 2) : !follows.some((type) => this.sees(type, 2));
  }

  private budget = this.RULE("budget", (): Statement => {
    const first = this.CONSUME(keyword("budget"));
    const objective = this.optionalLabel();
    type Terms = Pick<Statement & { kind: "budget" }, "form" | "amount" | "reference">;
    const terms = this.OR<Terms>([
      { GATE: () => this.seesBudgetWord("none"), ALT: () => this.CONSUME(keyword("none")) && { form: "none" } },
      {
        GATE: () => this.seesBudgetWord("at"),
        ALT: () => this.CONSUME(keyword("at")) && { form: "at", amount: this.SUBRULE(this.sum) },
      },
      {
        ALT: () => {
          const amount = this.SUBRULE2(this.sum);
          const percent = this.OPTION2(() => this.CONSUME(marks.Percent));
          const reference = this.OPTION3(() => this.CONSUME(keyword("from")) && this.SUBRULE3(this.sum));
          return { form: percent ? "percent" : "absolute", amount, reference };
        },
      },
    ]);
    return this.built(first, (span) => ({ kind: "budget", objective, ...terms, span }));
  });

  private cover = this.RULE("cover", (): Statement => {
    const first = this.CONSUME(keyword("cover"));
    const isCentred = this.OPTION1({
      GATE: () => this.sees(Word, 2),
      DEF: () => Boolean(this.CONSUME(keyword("centred"))),
    });
    const name = this.SUBRULE(this.name);
    const operands = this.OPTION(() => this.SUBRULE(this.operands)) ?? [];
    const block = this.OPTION2(() => this.SUBRULE(this.block));
    const isAround = this.OPTION4(() => Boolean(this.CONSUME(keyword("around")) && this.CONSUME(keyword("history"))));
    const groups = this.OPTION3(() => {
      const over = this.CONSUME(keyword("over")) && this.SUBRULE(this.names);
      const all: CoverGroup[] = [this.built(first, (span) => ({ name, operands, over, span }))];
      this.MANY(() => all.push(this.CONSUME(keyword("and")) && this.SUBRULE(this.coverGroup)));
      return all;
    });
    return this.built(first, (span) => ({ kind: "cover", name, operands, block, groups, isCentred, isAround, span }));
  });

  private coverGroup = this.RULE("coverGroup", (): CoverGroup => {
    const first = this.next();
    const name = this.SUBRULE(this.name);
    const operands = this.OPTION(() => this.SUBRULE(this.operands)) ?? [];
    this.CONSUME(keyword("over"));
    const over = this.SUBRULE(this.names);
    return this.built(first, (span) => ({ name, operands, over, span }));
  });

  private importStatement = this.RULE("importStatement", (): Statement => {
    const first = this.CONSUME(keyword("import"));
    const file = this.SUBRULE(this.sum);
    const data: Expression[] = [];
    this.MANY(() => this.CONSUME(marks.Comma) && data.push(this.SUBRULE2(this.sum)));
    return this.built(first, (span) => ({ kind: "import", file, data, span }));
  });

  private adjust = this.RULE("adjust", (): Statement => {
    const first = this.CONSUME(keyword("adjust"));
    const patterns: Expression[] = [];
    this.AT_LEAST_ONE_SEP({
      SEP: marks.Comma,
      DEF: () => patterns.push(this.SUBRULE(this.sum)),
      ERR_MSG: "a pattern in quotes",
    });
    const indexing = this.SUBRULE(this.repeated);
    return this.built(first, (span) => ({ kind: "adjust", patterns, indexing, span }));
  });

  private change = this.RULE("change", (): Statement => {
    const first = this.next();
    const kind = this.word(["multiply", "shift"] as const);
    const target = this.OR2([
      { ALT: () => this.SUBRULE(this.name) },
      { ALT: () => this.built(this.CONSUME(keyword("param")), (span) => ({ text: "param", span })) },
    ]);
    const patterns = this.SUBRULE(this.operands);
    this.CONSUME(keyword("by"));
    const value = this.SUBRULE(this.sum);
    const indexing = this.SUBRULE(this.repeated);
    return this.built(first, (span) => ({ kind, target, patterns, value, indexing, span }));
  });

  private history = this.RULE("history", (): Statement => {
    const first = this.CONSUME(keyword("history"));
    type Origin = Omit<Statement & { kind: "history" }, "kind" | "span">;
    const fromData = (): Origin => {
      this.CONSUME(marks.OpenRound);
      const indexing = this.SUBRULE(this.indexing);
      this.CONSUME(marks.CloseRound);
      const weight = this.OPTION(() => this.CONSUME(keyword("weight")) && this.SUBRULE(this.sum));
      return { indexing, weight, block: this.SUBRULE(this.block) };
    };
    const fromLaws = (): Origin => {
      this.CONSUME(keyword("sample"));
      return { sample: this.SUBRULE3(this.sum), indexing: SCALAR, block: [] };
    };
    // Where no count follows, "sample" is a param that names the file.
    const hasCount = (): boolean => [marks.Number, marks.OpenRound, Word].some((type) => this.sees(type, 2));
    const origin = this.OR<Origin>({
      ERR_MSG: 'a file, "sample" and a count, or indices in brackets,',
      DEF: [
        { ALT: fromData },
        { GATE: hasCount, ALT: fromLaws, IGNORE_AMBIGUITIES: true },
        { ALT: () => ({ file: this.SUBRULE2(this.sum), indexing: SCALAR, block: [] }) },
      ],
    });
    return this.built(first, (span) => ({ kind: "history", ...origin, span }));
  });

  private report = this.RULE("report", (): Statement => {
    const first = this.CONSUME(keyword("report"));
    const names = this.SUBRULE(this.names);
    return this.built(first, (span) => ({ kind: "report", names, span }));
  });

  private block = this.RULE("block", (): Constraint[] => {
    const constraints: Constraint[] = [];
    this.CONSUME(marks.OpenCurly);
    this.MANY(() => {
      this.OPTION({
        GATE: () => this.sees(keyword("to"), 2),
        DEF: () => this.CONSUME(keyword("subject")) && this.CONSUME(keyword("to")),
      });
      constraints.push(this.SUBRULE(this.constraint, { ARGS: [true] }));
      if (!this.sees(marks.CloseCurly)) this.CONSUME(marks.Semicolon);
    });
    this.CONSUME(marks.CloseCurly);
    return constraints;
  });

  private merit = this.RULE("merit", (): Statement => {
    const first = this.CONSUME(keyword("merit"));
    const value = this.SUBRULE(this.sum);
    return this.built(first, (span) => ({ kind: "merit", value, span }));
  });

  private prefer = this.RULE("prefer", (): Statement => {
    const first = this.CONSUME(keyword("prefer"));
    const name = this.SUBRULE(this.name);
    return this.built(first, (span) => ({ kind: "prefer", name, span }));
  });

  private find = this.RULE("find", (): Statement => {
    const first = this.CONSUME(keyword("find"));
    const name = this.SUBRULE(this.name);
    const radius = this.OPTION(() => this.CONSUME(keyword("at")) && this.SUBRULE(this.sum));
    const overCover = this.OPTION1(() => this.CONSUME(keyword("over")) && Boolean(this.CONSUME(keyword("cover"))));
    return this.built(first, (span) => ({ kind: "find", name, radius, overCover, span }));
  });
}
