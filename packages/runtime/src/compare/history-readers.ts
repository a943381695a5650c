/** The params that see the rows of a history. No row can be kept from those, since they read their tables whole. */

import type { Expression, Indexing, Span, Statement, StatementOf } from "@irop/dsl";
import type { TableUse } from "../input/sources.ts";

type Param = StatementOf<"param" | "let">;
type Reference = Expression & { readonly kind: "reference" };

/** Those that stand anywhere in a piece of syntax, whatever its kind. */
function referencesIn(node: unknown, found: Reference[] = []): Reference[] {
  if (typeof node !== "object" || node === null) return found;
  if ((node as Expression).kind === "reference") found.push(node as Reference);
  for (const [key, part] of Object.entries(node)) if (key !== "span") referencesIn(part, found);
  return found;
}

const namesIn = (node: unknown): Set<string> => new Set(referencesIn(node).map(({ name }) => name.text));

const indexNames = ({ indices }: Indexing): (string | undefined)[] =>
  indices.flatMap(({ names }) => (names.length > 0 ? names.map(({ text }) => text) : [undefined]));

/** The params that have a subscript for the row of `history (w in WEEKS) { … }`, and those that they are made from. */
function rowHolders(history: StatementOf<"history">, params: ReadonlyMap<string, Param>): Set<Param> {
  const holders = new Set<Param>();
  const visit = (expression: Expression, rowIndices: readonly (string | undefined)[]): void => {
    for (const { name, subscripts } of referencesIn(expression)) {
      const isRow = subscripts.map((own) => referencesIn(own).some((index) => rowIndices.includes(index.name.text)));
      const param = params.get(name.text);
      if (!param || holders.has(param) || !isRow.includes(true)) continue;
      holders.add(param);
      const inner = indexNames(param.indexing).filter((_, k) => isRow[k]);
      if (param.value) visit(param.value, inner);
    }
  };
  for (const { comparison } of history.block) visit(comparison, indexNames(history.indexing));
  return holders;
}

const isWithin = (inner: Span | undefined, outer: Span): boolean =>
  inner !== undefined && inner.start >= outer.start && inner.end <= outer.end;

/** A workbook that is named without its worksheet may stand for any. */
const isSameTable = (first: TableUse, second: TableUse): boolean =>
  first.file === second.file && (!first.sheet || !second.sheet || first.sheet === second.sheet);

/**
 * The names of the params that read a history, or are computed from one that does. `tables` are the history's, if it is a
 * file, and `uses` are all the model's. A param that only hands its rows to the `history` statement does no harm.
 */
export function historyReaders(
  statements: readonly Statement[],
  uses: readonly TableUse[],
  tables: readonly TableUse[],
): string[] {
  const params = statements.filter((one): one is Param => one.kind === "param" || one.kind === "let");
  const tablesOf = ({ span }: Param): TableUse[] => uses.filter((use) => isWithin(use.span, span));
  const history = statements.find((one) => one.kind === "history");
  const byName = new Map(params.map((param) => [param.name.text, param]));
  const holders = history && tables.length === 0 ? rowHolders(history, byName) : new Set<Param>();
  const sources = [...tables, ...[...holders].flatMap(tablesOf)];
  const readers = new Set<string>();
  for (const param of params) {
    const readsTable = tablesOf(param).some((use) => sources.some((source) => isSameTable(use, source)));
    if (holders.has(param) || readsTable || [...namesIn(param)].some((name) => readers.has(name)))
      readers.add(param.name.text);
  }
  const usedElsewhere = namesIn(statements.filter((one) => one !== history && !holders.has(one as Param)));
  return [...readers].filter((name) => !holders.has(byName.get(name) as Param) || usedElsewhere.has(name));
}
