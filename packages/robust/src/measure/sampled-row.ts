import {
  affineGradient,
  type Expr,
  evaluator,
  type Gradient,
  gradientInto,
  hasRole,
  type Model,
  type Point,
  Tape,
} from "@irop/model";

/** One constraint, to be evaluated at ū + t·offsets for many offsets, with its derivative in the decisions gathered on the way. */
export class SampledRow {
  private readonly tape = new Tape();
  private readonly root: number;
  private readonly gradient: Gradient | undefined;
  /** The row's own coordinates, and where each stands among the model's. */
  private readonly coordinates: number[];
  private readonly positions: number[];
  private readonly values: Float64Array;
  private readonly adjoints: Float64Array;
  private readonly moments: Float64Array;
  private probe: Point = new Float64Array(0);
  private slopes: number[] = [];
  private nominal = 0;
  private weight = 0;

  constructor(
    private readonly body: Expr,
    private readonly model: Model,
  ) {
    const isUncertain = hasRole(model.variables, "uncertain");
    this.root = this.tape.add(body);
    this.gradient = affineGradient(body, isUncertain);
    this.coordinates =
      this.gradient?.coordinates ?? this.tape.leaves.map((leaf) => this.tape.datum[leaf]).filter(isUncertain);
    this.positions = this.coordinates.map((index) => model.coordinates.indexOf(index));
    this.values = new Float64Array(this.tape.size);
    this.adjoints = new Float64Array(this.tape.size);
    this.moments = new Float64Array(this.coordinates.length);
  }

  get isAffine(): boolean {
    return this.gradient !== undefined;
  }

  /** The variables other than uncertain data. */
  get decisions(): number[] {
    return this.tape.leaves.map((leaf) => this.tape.datum[leaf]).filter((index) => !this.coordinates.includes(index));
  }

  /** `probe` is scratch space that holds the decisions; rows may share one. */
  hold(point: Point, probe: Point): void {
    const valueAt = evaluator(point);
    this.probe = probe;
    this.nominal = valueAt(this.body);
    this.slopes =
      this.gradient?.factors.map((factor, k) => (this.gradient as Gradient).weights[k] * valueAt(factor)) ?? [];
  }

  /** The slopes of an affine row, at the decisions that it holds. */
  get entries(): [position: number, slope: number][] {
    return this.slopes.map((slope, k) => [this.positions[k], slope]);
  }

  at(offsets: ArrayLike<number>, t: number): number {
    const { positions, slopes } = this;
    if (this.gradient) {
      let rise = 0;
      for (let k = 0; k < positions.length; k += 1) rise += slopes[k] * offsets[positions[k]];
      return rise === 0 ? this.nominal : this.nominal + t * rise;
    }
    return this.evaluateAt((k) => t * offsets[positions[k]]);
  }

  /** Adds weight × the row's gradient in the decisions there. An affine row needs only the weighted mean of such places. */
  pull(offsets: ArrayLike<number>, t: number, weight: number, gradient: Float64Array): void {
    if (!Number.isFinite(weight)) return;
    if (!this.gradient) {
      this.differentiateAt((k) => t * offsets[this.positions[k]], weight, gradient);
      return;
    }
    this.weight += weight;
    for (let k = 0; k < this.positions.length; k += 1) this.moments[k] += weight * t * offsets[this.positions[k]];
  }

  /** Must follow the last `pull`. */
  flush(gradient: Float64Array): void {
    if (this.weight !== 0) this.differentiateAt((k) => this.moments[k] / this.weight, this.weight, gradient);
    this.weight = 0;
    this.moments.fill(0);
  }

  private evaluateAt(offset: (k: number) => number): number {
    const { coordinates, probe } = this;
    for (let k = 0; k < coordinates.length; k += 1)
      probe[coordinates[k]] = this.model.variables.start[coordinates[k]] + offset(k);
    return this.tape.evaluate(probe, this.values)[this.root];
  }

  private differentiateAt(offset: (k: number) => number, weight: number, gradient: Float64Array): void {
    this.evaluateAt(offset);
    gradientInto(this.tape, this.values, this.root, this.adjoints);
    for (const leaf of this.tape.leaves) gradient[this.tape.datum[leaf]] += weight * this.adjoints[leaf] || 0;
  }
}
