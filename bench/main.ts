/** Prints the tables of docs/performance.md and docs/comparing.md. Build first. */
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { Command as Program } from "commander";
import { type Part, printComparison } from "./comparison.ts";
import { inProject } from "./measure.ts";
import { ownParts } from "./own-models.ts";
import { printPlans } from "./plans.ts";
import { publicParts } from "./public-models.ts";

const program = new Program("bench")
  .argument("[parts...]", "the tables to print; by default all but million")
  .option("--files <folder>", "the public models and the baseline scripts", inProject("../shared"))
  .option("--only <text>", "the rows whose name holds this")
  .option("--runs <n>", "runs of each command, of which the median counts", "3")
  .option("--seed <n>", "the seed of the planning jobs' scenarios", "0")
  .parse();
const { files, only = "", runs, seed } = program.opts<{ files: string; only?: string; runs: string; seed: string }>();

const scratch = mkdtempSync(join(tmpdir(), "irop-bench-"));
try {
  const hasFiles = existsSync(join(files, "baseline"));
  const timed: Record<string, () => Part> = { ...(hasFiles && publicParts(files, scratch)), ...ownParts(scratch) };
  const printTimed = (name: string) => (): void => {
    const part = timed[name]();
    printComparison(name, { ...part, rows: part.rows.filter(([own]) => own.includes(only)) }, Number(runs));
  };
  const parts: Record<string, () => void> = {
    ...Object.fromEntries(Object.keys(timed).map((name) => [name, printTimed(name)])),
    plans: () => printPlans({ files, scratch, only, runs: Number(runs), seed: Number(seed) }),
  };
  const unknown = program.args.find((name) => !Object.hasOwn(parts, name));
  if (unknown) throw new Error(`There is no part "${unknown}". The parts are ${Object.keys(parts).join(", ")}.`);
  console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}, the median of ${runs} runs`);
  if (!hasFiles) console.log(`There are no public models in ${files}, so only the project's own are timed.`);
  for (const name of program.args.length > 0 ? program.args : Object.keys(parts).filter((own) => own !== "million"))
    parts[name]();
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true });
}
