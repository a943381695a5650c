/** The rows and columns of a solver file, for someone who must find their way in. */

import { listed, plural } from "@irop/dsl";
import type { Overview } from "@irop/formats";
import { shown } from "./numbers.ts";
import type { TextTable } from "./tables.ts";

const MOST_GROUPS = 100;
const MOST_TOUCHED = 3;

function groupTable<Group extends { readonly count: number }>(
  title: string,
  header: string[],
  groups: readonly Group[],
  cells: (group: Group) => string[],
): TextTable {
  const largest = new Set(groups.toSorted((a, b) => b.count - a.count).slice(0, MOST_GROUPS));
  const left = groups.length - largest.size;
  const note = left > 0 ? `… and ${plural(left, "smaller group")}` : undefined;
  return {
    title,
    rows: [["", ...header], ...groups.filter((group) => largest.has(group)).map(cells)],
    omitted: 0,
    note,
  };
}

const parameterTable = ({ parameters }: Overview): TextTable =>
  groupTable("Parameters", ["nonzeros", "typical", "touches"], parameters, ({ name, count, typical, touches }) => [
    name,
    String(count),
    shown(typical, 3),
    listed(touches, "and", MOST_TOUCHED),
  ]);

export const overviewTables = (overview: Overview): TextTable[] => [
  ...(overview.parameters.length > 0 ? [parameterTable(overview)] : []),
  ...groupTables(overview),
];

const groupTables = ({ rows, columns }: Overview): TextTable[] => [
  groupTable("Rows", ["count", "sense", "typical entry", "nonzero rhs", "typical rhs"], rows, (group) => [
    group.pattern,
    String(group.count),
    group.senses.join(" "),
    shown(group.coefficient, 3),
    String(group.nonzeroRhs),
    shown(group.rhs, 3),
  ]),
  groupTable("Columns", ["count", "kind", "typical cost", "typical upper bound"], columns, (group) => [
    group.pattern,
    String(group.count),
    group.kinds.join(" "),
    shown(group.cost, 3),
    shown(group.upper, 3),
  ]),
];
