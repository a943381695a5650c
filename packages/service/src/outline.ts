import type { Analysis, Declaration, Range } from "./analysis.ts";
import { signatureOf } from "./hover.ts";
export interface OutlineEntry extends Range {
  readonly name: string;
  readonly kind: Declaration["kind"] | "statement";
  readonly detail: string;
  /** That of the name alone. */
  readonly selection: Range;
}

const LONGEST_NAME = 60;

/** An entry for each statement that can be read. One that declares no name goes by its own text. */
export function outlineOf(analysis: Analysis): OutlineEntry[] {
  return analysis.parts.flatMap(({ start, end, statement }): OutlineEntry[] => {
    if (statement === undefined) return [];
    const nameStart = "name" in statement ? statement.name?.span.start : undefined;
    const declaration = nameStart === undefined ? undefined : analysis.meanings.get(nameStart);
    if (declaration && declaration.start === nameStart)
      return [
        {
          start,
          end,
          name: declaration.text,
          kind: declaration.kind,
          detail: signatureOf(analysis, declaration),
          selection: declaration,
        },
      ];
    const text = analysis.textOf({ start, end }).replace(/\s+/g, " ").replace(/;$/, "");
    const name = text.length > LONGEST_NAME ? `${text.slice(0, LONGEST_NAME - 1)}…` : text;
    return [{ start, end, name, kind: "statement", detail: "", selection: { start, end: start } }];
  });
}
