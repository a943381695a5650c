/** One version of a document, with the files on disk that it reads. */

import { statSync } from "node:fs";
import { dirname, parse, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { Analysis, checkData, type DataCheck, namedFiles } from "@irop/service";
import { Places } from "./places.ts";

/** There is none for an unsaved text, or for an address that names no file on this system, such as another machine's. */
function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}

/** Changes when the file does, and when it comes or goes. */
function stampOf(path: string): string {
  try {
    const { ino, size, ctimeNs, mtimeNs } = statSync(path, { bigint: true });
    return String([ino, size, ctimeNs, mtimeNs]);
  } catch {
    return "absent";
  }
}

export class OpenModel {
  readonly analysis: Analysis;
  readonly places: Places;
  private readonly stamps = new Map<string, string>();
  private data: Promise<DataCheck> | undefined;

  constructor(
    readonly uri: string,
    text: string,
  ) {
    this.analysis = new Analysis(text, uri);
    this.places = new Places(this.analysis.source.text, text);
  }

  checkedData(): Promise<DataCheck> {
    this.data ??= this.check();
    return this.data;
  }

  /** Whether a file has changed since the data was checked. */
  get isStale(): boolean {
    return [...this.stamps].some(([path, stamp]) => stampOf(path) !== stamp);
  }

  private async check(): Promise<DataCheck> {
    const path = pathOf(this.uri);
    if (path === undefined) return checkData(this.analysis, { files: new Map() });
    const remember = (names: readonly string[]): void => {
      for (const file of names.map((name) => resolve(dirname(path), name)))
        if (!this.stamps.has(file)) this.stamps.set(file, stampOf(file));
    };
    remember(namedFiles(this.analysis));
    // With the whole disk as its root, a model can name any plain file, but not the pipe that the editor speaks through.
    const data = await checkData(this.analysis, { path, root: parse(path).root });
    remember(data.files);
    return data;
  }
}
