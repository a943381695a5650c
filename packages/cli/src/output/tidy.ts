/** The solution as tidy tables: a file for each declaration, with a column for each index. */

import { join } from "node:path";
import type { Model } from "@irop/model";
import type { Result } from "@irop/runtime";
import { RULE_HEADINGS, ruleRows, type Tidy, tidyRows, tidyTablesOf } from "@irop/runtime";
import { csvLines } from "./csv.ts";

function tidyCsv(table: Tidy, result: Result): string {
  const { headings, rows } = tidyRows(table, result);
  return csvLines([headings, ...rows]);
}

/** On Windows these are devices, whatever their extension. */
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)$/i;

/** By path, the text of each file. No name can leave the folder, or meet another on a file system that ignores case. */
export function tidyFiles(folder: string, model: Model): Map<string, (result: Result) => string> {
  const taken = new Map<string, number>();
  const pathOf = (name: string): string => {
    const plain = name.replace(/[^\p{L}\p{N}_]/gu, "_").slice(0, 100);
    const safe = process.platform === "win32" && WINDOWS_DEVICE.test(plain) ? `${plain}_` : plain;
    const count = (taken.get(safe.toLowerCase()) ?? 0) + 1;
    taken.set(safe.toLowerCase(), count);
    return join(folder, `${safe}${count > 1 ? `-${count}` : ""}.csv`);
  };
  const files = new Map(
    tidyTablesOf(model).map((table) => [pathOf(table.name), (result: Result) => tidyCsv(table, result)]),
  );
  return model.follows?.size
    ? files.set(pathOf("rules"), (result) => csvLines([RULE_HEADINGS, ...ruleRows(result)]))
    : files;
}
