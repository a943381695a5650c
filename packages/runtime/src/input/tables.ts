/** Gives the compiler its tables: finds the file, the header, the columns and the rows. */

import type { Table, TableReader, TableRequest } from "@irop/compiler";
import { IropError } from "@irop/dsl";
import type { Folder } from "../host/host.ts";
import { type Reading, readBytes, startsWith, unzipped } from "./files/bytes.ts";
import { columnReader } from "./grids/column-numbers.ts";
import { textGrids } from "./grids/csv.ts";
import { type Cell, cleaned, type Grid, isFilled, isNumber, type Row } from "./grids/grid.ts";
import { type GridSource, type Header, longRequest } from "./grids/header.ts";
import type { DecimalMark } from "./grids/numbers.ts";

export interface TableOptions extends Reading {
  /** That of the files which the model names, and that of those which the caller does. */
  readonly folder: Folder;
  readonly callersFolder: Folder;
  readonly decimal?: DecimalMark;
}

const TOTAL = /^(grand )?(totals?|sum|summe|gesamt|somme):?$/i;
/** Nobody leaves so many empty rows inside a table. */
const WIDEST_GAP = 100;

/** A first row with a word, or nothing, wherever the next has a number. */
function unitIn([first, second]: readonly (Row | undefined)[]): string | undefined {
  const above = second?.flatMap((cell, k) => (isNumber(cell) ? [cleaned(first?.[k])] : [])) ?? [];
  const isGap = (text: string): boolean => /^(n\/?a|nan|null|none|#.*|\?+|tbd)$/i.test(text);
  return above.some((text) => isNumber(text) || isGap(text))
    ? undefined
    : above.find((text) => /[\p{L}\p{Sc}%]/u.test(text) && !/^\d/.test(text));
}

interface Found {
  readonly file: string;
  readonly grid: Grid;
  readonly header: Header;
}

function failAt({ file, grid }: Found, row: number, cell: number, message: string, hint?: string): never {
  const line = grid.line(row);
  throw new IropError([
    { file, line, column: cell + 1, message: `Row ${line}: ${message}`, ...(hint === undefined ? {} : { hint }) },
  ]);
}

/** The name and the place of each column: those that were asked for, and then any others that are wanted. */
function columnsOf(found: Found, request: TableRequest): { columns: string[]; places: number[] } {
  const { grid, header } = found;
  if (header.repeated) failAt(found, header.row, header.repeated[1], `Two columns are named "${header.repeated[0]}".`);
  const headings = grid.rows[header.row];
  const named = request.columns.map((name) => header.places.get(name) as number);
  const [isNamed, names] = [new Set(named), new Map(Array.from(header.places, ([name, place]) => [place, name]))];
  // A first column of labels often has no heading. Even an empty one gives the labels, by which results name rows.
  const isColumn = (k: number): boolean => k === 0 || isFilled(headings[k]);
  const others = request.optional ? [...headings.keys()].filter((k) => !isNamed.has(k) && isColumn(k)) : [];
  return {
    columns: [...request.columns, ...others.map((k) => names.get(k) ?? cleaned(headings[k]))],
    places: [...named, ...others],
  };
}

/** The rows that hold data. In a worksheet, what stands under no heading is no part of the table. */
function bodyOf(found: Found, places: readonly number[]): number[] {
  const { rows, delimiter, isUncomputed } = found.grid;
  const headings = rows[found.header.row];
  const width = headings.findLastIndex(isFilled) + 1;
  const headed = [...places, ...[...headings.keys()].filter((k) => isFilled(headings[k]))];
  const named = new Set(found.header.places.values());
  // Formulas of other columns are often filled down past the data.
  const holdsData = (row: number, k: number): boolean =>
    isFilled(rows[row][k]) && (named.has(k) || !isUncomputed?.(row, k));
  const body: number[] = [];
  for (let row = found.header.row + 1; row < rows.length; row += 1) {
    const cells = rows[row];
    const isComment = delimiter !== undefined && width > 1 && cells.length === 1 && cleaned(cells[0]).startsWith("#");
    if (isComment || cells.length === 0) continue;
    const extra = delimiter === undefined ? -1 : cells.findIndex((cell, k) => k >= width && isFilled(cell));
    if (extra >= 0) {
      const hint = `A cell that holds "${delimiter}" needs double quotes around it.`;
      failAt(found, row, extra, `It has more cells than the header's ${width}.`, hint);
    }
    if (!(delimiter === undefined ? headed.some((k) => holdsData(row, k)) : cells.some(isFilled))) continue;
    if (places.every((place) => cleaned(cells[place]) === cleaned(headings[place])))
      failAt(found, row, places[0], "The header is repeated here.");
    body.push(row);
  }
  return body;
}

function refuseLastTotal(found: Found, body: readonly number[], keyPlace: number): void {
  const row = body[body.length - 1];
  const key = body.length > 1 ? cleaned(found.grid.rows[row][keyPlace]) : "";
  const hint = "Remove the row, or move it away from the end if it is a member.";
  if (TOTAL.test(key)) failAt(found, row, keyPlace, `"${key}" looks like a row of totals, not a member.`, hint);
}

/** As a spreadsheet names a cell, such as B3. */
const addressOf = (row: number, column: number): string => `${lettersOf(column)}${row + 1}`;
const lettersOf = (column: number): string =>
  (column < 26 ? "" : lettersOf(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));

function tableOf(found: Found, request: TableRequest, { decimal, warn }: TableOptions): Table {
  const { file, grid, header } = found;
  if (grid.fault) failAt(found, grid.fault.row, 0, grid.fault.message, grid.fault.hint);
  const { columns, places } = columnsOf(found, request);
  const body = bodyOf(found, places);
  if (body.length === 0) warn(`${file} has a header and no rows.`);
  refuseLastTotal(found, body, request.optional ? 0 : places[0]);

  const isUncomputed = (row: number, column: number) => grid.isUncomputed?.(body[row], places[column]);
  const cellAt = (row: number, column: number): Cell | undefined => {
    if (!isUncomputed(row, column)) return grid.rows[body[row]][places[column]];
    const message = `The formula in ${addressOf(body[row], places[column])} has no stored value.`;
    const hint = "Open the workbook in a spreadsheet, let it calculate, and save it.";
    return failAt(found, body[row], places[column], message, hint);
  };
  const table: Table = {
    columns,
    rows: body.length,
    isLong: header.declaration !== undefined,
    line: (row) => grid.line(body[row]),
    text: (row, column) => cleaned(cellAt(row, column)),
    label: (row, column) => (isUncomputed(row, column) ? "" : table.text(row, column)),
    warn: (row, message) => warn(`Row ${table.line(row)} of ${file}: ${message}`),
    fail(row, column, message, hint) {
      const unit = row === 0 ? unitIn([grid.rows[body[0]], grid.rows[body[1]]]) : undefined;
      if (unit === undefined) return failAt(found, body[row] ?? header.row, places[column] ?? 0, message, hint);
      return failAt(
        found,
        body[0],
        places[column],
        `${message} This row, with "${unit}", looks like a row of units under the header.`,
        "Remove the row, or put the units in the headers.",
      );
    },
    number(row, column) {
      const cell = cellAt(row, column);
      return typeof cell === "number" ? cell : readNumber(cleaned(cell), row, column);
    },
  };
  const ignored = new Set(request.optional ? [] : places);
  const readNumber = columnReader(table, { grid, body, places, ignored, decimal });
  const stray = body.findIndex((row, k) => row - body[k - 1] > WIDEST_GAP);
  if (stray >= 0) table.warn(stray, "It stands far below the other rows, and is read as one of them.");
  return table;
}

/** A worksheet's name follows that of its workbook, after "#". */
export function splitReference(reference: string): [file: string, sheet?: string] {
  const [, name, sheet] = /^(.*\.xls[xm]?)#(.*)$/is.exec(reference) ?? [reference, reference];
  return [name, sheet];
}

export function tableReader(options: TableOptions): TableReader {
  const sources = new Map<string, GridSource>();
  return async (reference, request, span) => {
    const [name, sheet] = splitReference(reference);
    const folder = span ? options.folder : options.callersFolder;
    const path = folder.pathOf(name);
    const key = sheet ? `${path}#${sheet}` : path;
    if (!sources.has(key)) {
      const bytes = await unzipped(readBytes(folder, name, "dataBytes", options, span), path, "dataBytes", options);
      const isWorkbook = startsWith(bytes, 0x50, 0x4b, 3, 4) || /\.xls[xm]?$/i.test(name);
      sources.set(
        key,
        isWorkbook
          ? (await import("./xlsx/workbook.ts")).workbookGrids(bytes, path, sheet, options.meter)
          : await textGrids(bytes, path, options),
      );
    }
    const { grid, header } = (sources.get(key) as GridSource)(request);
    const met = header.declaration === undefined ? request : longRequest(header.declaration);
    return tableOf({ file: key, grid, header }, met, options);
  };
}
