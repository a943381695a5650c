/** A model that is being written out for the rows of its history. What it adds are decisions, so the verifier checks them with the plan. */

import { planVariables, statedRules, underRules } from "@irop/compiler";
import {
  add,
  addFamily,
  budgetName,
  type Constraint,
  constantOf,
  copyVariables,
  doubtOf,
  type Expr,
  type History,
  hasRole,
  type Interval,
  isAveraged,
  linkedGroups,
  type Model,
  maximisesMerit,
  mentions,
  nameOf,
  negate,
  type Objective,
  rangeOf,
  substituter,
  subtract,
  type Variable,
  type Variables,
  variable,
  variableCost,
  variablesOf,
} from "@irop/model";

/** A row of the history, or ū. */
export type Place = number | "nominal";

export const nameAt = (name: string, place: Place): string => `${name}@${place === "nominal" ? place : place + 1}`;

/** Ends the name of a row that serves an average. */
export const SERVING = "@";

/** Puts a place's numbers, and its own recourse, into an expression of the plan. */
export type Copier = (expr: Expr) => Expr;

/** What a copy in one row stands for. */
export interface Original {
  readonly name: string;
  readonly row: number;
}

export class Extension {
  readonly variables: Variables;
  readonly rows: Constraint[] = [];
  /** Those of the model, with the bounds of its rules, and each rule in place of its variable. */
  readonly constraints: readonly Constraint[];
  /** For an objective with no average that has to hold in the rows too: its worst value, and the row that makes it so. */
  readonly levels = new Map<Objective, { readonly value: Expr; readonly row: Constraint }>();
  /** The uncertain parameters that are added. */
  readonly coordinates: number[] = [];
  /** By name: the copies that move with a scenario. */
  readonly originals = new Map<string, Original>();
  readonly isUncertain: (index: number) => boolean;
  readonly isRecourse: (index: number) => boolean;
  private readonly blocks: { readonly recourse: readonly number[]; readonly rows: readonly Constraint[] }[];
  private readonly adjusts: (index: number) => boolean;
  private readonly columns: ReadonlyMap<number, number>;
  private readonly held = new Map<Place, Copier>();
  private readonly imposed = new Map<Copier, Set<Constraint>>();

  constructor(readonly model: Model) {
    const plan = planVariables(model);
    this.variables = copyVariables(plan);
    [this.isUncertain, this.isRecourse] = [hasRole(plan, "uncertain"), hasRole(plan, "recourse")];
    this.columns = new Map(model.coordinates.map((index, k) => [index, k]));
    const rules = statedRules(model);
    this.constraints = [
      ...model.constraints.map((row) => ({ ...row, body: underRules(model, row.body) })),
      ...(rules?.bounds ?? []),
    ];
    // A rule is held to its constraints wherever it is averaged, or it could gain from breaking them.
    this.adjusts = (index) => this.isRecourse(index) || (rules?.formulas.get(index)?.op ?? "variable") !== "variable";
    const keysOf = ({ body }: Constraint): number[] => variablesOf(body, this.adjusts);
    for (const objective of model.objectives.filter((own) => !isAveraged(model, own))) {
      const cost = underRules(model, variableCost(objective));
      const isLimited =
        maximisesMerit(model) && model.question !== "feasibility" && (objective.budget?.kind ?? "none") !== "none";
      const moves = mentions(cost, (index) => this.isUncertain(index) || this.isRecourse(index));
      if (doubtOf(model) ? !moves : !isLimited || !mentions(cost, this.adjusts)) continue;
      const level = this.decision(this.fresh("level"));
      const value = add(objective.maximize ? negate(level) : level, constantOf(objective.body));
      this.levels.set(objective, {
        value,
        row: { name: budgetName(objective), body: subtract(cost, level), equality: false },
      });
    }
    this.blocks = linkedGroups([...this.constraints, ...[...this.levels.values()].map(({ row }) => row)], keysOf).map(
      (rows) => ({ rows, recourse: rows.flatMap(keysOf) }),
    );
  }

