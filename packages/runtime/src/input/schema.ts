/** Rules for the shape of a value that no type checker has seen: an option of the library, or a stored result. */

export type Rule = readonly [
  description: string,
  holds: (value: unknown) => boolean,
  /** For a value that holds: the rules of its parts, by key. */
  parts?: (value: object) => [key: string, rule: Rule][],
];

export const isText = (value: unknown): boolean => typeof value === "string";
export const isObject = (value: unknown): boolean =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export const TEXT: Rule = ["a string", isText];
export const NUMBER: Rule = ["a number", (value) => typeof value === "number"];

export const oneOf = (...choices: string[]): Rule => [
  `one of "${choices.join('", "')}"`,
  (value) => choices.includes(value as string),
];

export const optional = ([description, holds, parts]: Rule): Rule => [
  description,
  (value) => value === undefined || value === null || holds(value),
  parts,
];

/** Some writers of JSON turn an empty object into an empty array. */
const isKeyed = (value: unknown): boolean => isObject(value) || (Array.isArray(value) && value.length === 0);

const forEach =
  (rule: Rule): Rule[2] =>
  (value) =>
    Object.keys(value).map((key) => [key, rule]);

/** Fields that are not named here are passed over. */
export const fields = (rules: Record<string, Rule>): Rule => ["an object", isKeyed, () => Object.entries(rules)];
export const byName = (rule: Rule): Rule => ["an object of values by name", isKeyed, forEach(rule)];
export const listOf = (rule: Rule): Rule => ["an array", Array.isArray, forEach(rule)];

export interface Fault {
  readonly path: readonly string[];
  readonly description: string;
  readonly value: unknown;
}

/** The first part of the value that breaks its rule. */
export function faultIn(value: unknown, [description, holds, parts]: Rule): Fault | undefined {
  if (!holds(value)) return { path: [], description, value };
  for (const [key, rule] of value && parts ? parts(value) : []) {
    const fault = faultIn((value as Record<string, unknown>)[key], rule);
    if (fault) return { ...fault, path: [key, ...fault.path] };
  }
  return undefined;
}
