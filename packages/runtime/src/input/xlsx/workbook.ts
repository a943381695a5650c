/** An xlsx workbook as grids: a zip archive of XML parts, which name one another in lists of relationships. */

import { didYouMean, listed } from "@irop/dsl";
import { refuseFile } from "@irop/formats";
import type { Meter } from "@irop/model";
import { unzipSync } from "fflate";
import { startsWith } from "../files/bytes.ts";
import { cleaned, type Grid } from "../grids/grid.ts";
import { findHeaders, type GridSource, type Header, withoutSpacing } from "../grids/header.ts";
import { dateKindOf } from "./dates.ts";
import { type Book, textsVisitor, worksheetGrid } from "./worksheet.ts";
import { elementsOf, walkXml } from "./xml.ts";

/** The text of a part, by its path. A part that is missing is an error, unless `otherwise` stands in for it. */
type Parts = (path: string, otherwise?: string) => string;

function partsOf(bytes: Uint8Array, file: string, meter: Meter): Parts {
  let size = 0;
  const unzipped = unzipSync(bytes, {
    filter: ({ name, originalSize }) => {
      if (!/\.(xml|rels)$/i.test(name)) return false;
      size += originalSize;
      meter.admit("dataBytes", size, undefined, `Unzipped, ${file}`);
      return true;
    },
  });
  const keyOf = (path: string): string =>
    path
      .toLowerCase()
      .replaceAll("\\", "/")
      .replace(/^\/|\w+\/\.\.\/|(?<=\/)\.\//g, "");
  const parts = new Map(Object.entries(unzipped).map(([path, part]) => [keyOf(path), part]));
  return (path, otherwise) => {
    const part = parts.get(keyOf(path));
    if (part === undefined && otherwise !== undefined) return otherwise;
    if (part === undefined) throw new RangeError(`There is no part ${path}.`);
    return new TextDecoder(startsWith(part, 0xff, 0xfe) ? "utf-16le" : "utf-8").decode(part);
  };
}

function dateKindsIn(styles: string): Book["dateKinds"] {
  const [formats, used] = [new Map<number, string | undefined>(), [] as number[]];
  let list = "";
  walkXml(styles, {
    open(tag, attributes) {
      if (["numFmts", "cellStyleXfs", "cellXfs", "dxfs"].includes(tag)) list = tag;
      if (tag === "numFmt" && list === "numFmts") formats.set(Number(attributes().numFmtId), attributes().formatCode);
      if (tag === "xf" && list === "cellXfs") used.push(Number(attributes().numFmtId));
    },
  });
  return used.map((id) => dateKindOf(id, formats.get(id)));
}

const sheetKey = (name: string): string => withoutSpacing(cleaned(name));
const isSet = (flag: string | undefined): boolean => flag === "1" || flag === "true";

/** Each worksheet by name, to be read when it is wanted. Sheets that are only a chart are left out. */
function worksheetsOf(parts: Parts, admit: (cells: number) => void): { name: string; read(): Grid }[] {
  const workbook = parts("xl/workbook.xml");
  const links = elementsOf(parts("xl/_rels/workbook.xml.rels"), "Relationship");
  const linked = (kind: string) =>
    links
      .filter(({ Type }) => Type?.endsWith(`/${kind}`))
      .map(({ Id, Target = "" }) => ({ id: Id, path: Target.startsWith("/") ? Target : `xl/${Target}` }));
  const strings: string[] = [];
  // Some writers link to shared strings that they do not write, and some leave out the link.
  walkXml(
    parts(linked("sharedStrings")[0]?.path ?? "xl/sharedStrings.xml", "<sst/>"),
    textsVisitor("si", (text) => strings.push(text)),
  );
  const book: Book = {
    strings,
    dateKinds: linked("styles").flatMap(({ path }) => dateKindsIn(parts(path))),
    isFrom1904: elementsOf(workbook, "workbookPr").some(({ date1904 }) => isSet(date1904)),
    awaitsCalculation: elementsOf(workbook, "calcPr").some(({ fullCalcOnLoad }) => isSet(fullCalcOnLoad)),
  };
  const worksheets = linked("worksheet");
  return elementsOf(workbook, "sheet").flatMap(({ name = "", id }) =>
    worksheets
      .filter((one) => one.id === id)
      .map(({ path }) => ({ name, read: () => worksheetGrid(parts(path), book, admit) })),
  );
}

/** Without a name, the worksheet is the only one that has the columns. */
export function workbookGrids(bytes: Uint8Array, file: string, sheet: string | undefined, meter: Meter): GridSource {
  if (!startsWith(bytes, 0x50, 0x4b)) {
    refuseFile(
      file,
      startsWith(bytes, 0xd0, 0xcf)
        ? "This is an old .xls workbook, or one with a password."
        : "This is not an xlsx workbook.",
      "Save it as .xlsx or as CSV.",
    );
  }
  const unlessDamaged = <T>(read: () => T): T => {
    try {
      return read();
    } catch (error) {
      if (meter.exceeded) throw error;
      return refuseFile(file, "This workbook is cut short or damaged.");
    }
  };
  const admit = (cells: number): void => meter.admit("cells", cells, undefined, file);
  const all = unlessDamaged(() => worksheetsOf(partsOf(bytes, file, meter), admit));
  const names = all.map(({ name }) => name);
  const isWanted = (name: string): boolean =>
    sheet === undefined || (names.includes(sheet) ? name === sheet : sheetKey(name) === sheetKey(sheet));
  const sheets = all.filter(({ name }) => isWanted(name));
  if (sheets.length === 0)
    refuseFile(
      file,
      `The workbook has no worksheet${sheet === undefined ? "" : ` "${sheet}"`}.`,
      names.length === 0 ? undefined : (didYouMean(sheet ?? "", names) ?? `It has ${listed(names)}.`),
    );
  const grids = unlessDamaged(() => sheets.map(({ read }) => read()));
  const candidates = grids.map(({ rows }) => rows);
  return (request) => {
    const headers = findHeaders(request, file, candidates);
    const fitting = [...headers.keys()].filter((k) => headers[k]);
    if (fitting.length > 1)
      refuseFile(
        file,
        `The worksheets ${listed(fitting.map((k) => `"${sheets[k].name}"`))} all have these columns.`,
        `Name one, as in "…xlsx#${sheets[fitting[0]].name}".`,
      );
    return { grid: grids[fitting[0]], header: headers[fitting[0]] as Header };
  };
}
