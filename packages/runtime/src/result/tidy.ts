/** The solution as tidy tables: one for each declaration, with a column for each index. */

import { fail } from "@irop/dsl";
import { byStem } from "@irop/formats";
import {
  domainArity,
  domainSize,
  entryName,
  type IndexSet,
  type Member,
  type Model,
  memberOf,
  type Reported,
  SetBuilder,
  subscriptsAt,
} from "@irop/model";
import { isObject } from "../input/schema.ts";
import type { Result, Values } from "./result.ts";

type Declared = Omit<Reported, "bodies">;
type Cell = Member | null | undefined;

export interface Tidy {
  readonly name: string;
  readonly indexNames: readonly string[];
  readonly entries: readonly (readonly [name: string, subscripts: readonly Member[]])[];
  /** The title of each column of values, and where they are in a result. */
  readonly columns: Record<string, (result: Result) => Values<number | null> | undefined>;
}

const COLUMNS: Record<string, Tidy["columns"]> = {
  var: { value: ({ x }) => x, "nominal plan": ({ nominalPlan }) => nominalPlan?.x },
  design: { value: ({ design }) => design },
  recourse: { "critical scenario": ({ recourse }) => recourse?.values, "nominal scenario": ({ reported }) => reported },
  let: { "nominal scenario": ({ reported }) => reported },
};

const declared = ({ name, domain, indexNames = [] }: Declared, columns: Tidy["columns"]): Tidy => ({
  name,
  indexNames: indexNames.length === domainArity(domain) ? indexNames : [],
  entries: Array.from({ length: domainSize(domain) }, (_, k) => [entryName(name, domain, k), subscriptsAt(domain, k)]),
  columns,
});

const memberIn = (text: string): Member =>
  String(Number(text)) === text && Number.isFinite(Number(text)) ? Number(text) : text;

/** The columns of a solver file carry their indices in their names. */
function listedTables(names: readonly string[], columns: Tidy["columns"]): Tidy[] {
  const subscriptsOf = (rest: string): string[] =>
    rest === "" ? [] : (/^[[({](.*)[\])}]_?$/.exec(rest)?.[1].split(",") ?? rest.replace(/^[_.#]/, "").split("_"));
  return [...byStem(names)].map(([name, members]) => ({
    name,
    indexNames: [],
    entries: members.map((k) => [names[k], subscriptsOf(names[k].slice(name.length)).map(memberIn)]),
    columns,
  }));
}

export function tidyTablesOf({ variables, reported = [] }: Model): Tidy[] {
  const families = variables.families.filter(({ role }) => role in COLUMNS);
  const ofFamilies = families.flatMap((family) =>
    family.kind === "declared" ? [declared(family, COLUMNS[family.role])] : [],
  );
  const namesWith = (role: string): string[] =>
    families.flatMap((family) => (family.kind === "listed" && family.role === role ? family.names : []));
  const lets = reported
    .filter(({ name }) => !ofFamilies.some((table) => table.name === name))
    .map((one) => declared(one, COLUMNS.let));
  return [
    ...ofFamilies,
    ...["var", "recourse"].flatMap((role) => listedTables(namesWith(role), COLUMNS[role])),
    ...lets,
  ];
}

export function tidyRows(
  { indexNames, entries, columns }: Tidy,
  result: Result,
): { headings: string[]; rows: Cell[][] } {
  const arity = entries.reduce((most, [, subscripts]) => Math.max(most, subscripts.length), 0);
  const headings = Array.from({ length: arity }, (_, k) =>
    indexNames[k] && indexNames.indexOf(indexNames[k]) === k && !Object.hasOwn(columns, indexNames[k])
      ? indexNames[k]
      : `${indexNames[k] || "index"}${k + 1}`,
  );
  const known = Object.entries(columns).flatMap(([title, read]): [string, Values<number | null>][] => {
    const values = read(result);
    return values && Object.hasOwn(values, entries[0]?.[0]) ? [[title, values]] : [];
  });
  const rows = entries.map(([name, subscripts]) => [
    ...headings.map((_, k) => subscripts[k]),
    ...known.map(([, values]) => values[name]),
  ]);
  return { headings: [...headings, ...known.map(([title]) => title)], rows };
}

export const RULE_HEADINGS = ["variable", "follows", "coefficient"];

export const ruleRows = ({ rules = {} }: Result): Cell[][] =>
  Object.entries(rules).flatMap(([name, { constant, slopes }]) => [
    [name, "", constant],
    ...Object.entries(slopes).map((slope) => [name, ...slope]),
  ]);

const membersOf = (set: IndexSet): Member[][] => Array.from({ length: set.size }, (_, k) => memberOf(set, k));

/** What a result must hold for its tables to be made with no model. */
export function indicesOf({ variables, reported = [] }: Model): Result["indices"] {
  const families = variables.families.flatMap((family) =>
    family.kind === "declared" && family.role in COLUMNS ? [family] : [],
  );
  const isPlain = (part: Member): boolean =>
    typeof part === "number" || (!part.includes(",") && memberIn(part) === part);
  const entries = [...families, ...reported].map(({ name, domain, indexNames = [] }: Declared) => {
    const headings = indexNames.length === domainArity(domain) ? [...indexNames] : [];
    const isTold = domain.every((set) => set.kind === "range" || set.parts.every(isPlain));
    return [name, isTold ? { headings } : { headings, sets: domain.map(membersOf) }];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function tablesIn(values: Values<unknown> | undefined, columns: Tidy["columns"], { indices = {} }: Result): Tidy[] {
  const groups = new Map<string, string[]>();
  const others: string[] = [];
  for (const name of Object.keys(values ?? {})) {
    const [stem] = name.split("[");
    if (!Object.hasOwn(indices, stem)) others.push(name);
    else if (!groups.get(stem)?.push(name)) groups.set(stem, [name]);
  }
  const declaredOnes = [...groups].map(([name, names]): Tidy => {
    const { headings, sets } = indices[name];
    const domain = sets?.map((members) => {
      const set = new SetBuilder(members[0].length);
      for (const member of members) set.add(member);
      return set.build();
    });
    const entries = names.map(
      (entry) =>
        [
          entry,
          entry === name
            ? []
            : entry
                .slice(name.length + 1, -1)
                .split(",")
                .map(memberIn),
        ] as const,
    );
    return domain
      ? declared({ name, domain, indexNames: headings }, columns)
      : { name, indexNames: headings, entries, columns };
  });
  return [...declaredOnes, ...listedTables(others, columns)];
}

/** What `--tables` writes: a list of rows for each name, with its subscripts as data. */
export function tables(result: Result): Record<string, Record<string, string | number | null>[]> {
  if (!isObject(result?.x)) fail(undefined, 'tables takes a result, which has its decisions under "x".');
  const all = [
    ...tablesIn(result.x, COLUMNS.var, result),
    ...tablesIn(result.design, COLUMNS.design, result),
    ...tablesIn(result.recourse?.values, COLUMNS.recourse, result),
    ...tablesIn(result.reported, COLUMNS.let, result),
  ].map((table) => ({ name: table.name, ...tidyRows(table, result) }));
  if (result.rules)
    all.push({
      name: all.some(({ name }) => name === "rules") ? "rules-2" : "rules",
      headings: RULE_HEADINGS,
      rows: ruleRows(result),
    });
  return Object.fromEntries(
    all
      .filter(({ name }, k) => all.findIndex((other) => other.name === name) === k)
      .map(({ name, headings, rows }) => [
        name,
        rows.map((row) => Object.fromEntries(headings.map((heading, k) => [heading, row[k] ?? null]))),
      ]),
  );
}
