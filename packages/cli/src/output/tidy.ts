/** The solution as tidy tables: a file for each declaration, with a column for each index. */

import { join } from "node:path";
import { byStem } from "@irop/formats";
import { domainArity, domainSize, entryName, type Member, type Model, type Reported, subscriptsAt } from "@irop/model";
import type { Result, Values } from "@irop/runtime";
import { csvLines } from "./csv.ts";

interface Tidy {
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

const declared = ({ name, domain, indexNames = [] }: Omit<Reported, "bodies">, columns: Tidy["columns"]): Tidy => ({
  name,
  indexNames: indexNames.length === domainArity(domain) ? indexNames : [],
  entries: Array.from({ length: domainSize(domain) }, (_, k) => [entryName(name, domain, k), subscriptsAt(domain, k)]),
  columns,
});

/** The columns of a solver file carry their indices in their names. */
function listedTables(names: readonly string[], columns: Tidy["columns"]): Tidy[] {
  const subscriptsOf = (rest: string): string[] =>
    rest === "" ? [] : (/^[[({](.*)[\])}]_?$/.exec(rest)?.[1].split(",") ?? rest.replace(/^[_.#]/, "").split("_"));
  return [...byStem(names)].map(([name, members]) => ({
    name,
    indexNames: [],
    entries: members.map((k) => [names[k], subscriptsOf(names[k].slice(name.length))]),
    columns,
  }));
}

function tablesFor({ variables, reported = [] }: Model): Tidy[] {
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

function tidyCsv({ indexNames, entries, columns }: Tidy, result: Result): string {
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
  return csvLines([[...headings, ...known.map(([title]) => title)], ...rows]);
}

const rulesCsv = ({ rules = {} }: Result): string =>
  csvLines([
    ["variable", "follows", "coefficient"],
    ...Object.entries(rules).flatMap(([name, { constant, slopes }]) => [
      [name, "", constant],
      ...Object.entries(slopes).map((slope) => [name, ...slope]),
    ]),
  ]);

/** On Windows these are devices, whatever their extension. */
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)$/i;

/** By path, the text of each file. No name can leave the folder, or meet another on a file system that ignores case. */
export function tidyFiles(folder: string, model: Model): Map<string, (result: Result) => string> {
  const taken = new Map<string, number>();
  const pathOf = (name: string): string => {
    const plain = name.replace(/[^\p{L}\p{N}_]/gu, "_").slice(0, 100);
    const safe = process.platform === "win32" && WINDOWS_DEVICE.test(plain) ? `${plain}_` : plain;
    const count = (taken.get(safe.toLowerCase()) ?? 0) + 1;
    taken.set(safe.toLowerCase(), count);
    return join(folder, `${safe}${count > 1 ? `-${count}` : ""}.csv`);
  };
  const files = new Map(
    tablesFor(model).map((table) => [pathOf(table.name), (result: Result) => tidyCsv(table, result)]),
  );
  return model.follows?.size ? files.set(pathOf("rules"), rulesCsv) : files;
}
