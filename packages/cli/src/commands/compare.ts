import { plural } from "@irop/dsl";
import {
  comparisonProgress,
  comparisonRemarks,
  comparisonReport,
  comparisonTables,
  verdictOf,
  wrapped,
} from "@irop/present";
import { type CompareProgress, contestOf, type PlanComparison, runContest } from "@irop/runtime";
import { csvLines } from "../output/csv.ts";
import { checkOutputs, writeAtomically } from "../output/files.ts";
import { tableLines } from "../output/summary.ts";
import { interruption, print, statusLine, warn } from "../output/terminal.ts";
import { type Flags, invocationOf, readingFor, readPlan } from "./flags.ts";

interface CompareFlags extends Omit<Flags, "cover"> {
  readonly cover?: readonly string[];
  readonly flat?: readonly string[];
  readonly plan?: readonly string[];
  readonly test?: string;
  readonly best?: string;
}

const MOST = { failures: 2, decisions: 12 };
const REDRAW_MS = 500;

const asJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

function plansCsv({ plans, limits, best }: PlanComparison): string {
  const shares = ["status", "merit", "served", "low", "high", "survived"] as const;
  const figures = Object.keys(limits).flatMap((name) =>
    (["nominal", "mean", "worst"] as const).map((figure) => [figure, name] as const),
  );
  return csvLines([
    ["plan", "best", ...shares, ...figures.map((words) => words.join(" ")), "fails most"],
    ...Object.entries(plans).map(([name, plan]) => [
      name,
      Number(name === best?.name),
      ...shares.map((field) => plan[field]),
      ...figures.map(([figure, objective]) => plan.objectives[objective]?.[figure] ?? null),
      plan.failures.at(0)?.constraint ?? null,
    ]),
  ]);
}

function summary(compared: Parameters<typeof verdictOf>[0]): string {
  const { backend, plans, seconds } = compared.comparison;
  const blocks = [
    [verdictOf(compared), ...comparisonRemarks(compared)].flatMap((line) => wrapped(line)),
    ...comparisonTables(compared, MOST).map(tableLines),
    [`${backend}, ${plural(Object.keys(plans).length, "plan")}, ${seconds.toFixed(2)} s`],
  ];
  return `${blocks.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}

/** Ctrl-C stops it with the plans that there are, and a terminal shows its progress. */
async function supervised(contest: Parameters<typeof runContest>[0]): Promise<PlanComparison> {
  let latest: CompareProgress | undefined;
  const show = (): void => {
    if (latest) statusLine(`${comparisonProgress(latest, process.uptime())}  (Ctrl-C stops with the plans so far)`);
  };
  const onProgress = (progress: CompareProgress): void => {
    latest = progress;
    show();
  };
  const ticker = setInterval(show, REDRAW_MS);
  try {
    return await runContest(contest, { signal: interruption(), onProgress });
  } finally {
    clearInterval(ticker);
    statusLine("");
  }
}

export async function run(file: string, own: CompareFlags): Promise<number> {
  const { cover: covers = [], flat: flats = [], plan: planFiles = [], test, best: bestFile, fix, ...flags } = own;
  const invocation = await invocationOf(file, flags);
  const plans = await Promise.all([...new Set(planFiles)].map((path) => readPlan(path, "--plan", readingFor(flags))));
  const contest = await contestOf(invocation, { ...flags, covers, flats, plans, test, fix });
  const { output, report } = flags;
  checkOutputs([output, bestFile, report], [...invocation.inputs(), ...planFiles]);

  const comparison = await supervised(contest);
  const { best } = comparison;
  const compared = { comparison, model: contest.model, rows: contest.unseen.rows };
  const code = best ? 0 : 1;
  process.exitCode = code;
  try {
    if (output) writeAtomically(output, /\.csv$/i.test(output) ? plansCsv(comparison) : asJson(comparison));
    if (bestFile && best) writeAtomically(bestFile, asJson({ format: 1, ...best }));
    else if (bestFile) warn(`There is no best plan, so ${bestFile} was not written.`);
    if (report) writeAtomically(report, await comparisonReport(compared, invocation.data()));
  } finally {
    // The comparison is printed even if a file could not be written.
    await print(flags.json ? asJson(comparison) : summary(compared));
    for (const message of comparison.warnings) warn(message);
    for (const message of best?.warnings ?? []) warn(`${best?.name}: ${message}`);
  }
  return code;
}
