/** A long table has a row for each entry of a declaration in each scenario. It is read as the wide table that it stands for. */

import type { Draft } from "@irop/draft";
import { type Indexing, listed, plural } from "@irop/dsl";
import { type Family, familyOf, nameOf, positionInDomain, subscripted } from "@irop/model";
import {
  type Coded,
  type Column,
  coded,
  columnsFor,
  memberFor,
  passedOver,
  refuseStray,
  subscriptsOf,
} from "./history-columns.ts";
import type { Table } from "./tables.ts";

export const WEIGHT = /^weights?$/i;
export const LIKE_WEIGHT = /^(weight|prob|likelihood|frequenc)/i;

type Declared = Family & { readonly kind: "declared" };

/** The scenario of each row, by the columns that label it. */
interface Labelling extends Coded {
  readonly columns: readonly Column[];
}

const headingsOf = (columns: readonly Column[]): string => listed(columns.map(({ heading }) => `"${heading}"`));

function declarationOf(table: Table, { variables, coordinates }: Draft): Declared {
  const [name] = table.columns;
  const declared = variables.families.filter(
    (one): one is Declared => one.kind === "declared" && one.role === "uncertain",
  );
  const family = declared.find((one) => one.name === name) as Declared;
  const other =
    coordinates.find((index) => familyOf(variables, index) !== family) ??
    declared.find((one) => one !== family && one.size > 0 && table.columns.includes(one.name))?.first;
  if (other !== undefined)
    table.fail(
      -1,
      0,
      `Column "${name}" makes this a long table, which gives only one declaration, but the model also has ${nameOf(variables, other)}.`,
      `Give each uncertain parameter a column of its own. Or read each declaration into a param with table(…), and write: history (w in PAST) { … }`,
    );
  return family;
}

/** The position in the declaration of each row's entry. */
function positionsOf(table: Table, { name, domain }: Declared, keys: readonly Column[]): Int32Array {
  return new Int32Array(table.rows).map((_, row) => {
    const subscripts = keys.map(({ texts, codes }) => texts[codes[row]]);
    const position = positionInDomain(domain, subscripts);
    if (position < 0)
      table.fail(row, keys[0].place, `The model has no ${subscripted(name, subscripts)}.`, "Remove the row.");
    return position;
  });
}

/** Of one column, or of the first few together, such as a year and a week: those that leave the fewest entries repeated or missing. */
function labellingOf(table: Table, columns: readonly Column[], positions: Int32Array, size: number): Labelling {
  if (columns.length === 0)
    table.fail(-1, 0, "The table has no column that labels the scenario.", 'A long table needs one, such as "week".');
  if (columns.length === 1) return { ...columns[0], columns };
  const entries = new Set(positions).size;
  const faultsOf = ({ texts, codes }: Coded): number => {
    const given = new Set(Array.from(codes, (code, row) => code * size + positions[row])).size;
    return table.rows - given + (texts.length * entries - given);
  };
  const candidates: Labelling[] = columns.map((column) => ({ ...column, columns: [column] }));
  const faults = candidates.map(faultsOf);
  for (let count = 2; count <= columns.length && !faults.includes(0); count += 1) {
    const first = columns.slice(0, count);
    const together = coded(table.rows, (row) => first.map(({ texts, codes }) => texts[codes[row]]).join(" "));
    candidates.push({ ...together, columns: first });
    faults.push(faultsOf(together));
  }
  const best = candidates[faults.indexOf(Math.min(...faults))];
  const rival = candidates.find(
    ({ codes }, k) => faults[k] === 0 && codes.some((code, row) => code !== best.codes[row]),
  );
  if (rival)
    table.fail(
      -1,
      rival.columns[0].place,
      `Columns ${headingsOf([...best.columns, ...rival.columns])} could each label the scenario, and they group the rows differently.`,
      "Remove one.",
    );
  return best;
}

/** The row of each entry in each scenario. */
class Rows {
  private readonly byKey = new Map<number, number>();
  readonly firsts: number[] = [];
  /** The first row that gives an entry again. */
  readonly repeated: number | undefined;

  constructor(
    { codes }: Coded,
    positions: Int32Array,
    private readonly size: number,
  ) {
    for (const [row, scenario] of codes.entries()) {
      this.firsts[scenario] ??= row;
      if (this.of(scenario, positions[row]) === undefined) this.byKey.set(scenario * size + positions[row], row);
      else this.repeated ??= row;
    }
  }

  of(scenario: number, position: number): number | undefined {
    return this.byKey.get(scenario * this.size + position);
  }
}

function refuseUnlabelled(table: Table, { columns }: Labelling): void {
  for (const { texts, codes, place, heading } of columns)
    if (texts.includes(""))
      table.fail(
        codes.indexOf(texts.indexOf("")),
        place,
        `The cell in column "${heading}" is empty, so the row is in no scenario.`,
        "Label every row of a long table.",
      );
}

function refuseUnequalWeights(table: Table, { place, codes }: Column, labelling: Labelling, { firsts }: Rows): void {
  for (const [row, scenario] of labelling.codes.entries()) {
    const first = firsts[scenario];
    const isRestated = codes[row] !== codes[first] && table.text(row, place) !== "";
    if (isRestated && table.number(row, place) !== table.number(first, place))
      table.fail(
        row,
        place,
        `"${labelling.texts[scenario]}" has another weight in row ${table.line(first)}.`,
        "A scenario has one weight.",
      );
  }
}

