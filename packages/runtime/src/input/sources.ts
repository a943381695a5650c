/** The files that a model may read, and their readers. */

import type { DataSources, SolverFileReader, TableReader } from "@irop/compiler";
import { createSource, fail, type Span } from "@irop/dsl";
import { isLpSolve, isSmpsPart, readLp, readMps, type SolverFile } from "@irop/formats";
import { Meter } from "@irop/model";
import { host } from "#host";
import { type GivenFiles, givenFolder } from "../host/given-folder.ts";
import type { Folder, Place } from "../host/host.ts";
import { type Reading, readText } from "./files/bytes.ts";
import type { DecimalMark } from "./grids/numbers.ts";
import { splitReference, tableReader } from "./tables.ts";

export type SourceFormat = "irop" | "mps" | "lp";

export interface FileOptions {
  /** Where `table` looks for files: by default beside the model's file, or in the working directory. */
  readonly directory?: string;
  /** The model may read only files within this folder, whatever links it holds. */
  readonly root?: string;
  readonly files?: GivenFiles;
  /** The code page of files that are not Unicode, and the decimal mark of tables. */
  readonly encoding?: string;
  readonly decimal?: DecimalMark;
  /** Multiplies every limit on size. */
  readonly raiseLimits?: number;
}

/** One reading of a table. It has a span if a statement asked for it. */
export interface TableUse {
  readonly file: string;
  readonly sheet?: string;
  readonly span?: Span;
  readonly isHistory?: boolean;
}

export interface Sources extends Pick<DataSources, "readTable" | "readSolverFile" | "sampleHistory"> {
  readonly reading: Reading;
  readonly warnings: ReadonlySet<string>;
  /** The name of each file that has been asked for so far, by its path. */
  readonly asked: ReadonlyMap<string, string>;
  /** Tells `onUse` of each table that it reads. */
  watchedTableReader(onUse: (use: TableUse) => void): TableReader;
}

export function formatOf(name: string, text: string | undefined): SourceFormat | undefined {
  const extension = /\.(irop|mps|lp|fmps|freemps)(\.gz)?$/i.exec(name)?.[1].toLowerCase();
  if (extension) return extension.endsWith("mps") ? "mps" : (extension as SourceFormat);
  const head = text?.slice(0, 65_536);
  if (head === undefined) return undefined;
  if (isSmpsPart(name, head)) return "mps";
  if (/^[ \t]*ROWS([ \t]+\w+)?\s*$/im.test(head) && /^\s*(\*|NAME|ROWS|OBJSEN|OBJNAME)/i.test(head)) return "mps";
  if (/^\s*(\/\*|(max|min)\w*\s*:)/i.test(head) && isLpSolve(head)) return "lp";
  return /^\s*(\\|(max|min)\w*\s)/i.test(head) && !/;\s*(#.*)?$/m.test(head) ? "lp" : "irop";
}

export const meterFor = ({ raiseLimits }: FileOptions): Meter => new Meter(raiseLimits, host.heapBytes);

function solverFileReader(reading: Reading, folder: Folder): SolverFileReader {
  const known = new Map<string, SolverFile>();
  return async (name, span) => {
    const path = folder.pathOf(name);
    if (!known.has(path)) {
      const source = createSource(path, await readText(folder, name, "bytes", reading, span));
      const format = formatOf(path, source.text);
      if (source.text.trim() === "") fail(span, `${path} is empty.`);
      if (format === "irop") fail(span, `${path} is not an MPS or LP file, and only those can be imported.`);
      known.set(path, (format === "mps" ? readMps : readLp)(source, reading.meter));
    }
    return known.get(path) as SolverFile;
  };
}

/** `beside` is the model's own file, if it has one. */
export function sourcesFor(options: FileOptions & { readonly seed?: number }, beside?: string): Sources {
  const { directory, root, files, encoding, decimal, seed } = options;
  const [warnings, asked] = [new Set<string>(), new Map<string, string>()];
  const reading: Reading = { meter: meterFor(options), encoding, warn: (message) => warnings.add(message) };
  const folderAt = (place: Place): Folder => {
    const { pathOf, absolute, read } = files ? givenFolder(files) : host.folder(place);
    return {
      pathOf,
      absolute,
      read(name, admit) {
        asked.set(pathOf(name), name);
        return read(name, admit);
      },
    };
  };
  const [folder, callersFolder] = [folderAt({ directory, beside, root }), folderAt({ directory: ".", root })];
  const readTable = tableReader({ ...reading, folder, callersFolder, decimal });
  const sampleHistory: Sources["sampleHistory"] = async (draft, count, span) =>
    (await import("./sampler.ts")).sampleHistory(draft, { count, seed, span });
  const watchedTableReader: Sources["watchedTableReader"] = (onUse) => (reference, request, span) => {
    const [name, sheet] = splitReference(reference);
    const { pathOf, absolute = pathOf } = span ? folder : callersFolder;
    onUse({ file: absolute(name), sheet, span, isHistory: request.isHistory });
    return readTable(reference, request, span);
  };
  return {
    reading,
    warnings,
    asked,
    readTable,
    watchedTableReader,
    sampleHistory,
    readSolverFile: solverFileReader(reading, folder),
  };
}
