/**
 * In: recourse q, chosen once u is known. Out: q + Σ kⱼ·(uⱼ − ūⱼ), with k and the nominal value q chosen now, and q's bounds as rows.
 * Any plan of the outcome is one of the original, so it is conservative (Ben-Tal, Goryashko, Guslitzer and Nemirovski).
 */

import {
  addFamily,
  type Claim,
  copyVariables,
  type Expr,
  evaluate,
  type Family,
  hasRole,
  type Model,
  multiply,
  nameOf,
  type Point,
  type Requirement,
  ROLE_CODES,
  SumBuilder,
  substituter,
  subtract,
  type Variables,
  variable,
  variablesOf,
} from "@irop/model";

/** The uncertain parameters that each recourse variable follows. */
export type RulePattern = ReadonlyMap<number, readonly number[]>;

/** Slopes that are not chosen with the plan, by recourse variable and uncertain parameter. */
export type GivenSlopes = ReadonlyMap<number, ReadonlyMap<number, number>>;

export interface Rules {
  /** Those that were given, with each recourse variable standing for its nominal value, and then the slopes. */
  readonly variables: Variables;
  readonly slopes: readonly number[];
  readonly formulas: ReadonlyMap<number, Expr>;
  readonly bounds: readonly Requirement[];
  /** Puts the formulas in. */
  readonly applied: (expr: Expr) => Expr;
}

export function rulesFor(
  before: Variables,
  pattern: RulePattern,
  role: "var" | "auxiliary",
  given?: GivenSlopes,
): Rules {
  const variables = copyVariables(before);
  const { lower, upper, start, integer } = before;
  const formulas = new Map<number, Expr>();
  const bounds: Requirement[] = [];
  const names: string[] = [];
  for (const [index, numbers] of pattern) {
    const name = nameOf(before, index);
    const sum = new SumBuilder().addMonomial(1, index);
    for (const number of integer[index] ? [] : numbers) {
      const slope = before.count + names.push(`${name}.per.${nameOf(before, number)}`) - 1;
      sum.add(multiply(variable(slope), subtract(variable(number), start[number])));
    }
    for (const [number, slope] of given?.get(index) ?? []) sum.add(subtract(variable(number), start[number]), slope);
    const formula = sum.build();
    variables.role[index] = ROLE_CODES[role];
    formulas.set(index, formula);
    if (formula.op === "variable") continue;
    if (lower[index] > -Infinity)
      bounds.push({ name: `${name}.lower`, body: subtract(lower[index], formula), equality: false });
    if (upper[index] < Infinity)
      bounds.push({ name: `${name}.upper`, body: subtract(formula, upper[index]), equality: false });
  }
  variables.families = variables.families.map((family): Family => {
    if (role !== "var" || family.size === 0 || !pattern.has(family.first)) return family;
    const { first, size } = family;
    const nominals = Array.from({ length: size }, (_, k) => `${nameOf(before, first + k)}.nominal`);
    return { kind: "listed", role, first, size, names: nominals };
  });
  const first = addFamily(variables, { kind: "listed", role, size: names.length, names });
  const applied = substituter((index) => formulas.get(index));
  return { variables, slopes: names.map((_, k) => first + k), formulas, bounds, applied };
}

const stated = new WeakMap<Variables, Rules>();

/** The rules that the model asks for with `affine`. */
export function statedRules({ variables, follows }: Model): Rules | undefined {
  if (!follows?.size) return undefined;
  if (!stated.has(variables)) stated.set(variables, rulesFor(variables, follows, "var"));
  return stated.get(variables);
}

/** The variables of a plan: the model's, and then the slopes of its rules. */
export const planVariables = (model: Model): Variables => statedRules(model)?.variables ?? model.variables;

/** An expression of the model, in the variables of a plan. */
export const underRules = (model: Model, expr: Expr): Expr => statedRules(model)?.applied(expr) ?? expr;

/** The way back: the rules that a point has chosen, in terms of u alone. */
export function rulesAt(formulas: ReadonlyMap<number, Expr>, variables: Variables, point: Point): Map<number, Expr> {
  const isUncertain = hasRole(variables, "uncertain");
  const held = substituter((index) => (isUncertain(index) ? undefined : point[index]));
  return new Map([...formulas].map(([index, formula]) => [index, held(formula)]));
}

/** A plan in the terms of the model as it was written. */
export function writtenPlan(model: Model, point: Point): Pick<Claim, "plan" | "rules"> {
  const rules = statedRules(model);
  const plan = point.slice(0, model.variables.count);
  return rules ? { plan, rules: rulesAt(rules.formulas, rules.variables, point) } : { plan };
}

/** A plan in one scenario, with each rule's value there in place of its nominal one. */
export function withRuleValues(model: Model, point: Point): Point {
  const written = point.slice(0, model.variables.count);
  for (const [index, formula] of statedRules(model)?.formulas ?? []) written[index] = evaluate(formula, point);
  return written;
}

/** How many slopes the rows and objectives will hold, once each rule stands in for its variable. */
export function slopesInRows({ follows, constraints, objectives }: Model): number {
  if (!follows?.size) return 0;
  let count = 0;
  for (const { body } of [...constraints, ...objectives])
    for (const index of variablesOf(body)) count += follows.get(index)?.length ?? 0;
  return count;
}
