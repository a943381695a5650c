/** The question, each reduction, and the finite problem. */

import { listed, plural, printable } from "@irop/dsl";
import { type Export, usedVariables } from "@irop/formats";
import { coverWord, formatNumber, type Model, nameOf, negate, printExpr, printRow } from "@irop/model";
import { impliedBounds } from "@irop/relaxation";
import type { FiniteForm } from "@irop/runtime";
import { aligned, wrapped } from "./layout.ts";
import { meritName } from "./numbers.ts";

const MOST_LINES = 30;

const cutShort = (rows: string[][], count: number, noun: string): string[] => [
  ...aligned(rows, "    "),
  ...(count > rows.length ? [`    … and ${plural(count - rows.length, `more ${noun}`)}`] : []),
];

function question(model: Model, { budgets }: FiniteForm): string[] {
  const [kind, { doubt }] = [coverWord(model.cover), model.cover];
  const cover = `cover ${doubt === "wasserstein" ? doubt : kind}${doubt === "around" ? " around history" : ""}`;
  const { serviceLevel, overCover } = model;
  const stated = overCover ? cover : "the whole range";
  const fixedSet =
    serviceLevel === undefined ? stated : `any set of ${cover} that has a probability of ${serviceLevel}`;
  const asks: Record<Model["question"], string> = {
    inverse: `Find the decision and the set W (${cover}) of greatest ${meritName(model)}, such that W holds the nominal scenario, and every constraint and budget holds throughout W.`,
    resilience: `Find the decision and the set W (${cover}) of greatest ${meritName(model)} on which the objective stays within its budget.`,
    feasibility: `Find the decision and the set W (${cover}) of greatest ${meritName(model)} on which every constraint holds.`,
    stability: `Find the set W (${cover}) of greatest ${meritName(model)} on which the plan stays within its budget of the best decision for each scenario.`,
    robust: `Find the decision with the best worst case over ${model.radius === undefined ? fixedSet : `${cover} at radius ${model.radius}`}.`,
    nominal: "Find the best decision for the nominal scenario.",
  };
  const lines = model.objectives.flatMap(({ name, maximize, budget }, k) => {
    const [optimum, limit] = [budgets?.optima[k], budgets?.limits[k]];
    const isFromOptimum = budget && "amount" in budget && budget.reference === undefined;
    const basis =
      isFromOptimum && optimum !== undefined
        ? `, from its ${doubt ? "optimum at radius 0" : "nominal optimum"} of ${formatNumber(optimum, 8)}`
        : "";
    return limit === undefined
      ? []
      : [`The budget holds ${name} at ${maximize ? "least" : "most"} ${formatNumber(limit, 8)}${basis}.`];
  });
  return ["The question", ...[asks[model.question], ...lines].flatMap((line) => wrapped(line, "  "))];
}

function problemLines({ problem, maximize, objectiveName }: Export): string[] {
  const { variables, rows } = problem;
  const name = (index: number): string => nameOf(variables, index);
  const used = usedVariables(problem);
  const implied = impliedBounds(problem);
  const bounds = Array.from(used.subarray(0, MOST_LINES), (index) => {
    const [lower, upper] = [implied.lower[index], implied.upper[index]];
    const range = `${lower > -Infinity ? `${formatNumber(lower)} <= ` : ""}${name(index)}${upper < Infinity ? ` <= ${formatNumber(upper)}` : ""}`;
    const isImplied = lower > variables.lower[index] || upper < variables.upper[index];
    const remarks = [
      ...(lower === -Infinity && upper === Infinity ? ["free"] : []),
      ...(variables.integer[index] ? ["integer"] : []),
      ...(isImplied ? ["as the constraints imply"] : []),
    ];
    return [range, remarks.join(", ")];
  });
  return [
    printable(
      `  ${maximize ? "maximize" : "minimize"} ${objectiveName}: ${printExpr(maximize ? negate(problem.objective) : problem.objective, name)}`,
    ),
    ...(rows.length > 0
      ? [
          "  subject to",
          ...cutShort(
            rows.slice(0, MOST_LINES).map((row) => [`${row.name}:`, printRow(row, name)]),
            rows.length,
            "constraint",
          ),
        ]
      : []),
    "  over",
    ...cutShort(bounds, used.length, "variable"),
  ];
}

/** Those that apply, in their order, and then the others, by their reason. A method in several phases is named once. */
function methodLines(methods: NonNullable<FiniteForm["methods"]>): string[] {
  const applying = new Set(methods.filter(({ declined }) => !declined).map(({ name }) => name));
  const reasons = new Map(
    methods.flatMap(({ name, declined }) => (declined && !applying.has(name) ? [[name, declined]] : [])),
  );
  const declining = [...new Set(reasons.values())].map((reason) => {
    const names = [...reasons.keys()].filter((name) => reasons.get(name) === reason);
    return `Not ${listed(names, "or")}: ${reason}.`;
  });
  const lines = [`In turn, until the gap is closed: ${[...applying].join(", ")}.`, ...declining];
  return ["The methods", ...lines.flatMap((line) => wrapped(line, "  "))];
}

export function explanation(model: Model, form: FiniteForm): string {
  const { reductions, exported, obstacle } = form;
  const steps = reductions.map(({ name, guarantee, reason }, k) => [
    `Step ${k + 1}: ${name} (${guarantee})`,
    ...wrapped(reason, "  "),
  ]);
  const blocks = [question(model, form), ...steps];
  if (obstacle) blocks.push(["There is no finite form", ...wrapped(obstacle, "  ")]);
  if (exported)
    blocks.push([
      obstacle ? "The finite problem that the search starts from" : "The finite problem",
      ...problemLines(exported),
    ]);
  if (form.methods) blocks.push(methodLines(form.methods));
  return `${blocks.map((block) => block.join("\n")).join("\n\n")}\n`;
}
