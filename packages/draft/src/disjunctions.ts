/**
 * In: `==>`, `or` and `piecewise`. Out: rows with binary switches, wherever the choice is made with the plan. A line that is convex
 * where it stands needs none. A choice that differs from scenario to scenario stays a minimum.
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
import { bendOf, formulaOf, incrementalModel, type Polyline } from "./polylines.ts";
import { addSwitch, type Implied, impliedByRows, standingFor, switched, timesSwitch } from "./switches.ts";

/** At most 0 exactly when the disjunction holds. */
export function bodyOf({ sides, unless }: Disjunction): Expr {
  if (unless && sides.length === 1 && sides[0].length === 1) return timesSwitch(sides[0][0], unless);
  return minimum([...(unless ? [subtract(1, unless)] : []), ...sides.map((side) => maximum(side))]);
}

function withSwitches(
  row: Constraint,
  { sides, unless }: Disjunction,
  bounds: Implied,
  variables: Variables,
): Constraint[] {
  const off = (body: Expr, own: Expr): Expr => switched(body, own, bounds, variables, bounds.greatest(body));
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
  const bodies = sides.flatMap((side, k) => side.map((body) => off(body, offs[k])));
  const choice = { name: `${row.name}.sides`, equality: false, isDefinition: true };
  return [
    ...bodies.map((body, k) => standingFor(row, body, k === 0 ? row.body : ZERO)),
    ...(isPair ? [] : [standingFor(choice, subtract(1, add(unless ?? 0, ...ons)), ZERO)]),
  ];
}

/** The lines that are not convex where they stand: some row would gain from a value on the wrong side of one. */
function nonconvexLines(model: Model, polylines: Draft["polylines"], bounds: Bounds): Set<number> {
  const averaged = new Map(model.averages?.map(({ index, body }) => [index, body]));
  const inRow = substituter((index) => averaged.get(index));
  const found = new Set([...polylines].filter(([, { line }]) => bendOf(line) === 0).map(([index]) => index));
  const note = (body: Expr, equality: boolean): void => {
    const own = variablesOf(body, (index) => polylines.has(index));
    const properties = own.length > 0 && !equality ? propertiesOf(body, bounds) : undefined;
    const isConvexIn = (index: number): boolean =>
      properties?.slope(index).every((slope) => slope * bendOf(polylines.get(index)?.line as Polyline) >= 0) === true;
    for (const index of own) if (!isConvexIn(index)) found.add(index);
  };
  for (const { body, equality } of model.constraints) note(inRow(body), equality);
  for (const objective of model.objectives) note(inRow(minimised(objective)), false);
  for (const [index, { line, x }] of [...polylines].reverse())
    note(scale(x, bendOf(line) || 1), found.has(index) || line.slopes.some((slope) => slope < 0));
  return found;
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

function boundsOf(model: Model, { polylines, disjunctions }: Draft): Implied {
  const declared = copyVariables(model.variables);
  for (const index of [...polylines.keys(), ...(model.averages ?? []).map((average) => average.index)])
    [declared.lower[index], declared.upper[index]] = ENTIRE;
  // A row of the history may break a constraint that its recourse is not bound by, so that says nothing of its numbers.
  const mayFail = ({ body }: Row): boolean =>
    Boolean(model.averages?.length) && mentions(body, hasRole(declared, "uncertain"));
  const firm = model.constraints.filter((row) => !disjunctions.has(row) && !mayFail(row));
  const lines = [...polylines].map(([index, { line, x }]) => ({
    body: subtract(variable(index), formulaOf(line, x)),
    equality: true,
  }));
  return impliedByRows(
    [...firm, ...lines].map(({ body, equality }) => ({ body, lower: equality ? 0 : -Infinity, upper: 0 })),
    declared,
  );
}

export function withDisjunctions(model: Model, draft: Draft): Model {
  const [{ polylines, disjunctions }, { variables, cover }] = [draft, model];
  if (polylines.size + disjunctions.size === 0) return model;
  const bounds = boundsOf(model, draft);
  const needsSwitches = nonconvexLines(model, polylines, bounds);
  const [forms, formulas, defined] = [new Map<number, Expr>(), new Map<number, Expr>(), new Map<number, Expr>()];
  const [replace, inFull] = [forms, formulas].map((known) => substituter((index) => known.get(index)));
  const definitions: Constraint[] = [];
  for (const [index, { line, x }] of polylines) {
    formulas.set(index, formulaOf(line, inFull(x)));
    const own = needsSwitches.has(index)
      ? incrementalModel(line, replace(x), propertiesOf(x, bounds).range, nameOf(variables, index), variables)
      : undefined;
    forms.set(index, own?.height ?? formulaOf(line, replace(x)));
    definitions.push(...(own?.rows ?? []));
    for (const [share, formula] of own?.defined ?? []) defined.set(share, formula);
  }
  const constraints = model.constraints.flatMap((row) => {
    const disjunction = disjunctions.get(row);
    return disjunction ? withSwitches(row, disjunction, bounds, variables) : [row];
  });
  const withLines = (row: Constraint): Constraint => {
    if (!mentions(row.body, (index) => forms.has(index)) && !row.exact) return row;
    return row.exact
      ? standingFor(row, replace(row.body), replace(row.exact.body))
      : { ...row, body: replace(row.body) };
  };
  return {
    ...withBodies(model, replace),
    // A set is read at the decisions alone.
    cover:
      cover.kind === "where"
        ? { ...cover, constraints: cover.constraints.map((row) => ({ ...row, body: inFull(row.body) })) }
        : cover,
    constraints: [...constraints.map(withLines), ...definitions],
    defined: defined.size > 0 ? defined : undefined,
  };
}
