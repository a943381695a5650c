/** The cover inside the region where the decision survives. */

import { clamp, formatNumber } from "@irop/model";
import type { Slice } from "@irop/runtime";
import type { Markish, ScaleOptions } from "@observablehq/plot";
import { wrapped } from "../words/layout.ts";
import { COLOURS, chart, escaped, figure, type KeyEntry, shortened, WIDTH } from "./canvas.ts";
import { Plot } from "./libraries.ts";

function axisOf({ names, windows }: Slice, k: number): ScaleOptions {
  return {
    label: shortened(names[k], 60),
    labelAnchor: "center",
    labelArrow: "none",
    domain: windows[k],
    ticks: 7,
    tickFormat: (value: number) => formatNumber(value, 7),
  };
}

/** Each name stands just outside its edge, unless the frame is too near. */
function edgeNames({ edges = [], windows }: Slice): Markish[] {
  return edges.map(({ name, at, axis, isUpward }) => {
    const places = at.map((value, k) => (value - windows[k][0]) / (windows[k][1] - windows[k][0]));
    const text = shortened(name, 36);
    const length = (7 * text.length) / (WIDTH - 120);
    const room = axis === 0 ? length : 0.05;
    const side = (isUpward ? 1 - places[axis] : places[axis]) > room === isUpward ? 1 : -1;
    const across = places[0] < length / 2 ? "start" : places[0] > 1 - length / 2 ? "end" : "middle";
    return Plot.text([text], {
      x: () => at[0],
      y: () => at[1] ?? 0.88,
      textAnchor: axis === 0 ? (side > 0 ? "start" : "end") : across,
      dx: axis === 0 ? 5 * side : 0,
      dy: axis === 0 ? 0 : -10 * side,
      fontWeight: 600,
      fill: COLOURS.edge,
      stroke: "#fff",
    });
  });
}

function alongOneAxis(slice: Slice): string {
  const {
    windows: [[from, to]],
    samples,
    margins = [],
    outline = [],
    filling = [],
    nominal,
  } = slice;
  const edge = (cell: number): number => from + ((to - from) * cell) / samples;
  const runs = margins.flatMap((margin, cell) => {
    const end = margins.findIndex((other, k) => k > cell && other < 0);
    return margin >= 0 && !(margins[cell - 1] >= 0) ? [[edge(cell), edge(end < 0 ? samples : end)]] : [];
  });
  const pieces = [
    ...outline,
    ...filling.map(([value]) => [value - (to - from) / samples, value + (to - from) / samples]),
  ].map((piece) => piece.map((end) => clamp(end, from, to)));
  const marks = [
    Plot.rect(runs, { x1: "0", x2: "1", y1: 0, y2: 1, fill: COLOURS.green }),
    Plot.rect(pieces, {
      x1: "0",
      x2: "1",
      y1: 0.3,
      y2: 0.7,
      fill: COLOURS.band,
      stroke: filling.length > 0 ? "none" : COLOURS.blue,
      strokeWidth: 2,
    }),
    Plot.frame({ stroke: COLOURS.faint }),
    Plot.dot(slice.past ?? [], { x: "0", y: () => 0.15, r: 2.2, stroke: COLOURS.faint }),
    Plot.dot(slice.critical ?? [], { x: (value: number) => value, y: () => 0.5, r: 5, fill: COLOURS.red }),
    Plot.dot(nominal ?? [], { x: (value: number) => value, y: () => 0.5, r: 4.5, fill: COLOURS.ink }),
    ...edgeNames(slice),
  ];
  return chart({ height: 150, marginTop: 10, x: axisOf(slice, 0), y: { axis: null, domain: [0, 1] }, marks });
}

function inThePlane(slice: Slice): string {
  const {
    windows: [[x1, x2], [y1, y2]],
    samples,
    margins,
    outline,
    filling,
    nominal,
  } = slice;
  const marks = [
    margins &&
      Plot.contour(margins, {
        width: samples,
        height: samples,
        x1,
        x2,
        y1,
        y2,
        value: Plot.identity,
        thresholds: [0],
        fill: COLOURS.green,
        stroke: "#7fb77f",
        clip: "frame",
      }),
    outline &&
      Plot.line(outline, {
        x: "0",
        y: "1",
        fill: COLOURS.band,
        fillOpacity: 0.8,
        stroke: COLOURS.blue,
        strokeWidth: 2,
      }),
    filling && Plot.dot(filling, { x: "0", y: "1", r: slice.past ? 6 : 3.6, fill: COLOURS.band, clip: "frame" }),
    slice.past && Plot.dot(slice.past, { x: "0", y: "1", r: 2.2, stroke: COLOURS.faint, clip: "frame" }),
    slice.critical && Plot.dot([slice.critical], { x: "0", y: "1", r: 5, fill: COLOURS.red }),
    Plot.frame({ stroke: COLOURS.faint }),
    nominal && Plot.dot([nominal], { x: "0", y: "1", r: 4.5, fill: COLOURS.ink }),
    ...edgeNames(slice),
  ];
  return chart({ height: 440, marginTop: 10, marginLeft: 92, x: axisOf(slice, 0), y: axisOf(slice, 1), marks });
}

/** A picture that stands alone has its caption in it. */
export function coverPlot(slice: Slice, caption = ""): string {
  const key: KeyEntry[] = [
    ...(slice.margins ? [{ label: "the plan survives", colour: COLOURS.green, mark: "area" as const }] : []),
    ...(slice.outline || slice.filling ? [{ label: "the cover", colour: COLOURS.band, mark: "area" as const }] : []),
    ...(slice.nominal ? [{ label: "nominal", colour: COLOURS.ink, mark: "dot" as const }] : []),
    ...(slice.critical ? [{ label: "critical", colour: COLOURS.red, mark: "dot" as const }] : []),
    ...(slice.past ? [{ label: "history", colour: COLOURS.faint, mark: "ring" as const }] : []),
  ];
  const isLine = slice.names.length === 1;
  const [height, lines] = [isLine ? 150 : 440, caption ? wrapped(caption.trim()) : []];
  const texts = lines.map(
    (line, k) => `<text x="72" y="${height + 22 + 17 * k}" font-size="12">${escaped(line)}</text>`,
  );
  return figure(
    "What the plan survives",
    [isLine ? alongOneAxis(slice) : inThePlane(slice), ...texts],
    key,
    height + 17 * lines.length + (caption ? 18 : 0),
  );
}
