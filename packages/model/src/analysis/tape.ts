import { withCapacity } from "../arithmetic/capacity.ts";
import { type Atom, atomOf } from "../expression/atoms.ts";
import type { Point } from "../expression/evaluate.ts";
import type { Expr, Sum } from "../expression/expr.ts";

export const Op = { constant: 0, variable: 1, sum: 2, product: 3, call: 4, max: 5, norm: 6 } as const;

/** Longer sums are rarely repeated. */
const LONGEST_KEYED = 16;

const NO_OPERANDS: number[] = [];

const float = new Float64Array(1);
const halves = new Int32Array(float.buffer);

function mixed(hash: number, value: number): number {
  float[0] = value;
  const stirred = Math.imul(
    Math.imul(hash, 0x9e3779b1) ^ halves[0] ^ Math.imul(halves[1], 31) ^ (halves[1] >>> 15),
    0x85ebca6b,
  );
  return stirred ^ (stirred >>> 15);
}

/**
 * Expressions flattened for numerical work: nodes in the order of evaluation, equal parts stored once.
 * It only grows, so a node keeps its number. The operands of node n are operands[start[n]] to operands[start[n + 1] − 1].
 */
export class Tape {
  readonly op: number[] = [];
  readonly start: number[] = [0];
  operands = new Int32Array(16);
  weights = new Float64Array(8);
  /** The value of a constant, the index of a variable, or the constant of a sum. */
  readonly datum: number[] = [];
  readonly atoms = new Map<number, Atom>();
  /** The nodes that are variables. */
  readonly leaves: number[] = [];

  private readonly leafOf = new Map<number, number>();
  /** An open-addressed table of the other nodes, each plus 1, and their hashes. */
  private byHash = new Int32Array(16);
  private hashes = new Int32Array(16);
  private readonly labels = new Map<number, string>();
  private readonly byIdentity = new Map<Expr, number>();
  private readonly reached = new Map<number, number[]>();

  get size(): number {
    return this.op.length;
  }

  /** The node of a variable, which is added if it is new. */
  leaf(index: number): number {
    let node = this.leafOf.get(index);
    if (node === undefined) {
      node = this.push(Op.variable, index, NO_OPERANDS);
      this.leafOf.set(index, node);
      this.leaves.push(node);
    }
    return node;
  }

  add(expr: Expr): number {
    if (expr.op === "variable") return this.leaf(expr.index);
    if (expr.op === "constant") return this.shared(Op.constant, expr.value, []);
    if (expr.op === "sum" && expr.terms.length === 0 && expr.variables.length <= LONGEST_KEYED)
      return this.addSum(expr);
    let node = this.byIdentity.get(expr);
    if (node !== undefined) return node;
    if (expr.op === "sum") node = this.addSum(expr);
    else if (expr.op === "product") node = this.addProduct(this.add(expr.left), this.add(expr.right));
    else if (expr.op === "call") {
      node = this.shared(
        Op.call,
        expr.parameter,
        [this.add(expr.argument)],
        undefined,
        `${expr.name}${expr.law?.subject ?? ""}`,
      );
      if (!this.atoms.has(node)) this.atoms.set(node, atomOf(expr));
    } else
      node = this.shared(
        Op[expr.op],
        0,
        expr.operands.map((operand) => this.add(operand)),
      );
    this.byIdentity.set(expr, node);
    return node;
  }

  /** The nodes on which a root depends, itself included, in the order of evaluation. */
  reach(root: number): readonly number[] {
    let nodes = this.reached.get(root);
    if (nodes === undefined) {
      const seen = new Set([root]);
      for (const node of seen)
        for (let at = this.start[node]; at < this.start[node + 1]; at += 1) seen.add(this.operands[at]);
      nodes = [...seen].sort((a, b) => a - b);
      this.reached.set(root, nodes);
    }
    return nodes;
  }

  /** The value of every node. NaN means undefined. */
  evaluate(point: Point, values: Float64Array = new Float64Array(this.size)): Float64Array {
    for (let node = 0; node < values.length; node += 1) values[node] = this.nodeValue(node, values, point);
    return values;
  }

