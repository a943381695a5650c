/** Some uncertain parameters as a function of independent standard normal ones, in which a rare event is one that lies far out. */

import { choleskyFactor, clamp, distributionOf, type JointNormal, type Law, type Model, type Point } from "@irop/model";
import { fact } from "../solve/facts.ts";
import { times } from "./joint-law.ts";

/** Beyond this a double cannot tell the probability from 1. */
const LAST_QUANTILE = 8;

const STANDARD: Law = { name: "normal", parameters: [0, 1], subject: "" };

export const normalTail = (z: number): number => distributionOf(STANDARD).tail(z);
export const normalDensity = (z: number): number => Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);

interface Marginal {
  at(z: number): number;
  /** Its derivative, given its value. */
  rate(z: number, value: number): number;
}

function marginalOf(law: Law): Marginal {
  const [centre, spread] = law.parameters;
  if (law.name === "normal") return { at: (z) => centre + spread * z, rate: () => spread };
  if (law.name === "lognormal") return { at: (z) => Math.exp(centre + spread * z), rate: (_, value) => spread * value };
  const [{ quantile, density }, { cdf }] = [distributionOf(law), distributionOf(STANDARD)];
  return {
    at: (z) => quantile(cdf(clamp(z, -LAST_QUANTILE, LAST_QUANTILE))),
    rate: (z, value) => (density(value) > 0 ? normalDensity(z) / density(value) : 0),
  };
}

const factorOf = fact(({ covariance }: JointNormal): number[][] => choleskyFactor(covariance));

export class StandardSpace {
  /** Those asked for, and all that are jointly normal with one of them. */
  readonly coordinates: readonly number[];
  private readonly marginals: Marginal[];
  private readonly blocks: { joint: JointNormal; positions: number[] }[];

  constructor({ laws, jointNormals }: Model, wanted: readonly number[]) {
    const joints = jointNormals.filter(({ coordinates }) => coordinates.some((index) => wanted.includes(index)));
    this.coordinates = [...new Set([...wanted, ...joints.flatMap(({ coordinates }) => coordinates)])];
    this.marginals = this.coordinates.map((index) => marginalOf(laws.get(index) as Law));
    this.blocks = joints.map((joint) => ({
      joint,
      positions: joint.coordinates.map((index) => this.coordinates.indexOf(index)),
    }));
  }

  /** Writes the scenario at length·z into the point. */
  place(point: Point, z: ArrayLike<number>, length = 1): Point {
    const { coordinates, marginals } = this;
    for (let k = 0; k < coordinates.length; k += 1) point[coordinates[k]] = marginals[k].at(length * z[k]);
    for (const { joint, positions } of this.blocks)
      for (const [k, offset] of times(
        factorOf(joint),
        positions.map((at) => length * z[at]),
      ).entries())
        point[joint.coordinates[k]] = joint.mean[k] + offset;
    return point;
  }

  /** The gradient in z of a function with these slopes in the uncertain parameters, at a point that `place` gave. */
  gradient(slopeOf: (index: number) => number, point: Point, z: ArrayLike<number>, length = 1): Float64Array {
    const gradient = Float64Array.from(
      this.coordinates,
      (index, k) => slopeOf(index) * this.marginals[k].rate(length * z[k], point[index]),
    );
    for (const { joint, positions } of this.blocks)
      for (const [j, at] of positions.entries())
        gradient[at] = factorOf(joint).reduce((sum, row, k) => sum + row[j] * slopeOf(joint.coordinates[k]), 0);
    return gradient;
  }
}
