import { clamp, formatNumber, type Interval } from "@irop/model";
import type { Markish, ScaleOptions } from "@observablehq/plot";
import { type CurvePoint, curveOf } from "../sweep/curve.ts";
import type { Sheet, SheetRow } from "../sweep/sheet.ts";
import { meritName, meritText } from "../words/numbers.ts";
import { COLOURS, chart, figure, HEIGHT, type KeyEntry, LINES, shortened, WIDTH } from "./canvas.ts";
import { Plot } from "./libraries.ts";

const capitalised = (text: string): string => text[0].toUpperCase() + text.slice(1);

function axisOf(sheet: Sheet, k: number): ScaleOptions {
  return {
    label: shortened(sheet.axes[k].name, 60),
    labelAnchor: "center",
    labelArrow: "none",
    tickFormat: (value: number) => sheet.axisText(k, value),
    ticks: sheet.axes[k].budget?.limits?.round,
  };
}

const meritAxis = ({ model }: Sheet): ScaleOptions => ({
  label: meritName(model),
  labelArrow: "none",
  tickFormat: (value: number) => meritText(value, model),
});

function callout(
  sheet: Sheet,
  [first, last]: Interval,
  point: CurvePoint | undefined,
  text: string,
  drop: number,
): Markish[] {
  if (point === undefined) return [];
  const isRight = point.x > first + 0.6 * (last - first);
  const label = `${text}: ${sheet.axisText(0, point.x)} gives ${sheet.meritText(point.y)}`;
  return [
    Plot.ruleX([point], { x: "x", y1: 0, y2: "y", stroke: COLOURS.red, strokeDasharray: "3 3" }),
    Plot.dot([point], { x: "x", y: "y", r: 5, fill: COLOURS.red }),
    Plot.text([point], {
      x: "x",
      y: "y",
      text: () => label,
      textAnchor: isRight ? "end" : "start",
      dx: isRight ? -10 : 10,
      // A rising curve leaves room above it to the left, and below it to the right.
      dy: isRight ? -12 : drop,
      fill: COLOURS.red,
      stroke: "#fff",
      strokeWidth: 4,
    }),
  ];
}

/** `marked` is the place of the plan that is being shown. */
export function curvePlot(
  sheet: Sheet,
  rows: readonly SheetRow[],
  marked?: Pick<CurvePoint, "x" | "y">,
  width = WIDTH,
): string {
  const { points, knee, plateau } = curveOf(sheet, rows);
  const ordered = sheet.axes[0].values.toSorted((a, b) => a - b);
  const domain: Interval = [ordered[0], ordered[ordered.length - 1]];
  const [unproven, cutShort] = [
    points.filter(({ isOptimal }) => !isOptimal),
    points.filter(({ isCutShort }) => isCutShort),
  ];
  const marks = [
    Plot.areaY(points, { x: "x", y: "y", fill: COLOURS.band, fillOpacity: 0.25 }),
    Plot.ruleY([0], { stroke: COLOURS.faint }),
    Plot.line(points, { x: "x", y: "y", stroke: COLOURS.blue, strokeWidth: 2.5 }),
    Plot.dot(points.length <= 60 ? points : unproven, {
      x: "x",
      y: "y",
      r: 3,
      stroke: COLOURS.blue,
      fill: ({ isOptimal }: CurvePoint) => (isOptimal ? COLOURS.blue : "#fff"),
    }),
    Plot.dot(cutShort, { x: "x", y: "y", r: 4, stroke: COLOURS.red, fill: "#fff" }),
    ...(plateau === knee ? [] : callout(sheet, domain, plateau, "levels off", 22)),
    ...callout(
      sheet,
      domain,
      knee,
      plateau === knee ? "knee, then level" : "knee",
      plateau && plateau !== knee ? 42 : 22,
    ),
    Plot.dot(marked && Number.isFinite(marked.y) ? [marked] : [], {
      x: "x",
      y: "y",
      r: 8,
      stroke: COLOURS.ink,
      strokeWidth: 2,
    }),
  ];
  const key: KeyEntry[] =
    unproven.length === cutShort.length
      ? []
      : [
          { label: "proven best", colour: COLOURS.blue, mark: "dot" },
          { label: "best found", colour: COLOURS.blue, mark: "ring" },
        ];
  if (cutShort.length > 0) key.push({ label: "cut short", colour: COLOURS.red, mark: "ring" });
  if (marked) key.push({ label: "this plan", colour: COLOURS.ink, mark: "ring" });
  const title = sheet.axes[0].budget
    ? "What the budget buys"
    : `${capitalised(meritName(sheet.model))} against ${sheet.axes[0].name}`;
  const height = width === WIDTH ? HEIGHT : Math.min(0.8 * HEIGHT, 0.7 * width);
  const x = { ...axisOf(sheet, 0), domain };
  return figure(
    title,
    [chart({ width, height, x, y: { ...meritAxis(sheet), grid: true, nice: true }, marks })],
    key,
    height,
    width,
  );
}