  /** One node's value, from those of its operands. */
  nodeValue(node: number, values: Float64Array, point: Point): number {
    const { operands, weights } = this;
    const first = this.start[node];
    const end = this.start[node + 1];
    let value = this.datum[node];
    switch (this.op[node]) {
      case Op.variable:
        return point[value];
      case Op.sum:
        for (let at = first; at < end; at += 1) value += weights[at] * values[operands[at]];
        return value;
      case Op.product:
        return values[operands[first]] * values[operands[first + 1]];
      case Op.call:
        return (this.atoms.get(node) as Atom).value(values[operands[first]]);
      case Op.max:
        value = -Infinity;
        for (let at = first; at < end; at += 1) value = Math.max(value, values[operands[at]]);
        return value;
      case Op.norm:
        for (let at = first; at < end; at += 1) value += values[operands[at]] ** 2;
        return Math.sqrt(value);
      default:
        return value;
    }
  }

  private addProduct(left: number, right: number): number {
    if (left !== right) return this.shared(Op.product, 0, left < right ? [left, right] : [right, left]);
    const node = this.shared(Op.call, 2, [left], undefined, "power");
    this.atoms.set(node, atomOf({ op: "call", name: "power", parameter: 2 }));
    return node;
  }

  private addSum({ constant, variables, partners, weights, terms, factors }: Sum): number {
    const nodes = new Array<number>(variables.length + terms.length);
    for (let k = 0; k < variables.length; k += 1) {
      const node = this.leaf(variables[k]);
      nodes[k] = partners === undefined || partners[k] < 0 ? node : this.addProduct(node, this.leaf(partners[k]));
    }
    for (let k = 0; k < terms.length; k += 1) nodes[variables.length + k] = this.add(terms[k]);
    return this.shared(Op.sum, constant, nodes, terms.length === 0 ? weights : [...weights, ...factors]);
  }

  private shared(op: number, datum: number, operands: number[], weights?: ArrayLike<number>, label = ""): number {
    if (operands.length > LONGEST_KEYED) return this.push(op, datum, operands, weights);
    let hash = mixed(op + 8 * label.length, datum);
    for (let k = 0; k < operands.length; k += 1)
      hash = mixed(hash + operands[k], weights === undefined ? 1 : weights[k]);
    if (2 * this.size >= this.byHash.length) this.rehash();
    const mask = this.byHash.length - 1;
    let slot = hash & mask;
    for (; this.byHash[slot] !== 0; slot = (slot + 1) & mask) {
      const known = this.byHash[slot] - 1;
      if (this.hashes[slot] !== hash) continue;
      const first = this.start[known];
      let isSame =
        this.op[known] === op &&
        Object.is(this.datum[known], datum) &&
        (this.labels.get(known) ?? "") === label &&
        this.start[known + 1] - first === operands.length;
      for (let k = 0; isSame && k < operands.length; k += 1)
        isSame = this.operands[first + k] === operands[k] && this.weights[first + k] === (weights?.[k] ?? 1);
      if (isSame) return known;
    }
    const node = this.push(op, datum, operands, weights);
    [this.byHash[slot], this.hashes[slot]] = [node + 1, hash];
    if (label !== "") this.labels.set(node, label);
    return node;
  }

  private rehash(): void {
    const { byHash, hashes } = this;
    const mask = 2 ** (34 - Math.clz32(this.size)) - 1;
    [this.byHash, this.hashes] = [new Int32Array(mask + 1), new Int32Array(mask + 1)];
    for (let old = 0; old < byHash.length; old += 1) {
      if (byHash[old] === 0) continue;
      let slot = hashes[old] & mask;
      while (this.byHash[slot] !== 0) slot = (slot + 1) & mask;
      this.byHash[slot] = byHash[old];
      this.hashes[slot] = hashes[old];
    }
  }

  private push(op: number, datum: number, operands: number[], weights?: ArrayLike<number>): number {
    const first = this.start[this.size];
    const end = first + operands.length;
    if (end > first) {
      this.operands = withCapacity(this.operands, end);
      this.weights = withCapacity(this.weights, end);
      for (let at = first; at < end; at += 1) {
        this.operands[at] = operands[at - first];
        this.weights[at] = weights === undefined ? 1 : weights[at - first];
      }
    }
    this.start.push(end);
    this.datum.push(datum);
    return this.op.push(op) - 1;
  }
}
