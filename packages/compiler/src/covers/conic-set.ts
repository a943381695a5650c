/**
 * The support function of a set of linear, size, norm and square constraints, as its conic dual. Each constraint joins the objective
 * with a multiplier, which leaves convex terms to take off. It is exact where the set is bounded or polyhedral, or has a point inside.
 */

import {
  type ConicSum,
  type ConicTerm,
  call,
  conicSum,
  constant,
  constantOf,
  type Expr,
  evaluate,
  type Gradient,
  type Interval,
  isLinear,
  linearParts,
  linkedGroups,
  maximum,
  type NormBall,
  negate,
  norm,
  normBallOf,
  type Point,
  power,
  type Row,
  SumBuilder,
  scale,
  total,
  variablesOf,
  withDefiniteFormsAsSquares,
} from "@irop/model";
import { boxSupport, type Ends } from "./box.ts";
import { newMultiplier, type Penalty, penaltyOf, withPenalties } from "./conjugates.ts";
import type { ProblemBuilder } from "./cover.ts";

export type Support = (gradient: Gradient) => Expr;

/** A ball needs no multiplier: the conjugate of staying in it is the dual norm. */
function ballPenalty({ exponent, operands }: NormBall): Penalty {
  const dual = exponent / (exponent - 1);
  const conjugate = (multipliers: readonly Expr[]): Expr => {
    if (exponent === 2) return norm(multipliers);
    const sizes = multipliers.map((w) => call("abs", w));
    if (sizes.length === 1) return sizes[0];
    return exponent === 1
      ? maximum(multipliers.flatMap((w) => [w, negate(w)]))
      : power(total(sizes.map((size) => power(size, dual))), 1 / dual);
  };
  return { operands, conjugate };
}

/** The terms of one constraint, times its multiplier. Its squares share a cone. */
function penaltiesOf(terms: readonly ConicTerm[], multiplier: Expr, builder: ProblemBuilder): Penalty[] {
  const squares = terms
    .filter(({ kind }) => kind === "square")
    .map(({ weight, operands }) => scale(operands[0], Math.sqrt(constantOf(weight))));
  const others = terms
    .filter(({ kind }) => kind !== "square")
    .map((term) => ({ ...term, weight: scale(multiplier, constantOf(term.weight)) }));
  const all: ConicTerm[] =
    squares.length > 0 ? [...others, { kind: "square", weight: multiplier, operands: squares }] : others;
  return all.map((term) => penaltyOf(term, builder));
}

function formOf({ body: written, equality }: Row): NormBall | (ConicSum & { equality: boolean }) | undefined {
  const body = withDefiniteFormsAsSquares(written);
  const ball = equality ? undefined : normBallOf(body);
  if (ball) return ball;
  const sum = conicSum(body, () => true);
  const isConvexTerm = ({ weight, operands }: ConicTerm): boolean =>
    !equality && constantOf(weight) > 0 && operands.every(isLinear);
  return sum && isLinear(sum.affine) && sum.terms.every(isConvexTerm) ? { ...sum, equality } : undefined;
}

/** For the constraints, which hold nothing but coordinates, within their ranges. `origin` is the point from which the gain is measured. */
export function conicSupport(
  constraints: readonly Row[],
  origin: Point,
  rangeOf: (coordinate: number) => Interval,
  builder: ProblemBuilder,
): Support | undefined {
  const forms = constraints.flatMap((row) => formOf(row) ?? []);
  if (forms.length < constraints.length) return undefined;
  return (gradient) => {
    const value = new SumBuilder();
    const pulled = {
      coordinates: [...gradient.coordinates],
      weights: [...gradient.weights],
      factors: [...gradient.factors],
    };
    const penalties = forms.flatMap((form) => {
      if ("exponent" in form) return [ballPenalty(form)];
      const multiplier = newMultiplier(builder, form.equality ? -Infinity : 0);
      const { variables, weights } = linearParts(form.affine);
      value.add(multiplier, -evaluate(form.affine, origin));
      pulled.coordinates.push(...Array.from(variables));
      pulled.weights.push(...Array.from(weights, (weight) => -weight));
      pulled.factors.push(...Array.from(weights, () => multiplier));
      return penaltiesOf(form.terms, multiplier, builder);
    });
    const isFree = (index: number): boolean => !rangeOf(index).some(Number.isFinite);
    const dual = withPenalties(pulled, penalties, origin, isFree, builder);
    const ends = dual.rest.coordinates.map((index): Ends => [constant(rangeOf(index)[0]), constant(rangeOf(index)[1])]);
    return value
      .add(dual.value)
      .add(boxSupport(dual.rest, ends, builder))
      .build();
  };
}

/** The constraints in groups that share no coordinate. */
export const partsOfSet = <Part extends Row>(constraints: readonly Part[]): Part[][] =>
  linkedGroups(constraints, ({ body }) => variablesOf(body));

/** The support of a product is the sum of those of its parts, and only the parts that a row holds count. */
export function productSupport(
  parts: readonly (readonly Row[])[],
  supportOf: (constraints: readonly Row[]) => Support | undefined,
): Support | undefined {
  const supports = [...parts, []].map(supportOf);
  if (supports.includes(undefined)) return undefined;
  const partOf = new Map(
    parts.flatMap((rows, part) => rows.flatMap(({ body }) => variablesOf(body).map((index) => [index, part] as const))),
  );
  return ({ coordinates, weights, factors }) => {
    const shares = new Map<number, Gradient>();
    for (const [k, index] of coordinates.entries()) {
      const part = partOf.get(index) ?? parts.length;
      const share = shares.get(part) ?? { coordinates: [], weights: [], factors: [] };
      share.coordinates.push(index);
      share.weights.push(weights[k]);
      share.factors.push(factors[k]);
      shares.set(part, share);
    }
    return total([...shares].map(([part, share]) => (supports[part] as Support)(share)));
  };
}
