import { RESIDUE } from "../tolerances.ts";
import { constant, type Expr, type Sum, variable } from "./expr.ts";

interface Scratch {
  variables: Int32Array;
  partners: Int32Array;
  weights: Float64Array;
}

/** Buffers are lent to builders and taken back, since most sums are short and allocation would dominate. */
const spare: Scratch[] = [];
const LONGEST_KEPT = 4096;
const NONE: readonly never[] = [];

const allocate = (size: number): Scratch => ({
  variables: new Int32Array(size),
  partners: new Int32Array(size),
  weights: new Float64Array(size),
});

/** Short sums share slabs, since a buffer of its own would take several times the memory of a sum's terms. */
const SLAB = 4096;
let slab = allocate(SLAB);
let slabUsed = 0;

/** The first `length` monomials, as a sum with no other terms. */
function stored({ variables, partners, weights }: Scratch, length: number, hasPairs: boolean, offset: number): Sum {
  const isLong = length > SLAB / 16;
  if (!isLong && slabUsed + length > SLAB) [slab, slabUsed] = [allocate(SLAB), 0];
  const store = isLong
    ? {
        variables: variables.slice(0, length),
        partners: partners.slice(0, hasPairs ? length : 0),
        weights: weights.slice(0, length),
      }
    : slab;
  const first = isLong ? 0 : slabUsed;
  for (let k = 0; !isLong && k < length; k += 1) {
    slab.variables[slabUsed] = variables[k];
    slab.partners[slabUsed] = partners[k];
    slab.weights[slabUsed] = weights[k];
    slabUsed += 1;
  }
  return {
    op: "sum",
    constant: offset,
    variables: new Int32Array(store.variables.buffer, 4 * first, length),
    partners: hasPairs ? new Int32Array(store.partners.buffer, 4 * first, length) : undefined,
    weights: new Float64Array(store.weights.buffer, 8 * first, length),
    terms: NONE,
    factors: NONE,
  };
}

/** What is left of a cancellation such as 0.1 + 0.2 − 0.3 is rounding, and must not pass for a coefficient. */
function merged(a: number, b: number): number {
  const total = a + b;
  return Number.isFinite(total) && Math.abs(total) <= RESIDUE.sum * Math.abs(a) ? 0 : total;
}

/** Short sums share one table for merging. */
const SMALL_BITS = 10;
const smallTable = new Int32Array(2 ** SMALL_BITS);

/** Collects terms into one flat sum, merging those that are alike. Use it once. */
export class SumBuilder {
  /** How far the constant may lie from the sum of the numbers that were written. */
  rounding = 0;
  private offset = 0;
  private length = 0;
  private scratch = spare.pop() ?? allocate(64);
  private ascending = true;
  private hasPairs = false;
  private others: Map<Expr, number> | undefined;

  addConstant(value: number): this {
    this.offset = merged(this.offset, value);
    if (!Number.isSafeInteger(value)) this.rounding += Number.EPSILON * Math.abs(value);
    return this;
  }

  /** Adds weight·v[index], or weight·v[index]·v[partner] for two different variables. */
  addMonomial(weight: number, index: number, partner = -1): this {
    if (weight === 0) return this;
    if (this.length === this.scratch.weights.length) this.grow();
    const { variables, partners, weights } = this.scratch;
    const first = Math.max(index, partner);
    const second = Math.min(index, partner);
    const at = this.length;
    if (at > 0 && (variables[at - 1] > first || (variables[at - 1] === first && partners[at - 1] >= second))) {
      this.ascending = false;
    }
    variables[at] = first;
    partners[at] = second;
    weights[at] = weight;
    this.hasPairs ||= second >= 0;
    this.length += 1;
    return this;
  }

  add(expr: Expr, factor = 1): this {
    // 0·undefined stays undefined.
    if (expr.op === "constant")
      return this.addConstant(factor === 0 && !Number.isNaN(expr.value) ? 0 : factor * expr.value);
    if (factor === 0) return this;
    if (expr.op === "variable") return this.addMonomial(factor, expr.index);
    if (expr.op === "product" && expr.left.op === "variable" && expr.right.op === "variable") {
      return this.addMonomial(factor, expr.left.index, expr.right.index);
    }
    if (expr.op !== "sum") {
      this.others ??= new Map();
      this.others.set(expr, merged(this.others.get(expr) ?? 0, factor));
      return this;
    }
    if (expr.constant !== 0) this.addConstant(factor * expr.constant);
    for (let k = 0; k < expr.variables.length; k += 1) {
      this.addMonomial(factor * expr.weights[k], expr.variables[k], expr.partners?.[k]);
    }
    for (let k = 0; k < expr.terms.length; k += 1) this.add(expr.terms[k], factor * expr.factors[k]);
    return this;
  }

  build(): Expr {
    if (!this.ascending) this.mergeAlike();
    const { length, scratch, offset } = this;
    const others = this.others ? [...this.others].filter(([, factor]) => factor !== 0) : NONE;
    const lone = offset === 0 && length + others.length === 1;
    let result: Expr;
    if (length + others.length === 0 || Number.isNaN(offset)) result = constant(offset);
    else if (lone && length === 1 && scratch.weights[0] === 1 && scratch.partners[0] < 0)
      result = variable(scratch.variables[0]);
    else if (lone && length === 0 && others[0][1] === 1) result = others[0][0];
    else {
      const flat = stored(scratch, length, this.hasPairs, offset);
      result =
        others.length === 0
          ? flat
          : { ...flat, terms: others.map(([term]) => term), factors: others.map(([, factor]) => factor) };
    }
    if (scratch.weights.length <= LONGEST_KEPT) spare.push(scratch);
    return result;
  }

  private grow(): void {
    const larger = allocate(2 * this.length);
    larger.variables.set(this.scratch.variables);
    larger.partners.set(this.scratch.partners);
    larger.weights.set(this.scratch.weights);
    this.scratch = larger;
  }

  /** Merges in place through an open-addressed table, keeping the order in which the terms first came. */
  private mergeAlike(): void {
    const { variables, partners, weights } = this.scratch;
    const bits = 33 - Math.clz32(this.length);
    const slots = bits <= SMALL_BITS ? smallTable.fill(0, 0, 2 ** bits) : new Int32Array(2 ** bits);
    let kept = 0;
    for (let k = 0; k < this.length; k += 1) {
      let slot = Math.imul(variables[k] + Math.imul(partners[k], 40503), 0x9e3779b1) >>> (32 - bits);
      let at = slots[slot] - 1;
      while (at >= 0 && (variables[at] !== variables[k] || partners[at] !== partners[k])) {
        slot = (slot + 1) & (2 ** bits - 1);
        at = slots[slot] - 1;
      }
      if (at >= 0) weights[at] = merged(weights[at], weights[k]);
      else {
        this.move(k, kept);
        kept += 1;
        slots[slot] = kept;
      }
    }
    this.length = 0;
    this.hasPairs = false;
    for (let k = 0; k < kept; k += 1) {
      if (weights[k] === 0) continue;
      this.hasPairs ||= partners[k] >= 0;
      this.move(k, this.length);
      this.length += 1;
    }
  }

  private move(from: number, to: number): void {
    const { variables, partners, weights } = this.scratch;
    variables[to] = variables[from];
    partners[to] = partners[from];
    weights[to] = weights[from];
  }
}
