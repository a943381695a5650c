import type { Name, Span } from "@irop/dsl";

/** One grammar reads numbers, texts, sets and conditions. Which is which shows when the names are known. */
export type Node = { readonly span: Span } & (
  | { readonly kind: "literal"; readonly value: number | string }
  | { readonly kind: "reference"; readonly name: Name; readonly subscripts: readonly Node[]; readonly suffix?: Name }
  | { readonly kind: "call"; readonly name: Name; readonly operands: readonly Node[] }
  | { readonly kind: "tuple"; readonly operands: readonly Node[] }
  /** An indexing expression, or a set that lists its members. */
  | { readonly kind: "braces"; readonly items: readonly Node[]; readonly condition?: Node }
  | { readonly kind: "iterated"; readonly name: Name; readonly domain: Braces; readonly body: Node }
  | { readonly kind: "if"; readonly condition: Node; readonly yes: Node; readonly no?: Node }
  | { readonly kind: "sum"; readonly operands: readonly Node[]; readonly signs: readonly number[] }
  | { readonly kind: "binary"; readonly operator: string; readonly left: Node; readonly right: Node }
  | { readonly kind: "not"; readonly operand: Node }
  | { readonly kind: "range"; readonly from: Node; readonly to: Node; readonly step?: Node }
  | {
      readonly kind: "piecewise";
      readonly breakpoints: readonly Item[];
      readonly slopes: readonly Item[];
      readonly operand: Node;
    }
);

export type NodeOf<Kind extends Node["kind"]> = Node & { readonly kind: Kind };
export type Braces = Extract<Node, { readonly kind: "braces" }>;

/** A value, or one for each member of a domain. */
export interface Item {
  readonly domain?: Braces;
  readonly value: Node;
}

/** A word such as `integer` or `default`, a relation, `in` or `:=`. */
export interface Attribute {
  readonly word: Name;
  readonly value?: Node;
}

export interface Head {
  readonly name: Name;
  readonly domain?: Braces;
}

export type Statement =
  | (Head & { readonly kind: "set" | "param" | "var"; readonly attributes: readonly Attribute[] })
  | (Head & { readonly kind: "constraint"; readonly sides: readonly Node[]; readonly relations: readonly Name[] })
  | (Head & { readonly kind: "minimize" | "maximize"; readonly value: Node })
  | { readonly kind: "check"; readonly domain?: Braces; readonly condition: Node }
  | { readonly kind: "for"; readonly domain: Braces; readonly body: readonly Statement[] }
  | {
      readonly kind: "table";
      readonly name: Name;
      /** The driver, and then what it takes. */
      readonly operands: readonly Node[];
      readonly set?: Name;
      readonly keys: readonly Name[];
      readonly fields: readonly { readonly param: Name; readonly field: Name }[];
    };

export type StatementOf<Kind extends Statement["kind"]> = Statement & { readonly kind: Kind };
