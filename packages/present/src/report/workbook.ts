/** A plan as a workbook, with a sheet for each name. Unlike those of a CSV file, its cells say what is text. */

import { printable } from "@irop/dsl";
import { type Result, tables } from "@irop/runtime";
import type { Cell } from "write-excel-file/universal";
import { escaped } from "../plot/canvas.ts";

export const WORKBOOK_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
/** A page carries no longer a plan. */
const MOST_LINKED = 20_000;
const LONGEST_SHEET_NAME = 26;
/** With more names than this, as a solver file can have, the plan is one list. */
const MOST_SHEETS = 40;

type Plan = Pick<Result, "x"> & Partial<Result>;

export const stemOfFile = (path: string): string => path.replace(/^.*[/\\]/, "").replace(/(?<=.)\.[^.]*(\.gz)?$/, "");

export async function planWorkbook(plan: Plan): Promise<Blob> {
  const { default: writeWorkbook } = await import("write-excel-file/universal");
  const named = Object.entries(tables(plan as Result));
  const asOneList = Object.entries(plan.x).map(([name, value]) => ({ name, value }));
  const sheets = named.length > 0 && named.length <= MOST_SHEETS ? named : [["plan", asOneList] as const];
  const taken = new Set(["history"]);
  const sheetName = (name: string): string => {
    const plain = name.replace(/[^\p{L}\p{N}_ -]/gu, "_").slice(0, LONGEST_SHEET_NAME);
    const own = taken.has(plain.toLowerCase()) ? `${plain} (${taken.size})` : plain;
    taken.add(own.toLowerCase());
    return own;
  };
  const cell = (value: string | number | null): Cell =>
    typeof value === "string" ? { value: printable(value), type: String, format: "@" } : value;
  return writeWorkbook(
    sheets.map(([name, rows]) => {
      const headings = Object.keys(rows[0] ?? { value: 0 });
      const head = headings.map((value): Cell => ({ value, type: String, fontWeight: "bold" }));
      return {
        sheet: sheetName(name),
        columns: headings.map(() => ({ width: 18 })),
        data: [head, ...rows.map((row) => Object.values(row).map(cell))],
      };
    }),
  ).toBlob();
}

export async function planLink(plan: Plan, modelName: string): Promise<string> {
  if (Object.keys(plan.x).length > MOST_LINKED) return "";
  const bytes = new Uint8Array(await (await planWorkbook(plan)).arrayBuffer());
  const content = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return `<a class="download" download="${escaped(stemOfFile(modelName))}-plan.xlsx" href="data:${WORKBOOK_TYPE};base64,${content}">Download the plan as a spreadsheet</a>`;
}
