/** The joint distribution of a model's coordinates, as offsets from ū in the coordinates' order. */
import {
  choleskyFactor,
  distributionOf,
  type Law,
  type Model,
  massBetween,
  normalQuantile,
  whiteningOf,
} from "@irop/model";

export const hasLaws = ({ coordinates, laws }: Model): boolean =>
  coordinates.length > 0 && coordinates.every((index) => laws.has(index));

export const times = (matrix: readonly (readonly number[])[], vector: ArrayLike<number>): Float64Array =>
  Float64Array.from(matrix, (row) => row.reduce((sum, entry, k) => (entry === 0 ? sum : sum + entry * vector[k]), 0));

type Marginal = ReturnType<typeof distributionOf>;

export class JointLaw {
  private readonly laws: Law[];
  private readonly marginals: Marginal[];
  private readonly centre: number[];
  private readonly blocks: { positions: number[]; factor: number[][]; whitening: number[][] }[];
  private readonly isJoint: boolean[];

  constructor(model: Pick<Model, "variables" | "coordinates" | "laws" | "jointNormals">) {
    const { coordinates } = model;
    this.laws = coordinates.map((index) => model.laws.get(index) as Law);
    this.marginals = this.laws.map(distributionOf);
    this.centre = coordinates.map((index) => model.variables.start[index]);
    this.blocks = model.jointNormals.map((joint) => {
      const factor = choleskyFactor(joint.covariance);
      return {
        positions: joint.coordinates.map((index) => coordinates.indexOf(index)),
        factor,
        whitening: whiteningOf(joint.covariance),
      };
    });
    this.isJoint = coordinates.map((_, k) => this.blocks.some(({ positions }) => positions.includes(k)));
  }

  /** Whether it is normal with its mean at ū, so that the length of a whitened offset has a chi distribution. */
  get isCentredNormal(): boolean {
    const isFlat = this.blocks.some(({ factor }) => factor.some((row, k) => row[k] === 0));
    return (
      !isFlat && this.laws.every(({ name, parameters }, k) => name === "normal" && parameters[0] === this.centre[k])
    );
  }

  /** Whether a quantile needs an iteration, which makes samples dear. */
  get isSlow(): boolean {
    return this.laws.some(({ name }) => name === "gamma" || name === "beta");
  }

  /** A standard deviation, or what stands in for one. */
  spread(position: number): number {
    return (this.marginals[position].quantile(0.84) - this.marginals[position].quantile(0.16)) / 2;
  }

  /** L·ξ for a normal law with covariance L·Lᵀ. */
  colour(standard: Float64Array): Float64Array {
    const offsets = standard.map((value, k) => value * this.laws[k].parameters[1]);
    return this.withBlocks("factor", standard, offsets);
  }

  /** L⁻¹·offsets, for the same. */
  whiten(offsets: ArrayLike<number>): Float64Array {
    const standard = Float64Array.from(offsets, (value, k) => value / this.laws[k].parameters[1]);
    return this.withBlocks("whitening", offsets, standard);
  }

  /** Writes into the image the product of each block's matrix with its part of the vector. */
  private withBlocks(matrix: "factor" | "whitening", vector: ArrayLike<number>, image: Float64Array): Float64Array {
    for (const block of this.blocks) {
      const part = block.positions.map((position) => vector[position]);
      for (const [k, value] of times(block[matrix], part).entries()) image[block.positions[k]] = value;
    }
    return image;
  }

  /** The scenario for a point of the unit cube. */
  draw(uniform: Float64Array): Float64Array {
    const joint =
      this.blocks.length > 0 ? this.colour(uniform.map((p, k) => (this.isJoint[k] ? normalQuantile(p) : 0))) : uniform;
    return uniform.map(
      (p, k) => (this.isJoint[k] ? this.marginals[k].mean + joint[k] : this.marginals[k].quantile(p)) - this.centre[k],
    );
  }

  /** The point of the unit cube for a scenario, less that for ū, so that a tail keeps its digits. */
  uniformAt(scenario: readonly number[]): number[] {
    const massTo = (law: Marginal, from: number, to: number): number =>
      to >= from ? massBetween(law, from, to) : -massBetween(law, to, from);
    const uniform = scenario.map((value, k) => massTo(this.marginals[k], this.centre[k], value));
    for (const { positions, whitening } of this.blocks) {
      const standard = distributionOf({ name: "normal", parameters: [0, 1], subject: "" });
      const from = times(
        whitening,
        positions.map((k) => this.centre[k] - this.marginals[k].mean),
      );
      const step = times(
        whitening,
        positions.map((k) => scenario[k] - this.centre[k]),
      );
      for (const [j, k] of positions.entries()) uniform[k] = massTo(standard, from[j], from[j] + step[j]);
    }
    return uniform;
  }
}
