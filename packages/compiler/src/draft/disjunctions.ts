/**
 * In: `==>`, `or`, and the bends of `piecewise`. Out: rows with binary switches, wherever the choice is made with the plan. A bend
 * that no row gains from overstating needs none. A choice that differs from scenario to scenario stays a minimum.
 */

import {
  add,
  type Bounds,
  type Constraint,
  copyVariables,
  ENTIRE,
  type Expr,
  hasRole,
  type Model,
  maximum,
  mentions,
  minimised,
  minimum,
  nameOf,
  propertiesOf,
  type Row,
  scale,
  substituter,
  subtract,
  type Variables,
  variable,
  variablesOf,
  ZERO,
} from "@irop/model";
import type { Disjunction, Draft } from "./draft.ts";
import { addSwitch, type Implied, impliedByRows, standingFor, switched, timesSwitch } from "./switches.ts";

/** At most 0 exactly when the disjunction holds. */
export function bodyOf({ sides, unless }: Disjunction): Expr {
  if (unless && sides.length === 1 && sides[0].length === 1) return timesSwitch(sides[0][0], unless);
  return minimum([...(unless ? [subtract(1, unless)] : []), ...sides.map((side) => maximum(side))]);
}

/** `mosts` are known big Ms, by side. */
function withSwitches(
  row: Constraint,
  { sides, unless }: Disjunction,
  bounds: Implied,
  variables: Variables,
  mosts?: readonly number[],
): Constraint[] {
  const off = (body: Expr, own: Expr, most = bounds.greatest(body)): Expr =>
    switched(body, own, bounds, variables, most);
  if (sides.length === 1)
    return sides[0].map((body) =>
      unless ? standingFor(row, off(body, unless), timesSwitch(body, unless)) : { ...row, body },
    );
  const moves = (index: number): boolean =>
    hasRole(variables, "uncertain")(index) || hasRole(variables, "recourse")(index);
  if (mentions(row.body, moves)) return [row];
  const isPair = sides.length === 2 && !unless;
  const ons = sides.slice(Number(isPair)).map((_, k) => addSwitch(`${row.name}.side${k + 1}`, variables));
  const offs = isPair ? [subtract(1, ons[0]), ons[0]] : ons.map((on) => subtract(1, on));
  const bodies = sides.flatMap((side, k) => side.map((body) => off(body, offs[k], mosts?.[k])));
  const choice = { name: `${row.name}.sides`, equality: false, isDefinition: true };
  return [
    ...bodies.map((body, k) => standingFor(row, body, k === 0 ? row.body : ZERO)),
    ...(isPair ? [] : [standingFor(choice, subtract(1, add(unless ?? 0, ...ons)), ZERO)]),
  ];
}

/** The bends that some row or objective would gain from overstating. */
function nonconvexHinges(model: Model, hinges: Draft["hinges"], bounds: Bounds): Set<number> {
  const averaged = new Map(model.averages?.map(({ index, body }) => [index, body]));
  const inRow = substituter((index) => averaged.get(index));
  const found = new Set<number>();
  const note = (body: Expr, equality: boolean): void => {
    const own = variablesOf(body, (index) => hinges.has(index));
    const properties = own.length > 0 && !equality ? propertiesOf(body, bounds) : undefined;
    for (const index of own) if (!properties || !(properties.slope(index)[0] >= 0)) found.add(index);
  };
  for (const { body, equality } of model.constraints) note(inRow(body), equality);
  for (const objective of model.objectives) note(inRow(minimised(objective)), false);
  for (const [index, excess] of [...hinges].reverse()) note(excess, found.has(index));
  return found;
}

interface Bend {
  readonly own: Expr;
  readonly excess: Expr;
  readonly isPast: Expr;
}

/** The piece between two bends of one line is full past the second, and empty before the first: the incremental model. */
function inOrder(first: Bend, second: Bend): Expr[] {
  const length = subtract(first.excess, second.excess);
  if (length.op !== "constant" || length.value <= 0) return [];
  const used = subtract(first.own, second.own);
  return [subtract(scale(second.isPast, length.value), used), subtract(used, scale(first.isPast, length.value))];
}

function withBodies(model: Model, replace: (expr: Expr) => Expr): Model {
  const own = <Part extends Pick<Row, "body">>(part: Part): Part => ({ ...part, body: replace(part.body) });
  return {
    ...model,
    objectives: model.objectives.map(own),
    averages: model.averages?.map(own),
    reported: model.reported?.map((one) => ({ ...one, bodies: one.bodies.map(replace) })),
  };
}

function boundsOf(model: Model, { hinges, disjunctions }: Draft): Implied {
  const declared = copyVariables(model.variables);
  for (const { index } of model.averages ?? []) [declared.lower[index], declared.upper[index]] = ENTIRE;
  const firm = model.constraints.filter((row) => !disjunctions.has(row));
  const bends = [...hinges].map(([index, excess]) => ({
    body: subtract(variable(index), maximum([excess, 0])),
    equality: true,
  }));
  return impliedByRows(
    [...firm, ...bends].map(({ body, equality }) => ({ body, lower: equality ? 0 : -Infinity, upper: 0 })),
    declared,
  );
}

export function withDisjunctions(model: Model, draft: Draft): Model {
  const [{ hinges, disjunctions }, { variables, cover }] = [draft, model];
  if (hinges.size + disjunctions.size === 0) return model;
  const bounds = boundsOf(model, draft);
  const needsSwitch = nonconvexHinges(model, hinges, bounds);
  const [defined, formulas] = [new Map<number, Expr>(), new Map<number, Expr>()];
  const inFull = substituter((index) => formulas.get(index));
  const replace = substituter((index) => (defined.has(index) ? undefined : formulas.get(index)));
  const bends: Constraint[] = [];
  let last: Bend | undefined;
  for (const [index, written] of hinges) {
    const excess = replace(written);
    formulas.set(index, maximum([excess, 0]));
    const [least, most] = propertiesOf(written, bounds).range;
    if (!needsSwitch.has(index)) {
      variables.upper[index] = 0;
      continue;
    }
    defined.set(index, maximum([excess, 0]));
    const own = variable(index);
    const disjunction = { sides: [[subtract(own, excess)], [own]] };
    const row = { name: nameOf(variables, index), body: bodyOf(disjunction), equality: false, isDefinition: true };
    // Its one switch is the next variable, and is 1 where the first side holds.
    const bend = { own, excess: written, isPast: variable(variables.count) };
    bends.push(
      { ...row, body: subtract(excess, own) },
      ...withSwitches(row, disjunction, bounds, variables, [-least, most]),
      ...(last ? inOrder(last, bend) : []).map((body) => standingFor(row, body, ZERO)),
    );
    last = bend;
  }
  const constraints = model.constraints.flatMap((row) => {
    const disjunction = disjunctions.get(row);
    const own = hinges.size > 0 ? { ...row, body: replace(row.body) } : row;
    if (disjunction === undefined) return [own];
    return withSwitches(
      own,
      { ...disjunction, sides: disjunction.sides.map((side) => side.map(replace)) },
      bounds,
      variables,
    );
  });
  // A set is read at the decisions alone.
  const throughout = (expr: Expr): Expr =>
    mentions(expr, (index) => formulas.has(index)) ? throughout(inFull(expr)) : expr;
  return {
    ...withBodies(model, replace),
    cover:
      cover.kind === "where"
        ? { ...cover, constraints: cover.constraints.map((row) => ({ ...row, body: throughout(row.body) })) }
        : cover,
    constraints: [...constraints, ...bends],
    defined: defined.size > 0 ? defined : undefined,
  };
}
