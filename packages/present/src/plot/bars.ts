/** Which uncertain parameters limit a plan, and how it would have done in the history. */

import type { History } from "@irop/model";
import type { Pictures } from "@irop/runtime";
import { percent } from "../words/numbers.ts";
import { COLOURS, chart, figure, type KeyEntry, shortened } from "./canvas.ts";
import { Plot } from "./libraries.ts";

const MOST_BARS = 12;
const BAR_HEIGHT = 24;

export function influencePlot(influences: Pictures["influences"]): string {
  const top = influences.slice(0, MOST_BARS);
  const bars = top.map(([name, share], place) => ({ place, name: shortened(name, 30), share }));
  const height = BAR_HEIGHT * bars.length + 16;
  const marks = [
    Plot.barX(bars, { x: "share", y: "place", fill: COLOURS.blue }),
    Plot.text(bars, { x: "share", y: "place", text: ({ share }) => percent(share, 2), textAnchor: "start", dx: 6 }),
  ];
  const y = { label: null, tickSize: 0, tickFormat: (place: number) => bars[place].name };
  const marginLeft = Math.max(72, 20 + 7 * Math.max(...bars.map(({ name }) => name.length)));
  const title = `Which numbers limit the plan${top.length < influences.length ? `: the first ${top.length} of ${influences.length}` : ""}`;
  return figure(
    title,
    [chart({ height, marginLeft, marginRight: 56, marginTop: 6, marginBottom: 10, x: { axis: null }, y, marks })],
    [],
    height,
  );
}

/** More rows than this are drawn in bins. */
const MOST_CELLS = 150;
const MOST_LABELS = 7;
const WORKS = "#a8d5a8";

export function backTestPlot({ plan, today }: NonNullable<Pictures["backTest"]>, history: History): string {
  const width = Math.ceil(plan.length / MOST_CELLS);
  const lanes = [["this plan", plan] as const, ...(today ? [["today's plan", today] as const] : [])];
  const cells = lanes.flatMap(([, works], lane) =>
    Array.from({ length: Math.ceil(works.length / width) }, (_, bin) => {
      const inBin = works.slice(bin * width, (bin + 1) * width);
      return {
        from: bin * width,
        to: bin * width + inBin.length,
        lane,
        failed: inBin.filter((one) => !one).length / inBin.length,
      };
    }),
  );
  const ends = {
    x1: "from",
    x2: "to",
    insetLeft: plan.length <= MOST_CELLS ? 1 : 0,
    y2: ({ lane }: { lane: number }) => lane + 0.85,
  };
  const marks = [
    Plot.rect(cells, { ...ends, y1: "lane", fill: WORKS }),
    Plot.rect(
      cells.filter(({ failed }) => failed > 0),
      { ...ends, y1: ({ lane, failed }) => lane + 0.85 * (1 - failed), fill: COLOURS.red },
    ),
  ];
  const stride = Math.ceil(plan.length / MOST_LABELS);
  const ticks = [...plan.keys()].filter((row) => row % stride === 0).map((row) => row + 0.5);
  const x = { label: null, ticks, tickFormat: (at: number) => shortened(history.labels[Math.floor(at)], 12) };
  const y = {
    label: null,
    reverse: true,
    tickSize: 0,
    ticks: lanes.map((_, lane) => lane + 0.42),
    tickFormat: (at: number) => lanes[Math.floor(at)][0],
  };
  const height = 40 * lanes.length + 34;
  const key: KeyEntry[] = [
    { label: "works", colour: WORKS, mark: "area" },
    { label: "fails", colour: COLOURS.red, mark: "area" },
  ];
  return figure(
    `Each ${history.noun} of the history`,
    [chart({ height, marginLeft: 92, marginTop: 6, marginBottom: 28, x, y, marks })],
    key,
    height,
  );
}
