/** A definite quadratic form xᵀQx, written out term by term, is rewritten as squares, so that its curvature shows. */

import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { type Expr, isLinear, memoised, operandsOf, summandsOf, variablesOf } from "../expression/expr.ts";
import { power, rebuilt } from "../expression/operations.ts";
import { SumBuilder } from "../expression/sum-builder.ts";
import { RESIDUE } from "../tolerances.ts";

/** The eigenvalues cost n³. */
const MOST_VARIABLES = 400;

function linearFactors(term: Expr): [Expr, Expr] | undefined {
  if (term.op === "product") return isLinear(term.left) && isLinear(term.right) ? [term.left, term.right] : undefined;
  const isSquare = term.op === "call" && term.name === "power" && term.parameter === 2;
  return isSquare && isLinear(term.argument) ? [term.argument, term.argument] : undefined;
}

function coefficients(linear: Expr): { constant: number; entries: [weight: number, index: number][] } {
  const { constant, summands } = summandsOf(linear);
  return { constant, entries: summands.map(([weight, term]) => [weight, variablesOf(term)[0]]) };
}

/** expr = xᵀ·matrix·x + rest over the variables given, where the rest holds no product of two linear forms. */
export interface QuadraticForm {
  readonly variables: number[];
  readonly matrix: number[][];
  readonly rest: Expr;
}

export function quadraticForm(expr: Expr): QuadraticForm | undefined {
  const { constant, summands } = summandsOf(expr);
  const variables = [...new Set(summands.flatMap(([, term]) => (linearFactors(term) ? variablesOf(term) : [])))];
  if (variables.length === 0 || variables.length > MOST_VARIABLES) return undefined;
  const position = new Map(variables.map((index, k) => [index, k]));
  const matrix = variables.map(() => variables.map(() => 0));
  const rest = new SumBuilder().addConstant(constant);
  for (const [weight, term] of summands) {
    const sides = linearFactors(term);
    if (sides === undefined) {
      rest.add(term, weight);
      continue;
    }
    const [left, right] = sides.map(coefficients);
    rest.add(sides[0], weight * right.constant).add(sides[1], weight * left.constant);
    rest.addConstant(-weight * left.constant * right.constant);
    for (const [a, first] of left.entries) {
      for (const [b, second] of right.entries) {
        const [i, j] = [position.get(first) as number, position.get(second) as number];
        matrix[i][j] += (weight * a * b) / 2;
        matrix[j][i] += (weight * a * b) / 2;
      }
    }
  }
  return { variables, matrix, rest: rest.build() };
}

/** The eigenvalues of a symmetric matrix, each with its unit vector. */
export function eigenpairs(matrix: readonly (readonly number[])[]): { value: number; vector: number[] }[] {
  const eigen = new EigenvalueDecomposition(new Matrix(matrix as number[][]), { assumeSymmetric: true });
  return eigen.realEigenvalues.map((value, k) => ({ value, vector: eigen.eigenvectorMatrix.getColumn(k) }));
}

function asSquares(expr: Expr): Expr {
  if (expr.op !== "sum") return expr;
  const isSquare = (term: Expr): boolean => term.op === "call" && term.name === "power" && term.parameter === 2;
  // With no square there is no diagonal, and with no product nothing to mend.
  if (expr.partners === undefined && !expr.terms.some((term) => term.op === "product")) return expr;
  const form = expr.terms.some(isSquare) ? quadraticForm(expr) : undefined;
  if (form === undefined) return expr;
  // Scaled to a unit diagonal, an eigenvalue that is mere rounding can be told from a small true one.
  const sizes = form.matrix.map((row, k) => Math.sqrt(Math.abs(row[k])));
  if (sizes.includes(0)) return expr;
  const pairs = eigenpairs(form.matrix.map((row, i) => row.map((entry, j) => entry / sizes[i] / sizes[j])));
  const kept = pairs.filter(({ value }) => Math.abs(value) > RESIDUE.eigenvalue * pairs.length);
  if (kept.some(({ value }) => value > 0) && kept.some(({ value }) => value < 0)) return expr;
  const sum = new SumBuilder().add(form.rest);
  for (const { value, vector } of kept) {
    const axis = new SumBuilder();
    for (const [k, entry] of vector.entries())
      if (Math.abs(entry) > RESIDUE.eigenvector) axis.addMonomial(entry * sizes[k], form.variables[k]);
    sum.add(power(axis.build(), 2), value);
  }
  return sum.build();
}

export function withDefiniteFormsAsSquares(root: Expr): Expr {
  if (operandsOf(root).length === 0) return root;
  return memoised<Expr>((expr, recur) => {
    const before = operandsOf(expr);
    const after = before.map(recur);
    if (after.every((operand, k) => operand === before[k])) return asSquares(expr);
    if (expr.op === "sum") return asSquares(new SumBuilder().add({ ...expr, terms: after }).build());
    return expr.op === "constant" || expr.op === "variable" ? expr : rebuilt(expr, after);
  })(root);
}
