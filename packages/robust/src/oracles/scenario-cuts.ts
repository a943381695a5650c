/** Turns a violated scenario into rows of the finite problem, which hold for every design and cut this one off. */

import type { Path, Reduced } from "@irop/compiler";
import { IntervalSearch, type PlanOnRegion, valuesIn } from "@irop/geometry";
import {
  addFamily,
  type Expr,
  hasRole,
  mentions,
  minimum,
  negate,
  propertiesOf,
  ROUNDING,
  type Scenario,
  scale,
  sidesOf,
  substituter,
  type Variables,
  variable,
  variablesOf,
  withDefiniteFormsAsSquares,
} from "@irop/model";
import type { Cuts } from "@irop/optimise";
import type { FiniteRow } from "@irop/relaxation";
import type { Violation } from "../solve/separator.ts";

/**
 * For a cover given by constraints, a scenario on the edge of W would only forbid this very design. The one that is both
 * deepest inside and most violated forbids a neighbourhood (Mitsos and Tsoukalas).
 */
function deepest({ scenario, rows, size }: Violation, subject: PlanOnRegion): Scenario {
  const chart = subject.region.chart([]);
  const body = subject.held(rows[0].body);
  if (chart.constraints.length === 0 || rows.length > 1 || mentions(body, subject.isRecourse)) return scenario;
  const depth = minimum([scale(body, 1 / (size || 1)), ...chart.constraints.map(negate)]);
  const search = new IntervalSearch(
    depth,
    { ...chart, constraints: [] },
    valuesIn(
      scenario,
      chart.variables,
      chart.variables.map((index) => subject.plan[index]),
    ),
  );
  const { value, at } = search.run({ ...subject.stoppingAt(ROUNDING / 10), share: 0.2 });
  return value > 0 && value < Infinity ? { coordinates: chart.variables, values: at } : scenario;
}

type Mover = (body: Expr) => Expr;

function moverAlong({ at }: Path, variables: Variables, copies: ReadonlyMap<number, Expr>): Mover {
  const isUncertain = hasRole(variables, "uncertain");
  return substituter(
    (index) => at.get(index) ?? copies.get(index) ?? (isUncertain(index) ? variables.start[index] : undefined),
  );
}

function alongPath(
  { rows: written, size }: Violation,
  { exempt, rows: own = [] }: Path,
  variables: Variables,
  moved: Mover,
): Cuts {
  const rows = written.map(
    (row): FiniteRow => ({
      ...row,
      objective: undefined,
      isCut: true,
      body: withDefiniteFormsAsSquares(moved(row.body)),
    }),
  );
  if (exempt === undefined) return { rows: [...rows, ...own], size, isValid: true };
  const isUndefined = (body: Expr): boolean => body.op === "constant" && Number.isNaN(body.value);
  const sides = rows.flatMap((row) => sidesOf(row).map((body) => ({ ...row, body, equality: false })));
  return {
    rows: sides.map((row) => ({ ...row, body: isUndefined(row.body) ? exempt : minimum([row.body, exempt]) })),
    size,
    // The relaxation needs both sides of the disjunction to be defined, which the model does not ask.
    isValid: sides.every(
      ({ body }) => isUndefined(body) || body.op === "constant" || propertiesOf(body, variables).defined,
    ),
  };
}

const fingerprint = (value: unknown): string =>
  JSON.stringify(value, (_, part) =>
    typeof part === "number" ? part.toPrecision(11) : part instanceof Map ? [...part] : part,
  );

export class ScenarioCuts {
  readonly all: Cuts[] = [];
  /** For each scenario with recourse, the variables that are its own copy of it. */
  readonly copies: ReadonlyMap<number, number>[] = [];
  private readonly sides = new Map<Expr, number>();
  private last: { readonly place: string; readonly moved: Mover } | undefined;
  private readonly known = new Set<string>();

  constructor(private readonly reduced: Reduced) {}

  /** None, if the finite problem has them already. */
  for(violation: Violation, subject: PlanOnRegion): Cuts[] {
    const { cover, problem, task } = this.reduced;
    const { plan } = subject;
    if (violation.rows.length === 0 || !violation.scenario.values.every(Number.isFinite)) return [];
    const movesWithDesign =
      task.cover.kind === "where" && cover.design.length > 0 && cover.setAt(plan).kind === "design";
    const scenario = movesWithDesign ? deepest(violation, subject) : violation.scenario;
    const path = cover.follow(scenario, plan);
    const place = fingerprint(path);
    const key = place + fingerprint(violation.rows.map((row) => this.labelOf(row, violation.rows.length > 1)));
    if (this.known.has(key)) return [];
    this.known.add(key);
    const paths = [path, cover.followEdge?.(violation.scenario, plan) ?? []].flat();
    const cuts = paths.map((own) => {
      const copies = this.copyOfRecourse(violation, subject);
      const moved = moverAlong(own, problem.variables, copies);
      if (own !== path || copies.size > 0) return alongPath(violation, own, problem.variables, moved);
      // Rows that fail in the same scenario go on sharing their parts.
      if (this.last?.place !== place) this.last = { place, moved };
      return alongPath(violation, own, problem.variables, this.last.moved);
    });
    this.all.push(...cuts);
    return cuts;
  }

  /** The side of a task's row is one object for the whole solve. A combination of rows is made anew each time. */
  private labelOf({ source, body }: FiniteRow, isInBlock: boolean): unknown {
    if (isInBlock || source === undefined) return source ?? body;
    if (!this.sides.has(body)) this.sides.set(body, this.sides.size);
    return [this.sides.get(body)];
  }

  private copyOfRecourse({ rows }: Violation, { plan, isRecourse }: PlanOnRegion): Map<number, Expr> {
    const { variables } = this.reduced.problem;
    const recourse = [...new Set(rows.flatMap(({ body }) => variablesOf(body, isRecourse)))];
    if (recourse.length === 0) return new Map();
    const first = addFamily(variables, { kind: "listed", role: "auxiliary", size: recourse.length, names: [] });
    for (const [k, index] of recourse.entries()) {
      for (const field of [variables.lower, variables.upper, variables.integer]) field[first + k] = field[index];
      variables.start[first + k] = plan[index];
    }
    this.copies.push(new Map(recourse.map((index, k) => [index, first + k])));
    return new Map(recourse.map((index, k) => [index, variable(first + k)]));
  }
}
