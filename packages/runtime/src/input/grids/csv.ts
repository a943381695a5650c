/** A text file as a grid. The delimiter is the one under which the header is found. */

import type { Meter } from "@irop/model";
import { decodeText, type Reading } from "../files/bytes.ts";
import type { Grid } from "./grid.ts";
import { findHeaders, type GridSource, HEADER_DEPTH, type Header } from "./header.ts";

const DELIMITERS = [",", ";", "\t", "|"];
const QUOTE_HINT = `Remove a stray quote, and write a ditto mark as """".`;

function occurrences(text: string, character: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count += 1;
  return count;
}

/** In `a, "x, y", 1` the quote does not open a quoted cell, but was meant to. Cells that are quoted already are passed over. */
function withoutSpaceRoundQuotes(text: string, delimiter: string): string {
  if (!/[^\S\n]"/.test(text)) return text;
  const end = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, "0")}\\n`;
  const space = `[^\\S${end}]`;
  const [quoted, onOneLine] = ['"[^"]*(?:""[^"]*)*"', `"(?![${end}])[^"\\n]*(?:""[^"\\n]*)*"`];
  const undoubled = `[^${end}]*`;
  const cell = new RegExp(
    `(?<![^${end}])(?:(${quoted})|${space}+(?:(${onOneLine})|"(${undoubled})")${space}*(?![^${end}]))`,
    "g",
  );
  return text.replace(
    cell,
    (_, plain?: string, spaced?: string, inner?: string) => plain ?? spaced ?? `"${inner?.replace(/""?/g, '""')}"`,
  );
}

/** The first row whose text is several lines, of which two could each be a row of the table. */
function rowWithRowsInside({ rows, delimiter = "" }: Grid, header: Header): number {
  const width = rows[header.row].length;
  return rows.findIndex(
    (cells, row) =>
      row > header.row &&
      cells.some((cell) => (cell as string).includes("\n")) &&
      cells
        .join(delimiter)
        .split("\n")
        .filter((line) => occurrences(line, delimiter) + 1 >= width).length > 1,
  );
}

function admitCells(text: string, delimiters: readonly string[], file: string, meter: Meter): number {
  const lines = occurrences(text, "\n");
  meter.admit("tableRows", lines, undefined, file);
  meter.admit("cells", lines + Math.max(...delimiters.map((mark) => occurrences(text, mark))), undefined, file);
  return lines;
}

export async function textGrids(bytes: Uint8Array, file: string, reading: Reading): Promise<GridSource> {
  const { default: papa } = await import("papaparse");
  const whole = (await decodeText(bytes, file, reading)).replace(/\r\n?/g, "\n");
  const declared = /^"?sep=(.)"?[^\S\n]*\n/i.exec(whole);
  const text = declared ? whole.slice(declared[0].length - 1) : whole;
  const delimiters = declared ? [declared[1]] : DELIMITERS;
  const lines = admitCells(text, delimiters, file, reading.meter);
  const parse = (delimiter: string, preview: number): Grid => {
    const { data: rows, errors } = papa.parse<string[]>(withoutSpaceRoundQuotes(text, delimiter), {
      delimiter,
      newline: "\n",
      preview,
      // The fast mode would split the whole file for a preview.
      fastMode: preview > 0 ? false : undefined,
    });
    const line = (row: number): number =>
      rows.slice(0, row).reduce((count, cells) => count + 1 + occurrences(cells.join(""), "\n"), 1);
    const [error] = errors;
    const message =
      error?.code === "MissingQuotes"
        ? "A quote that opens in this row is never closed."
        : "A quoted cell in this row goes on after its closing quote.";
    return { rows, line, delimiter, fault: error && { row: error.row ?? 0, message, hint: QUOTE_HINT } };
  };
  const heads = delimiters.map((delimiter) => parse(delimiter, HEADER_DEPTH).rows);
  const parsed = new Map<string, Grid>();
  return (request) => {
    const headers = findHeaders(request, file, heads);
    const widths = headers.map((header) => header?.width ?? 0);
    const fullest = widths.indexOf(Math.max(...widths));
    const [delimiter, header] = [delimiters[fullest], headers[fullest] as Header];
    if (request.isHistory && !header.declaration) reading.meter.admit("historyRows", lines - 1, undefined, file);
    const grid = parsed.get(delimiter) ?? parse(delimiter, 0);
    parsed.set(delimiter, grid);
    const swollen = grid.rows.length > lines ? -1 : rowWithRowsInside(grid, header);
    if (swollen >= 0)
      reading.warn(
        `Row ${grid.line(swollen)} of ${file} has a quoted cell that runs to line ${grid.line(swollen + 1) - 1}. Its lines look like rows, and are not read as rows. ${QUOTE_HINT}`,
      );
    return { grid, header };
  };
}
