/** One HTML file with no script and nothing to fetch. Every text is escaped here, on its way in. */

import { plural } from "@irop/dsl";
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
.scroll { overflow-x: auto; }
summary { color: #2563a8; font-size: 0.9rem; cursor: pointer; margin: 0.5rem 0; }
tr, li { break-inside: avoid; }
li { margin: 0.3rem 0; }
`;

const PAGE_STYLE = `
body { max-width: 46rem; margin: 2.5rem auto; padding: 0 1.25rem; }
h1 { font-size: 1rem; font-weight: 500; color: #616e7c; margin: 0; }
@page { margin: 18mm; }
@media print { body { margin: 0; max-width: none; font-size: 10.5pt; } .scroll { overflow: visible; } }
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

export function tableSection({ title, rows: [header, ...rows], omitted, note }: TextTable): string {
  const isNumeric = header.map(
    (_, column) => column > 0 && rows.every((row) => /^([-+]?[\d.]+(e[+-]\d+)?%?|-?inf|–|)$/.test(row[column])),
  );
  const line = (cells: readonly string[], tag: string): string =>
    `<tr>${cells.map((cell, k) => `<${tag}${isNumeric[k] ? ' class="number"' : ""}>${escaped(cell)}</${tag}>`).join("")}</tr>`;
  const table = (body: readonly string[][]): string =>
    `<div class="scroll"><table><thead>${line(header, "th")}</thead><tbody>${body.map((row) => line(row, "td")).join("\n")}</tbody></table></div>`;
  const count = rows.length > LONG ? UNFOLDED : rows.length;
  const left =
    omitted > 0 ? paragraph(`… and ${plural(omitted, "more", "more")}, which the result's JSON has.`, "more") : "";
  const rest =
    count < rows.length
      ? folded(plural(rows.length + omitted - count, "more row"), table(rows.slice(count)) + left)
      : left;
  return `${heading(title)}${table(rows.slice(0, count))}${rest}${note ? paragraph(note, "more") : ""}`;
}

export function page(file: string, status: string | undefined, parts: readonly string[], backend: string): string {
  const title = `Robustness of ${file.replace(/^.*[/\\]/, "")}`;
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
<h1>${escaped(title)}${status ? `<span class="status ${status}">${status}</span>` : ""}</h1>
${parts.join("\n")}
<footer>${escaped(footer)}</footer>
</body>
</html>
`;
}
