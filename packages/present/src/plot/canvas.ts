/** Puts Observable Plot's charts, with a title and a key, into one SVG that stands alone. */
import { printable } from "@irop/dsl";
import type { PlotOptions } from "@observablehq/plot";
import { Plot, parseHTML } from "./libraries.ts";

export const COLOURS = {
  ink: "#1f2933",
  faint: "#616e7c",
  blue: "#2563a8",
  band: "#9ec5ec",
  green: "#cfe8cf",
  edge: "#276749",
  red: "#c43d32",
  grey: "#e4e7eb",
};
export const LINES = [COLOURS.red, "#b7791f", "#2f855a", "#6b46c1", COLOURS.ink];
export const [WIDTH, HEIGHT] = [720, 380];
/** From each side of a figure to its chart's axis. */
export const MARGINS = { marginLeft: 72, marginRight: 28 };
const FONT = "system-ui, -apple-system, 'Segoe UI', Helvetica, Arial, sans-serif";

/** For HTML and SVG alike. */
export const escaped = (text: string): string =>
  printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

export const shortened = (text: string, most: number): string =>
  printable(text.length > most ? `${text.slice(0, most - 1)}…` : text);

export function chart(options: PlotOptions, left = 0): string {
  const { document } = parseHTML("<!doctype html><html><body></body></html>");
  const defaults = { width: WIDTH, height: HEIGHT, ...MARGINS, marginTop: 28, marginBottom: 46 };
  const svg = Plot.plot({ ...defaults, ...options, document });
  for (const style of svg.querySelectorAll("style")) style.remove();
  for (const [name, value] of Object.entries({
    x: String(left),
    "font-size": "12",
    "font-family": FONT,
    color: COLOURS.ink,
    overflow: "visible",
  }))
    svg.setAttribute(name, value);
  // The serialiser writes HTML, whose one named entity XML lacks.
  return svg.outerHTML.replaceAll("&nbsp;", "&#160;");
}

export interface KeyEntry {
  readonly label: string;
  readonly colour: string;
  readonly mark: "area" | "line" | "dot" | "ring";
}

function keyOf(entries: readonly KeyEntry[]): string {
  let left = 72;
  const parts = entries.map(({ label, colour, mark }) => {
    const text = shortened(label, 34);
    const marks = {
      area: `<rect y="-10" width="16" height="12" fill="${colour}"/>`,
      line: `<path d="M0 -4h16" stroke="${colour}" stroke-width="2.5"/>`,
      dot: `<circle cx="8" cy="-4" r="4" fill="${colour}"/>`,
      ring: `<circle cx="8" cy="-4" r="4" fill="#fff" stroke="${colour}" stroke-width="1.5"/>`,
    };
    const part = `<g transform="translate(${left} 52)">${marks[mark]}<text x="22" font-size="12">${escaped(text)}</text></g>`;
    left += 42 + 6.6 * text.length;
    return part;
  });
  return parts.join("");
}

export function figure(
  title: string,
  charts: readonly string[],
  key: readonly KeyEntry[] = [],
  height = HEIGHT,
  width = WIDTH,
): string {
  const top = key.length > 0 ? 60 : 36;
  const size = `viewBox="0 0 ${width} ${top + height}" width="${width}" height="${top + height}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} role="img" font-family="${FONT}" fill="${COLOURS.ink}">`,
    `<title>${escaped(title)}</title><rect width="100%" height="100%" fill="#fff"/>`,
    `<text x="72" y="26" font-size="16" font-weight="600">${escaped(shortened(title, 72))}</text>${keyOf(key)}`,
    `<g transform="translate(0 ${top})">${charts.join("")}</g></svg>\n`,
  ].join("\n");
}
