import { type Index, type Statement, textOf } from "@irop/dsl";
import type { Analysis, Declaration, Part, Range } from "./analysis.ts";
import type { DataCheck } from "./data-check.ts";
import { nodesOf } from "./syntax-nodes.ts";
export interface Hover extends Range {
  /** In the language, as `uncertain demand[p in P]`. */
  readonly signature: string;
  /** Plain text. */
  readonly lines: readonly string[];
}

const KINDS: Record<Declaration["kind"], string> = {
  set: "A set",
  param: "Data",
  var: "A decision, taken before the scenario is known",
  uncertain: "Uncertain data",
  recourse: "A decision, taken once the scenario is known",
  design: "A design variable of the cover",
  let: "A named expression",
  function: "A formula with arguments",
  argument: "An argument of the function",
  index: "An index",
  coordinate: "A coordinate of the cover",
  objective: "An objective",
  constraint: "A constraint",
  unread: "Its declaration has an error",
};

/** The comment after a statement on its last line, or else those on the lines just above it. */
function commentOn({ source: { text }, tokens }: Analysis, { start, end }: Range): string {
  const after = /^[^\S\n]*#(.*)/.exec(text.slice(end, tokens.find((token) => token.start >= end)?.start));
  const previous = tokens.findLast((token) => token.end <= start);

  const above = text
    .slice(previous?.end ?? 0, start)
    .split("\n")
    .slice(previous ? 1 : 0, -1);
  const comments = above.slice(above.findLastIndex((line) => !line.includes("#")) + 1);
  return (after?.[1] ?? comments.map((line) => line.replace(/^\s*#+/, "").trim()).join(" ")).trim();
}

export function signatureOf(analysis: Analysis, declaration: Declaration): string {
  const { statement, start } = analysis.partAt(declaration.start) as Part;
  const { text, kind } = declaration;
  if (kind === "argument") return text;
  if (kind === "function" && statement?.kind === "function")
    return `function ${text}(${statement.parameters.map((own) => own.text).join(", ")})`;
  if (kind === "index" || kind === "coordinate") return indexingAround(statement, declaration) ?? text;
  const indices = statement && "indexing" in statement ? statement.indexing.indices.map(indexText) : [];
  const head = analysis.textOf({ start, end: declaration.start }).replace(/#.*/g, "").replace(/\s+/g, " ");
  return `${head}${text}${indices.length > 0 ? `[${indices.join(", ")}]` : ""}`;
}

function indexText({ names, set }: Index): string {
  const written = names.map(({ text }) => text).join(", ");
  return `${names.length > 1 ? `(${written}) in ` : written && `${written} in `}${textOf(set.span)}`;
}

function indexingAround(statement: Statement | undefined, { start }: Range): string | undefined {
  const isIndex = (node: object): node is Index => "names" in node && "set" in node;
  const index = nodesOf(statement)
    .filter(isIndex)
    .find(({ names }) => names.some(({ span }) => span.start === start));
  return index && indexText(index);
}

export function hoverAt(analysis: Analysis, offset: number, data?: DataCheck): Hover | undefined {
  const { range, declaration } = analysis.nameAt(offset) ?? {};
  if (!range || !declaration) return undefined;
  const { kind, start } = declaration;
  const size = data?.sizes.get(start);
  const comment = ["index", "argument", "coordinate"].includes(kind)
    ? ""
    : commentOn(analysis, analysis.partAt(start) as Part);
  return {
    start: range.start,
    end: range.end,
    signature: signatureOf(analysis, declaration),
    lines: [`${KINDS[kind]}.${size ? ` ${size}${size.endsWith("…") ? "" : "."}` : ""}`, ...(comment ? [comment] : [])],
  };
}
