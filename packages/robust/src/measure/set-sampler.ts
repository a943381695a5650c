/**
 * The probability or the volume of {u ∈ U : every row ≤ 0}, as a function of the decisions.
 * A convex set is star-shaped about ū, so its measure is the mean over directions of the measure of a ray: smooth, with a gradient,
 * and of low variance (the spherical-radial form). Any other set is sampled at points, with the indicator smoothed while optimising.
 */

import { logUnitBall } from "@irop/compiler";
import {
  chiCdf,
  chiDensity,
  DIFFERENCE_STEP,
  distanceToEnd,
  type Expr,
  type Interval,
  lastWithin,
  MEASURES,
  type Model,
  normalQuantile,
  type Point,
  ROOT_ACCURACY,
  rangeOf,
} from "@irop/model";
import { type Estimate, seededRandom } from "@irop/optimise";
import { JointLaw } from "./joint-law.ts";
import { quasiRandom } from "./quasi-random.ts";
import { SampledRow } from "./sampled-row.ts";

export interface Measured {
  readonly value: number;
  readonly standardError?: number;
}

export type MeasureKind = "volume" | "probability";

/** Independent shifts of the sample. With this many, ±2 standard errors covers about 95%. */
const REPLICATES = 32;
/** A set that reaches this far along a ray has no end there. */
const LONGEST_RAY = 1e9;
/** Streams of one seed: the optimiser never sees the samples that report on it. */
const [FOR_SEARCH, FOR_REPORT] = [2, 3];

/** A replicate that gives NaN was cut short, and ends the sampling. */
export function meanOfReplicates(
  replicate: (random: () => number) => number,
  seed: number | undefined,
  resolution = 0,
): Measured {
  const random = seededRandom(seed, FOR_REPORT);
  const values: number[] = [];
  while (values.length < REPLICATES) {
    const one = replicate(random);
    if (Number.isNaN(one)) break;
    values.push(one);
  }
  const { length } = values;
  const value = values.reduce((sum, one) => sum + one, 0) / length;
  const variance = values.reduce((sum, one) => sum + (one - value) ** 2, 0) / (length - 1);
  return value === Infinity
    ? { value }
    : { value, standardError: Math.max(Math.sqrt(variance / length), resolution / length) };
}

export class SetSampler {
  readonly isRadial: boolean;
  private readonly rows: SampledRow[];
  private readonly law: JointLaw | undefined;
  private readonly dimension: number;
  private readonly cube: ReturnType<typeof quasiRandom>;
  /** For volumes along rays: how far the set reaches along each axis, so that directions can follow its proportions. */
  private reach: number[];

  /** `box` must enclose the set, and be finite if a volume is to be sampled at points. */
  constructor(
    bodies: readonly Expr[],
    private readonly model: Model,
    kind: MeasureKind,
    isConvex: boolean,
    private readonly seed: number | undefined,
    private readonly box: readonly Interval[] = model.coordinates.map((index) => rangeOf(model, index)),
  ) {
    this.rows = bodies.map((body) => new SampledRow(body, model));
    this.law = kind === "probability" ? new JointLaw(model) : undefined;
    this.dimension = model.coordinates.length;
    this.isRadial = isConvex && (this.law?.isCentredNormal ?? true);
    this.cube = quasiRandom(this.dimension);
    this.reach = model.coordinates.map((index) => model.variables.scale[index]);
  }

  /** Whether there is a finite region to sample. */
  get isPossible(): boolean {
    return this.isRadial || this.law !== undefined || this.box.flat().every(Number.isFinite);
  }

  /** The slopes of the rows at the last point measured, if the set is a polyhedron. */
  get faces(): SampledRow["entries"][] | undefined {
    return this.rows.every(({ isAffine }) => isAffine) ? this.rows.map(({ entries }) => entries) : undefined;
  }

  private hold(point: Point): void {
    const probe = point.slice();
    for (const row of this.rows) row.hold(point, probe);
  }

