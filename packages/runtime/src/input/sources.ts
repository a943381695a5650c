/** The files that a model may read, and their readers. */

import type { DataSources, TableReader } from "@irop/compiler";
import type { Source, Span } from "@irop/dsl";
import { Meter } from "@irop/model";
import { host } from "#host";
import { type GivenFiles, givenFolder, nameBeside } from "../host/given-folder.ts";
import type { Folder, Place } from "../host/host.ts";
import type { Reading } from "./files/bytes.ts";
import type { DecimalMark } from "./grids/numbers.ts";
import { solverFileReader } from "./solver-files.ts";
import { splitReference, tableReader } from "./tables.ts";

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
  folderOf(path: string): Folder;
  readonly warnings: ReadonlySet<string>;
  /** The name of each file that has been asked for so far, by its path. */
  readonly asked: ReadonlyMap<string, string>;
  /** Tells `onUse` of each table that it reads. */
  watchedTableReader(onUse: (use: TableUse) => void): TableReader;
}

export const meterFor = ({ raiseLimits }: FileOptions): Meter => new Meter(raiseLimits, host.heapBytes);

/** `beside` is the model's own file, if it has one. */
export function sourcesFor(
  options: FileOptions & { readonly seed?: number; readonly sections?: readonly Source[] },
  beside?: string,
): Sources {
  const { directory, root, files, encoding, decimal, seed } = options;
  const [warnings, asked] = [new Set<string>(), new Map<string, string>()];
  const reading: Reading = { meter: meterFor(options), encoding, warn: (message) => warnings.add(message) };
  const own = { directory, beside, root };
  const folderAt = (place: Place): Folder => {
    const { pathOf, absolute, has, read } = files
      ? givenFolder(files, place === own ? undefined : place.beside)
      : host.folder(place);
    return {
      pathOf,
      has,
      absolute,
      read(name, admit) {
        asked.set(
          pathOf(name),
          place === own || !place.beside ? name : nameBeside(asked.get(place.beside) ?? "", name),
        );
        return read(name, admit);
      },
    };
  };
  const [folder, callersFolder] = [folderAt(own), folderAt({ directory: ".", root })];
  // A model that is given as text has no folder of its own.
  const folderOf = (path: string): Folder =>
    path === beside || (!/[/\\]/.test(path) && beside === undefined) ? folder : folderAt({ beside: path, root });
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
    folderOf,
    readSolverFile: solverFileReader(folder, options.sections ?? [], { reading, folderOf }),
  };
}
