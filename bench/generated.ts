/** Seeded models of any size. Each function writes its files into a folder, and returns the model's path. */
import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { seededRandom } from "../packages/optimise/src/random.ts";

const upTo = (count: number): number[] => Array.from({ length: count }, (_, k) => k + 1);

/** The first file is the model. */
export function written(scratch: string, files: Record<string, readonly string[]>): string {
  const folder = mkdtempSync(join(scratch, "model-"));
  for (const [name, lines] of Object.entries(files)) writeFileSync(join(folder, name), `${lines.join("\n")}\n`);
  return join(folder, Object.keys(files)[0]);
}

function between(): (low: number, high: number) => string {
  const random = seededRandom();
  return (low, high) => (low + (high - low) * random()).toFixed(2);
}

/** Sites are opened first, and serve the customers once demand is known. */
export function twoStage(scratch: string, customers: number): string {
  const draw = between();
  return written(scratch, {
    "sites.irop": [
      `set S = 1..10; set C = 1..${customers};`,
      'param haul[S, C] = table("lanes.csv", "site", "customer", "cost");',
      "var open[S] binary; recourse ship[S, C] >= 0; uncertain demand[C] nominal 20, scale 20;",
      `minimize cost: sum((${20 * customers} + 9 * s) * open[s] + sum(haul[s, c] * ship[s, c] for c in C) for s in S);`,
      "subject to serve[c in C]: sum(ship[s, c] for s in S) >= demand[c];",
      `subject to room[s in S]: sum(ship[s, c] for c in C) <= ${6 * customers} * open[s];`,
      "budget 10%; cover ball(inf);",
    ],
    "lanes.csv": [
      "site,customer,cost",
      ...upTo(10).flatMap((site) => upTo(customers).map((customer) => `${site},${customer},${draw(1, 20)}`)),
    ],
  });
}

/** Stock of 20 goods, against a history of their demands. */
export function withHistory(scratch: string, rows: number): string {
  const draw = between();
  return written(scratch, {
    "stock.irop": [
      'set G = 1..20; var stock[G] >= 0; uncertain demand[G] nominal 100, scale 100; history "past.csv";',
      "minimize cost: sum(g * stock[g] for g in G);",
      "subject to serve[g in G]: stock[g] >= demand[g];",
      "budget 10%; cover fitted;",
    ],
    "past.csv": [
      String(upTo(20).map((good) => `demand[${good}]`)),
      ...upTo(rows).map(() => String(upTo(20).map(() => draw(80, 120)))),
    ],
  });
}

/** A covering program in LP format: each row is met by five columns. */
export function solverFile(scratch: string, rows: number, isWhole = false, steps = [0, 1, 3, 7, 12]): string {
  const draw = between();
  const columns = upTo(2 * rows).map((column) => `buy(${column})`);
  const terms = (row: number): string[] =>
    steps.map((step) => `+ ${draw(1, 5)} ${columns[(2 * row + step) % columns.length]}`);
  return written(scratch, {
    "cover.lp": [
      ...["Minimize", "cost:", ...columns.map((column) => `+ ${draw(5, 15)} ${column}`), "Subject To"],
      ...upTo(rows).map((row) => `need(${row}): ${terms(row).join(" ")} >= ${draw(20, 40)}`),
      ...(isWhole ? ["General", ...columns] : []),
      "End",
    ],
  });
}

/** That program, with an uncertain parameter for each of its rows. */
export function imported(scratch: string, rows: number): string {
  return written(scratch, {
    "imported.irop": [
      `import ${JSON.stringify(solverFile(scratch, rows))};`,
      `set R = 1..${rows}; uncertain growth[R] nominal 1;`,
      'multiply rhs("need({r})") by growth[r] for r in R;',
      "budget 1%; cover ball(inf);",
    ],
  });
}

/** A hundred goods over a hundred weeks, in 10,100 rows. The weeks `from` to `to` have only so many `hours`. */
export const weeklyPlan = (scratch: string): string =>
  written(scratch, {
    "weeks.irop": [
      "set P = 1..100; set T = 1..100; param from = 0; param to = 0; param hours = 2000;",
      "var make[P, T] >= 0; var stock[P, T] >= 0;",
      "minimize cost: sum((2 + mod(p + t, 5)) * make[p, t] + 0.3 * stock[p, t] for p in P, t in T);",
      "subject to balance[p in P, t in T]: (if t > 1 then stock[p, t - 1] else 0) + make[p, t] - stock[p, t] >= 10 + mod(7 * p + 13 * t, 11);",
      "subject to capacity[t in T]: sum(make[p, t] for p in P) <= (if t >= from and t <= to then hours else 2000);",
      "find nominal;",
    ],
  });

/** Three plants and five markets: with `expected`, and as the extensive form that one would write without it. */
export function averagedPlants(scratch: string, rows: number): { averaged: string; extensive: string } {
  const draw = between();
  const past = upTo(rows).map(() => upTo(5).map(() => Number(draw(60, 160))));
  const data = `set S = 1..${rows}; param past[S, 1..5] = ${JSON.stringify(past)}; var size[1..3] >= 0;`;
  const statements = (role: string, s: string, demand: string, mean: (cost: string) => string): string[] => [
    `${role} ship[${s && "S, "}1..3, 1..5] >= 0; ${role} short[${s && "S, "}1..5] >= 0;`,
    `minimize cost: sum((3 + i / 2) * size[i] for i in 1..3) + ${mean(`sum((1 + mod(2 * i + 3 * j, 5) / 2) * ship[${s}i, j] for i in 1..3, j in 1..5) + 15 * sum(short[${s}j] for j in 1..5)`)};`,
    `subject to sum(ship[${s}i, j] for j in 1..5) <= size[i] for ${s && "s in S, "}i in 1..3;`,
    `subject to sum(ship[${s}i, j] for i in 1..3) + short[${s}j] >= ${demand} for ${s && "s in S, "}j in 1..5;`,
    "find nominal;",
  ];
  const history = "uncertain demand[1..5] nominal 100; history (s in S) { demand[j] = past[s, j] for j in 1..5; }";
  return {
    averaged: written(scratch, {
      "averaged.irop": [data, history, ...statements("recourse", "", "demand[j]", (cost) => `expected(${cost})`)],
    }),
    extensive: written(scratch, {
      "extensive.irop": [
        data,
        ...statements("var", "s, ", "past[s, j]", (cost) => `sum(${cost} for s in S) / ${rows}`),
      ],
    }),
  };
}

/** The mean-risk portfolio of Mohajerin Esfahani and Kuhn, on uniform returns. */
export function portfolio(scratch: string, rows: number): string {
  const draw = between();
  return written(scratch, {
    "portfolio.irop": [
      'var hold[1..10] >= 0; uncertain gain[i in 1..10] nominal 0.03 * i; history "returns.csv";',
      "let loss = -sum(gain[i] * hold[i] for i in 1..10); subject to sum(hold[i] for i in 1..10) == 1;",
      "minimize risk: expected(loss) + 10 * cvar(0.8, loss); budget 5%; cover wasserstein(1);",
    ],
    "returns.csv": [
      String(upTo(10).map((asset) => `gain[${asset}]`)),
      ...upTo(rows).map(() => String(upTo(10).map((asset) => (asset * Number(draw(-130, 730))) / 10_000))),
    ],
  });
}
