/** From a text, a builder or a file to a model. What is read once can be bound many times, as a sweep needs. */

import { type DataSources, type Given, instantiate, modelOfFile } from "@irop/compiler";
import { createSource, type Overrides, requireProgram, type Statement } from "@irop/dsl";
import { readLp, readMps, refuseFile, type SolverFile } from "@irop/formats";
import type { FileFlags, Model } from "@irop/model";
import { host } from "#host";
import { givenFile, givenFolder } from "../host/given-folder.ts";
import { refuseOverflow } from "../host/overflow.ts";
import { decodeText, readBytes, unzipped } from "./files/bytes.ts";
import { type FileOptions, formatOf, meterFor, type SourceFormat, sourcesFor, type TableUse } from "./sources.ts";

export type Input = { readonly name: string } & (
  | { readonly text: string }
  | { readonly bytes: Uint8Array }
  | { readonly path: string }
);

export interface LoadOptions extends Overrides, FileFlags, FileOptions {
  /** By default it is told from the file's name, or from the text. */
  readonly format?: SourceFormat;
  /** The path of a table that takes the place of the model's own history. */
  readonly history?: string;
  /** That of `history sample`. */
  readonly seed?: number;
  /** Set when a solver file is only to be looked at, so that it needs no uncertain numbers. */
  readonly looksOnly?: boolean;
  /** Set when a result or a plan is only to be checked, so that the model needs no budget. */
  readonly checksOnly?: boolean;
}

/** What one binding does otherwise than the options say. */
export interface Variant extends Overrides, Pick<DataSources, "history" | "withhold"> {
  readonly onTable?: (use: TableUse) => void;
}

export interface Loaded {
  /** Every file that has been read so far. */
  paths(): string[];
  readonly text: string;
  /** What the input holds, if it is an MPS or LP file. */
  readonly solverFile?: SolverFile;
  bind(given: ReadonlyMap<string, Given>, variant?: Variant): Promise<Model>;
}

function refuseFileFlags(options: LoadOptions, statements: readonly Statement[]): void {
  const imports = statements.some(({ kind }) => kind === "import");
  const flags = ["uncertain", "rows", "columns", "keep", "recourse", "together", "sense"] as const;
  const stray = flags.find(
    (flag) => options[flag] !== undefined && options[flag] !== false && !(flag === "sense" && imports),
  );
  if (stray) refuseFile(`--${stray}`, "This is for MPS and LP files. A model says that in its own statements.");
}

export async function load(input: Input, options: LoadOptions): Promise<Loaded> {
  const { name } = input;
  const path = "path" in input ? input.path : undefined;
  const { reading, warnings, asked, watchedTableReader, ...readers } = sourcesFor(options, path);
  const paths = (): string[] => [path ?? [], ...asked.keys()].flat();
  const resource = (options.format ?? formatOf(name, undefined)) === "irop" ? "modelBytes" : "bytes";
  const { files } = options;
  const folder = files && path && givenFile(files, path) !== undefined ? givenFolder(files) : host.folder({});
  const inMemory = "bytes" in input ? input.bytes : undefined;
  const bytes = path === undefined ? inMemory : readBytes(folder, path, resource, reading);
  const written = bytes
    ? await decodeText(await unzipped(bytes, name, resource, reading), name, reading)
    : (input as { text: string }).text;
  const source = createSource(name, written);
  if (source.text.trim() === "") refuseFile(name, "The model is empty.");
  const format = options.format ?? formatOf(name, source.text);
  const withWarnings = (model: Model): Model => ({ ...model, warnings: [...warnings, ...model.warnings] });

  const { sense, checksOnly } = options;
  const sourcesOf = (given: DataSources["given"], variant: Variant = {}): DataSources => {
    const { history = options.history, withhold, onTable } = variant;
    const readTable = onTable ? watchedTableReader(onTable) : readers.readTable;
    return { ...readers, readTable, given, history, withhold, sense, checksOnly };
  };

  if (format !== "irop") {
    const solverFile = (format === "mps" ? readMps : readLp)(source, reading.meter);
    const bind: Loaded["bind"] = async (given, overrides) => {
      const [stray] = given.values();
      if (stray) refuseFile(stray.origin, "An MPS or LP file has no params to set.");
      const find = options.find ?? (options.looksOnly && !options.uncertain ? "nominal" : undefined);
      const statements = requireProgram(createSource(name, ""), { ...options, find, ...overrides });
      return withWarnings(
        await modelOfFile(solverFile, options, statements, sourcesOf(given, overrides), reading.meter),
      );
    };
    return { paths, text: source.text, solverFile, bind };
  }

  reading.meter.admit("modelBytes", source.text.length, undefined, name);
  let parsed: ReturnType<typeof requireProgram> | undefined;
  const bind: Loaded["bind"] = async (given, overrides) => {
    const statements = overrides
      ? requireProgram(source, { ...options, ...overrides })
      : (parsed ?? requireProgram(source, options));
    if (!overrides) parsed = statements;
    refuseFileFlags(options, statements);
    return withWarnings(
      await instantiate(name, statements, sourcesOf(given, overrides), meterFor(options)).catch(refuseOverflow),
    );
  };
  return { paths, text: source.text, bind };
}
