import { type Expr, mentions, summandsOf, variablesOf } from "../expression/expr.ts";
import { SumBuilder } from "../expression/sum-builder.ts";
/** Groups items that are linked, directly or not, by a shared key. An item with no key is left out. */
export function linkedGroups<Item>(items: readonly Item[], keysOf: (item: Item) => readonly number[]): Item[][] {
  const parent = Int32Array.from(items.keys());
  const leader = (start: number): number => {
    let at = start;
    while (parent[at] !== at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  };
  const firstWith = new Map<number, number>();
  const hasKeys = items.map((item, k) => {
    const keys = keysOf(item);
    for (const key of keys) {
      const first = firstWith.get(key);
      if (first === undefined) firstWith.set(key, k);
      else parent[leader(k)] = leader(first);
    }
    return keys.length > 0;
  });
  const groups = new Map<number, Item[]>();
  for (let k = 0; k < items.length; k += 1)
    if (hasKeys[k] && !groups.get(leader(k))?.push(items[k])) groups.set(leader(k), [items[k]]);
  return [...groups.values()];
}

export interface Part {
  readonly body: Expr;
  readonly coordinates: number[];
}

/** Splits a sum into parts that share no coordinate, and a rest with none. Over a box, each part has its own worst case. */
export function separableParts(expr: Expr, isCoordinate: (index: number) => boolean): { parts: Part[]; rest: Expr } {
  const { constant, summands } = summandsOf(expr);
  const sumOf = (chosen: typeof summands, offset = 0): Expr =>
    chosen.reduce((sum, [factor, term]) => sum.add(term, factor), new SumBuilder().addConstant(offset)).build();
  const bodies = linkedGroups(summands, ([, term]) => variablesOf(term, isCoordinate)).map((group) => sumOf(group));
  return {
    parts: bodies.map((body) => ({ body, coordinates: variablesOf(body, isCoordinate) })),
    rest: sumOf(
      summands.filter(([, term]) => !mentions(term, isCoordinate)),
      constant,
    ),
  };
}

/** The places in a list of each group that has any, in the order of the groups. */
export function placesByGroup(
  coordinates: readonly number[],
  groupOf: ReadonlyMap<number, number>,
): [group: number, places: number[]][] {
  const places = new Map<number, number[]>();
  for (const [k, index] of coordinates.entries()) {
    const group = groupOf.get(index);
    if (group !== undefined && !places.get(group)?.push(k)) places.set(group, [k]);
  }
  return [...places].sort(([a], [b]) => a - b);
}
