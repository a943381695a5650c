import { type Diagnostic, diagnose, didYouMean, MOST_DIAGNOSTICS, plural } from "../diagnostic.ts";
import { type Span, textOf } from "../source.ts";
import { type Expression, type ExpressionOf, type Indexing, type Name, partsOf, type Role } from "../syntax.ts";
import { AGGREGATES, AVERAGES, DATA_FUNCTIONS, FUNCTIONS, PLACEHOLDER } from "../vocabulary.ts";

export interface Meaning {
  readonly kind: Role | "set" | "param" | "let" | "index" | "coordinate" | "unread";
  /** The number of subscripts, or of a set's components; absent when only the data can tell. */
  readonly arity?: number;
  /** The number of subscripts of a set, where only the data cannot change it. */
  readonly subscripts?: number;
  /** The kinds of variable that the value depends on. */
  readonly roles: ReadonlySet<Role>;
  /** Where it is declared. */
  readonly name?: Name;
}

/** Takes each name that stands for something, its declaration included. */
export type NameListener = (name: Name, meaning: Meaning) => void;

export const DATA: ReadonlySet<Role> = new Set();

const ROLE_NOUNS: Record<Role, string> = {
  var: "a decision",
  uncertain: "uncertain data",
  design: "a design variable",
  recourse: "a recourse decision",
};

/** What an expression may depend on, and the place to name when it depends on more. */
export interface Permission {
  readonly roles: ReadonlySet<Role>;
  readonly place: string;
  /** The cure for using a variable of some role. */
  readonly cures?: Partial<Record<Role, string>>;
}

export const dataOnly = (place: string): Permission => ({ roles: DATA, place });

/** Tolerances and spreads that the plan chooses are decisions, which multiply an error of fixed size. */
export const TOLERANCE_CURE =
  'Make the tolerance a var, and write size + tolerance * error, with "uncertain error ~ normal(0, 1)" or "uncertain error nominal 0, in [-1, 1]".';

/** Resolves names and checks that numbers, sets and conditions each stand where they belong. */
export class ExpressionChecker {
  readonly diagnostics: Diagnostic[] = [];
  readonly globals = new Map<string, Meaning>();
  /** Every name that the model declares, for "declared too late". */
  readonly declaredSomewhere = new Set<string>();
  /** The kinds of variable met since this was last cleared. */
  readonly met = new Set<Role>();
  /** Whether an `import` has been met. */
  hasImport = false;
  private locals = new Map<string, Meaning>();

  constructor(private readonly onName?: NameListener) {}

  declare(scope: Map<string, Meaning>, name: Name, meaning: Meaning): void {
    scope.set(name.text, { ...meaning, name });
    this.onName?.(name, { ...meaning, name });
  }

  /** A pattern may hold an index or a plain param in braces. */
  pattern(expression: Expression, place = "A pattern"): void {
    this.value(expression, dataOnly(place));
    const { span } = expression;
    for (const { 0: whole, 1: text, index } of expression.kind === "string" ? textOf(span).matchAll(PLACEHOLDER) : []) {
      const meaning = this.locals.get(text) ?? this.globals.get(text);
      const start = span.start + index + whole.indexOf(text);
      if (meaning?.arity === 0 && meaning.roles.size === 0)
        this.onName?.({ text, span: { ...span, start, end: start + text.length } }, meaning);
    }
  }

  report(span: Span, message: string, hint?: string): void {
    if (this.diagnostics.length < MOST_DIAGNOSTICS) this.diagnostics.push(diagnose(span, message, hint));
  }

  needsImport(span: Span, what: string): void {
    if (!this.hasImport) this.report(span, `${what} needs an imported file.`, 'Put import "model.lp"; above it.');
  }

  resolve(name: Name): Meaning | undefined {
    const meaning = this.locals.get(name.text) ?? this.globals.get(name.text);
    if (meaning !== undefined) this.onName?.(name, meaning);
    if (meaning !== undefined) return meaning.kind === "unread" ? undefined : meaning;
    if (this.declaredSomewhere.has(name.text)) {
      this.report(
        name.span,
        `"${name.text}" is used before it is declared.`,
        "A declaration can use only those above it, and not itself.",
      );
    } else if (this.diagnostics.length < MOST_DIAGNOSTICS) {
      const known = [...this.locals.keys(), ...this.globals.keys()];
      this.report(name.span, `"${name.text}" is not declared.`, didYouMean(name.text, known));
    }
    return undefined;
  }

