/** Signs that a history's table holds something other than scenarios in the model's units. */

import { formatNumber } from "@irop/model";
import { type Figures, summaryInWords, summaryRows } from "./summary-rows.ts";
import type { Table } from "./tables.ts";

/** A summary is no scenario. It is refused where that is certain, and else gets a warning. */
export function checkSummaries(table: Table, figures: Figures, labelColumn: number): void {
  const found = summaryRows(figures);
  const [certain, ...more] = found.filter(({ isCertain }) => isCertain);
  if (certain)
    table.fail(
      certain.row,
      labelColumn,
      `${summaryInWords(certain, figures)} It is no scenario.`,
      `Remove it${more.length > 0 ? `, and the like in row ${more.map(({ row }) => table.line(row)).join(", ")}` : ""}. If it is a scenario, label it otherwise.`,
    );
  if (found.length > 0)
    table.warn(found[0].row, `${summaryInWords(found[0], figures)} It is read as a scenario: remove it if it is none.`);
}

/** A slip in a thousands mark or a percent sign gives a factor of 100 or more, and no forecast is often this far out. */
const FAR = 30;
/** A percentage this many times below a nominal value of 1 or more is a change, or is meant without its sign. */
const FAR_FOR_PERCENT = 4;

/** Warns of the first column whose numbers seem to be in other units than its nominal value. */
export function checkUnits(table: Table, figures: Figures, nominals: readonly number[]): void {
  for (const [column, nominal] of nominals.entries()) {
    const size = Math.abs(nominal);
    const warn = (row: number, cause: string): void =>
      table.warn(
        row,
        `"${table.text(row, column)}" is read as ${formatNumber(figures.value(row, column))}, but the nominal value of ${table.columns[column]} is ${formatNumber(nominal)}. ${cause}`,
        column,
      );
    let [least, greatest, greatestRow] = [Infinity, 0, 0];
    for (let row = 0; row < figures.rows && size > 0; row += 1) {
      const value = Math.abs(figures.value(row, column));
      if (size >= 1 && value * FAR_FOR_PERCENT < size && table.text(row, column).endsWith("%")) {
        warn(row, "A history holds the numbers themselves, not their changes, and 1% is 0.01.");
        return;
      }
      least = Math.min(least, value);
      if (value > greatest) [greatest, greatestRow] = [value, row];
    }
    if (greatest > 0 && (greatest * FAR < size || least > FAR * size)) {
      warn(greatestRow, "The whole column is as far off: check its units, and its decimal mark (--decimal).");
      return;
    }
  }
}
