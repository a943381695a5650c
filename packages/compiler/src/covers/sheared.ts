/**
 * A sum of squares Σ eₖ(u, d)² ≤ c, in which each eₖ is linear in u and brings in one more number, is an ellipsoid of any
 * orientation. A scenario keeps its place in it, for every design d, if each eₖ keeps its value.
 */

import {
  affineGradient,
  divide,
  type Expr,
  evaluator,
  hasRole,
  inScenario,
  minimum,
  multiply,
  type Point,
  power,
  productOf,
  propertiesOf,
  rangeOf,
  type Scenario,
  scale,
  substitute,
  subtract,
  summandsOf,
  termsOf,
  total,
  variable,
  variablesOf,
  ZERO,
} from "@irop/model";
import type { Path, ProblemBuilder } from "./cover.ts";

/** Multiplied out, so that a / a cancels. */
function simplified(expr: Expr): Expr {
  const terms = termsOf(expr, () => true);
  if (!terms || terms.some(({ inner }) => inner)) return expr;
  return total(
    terms.map(({ coefficient, exponents }) =>
      multiply(coefficient, productOf([...exponents].map(([index, exponent]) => power(variable(index), exponent)))),
    ),
  );
}

export function shearedPaths(
  membership: readonly Expr[],
  { model, variables }: ProblemBuilder,
): ((scenario: Scenario, point: Point) => Path) | undefined {
  const isUncertain = hasRole(variables, "uncertain");
  const { constant: limit, summands } = summandsOf(membership.length === 1 ? membership[0] : ZERO);
  const squared = summands.flatMap(([weight, term]) =>
    weight > 0 && term.op === "call" && term.name === "power" && term.parameter === 2 ? [term.argument] : [],
  );
  if (limit >= 0 || squared.length !== summands.length || squared.length !== model.coordinates.length) return undefined;
  const steps: { index: number; slope: Expr; operand: Expr }[] = [];
  for (const operand of squared.sort(
    (a, b) => variablesOf(a, isUncertain).length - variablesOf(b, isUncertain).length,
  )) {
    const { coordinates = [], weights = [], factors = [] } = affineGradient(operand, isUncertain) ?? {};
    const [k, ...others] = [...coordinates.keys()].filter((j) => !steps.some(({ index }) => index === coordinates[j]));
    if (k === undefined || others.length > 0) return undefined;
    const slope = scale(factors[k], weights[k]);
    const { range, defined } = propertiesOf(slope, variables);
    if (!defined || !(range[0] > 0 || range[1] < 0)) return undefined;
    steps.push({ index: coordinates[k], slope, operand });
  }
  return (scenario, point) => {
    const [at, valueAt] = [new Map<number, Expr>(), evaluator(inScenario(point, scenario))];
    for (const { index, slope, operand } of steps) {
      const rest = substitute(operand, (other) => (other === index ? 0 : at.get(other)));
      at.set(index, simplified(divide(subtract(valueAt(operand), rest), slope)));
    }
    const insides = [...at].flatMap(([index, value]) => {
      const [[lower, upper], [least, most]] = [rangeOf(model, index), propertiesOf(value, variables).range];
      return [...(least < lower ? [subtract(value, lower)] : []), ...(most > upper ? [subtract(upper, value)] : [])];
    });
    return { at, exempt: insides.length > 0 ? minimum(insides) : undefined };
  };
}
