/** Which language a file is in. */

import { type Overrides, readProgram, type Source } from "@irop/dsl";
import { isLpSolve, isSmpsPart } from "@irop/formats";

export type SourceFormat = "irop" | "mps" | "lp" | "mod" | "nl";

/** `mod` and `nl` by the name alone are not final: see `readsAsIrop`. */
export function formatOf(name: string, text: string | undefined): SourceFormat | undefined {
  const extension = /\.(irop|mps|lp|mod|nl|fmps|freemps)(\.gz)?$/i.exec(name)?.[1].toLowerCase();
  if (extension) return extension.endsWith("mps") ? "mps" : (extension as SourceFormat);
  const head = text?.slice(0, 65_536);
  if (head === undefined) return undefined;
  if (/^g\d+[ \t\n]/.test(head)) return "nl";
  if (isSmpsPart(name, head)) return "mps";
  if (/^[ \t]*ROWS([ \t]+\w+)?\s*$/im.test(head) && /^\s*(\*|NAME|ROWS|OBJSEN|OBJNAME)/i.test(head)) return "mps";
  if (/^\s*(\/\*|(max|min)\w*\s*:)/i.test(head) && isLpSolve(head)) return "lp";
  return /^\s*(\\|(max|min)\w*\s)/i.test(head) && !/;\s*(#.*)?$/m.test(head) ? "lp" : "irop";
}

/** An irop model may have any extension. */
export const readsAsIrop = (source: Source, overrides?: Overrides): boolean =>
  !/^g\d+[ \t\n]/.test(source.text.slice(0, 20)) && readProgram(source, overrides).diagnostics.length === 0;

/** Whatever does not start as a JSON object does, comments aside. */
export function isDataSection({ text }: Source): boolean {
  const gap = /\s+|(?:#|\/\/).*|\/\*[\s\S]*?\*\//y;
  let at = 0;
  while (gap.test(text)) at = gap.lastIndex;
  return text[at] !== "{";
}
