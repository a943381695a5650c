/** Keeps a sweep's rows on disk as they finish. A marker beside the CSV says which unfinished sweep they belong to. */

import { appendFileSync, existsSync, readFileSync, rmSync } from "node:fs";
import { refuseFile } from "@irop/compiler";
import type { Sheet, SheetRow } from "@irop/present";
import { csvLines, readCsv } from "../output/csv.ts";
import { destinationOf } from "../output/destination.ts";
import { writeAtomically, writing } from "../output/files.ts";

export class Journal {
  /** The rows that an earlier run finished. */
  readonly earlier: SheetRow[] = [];
  /** Whether the marker shows that they are of this very sweep. */
  readonly isSameSweep: boolean;
  private readonly marker: string;
  private readonly isFile: boolean;

  /** The same unfinished sweep resumes by itself; `resume` also takes the rows of a finished one, or of joined shards. */
  constructor(
    private readonly path: string,
    private readonly sheet: Sheet,
    fingerprint: string,
    resume: boolean,
  ) {
    this.marker = `${path}.unfinished`;
    const { status, isStream } = destinationOf(path);
    this.isFile = !isStream;
    const marked = existsSync(this.marker) ? readFileSync(this.marker, "utf8").trim() : undefined;
    this.isSameSweep = marked === fingerprint;
    if (status && marked !== undefined && marked !== fingerprint) {
      refuseFile(
        path,
        "This holds an unfinished sweep of another model, or with other data or settings.",
        "Choose another name, or delete it to start afresh.",
      );
    }
    if (status && this.isFile && (resume || marked !== undefined)) {
      const text = readFileSync(path, "utf8").replace(/^\uFEFF/, "");
      // A row that was being written when the run was killed has no line end.
      const [header, ...rows] = readCsv(text.slice(0, text.lastIndexOf("\n") + 1));
      if (header && String(header) !== String(sheet.header))
        refuseFile(path, "Its columns are not those of this sweep, so it cannot be resumed.");
      const typed = (cell: string): string | number =>
        cell !== "" && Number.isFinite(Number(cell)) ? Number(cell) : cell;
      this.earlier = rows
        .filter((row) => row.length === header.length && String(row) !== String(header))
        .map((row) => row.map(typed));
    }
    if (!this.isFile) return;
    writeAtomically(path, csvLines([sheet.header, ...this.earlier]));
    writeAtomically(this.marker, `${fingerprint}\n`);
  }

  add(row: SheetRow): void {
    if (this.isFile) writing(this.path, () => appendFileSync(this.path, csvLines([row])));
  }

  /** Puts the rows in order. */
  close(rows: readonly SheetRow[], isComplete: boolean): void {
    writeAtomically(this.path, csvLines([this.sheet.header, ...rows]));
    if (isComplete) rmSync(this.marker, { force: true });
  }
}
