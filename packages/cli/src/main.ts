import { shutAllGates, startWorkerEarly } from "@irop/runtime/node";
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { version } from "../../../package.json";
import type { Flags } from "./commands/flags.ts";
import { optimiseLater } from "./tiering.ts";

/** The command line. Each command's code is loaded only when it runs. */

const [ANSWERED, BAD_INPUT, INTERNAL_ERROR] = [0, 2, 70];

/** These start a solver thread while their own code loads. That thread tunes V8, once it has read its code cache. */
const SOLVING = ["solve", "compare", "sweep"];

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];
const commaList = (value: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...value.split(",").map((part) => part.trim()),
];
const repeatable = (flag: string, help: string): Option => new Option(flag, help).argParser(collect);
const choice = (flag: string, help: string, ...values: string[]): Option => new Option(flag, help).choices(values);

function number(value: string): number {
  if (value.trim() === "" || !Number.isFinite(Number(value))) throw new InvalidArgumentError("It must be a number.");
  return Number(value);
}

/** The flags that some command reads in its own way. */
const USUAL = {
  budget: () => repeatable("--budget <text>", "replace the budget: 2%, 0.5, 'at 120', 'f1: 3', none"),
  cover: () => new Option("--cover <text>", "replace the cover: 'ball(2)', 'budgeted(3)', box, 'centred box', any, …"),
  fix: () =>
    new Option("--fix <nominal|file>", "hold the decisions at the nominal optimum, or at those of a JSON result"),
};

function withModelFlags(command: Command, own: Partial<Record<keyof typeof USUAL, Option>> = {}): Command {
  return command
    .argument("<file>", "a .irop, .mod, .nl, .mps or .lp file, gzipped or not; - for standard input")
    .addOption(own.budget ?? USUAL.budget())
    .addOption(own.cover ?? USUAL.cover())
    .option("--merit <text>", "replace the merit: radius, volume, probability")
    .option("--find <text>", "replace the question: feasibility, stability, 'robust at 0.01', nominal, …")
    .addOption(
      choice(
        "--prefer <what>",
        "among the plans of greatest merit: the cheapest, or the widest margins",
        "cost",
        "margins",
      ),
    )
    .option("--set <name=value>", "give a param, or one entry such as 'price[soya]', a value", collect)
    .option("--data <file>", "give sets and params values: JSON, or a MathProg data section", collect)
    .option("--history <file>", "replace the history: a table with a row for each past scenario")
    .addOption(own.fix ?? USUAL.fix())
    .option("--only <pattern>", "with --fix: hold just the decisions with such a name, as 'make[*,1]'", collect)
    .option("--start <file>", "start from the decisions of a JSON result, such as the plan in use")
    .option("--param <pattern>", "MathProg, NL, MPS and LP: the parameters with such a name are uncertain", collect)
    .option("--uncertain <kinds>", "such files: which numbers are uncertain, of cost,matrix,rhs", commaList)
    .option("--rows <pattern>", "such files: only in rows with such a name (* and ? are wildcards)", collect)
    .option("--columns <pattern>", "such files: only in columns with such a name", collect)
    .addOption(
      choice("--keep <which>", "such files: keep ±1, or all integer, matrix entries certain", "units", "integers"),
    )
    .option("--recourse <pattern>", "such files: columns with such a name adjust once the data is known", collect)
    .option("--together", "such files: the uncertain parameters move by one common factor")
    .addOption(choice("--sense <sense>", "such files: minimise or maximise, whatever the file says", "min", "max"))
    .addOption(
      choice(
        "--input <format>",
        "the file's format, where its name and text do not tell",
        "irop",
        "mod",
        "nl",
        "mps",
        "lp",
      ),
    )
    .option("--root <folder>", "let the model read only files within this folder")
    .option("--encoding <name>", "the code page of files that are not Unicode")
    .addOption(choice("--decimal <mark>", "the decimal mark of tables", "point", "comma"))
    .option("--raise-limits <factor>", "multiply every limit on size", number)
    .option("--backend <name>", "auto, highs, glpk, jslp, nlopt or ipopt")
    .option("--highs <path|embedded>", "the HiGHS library to use; by default a native one, if one is found")
    .option("--gap <share>", "the relative gap that counts as optimal (1e-6; 1e-4 with branching)", number)
    .option("--time-limit <seconds>", "stop with the best certified answer so far (50)", number)
    .option("--seed <n>", "the seed of everything that is sampled", number);
}

