/** The tables of a result, as text. */

import { plural } from "@irop/dsl";
import { stemOf } from "@irop/formats";
import { hasRecourse, type Model, nameOf, ROUNDING, SHOWN, SOLVER_TOLERANCE } from "@irop/model";
import { type Amount, type Binding, fromAmount, type ObjectiveResult, type Result, type Values } from "@irop/runtime";
import { blameTotals } from "./blame-words.ts";
import { coverName, extentsOf } from "./cover-words.ts";
import { rarityText } from "./estimates.ts";
import { meritName, percent, radiusText, shown } from "./numbers.ts";
import { repairPhrases } from "./repair-words.ts";
import { scenarioText } from "./wording.ts";

/** A header and rows of text, cut short when it is long. */
export interface TextTable {
  readonly title: string;
  readonly rows: string[][];
  readonly omitted: number;
  readonly note?: string;
}

export type ResultTables = Partial<
  Record<
    | "violated"
    | "repairs"
    | "fails"
    | "objectives"
    | "cover"
    | "design"
    | "limits"
    | "forecasts"
    | "margins"
    | "recourse"
    | "rules"
    | "decisions"
    | "reported",
    TextTable
  >
>;

function table<T>(
  title: string,
  header: string[],
  entries: readonly T[],
  cells: (entry: T, k: number) => string[],
  most: number,
  note?: string,
): TextTable | undefined {
  return entries.length === 0
    ? undefined
    : {
        title,
        rows: [header, ...entries.slice(0, most).map(cells)],
        omitted: Math.max(0, entries.length - most),
        note,
      };
}

/** The values of these names, in their order. */
function withoutNoise(values: Values<number | null>, names: readonly string[]): number[] {
  const raw = names.map((name) => values[name] ?? 0);
  const stems = names.map((name, k) => (raw[k] === 0 ? "" : stemOf(name)));
  const largest = new Map<string, number>();
  for (const [k, stem] of stems.entries())
    if (raw[k] !== 0) largest.set(stem, Math.max(largest.get(stem) ?? 0, Math.abs(raw[k])));
  const overall = [...largest.values()].reduce((most, size) => Math.max(most, size), 0);
  const floor = ROUNDING * Math.min(1e3, overall / 10);
  return raw.map((value, k) =>
    Math.abs(value) < Math.max(floor, SHOWN.noise * (largest.get(stems[k]) ?? 0)) ? 0 : value,
  );
}

const isSame = (a: number, b: number): boolean =>
  Math.abs(a - b) <= SOLVER_TOLERANCE * Math.max(Math.abs(a), Math.abs(b));

/** A long plan shows what changed from today's, the most first; or with no such plan, what is not 0. */
export function decisionsTable(
  { x: raw, nominalPlan }: Pick<Result, "x" | "nominalPlan">,
  most: number,
  short: number,
): TextTable | undefined {
  const names = Object.keys(raw);
  const [x, today] = [withoutNoise(raw, names), nominalPlan && withoutNoise(nominalPlan.x, names)];
  const changes = x.map((value, k) => (isSame(value, today?.[k] ?? 0) ? 0 : value - (today?.[k] ?? 0)));
  const all = [...names.keys()];
  const isLong = all.length > short;
  const changed = all.filter((k) => changes[k] !== 0).sort((a, b) => Math.abs(changes[b]) - Math.abs(changes[a]));
  const isSifted = isLong && changed.length > 0;
  if (isLong) all.sort((a, b) => Math.abs(x[b]) - Math.abs(x[a]));
  const kept = isSifted ? changed : all;
  const plainTitle = isLong ? "Decisions, largest first" : "Decisions";
  const title = isSifted && today ? "Decisions that change, largest change first" : plainTitle;
  const rest = all.length - kept.length;
  const note =
    rest > 0
      ? `${plural(rest, "other decision")} ${rest === 1 ? "is" : "are"} ${today ? "as in today's plan" : "0"}.`
      : undefined;
  const signed = (value: number): string => (value === 0 ? "" : `${value > 0 ? "+" : ""}${shown(value, 4)}`);
  const cells = (k: number): string[] => [
    names[k],
    shown(x[k]),
    ...(today ? [shown(today[k]), signed(changes[k])] : []),
  ];
  return table(title, ["", "this plan", ...(today ? ["today's plan", "change"] : [])], kept, cells, most, note);
}

