import * as rounded from "../arithmetic/interval.ts";
import {
  addDown,
  addUp,
  type Interval,
  multiplyDown,
  multiplyUp,
  productLower,
  productUpper,
} from "../arithmetic/interval.ts";
import type { Atom } from "../expression/atoms.ts";
import { WRITTEN_DIGITS } from "../tolerances.ts";
import { Op, type Tape } from "./tape.ts";

/** Bounds on variables, by their index. */
export interface Bounds {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

const termLower = (weight: number, lower: number, upper: number): number =>
  multiplyDown(weight, weight > 0 ? lower : upper);
const termUpper = (weight: number, lower: number, upper: number): number =>
  multiplyUp(weight, weight > 0 ? upper : lower);

/** A rigorous enclosure of every node of a tape. */
export class Ranges {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** Whether the last `forward` met a function that is undefined somewhere in the box. */
  partial = false;
  /** Whether some range has become empty. */
  empty = false;
  private progress = false;

  /** Starts with the bounds of the variables; every other node may be anything. */
  constructor(
    readonly tape: Tape,
    bounds?: Bounds,
  ) {
    this.lower = new Float64Array(tape.size).fill(-Infinity);
    this.upper = new Float64Array(tape.size).fill(Infinity);
    if (bounds === undefined) return;
    for (const leaf of tape.leaves) this.narrow(leaf, bounds.lower[tape.datum[leaf]], bounds.upper[tape.datum[leaf]]);
  }

  of(node: number): Interval {
    return [this.lower[node], this.upper[node]];
  }

  /** A copy, as long as the tape now is. */
  copy(bounds?: Bounds): Ranges {
    const other = new Ranges(this.tape, this.tape.size > this.lower.length ? bounds : undefined);
    other.lower.set(this.lower);
    other.upper.set(this.upper);
    other.empty = this.empty;
    return other;
  }

  narrow(node: number, lower: number, upper: number): void {
    const width = this.upper[node] - this.lower[node];
    const enough = width === Infinity ? 0 : 0.02 * width;
    if (lower > this.lower[node]) {
      this.progress ||= lower - this.lower[node] > enough;
      this.lower[node] = lower;
    }
    if (upper < this.upper[node]) {
      this.progress ||= this.upper[node] - upper > enough;
      this.upper[node] = upper;
    }
    if (this.lower[node] > this.upper[node]) this.empty = true;
  }

  /** Narrows each node to what its operands allow. */
  forward(): this {
    this.partial = false;
    for (let node = 0; node < this.lower.length && !this.empty; node += 1) this.forwardAt(node);
    return this;
  }

  /** Alternates forward and backward passes while they pay. What it cuts off breaks some range or some domain. */
  propagate(rounds = 8, isWhole?: (leaf: number) => boolean): this {
    this.progress = true;
    for (let round = 0; round < rounds && this.progress && !this.empty; round += 1) {
      this.forward();
      this.progress = false;
      for (let node = this.lower.length - 1; node >= 0 && !this.empty; node -= 1) this.backwardAt(node);
      for (const leaf of isWhole ? this.tape.leaves.filter(isWhole) : []) {
        this.narrow(leaf, Math.ceil(this.lower[leaf] - WRITTEN_DIGITS), Math.floor(this.upper[leaf] + WRITTEN_DIGITS));
      }
    }
    return this.forward();
  }

  private forwardAt(node: number): void {
    const { tape, lower, upper } = this;
    const { operands, weights } = tape;
    const first = tape.start[node];
    const end = tape.start[node + 1];
    const a = operands[first];
    let least = tape.datum[node];
    let most = least;
    switch (tape.op[node]) {
      case Op.variable:
        return;
      case Op.sum:
        for (let at = first; at < end; at += 1) {
          least = addDown(least, termLower(weights[at], lower[operands[at]], upper[operands[at]]));
          most = addUp(most, termUpper(weights[at], lower[operands[at]], upper[operands[at]]));
        }
        break;
      case Op.product: {
        const b = operands[first + 1];
        least = productLower(lower[a], upper[a], lower[b], upper[b]);
        most = productUpper(lower[a], upper[a], lower[b], upper[b]);
        break;
      }
      case Op.call: {
        const atom = tape.atoms.get(node) as Atom;
        this.partial ||= !atom.defined(this.of(a));
        [least, most] = atom.range(this.of(a));
        break;
      }
      case Op.max:
        [least, most] = [-Infinity, -Infinity];
        for (let at = first; at < end; at += 1) {
          least = Math.max(least, lower[operands[at]]);
          most = Math.max(most, upper[operands[at]]);
        }
        break;
      case Op.norm:
        for (let at = first; at < end; at += 1) {
          const [small, large] = rounded.magnitudes(this.of(operands[at]));
          least = addDown(least, multiplyDown(small, small));
          most = addUp(most, multiplyUp(large, large));
        }
        [least, most] = [Math.max(0, rounded.below(Math.sqrt(least))), most === 0 ? 0 : rounded.above(Math.sqrt(most))];
        break;
      default:
        this.empty ||= Number.isNaN(least);
    }
    this.narrow(node, least, most);
  }

