/**
 * In: a model with far origins. Out: the same model in x′ = x − origin, with each row's constants gathered, so that its terms,
 * and with them its tolerances, are those of what moves. It is exact, but for the rounding of the large numbers.
 */

import {
  add,
  type Constraint,
  clamp,
  copyVariables,
  decimalNear,
  derivative,
  type Expr,
  evaluate,
  isFreeRecourse,
  type Model,
  mentions,
  roundingOf,
  sidesOf,
  substituter,
  subtract,
  summandsOf,
  variable,
  variablesOf,
  withoutRounding,
  withValues,
} from "@irop/model";
import { farOrigins } from "./origins.ts";

/** The slope up to which the rounding of a stored rule is allowed for. */
const STEEP_RULE = 2;

export interface Translation {
  readonly model: Model;
  /** By variable. Those that are left out keep 0. */
  readonly origins: ReadonlyMap<number, number>;
  /** A value of a variable, measured from its origin. */
  forth(index: number, value: number): number;
  /** By how much an expression may miss, since the far decisions that are held were rounded when they were stored. */
  roundingIn(body: Expr): number;
}

/** Returns nothing for a model with no far origin. */
export function translated(written: Model, held: ReadonlyMap<number, number> = written.fixed): Translation | undefined {
  const origins = farOrigins(written, held);
  if (origins.size === 0) return undefined;

  const forth = (index: number, value: number): number => {
    const origin = origins.get(index);
    if (origin === undefined || !Number.isFinite(value)) return value;
    return decimalNear(value - origin, roundingOf(value) + roundingOf(origin)) ?? value - origin;
  };
  const moved = substituter((index) =>
    origins.has(index) ? add(variable(index), origins.get(index) as number) : undefined,
  );
  const place = withValues(written.variables.start, [...held.keys()], (index) => held.get(index) as number);
  // The nominal value of a rule is stored beside its slopes times the origins of what it follows.
  const storedSize = (index: number): number =>
    (written.follows?.get(index) ?? []).reduce(
      (size, number) => size + STEEP_RULE * Math.abs(origins.get(number) ?? 0),
      origins.has(index) ? Math.abs(place[index]) : 0,
    );
  const roundingIn = (body: Expr): number =>
    variablesOf(body, (index) => held.has(index) && !written.variables.integer[index] && storedSize(index) > 0).reduce(
      (sum, index) =>
        sum + Number.EPSILON * storedSize(index) * Math.abs(evaluate(derivative(body, index), place) || 0),
      0,
    );

  const gathered = (row: Constraint): Constraint => {
    const body = moved(row.body);
    if (body === row.body) return row;
    const { constant, summands } = summandsOf(row.body);
    const error = summands.reduce(
      (sum, [weight, term]) => sum + (term.op === "variable" ? roundingOf(weight * (origins.get(term.index) ?? 0)) : 0),
      roundingOf(constant),
    );
    return withoutRounding({ ...row, body }, error);
  };
  const isRecourse = isFreeRecourse(written);
  const loosened = (row: Constraint): Constraint[] => {
    const [own, slack] = [gathered(row), roundingIn(row.body)];
    if (slack === 0 || (row.equality && mentions(row.body, isRecourse))) return [own];
    return sidesOf(own).map((side) => ({ ...own, body: subtract(side, slack), equality: false, eased: slack }));
  };

  const variables = copyVariables(written.variables);
  for (const index of origins.keys()) {
    const hasStart = variables.start[index] !== 0;
    for (const values of [variables.lower, variables.upper, variables.start])
      values[index] = forth(index, values[index]);
    if (!hasStart) variables.start[index] = clamp(0, variables.lower[index], variables.upper[index]);
  }

  const { cover, merit, history, coordinates, reported, derived } = written;
  const withBody = <Part extends { readonly body: Expr }>(part: Part): Part => ({ ...part, body: moved(part.body) });
  const mapped = (formulas: ReadonlyMap<number, Expr>): Map<number, Expr> =>
    new Map([...formulas].map(([index, formula]) => [index, moved(formula)]));
  const allForth = (values: ReadonlyMap<number, number>): Map<number, number> =>
    new Map([...values].map(([index, value]) => [index, forth(index, value)]));
  const model: Model = {
    ...written,
    variables,
    fixed: allForth(written.fixed),
    defined:
      written.defined &&
      new Map([...mapped(written.defined)].map(([index, formula]) => [index, add(formula, forth(index, 0))])),
    start: written.start && { ...written.start, values: allForth(written.start.values) },
    constraints: written.constraints.flatMap(loosened),
    objectives: written.objectives.map((objective) => ({
      ...withBody(objective),
      elsewhere: objective.elsewhere && withBody({ body: objective.elsewhere }).body,
    })),
    cover:
      cover.kind === "image"
        ? { ...cover, map: mapped(cover.map) }
        : { ...cover, ...("constraints" in cover && { constraints: cover.constraints.map(gathered) }) },
    merit: merit.kind === "expression" ? withBody(merit) : merit,
    derived: derived && mapped(derived),
    reported: reported?.map((own) => ({ ...own, bodies: own.bodies.map(moved) })),
    history: history && {
      ...history,
      rows: history.rows.map((row) => row.map((value, k) => forth(coordinates[k], value))),
    },
  };
  return { model, origins, forth, roundingIn };
}
