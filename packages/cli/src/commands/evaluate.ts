import { listed, plural } from "@irop/dsl";
import type { History } from "@irop/model";
import { aligned, replayInWords, shown, wrapped } from "@irop/present";
import { type Amount, type Evaluation, evaluatePlan, fromAmount } from "@irop/runtime";
import { csvLines } from "../output/csv.ts";
import { checkOutputs, writeAtomically } from "../output/files.ts";
import { print, progressBar, statusLine, warn } from "../output/terminal.ts";
import { type Flags, invocationOf } from "./flags.ts";

const MOST_ROWS = 12;
const REDRAW_MS = 200;

type Failure = [name: string, amount: Amount];

const inWords = (failures: readonly Failure[], digits?: number): string[] =>
  failures.map(([name, amount]) => `${name} by ${shown(amount, digits)}`);

/** Without the constraints that only take part in a conflict. */
const brokenIn = ({ violated }: Evaluation["scenarios"][number]): Failure[] =>
  Object.entries(violated).filter(([, amount]) => amount !== 0);

function rowsCsv({ scenarios }: Evaluation): string {
  const [{ objectives, reported }] = scenarios;
  const headings = ["label", "works", ...Object.keys(objectives), "violated", ...Object.keys(reported)];
  return csvLines([
    [...headings, headings.includes("served") ? "served (2)" : "served"],
    ...scenarios.map((scenario) => [
      scenario.label,
      Number(scenario.works),
      ...Object.values(scenario.objectives),
      inWords(Object.entries(scenario.violated)).join("; "),
      ...Object.values(scenario.reported),
      Number(scenario.served),
    ]),
  ]);
}

/** The amounts of each name, the most frequent first. */
function byName(failures: readonly Failure[]): [name: string, amounts: number[]][] {
  const amounts = new Map<string, number[]>();
  for (const [name, amount] of failures)
    if (!amounts.get(name)?.push(fromAmount(amount))) amounts.set(name, [fromAmount(amount)]);
  return [...amounts].sort(([, a], [, b]) => b.length - a.length);
}

function evaluationText({ scenarios, survived, served, averages }: Evaluation, history: History): string {
  const failed = scenarios.filter(({ works }) => !works).sort((a, b) => Number(a.served) - Number(b.served));
  const conflicting = failed.flatMap(({ violated }) => Object.entries(violated).filter(([, amount]) => amount === 0));
  const costs = Object.keys(scenarios[0].objectives).map((name) => {
    const known = [...scenarios.keys()].filter((row) => scenarios[row].objectives[name] !== null);
    const values = Float64Array.from(known, (row) => fromAmount(scenarios[row].objectives[name] as Amount));
    const mean =
      known.reduce((sum, row, k) => sum + (history.weights[row] * values[k] || 0), 0) /
      known.reduce((sum, row) => sum + history.weights[row], 0);
    return [
      name,
      ...[values.toSorted().at(0), known.length > 0 ? mean : undefined, values.toSorted().at(-1)].map((value) =>
        shown(value),
      ),
    ];
  });
  const block = (title: string, header: string[], rows: string[][]): string[][] =>
    rows.length === 0
      ? []
      : [
          [
            title,
            ...aligned([header, ...rows.slice(0, MOST_ROWS)]),
            ...(rows.length > MOST_ROWS
              ? [`  … and ${plural(rows.length - MOST_ROWS, "more", "more")}; -o rows.csv has them all`]
              : []),
          ],
        ];
  const blocks = [
    wrapped(`${replayInWords(survived, served, history)}.`),
    ...block("Objectives", ["", "least", "mean", "most"], costs),
    ...block(
      "With the averages taken over these rows",
      ["", "value"],
      Object.entries(averages?.objectives ?? {}).map(([name, value]) => [name, shown(value)]),
    ),
    ...block(
      "What fails on average",
      ["", "by"],
      Object.entries(averages?.violated ?? {}).map(([name, value]) => [name, shown(value)]),
    ),
    ...block(
      "What fails",
      ["", "rows", "at most by"],
      byName(failed.flatMap(brokenIn)).map(([name, amounts]) => [
        name,
        String(amounts.length),
        shown(
          amounts.reduce((a, b) => Math.max(a, b)),
          4,
        ),
      ]),
    ),
    ...block(
      "What leaves no recourse for those",
      ["", "rows"],
      byName(conflicting).map(([name, { length }]) => [name, String(length)]),
    ),
    ...block(
      "Where it fails",
      ["", "on"],
      failed.map((failure) => [failure.label, listed(inWords(brokenIn(failure), 4), "and", 3)]),
    ),
  ];
  return `${blocks.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}

export async function run(file: string, flags: Flags): Promise<number> {
  const invocation = await invocationOf(file, { ...flags, checksOnly: true });
  const job = await invocation.jobAt();
  checkOutputs([flags.output], invocation.inputs());
  const started = performance.now();
  let drawn = started;
  const evaluation = await evaluatePlan(job, invocation.plan, (done, total) => {
    if (performance.now() - drawn < REDRAW_MS) return;
    drawn = performance.now();
    statusLine(progressBar(done, total, (drawn - started) / 1000 / done));
  });
  statusLine("");
  const json = (): string => `${JSON.stringify(evaluation, null, 2)}\n`;
  if (flags.output) writeAtomically(flags.output, /\.json$/i.test(flags.output) ? json() : rowsCsv(evaluation));
  for (const message of job.model.warnings) warn(message);
  await print(flags.json ? json() : evaluationText(evaluation, job.model.history as History));
  return 0;
}