/** The cover of some uncertain parameters as bands, and some decisions as lines. */
export function bandPlot(sheet: Sheet, unsorted: readonly SheetRow[], names: readonly string[]): string {
  const rows = unsorted.toSorted((a, b) => sheet.place(a)[0] - sheet.place(b)[0]);
  const bands = names.filter((name) => sheet.has(`lower ${name}`));
  const lines = names.filter((name) => !bands.includes(name));
  const keys = [
    ...bands.flatMap((name) => [`lower ${name}`, `upper ${name}`]),
    ...lines.map((name) => `value ${name}`),
  ];
  const finite = keys.flatMap((key) => rows.map((row) => sheet.number(row, key))).filter(Number.isFinite);
  const [least, most] = finite.reduce(
    ([low, high], value) => [Math.min(low, value), Math.max(high, value)],
    [finite[0] ?? 0, finite[0] ?? 1],
  );
  const padding = 0.08 * (most - least) || 1;
  // An endless side runs off the chart.
  const read = (key: string) => (row: SheetRow) => clamp(sheet.number(row, key), least - padding, most + padding);
  const x = (row: SheetRow): number => sheet.place(row)[0];
  const shades = [COLOURS.band, "#f5d0a9", COLOURS.green];
  const marks = [
    ...bands.flatMap((name, k) => [
      Plot.areaY(rows, {
        x,
        y1: read(`lower ${name}`),
        y2: read(`upper ${name}`),
        fill: shades[k % shades.length],
        fillOpacity: 0.75,
      }),
      ...["lower", "upper"].map((end) =>
        Plot.line(rows, {
          x,
          y: (row: SheetRow) => sheet.number(row, `${end} ${name}`),
          stroke: COLOURS.blue,
          strokeWidth: 1,
        }),
      ),
    ]),
    ...lines.map((name, k) =>
      Plot.line(rows, { x, y: read(`value ${name}`), stroke: LINES[k % LINES.length], strokeWidth: 2.5 }),
    ),
  ];
  const key = [
    ...bands.map(
      (name, k): KeyEntry => ({ label: `cover of ${name}`, colour: shades[k % shades.length], mark: "area" }),
    ),
    ...lines.map((name, k): KeyEntry => ({ label: name, colour: LINES[k % LINES.length], mark: "line" })),
  ];
  const subject = [...(bands.length > 0 ? ["the cover"] : []), ...(lines.length > 0 ? ["the decision"] : [])].join(
    " and ",
  );
  const y = {
    label: null,
    grid: true,
    domain: [least - padding, most + padding],
    tickFormat: (value: number) => formatNumber(value),
  };
  return figure(
    `${capitalised(subject)} against ${sheet.axes[0].name}`,
    [chart({ x: axisOf(sheet, 0), y, marks })],
    key,
  );
}

/** Each value's cell reaches halfway to its neighbours. */
function cellsAlong(values: readonly number[]): Map<number, [number, number]> {
  const sorted = values.toSorted((a, b) => a - b);
  const half = (k: number): number => ((sorted[k + 1] ?? Number.NaN) - (sorted[k] ?? Number.NaN)) / 2;
  return new Map(
    sorted.map((value, k) => [
      value,
      [value - (half(k - 1) || half(k) || 0.5), value + (half(k) || half(k - 1) || 0.5)],
    ]),
  );
}

export function heatMap(sheet: Sheet, rows: readonly SheetRow[]): string {
  const [across, up] = sheet.axes.map(({ values }) => cellsAlong(values));
  const cells = rows.map((row) => {
    const [[x1, x2] = [], [y1, y2] = []] = [across.get(sheet.place(row)[0]), up.get(sheet.place(row)[1])];
    return { x1, x2, y1, y2, merit: sheet.number(row, "merit") };
  });
  const known = cells.filter(({ merit }) => Number.isFinite(merit));
  const [least, most] = known.reduce(
    ([low, high], { merit }) => [Math.min(low, merit), Math.max(high, merit)],
    [known[0]?.merit ?? 0, known[0]?.merit ?? 0],
  );
  const domain = [least, most > least ? most : least + 1];
  const color: ScaleOptions = { type: "linear", scheme: "viridis", domain };
  const corners = { x1: "x1", x2: "x2", y1: "y1", y2: "y2", shapeRendering: "crispEdges" };
  const endless = cells.filter(({ merit }) => merit === Infinity);
  const missing = cells.filter(({ merit }) => Number.isNaN(merit));
  const marks = [
    Plot.rect(known, { ...corners, fill: "merit" }),
    Plot.rect(endless, { ...corners, fill: "#fde7d0" }),
    Plot.rect(missing, { ...corners, fill: COLOURS.grey }),
  ];
  const main = chart({
    width: WIDTH - 110,
    height: 440,
    marginRight: 10,
    x: axisOf(sheet, 0),
    y: axisOf(sheet, 1),
    color,
    marks,
  });
  const steps = Array.from({ length: 64 }, (_, k) =>
    [k, k + 1].map((step) => domain[0] + ((domain[1] - domain[0]) * step) / 64),
  );
  const scale = Plot.rect(steps, { x1: 0, x2: 1, y1: "0", y2: "1", fill: "0", shapeRendering: "crispEdges" });
  const bar = chart(
    {
      width: 100,
      height: 440,
      marginLeft: 10,
      marginRight: 72,
      x: { axis: null },
      y: { ...meritAxis(sheet), axis: "right", label: null },
      color,
      marks: [scale],
    },
    WIDTH - 105,
  );
  const key: KeyEntry[] = [
    ...(missing.length > 0 ? [{ label: "no answer", colour: COLOURS.grey, mark: "area" as const }] : []),
    ...(endless.length > 0 ? [{ label: "no limit", colour: "#fde7d0", mark: "area" as const }] : []),
  ];
  return figure(
    `${capitalised(meritName(sheet.model))} against ${sheet.axes[0].name} and ${sheet.axes[1].name}`,
    [main, bar],
    key,
    440,
  );
}
