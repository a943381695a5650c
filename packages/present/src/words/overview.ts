/** The rows and columns of a solver file, for someone who must find their way in. */

import { plural } from "@irop/dsl";
import type { Overview } from "@irop/formats";
import { shown } from "./numbers.ts";
import type { TextTable } from "./tables.ts";

const MOST_GROUPS = 100;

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

export const overviewTables = ({ rows, columns }: Overview): TextTable[] => [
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
