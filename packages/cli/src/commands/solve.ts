import { mkdirSync } from "node:fs";
import { overviewOf, refuseFile } from "@irop/formats";
import { chosenCoordinates, coverPicture, solveReport } from "@irop/present";
import { afterReading, type Job, jsonPieces, type Result, withPlan } from "@irop/runtime";
import { checkOutputs, chunked, writeAtomically, writing } from "../output/files.ts";

import { firstCommand, overviewText } from "../output/overview.ts";
import { summary } from "../output/summary.ts";
import { print, warn } from "../output/terminal.ts";
import { type Flags, type Invocation, invocationOf } from "./flags.ts";
import { supervise } from "./supervise.ts";

const asksNothing = ({ param, uncertain, find, json }: Flags): boolean => !param && !uncertain && !find && !json;

/** Someone who has asked nothing of a model with parameters gets to see them. */
async function refuseWithParameters(file: string, flags: Flags, { solverFile, format }: Invocation): Promise<void> {
  if (!solverFile || (format !== "mod" && format !== "nl")) return;
  const read = await solverFile();
  const overview = overviewOf(read);
  const command = firstCommand(file, flags.data ?? [], overview.start, read.objectives.length > 0);
  await print(overviewText(overview, command).trimStart());
  refuseFile(
    file,
    "Say which numbers of this file are uncertain, with --param.",
    "To solve it as it stands, pass --find nominal.",
  );
}

const exitCodeOf = ({ status }: Pick<Result, "status">): number =>
  status === "infeasible" || status === "unknown" ? 1 : 0;

async function printJson(job: Job): Promise<number> {
  const printed = await supervise(job, "print");
  process.exitCode = exitCodeOf(printed);
  for (const chunk of chunked(printed.json)) await print(chunk);
  for (const message of printed.warnings) warn(message);
  return exitCodeOf(printed);
}

export async function run(file: string, flags: Flags): Promise<number> {
  const started = performance.now();
  const invocation = await invocationOf(file, flags);
  if (asksNothing(flags)) await refuseWithParameters(file, flags, invocation);
  const job = await invocation.jobAt();

  const { output, plot, report, tables } = flags;
  const tidy = tables === undefined ? [] : [...(await import("../output/tidy.ts")).tidyFiles(tables, job.model)];
  if (tables !== undefined) writing(tables, () => mkdirSync(tables, { recursive: true }));
  checkOutputs([output, plot, report, ...tidy.map(([path]) => path)], invocation.inputs());
  const chosen = chosenCoordinates(job.model, flags.show);

  const writesFiles = [output, plot, report, tables].some((path) => path !== undefined);
  if (flags.json && !writesFiles) return printJson(afterReading(job, started));

  const settings = { ...job.settings, omitsWitness: !writesFiles };
  const result = await supervise(afterReading({ ...job, settings }, started), "run");
  // The words differ for a plan that was held, and only the result has the nominal one.
  const model = job.fixNominal && result.cover ? withPlan(job.model, result, "--fix") : job.model;
  const code = exitCodeOf(result);
  process.exitCode = code;

  try {
    if (output)
      writeAtomically(
        output,
        /\.csv$/i.test(output) ? (await import("../output/csv.ts")).solutionCsv(result) : jsonPieces(result),
      );
    for (const [path, text] of result.cover ? tidy : []) writeAtomically(path, text(result));
    const answered = { job, model, result, chosen };
    const svg = plot && (await coverPicture(answered));
    if (plot && svg) writeAtomically(plot, svg);
    else if (plot) warn(`There is no cover to draw, so ${plot} was not written.`);
    if (report) writeAtomically(report, await solveReport(answered, invocation.data()));
  } finally {
    // The answer is printed even if a file could not be written.
    for (const chunk of flags.json ? chunked(jsonPieces(result)) : [summary(result, model)]) await print(chunk);
    for (const message of result.warnings) warn(message);
  }
  return code;
}
