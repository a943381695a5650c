/** Prints the tables of docs/performance.md. Build first. */
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { Command as Program } from "commander";
import { type Command, geometricMean, inProject, iropc, median, printHeader, printRow, sideBySide } from "./measure.ts";

interface Options {
  readonly models?: string[];
  readonly hard: string[];
  readonly large: string;
  readonly baseline?: string;
  readonly cases?: string;
  readonly portfolio?: string;
  readonly only?: string[];
  readonly runs: string;
}

const list = (text: string): string[] => text.split(",");
const program = new Program("bench")
  .argument("<folder>", "a folder of MPS files")
  .option("--models <names>", "the models to compare; by default all but the hard ones", list)
  .option("--hard <names>", "models that are solved once, with no baseline", list, [])
  .option("--large <name>", "the model for ball(2) and the budget sweep", "25fv47")
  .option("--baseline <folder>", "holds lp_radius.py, transport.mod and transport.irop")
  .option("--cases <file>", "a cases.json, whose nonconvex group is timed")
  .option("--portfolio <file>", "a model with a size n and a budget param floor")
  .option("--only <parts>", "some of radius, cone, hard, compile, start, sweep, nonconvex", list)
  .option("--runs <n>", "runs of each command, of which the median counts", "3")
  .parse();

const options = program.opts<Options>();
const [folder] = program.args;
const runs = Number(options.runs);
const files = new Map(
  readdirSync(folder).flatMap((name): [string, string][] =>
    /\.mps(\.gz)?$/i.test(name) ? [[name.split(".")[0], join(folder, name)]] : [],
  ),
);
const scratch = mkdtempSync(join(tmpdir(), "irop-bench-"));
const UNCERTAIN = ["--uncertain", "cost,matrix"];

const fileOf = (name: string): string => files.get(name) ?? program.error(`There is no model ${name} in ${folder}.`);
const radiusOf = (name: string, ...more: string[]): Command =>
  iropc(fileOf(name), ...UNCERTAIN, "--budget", "1%", "--json", ...more);
const scriptFor = (baseline: string, name: string, norm: string): Command => [
  "python3",
  join(baseline, "lp_radius.py"),
  fileOf(name),
  "cost,matrix",
  "1",
  norm,
];

function radius({ baseline, models, hard }: Options): void {
  printHeader(
    "Model",
    "irop (s)",
    "Script (s)",
    "Script ÷ irop",
    "Without start-up",
    "irop ÷ nominal solve",
    "LP solves",
  );
  const rows = (models ?? [...files.keys()].filter((name) => !hard.includes(name))).map((name) => {
    const commands = [
      radiusOf(name),
      iropc(fileOf(name), "--find", "nominal", "--json"),
      iropc("check", fileOf(name), ...UNCERTAIN, "--budget", "1%"),
      iropc("--version"),
    ];
    const [ours, nominal, check, idle, script] = sideBySide(
      runs,
      ...commands,
      ...(baseline ? [scriptFor(baseline, name, "inf")] : []),
    );
    const result = JSON.parse(ours.output);
    if (result.status !== "optimal") throw new Error(`${name} ended ${result.status}.`);
    // The script's own clock includes reading the file, so ours must too.
    const inside = result.seconds + Math.max(0, check.seconds - idle.seconds);
    const theirs = script
      ? [script.seconds, script.seconds / ours.seconds, JSON.parse(script.output).seconds / inside]
      : [Number.NaN, Number.NaN, Number.NaN];
    const row: number[] = [ours.seconds, ...theirs, ours.seconds / nominal.seconds, result.solves];
    printRow(name, ...row);
    return row;
  });
  const means = [2, 3, 4].map((k) => geometricMean(rows.map((row) => row[k])));
  printRow("Geometric mean", "", "", ...means, `median ${median(rows.map((row) => row[5]))}`);
}

function cone({ baseline, large }: Options): void {
  if (!baseline) return;
  const [ours, script] = sideBySide(1, radiusOf(large, "--cover", "ball(2)"), scriptFor(baseline, large, "2"));
  printHeader("Model, with ball(2)", "Status", "irop (s)", "Script (s)", "Script ÷ irop");
  printRow(large, JSON.parse(ours.output).status, ours.seconds, script.seconds, script.seconds / ours.seconds);
}

