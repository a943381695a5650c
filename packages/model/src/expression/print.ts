import { SHOWN } from "../tolerances.ts";
import { type Expr, type Row, summandsOf } from "./expr.ts";

export type Namer = (index: number) => string;

/** A number for people to read: no more digits than asked for, and no zeros at the end. */
export function formatNumber(value: number, digits = 6): string {
  if (Number.isNaN(value)) return "undefined";
  if (!Number.isFinite(value)) return value > 0 ? "inf" : "-inf";
  const rounded =
    Math.abs(value) >= 10 ** digits && Math.abs(value) < 1e15 ? Math.round(value) : Number(value.toPrecision(digits));
  return rounded !== 0 && Math.abs(rounded) < SHOWN.plainDigits ? rounded.toExponential() : String(rounded + 0);
}

const MOST_TERMS = 12;
const DEEPEST = 8;

function printAll(parts: readonly string[], count: number, separator: string): string {
  return parts.join(separator) + (count > parts.length ? `${separator}… (${count - parts.length} more)` : "");
}

/** In the syntax of the language, with long sums cut short. */
export function printExpr(expr: Expr, nameOf: Namer, depth = 0): string {
  if (depth > DEEPEST) return "…";
  const print = (part: Expr): string => printExpr(part, nameOf, depth + 1);
  const factor = (part: Expr): string => (part.op === "sum" ? `(${print(part)})` : print(part));
  switch (expr.op) {
    case "constant":
      return formatNumber(expr.value);
    case "variable":
      return nameOf(expr.index);
    case "product":
      return `${factor(expr.left)} * ${factor(expr.right)}`;
    case "max":
    case "norm":
      return `${expr.op}(${printAll(expr.operands.slice(0, MOST_TERMS).map(print), expr.operands.length, ", ")})`;
    case "call": {
      const { name, parameter, argument, law } = expr;
      if (law) {
        const text = `P(${law.subject} <= ${print(argument)})`;
        return parameter === 0 ? text : `(${text} - 1)`;
      }
      if (name === "logmean") return `(${print(argument)} - 1) / log(${print(argument)})`;
      if (name === "xlogx") return `${factor(argument)} * log(${print(argument)})`;
      if (name !== "power" || parameter === 0.5) return `${name === "power" ? "sqrt" : name}(${print(argument)})`;
      return `${argument.op === "variable" ? print(argument) : `(${print(argument)})`}^${formatNumber(parameter)}`;
    }
    case "sum": {
      const count = expr.variables.length + expr.terms.length;
      const shown = summandsOf({ ...expr, variables: expr.variables.subarray(0, MOST_TERMS) }).summands.slice(
        0,
        MOST_TERMS,
      );
      if (shown.length === 2 && shown[0][0] < 0 && shown[1][0] > 0 && shown[1][1].op === "call") shown.reverse();
      const parts = shown.map(([weight, term]) => {
        const size = formatNumber(Math.abs(weight));
        return `${weight < 0 ? "-" : "+"} ${size === "1" ? "" : `${size} * `}${print(term)}`;
      });
      if (count > shown.length) parts.push(`+ … (${count - shown.length} more)`);
      if (expr.constant !== 0) parts.push(`${expr.constant < 0 ? "-" : "+"} ${formatNumber(Math.abs(expr.constant))}`);
      return parts.join(" ").replace(/^\+ /, "").replace(/^- /, "-");
    }
  }
}

export function printRow({ body, equality }: Row, nameOf: Namer): string {
  const relation = equality ? "==" : "<=";
  if (body.op !== "sum" || body.terms.length > 0) return `${printExpr(body, nameOf)} ${relation} 0`;
  return `${printExpr({ ...body, constant: 0 }, nameOf)} ${relation} ${formatNumber(-body.constant)}`;
}
