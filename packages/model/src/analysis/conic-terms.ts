/** An expression as an affine part, and multiples of the convex functions whose conjugates are cones. */

import { type Expr, mentions, ONE, summandsOf } from "../expression/expr.ts";
import { add, multiply, negate, scale } from "../expression/operations.ts";
import { SumBuilder } from "../expression/sum-builder.ts";
import { isAffineIn } from "./affine.ts";
import { isRootOf } from "./p-norm.ts";

type Chosen = (index: number) => boolean;

/** weight·f(operands). The weight is free of the chosen variables, and the operands are affine in them. */
export interface ConicTerm {
  readonly kind: "abs" | "square" | "norm" | "max";
  readonly weight: Expr;
  readonly operands: readonly Expr[];
}

export interface ConicSum {
  readonly affine: Expr;
  readonly terms: readonly ConicTerm[];
}

function functionOf(expr: Expr): Omit<ConicTerm, "weight"> | undefined {
  if (expr.op === "max" || expr.op === "norm") return { kind: expr.op, operands: expr.operands };
  if (expr.op !== "call") return undefined;
  if (expr.name === "abs") return { kind: "abs", operands: [expr.argument] };
  return expr.name === "power" && expr.parameter === 2 ? { kind: "square", operands: [expr.argument] } : undefined;
}

export function conicSum(root: Expr, isChosen: Chosen): ConicSum | undefined {
  const affine = new SumBuilder();
  const terms: ConicTerm[] = [];
  const take = (expr: Expr, weight: Expr): boolean => {
    if (isAffineIn(expr, isChosen)) return Boolean(affine.add(multiply(weight, expr)));
    if (expr.op === "sum") {
      const { constant, summands } = summandsOf(expr);
      affine.add(weight, constant);
      return summands.every(([factor, term]) => take(term, scale(weight, factor)));
    }
    if (expr.op === "product") {
      const [moving, still] = mentions(expr.right, isChosen) ? [expr.right, expr.left] : [expr.left, expr.right];
      return !mentions(still, isChosen) && take(moving, multiply(weight, still));
    }
    const known = functionOf(expr);
    if (!known?.operands.every((operand) => isAffineIn(operand, isChosen))) return false;
    return terms.push({ ...known, weight }) > 0;
  };
  return take(root, ONE) ? { affine: affine.build(), terms } : undefined;
}

/** What an expression is the greatest of, once each maximum and size that it adds is taken apart. It gives up beyond `most`. */
export function piecesOf(expr: Expr, isChosen: Chosen, most: number): Expr[] | undefined {
  const { constant, summands } = summandsOf(expr);
  const rest = new SumBuilder().addConstant(constant);
  let choices: Expr[][] = [[]];
  for (const [factor, term] of summands) {
    const { kind, operands = [] } = (factor > 0 && mentions(term, isChosen) && functionOf(term)) || {};
    if (kind !== "max" && kind !== "abs") {
      rest.add(term, factor);
      continue;
    }
    const branches = kind === "abs" ? [operands[0], negate(operands[0])] : operands;
    const pieces = branches.map((branch) => piecesOf(scale(branch, factor), isChosen, most));
    if (pieces.includes(undefined) || choices.length * pieces.flat().length > most) return undefined;
    choices = (pieces.flat() as Expr[]).flatMap((piece) => choices.map((others) => [...others, piece]));
  }
  const common = rest.build();
  return choices.map((chosen) => add(common, ...chosen));
}

/** ‖operands‖ ≤ 1, in the norm of this exponent. */
export interface NormBall {
  readonly exponent: number;
  readonly operands: readonly Expr[];
}

/** The a and p with term = |a|ᵖ, for p ≥ 1. */
function powerOfSize(term: Expr): { base: Expr; exponent: number } | undefined {
  if (term.op !== "call") return undefined;
  if (term.name === "abs") return { base: term.argument, exponent: 1 };
  const { name, parameter: exponent, argument } = term;
  if (name !== "power" || exponent < 1) return undefined;
  if (argument.op === "call" && argument.name === "abs") return { base: argument.argument, exponent };
  return exponent % 2 === 0 ? { base: argument, exponent } : undefined;
}

/** Reads body ≤ 0 as a ball: a sum of like powers of sizes, its root, or a 2-norm, each held below a number. */
export function normBallOf(body: Expr): NormBall | undefined {
  const { constant, summands } = summandsOf(body);
  if (!(constant < 0) || summands.length === 0 || summands.some(([factor]) => factor < 0)) return undefined;
  const [[factor, lone]] = summands;
  const ofAffine = (ball: NormBall): NormBall | undefined =>
    ball.operands.every((operand) => isAffineIn(operand, () => true)) ? ball : undefined;
  if (summands.length === 1 && lone.op === "norm")
    return ofAffine({ exponent: 2, operands: lone.operands.map((operand) => scale(operand, -factor / constant)) });
  if (summands.length === 1 && lone.op === "call" && lone.name === "power" && lone.parameter < 1) {
    const ball = lone.parameter > 0 && normBallOf(add(lone.argument, -((-constant / factor) ** (1 / lone.parameter))));
    return ball && summandsOf(lone.argument).constant >= 0 && isRootOf(lone.parameter, ball.exponent)
      ? ball
      : undefined;
  }
  const exponent = powerOfSize(lone)?.exponent;
  const operands = summands.flatMap(([weight, term]) => {
    const size = powerOfSize(term);
    return size && size.exponent === exponent ? [scale(size.base, (-weight / constant) ** (1 / exponent))] : [];
  });
  return exponent && operands.length === summands.length ? ofAffine({ exponent, operands }) : undefined;
}
