/** Reads the models of other tools, with the files that go with them. */

import type { Given, SolverFileReader } from "@irop/compiler";
import { createSource, fail, type Source } from "@irop/dsl";
import {
  isBinaryNl,
  type NlNames,
  readLp,
  readMps,
  readNl,
  refuseBinaryNl,
  refuseFile,
  type SolverFile,
} from "@irop/formats";
import type { CsvReader, CsvRecord } from "@irop/mathprog";
import type { Meter, Resource } from "@irop/model";
import type { Folder } from "../host/host.ts";
import { decodeText, type Reading, readBytes, readText, unzipped } from "./files/bytes.ts";
import { jsonObjectOf } from "./files/json.ts";
import { formatOf, type SourceFormat } from "./format.ts";

export interface Beside {
  readonly reading: Reading;
  /** The folder in which the files lie that belong to a model at this path. */
  folderOf(path: string): Folder;
}

/** Reads a text, but tells a binary NL file from other binary files. */
export async function modelText(
  bytes: Uint8Array,
  name: string,
  resource: Resource,
  reading: Reading,
  format?: SourceFormat,
): Promise<string> {
  const plain = await unzipped(bytes, name, resource, reading);
  if ((format ?? formatOf(name, undefined)) === "nl" && isBinaryNl(plain)) refuseBinaryNl(name);
  return decodeText(plain, name, reading);
}

async function namesOfNl(path: string, { reading, folderOf }: Beside): Promise<NlNames> {
  const [folder, stem] = [folderOf(path), path.replace(/^.*[/\\]/, "").replace(/(\.nl)?(\.gz)?$/i, "")];
  const read = async (name: string): Promise<Source | undefined> =>
    folder.has(name) ? createSource(folder.pathOf(name), await readText(folder, name, "bytes", reading)) : undefined;
  return { rows: await read(`${stem}.row`), columns: await read(`${stem}.col`) };
}

/** As GLPK has it: commas, and a header on the first line. */
async function csvRecords(source: Source, meter: Meter): Promise<CsvRecord[]> {
  const { default: papa } = await import("papaparse");
  const records: CsvRecord[] = [];
  let start = 0;
  papa.parse<string[]>(source.text, {
    delimiter: ",",
    newline: "\n",
    step({ data: cells, errors, meta }) {
      const span = { source, start, end: meta.cursor };
      if (errors.length > 0) fail(span, "A quote in this row is not closed, or its cell goes on after it.");
      const quoted = cells.map((cell) => {
        const isQuoted = source.text[start] === '"';
        start += 1 + (isQuoted ? cell.replaceAll('"', '""').length + 2 : cell.length);
        return isQuoted;
      });
      start = meta.cursor;
      meter.charge("tableRows", 1, span);
      meter.charge("cells", cells.length, span);
      if (cells.some((cell) => cell.trim() !== "") && !cells[0].startsWith("#")) records.push({ cells, quoted, span });
    },
  });
  return records;
}

export async function readSolverSource(
  source: Source,
  format: Exclude<SourceFormat, "irop">,
  data: { readonly sections: readonly Source[]; readonly given: ReadonlyMap<string, Given> },
  beside: Beside,
): Promise<SolverFile> {
  const { reading, folderOf } = beside;
  const { meter } = reading;
  if (format === "mod") {
    meter.admit("bytes", source.text.length, undefined, source.name);
    const folder = folderOf(source.name);
    const readCsv: CsvReader = async ({ text, span }) =>
      csvRecords(createSource(folder.pathOf(text), await readText(folder, text, "dataBytes", reading, span)), meter);
    return (await import("@irop/mathprog")).readMathProg(source, { ...data, readCsv }, meter);
  }
  await refuseSections(data.sections);
  const [stray] = data.given.values();
  if (stray) refuseFile(stray.origin, `An ${format === "nl" ? "NL" : "MPS or LP"} file has no params to set.`);
  if (format === "nl") return readNl(source, await namesOfNl(source.name, beside), meter);
  return (format === "mps" ? readMps : readLp)(source, meter);
}

/** For a model that is not in MathProg. What looks like JSON gets the fault that it has as such. */
export async function refuseSections([section]: readonly Source[]): Promise<void> {
  if (section === undefined) return;
  if (!/(^|[\s;])(data|set|param)\b/.test(section.text)) await jsonObjectOf(section);
  refuseFile(
    section.name,
    "This is a MathProg data section, and only a MathProg model takes one.",
    "An irop model takes JSON, or reads tables.",
  );
}

/** For `import`. The caller's data sections come after those that the statement names. */
export function solverFileReader(folder: Folder, callers: readonly Source[], beside: Beside): SolverFileReader {
  const { reading } = beside;
  let last: { key: string; file: SolverFile } | undefined;
  return async ({ text: name, span }, data, given) => {
    const path = folder.pathOf(name);
    const key = JSON.stringify([path, data.map(({ text }) => text), [...given]]);
    if (last?.key !== key) {
      const source = createSource(
        path,
        await modelText(readBytes(folder, name, "bytes", reading, span), path, "bytes", reading),
      );
      const format = formatOf(path, source.text) ?? "irop";
      if (source.text.trim() === "") fail(span, `${path} is empty.`);
      if (format === "irop")
        fail(span, `${path} is not a MathProg, NL, MPS or LP file, and only those can be imported.`);
      if (format !== "mod" && data.length > 0) fail(data[0].span, "Only a MathProg model takes files of data.");
      const sections: Source[] = [];
      for (const file of data)
        sections.push(
          createSource(folder.pathOf(file.text), await readText(folder, file.text, "dataBytes", reading, file.span)),
        );
      // Each reading has the limits to itself, since a sweep makes many.
      const own = { ...beside, reading: { ...reading, meter: reading.meter.fresh() } };
      last = { key, file: await readSolverSource(source, format, { sections: [...sections, ...callers], given }, own) };
    }
    return last.file;
  };
}
