/** Rows of totals and averages, which a spreadsheet keeps among its data. A label suggests one, and its numbers confirm it. */

import { ROUNDED_TOTAL } from "@irop/model";

/** Each row has a number, or NaN, in each column. */
export interface Figures {
  readonly rows: number;
  readonly columns: number;
  label(row: number): string;
  value(row: number, column: number): number;
}

export interface SummaryRow {
  readonly row: number;
  /** What its numbers are of other rows' numbers. Unset if only its label suggests a summary. */
  readonly statistic?: string;
  /** Set where its label and its numbers agree, and neither chance nor design is a likely cause. */
  readonly isCertain: boolean;
}

interface Statistic {
  readonly name: string;
  readonly label: RegExp;
  /** Where people also write such a row as a scenario: in the centre of a fan of cases, or as a stress test. */
  readonly asScenario?: "centre" | "extreme";
  of(values: Float64Array): number;
}

const sum = (values: Float64Array): number => values.reduce((total, value) => total + value, 0);
const mean = (values: Float64Array): number => sum(values) / values.length;

function median(values: Float64Array): number {
  const sorted = values.toSorted();
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

function deviation(values: Float64Array): number {
  const centre = mean(values);
  return Math.sqrt(sum(values.map((value) => (value - centre) ** 2)) / (values.length - 1));
}

const words = (choices: string): RegExp => new RegExp(`(?<!\\p{L})(${choices})(?!\\p{L})`, "iu");

const SUM: Statistic = {
  name: "sum",
  label: words(
    "(sub|sous|grand)?tota(ls?|le|al|ux)|sum|(zwischen|gesamt)?summe|(ins)?gesamt|somme|suma|ytd|^(all|overall)$|итого|[合小总總][计計]",
  ),
  of: sum,
};
const MEAN: Statistic = {
  name: "average",
  label: words("averages?|avg|mean|mittel(wert)?|durchschnitt|moyenne|promedio|m[eé]dia|gemiddelde|ø|平均"),
  asScenario: "centre",
  of: mean,
};
const STATISTICS: readonly Statistic[] = [
  SUM,
  MEAN,
  { name: "median", label: words("median"), asScenario: "centre", of: median },
  {
    name: "least",
    label: words("^min(imum)?"),
    asScenario: "extreme",
    of: (values) => values.reduce((a, b) => Math.min(a, b)),
  },
  {
    name: "greatest",
    label: words("^max(imum)?"),
    asScenario: "extreme",
    of: (values) => values.reduce((a, b) => Math.max(a, b)),
  },
  { name: "count", label: words("^(count|anzahl)$"), of: (values) => values.length },
  { name: "standard deviation", label: words("st(d|d?\\.? ?dev)|standard deviation"), of: deviation },
];
const ANY_LABEL = new RegExp(STATISTICS.map(({ label }) => label.source).join("|"), "iu");

/** Fewer rows than this often give another's numbers by chance or by design, as "low" and "high" give "average". */
const FEWEST_ROWS = 3;
/** A fan of cases, from "very low" to "very high", has at most so many beside its centre. */
const WIDEST_FAN = 6;
/** Rows with such labels are checked against all the others, so only so many are. */
const MOST_CHECKED = 20;

/** Whether a number could be the exact one, shown with fewer digits. */
function isRounded(shown: number, exact: number): boolean {
  const lastDigit = 10 ** -(String(shown).split(".")[1]?.length ?? 0);
  return (
    Math.abs(shown - exact) <= Math.max(Math.min(lastDigit, Math.abs(exact) / 10), ROUNDED_TOTAL * Math.abs(exact))
  );
}

function summarises(figures: Figures, row: number, block: readonly number[], statistic: Statistic): boolean {
  if (block.length < (statistic === SUM ? 2 : FEWEST_ROWS)) return false;
  let isTelling = false;
  for (let column = 0; column < figures.columns; column += 1) {
    const shown = figures.value(row, column);
    if (Number.isNaN(shown)) continue;
    const values = Float64Array.from(block, (other) => figures.value(other, column)).filter(Number.isFinite);
    if (values.length === 0 || !isRounded(shown, statistic.of(values))) return false;
    isTelling ||= values.some((value) => value !== shown);
  }
  return isTelling;
}

/** Whether the rows lie on both sides of this one in the table, or are a few pairs that mirror each other about its numbers. */
function isCentreOfFan(figures: Figures, row: number, block: readonly number[]): boolean {
  if (block[0] < row && row < block[block.length - 1]) return true;
  if (block.length > WIDEST_FAN) return false;
  return Array.from({ length: figures.columns }).every((_, column) => {
    const sorted = Float64Array.from(block, (other) => figures.value(other, column)).sort();
    return sorted.every((value, k) =>
      isRounded(figures.value(row, column), (value + sorted[sorted.length - 1 - k]) / 2),
    );
  });
}

const mayBeScenario = (figures: Figures, row: number, block: readonly number[], { asScenario }: Statistic): boolean =>
  asScenario === "extreme" || (asScenario === "centre" && isCentreOfFan(figures, row, block));

/** The last row, where its label gives no sign: it is blank, or in words that are not known here. */
function unnamedSummary(figures: Figures, others: readonly number[]): SummaryRow[] {
  const [row, block] = [figures.rows - 1, others.slice(0, -1)];
  if (others.at(-1) !== row || block.length < FEWEST_ROWS) return [];
  const isBlank = figures.label(row) === "" && block.every((other) => figures.label(other) !== "");
  const found = (isBlank ? [SUM, MEAN] : [SUM]).find((statistic) => summarises(figures, row, block, statistic));
  return found ? [{ row, statistic: found.name, isCertain: false }] : [];
}

export function summaryRows(figures: Figures): SummaryRow[] {
  const [named, others]: number[][] = [[], []];
  for (let row = 0; row < figures.rows; row += 1) (ANY_LABEL.test(figures.label(row)) ? named : others).push(row);
  const found = named.slice(0, MOST_CHECKED).flatMap((row, k): SummaryRow[] => {
    // A run of summaries, such as a total and an average, shares the rows above or below it.
    const before = named.findLast((other, at) => at < k && row - other > k - at) ?? -1;
    const after = named.find((other, at) => at > k && other - row > at - k) ?? figures.rows;
    const between = (from: number, to: number): number[] => others.filter((other) => from < other && other < to);
    const blocks = [between(before, row), between(row, after), between(-1, row), others];
    const suggested = STATISTICS.filter(({ label }) => label.test(figures.label(row)));
    for (const statistic of suggested) {
      const block = blocks.find((rows) => summarises(figures, row, rows, statistic));
      if (block) return [{ row, statistic: statistic.name, isCertain: !mayBeScenario(figures, row, block, statistic) }];
    }
    const isSuspect = suggested.includes(SUM) || (suggested.includes(MEAN) && others.length >= FEWEST_ROWS);
    return isSuspect && others.length > 0 ? [{ row, isCertain: false }] : [];
  });
  return [...found, ...unnamedSummary(figures, others)];
}

export function summaryInWords({ row, statistic }: SummaryRow, { label }: Figures): string {
  const subject = label(row) === "" ? "This row" : `"${label(row).slice(0, 60)}"`;
  return statistic === undefined
    ? `${subject} is labelled like a total or an average.`
    : `${subject} holds the ${statistic} of other rows.`;
}
