import type { Span } from "./source.ts";

export interface Name {
  readonly text: string;
  readonly span: Span;
}

export type Relation = "<" | "<=" | "==" | "!=" | ">=" | ">";

export type SetOperator = "union" | "inter" | "diff";

/** Chains of `+`, `*`, `and` and `or` are flat, so that nothing recurses on their length. */
export type Expression = { readonly span: Span } & (
  | { readonly kind: "number"; readonly value: number }
  | { readonly kind: "string"; readonly value: string }
  | { readonly kind: "reference"; readonly name: Name; readonly subscripts: readonly Expression[] }
  | { readonly kind: "sum"; readonly operands: readonly Expression[]; readonly negated: readonly boolean[] }
  | { readonly kind: "product"; readonly operands: readonly Expression[]; readonly inverted: readonly boolean[] }
  | { readonly kind: "power"; readonly base: Expression; readonly exponent: Expression }
  | { readonly kind: "call"; readonly name: Name; readonly operands: readonly Expression[] }
  | { readonly kind: "aggregate"; readonly name: Name; readonly body: Expression; readonly indexing: Indexing }
  | { readonly kind: "if"; readonly condition: Expression; readonly yes: Expression; readonly no: Expression }
  | { readonly kind: "compare"; readonly operands: readonly Expression[]; readonly relations: readonly Relation[] }
  | { readonly kind: "and" | "or"; readonly operands: readonly Expression[] }
  | { readonly kind: "not"; readonly operand: Expression }
  | { readonly kind: "in"; readonly member: Expression; readonly set: Expression }
  | { readonly kind: "range"; readonly from: Expression; readonly to: Expression }
  | { readonly kind: "sets"; readonly operands: readonly Expression[]; readonly operators: readonly SetOperator[] }
  | { readonly kind: "tuple" | "list" | "members"; readonly operands: readonly Expression[] }
  | { readonly kind: "comprehension"; readonly body: Expression; readonly indexing: Indexing }
);

export type ExpressionOf<Kind extends Expression["kind"]> = Expression & { readonly kind: Kind };

/** `P`, `p in P` or `(i, j) in ARCS`. */
export interface Index {
  readonly names: readonly Name[];
  readonly set: Expression;
}

export interface Indexing {
  readonly indices: readonly Index[];
  readonly condition?: Expression;
}

export type Attribute = { readonly span: Span } & (
  | { readonly kind: "lower" | "upper" | "start" | "nominal" | "scale" | "default"; readonly value: Expression }
  | { readonly kind: "integer" | "binary" }
  | { readonly kind: "affine"; readonly operands: readonly Expression[]; readonly indexing: Indexing }
  | { readonly kind: "distribution"; readonly name: Name; readonly operands: readonly Expression[] }
);

export type Role = "var" | "uncertain" | "design" | "recourse";

export interface Constraint {
  readonly kind: "constraint";
  readonly span: Span;
  readonly name?: Name;
  readonly indexing: Indexing;
  /** What stands before `==>`. */
  readonly premise?: Expression;
  /** One comparison, or several joined by `or` and `and`. */
  readonly comparison: Expression;
}

interface Declared {
  readonly name: Name;
  readonly indexing: Indexing;
}

/** One part of `cover ball(2) over demand and ball(1) over price`. */
export interface CoverGroup {
  readonly name: Name;
  readonly operands: readonly Expression[];
  readonly over: readonly Name[];
  readonly span: Span;
}