function action<Own = Flags>(
  load: () => Promise<{ run(file: string, flags: Own): Promise<number> }>,
): (file: string, flags: Own) => Promise<void> {
  return async (file, flags) => {
    process.exitCode = await (await load()).run(file, flags);
  };
}

const program = new Command("iropc")
  .description(
    "Inverse robust optimisation: name the price, get the decision that survives the largest set of scenarios.",
  )
  .usage("[command] <file> [options]")
  .version(version)
  .exitOverride()
  .hook("preAction", (_, command) => (SOLVING.includes(command.name()) ? startWorkerEarly() : optimiseLater()))
  .configureOutput({
    outputError: (text, write) =>
      write(
        text.includes("too many arguments")
          ? `${text}  hint: Name one model. A file of data goes after --data.\n`
          : text,
      ),
  })
  .showHelpAfterError('Run "iropc --help" for usage.')
  .addHelpText(
    "after",
    `
Examples:
  iropc model.irop --budget 2%
  iropc plant.mps --uncertain cost,matrix --budget 1%
  iropc compare model.irop --flat 15% --report plans.html
  iropc sweep model.irop --budget 0%:5%:21 --plot curve.svg

Run "iropc solve --help" for the options. Exit codes: 0 an answer, 1 infeasible or unknown, 2 bad input.`,
  );

withModelFlags(program.command("solve", { isDefault: true }).description("solve a model; this is the default command"))
  .option("--json", "print the result as JSON")
  .option("-o, --output <file>", "also write the result: the decisions if it ends in .csv, else JSON")
  .option("--tables <folder>", "write the solution as a CSV file for each declaration, with a column for each index")
  .option("--report <file>", "write a report in HTML")
  .option("--plot <file>", "draw the cover inside the region that the decision survives, in SVG")
  .option("--show <name>", "an uncertain parameter to draw; give it once or twice", collect)

  .action(action(() => import("./commands/solve.ts")));

withModelFlags(
  program
    .command("check")
    .description("report the errors in a model, or show what a MathProg, NL, MPS or LP file holds"),
)
  .option("--json", "print the diagnostics as JSON")
  .action(action(() => import("./commands/check.ts")));

withModelFlags(program.command("verify").description("check the claim of a result against the model, with no search"))
  .requiredOption("--result <file>", "the result to check, in JSON")
  .option("--json", "print the verdict as JSON")
  .action(action(() => import("./commands/verify.ts")));

withModelFlags(program.command("evaluate").description("replay the plan of --fix on each row of a history"))
  .option("--json", "print every row as JSON")
  .option("-o, --output <file>", "also write every row: as JSON if it ends in .json, else CSV")
  .action(action(() => import("./commands/evaluate.ts")));

withModelFlags(
  program.command("compare").description("try several covers, a flat margin and your plans on unseen scenarios"),
  {
    cover: repeatable("--cover <text>", "a cover to try; by default the model's own, and those that suit its data"),
    fix: USUAL.fix().hideHelp(),
  },
)
  .option("--flat <share>", "add the plan that survives this flat margin, as 15%, whatever it costs", collect)
  .option("--plan <file>", "add the decisions of a JSON result, such as the plan in use", collect)
  .option("--test <file>", "the scenarios to replay on; by default the last quarter of the history, or else draws")
  .option("--json", "print the comparison as JSON")
  .option("-o, --output <file>", "also write it: a row for each plan if it ends in .csv, else JSON")
  .option("--best <file>", "write the best plan as JSON, for --fix, --start and --plan")
  .option("--report <file>", "write a report in HTML")

  .action(action(() => import("./commands/compare.ts")));

