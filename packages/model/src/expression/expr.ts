import type { Law } from "../probability/distributions.ts";

/** The expression graph: immutable plain data, shared by identity. */
export type Expr = Constant | Variable | Sum | Product | Call | Extremum;

export interface Constant {
  readonly op: "constant";
  readonly value: number;
}

export interface Variable {
  readonly op: "variable";
  readonly index: number;
}

/**
 * constant + Σ weights[k]·v[variables[k]]·v[partners[k]] + Σ factors[k]·terms[k], where a partner of −1 stands for 1.
 * Linear and bilinear terms live in typed arrays, so that a coefficient is never an object.
 */
export interface Sum {
  readonly op: "sum";
  readonly constant: number;
  readonly variables: Int32Array;
  readonly partners: Int32Array | undefined;
  readonly weights: Float64Array;
  readonly terms: readonly Expr[];
  readonly factors: readonly number[];
}

export interface Product {
  readonly op: "product";
  readonly left: Expr;
  readonly right: Expr;
}

export type FunctionName =
  | "exp"
  | "log"
  | "abs"
  | "sin"
  | "cos"
  | "tan"
  | "tanh"
  | "asin"
  | "acos"
  | "atan"
  | "power"
  | "cdf"
  | "xlogx"
  | "logmean";

/** A function of one argument. `parameter` is the exponent of a power, or the 0 or 1 that is taken off a cdf. */
export interface Call {
  readonly op: "call";
  readonly name: FunctionName;
  readonly parameter: number;
  readonly law?: Law;
  readonly argument: Expr;
}

/** The greatest of the operands, or their 2-norm. */
export interface Extremum {
  readonly op: "max" | "norm";
  readonly operands: readonly Expr[];
}

/** body ≤ 0, or body = 0. */
export interface Row {
  readonly name: string;
  readonly body: Expr;
  readonly equality: boolean;
}

export const constant = (value: number): Constant => ({ op: "constant", value });
export const variable = (index: number): Variable => ({ op: "variable", index });
export const ZERO = constant(0);
export const ONE = constant(1);

const NO_OPERANDS: readonly Expr[] = [];

/** The operands that are expressions themselves: for a sum, only its `terms`. */
export function operandsOf(expr: Expr): readonly Expr[] {
  switch (expr.op) {
    case "constant":
    case "variable":
      return NO_OPERANDS;
    case "sum":
      return expr.terms;
    case "product":
      return [expr.left, expr.right];
    case "call":
      return [expr.argument];
    default:
      return expr.operands;
  }
}

/** Any expression as constant + Σ factor·term, with an object for each term. For analysis, not for long rows. */
export function summandsOf(expr: Expr): { constant: number; summands: [factor: number, term: Expr][] } {
  if (expr.op === "constant") return { constant: expr.value, summands: [] };
  if (expr.op !== "sum") return { constant: 0, summands: [[1, expr]] };
  const summands = Array.from(expr.variables, (index, k): [number, Expr] => {
    const partner = expr.partners?.[k] ?? -1;
    return [
      expr.weights[k],
      partner < 0 ? variable(index) : { op: "product", left: variable(index), right: variable(partner) },
    ];
  });
  for (const [k, term] of expr.terms.entries()) summands.push([expr.factors[k], term]);
  return { constant: expr.constant, summands };
}

export function constantOf(expr: Expr): number {
  if (expr.op === "sum") return expr.constant;
  return expr.op === "constant" ? expr.value : 0;
}

export function isLinear(expr: Expr): boolean {
  if (expr.op === "sum") return expr.partners === undefined && expr.terms.length === 0;
  return expr.op === "constant" || expr.op === "variable";
}

/** Whether some variable passes the test. A shared part is visited once. */
export function mentions(expr: Expr, test: (index: number) => boolean, seen?: Set<Expr>): boolean {
  if (expr.op === "variable") return test(expr.index);
  if (expr.op === "sum") {
    const { variables, partners } = expr;
    for (let k = 0; k < variables.length; k += 1) {
      if (test(variables[k]) || (partners !== undefined && partners[k] >= 0 && test(partners[k]))) return true;
    }
  }
  const operands = operandsOf(expr);
  if (operands.length === 0 || seen?.has(expr)) return false;
  const visited = (seen ?? new Set<Expr>()).add(expr);
  return operands.some((operand) => mentions(operand, test, visited));
}

/** The variables that pass the test, in ascending order. */
export function variablesOf(expr: Expr, test: (index: number) => boolean = () => true): number[] {
  // A linear sum names each variable once.
  if (expr.op === "sum" && isLinear(expr)) {
    const own: number[] = [];
    let isSorted = true;
    for (let k = 0; k < expr.variables.length; k += 1) {
      if (!test(expr.variables[k])) continue;
      isSorted &&= own.length === 0 || own[own.length - 1] < expr.variables[k];
      own.push(expr.variables[k]);
    }
    return isSorted ? own : own.sort((a, b) => a - b);
  }
  const found = new Set<number>();
  mentions(expr, (index) => {
    if (test(index)) found.add(index);
    return false;
  });
  return [...found].sort((a, b) => a - b);
}

/** Makes a recursion over the graph visit each shared part once. */
export function memoised<T>(visit: (expr: Expr, recur: (expr: Expr) => T) => T): (expr: Expr) => T {
  let known: Map<Expr, T> | undefined;
  const recur = (expr: Expr): T => {
    const isLeaf = expr.op === "constant" || expr.op === "variable" || (expr.op === "sum" && expr.terms.length === 0);
    if (isLeaf) return visit(expr, recur);
    known ??= new Map();
    if (!known.has(expr)) known.set(expr, visit(expr, recur));
    return known.get(expr) as T;
  };
  return recur;
}