/** A scenario that several limits share is given once. */
function limits({ binding }: Result, model: Model, most: number): TextTable | undefined {
  const hasGains = binding.some(({ gain }) => gain);
  const hasMultipliers = binding.some(({ multiplier }) => multiplier);
  const keys = binding.slice(0, most).map(({ scenario }) => JSON.stringify(scenario));
  const hasScenario = keys.some((key) => key !== "{}");
  const isShared = keys.length > 1 && hasScenario && new Set(keys).size === 1;
  const scenarioOf = (limit: Binding, k: number): string => {
    const first = keys.indexOf(keys[k]);
    return first < k && keys[k] !== "{}" ? `as for ${binding[first].constraint}` : scenarioText(limit);
  };
  const hasColumn = hasScenario && !isShared;
  const header = [
    "",
    ...(hasGains ? ["gain"] : []),
    ...(hasMultipliers ? ["multiplier"] : []),
    ...(hasColumn ? ["worst scenario"] : []),
  ];
  const cells = (limit: Binding, k: number): string[] => [
    limit.side ? `${limit.constraint}.${limit.side}` : limit.constraint,
    ...(hasGains ? [shown(limit.gain, 3)] : []),
    ...(hasMultipliers ? [shown(limit.multiplier, 3)] : []),
    ...(hasColumn ? [scenarioOf(limit, k)] : []),
  ];
  return table(
    isShared ? `Limiting constraints, all when ${scenarioText(binding[0])}` : "Limiting constraints",
    header,
    binding,
    cells,
    most,
    hasGains
      ? `The gain is the ${meritName(model)} that easing a constraint by 1% would add. Mend the first one first.`
      : undefined,
  );
}

const MOST_TOTALS = 4;

function forecasts({ forecasts: shares = {} }: Result, model: Model, most: number): TextTable | undefined {
  if (model.coordinates.length < 2) return undefined;
  const totals = blameTotals(shares, model).map(
    (list) =>
      list
        .slice(0, MOST_TOTALS)
        .map(([name, share]) => `${name} ${percent(share, 2)}`)
        .join(", ") + (list.length > MOST_TOTALS ? ", …" : ""),
  );
  const note = totals.length > 0 ? `In total: ${totals.join("; ")}.` : undefined;
  return table(
    "Forecasts that bear the blame",
    ["", "share"],
    Object.entries(shares),
    ([name, share]) => [name, percent(share)],
    most,
    note,
  );
}

function margins({ margins: all = {} }: Result, model: Model, most: number): TextTable | undefined {
  const sorted = Object.entries(all)
    .map(([name, margin]) => [name, fromAmount(margin)] as const)
    .sort(([, a], [, b]) => (a === b ? 0 : a - b));
  const text = (margin: number): string => (margin < Infinity ? radiusText(margin, model) : "no limit");
  const note = sorted.length > most ? `The median is ${text(sorted[sorted.length >> 1][1])}.` : undefined;
  return table(
    "Margins, least first",
    ["", "holds to a radius of"],
    sorted,
    ([name, margin]) => [name, text(margin)],
    most,
    note,
  );
}

const MOST_TERMS = 3;

/** A rule about its nominal value, with its steepest slopes. */
function ruleText(
  { constant, slopes }: NonNullable<Result["rules"]>[string],
  nominal: ReadonlyMap<string, number>,
): string {
  const steepest = Math.max(0, ...Object.values(slopes).map(Math.abs));
  const terms = Object.entries(slopes).filter(
    ([, slope]) => Math.abs(slope) > SOLVER_TOLERANCE * Math.max(1, steepest),
  );
  const parts = Object.entries(slopes).map(([name, slope]) => slope * (nominal.get(name) ?? 0));
  const centre = parts.reduce((sum, part) => sum + part, constant);
  const words = terms
    .toSorted(([, a], [, b]) => Math.abs(b) - Math.abs(a))
    .slice(0, MOST_TERMS)
    .map(([name, slope]) => {
      const [base, size] = [nominal.get(name) ?? 0, shown(Math.abs(slope), 4)];
      return `${slope < 0 ? "−" : "+"} ${size === "1" ? "" : `${size} × `}${base === 0 ? name : `(${name} ${base > 0 ? "−" : "+"} ${shown(Math.abs(base))})`}`;
    });
  const isNoise = Math.abs(centre) < SHOWN.noise * Math.max(1, Math.abs(constant));
  return [
    shown(isNoise ? 0 : centre),
    ...words,
    ...(terms.length > MOST_TERMS ? [`and ${plural(terms.length - MOST_TERMS, "more term")}`] : []),
  ].join(" ");
}

