import { withPlan } from "@irop/runtime";
import { type Flags, invocationOf } from "../flags.ts";
import { checkOutputs, writeAtomically } from "../output/files.ts";
import { summary } from "../output/summary.ts";
import { print, warn } from "../output/terminal.ts";
import { chosenCoordinates } from "../plot/choice.ts";
import { supervise, warmUp } from "../supervise.ts";

export async function run(file: string, flags: Flags): Promise<number> {
  warmUp(flags.backend);
  const invocation = await invocationOf(file, flags);
  const job = await invocation.jobAt();

  const { output, plot, report } = flags;
  checkOutputs([output, plot, report], invocation.inputs());
  const chosen = chosenCoordinates(job.model, flags.show);

  const result = await supervise(job);
  // The words differ for a plan that was held, and only the result has the nominal one.
  const model = job.fixNominal && result.cover ? withPlan(job.model, result, "--fix") : job.model;
  const code = result.status === "infeasible" || result.status === "unknown" ? 1 : 0;
  process.exitCode = code;

  const json = (): string => `${JSON.stringify(result, null, 2)}\n`;
  try {
    if (output)
      writeAtomically(output, /\.csv$/i.test(output) ? (await import("../output/csv.ts")).solutionCsv(result) : json());
    if (plot || report)
      await (await import("../report/documents.ts")).writeSolveDocuments({ job, result, chosen }, flags);
  } finally {
    // The answer is printed even if a file could not be written.
    await print(flags.json ? json() : summary(result, model));
    for (const message of result.warnings) warn(message);
  }
  return code;
}
