/**
 * In: recourse q, chosen once u is known. Out: q = q₀ + Σ kⱼ·(uⱼ − ūⱼ), with q₀ and k chosen now, and q's bounds as rows.
 * Any plan of the outcome is one of the original, so it is conservative (Ben-Tal, Goryashko, Guslitzer and Nemirovski).
 */
import {
  addFamily,
  copyVariables,
  ENTIRE,
  type Expr,
  hasRole,
  isLinear,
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
import type { Task } from "../task/task.ts";
import type { Reduction } from "./reduction.ts";

/** The uncertain numbers that each recourse variable follows. */
export type RulePattern = ReadonlyMap<number, readonly number[]>;

/** Slopes that are not chosen with the plan, by recourse variable and uncertain number. */
export type GivenSlopes = ReadonlyMap<number, ReadonlyMap<number, number>>;

const slopeCount = (pattern: RulePattern): number =>
  [...pattern.values()].reduce((count, { length }) => count + length, 0);

/**
 * Each variable follows the numbers that are at most `distance` rows away. A budget links everything, so it does not count.
 * A variable that is in only one equality is there to balance it, so it follows all that the others in it do.
 */
function nearbyPattern(
  rows: readonly Requirement[],
  recourse: readonly number[],
  isCoordinate: (index: number) => boolean,
  distance: number,
): RulePattern {
  const followed = new Map(recourse.map((index) => [index, new Set<number>()]));
  const links = rows
    .filter(({ objective }) => objective === undefined)
    .map(({ body, equality }) => ({
      equality,
      own: variablesOf(body, (index) => followed.has(index)),
      numbers: variablesOf(body, isCoordinate),
    }));
  const seenIn = ({ own, numbers }: (typeof links)[number]): number[] => [
    ...new Set([...numbers, ...own.flatMap((index) => [...(followed.get(index) as Set<number>)])]),
  ];
  const spread = (receives: (link: (typeof links)[number]) => readonly number[]): void => {
    const news = links.map((link) => (receives(link).length > 0 ? seenIn(link) : []));
    for (const [k, link] of links.entries())
      for (const index of receives(link)) for (const number of news[k]) followed.get(index)?.add(number);
  };
  for (let step = 0; step < distance; step += 1) spread(({ own }) => own);
  const equalities = new Map<number, number>();
  for (const { own, equality } of links)
    for (const index of equality ? own : []) equalities.set(index, (equalities.get(index) ?? 0) + 1);
  if (distance > 0) spread(({ own, equality }) => (equality ? own.filter((index) => equalities.get(index) === 1) : []));
  return new Map([...followed].map(([index, numbers]) => [index, [...numbers].sort((a, b) => a - b)]));
}

/** Patterns that reach ever further, for as long as they grow and have at most so many slopes. */
export function wideningPatterns(
  rows: readonly Requirement[],
  recourse: readonly number[],
  coordinates: readonly number[],
  mostSlopes: number,
): RulePattern[] {
  const isCoordinate = new Set(coordinates);
  const patterns: RulePattern[] = [];
  const consider = (pattern: RulePattern): boolean =>
    slopeCount(pattern) <= mostSlopes &&
    (patterns.length === 0 || slopeCount(pattern) > slopeCount(patterns[patterns.length - 1])) &&
    patterns.push(pattern) > 0;
  if (recourse.length > mostSlopes) return [];
  if (
    [1, 2].every(
      (distance) =>
        consider(nearbyPattern(rows, recourse, (index) => isCoordinate.has(index), distance)) || patterns.length > 0,
    )
  )
    consider(new Map(recourse.map((index) => [index, coordinates])));
  return patterns;
}

/** Adds the coefficients of the rules to a copy of the variables. Returns the rules, and the bounds of the recourse as rows. */
function rulesFor(
  before: Variables,
  pattern: RulePattern,
  role: "var" | "auxiliary",
  given?: GivenSlopes,
): { variables: Variables; rules: Map<number, Expr>; bounds: Requirement[] } {
  const variables = copyVariables(before);
  const { lower, upper, start, integer } = before;
  const rules = new Map<number, Expr>();
  const bounds: Requirement[] = [];
  for (const [index, numbers] of pattern) {
    const name = nameOf(variables, index);
    const own = integer[index] ? [] : numbers;
    const names = [`${name}.nominal`, ...own.map((number) => `${name}.per.${nameOf(variables, number)}`)];
    const first = addFamily(variables, { kind: "listed", role, isRule: true, size: names.length, names });
    [variables.lower[first], variables.upper[first], variables.start[first], variables.integer[first]] = [
      lower[index],
      upper[index],
      start[index],
      integer[index],
    ];
    const sum = new SumBuilder().addMonomial(1, first);
    for (const [k, number] of own.entries())
      sum.add(multiply(variable(first + 1 + k), subtract(variable(number), start[number])));
    for (const [number, slope] of given?.get(index) ?? []) sum.add(subtract(variable(number), start[number]), slope);
    const rule = sum.build();
    const moves = !isLinear(rule) || variablesOf(rule).length > 1;
    rules.set(index, rule);
    if (moves && lower[index] > -Infinity)
      bounds.push({ name: `${name}.lower`, body: subtract(lower[index], rule), equality: false });
    if (moves && upper[index] < Infinity)
      bounds.push({ name: `${name}.upper`, body: subtract(rule, upper[index]), equality: false });
  }
  return { variables, rules, bounds };
}

export const AFFINE_RULES: Reduction = {
  name: "affine-rules",
  guarantee: "exact",
  reason:
    "Each recourse variable with affine(…) gives way to its rule: a nominal value and a slope for each number that it follows, all chosen now.",
};

/** How many slopes the rows and objectives will hold, once each rule stands in for its variable. */
export function slopesInRows({ follows, constraints, objectives }: Model): number {
  if (!follows?.size) return 0;
  let count = 0;
  for (const { body } of [...constraints, ...objectives])
    for (const index of variablesOf(body)) count += follows.get(index)?.length ?? 0;
  return count;
}

/** For the rules that the model itself asks for. The outcome is a model like any other, with their coefficients as decisions. */
export function withRulesAsDecisions(written: Model): Model {
  const { follows } = written;
  if (!follows?.size) return written;
  const { variables, rules, bounds } = rulesFor(written.variables, follows, "var");
  for (const index of follows.keys()) variables.role[index] = ROLE_CODES.auxiliary;
  variables.families = variables.families.map((family) =>
    family.role === "recourse" && follows.has(family.first) ? { ...family, role: "auxiliary" } : family,
  );
  const replace = substituter((index) => rules.get(index));
  const ruled = <Part extends { readonly body: Expr }>(part: Part): Part => ({ ...part, body: replace(part.body) });
  return {
    ...written,
    variables,
    constraints: [...written.constraints.map(ruled), ...bounds],
    objectives: written.objectives.map(ruled),
    reported: written.reported?.map((own) => ({ ...own, bodies: own.bodies.map(replace) })),
    follows: undefined,
    ruled: { written, rules },
  };
}

/** Each family of a rule holds its nominal value, and then its slopes. */
export const slopesOfRules = ({ families }: Variables): number[] =>
  families.flatMap(({ isRule, first, size }) =>
    isRule ? Array.from({ length: size - 1 }, (_, k) => first + 1 + k) : [],
  );

export function withoutRanges(task: Task): Task {
  const variables = copyVariables(task.variables);
  for (const index of task.model.coordinates) [variables.lower[index], variables.upper[index]] = ENTIRE;
  return { ...task, variables, ignoresRanges: true };
}

/** For the rules that a search tries. */
export function withRules(task: Task, pattern: RulePattern, given?: GivenSlopes): Task {
  const { variables, rules, bounds } = rulesFor(task.variables, pattern, "auxiliary", given);
  const replace = substituter((index) => rules.get(index));
  // With its slopes given and no range, a row rises in proportion to the radius.
  return {
    ...(given ? withoutRanges({ ...task, variables }) : { ...task, variables }),
    rows: [...task.rows.map((row) => ({ ...row, body: replace(row.body) })), ...bounds],
    rules: new Map([...(task.rules ?? []), ...rules]),
  };
}

/** The inverse: the rules that a point of the reduced task has chosen, in terms of u alone. */
export function rulesAt(
  { rules, variables }: Pick<Task, "rules" | "variables">,
  point: Point,
): Map<number, Expr> | undefined {
  const isUncertain = hasRole(variables, "uncertain");
  const held = substituter((index) => (isUncertain(index) ? undefined : point[index]));
  return rules && new Map([...rules].map(([index, rule]) => [index, held(rule)]));
}
