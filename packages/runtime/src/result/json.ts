/** `JSON.stringify(value, null, 2)` in pieces. The result of a large model is longer than a string can be. */

import type { Result } from "./result.ts";

const BATCH = 10_000;

function* piecesOf(value: unknown, level: number): Generator<string> {
  const indent = `\n${"  ".repeat(level)}`;
  const whole = (part: unknown): string => JSON.stringify(part, null, 2).replaceAll("\n", indent);
  if (Array.isArray(value) && value.length > BATCH) {
    for (let at = 0; at < value.length; at += BATCH)
      yield (at === 0 ? "[" : ",") + whole(value.slice(at, at + BATCH)).slice(1, -indent.length - 1);
    yield `${indent}]`;
    return;
  }
  // Only the result and its witness hold long lists. The other records are maps of names, which are quicker whole.
  const isRecord =
    typeof value === "object" &&
    value !== null &&
    (level === 0 || (level === 1 && Array.isArray((value as { rows?: unknown }).rows)));
  const keys = isRecord
    ? Object.keys(value).filter((key) => (value as Record<string, unknown>)[key] !== undefined)
    : [];
  if (keys.length === 0) yield whole(value);
  else {
    for (const [k, key] of keys.entries()) {
      yield `${k === 0 ? "{" : ","}${indent}  ${JSON.stringify(key)}: `;
      yield* piecesOf((value as Record<string, unknown>)[key], level + 1);
    }
    yield `${indent}}`;
  }
}

export function* jsonPieces(result: Result): Generator<string> {
  const isLong = result.binding.length + (result.witness?.rows.length ?? 0) > 10 * BATCH;
  yield* isLong ? piecesOf(result, 0) : [JSON.stringify(result, null, 2)];
  yield "\n";
}

/** A result that is only to be printed. Its text crosses from a thread many times faster than its maps of names would. */
export interface Printed extends Pick<Result, "status" | "warnings"> {
  readonly json: readonly string[];
}

export const printed = (result: Result): Printed => ({
  status: result.status,
  warnings: result.warnings,
  json: [...jsonPieces(result)],
});