export type Statement =
  | Constraint
  | ({ readonly span: Span } & (
      | (Declared & { readonly kind: "set"; readonly value?: Expression })
      | (Declared & {
          readonly kind: "param";
          readonly value?: Expression;
          readonly attributes: readonly Attribute[];
          /** The set that its values are members of. */
          readonly within?: Expression;
        })
      | (Declared & { readonly kind: "variable"; readonly role: Role; readonly attributes: readonly Attribute[] })
      | (Declared & { readonly kind: "let"; readonly value: Expression })
      | {
          readonly kind: "function";
          readonly name: Name;
          readonly parameters: readonly Name[];
          readonly value: Expression;
        }
      | (Declared & { readonly kind: "fix"; readonly value: Expression })
      | { readonly kind: "objective"; readonly name?: Name; readonly maximize: boolean; readonly value: Expression }
      | {
          readonly kind: "budget";
          readonly objective?: Name;
          readonly form: "none" | "at" | "absolute" | "percent";
          readonly amount?: Expression;
          readonly reference?: Expression;
        }
      | {
          readonly kind: "cover";
          readonly name: Name;
          readonly operands: readonly Expression[];
          readonly block?: readonly Constraint[];
          readonly groups?: readonly CoverGroup[];
          /** Set by `centred` before the name. */
          readonly isCentred?: boolean;
          /** Set by `around history`. */
          readonly isAround?: boolean;
        }
      | { readonly kind: "import"; readonly file: Expression; readonly data: readonly Expression[] }
      | { readonly kind: "adjust"; readonly patterns: readonly Expression[]; readonly indexing: Indexing }
      | {
          readonly kind: "multiply" | "shift";
          readonly target: Name;
          readonly patterns: readonly Expression[];
          readonly value: Expression;
          readonly indexing: Indexing;
        }
      | {
          readonly kind: "fixColumn";
          readonly pattern: Expression;
          readonly value: Expression;
          readonly indexing: Indexing;
        }
      /** From a file, as a sample of so many rows, or else from a block. */
      | {
          readonly kind: "history";
          readonly file?: Expression;
          readonly sample?: Expression;
          readonly indexing: Indexing;
          readonly weight?: Expression;
          readonly block: readonly Constraint[];
        }
      | { readonly kind: "report"; readonly names: readonly Name[] }
      | { readonly kind: "merit"; readonly value: Expression }
      | { readonly kind: "prefer"; readonly name: Name }
      | { readonly kind: "find"; readonly name: Name; readonly radius?: Expression; readonly overCover?: boolean }
    ));

export const endsInBlock = (statement: Statement): boolean =>
  statement.kind === "cover"
    ? statement.block !== undefined
    : statement.kind === "history" && !statement.file && !statement.sample;

export type StatementOf<Kind extends Statement["kind"]> = Statement & { readonly kind: Kind };

/** The direct parts of an expression, without those of its indexing. */
export function partsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case "number":
    case "string":
      return [];
    case "reference":
      return expression.subscripts;
    case "power":
      return [expression.base, expression.exponent];
    case "aggregate":
    case "comprehension":
      return [expression.body];
    case "if":
      return [expression.condition, expression.yes, expression.no];
    case "not":
      return [expression.operand];
    case "in":
      return [expression.member, expression.set];
    case "range":
      return [expression.from, expression.to];
    default:
      return expression.operands;
  }
}

/** The name, when the expression is nothing but a name. */
export function bareName(expression: Expression): Name | undefined {
  return expression.kind === "reference" && expression.subscripts.length === 0 ? expression.name : undefined;
}

/** A heading for each index: the name of its set, or else its own. One with neither is empty. */
export function indexNamesOf({ indices }: Indexing): string[] {
  return indices.flatMap(({ names, set }) =>
    names.length > 1 ? names.map(({ text }) => text) : [(bareName(set) ?? names.at(0))?.text ?? ""],
  );
}

/** `fix x[n]` and `fix x["a", t in T]` name one member where a set would stand. */
export function withSingleMembers({ indices, condition }: Indexing, isParam: (name: string) => boolean): Indexing {
  const isMember = (set: Expression): boolean =>
    set.kind === "reference" ? isParam(set.name.text) : ["number", "string", "sum", "product"].includes(set.kind);
  const single = ({ names, set }: Index): Index =>
    names.length === 0 && isMember(set)
      ? { names, set: { kind: "members", operands: [set], span: set.span } }
      : { names, set };
  return { indices: indices.map(single), condition };
}

/** Whether a name may be used in the expression, its indexing included. */
export function refersTo(expression: Expression, text: string): boolean {
  if ((expression.kind === "reference" || expression.kind === "call") && expression.name.text === text) return true;
  const { indices = [], condition } = "indexing" in expression ? expression.indexing : {};
  const parts = [...partsOf(expression), ...indices.map(({ set }) => set), ...(condition ? [condition] : [])];
  return parts.some((part) => refersTo(part, text));
}
