/** Changes to a model's text that leave the rest of it, with its comments, as it is. */

import { replaces } from "@irop/dsl";
import { splitReference } from "@irop/runtime";
import { Analysis, type Range } from "./analysis.ts";
import { fileOf } from "./data-check.ts";

const spliced = (text: string, edits: readonly (Range & { text: string })[]): string =>
  edits
    .toSorted((a, b) => b.start - a.start)
    .reduce((whole, edit) => whole.slice(0, edit.start) + edit.text + whole.slice(edit.end), text);

export const inQuotes = (text: string): string => `"${text.replace(/["\\]/g, "\\$&")}"`;

/** Puts a statement such as `budget 2%;` in the place of the one that it overrides, or else at the end. */
export function withStatement(text: string, line: string): string {
  const [{ statement: added }] = new Analysis(line).parts;
  const part = new Analysis(text).parts.find(({ statement }) => added && statement && replaces(added, statement));
  return part ? spliced(text, [{ ...part, text: line }]) : `${text.trimEnd()}\n${line}\n`;
}

/** A sheet that is named goes with the file, if that is a workbook too. */
export function withFileRenamed(text: string, from: string, to: string): string {
  const edits = new Analysis(text).parts.flatMap(({ statement }) => {
    const file = fileOf(statement);
    if (file?.kind !== "string" || splitReference(file.value)[0] !== from) return [];
    return [{ ...file.span, text: inQuotes(/\.xlsx$/i.test(to) ? to + file.value.slice(from.length) : to) }];
  });
  return spliced(text, edits);
}

/** Whether the model has a history, and the file of that where its name stands in the text. */
export function historyIn(text: string): { readonly file?: string } | undefined {
  const { statement } = new Analysis(text).parts.find((part) => part.statement?.kind === "history") ?? {};
  const file = fileOf(statement);
  return statement && { file: file?.kind === "string" ? splitReference(file.value)[0] : undefined };
}
