/** One HTML file with no script and nothing to fetch. Every text is escaped here, on its way in. */

import { listed, plural } from "@irop/dsl";
import { version } from "../../../../package.json";
import { escaped } from "../plot/canvas.ts";
import type { TextTable } from "../words/tables.ts";

export const SECTION_STYLE = `
body { font: 16px/1.5 system-ui, -apple-system, "Segoe UI", Helvetica, Arial, sans-serif; color: #1f2933; overflow-wrap: anywhere; }
h2 { font-size: 1.1rem; margin: 2.2rem 0 0.6rem; break-after: avoid; }
.lead { font-size: 1.55rem; line-height: 1.3; font-weight: 600; margin: 0.5rem 0 0.9rem; }
.status { font-size: 0.8rem; font-weight: 600; padding: 0.1rem 0.6rem; margin-left: 0.5rem; border-radius: 1rem; border: 1px solid; color: #8a5a00; white-space: nowrap; }
.optimal { color: #1f6b3a; }
.infeasible, .unknown { color: #b3261e; }
.warning { border-left: 3px solid #d69e2e; padding: 0.2rem 0.8rem; background: #fffaf0; }
figure { margin: 1.5rem 0; break-inside: avoid; }
figure > svg { max-width: 100%; height: auto; }
figcaption, footer, .more { color: #616e7c; font-size: 0.85rem; }
footer { margin-top: 2.5rem; border-top: 1px solid #e4e7eb; padding-top: 0.6rem; }
table { border-collapse: collapse; width: 100%; font-size: 0.92rem; font-variant-numeric: tabular-nums; }
th, td { padding: 0.3rem 0.6rem; border-bottom: 1px solid #e4e7eb; text-align: left; vertical-align: top; overflow-wrap: break-word; }
th { color: #616e7c; font-weight: 500; }
.number { text-align: right; white-space: nowrap; }
.scroll { overflow-x: auto; background: linear-gradient(to left, #fff 40%, #fff0) right / 2.5rem 100% no-repeat local, linear-gradient(to left, #0003, #0000) right / 0.7rem 100% no-repeat scroll; }
.brief { display: grid; grid-template-columns: 9.5rem minmax(0, 1fr); gap: 0.55rem 1rem; margin: 1.2rem 0; }
.brief dt { font-weight: 600; color: #2563a8; }
.brief dd { margin: 0; }
.brief table { width: auto; margin-top: 0.2rem; }
.brief th, .brief td { padding: 0.1rem 1.5rem 0.1rem 0; }
.download { color: #2563a8; font-size: 0.85rem; }
@media screen and (max-width: 30rem) {
  .brief { display: block; }
  .brief dd { margin-bottom: 0.7rem; }
  table { font-size: 0.8rem; }
  th, td { padding-inline: 0.3rem; }
  th.number { white-space: normal; }
  td:not(.number) { overflow-wrap: anywhere; }
  .wide thead, .wide td:empty { display: none; }
  .wide tr { display: flex; flex-wrap: wrap; gap: 0 0.9rem; padding: 0.3rem 0; border-bottom: 1px solid #e4e7eb; }
  .wide td { padding: 0; border: 0; }
  .wide td:first-child { flex-basis: 100%; font-weight: 600; }
  .wide td[data-of]::before { content: attr(data-of) " "; color: #616e7c; }
}
summary { color: #2563a8; font-size: 0.9rem; cursor: pointer; margin: 0.5rem 0; }
tr, li { break-inside: avoid; }
li { margin: 0.3rem 0; }
`;

const PAGE_STYLE = `
body { max-width: 46rem; margin: 2.5rem auto; padding: 0 1.25rem; }
h1 { font-size: 1.6rem; line-height: 1.2; margin: 0; }
h1 + p { margin: 0.2rem 0 0; }
.part { margin-top: 2rem; padding-top: 0.8rem; border-top: 2px solid #1f2933; font-size: 1.25rem; }
.lead { font-size: 1.15rem; }
@page { margin: 18mm; }
@media print { body { margin: 0; max-width: none; font-size: 10pt; line-height: 1.35; } .scroll { overflow: visible; background: none; } td:not(.number) { overflow-wrap: anywhere; } th.number { white-space: normal; } .download, summary { display: none; } ::details-content { content-visibility: visible; } figure > svg { max-height: 75mm; } .brief { break-inside: avoid; gap: 0.35rem 1rem; margin: 0.8rem 0; } h2 { margin-top: 1.4rem; } }
`;

