import { type Expr, mentions, type Row, summandsOf } from "../expression/expr.ts";
import { SumBuilder } from "../expression/sum-builder.ts";
import { type Average, type CoverSpec, type Model, maximisesMerit } from "./model.ts";

export interface WeightedAverage extends Average {
  readonly factor: number;
}

/** body = rest + Σ factor·average, over the averages that are terms of its sum. */
export type AverageSplitter = (body: Expr) => { rest: Expr; terms: WeightedAverage[] };

export function averageSplitter({ averages = [] }: Pick<Model, "averages">): AverageSplitter {
  const byIndex = new Map(averages.map((average) => [average.index, average]));
  return (body) => {
    if (!mentions(body, (index) => byIndex.has(index))) return { rest: body, terms: [] };
    const { constant, summands } = summandsOf(body);
    const [rest, terms] = [new SumBuilder().addConstant(constant), [] as WeightedAverage[]];
    for (const [factor, term] of summands) {
      const average = term.op === "variable" ? byIndex.get(term.index) : undefined;
      if (average) terms.push({ ...average, factor });
      else rest.add(term, factor);
    }
    return { rest: rest.build(), terms };
  };
}

export const isAveraged = ({ averages = [] }: Pick<Model, "averages">, { body }: Pick<Row, "body">): boolean =>
  averages.length > 0 && mentions(body, (index) => averages.some((average) => average.index === index));

/** The mean of the highest 1 − level of some values, whose weights add up to 1. */
export function tailMean(level: number, values: readonly number[], weights: ArrayLike<number>): number {
  if (values.some((value, row) => Number.isNaN(value) && weights[row] > 0)) return Number.NaN;
  let [left, sum] = [1 - level, 0];
  const counted = [...values.keys()].filter((row) => weights[row] > 0);
  for (const row of counted.sort((a, b) => values[b] - values[a])) {
    const share = level === 0 ? weights[row] : Math.min(left, weights[row]);
    if (share > 0) sum += share * values[row];
    left -= share;
  }
  return sum / (1 - level);
}

/** Plain `find robust` and `find nominal` pass over the cover, and so doubt nothing. */
export const doubtOf = (model: Model): CoverSpec["doubt"] =>
  maximisesMerit(model) || model.radius !== undefined ? model.cover.doubt : undefined;

export const needsExtensiveForm = (model: Model): boolean => Boolean(model.averages?.length || doubtOf(model));