withModelFlags(
  program.command("explain").description("show each reduction, why it is valid, and the finite problem"),
).action(action(() => import("./commands/explain.ts")));

withModelFlags(program.command("compile").description("write the finite problem for another solver"))
  .addOption(
    choice("--format <format>", "the format; by default from the name of the output", "lp", "mps", "nl", "json"),
  )
  .option("-o, --output <file>", "the file to write; by default standard output")
  .action(action(() => import("./commands/compile.ts")));

withModelFlags(program.command("sweep").description("solve over a range of budgets or params"), {
  budget: repeatable("--budget <text>", "the budgets to try, as 0%:5%:21 or 1,2,5; or one budget for every point"),
})
  .option("--vary <name=values>", "a param or one entry to vary, as e1=0:5:21 or e1=1,2,5", collect)
  .option("-o, --output <file>", "the CSV to write, row by row; by default standard output")
  .option("--json", "write the full results as JSON in place of CSV")
  .option("--resume", "keep the rows that the output has already")
  .option("--jobs <n>", "the number of threads", number)
  .option("--shard <part/count>", "solve only this part of the points, as 2/8")
  .option("--plot <file>", "draw the curve or the heat map, in SVG")
  .option(
    "--show <name>",
    "draw this decision, or the cover of this uncertain parameter, in place of the merit",
    collect,
  )
  .option("--report <file>", "write a report in HTML")
  .action(action(() => import("./commands/sweep.ts")));

program
  .command("format")
  .description("lay out models in the usual way, in place")
  .argument("<files...>", ".irop files; - formats standard input to standard output")
  .option("--check", "change nothing, and exit with 1 if a file would change")
  .action(async (files: string[], flags: { check?: boolean }) => {
    process.exitCode = await (await import("./commands/format.ts")).run(files, flags);
  });

program
  .command("lsp")
  .description("serve an editor by the Language Server Protocol")
  .option("--stdio", "over standard input and output, which is the only way")
  .addOption(new Option("--clientProcessId <id>").hideHelp())
  .action(async () => {
    (await import("./lsp/server.ts")).serveLanguage();
    await new Promise(() => undefined);
  });

program
  .command("playground")
  .description("serve the playground to a browser on this machine")
  .argument("[file]", "the model to open: a .irop, .mod, .nl, .mps or .lp file")
  .option("--data <file>", "open it with these values: JSON, or a MathProg data section", collect)
  .option("--port <n>", "the port; by default 7311, or a free one if that is taken", number)
  .action(async (file: string | undefined, flags: { port?: number; data?: string[] }) =>
    (await import("./commands/playground.ts")).run(file, flags),
  );

// A reader that has closed the pipe, as head does, wants no more and no message.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE" && stream === process.stdout)
      process.stderr.write(`error: Cannot write the output: ${error.message}.\n`);
    if (stream === process.stdout) process.exit(error.code === "EPIPE" ? (process.exitCode ?? ANSWERED) : BAD_INPUT);
  });
}

async function main(): Promise<void> {
  process.on("exit", shutAllGates);
  try {
    if (process.argv.length <= 2) program.help({ error: true });
    await program.parseAsync();
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? ANSWERED : BAD_INPUT;
    else {
      const { name, message, stack } = error as Error;
      const isKnown = name === "IropError";
      const fault = process.env.IROP_DEBUG
        ? stack
        : `${message.split("\n")[0]}\nThis is a fault in irop, not in the model. Set IROP_DEBUG=1 to see where.`;
      process.stderr.write(isKnown ? `${message}\n` : `internal error: ${fault}\n`);
      process.exitCode = isKnown ? BAD_INPUT : INTERNAL_ERROR;
    }
  }
  // Waiting for idle solver threads to wind down would only cost time.
  process.stdout.write("", () => process.stderr.write("", () => process.exit()));
}

main();
