import { fail } from "@irop/dsl";
import { type ExportFormat, writeProblem } from "@irop/formats";
import { hasRadius, hasRole, isAffineIn, type Model, traitsOf } from "@irop/model";
import { finiteForm } from "@irop/runtime";
import { checkOutputs, chunked, writeAtomically } from "../output/files.ts";
import { note, print, warn } from "../output/terminal.ts";
import { type Flags, invocationOf } from "./flags.ts";

function adviceFor(model: Model): string {
  const { cover, question, constraints, variables } = model;
  const isDecision = (index: number): boolean => !hasRole(variables, "uncertain")(index);
  const unbounded = constraints.find(({ exact, body }) => exact && !isAffineIn(body, isDecision));
  if (unbounded)
    return `Give the variables of "${unbounded.name}" bounds, from which a big M follows; or use --format nl.`;
  const isPolytope = hasRadius(cover) && !traitsOf(cover).isRound;
  if (question === "nominal") return "Use --format nl.";
  const atRadius =
    isPolytope && question !== "robust" ? "--find 'robust at 0.01' gives the counterpart at one radius, and " : "";
  return `--format nl holds all of it. For a linear model, ${atRadius}--find nominal gives the problem at the nominal scenario.`;
}

export async function run(file: string, flags: Flags): Promise<number> {
  const { output } = flags;
  const format =
    flags.format ?? (/\.(lp|mps|nl|json)$/i.exec(output ?? "")?.[1].toLowerCase() as ExportFormat | undefined);
  if (format === undefined) fail(undefined, "Say which format to write.", "Use --format lp, mps, nl or json.");
  const invocation = await invocationOf(file, flags);
  const job = await invocation.jobAt();
  checkOutputs([output], invocation.inputs());
  const { exported, obstacle, budgets } = await finiteForm(job);
  if (obstacle || !exported)
    fail(
      undefined,
      `This model has no finite form to export. ${obstacle}`,
      "--find nominal exports the problem at the nominal scenario.",
    );
  const pieces = writeProblem(exported, format, adviceFor(job.model));
  for (const message of [...job.model.warnings, ...(budgets?.warnings ?? [])]) warn(message);
  if (format === "mps" && exported.maximize)
    note(`note: MPS minimises, so the file holds the negative of ${exported.objectiveName}.`);
  if (output) writeAtomically(output, pieces);
  else for (const chunk of chunked(pieces)) await print(chunk);
  return 0;
}