/** The first entry that is repeated, or else the first that is missing. */
function entryFault(
  table: Table,
  { variables, coordinates }: Draft,
  { first }: Declared,
  { labelling, positions, rows }: { labelling: Labelling; positions: Int32Array; rows: Rows },
): Parameters<Table["fail"]> | undefined {
  const { place } = labelling.columns[0];
  const inWords = (scenario: number): string =>
    `"${labelling.texts[scenario].slice(0, 60)}" in column ${headingsOf(labelling.columns)}`;
  if (rows.repeated !== undefined) {
    const [scenario, position] = [labelling.codes[rows.repeated], positions[rows.repeated]];
    const message = `${nameOf(variables, first + position)} is repeated for ${inWords(scenario)}: it first stands in row ${table.line(rows.of(scenario, position) as number)}.`;
    return [rows.repeated, place, message, "Values are never added up. Keep one row."];
  }
  for (const [scenario, row] of rows.firsts.entries()) {
    const [missing, ...more] = coordinates.filter((index) => rows.of(scenario, index - first) === undefined);
    if (missing === undefined) continue;
    const message = `${inWords(scenario)} starts here, and has no row for ${nameOf(variables, missing)}${more.length > 0 ? ` or for ${plural(more.length, "other entry", "other entries")}` : ""}.`;
    return [row, place, message, "Add what is missing, even if it is 0, or remove that scenario."];
  }
  return undefined;
}

/**
 * The first column of the table is named for the declaration. The wide table has a column for each coordinate, then one of
 * labels, then any of weights, and one for each entry that is held certain.
 */
export function widened(table: Table, draft: Draft, indexing: Indexing): { table: Table; warnings: string[] } {
  const family = declarationOf(table, draft);
  const subscripts = subscriptsOf(family.name, family.domain, indexing);
  const columns = table.columns
    .map((heading, place) => ({ heading, place }))
    .slice(1)
    .map(({ heading, place }): Column => ({ heading, place, ...coded(table.rows, (row) => table.label(row, place)) }));
  const isNamedIndex = ({ heading }: Column): boolean =>
    subscripts.some(({ names }) => names.some((name) => WEIGHT.test(name) && WEIGHT.test(heading)));
  const weight = columns.find((column) => WEIGHT.test(column.heading) && !isNamedIndex(column));
  const keys = columnsFor(
    table,
    columns.filter((column) => column !== weight),
    subscripts,
  );
  const others = columns.filter((column) => column !== weight && !keys.includes(column));
  const positions = positionsOf(
    table,
    family,
    keys.map((key, k) => ({ ...key, texts: key.texts.map((text) => memberFor(text, subscripts[k]) as string) })),
  );
  const weightLike = others.filter(({ heading }) => LIKE_WEIGHT.test(heading) && others.length > 1).slice(0, 1);
  const labelling = labellingOf(
    table,
    others.filter((column) => !weightLike.includes(column)),
    positions,
    family.size,
  );
  const rows = new Rows(labelling, positions, family.size);
  const [fault, doubt] = [
    entryFault(table, draft, family, { labelling, positions, rows }),
    passedOver(others, subscripts, keys),
  ];
  if (fault && doubt) refuseStray(table, doubt.column, doubt.subscript);
  refuseUnlabelled(table, labelling);
  if (fault) table.fail(...fault);
  if (weight) refuseUnequalWeights(table, weight, labelling, rows);
  const warnings = [
    doubt &&
      `column "${doubt.taken.heading}" gives ${doubt.subscript.description}, since not all of column "${doubt.column.heading}" can.`,
    labelling.columns.length > 1 && `columns ${headingsOf(labelling.columns)} together label the scenarios.`,
  ];
  return {
    table: wideView(table, draft, family, labelling, rows, [...(weight ? [weight] : []), ...weightLike]),
    warnings: warnings.filter((warning) => typeof warning === "string"),
  };
}

function wideView(
  table: Table,
  { variables, coordinates }: Draft,
  { first, size }: Declared,
  labelling: Labelling,
  rows: Rows,
  weights: readonly Column[],
): Table {
  const moving = new Set(coordinates);
  const entry = (index: number) => ({ heading: nameOf(variables, index), place: 0, position: index - first });
  const certain = Array.from({ length: size }, (_, k) => first + k).filter((index) => !moving.has(index));
  const columns: { heading: string; place: number; position?: number }[] = [
    ...coordinates.map(entry),
    labelling.columns[labelling.columns.length - 1],
    ...weights,
    ...certain.map(entry),
  ];
  const rowOf = (scenario: number, column: number): number | undefined => {
    const { position } = columns[column];
    return position === undefined ? rows.firsts[scenario] : rows.of(scenario, position);
  };
  const text = (scenario: number, column: number): string => {
    const row = rowOf(scenario, column);
    if (column === coordinates.length) return labelling.texts[scenario];
    return row === undefined ? "" : table.text(row, columns[column].place);
  };
  return {
    columns: columns.map(({ heading }) => heading),
    heading: (column) => table.columns[columns[column].place],
    rows: rows.firsts.length,
    line: (scenario) => table.line(rows.firsts[scenario]),
    text,
    label: text,
    number: (scenario, column) => table.number(rowOf(scenario, column) as number, columns[column].place),
    fail: (scenario, column, ...words) => table.fail(rowOf(scenario, column) ?? -1, columns[column].place, ...words),
    warn: (scenario, message, column = coordinates.length) => table.warn(rowOf(scenario, column) as number, message),
  };
}
