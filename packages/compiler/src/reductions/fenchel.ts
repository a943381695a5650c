/**
 * In: g(x, u) ≤ 0 on W, where g is the greatest of some pieces, each affine in u less multiples of sizes, squares, norms and maxima.
 * Out: for each piece, its conjugate terms and the support function of W at what they leave of its gradient (Ben-Tal, den Hertog and Vial).
 */

import { MOST_PIECES } from "@irop/geometry";
import {
  add,
  affineGradient,
  type ConicSum,
  type ConicTerm,
  conicSum,
  type Expr,
  type Gradient,
  isLinear,
  mentions,
  negate,
  piecesOf,
  variablesOf,
  withDefiniteFormsAsSquares,
} from "@irop/model";
import { penaltyOf, withPenalties } from "../covers/conjugates.ts";
import { signOf } from "../covers/cover.ts";
import type { RowContext, RowReduction } from "./reduction.ts";

function concaveForm(piece: Expr, { isUncertain, builder }: RowContext): ConicSum | undefined {
  const sum = conicSum(withDefiniteFormsAsSquares(piece), isUncertain);
  const isDecision = (index: number): boolean => !isUncertain(index);
  const isPenalty = ({ weight, operands }: ConicTerm): boolean =>
    isLinear(weight) &&
    signOf(negate(weight), builder.variables) > 0 &&
    operands.every((operand) => isLinear(operand) && !mentions(operand, isDecision));
  return sum?.terms.every(isPenalty) ? sum : undefined;
}

export const fenchel: RowReduction = {
  name: "fenchel-dual",
  principle:
    "A constraint that is concave in the uncertain data, or the greatest of some that are, has a finite dual in the conjugates of its terms",
  apply(row) {
    const { name, body, cover, isUncertain, atNominal, builder } = row;
    const { support, ends } = cover;
    const coordinates = variablesOf(body, isUncertain);
    const isEndless = (end: Expr): boolean => end.op === "constant" && !Number.isFinite(end.value);
    const endsOf = (index: number): readonly Expr[] => ends?.([index])?.[0] ?? [];
    // On an interval a few scenarios settle it, and need no cones.
    if (!support || (coordinates.length === 1 && !endsOf(coordinates[0]).some(isEndless))) return undefined;
    // The multipliers would multiply every side of a shape that is still to be chosen.
    const { lower, upper } = builder.variables;
    if (!cover.radius && cover.design.some((index) => lower[index] < upper[index])) return undefined;
    const pieces = piecesOf(body, isUncertain, MOST_PIECES) ?? [];
    const sums = pieces.flatMap((piece) => concaveForm(piece, row) ?? []);
    const hasSupport = cover.radius === undefined || cover.radius.shape.support !== undefined;
    if (sums.length < pieces.length || !sums.some(({ terms }) => terms.length > 0) || !hasSupport) return undefined;
    const isBox = ends?.(coordinates) !== undefined;
    const isFree = (index: number): boolean => isBox && endsOf(index).every(isEndless);
    const bodies = sums.map(({ affine, terms }) => {
      const penalties = terms.map((term) => penaltyOf({ ...term, weight: negate(term.weight) }, builder));
      const gradient = affineGradient(affine, isUncertain) as Gradient;
      const { value, rest } = withPenalties(gradient, penalties, builder.model.variables.start, isFree, builder);
      return add(atNominal(affine), value, support(rest) as Expr);
    });
    return { bodies, why: () => name };
  },
};