  get weights(): Float64Array {
    return (this.model.history as History).weights;
  }

  valueAt(place: Place, index: number): number {
    const column = place === "nominal" ? undefined : this.columns.get(index);
    return column === undefined
      ? this.variables.start[index]
      : (this.model.history as History).rows[place as number][column];
  }

  private added(
    role: "var" | "uncertain" | "recourse",
    name: string,
    lower: number,
    upper: number,
    start: number,
  ): number {
    const { variables } = this;
    const index = addFamily(variables, { kind: "listed", role, size: 1, names: [name] });
    [variables.lower[index], variables.upper[index], variables.start[index]] = [lower, upper, start];
    return index;
  }

  decision(name: string, lower = -Infinity, upper = Infinity): Variable {
    return variable(this.added("var", name, lower, upper, 0));
  }

  uncertain(name: string, [lower, upper]: Interval, nominal: number, unit: number): Variable {
    const index = this.added("uncertain", name, lower, upper, nominal);
    this.variables.scale[index] = unit;
    this.coordinates.push(index);
    return variable(index);
  }

  private copyOf(index: number, place: Place, role: "var" | "recourse"): Variable {
    const { lower, upper, start, integer } = this.model.variables;
    const name = nameOf(this.model.variables, index);
    const copy = this.added(role, nameAt(name, place), lower[index], upper[index], start[index]);
    this.variables.integer[copy] = integer[index];
    if (role === "recourse") this.originals.set(nameAt(name, place), { name, row: place as number });
    return variable(copy);
  }

  /** An uncertain parameter of its own, which is nominal at the row's value. */
  movingCopy(index: number, row: number): Variable {
    const name = nameOf(this.model.variables, index);
    this.originals.set(nameAt(name, row), { name, row });
    return this.uncertain(
      nameAt(name, row),
      rangeOf(this.model, index),
      this.valueAt(row, index),
      this.variables.scale[index],
    );
  }

  private copier(place: Place, role: "var" | "recourse", numberOf: (index: number) => Expr | number): Copier {
    const known = new Map<number, Expr | number>();
    return substituter((index) => {
      if (!this.isUncertain(index) && !this.isRecourse(index)) return undefined;
      if (!known.has(index))
        known.set(index, this.isUncertain(index) ? numberOf(index) : this.copyOf(index, place, role));
      return known.get(index);
    });
  }

  /** The place as it is, with its recourse chosen once. */
  at(place: Place): Copier {
    if (!this.held.has(place))
      this.held.set(
        place,
        this.copier(place, "var", (index) => this.valueAt(place, index)),
      );
    return this.held.get(place) as Copier;
  }

  /** A row whose numbers move, with recourse that follows them. */
  moving(row: number, numberOf: (index: number) => Expr): Copier {
    return this.copier(row, "recourse", numberOf);
  }

  /** The constraints that bind the recourse of an expression, directly or through other recourse. */
  linkedTo(body: Expr): Constraint[] {
    const own = new Set(variablesOf(body, this.adjusts));
    return this.blocks.filter(({ recourse }) => recourse.some((index) => own.has(index))).flatMap(({ rows }) => rows);
  }

  /** Each constraint holds once in a place, however many averages need it. */
  impose(rows: readonly Constraint[], copy: Copier): void {
    const known = this.imposed.get(copy) ?? new Set();
    this.imposed.set(copy, known);
    for (const row of rows) if (!known.has(row) && known.add(row)) this.rows.push({ ...row, body: copy(row.body) });
  }

  /** A row that serves the average in an objective or constraint of this name. */
  require(name: string, body: Expr): void {
    this.rows.push({ name: name + SERVING, body, equality: false });
  }

  /** A name that no model can declare, and that comes only once. */
  fresh(stem: string): string {
    return `${stem}@${this.variables.count - planVariables(this.model).count + 1}`;
  }
}
