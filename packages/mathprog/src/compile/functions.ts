/** The built-in functions. */

import { fail, listed, plural, type Span } from "@irop/dsl";
import { UNARY_FORMULAS } from "@irop/formats";
import { type Expr, type Member, maximum, minimum } from "@irop/model";
import { refuseUnknown } from "../syntax/ampl.ts";
import type { Node, NodeOf } from "../syntax/tree.ts";
import { textAsTime, timeAsText } from "../values/calendar.ts";
import { asText, written } from "../values/symbols.ts";
import { applied } from "./arithmetic.ts";
import { ORDER_BUILTINS } from "./order.ts";
import type { Builtin, Scope } from "./scope.ts";
import { type Scalar, steady } from "./terms.ts";

type Call = NodeOf<"call">;

const LONGEST_TEXT = 10_000;

const numeric = (
  least: number,
  most: number,
  value: (numbers: number[]) => number,
  formula?: (parts: Expr[]) => Expr,
): Builtin => [
  least,
  most,
  ({ name, operands, span }, scope) =>
    applied(
      name.text,
      span,
      scope,
      operands.map((operand) => scope.scalar(operand)),
      value,
      formula,
    ),
];

const toDigits = (whole: (x: number) => number): Builtin =>
  numeric(1, 2, ([x, digits = 0]) => {
    if (!Number.isInteger(digits)) return Number.NaN;
    return Number.isFinite(x * 10 ** digits) && digits <= 17 ? whole(x * 10 ** digits) / 10 ** digits : x;
  });

/** A function of texts, which reads every param at its nominal value. It gives nothing where it has no value. */
export function ofMembers(
  operands: readonly Node[],
  span: Span,
  scope: Scope,
  value: (members: Member[]) => Member | undefined,
): Scalar {
  const members = operands.map((operand) => scope.nominal(scope.term(operand), "A text").member);
  return steady(span, () => {
    const given = members.map((member) => member());
    const outcome = value(given) ?? fail(span, `This has no value for ${listed(given.map(written))}.`);
    if (typeof outcome === "string" && outcome.length > LONGEST_TEXT)
      fail(span, `This text is longer than the limit of ${plural(LONGEST_TEXT, "character")}.`);
    return outcome;
  });
}

const textual = (least: number, most: number, value: (members: Member[]) => Member | undefined): Builtin => [
  least,
  most,
  ({ operands, span }, scope) => ofMembers(operands, span, scope, value),
];

function substring([member, from, length]: Member[]): string | undefined {
  const [text, start] = [asText(member), Number(from) - 1];
  const end = length === undefined ? text.length : start + Number(length);
  return Number.isInteger(start) && Number.isInteger(end) && start >= 0 && start <= end && end <= text.length
    ? text.slice(start, end)
    : undefined;
}

/** No other program could draw the same numbers, and a result could not be verified. */
const unrepeatable: Builtin = [
  0,
  2,
  ({ name, span }) =>
    steady(span, () =>
      fail(
        span,
        `The model depends on "${name.text}", which gives another value each time.`,
        "Put the values into a data file.",
      ),
    ),
];

const cardinality: Builtin = [
  1,
  1,
  ({ operands: [operand], span }, scope) => {
    const set = scope.set(operand);
    return steady(span, () => set.progression?.().count ?? set.tuples().size);
  },
];

const arcTangent: Builtin = [
  1,
  2,
  (call, scope) =>
    (call.operands.length === 1 ? smooth("atan") : numeric(2, 2, ([y, x]) => Math.atan2(y, x)))[2](call, scope),
];

function smooth(name: string): Builtin {
  const [value, formula] = [Math[name as "exp"], UNARY_FORMULAS.get(name) as (x: Expr) => Expr];
  return numeric(
    1,
    1,
    ([x]) => value(x),
    ([x]) => formula(x),
  );
}

const BUILTINS = new Map<string, Builtin>([
  ...[...UNARY_FORMULAS.keys()].map((name): [string, Builtin] => [name, smooth(name)]),
  ...["Irand224", "Uniform01", "Uniform", "Normal01", "Normal", "gmtime"].map((name): [string, Builtin] => [
    name,
    unrepeatable,
  ]),
  ...ORDER_BUILTINS,
  ["atan", arcTangent],
  ["atan2", numeric(2, 2, ([y, x]) => Math.atan2(y, x))],
  ["card", cardinality],
  ["ceil", numeric(1, 1, ([x]) => Math.ceil(x))],
  ["floor", numeric(1, 1, ([x]) => Math.floor(x))],
  ["round", toDigits((x) => Math.floor(x + 0.5))],
  ["trunc", toDigits(Math.trunc)],
  ["max", numeric(1, Infinity, (numbers) => numbers.reduce((a, b) => Math.max(a, b)), maximum)],
  ["min", numeric(1, Infinity, (numbers) => numbers.reduce((a, b) => Math.min(a, b)), minimum)],
  ["length", textual(1, 1, ([text]) => asText(text).length)],
  ["substr", textual(2, 3, substring)],
  ["str2time", textual(2, 2, ([text, format]) => textAsTime(asText(text), asText(format)))],
  ["time2str", textual(2, 2, ([time, format]) => timeAsText(Number(time), asText(format)))],
]);

export function compileCall(call: Call, scope: Scope): Scalar {
  const { name, operands, span } = call;
  const [least, most, compile] = BUILTINS.get(name.text) ?? refuseUnknown(name, "function", BUILTINS.keys());
  if (operands.length < least || operands.length > most)
    fail(
      span,
      `"${name.text}" takes ${least === most ? plural(least, "operand") : most === Infinity ? "at least one operand" : `${least} to ${most} operands`}, and not ${operands.length}.`,
    );
  return compile(call, scope);
}
