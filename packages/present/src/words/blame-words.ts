/** The forecasts that bear the blame, one by one and in totals. */

import { stemOf } from "@irop/formats";
import { familyOf, type Model, nameOf, subscriptsAt } from "@irop/model";
import type { Values } from "@irop/runtime";

type Share = readonly [name: string, share: number];

function totalled(shares: readonly Share[], keyOf: (name: string) => string | undefined): Share[] {
  const totals = new Map<string, number>();
  for (const [name, share] of shares) {
    const key = keyOf(name);
    if (key !== undefined) totals.set(key, (totals.get(key) ?? 0) + share);
  }
  return [...totals].sort(([, a], [, b]) => b - a);
}

/** The declaration and the subscripts of each number that is named. */
function partsOf(
  names: ReadonlySet<string>,
  { variables, coordinates }: Model,
): Map<string, [stem: string, ...subscripts: string[]]> {
  const parts = new Map<string, [string, ...string[]]>();
  for (const index of coordinates) {
    const [family, name] = [familyOf(variables, index), nameOf(variables, index)];
    if (!names.has(name)) continue;
    const position = index - family.first;
    if (family.kind === "declared")
      parts.set(name, [family.name, ...subscriptsAt(family.domain, position).map(String)]);
    else if (family.kind === "listed") parts.set(name, [name]);
    else
      parts.set(name, [
        stemOf(name),
        family.rowNames[family.rows[position]],
        ...(family.columns[position] < 0 ? [] : [family.columnNames[family.columns[position]]]),
      ]);
  }
  return parts;
}

/** By declaration where there are several, and by each subscript of a declaration that has several, as in `calls[Mon,*]`. */
export function blameTotals(forecasts: Values, model: Model): Share[][] {
  const shares = Object.entries(forecasts);
  const parts = partsOf(new Set(Object.keys(forecasts)), model);
  const bySubscript = (place: number): Share[] =>
    totalled(shares, (name) => {
      const [stem, ...subscripts] = parts.get(name) ?? [name];
      return subscripts.length > Math.max(1, place)
        ? `${stem}[${subscripts.map((part, k) => (k === place ? part : "*"))}]`
        : undefined;
    });
  const places = [...parts.values()].reduce((most, { length }) => Math.max(most, length - 1), 0);
  const byDeclaration = totalled(shares, (name) => parts.get(name)?.[0]);
  const totals = [
    ...(byDeclaration.length > 1 ? [byDeclaration] : []),
    ...Array.from({ length: places }, (_, place) => bySubscript(place)),
  ];
  return totals.filter(({ length }) => length > 0 && length < shares.length);
}
