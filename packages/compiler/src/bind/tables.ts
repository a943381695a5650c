/** Binds the rows of a table to a set or a param. Reading the file is the caller's work. */
import { didYouMean, type Expression, plural, type Span } from "@irop/dsl";
import {
  type Domain,
  domainArity,
  domainSize,
  type IndexSet,
  type Member,
  partOf,
  positionInDomain,
  SetBuilder,
  subscripted,
  suggestMember,
} from "@irop/model";
import { compileMember } from "./data.ts";
import { store } from "./given-data.ts";
import { type Param, quoted, type Scope } from "./scope.ts";
import { type Figures, summaryInWords, summaryRows } from "./summary-rows.ts";

export interface Table {
  /** The columns that were asked for, in that order, and then any others that were wanted, the optional ones under their names. */
  readonly columns: readonly string[];
  /** For a view of another table: the column of the file from which one of its own is taken. */
  heading?(column: number): string;
  readonly rows: number;
  /** The row as the user's editor numbers it. */
  line(row: number): number;
  /** Trimmed; empty for an empty cell. */
  text(row: number, column: number): string;
  /** As `text`, but a formula with no stored value is empty, and no error. */
  label(row: number, column: number): string;
  /** Fails, naming the cell, when it is no number or an ambiguous one. */
  number(row: number, column: number): number;
  /** Row −1 is the header. */
  fail(row: number, column: number, message: string, hint?: string): never;
  warn(row: number, message: string, column?: number): void;
  /** Set where it has a column for one of the `declarations`, which then comes first, in place of those that were asked for. */
  readonly isLong?: boolean;
}

export interface TableRequest {
  /** The columns that the table must have. */
  readonly columns: readonly string[];
  /** If set, all other columns are wanted too, and these are the names that they may have. */
  readonly optional?: readonly string[];
  /** A history's headings may differ from the names in their punctuation. */
  readonly isHistory?: boolean;
  /** A history with none of the columns may be a long table, with a column for one of these. */
  readonly declarations?: readonly string[];
}

export type TableReader = (file: string, request: TableRequest, span: Span | undefined) => Promise<Table>;

export interface TableCall {
  readonly operands: readonly Expression[];
  readonly span: Span;
  readonly scope: Scope;
  readonly readTable: TableReader;
}

function open({ operands, span, scope, readTable }: TableCall, optional?: readonly string[]): Promise<Table> {
  const [file, ...columns] = operands.map((operand) => String(compileMember(operand, scope)()));
  return readTable(file, { columns, optional }, span);
}

/** A key that is written as an integer is one, so that t − 1 works on it; "007" stays text. */
const asMember = (text: string): Member => (/^(0|-?[1-9]\d{0,14})$/.test(text) ? Number(text) : text);

function keyAt(table: Table, row: number, count: number): Member[] {
  return table.columns.slice(0, count).map((name, column) => {
    const text = table.text(row, column);
    if (text === "") table.fail(row, column, `The cell in column "${name}" is empty, and a key is needed.`);
    return asMember(text);
  });
}

const keyInWords = (table: Table, key: readonly Member[]): string =>
  `${key.map(quoted).join(", ")} in column "${table.columns.slice(0, key.length).join('", "')}"`;

function refuseKey(table: Table, row: number, key: readonly Member[], name: string, domain: Domain): never {
  return table.fail(
    row,
    0,
    `${keyInWords(table, key)} is not in the index set of "${name}".`,
    suggestMember(domain, key),
  );
}

/** The distinct keys, so that one column of a table with two keys can give a set. The first columns pick one of an indexed set. */
export async function setsFromTable(name: string, domain: Domain, call: TableCall): Promise<IndexSet[]> {
  const table = await open(call);
  const arity = domainArity(domain);
  const builders = Array.from({ length: domainSize(domain) }, () => new SetBuilder(table.columns.length - arity));
  call.scope.meter.admit("members", table.rows, call.span, "This set");
  for (let row = 0; row < table.rows; row += 1) {
    const key = keyAt(table, row, table.columns.length);
    const builder = builders[positionInDomain(domain, key)] ?? refuseKey(table, row, key.slice(0, arity), name, domain);
    builder.add(key.slice(arity));
  }
  return builders.map((builder) => builder.build());
}

