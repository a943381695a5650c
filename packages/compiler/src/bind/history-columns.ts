/** Which column of a long table gives each subscript of its declaration. */

import { bareName, didYouMean, type Indexing, listed } from "@irop/dsl";
import { type Domain, partOf } from "@irop/model";
import type { Table } from "./tables.ts";

/** The distinct texts of a column in the order in which they come, and for each row the number of its own. */
export interface Coded {
  readonly texts: readonly string[];
  readonly codes: Int32Array;
}

export interface Column extends Coded {
  readonly place: number;
  readonly heading: string;
}

export interface Subscript {
  /** Such as `subscript 2 (HOURS) of "calls"`. */
  readonly description: string;
  /** Of its index and of its set, where they have one. */
  readonly names: readonly string[];
  readonly members: ReadonlySet<string>;
}

export function coded(rows: number, textAt: (row: number) => string): Coded {
  const [known, codes] = [new Map<string, number>(), new Int32Array(rows)];
  for (let row = 0; row < rows; row += 1) {
    const text = textAt(row);
    if (!known.has(text)) known.set(text, known.size);
    codes[row] = known.get(text) as number;
  }
  return { texts: [...known.keys()], codes };
}

export function subscriptsOf(name: string, domain: Domain, { indices }: Indexing): Subscript[] {
  // A declaration with a condition has one set of tuples for all its indices.
  const parts = domain.flatMap((set) => Array.from({ length: set.arity }, (_, part) => ({ set, part })));
  const written = indices.flatMap(({ names, set }, k) => {
    const isTuple = indices.length === domain.length && domain[k].arity > 1;
    if (isTuple) return Array.from({ length: domain[k].arity }, (_, part) => names.slice(part, part + 1));
    return names.length > 1 ? names.map((index) => [index]) : [[...names, bareName(set) ?? []].flat()];
  });
  return parts.map(({ set, part }, k) => {
    const names = written.length === parts.length ? written[k].map(({ text }) => text) : [];
    return {
      description: `subscript ${k + 1}${names.length > 0 ? ` (${names.join(" in ")})` : ""} of "${name}"`,
      names,
      members: new Set(Array.from({ length: set.size }, (_, position) => String(partOf(set, position, part)))),
    };
  });
}

const lettersOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{M}\p{N}]+/gu, "");
const pluralsOf = (word: string): string[] =>
  word.length < 2 ? [] : [`${word}s`, `${word}es`, word.replace(/y$/, "ies")];

/** An initial says too little: w may stand for a warehouse or a week. */
const SHORTEST_PREFIX = 3;

/** 2 for the same word or its plural; 1 where one starts with the other, as "hour of day" does with HOURS; else 0. */
function likeness({ heading }: Column, { names }: Subscript): number {
  const toName = (name: string): number => {
    const [short, long] = [lettersOf(heading), lettersOf(name)].sort((a, b) => a.length - b.length);
    if (short === long || pluralsOf(short).includes(long)) return 2;
    return Number(short.length >= SHORTEST_PREFIX && long.startsWith(short.replace(/s$/, "")));
  };
  return Math.max(0, ...names.map(toName));
}

/** A program that holds a column as decimals writes the member 8 as 8.0. */
export const memberFor = (text: string, { members }: Subscript): string | undefined =>
  [text, text.replace(/(?<=^-?\d+)\.00?$/, "")].find((spelling) => members.has(spelling));

const memberShare = ({ texts }: Column, subscript: Subscript): number =>
  texts.filter((text) => memberFor(text, subscript) !== undefined).length / texts.length;

export function refuseStray(table: Table, column: Column, subscript: Subscript): never {
  const { members, description } = subscript;
  const code = column.texts.findIndex((text) => memberFor(text, subscript) === undefined);
  const [text, row] = [column.texts[code], column.codes.indexOf(code)];
  if (text === "")
    return table.fail(
      row,
      column.place,
      `The cell in column "${column.heading}" is empty, and ${description} is needed.`,
    );
  return table.fail(
    row,
    column.place,
    `"${text.slice(0, 60)}" in column "${column.heading}" cannot be ${description}.`,
    didYouMean(text, [...members]) ?? "Remove the row, or add the member to the set.",
  );
}