  /** Runs `body` with extra names in scope. */
  withLocals<T>(body: (declare: (name: Name, meaning: Meaning) => void) => T): T {
    const outer = this.locals;
    this.locals = new Map(outer);
    const result = body((name, meaning) => this.declare(this.locals, name, meaning));
    this.locals = outer;
    return result;
  }

  /** Runs `body` inside the indexing, and returns how many subscripts the indexing has. */
  within(indexing: Indexing, body: () => void): number | undefined {
    return this.withLocals((declare) => {
      let total: number | undefined = 0;
      for (const { names, set } of indexing.indices) {
        const arity = this.set(set);
        if (names.length > 0 && arity !== undefined && arity !== names.length) {
          const message = `The members of this set have ${plural(arity, "part")}, but the index names ${names.length}.`;
          this.report(set.span, message);
        }
        for (const name of names) {
          if (this.locals.has(name.text)) {
            const hint = `Use a new name, and select with a condition: "… if ${name.text}2 == ${name.text}".`;
            this.report(name.span, `The index "${name.text}" is already in use.`, hint);
          }
          declare(name, { kind: "index", arity: 0, roles: DATA });
        }
        const width = names.length || arity;
        total = total === undefined || width === undefined ? undefined : total + width;
      }
      if (indexing.condition) this.condition(indexing.condition);
      body();
      return total;
    });
  }

  /** Returns the number of components of the set's members, where the text shows it. */
  set(expression: Expression): number | undefined {
    switch (expression.kind) {
      case "range":
        for (const end of partsOf(expression)) this.value(end, dataOnly("The end of a range"));
        return 1;
      case "sets": {
        const arities = [...new Set(expression.operands.flatMap((operand) => this.set(operand) ?? []))];
        if (arities.length > 1)
          this.report(
            expression.span,
            `These sets have members of ${arities[0]} and of ${plural(arities[1], "part")}.`,
          );
        return arities[0];
      }
      case "members":
        return expression.operands.map((member) => this.member(member))[0];
      case "comprehension": {
        let arity: number | undefined;
        this.within(expression.indexing, () => {
          arity = this.member(expression.body);
        });
        return arity;
      }
      case "if":
        this.condition(expression.condition);
        this.set(expression.no);
        return this.set(expression.yes);
      case "reference": {
        const meaning = this.resolve(expression.name);
        if (meaning === undefined) return undefined;
        if (meaning.kind === "set") {
          const { name, subscripts, span } = expression;
          for (const subscript of subscripts) this.value(subscript, dataOnly("A subscript"));
          if ((meaning.subscripts ?? subscripts.length) !== subscripts.length)
            this.report(
              span,
              `The set "${name.text}" takes ${plural(meaning.subscripts ?? 0, "subscript")}, not ${subscripts.length}.`,
            );
          return meaning.arity;
        }
        const hint = meaning.kind === "param" ? `For the numbers from 1, write 1..${expression.name.text}.` : undefined;
        this.report(expression.span, `"${expression.name.text}" is not a set.`, hint);
        return undefined;
      }
      default:
        this.report(expression.span, "A set must stand here.", 'For example: I, 1..n or {"a", "b"}');
        return undefined;
    }
  }

  private member(expression: Expression): number {
    const parts = expression.kind === "tuple" ? expression.operands : [expression];
    for (const part of parts) this.value(part, dataOnly("A member of a set"));
    return parts.length;
  }

  condition(expression: Expression): void {
    if (expression.kind === "compare") {
      for (const side of expression.operands) this.value(side, dataOnly("A condition"));
    } else if (expression.kind === "in") {
      const [given, wanted] = [this.member(expression.member), this.set(expression.set)];
      if (wanted !== undefined && wanted !== given) {
        this.report(expression.span, `The members of this set have ${plural(wanted, "part")}, not ${given}.`);
      }
    } else if (expression.kind === "and" || expression.kind === "or" || expression.kind === "not") {
      for (const part of partsOf(expression)) this.condition(part);
    } else {
      this.report(expression.span, "A condition must stand here.", "For example: i < j, or p in P");
    }
  }

