/**
 * Checks that no plan survives a set under some ceilings. The witness is a list of rows, each with a scenario and a multiplier.
 * Each scenario must lie in the set, so every plan that survives meets its row there. Those rows are linear in the plan, and the
 * multipliers must combine them into one that nothing within the bounds can meet (Farkas). Whole numbers are taken as fractions.
 */

import { boundRows, contains, groupsOf, physical } from "@irop/geometry";
import {
  CLEARLY_PAST,
  type Claim,
  clamp,
  dualBound,
  evaluate,
  hasRole,
  inScenario,
  isFreeRecourse,
  isLinear,
  LinearProgram,
  largestTerm,
  linearParts,
  type Model,
  type Point,
  type Requirement,
  ROUNDING,
  rangeOf,
  requirementsOf,
  type Scenario,
  type ScenarioSet,
  substitute,
  traitsOf,
} from "@irop/model";
import type { Memo } from "./memo.ts";
import { isFeasible, regretRow } from "./verify.ts";

export interface BoundWitness {
  /** Numbers that are left out are at ū. Where the set is an image, they are those of its own variables. */
  readonly scenarios: readonly Scenario[];
  /** `row` is a place in `rowsOfBound`. With no `scenario` it is taken at ū. */
  readonly terms: readonly { readonly row: number; readonly scenario?: number; readonly multiplier: number }[];
}

declare const verified: unique symbol;

/** Its brand is not exported, so nothing outside the verifier can make one. */
export type BoundVerdict =
  | { readonly [verified]: true; readonly isChecked: true }
  | {
      readonly isChecked: false;
      readonly reason: string;
      /** Set when it misses by more than a solver's inaccuracy explains. */
      readonly isFarOff?: boolean;
    };

const CHECKED = { isChecked: true } as BoundVerdict;
const failed = (reason: string): BoundVerdict => ({ isChecked: false, reason });

/** The constraints, the budgets, and the bounds of recourse that follows a rule. */
export const rowsOfBound = (model: Model, ceilings: Claim["ceilings"]): Requirement[] => [
  ...requirementsOf(model, ceilings),
  ...boundRows([...(model.follows?.keys() ?? [])], model.variables),
];

/** The columns of a plan: its decisions, the nominal value and the slopes of each rule, and free recourse once for each scenario. */
class Columns {
  /** By variable, and by a name for a slope. Free recourse has a map for each scenario. */
  private readonly known = new Map<number | string, number>();
  private readonly inScenario = new Map<number | undefined, Map<number, number>>();
  private readonly isFree: (index: number) => boolean;
  private readonly heldSlopes = new Map<string, number | undefined>();

  constructor(
    private readonly lp: LinearProgram,
    private readonly model: Model,
  ) {
    this.isFree = isFreeRecourse(model);
    const { follows = new Map<number, number[]>(), fixedSlopes = [], variables } = model;
    for (const [index, numbers] of fixedSlopes.length > 0 ? follows : [])
      for (const number of variables.integer[index] ? [] : numbers)
        this.heldSlopes.set(`${index} per ${number}`, fixedSlopes[this.heldSlopes.size]);
  }

  /** Adds weight × the value of a variable in one scenario to the row that is being written. */
  push(index: number, weight: number, scenario: number | undefined, errorOf: (number: number) => number): void {
    const {
      lp,
      model: { variables, fixed, follows },
    } = this;
    const own = this.isFree(index) ? this.mapOf(scenario) : this.known;
    let column = own.get(index);
    if (column === undefined) {
      column = lp.addColumn(fixed.get(index) ?? variables.lower[index], fixed.get(index) ?? variables.upper[index]);
      own.set(index, column);
    }
    if (weight !== 0) lp.push(column, weight);
    for (const number of follows?.get(index) ?? []) {
      const key = `${index} per ${number}`;
      if (!this.known.has(key))
        this.known.set(key, lp.addColumn(this.heldSlopes.get(key) ?? -Infinity, this.heldSlopes.get(key) ?? Infinity));
      if (weight * errorOf(number) !== 0) lp.push(this.known.get(key) as number, weight * errorOf(number));
    }
  }

