/** From a text, a builder or a file to a model. What is read once can be bound many times, as a sweep needs. */

import { type DataSources, type Given, instantiate, modelOfFile } from "@irop/compiler";
import { createSource, type Overrides, requireProgram, type Source, type Statement } from "@irop/dsl";
import { refuseFile, type SolverFile } from "@irop/formats";
import type { FileFlags, Meter, Model } from "@irop/model";
import { host } from "#host";
import { givenFile, givenFolder } from "../host/given-folder.ts";
import { refuseOverflow } from "../host/overflow.ts";
import { readDataFiles } from "./data-files.ts";
import { readBytes } from "./files/bytes.ts";
import { formatOf, readsAsIrop, type SourceFormat } from "./format.ts";
import { modelText, readSolverSource, refuseSections } from "./solver-files.ts";
import { type FileOptions, meterFor, sourcesFor, type TableUse } from "./sources.ts";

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
  /** Files of data: JSON objects, or the data sections of a MathProg model. */
  readonly dataFiles?: readonly string[];
  /** That of `history sample`. */
  readonly seed?: number;
  /** Set when a solver file is only to be looked at, so that it needs no uncertain parameters. */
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
  readonly format: SourceFormat;
  /** What the input holds, unless it is an irop model. */
  readonly solverFile?: (given: ReadonlyMap<string, Given>) => Promise<SolverFile>;
  bind(given: ReadonlyMap<string, Given>, variant?: Variant): Promise<Model>;
}

function refuseFileFlags(options: LoadOptions, statements: readonly Statement[]): void {
  const imports = statements.some(({ kind }) => kind === "import");
  const flags = ["param", "uncertain", "rows", "columns", "keep", "recourse", "together", "sense"] as const;
  const stray = flags.find(
    (flag) => options[flag] !== undefined && options[flag] !== false && !(flag === "sense" && imports),
  );
  if (stray)
    refuseFile(
      `--${stray}`,
      "This is for MPS and LP files, and for MathProg and NL. An irop model says that in its own statements.",
    );
}

/** A `.mod` or `.nl` file that reads as an irop model is one, unless it is asked what only the others can answer. */
function formatIn(source: Source, options: LoadOptions, sections: readonly Source[], meter: Meter): SourceFormat {
  const format = formatOf(source.name, source.text) ?? "irop";
  const isUnmarked = format === "irop" && formatOf(source.name, undefined) === undefined;
  if (isUnmarked && (sections.length > 0 || options.param) && !readsAsIrop(source, options)) return "mod";
  if (isUnmarked && /\.dat$/i.test(source.name) && !readsAsIrop(source, options))
    refuseFile(
      source.name,
      "This looks like a file of data, and not a model.",
      `Name the model first: iropc model.mod --data ${source.name}`,
    );
  if (format !== "mod" && format !== "nl") return format;
  const isForeign =
    sections.length > 0 || options.param || options.uncertain || source.text.length > meter.limit("modelBytes");
  return !isForeign && readsAsIrop(source, options) ? "irop" : format;
}

export async function load(input: Input, options: LoadOptions): Promise<Loaded> {
  const { name } = input;
  const path = "path" in input ? input.path : undefined;
  const { files, dataFiles = [] } = options;
  const sections: Source[] = [];
  const { reading, warnings, asked, watchedTableReader, folderOf, ...readers } = sourcesFor(
    { ...options, sections },
    path,
  );
  const data = await readDataFiles(dataFiles, files ? givenFolder(files) : host.folder({}), reading);
  sections.push(...data.sections);
  const withData = (given: ReadonlyMap<string, Given>): Map<string, Given> => new Map([...data.given, ...given]);
  const paths = (): string[] => [path ?? [], ...asked.keys(), ...dataFiles].flat();
  const resource = (options.format ?? formatOf(name, undefined)) === "irop" ? "modelBytes" : "bytes";

  const folder = files && path && givenFile(files, path) !== undefined ? givenFolder(files) : host.folder({});
  const inMemory = "bytes" in input ? input.bytes : undefined;
  const bytes = path === undefined ? inMemory : readBytes(folder, path, resource, reading);
  const written = bytes
    ? await modelText(bytes, name, resource, reading, options.format)
    : (input as { text: string }).text;
  const source = createSource(name, written);
  if (source.text.trim() === "") refuseFile(name, "The model is empty.");
  const format = options.format ?? formatIn(source, options, sections, reading.meter);
  const withWarnings = (model: Model): Model => ({ ...model, warnings: [...warnings, ...model.warnings] });

  const { sense, checksOnly } = options;
  const sourcesOf = (given: DataSources["given"], variant: Variant = {}): DataSources => {
    const { history = options.history, withhold, onTable } = variant;
    const readTable = onTable ? watchedTableReader(onTable) : readers.readTable;
    return { ...readers, readTable, given, history, withhold, sense, checksOnly };
  };

  if (format !== "irop") {
    let last: { key: string; file: SolverFile } | undefined;
    const solverFile = async (given: ReadonlyMap<string, Given>): Promise<SolverFile> => {
      const key = JSON.stringify([...given]);
      if (last?.key !== key) {
        const beside = { reading: { ...reading, meter: meterFor(options) }, folderOf };
        last = {
          key,
          file: await readSolverSource(source, format, { sections, given: withData(given) }, beside).catch(
            refuseOverflow,
          ),
        };
      }
      return last.file;
    };
    const bind: Loaded["bind"] = async (given, overrides) => {
      const file = await solverFile(given);
      const find = options.find ?? (options.looksOnly && !options.uncertain && !options.param ? "nominal" : undefined);
      const statements = requireProgram(createSource(name, ""), { ...options, find, ...overrides });
      return withWarnings(
        await modelOfFile(file, options, statements, sourcesOf(given, overrides), meterFor(options)).catch(
          refuseOverflow,
        ),
      );
    };
    return { paths, text: source.text, format, solverFile, bind };
  }

  reading.meter.admit("modelBytes", source.text.length, undefined, name);
  let parsed: ReturnType<typeof requireProgram> | undefined;
  const bind: Loaded["bind"] = async (given, overrides) => {
    const statements = overrides
      ? requireProgram(source, { ...options, ...overrides })
      : (parsed ?? requireProgram(source, options));
    if (!overrides) parsed = statements;
    refuseFileFlags(options, statements);
    if (!statements.some(({ kind }) => kind === "import")) await refuseSections(sections);
    return withWarnings(
      await instantiate(name, statements, sourcesOf(withData(given), overrides), meterFor(options)).catch(
        refuseOverflow,
      ),
    );
  };
  return { paths, text: source.text, format, bind };
}
