/** The page of a comparison. */

import { loadPlotting } from "../plot/libraries.ts";
import { type Front, folded, list, page, paragraph, picture, tableSection } from "../report/page.ts";
import { comparisonBrief } from "./brief.ts";
import type { Compared } from "./compared.ts";
import { comparisonPlot } from "./plot.ts";
import { comparisonTables } from "./tables.ts";
import { comparisonRemarks, verdictOf } from "./words.ts";

const MOST = { failures: 3, decisions: 200 };
const CAPTION =
  "Each bar is a 95% interval. A plan stands at its mean over the rows that it serves, or at its nominal value if it serves none.";

export async function comparisonSections(compared: Compared): Promise<string[]> {
  const { comparison } = compared;
  await loadPlotting();
  const svg = comparisonPlot(compared);
  const notes = Object.entries(comparison.plans).flatMap(([name, { warnings }]) =>
    warnings.map((warning) => `${name}: ${warning}`),
  );
  return [
    paragraph(verdictOf(compared), "lead"),
    ...comparisonRemarks(compared).map((line) => paragraph(line)),
    ...comparison.warnings.map((line) => paragraph(line, "warning")),
    ...(svg ? [picture(svg, CAPTION)] : []),
    ...comparisonTables(compared, MOST).map(tableSection),
    ...(notes.length > 0 ? [folded("Warnings of each solve", list(notes))] : []),
  ];
}

export async function comparisonReport(compared: Compared, data?: Front["data"]): Promise<string> {
  const front = {
    file: compared.model.name,
    data,
    brief: await comparisonBrief(compared),
    backend: compared.comparison.backend,
  };
  return page(front, await comparisonSections(compared));
}