  private mapOf(scenario: number | undefined): Map<number, number> {
    if (!this.inScenario.has(scenario)) this.inScenario.set(scenario, new Map());
    return this.inScenario.get(scenario) as Map<number, number>;
  }
}

export function checkNoPlan(
  model: Model,
  set: ScenarioSet,
  ceilings: Claim["ceilings"],
  { scenarios, terms }: BoundWitness,
  { regions }: Memo,
): BoundVerdict {
  const { start } = model.variables;
  const region = regions.of(set, start);
  const isUncertain = hasRole(model.variables, "uncertain");
  const isInside = (scenario: Scenario): boolean =>
    scenario.values.every(Number.isFinite) && contains(region, scenario, start);
  if (!scenarios.every(isInside)) return failed("a scenario of the witness lies outside the cover");
  const valuesIn = scenarios.map((scenario) => {
    const { coordinates, values } = physical(scenario, region, start);
    return new Map(coordinates.map((index, k) => [index, values[k]]));
  });

  const rows = rowsOfBound(model, ceilings);
  const lp = new LinearProgram();
  const columns = new Columns(lp, model);
  for (const { row, scenario } of terms) {
    const valueIn = (number: number): number => valuesIn[scenario ?? -1]?.get(number) ?? start[number];
    const body = substitute(rows[row].body, (index) => (isUncertain(index) ? valueIn(index) : undefined));
    if (!isLinear(body)) return failed(`"${rows[row].name}" is not linear in the decisions`);
    const { variables, weights, constant } = linearParts(body);
    const errorOf = (number: number): number => valueIn(number) - start[number];
    for (let k = 0; k < variables.length; k += 1) columns.push(variables[k], weights[k], scenario, errorOf);
    lp.endRow(rows[row].equality ? -constant : -Infinity, -constant);
  }
  const nearest = lp.lower.map((lower, column) => clamp(0, lower, lp.upper[column]));
  const { bound, size } = dualBound(
    lp,
    terms.map(({ multiplier }) => -multiplier),
    nearest,
  );
  if (bound > ROUNDING * size) return CHECKED;
  const isFarOff = Number.isFinite(bound) && bound < -CLEARLY_PAST * size;
  return { isChecked: false, reason: "the multipliers of the witness do not rule out a better plan", isFarOff };
}

/** So many corners are tried of a set that is not symmetric. */
const MOST_CORNERS = 2 ** 16;

/** No radius counts for more than the one at which the cover is the whole range. A convex set that holds its corners is that. */
export function checkWholeRange(model: Model, radius: number, { regions }: Memo): BoundVerdict {
  const {
    coordinates,
    variables: { start },
  } = model;
  const region = regions.of({ kind: "radius", radius }, start);
  const ends = coordinates.map((index) =>
    rangeOf(model, index).toSorted((a, b) => Math.abs(b - start[index]) - Math.abs(a - start[index])),
  );
  const count = groupsOf(model).every(({ cover }) => traitsOf(cover).isNormBall) ? 1 : 2 ** coordinates.length;
  const holds = (corner: number): boolean =>
    contains(region, { coordinates, values: ends.map((pair, k) => pair[count === 1 ? 0 : (corner >> k) & 1]) }, start);
  const isWhole =
    !region.map &&
    count <= MOST_CORNERS &&
    ends.flat().every(Number.isFinite) &&
    Array.from({ length: count }, (_, corner) => corner).every(holds);
  return isWhole ? CHECKED : failed("the cover at the bound is not the whole range");
}

/** For `find stability`: a feasible rival is ahead of the plan by more than the allowance, in a scenario of the set. */
export function checkRivalWins(
  model: Model,
  { plan, set, regret = 0 }: Claim,
  rival: Point,
  scenario: Scenario,
  memo: Memo,
): BoundVerdict {
  const region = memo.regions.of(set, plan);
  const there = inScenario(plan, physical(scenario, region, plan));
  const { body } = regretRow(model, plan, rival, regret);
  if (!contains(region, scenario, plan) || !isFeasible(model, rival))
    return failed("the rival of the witness, or its scenario, is not allowed");
  return evaluate(body, there) > ROUNDING * largestTerm(body, there)
    ? CHECKED
    : failed("the rival of the witness does not win");
}
