/** The parts that need nothing but a clone. */
import type { Part, Row } from "./comparison.ts";
import { averagedPlants, imported, portfolio, solverFile, twoStage, weeklyPlan, withHistory } from "./generated.ts";
import { type Command, inProject, iropc, solving } from "./measure.ts";

const example = (name: string): string => inProject(`examples/${name}.irop`);

function questions(scratch: string): Part {
  const row = (name: string, file: string, ...flags: string[]): Row => [
    name,
    solving(file, ...flags),
    solving(file, "--find", "nominal"),
  ];
  const errors = ["--uncertain", "cost,matrix", "--budget", "1%"];
  return {
    work: "generated models and examples",
    against: "`--find nominal`",
    rows: [
      row("Linear, 2,000 rows", solverFile(scratch, 2000), ...errors),
      row("The same with ball(2)", solverFile(scratch, 2000), ...errors, "--cover", "ball(2)"),
      row("Integer, 15 rows", solverFile(scratch, 15, true), ...errors),
      row("Two-stage, 10 sites and 100 customers", twoStage(scratch, 100)),
      row("History of 52 weeks", example("bakery/bakery")),
      row("Nonlinear, design-centring.irop", example("design-centring")),
    ],
  };
}

/** At a given radius there is no budget, so that `explain` reads and reduces, and solves nothing. */
function growth(scratch: string): Part {
  const row = (name: string, write: (folder: string, size: number) => string, size: number): Row => {
    const [large, small] = [10 * size, size].map((own) =>
      iropc("explain", write(scratch, own), "--find", "robust at 0.1"),
    );
    return [`${name} ${(10 * size).toLocaleString("en")}`, large, small];
  };
  return {
    work: "reading and reducing",
    against: "A tenth of the size",
    rows: [
      row("Two-stage, customers:", twoStage, 2000),
      row("History, rows:", withHistory, 10_000),
      row("Import, rows:", imported, 5000),
    ],
  };
}

/** It needs a native HiGHS, and a heap of 12 GB. */
function million(scratch: string): Part {
  const file = solverFile(scratch, 1_000_000, false, [0, 1, 3]);
  const asking = (...flags: string[]): Command => {
    const [program, ...args] = iropc(file, ...flags, "--time-limit", "3000");
    return [program, "--max-old-space-size=12288", ...args];
  };
  return {
    work: "a sparse LP whose right-hand sides are uncertain",
    against: "`--find nominal`",
    rows: [["A million rows", asking("--uncertain", "rhs", "--budget", "1%"), asking("--find", "nominal")]],
  };
}

function repairs(scratch: string): Part {
  const plan = weeklyPlan(scratch);
  const row = (name: string, ...settings: string[]): Row => [
    name,
    solving(plan, ...settings.flatMap((setting) => ["--set", setting])),
    solving(plan),
  ];
  return {
    work: "an infeasible model of 10,100 rows",
    against: "The same with enough hours",
    rows: [
      row("One short week", "from=3", "to=3", "hours=100"),
      row("Sixteen short weeks", "from=25", "to=40", "hours=600"),
    ],
  };
}

function averages(scratch: string): Part {
  const plants = (rows: number): Row => {
    const { averaged, extensive } = averagedPlants(scratch, rows);
    return [`Two stages, ${rows.toLocaleString("en")} rows`, solving(averaged), solving(extensive)];
  };
  const returns = portfolio(scratch, 1000);
  const doubted = (cover: string): Row => [
    `Portfolio, ${cover}`,
    solving(returns, "--cover", cover),
    solving(returns, "--find", "nominal"),
  ];
  return {
    work: "averages over a history",
    against: "The extensive form",
    rows: [plants(100), plants(1000), ...["wasserstein(1)", "wasserstein(2)", "ball(2) around history"].map(doubted)],
  };
}

function start(): Part {
  const row = (name: string, ...args: string[]): Row => [name, iropc(...args), [process.execPath, "-e", "0"]];
  const small = example("paper-budget");
  return {
    work: "a small model",
    against: "`node -e 0`",
    rows: [
      row("--help", "--help"),
      row("check", "check", small),
      row("solve, linear", example("production-plan")),
      row("solve, nonlinear", small),
    ],
  };
}

function sweep(): Part {
  const [plan, paper] = [example("production-plan"), example("paper-bicriteria")];
  return {
    work: "sweeps",
    against: "One solve",
    rows: [
      ["production-plan.irop, 21 budgets", iropc("sweep", plan, "--budget", "0%:20%:21"), solving(plan)],
      [
        "paper-bicriteria.irop, 21 × 21",
        iropc("sweep", paper, "--vary", "e1=0:5:21", "--vary", "e2=0:5:21"),
        solving(paper),
      ],
    ],
  };
}

export const ownParts = (scratch: string): Record<string, () => Part> => ({
  questions: () => questions(scratch),
  growth: () => growth(scratch),
  repairs: () => repairs(scratch),
  averages: () => averages(scratch),
  start,
  sweep,
  million: () => million(scratch),
});