export interface Filling {
  readonly hasDefault: boolean;
  /** Set when the values are members of a set. */
  readonly memberFault?: (position: number, member: Member) => [message: string, hint?: string] | undefined;
}

/** A set that is read from the same table takes a row of totals for a member. */
function warnOfSummary(
  table: Table,
  keys: number,
  columns: readonly number[],
  isRead: (row: number, column: number) => boolean,
): void {
  const figures: Figures = {
    rows: table.rows,
    columns: columns.length,
    label: (row) => Array.from({ length: keys }, (_, column) => table.text(row, column)).join(" "),
    value: (row, k) => (isRead(row, columns[k]) ? table.number(row, columns[k]) : Number.NaN),
  };
  const summary = summaryRows(figures).find(({ isCertain }) => isCertain);
  if (summary)
    table.warn(summary.row, `${summaryInWords(summary, figures)} It is read as a member: remove it if it is none.`);
}

function requireHeadings(table: Table, keys: number, members: ReadonlySet<string>, name: string): void {
  const headings = new Set(table.columns.slice(keys));
  const missing = [...members].find((member) => !headings.has(member));
  if (missing !== undefined)
    table.fail(
      -1,
      0,
      `The table has no column "${missing}", and its headers give the last index of "${name}".`,
      didYouMean(missing, table.columns) ?? 'Add it, or add ", default 0" to the param.',
    );
}

/** From one column of values; or from a wide table, whose headers give the last index. */
export async function fillFromTable(
  name: string,
  param: Param,
  call: TableCall,
  { hasDefault, memberFault }: Filling,
): Promise<void> {
  const { domain } = param;
  const [arity, named] = [domainArity(domain), call.operands.length - 1];
  const isWide = named === arity - 1 && domainSize(domain) > 0;
  if (!isWide && named !== arity + 1 && domainSize(domain) > 0)
    call.scope.fail(call.span, `Here table needs the file, ${plural(arity, "key column")} and the value column.`);
  const keys = isWide ? named : named - 1;
  const last = domain[domain.length - 1];
  const members = new Set(
    isWide ? Array.from({ length: last.size }, (_, k) => String(partOf(last, k, last.arity - 1))) : [],
  );
  const table = await open(call, isWide ? [...members] : undefined);
  const columns = [...table.columns.keys()]
    .slice(keys)
    .filter((column) => !isWide || members.has(table.columns[column]));
  if (!hasDefault || columns.length === 0) requireHeadings(table, keys, members, name);
  const firstRow = new Int32Array(param.numbers.length).fill(-1);
  const fill = (row: number, column: number, key: Member[], subscripts: Member[], position: number): void => {
    if (firstRow[position] >= 0) {
      const subject =
        key.length === 0
          ? `"${name}" ${isWide ? "takes one row" : "has no index"}, and its value`
          : `The key ${keyInWords(table, key)}`;
      table.fail(row, 0, `${subject} is repeated: it first stands in row ${table.line(firstRow[position])}.`);
    }
    firstRow[position] = row;
    const text = table.text(row, column);
    if (text === "" && !hasDefault) {
      const message = `The cell in column "${table.columns[column]}" is empty, so ${subscripted(name, subscripts)} has no value.`;
      table.fail(row, column, message, 'Fill it in, or add ", default 0" to the param.');
    }
    const fault = text === "" ? undefined : memberFault?.(position, asMember(text));
    if (fault) table.fail(row, column, ...fault);
    if (text !== "") store(param, position, memberFault ? asMember(text) : table.number(row, column));
  };
  for (let row = 0; row < table.rows; row += 1) {
    const key = keyAt(table, row, keys);
    let isKnown = false;
    for (const column of columns) {
      const subscripts = isWide ? [...key, table.columns[column]] : key;
      const position = positionInDomain(domain, subscripts);
      if (position >= 0) fill(row, column, key, subscripts, position);
      isKnown ||= position >= 0;
    }
    if (!isKnown) refuseKey(table, row, key, name, domain);
  }
  // A wide table may hold anything where the index set has no entry, such as a dash on its diagonal.
  const isRead = (row: number, column: number): boolean =>
    (!isWide || positionInDomain(domain, [...keyAt(table, row, keys), table.columns[column]]) >= 0) &&
    table.text(row, column) !== "";
  if (keys > 0 && !memberFault) warnOfSummary(table, keys, columns, isRead);
}
