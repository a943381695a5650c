/** What an editor needs to know about a model's text. Places are offsets into the text, whose lines end with \n. */
export { Analysis, type Declaration, type Fault, type Range } from "./analysis.ts";
export { type Completion, completionsAt } from "./completion.ts";
export { checkData, type DataCheck, namedFiles } from "./data-check.ts";
export { formatted } from "./format.ts";
export { highlightsOf } from "./highlights.ts";
export { type Hover, hoverAt } from "./hover.ts";
export { type OutlineEntry, outlineOf } from "./outline.ts";
export { type Edit, renameAt } from "./rename.ts";
export { historyIn, inQuotes, withFileRenamed, withStatement } from "./rewrite.ts";
