import { type Expr, evaluate, type Point } from "@irop/model";

/** Half the sum of the sizes of its terms, so that of either side where it is tight. */
export function sizeOf(body: Expr, point: Point): number {
  if (body.op !== "sum") return Math.abs(evaluate(body, point)) / 2;
  const { constant, variables, partners, weights, terms, factors } = body;
  let sum = terms.reduce((size, term, k) => size + Math.abs(factors[k] * evaluate(term, point)), Math.abs(constant));
  for (let k = 0; k < variables.length; k += 1)
    sum += Math.abs(
      weights[k] * point[variables[k]] * (partners === undefined || partners[k] < 0 ? 1 : point[partners[k]]),
    );
  return sum / 2;
}
