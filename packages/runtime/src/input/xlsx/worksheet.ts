/** The cells of one worksheet. Only those that hold something are kept, so a stray one far away costs nothing. */

import type { Cell, Grid, Row } from "../grids/grid.ts";
import { type DateKind, isoText, serialText } from "./dates.ts";
import { type Attributes, type Visitor, walkXml } from "./xml.ts";

/** What the sheets of a workbook share. */
export interface Book {
  readonly strings: readonly string[];
  /** By the number of a cell's style. */
  readonly dateKinds: readonly (DateKind | undefined)[];
  readonly isFrom1904: boolean;
  /** Set by programs that write formulas and leave it to the spreadsheet to work them out. */
  readonly awaitsCalculation: boolean;
}

const [MOST_ROWS, MOST_COLUMNS] = [1_048_576, 16_384];
const NO_CELLS: Row = [];

/** A character that XML cannot hold is written as _x000D_. */
const unescaped = (text: string): string =>
  text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));

/** Joins the runs of each text that ends with the tag `whole`, without the phonetic guides of Japanese. */
export function textsVisitor(whole: string, take: (text: string) => void): Required<Visitor> {
  let [runs, isGuide] = ["", false];
  return {
    open(tag) {
      if (tag === "rPh") isGuide = true;
    },
    close(tag, text) {
      if (tag === "rPh") isGuide = false;
      if (tag === "t" && !isGuide) runs += text;
      if (tag !== whole) return;
      take(unescaped(runs));
      runs = "";
    },
  };
}

function columnOf(address: string): number {
  const letters = address.toUpperCase().replace(/[^A-Z]/g, "");
  return [...letters].reduce((column, letter) => 26 * column + letter.charCodeAt(0) - 64, 0) - 1;
}

/** An error such as #DIV/0! stays text, so that no default takes its place. */
function cellOf({ t: type = "n", s: style = "0" }: Attributes, stored: string, book: Book): Cell {
  if (stored === "") return "";
  if (type === "s") {
    if (book.strings[Number(stored)] === undefined) throw new RangeError("No such string.");
    return book.strings[Number(stored)];
  }
  if (type === "b") return String(stored === "1" || stored === "true");
  if (type === "d") return isoText(stored);
  if (type === "str") return unescaped(stored);
  const [number, kind] = [Number(stored), book.dateKinds[Number(style)]];
  if (type !== "n" || Number.isNaN(number)) return stored;
  return (kind && serialText(number, kind, book.isFrom1904)) ?? number;
}

/** `admit` is told how many cells the rows take up so far. A row or a cell with no address follows the one before. */
export function worksheetGrid(xml: string, book: Book, admit: (cells: number) => void): Grid {
  const rows: (Cell | undefined)[][] = [];
  const [unstored, zeros] = [new Set<number>(), new Set<number>()];
  let [row, column, size, hasComputed] = [-1, -1, 0, false];
  let cell: { attributes: Attributes; stored?: string; hasFormula?: boolean } = { attributes: {} };
  const inline = textsVisitor("is", (text) => {
    cell.stored = text;
  });
  const keepCell = (): void => {
    if (!(row >= 0 && row < MOST_ROWS && column >= 0 && column < MOST_COLUMNS)) throw new RangeError("No such cell.");
    const { attributes, stored, hasFormula } = cell;
    const isUnstored = hasFormula && (attributes.t === "str" ? stored === undefined : !stored);
    if (isUnstored) unstored.add(row * MOST_COLUMNS + column);
    else if (hasFormula && stored === "0") zeros.add(row * MOST_COLUMNS + column);
    else if (hasFormula) hasComputed = true;
    const value = isUnstored ? "=" : cellOf(attributes, stored ?? "", book);
    if (value === "") return;
    rows[row] ??= [];
    size += 1;
    rows[row][column] = value;
  };
  walkXml(xml, {
    open(tag, attributes) {
      if (tag === "row") [row, column] = [Number(attributes().r ?? row + 2) - 1, -1];
      else if (tag === "c") {
        cell = { attributes: attributes() };
        column = cell.attributes.r ? columnOf(cell.attributes.r) : column + 1;
        const line = /\d+$/.exec(cell.attributes.r ?? "");
        if (line) row = Number(line[0]) - 1;
      } else inline.open(tag, attributes);
    },
    close(tag, text) {
      if (tag === "v") cell.stored ??= text;
      else if (tag === "f") cell.hasFormula = true;
      else if (tag === "c") keepCell();
      else if (tag === "row") admit(size);
      else inline.close(tag, text);
    },
  });
  // Some programs store 0 for every formula.
  const hasFalseZeros = book.awaitsCalculation && !hasComputed;
  return {
    rows: Array.from(rows, (cells) => cells ?? NO_CELLS),
    line: (index) => index + 1,
    isUncomputed: (at, place) =>
      unstored.has(at * MOST_COLUMNS + place) || (hasFalseZeros && zeros.has(at * MOST_COLUMNS + place)),
  };
}
