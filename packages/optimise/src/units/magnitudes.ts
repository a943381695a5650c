/**
 * Estimates how large each variable is, from the rule that the terms of a sum are of like size. Constants are the anchors,
 * and each sweep carries their sizes one row further. Magnitudes are logarithms to base 2, and NaN where there is none yet.
 * Rescaling a variable or a row moves the estimates by just that factor.
 */
import {
  type Constant,
  clamp,
  type Expr,
  operandsOf,
  propertiesOf,
  ROUNDING,
  type Sum,
  type Variable,
  type Variables,
  variablesOf,
} from "@irop/model";

/** A small problem may have many more sweeps than a large one, for long chains of rows. */
const sweepsFor = (rows: number): number => clamp(20_000 / rows, 8, 100);

const logSize = (value: number): number =>
  value === 0 || !Number.isFinite(value) ? Number.NaN : Math.log2(Math.abs(value));

/** Of two the smaller: a big M or a bound that stands for infinity is an outlier, and too small a unit is the lesser harm. */
const lowerMedian = (sorted: ArrayLike<number>): number => sorted[(sorted.length - 1) >> 1] ?? Number.NaN;

/** A term this many bits below the largest is lost in the sum, and says nothing of the others. */
const LOST_BITS = 44;

/** In ascending order, without those that are unknown or lost. */
function known(sizes: Float64Array): Float64Array {
  const sorted = sizes.slice().sort();
  let [first, end] = [0, sorted.length];
  while (end > 0 && Number.isNaN(sorted[end - 1])) end -= 1;
  while (sorted[first] < sorted[end - 1] - LOST_BITS) first += 1;
  return sorted.subarray(first, end);
}

/** A value that a variable has had says how large it is only to within this many bits.  */
const TRUSTED_BITS = 20;
const near = (size: number, seen: number): number =>
  Number.isNaN(seen) ? size : clamp(size, seen - TRUSTED_BITS, seen + TRUSTED_BITS);

export class Magnitudes {
  private sizes: Float64Array = new Float64Array(0);
  private nested = new Map<Expr, number>();

  constructor(private readonly variables: Variables) {}

  of(expr: Expr): number {
    if (expr.op === "constant") return logSize(expr.value);
    if (expr.op === "variable") return this.sizes[expr.index];
    if (!this.nested.has(expr)) this.nested.set(expr, this.compute(expr));
    return this.nested.get(expr) as number;
  }

  /** The size of each term of a sum, in the order of its monomials and then its other terms. */
  ofTerms({ variables, partners, weights, terms, factors }: Sum, spare = 0): Float64Array {
    const sizes = new Float64Array(variables.length + terms.length + spare);
    for (let k = 0; k < variables.length; k += 1)
      sizes[k] =
        logSize(weights[k]) +
        this.sizes[variables[k]] +
        (partners === undefined || partners[k] < 0 ? 0 : this.sizes[partners[k]]);
    for (const [k, term] of terms.entries()) sizes[variables.length + k] = logSize(factors[k]) + this.of(term);
    return sizes;
  }

  /** The size of a typical term that holds a variable, but not so small that the largest is out of a solver's range. */
  ofRow(body: Expr): number {
    if (body.op !== "sum") return body.op === "constant" ? Number.NaN : this.of(body);
    const sizes = known(this.ofTerms(body));
    return Math.max(lowerMedian(sizes), sizes[sizes.length - 1] - 24);
  }