  /** How many samples a given amount of work buys. */
  private countFor(work: number, least: number, most: number): number {
    const curvedRow = this.isRadial ? 20 : 4;
    const perSample =
      this.dimension * (this.law?.isSlow ? 12 : 3) +
      this.rows.reduce((sum, row) => sum + (row.isAffine ? 0.3 : curvedRow), 0);
    return Math.round(Math.min(most, Math.max(least, work / perSample)));
  }

  private points(count: number, random: () => number): Float64Array[] {
    const { start } = this.model.variables;
    const inBox = (uniform: Float64Array): Float64Array =>
      uniform.map((p, k) => this.box[k][0] + p * (this.box[k][1] - this.box[k][0]) - start[this.model.coordinates[k]]);
    return this.cube(count, random).map((uniform) => this.law?.draw(uniform) ?? inBox(uniform));
  }

  private get pointWeight(): number {
    return this.law ? 1 : this.box.reduce((volume, [lower, upper]) => volume * (upper - lower), 1);
  }

  /** Where U ends at ū, a volume has nothing on that side: 1 or −1 turns every direction the other way. */
  private turn(position: number): number {
    const [down, up] = [-1, 1].map((direction) =>
      distanceToEnd(this.model, this.model.coordinates[position], direction),
    );
    if (this.law) return 0;
    if (down === 0) return 1;
    return up === 0 ? -1 : 0;
  }

  /** In opposite pairs. */
  private directions(count: number, random: () => number): Float64Array[] {
    const turns = this.reach.map((_, k) => this.turn(k));
    return this.cube(count >> 1, random).flatMap((uniform) => {
      const normal = uniform.map(normalQuantile);
      const length = Math.sqrt(normal.reduce((squares, value) => squares + value * value, 0));
      const unit = normal.map((value) => value / length);
      const direction = this.law?.colour(unit) ?? unit.map((value, k) => value * this.reach[k]);
      return [1, -1].map((sign) =>
        direction.map((value, k) => (turns[k] === 0 ? sign * value : turns[k] * Math.abs(value))),
      );
    });
  }

  private withinRange(direction: ArrayLike<number>): number {
    let length = Infinity;
    for (let k = 0; k < this.dimension; k += 1) {
      if (direction[k] !== 0)
        length = Math.min(
          length,
          distanceToEnd(this.model, this.model.coordinates[k], direction[k]) / Math.abs(direction[k]),
        );
    }
    return length;
  }

  /** How far the set reaches along a direction, and the row that stops it. */
  private ray(direction: ArrayLike<number>): [length: number, row?: SampledRow] {
    const farthest = this.law ? Math.sqrt(this.dimension) + 9 : LONGEST_RAY;
    let length = Math.min(this.withinRange(direction), farthest);
    let limiting: SampledRow | undefined;
    for (const row of this.rows) {
      const end = row.at(direction, length);
      if (end <= 0) continue;
      const start = row.at(direction, 0);
      if (start >= 0 && end > start)
        length = row.isAffine || start > 0 ? 0 : lastWithin((t) => row.at(direction, t), 0, length, 0, MEASURES.rayEnd);
      else if (row.isAffine) length = end > start ? (length * start) / (start - end) : length;
      else length = lastWithin((t) => row.at(direction, t), 0, length, Math.max(0, start), MEASURES.rayEnd);
      limiting = row;
    }
    return [length === farthest ? Infinity : length, limiting];
  }

  private rayMeasure(length: number): [value: number, slope: number] {
    const n = this.dimension;
    if (this.law) return [chiCdf(length, n), chiDensity(length, n)];
    const logUnit = this.reach.reduce(
      (sum, reach, k) => sum + Math.log(this.turn(k) === 0 ? reach : reach / 2),
      logUnitBall(n),
    );
    const value = Math.exp(logUnit + n * Math.log(length));
    return [value, length > 0 ? (n * value) / length : 0];
  }

  private adapt(point: Point): void {
    this.hold(point);
    if (!this.isRadial || this.law) return;
    this.reach = this.reach.map((old, k) => {
      const [down, up] = [-1, 1].map((sign) => this.ray(this.reach.map((_, j) => (j === k ? sign * old : 0)))[0]);
      return down + up > 0 && down + up < Infinity ? (old * (down + up)) / (this.turn(k) === 0 ? 2 : 1) : old;
    });
  }

