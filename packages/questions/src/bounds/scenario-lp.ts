/** The rows of a model in a few scenarios, with a copy of the free recourse for each. Its multipliers are the witness of a bound. */

import type { CombinedRow, Task } from "@irop/compiler";
import { contains, physical, type Region } from "@irop/geometry";
import {
  type Claim,
  clamp,
  evaluate,
  hasRecourse,
  hasRole,
  LinearProgram,
  lastWithin,
  linearParts,
  linkedGroups,
  type Model,
  mentions,
  NOMINAL,
  type Point,
  type Requirement,
  type Scenario,
  type ScenarioSet,
  SOLVER_TOLERANCE,
  sidedName,
  substitute,
  variablesOf,
  ZERO,
} from "@irop/model";
import { Units } from "@irop/optimise";
import { SURPLUS_KEY } from "@irop/relaxation";
import { memoOf } from "@irop/robust";
import type { Basis, Session } from "@irop/solvers";
import { type BoundWitness, rowsOfBound } from "@irop/verify";

/** What is to be shown: that no plan survives a set under some ceilings. */
export interface Impossibility {
  /** Whether it is the radius that is just out of reach, and not a ceiling. */
  readonly isOnRadius?: boolean;
  readonly model: Model;
  readonly set: ScenarioSet;
  readonly ceilings: Claim["ceilings"];
  /** The program maximises a surplus t. This is what a unit of it takes from a row, which rises by that much from ū to the scenario. */
  weightOf(row: CombinedRow, rise: number): number;
  /** The greatest surplus that is looked for, and the least that refutes the bound. */
  readonly surplus: { readonly most: number; readonly refuting: number };
}

/** Priced so, the surplus that tells a bound from the best plan stands clear of the solver's tolerances. */
export const SURPLUS_PRICE = 1e3;

export interface Round {
  readonly witness?: BoundWitness;
  readonly surplus: number;
  readonly plan?: Point;
}

/** The place of each row among those of its name, which tells rows apart across tasks and in a file. */
export function rowKeys(rows: readonly Requirement[]): string[] {
  const counts = new Map<string, number>();
  return rows.map((row) => {
    const name = sidedName(row);
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return count === 1 ? name : `${name}#${count}`;
  });
}

/** From a row of the task to its place among those that the verifier reads. */
export function placesInBound({ model, ceilings }: Impossibility, { rows }: Task): (source: number) => number {
  if (!model.follows?.size) return (source) => source;
  const [places, keys] = [
    new Map(rowKeys(rowsOfBound(model, ceilings)).map((key, place) => [key, place])),
    rowKeys(rows),
  ];
  return (source) => places.get(keys[source]) as number;
}

export function movedIn({ coordinates, values }: Scenario, nominal: Point): Scenario {
  const moved = [...coordinates.keys()].filter((k) => values[k] !== nominal[coordinates[k]]);
  return { coordinates: moved.map((k) => coordinates[k]), values: moved.map((k) => values[k]) };
}

export class ScenarioLp {
  private readonly lp = new LinearProgram();
  private readonly scenarios: Scenario[] = [];
  private readonly terms: { readonly source: number; readonly scenario?: number }[] = [];
  private readonly columns = new Map<number | string, number>();
  private readonly known = new Set<string>();
  /** By row with free recourse: all the rows that share it. */
  private readonly groups = new Map<number, readonly number[]>();
  private readonly hasFirst: Uint8Array;
  private readonly isRecourse: (index: number) => boolean;
  private readonly units: Units;
  readonly region: Region;

  /** The basis is that of the search, whose rows and columns have the same keys. */
  constructor(
    private readonly goal: Impossibility,
    readonly task: Task,
    private basis: Basis | undefined,
    plan: Point,
    session: Session,
  ) {
    const { rows, variables } = task;
    this.region = memoOf(goal.model, session).regions.of(goal.set, variables.start);
    this.isRecourse = hasRole(variables, "recourse");
    this.units = new Units({ variables, rows: [...rows], objective: ZERO }, plan);
    this.hasFirst = new Uint8Array(rows.length);
    this.lp.cost[this.lp.addColumn(-Infinity, goal.surplus.most, false, SURPLUS_KEY)] = -SURPLUS_PRICE;
    const recourseOf = (source: number): number[] => variablesOf(rows[source].body, this.isRecourse);
    const adjusting = hasRecourse(task.model) ? [...rows.keys()].filter((source) => recourseOf(source).length > 0) : [];
    for (const group of linkedGroups(adjusting, recourseOf)) for (const source of group) this.groups.set(source, group);
  }

