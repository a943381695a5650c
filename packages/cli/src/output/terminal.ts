import { once } from "node:events";
import { printable } from "@irop/dsl";

/** Waits when the reader is slow, so that a large output is never whole in memory. */
export async function print(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, "drain");
}

export function note(message: string): void {
  process.stderr.write(`${printable(message)}\n`);
}

export const warn = (message: string): void => note(`warning: ${message}`);

/** One line on standard error that is redrawn in place. It stays silent when that is not a terminal. */
export function statusLine(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r${text.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
}

/** The first Ctrl-C asks for the best answer so far; a second ends the process. */
export function interruption(): AbortSignal {
  const controller = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM"] as const) process.once(signal, () => controller.abort());
  return controller.signal;
}

/** Columns padded to their widest cell. */
export function aligned(rows: readonly (readonly string[])[], indent = "  "): string[] {
  const cells = rows.map((row) => row.map(printable));
  const widths = cells[0]?.map((_, column) => Math.max(...cells.map((row) => row[column]?.length ?? 0))) ?? [];
  return cells.map((row) => (indent + row.map((cell, column) => cell.padEnd(widths[column])).join("   ")).trimEnd());
}

const WIDTH = 100;

export function wrapped(text: string, indent = ""): string[] {
  const lines = [indent];
  for (const word of printable(text).split(" ")) {
    const last = lines[lines.length - 1];
    if (last !== indent && last.length + word.length >= WIDTH) lines.push(indent + word);
    else lines[lines.length - 1] = last === indent ? indent + word : `${last} ${word}`;
  }
  return lines;
}
