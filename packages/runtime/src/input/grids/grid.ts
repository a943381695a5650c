/** A CSV file or a worksheet as rows of cells. */

import { readingsOf } from "./numbers.ts";

/** A number is one that a workbook stored as such. */
export type Cell = string | number;

/** A worksheet's rows have holes where they have no cells. */
export type Row = readonly (Cell | undefined)[];

export interface Grid {
  readonly rows: readonly Row[];
  /** The line of the file on which each row starts. */
  line(row: number): number;
  readonly delimiter?: string;
  /** A fault in the quoting, which matters only if the grid is the one that is used. */
  readonly fault?: { readonly row: number; readonly message: string; readonly hint?: string };
  /** Set for a worksheet: whether a cell is a formula whose value was never worked out. */
  isUncomputed?(row: number, column: number): boolean;
}

const isBare = (cell: Cell | undefined): cell is string => typeof cell === "string" && /^(?! )[ -~]*(?<! )$/.test(cell);

export const cleaned = (cell: Cell | undefined): string =>
  isBare(cell)
    ? cell
    : String(cell ?? "")
        .replace(/[\u200B\uFEFF]/g, "")
        .replace(/\u00A0/g, " ")
        .trim()
        .normalize("NFC");

export const isFilled = (cell: Cell | undefined): boolean => typeof cell === "number" || cleaned(cell) !== "";

export const isNumber = (cell: Cell | undefined): boolean =>
  typeof cell === "number" || Object.keys(readingsOf(cleaned(cell))).length > 0;
