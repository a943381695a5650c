/** How often plans work on scenarios that they have not seen, beside a flat margin of the same cost. */
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { seededRandom } from "../packages/optimise/src/random.ts";
import type { ComparedPlan, PlanComparison } from "../packages/runtime/src/index.ts";
import { printComparison, printRow } from "./comparison.ts";
import { written } from "./generated.ts";
import { JOBS, modelOf, type Noise, type PlanningJob } from "./jobs.ts";
import { type Command, sideBySide, solving } from "./measure.ts";

const [PAST_WEEKS, FRESH_WEEKS] = [156, 2080];
/** The weeks that the forecast is the mean of. They are those that the solves see in any case. */
const FORECAST_WEEKS = (3 * PAST_WEEKS) / 4;

function weeksOf(job: PlanningJob, count: number, seed: number, stream: number): number[][] {
  const uniform = seededRandom(seed, stream);
  const normal = (): number => Math.sqrt(-2 * Math.log(1 - uniform())) * Math.cos(2 * Math.PI * uniform());
  const noise: Noise = { uniform, normal };
  return Array.from({ length: count }, (_, week) => job.scenario(week, noise));
}

/** Returns the paths of the model and of the fresh weeks. */
function filesOf(job: PlanningJob, seed: number, scratch: string): [model: string, fresh: string] {
  const [past, fresh] = [weeksOf(job, PAST_WEEKS, seed, 0), weeksOf(job, FRESH_WEEKS, seed, 1)];
  const forecast = job.members.map(
    (_, k) => past.slice(0, FORECAST_WEEKS).reduce((sum, week) => sum + week[k], 0) / FORECAST_WEEKS,
  );
  const table = (weeks: readonly number[][], first: number): string[] => [
    ["week", ...job.members.map((member) => `u[${member}]`)].join(),
    ...weeks.map((week, k) => [first + k, ...week.map((value) => value.toPrecision(5))].join()),
  ];
  const model = written(scratch, {
    "job.irop": modelOf(job, forecast),
    "history.csv": table(past, 1),
    "fresh.csv": table(fresh, PAST_WEEKS + 1),
  });
  return [model, join(dirname(model), "fresh.csv")];
}

function compared(...args: string[]): PlanComparison {
  const command: Command = solving("compare", ...args);
  return JSON.parse(sideBySide(1, command)[0].output);
}

const share = ({ served }: ComparedPlan): string => (served === null ? "–" : `${(100 * served).toFixed(1)}%`);

function printPlansRow(name: string, comparison: PlanComparison, covers: readonly string[], chosen = "–"): void {
  const { plans, seconds } = comparison;
  const flat = plans["flat margin"];
  const verdict = flat.againstBest?.withinError === false ? "clearly" : "within error";
  printRow(
    name,
    share(plans.nominal),
    share(flat),
    ...covers.map((cover) => (cover === comparison.best?.name ? `**${share(plans[cover])}**` : share(plans[cover]))),
    flat.againstBest ? verdict : "no",
    chosen,
    `${seconds.toFixed(1)} s`,
  );
}

const COVERS = ["deviations", "fitted", "scenarios"];

function printHeader(covers: readonly string[]): void {
  const names = covers.map((cover) => `\`${cover}\``);
  const header = ["", "Nominal", "Flat margin", ...names, "Flat margin beaten", "Chosen on the history", "Time"];
  printRow(...header);
  printRow(...header.map(() => "---"));
}

function printJob(job: PlanningJob, seed: number, scratch: string): void {
  const [model, fresh] = filesOf(job, seed, scratch);
  // What a user with only the history would be told to take, judged on the fresh weeks.
  const choice = compared(model).best?.name as string;
  const comparison = compared(model, "--test", fresh);
  printPlansRow(`${job.name}, ${job.budget}`, comparison, COVERS, `${choice}, ${share(comparison.plans[choice])}`);
}

export interface PlansOptions {
  readonly files: string;
  readonly scratch: string;
  readonly only: string;
  readonly runs: number;
  readonly seed: number;
}

export function printPlans({ files, scratch, only, runs, seed }: PlansOptions): void {
  console.log(
    `\nplans: the share of ${FRESH_WEEKS} fresh weeks that each plan serves, at equal cost, with seed ${seed}\n`,
  );
  printHeader(COVERS);
  for (const job of JOBS) if (job.name.includes(only)) printJob(job, seed, scratch);

  const folder = join(files, "acceptance/plans/staff");
  if (!existsSync(folder) || !"call centre".includes(only)) return;
  const staff = [join(folder, "staff.irop"), "--budget", "40%"];
  const covers = ["ball(inf)", ...COVERS];
  console.log("\nplans: the same for a call centre, on 400 fresh weeks\n");
  printHeader(covers);
  printPlansRow("call centre, 40%", compared(...staff, "--test", join(folder, "fresh.csv.gz")), covers);
  const rows = [["call centre, 40%", solving(...staff, "--prefer", "margins"), solving(...staff)] as const];
  printComparison("plans", { work: "the time of --prefer margins", against: "--prefer cost", rows }, runs);
}
