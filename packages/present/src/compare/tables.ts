/** The tables of a comparison, as text. */

import { SHOWN } from "@irop/model";
import type { ComparedPlan, PlanComparison } from "@irop/runtime";
import { percent, shown } from "../words/numbers.ts";
import type { TextTable } from "../words/tables.ts";
import { type Compared, changeOf, type ReplayedPlan, replayedPlans } from "./compared.ts";

function changeText(change: number | undefined): string {
  if (change === undefined) return "–";
  return Math.abs(change) <= SHOWN.noise ? "" : `${change > 0 ? "+" : "-"}${percent(Math.abs(change))}`;
}

function standing({ status, stopped, served, withinLimits }: ComparedPlan): string {
  if (withinLimits === false) return `${status}, over the limit`;
  if (status === "error") return "refused";
  return stopped && served === null ? "cut short" : status;
}

function plansTable({ comparison, model }: Compared): TextTable {
  const replayed = replayedPlans(comparison);
  const names = model.objectives.map(({ name }) => name);
  // A budget on what no scenario moves is kept in every row or in none.
  const shows = (differs: (plan: ReplayedPlan) => boolean): boolean => replayed.some(([, plan]) => differs(plan));
  const varies = (name: string): boolean => shows(({ objectives: { [name]: own } }) => own.mean !== own.worst);
  const showsBudget = names.some(varies) && shows(({ served, survived }) => served !== survived);
  const columns: [header: string, cell: (plan: ReplayedPlan) => string][] = [
    ["served", ({ served }) => percent(served)],
    ["95% interval", ({ low, high }) => `${percent(low)} to ${percent(high)}`],
  ];
  if (showsBudget) columns.push(["in budget too", ({ survived }) => percent(survived)]);
  for (const name of names) {
    columns.push([varies(name) ? `nominal ${name}` : name, ({ objectives }) => shown(objectives[name].nominal)]);
    columns.push(["change", (plan) => changeText(changeOf(plan, name, comparison))]);
    for (const figure of varies(name) ? (["mean", "worst"] as const) : [])
      columns.push([figure, ({ objectives }) => shown(objectives[name][figure])]);
  }
  const others = Object.entries(comparison.plans).filter(([, { served }]) => served === null);
  const rows = [
    ["", ...columns.map(([header]) => header), "status"],
    ...replayed.map(([name, plan]) => [name, ...columns.map(([, cell]) => cell(plan)), standing(plan)]),
    ...others.map(([name, plan]) => [name, ...columns.map(() => "–"), standing(plan)]),
  ];
  return { title: "Plans", rows, omitted: 0 };
}

function failuresTable({ comparison, rows: { noun } }: Compared, most: number): TextTable | undefined {
  // A constraint that only leaves the others no recourse has no amount.
  const rows = replayedPlans(comparison).flatMap(([name, { failures }]) =>
    failures
      .slice(0, most)
      .map((failure, k) => [
        k === 0 ? name : "",
        failure.constraint,
        String(failure.rows),
        ...[failure.mean, failure.most].map((amount) => (amount === 0 ? "–" : shown(amount, 4))),
      ]),
  );
  const header = ["", "fails most", `${noun}s`, "on average by", "at most by"];
  return rows.length === 0 ? undefined : { title: "Where each plan fails", rows: [header, ...rows], omitted: 0 };
}

function sideBySide({ best, plans }: PlanComparison, most: number): TextTable | undefined {
  if (!best) return undefined;
  const names = [...new Set([best.name, "flat margin", "nominal"])].filter((name) => plans[name].served !== null);
  const used = Object.keys(best.x).filter((decision) => names.some((name) => plans[name].x[decision] !== 0));
  const rows = used
    .slice(0, most)
    .map((decision) => [decision, ...names.map((name) => shown(plans[name].x[decision]))]);
  const omitted = used.length - rows.length;
  return rows.length === 0 ? undefined : { title: "Decisions", rows: [["", ...names], ...rows], omitted };
}

/** With at most so many failures for each plan, and so many decisions. */
export const comparisonTables = (compared: Compared, most: { failures: number; decisions: number }): TextTable[] =>
  [
    plansTable(compared),
    failuresTable(compared, most.failures),
    sideBySide(compared.comparison, most.decisions),
  ].filter((table) => table !== undefined);
