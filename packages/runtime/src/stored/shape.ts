/** The shape of what is read from a stored result. Whether it fits a model is for its reader to say. */

import { refuseFile } from "@irop/formats";
import { byName, faultIn, fields, isText, listOf, NUMBER, optional, type Rule, TEXT } from "../input/schema.ts";
import type { CoverResult, Result } from "../result/result.ts";

const isSize = (value: unknown): boolean => value === "inf" || (typeof value === "number" && value >= 0);
const isAmount = (value: unknown): boolean =>
  typeof value === "number" ? !Number.isNaN(value) : value === "inf" || value === "-inf";

const FINITE: Rule = ["a finite number", Number.isFinite];
const AMOUNT = optional(['a number, "inf" or "-inf"', isAmount]);
const SIZE = optional(['a number that is not negative, or "inf"', isSize]);
const INTERVAL: Rule = ["a pair of ends", (ends) => Array.isArray(ends) && isAmount(ends[0]) && isAmount(ends[1])];

const SHAPE = {
  kind: optional(TEXT),
  norm: optional(['1, 2 or "inf"', (value) => [1, 2, "inf", Infinity].includes(value as number)]),
  gamma: SIZE,
};

const COVER = {
  ...SHAPE,
  radius: SIZE,
  around: optional(['"history"', (value) => value === "history"]),
  lower: optional(byName(AMOUNT)),
  upper: optional(byName(AMOUNT)),
  axes: optional(byName(SIZE)),
  intervals: optional(listOf(INTERVAL)),
  scenarios: optional(listOf(["a label", (value) => isText(value) || typeof value === "number"])),
  groups: optional(listOf(fields(SHAPE))),
} satisfies Record<keyof CoverResult, Rule>;

const PLAN = {
  format: optional(["1, which is the format that this version of irop reads", (value) => value === 1]),
  x: byName(NUMBER),
  rules: optional(byName(fields({ constant: FINITE, slopes: optional(byName(FINITE)) }))),
} satisfies Partial<Record<keyof Result, Rule>>;

const WITNESS = {
  radius: optional(["a finite number that is not negative", (value) => Number.isFinite(value) && isSize(value)]),
  held: optional(["true", (value) => value === true]),
  optima: optional(byName(byName(FINITE))),
  scenarios: listOf(byName(FINITE)),
  rows: listOf(fields({ constraint: TEXT, scenario: optional(["an integer", Number.isInteger]), multiplier: FINITE })),
  rival: optional(byName(FINITE)),
} satisfies Record<keyof NonNullable<Result["witness"]>, Rule>;

const CLAIM = {
  ...PLAN,
  design: optional(byName(NUMBER)),
  cover: optional(fields(COVER)),
  merit: AMOUNT,
  bound: AMOUNT,
  witness: optional(fields(WITNESS)),
  auxiliary: optional(byName(FINITE)),
  objectives: optional(
    byName(fields({ optimum: optional(NUMBER), limit: AMOUNT, worst: AMOUNT, bound: optional(NUMBER) })),
  ),
} satisfies Partial<Record<keyof Result, Rule>>;

function shown(value: unknown): string {
  if (typeof value !== "object" || value === null) return isText(value) ? `"${value}"` : String(value);
  return Array.isArray(value) ? "an array" : "an object";
}

/** `fix` reads only the plan of a result, and `verify` all that it claims. */
export function checkShape(stored: unknown, part: "plan" | "claim", origin: string): void {
  const fault = faultIn(stored, fields(part === "plan" ? PLAN : CLAIM));
  if (fault === undefined) return;
  const { path, description, value } = fault;
  const field = path.join(".");
  if (field === "" || field === "x") refuseFile(origin, 'This is not a result of irop: it has no decisions under "x".');
  const cause = value === undefined ? "and is missing" : `not ${shown(value)}`;
  refuseFile(origin, `In this result "${field}" must be ${description}, ${cause}.`);
}