  /** From fresh samples. `effort` scales their number. */
  measure(point: Point, effort = 1): Measured {
    this.adapt(point);
    const count = 2 * (this.countFor(effort * (this.isRadial ? 30_000 : 60_000), 64, 4096 * effort) >> 1);
    const contains = (offsets: Float64Array): boolean =>
      this.withinRange(offsets) >= 1 && this.rows.every((row) => row.at(offsets, 1) <= 0);
    if (this.isRadial) {
      return meanOfReplicates(
        (random) =>
          this.directions(count, random).reduce(
            (sum, direction) => sum + this.rayMeasure(this.ray(direction)[0])[0],
            0,
          ) / count,
        this.seed,
        ROOT_ACCURACY,
      );
    }
    return meanOfReplicates(
      (random) => (this.pointWeight * this.points(count, random).filter(contains).length) / count,
      this.seed,
      this.pointWeight / count,
    );
  }

  /** −log of the measure on one fixed sample. `blur` is the width of the smoothed edge, as a share of each row's spread at the point. */
  objective(around: Point, blur: number): Estimate {
    this.adapt(around);
    const random = seededRandom(this.seed, FOR_SEARCH);
    const count = this.countFor(this.isRadial ? 400_000 : 600_000, 1024, this.isRadial ? 4096 : 16_384);
    const samples = this.isRadial
      ? this.directions(count, random)
      : this.points(count, random).filter((offsets) => this.withinRange(offsets) >= 1);
    const widths = this.isRadial
      ? []
      : this.rows.map((row) => blur * spreadOf(samples.slice(0, 1024).map((offsets) => row.at(offsets, 1))));
    return {
      noise: MEASURES.sampleNoise,
      variables: [...new Set(this.rows.flatMap((row) => row.decisions))],
      value: (point, gradient) => {
        this.hold(point);
        const total = samples.reduce<number>(
          (sum, sample) =>
            sum + (this.isRadial ? this.alongRay(sample, gradient) : this.smoothed(sample, widths, gradient)),
          MEASURES.least,
        );
        for (const row of this.rows) row.flush(gradient);
        for (let index = 0; index < gradient.length; index += 1) gradient[index] /= -total;
        return -Math.log(((this.isRadial ? 1 : this.pointWeight) * total) / count);
      },
    };
  }

  /** On the edge g(x, ū + ρ·d) = 0, so ∂ρ/∂x = −(∂g/∂x) / (∂g/∂ρ). */
  private alongRay(direction: Float64Array, gradient: Float64Array): number {
    const [length, row] = this.ray(direction);
    const [value, slope] = this.rayMeasure(Math.min(length, LONGEST_RAY));
    const step = DIFFERENCE_STEP.share * (length + DIFFERENCE_STEP.floor);
    if (row && slope > 0)
      row.pull(
        direction,
        length,
        (-slope * step) / (row.at(direction, length) - row.at(direction, length - step)),
        gradient,
      );
    return value;
  }

  /** The product over the rows of a logistic step. */
  private smoothed(offsets: Float64Array, widths: readonly number[], gradient: Float64Array): number {
    let inside = 1;
    const near: [row: number, outside: number][] = [];
    for (let k = 0; k < this.rows.length; k += 1) {
      const depth = this.rows[k].at(offsets, 1) / widths[k];
      if (depth < -16) continue;
      if (!(depth < 200)) return 0;
      const share = 1 / (1 + Math.exp(depth));
      inside *= share;
      near.push([k, 1 - share]);
    }
    for (const [k, outside] of near) this.rows[k].pull(offsets, 1, (-inside * outside) / widths[k], gradient);
    return inside;
  }
}

/** Half the range of the middle two thirds. */
function spreadOf(values: readonly number[]): number {
  const sorted = values.filter(Number.isFinite).sort((a, b) => a - b);
  return (
    (sorted[Math.floor(0.84 * sorted.length)] - sorted[Math.floor(0.16 * sorted.length)]) / 2 || MEASURES.leastSpread
  );
}
