import { type Diagnostic, diagnose, didYouMean, MOST_DIAGNOSTICS, plural } from "../diagnostic.ts";
import { type Span, textOf } from "../source.ts";
import { type Expression, type ExpressionOf, type Indexing, type Name, partsOf, type Role } from "../syntax.ts";
import { AGGREGATES, PLACEHOLDER, QUANTIFIERS } from "../vocabulary.ts";

export interface Meaning {
  readonly kind: Role | "set" | "param" | "let" | "function" | "argument" | "index" | "coordinate" | "unread";
  /** The number of subscripts, or of a set's components; absent when only the data can tell. */
  readonly arity?: number;
  /** The number of subscripts of a set, where only the data cannot change it. */
  readonly subscripts?: number;
  /** The kinds of variable that the value depends on. */
  readonly roles: ReadonlySet<Role>;
  /** For a function: the arguments that must be data. An argument adds its own name to them. */
  readonly parameters?: readonly Name[];
  readonly needsData?: Set<string>;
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

const AS_NUMBER = 'To make a number of it, write "if … then 1 else 0".';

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

  constructor(
    private readonly checkCall: (
      checker: ExpressionChecker,
      call: ExpressionOf<"call">,
      permission: Permission,
    ) => void,
    private readonly onName?: NameListener,
  ) {}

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

  /** What a name stands for, with no word of a fault. */
  meaningOf({ text }: Name): Meaning | undefined {
    return this.locals.get(text) ?? this.globals.get(text);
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
        "A declaration can use only those above it. Only an indexed param or let can use its own other entries.",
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
    } else if (expression.kind === "aggregate" && QUANTIFIERS.includes(expression.name.text)) {
      this.within(expression.indexing, () => this.condition(expression.body));
    } else if (expression.kind === "call" && QUANTIFIERS.includes(expression.name.text)) {
      this.report(
        expression.span,
        `${expression.name.text} needs "for".`,
        `For example: ${expression.name.text}(p[i] > 0 for i in I)`,
      );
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
        this.checkCall(this, expression, permission);
        break;
      case "aggregate":
        if (QUANTIFIERS.includes(expression.name.text)) {
          this.report(expression.span, "A number must stand here, not a condition.", AS_NUMBER);
          break;
        }
        if (!AGGREGATES.includes(expression.name.text)) {
          const hint = didYouMean(expression.name.text, AGGREGATES);
          this.report(expression.name.span, 'Only sum, prod, min, max, exists and forall take "for".', hint);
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
        const hint = isSet ? undefined : AS_NUMBER;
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
    if (meaning.kind === "argument" && permission.roles.size === 0) meaning.needsData?.add(name.text);
    if (meaning.kind === "function") {
      this.report(span, `"${name.text}" is a function, and needs its arguments in round brackets.`);
    } else if (meaning.kind === "set") {
      this.report(span, `"${name.text}" is a set, not a number.`, `For its size, write card(${name.text}).`);
    } else if (meaning.arity !== undefined && meaning.arity !== subscripts.length) {
      this.report(span, `"${name.text}" takes ${plural(meaning.arity, "subscript")}, not ${subscripts.length}.`);
    }
    this.admit(name, meaning, span, permission);
  }

  /** Notes what a name depends on, and refuses what this place may not. */
  admit(name: Name, meaning: Meaning, span: Span, permission: Permission): void {
    for (const role of meaning.roles) {
      this.met.add(role);
      if (permission.roles.has(role)) continue;
      const verb = meaning.kind === "let" || meaning.kind === "function" ? "depends on" : "is";
      this.report(
        span,
        `${permission.place} cannot use "${name.text}", which ${verb} ${ROLE_NOUNS[role]}.`,
        permission.cures?.[role],
      );
      break;
    }
  }
}