  /** Sizes the variables of these expressions from `first` on. The last call sizes all that are left, by a bound if need be. */
  estimate(bodies: readonly Expr[], first: number, isLast: boolean): void {
    const { count, lower, upper, start, integer } = this.variables;
    if (first === count) return;
    const before = this.sizes;
    this.sizes = new Float64Array(count).fill(Number.NaN);
    this.sizes.set(before);
    const ceiling = (index: number): number => Math.log2(Math.max(-lower[index], upper[index]));
    const floor = (index: number): number => Math.log2(Math.abs(clamp(0, lower[index], upper[index])));
    const withinBounds = (index: number, size: number): number => {
      const most = ceiling(index);
      if (most === -Infinity) return Number.NaN;
      if (integer[index]) return 0;
      if (lower[index] === upper[index] || (most < 0 && !(size < most))) return most;
      return clamp(size, floor(index), most);
    };
    const settle = (index: number, size: number): void => {
      this.sizes[index] = withinBounds(index, size);
    };
    const wanted = isLast
      ? Array.from({ length: count - first }, (_, k) => first + k)
      : [...new Set(bodies.flatMap((body) => variablesOf(body)))];
    const open = wanted.filter((index) => index >= first && Number.isNaN(this.sizes[index]));
    // What a solver leaves of a 0 says nothing of the variable's size, and nor does the bound that stands in for 0.
    const noise = ROUNDING * start.subarray(0, count).reduce((most, value) => Math.max(most, Math.abs(value) || 0), 0);
    const isSeen = (index: number): boolean =>
      Math.abs(start[index]) > noise && (lower[index] === upper[index] || logSize(start[index]) !== floor(index));
    const seenSize = (index: number): number => (isSeen(index) ? logSize(start[index]) : Number.NaN);
    for (const index of open) settle(index, seenSize(index));
    for (let sweep = 0, unknown = Infinity, isStuck = false; sweep < sweepsFor(bodies.length); sweep += 1) {
      const votes: (number[] | undefined)[] = new Array(count - first);
      const cast = (index: number, size: number): void => {
        if (index >= first && !Number.isNaN(size) && !votes[index - first]?.push(size)) votes[index - first] = [size];
      };
      const seen = new Set<Expr>();
      this.nested = new Map();
      for (const body of bodies) this.pushDown(body, Number.NaN, cast, seen);
      for (const index of open) {
        const ballots = votes[index - first]?.sort((a, b) => a - b);
        if (ballots || (isStuck && Number.isNaN(this.sizes[index]) && ceiling(index) < Infinity))
          settle(index, ballots ? near(lowerMedian(ballots), seenSize(index)) : ceiling(index));
      }
      const last = unknown;
      unknown = open.reduce((sum, index) => sum + Number(Number.isNaN(this.sizes[index])), 0);
      if (unknown === last && (isStuck || !isLast || unknown === 0)) break;
      isStuck = unknown === last;
    }
    this.nested = new Map();
  }

  private compute(expr: Exclude<Expr, Constant | Variable>): number {
    if (expr.op === "product") return this.of(expr.left) + this.of(expr.right);
    if (expr.op === "sum") return known(this.ofTerms(expr, 1).fill(logSize(expr.constant), -1)).at(-1) ?? Number.NaN;
    if (expr.op !== "call")
      return known(Float64Array.from(expr.operands, (operand) => this.of(operand))).at(-1) ?? Number.NaN;
    if (expr.name === "power") return expr.parameter * this.of(expr.argument);
    if (expr.name === "abs" || expr.name === "xlogx") return this.of(expr.argument);
    // Only an exponential can be far from 1 wherever it is used.
    return expr.name === "exp"
      ? logSize(Math.min(1, Math.exp(propertiesOf(expr.argument, this.variables).range[1])))
      : 0;
  }

  /** Tells each variable of an expression how large it would be if the expression had this size. */
  private pushDown(expr: Expr, size: number, cast: (index: number, size: number) => void, seen: Set<Expr>): void {
    if (expr.op === "variable") cast(expr.index, size);
    if (expr.op === "variable" || expr.op === "constant" || seen.has(expr)) return;
    if (operandsOf(expr).length > 0) seen.add(expr);
    const push = (operand: Expr, operandSize: number): void => this.pushDown(operand, operandSize, cast, seen);
    if (expr.op === "product") {
      push(expr.left, size - this.of(expr.right));
      push(expr.right, size - this.of(expr.left));
    } else if (expr.op === "call") {
      if (expr.name === "power") push(expr.argument, size / expr.parameter);
      else if (expr.name === "abs" || expr.name === "xlogx") push(expr.argument, size);
      else push(expr.argument, ["log", "cdf", "logmean"].includes(expr.name) ? Number.NaN : 0);
    } else if (expr.op !== "sum") for (const operand of expr.operands) push(operand, size);
    else {
      const { variables, partners, weights, terms, factors } = expr;
      const termSizes = this.ofTerms(expr, 2).fill(size, -2).fill(logSize(expr.constant), -1);
      const sorted = known(termSizes);
      // The median of the other terms.
      const peers = (k: number): number => {
        const middle = (sorted.length - 2) >> 1;
        if (!(termSizes[k] >= sorted[0])) return lowerMedian(sorted);
        return middle < 0 ? Number.NaN : sorted[termSizes[k] <= sorted[middle] ? middle + 1 : middle];
      };
      for (let k = 0; k < variables.length; k += 1) {
        const [partner, rest] = [partners?.[k] ?? -1, peers(k) - logSize(weights[k])];
        cast(variables[k], partner < 0 ? rest : rest - this.sizes[partner]);
        if (partner >= 0) cast(partner, rest - this.sizes[variables[k]]);
      }
      for (const [k, term] of terms.entries()) push(term, peers(variables.length + k) - logSize(factors[k]));
    }
  }
}
