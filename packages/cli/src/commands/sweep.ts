import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { didYouMean, listed, plural } from "@irop/dsl";
import { refuseFile } from "@irop/formats";
import type { Model } from "@irop/model";
import {
  curveOf,
  curveRemarks,
  Sheet,
  type SheetRow,
  SweptNames,
  showableNames,
  sweepPlot,
  sweepReport,
} from "@irop/present";
import {
  type Axis,
  budgetAxis,
  gridOf,
  isBudgetRange,
  probeSweep,
  runSweep,
  type SweepPlan,
  type SweepPoint,
  Thread,
  valuesOf,
} from "@irop/runtime";
import { csvLines } from "../output/csv.ts";
import { destinationOf, identityOf, STANDARD_INPUT } from "../output/destination.ts";
import { checkOutputs, writeAtomically } from "../output/files.ts";
import { interruption, note, print, progressBar, statusLine, warn } from "../output/terminal.ts";
import { terminalChart } from "../sweep/chart.ts";
import { Journal, markerOf, readStored, type Stored, writePoints } from "../sweep/journal.ts";
import { type Flags, type Invocation, invocationOf, splitAssignment } from "./flags.ts";

const INTERRUPTED = 130;

function axesOf({ vary = [], budget = [] }: Flags): Axis[] {
  const params = vary
    .map((text) => splitAssignment(text, "--vary", "e1=0:5:21"))
    .map(([name, values]) => ({ name, values: valuesOf(values, `--vary ${name}`) }));
  return [...params, ...budget.filter(isBudgetRange).map(budgetAxis)];
}

function checkShown(model: Model, names: SweptNames, show: readonly string[], dimensions: number): void {
  const stranger = show.find((name) => !names.has(name));
  if (stranger !== undefined)
    refuseFile(
      "--show",
      `"${stranger}" is not a decision or an uncertain parameter of the model.`,
      didYouMean(stranger, showableNames(model)),
    );
  if (show.length > 0 && dimensions > 1)
    refuseFile("--show", "A sweep over two things is drawn as a heat map of the merit alone.");
}

/** The names of every point of the whole grid, and of the rows that are kept from an earlier run. */
async function namesOver(
  plan: Pick<SweepPlan, "axes" | "jobAt">,
  text: string,
  names: SweptNames,
  { rows }: Pick<Stored, "rows">,
): Promise<SweptNames> {
  const params = plan.axes.flatMap(({ name, budget }) => (budget ? [] : [name]));
  if (params.length === 0) return names;
  const { mayChangeNames, modelsAt } = await import("../sweep/survey.ts");
  if (!mayChangeNames(text, params)) return names;
  const kept = rows.map((row) => plan.axes.map((_, k) => Number(row[k])));
  for await (const model of modelsAt(plan, [...gridOf(plan.axes), ...kept])) names.add(model);
  return names;
}

function noteResumed(output: string, kept: number, total: number, { isSameSweep }: Stored, { added }: Journal): void {
  note(`Resuming: ${output} holds ${kept} of ${plural(total, "point")} already.`);
  if (!isSameSweep) warn("Those rows are kept unchecked. They must come from the same model, data and settings.");
  if (added.length > 0)
    warn(`They have nothing under ${listed(added, "and", 4)}. Delete a row to have its point solved again.`);
}

/** Changes with anything that could change a row. */
function fingerprintOf({ text, inputs }: Invocation, flags: Flags): string {
  const { output: _output, plot: _plot, report: _report, jobs: _jobs, resume: _resume, ...settings } = flags;
  const hash = createHash("sha256")
    .update(text)
    .update(JSON.stringify(Object.entries(settings).sort()));
  // A pipe cannot be read twice.
  for (const path of inputs()) if (path !== STANDARD_INPUT && identityOf(path)) hash.update(readFileSync(path));
  return hash.digest("hex");
}

