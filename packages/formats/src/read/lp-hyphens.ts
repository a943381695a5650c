/** `a-b` is a difference in CPLEX's LP format, and a name in Gurobi's, where spaces separate every token. */

import { listed } from "@irop/dsl";
import type { SolverFile } from "./solver-file.ts";

/** An operator or a coefficient that touches a name or a number on its left, outside comments and subscripts. */
const GLUED =
  /[^\s<>=\-+:[(](?:(?<![\d.][eE])\+|[<>=])|(?:^|[\s:+])-?\d+\.?\d*(?![eE][+-]?\d)[A-Za-z_][^\s:]*(?!\S*\s*:)/m;
const IGNORED = /\\.*|(?<=\S)[[(][^\s<>=]*[\])]|\b(?:Priority|Weight|AbsTol|RelTol)=\S*|\S+:(?=\s)/gi;

/**
 * Of the words with a hyphen in a first reading, those that are differences after all. `declared` are the columns
 * of the bounds and the lists, where no expression can stand.
 */
export function differencesAmong(
  words: ReadonlySet<string>,
  declared: ReadonlySet<string>,
  file: SolverFile,
  text: string,
): Set<string> {
  const isCompact = GLUED.test(text.replace(IGNORED, ""));
  const isTerm = (piece: string): boolean => file.columns.has(piece.replace(/^[\d.]+/, ""));
  const isDifference = (word: string): boolean => isCompact || word.split(/-+(?![^[(]*[\])])/).every(isTerm);
  return new Set([...words].filter((word) => !declared.has(word) && isDifference(word)));
}

export function hyphenWarnings(names: readonly string[], differences: readonly string[], text: string): string[] {
  const quoted = (words: readonly string[]): string =>
    listed(
      words.map((word) => `"${word}"`),
      "and",
      3,
    );
  const warnings: string[] = [];
  if (names.length > 0)
    warnings.push(
      `A hyphen is read as part of the name in ${quoted(names)}. For a difference, put spaces round the minus.`,
    );
  if (differences.length > 0 && !GLUED.test(text.replace(IGNORED, "")))
    warnings.push(
      `A hyphen is read as a minus in ${quoted(differences)}, since each side is a column. To make it one name, list that name under Bounds.`,
    );
  return warnings;
}