function hard({ hard: names }: Options): void {
  printHeader("Hard model", "Status", "Certificate", "Radius", "Seconds");
  for (const name of names) {
    const [{ output, seconds }] = sideBySide(1, radiusOf(name));
    const { status, certificate, merit } = JSON.parse(output);
    printRow(name, status, certificate.method, merit, seconds);
  }
}

function compile({ baseline, portfolio }: Options): void {
  const out = join(scratch, "out.lp");
  const compiling = (file: string, n: number): Command =>
    iropc("compile", file, "--set", `n=${n}`, "--find", "nominal", "-o", out);
  const compare = (label: string, one: Command, other: Command): void => {
    const [a, b] = sideBySide(runs, one, other);
    printRow(
      label,
      `${a.seconds.toFixed(2)} s, ${Math.round(a.megabytes)} MB`,
      `${b.seconds.toFixed(2)} s, ${Math.round(b.megabytes)} MB`,
      b.seconds / a.seconds,
      b.megabytes / a.megabytes,
    );
  };
  printHeader("Compiling to LP", "First", "Second", "Time, second ÷ first", "Memory, second ÷ first");
  if (baseline) {
    const transport = join(baseline, "transport.irop");
    compare("Transport: irop, then glpsol", compiling(transport, 600), [
      "glpsol",
      "-m",
      join(baseline, "transport.mod"),
      "--check",
      "--wlp",
      out,
    ]);
    compare("Transport, then ten times as large", compiling(transport, 600), compiling(transport, 1898));
  }
  if (portfolio) compare("Portfolio, then ten times as large", compiling(portfolio, 150), compiling(portfolio, 1500));
}

function start({ portfolio }: Options): void {
  const paper = inProject("examples/paper-budget.irop");
  const commands: [string, Command][] = [
    ["node -e 0", [process.execPath, "-e", "0"]],
    ["iropc --help", iropc("--help")],
    ["iropc check paper-budget.irop", iropc("check", paper)],
    ["iropc paper-budget.irop", iropc(paper)],
  ];
  if (portfolio) commands.push(["The portfolio at n = 1,500", iropc(portfolio, "--set", "n=1500")]);
  const timings = sideBySide(3 * runs, ...commands.map(([, command]) => command));
  printHeader("Command", "Seconds", "÷ node -e 0");
  for (const [k, { seconds }] of timings.entries()) printRow(commands[k][0], seconds, seconds / timings[0].seconds);
}

function sweep({ large }: Options): void {
  const grid = iropc(
    "sweep",
    inProject("examples/paper-bicriteria.irop"),
    "--vary",
    "e1=0:5:21",
    "--vary",
    "e2=0:5:21",
  );
  const [paper, curve, single] = sideBySide(
    runs,
    grid,
    iropc("sweep", fileOf(large), ...UNCERTAIN, "--budget", "0%:5%:21"),
    radiusOf(large),
  );
  printHeader("Sweep", "Seconds", "÷ one solve");
  printRow("paper-bicriteria.irop, 21 × 21", paper.seconds, "");
  printRow(`${large}, 21 budgets`, curve.seconds, curve.seconds / single.seconds);
}

function nonconvex({ cases }: Options): void {
  if (!cases) return;
  const all: { group: string; file: string; args: string[]; exit?: number }[] = JSON.parse(readFileSync(cases, "utf8"));
  const commands = all
    .filter(({ group, exit }) => group === "nonconvex" && !exit)
    .map(({ file, args }) => iropc(join(dirname(cases), file), ...args));
  printHeader("Nonconvex models", "Cases", "Under 1 s", "Median (s)", "Longest (s)");
  for (const [label, prefix] of [
    ["As installed", "--"],
    ["Without Ipopt", "IROP_IPOPT=none"],
  ]) {
    const seconds = sideBySide(1, ...commands.map((command): Command => ["env", prefix, ...command])).map(
      (one) => one.seconds,
    );
    printRow(label, seconds.length, seconds.filter((one) => one < 1).length, median(seconds), Math.max(...seconds));
  }
}

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}, the median of ${runs} runs`);
try {
  for (const [name, part] of Object.entries({ radius, cone, hard, compile, start, sweep, nonconvex }))
    if (options.only?.includes(name) ?? true) part(options);
} finally {
  rmSync(scratch, { recursive: true });
}