/** Sums up a complete sweep, and returns the exit code. */
async function conclude(
  swept: Parameters<typeof sweepPlot>[0],
  { plot, report, shard, show = [] }: Flags,
  data: readonly string[],
): Promise<number> {
  const { sheet, rows } = swept;
  const failed = rows.filter((row) => ["error", "infeasible", "unknown"].includes(String(sheet.cell(row, "status"))));
  if (failed.length > 0)
    warn(`${failed.length} of ${plural(rows.length, "point")} gave no answer. The first: ${failed[0].at(-1)}`);
  if (sheet.axes.length === 1 && rows.length > 1 && shard === undefined) {
    const curve = curveOf(sheet, rows);
    for (const line of ["", ...terminalChart(sheet, curve), "", ...curveRemarks(sheet, curve)]) note(line);
  }
  if (plot) writeAtomically(plot, await sweepPlot(swept, show));
  if (report) writeAtomically(report, await sweepReport(swept, show, data));
  return rows.length > 0 && failed.length === rows.length ? 1 : 0;
}

export async function run(file: string, flags: Flags): Promise<number> {
  const { output, plot, report, show = [], jobs } = flags;
  const axes = axesOf(flags);
  const shard = flags.shard?.split("/").map(Number);
  const grid = gridOf(axes, shard && [shard[0], shard.length === 2 ? shard[1] : Number.NaN]);
  const asJson = flags.json === true || /\.json$/i.test(output ?? "");
  if (flags.resume && (asJson || !output)) refuseFile("--resume", "Only a CSV that is written with -o can be resumed.");
  Thread.take(flags.backend).release();
  const invocation = await invocationOf(file, {
    ...flags,
    budget: flags.budget?.filter((text) => !isBudgetRange(text)),
  });
  const plan = { axes, jobAt: invocation.jobAt };
  const model = await probeSweep(plan);
  const csv = asJson ? undefined : output;
  const fingerprint = csv ? fingerprintOf(invocation, flags) : "";
  const stored = csv ? readStored(csv, fingerprint, flags.resume === true) : { rows: [], isSameSweep: false };
  const names = await namesOver(plan, invocation.text, new SweptNames(show).add(model), stored);
  checkShown(model, names, show, axes.length);
  const marker = output && !destinationOf(output).isStream ? markerOf(output) : undefined;
  checkOutputs([output, marker, plot, report], invocation.inputs());
  for (const message of model.warnings) warn(message);
  if (names.isCutShort && !asJson)
    warn("Some points have too many decisions or uncertain parameters for a column each. --json gives them all.");

  const sheet = new Sheet(axes, model, names);
  const journal = csv ? new Journal(csv, sheet, stored, fingerprint) : undefined;
  const rows = new Map<string, SheetRow>(journal?.earlier.map((row) => [String(sheet.place(row)), row]));
  const left = grid.filter((place) => !rows.has(String(place)));
  if (csv && journal && left.length < grid.length)
    noteResumed(csv, grid.length - left.length, grid.length, stored, journal);

  const isStreaming = !output && !asJson;
  if (isStreaming) await print(csvLines([sheet.header]));
  let [printed, solved] = [0, 0];
  const started = performance.now();
  const onPoint = (point: SweepPoint): void => {
    const row = sheet.rowOf(point);
    rows.set(String(sheet.place(row)), row);
    journal?.add(row);
    solved += 1;
    statusLine("");
    for (; isStreaming && rows.has(String(grid[printed])); printed += 1)
      process.stdout.write(csvLines([rows.get(String(grid[printed])) as SheetRow]));
    statusLine(progressBar(solved, left.length, (performance.now() - started) / 1000 / solved));
  };
  const points = await runSweep({ ...plan, grid: left, jobs, signal: interruption(), onPoint });
  statusLine("");

  const rowsAt = (places: readonly number[][]): SheetRow[] =>
    places.flatMap((place): SheetRow[] => (rows.has(String(place)) ? [rows.get(String(place)) as SheetRow] : []));
  const ordered = rowsAt(grid);
  const isComplete = ordered.length === grid.length;
  journal?.close([...new Set([...ordered, ...rows.values()])], isComplete);
  if (isStreaming) await print(csvLines(rowsAt(grid.slice(printed))));
  const json = (): string => `${JSON.stringify(points, null, 2)}\n`;
  const saved = asJson && output ? writePoints(output, json(), isComplete) : undefined;
  if (asJson && !output) await print(json());
  if (!isComplete) {
    note(`Interrupted after ${ordered.length} of ${plural(grid.length, "point")}.`);
    if (marker) note(saved ? `They are in ${saved}.` : "Run the same command again to go on.");
    return INTERRUPTED;
  }
  return conclude({ plan, sheet, rows: ordered }, flags, invocation.data());
}
