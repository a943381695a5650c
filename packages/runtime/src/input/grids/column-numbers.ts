/** Reads the numbers of a table without guessing: the cells round one that reads two ways settle its decimal mark. */

import type { Table } from "@irop/compiler";
import { cleaned, type Grid } from "./grid.ts";
import { type DecimalMark, evidenceIn, readingsOf } from "./numbers.ts";

interface Layout {
  readonly grid: Grid;
  /** The grid's row for each of the table's rows, and its column for each column. */
  readonly body: readonly number[];
  readonly places: readonly number[];
  /** The grid's columns that say nothing of other columns' marks, such as keys. */
  readonly ignored: ReadonlySet<number>;
  readonly decimal?: DecimalMark;
}

type Evidence = ReturnType<typeof evidenceIn>;

export function columnReader(
  table: Table,
  { grid, body, places, ignored, decimal }: Layout,
): (text: string, row: number, column: number) => number {
  const textsIn = (place: number): string[] =>
    body.filter((row) => typeof grid.rows[row][place] === "string").map((row) => cleaned(grid.rows[row][place]));
  function* textsBeside(): Generator<string> {
    for (const row of body)
      yield* grid.rows[row].filter((cell, place) => typeof cell === "string" && !ignored.has(place)).map(cleaned);
  }
  const marks = new Map<number, Evidence>();
  let shared: Evidence | undefined;
  const evidenceFor = (column: number): Evidence => {
    const inColumn = evidenceIn(textsIn(places[column]));
    if (inColumn.point || inColumn.comma) return inColumn;
    shared ??= evidenceIn(textsBeside());
    return shared.point && shared.comma ? {} : shared;
  };
  const doubted = new Set<number>();
  let hasWarned = false;
  /** Beside 880, a column whose points all have three digits after them may well mark thousands. */
  const warnOfPoint = (text: string, row: number, column: number): void => {
    if (hasWarned || doubted.has(column)) return;
    doubted.add(column);
    const whole = textsIn(places[column]).find((other) => /^-?[1-9]\d\d$/.test(other));
    if (whole === undefined) return;
    hasWarned = true;
    table.warn(
      row,
      `"${text}" is read with a decimal point, though column "${table.columns[column]}" also holds ${whole}. If the point marks thousands, pass --decimal comma.`,
    );
  };

  return (text, row, column) => {
    const refuse = (cause: string, hint?: string): never =>
      table.fail(row, column, `"${text.slice(0, 60)}" in column "${table.columns[column]}" ${cause}.`, hint);
    const { point, comma } = readingsOf(text);
    if (point === comma) return point ?? refuse("is not a number");
    if (decimal) return (decimal === "point" ? point : comma) ?? refuse(`is not a number with a decimal ${decimal}`);
    const evidence = marks.get(column) ?? evidenceFor(column);
    marks.set(column, evidence);
    if (evidence.point && evidence.comma)
      refuse(
        `is in a column that holds both "${evidence.point}" and "${evidence.comma}", so the decimal mark is not clear`,
        "Use one decimal mark throughout.",
      );
    if (point === undefined || comma === undefined) return (point ?? comma) as number;
    if (evidence.point || evidence.comma) return evidence.comma ? comma : point;
    // A program that writes decimal commas does not separate cells by commas, and seldom by tabs with thousands marked.
    if (!text.includes(".") || (grid.delimiter !== "," && grid.delimiter !== "\t"))
      refuse(`is ambiguous: it may be ${point} or ${comma}`, "Say which with --decimal point or --decimal comma.");
    warnOfPoint(text, row, column);
    return point;
  };
}
