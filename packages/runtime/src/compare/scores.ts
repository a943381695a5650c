/** From the rows of a replay to a plan's figures, and from those to the order of the plans. */

import { allowedViolation, budgetName, type History, type Objective } from "@irop/model";
import { shareOf } from "@irop/robust";
import type { ComparedObjective, ComparedPlan, Failure, PlanComparison } from "../result/comparison.ts";
import { type Amount, type EvaluatedScenario, type Evaluation, fromAmount, toAmount } from "../result/result.ts";
import { sumOf, wilsonInterval } from "./statistics.ts";

export type Score = Pick<
  ComparedPlan,
  "served" | "survived" | "low" | "high" | "objectives" | "withinLimits" | "failures"
>;

/** A plan in the nominal scenario, and in each test row. */
export interface Replayed {
  readonly nominal: EvaluatedScenario;
  readonly scenarios: readonly EvaluatedScenario[];
  /** A budget on an average is kept, or not, on the rows that chose the plans. */
  readonly averages?: Record<"training" | "test", NonNullable<Evaluation["averages"]>>;
}

export const unscored = (): Score => ({
  served: null,
  survived: null,
  low: null,
  high: null,
  objectives: {},
  withinLimits: null,
  failures: [],
});

const MOST_FAILURES = 20;

interface Weighted {
  readonly row: number;
  readonly value: number;
}

/** Taken about the first value, so that a constant's mean is that constant. */
function meanOf(entries: readonly Weighted[], { weights }: History): number {
  const centre = Number.isFinite(entries[0].value) ? entries[0].value : 0;
  const total = sumOf(entries.map(({ row }) => weights[row]));
  return centre + sumOf(entries.map(({ row, value }) => weights[row] * (value - centre))) / total;
}

const greatest = (values: readonly number[]): number => values.reduce((most, value) => Math.max(most, value));
const signOf = ({ maximize }: Objective): number => (maximize ? -1 : 1);

function objectiveScore(
  objective: Objective,
  { nominal, scenarios, averages }: Replayed,
  rows: History,
): ComparedObjective {
  const entries = scenarios.flatMap(({ served, objectives }, row): Weighted[] => {
    const value = objectives[objective.name];
    return served && value !== null ? [{ row, value: fromAmount(value) }] : [];
  });
  const isAverage = averages && Object.hasOwn(averages.test.objectives, objective.name);
  const atNominal = (isAverage ? averages.training : nominal).objectives[objective.name];
  if (entries.length === 0) return { nominal: atNominal, mean: null, worst: null };
  const mean = isAverage ? (averages.test.objectives[objective.name] ?? Number.NaN) : meanOf(entries, rows);
  const sign = signOf(objective);
  return {
    nominal: atNominal,
    mean: Number.isNaN(mean) ? null : toAmount(mean),
    worst: toAmount(sign * greatest(entries.map(({ value }) => sign * value))),
  };
}

function failuresIn(scenarios: readonly EvaluatedScenario[], rows: History): Failure[] {
  const byName = new Map<string, Weighted[]>();
  for (const [row, { violated }] of scenarios.entries())
    for (const [name, amount] of Object.entries(violated)) {
      if (!byName.has(name)) byName.set(name, []);
      byName.get(name)?.push({ row, value: fromAmount(amount) });
    }
  const failures = [...byName].map(([constraint, entries]): Failure => {
    const failed = entries.map(({ row }) => row);
    const most = greatest(entries.map(({ value }) => value));
    const amounts = { mean: toAmount(meanOf(entries, rows)), most: toAmount(most) };
    return { constraint, rows: failed.length, share: shareOf(rows, failed), ...amounts };
  });
  return failures.sort((a, b) => b.share - a.share).slice(0, MOST_FAILURES);
}

/** How much worse one value of an objective is than another, where that is more than the promise allows. */
function excessOver(value: Amount, other: Amount, objective: Objective): number {
  const [own, rival] = [fromAmount(value), fromAmount(other)];
  const isSame = own === rival || Math.abs(own - rival) <= allowedViolation(Math.min(Math.abs(own), Math.abs(rival)));
  return isSame ? 0 : signOf(objective) * (own - rival);
}

export function scoreOf(
  replayed: Replayed,
  rows: History,
  objectives: readonly Objective[],
  limits: PlanComparison["limits"],
): Score {
  const { scenarios } = replayed;
  const shareWith = (field: "served" | "works"): number =>
    shareOf(
      rows,
      [...scenarios.keys()].filter((row) => scenarios[row][field]),
    );
  const [low, high] = wilsonInterval(shareWith("served"), [...rows.weights]);
  const scores = objectives.map((objective) => objectiveScore(objective, replayed, rows));
  const isWithinLimit = (objective: Objective, k: number): boolean => {
    const [{ mean }, limit] = [scores[k], limits[objective.name]];
    if (Object.hasOwn(replayed.averages?.training.violated ?? {}, budgetName(objective))) return false;
    // Each row's verdict has allowed for rounding already.
    const isEverOver = scenarios.some(({ served, violated }) => served && budgetName(objective) in violated);
    return !isEverOver || mean === null || limit === null || signOf(objective) * (fromAmount(mean) - limit) <= 0;
  };
  return {
    served: shareWith("served"),
    survived: shareWith("works"),
    low,
    high,
    objectives: Object.fromEntries(objectives.map(({ name }, k) => [name, scores[k]])),
    withinLimits: objectives.every(isWithinLimit),
    failures: failuresIn(scenarios, rows),
  };
}

/** The names of the plans within the limits: those that serve most first, then the cheaper, and then as they stand. */
export function ranking(plans: PlanComparison["plans"], objectives: readonly Objective[]): string[] {
  const dearer = (first: ComparedPlan, second: ComparedPlan, objective: Objective): number => {
    const [own, other] = [first, second].map(
      ({ objectives: { [objective.name]: score } }) => score.mean ?? score.nominal,
    );
    return own === null || other === null ? 0 : excessOver(own, other, objective);
  };
  const order = (first: ComparedPlan, second: ComparedPlan): number =>
    (second.served as number) - (first.served as number) ||
    (objectives.map((objective) => dearer(first, second, objective)).find((excess) => excess !== 0) ?? 0);
  return Object.keys(plans)
    .filter((name) => plans[name].withinLimits)
    .sort((first, second) => order(plans[first], plans[second]));
}
