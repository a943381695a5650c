/** The scenarios that the plans are judged on, and how they are kept from the solves. */

import { createSource, fail, listed, plural, readProgram } from "@irop/dsl";
import { refuseFile } from "@irop/formats";
import type { History, Model } from "@irop/model";
import type { Variant } from "../input/load.ts";
import type { TableUse } from "../input/sources.ts";
import type { Prepared } from "../prepare.ts";
import type { PlanComparison } from "../result/comparison.ts";
import { drawnRows } from "./draws.ts";
import { historyReaders } from "./history-readers.ts";
import { sumOf } from "./statistics.ts";

export interface UnseenRows {
  readonly source: PlanComparison["test"];
  readonly rows: History;
  /** What is left of the model's history for the solves. */
  readonly withhold: (history: History) => History;
  readonly warnings: readonly string[];
}

const HELD_BACK = 1 / 4;

/** Binds the model with a question that asks nothing of its cover, its merit or its budgets. */
const PLAIN: Variant = { cover: "ball(inf)", merit: "radius", prefer: "cost", find: "nominal" };

function rowsWhere(history: History, keeps: (row: number) => boolean): History {
  const kept = [...history.rows.keys()].filter(keeps);
  const total = sumOf(kept.map((row) => history.weights[row]));
  return {
    ...history,
    labels: kept.map((row) => history.labels[row]),
    rows: kept.map((row) => history.rows[row]),
    weights: Float64Array.from(kept, (row) => history.weights[row] / total),
  };
}

interface Bound {
  readonly model: Model;
  readonly uses: readonly TableUse[];
}

async function bound(prepared: Prepared, history?: string): Promise<Bound> {
  const uses: TableUse[] = [];
  const { model } = await prepared.variant({ ...PLAIN, history, onTable: (use) => uses.push(use) });
  return { model, uses };
}

function readersWarning({ text, solverFile }: Prepared, { uses }: Bound): string[] {
  if (solverFile) return [];
  const { statements } = readProgram(createSource("", text));
  const tables = uses.filter(({ isHistory }) => isHistory);
  const names = historyReaders(statements, uses, tables);
  if (names.length === 0) return [];
  return [
    `Params see every row of their tables, and the history that the plans are tested on is among them: ${listed(names)} ${names.length === 1 ? "holds" : "hold"} the test rows, or figures made from them. That may flatter the plans. For a fair test, give --test a table that no param reads.`,
  ];
}

function lastQuarter(prepared: Prepared, own: Bound, history: History): UnseenRows {
  const count = history.rows.length;
  if (count < 2) fail(undefined, "The history has one row, so none can be held back to test on.", "Give --test FILE.");
  const first = count - Math.ceil(HELD_BACK * count);
  return {
    source: "history",
    rows: rowsWhere(history, (row) => row >= first),
    withhold: (whole) => rowsWhere(whole, (row) => row < first),
    warnings: readersWarning(prepared, own),
  };
}

/** A row of the history with the label and the numbers of a test row is that row. */
async function givenTable(prepared: Prepared, own: Bound, file: string): Promise<UnseenRows> {
  const test = await bound(prepared, file);
  const rows = test.model.history as History;
  const keyOf = ({ labels, rows: values }: History, row: number): string => `${labels[row]}:${values[row].join()}`;
  const tested = new Set(rows.rows.map((_, row) => keyOf(rows, row)));
  const withhold = (history: History): History => rowsWhere(history, (row) => !tested.has(keyOf(history, row)));
  const { history } = own.model;
  const shared = history ? history.rows.length - withhold(history).rows.length : 0;
  if (shared === history?.rows.length)
    refuseFile(
      file,
      "This table holds every row of the history, so it leaves the plans nothing else to learn from.",
      "Give other rows, or leave out --test to hold back the last quarter of the history.",
    );
  const overlap = `${plural(shared, "row")} of ${file} ${shared === 1 ? "is" : "are"} in the history too, and kept from the solves.`;
  const warnings = [
    ...(rows.warning ? [rows.warning] : []),
    ...(shared > 0 ? [overlap, ...readersWarning(prepared, own)] : []),
    ...readersWarning(prepared, test),
  ];
  return { source: "table", rows, withhold, warnings };
}

export async function unseenRows(prepared: Prepared, test: string | undefined, seed?: number): Promise<UnseenRows> {
  const own = await bound(prepared);
  if (test !== undefined) return givenTable(prepared, own, test);
  if (own.model.history) return lastQuarter(prepared, own, own.model.history);
  const rows =
    (await drawnRows(own.model, "test", seed)) ??
    fail(
      undefined,
      "There are no scenarios to compare the plans on.",
      'Give --test FILE, a history such as history "weeks.csv"; or a distribution for every uncertain parameter.',
    );
  return { source: "draws", rows, withhold: (history) => history, warnings: [] };
}
