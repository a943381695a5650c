/** Keeps a sweep's rows on disk as they finish. A marker beside the CSV says which unfinished sweep they belong to. */

import { appendFileSync, existsSync, readFileSync, rmSync } from "node:fs";
import { refuseFile } from "@irop/formats";
import type { Sheet, SheetRow } from "@irop/present";
import { csvLines, readCsv } from "../output/csv.ts";
import { destinationOf } from "../output/destination.ts";
import { writeAtomically, writing } from "../output/files.ts";

export const markerOf = (path: string): string => `${path}.unfinished`;

/** What an earlier run left to go on from. */
export interface Stored {
  readonly header?: readonly string[];
  readonly rows: readonly SheetRow[];
  /** Whether the marker shows that the rows are of this very sweep. */
  readonly isSameSweep: boolean;
}

const typed = (cell: string): string | number => (cell !== "" && Number.isFinite(Number(cell)) ? Number(cell) : cell);

/** The same unfinished sweep resumes by itself; `resume` also takes the rows of a finished one, or of joined shards. */
export function readStored(path: string, fingerprint: string, resume: boolean): Stored {
  const { status, isStream } = writing(path, () => destinationOf(path));
  if (!status?.isFile() || isStream) return { rows: [], isSameSweep: false };
  const textOf = (file: string): string => writing(file, () => readFileSync(file, "utf8"));
  const marked = existsSync(markerOf(path)) ? textOf(markerOf(path)).trim() : undefined;
  const isSameSweep = marked === fingerprint;
  if (marked !== undefined && !isSameSweep) {
    refuseFile(
      path,
      "This holds an unfinished sweep of another model, or with other data or settings.",
      "Choose another name, or delete it to start afresh.",
    );
  }
  if (!resume && !isSameSweep) return { rows: [], isSameSweep };
  const text = textOf(path).replace(/^\uFEFF/, "");
  // A row that was being written when the run was killed has no line end.
  const [header, ...rows] = readCsv(text.slice(0, text.lastIndexOf("\n") + 1));
  const whole = rows.filter((row) => row.length === header.length && String(row) !== String(header));
  return { header, rows: whole.map((row) => row.map(typed)), isSameSweep };
}

export class Journal {
  /** The rows that an earlier run finished. */
  readonly earlier: SheetRow[];
  /** The titles of the columns that those rows did not have. */
  readonly added: string[];
  private readonly isFile: boolean;

  constructor(
    private readonly path: string,
    private readonly sheet: Sheet,
    { header = sheet.header, rows }: Stored,
    fingerprint: string,
  ) {
    const positions =
      sheet.positionsIn(header) ??
      refuseFile(path, "Its columns are not those of this sweep, so it cannot be resumed.");
    this.earlier = rows.map((row) => positions.map((at) => row[at]));
    this.added = sheet.header.filter((_, k) => positions[k] < 0);
    this.isFile = !destinationOf(path).isStream;
    if (!this.isFile) return;
    writeAtomically(path, csvLines([sheet.header, ...this.earlier]));
    writeAtomically(markerOf(path), `${fingerprint}\n`);
  }

  add(row: SheetRow): void {
    if (this.isFile) writing(this.path, () => appendFileSync(this.path, csvLines([row])));
  }

  /** Puts the rows in order. */
  close(rows: readonly SheetRow[], isComplete: boolean): void {
    writeAtomically(this.path, csvLines([this.sheet.header, ...rows]));
    if (isComplete && this.isFile) rmSync(markerOf(this.path), { force: true });
  }
}

/**
 * JSON cannot be resumed, so a part of a sweep never replaces a file. It goes into the marker, and into the output too if
 * there is none yet. Returns where the points are.
 */
export function writePoints(path: string, json: string, isComplete: boolean): string {
  const { status, isStream } = writing(path, () => destinationOf(path));
  const isMarked = !isComplete && !isStream;
  if (isMarked) writeAtomically(markerOf(path), json);
  if (!isMarked || !status) writeAtomically(path, json);
  if (isComplete && !isStream) rmSync(markerOf(path), { force: true });
  return isMarked ? markerOf(path) : path;
}
