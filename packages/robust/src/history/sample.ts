/** A history of independent draws from the model's distributions, given that each number lies in its range. */

import { fail, type Span } from "@irop/dsl";
import {
  clamp,
  distributionOf,
  formatNumber,
  type History,
  type Law,
  loadDistributions,
  MEASURES,
  type Model,
  nameOf,
} from "@irop/model";
import { seededRandom } from "@irop/optimise";
import { JointLaw } from "../measure/joint-law.ts";

export type Laws = Pick<Model, "variables" | "coordinates" | "laws" | "jointNormals">;

export interface Sampling {
  readonly count: number;
  readonly seed?: number;
  /** The streams of one seed share no draws. `history sample` takes stream 0. */
  readonly stream?: number;
  /** Where the model asks for the sample, if it does. */
  readonly span?: Span;
}

/** Ranges that hold less of a distribution than one draw in so many contradict it. */
const RAREST = 10_000;

function refuseRanges(subject: string, span: Span | undefined): never {
  return fail(
    span,
    `Fewer than 1 in ${RAREST.toLocaleString("en")} draws lie within ${subject}, so no rows can be drawn.`,
    "Widen the range, or check the distribution and its units.",
  );
}

function lawOf({ variables, laws }: Laws, index: number, span: Span | undefined): Law {
  return (
    laws.get(index) ??
    fail(
      span,
      `Rows are drawn from the distributions, and ${nameOf(variables, index)} has none.`,
      variables.integer[index]
        ? "An integer can have none, so give the history as a table or as data."
        : 'Give it one, as in "~ normal(10, 2)", or hold it certain with "scale 0".',
    )
  );
}

/** One number: its range, and the probabilities from which its draws are taken. */
function marginalOf(model: Laws, index: number, span: Span | undefined) {
  const { cdf, support } = distributionOf(lawOf(model, index, span));
  const [lower, upper] = [model.variables.lower[index], model.variables.upper[index]];
  if (cdf(upper) - cdf(lower) < 1 / RAREST)
    refuseRanges(
      `the range [${formatNumber(lower)}, ${formatNumber(upper)}] of ${nameOf(model.variables, index)}`,
      span,
    );
  return { lower: Math.max(lower, support[0]), upper: Math.min(upper, support[1]), from: cdf(lower), to: cdf(upper) };
}

/** An independent number is drawn by inversion within its range, and those of an `mvnormal` together, by rejection. */
export async function sampleHistory(model: Laws, { count, seed = 0, stream = 0, span }: Sampling): Promise<History> {
  await loadDistributions();
  const { coordinates, variables, jointNormals } = model;
  const marginals = coordinates.map((index) => marginalOf(model, index, span));
  const [law, random] = [new JointLaw(model), seededRandom(seed, stream)];
  const between = (from: number, to: number): number =>
    clamp(from + (to - from) * random(), MEASURES.offFace, 1 - MEASURES.offFace);
  const blocks = jointNormals.map((joint) => joint.coordinates.map((index) => coordinates.indexOf(index)));
  let rounds = 0;
  const drawRow = (_: unknown, row: number): Float64Array => {
    const uniform = Float64Array.from(marginals, ({ from, to }) => between(from, to));
    let [values, rejected] = [uniform, blocks];
    do {
      rounds += 1;
      if (rounds > RAREST * (row + 1))
        refuseRanges(`the ranges of the mvnormal of ${nameOf(variables, coordinates[rejected[0][0]])}`, span);
      for (const k of rejected.flat()) uniform[k] = between(0, 1);
      values = Float64Array.from(law.draw(uniform), (offset, k) => variables.start[coordinates[k]] + offset);
      rejected = rejected.filter((block) =>
        block.some((k) => values[k] < marginals[k].lower || values[k] > marginals[k].upper),
      );
    } while (rejected.length > 0);
    // A quantile at the end of a range may be rounded past it.
    return values.map((value, k) => clamp(value, marginals[k].lower, marginals[k].upper));
  };
  return {
    noun: "sample",
    seed,
    labels: Array.from({ length: count }, (_, row) => String(row + 1)),
    rows: Array.from({ length: count }, drawRow),
    weights: new Float64Array(count).fill(1 / count),
  };
}
