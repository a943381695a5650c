/** A history that is held in memory, as text: a set of labels, a param for each column, and the statement that reads them. */

import { didYouMean, fail, plural } from "../diagnostic.ts";
import type { HistoryRow, Member } from "./arguments.ts";
import { memberText } from "./term.ts";

/** For each uncertain name, the members of each of its sets. */
export type UncertainSets = ReadonlyMap<string, readonly (readonly (readonly Member[])[])[]>;

type Entry = [target: string, value: unknown];

function entriesOf(
  name: string,
  value: unknown,
  sets: readonly (readonly (readonly Member[])[])[],
  subscripts: readonly Member[],
): Entry[] {
  if (typeof value !== "object" || value === null)
    return [[subscripts.length === 0 ? name : `${name}[${subscripts.map(memberText).join(", ")}]`, value]];
  const [members, ...rest] = sets;
  if (!Array.isArray(value))
    return Object.entries(value).flatMap(([key, inner]) =>
      entriesOf(name, inner, rest, [...subscripts, ...partsOf(key, members?.[0]?.length ?? 1)]),
    );
  if (members?.length !== value.length)
    fail(
      undefined,
      `A list for "${name}" in the history needs ${plural(members?.length ?? 0, "value")}, and has ${value.length}.`,
    );
  return value.flatMap((inner, k) => entriesOf(name, inner, rest, [...subscripts, ...members[k]]));
}

const partsOf = (key: string, arity: number): string[] =>
  arity > 1 ? key.split(",").map((part) => part.trim()) : [key];

/** `fresh` gives a name that the model does not have. */
export function historyLines(
  rows: readonly HistoryRow[],
  uncertain: UncertainSets,
  fresh: (wanted: string) => string,
): string[] {
  if (rows.length === 0) fail(undefined, "A history needs at least one row.");
  const stemOf = (key: string): string => key.split("[")[0];
  const [label, stray] = [...new Set(rows.flatMap(Object.keys))].filter(
    (key) => !uncertain.has(stemOf(key)) && key !== "weight",
  );
  if (stray !== undefined)
    fail(
      undefined,
      `The history has "${label}" and "${stray}", which are not uncertain. One may label the rows.`,
      didYouMean(label, uncertain.keys()) ??
        didYouMean(stray, uncertain.keys()) ??
        "Declare the uncertain parameters first.",
    );
  const cells = rows.map(
    (row) =>
      new Map(
        Object.entries(row).flatMap(([key, value]): Entry[] => {
          const [name, sets] = [stemOf(key), uncertain.get(stemOf(key))];
          if (sets === undefined) return key === label ? [] : [["", value]];
          const arity = sets.reduce((sum, members) => sum + (members[0]?.length ?? 1), 0);
          return entriesOf(name, value, sets, key === name ? [] : partsOf(key.slice(name.length + 1, -1), arity));
        }),
      ),
  );
  const labels = rows.map((row, k) => String(row[label] ?? k + 1));
  const isDistinct = new Set(labels).size === labels.length;
  const [set, index] = [fresh("history_rows"), fresh("row")];
  const columns = [...new Set(cells.flatMap((row) => [...row.keys()]))].map((target) => {
    const values = cells.map((row, k) =>
      Number.isFinite(row.get(target))
        ? row.get(target)
        : fail(
            undefined,
            `Row ${k + 1} of the history needs a number for ${target || "its weight"}, and has ${row.get(target) ?? "none"}.`,
          ),
    );
    const name = fresh("history_column");
    return { target, cell: `${name}[${index}]`, line: `param ${name}[${set}] = [${values.join(", ")}];` };
  });
  const weight = columns.find(({ target }) => target === "");
  return [
    `set ${set} = {${labels.map((text, k) => memberText(isDistinct ? text : `${text} (${k + 1})`)).join(", ")}};`,
    ...columns.map(({ line }) => line),
    `history (${index} in ${set})${weight ? ` weight ${weight.cell}` : ""} {`,
    ...columns.filter(({ target }) => target !== "").map(({ target, cell }) => `  ${target} = ${cell};`),
    "}",
  ];
}