  private backwardAt(node: number): void {
    const { operands } = this.tape;
    const [first, end] = [this.tape.start[node], this.tape.start[node + 1]];
    switch (this.tape.op[node]) {
      case Op.sum:
        this.backwardInSum(node, first, end);
        break;
      case Op.product:
        this.divideOut(node, operands[first], operands[first + 1]);
        this.divideOut(node, operands[first + 1], operands[first]);
        break;
      case Op.call:
        this.narrow(
          operands[first],
          ...(this.tape.atoms.get(node) as Atom).preimage(this.of(node), this.of(operands[first])),
        );
        break;
      case Op.max: {
        const able = operands.slice(first, end).filter((operand) => this.upper[operand] >= this.lower[node]);
        for (let at = first; at < end; at += 1) this.narrow(operands[at], -Infinity, this.upper[node]);
        if (able.length === 1) this.narrow(able[0], this.lower[node], Infinity);
        break;
      }
      case Op.norm:
        for (let at = first; at < end; at += 1) this.narrow(operands[at], -this.upper[node], this.upper[node]);
    }
  }

  private divideOut(product: number, known: number, sought: number): void {
    const holdsZero = (node: number): boolean => this.lower[node] <= 0 && this.upper[node] >= 0;
    if (holdsZero(known) && holdsZero(product)) return;
    this.narrow(sought, ...rounded.times(this.of(product), rounded.reciprocal(this.of(known))));
  }

  /** Each term lies in the sum's range less that of the terms before and after it. */
  private backwardInSum(node: number, first: number, end: number): void {
    const { lower, upper } = this;
    const { operands, weights, datum } = this.tape;
    const after = [0, 0];
    for (let at = end - 1; at > first; at -= 1) {
      const [least, most] = [after[after.length - 2], after[after.length - 1]];
      after.push(
        addDown(least, termLower(weights[at], lower[operands[at]], upper[operands[at]])),
        addUp(most, termUpper(weights[at], lower[operands[at]], upper[operands[at]])),
      );
    }
    let least = addDown(lower[node], -datum[node]);
    let most = addUp(upper[node], -datum[node]);
    for (let at = first; at < end; at += 1) {
      const [operand, weight] = [operands[at], weights[at]];
      const low = addDown(least, -(after.pop() as number));
      const high = addUp(most, -(after.pop() as number));
      if (weight > 0) this.narrow(operand, rounded.divideDown(low, weight), rounded.divideUp(high, weight));
      else this.narrow(operand, rounded.divideDown(high, weight), rounded.divideUp(low, weight));
      least = addDown(least, -termUpper(weight, lower[operand], upper[operand]));
      most = addUp(most, -termLower(weight, lower[operand], upper[operand]));
    }
  }

  /** Encloses the slope of a node in its operand at `at`. The ranges must come from a plain `forward`. */
  partialAt(node: number, at: number): Interval {
    const { tape } = this;
    const first = tape.start[node];
    const operand = tape.operands[at];
    switch (tape.op[node]) {
      case Op.product:
        return this.of(tape.operands[at === first ? first + 1 : first]);
      case Op.call:
        return (tape.atoms.get(node) as Atom).slopes(this.of(operand));
      case Op.max: {
        if (this.upper[operand] < this.lower[node]) return [0, 0];
        for (let other = first; other < tape.start[node + 1]; other += 1) {
          if (other !== at && this.upper[tape.operands[other]] >= this.lower[node]) return [0, 1];
        }
        return [1, 1];
      }
      case Op.norm:
        return rounded.intersect(rounded.times(this.of(operand), rounded.reciprocal(this.of(node))), [-1, 1]);
      default:
        return [tape.weights[at], tape.weights[at]];
    }
  }

  /** Encloses the root's slope in every node: the interval gradient. */
  slopesOf(root: number): Bounds {
    const { tape } = this;
    const [lower, upper] = [new Float64Array(tape.size), new Float64Array(tape.size)];
    lower[root] = 1;
    upper[root] = 1;
    for (let node = root; node >= 0; node -= 1) {
      if (lower[node] === 0 && upper[node] === 0) continue;
      for (let at = tape.start[node]; at < tape.start[node + 1]; at += 1) {
        const operand = tape.operands[at];
        const [least, most] = this.partialAt(node, at);
        lower[operand] = addDown(lower[operand], productLower(lower[node], upper[node], least, most));
        upper[operand] = addUp(upper[operand], productUpper(lower[node], upper[node], least, most));
      }
    }
    return { lower, upper };
  }
}