  value(expression: Expression, permission: Permission): void {
    switch (expression.kind) {
      case "number":
      case "string":
      case "sum":
      case "product":
      case "power":
        for (const part of partsOf(expression)) this.value(part, permission);
        break;
      case "reference":
        this.reference(expression, permission);
        break;
      case "call":
        this.call(expression, permission);
        break;
      case "aggregate":
        if (!AGGREGATES.includes(expression.name.text)) {
          const hint = didYouMean(expression.name.text, AGGREGATES);
          this.report(expression.name.span, 'Only sum, prod, min and max take "for".', hint);
        }
        this.within(expression.indexing, () => this.value(expression.body, permission));
        break;
      case "if":
        this.condition(expression.condition);
        this.value(expression.yes, permission);
        this.value(expression.no, permission);
        break;
      case "list":
        this.report(expression.span, "A list can only be the whole value of an indexed param.");
        break;
      default: {
        const isSet = ["range", "members", "comprehension", "tuple", "sets"].includes(expression.kind);
        const hint = isSet ? undefined : 'To make a number of it, write "if … then 1 else 0".';
        this.report(
          expression.span,
          `A number must stand here, not ${isSet ? "a set or tuple" : "a condition"}.`,
          hint,
        );
      }
    }
  }

  private reference({ name, subscripts, span }: ExpressionOf<"reference">, permission: Permission): void {
    const meaning = this.resolve(name);
    for (const subscript of subscripts) this.value(subscript, dataOnly("A subscript"));
    if (meaning === undefined) return;
    if (meaning.kind === "set") {
      this.report(span, `"${name.text}" is a set, not a number.`, `For its size, write card(${name.text}).`);
    } else if (meaning.arity !== undefined && meaning.arity !== subscripts.length) {
      this.report(span, `"${name.text}" takes ${plural(meaning.arity, "subscript")}, not ${subscripts.length}.`);
    }
    for (const role of meaning.roles) {
      this.met.add(role);
      if (permission.roles.has(role)) continue;
      const verb = meaning.kind === "let" ? "depends on" : "is";
      this.report(
        span,
        `${permission.place} cannot use "${name.text}", which ${verb} ${ROLE_NOUNS[role]}.`,
        permission.cures?.[role],
      );
      break;
    }
  }

  /** An average is a number of the plan, whatever it is taken of. */
  private average({ name, operands, span }: Omit<ExpressionOf<"call">, "kind">, permission: Permission): void {
    const wanted = AVERAGES.get(name.text) as number;
    if (operands.length !== wanted)
      this.report(
        span,
        `${name.text} takes ${plural(wanted, "argument")}, not ${operands.length}.`,
        `For example: ${name.text}(${wanted > 1 ? "0.95, " : ""}loss)`,
      );
    this.met.add("var");
    if (!permission.roles.has("var")) {
      this.report(
        span,
        `${permission.place} cannot use an average.`,
        "An average stands in an objective or a constraint.",
      );
      return;
    }
    for (const [k, operand] of operands.entries())
      this.value(operand, k < operands.length - 1 ? dataOnly("The level of cvar") : permission);
  }

  private call({ name, operands, span }: ExpressionOf<"call">, permission: Permission): void {
    const word = name.text;
    if (!FUNCTIONS.includes(word)) {
      const hint = this.globals.has(word)
        ? `Subscripts take square brackets: ${word}[…].`
        : didYouMean(word, FUNCTIONS);
      this.report(name.span, `There is no function "${word}".`, word === "ln" ? "The natural logarithm is log." : hint);
    } else if (word === "table") {
      this.report(span, "table(…) can only be the whole value of a set or a param.");
    } else if (word === "column") {
      this.needsImport(span, "column(…)");
      if (operands.length !== 1) this.report(span, `column takes 1 argument, not ${operands.length}.`);
      for (const operand of operands) this.pattern(operand, "The name of a column");
      this.met.add("var");
      if (!permission.roles.has("var"))
        this.report(span, `${permission.place} cannot use a column, which is a decision.`);
    } else if (AVERAGES.has(word)) {
      this.average({ name, operands, span }, permission);
    } else if (word === "sum" || word === "prod") {
      this.report(span, `${word} needs "for".`, `For example: ${word}(x[i] for i in I)`);
    } else {
      const wanted = AGGREGATES.includes(word) ? Math.max(1, operands.length) : (DATA_FUNCTIONS.get(word) ?? 1);
      if (operands.length !== wanted)
        this.report(span, `${word} takes ${plural(wanted, "argument")}, not ${operands.length}.`);
      for (const operand of operands) {
        if (word === "card") this.set(operand);
        else this.value(operand, DATA_FUNCTIONS.has(word) ? dataOnly(word) : permission);
      }
    }
  }
}