  /** The rows that must hold together with this one. */
  groupOf(source: number): readonly number[] {
    return this.groups.get(source) ?? [source];
  }

  /** Adds a row's group in a scenario, which is drawn into the set if rounding has put it outside. Says whether that is new. */
  add(source: number, given: Scenario, plan: Point): boolean {
    const group = this.groupOf(source);
    const inside = this.drawnIn(given);
    const key =
      this.hasFirst[source] || this.groups.has(source)
        ? `${group[0]} ${inside.coordinates} ${inside.values}`
        : undefined;
    if (key && this.known.has(key)) return false;
    if (key) this.known.add(key);
    const scenario = inside.coordinates.length > 0 ? this.scenarios.push(inside) - 1 : undefined;
    const { coordinates, values } = physical(inside, this.region, this.task.variables.start);
    const there = new Map(coordinates.map((index, k) => [index, values[k]]));
    for (const member of group) this.addRow(member, scenario, there, plan);
    return true;
  }

  /** Every row that has no scenario yet, at ū. */
  addRest(plan: Point): void {
    for (const source of this.task.rows.keys()) if (!this.hasFirst[source]) this.add(source, NOMINAL, plan);
  }

  private drawnIn(scenario: Scenario): Scenario {
    const { region } = this;
    const { start } = this.task.variables;
    const { coordinates, values: given } = movedIn(scenario, start);
    const values = given.map((value, k) => clamp(value, ...region.extent(coordinates[k])));
    const at = (share: number): Scenario => ({
      coordinates,
      values:
        share === 1
          ? values
          : values.map((value, k) => start[coordinates[k]] + share * (value - start[coordinates[k]])),
    });
    if (!values.every(Number.isFinite) || coordinates.length === 0) return NOMINAL;
    const share = [1, 1 - SOLVER_TOLERANCE].find((one) => contains(region, at(one), start));
    return at(share ?? lastWithin((one) => (contains(region, at(one), start) ? -1 : 1), 0, 1, 0, SOLVER_TOLERANCE));
  }

  private addRow(source: number, scenario: number | undefined, there: ReadonlyMap<number, number>, plan: Point): void {
    const { lp, task } = this;
    const { lower, upper, start } = task.variables;
    const row = task.rows[source];
    const isUncertain = hasRole(task.variables, "uncertain");
    const body = mentions(row.body, isUncertain)
      ? substitute(row.body, (index) => (isUncertain(index) ? (there.get(index) ?? start[index]) : undefined))
      : row.body;
    const { variables, weights, constant } = linearParts(body);
    const weight = this.goal.weightOf(row, there.size > 0 ? evaluate(body, plan) - evaluate(row.body, plan) : 0);
    const isFirst = !this.hasFirst[source];
    const columns = Array.from(variables, (index) => {
      const key = this.isRecourse(index) ? `${index} ${scenario}` : index;
      if (this.columns.has(key)) return this.columns.get(key) as number;
      const column = lp.addColumn(lower[index], upper[index], false, isFirst ? index : -2 - lp.columnCount);
      if (this.units.unitOf(index) !== 1) lp.units.set(column, this.units.unitOf(index));
      this.columns.set(key, column);
      return column;
    });
    if (weight) lp.push(0, weight);
    for (const [k, column] of columns.entries()) lp.push(column, weights[k]);
    lp.endRow(row.equality ? -constant : -Infinity, -constant, isFirst ? source : -2 - lp.rowCount);
    this.hasFirst[source] = 1;
    this.terms.push({ source, scenario });
  }

  solve(near: Point, session: Session): Round {
    const { status, x, duals, basis } = session.solveLinear(this.lp, { basis: this.basis });
    this.basis = basis ?? this.basis;
    const surplus = status === "infeasible" ? -Infinity : (x?.[0] ?? Number.NaN);
    const plan = x && near.slice();
    for (const [key, column] of plan ? this.columns : [])
      if (typeof key === "number") (plan as Point)[key] = x?.[column] ?? 0;
    return { surplus, plan, witness: surplus < 0 && duals ? this.witnessOf(duals) : undefined };
  }

  private witnessOf(duals: Float64Array): BoundWitness {
    const placeOf = placesInBound(this.goal, this.task);
    const used = new Map<number, number>();
    const terms = this.terms.flatMap(({ source, scenario }, k) => {
      if (!duals[k]) return [];
      if (scenario !== undefined && !used.has(scenario)) used.set(scenario, used.size);
      return { row: placeOf(source), scenario: used.get(scenario ?? -1), multiplier: -duals[k] };
    });
    return { scenarios: [...used.keys()].map((scenario) => this.scenarios[scenario]), terms };
  }
}
