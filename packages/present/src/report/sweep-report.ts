/** The plot and the page of a sweep. */

import { plural } from "@irop/dsl";
import { jobAtPoint, type SweepPlan, Thread } from "@irop/runtime";
import { loadPlotting } from "../plot/libraries.ts";
import { bandPlot, curvePlot, heatMap } from "../plot/sweep-plots.ts";
import { curveOf, curveRemarks } from "../sweep/curve.ts";
import type { Sheet, SheetRow } from "../sweep/sheet.ts";
import { meritName, shown } from "../words/numbers.ts";
import type { TextTable } from "../words/tables.ts";
import { headline } from "../words/wording.ts";
import { briefOf, resultBrief } from "./brief.ts";
import { type Front, heading, page, paragraph, picture, tableSection } from "./page.ts";
import { detailsOf, remarksOn } from "./solve-report.ts";

const MOST_ROWS = 40;

export interface Swept {
  readonly plan: Pick<SweepPlan, "axes" | "jobAt">;
  readonly sheet: Sheet;
  readonly rows: readonly SheetRow[];
}

function pointsTable({ sheet, rows }: Swept): TextTable {
  const { axes, model } = sheet;
  const stride = Math.ceil(rows.length / MOST_ROWS);
  const merit = (row: SheetRow, key: string): string =>
    Number.isNaN(sheet.number(row, key)) ? "–" : sheet.meritText(sheet.number(row, key));
  const cells = rows
    .filter((_, k) => k % stride === 0)
    .map((row) => [
      ...sheet.place(row).map((value, k) => sheet.axisText(k, value)),
      String(sheet.cell(row, "status")),
      merit(row, "merit"),
      ...model.objectives
        .map(({ name }) => sheet.number(row, `worst ${name}`))
        .map((value) => shown(Number.isNaN(value) ? null : value)),
    ]);
  const header = [
    ...axes.map(({ name }) => name),
    "status",
    meritName(model),
    ...model.objectives.map(({ name }) => `${name} at worst`),
  ];
  return { title: stride > 1 ? `One point in ${stride}` : "Every point", rows: [header, ...cells], omitted: 0 };
}

export async function sweepPlot({ sheet, rows }: Swept, show: readonly string[]): Promise<string> {
  await loadPlotting();
  if (show.length > 0) return bandPlot(sheet, rows, show);
  return sheet.axes.length === 1 ? curvePlot(sheet, rows) : heatMap(sheet, rows);
}

export async function sweepReport(swept: Swept, show: readonly string[], data?: Front["data"]): Promise<string> {
  const { plan, sheet, rows } = swept;
  const { model, axes } = sheet;
  // One point is shown in full: the knee, or else the middle one that has an answer.
  const curve = axes.length === 1 ? curveOf(sheet, rows) : undefined;
  const answered = rows.filter((row) => ["optimal", "feasible"].includes(String(sheet.cell(row, "status"))));
  const middle = answered.length > 0 ? sheet.place(answered[answered.length >> 1]) : undefined;
  const place = curve?.knee ? [curve.knee.x] : middle;
  const merits = answered
    .map((row) => sheet.number(row, "merit"))
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  const span = `The ${meritName(model)} runs from ${sheet.meritText(merits[0])} to ${sheet.meritText(merits.at(-1))} over ${plural(rows.length, "point")}.`;
  const [lead, ...remarks] = curve ? curveRemarks(sheet, curve) : [span];
  const parts = [
    paragraph(lead, "lead"),
    ...remarks.map((line) => paragraph(line)),
    picture(await sweepPlot(swept, [])),
    ...(show.length > 0 ? [picture(await sweepPlot(swept, show))] : []),
  ];
  let [backend, brief] = ["auto", briefOf([["What to do", ["None of the cases that were tried has a plan."]]])];
  if (place) {
    const job = await jobAtPoint(plan, place);
    const result = await Thread.take(job.settings.backend).run(job, {});
    const where = place.map((value, k) => `${axes[k].name} ${sheet.axisText(k, value)}`).join(" and ");
    parts.push(
      heading(`The plan at ${curve?.knee ? "the knee, " : ""}${where}`),
      paragraph(headline(result, job.model)),
      ...remarksOn(result, job.model),
    );
    parts.push(...(await detailsOf({ job, result })));
    const which = `Of the ${plural(rows.length, "case")} that were tried, this is the one with ${where}${curve?.knee ? ", beyond which the gains slow down" : ", as an example"}.`;
    [backend, brief] = [result.backend, paragraph(which) + (await resultBrief(result, job.model))];
  }
  return page({ file: model.name, data, brief, backend }, [...parts, tableSection(pointsTable(swept))]);
}
