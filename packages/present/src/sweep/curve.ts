/** The merit along one axis, and the two places on it that a decision turns on. */

import { SHOWN } from "@irop/model";
import { meritName, percent } from "../words/numbers.ts";
import type { Sheet, SheetRow } from "./sheet.ts";

export interface CurvePoint {
  readonly x: number;
  readonly y: number;
  readonly isOptimal: boolean;
  readonly isCutShort: boolean;
}

export interface Curve {
  readonly points: CurvePoint[];
  /** Set while points are missing or cut short, which would make a bend where there is none. */
  readonly isPartial?: boolean;
  /** Where the rising part of the curve is furthest above its chord, if it clearly bends. */
  readonly knee?: CurvePoint;
  /** From where the merit grows no more. */
  readonly plateau?: CurvePoint;
}

const CLEAR_BEND = 0.08;

export function curveOf(sheet: Sheet, rows: readonly SheetRow[]): Curve {
  const all = rows.map((row) => ({
    x: sheet.place(row)[0],
    y: sheet.number(row, "merit"),
    isOptimal: sheet.cell(row, "status") === "optimal",
    isCutShort: sheet.cutShort.has(row),
  }));
  const points = all.filter(({ y }) => Number.isFinite(y)).sort((a, b) => a.x - b.x);
  const [first, last] = [points[0], points[points.length - 1]];
  if (all.length < new Set(sheet.axes[0].values).size || all.some(({ isCutShort }) => isCutShort))
    return { points, isPartial: true };
  const rises = points.every(({ y }, k) => k === 0 || y >= points[k - 1].y - SHOWN.flatCurve * Math.abs(y));
  if (points.length < 3 || !rises) return { points };
  const level = points.find(({ y }) => y >= last.y - SHOWN.flatCurve * Math.abs(last.y)) as CurvePoint;
  const plateau = level === last || all.some(({ y }) => y === Infinity) ? undefined : level;
  const lift = ({ x, y }: CurvePoint): number =>
    (y - first.y) / (last.y - first.y) - (x - first.x) / (level.x - first.x);
  const highest = points.reduce((best, point) => (lift(point) > lift(best) ? point : best));
  return { points, plateau, knee: level !== first && lift(highest) > CLEAR_BEND ? highest : undefined };
}

export function curveRemarks(sheet: Sheet, { points, knee, plateau, isPartial }: Curve): string[] {
  const { model, axes } = sheet;
  const [first, last] = [points[0], points.at(-1)];
  if (last === undefined) return ["No point of the sweep has a finite merit."];
  const place = ({ x }: CurvePoint): string =>
    axes[0].budget
      ? `a ${axes[0].budget.limits ? "limit" : "budget"} of ${sheet.axisText(0, x)}`
      : `${axes[0].name} = ${sheet.axisText(0, x)}`;
  const merit = ({ y }: CurvePoint): string => sheet.meritText(y);
  const name = meritName(model);
  if (first === last) return [`The ${name} is ${merit(last)} at ${place(last)}.`];
  const remarks = [`The ${name} goes from ${merit(first)} at ${place(first)} to ${merit(last)} at ${place(last)}.`];
  if (isPartial) return [...remarks, "Some points are missing or were cut short, so no knee is marked."];
  if (knee)
    remarks.push(
      `The knee is at ${place(knee)}: the ${name} is ${merit(knee)} there, ${percent((knee.y - first.y) / (last.y - first.y), 2)} of the whole gain.`,
    );
  if (plateau)
    remarks.push(
      `Beyond ${place(plateau)}, ${axes[0].budget ? "more budget stops helping" : `the ${name} grows no more`}.`,
    );
  else if (axes[0].budget && points.length >= 3 && last.y > first.y)
    remarks.push(
      knee
        ? "More budget still helps at the end of this range."
        : "There is no knee in this range: more budget keeps helping.",
    );
  return remarks;
}