function rules({ rules: all = {} }: Result, { coordinates, variables }: Model, most: number): TextTable | undefined {
  const entries = Object.entries(all);
  const nominal = new Map(
    entries.length > 0 ? coordinates.map((index) => [nameOf(variables, index), variables.start[index]]) : [],
  );
  const moves = ([, { slopes }]: (typeof entries)[number]): number =>
    Number(Object.values(slopes).some((slope) => Math.abs(slope) > SOLVER_TOLERANCE));
  const ordered = entries.length > most ? entries.toSorted((a, b) => moves(b) - moves(a)) : entries;
  return table("Rules", ["", "is set to"], ordered, ([name, rule]) => [name, ruleText(rule, nominal)], most);
}

function whyNot(result: Result, model: Model, most: number): ResultTables {
  const { violated = {}, repairs = {}, repairsTogether } = result;
  const [phrases, names] = [repairPhrases(result, model, most), Object.keys(repairs)];
  const title = repairsTogether
    ? "No single change is enough. These would do together"
    : names.length > 1
      ? "Repairs: any one is enough, and the least change comes first"
      : "Repair";
  const breaks = ([name, amount]: [string, Amount]): string[] => [
    name,
    amount === 0 ? "leaves no recourse" : shown(amount),
  ];
  return {
    violated: table("What the plan breaks in the nominal scenario", ["", "by"], Object.entries(violated), breaks, most),
    repairs: table(title, [""], names, (_, k) => [repairsTogether ? phrases[k] : `${phrases[k]} would do`], most),
  };
}

function fails({ chance }: Result, most: number): TextTable | undefined {
  const entries = Object.entries(chance?.fails ?? {});
  return table("What fails most", ["", "chance"], entries, ([name, own]) => [name, rarityText(own)], most);
}

/** Each table has at most `most` rows. One of more than `short` puts what matters first. */
export function tablesOf(result: Result, model: Model, most: number, short = most): ResultTables {
  const { design, objectives, cover, recourse, reported = {} } = result;
  if (cover === null) return whyNot(result, model, most);
  const plain = (title: string, values: Values<number | null>): TextTable | undefined => {
    const names = Object.keys(values);
    const known = withoutNoise(values, names);
    const kept = [...names.keys()].filter((k) => names.length <= short || known[k] !== 0 || values[names[k]] === null);
    const note =
      kept.length < names.length ? `${plural(names.length - kept.length, "other is", "others are")} 0.` : undefined;
    const cells = (k: number): string[] => [names[k], values[names[k]] === null ? "–" : shown(known[k])];
    return table(title, ["", "value"], kept, cells, most, note);
  };
  const isBox = ["box", "any", "range"].includes(cover.kind) || cover.norm === "inf";
  const costs = ([name, objective]: [string, ObjectiveResult]): string[] => [
    name,
    ...[objective.optimum, objective.limit, objective.nominal, objective.worst].map((value) => shown(value, 8)),
  ];
  return {
    objectives: table(
      "Objectives",
      ["", "optimum", "limit", "nominal", "worst"],
      Object.entries(objectives),
      costs,
      most,
    ),
    cover: table(
      `Cover: ${coverName(cover)}`,
      ["", isBox ? "covered" : "reaches"],
      extentsOf(cover),
      (cells) => cells,
      most,
    ),
    design: plain("Design of the cover", design),
    fails: fails(result, Math.ceil(most / 2)),
    limits: limits(result, model, Math.ceil(most / 2)),
    forecasts: forecasts(result, model, Math.ceil(most / 2)),
    margins: margins(result, model, Math.ceil(most / 2)),
    recourse:
      recourse &&
      (hasRecourse(model) ? plain(`Recourse when ${scenarioText(recourse, 4)}`, recourse.values) : undefined),
    rules: rules(result, model, Math.ceil(most / 2)),
    decisions: decisionsTable(result, most, short),
    reported: plain("Reported, at the nominal scenario", reported),
  };
}
