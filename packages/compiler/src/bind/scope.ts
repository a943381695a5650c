import type { Draft } from "@irop/draft";
import { AVERAGES, type Expression, type ExpressionOf, fail, ORDER_FUNCTIONS, partsOf, type Span } from "@irop/dsl";
import {
  type Domain,
  domainSize,
  type Expr,
  type IndexSet,
  type Member,
  type Meter,
  type SumBuilder,
} from "@irop/model";

/** Numbers in a typed array; the few entries that are text stand beside it, and are NaN in it. */
export interface Param {
  readonly kind: "param";
  readonly domain: Domain;
  readonly numbers: Float64Array;
  readonly texts: Map<number, string>;
  /** The file or flag that gave the values, if the text did not. */
  readonly origin?: string;
  /** Set while its entries are worked out from one another. It is told of each that is wanted. */
  want?: (position: number, span: Span) => void;
}

export type Binding =
  | Param
  /** One set for each position of the domain. */
  | { readonly kind: "set"; readonly domain: Domain; readonly sets: readonly IndexSet[] }
  /** `certain` holds the value of each uncertain parameter that cannot move, by position. */
  | {
      readonly kind: "variable";
      readonly domain: Domain;
      readonly first: number;
      readonly isUncertain?: boolean;
      readonly certain?: ReadonlyMap<number, number>;
    }
  /** These two are under names that no model can declare. */
  | { readonly kind: "import"; readonly compileColumn: (operand: Expression, scope: Scope) => () => Expr }
  | { readonly kind: "draft"; readonly draft: Draft }
  | ({ readonly kind: "let"; readonly domain: Domain; readonly values: readonly Expr[] } & Pick<Param, "want">)
  | OwnFunction;

/** A formula of the model's own. It is compiled afresh for each call. */
export interface OwnFunction {
  readonly kind: "function";
  /** Whether its value is data when its arguments are. */
  readonly isData: boolean;
  compileMember(call: ExpressionOf<"call">, scope: Scope): () => Member;
  compileEmitter(call: ExpressionOf<"call">, scope: Scope): (sum: SumBuilder, factor: number) => void;
}

export const IMPORT = "the import";
export const DRAFT = "the draft";

export const quoted = (member: Member): string => (typeof member === "string" ? `"${member}"` : String(member));

/** The names in view. Expressions are compiled to closures, which read the current indices from `slots`. */
export class Scope {
  constructor(
    readonly meter: Meter,
    readonly globals = new Map<string, Binding>(),
    readonly slots: Member[] = [],
    readonly indices: ReadonlyMap<string, number> = new Map(),
    /** By slot: the set that an index runs over. */
    readonly setsOf = new Map<number, () => IndexSet>(),
    /** Set in a function whose arguments are not all data, so that the indices do not settle an expression. */
    readonly hasArguments = false,
  ) {}

  get draft(): Draft {
    return (this.globals.get(DRAFT) as Binding & { kind: "draft" }).draft;
  }

  functionCalled({ name }: ExpressionOf<"call">): OwnFunction | undefined {
    const binding = this.globals.get(name.text);
    return binding?.kind === "function" ? binding : undefined;
  }

  /** A scope with more indices, which take the next slots. */
  with(names: readonly string[]): Scope {
    const indices = new Map(this.indices);
    for (const name of names) indices.set(name, this.slots.push(0) - 1);
    return new Scope(this.meter, this.globals, this.slots, indices, this.setsOf, this.hasArguments);
  }

  /** `column("name")`, in a model that has an import. */
  compileColumn(operand: Expression): () => Expr {
    return (this.globals.get(IMPORT) as Binding & { kind: "import" }).compileColumn(operand, this);
  }

  bindingOf(name: string): Binding | undefined {
    return this.indices.has(name) ? undefined : this.globals.get(name);
  }

  /** Whether the value is known once the indices are. */
  isData(expression: Expression): boolean {
    if (expression.kind === "reference") {
      const kind = this.bindingOf(expression.name.text)?.kind;
      return kind !== "variable" && kind !== "let";
    }
    if (expression.kind === "call" && (expression.name.text === "column" || AVERAGES.has(expression.name.text)))
      return false;
    if (expression.kind === "call" && (expression.name.text === "card" || ORDER_FUNCTIONS.has(expression.name.text)))
      return true;
    if (expression.kind === "call" && this.functionCalled(expression)?.isData === false) return false;
    if (expression.kind !== "aggregate") return partsOf(expression).every((part) => this.isData(part));
    const names = expression.indexing.indices.flatMap((index) => index.names.map(({ text }) => text));
    return this.with(names).isData(expression.body);
  }

  isUncertain = (index: number): boolean =>
    [...this.globals.values()].some(
      (one) =>
        one.kind === "variable" && one.isUncertain && index >= one.first && index < one.first + domainSize(one.domain),
    );

  /** Fails, and says for which indices. */
  fail(span: Span, message: string, hint?: string): never {
    const values = [...this.indices].map(([name, slot]) => `${name} = ${quoted(this.slots[slot])}`);
    return fail(
      span,
      values.length === 0 ? message : `${message.replace(/\.$/, "")} (for ${values.join(", ")}).`,
      hint,
    );
  }
}