export const paragraph = (text: string, kind = ""): string => `<p${kind && ` class="${kind}"`}>${escaped(text)}</p>`;
export const heading = (text: string): string => `<h2>${escaped(text)}</h2>`;
export const list = (items: readonly string[]): string =>
  `<ul>${items.map((item) => `<li>${escaped(item)}</li>`).join("")}</ul>`;
export const picture = (svg: string, caption = ""): string =>
  `<figure>${svg}${caption && `<figcaption>${escaped(caption)}</figcaption>`}</figure>`;

export const folded = (title: string, content: string): string =>
  `<details><summary>${escaped(title)}</summary>${content}</details>`;

/** A table of more rows than the first shows only the second, and folds the others. */
const [LONG, UNFOLDED] = [14, 10];
const FEW_COLUMNS = 4;

/** `alike` are the rows that decide which columns hold numbers. On a phone, each row of a wide table becomes a list. */
export function bareTable([header, ...rows]: readonly string[][], alike = rows): string {
  const isNumeric = header.map(
    (_, column) => column > 0 && alike.every((row) => /^([-+]?[\d.]+(e[+-]\d+)?%?|-?inf|–|)$/.test(row[column])),
  );
  const isWide = header.length > FEW_COLUMNS;
  const line = (cells: readonly string[], tag: string): string =>
    `<tr>${cells.map((cell, k) => `<${tag}${isNumeric[k] ? ' class="number"' : ""}${isWide && k > 0 ? ` data-of="${escaped(header[k])}"` : ""}>${escaped(cell)}</${tag}>`).join("")}</tr>`;
  const head = header.some(Boolean) ? `<thead>${line(header, "th")}</thead>` : "";
  return `<div class="scroll"><table${isWide ? ' class="wide"' : ""}>${head}<tbody>${rows.map((row) => line(row, "td")).join("\n")}</tbody></table></div>`;
}

export function tableSection({ title, rows: [header, ...rows], omitted, note }: TextTable): string {
  const table = (body: readonly string[][]): string => bareTable([header, ...body], rows);
  const count = rows.length > LONG ? UNFOLDED : rows.length;
  const left =
    omitted > 0 ? paragraph(`… and ${plural(omitted, "more", "more")}, which the result's JSON has.`, "more") : "";
  const rest =
    count < rows.length
      ? folded(plural(rows.length + omitted - count, "more row"), table(rows.slice(count)) + left)
      : left;
  return `${heading(title)}${table(rows.slice(0, count))}${rest}${note ? paragraph(note, "more") : ""}`;
}

/** What a report opens with. */
export interface Front {
  readonly file: string;
  /** The files that the model read, and the values that were set. */
  readonly data?: readonly string[];
  readonly brief: string;
  readonly status?: string;
  readonly backend: string;
}

const MOST_SOURCES = 20;
export const baseOf = (path: string): string => path.replace(/^.*[/\\]/, "");

export function page({ file, data = [], brief, status, backend }: Front, parts: readonly string[]): string {
  const name = baseOf(file);
  const title = `Report on ${name}`;
  const date = new Date().toLocaleDateString("en-GB", { day: "numeric", month: "long", year: "numeric" });
  const origin = `Made on ${date} from the model ${name}${data.length > 0 ? `, with ${listed([...data], "and", MOST_SOURCES)}` : ""}.`;
  const footer = `Made by irop ${version} with the ${backend} back end.`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escaped(title)}</title>
<style>${SECTION_STYLE}${PAGE_STYLE}</style>
</head>
<body>
<h1>${escaped(title)}</h1>
${paragraph(origin, "more")}
${brief}
<h2 class="part">For the analyst${status ? `<span class="status ${status}">${status}</span>` : ""}</h2>
${parts.join("\n")}
<footer>${escaped(footer)}</footer>
</body>
</html>
`;
}
