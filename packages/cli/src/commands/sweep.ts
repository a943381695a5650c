import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { refuseFile } from "@irop/compiler";
import { didYouMean, plural } from "@irop/dsl";
import { indicesWithRole, type Model, nameOf, ownDecisions } from "@irop/model";
import { curveOf, curveRemarks, Sheet, type SheetRow, sweepPlot, sweepReport } from "@irop/present";
import {
  type Axis,
  budgetAxis,
  gridOf,
  isBudgetRange,
  probeSweep,
  runSweep,
  type SweepPoint,
  Thread,
  valuesOf,
} from "@irop/runtime";
import { type Flags, type Invocation, invocationOf, splitAssignment } from "../flags.ts";
import { csvLines } from "../output/csv.ts";
import { identityOf, STANDARD_INPUT } from "../output/destination.ts";
import { checkOutputs, writeAtomically } from "../output/files.ts";
import { interruption, note, print, progressBar, statusLine, warn } from "../output/terminal.ts";
import { terminalChart } from "../sweep/chart.ts";
import { Journal } from "../sweep/journal.ts";

const INTERRUPTED = 130;

function axesOf({ vary = [], budget = [] }: Flags): Axis[] {
  const params = vary
    .map((text) => splitAssignment(text, "--vary", "e1=0:5:21"))
    .map(([name, values]) => ({ name, values: valuesOf(values, `--vary ${name}`) }));
  return [...params, ...budget.filter(isBudgetRange).map(budgetAxis)];
}

function checkShown(model: Model, names: readonly string[], dimensions: number): void {
  const { variables, coordinates, fileFlags } = model;
  const indices =
    names.length === 0
      ? []
      : [...ownDecisions(variables), ...indicesWithRole(variables, "design"), ...(fileFlags ? [] : coordinates)];
  const known = new Set(indices.map((index) => nameOf(variables, index)));
  const stranger = names.find((name) => !known.has(name));
  if (stranger !== undefined)
    refuseFile(
      "--show",
      `"${stranger}" is not a decision or an uncertain number of the model.`,
      didYouMean(stranger, known),
    );
  if (names.length > 0 && dimensions > 1)
    refuseFile("--show", "A sweep over two things is drawn as a heat map of the merit alone.");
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
  checkShown(model, show, axes.length);
  checkOutputs([output, plot, report], invocation.inputs());
  for (const message of model.warnings) warn(message);

  const sheet = new Sheet(axes, model, show);
  const journal =
    output && !asJson ? new Journal(output, sheet, fingerprintOf(invocation, flags), flags.resume === true) : undefined;
  const rows = new Map<string, SheetRow>(journal?.earlier.map((row) => [String(sheet.place(row)), row]));
  const left = grid.filter((place) => !rows.has(String(place)));
  if (left.length < grid.length)
    note(`Resuming: ${output} holds ${grid.length - left.length} of ${plural(grid.length, "point")} already.`);
  if (left.length < grid.length && !journal?.isSameSweep)
    warn("Those rows are kept unchecked. They must come from the same model, data and settings.");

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
  if (asJson && output) writeAtomically(output, `${JSON.stringify(points, null, 2)}\n`);
  else if (asJson) await print(`${JSON.stringify(points, null, 2)}\n`);
  if (!isComplete) {
    note(
      `Interrupted after ${ordered.length} of ${plural(grid.length, "point")}.${journal ? " Run the same command again to go on." : ""}`,
    );
    return INTERRUPTED;
  }

  const failed = ordered.filter((row) =>
    ["error", "infeasible", "unknown"].includes(String(sheet.cell(row, "status"))),
  );
  if (failed.length > 0)
    warn(`${failed.length} of ${plural(ordered.length, "point")} gave no answer. The first: ${failed[0].at(-1)}`);
  if (axes.length === 1 && ordered.length > 1 && !shard) {
    const curve = curveOf(sheet, ordered);
    for (const line of ["", ...terminalChart(sheet, curve), "", ...curveRemarks(sheet, curve)]) note(line);
  }
  if (plot) writeAtomically(plot, await sweepPlot({ plan, sheet, rows: ordered }, show));
  if (report) writeAtomically(report, await sweepReport({ plan, sheet, rows: ordered }, show));
  return ordered.length > 0 && failed.length === ordered.length ? 1 : 0;
}
