/** Writes nodes of a tape as linear forms. A node that is not linear gets a column of its own, to be tied to its operands later. */

import { type Atom, clamp, FARTHEST, LinearProgram, Op, type Ranges, splitPoint, type Tape } from "@irop/model";

/** A variable's column has its index as key; other columns and rows have keys from these upward. */
export const NODE_KEYS = 2 ** 28;
export const OPERAND_KEYS = 2 ** 29;
export const BUNDLE_KEYS = 3 * 2 ** 28;

/** Larger bounds that propagation found only upset a solver. */
const loosened = (bound: number, direction: number): number =>
  Math.abs(bound) > FARTHEST ? direction * Infinity : bound;

export class Lifting {
  readonly lp: LinearProgram;
  readonly tape: Tape;
  /** Nodes that depend only on variables with equal bounds, and their values. */
  readonly fixed: Uint8Array;
  readonly values: Float64Array;
  readonly columnOf: Int32Array;
  /** The nodes with a column that are not variables, in the order in which they came. */
  readonly lifted: number[] = [];
  /** Whether a fixed node is undefined, so that no point is feasible. */
  undefinedSomewhere = false;
  private offset = 0;
  private rowStart = 0;
  private readonly slotOf: number[] = [];

  constructor(
    readonly ranges: Ranges,
    private readonly isInteger: (leaf: number) => boolean,
  ) {
    const { tape } = ranges;
    this.tape = tape;
    this.lp = new LinearProgram(tape.start[tape.size] + 64);
    this.fixed = new Uint8Array(tape.size);
    this.values = new Float64Array(tape.size);
    this.columnOf = new Int32Array(tape.size).fill(-1);
    for (let node = 0; node < tape.size; node += 1) {
      const isLeaf = tape.op[node] === Op.variable;
      let fixed = !isLeaf || ranges.lower[node] === ranges.upper[node];
      for (let at = tape.start[node]; fixed && at < tape.start[node + 1]; at += 1)
        fixed = this.fixed[tape.operands[at]] === 1;
      if (!fixed) continue;
      const value = isLeaf ? ranges.lower[node] : tape.nodeValue(node, this.values, this.values);
      // A value that is not finite may come from overflow. Unless intervals find it undefined, it keeps a column within its range.
      if (!Number.isFinite(value) && !isLeaf && !ranges.empty && tape.op[node] !== Op.constant) continue;
      this.fixed[node] = 1;
      this.values[node] = value;
      this.undefinedSomewhere ||= Number.isNaN(value);
    }
  }

  addColumn(lower: number, upper: number, key: number, integer = false): number {
    this.slotOf.push(-1);
    return this.lp.addColumn(lower, upper, integer, key);
  }

  column(node: number): number {
    if (this.columnOf[node] < 0) {
      const lower = this.ranges.lower[node];
      const upper = this.ranges.upper[node];
      if (this.tape.op[node] === Op.variable)
        this.columnOf[node] = this.addColumn(lower, upper, this.tape.datum[node], this.isInteger(node));
      else {
        this.columnOf[node] = this.addColumn(loosened(lower, -1), loosened(upper, 1), NODE_KEYS + node);
        this.lifted.push(node);
      }
    }
    return this.columnOf[node];
  }

  /** Gives a long sum a column, so that each cut on it stays short. */
  shorten(node: number): void {
    if (this.tape.op[node] === Op.sum && !this.fixed[node] && this.tape.start[node + 1] - this.tape.start[node] > 2)
      this.column(node);
  }

  /** Adds weight·column to the row that is being written. */
  put(column: number, weight: number): this {
    const { lp } = this;
    const slot = this.slotOf[column];
    if (slot >= this.rowStart && slot < lp.size && lp.indices[slot] === column) lp.values[slot] += weight;
    else {
      this.slotOf[column] = lp.size;
      lp.push(column, weight);
    }
    return this;
  }

  /** Adds weight·node to the row that is being written. */
  term(node: number, weight: number): this {
    if (weight === 0) return this;
    if (this.fixed[node]) this.offset += weight * this.values[node];
    else if (this.columnOf[node] >= 0) this.put(this.columnOf[node], weight);
    else if (this.tape.op[node] === Op.variable || !this.expand(node, weight)) this.put(this.column(node), weight);
    return this;
  }

  /** Adds the node in terms of its operands, if it is linear in them on these ranges. */
  expand(node: number, weight: number): boolean {
    const { tape, ranges } = this;
    const first = tape.start[node];
    const end = tape.start[node + 1];
    const a = tape.operands[first];
    const b = tape.operands[end - 1];
    const op = tape.op[node];
    if (op === Op.sum) {
      this.offset += weight * tape.datum[node];
      for (let at = first; at < end; at += 1) this.term(tape.operands[at], weight * tape.weights[at]);
    } else if (op === Op.product && (this.fixed[a] || this.fixed[b])) {
      this.term(this.fixed[a] ? b : a, weight * this.values[this.fixed[a] ? a : b]);
    } else if (op === Op.call && (tape.atoms.get(node) as Atom).curvature(ranges.of(a)) === "affine") {
      const atom = tape.atoms.get(node) as Atom;
      const inside = splitPoint(...ranges.of(a));
      this.offset += weight * (atom.value(inside) - atom.slope(inside) * inside);
      this.term(a, weight * atom.slope(inside));
    } else return false;
    return true;
  }

  /** Closes the row as lower ≤ it ≤ upper. */
  end(lower: number, upper: number, key: number, emphasis = 1): number {
    const { indices, values, size } = this.lp;
    let kept = this.rowStart;
    for (let at = kept; at < size; at += 1) {
      if (values[at] === 0) continue;
      indices[kept] = indices[at];
      values[kept] = values[at];
      kept += 1;
    }
    this.lp.size = kept;
    this.rowStart = kept;
    const { offset } = this;
    this.offset = 0;
    return this.lp.endRow(lower - offset, upper - offset, key, emphasis);
  }

  /** Makes what has been written the objective. */
  endObjective(): void {
    const { indices, values, size, cost } = this.lp;
    for (let at = this.rowStart; at < size; at += 1) cost[indices[at]] += values[at];
    this.lp.size = this.rowStart;
    this.lp.offset += this.offset;
    this.offset = 0;
  }

  /** The value of every node at a solution of the program. */
  valuesAt(solution: ArrayLike<number>): Float64Array {
    const { tape, columnOf, ranges } = this;
    const values = this.values.slice();
    for (let node = 0; node < values.length; node += 1) {
      if (this.fixed[node]) continue;
      if (columnOf[node] >= 0) values[node] = solution[columnOf[node]];
      else
        values[node] =
          tape.op[node] === Op.variable ? clamp(0, ...ranges.of(node)) : tape.nodeValue(node, values, values);
    }
    return values;
  }
}
