/** The text of the builder's arguments. */

import { didYouMean, fail, listed } from "../diagnostic.ts";
import { NAME_PATTERN, RESERVED } from "../vocabulary.ts";
import type { Nested, UncertainAttributes, VariableAttributes } from "./arguments.ts";
import { Comparison, type Operand, Term } from "./term.ts";

const WHOLE_NAME = new RegExp(`^${NAME_PATTERN.source}$`, "u");

export function checkedName(name: string): string {
  if (WHOLE_NAME.test(name) && !RESERVED.includes(name)) return name;
  return fail(
    undefined,
    `${JSON.stringify(name)} cannot be a name.`,
    "Use letters, digits and _, and no reserved word.",
  );
}

export function valueText(value: Nested | Operand | undefined): string {
  const text = (part: Nested | Operand): string =>
    Array.isArray(part) ? `[${part.map(text).join(", ")}]` : String(Term.of(part as Operand));
  return value === undefined ? "" : ` = ${text(value)}`;
}

const ATTRIBUTES = ["lower", "upper", "start", "nominal", "scale", "integer", "binary", "distribution", "affine"];

export function attributesText(attributes: VariableAttributes & UncertainAttributes = {}): string {
  const { lower, upper, start, nominal, scale, integer, binary, distribution, affine } = attributes;
  if (typeof attributes !== "object" || attributes instanceof Term)
    fail(undefined, `The attributes must be an object, such as { lower: 0 }, and not ${attributes}.`);
  const stray = Object.keys(attributes).find((key) => !ATTRIBUTES.includes(key));
  if (stray !== undefined)
    fail(
      undefined,
      `There is no attribute "${stray}".`,
      didYouMean(stray, ATTRIBUTES) ?? `Choose from ${listed(ATTRIBUTES, "or", ATTRIBUTES.length)}.`,
    );
  const valued = Object.entries({ nominal, scale, ">=": lower, "<=": upper, start });
  const parts = valued.flatMap(([word, value]) => (value === undefined ? [] : [`${word} ${Term.of(value)}`]));
  if (integer) parts.push("integer");
  if (binary) parts.push("binary");
  if (affine)
    parts.push(
      ...(affine.length === 0 ? [""] : affine).map(
        (part) => `affine(${typeof part === "object" && "each" in part ? part.each : part})`,
      ),
    );
  if (distribution) {
    const [name, ...operands] = distribution;
    parts.push(`~ ${checkedName(name)}(${operands.map(Term.of).join(", ")})`);
  }
  return parts.length === 0 ? "" : ` ${parts.join(", ")}`;
}

/** JavaScript's own comparisons give true or false, and know nothing of an index. */
export function conditionText(condition: unknown): string {
  if (condition === undefined) return "";
  if (condition instanceof Comparison) return ` if ${condition}`;
  return fail(
    undefined,
    `A condition must be a comparison of terms, and this is ${String(condition)}.`,
    "For example: (t) => t.atLeast(2)",
  );
}
