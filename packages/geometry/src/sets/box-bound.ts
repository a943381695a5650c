/** Rigorous upper bounds on a function over one box of a chart. */

import {
  addUp,
  type Expr,
  type Interval,
  multiplyDown,
  multiplyUp,
  productUpper,
  Ranges,
  splitPoint,
  Tape,
} from "@irop/model";
import type { Chart } from "./region.ts";

/** A function on its own tape, with a leaf for each variable of the chart. */
export class ChartFunction {
  readonly tape = new Tape();
  readonly leaves: number[];
  readonly roots: number[];
  private readonly values: Float64Array;

  constructor(bodies: readonly Expr[], { variables }: Pick<Chart, "variables">) {
    this.leaves = variables.map((index) => this.tape.leaf(index));
    this.roots = bodies.map((body) => this.tape.add(body));
    this.values = new Float64Array(this.tape.size);
  }

  /** The value of every node. The array is reused by the next call. */
  evaluate(at: readonly number[]): Float64Array {
    const { tape, values, leaves } = this;
    for (const [k, leaf] of leaves.entries()) values[leaf] = at[k];
    for (let node = leaves.length; node < values.length; node += 1) values[node] = tape.nodeValue(node, values, values);
    return values;
  }

  /** The greatest of the roots; NaN where one is undefined. */
  at(at: readonly number[]): number {
    const values = this.evaluate(at);
    return this.roots.reduce((most, root) => Math.max(most, values[root]), -Infinity);
  }

  /** A lower bound on that, by intervals; infinite where a root is surely undefined. */
  leastAt(at: readonly number[]): number {
    const ranges = this.rangesOn(at.map((value) => [value, value])).forward();
    return ranges.empty ? Infinity : Math.max(...this.roots.map((root) => ranges.lower[root]));
  }

  rangesOn(box: readonly Interval[]): Ranges {
    const ranges = new Ranges(this.tape);
    for (const [k, leaf] of this.leaves.entries()) [ranges.lower[leaf], ranges.upper[leaf]] = box[k];
    return ranges;
  }

  /** The box, less what surely breaks root ≤ 0; or nothing, if all of it does. */
  contract(box: readonly Interval[]): Interval[] | undefined {
    if (this.roots.length === 0) return [...box];
    const ranges = this.rangesOn(box);
    for (const root of this.roots) ranges.narrow(root, -Infinity, 0);
    return ranges.propagate(2).empty ? undefined : this.leaves.map((leaf) => ranges.of(leaf));
  }

  /** f(y) ∈ value + slopes·(y − centre) on the box, by the mean value theorem. */
  expansion(root: number, onBox: Ranges, atCentre: Ranges): Expansion {
    const { lower, upper } = onBox.slopesOf(root);
    return { value: atCentre.of(root), slopes: this.leaves.map((leaf) => [lower[leaf], upper[leaf]]) };
  }
}

export interface Expansion {
  readonly value: Interval;
  readonly slopes: readonly Interval[];
}

export const centreOf = (box: readonly Interval[]): number[] =>
  box.map(([lower, upper]) => (lower === upper ? lower : splitPoint(lower, upper)));

export function upperOf({ value, slopes }: Expansion, box: readonly Interval[], centre: readonly number[]): number {
  return slopes.reduce(
    (sum, [least, most], k) =>
      addUp(sum, productUpper(least, most, -addUp(centre[k], -box[k][0]), addUp(box[k][1], -centre[k]))),
    value[1],
  );
}

/** f − λ·c, which is no less than f wherever c ≤ 0. */
function penalised(f: Expansion, c: Expansion, weight: number): Expansion {
  const less = (a: Interval, b: Interval): Interval => [
    -addUp(-a[0], multiplyUp(weight, b[1])),
    addUp(a[1], -multiplyDown(weight, b[0])),
  ];
  return { value: less(f.value, c.value), slopes: f.slopes.map((slope, k) => less(slope, c.slopes[k])) };
}

/**
 * At a worst case on the edge of the set the slope of f does not vanish, but that of the Lagrangian does. The bound is
 * piecewise linear in each multiplier, with its corners where a slope cancels, so those are the values to try.
 */
export function lagrangianOf(
  f: Expansion,
  constraints: readonly Expansion[],
  box: readonly Interval[],
  centre: readonly number[],
): Expansion {
  const middle = ([lower, upper]: Interval): number => (lower + upper) / 2;
  const weights = constraints.map(() => 0);
  const without = (skipped: number): Expansion =>
    constraints.reduce((sum, c, j) => (j === skipped || weights[j] === 0 ? sum : penalised(sum, c, weights[j])), f);
  for (let pass = 0; pass < (constraints.length > 1 ? 3 : 1); pass += 1) {
    for (const [j, c] of constraints.entries()) {
      const rest = without(j);
      let least = upperOf(rest, box, centre);
      weights[j] = 0;
      for (const [k, slope] of rest.slopes.entries()) {
        const weight = middle(slope) / middle(c.slopes[k]);
        const bound = weight > 0 && weight < Infinity ? upperOf(penalised(rest, c, weight), box, centre) : Infinity;
        if (bound < least) [least, weights[j]] = [bound, weight];
      }
    }
  }
  return without(-1);
}