function refuseUnserved(table: Table, free: readonly Column[], subscript: Subscript): never {
  const fit = (column: Column): number => likeness(column, subscript) + memberShare(column, subscript);
  const [nearest] = free.toSorted((a, b) => fit(b) - fit(a));
  if (nearest && fit(nearest) > 0) refuseStray(table, nearest, subscript);
  const examples = listed([...subscript.members].slice(0, 3).map((member) => `"${member}"`));
  return table.fail(
    -1,
    0,
    `The table has no column for ${subscript.description}.`,
    `A long table needs one, with members such as ${examples}.`,
  );
}

function refuseChoice(table: Table, fitting: readonly Column[], { description, names }: Subscript): never {
  return table.fail(
    -1,
    fitting[1].place,
    `Columns ${listed(fitting.map(({ heading }) => `"${heading}"`))} could each give ${description}.`,
    names.length > 0
      ? `Head the right one ${listed(
          names.map((name) => `"${name}"`),
          "or",
        )}. Subscripts over one set need named indices, as in [i in N, j in N].`
      : 'Give its index a name in the model, as in "[t in 1..24]", and head the right column with that.',
  );
}

/** A column serves a subscript if all its cells are members. Headings decide only where that leaves a choice. */
export function columnsFor(table: Table, columns: readonly Column[], subscripts: readonly Subscript[]): Column[] {
  const serving = new Map(subscripts.map((one) => [one, columns.filter((column) => memberShare(column, one) === 1)]));
  const chosen = new Map<Subscript, Column>();
  const isFree = (column: Column): boolean => ![...chosen.values()].includes(column);
  const fitting = (subscript: Subscript): Column[] => (serving.get(subscript) as Column[]).filter(isFree);
  while (chosen.size < subscripts.length) {
    const open = subscripts.filter((one) => !chosen.has(one)).sort((a, b) => fitting(a).length - fitting(b).length);
    const isNamedFor = (column: Column, subscript: Subscript): boolean => {
      const rivals = [
        ...fitting(subscript).flatMap((other) => (other === column ? [] : likeness(other, subscript))),
        ...open.flatMap((other) =>
          other !== subscript && fitting(other).includes(column) ? likeness(column, other) : [],
        ),
      ];
      return likeness(column, subscript) > Math.max(0, ...rivals);
    };
    const [first] = open;
    if (fitting(first).length === 0) refuseUnserved(table, columns.filter(isFree), first);
    const [forced, named] = [
      open.filter((one) => fitting(one).length === 1),
      open.flatMap((one) =>
        fitting(one).flatMap((column) => (isNamedFor(column, one) ? [[one, column] as const] : [])),
      ),
    ];
    const [subscript, column] =
      named.find(([one]) => forced.length === 0 || forced.includes(one)) ??
      (forced.length > 0 ? [first, fitting(first)[0]] : refuseChoice(table, fitting(first), first));
    chosen.set(subscript, column);
  }
  return subscripts.map((subscript) => chosen.get(subscript) as Column);
}

/** A column that is headed for a subscript and holds some of its members, but lost it to another by a stray cell. */
export function passedOver(
  others: readonly Column[],
  subscripts: readonly Subscript[],
  chosen: readonly Column[],
): { column: Column; subscript: Subscript; taken: Column } | undefined {
  for (const [k, subscript] of subscripts.entries()) {
    const column = others.find(
      (other) =>
        likeness(other, subscript) > likeness(chosen[k], subscript) && ![0, 1].includes(memberShare(other, subscript)),
    );
    if (column) return { column, subscript, taken: chosen[k] };
  }
  return undefined;
}
