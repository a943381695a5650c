/** Cost against the share served: a dot for each plan, with its interval. */

import { type ComparedPlan, fromAmount } from "@irop/runtime";
import { COLOURS, chart, figure, HEIGHT, type KeyEntry, LINES, shortened } from "../plot/canvas.ts";
import { Plot } from "../plot/libraries.ts";
import { percent, shown } from "../words/numbers.ts";
import { type Compared, replayedPlans } from "./compared.ts";

const KEY: Record<ComparedPlan["kind"], KeyEntry> = {
  cover: { label: "a cover's plan", colour: COLOURS.blue, mark: "dot" },
  flat: { label: "a flat margin", colour: LINES[1], mark: "dot" },
  given: { label: "your plan", colour: LINES[3], mark: "dot" },
  nominal: { label: "the nominal plan", colour: COLOURS.faint, mark: "dot" },
};

const [TOP, BOTTOM, LABEL_HEIGHT, LABEL_WIDTH] = [28, 46, 15, 210];
const PLOT_HEIGHT = HEIGHT - TOP - BOTTOM;

/** Plans at one limit lie on one another. So their names stand in a column, as near their own heights as leaves room. */
function spreadOut(heights: readonly number[]): number[] {
  const gap = Math.min(LABEL_HEIGHT / PLOT_HEIGHT, 1 / heights.length);
  const places: number[] = [];
  for (const [k, height] of heights.entries())
    places.push(Math.max(Math.min(height, (places.at(-1) ?? Infinity) - gap), (heights.length - 1 - k) * gap));
  return places;
}

/** Gives nothing if no plan has a cost. */
export function comparisonPlot({ comparison, model, rows }: Compared): string | undefined {
  const [objective] = model.objectives;
  if (!objective) return undefined;
  const plans = replayedPlans(comparison)
    .map(([name, { objectives, served, low, high, kind }]) => {
      const { mean, nominal } = objectives[objective.name];
      return { name, kind, served, low, high, cost: fromAmount(mean ?? nominal ?? "inf"), colour: KEY[kind].colour };
    })
    .filter(({ cost }) => Number.isFinite(cost))
    .sort((a, b) => b.served - a.served);
  if (plans.length === 0) return undefined;
  const limits = [comparison.limits[objective.name] ?? []].flat();
  const costs = [...plans.map(({ cost }) => cost), ...limits];
  const [least, most] = [Math.min(...costs), Math.max(...costs)];
  const padding = (most - least || Math.abs(most) || 1) / 12;
  const edge = most + padding;
  const places = spreadOut(plans.map(({ served }) => served));
  const dots = plans.map((plan, k) => ({ ...plan, place: places[k] }));
  const label = ({ name, served }: (typeof dots)[number]): string =>
    `${shortened(name, 20)}, ${percent(served)}${name === comparison.best?.name ? " (best)" : ""}`;
  const marks = [
    Plot.ruleX(limits, { stroke: COLOURS.red, strokeDasharray: "4 3" }),
    Plot.link(dots, { x1: "cost", y1: "served", x2: edge, y2: "place", stroke: "colour", strokeOpacity: 0.3 }),
    Plot.ruleX(dots, { x: "cost", y1: "low", y2: "high", stroke: "colour", strokeWidth: 1.5, marker: "tick" }),
    Plot.dot(dots, { x: "cost", y: "served", r: 4.5, fill: "colour", stroke: "#fff" }),
    Plot.text(dots, { x: edge, y: "place", text: label, fill: "colour", textAnchor: "start", dx: 5 }),
  ];
  const x = {
    label: objective.name,
    labelAnchor: "center" as const,
    domain: [least - padding, edge],
    ticks: 5,
    tickFormat: (at: number) => shown(at),
  };
  const y = { label: `${rows.noun}s served`, domain: [0, 1], grid: true, tickFormat: (at: number) => percent(at) };
  const key = [
    ...Object.entries(KEY).flatMap(([kind, entry]) => (plans.some((plan) => plan.kind === kind) ? [entry] : [])),
    ...limits.map((): KeyEntry => ({ label: "limit", colour: COLOURS.red, mark: "line" })),
  ];
  const margins = { marginTop: TOP, marginBottom: BOTTOM, marginRight: LABEL_WIDTH };
  const drawn = chart({ ...margins, x, y, color: { type: "identity" }, marks });
  return figure(`The share served, against ${objective.name}`, [drawn], key);
}
