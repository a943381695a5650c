import { didYouMean, listed, nearest } from "@irop/dsl";
import { matchesWildcards, refuseFile } from "@irop/formats";
import { clamp, fixFault, indicesWithRole, type Model, nameOf, ROUNDING } from "@irop/model";
import type { Result } from "./result.ts";
/** The values that a stored result gives the decisions or the design. It must be one of the same model. */
export function storedValues(
  model: Model,
  role: "var" | "design",
  result: unknown,
  origin: string,
): Map<number, number> {
  const { x, design } = result as Result;
  const [{ variables }, given] = [model, role === "var" ? x : (design ?? {})];
  const indices = new Map(indicesWithRole(model.variables, role).map((index) => [nameOf(variables, index), index]));
  const stranger = Object.keys(given).find((name) => !indices.has(name));
  if (stranger !== undefined)
    refuseFile(
      origin,
      `This result is from another model: ${model.name} has no decision ${stranger}.`,
      didYouMean(stranger, indices.keys()),
    );
  const numberFor = (name: string): number => {
    if (!Object.hasOwn(given, name))
      refuseFile(origin, `This result is from another model, or has no answer: it gives no value for ${name}.`);
    return given[name];
  };
  return new Map([...indices].map(([name, index]) => [index, numberFor(name)]));
}

/** The rules of a stored result, if it has any: the nominal value of each, and all their slopes. */
export function storedRules(
  { follows, variables }: Model,
  result: unknown,
  origin: string,
): { nominals: Map<number, number>; slopes: number[] } {
  const { rules } = result as Partial<Result>;
  const stored = { nominals: new Map<number, number>(), slopes: [] as number[] };
  for (const [index, numbers] of (rules && follows) ?? []) {
    const name = nameOf(variables, index);
    const { constant, slopes = {} } =
      (rules && Object.hasOwn(rules, name) && rules[name]) ||
      refuseFile(origin, `This result is from another model: it has no rule for ${name}.`);
    const names = numbers.map((number) => nameOf(variables, number));
    const stranger = Object.keys(slopes ?? {}).find((own) => slopes[own] !== 0 && !names.includes(own));
    if (stranger !== undefined)
      refuseFile(origin, `In this result ${name} follows ${stranger}, which the model does not allow.`);
    const own = names.map((number) => (slopes && Object.hasOwn(slopes, number) ? slopes[number] : 0));
    const terms = [constant, ...own.map((slope, at) => slope * variables.start[numbers[at]])];
    const nominal = terms.reduce((sum, term) => sum + term);
    // The constant was stored beside the slopes' terms, whose rounding must not put the rule outside its bounds.
    const within = clamp(nominal, variables.lower[index], variables.upper[index]);
    stored.nominals.set(
      index,
      Math.abs(within - nominal) <= ROUNDING * Math.max(...terms.map(Math.abs)) ? within : nominal,
    );
    for (const slope of variables.integer[index] ? [] : own) stored.slopes.push(slope);
  }
  return stored;
}

/** The decisions that match some pattern. A name with no subscripts takes all its entries. */
export function decisionsMatching({ variables }: Model, patterns: readonly string[]): number[] {
  const matching = (role: "var" | "recourse", pattern: string): number[] => {
    const forms = [pattern, `${pattern}[*]`, pattern.replace(/\s*([,[\]])\s*/g, "$1").replaceAll('"', "")];
    return indicesWithRole(variables, role).filter((index) =>
      forms.some((form) => matchesWildcards(nameOf(variables, index), form)),
    );
  };
  const refuse = (pattern: string): never => {
    const names = indicesWithRole(variables, "var").map((index) => nameOf(variables, index));
    const [near] = nearest(pattern, names, 1);
    const hint =
      matching("recourse", pattern).length > 0
        ? "That is recourse, which is chosen in each scenario. Only a var can be held."
        : (near ?? names[0]) && `The nearest name is ${near ?? names[0]}.`;
    return refuseFile("--only", `No decision matches "${pattern}".`, hint);
  };
  const chosen = patterns.flatMap((pattern) => {
    const own = matching("var", pattern.normalize("NFC"));
    return own.length > 0 ? own : refuse(pattern);
  });
  return [...new Set(chosen)];
}

function valuesAt(
  { variables }: Model,
  indices: readonly number[],
  { x }: Pick<Result, "x">,
  origin: string,
): [number, number][] {
  return indices.map((index) => {
    const name = nameOf(variables, index);
    if (!Object.hasOwn(x, name))
      refuseFile(origin, `This plan gives no value for ${name}, which --only holds.`, didYouMean(name, Object.keys(x)));
    return [index, x[name]];
  });
}

/** Holds the decisions at those of an earlier result. */
export function withPlan(model: Model, result: unknown, origin: string): Model {
  const decisions = model.only
    ? valuesAt(model, model.only, result as Result, origin)
    : storedValues(model, "var", result, origin);
  const { nominals, slopes } = storedRules(model, model.only ? {} : result, origin);
  const values = new Map([...decisions, ...nominals]);
  for (const [index, value] of values) {
    const fault = fixFault(model.variables, index, value);
    if (fault) refuseFile(origin, fault);
  }
  return { ...model, fixed: new Map([...model.fixed, ...values]), fixedSlopes: slopes };
}

/** The values need not be allowed ones, nor all there: the solve completes a start, or says what is wrong and goes on without it. */
export function withStart(model: Model, result: unknown, origin: string): Model {
  const [{ x }, { variables }] = [result as Result, model];
  const all = new Map(indicesWithRole(variables, "var").map((index) => [nameOf(variables, index), index]));
  const named = [...all]
    .filter(([name]) => Object.hasOwn(x, name))
    .map(([name, index]): [number, number] => [index, x[name]]);
  const strangers = Object.keys(x).filter((name) => !all.has(name));
  const values = named.length > 0 ? named : storedValues(model, "var", result, origin);
  const { nominals, slopes } = storedRules(model, result, origin);
  const hint =
    strangers.length > 0 &&
    didYouMean(
      strangers[0],
      [...all.keys()].filter((name) => !Object.hasOwn(x, name)),
    );
  const warning = `The plan to start from names ${listed(strangers, "and", 4)}, which the model does not have.${hint ? ` ${hint}` : ""}`;
  return {
    ...model,
    start: { values: new Map([...values, ...nominals]), slopes },
    warnings: strangers.length > 0 ? [...model.warnings, warning] : model.warnings,
  };
}
