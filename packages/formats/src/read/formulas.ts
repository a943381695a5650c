/** The functions that AMPL and its NL files know, in the atoms of the expression graph. */

import {
  add,
  call,
  constantOf,
  type Expr,
  type FunctionName,
  maximum,
  multiply,
  negate,
  power,
  productOf,
  SumBuilder,
  scale,
  subtract,
  total,
  ZERO,
} from "@irop/model";
import type { SolverFile } from "./solver-file.ts";

const exp = (x: Expr): Expr => call("exp", x);
const log = (x: Expr): Expr => call("log", x);
const root = (x: Expr, shift: number): Expr => power(add(power(x, 2), shift), 0.5);
const atom =
  (name: Exclude<FunctionName, "power" | "cdf">) =>
  (x: Expr): Expr =>
    call(name, x);

export const UNARY_FORMULAS: ReadonlyMap<string, (x: Expr) => Expr> = new Map(
  Object.entries({
    abs: atom("abs"),
    exp,
    log,
    log10: (x: Expr) => scale(log(x), Math.LOG10E),
    sqrt: (x: Expr) => power(x, 0.5),
    sin: atom("sin"),
    cos: atom("cos"),
    tan: atom("tan"),
    asin: atom("asin"),
    acos: atom("acos"),
    atan: atom("atan"),
    tanh: atom("tanh"),
    sinh: (x: Expr) => scale(subtract(exp(x), exp(negate(x))), 0.5),
    cosh: (x: Expr) => scale(add(exp(x), exp(negate(x))), 0.5),
    asinh: (x: Expr) => log(add(x, root(x, 1))),
    acosh: (x: Expr) => log(add(x, root(x, -1))),
    atanh: (x: Expr) => scale(subtract(log(add(1, x)), log(subtract(1, x))), 0.5),
  }),
);

export const quotient = (above: Expr, below: Expr): Expr => productOf([above, power(below, -1)]);

/** `a less b`. */
export const excessOf = (a: Expr, b: Expr): Expr => maximum([subtract(a, b), 0]);

/** The line with these slopes between these breakpoints, of which there is one fewer. It is 0 at `zero`. */
export function slopedLine(breakpoints: readonly Expr[], slopes: readonly Expr[], x: Expr, zero: Expr = ZERO): Expr {
  return total([
    multiply(slopes[0], subtract(x, zero)),
    ...breakpoints.map((point, k) =>
      multiply(subtract(slopes[k + 1], slopes[k]), subtract(excessOf(x, point), excessOf(zero, point))),
    ),
  ]);
}

/** Gives the row its terms, and returns the constant, which it leaves out. */
export function addBody(file: SolverFile, row: number, body: Expr): number {
  if (body.op === "variable") file.addEntry(row, body.index, 1);
  else if (body.op === "sum") {
    const { variables, partners, weights, terms, factors } = body;
    const rest = partners || terms.length > 0 ? new SumBuilder() : undefined;
    for (let k = 0; k < variables.length; k += 1) {
      if (partners && partners[k] >= 0) rest?.addMonomial(weights[k], variables[k], partners[k]);
      else file.addEntry(row, variables[k], weights[k]);
    }
    for (let k = 0; k < terms.length; k += 1) rest?.add(terms[k], factors[k]);
    if (rest) file.nonlinear.set(row, rest.build());
  } else if (body.op !== "constant") file.nonlinear.set(row, body);
  return constantOf(body);
}
