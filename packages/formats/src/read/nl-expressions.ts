/** The expressions of an NL file, which are in prefix notation with a node to a line. */

import { fail } from "@irop/dsl";
import {
  constant,
  constantOf,
  type Expr,
  type Meter,
  maximum,
  minimum,
  negate,
  power,
  productOf,
  raise,
  subtract,
  total,
} from "@irop/model";
import { excessOf, quotient, slopedLine, UNARY_FORMULAS } from "./formulas.ts";
import type { NlLines } from "./nl-lines.ts";

const DEEPEST = 1000;

const UNARY_CODES = {
  15: "abs",
  37: "tanh",
  38: "tan",
  39: "sqrt",
  40: "sinh",
  41: "sin",
  42: "log10",
  43: "log",
  44: "exp",
  45: "cosh",
  46: "cos",
  47: "atanh",
  49: "atan",
  50: "asinh",
  51: "asin",
  52: "acosh",
  53: "acos",
};

type Operator = readonly [arity: number | "counted", apply: (operands: Expr[]) => Expr];

const OPERATORS = new Map<number, Operator>([
  [0, [2, total]],
  [1, [2, ([a, b]) => subtract(a, b)]],
  [2, [2, productOf]],
  [3, [2, ([a, b]) => quotient(a, b)]],
  ...[5, 76, 78].map((code): [number, Operator] => [code, [2, ([a, b]) => raise(a, b)]]),
  [6, [2, ([a, b]) => excessOf(a, b)]],
  [11, ["counted", minimum]],
  [12, ["counted", maximum]],
  [16, [1, ([a]) => negate(a)]],
  [54, ["counted", total]],
  [77, [1, ([a]) => power(a, 2)]],
  ...Object.entries(UNARY_CODES).map(([code, name]): [number, Operator] => [
    Number(code),
    [1, ([a]) => (UNARY_FORMULAS.get(name) as (x: Expr) => Expr)(a)],
  ]),
]);

const PIECEWISE = 64;

const REFUSED: Record<number, string> = {
  4: "mod",
  13: "floor",
  14: "ceil",
  20: "or",
  21: "and",
  22: "<",
  23: "<=",
  24: "=",
  28: ">=",
  29: ">",
  30: "!=",
  34: "not",
  35: "if",
  48: "atan2",
  55: "div",
  56: "precision",
  57: "round",
  58: "trunc",
  59: "count",
  60: "numberof",
  62: "atleast",
  63: "atmost",
  65: "if",
  66: "exactly",
  70: "forall",
  71: "exists",
  72: "==>",
  73: "<==>",
  74: "alldiff",
};

/** Its operands are slopes and breakpoints in turn, and then the argument. */
function piecewise(operands: Expr[]): Expr {
  const [slopes, breakpoints] = [0, 1].map((parity) => operands.slice(0, -1).filter((_, k) => k % 2 === parity));
  return slopedLine(breakpoints, slopes, operands[operands.length - 1]);
}

/** `leaves` holds the variables, and then those defined so far. */
export function readExpression(lines: NlLines, leaves: readonly (Expr | undefined)[], meter: Meter, depth = 0): Expr {
  const letter = lines.require().letter();
  if ("nsl".includes(letter)) return constant(lines.number(0));
  if (letter === "v")
    return (
      leaves[lines.index(0, leaves.length, "variable")] ?? lines.fail("This variable is used before it is defined.")
    );
  if (letter === "f") lines.fail("irop does not read calls of imported functions.");
  if (letter !== "o") lines.fail("Expected an operator, a variable or a number here.");
  if (depth >= DEEPEST) lines.fail(`This is nested deeper than the limit of ${DEEPEST} levels.`);
  const [code, { span }] = [lines.number(0), lines];
  const [arity, apply] =
    OPERATORS.get(code) ??
    (code === PIECEWISE
      ? [2 * lines.require().count(0), piecewise]
      : lines.fail(
          REFUSED[code] ? `irop does not read the operator "${REFUSED[code]}".` : `There is no operator ${code}.`,
        ));
  const count = arity === "counted" ? lines.require().count(0) : arity;
  if (count === 0 && apply !== total) lines.fail("This operator has no operands.");
  const operands: Expr[] = [];
  while (operands.length < count) operands.push(readExpression(lines, leaves, meter, depth + 1));
  const value = apply(operands);
  if (!Number.isFinite(constantOf(value)) || (value.op === "sum" && !value.weights.every(Number.isFinite)))
    fail(span, "This has no finite value.");
  meter.charge("steps", value.op === "sum" ? value.weights.length + value.terms.length : 1, span);
  if (value.op !== "sum") meter.charge("nonlinear", 1, span);
  return value;
}
