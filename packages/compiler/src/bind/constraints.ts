import type { Expression, ExpressionOf, Span, Constraint as Statement } from "@irop/dsl";
import { type Constraint, constantOf, domainSize, entryName, SumBuilder, withoutRounding } from "@irop/model";
import { compileLoop } from "./data.ts";
import type { Scope } from "./scope.ts";
import { compileEmitter } from "./symbolic.ts";

/** The row, or nothing when an infinite side makes it hold anyway. */
export function checkedRow(row: Constraint & { span: Span }, scope: Scope): Constraint | undefined {
  const { body } = row;
  const offset = constantOf(body);
  if (offset === -Infinity && !row.equality) return undefined;
  return Number.isFinite(offset)
    ? row
    : scope.fail(row.span, "No finite value can meet this constraint: one side is infinite.");
}

function compileRelation(
  less: Expression,
  more: Expression,
  equality: boolean,
  span: Span,
  scope: Scope,
): (name: string) => Constraint | undefined {
  const [emitLess, emitMore] = [compileEmitter(less, scope), compileEmitter(more, scope)];
  return (name) => {
    const sum = new SumBuilder();
    emitLess(sum, 1);
    emitMore(sum, -1);
    return checkedRow(withoutRounding({ name, body: sum.build(), equality, span }, sum.rounding), scope);
  };
}

const SIDES = new Map<string, readonly Constraint["side"][]>([
  ["<=,<=", ["lower", "upper"]],
  [">=,>=", ["upper", "lower"]],
]);

/** A row for each link of a chain. */
export function compileLinks(
  { operands, relations }: ExpressionOf<"compare">,
  span: Span,
  scope: Scope,
): ((name: string) => Constraint | undefined)[] {
  return relations.map((relation, k) => {
    const [left, right] = operands.slice(k, k + 2);
    const [less, more] = relation === ">=" ? [right, left] : [left, right];
    return compileRelation(less, more, relation === "==", span, scope);
  });
}

/** Appends one row for each index and each link of the chain. */
export function bindConstraint(
  { name, indexing, comparison, span }: Statement,
  outer: Scope,
  rows: Constraint[],
): void {
  if (comparison.kind !== "compare") return;
  const loop = compileLoop(indexing, outer);
  const domain = loop.domain();
  outer.meter.charge("constraints", domainSize(domain) * comparison.relations.length, span);
  const links = compileLinks(comparison, span, loop.scope);
  const sides = SIDES.get(comparison.relations.join());
  const stem = name?.text ?? `constraint${rows.length + 1}`;
  let position = 0;
  loop.run(() => {
    const rowName = entryName(stem, domain, position);
    position += 1;
    for (const [k, link] of links.entries()) {
      const row = link(rowName);
      if (row) rows.push(sides ? { ...row, side: sides[k] } : row);
    }
  });
}
