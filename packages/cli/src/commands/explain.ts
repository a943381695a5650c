import { explanation } from "@irop/present";
import { finiteForm } from "@irop/runtime";
import { print, warn } from "../output/terminal.ts";
import { type Flags, invocationOf } from "./flags.ts";
export async function run(file: string, flags: Flags): Promise<number> {
  const job = await (await invocationOf(file, flags)).jobAt();
  const form = await finiteForm(job);
  for (const message of [...job.model.warnings, ...(form.budgets?.warnings ?? [])]) warn(message);
  await print(explanation(job.model, form));
  return 0;
}
