/** The picture and the page of one solve. */

import { withOtherBudgets } from "@irop/compiler";
import { plural } from "@irop/dsl";
import { type Model, traitsOf, wholeCoordinates } from "@irop/model";
import {
  type Axis,
  fromAmount,
  type Job,
  picturesOf,
  type Result,
  runSweep,
  type Slice,
  type SweepPlan,
  type SweepPoint,
} from "@irop/runtime";
import { backTestPlot, influencePlot } from "../plot/bars.ts";
import { coverPlot } from "../plot/cover-plot.ts";
import { loadPlotting } from "../plot/libraries.ts";
import { curvePlot } from "../plot/sweep-plots.ts";
import { type CurvePoint, curveOf, curveRemarks } from "../sweep/curve.ts";
import { Sheet } from "../sweep/sheet.ts";
import { writtenBudget } from "../sweep/written-budget.ts";
import type { NextSteps } from "../words/next-steps.ts";
import { type ResultTables, tablesOf } from "../words/tables.ts";
import { comparisons, headline, proofLines } from "../words/wording.ts";
import { resultBrief } from "./brief.ts";
import { type Front, folded, heading, list, page, paragraph, picture, tableSection } from "./page.ts";

const [MOST_ROWS, SHORT] = [400, 12];
/** With more uncertain parameters than this, a slice through two of them tells little. */
const FEW_NUMBERS = 6;
/** A single solve's report gets the curve around its budget, if the solve was this quick. */
const QUICK_SECONDS = 3;

export interface Answered {
  readonly job: Job;
  readonly result: Result;
  /** The model to word it by, where that is not the job's. */
  readonly model?: Model;
  readonly chosen?: readonly number[];
  /** Where the caller has drawn the curve already, or wants none. */
  readonly curve?: ReturnType<typeof curveFigure>;
}

export async function coverPicture({ job, result, chosen, model = job.model }: Answered): Promise<string | undefined> {
  await loadPlotting();
  const slice = result.cover ? (await picturesOf(job, result, { chosen, most: Infinity })).slice : undefined;
  return slice && coverPlot(slice, `${headline(result, model)} ${sliceCaption(slice, model)}`);
}

function sliceCaption({ names, moved }: Slice, { coordinates, cover }: Model): string {
  const others = plural(coordinates.length - names.length, "other uncertain parameter");
  if (coordinates.length <= names.length) return "";
  if (moved > 0) return `A slice, with ${others} held in the critical scenario. The nominal scenario lies outside it.`;
  return `A slice, with ${others} held at nominal${traitsOf(cover).isLearnt ? ", and the shadow of the cover on it" : ""}.`;
}

export async function picturesFor({ job, result, chosen }: Answered): Promise<string[]> {
  await loadPlotting();
  const { model } = job;
  if (result.cover === null) return [];
  const isDiscrete = wholeCoordinates(model).length > 0 || result.cover.kind === "scenarios";
  const { slice, influences, backTest } = await picturesOf(job, result, { chosen, most: isDiscrete ? 2 : FEW_NUMBERS });
  const isRanked = model.coordinates.length > 2 && influences.length > 1 && !isDiscrete;
  return [
    ...(backTest && model.history ? [picture(backTestPlot(backTest, model.history))] : []),
    ...(isRanked
      ? [
          picture(
            influencePlot(influences),
            "Each number's share of what the limiting constraints lose in their worst scenarios. A better forecast pays most at the top.",
          ),
        ]
      : []),
    ...(slice ? [picture(coverPlot(slice), sliceCaption(slice, model))] : []),
  ];
}

export function sectionsOf(result: Result, model: Model, names: readonly (keyof ResultTables)[]): string[] {
  const tables = tablesOf(result, model, MOST_ROWS, SHORT);
  return names.flatMap((name) => (tables[name] ? [tableSection(tables[name])] : []));
}

export function proofsOf(result: Result, model: Model): string[] {
  const proofs = proofLines(result, model);
  return proofs.length > 0 ? [heading("What is proven"), list(proofs)] : [];
}

/** The plan comes first, then what limits it, then the particulars. */
export async function detailsOf(answered: Answered): Promise<string[]> {
  const { result, model = answered.job.model } = answered;
  const steps = result.reductions.map(({ name, guarantee, reason }) => `${name} (${guarantee}). ${reason}`);
  return [
    ...sectionsOf(result, model, ["violated", "repairs", "decisions", "rules", "objectives", "fails"]),
    ...(await picturesFor(answered)),
    ...sectionsOf(result, model, ["limits", "forecasts", "margins", "reported", "recourse", "cover", "design"]),
    ...proofsOf(result, model),
    ...(steps.length > 0 ? [folded("How the problem was reduced", list(steps))] : []),
  ];
}

export const remarksOn = (result: Result, model: Model, steps?: NextSteps): string[] => [
  ...comparisons(result, model, steps).map((line) => paragraph(line)),
  ...(model.asked ? [paragraph(model.asked.join(" "), "more")] : []),
  ...result.warnings.map((line) => paragraph(line, "warning")),
];

/** The curve through these points, with a ring on the plan that is being shown. */
export function curveFigure(
  model: Model,
  axis: Axis,
  points: readonly SweepPoint[],
  marked: Pick<CurvePoint, "x" | "y">,
  width?: number,
): { svg: string; caption: string } {
  const sheet = new Sheet([axis], model);
  const rows = points.map((point) => sheet.rowOf(point));
  return { svg: curvePlot(sheet, rows, marked, width), caption: curveRemarks(sheet, curveOf(sheet, rows)).join(" ") };
}

async function curveAround({ job, result }: Answered): Promise<ReturnType<typeof curveFigure> | undefined> {
  const { model } = job;
  const budget = writtenBudget(model, result);
  if (!budget || result.merit === null || result.seconds > QUICK_SECONDS) return undefined;
  const { axis, place } = budget;
  const settings = { ...job.settings, timeLimit: 2 * QUICK_SECONDS };
  const jobAt: SweepPlan["jobAt"] = async (_, text) => ({
    ...job,
    settings,
    model: withOtherBudgets(model, text as string),
  });
  const points = await runSweep({
    axes: [axis],
    grid: axis.values.map((value) => [value]),
    jobAt,
    signal: AbortSignal.timeout(20_000),
  });
  return curveFigure(model, axis, points, { x: axis.values[place], y: fromAmount(result.merit) });
}

export async function solveReport(answered: Answered, data?: Front["data"]): Promise<string> {
  await loadPlotting();
  const { result, model = answered.job.model } = answered;
  const curve = "curve" in answered ? answered.curve : await curveAround(answered);
  const parts = [
    paragraph(headline(result, model), "lead"),
    ...remarksOn(result, model),
    ...(curve ? [picture(curve.svg, curve.caption)] : []),
    ...(await detailsOf(answered)),
  ];
  const { status, backend } = result;
  return page({ file: model.name, data, brief: await resultBrief(result, model), status, backend }, parts);
}
